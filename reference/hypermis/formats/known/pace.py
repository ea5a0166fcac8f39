"""The formats of the PACE challenges, which open with `p WORD n m`."""

from collections.abc import Iterator
from typing import ClassVar

import numpy as np

from hypermis.formats.format import Format, Holds, Names, Request
from hypermis.formats.header import Body, Header
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source
from hypermis.hypergraph.incidence import Bools, Incidence
from hypermis.support.limits import Limit

UNORDERED_EDGES = Limit(
    "HYPERMIS_MAX_UNORDERED_EDGES", 100_000_000, "the number of edges, whose ids are out of order,"
)


class HittingSet(Body):
    """`p hs n m`, then an edge on each of m lines."""

    comment = "c"
    words: ClassVar[tuple[str, ...]] = ("hs",)
    row_prefix: ClassVar[str] = ""

    @classmethod
    def signature(cls) -> str:
        """A header that is late or malformed counts too: the reader then says what is wrong."""
        return rf"(?m)(?:.*+\n)*?[ \t]*+p[ \t]++(?:{'|'.join(cls.words)})(?![^ \t\n])"

    @classmethod
    def write(cls, edges: Incidence, names: Names) -> Iterator[str]:
        yield f"p {cls.words[0]} {edges.n} {edges.m}\n"
        yield from lines_of(edges, names, prefix=cls.row_prefix)

    def read_header(self, header: Header) -> tuple[int, int]:
        fields = header.fields()
        expected = f"`p {'|'.join(self.words)} VERTICES EDGES`"
        if len(fields) != 4 or fields[0] != "p" or fields[1] not in self.words:
            raise header.refused(expected)
        n, m = header.numbers(fields[2:], expected)
        return n, m

    def take(self, rows: Rows) -> Rows:
        rows, surplus = rows.without_blanks().split(self.m - self.rows_read)
        edges = self.positions(self.vertex_ids(self.chosen_columns(rows)))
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
    row_prefix = "{number} "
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

    words: ClassVar[tuple[str, ...]] = ("td", "ds", "tw")

    def vertex_ids(self, rows: Rows) -> Rows:
        self.refuse(rows, rows.sizes != 2, "an edge of a graph must list exactly two vertices")
        return rows


def _read_graph(source: Source, request: Request) -> EdgeStream:
    graph, blocks = Graph.opened(source, request.columns)
    if graph.header.fields()[1] == "ds" and not request.neighbourhoods:
        graph.notes.append(
            "the edges of this graph are read as they are; "
            "for its dominating sets, pass --neighbourhoods"
        )
    edges = graph.edges(blocks, request.fast)
    return EdgeStream(source.name, request.format, graph.vertices(), edges, graph.notes)


FORMATS = (
    Format(
        "hs",
        HittingSet.read,
        HittingSet.write,
        Holds(),
        HittingSet.signature(),
        (".hs",),
        has_columns=True,
    ),
    Format(
        "htd",
        Decomposition.read,
        Decomposition.write,
        signature=Decomposition.signature(),
        extensions=(".htd",),
    ),
    Format(
        "gr",
        _read_graph,
        Graph.write,
        Holds(only_graphs=True),
        Graph.signature(),
        (".gr",),
        has_columns=True,
    ),
)
