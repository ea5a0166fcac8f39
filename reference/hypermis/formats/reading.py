"""Open a hypergraph file as a stream of edges, or read it whole."""

import os
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from typing import Any

from hypermis.errors import InputError
from hypermis.formats import adapting
from hypermis.formats.account import Attempt, DoubtError, Options, advised
from hypermis.formats.choices import Columns, vertex_range
from hypermis.formats.detect import detect
from hypermis.formats.format import Request
from hypermis.formats.stream import EdgeStream, final_order, gathered
from hypermis.formats.table import LOOKALIKES, NEIGHBOURHOODS, READ_FORMATS, TABLE, require_among
from hypermis.formats.text.ordered import OrderedLabels
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, open_source
from hypermis.formats.weights import Weights
from hypermis.hypergraph import Hypergraph, from_incidence
from hypermis.hypergraph.incidence import Incidence

__all__ = ["Instance", "collect", "final_order", "open_stream", "read", "read_instance"]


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
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    ignore_loops: bool = False,
    vertices: str | range | None = None,
    columns: str | Sequence[int] | None = None,
    neighbourhoods: bool = False,
) -> Hypergraph:
    """The hypergraph in a file, which may be compressed; `-` is standard input.

    Without `format`, the file's opening settles it, and otherwise the extension does. A file that
    is malformed or ambiguous raises InputError. `read_instance` gives the notes as well.

    `ignore_loops` drops the edges of one vertex. `vertices`, such as `"0..99"` or `range(100)`,
    are those of a file without a header, isolated ones included. `columns`, such as `[1, 2]` or
    `"2-"`, are those that hold vertices, counted from 1. With `neighbourhoods` the file is a graph,
    and each vertex with its neighbours becomes an edge.
    """
    return read_instance(
        path,
        format,
        ignore_loops=ignore_loops,
        vertices=vertices,
        columns=columns,
        neighbourhoods=neighbourhoods,
    ).hypergraph


def read_instance(
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    ignore_loops: bool = False,
    vertices: str | range | None = None,
    columns: str | Sequence[int] | None = None,
    neighbourhoods: bool = False,
) -> Instance:
    """As `read`, with the format that was found, the notes on the reading and any weights."""
    with open_stream(
        path,
        format,
        ignore_loops=ignore_loops,
        vertices=vertices,
        columns=columns,
        neighbourhoods=neighbourhoods,
    ) as stream:
        return collect(stream)


@contextmanager
def open_stream(
    path: str | os.PathLike[str],
    format: str | None = None,
    *,
    fast: bool = True,
    ignore_loops: bool = False,
    vertices: str | range | None = None,
    columns: str | Sequence[int] | None = None,
    neighbourhoods: bool = False,
) -> Iterator[EdgeStream]:
    """The file as an `EdgeStream`. With `fast=False` only the line-by-line parsers run."""
    if format is not None:
        require_among(format, READ_FORMATS)
    given: dict[str, Any] = {
        "format": format,
        "fast": fast,
        "ignore_loops": ignore_loops,
        "vertices": vertices,
        "columns": columns,
        "neighbourhoods": neighbourhoods,
    }
    with open_source(path) as source:
        attempt = _attempt_on(source, given)
        with _advice_on(source, attempt):
            stream = stream_of(source, **given)
        stream.blocks = _within(_advice_on(source, attempt), stream.blocks)
        stream.attempt = attempt
        yield stream


def stream_of(
    source: Source,
    format: str | None = None,
    *,
    fast: bool = True,
    ignore_loops: bool = False,
    vertices: str | range | None = None,
    columns: str | Sequence[int] | None = None,
    neighbourhoods: bool = False,
) -> EdgeStream:
    """As `open_stream`, but an error does not suggest options."""
    is_named = format not in (None, NEIGHBOURHOODS)
    found = TABLE[format] if format and is_named else detect(source)
    request = Request(
        found.name,
        is_named,
        fast,
        ignore_loops,
        LOOKALIKES,
        None if vertices is None else vertex_range(vertices),
        None if columns is None else Columns.parse(columns),
        neighbourhoods or format == NEIGHBOURHOODS,
    )
    if request.columns and not found.has_columns:
        raise InputError(f"the {found.name} format has no columns to choose from", source.name)
    stream = found.read(source, request)
    stream.blocks = _noting_the_end(stream.blocks, source, stream.notes)
    if request.vertices:
        stream = adapting.on_vertices(stream, request.vertices)
    # With this format, neighbourhoods are built before loops are dropped.
    if format == NEIGHBOURHOODS:
        stream = adapting.closed_neighbourhoods(stream)
        stream.format = format
    if ignore_loops:
        stream.blocks = adapting.without_loops(stream.blocks, stream.notes)
    if neighbourhoods and format != NEIGHBOURHOODS:
        stream = adapting.closed_neighbourhoods(stream)
        stream.notes.append("each vertex with its neighbours is read as an edge")
    return stream


def collect(stream: EdgeStream) -> Instance:
    """Read a stream, from its start, into memory."""
    rows = gathered(stream, stream.name)
    labels, ranks = final_order(stream)
    edges = Incidence(stream.n, rows.offsets, rows.values if ranks is None else ranks[rows.values])
    h = from_incidence(tuple(labels) if isinstance(labels, OrderedLabels) else labels, edges)
    return Instance(h, stream.format, stream.name, tuple(stream.notes), stream.m, stream.weights)


def _attempt_on(source: Source, given: Options) -> Attempt:
    def attempt(options: Options) -> str:
        chosen = {**given, **options}
        chosen["neighbourhoods"] |= given["format"] == NEIGHBOURHOODS
        with source.again() as copy:
            stream = stream_of(copy, **chosen)
            deque(stream, maxlen=0)
        gives = [f"n={stream.n}", f"m={stream.m}"]
        if given["format"] == NEIGHBOURHOODS and "format" in options:
            gives.append("if --neighbourhoods is given too")
        if options == {"format": "edgelist"}:
            gives.append("only if every row is an edge as it stands")
        return ", ".join(gives)

    return attempt


@contextmanager
def _advice_on(source: Source, attempt: Attempt) -> Iterator[None]:
    with advised(attempt):
        try:
            yield
        except DoubtError as error:
            if source.can_be_read_again():
                raise
            cause = f"{error.cause}; to learn which options read it, give a file and not a pipe"
            raise InputError(cause, error.file, error.line) from None


def _within(context: AbstractContextManager[None], blocks: Iterator[Rows]) -> Iterator[Rows]:
    with context:
        yield from blocks


def _noting_the_end(blocks: Iterator[Rows], source: Source, notes: list[str]) -> Iterator[Rows]:
    yield from blocks
    if source.unterminated:
        notes.append("the last line has no newline; if it was cut short, that cannot be noticed")
