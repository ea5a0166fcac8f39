"""The large families that aim at long edges.

An edge *binds* if it alone keeps a vertex out, which shows when it is lost. It is *idle* if one of
its vertices is kept out anyway, which shows when it is cut short.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count, islice
from math import isqrt
from random import Random

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain, capped
from hypermis_verify.oracle.cases.parallel import sizes_one_past_blocks

Rows = list[list[int]]

_CORE = 64
_COSTLY_LENGTH = 2**14


def every_length(size: int, rng: Random, domain: Domain) -> Case:
    """Two edges of each length that fits: one alone, and one idle because of any one vertex."""
    ids = count(1)
    edges: Rows = []
    for length in range(1, capped(isqrt(size) - 1, domain.max_dimension) + 1):
        edges.append(list(islice(ids, length)))
        edges += _idle_edge(length, ids, rng.randrange(length), domain.singletons)
    return Case.of(next(ids) - 1, edges)


def last_block_of_an_edge(size: int, rng: Random, domain: Domain) -> Case:
    """Edges that are idle because of their last vertex, which is alone in its block of the edge."""
    ids = count(1)
    edges: Rows = []
    for length in sizes_one_past_blocks(capped(size // 16, domain.max_dimension)):
        edges += _idle_edge(length, ids, -1, by_loop=False)
    return Case.of(next(ids) - 1, edges)


def near_twins(size: int, rng: Random, domain: Domain) -> Case:
    """Two pairs of long edges, which differ only in their last and only in their first vertex."""
    length = capped(size // 2 - 1, domain.max_dimension)
    low, high = range(1, length), range(length + 4, 2 * length + 3)
    edges = [[*low, length], [*low, length + 1], [length + 2, *high], [length + 3, *high]]
    return Case.of(2 * length + 2, edges)


def long_repeats(size: int, rng: Random, domain: Domain) -> Case:
    """Long edges often have code of their own, so these too are repeated, nested and reversed."""
    length = capped(size // 4, domain.max_dimension)
    doubled, stuttered, repeated, nested = (
        list(range(at * length + 1, (at + 1) * length + 1)) for at in range(4)
    )
    edges = [doubled * 2, sorted(stuttered * 2), repeated, nested, repeated[::-1], nested[1:]]
    return Case.of(4 * length, filter(None, edges))


def thick_sunflowers(size: int, rng: Random, domain: Domain) -> Case:
    """Long edges and high degrees at once, and the most input. One core is first and one last."""
    width = min(capped(_CORE + 1, domain.max_dimension) - 1, size // 8)
    first, last = range(3, width + 3), range(size - width + 1, size + 1)
    petals = range(first.stop, last.start)
    edges = [[*first, v] if v <= size // 2 else [v, *last] for v in petals]
    return Case.of(size, [*edges, [1, 2]])


def long_edges(size: int, rng: Random, domain: Domain) -> Case:
    """Edges of `size` vertices, one fewer and one more: alone, and idle because of either end."""
    ids = count(1)
    edges: Rows = []
    for length in (capped(size + more, domain.max_dimension) for more in (-1, 0, 1)):
        edges.append(list(islice(ids, length)))
        for end, by_loop in (-1, True), (0, True), (-1, False):
            edges += _idle_edge(length, ids, end, by_loop and domain.singletons)
    return Case.of(next(ids) - 1, edges)


def binding_edge(size: int, rng: Random, domain: Domain) -> Case:
    """One long edge, which alone keeps a vertex out."""
    length = capped(size, domain.max_dimension)
    return _hasty(Case.of(length, [range(1, length + 1)]), rng, domain)


def idle_edge(size: int, rng: Random, domain: Domain) -> Case:
    """One long edge, which keeps nothing out unless its end is lost."""
    ids = count(1)
    edges = _idle_edge(capped(size, domain.max_dimension), ids, -1, domain.singletons)
    return _hasty(Case.of(next(ids) - 1, edges), rng, domain)


def _idle_edge(length: int, ids: Iterator[int], at: int, by_loop: bool) -> Rows:
    """An edge whose vertex `at` is kept out by a loop or, in most orders, by eight neighbours.

    Only the second kind is left after a solver has dropped nested edges.
    """
    guards = 0 if by_loop else 4
    before, edge, after = (list(islice(ids, many)) for many in (guards, length, guards))
    return [edge, [edge[at]]] if by_loop else [edge, *([v, edge[at]] for v in before + after)]


def _hasty(case: Case, rng: Random, domain: Domain) -> Case:
    """Arrange the first edge so that a scan for an unchosen vertex ends early.

    For a scan as written, the inside is shuffled. For a scan of a hash set, the last vertex gets a
    power of two as its id, which such a set holds first. For a sorted scan, labels descend.
    """
    n, members, length = case.n, case.edges.members.copy(), int(case.edges.offsets[1])
    inner = members[1 : length - 1]
    inner[:] = rng.sample(inner.tolist(), len(inner))
    last = int(members[length - 1])
    gap = (1 << last.bit_length()) - 1 - last
    if length > _COSTLY_LENGTH and capped(n + gap, domain.max_vertices) == n + gap:
        members[members >= last] += gap
        n += gap
    return Case(replace(case.edges, n=n, members=members), "descending")
