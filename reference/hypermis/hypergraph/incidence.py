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


def offsets_of(sizes: NDArray[Any]) -> Ints:
    """Where each of consecutive runs of the given sizes starts, then where the last one ends."""
    offsets = np.zeros(len(sizes) + 1, dtype=np.int64)
    sizes.cumsum(out=offsets[1:])
    return offsets


def mask_of(positions: Ints, size: int) -> Bools:
    mask = np.zeros(size, dtype=np.bool_)
    mask[positions] = True
    return mask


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
        """Row v lists the edges that contain vertex v, in ascending order."""
        degrees = np.bincount(self.members, minlength=self.n)
        width = max(self.m, 1)
        pairs = np.sort(self.members * width + self.owners)
        return Incidence(self.m, offsets_of(degrees), pairs % width)

    def rows(self) -> Iterator[list[int]]:
        members = self.members.tolist()
        return (members[start:end] for start, end in pairwise(self.offsets.tolist()))

    def row(self, edge: int) -> Ints:
        return self.members[self.offsets[edge] : self.offsets[edge + 1]]

    def select(self, edges: Ints) -> "Incidence":
        """The given edges, renumbered in the given order."""
        sizes = self.sizes[edges]
        offsets = offsets_of(sizes)
        entries = (self.offsets[edges] - offsets[:-1]).repeat(sizes)
        entries += np.arange(len(entries))
        return Incidence(self.n, offsets, self.members[entries])

    def edges_at(self, vertices: Ints) -> Ints:
        """The edges that contain one of `vertices`, with repeats."""
        return self.transposed.select(vertices).members if len(vertices) else vertices

    def is_few(self, vertex_count: int, edge_count: int) -> bool:
        """Whether `edges_at` so many vertices clearly beats reading so many edges."""
        return 64 * vertex_count * self.m <= edge_count * self.n

    def trim(self, kept: Bools) -> "Incidence":
        """The same edges with only the vertices of the mask `kept`."""
        return self._keep_entries(kept[self.members])

    def count(self, vertices: Bools) -> Ints:
        """For each edge, how many of its vertices the mask holds."""
        running = offsets_of(vertices[self.members])[self.offsets]
        return running[1:] - running[:-1]

    def reduce(self, operation: np.ufunc, values: NDArray[_Scalar]) -> NDArray[_Scalar]:
        """For each edge, `operation` over its entries of `values`; zero for an empty edge."""
        filled = self.sizes > 0
        result = np.zeros(self.m, dtype=values.dtype)
        result[filled] = operation.reduceat(values, self.offsets[:-1][filled])
        return result

    def table(self, edges: Ints, size: int) -> Ints:
        """The given edges, which all have `size` vertices, as the rows of a matrix."""
        entries: Ints = self.offsets[edges, None] + np.arange(size)
        return self.members[entries]

    def normalised(self) -> "Incidence":
        """Each edge in ascending order without repeats, and only the first of equal edges."""
        base = self.owners * self.n
        keys = np.sort(base + self.members, kind="stable")  # Quick on nearly sorted keys.
        tidy = Incidence(self.n, self.offsets, keys - base)
        repeats = keys[1:] == keys[:-1]
        if repeats.any():
            tidy = tidy._keep_entries(np.concatenate([[True], ~repeats]))
        first = tidy.first_of_equals()
        return tidy if first.all() else tidy.select(first.nonzero()[0])

    def first_of_equals(self) -> Bools:
        """The edges that equal no earlier edge. Members must be in ascending order."""
        hashes = self.reduce(np.add, splitmix64(0, self.members))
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

    def _keep_entries(self, kept: Bools) -> "Incidence":
        return Incidence(self.n, offsets_of(kept)[self.offsets], self.members[kept])


def row_keys(table: Ints, n: int) -> NDArray[Any]:
    """One sortable value for each row of vertex positions, equal exactly where the rows are."""
    width = table.shape[1]
    if width * n.bit_length() < 64:
        keys: Ints = table @ (n ** np.arange(width))
        return keys
    return np.ascontiguousarray(table).view(f"V{table.itemsize * width}").ravel()
