/* The floor for certifying: one bare pass over a `p hs` file, which validates nothing.
 *
 * Usage: floor INSTANCE SOLUTION. Exits 0 if the solution is a maximal independent set.
 */
#include <stdio.h>
#include <stdlib.h>

enum { OUTSIDE, INSIDE, BLOCKED };
enum { NONE = 0, SEVERAL = -1 };

static char buffer[1 << 16];

int main(int argc, char **argv) {
    FILE *instance = argc == 3 ? fopen(argv[1], "r") : NULL;
    FILE *solution = argc == 3 ? fopen(argv[2], "r") : NULL;
    long n, m, v = 0, lone = NONE;
    size_t count;
    if (!instance || !solution || fscanf(instance, "p hs %ld %ld ", &n, &m) != 2) return 2;
    char *state = calloc(n + 1, 1);

    while ((count = fread(buffer, 1, sizeof buffer, solution)))
        for (size_t i = 0; i < count; i++) {
            if (buffer[i] >= '0') v = 10 * v + buffer[i] - '0';
            else state[v] = INSIDE, v = 0;
        }
    state[v] = state[0] = INSIDE, v = 0;

    while ((count = fread(buffer, 1, sizeof buffer, instance)))
        for (size_t i = 0; i < count; i++) {
            if (buffer[i] >= '0') {
                v = 10 * v + buffer[i] - '0';
                continue;
            }
            if (state[v] != INSIDE) lone = lone == NONE || lone == v ? v : SEVERAL;
            v = 0;
            if (buffer[i] != '\n') continue;
            if (lone == NONE) return 1;
            if (lone != SEVERAL) state[lone] = BLOCKED;
            lone = NONE;
        }
    for (v = 1; v <= n; v++)
        if (state[v] == OUTSIDE) return 1;
    return 0;
}
