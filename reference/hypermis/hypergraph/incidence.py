"""Edges as a compressed incidence array over the vertex positions 0..n-1."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from hypermis.support.mixing import splitmix64

Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
_Scalar = TypeVar("_Scalar", bound=np.generic)

BLOCK = 1 << 15
"""Large arrays are read about so many entries at a time, so that temporaries stay in the cache."""

ALWAYS_READ = 2000
"""So few edges take less time to read than to choose among."""


def offsets_of(sizes: NDArray[Any]) -> Ints:
    """Where each of consecutive runs of the given sizes starts, then where the last one ends."""
    offsets = np.zeros(len(sizes) + 1, dtype=np.int64)
    sizes.cumsum(out=offsets[1:])
    return offsets


def mask_of(positions: Ints, size: int) -> Bools:
    mask = np.zeros(size, dtype=np.bool_)
    mask[positions] = True
    return mask


def ascending(numbers: Ints) -> Ints:
    """In order and without repeats, which `np.unique` does far more slowly."""
    ordered = np.sort(numbers)
    return np.concatenate([ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]]])


@dataclass(frozen=True, eq=False)
class Incidence:
    """Edge i is `members[offsets[i]:offsets[i + 1]]`."""

    n: int
    offsets: Ints
    members: Ints

    @classmethod
    def of_rows(cls, n: int, rows: Iterable[Sequence[int]]) -> "Incidence":
        listed = list(rows)
        sizes = np.fromiter(map(len, listed), dtype=np.int64, count=len(listed))
        return cls(n, offsets_of(sizes), np.fromiter(chain.from_iterable(listed), dtype=np.int64))

    @property
    def m(self) -> int:
        return len(self.offsets) - 1

    @cached_property
    def sizes(self) -> Ints:
        return self.offsets[1:] - self.offsets[:-1]

    @cached_property
    def dimension(self) -> int:
        return int(self.sizes.max(initial=0))

    @cached_property
    def owners(self) -> Ints:
        """For each entry of `members`, the edge it belongs to."""
        return np.arange(self.m).repeat(self.sizes)

    @cached_property
    def transposed(self) -> "Incidence":
        """Row v lists the edges that contain vertex v, in ascending order.

        Its members are as narrow as they can be. `edges_at` widens them, for use in arithmetic.
        """
        width = self.m.bit_length()
        pairs = self.members << width
        for span, block in self.blocks():
            pairs[self.offsets[span.start] : self.offsets[span.stop]] |= block.owners + span.start
        pairs.sort()
        offsets = pairs.searchsorted(np.arange(self.n + 1) << width)
        pairs &= (1 << width) - 1
        return Incidence(self.m, offsets, pairs.astype(np.min_scalar_type(-self.m)))

    def narrow_sizes(self) -> NDArray[Any]:
        """A copy of `sizes` to count down in. Its type may be a byte, so never multiply them."""
        sizes = self.offsets[1:] - self.offsets[:-1]
        return sizes.astype(np.min_scalar_type(sizes.max(initial=0)))

    def bare(self) -> "Incidence":
        """A copy that shares the arrays but has its own cache, which is freed with it."""
        return Incidence(self.n, self.offsets, self.members)

    def rows(self) -> Iterator[list[int]]:
        members = self.members.tolist()
        return (members[start:end] for start, end in pairwise(self.offsets.tolist()))

    def row(self, edge: int) -> Ints:
        return self.members[self.offsets[edge] : self.offsets[edge + 1]]

    def blocks(self) -> Iterator[tuple[slice, "Incidence"]]:
        """Stretches of the edges, each with its place among them."""
        if len(self.members) <= BLOCK:
            yield slice(0, self.m), self
            return
        for start in range(0, self.m, self._edges_in_a_block):
            offsets = self.offsets[start : start + self._edges_in_a_block + 1]
            block = Incidence(self.n, offsets - offsets[0], self.members[offsets[0] : offsets[-1]])
            yield slice(start, start + block.m), block

    def batches(self, edges: Ints) -> Iterator[Ints]:
        """The given edges, about a block at a time."""
        for start in range(0, len(edges), self._edges_in_a_block):
            yield edges[start : start + self._edges_in_a_block]

    def select(self, edges: Ints) -> "Incidence":
        """The given edges, renumbered in the given order."""
        starts = self.offsets.take(edges)
        sizes = self.offsets[1:].take(edges) - starts
        offsets = offsets_of(sizes)
        entries = (starts - offsets[:-1]).repeat(sizes)
        entries += np.arange(len(entries))
        return Incidence(self.n, offsets, self.members.take(entries))

    def edges_at(self, vertices: Ints) -> Ints:
        """The edges that contain one of `vertices`, with repeats."""
        return (
            self.transposed.select(vertices).members.astype(np.int64) if len(vertices) else vertices
        )

    def is_few(self, vertex_count: int, edge_count: int) -> bool:
        """Whether `edges_at` on so many vertices is clearly quicker than reading so many edges."""
        # Building `transposed` reads every edge, which does not pay if few edges are left.
        pays = "transposed" in vars(self) or 4 * edge_count > self.m
        return pays and 4 * vertex_count * self.m <= (edge_count - ALWAYS_READ) * self.n

    def trim(self, kept: Bools) -> "Incidence":
        """The same edges with only the vertices of the mask `kept`."""
        return self._keep_entries(kept.take(self.members))

    def count(self, vertices: Bools) -> Ints:
        """For each edge, how many of its vertices the mask holds."""
        return self.sums(vertices.take(self.members))

    def sums(self, values: NDArray[Any]) -> Ints:
        """For each edge, the sum of its entries of `values`, modulo 2^64."""
        running = offsets_of(values).take(self.offsets)
        return running[1:] - running[:-1]

    def reduce(self, operation: np.ufunc, values: NDArray[_Scalar]) -> NDArray[_Scalar]:
        """For each edge, `operation` over its entries of `values`; zero for an empty edge."""
        filled = self.sizes > 0
        if np.count_nonzero(filled) == self.m:
            reduced: NDArray[_Scalar] = operation.reduceat(values, self.offsets[:-1])
            return reduced
        result = np.zeros(self.m, dtype=values.dtype)
        result[filled] = operation.reduceat(values, self.offsets[:-1][filled])
        return result

    def table(self, edges: Ints, size: int) -> Ints:
        """The given edges, which all have `size` vertices, as the rows of a matrix."""
        entries: Ints = self.offsets[edges, None] + np.arange(size)
        return self.members[entries]

    def normalised(self) -> "Incidence":
        """Each edge in ascending order without repeats, and only the first of equal edges."""
        return self.sorted().distinct()

    def sorted(self) -> "Incidence":
        """Each edge in ascending order without repeats."""
        members, kept = np.empty_like(self.members), np.ones(len(self.members), dtype=np.bool_)
        for span, block in self.blocks():
            start, end = self.offsets[span.start], self.offsets[span.stop]
            base = block.owners * self.n
            keys = np.sort(base + block.members, kind="stable")  # Quick on nearly sorted keys.
            members[start:end] = keys - base
            kept[start + 1 : end] = keys[1:] != keys[:-1]
        tidy = Incidence(self.n, self.offsets, members)
        return tidy if kept.all() else tidy._keep_entries(kept)

    def distinct(self) -> "Incidence":
        """Only the first of equal edges. Members must be in ascending order."""
        first = self.first_of_equals()
        return self if first.all() else self.select(first.nonzero()[0])

    def hashes(self, seed: int = 0) -> NDArray[np.uint64]:
        """For each edge a word that depends on its members, but not on their order."""
        hashes = np.empty(self.m, dtype=np.int64)
        for span, block in self.blocks():
            hashes[span] = block.sums(splitmix64(seed, block.members).view(np.int64))
        return hashes.view(np.uint64)

    def first_of_equals(self) -> Bools:
        """The edges that equal no earlier edge. Members must be in ascending order."""
        hashes = self.hashes()
        ordered = np.sort(hashes)
        shared = ordered[1:][ordered[1:] == ordered[:-1]]
        if not len(shared):
            return np.ones(self.m, dtype=np.bool_)
        # Hashes only narrow the search; equality is decided on the members themselves.
        low_bits = np.uint64((1 << (16 * len(shared)).bit_length()) - 1)
        is_shared = mask_of((shared & low_bits).astype(np.int64), int(low_bits) + 1)
        first = ~is_shared[(hashes & low_bits).astype(np.int64)]
        suspects = (~first).nonzero()[0]
        sizes = self.sizes[suspects]
        for size in set(sizes.tolist()):
            edges = suspects[sizes == size]
            keys = row_keys(self.table(edges, size), self.n)
            first[edges[np.unique(keys, return_index=True)[1]]] = True
        return first

    @cached_property
    def _edges_in_a_block(self) -> int:
        return 1 + BLOCK * self.m // (1 + len(self.members) + self.m)

    def _keep_entries(self, kept: Bools) -> "Incidence":
        return Incidence(self.n, offsets_of(kept).take(self.offsets), self.members.compress(kept))


def joined(n: int, blocks: Sequence[Incidence]) -> Incidence:
    if len(blocks) == 1:
        return Incidence(n, blocks[0].offsets, blocks[0].members)
    nothing = np.zeros(0, np.int64)
    offsets = offsets_of(np.concatenate([nothing, *(np.diff(b.offsets) for b in blocks)]))
    return Incidence(n, offsets, np.concatenate([nothing, *(b.members for b in blocks)]))


def row_keys(table: Ints, n: int) -> NDArray[Any]:
    """One sortable value for each row of vertex positions, equal exactly where the rows are."""
    width = table.shape[1]
    if width * n.bit_length() < 64:
        keys: Ints = table @ (n ** np.arange(width))
        return keys
    return np.ascontiguousarray(table).view(f"V{table.itemsize * width}").ravel()
