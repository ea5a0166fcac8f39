"""Which edges contain another, without trying every pair."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Bools, Incidence, Ints, mask_of, offsets_of
from hypermis.support.mixing import splitmix64

_PAIRS_AT_ONCE = 1 << 18


def minimal_rows(edges: Incidence, changed: Bools) -> Bools:
    """The edges that contain no other edge; of equal ones, the first.

    The caller knows that each edge has two vertices or more, and that an edge outside the mask
    `changed` lies inside no other edge.
    """
    minimal = edges.first_of_equals()
    may_be_inside = minimal & changed & (edges.sizes < edges.dimension)
    if may_be_inside.any():
        inner = edges.select(may_be_inside.nonzero()[0])
        outer = minimal & (edges.sizes > inner.sizes.min())
        in_inner = mask_of(inner.members, edges.n)
        for span, block in edges.blocks():
            outer[span] &= block.count(in_inner) > 1
        minimal[outer] = ~containing(edges.select(outer.nonzero()[0]), inner, properly=True)
    return minimal


def containing(outer: Incidence, inner: Incidence, *, properly: bool) -> Bools:
    """The edges of `outer` that contain an edge of `inner`. Members must be in ascending order."""
    if not inner.sizes.all():
        filled = inner.select(inner.sizes.nonzero()[0])
        return (outer.sizes >= properly) | containing(outer, filled, properly=properly)
    found = np.zeros(outer.m, dtype=np.bool_)
    if inner.m and outer.m:
        _Search(outer, inner, properly).mark(found)
    return found


class _Search:
    """Pairs each inner edge with the large enough outer edges at its rarest vertex."""

    def __init__(self, outer: Incidence, inner: Incidence, properly: bool) -> None:
        self._outer, self._inner = outer, inner
        degrees = np.bincount(outer.members, minlength=outer.n)
        pivots = inner.reduce(np.minimum, degrees[inner.members] * outer.n + inner.members)
        pivots %= outer.n
        # Sorted by vertex and then by size, each inner edge's partners are one stretch.
        at_pivot = mask_of(pivots, outer.n)[outer.members].nonzero()[0]
        owners = outer.owners[at_pivot]
        stride = max(outer.dimension, inner.dimension) + 2
        keys = outer.members[at_pivot] * stride + outer.sizes[owners]
        by_key = keys.argsort()
        keys, self._partners = keys[by_key], owners[by_key]
        self._starts = keys.searchsorted(pivots * stride + inner.sizes + properly)
        self._lengths = keys.searchsorted((pivots + 1) * stride) - self._starts

    def mark(self, found: Bools) -> None:
        pairs_before = offsets_of(self._lengths)
        if not pairs_before[-1]:
            return
        lacking = ~_signatures(self._outer)[self._partners]
        needed = _signatures(self._inner)
        first = 0
        while first < self._inner.m:
            end = int(pairs_before.searchsorted(pairs_before[first] + _PAIRS_AT_ONCE))
            batch = np.arange(first, min(end, self._inner.m))
            lengths = self._lengths[batch]
            places = (self._starts[batch] - offsets_of(lengths)[:-1]).repeat(lengths)
            places += np.arange(len(places))
            plausible = ((needed[batch].repeat(lengths) & lacking[places]) == 0).nonzero()[0]
            inner, outer = batch.repeat(lengths)[plausible], self._partners[places[plausible]]
            is_new = ~found[outer]
            found[self._confirmed(inner[is_new], outer[is_new])] = True
            first = end

    def _confirmed(self, inner: Ints, outer: Ints) -> Ints:
        """The outer edge of each pair that is a true containment, tested vertex by vertex."""
        confirmed = [outer[:0]]
        entries, ends = self._inner.offsets[inner], self._inner.offsets[inner + 1]
        while len(outer):
            wanted = outer * self._outer.n + self._inner.members[entries]
            places = self._outer_entries.searchsorted(wanted)
            present = self._outer_entries.take(places, mode="clip") == wanted
            entries = entries + 1
            confirmed.append(outer[present & (entries == ends)])
            unsettled = present & (entries < ends)
            outer, entries, ends = outer[unsettled], entries[unsettled], ends[unsettled]
        return np.concatenate(confirmed)

    @cached_property
    def _outer_entries(self) -> Ints:
        return self._outer.owners * self._outer.n + self._outer.members


def _signatures(edges: Incidence) -> NDArray[np.uint64]:
    """A word for each edge, with one bit set for each vertex, chosen by a hash.

    If one edge lies inside another, so do its bits. That rules out most pairs quickly.
    """
    bits = np.uint64(1) << (splitmix64(0, edges.members) >> np.uint64(58))
    return edges.reduce(np.bitwise_or, bits)
