"""DIMACS graphs."""

import re

from hypermis.formats.format import WEIGHTS_IGNORED, Format, Holds, Request
from hypermis.formats.header import Header
from hypermis.formats.known.pace import Graph
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.integers import Lines, scan_integers, without_comments
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Block, Source, quoted


class Dimacs(Graph):
    """`p edge|col n m`, then `e u v` on each of m lines."""

    words = ("edge", "edges", "col")
    row_prefix = "e "

    @classmethod
    def read(cls, source: Source, request: Request) -> EdgeStream:
        stream = super().read(source, request)
        if source.suffix == ".clq":
            stream.notes.append("the graph is read as it is: its independent sets, not its cliques")
        return stream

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

    def finish(self) -> None:
        if self.m == 2 * self.rows_read > 0:
            cause = (
                f"the header promises {self.m} edges, but the file ends after {self.rows_read}: "
                "either it is cut off, or the header counts each edge twice; "
                "if the file is whole, pass --format dimacs-doubled"
            )
            raise self.fault(cause, self.header.line)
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
