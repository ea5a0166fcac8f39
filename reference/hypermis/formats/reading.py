"""Open a hypergraph file as a stream of edges, or read it whole."""

import os
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from hypermis.formats.detect import detect
from hypermis.formats.format import Request
from hypermis.formats.stream import EdgeStream, FromZero, gathered
from hypermis.formats.table import LOOKALIKES, READ_FORMATS, format_named
from hypermis.formats.text.ordered import OrderedLabels
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, open_source
from hypermis.formats.text.vertices import Numbered
from hypermis.formats.weights import Weights
from hypermis.hypergraph import Hypergraph, from_incidence
from hypermis.hypergraph.incidence import Incidence, Ints, mask_of, offsets_of
from hypermis.hypergraph.labels import Label


@dataclass(frozen=True)
class Instance:
    """A hypergraph, and how its file was read. `notes` are for the user to see."""

    hypergraph: Hypergraph
    format: str
    name: str
    notes: tuple[str, ...]
    edges_as_written: int
    weights: Weights | None = None


def read(
    path: str | os.PathLike[str], format: str | None = None, *, ignore_loops: bool = False
) -> Hypergraph:
    """The hypergraph in a file, which may be compressed; `-` is standard input.

    Without `format`, the file's opening settles it, and otherwise the extension does. A file that
    is malformed or ambiguous raises InputError. `ignore_loops` drops the edges of one vertex.
    `read_instance` gives the notes as well.
    """
    return read_instance(path, format, ignore_loops=ignore_loops).hypergraph


def read_instance(
    path: str | os.PathLike[str], format: str | None = None, *, ignore_loops: bool = False
) -> Instance:
    """As `read`, with the format that was found and the notes on the reading."""
    with open_stream(path, format, ignore_loops=ignore_loops) as stream:
        return collect(stream)


@contextmanager
def open_stream(
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    fast: bool = True,
    ignore_loops: bool = False,
) -> Iterator[EdgeStream]:
    """The file as an `EdgeStream`. With `fast=False` only the line-by-line parsers run."""
    if format is not None:
        format_named(format, READ_FORMATS)
    with open_source(path) as source:
        yield stream_of(source, format, fast=fast, ignore_loops=ignore_loops)


def stream_of(
    source: Source, format: str | None = None, *, fast: bool = True, ignore_loops: bool = False
) -> EdgeStream:
    found = detect(source) if format is None else format_named(format, READ_FORMATS)
    request = Request(found.name, format is not None, fast, ignore_loops, LOOKALIKES)
    stream = found.read(source, request)
    stream.blocks = _noting_the_end(stream.blocks, source, stream.notes)
    if ignore_loops:
        stream.blocks = _without_loops(stream.blocks, stream.notes)
    return stream


def collect(stream: EdgeStream) -> Instance:
    """Read a stream, from its start, into memory."""
    rows = gathered(stream, stream.name)
    labels, ranks = final_order(stream)
    edges = Incidence(stream.n, rows.offsets, rows.values if ranks is None else ranks[rows.values])
    h = from_incidence(tuple(labels) if isinstance(labels, OrderedLabels) else labels, edges)
    return Instance(h, stream.format, stream.name, tuple(stream.notes), stream.m, stream.weights)


def final_order(stream: EdgeStream) -> tuple[Sequence[Label], Ints | None]:
    """For a stream that has ended: `Hypergraph.vertices`, and where each position lies in it.

    The second is None if the stream's positions are final as they are.
    """
    if isinstance(stream.vertices, Numbered):
        first = 0 if isinstance(stream.vertices, FromZero) else 1
        return range(first, first + stream.n), None
    if not stream.declared and not stream.vertices.has_only_int64():
        labels = OrderedLabels(stream.vertices)
        return labels, labels.ranks
    found = stream.vertices.labels()
    if stream.declared or not len(found):
        return tuple(found.tolist()), None
    ordered, ranks = _ranked(found)
    least, most = int(ordered[0]), int(ordered[-1])
    if most - least + 1 == len(ordered):
        return range(least, most + 1), ranks
    return array("q", ordered.tobytes()), ranks  # A fifth of the size of a tuple.


def _ranked(ids: Ints) -> tuple[Ints, Ints]:
    """Distinct integers in ascending order, and the place of each in that order."""
    least, most = int(ids.min()), int(ids.max())
    if most - least > 4 * len(ids):
        order = ids.argsort()
        return ids[order], order.argsort()
    occurs = mask_of(ids - least, most - least + 1)
    return occurs.nonzero()[0] + least, offsets_of(occurs).take(ids - least)


def _noting_the_end(blocks: Iterator[Rows], source: Source, notes: list[str]) -> Iterator[Rows]:
    yield from blocks
    if source.unterminated:
        notes.append("the last line has no newline; if it was cut short, that cannot be noticed")


def _without_loops(blocks: Iterator[Rows], notes: list[str]) -> Iterator[Rows]:
    """A loop is an edge of one vertex, however often that is written. The vertex stays."""
    dropped = 0
    for edges in blocks:
        filled = edges.sizes > 0
        starts = edges.offsets[:-1][filled]
        least, most = (each.reduceat(edges.values, starts) for each in (np.minimum, np.maximum))
        kept = ~filled
        kept[filled] = least != most
        dropped += len(edges) - int(kept.sum())
        yield edges.only(kept)
    if dropped:
        notes.append(f"ignored {dropped} {'edge' if dropped == 1 else 'edges'} of one vertex")
