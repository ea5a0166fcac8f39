/* A solver with a switch for planted faults: planted FAULT [ORDER].
 *
 * Without a fault it is correct. It reads `p hs`, drops repeats, and runs greedy with a count of
 * the vertices that each edge still misses. ORDER is up, down, shuffled or degree.
 */
#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

static const char *fault;
/* Each use compares the names once. */
#define HAS(name) __extension__({ static int on = -1; on < 0 ? on = !strcmp(fault, name) : on; })
#define NEW(count) calloc((size_t)(count) + 2, sizeof(int))

static int n, m, *member, *start, *degree, *first, *incident, *missing, *chosen;

static int ascending(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
static int size_of(int e) { return start[e + 1] - start[e]; }

/* For a fault such as edge-block-96: does the last block of that size hold just one item? */
static int last_is_alone(const char *name, int items) {
    size_t length = strlen(name);
    return !strncmp(fault, name, length) && items > 1 && items % atoi(fault + length) == 1;
}

static int tidy(int *edge, int size) {
    if (HAS("keeps-repeated-vertex") || (HAS("keeps-repeats-past-32") && size > 32)) return size;
    if (!HAS("assumes-sorted")) qsort(edge, size, sizeof *edge, ascending);
    int kept = 0;
    for (int i = 0; i < size; i++)
        if (!kept || edge[i] != edge[kept - 1]) edge[kept++] = edge[i];
    return kept;
}

static void read_instance(void) {
    size_t room = HAS("input-buffer-1m") ? 1 << 20 : 1 << 26;
    char *at = malloc(room + 1), *end = at + fread(at, 1, room, stdin);
    int lines = 0, length = 0;
    *end = 0;
    n = strtol(at + 4, &at, 10);
    lines = strtol(at, &at, 10);
    if (HAS("edge-count-16")) lines = (uint16_t)lines;
    if (HAS("drops-last-edge") && lines) lines--;
    if (HAS("edge-blocks-1000") && lines % 1000 == 0 && lines) lines--;
    if (last_is_alone("edge-block-", lines)) lines--;
    member = NEW(end - at), start = NEW(lines);
    int *stamp = NEW(n);
    for (at++; lines-- && at < end; at++) {
        int *edge = member + length, size = 0;
        for (char *line = at; at < end && *at != '\n';) {
            int v = strtol(at, &at, 10);
            if (HAS("token-4-digits") && v > 9999) v /= 10;
            if (HAS("id-16") && !(v = (uint16_t)v)) continue;
            if (HAS("line-buffer-4096") && at - line >= 4096) continue;
            if (HAS("line-buffer-256k") && at - line >= 1 << 18) continue;
            if (HAS("edge-buffer-64") && size == 64) continue;
            if (HAS("stamp-16") && stamp[v] == 1 + (uint16_t)m) continue;
            if (HAS("entry-buffer-1m") && length + size == 1 << 20) continue;
            stamp[v] = 1 + (uint16_t)m;
            edge[size++] = v;
        }
        size = tidy(edge, size);
        if (!size || (HAS("ignores-loops") && size == 1)) continue;
        start[++m] = length += size;
    }
}

static uint64_t signature(int e) {
    uint64_t hash = 0;
    for (int i = start[e]; i < start[e + 1]; i++)
        if (HAS("dedup-by-sum")) hash += member[i];
        else if (HAS("dedup-by-mask-64")) hash |= 1ull << (member[i] - 1) % 64;
        else if (HAS("dedup-by-prefix-16") && i - start[e] == 16) break;
        else if (HAS("dedup-by-key-32")) hash = (uint32_t)(hash * n + member[i] - 1);
        else if (HAS("dedup-by-reversed-key-32"))
            hash = (uint32_t)(hash * (n + 1) + member[start[e] + start[e + 1] - 1 - i]);
        else hash = hash * (HAS("dedup-by-hash-31") ? 31 : 1000003) + member[i];
    return hash;
}

/* Sets `missing` to 0 for an edge that equals an earlier one. */
static void drop_repeated_edges(void) {
    int slots = HAS("table-4096") ? 4096 : 4 * m + 1, *table = NEW(slots);
    int trusts_hash = !strncmp(fault, "dedup-by", 8);
    for (int e = 0; e < m; e++) {
        int at = (signature(e) * 0x9E3779B97F4A7C15u >> 32) % slots, other;
        for (; (other = table[at] - 1) >= 0; at = (at + 1) % slots)
            if (size_of(other) == size_of(e) &&
                (trusts_hash ? signature(other) == signature(e)
                             : !memcmp(member + start[e], member + start[other], 4 * size_of(e))))
                break;
        if (other < 0) table[at] = e + 1;
        else missing[e] = 0;
        if (other >= 0 && HAS("drops-both-copies")) missing[other] = 0;
    }
}

static void index_edges(void) {
    degree = NEW(n), first = NEW(n + 1), incident = NEW(start[m]), missing = NEW(m);
    for (int e = 0; e < m; e++) {
        missing[e] = size_of(e);
        if (HAS("edge-size-8")) missing[e] = (uint8_t)missing[e];
        if (HAS("edge-size-16")) missing[e] = (uint16_t)missing[e];
    }
    drop_repeated_edges();
    for (int i = 0; i < start[m]; i++) first[member[i] + 1]++;
    for (int v = 1; v <= n; v++) first[v + 1] += first[v];
    for (int e = 0; e < m; e++)
        for (int i = start[e]; i < start[e + 1]; i++) {
            int v = member[i];
            if (HAS("degree-buffer-1024") && degree[v] == 1024) continue;
            incident[first[v] + degree[v]++] = e;
            if (HAS("degree-8")) degree[v] = (uint8_t)degree[v];
            if (HAS("degree-16")) degree[v] = (uint16_t)degree[v];
        }
}

static void decide(int v) {
    int *edges = incident + first[v], blocked = 0;
    for (int i = 0; i < degree[v]; i++)
        if (!(HAS("hubs-skip-long-edges") && degree[v] > 255 && size_of(edges[i]) > 32))
            blocked |= missing[edges[i]] == 1;
    if (HAS("isolated-if-degree-16-is-0") && !(uint16_t)degree[v]) blocked = 0;
    chosen[v] = !blocked && !(HAS("skips-isolated") && !degree[v]);
    if (!blocked || HAS("trims-rejected"))
        for (int i = 0; i < degree[v]; i++) missing[edges[i]]--;
}

/* The rounds that a parallel greedy needs: the longest chain of vertices that wait in turn. */
static int rounds_needed(void) {
    int *depth = NEW(n), *reached = NEW(m), most = 0;
    for (int v = 1; v <= n; v++) {
        int *edges = incident + first[v];
        for (int i = 0; i < degree[v]; i++)
            if (size_of(edges[i]) == 2 && reached[edges[i]] > depth[v]) depth[v] = reached[edges[i]];
        if (++depth[v] > most) most = depth[v];
        for (int i = 0; i < degree[v]; i++) reached[edges[i]] = depth[v];
        if (HAS("round-limit-1000") && depth[v] > 1000) chosen[v] = 0;
    }
    return most;
}

static int by_degree(const void *a, const void *b) {
    int gap = degree[*(const int *)a] - degree[*(const int *)b];
    return gap ? gap : ascending(a, b);
}

static int *vertex_order(const char *name) {
    int *order = NEW(n);
    for (int i = 0; i < n; i++) {
        int j = strcmp(name, "shuffled") ? i : rand() % (i + 1);
        order[i] = order[j];
        order[j] = strcmp(name, "down") ? i + 1 : n - i;
    }
    if (!strcmp(name, "degree")) qsort(order, n, sizeof *order, by_degree);
    return order;
}

static void print_answer(void) {
    int count = 0, last = n;
    if (HAS("last-word-mask") && n && n % 64 == 0) last -= 64;
    if (HAS("parallel-remainder") && n > 10000) last -= n % 8;
    for (int v = 1; v <= last; v++) count += chosen[v];
    if (HAS("answer-size-16")) count = (uint16_t)count;
    if (HAS("prints-a-banner")) puts("solved:");
    for (int v = 1; v <= last && count; v++)
        if (chosen[v]) printf("%d ", v - HAS("prints-from-zero")), count--;
    puts("");
}

int main(int argc, char **argv) {
    fault = argc > 1 ? argv[1] : "none";
    read_instance();
    if (HAS("divides-by-n") && !n) raise(SIGFPE);
    index_edges();
    chosen = NEW(n);
    int *order = vertex_order(argc > 2 ? argv[2] : "up");
    for (int i = 0; i < n; i = HAS("loop-counter-16") ? (uint16_t)(i + 1) : i + 1) decide(order[i]);
    if (rounds_needed() > 50000 && HAS("stack-overflow")) raise(SIGSEGV);
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    if (HAS("race") && m && (now.tv_nsec / 1000 + getpid()) % 10 == 0)
        for (int i = start[0]; i < start[1]; i++) chosen[member[i]] = 1;
    if (last_is_alone("vertex-block-", n)) chosen[n] = 0;
    if (last_is_alone("unchecked-block-", n)) chosen[n] = 1;
    print_answer();
    return 0;
}
