"""DIMACS graphs."""

import re

import numpy as np

from hypermis.formats.account import doubt_error
from hypermis.formats.format import Format, Holds, Request
from hypermis.formats.header import Header
from hypermis.formats.known.pace import Graph
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.integers import scan_integers, without_comments
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, quoted
from hypermis.formats.weights import WeightList, Weights


class Dimacs(Graph):
    """`p edge|col n m`, then `e u v` on each of m lines.

    `n 3 7` gives vertex 3 a weight other than 1. Solvers for weighted vertex cover write `v 3 7`,
    but after a `d` line that is a point in space.
    """

    words = ("edge", "edges", "col")
    row_prefix = "e "

    def __init__(self, header: Header) -> None:
        super().__init__(header)
        self._weights: dict[int, str] = {}
        self._weight_marks = "nv"

    @classmethod
    def read(cls, source: Source, request: Request) -> EdgeStream:
        stream = super().read(source, request)
        if source.suffix == ".clq":
            stream.notes.append("the graph is read as it is: its independent sets, not its cliques")
        return stream

    def scan(self, block: Block) -> Rows | None:
        kept = without_comments(block, self.comment)
        bare = ("\n" + kept.text).replace("\ne ", "\n")[1:]
        rows = scan_integers(kept.with_text(bare), leading_zeros=True)
        if rows is None or len(kept.text) - len(bare) != 2 * len(rows):
            return None
        return rows if rows.sizes.all() else None

    def numbers_in(self, text: str, line: int) -> str | None:
        if re.match(r"e[ \t]+[^ \t]", text):
            return text[1:]
        if text and not re.match(r"c|[ndvx][ \t]", text):
            raise self.fault(f"expected `e VERTEX VERTEX`, but found {quoted(text)}", line)
        if text.startswith("d"):
            self._weight_marks = "n"
        elif text and text[0] in self._weight_marks:
            self._take_weight(text, line)
        return None

    def _take_weight(self, text: str, line: int) -> None:
        """A faulty weight does not change the graph, so it only leaves it without weights."""
        self.weight_list = self.weight_list or WeightList()
        fields = text.split()
        is_vertex = len(fields) == 3 and fields[1].isdecimal() and len(fields[1]) < 19
        if not is_vertex or not 1 <= int(fields[1]) <= self.n:
            self.weight_list.fault = f"line {line} is not `{fields[0]} VERTEX WEIGHT`"
        elif self._weights.setdefault(int(fields[1]) - 1, fields[2]) != fields[2]:
            self.weight_list.fault = f"line {line} gives a vertex a second weight"

    def weights(self) -> Weights | None:
        if self.weight_list:
            numbers, texts = np.ones(self.n, np.int64), list(self._weights.values())
            numbers[list(self._weights)] = [
                int(text) if text.isdecimal() and len(text) < 19 else -1 - index
                for index, text in enumerate(texts)
            ]
            self.weight_list.extend(numbers, texts)
        return super().weights()

    def finish(self) -> None:
        if self.m == 2 * self.rows_read > 0:
            cause = (
                f"the header promises {self.m} edges, but the file ends after {self.rows_read}: "
                "either it is cut off, or the header counts each edge twice"
            )
            options = [{"format": "dimacs-doubled"}]
            raise doubt_error(cause, self.header.file, self.header.line, options)
        super().finish()


class Doubled(Dimacs):
    """The header counts each edge at both its ends, as in the published DSJC graphs."""

    def read_header(self, header: Header) -> tuple[int, int]:
        n, twice = super().read_header(header)
        if twice % 2:
            raise header.refused("`p edge VERTICES TWICE_THE_EDGES`")
        return n, twice // 2

    def finish(self) -> None:
        self.require(self.rows_read, self.m, "edges, each counted twice")


FORMATS = (
    Format(
        "dimacs",
        Dimacs.read,
        Dimacs.write,
        Holds(only_graphs=True),
        Dimacs.signature(),
        (".col", ".clq", ".mis", ".dimacs"),
    ),
    Format("dimacs-doubled", Doubled.read),
)
