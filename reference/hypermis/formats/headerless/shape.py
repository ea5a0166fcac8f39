"""An edge list earns its reading: it must look like one from its first row to its last.

Almost any text can be read as an edge list, so the danger is a verdict on a file that was meant
otherwise. The first rows raise suspicions, and only those are followed through the file, so that
an ordinary edge list costs next to nothing.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from hypermis.formats.format import Request
from hypermis.formats.headerless import columns
from hypermis.formats.headerless.columns import are_numbers
from hypermis.formats.headerless.counts import FirstRow
from hypermis.formats.headerless.diagnosis import foreign_column, foreign_rows, under_a_header
from hypermis.formats.headerless.remarks import Objection
from hypermis.formats.headerless.weights import Suspect, suspects_in
from hypermis.formats.text.dialect import BLANKS
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import quoted
from hypermis.formats.text.vertices import LabelIndex, label_array
from hypermis.formats.unread import BENSON_REMEDY, GRAPH6_REMEDY

_HEAD_ROWS = 500
_HEAD_LABELS = 5000


class Shape:
    """Takes the rows as they are read, and at the end has its `objections`."""

    def __init__(self, vertices: LabelIndex, separator: str, request: Request) -> None:
        # To name `csv` says that each row is a list of one edge, but not what else it holds.
        self._may_be_lists = not (request.named and request.format == "csv")
        self._vertices = vertices
        self._separator = separator
        self._lookalikes = request.lookalikes if separator == BLANKS else {}
        self._waiting: list[Rows] | None = []
        self._head: list[list[int | str]] = []
        self._lines: list[int] = []
        self._rows = self._entries = 0
        self._last: Rows | None = None
        self._first_row: FirstRow | None = None
        self._suspects: list[Suspect] = []
        self._below: list[Suspect] = []  # Without the first row, while it may be a header.

    def needs_every_number(self) -> bool:
        return self._rows > 0 and (self._waiting is not None or bool(self._first_row))

    def take(self, rows: Rows, filled: Rows) -> None:
        """The next rows of positions, with the blank ones and without."""
        if len(filled):
            self._rows += len(filled)
            self._entries += len(filled.values)
            self._last = filled
        if self._waiting is None:
            self._follow(rows)
        elif self._rows:
            self._waiting.append(rows)
            if self._rows > _HEAD_ROWS or self._entries > _HEAD_LABELS:
                self._begin(self._waiting)

    def objections(self) -> Iterator[Objection]:
        """The likeliest first, since its remedy is the one that the user is given."""
        if self._waiting is not None and self._rows:
            self._begin(self._waiting)
        head = self._head
        if self._is_two_long_rows():
            cause = "the two rows look like the two ends of each edge, in a 2 by m array"
            yield Objection(cause, None, "if so, save it transposed")
        if not head:
            return
        if self._entries == self._rows and self._may_be_lists:
            is_graph6 = all(re.fullmatch("[?-~]+", str(row[0])) for row in head)
            remedy = f"if it is graph6, {GRAPH6_REMEDY}" if is_graph6 else BENSON_REMEDY
            cause = "every line has a single word, as in a solution, graph6 or Benson's files"
            yield Objection(cause, None, remedy)
        yield from self._header()
        yield from self._odd_rows()
        counts = self._rows, len(self._vertices)
        if found := foreign_column(head, self._suspects, *counts, may_be_lists=self._may_be_lists):
            yield found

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
        words = list(map(str, self._head[0]))
        if len(words) <= 4 and re.fullmatch("[0-9]{1,99}", "".join(words)):
            is_open = are_numbers(self._head[1:])
            self._first_row = FirstRow(list(map(int, words)), self._lookalikes) if is_open else None
        within, beyond = rest.split(int(rest.lines.searchsorted(self._lines[-1], side="right")))
        self._follow(within)
        self._suspects = suspects_in(self._head, is_whole=self._rows == count)
        if self._first_row:
            self._below = suspects_in(self._head[1:], is_whole=self._rows == count)
        self._follow(beyond)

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

    def _header(self) -> Iterator[Objection]:
        first, *body = self._head
        shown, line = quoted(self._separator[0].join(map(str, first))), self._lines[0]
        if self._first_row:
            formats = self._first_row.fitting_formats()
            is_in_step = len(body) > 2 and columns.moves_in_step(self._head)
            is_in_step |= first in ([1, 2, 3], [1, 2, 3, 4], [0, 1, 2], [0, 1, 2, 3])
            if formats or (self._first_row.counts_the_rest() and not is_in_step):
                yield under_a_header(shown, line, formats, body, self._column_below())
        is_count = len(first) < 5 and self._rows - 1 in first and are_numbers([first])
        if is_count and columns.column_of_another_type(body) is not None:
            yield Objection(f"{shown} looks like a header that counts the rest", line)
        if columns.are_column_numbers(self._head, self._separator):
            cause = f"{shown} may be an edge, or the column numbers that pandas writes"
            yield Objection(cause, line, "in that case put # before it")

    def _column_below(self) -> Objection | None:
        body = self._head[1:]
        n = len(self._vertices) - len(set(self._head[0]).difference(*body))
        return foreign_column(body, self._below, self._rows - 1, n) if body[1:] else None

    def _odd_rows(self) -> Iterator[Objection]:
        head, lines = self._head, self._lines
        if self._rows > len(head) and self._last is not None:
            head = [*head, self._vertices.labels_at(self._last.row(len(self._last) - 1)[:100])]
            lines = [*lines, int(self._last.lines[-1])]
        return foreign_rows(head, lines, self._rows, len(self._vertices))
