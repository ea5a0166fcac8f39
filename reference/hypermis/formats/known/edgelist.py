"""One edge per line, with no header: numbers or names, between blanks or as CSV."""

import re
from collections.abc import Iterator
from itertools import chain

from hypermis.formats.format import Format, Holds, Names, Request, cannot_hold
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text import dialect
from hypermis.formats.text.lines import lines_of
from hypermis.formats.text.source import Source
from hypermis.formats.text.vertices import parse_label
from hypermis.hypergraph.incidence import Incidence

_FORMULA = ("=", "+", "-", "@")


def _read(source: Source, request: Request) -> EdgeStream:
    from hypermis.formats.headerless import edges, rows

    marked = dialect.marked_format(source.head)
    is_vouched = bool(marked) or (request.named and request.format == "edgelist")
    separator = "," if "csv" in (request.format, marked) else ""
    reader = rows.LabelRows(source, request, vouched=is_vouched, separator=separator)
    notes = reader.account.notes
    if not request.named:
        notes.append("read as one edge per line; with no header, a lost line cannot be noticed")
    if not marked:
        return reader.stream(edges.checked_edges(reader, source.head, request))
    reader.is_escaped = source.head.startswith(dialect.marker(marked, dialect.ESCAPED)[:-1])
    reader.choose_columns(request.columns)
    return reader.stream(edges.edges_of(reader))


def _write(edges: Incidence, names: Names) -> Iterator[str]:
    return lines_of(edges, [_field(name, "edgelist") for name in names])


def _write_csv(edges: Incidence, names: Names) -> Iterator[str]:
    """Labels that a spreadsheet would run as formulas get an apostrophe, as a comment says."""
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
    Format(
        "edgelist",
        _read,
        _write,
        _HOLDS,
        signature="# hypermis (?:edgelist|csv): every row",
        has_columns=True,
    ),
    Format("csv", _read, _write_csv, _HOLDS, extensions=(".csv",), has_columns=True),
)
