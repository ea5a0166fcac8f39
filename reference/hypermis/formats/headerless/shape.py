"""Test that a file looks like an edge list, from its first row to its last.

Almost any text can be read as an edge list, so the danger is a verdict on a file that was meant
otherwise. The first rows raise suspicions, and only those are followed through the file, so that
an ordinary edge list costs next to nothing.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from hypermis.formats.account import are_most
from hypermis.formats.format import Request
from hypermis.formats.headerless import columns
from hypermis.formats.headerless.columns import are_numbers
from hypermis.formats.headerless.counts import FirstRow, counts_the_labels
from hypermis.formats.headerless.diagnosis import foreign_column, foreign_rows, header_options
from hypermis.formats.headerless.doubts import Doubt
from hypermis.formats.headerless.merges import Merges
from hypermis.formats.headerless.rows import LabelRows
from hypermis.formats.headerless.weights import Suspect, suspects_in
from hypermis.formats.text.dialect import BLANKS
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import quoted
from hypermis.formats.text.vertices import label_array
from hypermis.formats.unread import BENSON_REMEDY, GRAPH6_REMEDY

_HEAD_ROWS = 500
_HEAD_LABELS = 5000


class Shape:
    """Takes the rows as they are read. At the end, `doubts` gives the signs of another format."""

    def __init__(self, reader: LabelRows, request: Request) -> None:
        # To name `csv` says that each row is a list of one edge, but not what else it holds.
        self._may_be_lists = not (request.named and request.format == "csv")
        self._reader, self._vertices, self._separator = reader, reader.vertices, reader.separator
        self._lookalikes = request.lookalikes if reader.separator == BLANKS else {}
        self._has_chosen_columns = request.columns is not None
        self._only_on_top: set[int] = set()  # The vertices of the first row that no other has.
        self._waiting: list[Rows] | None = []
        self._head: list[list[int | str]] = []
        self._lines: list[int] = []
        self._rows = self._entries = 0
        self._last: Rows | None = None
        self._first_row: FirstRow | None = None
        self._suspects: list[Suspect] = []
        self._merges = Merges()
        self._below: list[Suspect] = []  # Without the first row, while it may be a header.

    def needs_every_number(self) -> bool:
        return self._rows > 0 and (self._waiting is not None or bool(self._first_row))

    def take(self, rows: Rows, filled: Rows) -> None:
        """The next rows of positions, with the blank ones and without."""
        if len(filled):
            self._find_top_vertices(filled)
            self._merges.take(filled)
            self._rows += len(filled)
            self._entries += len(filled.values)
            self._last = filled
        if self._waiting is None:
            self._follow(rows)
        elif self._rows:
            self._waiting.append(rows)
            if self._rows > _HEAD_ROWS or self._entries > _HEAD_LABELS:
                self._begin(self._waiting)

    def doubts(self) -> Iterator[Doubt]:
        """The likeliest doubt comes first, since the user is told of only that one."""
        if self._waiting is not None and self._rows:
            self._begin(self._waiting)
        head = self._head
        if self._is_two_long_rows():
            cause = "the two rows look like the two ends of each edge, in a 2 by m array"
            yield Doubt(cause, edit="if so, save it transposed")
        if not head:
            return
        if self._entries == self._rows and self._may_be_lists:
            is_graph6 = all(re.fullmatch("[?-~]+", str(row[0])) for row in head)
            remedy = f"if it is graph6, {GRAPH6_REMEDY}" if is_graph6 else BENSON_REMEDY
            cause = "every line has a single word, as in a solution, graph6 or Benson's files"
            yield Doubt(cause, edit=remedy)
        yield from self._header()
        if self._rows > 1 and are_most(repeats := self._merges.repeats, self._merges.total):
            cause = (
                f"{repeats} of the first {self._merges.total} fields are repeats, so most of the "
                "data would merge away, as that of a matrix does"
            )
            yield Doubt(cause, edit="if it is one, save it as Matrix Market (scipy.io.mmwrite)")
        yield from self._odd_rows()
        if self._has_chosen_columns:
            return
        counts = self._rows, len(self._vertices)
        if found := foreign_column(head, self._suspects, *counts, may_be_lists=self._may_be_lists):
            yield found

    def _find_top_vertices(self, filled: Rows) -> None:
        below = filled.values
        if not self._rows:
            top, below = np.split(below, [filled.sizes[0]])
            self._only_on_top = set(top.tolist()) if len(top) <= 2 else set()
        self._only_on_top = {v for v in self._only_on_top if not (below == v).any()}

    def _begin(self, blocks: list[Rows]) -> None:
        """Look at the first rows. Where they end does not depend on how the file is cut up."""
        self._waiting = None
        rows = Rows.joined(blocks)
        rows = rows.split(int((rows.sizes > 0).argmax()))[1]
        filled = rows.without_blanks()
        count = min(_HEAD_ROWS, int(filled.offsets.searchsorted(_HEAD_LABELS, side="right")) - 1)
        head = filled.split(count)[0]
        labels = self._vertices.labels_at(head.values)
        self._head = [labels[start:end] for start, end in pairwise(head.offsets.tolist())]
        self._lines = head.lines.tolist()
        if not self._head:
            return
        rest = rows.split(1)[1]
        words = self._first_words()
        if len(words) <= 4 and re.fullmatch("[0-9]{1,99}", "".join(words)):
            is_open = are_numbers(self._head[1:])
            self._first_row = FirstRow(list(map(int, words)), self._lookalikes) if is_open else None
        within, beyond = rest.split(int(rest.lines.searchsorted(self._lines[-1], side="right")))
        self._follow(within)
        if self._has_chosen_columns:
            self._follow(beyond)
            return
        self._suspects = suspects_in(self._head, is_whole=self._rows == count)
        if self._first_row:
            self._below = suspects_in(self._head[1:], is_whole=self._rows == count)
        self._follow(beyond)

    def _first_words(self) -> list[str]:
        """The first row, with the columns that the user left out, since a header has none."""
        cells = self._reader.table.get(self._lines[0]) if self._has_chosen_columns else None
        return list(filter(None, cells or map(str, self._head[0])))

    def _follow(self, rows: Rows) -> None:
        followers = [each for each in (self._first_row, *self._suspects, *self._below) if each]
        if not followers:
            return
        labels = self._vertices.labels().take(rows.values)
        labels = label_array(labels.tolist()) if labels.dtype == object else labels
        if labels.dtype == object:
            self._first_row, self._suspects, self._below = None, [], []
            return
        for follower in followers:
            follower.take(rows.with_values(labels))

    def _is_two_long_rows(self) -> bool:
        if self._rows != 2 or self._last is None:
            return False
        width = int(self._last.sizes[-1])
        has_repeats = width > len(self._vertices) or any(
            len(set(row)) < width for row in self._head
        )
        return width > 3 and self._entries == 2 * width and has_repeats

    def _header(self) -> Iterator[Doubt]:
        first, *body = self._head
        shown, line = quoted(self._separator[0].join(self._first_words())), self._lines[0]
        formats = self._first_row.fitting_formats() if self._first_row else []
        is_in_step = len(body) > 2 and columns.moves_in_step(self._head)
        is_in_step |= first in ([1, 2, 3], [1, 2, 3, 4], [0, 1, 2], [0, 1, 2, 3])
        counts_ids = self._first_row and self._first_row.counts_the_rest()
        below = self._rows - 1, len(self._vertices) - len(self._only_on_top)
        is_apart = len(self._only_on_top) == len(set(first))
        counts_labels = counts_the_labels(self._first_words(), *below, is_apart=is_apart)
        if formats or ((counts_ids or counts_labels) and not is_in_step):
            cause = f"{shown} may be an edge, or a header that counts the rest"
            self._reader.account.header_options = []
            options = header_options(formats, first, body, self._column_below())
            edit = "if it is the number of vertices, the number of edges must follow it"
            yield Doubt(cause, line, options, edit if len(first) == 1 else "")
        is_count = len(first) < 5 and self._rows - 1 in first and are_numbers([first])
        if is_count and columns.column_of_another_type(body) is not None:
            yield Doubt(f"{shown} looks like a header that counts the rest", line)
        if columns.are_column_numbers(self._head, self._separator):
            cause = f"{shown} may be an edge, or the column numbers that pandas writes"
            yield Doubt(cause, line, edit="in that case put # before it")

    def _column_below(self) -> Doubt | None:
        body = self._head[1:]
        n = len(self._vertices) - len(set(self._head[0]).difference(*body))
        return (
            foreign_column(body, self._below, self._rows - 1, n)
            if body[1:] and not self._has_chosen_columns
            else None
        )

    def _odd_rows(self) -> Iterator[Doubt]:
        head, lines = self._head, self._lines
        if self._rows > len(head) and self._last is not None:
            head = [*head, self._vertices.labels_at(self._last.row(len(self._last) - 1)[:100])]
            lines = [*lines, int(self._last.lines[-1])]
        return foreign_rows(head, lines, self._rows, len(self._vertices))
