"""A table whose first two columns are the ends of an edge. The other columns are ignored."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from hypermis.formats.account import Options, doubt_error
from hypermis.formats.format import Format, Request
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, quoted

if TYPE_CHECKING:
    from hypermis.formats.headerless.rows import LabelRows


def _read(source: Source, request: Request) -> EdgeStream:
    from hypermis.formats.headerless import rows, titles

    reader = rows.LabelRows(source, request, vouched=True)
    reader.keep_two_columns(titles.end_columns, request.columns)
    return reader.stream(_edges(reader))


def _edges(reader: "LabelRows") -> Iterator[Rows]:
    """A first row that counts the others would be taken for an edge, so check for one."""
    count = 0
    for rows in reader.blocks():
        count += len(edges := rows.without_blanks())
        yield edges
    line, first = next(iter(reader.table.items()), (0, []))
    is_narrower = all(len(cells) > 2 for cells in list(reader.table.values())[1:])
    is_square = len(first) == 3 and first[0] == first[1]
    if (is_square or (len(first) == 2 and is_narrower)) and first[-1] == str(count - 1) != "0":
        cause = f"{quoted(reader.texts[line])} counts the rows below it, so it is hardly an edge"
        options: list[Options] = [{"format": "mtx"}]
        options += [{"format": name, "columns": "1,2"} for name in ("nm", "nm-labels")]
        raise doubt_error(cause, reader.account.file, line, options)
    reader.settle_counts(count)


FORMATS = (Format("pairs", _read, has_columns=True),)
