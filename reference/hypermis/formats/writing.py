"""Write a hypergraph. What a format cannot hold is refused, never dropped."""

import io
import os
import re
from collections.abc import Iterator, Sequence
from numbers import Integral
from typing import TypeGuard

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.format import Format, Names, cannot_hold
from hypermis.formats.reading import stream_of
from hypermis.formats.stream import gathered
from hypermis.formats.table import EXTENSIONS, FORMATS, format_named
from hypermis.formats.text import archives, dialect
from hypermis.formats.text.source import Source
from hypermis.formats.text.vertices import INTEGER_BOUND
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Incidence, Ints, mask_of
from hypermis.hypergraph.labels import Label, show_set
from hypermis.support.output import atomic_output


def write(
    h: Hypergraph,
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    renumber: bool = False,
) -> None:
    """Write `h` atomically, packed if the name ends in .gz, .bz2 or .xz; `-` is standard output.

    Without `format` the extension decides, as it does for reading. With `renumber`, vertex
    `h.vertices[i]` is written as i + 1 (as i in the adjacency formats), which the formats with a
    header need of other labels.
    """
    suffix, compression = archives.suffixes(os.fspath(path))
    format = format or EXTENSIONS.get(suffix, "edgelist")
    pieces = _pieces(indexed(h).incidence, None if renumber else indexed(h).labels, format, suffix)
    chunks: Iterator[bytes] = map(str.encode, pieces)
    with atomic_output(path) as stream:
        stream.writelines(archives.packed(chunks, compression) if compression else chunks)


def dumps(h: Hypergraph, format: str, *, renumber: bool = False) -> str:
    """The text that `write` would write."""
    return "".join(_pieces(indexed(h).incidence, None if renumber else indexed(h).labels, format))


def dumps_raw(edges: Incidence, format: str, labels: Sequence[Label] | None = None) -> str:
    """As `dumps`, renumbered by default, keeping the order and repeats that the format allows."""
    return "".join(_pieces(edges, labels, format))


def _pieces(
    edges: Incidence, labels: Sequence[Label] | None, name: str, suffix: str = ""
) -> Iterator[str]:
    """The text in pieces. Any refusal comes before the first piece."""
    format = format_named(name, FORMATS)
    assert format.write
    holds = format.holds
    first = 1 if holds.first is None else holds.first
    names: Names = range(first, first + edges.n)
    if not holds.empty_edges and not edges.sizes.all():
        raise cannot_hold(name, "an empty edge", "hif")
    if labels is not None and labels != names:
        if holds.first is None:
            names = [_storable(label, name) for label in labels]
        else:
            edges = Incidence(edges.n, edges.offsets, _ids(labels, first, name)[edges.members])
    if not holds.isolated and len(isolated := (~mask_of(edges.members, edges.n)).nonzero()[0]):
        what = f"the isolated vertices {show_set((names[v] for v in isolated.tolist()), 5)}"
        raise cannot_hold(name, what, "hs or hif")
    pieces = format.write(_pairs(edges, format) if holds.only_graphs else edges, names)
    if name in dialect.MARKED:
        return _marked_if_need_be("".join(pieces), edges, names, name, suffix)
    return pieces


def _ids(labels: Sequence[Label], first: int, format: str) -> Ints:
    """Each vertex's number, counted from 0."""
    last = first + len(labels) - 1
    for label in labels:
        if not (_is_integer(label) and first <= int(label) <= last):
            what = f"the label {label!r}, since it numbers the vertices {first}..{last}"
            raise cannot_hold(format, what, "hif or edgelist, or renumber=True")
    return np.array(labels, np.int64) - first


def _pairs(edges: Incidence, format: Format) -> Incidence:
    """The two ends of each edge; an edge of one vertex is a loop."""
    if edges.dimension > 2 or not format.holds.repeats:
        edges = edges.normalised()
    if edges.dimension > 2:
        raise cannot_hold(format.name, f"an edge of {edges.dimension} vertices", "hs")
    if not format.holds.loops and (edges.sizes == 1).any():
        raise cannot_hold(format.name, "an edge of one vertex", "gr or dimacs")
    ends = np.stack([edges.offsets[:-1], edges.offsets[1:] - 1], axis=1).ravel()
    return Incidence(edges.n, 2 * np.arange(edges.m + 1), edges.members[ends])


def _marked_if_need_be(
    text: str, edges: Incidence, names: Names, format: str, suffix: str
) -> Iterator[str]:
    """Read an edge list back. If that goes wrong, put a comment on top that names its format."""
    try:
        stream = stream_of(Source(io.BytesIO(text.encode()), f"written{suffix}"))
        rows = gathered(stream, stream.name)
        is_clear = np.array_equal(rows.offsets, edges.offsets) and stream.n == edges.n
    except InputError:
        is_clear = False
    if is_clear:
        positions = np.zeros(edges.n, np.int64)
        positions[edges.members] = rows.values
        is_clear = np.array_equal(positions[edges.members], rows.values)
        is_clear = is_clear and stream.vertices.labels_at(positions) == list(names)
    return iter(
        [text] if is_clear or dialect.marked_format(text) else [dialect.marker(format), text]
    )


def _is_integer(label: Label) -> TypeGuard[Integral]:
    return isinstance(label, Integral) and not isinstance(label, bool)


def _storable(label: Label, format: str) -> int | str:
    if _is_integer(label) and abs(int(label)) < INTEGER_BOUND:
        return int(label)
    if isinstance(label, str) and not re.search("[\ud800-\udfff]", label):
        return str(label)
    what = f"a label of type {type(label).__name__}, only integers and text"
    raise cannot_hold(format, what, "renumber=True")
