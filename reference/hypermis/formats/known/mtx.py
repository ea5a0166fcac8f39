"""Matrix Market. The edges are the nonzero entries, or else the rows or the columns."""

import re
from collections.abc import Iterator
from functools import partial
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from hypermis.errors import InputError
from hypermis.formats.account import doubt_error
from hypermis.formats.format import Format, Holds, Names, Request
from hypermis.formats.header import Body, Header
from hypermis.formats.known.mtx_sums import Summands, Sums
from hypermis.formats.stream import INCIDENCES, VERTICES, EdgeStream, gathered_pairs, grouped
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.integers import without_comments
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, quoted
from hypermis.formats.text.vertices import Numbered
from hypermis.hypergraph.incidence import Incidence, Ints

_SIGNATURE = r"(?i)\s*+%+ ?MatrixMarket\b"
_BANNER = (
    rf"{_SIGNATURE} +matrix +(coordinate|array) +"
    r"(pattern|(?:unsigned-)?integer|real|double|complex)"
    r" +(general|symmetric|skew-symmetric|hermitian)\b"
)
_VALUES = {"pattern": 0, "complex": 2}


class Entries(Body):
    """`rows columns entries`, then `i j [value]` on each line. `take` gives the nonzero (i, j)."""

    comment = "%"
    repeats_matter = True
    has_real_weights = True
    symmetry = "general"
    values: int | None = None
    """How many numbers make a value. Without a banner, the first entry shows it."""
    sums: Sums | None = None
    _reals: NDArray[np.float64] | None = None
    """The values of the block, if `scan` has read them as real numbers."""

    @classmethod
    def after(cls, first_line: str) -> Self:
        """Recognise a file without a banner. Unless it is square, it may be an edge list."""
        entries = super().after(first_line)
        if entries.height != entries.n:
            raise InputError("not square")
        return entries

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`ROWS COLUMNS ENTRIES` of Matrix Market"
        if len(header.fields()) != 3:
            raise header.refused(expected)
        self.height, n, m = header.numbers(header.fields(), expected)
        return n, m

    def scan(self, block: Block) -> Rows | None:
        rows = None if "." in block.text and "%" not in block.text else super().scan(block)
        return self._scan_reals(block, 2) if rows is None else rows

    def _scan_reals(self, block: Block, indices: int) -> Rows | None:
        kept = without_comments(block, self.comment)
        text = kept.text
        if not self.values or not text.strip() or not text.isascii():
            return None
        if kept.encoded.translate(None, b"0123456789-+.eE \t\n"):
            return None
        columns = np.dtype([("index", np.int64, (indices,)), ("value", float, (self.values,))])
        lines = text.split("\n")[:-1]
        try:
            table = np.loadtxt(lines, columns, comments=None, ndmin=1)
        except ValueError:
            return None
        if len(table) < len(lines) or (table["index"] < 1).any():
            return None
        self._reals = np.ascontiguousarray(table["value"])
        numbers = np.column_stack([table["index"], self._reals != 0])
        steps = np.arange(len(lines) + 1)
        return Rows(numbers.ravel(), steps * numbers.shape[1], kept.line + steps[:-1])

    def take(self, rows: Rows) -> Rows:
        rows, surplus = rows.without_blanks().split(self.m - self.rows_read)
        i, j, values = self._entries(rows) if len(rows) else [rows.values] * 3
        steps = np.arange(len(rows) + 1)
        i = self.positions(Rows(i, steps, rows.lines), "row", self.height).values
        j = self.positions(Rows(j, steps, rows.lines), "column").values
        self.refuse_surplus(surplus, f"{self.m} entries")
        self.rows_read += len(rows)
        self.add_up(i, j, values)
        entries = Rows.of_pairs(i, j, rows.lines)
        return entries if values.all() else entries.only(np.count_nonzero(values, axis=1) > 0)

    def add_up(self, i: Ints, j: Ints, values: Ints) -> None:
        reals, self._reals = self._reals, None
        if self.sums and values.size:
            if reals is None:
                reals = values.astype(float)
                if self.odd_numbers:
                    reals[values < 0] = np.array(self.odd_numbers, float)[-1 - values[values < 0]]
            self.sums.add(i, j, reals)

    def _entries(self, rows: Rows) -> list[Ints]:
        if self.values is None or (self.values == 0 and not self.rows_read):
            # Network Repository has weights in some files whose banner says `pattern`.
            self.values = max(0, int(rows.sizes[0]) - 2)
        cause = f"expected a row, a column and {self.values or 'no'} more"
        self.refuse(rows, rows.sizes != 2 + self.values, cause)
        table = rows.values.reshape(len(rows), -1)
        return [table[:, 0], table[:, 1], table[:, 2:]]

    def finish(self) -> None:
        self.require(self.rows_read, self.m, "entries")
        if self.sums and (place := self.sums.cancelled()):
            cause = (
                f"the entries at row {place[0]}, column {place[1]} add up to zero, so they may or "
                "may not be an edge; in SciPy, call sum_duplicates() before writing the matrix"
            )
            raise self.fault(cause, None)


