"""A graph as a vertex on each line, and then its neighbours, as networkx writes it."""

import re
from collections.abc import Iterator

from hypermis.formats.format import Format, Request
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source

# networkx opens the file with three comments. Its "multiline" format has them too, but is ruled out
# by the dicts of attributes that end its lines.
_NETWORKX = r"#.*\n# GMT .*\n#.*\n(?!(?:.*\n)*?.*\}\n)"
_COLON = r"(?m)^([ \t]*+[^\s:#%]++)[ \t]*+(?::|->)(?=\s)"


def _read(source: Source, request: Request) -> EdgeStream:
    from hypermis.formats.headerless.rows import LabelRows

    reader = LabelRows(source, request, vouched=request.named)
    if reader.texts and all(re.match(_COLON, text + "\n") for text in reader.texts.values()):
        between = reader.separator[0]
        reader.rewrite(lambda text: re.sub(_COLON, rf"\1{between}", text))
    reader.choose_columns(request.columns)
    reader.settle_labels()

    def edges() -> Iterator[Rows]:
        count = 0
        for pairs in map(_pairs, reader.blocks()):
            count += len(pairs)
            yield pairs
        reader.settle_counts(count)

    return reader.stream(edges())


def _pairs(block: Rows) -> Rows:
    rows = block.without_blanks()
    neighbours = rows.without_first(1)
    vertex = rows.values[rows.offsets[:-1]].repeat(neighbours.sizes)
    return Rows.of_pairs(vertex, neighbours.values, rows.lines.repeat(neighbours.sizes))


FORMATS = (
    Format("adjlist", _read, signature=_NETWORKX, extensions=(".adjlist",), has_columns=True),
)
