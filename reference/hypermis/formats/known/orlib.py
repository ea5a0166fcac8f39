"""OR-Library set cover. Columns are vertices and rows are edges, so a cover is a hitting set."""

from collections.abc import Iterator
from typing import ClassVar

import numpy as np

from hypermis.formats.format import Format, Holds, Names, Request
from hypermis.formats.header import Body, Header
from hypermis.formats.stream import INCIDENCES, EdgeStream, gathered, grouped
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source
from hypermis.hypergraph.incidence import Incidence, Ints, offsets_of

_PER_LINE = 12


class ByRows(Body):
    """`m n`, n costs, then for each row its length and its columns. Line breaks mean nothing."""

    header_fields: ClassVar[int | None] = 2
    repeats_matter = True
    has_real_weights = True
    lists, members, before_length = "rows", "column", 0

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`ROWS COLUMNS` of OR-Library"
        if len(header.fields()) != 2:
            raise header.refused(expected)
        m, n = header.numbers(header.fields(), expected)
        self.notes.append("costs are ignored")
        self._costs_left, self._count, self._last = self._layout(n, m)
        self._unfinished = np.zeros((2, 0), np.int64)  # Numbers, and the line of each.
        return n, m

    def _layout(self, n: int, m: int) -> tuple[int, int, int]:
        """The number of costs on top, the number of lists, and the last id in a list."""
        return n, m, n

    def take(self, rows: Rows) -> Rows:
        costs = min(self._costs_left, len(rows.values))
        self._costs_left -= costs
        numbers = np.append(self._unfinished[0], rows.values[costs:])
        lines = np.append(self._unfinished[1], rows.lines.repeat(rows.sizes)[costs:])
        skip = self.before_length
        starts, start = _list_starts(numbers[skip:], skip, self._count - self.rows_read)
        self._unfinished = np.stack([numbers[start:], lines[start:]])
        self.rows_read += len(starts)
        offsets = np.append(starts, start)
        found = Rows(numbers[:start], offsets, lines[offsets[:-1]]).without_first(skip + 1)
        found = self.positions(found, self.members, self._last)
        if start < len(numbers) and self.rows_read == self._count:
            cause = f"the header promises {self._count} {self.lists}, but more numbers follow"
            raise self.fault(cause, int(lines[start]))
        if start + skip < len(numbers):
            line = int(lines[start + skip])
            if numbers[start + skip] < 0:
                raise self.fault("a length is not a whole number", line)
            INCIDENCES.check(int(numbers[start + skip]), file=self.header.file, line=line)
        begun = numbers[start + skip + 1 :]  # A false length must not make the whole file wait.
        rest = Rows(begun, np.array([0, len(begun)]), lines[start : start + 1])
        self.positions(rest, self.members, self._last)
        return found

    def finish(self) -> None:
        self.require(self.n - self._costs_left, self.n, "costs")
        self.require(self.rows_read, self._count, self.lists)


class ByColumns(ByRows):
    """`m n`, then for each column its cost, its length and its rows: the `rail` files."""

    lists, members, before_length = "columns", "row", 1

    def _layout(self, n: int, m: int) -> tuple[int, int, int]:
        return 0, n, m

    @classmethod
    def read(cls, source: Source, request: Request) -> EdgeStream:
        """No edge is whole before the last column, so the file is held in memory."""
        body, blocks = cls.opened(source)
        INCIDENCES.check(body.m, file=source.name, line=body.header.line)
        columns = gathered(body.edges(blocks, request.fast), source.name)
        edges = grouped(columns.values, np.arange(body.n).repeat(columns.sizes), body.m)
        return EdgeStream(source.name, request.format, body.vertices(), iter([edges]), body.notes)


def _list_starts(lengths: Ints, skip: int, most: int) -> tuple[Ints, int]:
    """Where the whole lists start, and the rest. A list at i would have the length `lengths[i]`."""
    following = np.arange(len(lengths) + skip + 1)  # It stays put where no whole list starts.
    places = following[: len(lengths)]
    places += (lengths + (skip + 1)) * ((lengths >= 0) & (lengths < len(lengths) - places))
    # Python walks eight lists at a stride, and NumPy fills in the steps between.
    eighth = following
    for _ in range(3):
        eighth = eighth.take(eighth)
    stride, walked, start = eighth.data, [0], 0
    while start != (start := stride[start]):
        walked.append(start)
    steps = [np.array(walked)]
    for _ in range(7):
        steps.append(following.take(steps[-1]))
    starts = np.column_stack(steps).ravel()
    count = min(most, int(starts.searchsorted(start)))
    return starts[:count], int(starts[count])


def _write(edges: Incidence, names: Names) -> Iterator[str]:
    """Every cost is 1."""
    yield f"{edges.m} {edges.n}\n"
    widths = np.diff(np.arange(0, edges.n, _PER_LINE), append=edges.n)
    yield from lines_of(Incidence(1, offsets_of(widths), np.zeros(edges.n, np.int64)), [1])
    yield from lines_of(edges, names, prefix="{size}\n")


FORMATS = (
    Format(
        "orlib",
        ByRows.read,
        _write,
        Holds(empty_edges=True),
        extensions=(".orlib",),
        lookalike=ByRows.after,
    ),
    Format("orlib-rail", ByColumns.read, lookalike=ByColumns.after),
)
