"""Rows of labels on trial as an edge list: first their title, and then their shape."""

from collections.abc import Iterator
from itertools import chain

from hypermis.formats.format import Request
from hypermis.formats.headerless import titles
from hypermis.formats.headerless.remarks import PAIRS, Objection
from hypermis.formats.headerless.rows import LabelRows
from hypermis.formats.headerless.shape import Shape
from hypermis.formats.text.dialect import BLANKS
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Block, quoted

_SMALL_WORDS = frozenset(("the", "of", "and", "is", "to", "this", "This", "with", "for", "that"))


def tried(reader: LabelRows, head: str, request: Request) -> Iterator[Rows]:
    """The edges. An objection may come at once, or after the last of them."""
    has_ends = _read_first_rows(reader, head)
    return edges_of(reader, Shape(reader.vertices, reader.separator, request), has_ends)


def _read_first_rows(reader: LabelRows, head: str) -> bool:
    """Deal with titles, and tell whether one promises two ends on each row."""
    remarks, has_ends = reader.remarks, False
    if columns := titles.vertex_columns(list(reader.table.values())):
        line = min(reader.table)
        title = reader.skip_title(columns)
        has_ends = len(columns) == 2 and bool(titles.end_columns(title))
        ignored = [name or "row numbers" for name in title[:1] if 0 not in columns]
        ignored += [name for i, name in enumerate(title[1:], 1) if name and i not in columns]
        if ignored:
            reader.keep_columns(columns, len(title))
            remarks.note("ignored", f"these columns are ignored: {', '.join(ignored)}", line)
    rows = reader.settle_labels()
    if titles.is_matrix(rows):
        cause = "the rows look like those of a matrix of 0 and 1, not lists of vertices"
        remedy = "save it as Matrix Market, with scipy.io.mmwrite"
        remarks.object("matrix", Objection(cause, min(reader.table), remedy))
    corners = [bool(cells[0]) for cells in reader.table.values()]
    has_corner = not columns and len(corners) > 2 and not corners[0] and all(corners[1:])
    if (index := 0 if has_corner else titles.title_among(rows, reader.separator)) is not None:
        line = list(reader.table)[index]
        cause = f"{quoted(reader.texts[line])} looks like a title or column names, not an edge"
        remarks.object("title", Objection(cause, line, titles.remedy_for(reader.table[line])))
    if found := titles.warning_comment(head, rows):
        cause = f"{quoted(found[0])} says that the columns are not just vertices of one kind"
        remedy = "for an edge and one of its vertices on each row, pass --format incidence"
        line = Block(found.string, 1).line_at(found.start())
        remarks.object("table", Objection(cause, line, remedy if "% bip" in found[0] else PAIRS))
    if reader.separator == BLANKS and len(_SMALL_WORDS.intersection(chain(*rows))) > 2:
        remarks.object("prose", Objection("this looks like prose", None, "give the instance first"))
    return has_ends


def edges_of(
    reader: LabelRows, shape: Shape | None = None, has_ends: bool = False
) -> Iterator[Rows]:
    remarks = reader.remarks
    for rows in reader.blocks(lambda: not (shape and shape.needs_every_number())):
        edges = rows.without_blanks()
        if edges is not rows:
            blank = rows.line(int(rows.sizes.argmin()))
            remarks.note("blank", "blank rows are skipped, not read as empty edges", blank)
        if has_ends and (lone := edges.sizes == 1).any():
            cause = "this row lacks one of its two ends, like a total or a row that is cut off"
            remarks.object("end", Objection(cause, edges.line(int(lone.argmax()))))
        if shape:
            shape.take(rows, edges)
        yield edges
    if shape and (objection := next(shape.objections(), None)):
        remarks.object("shape", objection)
    reader.checks.note_mixture(reader.vertices)
