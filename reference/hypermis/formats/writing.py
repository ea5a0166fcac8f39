"""Write a hypergraph. What a format cannot hold is refused, never dropped."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from itertools import chain
from numbers import Integral
from typing import TypeGuard

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import doubts, titles
from hypermis.formats.detect import EXTENSIONS, FORMATS, check_name
from hypermis.formats.rivals import Rivals
from hypermis.formats.text import archives, dialect
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import INTEGER_BOUND, label_array, parse_label
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Incidence, Ints, mask_of, offsets_of
from hypermis.hypergraph.labels import Label, show_set
from hypermis.support.output import atomic_output

GRAPH_FORMATS = ("gr", "dimacs", "metis")

_HEADERS = {
    "hs": "p hs {n} {m}\n",
    "htd": "p htd {n} {m}\n",
    "gr": "p td {n} {m}\n",
    "dimacs": "p edge {n} {m}\n",
    "hmetis": "{m} {n}\n",
    "metis": "{n} {m}\n",
}
_ROWS_AT_A_TIME = 1 << 14


def write(
    h: Hypergraph,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    renumber: bool = False,
) -> None:
    """Write `h` atomically, packed if the name ends in .gz, .bz2 or .xz; `-` is standard output.

    Without `format` the extension decides, as it does for reading. With `renumber`, vertex
    `h.vertices[i]` is written as i + 1, which the formats with a header need of other labels.
    """
    suffix, compression = archives.suffixes(os.fspath(path))
    format = format or EXTENSIONS.get(suffix, "edgelist")
    pieces = _pieces(indexed(h).incidence, None if renumber else indexed(h).labels, format)
    chunks: Iterator[bytes] = map(str.encode, pieces)
    with atomic_output(path) as stream:
        stream.writelines(archives.packed(chunks, compression) if compression else chunks)


def dumps(h: Hypergraph, format: str, *, renumber: bool = False) -> str:
    """The text that `write` would write."""
    return "".join(_pieces(indexed(h).incidence, None if renumber else indexed(h).labels, format))


def dumps_raw(edges: Incidence, format: str, labels: Sequence[Label] | None = None) -> str:
    """As `dumps`, on 1..n by default, keeping the order and repeats that the format allows."""
    return "".join(_pieces(edges, labels, format))


def _pieces(edges: Incidence, labels: Sequence[Label] | None, format: str) -> Iterator[str]:
    """The text in pieces. Any refusal comes before the first piece."""
    check_name(format, FORMATS)
    labels = range(1, edges.n + 1) if labels is None else labels
    if format not in ("hif", "sets") and not edges.sizes.all():
        raise _cannot_hold(format, "an empty edge", "hif")
    if format in _HEADERS:
        members = _ids(labels, format)[edges.members]
        return _counted(Incidence(edges.n, edges.offsets, members), format)
    names = [_storable(label, format) for label in labels]
    if format == "hif":
        return _hif(edges, list(map(json.dumps, names)))
    isolated = (~mask_of(edges.members, edges.n)).nonzero()[0]
    if len(isolated):
        what = f"the isolated vertices {show_set((names[v] for v in isolated), 5)}"
        raise _cannot_hold(format, what, "hs or hif")
    if format == "sets":
        return iter([json.dumps({"sets": [[names[v] for v in row] for row in edges.rows()]}), "\n"])
    separator = "," if format == "csv" else dialect.BLANKS
    lines = _lines(edges, [_field(name, format) for name in names], separator[0])
    is_doubtful = _may_raise_doubts(edges, names, separator)
    return chain([dialect.marker(format)] if is_doubtful else [], lines)


def _cannot_hold(format: str, what: str, instead: str) -> InputError:
    return InputError(f"the {format} format cannot hold {what}; use {instead}")


def _ids(labels: Sequence[Label], format: str) -> Ints:
    """Each vertex's number, less one."""
    if labels == range(1, len(labels) + 1):
        return np.arange(len(labels))
    for label in labels:
        if not (_is_integer(label) and 1 <= int(label) <= len(labels)):
            what = f"the label {label!r}, since it numbers the vertices 1..{len(labels)}"
            raise _cannot_hold(format, what, "hif or edgelist, or renumber=True")
    return np.array(labels, np.int64) - 1


def _counted(edges: Incidence, format: str) -> Iterator[str]:
    if format in GRAPH_FORMATS:
        edges = _pairs(edges, format)
    rows = _adjacency_lists(edges) if format == "metis" else edges
    prefix = {"htd": "{} ", "dimacs": "e "}.get(format, "")
    lines = _lines(rows, range(1, edges.n + 1), " ", prefix)
    return chain([_HEADERS[format].format(n=edges.n, m=edges.m)], lines)


