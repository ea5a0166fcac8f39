/* A stand-in for the solvers of the field: habits [WORD]... [-i FILE] [-o FILE].
 *
 * It takes up to 64 vertices, as `p hs`, as either adjacency format, or as one edge on each line.
 * Each WORD turns on a habit or a fault. Without any it prints greedy's set.
 */
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

typedef uint64_t Set;
#define BIT(v) ((Set)1 << (v))

static char **words;
static int n, m, first = 1, has_loop, has_repeat, number[1 << 16];
static Set edges[1 << 14];
static volatile sig_atomic_t stopped;

static char **word(const char *name) {
    for (char **at = words; *at; at++)
        if (!strcmp(*at, name)) return at;
    return NULL;
}

static void add(int v) {
    has_repeat |= (edges[m] & BIT(v)) != 0;
    edges[m] |= BIT(v);
}

static void read_adjacency(FILE *in, int is_graph) {
    for (int i = 0; fscanf(in, "%d", number + i) == 1; i++) {}
    int entries = number[1], lists = number[is_graph ? 0 : 2];
    n = number[0], first = 0;
    int *offsets = number + (is_graph ? 2 : 4 + n + entries), *members = offsets + lists;
    for (int list = 0; list < lists; list++, m += !is_graph)
        for (int i = offsets[list]; i < (list + 1 < lists ? offsets[list + 1] : entries); i++) {
            add(members[i]);
            if (is_graph) edges[m++] |= BIT(list);
        }
}

static void read_instance(FILE *in) {
    for (char line[1024]; fgets(line, sizeof line, in);) {
        if (word("graphs-only") && strcmp(line, "AdjacencyGraph\n")) abort();
        if (line[0] == 'A') read_adjacency(in, line[9] == 'G');
        if (line[0] == 'A' || sscanf(line, "p hs %d", &n) == 1) continue;
        for (char *id = strtok(line, " \n"); id; id = strtok(NULL, " \n")) {
            add(atoi(id) - 1);
            if (atoi(id) > n) n = atoi(id);
        }
        m++;
    }
    for (int e = 0; e < m; e++) has_loop |= !(edges[e] & (edges[e] - 1));
}

static int is_independent(Set set) {
    for (int e = 0; e < m; e++)
        if (!(edges[e] & ~set) && (edges[e] & (edges[e] - 1) || !word("ignores-loops"))) return 0;
    return 1;
}

static Set extended(Set set) {
    for (int v = 0; v < n; v++)
        if (is_independent(set | BIT(v))) set |= BIT(v);
        else if (word("trims"))
            for (int e = 0; e < m; e++)
                if (edges[e] != BIT(v)) edges[e] &= ~BIT(v);
    return set;
}

static void print(FILE *out, Set set) {
    if (word("hitting")) set = ~set & (n < 64 ? BIT(n) - 1 : ~(Set)0);
    if (word("pace")) fprintf(out, "c found it\n%d\n", __builtin_popcountll(set));
    if (word("pbbs")) fputs("sequenceInt\n", out);
    for (int v = 0; v < n; v++)
        if (word("pbbs")) fputs(set & BIT(v) ? "1\n" : "2\n", out);
        else if (set & BIT(v)) fprintf(out, word("pace") ? "%d\n" : "%d ", v + first - !!word("zero"));
    fputs("\n", out);
}

static void print_all(FILE *out) {
    for (Set set = 0, count = 0; set < BIT(n); set++) {
        if (!is_independent(set)) continue;
        if (extended(set) != set && !(word("not-minimal") && count)) continue;
        if (++count == 3 && word("misses-third")) continue;
        print(out, set);
        if (count == 2 && word("repeats-second")) print(out, set);
    }
    if (word("pads")) fputs("\n", out);
}

static void stop(int signal_number) { stopped = signal_number; }

int main(int argc, char **argv) {
    words = argv + (argc > 0);
    if (word("anytime")) signal(SIGTERM, stop);
    read_instance(word("-i") ? fopen(word("-i")[1], "r") : stdin);
    if (word("-o")) printf("read %d vertices in 0.01 s\n", n);
    if (word("needs-an-edge") && !m) abort();
    if (word("refuses-repeats") && has_repeat) return fputs("a repeated id\n", stderr), 3;
    while (word("spins-on-loops") && has_loop) sleep(1);
    /* As real ones do, it searches on only where reductions leave something: here a cherry. */
    while (word("anytime") && edges[0] == 3 && edges[1] == 5 && !stopped)
        nanosleep(&(struct timespec){0, 1000000}, NULL);
    FILE *out = word("-o") ? fopen(word("-o")[1], "w") : stdout;
    if (word("all")) print_all(out);
    else print(out, stopped ? 0 : extended(0));
    fclose(out);
    if (word("dies-of-it") && stopped) signal(SIGTERM, SIG_DFL), raise(SIGTERM);
    return !!word("exits-1");
}
