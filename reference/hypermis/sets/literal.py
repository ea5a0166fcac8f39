"""The set operations as plain definitions on frozensets, which the others are compared with."""

from collections.abc import Iterable, Mapping
from typing import final

import numpy as np

from hypermis import definitions
from hypermis.hypergraph.incidence import Ints
from hypermis.sets.interface import ConcreteSets

Numbers = frozenset[int]
Priorities = Mapping[int, int]


@final
class LiteralSets(ConcreteSets[Numbers, Numbers, Priorities]):
    """A vertex is its position in the input, and an edge is its index in `members`."""

    def __init__(self, vertices: Iterable[int], edges: Iterable[Iterable[int]]) -> None:
        self.members = [frozenset(edge) for edge in edges]
        self.vertices = frozenset(vertices)
        self.no_vertices = frozenset()
        self.edges = frozenset(range(len(self.members)))
        self.n = len(self.vertices)
        self.m = len(self.members)

    def edges_inside(self, edges: Numbers, vertices: Numbers) -> Numbers:
        return frozenset(e for e in edges if self.members[e] <= vertices)

    def edges_meeting(self, edges: Numbers, vertices: Numbers) -> Numbers:
        return frozenset(e for e in edges if self.members[e] & vertices)

    def vertices_of(self, edges: Numbers) -> Numbers:
        return self.no_vertices.union(*(self.members[e] for e in edges))

    def singletons(self, edges: Numbers, blue: Numbers) -> Numbers:
        return frozenset(e for e in edges if len(self.members[e] - blue) == 1)

    def minimal_edges(self, edges: Numbers, blue: Numbers) -> Numbers:
        residuals = [(e, self.members[e] - blue) for e in edges]
        return frozenset(
            e
            for e, own in residuals
            if not any(other < own or (other == own and f < e) for f, other in residuals)
        )

    def last_vertices(self, edges: Numbers, blue: Numbers, order: Priorities) -> Numbers:
        residuals = self._residuals(edges, blue)
        return frozenset(max(residual, key=order.__getitem__) for residual in residuals if residual)

    def before(self, vertices: Numbers, bound: Numbers, order: Priorities) -> Numbers:
        return frozenset(v for v in vertices if all(order[v] < order[u] for u in bound))

    def first(self, vertices: Numbers, order: Priorities) -> Numbers:
        return frozenset(v for v in vertices if all(order[v] <= order[u] for u in vertices))

    def induced(self, vertices: Numbers, edges: Numbers) -> "LiteralSets":
        return LiteralSets(vertices, (self.members[e] & vertices for e in sorted(edges)))

    def lift(self, vertices: Numbers) -> Numbers:
        return vertices

    @property
    def positions(self) -> Ints:
        return np.array(sorted(self.vertices), dtype=np.int64)

    def count(self, vertices: Numbers) -> int:
        return len(vertices)

    def dimension(self, edges: Numbers, blue: Numbers) -> int:
        return definitions.dimension(self._residuals(edges, blue))

    def largest_degrees(self, edges: Numbers, blue: Numbers) -> dict[int, int]:
        residuals = self._residuals(edges, blue)
        sets_x = {x for residual in residuals for x in definitions.subsets(residual) if x}
        return {
            j: max(len(definitions.N_j(residuals, x, j)) for x in sets_x)
            for j in range(1, definitions.dimension(residuals))
        }

    def below(self, words: Ints, threshold: int) -> Numbers:
        return frozenset(v for v, word in self._per_vertex(words).items() if word < threshold)

    def ordered_by(self, keys: Ints) -> Priorities:
        return self._per_vertex(keys)

    def _per_vertex(self, values: Ints) -> dict[int, int]:
        return dict(zip(sorted(self.vertices), values.tolist(), strict=True))

    def _residuals(self, edges: Numbers, blue: Numbers) -> frozenset[Numbers]:
        return frozenset(self.members[e] - blue for e in edges)
