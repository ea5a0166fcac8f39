"""The set operations on NumPy masks. This is the implementation that `solve` uses."""

from functools import cached_property
from typing import final

import numpy as np

from hypermis.hypergraph.incidence import Bools, Incidence, Ints, mask_of
from hypermis.sets import scans
from hypermis.sets.containment import minimal_rows
from hypermis.sets.degrees import DegreeCeilings, largest_counts_by_j
from hypermis.sets.interface import ConcreteSets
from hypermis.sets.masks import Mask
from hypermis.sets.sizes import ResidualSizes

_Call = tuple[Mask, Mask]  # the edges and the blue vertices
_TYPICAL_RECOUNT = 100  # vertices, in one call of `DegreeCeilings.largest`


@final
class ArraySets(ConcreteSets[Mask, Mask, Ints]):
    """An operation reads only the edges that can have changed its answer since its last call.

    The rest of its work is on whole masks, at a byte for each vertex or edge. `Incidence.is_few`
    alone decides between such a short cut and reading all, so that a check can force either way.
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
        self._sizes = ResidualSizes(incidence, self.edges, self.no_vertices)
        self._last_minimal: _Call | None = None
        self._last_degrees: _Call | None = None
        self._degrees: dict[int, int] = {}
        self._ceilings: DegreeCeilings | None = None

    def edges_inside(self, edges: Mask, vertices: Mask) -> Mask:
        return edges & Mask(self._sizes.of(edges, vertices) == 0)

    def edges_meeting(self, edges: Mask, vertices: Mask) -> Mask:
        return scans.meeting(self.incidence, edges, vertices)

    def vertices_of(self, edges: Mask) -> Mask:
        found = np.zeros(self.n, dtype=np.bool_)
        for numbers in self.incidence.batches(edges.indices):
            found[self.incidence.select(numbers).members] = True
        return Mask(found)

    def singletons(self, edges: Mask, blue: Mask) -> Mask:
        return edges & Mask(self._sizes.of(edges, blue) == 1)

    def minimal_edges(self, edges: Mask, blue: Mask) -> Mask:
        # Among edges that were not nested, only one that has shrunk can lie inside another.
        shrunk = self._shrunk_since(self._last_minimal, edges, blue)
        if shrunk is None or len(shrunk):
            edges = self._without_nested(edges, blue, edges if shrunk is None else shrunk)
        self._last_minimal = edges, blue
        return edges

    def last_vertices(self, edges: Mask, blue: Mask, order: Ints) -> Mask:
        return _LastVertices(self, edges, blue, order)

    def before(self, vertices: Mask, bound: Mask, order: Ints) -> Mask:
        if isinstance(bound, _LastVertices) and bound.order is order:
            bound = bound.earliest_few()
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
        return int((self._sizes.of(edges, blue) * edges.bits).max(initial=0))

    def largest_degrees(self, edges: Mask, blue: Mask) -> dict[int, int]:
        if self._last_degrees != (edges, blue):
            earlier, self._last_degrees = self._last_degrees, None
            self._degrees = self._degrees_since(earlier, edges, blue)
            self._last_degrees = edges, blue
        return dict(self._degrees)

    def below(self, words: Ints, threshold: int) -> Mask:
        return Mask(words < threshold)

    def ordered_by(self, keys: Ints) -> Ints:
        return keys

    def residuals(self, edges: Mask, blue: Mask) -> tuple[Ints, Incidence]:
        """The numbers of `edges`, and their residuals in that order."""
        numbers = edges.indices
        return numbers, scans.residuals(self.incidence, numbers, blue)

    def _shrunk_since(self, earlier: _Call | None, edges: Mask, blue: Mask) -> Mask | None:
        """Those of `edges` whose residual has changed since the `earlier` call.

        None if an edge has come back or a vertex is no longer blue, so that all must be read.
        """
        if earlier is None or len(edges - earlier[0]) or len(earlier[1] - blue):
            return None
        return self.edges_meeting(edges, blue - earlier[1])

    def _degrees_since(self, earlier: _Call | None, edges: Mask, blue: Mask) -> dict[int, int]:
        if not self.incidence.is_few(_TYPICAL_RECOUNT, len(edges)):
            self._ceilings = None
            return largest_counts_by_j(self.residuals(edges, blue)[1].distinct())
        shrunk = self._shrunk_since(earlier, edges, blue)
        if shrunk is None or self._ceilings is None:
            self._ceilings = DegreeCeilings(self.incidence, self._sizes.of(edges, blue)[edges.bits])
        else:
            self._ceilings.allow_for(self.residuals(shrunk, blue)[1])
        return self._ceilings.largest(edges.bits, ~blue.bits)

    def _without_nested(self, edges: Mask, blue: Mask, suspects: Mask) -> Mask:
        """`minimal_edges`, if no edge but one of `suspects` can lie inside another."""
        if len(empty := self.edges_inside(edges, blue)):
            return Mask(mask_of(empty.indices[:1], self.m))
        kept = np.zeros(self.m, dtype=np.bool_)
        # Singletons go first: they are cheap and, after a round, remove most of the rest.
        if len(single := self.singletons(edges, blue)):
            first, not_blue = np.full(self.n, self.m), ~blue.bits  # Each vertex's first singleton.
            for numbers in self.incidence.batches(single.indices):
                np.minimum.at(first, self.incidence.select(numbers).trim(not_blue).members, numbers)
            lone = Mask(first < self.m)
            kept[first[lone.bits]] = True
            edges -= self.edges_meeting(edges, lone)
        kept |= edges.bits
        suspects &= edges
        if len(edges) > 1 and len(suspects):
            if self.incidence.is_few(len(suspects), len(edges)):
                # A superset of a residual is among the edges at any one vertex of it.
                inner = self.residuals(suspects, blue)[1]
                pivots = mask_of(inner.members[inner.offsets[:-1]], self.n)
                edges = self.edges_meeting(edges, Mask(pivots))
            numbers, residuals = self.residuals(edges, blue)
            kept[numbers] = minimal_rows(residuals, suspects.bits[numbers])
        return Mask(kept)


class _LastVertices(Mask):
    """The result of `last_vertices`, which is computed only when its bits are read.

    KUW needs only the earliest of these vertices, which `earliest_few` finds more quickly.
    """

    def __init__(self, h: ArraySets, edges: Mask, blue: Mask, order: Ints) -> None:
        self.order = order
        self._h, self._edges, self._blue = h, edges, blue

    @cached_property
    def bits(self) -> Bools:  # type: ignore[override]
        incidence, blue = self._h.incidence, self._blue.bits
        last = np.zeros(incidence.n, dtype=np.bool_)
        for numbers in incidence.batches(self._edges.indices):
            edges = incidence.select(numbers)
            keys = np.where(blue.take(edges.members), -1, self.order.take(edges.members))
            is_last = keys == edges.reduce(np.maximum, keys).repeat(edges.sizes)
            last[edges.members.compress(is_last)] = True
        return last > blue

    def earliest_few(self) -> Mask:
        """A subset that has the same earliest vertex, found by trying ever longer prefixes."""
        h, edges, blue, order = self._h, self._edges, self._blue, self.order
        length = max(1, int(h.n**0.5))
        while length < h.n and h.incidence.is_few(length, len(edges)):
            # A sample of the keys is enough to find about where the prefix ends.
            stride = 1 + length // 8
            prefix = Mask(order <= np.sort(order[::stride])[length // stride - 1])
            found = _LastVertices(h, h.edges_inside(edges, blue | prefix), blue, order)
            if len(found):
                return found
            length *= 2
        return self
