"""The small cases: known corner cases, every tiny hypergraph, and shuffled random ones."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from math import isqrt
from random import Random

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain, capped
from hypermis_verify.small import hypergraphs

Edges = Sequence[Sequence[int]]

_CORNERS: list[tuple[int, Edges]] = [
    (0, []),
    (3, [[1, 2], [1, 3]]),  # A rejected vertex is trimmed out of its edges.
    (2, [[1], [2], [1, 2]]),  # Loops.
    (3, [[1, 2], [2], [2, 3]]),
    (4, [[1, 2], [2, 3]]),  # Isolated vertices: last, first and in between.
    (4, [[2, 3], [3, 4]]),
    (5, [[1, 2], [4, 5]]),
    (2, [[2, 1]]),  # Disorder.
    (3, [[1, 2, 3], [3, 2], [2]]),
    (1, [[1, 1]]),  # A repeated vertex.
    (2, [[1, 2, 2]]),
    (2, [[1, 1, 2]]),
    (3, [[1, 2, 1], [3, 3]]),
    (1, [[1], [1]]),  # A repeated edge.
    (2, [[1, 2], [1, 2]]),
    (2, [[1, 2], [2, 1]]),
    (3, [[1, 2, 3], [1, 2, 3], [3, 1, 2]]),
    (8, [[1, 4], [2, 3], [5, 8], [6, 7]]),  # Equal sums and equal exclusive ors.
    (7, [[1, 5, 6], [2, 3, 7]]),  # Equal sums of squares too.
    (6, [[1, 6], [2, 3]]),  # Equal products.
    (12, [[1, 2], [12], [3, 10, 11]]),  # Equal digits.
    (234, [[1, 234], [12, 34], [5, 6, 78], [56, 78]]),
    (7, [[1, 2, 3], [1, 4, 5], [1, 6, 7], [2, 4, 6], [2, 5, 7], [3, 4, 7], [3, 5, 6]]),  # Fano.
    (6, list(combinations(range(1, 7), 2))),
    (7, list(combinations(range(1, 8), 3))),
    (9, list(combinations(range(1, 10), 8))),
]
_RANDOM_ORDERS = [4] * 8 + [5] * 8 + [6] * 6 + [7, 7, 8, 8, 9, 10, 11, 12, 14, 17, 20, 24, 33, 40]
_RANDOM_ORDERS += [48, 65, 70, 100, 130, 150]
_UNION_ORDER = 150
_RANDOM_ENTRIES = 2000
# The number of sets grows exponentially, so a solver that lists them all gets smaller cases.
_UNION_ORDER_IF_LISTED = 10
_RANDOM_ORDER_IF_LISTED = 24


def ordinary(domain: Domain) -> Case:
    """A connected simple graph, which no solver can refuse on purpose.

    It has a triangle, so that the complement of a right answer is a wrong one.
    """
    n = _order(5, domain)
    chords = ([v, v + gap] for gap in range(2, n) for v in range(1, n - gap + 1))
    path = [[v, v + 1] for v in range(1, n)]
    return Case.of(n, sorted([*path, *islice(chords, max(domain.min_edges - len(path), 1))]))


def _order(wanted: int, domain: Domain) -> int:
    """As many vertices as the domain allows, with room for its least number of edges."""
    roomy = max(wanted, isqrt(8 * domain.min_edges) + 1)
    return max(capped(roomy, domain.max_vertices), domain.min_vertices)


def many_sets() -> Case:
    """A case with 2^12 MISs, which is more than a small buffer holds."""
    return Case.of(24, [[v, v + 1] for v in range(1, 24, 2)])


def corner_cases() -> Iterator[Case]:
    return (Case.of(n, edges) for n, edges in _CORNERS)


def possible_edges(n: int) -> list[tuple[int, ...]]:
    return [edge for size in range(1, n + 1) for edge in combinations(range(1, n + 1), size)]


def all_with(n: int, m: int) -> Iterator[Case]:
    """Every hypergraph with these numbers of vertices and edges."""
    return (Case.of(n, edges) for edges in combinations(possible_edges(n), m))


def tiny_cases() -> Iterator[Case]:
    """Every hypergraph on up to three vertices."""
    return (case for n in range(4) for m in range(2**n) for case in all_with(n, m))


def unions(rng: Random, domain: Domain) -> Iterator[Case]:
    """Every hypergraph on four or five vertices without nested edges, many side by side."""
    for n in 4, 5:
        shapes = hypergraphs(n, nested=False)
        order = _UNION_ORDER_IF_LISTED if domain.max_sets else _UNION_ORDER
        step = max(capped(order, domain.max_vertices) // n, 1)
        for start in range(0, len(shapes), step):
            yield side_by_side(n, shapes[start : start + step], rng)


def side_by_side(n: int, shapes: Sequence[Edges], rng: Random) -> Case:
    """The disjoint union of hypergraphs on 0..n-1, each relabelled at random."""
    edges = []
    for index, shape in enumerate(shapes):
        ids = rng.sample(range(index * n + 1, index * n + n + 1), n)
        edges += [sorted(ids[v] for v in edge) for edge in shape]
    return Case.of(n * len(shapes), edges)


def random_cases(rng: Random, domain: Domain) -> Iterator[Case]:
    """Random cases, each followed by a shuffled copy. Sizes go up and down, to show stale state."""
    for order in rng.sample(_RANDOM_ORDERS, len(_RANDOM_ORDERS)):
        n = _order(min(order, _RANDOM_ORDER_IF_LISTED) if domain.max_sets else order, domain) or 1
        longest = max(_RANDOM_ENTRIES // max(domain.min_edges, 1), 3)
        largest = capped(min(rng.choice([2, 3, 3, 4, 6, n // 2, n]), longest), domain.max_dimension)
        least = rng.choice([1, 2, 2, 2, largest])
        m = rng.randint(n // 2 + 1, rng.choice([1, 2, 5]) * n)
        m = max(min(m, _RANDOM_ENTRIES // max(largest, 1)), 2 * domain.min_edges)
        sizes = range(min(least, largest, n), min(largest, n) + 1)
        edges = random_edges(n, m, [max(size, 1) for size in sizes], rng)
        yield Case.of(n, sorted(set(map(tuple, map(sorted, edges)))))
        yield disordered(n, edges, rng)


def clique(size: int, rng: Random, domain: Domain) -> Case:
    """A clique. With a fixed chance of marking, a round almost never marks just one vertex."""
    return Case.of(size, combinations(range(1, size + 1), 2))


def near_clique(size: int, rng: Random, domain: Domain) -> Case:
    """Almost a clique, for a solver that has a short cut for cliques."""
    return Case.of(size, (e for e in combinations(range(1, size + 1), 2) if rng.random() < 0.9))


def all_triples(size: int, rng: Random, domain: Domain) -> Case:
    return Case.of(size // 2, combinations(range(1, size // 2 + 1), 3))


def random_edges(n: int, m: int, sizes: Sequence[int], rng: Random) -> list[list[int]]:
    return [rng.sample(range(1, n + 1), size) for size in rng.choices(sizes, k=m)]


def disordered(n: int, edges: Edges, rng: Random) -> Case:
    """Relabelled and reordered, with repeated and nested edges and repeated vertices."""
    ids = rng.sample(range(1, n + 1), n)
    rows = [[ids[v - 1] for v in edge] for edge in edges]
    for row in rng.choices(rows, k=len(rows) // 4 + 1):
        kind = rng.randrange(3)
        if kind == 0:
            row.append(rng.choice(row))
        else:
            rows.append([*row] if kind == 1 else [*row, rng.choice(ids)])
    rng.shuffle(rows)
    naming = rng.choice(["plain", "descending", "scattered"])
    return Case.of(n, [rng.sample(row, len(row)) for row in rows], naming)
