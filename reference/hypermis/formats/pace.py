"""The formats that open with `p WORD n m`: those of the PACE challenges, and DIMACS graphs."""

import re
from typing import ClassVar

import numpy as np

from hypermis.formats.counted import WEIGHTS_IGNORED, Body, Header
from hypermis.formats.text.integers import Lines, scan_integers, without_comments
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Block, quoted
from hypermis.hypergraph.incidence import Bools
from hypermis.support.limits import Limit

UNORDERED_EDGES = Limit(
    "HYPERMIS_MAX_UNORDERED_EDGES", 100_000_000, "the number of edges, whose ids are out of order,"
)


class HittingSet(Body):
    """`p hs n m`, then an edge on each of m lines."""

    comment = "c"
    words: ClassVar[tuple[str, ...]] = ("hs",)

    def read_header(self, header: Header) -> tuple[int, int]:
        fields = header.fields()
        expected = f"`p {'|'.join(self.words)} VERTICES EDGES`"
        if len(fields) != 4 or fields[0] != "p" or fields[1] not in self.words:
            raise header.refused(expected)
        n, m = header.numbers(fields[2:], expected)
        return n, m

    def take(self, rows: Rows) -> Rows:
        rows, surplus = rows.without_blanks().split(self.m - self.rows_read)
        edges = self.positions(self.vertex_ids(rows))
        self.refuse_surplus(surplus, f"{self.m} edges")
        self.rows_read += len(rows)
        return edges

    def vertex_ids(self, rows: Rows) -> Rows:
        return rows

    def finish(self) -> None:
        self.require(self.rows_read, self.m, "edges")


class Decomposition(HittingSet):
    """`p htd n m`: each line opens with the id of its edge, and the ids are 1..m in any order."""

    words = ("htd",)
    _seen: Bools | None = None

    def vertex_ids(self, rows: Rows) -> Rows:
        firsts = Rows(rows.values[rows.offsets[:-1]], np.arange(len(rows) + 1), rows.lines)
        ids = self.positions(firsts, "edge id", self.m).values
        # While the ids count up, there is nothing to remember.
        if self._seen is None and (ids != self.rows_read + np.arange(len(ids))).any():
            UNORDERED_EDGES.check(self.m, file=self.header.file, line=self.header.line)
            self._seen = np.zeros(self.m, np.bool_)
            self._seen[: self.rows_read] = True
        if self._seen is not None:
            repeated = np.ones(len(ids), np.bool_)
            repeated[np.unique(ids, return_index=True)[1]] = False
            self.refuse(rows, repeated | self._seen[ids], "this edge id is repeated")
            self._seen[ids] = True
        return rows.without_first(1)


class Graph(HittingSet):
    """`p ds|td|tw n m`, then two vertices on each of m lines."""

    words: ClassVar[tuple[str, ...]] = ("ds", "td", "tw")

    def vertex_ids(self, rows: Rows) -> Rows:
        self.refuse(rows, rows.sizes != 2, "an edge of a graph must list exactly two vertices")
        return rows


class Dimacs(Graph):
    """`p edge|col n m`, then `e u v` on each of m lines."""

    words = ("edge", "edges", "col")

    def scan(self, block: Block) -> Rows | None:
        text, line = without_comments(block, self.comment)
        bare = ("\n" + text).replace("\ne ", "\n")[1:]
        rows = scan_integers(Lines(bare, line), leading_zeros=True)
        if rows is None or len(text) - len(bare) != 2 * len(rows):
            return None
        return rows if rows.sizes.all() else None

    def numbers_in(self, text: str, line: int) -> str | None:
        if re.match(r"e[ \t]+[^ \t]", text):
            return text[1:]
        if text and not re.match(r"c|[ndvx][ \t]", text):
            raise self.fault(f"expected `e VERTEX VERTEX`, but found {quoted(text)}", line)
        if text.startswith("n") and WEIGHTS_IGNORED not in self.notes:
            self.notes.append(WEIGHTS_IGNORED)
        return None
