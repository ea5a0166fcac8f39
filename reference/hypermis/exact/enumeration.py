"""Every maximal independent set, as the complement of a minimal hitting set.

The search is Murakami and Uno's MMCS: grow a set by a vertex of an edge that it misses, and go on
only while each chosen vertex has a *critical* edge, one that no other chosen vertex hits.

The search is not proved. The check `certifier.code` proves that `enumerate_mis` gives only sets
that have passed the criterion, but not that it gives them all.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.criterion import checked_set
from hypermis.hypergraph.incidence import Bools
from hypermis.hypergraph.positions import Indexed
from hypermis.support.limits import Limit

ENUMERATION_BITS = Limit(
    "HYPERMIS_MAX_ENUMERATION_BITS", 1_000_000_000, "vertices times edges, for enumeration,"
)
_EDGES_COMPARED = 16

Rows = Sequence[Sequence[int]]


def enumerate_mis(h: Hypergraph, *, hitting_set: bool = False) -> Iterator[frozenset[Any]]:
    """Each maximal independent set of `h` once, or each minimal hitting set, as it is found.

    Each is checked against every edge first. Memory does not grow with their number. With an empty
    edge there are none.
    """
    return _checked_sets(indexed(h), unchecked_masks(h, hitting_set), hitting_set)


def _checked_sets(
    h: Indexed, masks: Iterable[Bools], hitting_set: bool
) -> Iterator[frozenset[Any]]:
    for mask in masks:
        yield checked_set(h, mask, hitting_set=hitting_set)


def unchecked_masks(h: Hypergraph, hitting_set: bool) -> Iterator[Bools]:
    """What the search finds, as masks over `h.vertices`."""

    def as_mask(hitting: list[int]) -> Bools:
        mask = np.zeros(h.n, np.bool_)
        mask[hitting] = True
        return mask if hitting_set else ~mask

    return map(as_mask, _HittingSetSearch(indexed(h).incidence.rows()))


def count_mis(h: Hypergraph) -> int:
    """The number of maximal independent sets: the product of the connected parts' numbers."""
    if not indexed(h).incidence.sizes.all():
        return 0
    parts = _connected_parts(h.n, list(indexed(h).incidence.rows()))
    return math.prod(sum(1 for _ in _HittingSetSearch(part)) for part in parts)


class _Node(NamedTuple):
    """A point of the search. Each field is a set of vertices or of edges, as an integer's bits."""

    chosen: int
    allowed: int
    missed: int
    critical: int


class _HittingSetSearch:
    """Iterates over the minimal hitting sets of some edges, with a stack in place of recursion."""

    def __init__(self, edges: Iterable[Sequence[int]]) -> None:
        # Edges are taken from the highest bit down, so the small ones go last.
        rows = sorted(edges, key=len)[::-1]
        self._vertices = sorted({v for row in rows for v in row})
        ENUMERATION_BITS.check(len(self._vertices) * len(rows))
        bit_of = {v: bit for bit, v in enumerate(self._vertices)}
        self._members = [0] * len(rows)
        self._edges_at = [0] * len(bit_of)
        for edge, row in enumerate(rows):
            for v in map(bit_of.__getitem__, row):
                self._members[edge] |= 1 << v
                self._edges_at[v] |= 1 << edge

    def __iter__(self) -> Iterator[list[int]]:
        all_vertices, all_edges = (1 << len(self._edges_at)) - 1, (1 << len(self._members)) - 1
        stack = [iter([_Node(0, all_vertices, all_edges, 0)])]
        while stack:
            node = next(stack[-1], None)
            if node is None:
                stack.pop()
            elif node.missed:
                stack.append(self._children(node))
            else:
                yield [self._vertices[v] for v in _bits(node.chosen)]

    def _children(self, node: _Node) -> Iterator[_Node]:
        """One branch for each candidate vertex of an edge that is not yet hit.

        A branch may not use the vertices of the later branches, so no set is found twice.
        """
        chosen, allowed, missed, critical = node
        edges = islice(_bits(missed), _EDGES_COMPARED)
        options = min((self._members[edge] & allowed for edge in edges), key=int.bit_count)
        allowed &= ~options
        for v in _bits(options):
            hit = self._edges_at[v]
            if self._stays_minimal(chosen, critical & hit, kept := critical & ~hit):
                yield _Node(chosen | 1 << v, allowed, missed & ~hit, kept | missed & hit)
                allowed |= 1 << v

    def _stays_minimal(self, chosen: int, lost: int, kept: int) -> bool:
        """Whether each chosen vertex that has lost a critical edge has kept another."""
        while lost:
            owner = (self._members[lost.bit_length() - 1] & chosen).bit_length() - 1
            if not self._edges_at[owner] & kept:
                return False
            lost &= ~self._edges_at[owner]
        return True


def _bits(number: int) -> Iterator[int]:
    while number:
        highest = number.bit_length() - 1
        yield highest
        number ^= 1 << highest


def _connected_parts(n: int, edges: Rows) -> Iterable[Rows]:
    leader = list(range(n))

    def find(v: int) -> int:
        while leader[v] != v:
            leader[v] = leader[leader[v]]
            v = leader[v]
        return v

    for edge in edges:
        for v in edge:
            leader[find(v)] = find(edge[0])
    parts = defaultdict(list)
    for edge in edges:
        parts[find(edge[0])].append(edge)
    return parts.values()
