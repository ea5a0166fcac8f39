"""Small cases on which a broken rule of a round is likely to show in the trace.

The other small cases reach the rules that act in every round. These are for the rarer ones. BL
marks two overlapping edges at once so rarely that only the long paths among the large cases do.
"""

from collections.abc import Iterator
from itertools import combinations
from random import Random

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.small import random_edges, side_by_side


def rule_cases(rng: Random) -> Iterator[Case]:
    # A sunflower: once a petal is accepted, the core is nested in all the other edges. The core
    # also has a larger degree than any vertex, and the dimension falls.
    for core in [1, 2], [1, 2, 3]:
        yield Case.of(16, [[*core, petal] for petal in range(len(core) + 1, 17)])
    # Many small pieces, so that some piece is fully marked, or has two residuals that become equal.
    yield side_by_side(2, [[[0, 1]]] * 300, rng)
    yield side_by_side(4, [[[0, 1, 2], [0, 1, 3]]] * 150, rng)
    # Nested edges that outlast a round: from the start, and once a third vertex is accepted.
    n, m = 150, 400
    pairs = list(enumerate(random_edges(n, m, [2], rng), start=n + 1))
    triples = [[*pair, own] for own, pair in pairs]
    yield Case.of(n + m, [pair for _, pair in pairs] + triples)
    yield Case.of(n + 2 * m, [[*pair, own + m] for own, pair in pairs] + triples)
    # Edges of one size, so that for each usual d some of SBL's samples hold one too large.
    for size in range(2, 6):
        yield Case.of(10, combinations(range(1, 11), size))
        yield Case.of(120, random_edges(120, 60, [size], rng))
