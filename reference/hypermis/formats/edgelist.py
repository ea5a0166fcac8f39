"""One edge per line, with no header: numbers or names, between blanks or as CSV."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import titles
from hypermis.formats.counted import VERTICES
from hypermis.formats.doubts import Doubts
from hypermis.formats.rivals import Rivals
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text import dialect
from hypermis.formats.text.fields import Fields
from hypermis.formats.text.integers import Lines, scan_integers, without_comments, without_repeats
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Block, Source, first_line, quoted
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.incidence import offsets_of

# What networkx writes after the two ends of an edge.
_ATTRIBUTES = re.compile(r"(?m)[ \t,;]\{(?:'.*)?\}$")
_ONLY_VERTICES = "keep only columns of vertices"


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
        self._columns: list[int] = []
        self._width = 0
        head = self._without_attributes(source.head)
        lines = dialect.sample(head)
        self._separator = "," if "csv" in (format, marked) else dialect.separator_of(head)
        if lines and (hint := re.fullmatch("sep=([,;|])", lines[0][1].strip())):  # From Excel.
            self._skipped.add(lines.pop(0)[0])
            self._separator = hint[1]
        self._names = Fields(self._separator, self._place)
        if not marked:
            self._read_head(dict(lines))

    def edges(self) -> Iterator[Rows]:
        first, blocks = first_line(self._source.blocks(dialect.COMMENTS, self._shortened), "%")
        if first is not None:
            yield self._edges(first)
            self._rivals = Rivals(first.text)
            yield from map(self._edges, blocks)
            if (formats := self._rivals.finish()) and not self.doubts.vouched:
                options = " or ".join(f"--format {name}" for name in [*formats, "edgelist"])
                cause = f"{quoted(first.text.strip())} may be an edge, or a header that fits"
                raise InputError(
                    f"{cause}; say which with {options}", self._source.name, first.line
                )
        self.doubts.check_labels(self.vertices)

    def _without_attributes(self, head: str) -> str:
        lines = [text for _, text in dialect.sample(head)]
        self._has_attributes = bool(lines) and all(map(_ATTRIBUTES.search, lines))
        if not self._has_attributes:
            return head
        self.doubts.note("attributes", "the attributes in braces are ignored")
        return _ATTRIBUTES.sub("", head)

    def _read_head(self, texts: dict[int, str]) -> None:
        table = {}
        for line, text in texts.items():
            with suppress(csv.Error):  # The parser will report it.
                if any(cells := dialect.cells_of(text, self._separator)):
                    table[line] = cells
        if columns := titles.vertex_columns(list(table.values())):
            line = min(table)
            self._take_columns(table.pop(line), columns, line)
        rows = [self._labels_among(cells, line) for line, cells in table.items()]
        self.doubts.sample = rows
        if (title := titles.title_among(rows, self._separator)) is not None:
            line = list(table)[title]
            cause = f"{quoted(texts[line])} looks like a title or column names, not an edge"
            self.doubts.doubt("title", cause, line, f"put # before it and {_ONLY_VERTICES}")
        if found := titles.warning_comment(self._source.head, rows):
            cause = f"{quoted(found[0])} says that the columns are not just vertices of one kind"
            line = Block(found.string, 1).line_at(found.start())
            self.doubts.doubt("table", cause, line, f"remove it and {_ONLY_VERTICES}")
        if titles.is_matrix(rows):
            cause = "the rows look like those of a matrix of 0 and 1, not lists of vertices"
            self.doubts.doubt("matrix", cause, min(table), "use Hypergraph.from_sparse")

    def _take_columns(self, names: list[str], columns: list[int], line: int) -> None:
        self._skipped.add(line)
        self.doubts.skip_columns([names[i] for i in columns], line)
        ignored = [name or "row numbers" for name in names[:1] if 0 not in columns]
        ignored += [name for i, name in enumerate(names[1:], 1) if name and i not in columns]
        if ignored:
            self._columns, self._width = columns, len(names)
            self.doubts.note("ignored", f"these columns are ignored: {', '.join(ignored)}", line)

    def _shortened(self, start: str) -> str:
        return start if self._rivals or self._columns else without_repeats(start, self._separator)

    def _edges(self, block: Block) -> Rows:
        if self._has_attributes:
            block = Block(_ATTRIBUTES.sub("", block.text), block.line)
        is_regular = not self._columns and block.line > max(self._skipped, default=0)
        rows = self._scan(block) if self._fast and is_regular else None
        if rows is None:
            rows = self._place(self._parse(block))
        if not rows.sizes.all():
            blank = rows.line(int(rows.sizes.argmin()))
            self.doubts.note("blank", "blank rows are skipped, not read as empty edges", blank)
        return rows.without_blanks()

    def _scan(self, block: Block) -> Rows | None:
        """The fast paths: for plain numbers, and else for simple names."""
        text, line = without_comments(block, "#%")
        if len(text) < len(block.text):
            self.doubts.check_text(block)
        if self._separator in (",", ";") and " " in text:
            text = text.replace(f"{self._separator} ", self._separator)
        rows = scan_integers(Lines(text, line), self._separator)
        if rows is not None:
            return self._place(rows)
        self.doubts.check_text(block)
        return None if self._rivals else self._names.split(Lines(text, line))

    def _parse(self, block: Block) -> Rows:
        """The plain path: a row of labels for each line that is not a comment."""
        self.doubts.check_text(block)
        rows = {
            line: self._fields(text, line)
            for line, text in block.lines()
            if line not in self._skipped and not dialect.is_comment(text)
        }
        labels = label_array(list(map(parse_label, chain.from_iterable(rows.values()))))
        sizes = np.fromiter(map(len, rows.values()), np.int64)
        return Rows(labels, offsets_of(sizes), np.fromiter(rows, np.int64))

    def _fields(self, text: str, line: int) -> list[str]:
        try:
            fields = self._labels_among(dialect.cells_of(text, self._separator), line)
        except csv.Error as error:
            cause = f"a quoted label is unclosed or malformed ({error})"
            raise InputError(cause, self._source.name, line) from None
        if dialect.mixes_separators(text, fields, self._separator):
            cause = f"{quoted(text)} is not separated by {dialect.NAMES[self._separator]} alone"
            self.doubts.doubt("separator", cause, line, "use one separator, or quote the label")
        return fields

    def _labels_among(self, cells: list[str], line: int) -> list[str]:
        if self._columns and any(cells):
            if len(cells) != self._width:
                cause = f"this row has {len(cells)} fields, but the table has {self._width} columns"
                raise InputError(cause, self._source.name, line)
            cells = [cells[i] for i in self._columns]
            if len(cells) == 2 and not all(cells):
                self.doubts.doubt("end", "this row lacks one of its two ends: is it a total?", line)
        return list(filter(None, cells))

    def _place(self, rows: Rows) -> Rows:
        """From labels to positions, with a look at each name where it first occurs."""
        self._rivals.take(rows)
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
