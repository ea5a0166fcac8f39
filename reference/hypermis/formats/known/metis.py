"""METIS graphs."""

import os
from collections.abc import Iterator

import numpy as np

from hypermis.formats.format import EDGE_WEIGHTS_IGNORED, Format, Holds, Names
from hypermis.formats.header import Body, Header
from hypermis.formats.text.lines import lines_of, neighbour_lists
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Incidence
from hypermis.support.mixing import splitmix64


class AdjacencyLists(Body):
    """`n m [fmt [weights]]`, then the neighbours of a vertex on each of n lines, blank ones too."""

    comment = "%"
    repeats_matter = True

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`VERTICES EDGES [FMT [WEIGHTS]]` of METIS"
        numbers = header.numbers(header.fields(), expected)
        if not 2 <= len(numbers) <= 4:
            raise header.refused(expected)
        n, m, fmt, weights = [*numbers, 0, 0][:4]
        if fmt not in (0, 1, 10, 11, 100, 101, 110, 111) or (weights and fmt % 100 < 10):
            raise header.refused(expected)
        self._leading = fmt // 100 + fmt // 10 % 10 * max(weights, 1)
        self._edge_weights = fmt % 10
        self._entries = 0
        self.has_real_weights = fmt > 0
        self._has_one_weight = fmt % 100 >= 10 and weights <= 1
        if self._edge_weights:
            self.notes.append(EDGE_WEIGHTS_IGNORED)
        if fmt >= 100:
            self.notes.append("vertex sizes are ignored")
        if weights > 1:
            self.notes.append(f"vertex weights are ignored, since each vertex has {weights}")
        return n, m

    def take(self, rows: Rows) -> Rows:
        rows, surplus = rows.split(self.n - self.rows_read)
        self.refuse(rows, rows.sizes < self._leading, "the weight of this vertex is missing")
        if self._has_one_weight:
            self.add_weights(rows.values[rows.offsets[:-1] + self._leading - 1])
        rows = rows.without_first(self._leading)
        if self._edge_weights:
            self.refuse(rows, rows.sizes % 2 == 1, "a neighbour lacks the weight of its edge")
            rows = Rows(rows.values[::2], rows.offsets // 2, rows.lines)
        rows = self.positions(rows)
        self.check_lists(rows)
        self.refuse_surplus(surplus, f"{self.n} vertices")
        vertex = (self.rows_read + np.arange(len(rows))).repeat(rows.sizes)
        self.rows_read += len(rows)
        self._entries += len(rows.values)
        up = vertex < rows.values
        return Rows.of_pairs(vertex[up], rows.values[up], rows.lines.repeat(rows.sizes)[up])

    def check_lists(self, rows: Rows) -> None:
        """Further checks on the next lists, for a subclass to add."""

    def finish(self) -> None:
        self.require(self.rows_read, self.n, "vertices (one without neighbours needs a blank line)")
        if self._entries != 2 * self.m:
            cause = f"the header promises {self.m} edges, but the file has {self._entries // 2}"
            raise self.fault(cause, self.header.line)


class Metis(AdjacencyLists):
    """Adjacency lists of a simple graph: no loops, no parallel edges, each edge at both ends.

    To check the last without storing the edges, each vertex keeps one number. It is the sum of the
    hashes of the earlier vertices that list it, minus those of the earlier vertices that it lists,
    and must end as 0. Each reading has a new random key, so no file can be built to cheat this.
    """

    def __init__(self, header: Header) -> None:
        super().__init__(header)
        self._key = int.from_bytes(os.urandom(8))
        self._balance = np.zeros(0, np.uint64)

    def check_lists(self, rows: Rows) -> None:
        own = self.rows_read + np.arange(len(rows))
        vertex, neighbour = own.repeat(rows.sizes), rows.values
        pairs = np.sort((vertex - self.rows_read) * self.n + neighbour, kind="stable")
        for faulty, cause in (
            (vertex == neighbour, "this vertex lists itself, but METIS allows no loop"),
            (pairs[1:] == pairs[:-1], "a neighbour is repeated, but METIS allows no parallel edge"),
        ):
            if faulty.any():
                raise self.fault(cause, rows.line_of_value(int(faulty.argmax())))
        # Grown with the ids that occur, since the header may lie.
        needed = max(self.rows_read + len(rows), int(neighbour.max(initial=0)) + 1)
        if needed > len(self._balance):
            self._balance = np.pad(self._balance, (0, min(2 * needed, self.n) - len(self._balance)))
        hashes = splitmix64(self._key, np.minimum(vertex, neighbour))
        signed = np.where(vertex < neighbour, hashes, -hashes)
        np.add.at(self._balance, np.maximum(vertex, neighbour), signed)
        cause = "an edge between this vertex and an earlier one is listed at only one of its ends"
        self.refuse(rows, self._balance[own] != 0, cause)


def _write(pairs: Incidence, names: Names) -> Iterator[str]:
    yield f"{pairs.n} {pairs.m}\n"
    yield from lines_of(neighbour_lists(pairs), names)


FORMATS = (
    Format(
        "metis",
        Metis.read,
        _write,
        Holds(only_graphs=True, loops=False, repeats=False),
        extensions=(".graph", ".metis"),
        lookalike=AdjacencyLists.after,
    ),
)
