"""Say what a file looks like if it is no edge list, and which options may read it."""

from collections.abc import Iterator, Sequence

from hypermis.formats.account import Options
from hypermis.formats.choices import columns_except
from hypermis.formats.headerless import columns
from hypermis.formats.headerless.columns import Table, are_numbers, are_sorted
from hypermis.formats.headerless.doubts import ADJLIST, INCIDENCE, Doubt
from hypermis.formats.headerless.numbering import EdgeNumbers
from hypermis.formats.headerless.weights import LAST, Column, Suspect
from hypermis.formats.text.source import quoted


def header_options(
    formats: list[str], header: Sequence[int | str], body: Table, column: Doubt | None
) -> list[Options]:
    """The options to try for a header that fits these formats, over the rows of `body`.

    A format is not offered as it is if it would take sizes, costs or weights for vertices.
    """
    if "orlib-rail" in formats and all(row[1:2] == [len(row) - 2] for row in body):
        return [{"format": "orlib-rail"}]
    if len(header) == 1:  # The second count may have a line of its own.
        return [{"format": "nm"}]
    if formats == ["hmetis"] and len(header) > 2:  # It has announced its weights.
        return [{"format": "hmetis"}]
    formats = [name for name in formats if name != "orlib-rail"] or formats
    plain = [name for name in formats if name in ("hmetis", "nm")]
    options: list[Options] = [{"format": name} for name in formats if name not in plain]
    cuts = [each for each in (column.options if column else ()) if set(each) == {"columns"}]
    if len(body) > 1 and max(map(len, body)) > 2 and all(row[0] == len(row) - 1 for row in body):
        return [{"format": name, "columns": "2-"} for name in plain or ("nm", "hmetis")] + options
    if cuts:
        return options + [{"format": name, **cuts[0]} for name in plain or ("nm", "hmetis")]
    # Set cover made from OR-Library's rail files fits `nm` too, but has only the costs 1 and 2.
    has_few_firsts = 10 * len({row[0] for row in body}) <= len(body) and not are_sorted(body)
    if "setcover" in formats and (has_few_firsts or any(row[0] in row[1:] for row in body)):
        return options
    return [*({"format": name} for name in plain), *options] or [{"format": "nm-labels"}]


def foreign_column(
    head: Table, suspects: list[Suspect], rows: int, n: int, *, may_be_lists: bool = True
) -> Doubt | None:
    widths = set(map(len, head))
    found = [each for each in suspects if each.holds_no_vertices(n)]

    def without(column: int) -> list[Options]:
        """The options that leave `column` out. Of two columns, one may list or name the edges."""
        if max(widths) > 2:
            return [{"columns": columns_except(column, widths)}]
        lists = [i for i in (0, 1) if any("," in str(row[i]) for row in head if row[i:])]
        return [{"columns": str(i + 1)} for i in lists] or [INCIDENCE]

    if columns.is_adjacency_matrix(head, rows):
        cause = "the rows look like those of a matrix, not lists of vertices"
        return Doubt(cause, edit="if it is one, save it as Matrix Market (scipy.io.mmwrite)")
    if may_be_lists and columns.lists_neighbours(head, rows, n):
        return Doubt("each vertex opens exactly one row, as in an adjacency list", None, [ADJLIST])
    if columns.names_the_rows(head):
        return Doubt("the first column seems to name the edges", None, without(0))
    if (column := columns.column_of_another_type(head)) is not None:
        cause = f"{_named(column, head)} is of another kind than the others"
        return Doubt(cause, None, without(column))
    if found and isinstance(found[0], EdgeNumbers):
        index = found[0].index
        cause = f"{_named(index, head)} counts up, and the other seems to be numbered apart"
        swapped = {**INCIDENCE, "columns": "2,1"}
        return Doubt(cause, None, [swapped, INCIDENCE] if index else [INCIDENCE, swapped])
    if are_numbers(head) and columns.gives_sizes(head):
        is_first = all(row[0] == len(row) - 1 for row in head)
        option = {"columns": "2-" if is_first else "3-"}
        return Doubt("a column gives the size of each row", None, [option])
    # Beside a column of large numbers, that of the vertices would seem to be the narrow one.
    weights = max((c for c in found if isinstance(c, Column)), key=Column.is_wide, default=None)
    is_weighted_path = weights and all(row[1] == row[0] + 1 for row in head[:-1])
    if columns.numbers_the_rows(head) and not is_weighted_path:
        is_graph = len(widths) > 1 and not any(row[0] in row[1:] for row in head)
        options = [*without(0), ADJLIST] if is_graph else without(0)
        return Doubt("the first column numbers the rows", None, options)
    if are_numbers(head) and columns.is_padded(head):
        cause = "rows end in 0 or -1, which looks like padding, a sign or an end mark"
        is_column = all(row[-1] <= 1 and row[-1] not in row[1:-1] for row in head)
        return Doubt(cause, None, without(LAST)) if is_column else Doubt(cause, edit="remove those")
    if weights and not columns.solves_an_equation(head):
        cause = f"{_named(weights.index, head)} looks like weights or times"
        return Doubt(cause, None, without(weights.index))
    return None


def _named(column: int, head: Table) -> str:
    is_last = column in (LAST, max(map(len, head)) - 1)
    name = f"column {column + 1}" if column else "the first column"
    return "the last column" if is_last else name


def foreign_rows(head: Table, lines: list[int], rows: int, n: int) -> Iterator[Doubt]:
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
        yield Doubt(cause, lines[odd[0]], edit="keep only the rows that are edges")
    singles = next((i for i, row in enumerate(head) if len(set(row)) > 1), len(head))
    if singles >= max(4, min(n - 1, 200)) and len({row[0] for row in head[:singles]}) == singles:
        cause = "the file opens with a vertex on each line, which would forbid them all"
        yield Doubt(cause, lines[0], edit="put a header such as `p hs n m` in place of these lines")
    if singles in (2, 3) and _count_the_rest(head[:singles], head[singles:], rows - singles):
        cause = f"each of the first {singles} lines may be an edge, or a count of what follows"
        yield Doubt(cause, lines[0], [{"format": "nm"}])


def _count_the_rest(top: Table, body: Table, rows: int) -> bool:
    """Whether lone numbers count the rows below: the edges, or those and a weight for each vertex.

    In a short list that may be chance, so there the largest of them must not occur below.
    """
    if not are_numbers(top) or not body:
        return False
    counts = [row[0] for row in top]
    is_apart = not any(max(counts) in row for row in body)
    if is_apart and rows == counts[0] + counts[1]:
        return True
    return rows in counts[:2] and (is_apart or (len(top) == 2 and len(body) > 2))
