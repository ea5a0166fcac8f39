"""A hypergraph file as a stream of edges, validated as it is read."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import LabelIndex, Numbered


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
    block by the time it is yielded; `reading.final_order` puts them in order afterwards.

    The loop raises InputError at a fault, and some faults show only after the last block:
    conclude nothing before the loop has ended. Then `m` (edges as written), `dimension`, `n` and
    `notes` (what the user should be told of the reading) are final too.
    """

    name: str
    format: str
    vertices: Numbered | LabelIndex
    blocks: Iterator[Rows]
    notes: list[str]
    declared: bool = True
    m: int = 0
    dimension: int = 0

    @property
    def n(self) -> int:
        return len(self.vertices)

    def __iter__(self) -> Iterator[Rows]:
        for edges in filter(len, self.blocks):
            self.m += len(edges)
            if edges.sizes.max() > self.dimension:
                self.dimension = max(self.dimension, _dimension(edges, self.n))
            yield edges


def _dimension(edges: Rows, n: int) -> int:
    """The most distinct vertices in one edge."""
    keys = (np.arange(len(edges)) * n).repeat(edges.sizes)
    keys += edges.values
    keys.sort(kind="stable")  # Quick on keys that are nearly in order.
    repeats = np.bincount(keys[1:][keys[1:] == keys[:-1]] // n, minlength=len(edges))
    return int((edges.sizes - repeats).max())
