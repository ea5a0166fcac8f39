"""What rows that are no edge list look like, and what the user can do about it."""

from collections.abc import Iterator

from hypermis.formats.headerless import columns
from hypermis.formats.headerless.columns import Table, are_numbers
from hypermis.formats.headerless.numbering import EdgeNumbers
from hypermis.formats.headerless.remarks import PAIRS, Objection
from hypermis.formats.headerless.weights import LAST, Column, Suspect
from hypermis.formats.text.source import quoted

_CUT = "if so, cut that column off"
_INCIDENCE = "if each row is an edge and then one of its vertices, pass --format incidence"
_ADJLIST = "if each row is a vertex and its neighbours, pass --format adjlist"


def under_a_header(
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


def foreign_column(
    head: Table, suspects: list[Suspect], rows: int, n: int, *, may_be_lists: bool = True
) -> Objection | None:
    is_table = len(set(map(len, head))) == 1
    is_triples = is_table and len(head[0]) == 3
    cut_last = PAIRS if is_triples else f"{_CUT}, or, {PAIRS}" if is_table else _CUT
    found = [each for each in suspects if each.holds_no_vertices(n)]
    if columns.is_matrix(head) or (len(head) > 8 and columns.is_matrix(head[1:])):
        cause = "the rows look like those of a matrix, not lists of vertices"
        return Objection(cause, None, "if it is one, save it as Matrix Market (scipy.io.mmwrite)")
    if may_be_lists and columns.lists_neighbours(head, rows, n):
        return Objection("each vertex opens exactly one row", None, _ADJLIST)
    if columns.names_the_rows(head):
        remedy = _CUT if max(map(len, head)) > 2 else _INCIDENCE
        return Objection("the first column seems to name the edges", None, remedy)
    if (column := columns.column_of_another_type(head)) is not None:
        remedy = _CUT if column in (0, 1) else cut_last
        remedy = _INCIDENCE if is_table and len(head[0]) == 2 else remedy
        return Objection(f"{_named(column, head)} is of another kind than the others", None, remedy)
    if found and isinstance(found[0], EdgeNumbers):
        cause = (
            f"{_named(found[0].index, head)} counts up, and the other seems to be numbered apart"
        )
        return Objection(
            cause, None, _INCIDENCE + "; if the other way round, swap the columns first"
        )
    if are_numbers(head) and columns.gives_sizes(head):
        return Objection("a column gives the size of each row", None, _CUT)
    # Beside a column of large numbers, that of the vertices would seem to be the narrow one.
    weights = max((c for c in found if isinstance(c, Column)), key=Column.is_wide, default=None)
    is_weighted_path = weights and all(row[1] == row[0] + 1 for row in head[:-1])
    if columns.numbers_the_rows(head) and not is_weighted_path:
        is_graph = not is_table and not any(row[0] in row[1:] for row in head)
        remedy = f"{_CUT}, or, {_ADJLIST}" if is_graph else _CUT
        return Objection("the first column numbers the rows", None, remedy)
    if are_numbers(head) and columns.is_padded(head):
        cause = "rows end in 0 or -1, which looks like padding, a sign or an end mark"
        return Objection(
            cause, None, f"remove those, or, {PAIRS}" if is_triples else "remove those"
        )
    if weights:
        cause = f"{_named(weights.index, head)} looks like weights or times"
        return Objection(cause, None, _CUT if weights.index in (0, 1) else cut_last)
    return None


def _named(column: int, head: Table) -> str:
    is_last = column in (LAST, max(map(len, head)) - 1)
    name = f"column {column + 1}" if column else "the first column"
    return "the last column" if is_last else name


def foreign_rows(head: Table, lines: list[int], rows: int, n: int) -> Iterator[Objection]:
    """Headings and end marks among numbers, and counts or a list of the vertices on top."""
    odd = [i for i, row in enumerate(head) if not any(type(v) is int and v >= 0 for v in row)]
    if len(head) > 4 and are_numbers(head[:-1]):
        is_closed = list(head[-1]) == [0, 0] and min(map(min, head[:-1])) > 0
        odd = [len(head) - 1] if is_closed or type(head[-1][0]) is str else odd
    is_rare = 5 * len(odd) <= len(head) or (len(head) > 2 and [len(head[i]) for i in odd] == [1])
    plain = [row for i, row in enumerate(head) if i not in odd] if is_rare else []
    if odd and plain and are_numbers(plain) and min(map(min, plain)) >= 0:
        shown = quoted(" ".join(map(str, head[odd[0]])))
        cause = f"{shown} looks like a heading or an end mark among rows of numbers"
        yield Objection(cause, lines[odd[0]], "keep only the rows that are edges")
    singles = next((i for i, row in enumerate(head) if len(set(row)) > 1), len(head))
    if singles >= max(4, min(n - 1, 200)) and len({row[0] for row in head[:singles]}) == singles:
        cause = "the file opens with a vertex on each line, which would forbid them all"
        yield Objection(cause, lines[0], "put a header such as `p hs n m` in place of these lines")
    if singles == 2 and len(head) > 4 and rows - 2 in (head[0][0], head[1][0]):
        cause = "the first two lines look like the numbers of vertices and edges"
        yield Objection(cause, lines[0], "write them as `n m`, and pass --format nm")
