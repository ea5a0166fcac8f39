"""What a format's module tells the rest: how to recognise, read and write it."""

from collections.abc import Callable, Iterator, Sequence
from typing import ClassVar, NamedTuple, Protocol

from hypermis.errors import InputError
from hypermis.formats.choices import Columns
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source
from hypermis.hypergraph.incidence import Incidence

WEIGHTS_IGNORED = "weights are ignored"
EDGE_WEIGHTS_IGNORED = f"edge {WEIGHTS_IGNORED}"

Names = Sequence[int | str]


class Parser(Protocol):
    """Takes the rows of numbers after a header, and raises InputError unless they fit it."""

    header_fields: ClassVar[int | None]

    def take(self, rows: Rows) -> Rows: ...

    def finish(self) -> None: ...


Lookalike = Callable[[str], Parser]
"""From the first line of a file to the parser for the rest; InputError if that is no header."""


class Request(NamedTuple):
    """What a reader is asked for.

    `named` says that the user chose the format. Without `fast`, only line-by-line parsers run.
    `lookalikes` are the formats whose header would pass for an edge. The others are the options
    of `read`.
    """

    format: str
    named: bool
    fast: bool
    ignore_loops: bool
    lookalikes: dict[str, Lookalike]
    vertices: range | None = None
    columns: Columns | None = None
    neighbourhoods: bool = False


class Holds(NamedTuple):
    """What a written file can hold. Vertices count up from `first`; None allows any labels."""

    first: int | None = 1
    only_graphs: bool = False
    loops: bool = True
    repeats: bool = True
    isolated: bool = True
    empty_edges: bool = False


class Format(NamedTuple):
    """A file is taken to be in a format if it opens with `signature`, a regular expression, or
    else if it has one of the `extensions`. A format whose header is bare numbers gives a
    `lookalike`, and a file that fits it is then not taken for an edge list. If it `has_columns`,
    the user may choose among them.

    `write` gets only what `holds` allows: the edges, and the label of each position.
    """

    name: str
    read: Callable[[Source, Request], EdgeStream]
    write: Callable[[Incidence, Names], Iterator[str]] | None = None
    holds: Holds = Holds()
    signature: str = ""
    extensions: tuple[str, ...] = ()
    lookalike: Lookalike | None = None
    has_columns: bool = False


def cannot_hold(format: str, what: str, instead: str) -> InputError:
    return InputError(f"the {format} format cannot hold {what}; use {instead}")
