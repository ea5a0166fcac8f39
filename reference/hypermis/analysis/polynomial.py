"""The polynomial S of a weighted hypergraph, and the one that counts migrating edges (section 3).

A plain `Hypergraph` has weight 1 on every edge. With p a `Fraction`, the results are exact.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from typing import Any, TypeVar

from hypermis.analysis.arguments import require, require_probability, require_whole, vertex_set
from hypermis.analysis.degrees import N_j
from hypermis.definitions import dimension, subsets
from hypermis.hypergraph import Hypergraph, require_hypergraph
from hypermis.hypergraph.labels import Label
from hypermis.sets.degrees import DEGREE_SUBSETS

Real = TypeVar("Real", float, Fraction)


@dataclass(frozen=True)
class WeightedHypergraph:
    """(H, w): the vertices, and each edge with its positive weight."""

    vertices: frozenset[Any]
    weights: Mapping[frozenset[Any], float]

    def __post_init__(self) -> None:
        for edge, weight in self.weights.items():
            vertex_set(edge, self.vertices)
            require(weight > 0, "a weight must be positive", weight)

    @property
    def dimension(self) -> int:
        return dimension(self.weights)


def weighted(h: Hypergraph | WeightedHypergraph) -> WeightedHypergraph:
    if isinstance(h, WeightedHypergraph):
        return h
    require_hypergraph(h)
    return WeightedHypergraph(frozenset(h.vertices), dict.fromkeys(h.edges, 1))


def S(h: Hypergraph | WeightedHypergraph, blue: Iterable[Label]) -> float:
    """The value of S(H, w, p) on one colouring: the weight of the edges that are all blue."""
    h = weighted(h)
    chosen = vertex_set(blue, h.vertices)
    return sum(weight for edge, weight in h.weights.items() if edge <= chosen)


def P(h: Hypergraph | WeightedHypergraph, p: Real, x: Iterable[Label] = ()) -> Real:
    """P(H, w, p, x): the expected weight of all-blue edges around x, given that x is blue."""
    require_probability(p)
    h = weighted(h)
    given = vertex_set(x, h.vertices)
    return _expected([(e, w) for e, w in h.weights.items() if given <= e], p, given)


def D(h: Hypergraph | WeightedHypergraph, p: Real) -> Real:
    """D(H, w, p): the largest P(H, w, p, x). An x that lies in no edge has P = 0."""
    require_probability(p)
    weights = weighted(h).weights
    DEGREE_SUBSETS.check(sum(2 ** len(edge) for edge in weights))
    around: dict[frozenset[Any], list[tuple[frozenset[Any], float]]] = {frozenset(): []}
    for edge, weight in weights.items():
        for x in subsets(edge):
            around.setdefault(x, []).append((edge, weight))
    return max(_expected(edges, p, x) for x, edges in around.items())


def migration_hypergraph(h: Hypergraph, X: Iterable[Label], j: int, k: int) -> WeightedHypergraph:
    """(H′, w′): each way Y in which an edge of N_k(X) can lose k − j vertices.

    w′(Y) = |N_j(X ∪ Y, H)| is the number of edges of N_j(X) that Y would make by turning blue.
    The paper prints H′ for H there, which would make every weight 0.
    """
    require_whole("j", j, 1)
    require_whole("k", k, j + 1)
    larger = N_j(h, X, k)
    DEGREE_SUBSETS.check(len(larger) and len(larger) * math.comb(k, j))
    ways = Counter(frozenset(Y) for Z in larger for Y in combinations(Z, k - j))
    return WeightedHypergraph(frozenset(h.vertices), dict(ways))


def _expected(edges: list[tuple[frozenset[Any], float]], p: Real, x: frozenset[Any]) -> Real:
    total: Any = sum((weight * p ** (len(edge) - len(x)) for edge, weight in edges), 0 * p)
    return total  # type: ignore[no-any-return]