def _pairs(edges: Incidence, format: str) -> Incidence:
    """The two ends of each edge; an edge of one vertex is a loop."""
    if edges.dimension > 2 or format == "metis":
        edges = edges.normalised()
    if edges.dimension > 2:
        raise _cannot_hold(format, f"an edge of {edges.dimension} vertices", "hs")
    if format == "metis" and (edges.sizes == 1).any():
        raise _cannot_hold(format, "an edge of one vertex", "gr or dimacs")
    ends = np.stack([edges.offsets[:-1], edges.offsets[1:] - 1], axis=1).ravel()
    return Incidence(edges.n, 2 * np.arange(edges.m + 1), edges.members[ends])


def _adjacency_lists(pairs: Incidence) -> Incidence:
    vertex, neighbour = pairs.members, pairs.members.reshape(-1, 2)[:, ::-1].ravel()
    degrees = np.bincount(vertex, minlength=pairs.n)
    return Incidence(pairs.n, offsets_of(degrees), neighbour[np.lexsort([neighbour, vertex])])


def _lines(
    rows: Incidence, fields: Sequence[int | str], separator: str, prefix: str = ""
) -> Iterator[str]:
    """A line for each row. `{}` in the prefix stands for the number of the row, from 1."""
    for start in range(0, rows.m, _ROWS_AT_A_TIME):
        part = rows.select(np.arange(start, min(start + _ROWS_AT_A_TIME, rows.m)))
        sizes = part.sizes.tolist()
        shapes = {size: separator.join(["%s"] * size) + "\n" for size in set(sizes)}
        lines: Iterator[str] = map(shapes.__getitem__, sizes)
        if prefix:
            lines = (prefix.format(number) + line for number, line in enumerate(lines, start + 1))
        yield "".join(lines) % tuple(map(fields.__getitem__, part.members.tolist()))


def _hif(edges: Incidence, ids: list[str]) -> Iterator[str]:
    sections = {
        "nodes": (f'{{"node": {name}}}' for name in ids),
        "edges": (f'{{"edge": {edge}}}' for edge in range(1, edges.m + 1)),
        "incidences": (
            f'{{"edge": {edge}, "node": {ids[v]}}}'
            for edge, row in enumerate(edges.rows(), 1)
            for v in row
        ),
    }
    yield '{\n  "network-type": "undirected"'
    for section, records in sections.items():
        yield f',\n  "{section}": ['
        yield from (f"{',' if i else ''}\n    {record}" for i, record in enumerate(records))
        yield "\n  ]"
    yield "\n}\n"


def _is_integer(label: Label) -> TypeGuard[Integral]:
    return isinstance(label, Integral) and not isinstance(label, bool)


def _storable(label: Label, format: str) -> int | str:
    if _is_integer(label) and abs(int(label)) < INTEGER_BOUND:
        return int(label)
    if isinstance(label, str) and not re.search("[\ud800-\udfff]", label):
        return str(label)
    what = f"a label of type {type(label).__name__}, only integers and text"
    raise _cannot_hold(format, what, "renumber=True")


def _field(name: int | str, format: str) -> int | str:
    """The label as an edge list spells it, quoted unless it is a plain word."""
    if isinstance(name, int):
        return name
    if parse_label(name) != name or not name.isprintable() or not name or name != name.strip():
        raise _cannot_hold(format, f"the label {name!r}, which would read back as another", "hif")
    is_plain = re.fullmatch(r"[\w.:/@+-]+", name) and name != "p"
    return name if is_plain else '"' + name.replace('"', '""') + '"'


def _may_raise_doubts(edges: Incidence, names: list[int | str], separator: str) -> bool:
    """Whether a reader that must guess could take this edge list for something else."""
    if not edges.m or any(_is_unusual(name) for name in names if isinstance(name, str)):
        return True
    head = edges.select(np.arange(min(edges.m, dialect.SAMPLE_ROWS)))
    rows = [[str(names[v]) for v in row] for row in head.rows()]
    has_title = titles.vertex_columns(rows) or titles.title_among(rows, separator) is not None
    if has_title or titles.is_matrix(rows):
        return True
    rivals = Rivals(separator[0].join(rows[0]))
    written = Rows(label_array(names)[edges.members], edges.offsets, np.zeros(edges.m, np.int64))
    rivals.take(written.split(1)[1])
    return bool(rivals.finish())


def _is_unusual(name: str) -> bool:
    return bool(doubts.oddity(name)) or doubts.plain_spelling(name) != name or "#" in name
