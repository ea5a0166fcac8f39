"""AdjacencyGraph and AdjacencyHypergraph, of PBBS, Ligra and Hygra. Vertices count from 0."""

import os
import re
from collections.abc import Iterator

import numpy as np

from hypermis.formats.format import WEIGHTS_IGNORED, Format, Holds, Names
from hypermis.formats.header import Body, Header
from hypermis.formats.stream import INCIDENCES, Consecutive
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.lines import column_of, neighbour_lists
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Incidence, Ints
from hypermis.support.mixing import splitmix64

_WORD = "(Weighted)?Adjacency(Graph|Hypergraph)"


class Lists(Body):
    """The format's name, n and the number of entries; then n offsets, and the entries.

    In a graph, the offsets divide the entries into the neighbours of each vertex. A hypergraph also
    states its number of edges and of entries before the offsets. It lists the edges of each vertex,
    and then the vertices of each edge. If the name starts with `Weighted`, the entries of each part
    are followed by their weights.
    """

    header_fields = 3
    repeats_matter = True

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`AdjacencyGraph` or `AdjacencyHypergraph`, and the counts,"
        word, *counts = header.fields()
        found = re.fullmatch(_WORD, word)
        if not found or len(counts) != 2:
            raise header.refused(expected)
        self.has_real_weights, self._is_graph = bool(found[1]), found[2] == "Graph"
        if self.has_real_weights:
            self.notes.append(WEIGHTS_IGNORED)
        n, entries = header.numbers(counts, expected)
        return n, entries

    def vertices(self) -> Consecutive:
        return Consecutive(self.n, 0)

    def take(self, rows: Rows) -> Rows:
        """Line breaks mean nothing: each number becomes a row."""
        return Rows(rows.values, np.arange(len(rows.values) + 1), rows.lines.repeat(rows.sizes))

    def finish(self) -> None:
        """Each part checks its own length."""

    def edges(self, blocks: Iterator[Block], fast: bool) -> Iterator[Rows]:
        self._numbers, self._waiting = super().edges(blocks, fast), Rows.of([])
        if self._is_graph:
            offsets = self._offsets(self.n)
            for vertex, neighbours in self._entries(offsets, "vertex", self.n):
                yield Rows.of_pairs(vertex, neighbours.values, neighbours.lines)
        else:
            yield from self._hyperedges()
        for rest in (self._waiting, *filter(len, self._numbers)):
            self.refuse_surplus(rest, f"{self.m} entries")

    def _hyperedges(self) -> Iterator[Rows]:
        """The edges, from the second part of the file.

        Both parts must list the same incidences. To check that without storing them, the sums of
        their hashes are compared, under a new random key.
        """
        m, entries = self._whole(2, "counts").tolist()
        if m < 0 or entries != self.m:
            raise self.fault("the two counts of incidences differ", self.header.line)
        key, balance = int.from_bytes(os.urandom(8)), 0

        def total(vertex: Ints, edge: Ints) -> int:
            return int(splitmix64(key, edge * self.n + vertex).sum())

        for vertex, edges in self._entries(self._offsets(self.n), "edge", m):
            balance += total(vertex, edges.values)
        offsets, done, held = self._offsets(m), 0, np.zeros(0, np.int64)
        for edge, vertices in self._entries(offsets, "vertex", self.n):
            balance -= total(vertices.values, edge)
            held = np.concatenate([held, vertices.values])
            bounds = offsets[done : offsets.searchsorted(offsets[done] + len(held), side="right")]
            bounds = bounds - bounds[0]
            yield Rows(held[: bounds[-1]], bounds, np.zeros(len(bounds) - 1, np.int64))
            done, held = done + len(bounds) - 1, held[bounds[-1] :]
        yield Rows(held, offsets[done:] - offsets[done], np.zeros(m - done, np.int64))
        if balance % 2**64:
            raise self.fault("the lists of the vertices and those of the edges disagree", None)

    def _offsets(self, count: int) -> Ints:
        INCIDENCES.check(count, file=self.header.file)
        offsets = np.append(self._whole(count, "offsets"), min(self.m, 1 << 62))
        if offsets[0] or (offsets[1:] < offsets[:-1]).any():
            raise self.fault(f"the offsets must start at 0 and rise to at most {self.m}", None)
        return offsets

    def _entries(self, offsets: Ints, what: str, count: int) -> Iterator[tuple[Ints, Rows]]:
        """The entries of the lists, a block at a time, and whose list each is in."""
        start = 0
        for part in self._next(self.m, "entries"):
            end = start + len(part)
            first, last = offsets.searchsorted([start, end - 1], side="right")
            sizes = np.diff(offsets[first - 1 : last + 1].clip(start, end))
            yield np.arange(first - 1, last).repeat(sizes), self.positions(part, what, count - 1, 0)
            start = end
        for _ in self._next(self.m * self.has_real_weights, "weights"):
            pass

    def _whole(self, count: int, what: str) -> Ints:
        parts = (part.values for part in self._next(count, what))
        return np.concatenate([np.zeros(0, np.int64), *parts])

    def _next(self, count: int, what: str) -> Iterator[Rows]:
        """The next `count` numbers."""
        found = 0
        while found < count:
            if not len(self._waiting):
                self._waiting = next(filter(len, self._numbers), self._waiting)
            part, self._waiting = self._waiting.split(count - found)
            if not len(part):
                self.require(found, count, what)
            found += len(part)
            yield part


def _write_hypergraph(edges: Incidence, names: Names) -> Iterator[str]:
    entries = len(edges.members)
    yield f"AdjacencyHypergraph\n{edges.n}\n{entries}\n{edges.m}\n{entries}\n"
    for lists in (edges.transposed, edges):
        yield from column_of(np.concatenate([lists.offsets[:-1], lists.members]))


def _write_graph(pairs: Incidence, names: Names) -> Iterator[str]:
    lists = neighbour_lists(pairs)
    yield f"AdjacencyGraph\n{pairs.n}\n{len(lists.members)}\n"
    yield from column_of(np.concatenate([lists.offsets[:-1], lists.members]))


FORMATS = (
    Format(
        "adjacency",
        Lists.read,
        _write_hypergraph,
        Holds(first=0, empty_edges=True),
        signature=rf"\s*+(?:[%#].*+\s*+)*+{_WORD}\s+[0-9]",
    ),
    Format("adjacency-graph", Lists.read, _write_graph, Holds(first=0, only_graphs=True)),
)
