"""An edge list earns its reading: it must look like one from its first row to its last.

Almost any text can be read as an edge list, so the danger is a verdict on a file that was meant
otherwise. The first rows raise suspicions, and only those are followed through the file, so that
an ordinary edge list costs next to nothing.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from hypermis.formats.format import Lookalike
from hypermis.formats.headerless import columns
from hypermis.formats.headerless.columns import Table, are_numbers
from hypermis.formats.headerless.counts import FirstRow
from hypermis.formats.headerless.remarks import PAIRS, Objection
from hypermis.formats.headerless.weights import EndColumn, ends_of
from hypermis.formats.text.dialect import BLANKS
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import quoted
from hypermis.formats.text.vertices import LabelIndex, label_array
from hypermis.formats.unread import BENSON_REMEDY, GRAPH6_REMEDY

_HEAD_ROWS = 500
_HEAD_LABELS = 5000
_CUT = "if so, cut that column off"
_ADJLIST = "if each row is a vertex and its neighbours, pass --format adjlist"


class Shape:
    """Takes the rows as they are read, and at the end has its `objections`."""

    def __init__(
        self, vertices: LabelIndex, separator: str, lookalikes: dict[str, Lookalike]
    ) -> None:
        self._vertices = vertices
        self._separator = separator
        self._lookalikes = lookalikes if separator == BLANKS else {}
        self._waiting: list[Rows] | None = []
        self._head: list[list[int | str]] = []
        self._lines: list[int] = []
        self._rows = self._entries = 0
        self._last: Rows | None = None
        self._first_row: FirstRow | None = None
        self._ends: list[EndColumn] = []
        self._ends_below: list[EndColumn] = []  # Without the first row, while it may be a header.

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
        if not head:
            return
        if self._entries == self._rows:
            is_graph6 = all(re.fullmatch("[?-~]+", str(row[0])) for row in head)
            remedy = f"if it is graph6, {GRAPH6_REMEDY}" if is_graph6 else BENSON_REMEDY
            cause = "every line has a single word, as in a solution, a column of numbers or graph6"
            yield Objection(cause, None, remedy)
        yield from self._header()
        yield from self._odd_rows()
        if found := _foreign_column(head, self._ends, self._rows, len(self._vertices)):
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
        self._ends = ends_of(self._head, is_whole=self._rows == count)
        if self._first_row:
            self._ends_below = ends_of(self._head[1:], is_whole=self._rows == count)
        self._follow(beyond)

    def _follow(self, rows: Rows) -> None:
        followers = [each for each in (self._first_row, *self._ends, *self._ends_below) if each]
        if not followers:
            return
        labels = self._vertices.labels().take(rows.values)
        labels = label_array(labels.tolist()) if labels.dtype == object else labels
        if labels.dtype == object:
            self._first_row, self._ends, self._ends_below = None, [], []
            return
        for follower in followers:
            follower.take(rows.with_values(labels))

    def _header(self) -> Iterator[Objection]:
        first, *body = self._head
        shown, line = quoted(self._separator[0].join(map(str, first))), self._lines[0]
        if self._first_row:
            formats = self._first_row.fitting_formats()
            is_in_step = len(body) > 2 and columns.moves_in_step(self._head)
            if formats or (self._first_row.counts_the_rest() and not is_in_step):
                yield _under_a_header(shown, line, formats, body, self._column_below())
        is_count = len(first) < 5 and self._rows - 1 in first and are_numbers([first])
        if is_count and columns.column_of_another_type(body) is not None:
            yield Objection(
                f"{shown} looks like a header that counts the rest", line, "mend the file"
            )
        if self._separator != BLANKS and _are_column_numbers(self._head):
            cause = f"{shown} may be an edge, or the column numbers that pandas writes"
            yield Objection(cause, line, "in that case put # before it")

    def _column_below(self) -> Objection | None:
        body = self._head[1:]
        n = len(self._vertices) - len(set(self._head[0]).difference(*body))
        return _foreign_column(body, self._ends_below, self._rows - 1, n) if body[1:] else None

    def _odd_rows(self) -> Iterator[Objection]:
        head, lines = self._head, self._lines
        if self._rows > len(head) and self._last is not None:
            head = [*head, self._vertices.labels_at(self._last.row(len(self._last) - 1)[:100])]
            lines = [*lines, int(self._last.lines[-1])]
        odd = [i for i, row in enumerate(head) if not any(type(v) is int and v >= 0 for v in row)]
        is_rare = 5 * len(odd) < len(head) or (len(head) > 2 and [len(head[i]) for i in odd] == [1])
        plain = [row for i, row in enumerate(head) if i not in odd]
        if odd and is_rare and are_numbers(plain) and min(map(min, plain)) >= 0:  # type: ignore[operator]
            shown = quoted(" ".join(map(str, head[odd[0]])))
            cause = f"{shown} looks like a heading or an end mark among rows of numbers"
            yield Objection(cause, lines[odd[0]], "keep only the rows that are edges")
        singles = next((i for i, row in enumerate(head) if len(row) > 1), len(head))
        is_all = singles >= min(len(self._vertices) - 1, _HEAD_ROWS // 2)
        if singles > 3 and is_all and len({row[0] for row in head[:singles]}) == singles:
            cause = "the file opens with a vertex on each line, which would forbid them all"
            yield Objection(
                cause, lines[0], "remove these lines, and write a header such as `p hs`"
            )
        if singles == 2 and len(head) > 4 and {self._rows - 2} & {head[0][0], head[1][0]}:
            cause = "the first two lines look like the numbers of vertices and edges"
            yield Objection(cause, lines[0], "write them as `n m`, and pass --format nm")


def _under_a_header(
    shown: str, line: int, formats: list[str], body: Table, column: Objection | None
) -> Objection:
    """A format is not advised as it is if it would take sizes or weights for vertices."""
    if "orlib-rail" in formats:
        has_lengths = all(row[1:2] == [len(row) - 2] for row in body)
        formats = ["orlib-rail"] if has_lengths else formats[:-1] or formats
    cause = f"{shown} may be an edge, or a header that counts the rest"
    if len(body) > 1 and set(formats) <= {"hmetis", "nm"}:
        is_sized = all(row[0] == len(row) - 1 for row in body) and max(map(len, body)) > 2
        extra = "each row seems to open with its size" if is_sized else column and column.cause
        if extra and not (formats == ["hmetis"] and len(shown.split()) > 2):
            format = formats[-1] if formats else "nm"
            remedy = f"besides, {extra}: if so, cut that column off and pass --format {format}"
            return Objection(cause, line, remedy)
    if formats:
        options = " or ".join(f"--format {name}" for name in [*formats, "edgelist"])
        cause = f"{shown} may be an edge, or a header that fits"
        return Objection(cause, line, f"say which with {options}")
    remedy = "it fits no format: if the file is whole, write `n m` there and pass --format nm"
    return Objection(cause, line, remedy)


def _foreign_column(head: Table, ends: list[EndColumn], rows: int, n: int) -> Objection | None:
    is_table = len(set(map(len, head))) == 1
    cut_last = PAIRS if is_table else _CUT
    if columns.is_matrix(head):
        cause = "the rows look like those of a matrix, not lists of vertices"
        return Objection(cause, None, "save it as Matrix Market, with scipy.io.mmwrite")
    if columns.lists_neighbours(head, rows, n):
        return Objection("each vertex opens exactly one row", None, _ADJLIST)
    if columns.names_the_rows(head):
        remedy = _CUT if max(map(len, head)) > 2 else "if so, pass --format incidence"
        return Objection("the first column seems to name the edges", None, remedy)
    if (column := columns.column_of_another_type(head)) is not None:
        which = "the last column" if column < 0 else f"column {column + 1}"
        remedy = _CUT if column in (0, 1) else cut_last
        return Objection(f"{which} is of another kind than the others", None, remedy)
    if are_numbers(head) and columns.gives_sizes(head):
        return Objection("a column gives the size of each row", None, _CUT)
    # Beside a column of large numbers, that of the vertices would seem to be the narrow one.
    ends = sorted(filter(None, ends), key=EndColumn.is_wide, reverse=True)
    weights = next((end for end in ends if end.holds_no_vertices(n)), None)
    is_weighted_path = weights and all(row[1] == row[0] + 1 for row in head[:-1])
    if columns.numbers_the_rows(head) and not is_weighted_path:
        remedy = _CUT if is_table else f"{_CUT}, or, {_ADJLIST}"
        return Objection("the first column numbers the rows", None, remedy)
    if are_numbers(head) and columns.is_padded(head):
        cause = "rows end in 0 or -1, which looks like padding, a sign or an end mark"
        return Objection(cause, None, f"remove those, or, {PAIRS}" if is_table else "remove those")
    if weights:
        cause = f"the {'last' if weights.column else 'first'} column looks like weights or times"
        return Objection(cause, None, cut_last if weights.column else _CUT)
    return None


def _are_column_numbers(table: Table) -> bool:
    """Whether 0, 1, ... on top is unlike the rest: only it has a 0, or the rest is unsorted."""
    first, *rest = table
    if len(rest) < 8 or list(first) != list(range(max(map(len, table)))) or not are_numbers(rest):
        return False
    least = min(map(min, rest))
    if not columns.moves_in_step(table) and (least == 1 or least > len(first)):
        return True
    keys = ([key(row) for row in rest] for key in (min, max, lambda row: row[0]))
    falls = min(sum(a > b for a, b in pairwise(column)) for column in keys)
    return 4 * falls > len(rest) and max(map(max, rest)) ** len(first) > 100
