"""The distinct edges of a stream, exactly, in memory that does not grow with their number."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hypermis.hypergraph.incidence import Incidence, joined, offsets_of
from hypermis_verify.certifier.spool import Spool

_BATCH = 1 << 19
_PARTS = 32


class DistinctEdges:
    """Takes blocks of edges, and then gives each edge once, sorted and without repeats.

    What does not fit one batch is split into parts by a hash. Equal edges meet in the same part,
    where they are compared member by member. `depth` counts the splits so far. With `are_sorted`,
    each edge already comes in ascending order and without repeats.
    """

    def __init__(self, n: int, depth: int = 0, *, are_sorted: bool = False) -> None:
        self._n, self._depth, self._are_sorted = n, depth, are_sorted
        self._held: list[Incidence] = []
        self._entries_held = 0
        self._spool: Spool | None = None
        self._places: list[list[int]] = []  # For each full batch, where its parts are spooled.

    def add(self, block: Incidence) -> None:
        if not block.m:
            return
        if self._entries_held > _BATCH:
            batch = self._take_batch()
            # Splitting makes progress only on two edges or more.
            if batch.m > 1 and 2 * _entries(batch) > _BATCH:
                self._put_aside(batch)
            else:
                self._held, self._entries_held = [batch], _entries(batch)
        self._held.append(block)
        self._entries_held += _entries(block)

    def batches(self) -> Iterator[Incidence]:
        """Call this once, after the last block."""
        if self._spool is None:
            batch = self._take_batch()
            yield batch if self._depth else batch.distinct()
            return
        self._put_aside(self._take_batch())
        for places in zip(*self._places, strict=True):
            part = DistinctEdges(self._n, self._depth + 1)
            for place in places:
                part.add(Incidence(self._n, *self._spool.read(place)))
            yield from part.batches()

    def _take_batch(self) -> Incidence:
        edges = joined(self._n, self._held)
        self._held, self._entries_held = [], 0
        if self._depth:
            return edges.distinct()
        return edges if self._are_sorted else edges.sorted()

    def _put_aside(self, batch: Incidence) -> None:
        self._spool = spool = self._spool or Spool()
        parts = _split(batch, self._depth)
        self._places.append([spool.write(part.offsets, part.members) for part in parts])


def _entries(edges: Incidence) -> int:
    return edges.m + len(edges.members)


def _split(edges: Incidence, seed: int) -> Iterator[Incidence]:
    parts = (edges.hashes(1 + seed) % np.uint64(_PARTS)).astype(np.uint8)
    edges = edges.select(parts.argsort(kind="stable"))
    for start, end in pairwise(offsets_of(np.bincount(parts, minlength=_PARTS)).tolist()):
        bounds = edges.offsets[start : end + 1]
        yield Incidence(edges.n, bounds - bounds[0], edges.members[bounds[0] : bounds[-1]])
