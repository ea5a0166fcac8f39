"""One edge per line, with no header: numbers or names, between blanks or as CSV."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import dialect
from hypermis.formats.counted import VERTICES
from hypermis.formats.doubts import Doubts
from hypermis.formats.rivals import Rivals
from hypermis.formats.rows import Rows
from hypermis.formats.scan import scan_integers, without_repeats
from hypermis.formats.source import Block, Source, first_line, quoted
from hypermis.formats.stream import EdgeStream
from hypermis.formats.vertices import LabelIndex, label_array, parse_label
from hypermis.incidence import offsets_of


def edge_list_stream(source: Source, format: str | None, fast: bool) -> EdgeStream:
    """`format` is `edgelist` or `csv` if the user named it."""
    reader = _Reader(source, format, fast)
    notes = reader.doubts.notes
    if format is None:
        notes.append("read as one edge per line; with no header, a lost line cannot be noticed")
    format = format or "edgelist"
    return EdgeStream(source.name, format, reader.vertices, reader.edges(), notes, declared=False)


class _Reader:
    def __init__(self, source: Source, format: str | None, fast: bool) -> None:
        marked = dialect.marked_format(source.head)
        self.vertices = LabelIndex()
        self.doubts = Doubts(source.name, vouched=bool(marked) or format == "edgelist")
        self._source = source
        self._fast = fast
        self._rivals = Rivals("")
        self._skipped: set[int] = set()
        lines = dialect.sample(source.head)
        self._separator = "," if "csv" in (format, marked) else dialect.separator_of(source.head)
        if lines and (hint := re.fullmatch("sep=([,;|])", lines[0][1])):  # As Excel writes it.
            self._skipped.add(lines.pop(0)[0])
            self._separator = hint[1]
        if not marked:
            self._read_title(lines)

    def edges(self) -> Iterator[Rows]:
        first, blocks = first_line(self._source.blocks(dialect.COMMENTS, self._shortened), "%")
        if first is not None:
            yield self._edges_of(self._rows(first))
            rivals = self._rivals = Rivals(first.text)
            for rows in map(self._rows, blocks):
                rivals.take(rows)
                yield self._edges_of(rows)
            if (formats := rivals.finish()) and not self.doubts.vouched:
                options = " or ".join(f"--format {name}" for name in [*formats, "edgelist"])
                cause = f"{quoted(first.text.strip())} may be an edge, or a header that fits"
                raise InputError(
                    f"{cause}; say which with {options}", self._source.name, first.line
                )
        self.doubts.check_labels(self.vertices)

    def _read_title(self, lines: list[tuple[int, str]]) -> None:
        rows = {}
        for line, text in lines:
            with suppress(csv.Error):  # The last line of the sample may be incomplete.
                if fields := dialect.split_row(text, self._separator):
                    rows[line] = fields
        texts = dict(lines)
        if dialect.names_endpoints(list(rows.values())):
            line = min(rows)
            self._skipped.add(line)
            self.doubts.skip_columns(rows.pop(line), line)
        title = dialect.title_among(list(rows.values()), self._separator)
        if title is not None:
            line = list(rows)[title]
            cause = f"{quoted(texts[line])} looks like a title or column names, not an edge"
            remedy = "put # before it and keep only columns of vertices"
            self.doubts.doubt("title", cause, line, remedy)

    def _shortened(self, start: str) -> str:
        return start if self._rivals else without_repeats(start, self._separator)

    def _rows(self, block: Block) -> Rows:
        """A row of labels for each line that is not a comment."""
        text = block.text
        if self._separator in (",", ";") and " " in text:
            text = text.replace(f"{self._separator} ", self._separator)
        rows = scan_integers(Block(text, block.line), self._separator) if self._fast else None
        return self._parse(block) if rows is None else rows

    def _parse(self, block: Block) -> Rows:
        """The plain path."""
        self.doubts.check_text(block)
        rows: dict[int, list[str]] = {}
        for line, text in block.lines():
            if line not in self._skipped and (fields := self._fields(text, line)) is not None:
                rows[line] = fields
        labels = label_array(list(map(parse_label, chain.from_iterable(rows.values()))))
        sizes = np.fromiter(map(len, rows.values()), np.int64)
        return Rows(labels, offsets_of(sizes), np.fromiter(rows, np.int64))

    def _fields(self, text: str, line: int) -> list[str] | None:
        try:
            fields = dialect.split_row(text, self._separator)
        except csv.Error as error:
            cause = f"a quoted label is unclosed or malformed ({error})"
            raise InputError(cause, self._source.name, line) from None
        if fields is None:
            if text.lstrip()[1:2].isalnum():
                self.doubts.note("comment", f"skipped {quoted(text)} as a comment", line)
        elif dialect.mixes_separators(text, fields, self._separator):
            cause = f"{quoted(text)} is not separated by {dialect.NAMES[self._separator]} alone"
            self.doubts.doubt("separator", cause, line, "use one separator, or quote the label")
        return fields

    def _edges_of(self, rows: Rows) -> Rows:
        if not rows.sizes.all():
            blank = rows.line(int(rows.sizes.argmin()))
            self.doubts.note("blank", "blank rows are skipped, not read as empty edges", blank)
            rows = rows.without_blanks()
        known = len(self.vertices)
        edges = rows.with_values(self.vertices.add(rows.values))
        VERTICES.check(len(self.vertices), file=self._source.name)
        if rows.values.dtype == object and len(self.vertices) > known:
            positions, firsts = np.unique(edges.values, return_index=True)
            firsts = np.sort(firsts[positions >= known])
            lines = edges.lines.repeat(edges.sizes)[firsts]
            for label, line in zip(rows.values[firsts].tolist(), lines.tolist(), strict=True):
                if isinstance(label, str):
                    self.doubts.check_name(label, line)
        return edges
