"""A hypergraph file as a stream of edges, validated as it is read."""

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis.formats.account import Attempt
from hypermis.formats.text.ordered import OrderedLabels
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import LabelIndex, Numbered
from hypermis.formats.weights import Weights
from hypermis.hypergraph.incidence import Ints, mask_of, offsets_of
from hypermis.hypergraph.labels import Label
from hypermis.support.limits import VERTICES as VERTICES
from hypermis.support.limits import Limit

INCIDENCES = Limit(
    "HYPERMIS_MAX_INCIDENCES", 200_000_000, "the number of incidences to hold in memory"
)


class Consecutive(Numbered):
    """The n vertices from `first` on."""

    def __init__(self, n: int, first: int) -> None:
        super().__init__(n)
        self.first = first

    def labels_at(self, positions: Ints) -> list[Any]:
        return list((positions + self.first).tolist())


@dataclass(eq=False)
class EdgeStream:
    """Header facts, then blocks of edges, in memory that grows with n, not with the file.

        with open_stream(path, format) as stream:
            for edges in stream:
                ...

    Each block is a `Rows` of at least one edge: `edges.values` holds vertex positions (from 0),
    `edges.offsets` bounds each edge, and `edges.line(i)` is the line of edge i. Edges come as
    written: one may be empty, repeat a vertex, or repeat another edge. Only on a line of many
    megabytes may repeats of a vertex have been dropped, and the others reordered.

    `vertices.labels_at(positions)` gives labels. If `declared`, the vertices are complete from the
    start and in the order of `Hypergraph.vertices`. In an edge list they grow, and cover each
    block by the time it is yielded; `final_order` puts them in order afterwards.

    The loop raises InputError at a fault, and some faults show only after the last block:
    conclude nothing before the loop has ended. Then `m` (edges as written), `dimension`, `n`,
    `notes` (what the user should be told of the reading) and `weights` (those of the vertices, or
    None if the file has none) are final too.
    """

    name: str
    format: str
    vertices: Numbered | LabelIndex
    blocks: Iterator[Rows]
    notes: list[str]
    declared: bool = True
    m: int = 0
    dimension: int = 0
    weights: Weights | None = None
    attempt: Attempt | None = None
    """Reads the file again with further options, for advice. `open_stream` sets it."""

    @property
    def n(self) -> int:
        return len(self.vertices)

    def __iter__(self) -> Iterator[Rows]:
        for edges in filter(len, self.blocks):
            self.m += len(edges)
            if edges.sizes.max() > self.dimension:
                self.dimension = max(self.dimension, _dimension(edges, self.n))
            yield edges


def final_order(stream: EdgeStream) -> tuple[Sequence[Label], Ints | None]:
    """For a stream that has ended: `Hypergraph.vertices`, and where each position lies in it.

    The second is None if the stream's positions are final as they are.
    """
    if isinstance(stream.vertices, Numbered):
        first = stream.vertices.first if isinstance(stream.vertices, Consecutive) else 1
        return range(first, first + stream.n), None
    if not stream.declared and not stream.vertices.has_only_int64():
        labels = OrderedLabels(stream.vertices)
        return labels, labels.ranks
    found = stream.vertices.labels()
    if stream.declared or not len(found):
        return tuple(found.tolist()), None
    ordered, ranks = _ranked(found)
    least, most = int(ordered[0]), int(ordered[-1])
    if most - least + 1 == len(ordered):
        return range(least, most + 1), ranks
    return array("q", ordered.tobytes()), ranks  # A fifth of the size of a tuple.


def _ranked(ids: Ints) -> tuple[Ints, Ints]:
    """Distinct integers in ascending order, and the place of each in that order."""
    least, most = int(ids.min()), int(ids.max())
    if most - least > 4 * len(ids):
        order = ids.argsort()
        return ids[order], order.argsort()
    occurs = mask_of(ids - least, most - least + 1)
    return occurs.nonzero()[0] + least, offsets_of(occurs).take(ids - least)


def gathered(blocks: Iterable[Rows], file: str) -> Rows:
    """All the blocks in memory, without their lines."""
    # These grow in place, where joining the blocks would hold every edge twice.
    offsets, members = array("q", [0]), array("q")
    for edges in blocks:
        counts = len(members) + len(edges.values), len(offsets) - 1 + len(edges)
        INCIDENCES.check(max(counts), file=file)
        offsets.frombytes((edges.sizes.cumsum(dtype=np.int64) + len(members)).tobytes())
        members.frombytes(edges.values.astype(np.int64, copy=False).tobytes())
    lines = np.broadcast_to(np.int64(0), len(offsets) - 1)
    return Rows(np.frombuffer(members, np.int64), np.frombuffer(offsets, np.int64), lines)


def gathered_pairs(blocks: Iterable[Rows], file: str) -> Ints:
    """Rows of two values, or blank, in memory as a table. It needs no offsets."""
    values, count = array("q"), 0
    for rows in blocks:
        count += len(rows)
        INCIDENCES.check(max(len(values) + len(rows.values), count), file=file)
        values.frombytes(rows.values.astype(np.int64, copy=False).tobytes())
    return np.frombuffer(values, np.int64).reshape(-1, 2)


def grouped(edges: Ints, members: Ints, m: int) -> Rows:
    """The m edges in which `members[i]` belongs to edge `edges[i]`."""
    sizes = np.bincount(edges, minlength=m)
    if (edges[1:] < edges[:-1]).any():
        bits = len(edges).bit_length()  # With i in the low bits, the quick plain sort is stable.
        order = edges << bits | np.arange(len(edges))
        order.sort()
        members = members[order & (1 << bits) - 1]
    return Rows(np.ascontiguousarray(members), offsets_of(sizes), np.zeros(m, np.int64))


def _dimension(edges: Rows, n: int) -> int:
    """The most distinct vertices in one edge."""
    keys = (np.arange(len(edges)) * n).repeat(edges.sizes)
    keys += edges.values
    keys.sort(kind="stable")  # Quick on keys that are nearly in order.
    repeats = np.bincount(keys[1:][keys[1:] == keys[:-1]] // n, minlength=len(edges))
    return int((edges.sizes - repeats).max())
