/* A maximal independent set of a hypergraph, by the parallel algorithm KUW, with OpenMP.
 *
 * Reads a PACE `p hs` instance on standard input. It prints the set on one line, or with
 * `--trace` every round, in the form of specs/traces.md.
 *
 *     cc -O2 -fopenmp -o kuw kuw_openmp.c
 *     hypermis oracle -- ./kuw
 *     hypermis oracle --traces -- ./kuw --trace
 *
 * Blue vertices are in the set and red ones are out. A round has three parallel loops. None reads
 * what it writes, so the result does not depend on the number of threads.
 */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { UNCOLOURED, BLUE, RED };

/* On shorter loops, starting the threads costs more than it saves. */
#define WORTH_THREADS 1000

static int n, m;
static int *start, *members; /* Edge e is members[start[e]] up to members[start[e + 1] - 1]. */
static char *colour;         /* Of each vertex, counted from 1. */
static int *rejected_in;     /* The round that rejects a vertex, or 0. */
static int *coloured_in;     /* The round that gave it its colour, or 0. */
static int round_number;

static void require(bool condition, const char *otherwise) {
    if (!condition) {
        fprintf(stderr, "kuw: %s\n", otherwise);
        exit(2);
    }
}

static void *zeros(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    require(memory != NULL, "out of memory");
    return memory;
}

/* Reading. */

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
static int read_vertex(void) {
    while (peek() == ' ' || peek() == '\t' || peek() == '\r') getchar();
    if (peek() == '\n' || peek() == EOF) return 0;
    int v = 0;
    require(scanf("%9d", &v) == 1 && 1 <= v && v <= n, "an edge has something that is no vertex");
    return v;
}

static void read_instance(void) {
    bool has_header = next_line() && scanf("p hs %9d %9d", &n, &m) == 2;
    require(has_header && n >= 0 && m >= 0, "expected `p hs N M`");
    start = zeros(m, sizeof *start);
    int length = 0, room = 0;
    for (int e = 0; e < m; e++) {
        require(next_line(), "there are fewer edges than the header says");
        for (int v; (v = read_vertex()) != 0;) {
            if (length == room) {
                require(room < 1 << 29, "the instance is too large");
                room = 2 * room + 64;
                members = realloc(members, room * sizeof *members);
                require(members != NULL, "out of memory");
            }
            members[length++] = v;
        }
        start[e + 1] = length;
    }
    require(!next_line(), "there are more edges than the header says");
}

/* One round. */

/* The round's order is that of ascending keys. The mixing is one-to-one, so no two keys tie. */
static uint64_t key(int v) {
    uint64_t z = ((uint64_t)round_number << 32 | (uint64_t)v) * 0x9E3779B97F4A7C15u;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9u;
    z = (z ^ z >> 27) * 0x94D049BB133111EBu;
    return z ^ z >> 31;
}

/* Step 1: find each vertex that is the only one of some edge that is not blue. */
static void find_blocked_vertices(void) {
#pragma omp parallel for if (m > WORTH_THREADS)
    for (int e = 0; e < m; e++) {
        int lone = 0;
        bool is_alone = true;
        for (int i = start[e]; i < start[e + 1] && is_alone; i++) {
            int v = members[i];
            if (colour[v] == BLUE || v == lone) continue;
            is_alone = lone == 0;
            lone = v;
        }
        if (is_alone && colour[lone] == UNCOLOURED) {
#pragma omp atomic write
            rejected_in[lone] = round_number;
        }
    }
}

/* Step 2: the prefix ends before the first vertex that would complete an edge. Returns its key. */
static uint64_t end_of_prefix(void) {
    uint64_t end = UINT64_MAX;
#pragma omp parallel for reduction(min : end) if (m > WORTH_THREADS)
    for (int e = 0; e < m; e++) {
        uint64_t last = 0;
        bool is_live = true;
        for (int i = start[e]; i < start[e + 1] && is_live; i++) {
            int v = members[i];
            is_live = rejected_in[v] == 0;
            if (colour[v] == UNCOLOURED && key(v) > last) last = key(v);
        }
        if (is_live && last < end) end = last;
    }
    return end;
}

/* Step 3: reject the blocked vertices and accept the prefix. Returns how many got a colour. */
static int colour_vertices(uint64_t end) {
    int coloured = 0;
#pragma omp parallel for reduction(+ : coloured) if (n > WORTH_THREADS)
    for (int v = 1; v <= n; v++) {
        if (colour[v] != UNCOLOURED || (!rejected_in[v] && key(v) >= end)) continue;
        colour[v] = rejected_in[v] ? RED : BLUE;
        coloured_in[v] = round_number;
        coloured++;
    }
    return coloured;
}

/* Printing. */

static int by_key(const void *a, const void *b) {
    uint64_t first = key(*(const int *)a), second = key(*(const int *)b);
    return (first > second) - (first < second);
}

/* The vertices that were uncoloured when this round began, in its order. */
static void print_order(void) {
    int *order = zeros(n, sizeof *order), count = 0;
    for (int v = 1; v <= n; v++)
        if (colour[v] == UNCOLOURED || coloured_in[v] == round_number) order[count++] = v;
    qsort(order, count, sizeof *order, by_key);
    for (int i = 0; i < count; i++) printf("%s%d", i ? "," : "", order[i]);
    free(order);
}

static void print_vertices(char wanted, int since_round, const char *separator) {
    const char *before = "";
    for (int v = 1; v <= n; v++) {
        if (colour[v] != wanted || coloured_in[v] < since_round) continue;
        printf("%s%d", before, v);
        before = separator;
    }
}

static void print_round(void) {
    printf("{\"kind\":\"kuw\",\"order\":[");
    print_order();
    printf("],\"blue\":[");
    print_vertices(BLUE, round_number, ",");
    printf("],\"red\":[");
    print_vertices(RED, round_number, ",");
    printf("]}\n");
}

int main(int argc, char **argv) {
    bool tracing = argc == 2 && strcmp(argv[1], "--trace") == 0;
    require(argc == 1 || tracing, "usage: kuw [--trace] < INSTANCE");
    read_instance();
    colour = zeros(n, sizeof *colour);
    rejected_in = zeros(n, sizeof *rejected_in);
    coloured_in = zeros(n, sizeof *coloured_in);

    if (tracing) {
        printf("{\"format\":\"hypermis-trace\",\"version\":1,\"algorithm\":\"kuw\",");
        printf("\"n\":%d,\"m\":%d}\n", n, m);
    }
    for (int uncoloured = n; uncoloured > 0;) {
        round_number++;
        find_blocked_vertices();
        uncoloured -= colour_vertices(end_of_prefix());
        if (tracing) print_round();
    }
    if (tracing) printf("{\"kind\":\"result\",\"independent_set\":[");
    print_vertices(BLUE, 1, tracing ? "," : " ");
    puts(tracing ? "]}" : "");
    return 0;
}
