"""Read rows of labels as an edge list: first its title, then its rows, and last its counts."""

from collections.abc import Iterator
from itertools import chain

from hypermis.formats.format import Request
from hypermis.formats.headerless import titles
from hypermis.formats.headerless.doubts import INCIDENCE, Doubt
from hypermis.formats.headerless.rows import LabelRows
from hypermis.formats.headerless.shape import Shape
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.dialect import BLANKS
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import quoted

_SMALL_WORDS = frozenset(("the", "of", "and", "is", "to", "this", "This", "with", "for", "that"))


def checked_edges(reader: LabelRows, head: str, request: Request) -> Iterator[Rows]:
    """Yield the edges. A doubt may be raised before the first of them, or after the last."""
    reader.expect_header(request)
    reader.choose_columns(request.columns)
    has_ends = not request.columns and _skip_column_names(reader)
    _check_first_rows(reader, head, request)
    return edges_of(reader, Shape(reader, request), has_ends)


def _skip_column_names(reader: LabelRows) -> bool:
    """Skip a row of column names, if any. Return whether they name the two ends of an edge."""
    columns = titles.vertex_columns(list(reader.table.values()))
    if not columns:
        return False
    line = min(reader.table)
    title = reader.skip_title(columns)
    ignored = [name or "row numbers" for name in title[:1] if 0 not in columns]
    ignored += [name for i, name in enumerate(title[1:], 1) if name and i not in columns]
    if ignored:
        reader.keep_columns(columns, len(title))
        reader.account.note("ignored", f"these columns are ignored: {', '.join(ignored)}", line)
    return len(columns) == 2 and bool(titles.end_columns(title))


def _check_first_rows(reader: LabelRows, head: str, request: Request) -> None:
    account, rows = reader.account, reader.settle_labels()
    corners = [bool(cells[0]) for cells in reader.table.values()]
    has_corner = len(corners) > 2 and not corners[0] and all(corners[1:]) and reader.is_whole()
    if (index := 0 if has_corner else titles.title_among(rows, reader.separator)) is not None:
        line = list(reader.table)[index]
        cause = f"{quoted(reader.texts[line])} looks like a title or column names, not an edge"
        is_counts = all(map(str.isdecimal, reader.table[line]))
        options = [{"format": "nm-labels"}] if is_counts else titles.options_for(reader.table[line])
        account.report("title", Doubt(cause, line, options, "if it is, put # before it"))
    if not request.columns and (found := titles.warning_comment(head, rows)):
        cause = f"{quoted(found[0])} says that the columns are not just vertices of one kind"
        line = Block(found.string, 1).line_at(found.start())
        option = INCIDENCE if "% bip" in found[0] else {"columns": "1,2"}
        account.report("table", Doubt(cause, line, [option]))
    if reader.separator == BLANKS and len(_SMALL_WORDS.intersection(chain(*rows))) > 2:
        account.report("prose", Doubt("this looks like prose", edit="give the instance first"))


def edges_of(
    reader: LabelRows, shape: Shape | None = None, has_ends: bool = False
) -> Iterator[Rows]:
    """Yield the edges, and check their `shape`. It is None if the file says what it is."""
    account, count = reader.account, 0
    for rows in reader.blocks(lambda: not (shape and shape.needs_every_number())):
        edges = rows.without_blanks()
        if edges is not rows:
            blank = rows.line(int(rows.sizes.argmin()))
            account.note("blank", "blank rows are skipped, not read as empty edges", blank)
        if has_ends and (lone := edges.sizes == 1).any():
            cause = "this row lacks one of its two ends, like a total or a row that is cut off"
            account.report("end", Doubt(cause, edges.line(int(lone.argmax()))))
        if shape:
            shape.take(rows, edges)
        count += len(edges)
        yield edges
    if shape and (doubt := next(shape.doubts(), None)):
        account.report("shape", doubt)
    reader.checks.note_mixture(reader.vertices)
    reader.settle_counts(count)
