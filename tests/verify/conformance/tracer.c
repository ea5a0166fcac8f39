/* Greedy in a random order on a `p hs` instance of under 64 vertices, from standard input.
 * `tracer SEED` prints the answer; `tracer SEED trace` prints a trace, with printf alone. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t mix(uint64_t x) {
    uint64_t z = (x + 1) * 0x9E3779B97F4A7C15u;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9u;
    z = (z ^ z >> 27) * 0x94D049BB133111EBu;
    return z ^ z >> 31;
}

static void print_set(uint64_t set) {
    const char *gap = "";
    for (int v = 1; v < 64; v++)
        if (set >> v & 1) printf("%s%d", gap, v), gap = ",";
}

int main(int argc, char **argv) {
    uint64_t edges[256] = {0}, blue = 0, print = 0, state = mix(strtoull(argv[1], 0, 10));
    int n, m, order[64], tracing = argc > 2;
    if (scanf("p hs %d %d", &n, &m) != 2) return 2;
    for (int e = 0; e < m; e++) {
        uint64_t sum = 0;
        int v;
        do {
            if (scanf("%d", &v) != 1) return 2;
            edges[e] |= (uint64_t)1 << v, sum += mix(v);
        } while (getchar() == ' ');
        print += mix(sum);
    }
    for (int i = 0; i < n; i++) {
        int j = (state = mix(state)) % (i + 1);
        order[i] = i + 1, order[i] = order[j], order[j] = i + 1, print += mix(i + 1);
    }
    if (tracing) {
        printf("{\"format\":\"hypermis-trace\",\"version\":1,\"algorithm\":\"greedy\",");
        printf("\"n\":%d,\"m\":%d,\"fingerprint\":\"%016" PRIx64 "\",\"order\":[", n, m, print);
        for (int i = 0; i < n; i++) printf(i ? ",%d" : "%d", order[i]);
        puts("]}");
    }
    for (int i = 0; i < n; i++) {
        uint64_t grown = blue | (uint64_t)1 << order[i];
        int fits = 1;
        for (int e = 0; e < m; e++) fits &= (edges[e] & ~grown) != 0;
        if (fits) blue = grown;
        if (tracing)
            printf("{\"kind\":\"greedy\",\"%s\":[%d],\"%s\":[]}\n", fits ? "blue" : "red", order[i],
                   fits ? "red" : "blue");
    }
    if (tracing) printf("{\"kind\":\"result\",\"independent_set\":[");
    print_set(blue);
    puts(tracing ? "]}" : "");
}
