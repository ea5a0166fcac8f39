"""OR-Library set cover. Columns are vertices and rows are edges, so a cover is a hitting set."""

from collections.abc import Iterator
from typing import ClassVar

import numpy as np

from hypermis.formats.format import Format, Holds, Names
from hypermis.formats.header import Body, Header
from hypermis.formats.stream import INCIDENCES
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Incidence, Ints, offsets_of

_PER_LINE = 12
_LONG_LIST = 1 << 18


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
        self._costs_left, self._count, self._last = self._layout(n, m)
        # The numbers of a list that has not ended, the line of each, and how many are missing.
        self._numbers: list[Ints] = []
        self._lines: list[Ints] = []
        self._missing = self._costs_taken = 0
        return n, m

    def _layout(self, n: int, m: int) -> tuple[int, int, int]:
        """The number of costs on top, the number of lists, and the last id in a list."""
        return n, m, n

    def take(self, rows: Rows) -> Rows:
        costs = min(self._costs_left, len(rows.values))
        self._costs_left -= costs
        if costs:
            self.add_weights(rows.values[:costs])
        self._numbers.append(rows.values[costs:])
        self._lines.append(rows.lines.repeat(rows.sizes)[costs:])
        self._missing -= len(self._numbers[-1])
        if self._missing > 0:  # A long list is joined only once, when it is whole.
            self.positions(rows, self.members, self._last)
            return rows.split(0)[0]
        numbers, lines = np.concatenate(self._numbers), np.concatenate(self._lines)
        skip = self.before_length
        starts, start = _list_starts(numbers[skip:], skip, self._count - self.rows_read)
        self._numbers, self._lines = [numbers[start:]], [lines[start:]]
        if skip:
            self._take_costs(numbers, starts, start)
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
            self._missing = int(numbers[start + skip]) - len(numbers[start + skip + 1 :])
        # Check the unfinished list now, so that a wrong length is noticed before the file ends.
        begun = numbers[start + skip + 1 :]
        rest = Rows(begun, np.array([0, len(begun)]), lines[start : start + 1])
        self.positions(rest, self.members, self._last)
        return found

    def _take_costs(self, numbers: Ints, starts: Ints, rest: int) -> None:
        """Each list opens with a cost, which is taken in the block that has it."""
        begun = np.append(starts, rest) if rest < len(numbers) else starts
        self.add_weights(numbers[begun[self._costs_taken - self.rows_read :]])
        self._costs_taken = self.rows_read + len(begun)

    def finish(self) -> None:
        self.require(self.n - self._costs_left, self.n, "costs")
        self.require(self.rows_read, self._count, self.lists)


class Unicost(ByRows):
    """The same without the costs."""

    def _layout(self, n: int, m: int) -> tuple[int, int, int]:
        return 0, m, n


class ByColumns(ByRows):
    """`m n`, then for each column its cost, its length and its rows: the `rail` files."""

    lists, members, before_length = "columns", "row", 1

    def _layout(self, n: int, m: int) -> tuple[int, int, int]:
        return 0, n, m

    def edges(self, blocks: Iterator[Block], fast: bool) -> Iterator[Rows]:
        yield self.transposed(super().edges(blocks, fast))


def _list_starts(lengths: Ints, skip: int, most: int) -> tuple[Ints, int]:
    """Where each complete list starts, up to `most` of them, and where the remainder starts.

    If a list started at index i, its length would be `lengths[i]`.
    """
    if len(lengths) and _LONG_LIST < lengths[0] < len(lengths) and most:
        first = int(lengths[0]) + skip + 1  # Jump over a long list.
        starts, rest = _list_starts(lengths[first:], skip, most - 1)
        return np.append(0, starts + first), rest + first
    # `following[i]` is where the next list starts, or i if no complete list starts at i.
    following = np.arange(len(lengths) + skip + 1)
    places = following[: len(lengths)]
    places += (lengths + (skip + 1)) * ((lengths >= 0) & (lengths < len(lengths) - places))
    # The Python loop jumps eight lists at a time, and NumPy fills in the starts between.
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
    Format("orlib-unicost", Unicost.read, lookalike=Unicost.after),
    Format("orlib-rail", ByColumns.read, lookalike=ByColumns.after),
)
