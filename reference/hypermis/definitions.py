"""The paper's definitions, literally, over frozensets: the standard that faster code must meet.

Nothing here is meant to be fast. A hypergraph is its set of vertices and its set of edges.
"""

from collections.abc import Collection, Iterable, Iterator
from itertools import combinations
from typing import TypeVar

from hypermis.hypergraph.labels import Label

__all__ = [
    "Delta",
    "Delta_i",
    "N_j",
    "d_j",
    "dimension",
    "is_hitting_set",
    "is_independent",
    "is_maximal_independent",
    "maximal_independent_sets",
    "subsets",
]

T = TypeVar("T", bound=Label)


def subsets(items: Iterable[T]) -> Iterator[frozenset[T]]:
    """Every subset, smallest first."""
    listed = list(items)
    for size in range(len(listed) + 1):
        yield from map(frozenset, combinations(listed, size))


def dimension(edges: Iterable[frozenset[T]]) -> int:
    """The largest size of an edge (section 1), or 0 without edges."""
    return max(map(len, edges), default=0)


def is_independent(edges: Iterable[frozenset[T]], chosen: frozenset[T]) -> bool:
    """`chosen` contains no edge (section 1)."""
    return not any(edge <= chosen for edge in edges)


def is_maximal_independent(
    vertices: Iterable[T], edges: Collection[frozenset[T]], chosen: frozenset[T]
) -> bool:
    """`chosen` is independent and lies in no larger independent set (section 1)."""
    return is_independent(edges, chosen) and not any(
        extra and is_independent(edges, chosen | extra)
        for extra in subsets(v for v in vertices if v not in chosen)
    )


def maximal_independent_sets(
    vertices: Collection[T], edges: Collection[frozenset[T]]
) -> frozenset[frozenset[T]]:
    """Every MIS, by trying every subset."""
    return frozenset(s for s in subsets(vertices) if is_maximal_independent(vertices, edges, s))


def is_hitting_set(edges: Iterable[frozenset[T]], chosen: frozenset[T]) -> bool:
    """`chosen` meets every edge."""
    return all(edge & chosen for edge in edges)


def N_j(edges: Iterable[frozenset[T]], x: frozenset[T], j: int) -> frozenset[frozenset[T]]:
    """N_j(x, H): the j-sets y, disjoint from x, for which x ∪ y is an edge (section 3)."""
    return frozenset(edge - x for edge in edges if x <= edge and len(edge - x) == j)


def d_j(edges: Iterable[frozenset[T]], x: frozenset[T], j: int) -> float:
    """d_j(x, H) = |N_j(x, H)|^(1/j), the normalised degree of x (section 3)."""
    return float(len(N_j(edges, x, j)) ** (1 / j))


def Delta_i(edges: Collection[frozenset[T]], i: int) -> float:
    """Δ_i(H): the largest d_(i−|x|)(x, H) over 0 < |x| < i (section 3).

    An x that lies in no edge of size i has degree 0, so only the others are tried.
    """
    candidates = {x for edge in edges if len(edge) == i for x in subsets(edge) if 0 < len(x) < i}
    return max((d_j(edges, x, i - len(x)) for x in candidates), default=0.0)


def Delta(edges: Collection[frozenset[T]]) -> float:
    """Δ(H): the largest Δ_i(H) over 2 ≤ i ≤ d (section 3), or 0 when d < 2."""
    return max((Delta_i(edges, i) for i in range(2, dimension(edges) + 1)), default=0.0)
