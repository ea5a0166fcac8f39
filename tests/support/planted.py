"""Solvers with planted faults, and what the oracle should make of each."""

import random
import subprocess
import sys
import time
from pathlib import Path

WRONG, CRASH, TIMEOUT, UNREADABLE = "wrong_answer", "crash", "timeout", "unreadable_output"

# The faults of planted.c, with the kind of finding and the true minimum: (n, m, total length).
TINY_FAULTS = {
    "divides-by-n": (CRASH, (0, 0, 0)),
    "prints-a-banner": (UNREADABLE, (0, 0, 0)),
    "prints-from-zero": (UNREADABLE, (1, 0, 0)),
    "skips-isolated": (WRONG, (1, 0, 0)),
    "ignores-loops": (WRONG, (1, 1, 1)),
    "drops-last-edge": (WRONG, (1, 1, 1)),
    "keeps-repeated-vertex": (WRONG, (1, 1, 2)),
    "drops-both-copies": (WRONG, (1, 2, 2)),
    "assumes-sorted": (WRONG, (2, 1, 3)),
    "trims-rejected": (WRONG, (2, 2, 3)),
    "dedup-by-sum": (WRONG, (4, 2, 4)),
    "race": (WRONG, (1, 1, 1)),
}
# These need a large input: with a measure of it, and the least value at which they show.
LARGE_FAULTS = {
    "dedup-by-prefix-16": (WRONG, "dimension", 17),
    "dedup-by-hash-31": (WRONG, "m", 2),
    "keeps-repeats-past-32": (WRONG, None, None),
    "last-word-mask": (WRONG, "n", 64),
    "dedup-by-mask-64": (WRONG, "n", 65),
    "edge-buffer-64": (WRONG, "dimension", 65),
    "edge-size-8": (WRONG, "dimension", 256),
    "degree-8": (WRONG, "m", 256),
    "hubs-skip-long-edges": (WRONG, "m", 256),
    "edge-blocks-1000": (WRONG, "m", 1000),
    "round-limit-1000": (WRONG, "n", 1001),
    "degree-buffer-1024": (WRONG, "m", 1025),
    "line-buffer-4096": (WRONG, "m", 1),
    "table-4096": (TIMEOUT, "m", 4097),
    "token-4-digits": (WRONG, "n", 10000),
    "parallel-remainder": (WRONG, "n", 10001),
    "stack-overflow": (CRASH, "n", 50001),
    "line-buffer-256k": (WRONG, "m", 1),
    "input-buffer-1m": (WRONG, None, None),
    "entry-buffer-1m": (WRONG, None, None),
    "stamp-16": (WRONG, "m", 65537),
    "id-16": (WRONG, "n", 65536),
    "answer-size-16": (WRONG, "n", 65536),
    "loop-counter-16": (TIMEOUT, "n", 65536),
    "edge-count-16": (WRONG, "m", 65536),
    "edge-size-16": (WRONG, "dimension", 65536),
    "degree-16": (WRONG, "m", 65536),
    "isolated-if-degree-16-is-0": (WRONG, "m", 65536),
}
# The methods of racy.c, each with the options for the input that it is meant for.
RACY_METHODS = {
    "counters": [],
    "waiting": ["--max-dimension", "2", "--no-singletons"],
    "eager": ["--max-dimension", "2", "--no-singletons"],
}


def compiled(source: Path, folder: Path, *flags: str) -> Path:
    program = folder / source.stem
    subprocess.run(["cc", "-O2", "-Wall", "-Wextra", *flags, "-o", program, source], check=True)
    return program


def greedy(h, order=None, edges=None):
    edges = h.edges if edges is None else edges
    missing = [len(edge) for edge in edges]
    edges_at = {v: [] for v in h.vertices}
    for index, edge in enumerate(edges):
        for v in edge:
            edges_at[v].append(index)
    chosen = []
    for v in h.vertices if order is None else order:
        if all(missing[index] > 1 for index in edges_at[v]):
            chosen.append(v)
            for index in edges_at[v]:
                missing[index] -= 1
    return chosen


def treats_edges_as_cliques(h):
    chosen = []
    for v in greedy(h):
        if not any(v in edge and edge.intersection(chosen) for edge in h.edges):
            chosen.append(v)
    return chosen


def keeps_the_larger_of_nested_edges(h):
    return greedy(h, edges=[e for e in h.edges if not any(e < other for other in h.edges)])


def recurses_along_chains(h):
    earlier = {v: [] for v in h.vertices}
    for low, high in (sorted(edge) for edge in h.edges if len(edge) == 2):
        earlier[high].append(low)
    depths = {}

    def depth(v):
        if v not in depths:
            depths[v] = 1 + max(map(depth, earlier[v]), default=0)
        return depths[v]

    for v in reversed(h.vertices):
        depth(v)
    return greedy(h)


def caches_by_size(h, cache={}):  # noqa: B006
    return cache.setdefault((h.n, h.m), greedy(h))


def keeps_old_exclusions(h, excluded=set()):  # noqa: B006
    chosen = greedy(h, [v for v in h.vertices if v not in excluded])
    excluded |= set(h.vertices).difference(chosen)
    return chosen


def loses_a_vertex_one_run_in_ten(h):
    return greedy(h)[h.m > 0 and random.random() < 0.1 :]


def spins_on_a_loop(h):
    while any(len(edge) == 1 for edge in h.edges):
        time.sleep(0.01)
    return greedy(h)


def exits_without_edges(h):
    return greedy(h) if h.m else sys.exit(0)


def returns_none_for_the_empty_set(h):
    return greedy(h) or None


# With the kind of finding and the least numbers of vertices and edges, where those are fixed.
PYTHON_FAULTS = {
    treats_edges_as_cliques: (WRONG, (3, 1)),
    keeps_the_larger_of_nested_edges: (WRONG, (2, 2)),
    recurses_along_chains: (CRASH, None),
    caches_by_size: (WRONG, (2, 1)),
    keeps_old_exclusions: (WRONG, (1, 0)),
    loses_a_vertex_one_run_in_ten: (WRONG, (2, 1)),
    spins_on_a_loop: (TIMEOUT, (1, 1)),
    exits_without_edges: (CRASH, (0, 0)),
    returns_none_for_the_empty_set: (UNREADABLE, (0, 0)),
}
