"""`n m`, then an edge on each of m lines, as in the Steiner triple benchmarks."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from hypermis.formats.format import Format, Names, Request
from hypermis.formats.header import Body, Header
from hypermis.formats.stream import Consecutive, EdgeStream
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source
from hypermis.formats.text.vertices import LabelIndex
from hypermis.hypergraph.incidence import Incidence

_MOST_AHEAD = 1 << 20


class Counted(Body):
    """The vertices are 1..n, or 0..n-1 if a 0 occurs. `take` leaves the ids as they are."""

    may_split_header = True
    first: int | None = None
    """The first vertex, once a 0 or an n has shown it."""

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`VERTICES EDGES`"
        if len(header.fields()) != 2:
            raise header.refused(expected)
        n, m = header.numbers(header.fields(), expected)
        return n, m

    def take(self, rows: Rows) -> Rows:
        rows, surplus = rows.without_blanks().split(self.m - self.rows_read)
        rows = self.chosen_columns(rows)
        if self.first is None:
            telling = rows.values[(rows.values == 0) | (rows.values == self.n)]
            self.first = min(int(telling[0]), 1) if len(telling) else None
        first = 1 if self.first is None else self.first
        self.positions(rows, last=first + self.n - 1, first=first)
        self.refuse_surplus(surplus, f"{self.m} edges")
        self.rows_read += len(rows)
        return rows

    def finish(self) -> None:
        self.require(self.rows_read, self.m, "edges")
        if self.first is None:
            self.first = 1
        if self.first == 0:
            self.notes.append(f"the vertices count from 0, so they are 0..{self.n - 1}")


def _read(source: Source, request: Request) -> EdgeStream:
    """Reads ahead to learn whether the vertices count from 0 or 1.

    If that takes too long, the edges are streamed and the question is settled at the end.
    """
    body, text = Counted.opened(source, request.columns)
    if request.vertices:
        body.first = request.vertices.start
    blocks, ahead, held = body.edges(text, request.fast), [], 0
    for rows in blocks:
        ahead.append(rows)
        held += len(rows.values)
        if body.first is not None or held > _MOST_AHEAD + 2 * body.n:
            break
    blocks = chain(ahead, blocks)
    if (first := body.first) is None:
        index = LabelIndex(np.arange(1, body.n))
        edges = _with_open_start(blocks, body, index)
        return EdgeStream(source.name, "nm", index, edges, body.notes, declared=False)
    edges = (rows.with_values(rows.values - first) for rows in blocks)
    return EdgeStream(source.name, "nm", Consecutive(body.n, first), edges, body.notes)


def _with_open_start(blocks: Iterator[Rows], body: Counted, index: LabelIndex) -> Iterator[Rows]:
    """The vertices 1..n-1 are there in any case. The last to be added is 0 or n."""
    for rows in blocks:
        yield rows.with_values(index.add(rows.values))
    index.add(np.array([body.n if body.first else 0]))


def _write(edges: Incidence, names: Names) -> Iterator[str]:
    yield f"{edges.n} {edges.m}\n"
    yield from lines_of(edges, names)


FORMATS = (
    Format("nm", _read, _write, extensions=(".nm",), lookalike=Counted.after, has_columns=True),
)
