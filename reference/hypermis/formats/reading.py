"""Open a hypergraph file as a stream of edges, or read it whole."""

import os
from array import array
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.counted import Header
from hypermis.formats.detect import BODIES, READ_FORMATS, check_name, detect
from hypermis.formats.edgelist import edge_list_stream
from hypermis.formats.hif import json_stream
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.integers import without_repeats
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, first_line, open_source
from hypermis.formats.text.vertices import Numbered, label_array
from hypermis.hypergraph import Hypergraph, from_incidence
from hypermis.hypergraph.incidence import Incidence, Ints, mask_of, offsets_of
from hypermis.hypergraph.labels import Label, sorted_labels
from hypermis.support.limits import Limit

INCIDENCES = Limit(
    "HYPERMIS_MAX_INCIDENCES", 200_000_000, "the number of incidences to hold in memory"
)


@dataclass(frozen=True)
class Instance:
    """A hypergraph, and how its file was read. `notes` are for the user to see."""

    hypergraph: Hypergraph
    format: str
    name: str
    notes: tuple[str, ...]
    edges_as_written: int


def read(path: str | os.PathLike[str], format: str | None = None) -> Hypergraph:
    """The hypergraph in a file, which may be compressed; `-` is standard input.

    Without `format`, a `p` header or JSON settles it, and otherwise the extension does. A file
    that is malformed or ambiguous raises InputError. `read_instance` gives the notes as well.
    """
    return read_instance(path, format).hypergraph


def read_instance(path: str | os.PathLike[str], format: str | None = None) -> Instance:
    """As `read`, with the format that was found and the notes on the reading."""
    with open_stream(path, format) as stream:
        return collect(stream)


@contextmanager
def open_stream(
    path: str | os.PathLike[str], format: str | None = None, *, fast: bool = True
) -> Iterator[EdgeStream]:
    """The file as an `EdgeStream`. With `fast=False` only the line-by-line parsers run."""
    check_name(format, READ_FORMATS)
    with open_source(path) as source:
        found = format or detect(source)
        if found in ("json", "hif", "sets"):
            yield json_stream(source, format)
            return
        if found in BODIES:
            stream = _counted_stream(source, found, fast)
        else:
            stream = edge_list_stream(source, format, fast)
        stream.blocks = _noting_the_end(stream.blocks, source, stream.notes)
        yield _closed_neighbourhoods(stream) if found == "neighbourhoods" else stream


def collect(stream: EdgeStream) -> Instance:
    """Read a stream, from its start, into memory."""
    offsets, members = _gather(stream)
    labels, ranks = final_order(stream)
    edges = Incidence(stream.n, offsets, members if ranks is None else ranks[members])
    h = from_incidence(labels, edges)
    return Instance(h, stream.format, stream.name, tuple(stream.notes), stream.m)


def final_order(stream: EdgeStream) -> tuple[Sequence[Label], Ints | None]:
    """For a stream that has ended: `Hypergraph.vertices`, and where each position lies in it.

    The second is None if the stream's positions are final as they are.
    """
    if isinstance(stream.vertices, Numbered):
        return range(1, stream.n + 1), None
    found = stream.vertices.labels()
    if stream.declared or not len(found):
        return tuple(found.tolist()), None
    if found.dtype == object:
        labels = tuple(sorted_labels(found.tolist()))
        return labels, stream.vertices.find(label_array(labels)).argsort()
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


def _gather(stream: EdgeStream) -> tuple[Ints, Ints]:
    nothing = np.zeros(0, np.int64)
    sizes, members, count = [nothing], [nothing], 0
    for edges in stream:
        count += len(edges.values)
        INCIDENCES.check(max(count, stream.m), file=stream.name)
        sizes.append(edges.sizes)
        members.append(edges.values)
    return offsets_of(np.concatenate(sizes)), np.concatenate(members)


def _counted_stream(source: Source, format: str, fast: bool) -> EdgeStream:
    kind = BODIES[format]
    # In METIS a repeat is a weight or a fault; elsewhere it means nothing.
    blocks = source.blocks((kind.comment,), None if format == "metis" else without_repeats)
    first, blocks = first_line(blocks, kind.comment)
    if first is None:
        raise InputError("the file is empty, or has only comments: no header", source.name)
    header = Header(source.name, first.line, first.text)
    body = kind(header)
    if format == "gr" and header.fields()[1] == "ds":
        body.notes.append(
            "the edges of this graph are read as they are; "
            "for its dominating sets, pass --format neighbourhoods"
        )
    if format == "dimacs" and source.suffix == ".clq":
        body.notes.append("the graph is read as it is: its independent sets, not its cliques")
    return EdgeStream(source.name, format, Numbered(body.n), body.edges(blocks, fast), body.notes)


def _noting_the_end(blocks: Iterator[Rows], source: Source, notes: list[str]) -> Iterator[Rows]:
    yield from blocks
    if source.unterminated:
        notes.append("the last line has no newline; if it was cut short, that cannot be noticed")


def _closed_neighbourhoods(graph: EdgeStream) -> EdgeStream:
    """An edge for each vertex, with its neighbours. Its hitting sets are the dominating sets."""
    ends = _gather(graph)[1].reshape(-1, 2)
    everyone = np.arange(graph.n)
    centres = np.concatenate([everyone, ends[:, 0], ends[:, 1]])
    members = np.concatenate([everyone, ends[:, 1], ends[:, 0]])[centres.argsort(kind="stable")]
    rows = Rows(members, offsets_of(np.bincount(centres)), np.zeros_like(everyone))
    return EdgeStream(graph.name, graph.format, graph.vertices, iter([rows]), graph.notes)
