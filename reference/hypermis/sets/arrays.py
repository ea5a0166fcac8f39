"""The set operations on NumPy masks over a compressed incidence array: the meaning that solves."""

from typing import final

import numpy as np

from hypermis.hypergraph.incidence import Bools, Incidence, Ints, mask_of
from hypermis.sets.containment import minimal_rows
from hypermis.sets.degrees import largest_counts_by_j
from hypermis.sets.interface import ConcreteSets


@final
class Mask:
    """A set of vertices or of edges. Its bits are never written after it is made."""

    __slots__ = ("bits",)

    def __init__(self, bits: Bools) -> None:
        self.bits = bits

    def __or__(self, other: "Mask") -> "Mask":
        return Mask(self.bits | other.bits)

    def __and__(self, other: "Mask") -> "Mask":
        return Mask(self.bits & other.bits)

    def __sub__(self, other: "Mask") -> "Mask":
        return Mask(self.bits > other.bits)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Mask) and not (self.bits != other.bits).any()

    def __hash__(self) -> int:
        return hash(self.bits.tobytes())

    def __len__(self) -> int:
        return int(np.count_nonzero(self.bits))

    @property
    def indices(self) -> Ints:
        return self.bits.nonzero()[0]


@final
class ArraySets(ConcreteSets[Mask, Mask, Ints]):
    """An operation touches only the edges it is given, so late rounds are cheap.

    Most BL stages mark nothing, so the costly operations remember their last answer.
    """

    def __init__(
        self, incidence: Incidence, origin: "tuple[ArraySets, Ints] | None" = None
    ) -> None:
        self.incidence = incidence
        self.n, self.m = incidence.n, incidence.m
        self.vertices = Mask(np.ones(self.n, dtype=np.bool_))
        self.no_vertices = Mask(np.zeros(self.n, dtype=np.bool_))
        self.edges = Mask(np.ones(self.m, dtype=np.bool_))
        self._origin = origin
        self._positions = np.arange(self.n) if origin is None else origin[0].positions[origin[1]]
        self._last_part = self.edges, np.arange(self.m), incidence
        self._last_residuals = self.edges, self.no_vertices, np.arange(self.m), incidence
        self._last_minimal: tuple[Mask, Mask] | None = None
        self._last_degrees: tuple[Incidence, dict[int, int]] | None = None

    def edges_inside(self, edges: Mask, vertices: Mask) -> Mask:
        numbers, part = self._part(edges)
        return self._edge_set(numbers[part.count(vertices.bits) == part.sizes])

    def edges_meeting(self, edges: Mask, vertices: Mask) -> Mask:
        if self.incidence.is_few(len(vertices), len(edges)):
            return edges & self._edge_set(self.incidence.edges_at(vertices.indices))
        numbers, part = self._part(edges)
        return self._edge_set(numbers[part.count(vertices.bits) > 0])

    def vertices_of(self, edges: Mask) -> Mask:
        if not len(edges):
            return self.no_vertices
        return Mask(mask_of(self.incidence.select(edges.indices).members, self.n))

    def singletons(self, edges: Mask, blue: Mask) -> Mask:
        numbers, residuals = self.residuals(edges, blue)
        return self._edge_set(numbers[residuals.sizes == 1])

    def minimal_edges(self, edges: Mask, blue: Mask) -> Mask:
        numbers, residuals = self.residuals(edges, blue)
        changed = self._changed_since_minimal(edges, blue).bits[numbers]
        minimal = (
            self._edge_set(numbers[minimal_rows(residuals, changed)]) if changed.any() else edges
        )
        self._last_minimal = minimal, blue
        return minimal

    def last_vertices(self, edges: Mask, blue: Mask, order: Ints) -> Mask:
        residuals = self.residuals(edges, blue)[1]
        keys = order[residuals.members]
        is_last = keys == residuals.reduce(np.maximum, keys).repeat(residuals.sizes)
        return Mask(mask_of(residuals.members[is_last], self.n))

    def before(self, vertices: Mask, bound: Mask, order: Ints) -> Mask:
        return vertices & Mask(order < order[bound.indices].min()) if len(bound) else vertices

    def first(self, vertices: Mask, order: Ints) -> Mask:
        members = vertices.indices
        return Mask(mask_of(members[order[members].argmin()], self.n)) if len(members) else vertices

    def induced(self, vertices: Mask, edges: Mask) -> "ArraySets":
        kept = vertices.indices
        cut = self.incidence.select(edges.indices).trim(vertices.bits)
        return ArraySets(
            Incidence(len(kept), cut.offsets, kept.searchsorted(cut.members)), (self, kept)
        )

    def lift(self, vertices: Mask) -> Mask:
        if self._origin is None:
            return vertices
        whole, kept = self._origin
        return Mask(mask_of(kept[vertices.bits], whole.n))

    @property
    def positions(self) -> Ints:
        return self._positions

    def count(self, vertices: Mask) -> int:
        return len(vertices)

    def dimension(self, edges: Mask, blue: Mask) -> int:
        return self.residuals(edges, blue)[1].dimension

    def largest_degrees(self, edges: Mask, blue: Mask) -> dict[int, int]:
        residuals = self.residuals(edges, blue)[1]
        if self._last_degrees is None or self._last_degrees[0] is not residuals:
            distinct = residuals.select(residuals.first_of_equals().nonzero()[0])
            self._last_degrees = residuals, largest_counts_by_j(distinct)
        return dict(self._last_degrees[1])

    def below(self, words: Ints, threshold: int) -> Mask:
        return Mask(words < threshold)

    def ordered_by(self, keys: Ints) -> Ints:
        return keys

    def residuals(self, edges: Mask, blue: Mask) -> tuple[Ints, Incidence]:
        """The numbers of `edges`, and their residuals in that order."""
        if self._last_residuals[:2] != (edges, blue):
            numbers, part = self._part(edges)
            self._last_residuals = edges, blue, numbers, part.trim(~blue.bits)
        return self._last_residuals[2:]

    def _part(self, edges: Mask) -> tuple[Ints, Incidence]:
        if self._last_part[0] != edges:
            numbers = edges.indices
            self._last_part = edges, numbers, self.incidence.select(numbers)
        return self._last_part[1:]

    def _changed_since_minimal(self, edges: Mask, blue: Mask) -> Mask:
        """Among edges that were not nested, only one that has shrunk can lie inside another."""
        if self._last_minimal is None:
            return edges
        were_minimal, was_blue = self._last_minimal
        if len(edges - were_minimal) or len(was_blue - blue):
            return edges
        return self.edges_meeting(edges, blue - was_blue)

    def _edge_set(self, numbers: Ints) -> Mask:
        return Mask(mask_of(numbers, self.m))
