"""Rows of labels, between blanks or as CSV: the reader under every format without a header."""

import csv
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import chain

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.choices import Columns
from hypermis.formats.format import Request
from hypermis.formats.headerless import comments, rewriting, titles
from hypermis.formats.headerless.doubts import Doubt, RowAccount
from hypermis.formats.headerless.labels import LabelChecks, may_have_odd_text
from hypermis.formats.stream import VERTICES, EdgeStream
from hypermis.formats.text import dialect
from hypermis.formats.text.blocks import Block, Lines
from hypermis.formats.text.columns import only_columns
from hypermis.formats.text.fields import Fields
from hypermis.formats.text.integers import scan_integers, without_comments, without_repeats
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, quoted
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.incidence import offsets_of

# Each mark may end a field, and a field takes some 200 bytes while its block is read.
_MOST_MARKS = 1 << 18


class LabelRows:
    """First look at `table` and say what to leave out; then `blocks` gives rows of positions.

    `table` has the cells of the first rows and `texts` their text, both by line number.
    """

    def __init__(
        self, source: Source, request: Request, *, vouched: bool, separator: str = ""
    ) -> None:
        self.vertices = LabelIndex()
        self.account = account = RowAccount(source.name, vouched=vouched, format=request.format)
        self.checks = LabelChecks(account)
        self.is_escaped = False
        self._source, self._head, self._request = source, source.head, request
        self._counts = comments.stated_counts(source.head)
        self._chosen: Columns | None = None
        self._rewrites: list[Callable[[str], str]] = []
        self._skipped: set[int] = set()
        self._columns: list[int] = []
        self._width: int | None = None
        lines = dialect.sample(source.head)
        if rewriting.have_attributes([text for _, text in lines]):
            account.note("attributes", "the attributes in braces are ignored")
            self._rewrites.append(rewriting.without_attributes)
            self._head = rewriting.without_attributes(self._head)
        self.separator = separator or dialect.separator_of(self._head)
        if lines and (hint := re.fullmatch("sep=([,;|])", lines[0][1].strip())):  # From Excel.
            self._skipped.add(lines[0][0])
            self.separator = hint[1]
        self._read_table()

    def stream(self, edges: Iterator[Rows]) -> EdgeStream:
        name, format, notes = self._source.name, self._request.format, self.account.notes
        return EdgeStream(name, format, self.vertices, edges, notes, declared=False)

    def is_whole(self) -> bool:
        """Whether every row and column is read."""
        return not (self._skipped or self._columns or self._chosen)

    def expect_header(self, request: Request) -> None:
        """If the first row could be a header, let every doubt suggest the formats that have one."""
        first = next(iter(self.texts.values()), "")
        if re.fullmatch(r"\s*[0-9]+(?:\s+[0-9]+){1,3}\s*", first[:200]):
            self.account.header_options = [{"format": name} for name in request.lookalikes]

    def skip(self, line: int) -> None:
        self._skipped.add(line)
        self.table.pop(line, None)

    def skip_title(self, columns: list[int]) -> list[str]:
        """Leave out the first row, which names these columns of vertices."""
        line = min(self.table)
        title = self.table[line]
        self.skip(line)
        named = [title[i] for i in columns if i < len(title) and title[i]]
        self.checks.column_names = named
        self.account.note(
            f"title {line}", f"skipped {quoted(', '.join(named))} as column names", line
        )
        return title

    def keep_columns(self, columns: list[int], width: int | None = None) -> None:
        """Leave out the other columns. With a `width`, every row must have so many."""
        self._columns, self._width = columns, width

    def choose_columns(self, chosen: Columns | None) -> None:
        """Keep the columns that the user chose, and skip their names if the first row has them."""
        if chosen is None:
            return
        self._chosen = chosen
        if chosen.rest is None and len(chosen.listed) > 1:
            self._columns = sorted(chosen.listed)
        rows = [row for row in self.table.values() if len(row) >= chosen.fewest]
        if rows and rows[0] is self.table[min(self.table)]:
            kept = [self._members(chosen.of_cells(row)) for row in rows]
            if titles.names_chosen_columns(rows, kept, self.separator):
                numbers = chosen.of_cells([str(i) for i in range(len(rows[0]))])
                self.skip_title(list(map(int, numbers)))

    def keep_two_columns(
        self, named: Callable[[list[str]], list[int] | None], chosen: Columns | None
    ) -> list[int]:
        """The two that the user chose, or that `named` finds by their names, or the first two."""
        if chosen:
            if chosen.rest is not None or len(chosen.listed) != 2:
                cause = f"the {self._request.format} format reads exactly two columns"
                raise InputError(cause, self._source.name)
            self.choose_columns(chosen)
            self.settle_labels()
            return list(chosen.listed)
        rows = list(self.table.values())
        title_rows, columns = titles.two_columns(rows, self.separator, named)
        for _ in range(title_rows):
            self.skip_title(columns)
        self.keep_columns(sorted(columns))
        if any(any(row[2:]) for row in rows):
            first, second = (column + 1 for column in sorted(columns))
            self.account.note("ignored", f"only columns {first} and {second} are read")
        self.settle_labels()
        return columns

    def rewrite(self, change: Callable[[str], str]) -> None:
        self._rewrites.append(change)
        self._head = change(self._head)
        self._read_table()

    def settle_labels(self) -> list[list[str]]:
        """The labels of the first rows, once whole numbers written as floats are integers."""
        cells = [self._kept_cells(cells, line) for line, cells in self.table.items()]
        if rewriting.have_whole_floats(cells):
            self.account.note("floats", "whole numbers written as floats are read as integers")
            self.rewrite(rewriting.with_integers)
            cells = [self._kept_cells(cells, line) for line, cells in self.table.items()]
        self.checks.sample = [list(filter(None, row)) for row in cells]
        return self.checks.sample

    def settle_counts(self, rows: int) -> None:
        """Compare the counts that the comments state with the file, which had `rows` edges."""
        given = self._request.vertices
        comments.settle_counts(self._counts, rows, self.vertices, given, self.account)

    def blocks(self, may_shorten: Callable[[], bool] = bool) -> Iterator[Rows]:
        """A row for each line that is no comment, blank ones too."""

        def shortened(start: str) -> str:
            is_set = may_shorten() and not (self._columns or self._chosen)
            return without_repeats(start, self.separator) if is_set else start

        watched, note_padded = self.checks.watched(), self.checks.spellings.add_padded
        fields = Fields(self.separator, self._place, self.vertices, watched, note_padded)
        # An escaped label is not what its bytes say, so it needs the plain path.
        names = None if self.is_escaped else fields
        for block in self._whole_records(self._source.blocks(dialect.COMMENTS, shortened)):
            for change in self._rewrites:
                block = Block(change(block.text), block.line)
            if self._chosen or self._columns:
                self._check_for_totals(block)
            for rows in self._rows_in(block, names):
                VERTICES.check(len(self.vertices), file=self._source.name)
                yield rows
        is_edgeless = "edges" in self._counts and not self._counts["edges"].number
        if not len(self.vertices) and not (self._request.vertices or is_edgeless):
            empty = Doubt("the file is empty, or holds no edge", edit="write it again")
            self.account.report("empty", empty, is_damage=True)
        self.checks.spellings.check(self.vertices)

    @cached_property
    def _has_spaced_names(self) -> bool:
        return any(
            " " in cell for row in self.table.values() if all(row[:2]) and row[1:] for cell in row
        )

    def _is_name(self, line: str) -> bool:
        return self._has_spaced_names and bool(re.fullmatch(r"\w[^\t,;|]*", line))

    def _read_table(self) -> None:
        self.texts = dict(dialect.sample(self._head, self.separator))
        self.table: dict[int, list[str]] = {}
        for line, text in self.texts.items():
            with suppress(csv.Error):  # The parser will report it.
                if any(cells := dialect.cells_of(text, self.separator)):
                    self.table[line] = cells
        for line in self._skipped:
            self.table.pop(line, None)

    def _check_for_totals(self, block: Block) -> None:
        """Look for a spreadsheet's row of totals, whose word may be in a column left out."""
        if "otal" not in block.text and "OTAL" not in block.text:
            return
        found = re.search(rf'(?im)^"?(?:grand )?totals?"?[{self.separator}].*', block.text)
        is_left_out = 0 not in (self._chosen.listed if self._chosen else self._columns)
        if found and is_left_out and not (self._chosen and self._chosen.rest == 0):
            line = block.line_at(found.start())
            if line not in self._skipped:
                cause = f"{quoted(found[0])} looks like a row of totals, not an edge"
                self.account.report("total", Doubt(cause, line, edit="if it is, remove it"))

    def _whole_records(self, blocks: Iterator[Block]) -> Iterator[Block]:
        """Keep each CSV record in one block. An ignored cell may run across lines."""
        held = Block("", 0)
        for block in blocks:
            block = Block(held.text + block.text, held.line) if held.text else block
            held = Block("", 0)
            if self._columns and '"' in block.text:
                *_, (line, text) = dialect.records(block.lines(), self.separator)
                if dialect.is_unclosed(text, self.separator):
                    held = Block(text + "\n", line)
            yield Block(block.text.removesuffix(held.text), block.line) if held.text else block
        if held.text:
            yield held

    def _rows_in(self, block: Block, names: Fields | None) -> Iterator[Rows]:
        """A block that has grown is cut up again, unless it has few fields and is quick to read."""
        pieces = iter([block])
        if self._source.has_grown(block):
            is_sparse = len(block.marks(self.separator)[0]) <= _MOST_MARKS
            if is_sparse and (rows := self._scan(block, names)) is not None:
                yield rows
                return
            pieces = self._whole_records(self._source.cut_up(block))
        for piece in pieces:
            rows = self._scan(piece, names)
            yield self._place(self._parse(piece)) if rows is None else rows

    def _scan(self, block: Block, names: Fields | None) -> Rows | None:
        """The fast paths: for plain numbers, and else for simple names."""
        if not self._request.fast or block.line <= max(self._skipped, default=0):
            return None
        is_odd = may_have_odd_text(block, self.separator)
        lines = without_comments(block, "#%") if is_odd else block
        if is_odd and (len(lines.text) < len(block.text) or self._columns):
            self.checks.check_text(block, self.separator)
        if self.separator in (",", ";") and " " in lines.text and '"' not in lines.text:
            lines = lines.with_text(lines.text.replace(f"{self.separator} ", self.separator))
        if self._chosen and not self._columns:
            return self._scan_chosen(lines, self._chosen)
        if self._columns and (table := self._scan_table(lines)) is not None:
            return self._place(table)
        if self._columns:
            text = only_columns(lines, self.separator, self._columns, self._width)
            if not text:
                return None
            lines = lines.with_text(text)
        rows = scan_integers(lines, self.separator)
        if rows is not None:
            return self._place(rows)
        if is_odd:
            self.checks.check_text(block, self.separator)
        rows = names.split(lines, self._is_name) if names else None
        if rows is not None:
            self._source.expect_fields_of(len(block.text) // (len(rows.values) + 1))
        return rows

    def _scan_chosen(self, lines: Lines, chosen: Columns) -> Rows | None:
        """Rows of numbers and of any lengths, if no cell is empty."""
        rows = scan_integers(lines, self.separator)
        if rows is None or ((rows.sizes > 0) & (rows.sizes < chosen.fewest)).any():
            return None
        marks = len(rows.values) - np.count_nonzero(rows.sizes)
        is_full = self.separator == dialect.BLANKS or lines.text.count(self.separator) == marks
        return self._place(chosen.of_rows(rows)) if is_full else None

    def _scan_table(self, lines: Lines) -> Rows | None:
        """A table of nothing but numbers is cut down as an array, not as text."""
        rows = scan_integers(lines, self.separator)
        if not rows or (width := self._width or int(rows.sizes[0])) <= max(self._columns):
            return None
        marks = 0 if self.separator == dialect.BLANKS else lines.text.count(self.separator)
        if (rows.sizes != width).any() or marks > (width - 1) * len(rows):  # An empty cell.
            return None
        kept = rows.values.reshape(-1, width).take(self._columns, axis=1).ravel()
        return Rows(kept, len(self._columns) * np.arange(len(rows) + 1), rows.lines)

    def _parse(self, block: Block) -> Rows:
        """The plain path: a row of labels for each line that is not a comment."""
        self.checks.check_text(block, self.separator)
        lines = dialect.records(block.lines(), self.separator) if self._columns else block.lines()
        rows = {
            line: self._fields(text, line)
            for line, text in lines
            if line not in self._skipped and not dialect.is_comment(text)
        }
        labels = label_array(list(map(parse_label, chain.from_iterable(rows.values()))))
        sizes = np.fromiter(map(len, rows.values()), np.int64)
        return Rows(labels, offsets_of(sizes), np.fromiter(rows, np.int64))

    def _fields(self, text: str, line: int) -> list[str]:
        try:
            cells = self._kept_cells(dialect.cells_of(text, self.separator), line)
        except csv.Error as error:
            cause = f"a quoted label is unclosed or malformed ({error})"
            raise InputError(cause, self._source.name, line) from None
        fields = list(filter(None, cells))
        is_name = len(fields) == 1 and self._is_name(text)
        if (
            not is_name
            and not self._chosen
            and dialect.mixes_separators(text, fields, self.separator)
        ):
            cause = f"{quoted(text)} is not separated by {dialect.NAMES[self.separator]} alone"
            remedy = "use one separator, or quote the label"
            self.account.report("separator", Doubt(cause, line, edit=remedy))
        return fields

    def _kept_cells(self, cells: list[str], line: int) -> list[str]:
        if self._chosen and any(cells):
            return self._chosen_cells(cells, line, self._chosen)
        if not self._columns or not any(cells):
            return cells
        if self._width is not None and len(cells) != self._width:
            cause = f"this row has {len(cells)} fields, but the table has {self._width} columns"
            raise InputError(cause, self._source.name, line)
        kept = [cells[i] if i < len(cells) else "" for i in self._columns]
        if self._width is None and not all(kept):
            raise InputError("this row lacks one of its two labels", self._source.name, line)
        return kept

    def _chosen_cells(self, cells: list[str], line: int, chosen: Columns) -> list[str]:
        kept = chosen.of_cells(cells) if len(cells) >= chosen.fewest else []
        is_pair = len(chosen.listed) == 2 and chosen.rest is None
        if not (all(kept) and kept if is_pair else any(kept)):
            raise InputError("this row lacks one of the chosen columns", self._source.name, line)
        return self._members(kept)

    def _members(self, kept: list[str]) -> list[str]:
        """If only one column is chosen, each of its cells lists a whole edge."""
        if self._chosen and self._chosen.rest is None and len(self._chosen.listed) == 1:
            marks = "[,;|]" if re.search("[,;|]", kept[0]) else r"\s+"
            return [name.strip() for name in re.split(marks, kept[0])]
        return kept

    def _place(self, rows: Rows) -> Rows:
        """Turn labels into positions, and check each name where it first occurs."""
        if self.is_escaped and rows.values.dtype == object:
            rows = rows.with_values(label_array(list(map(rewriting.unescaped, rows.values))))
        known = len(self.vertices)
        edges = rows.with_values(self.vertices.add(rows.values))
        if rows.values.dtype == object and len(self.vertices) > known:
            positions, firsts = np.unique(edges.values, return_index=True)
            firsts = np.sort(firsts[positions >= known])
            lines = edges.lines.repeat(edges.sizes)[firsts]
            for label, line in zip(rows.values[firsts].tolist(), lines.tolist(), strict=True):
                if isinstance(label, str):
                    self.checks.check_name(label, line)
        return edges
