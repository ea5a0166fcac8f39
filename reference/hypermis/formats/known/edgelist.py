"""One edge per line, with no header: numbers or names, between blanks or as CSV."""

import re
from collections.abc import Iterator
from itertools import chain

from hypermis.formats.format import Format, Holds, Names, Request, cannot_hold
from hypermis.formats.headerless import titles
from hypermis.formats.headerless.remarks import PAIRS, Objection, Remarks
from hypermis.formats.headerless.rows import LabelRows
from hypermis.formats.headerless.shape import Shape
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text import dialect
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Block, Source, quoted
from hypermis.formats.text.vertices import parse_label
from hypermis.hypergraph.incidence import Incidence

_FORMULA = ("=", "+", "-", "@")


def _read(source: Source, request: Request) -> EdgeStream:
    marked = dialect.marked_format(source.head)
    is_vouched = bool(marked) or (request.named and request.format == "edgelist")
    remarks = Remarks(source.name, vouched=is_vouched)
    reader = LabelRows(source, remarks, request.fast, "," * ("csv" in (request.format, marked)))
    shape, has_ends = None, False
    if marked:
        reader.is_escaped = source.head.startswith(dialect.marker(marked, dialect.ESCAPED)[:-1])
    else:
        has_ends = _read_first_rows(reader, source.head)
        shape = Shape(reader.vertices, reader.separator, request.lookalikes)
    if not request.named:
        remarks.notes.append(
            "read as one edge per line; with no header, a lost line cannot be noticed"
        )
    edges = _edges(reader, shape, has_ends)
    return EdgeStream(
        source.name, request.format, reader.vertices, edges, remarks.notes, declared=False
    )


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
    if titles.is_matrix(rows):
        cause = "the rows look like those of a matrix of 0 and 1, not lists of vertices"
        remedy = "save it as Matrix Market, with scipy.io.mmwrite"
        remarks.object("matrix", Objection(cause, min(reader.table), remedy))
    return has_ends


def _edges(reader: LabelRows, shape: Shape | None, has_ends: bool) -> Iterator[Rows]:
    remarks = reader.remarks
    for rows in reader.blocks(lambda: not (shape and shape.needs_every_number())):
        edges = rows.without_blanks()
        if edges is not rows:
            blank = rows.line(int(rows.sizes.argmin()))
            remarks.note("blank", "blank rows are skipped, not read as empty edges", blank)
        if has_ends and (lone := edges.sizes == 1).any():
            cause = "this row lacks one of its two ends: is it a total, or cut off?"
            remarks.object("end", Objection(cause, edges.line(int(lone.argmax()))))
        if shape:
            shape.take(rows, edges)
        yield edges
    if shape and (objection := next(shape.objections(), None)):
        remarks.object("shape", objection)
    reader.checks.note_mixture(reader.vertices)


def _write(edges: Incidence, names: Names) -> Iterator[str]:
    return lines_of(edges, [_field(name, "edgelist") for name in names])


def _write_csv(edges: Incidence, names: Names) -> Iterator[str]:
    """An apostrophe keeps a spreadsheet from running a label as a formula. The marker says so."""
    marker = []
    fields = [_field(name, "csv") for name in names]
    if any(isinstance(name, str) and name.startswith(_FORMULA) for name in names):
        marker = [dialect.marker("csv", dialect.ESCAPED)]
        for i, name in enumerate(names):
            if isinstance(name, str) and name.startswith((*_FORMULA, "'")):
                fields[i] = _field(f"'{name}", "csv")
    return chain(marker, lines_of(edges, fields, ","))


def _field(name: int | str, format: str) -> int | str:
    """The label as an edge list spells it, quoted unless it is a plain word."""
    if isinstance(name, int):
        return name
    if parse_label(name) != name or not name.isprintable() or not name or name != name.strip():
        raise cannot_hold(format, f"the label {name!r}, which would read back as another", "hif")
    is_plain = re.fullmatch(r"[\w.:/@+-]+", name) and name != "p"
    return name if is_plain else '"' + name.replace('"', '""') + '"'


_HOLDS = Holds(first=None, isolated=False)
FORMATS = (
    Format("edgelist", _read, _write, _HOLDS, signature="# hypermis (?:edgelist|csv): every row"),
    Format("csv", _read, _write_csv, _HOLDS, extensions=(".csv",)),
)