class Dense(Entries):
    """`rows columns`, then the values column by column; of a symmetric matrix, the lower part."""

    def read_header(self, header: Header) -> tuple[int, int]:
        expected = "`ROWS COLUMNS` of a dense matrix"
        if len(header.fields()) != 2:
            raise header.refused(expected)
        self.height, n = header.numbers(header.fields(), expected)
        return n, 0

    def edges(self, blocks: Iterator[Block], fast: bool) -> Iterator[Rows]:
        VERTICES.check(self.height, file=self.header.file, line=self.header.line)
        self.m = self._values_before(self.n)
        return super().edges(blocks, fast)

    def _values_before(self, column: Any) -> Any:
        """How many values the columns before this one, or before each of these, have together."""
        if self.symmetry == "general":
            return column * self.height
        first = self.height - (self.symmetry == "skew-symmetric")
        return column * first - column * (column - 1) // 2

    def scan(self, block: Block) -> Rows | None:
        return self._scan_reals(block, 0)

    def _entries(self, rows: Rows) -> list[Ints]:
        self.refuse(rows, rows.sizes != self.values, "expected one value on each line")
        index = self.rows_read + np.arange(len(rows))
        # No more columns are begun than values are read, whatever the header says.
        starts = self._values_before(np.arange(min(self.n, self.rows_read + len(rows)) + 1))
        column = starts.searchsorted(index, side="right")
        row = self.height + 1 - (starts[column] - index)
        return [row, column, rows.values.reshape(len(rows), -1)]


def _opened(source: Source) -> tuple[Entries, Iterator[Block]]:
    banner = re.match(_BANNER, source.head[:1000].replace("\t", " "))
    if banner is None and re.match(_SIGNATURE, source.head):
        shown = quoted(source.head.lstrip().partition("\n")[0], 70)
        cause = "expected `%%MatrixMarket matrix coordinate|array FIELD SYMMETRY`"
        raise InputError(f"{cause}, but found {shown}", source.name, 1)
    layout, field, symmetry = map(str.lower, banner.groups() if banner else ("", "", "general"))
    matrix, blocks = (Dense if layout == "array" else Entries).opened(source)
    matrix.values, matrix.symmetry = _VALUES.get(field, 1) if banner else None, symmetry
    if layout != "array":  # An array has each place once, so nothing can cancel.
        earlier = partial(_read_earlier, source) if source.is_file() else None
        matrix.sums = Sums(matrix.n, symmetry, earlier)
    if symmetry != "general" and matrix.height != matrix.n:
        raise matrix.fault(f"a {symmetry} matrix must be square", matrix.header.line)
    if matrix.values:
        matrix.notes.append("values are ignored, except that a zero is no entry")
    return matrix, blocks


def _read_earlier(source: Source, count: int) -> list[Summands]:
    """The first blocks of entries again, up to the one that has entry number `count`."""
    with source.again() as copy:
        matrix, blocks = _opened(copy)
        matrix.sums = sums = Sums(matrix.n, matrix.symmetry, None)
        for _ in matrix.edges(blocks, fast=True):
            if matrix.rows_read >= count:
                break
    return sums.kept


def _read_graph(source: Source, request: Request) -> EdgeStream:
    matrix, blocks = _opened(source)
    is_square = matrix.height == matrix.n
    if not is_square or (matrix.symmetry == "general" and not request.named):
        cause = (
            f"this Matrix Market file is not {'marked as symmetric' if is_square else 'square'}, "
            f"so its edges may be {'its entries, ' if is_square else ''}its rows or its columns"
        )
        options = [{"format": name} for name in ("mtx", "mtx-rows", "mtx-columns")]
        raise doubt_error(cause, source.name, matrix.header.line, options)
    edges = matrix.edges(blocks, request.fast)
    if not request.ignore_loops and not request.neighbourhoods:
        edges = _noting_the_diagonal(edges, matrix)
    return EdgeStream(source.name, "mtx", matrix.vertices(), edges, matrix.notes)


def _noting_the_diagonal(blocks: Iterator[Rows], matrix: Entries) -> Iterator[Rows]:
    count = 0
    for entries in blocks:
        count += int(np.count_nonzero(entries.values[::2] == entries.values[1::2]))
        yield entries
    if count:
        matrix.notes.append(
            f"the diagonal has {count} of its {matrix.n} entries; each is a loop, which keeps its "
            "vertex out of every independent set; --ignore-loops drops them, as graph codes do"
        )


def _read_lines(source: Source, request: Request) -> EdgeStream:
    """Entries come in any order, so the file is held in memory."""
    matrix, blocks = _opened(source)
    by_rows = request.format == "mtx-rows"
    m, n = (matrix.height, matrix.n) if by_rows else (matrix.n, matrix.height)
    VERTICES.check(n, file=source.name, line=matrix.header.line)
    INCIDENCES.check(m, file=source.name, line=matrix.header.line)
    entries = gathered_pairs(matrix.edges(blocks, request.fast), source.name)
    if matrix.symmetry != "general":
        entries = np.concatenate([entries, entries[:, ::-1]])
    edge, vertex = entries.T if by_rows else entries.T[::-1]
    rows = grouped(edge, vertex, m)
    return EdgeStream(source.name, request.format, Numbered(n), iter([rows]), matrix.notes)


def _write(pairs: Incidence, names: Names) -> Iterator[str]:
    yield f"%%MatrixMarket matrix coordinate pattern symmetric\n{pairs.n} {pairs.n} {pairs.m}\n"
    lower = np.sort(pairs.members.reshape(-1, 2))[:, ::-1].ravel()
    yield from lines_of(Incidence(pairs.n, pairs.offsets, lower), names)


FORMATS = (
    Format(
        "mtx",
        _read_graph,
        _write,
        Holds(only_graphs=True, repeats=False),
        _SIGNATURE,
        (".mtx", ".mm"),
        Entries.after,
    ),
    Format("mtx-rows", _read_lines),
    Format("mtx-columns", _read_lines),
)
