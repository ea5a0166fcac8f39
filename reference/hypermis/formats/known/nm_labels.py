"""`n m`, then an edge on each of m lines, on any n labels."""

import re
from collections.abc import Iterator

from hypermis.errors import InputError
from hypermis.formats.account import Account
from hypermis.formats.format import Format, Request
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source


def _read(source: Source, request: Request) -> EdgeStream:
    from hypermis.formats.headerless.rows import LabelRows

    reader = LabelRows(source, request, vouched=True)
    line, header = next(iter(reader.texts.items()), (None, ""))
    counts = re.fullmatch(r"\s*([0-9]{1,18})[\s,;]+([0-9]{1,18})[\s,;]*", header)
    if line is None or counts is None:
        raise InputError("expected the header `VERTICES EDGES`", source.name, line)
    reader.skip(line)
    reader.choose_columns(request.columns)
    reader.settle_labels()

    def edges(n: int, m: int) -> Iterator[Rows]:
        found = 0
        for rows in map(Rows.without_blanks, reader.blocks()):
            found += len(rows)
            yield rows
        account = Account(source.name)
        account.count("edges", m, found, line)
        account.count("vertices", n, len(request.vertices or reader.vertices), line)

    return reader.stream(edges(int(counts[1]), int(counts[2])))


FORMATS = (Format("nm-labels", _read, has_columns=True),)
