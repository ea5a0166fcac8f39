/* Parallel solvers with a switch for a race: racy METHOD [racy]. Without the switch each is correct.
 *
 * counters  random priorities, with a count of the vertices that each edge still misses. The race
 *           is a decrement that is not atomic.
 * waiting   on graphs: a vertex waits for its earlier neighbours, and counts them down. The race is
 *           the same.
 * eager     on graphs: threads take any vertex with no chosen neighbour. The race is a missing lock.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NEW(count) calloc((size_t)(count) + 2, sizeof(int))
#define EDGES_AT(v, e) for (int at = first[v], e; at < first[(v) + 1] && (e = incident[at], 1); at++)
enum { OPEN, IN, OUT, JOINING };

static int n, m, racy, *member, *start, *first, *incident, *state;

static void read_instance(void) {
    char *at = malloc(1 << 26), *end = at + fread(at, 1, (1 << 26) - 1, stdin);
    *end = 0;
    n = strtol(at + 4, &at, 10), m = strtol(at, &at, 10);
    member = NEW(end - at), start = NEW(m), first = NEW(n + 1), state = NEW(n);
    int *seen = NEW(n), *filled = NEW(n), length = 0;
    for (int e = 0; e < m; start[++e] = length)
        for (at++; at < end && *at != '\n';) {
            int v = strtol(at, &at, 10);
            if (seen[v] != e + 1) member[length++] = v, first[v + 1]++;
            seen[v] = e + 1;
        }
    for (int v = 1; v <= n; v++) first[v + 1] += first[v];
    incident = NEW(length);
    for (int e = 0; e < m; e++)
        for (int i = start[e]; i < start[e + 1]; i++)
            incident[first[member[i]] + filled[member[i]]++] = e;
}

static uint32_t priority(int v) {
    uint32_t z = v * 0x9E3779B1u;
    return (z ^ z >> 15) * 0x85EBCA6Bu;
}

static int neighbour(int v, int e) { return member[start[e]] + member[start[e + 1] - 1] - v; }

static void decrement(volatile int *counter) {
    if (racy) *counter = *counter - 1;
    else __atomic_sub_fetch(counter, 1, __ATOMIC_RELAXED);
}

static void counters(void) {
    int *missing = NEW(m), *last = NEW(m);
    for (int e = 0; e < m; e++) missing[e] = start[e + 1] - start[e];
    for (int open = n; open;) {
#pragma omp parallel for if (n > 1000)
        for (int v = 1; v <= n; v++)
            if (state[v] == OPEN) EDGES_AT(v, e) if (missing[e] == 1) state[v] = OUT;
#pragma omp parallel for if (n > 1000)
        for (int e = 0; e < m; e++) {
            int latest = 0, live = missing[e] > 1, others = 0;
            for (int i = start[e]; i < start[e + 1]; i++) {
                int v = member[i];
                live &= state[v] != OUT;
                if (state[v] != OPEN) continue;
                others++;
                if (!latest || priority(v) > priority(latest)) latest = v;
            }
            last[e] = live && others > 1 ? latest : 0;
        }
        open = 0;
#pragma omp parallel for reduction(+ : open) if (n > 1000)
        for (int v = 1; v <= n; v++) {
            if (state[v] != OPEN) continue;
            int waits = 0;
            EDGES_AT(v, e) waits |= last[e] == v;
            open += waits;
            if (waits) continue;
            state[v] = IN;
            EDGES_AT(v, e) decrement(missing + e);
        }
    }
}

static void waiting(void) {
    int *earlier = NEW(n), *done = NEW(n);
    for (int v = 1; v <= n; v++) EDGES_AT(v, e) earlier[v] += priority(neighbour(v, e)) < priority(v);
    for (int changed = 1; changed;) {
        changed = 0;
#pragma omp parallel for if (n > 1000)
        for (int v = 1; v <= n; v++)
            if (state[v] == OPEN && !earlier[v]) state[v] = JOINING;
#pragma omp parallel for reduction(| : changed) if (n > 1000)
        for (int v = 1; v <= n; v++) {
            if (state[v] != JOINING) continue;
            state[v] = IN, changed = 1;
            EDGES_AT(v, e) __atomic_store_n(state + neighbour(v, e), OUT, __ATOMIC_RELAXED);
        }
#pragma omp parallel for if (n > 1000)
        for (int v = 1; v <= n; v++) {
            if (state[v] != OUT || done[v]++) continue;
            EDGES_AT(v, e)
                if (priority(neighbour(v, e)) > priority(v)) decrement(earlier + neighbour(v, e));
        }
    }
}

static void take_if_free(int v) {
    int blocked = 0;
    EDGES_AT(v, e) blocked |= ((volatile int *)state)[neighbour(v, e)] == IN;
    state[v] = blocked ? OUT : IN;
}

static void eager(void) {
#pragma omp parallel for if (n > 1000)
    for (int v = 1; v <= n; v++)
        if (racy) take_if_free(v);
        else {
#pragma omp critical
            take_if_free(v);
        }
}

int main(int argc, char **argv) {
    racy = argc > 2;
    read_instance();
    (!strcmp(argv[1], "counters") ? counters : !strcmp(argv[1], "waiting") ? waiting : eager)();
    for (int v = 1; v <= n; v++)
        if (state[v] == IN) printf("%d ", v);
    puts("");
    return 0;
}
