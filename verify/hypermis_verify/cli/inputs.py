"""What the commands that read a hypergraph share."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from typing import Any, TypeVar

import click

from hypermis.formats import EdgeStream, Instance, open_stream, read_instance
from hypermis.formats.table import READ_FORMATS
from hypermis_verify.cli.console import note

_Command = TypeVar("_Command", bound=Callable[..., Any])
_SAVED = "hypermis.reading"
READING_OPTIONS = ("ignore_loops", "vertices", "columns", "neighbourhoods")
"""The options that say how to read a hypergraph, besides its format, as `read` names them."""


def _save(context: click.Context, option: click.Parameter, value: Any) -> None:
    context.meta.setdefault(_SAVED, {})[option.name] = value


def _reading_option(flag: str, **settings: Any) -> Callable[[_Command], _Command]:
    return click.option(flag, expose_value=False, callback=_save, **settings)


_format_option = click.option(
    "--format",
    type=click.Choice(READ_FORMATS, case_sensitive=False),
    metavar="FORMAT",
    help=f"The format of the hypergraph: {', '.join(READ_FORMATS)}. "
    "By default its opening decides, or else its extension.",
)


def layout_options(command: _Command) -> _Command:
    """`--vertices`, `--columns` and `--neighbourhoods`, which `reading_options` gives back."""
    vertices = _reading_option(
        "--vertices",
        metavar="A..B",
        help="The vertices of a file without a header, isolated ones included.",
    )
    columns = _reading_option(
        "--columns",
        metavar="LIST",
        help="Only these columns hold vertices, counted from 1: 1,2 or 2- or not-last.",
    )
    neighbourhoods = _reading_option(
        "--neighbourhoods",
        is_flag=True,
        help="The file is a graph, and each vertex with its neighbours is an edge. "
        "The hitting sets are then the dominating sets.",
    )
    return vertices(columns(neighbourhoods(command)))


def format_option(command: _Command) -> _Command:
    """Add `--format` and the `READING_OPTIONS`. `load` and `opened` look the latter up."""
    ignore_loops = _reading_option(
        "--ignore-loops",
        is_flag=True,
        help="Drop the edges of one vertex, as graph and matrix codes do.",
    )
    return _format_option(ignore_loops(layout_options(command)))


def reading_options() -> dict[str, Any]:
    return dict(click.get_current_context().meta.get(_SAVED, {}))


def opened(path: str, format: str | None) -> AbstractContextManager[EdgeStream]:
    return open_stream(path, format, **reading_options())


def load(path: str, format: str | None) -> Instance:
    """Read a hypergraph, and print the notes on how it was read."""
    instance = read_instance(path, format, **reading_options())
    print_notes(instance.name, instance.notes)
    return instance


def print_notes(name: str, notes: Iterable[str]) -> None:
    for text in notes:
        note(f"{name}: {text}")


def describe(instance: Instance | EdgeStream) -> dict[str, Any]:
    """How a file was read, for a report. `m` counts the edges as written, as a header does."""
    if isinstance(instance, EdgeStream):
        n, m, dimension = instance.n, instance.m, instance.dimension
    else:
        h = instance.hypergraph
        n, m, dimension = h.n, instance.edges_as_written, h.dimension
    return {"format": instance.format, "n": n, "m": m, "dimension": dimension}


def summary(instance: Instance | EdgeStream) -> str:
    """The line of a report that says how a file was read."""
    counts = "{format}: n={n}, m={m}, dimension {dimension}".format_map(describe(instance))
    return f"instance: {click.format_filename(instance.name)}, read as {counts}"
