/* A maximal independent set of a hypergraph, by greedy in the order 1..n, in linear time.
 *
 * Reads a PACE `p hs` instance on standard input and prints the set on one line.
 *
 *     cc -O2 -o greedy greedy.c
 *     hypermis oracle --greedy-order -- ./greedy
 *
 * An edge can only block its highest vertex, and does so when all its others are chosen.
 * So each edge is filed under that vertex and read once.
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Edge {
    struct Edge *next; /* The next edge with the same highest vertex. */
    size_t size;
    size_t vertices[];
} Edge;

static void require(bool condition, const char *otherwise) {
    if (!condition) {
        fprintf(stderr, "greedy: %s\n", otherwise);
        exit(2);
    }
}

static int peek(void) {
    return ungetc(getchar(), stdin);
}

/* Moves to the next line that is neither blank nor a comment, and says whether there is one. */
static bool next_line(void) {
    for (int c = peek(); c == 'c' || (c != EOF && c <= ' '); c = peek())
        if (getchar() == 'c')
            while (peek() != '\n' && getchar() != EOF) {}
    return peek() != EOF;
}

/* The next vertex on this line, or 0 at its end. */
static size_t read_vertex(size_t n) {
    while (peek() == ' ' || peek() == '\t' || peek() == '\r') getchar();
    if (peek() == '\n' || peek() == EOF) return 0;
    size_t v = 0;
    while (v <= n && peek() >= '0' && peek() <= '9') v = 10 * v + (size_t)(getchar() - '0');
    require(1 <= v && v <= n, "an edge has something that is not a vertex");
    return v;
}

static void read_edge(Edge **ending_at, size_t n) {
    Edge *edge = NULL;
    size_t size = 0, room = 0, highest = 0;
    for (size_t v; (v = read_vertex(n)) != 0;) {
        if (size == room) {
            room = 2 * room + 4;
            edge = realloc(edge, sizeof *edge + room * sizeof v);
            require(edge != NULL, "out of memory");
        }
        edge->vertices[size++] = v;
        if (v > highest) highest = v;
    }
    edge->size = size;
    edge->next = ending_at[highest];
    ending_at[highest] = edge;
}

static bool is_inside(const Edge *edge, const bool *chosen) {
    for (size_t i = 0; i < edge->size; i++)
        if (!chosen[edge->vertices[i]]) return false;
    return true;
}

int main(void) {
    size_t n, m;
    require(next_line() && scanf("p hs %9zu %9zu", &n, &m) == 2, "expected `p hs N M`");
    Edge **ending_at = calloc(n + 1, sizeof *ending_at);
    bool *chosen = calloc(n + 1, sizeof *chosen);
    require(ending_at && chosen, "out of memory");
    for (; m > 0 && next_line(); m--) read_edge(ending_at, n);
    require(m == 0 && !next_line(), "the number of edges differs from the header's");

    for (size_t v = 1; v <= n; v++) {
        chosen[v] = true;
        for (const Edge *edge = ending_at[v]; edge && chosen[v]; edge = edge->next)
            chosen[v] = !is_inside(edge, chosen);
        if (chosen[v]) printf("%zu ", v);
    }
    putchar('\n');
    return 0;
}
