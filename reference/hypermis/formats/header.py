"""What the formats with a header share: lines of numbers, checked against its counts.

Both the fast parser and the plain one turn a block of text into `Rows`. All later steps are the
same for both.
"""

import re
from abc import ABC, abstractmethod
from array import array
from collections.abc import Iterator
from itertools import chain, islice
from typing import ClassVar, NamedTuple, Self

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.account import doubt_error
from hypermis.formats.choices import Columns
from hypermis.formats.format import Request
from hypermis.formats.stream import INCIDENCES, VERTICES, EdgeStream, gathered, grouped
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.integers import (
    MOST_DIGITS,
    scan_integers,
    without_comments,
    without_repeats,
)
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, first_line, quoted
from hypermis.formats.text.vertices import Numbered
from hypermis.formats.weights import WeightList, Weights
from hypermis.hypergraph.incidence import Bools, Ints

_FIELD = re.compile(r"[^ \t\n]+")
_REAL = r"[-+]?(?:(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?|(?i:inf(?:inity)?|nan))"


class Header(NamedTuple):
    """The first line that is neither blank nor a comment."""

    file: str
    line: int
    text: str

    def fields(self) -> list[str]:
        return _FIELD.findall(self.text[:200])

    def refused(self, expected: str) -> InputError:
        cause = f"expected the header {expected}, but found {quoted(self.text.strip())}"
        # The format may have been chosen by the extension alone, so suggest others.
        others = [] if self.text.lstrip().startswith("p") else ["nm", "edgelist"]
        return doubt_error(cause, self.file, self.line, [{"format": name} for name in others])

    def numbers(self, fields: list[str], expected: str) -> list[int]:
        if len(self.text.rstrip()) > 200 or not all(f.isascii() and f.isdigit() for f in fields):
            raise self.refused(expected)
        return [int(field) for field in fields]


class Body(ABC):
    """The lines after a header. `take` validates each block in turn, and `finish` the whole."""

    comment: ClassVar[str] = "%#"
    """The marks that open a comment line."""
    header_fields: ClassVar[int | None] = None
    """How many fields make the header, where line breaks mean nothing."""
    may_split_header: ClassVar[bool] = False
    """Whether each of two counts may have a line of its own."""
    repeats_matter: ClassVar[bool] = False
    """Whether the numbers of a line are more than a set."""
    has_real_weights = False
    """Whether a number may be negative, a fraction or huge. In `Rows`, -1 then stands for the
    first of the block's `odd_numbers`, -2 for the second, and so on."""
    columns: Columns | None = None

    @classmethod
    def read(cls, source: Source, request: Request) -> EdgeStream:
        body, blocks = cls.opened(source, request.columns)

        def edges() -> Iterator[Rows]:
            yield from body.edges(blocks, request.fast)
            stream.weights = body.weights()

        stream = EdgeStream(source.name, request.format, body.vertices(), edges(), body.notes)
        return stream

    @classmethod
    def after(cls, first_line: str) -> Self:
        return cls(Header("", 1, first_line))

    @classmethod
    def opened(cls, source: Source, columns: Columns | None = None) -> tuple[Self, Iterator[Block]]:
        """The body that the header announces, and the text after the header."""
        shorten = None if cls.repeats_matter or columns else without_repeats
        blocks = source.blocks(tuple(cls.comment), shorten)
        first, blocks = first_line(blocks, cls.comment)
        if first is None:
            raise InputError("the file is empty, or has only comments: no header", source.name)
        text, line = first.text, first.line
        if cls.may_split_header and len(text.split()) == 1:
            more, blocks = first_line(blocks, cls.comment)
            text += more.text if more else ""
        if count := cls.header_fields:
            while len(fields := list(islice(_FIELD.finditer(text), count))) < count:
                more, blocks = first_line(blocks, cls.comment)
                if more is None:
                    break
                text, line = text + more.text, more.line
            blocks = chain([Block(text[fields[-1].end() :], line)], blocks)
            text = " ".join(field[0] for field in fields)
        body = cls(Header(source.name, first.line, text))
        if columns:
            body.columns, body.has_real_weights = columns, True
        return body, blocks

    def __init__(self, header: Header) -> None:
        self.header = header
        self.notes: list[str] = []
        self.rows_read = 0
        self.odd_numbers: list[str] = []
        self.weight_list: WeightList | None = None
        self.n, self.m = self.read_header(header)
        VERTICES.check(self.n, file=header.file, line=header.line)

    @abstractmethod
    def read_header(self, header: Header) -> tuple[int, int]:
        """The numbers of vertices and edges."""

    @abstractmethod
    def take(self, rows: Rows) -> Rows:
        """The edges that these lines hold, as positions."""

    @abstractmethod
    def finish(self) -> None:
        """Refuse a body that falls short of the header."""

    def vertices(self) -> Numbered:
        return Numbered(self.n)

    def add_weights(self, numbers: Ints) -> None:
        """The weights of the next vertices."""
        if self.header.file:  # Not while a first row is only tested for being a header.
            self.weight_list = self.weight_list or WeightList()
            self.weight_list.extend(numbers, self.odd_numbers)

    def weights(self) -> Weights | None:
        """At the end: the weights of the vertices, if the file has them."""
        return self.weight_list.finished(self.notes) if self.weight_list else None

    def chosen_columns(self, rows: Rows) -> Rows:
        if not self.columns:
            return rows
        fewest = self.columns.fewest
        self.refuse(rows, rows.sizes < fewest, f"the chosen columns need {fewest} fields in a row")
        return self.columns.of_rows(rows)

    def transposed(self, lists: Iterator[Rows]) -> Rows:
        """From the edges of each vertex to the vertices of each edge. This holds the whole file."""
        INCIDENCES.check(self.m, file=self.header.file, line=self.header.line)
        whole = gathered(lists, self.header.file)
        return grouped(whole.values, np.arange(self.n).repeat(whole.sizes), self.m)

    def edges(self, blocks: Iterator[Block], fast: bool) -> Iterator[Rows]:
        for block in blocks:
            self.odd_numbers = []
            rows = self.scan(block) if fast else None
            yield self.take(self.parse(block) if rows is None else rows)
        self.finish()

    def scan(self, block: Block) -> Rows | None:
        return scan_integers(without_comments(block, self.comment), leading_zeros=True)

    def parse(self, block: Block) -> Rows:
        """The plain path: a row for each line that is not a comment."""
        values, offsets, lines = array("q"), array("q", [0]), array("q")
        for line, text in block.lines():
            numbers = self.numbers_in(text.lstrip(" \t"), line)
            if numbers is not None:
                values.extend(self._number(field[0], line) for field in _FIELD.finditer(numbers))
                offsets.append(len(values))
                lines.append(line)
        return Rows(*(np.asarray(part, np.int64) for part in (values, offsets, lines)))

    def numbers_in(self, text: str, line: int) -> str | None:
        """The part of a line that lists numbers, or None if the line does not count."""
        return None if text.startswith(tuple(self.comment)) else text

    def _number(self, field: str, line: int) -> int:
        is_whole = field.isascii() and field.isdigit()
        is_odd_weight = self.has_real_weights and (not is_whole or len(field) > MOST_DIGITS)
        if is_odd_weight and re.fullmatch(_REAL, field):
            self.odd_numbers.append(field)
            return -len(self.odd_numbers) if float(field) else 0
        if not is_whole:
            cause = "a second header" if field == "p" else f"{quoted(field)} is not a whole number"
            raise self.fault(cause, line)
        if len(field) > MOST_DIGITS:
            raise self.fault(f"{quoted(field)} is out of range: it has too many digits", line)
        return int(field)

    def fault(self, cause: str, line: int | None) -> InputError:
        return InputError(cause, self.header.file, line)

    def refuse(self, rows: Rows, faulty: Bools, cause: str) -> None:
        if faulty.any():
            raise self.fault(cause, rows.line(int(faulty.argmax())))

    def positions(
        self, rows: Rows, what: str = "vertex", last: int | None = None, first: int = 1
    ) -> Rows:
        """Ids, which must lie in first..last (by default 1..n), counted from 0."""
        last = self.n if last is None else last
        ids = rows.values
        if len(ids) and not first <= int(ids.min()) <= int(ids.max()) <= last:
            index = int(((ids < first) | (ids > last)).argmax())
            cause = f"{what} {ids[index]} is out of range: the header allows {first}..{last}"
            if ids[index] < 0:
                cause = f"the {what} is negative or not a whole number"
            raise self.fault(cause, rows.line_of_value(index))
        return rows.with_values(ids - first) if first else rows

    def refuse_surplus(self, rows: Rows, promised: str) -> None:
        self.refuse(rows, rows.sizes > 0, f"the header promises {promised}, but more lines follow")

    def require(self, found: int, promised: int, what: str) -> None:
        if found < promised:
            cause = f"the header promises {promised} {what}, but the file ends after {found}"
            raise self.fault(f"{cause}; is it cut off?", self.header.line)
