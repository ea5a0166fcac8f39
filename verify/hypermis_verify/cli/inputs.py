"""What the commands that read a hypergraph share."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from typing import Any, TypeVar

import click

from hypermis.formats import EdgeStream, Instance, open_stream, read_instance
from hypermis.formats.table import READ_FORMATS
from hypermis_verify.cli.console import note

_Command = TypeVar("_Command", bound=Callable[..., Any])
_IGNORE_LOOPS = "hypermis.ignore_loops"

ignore_loops_option = click.option(
    "--ignore-loops",
    is_flag=True,
    expose_value=False,
    callback=lambda context, _, value: context.meta.update({_IGNORE_LOOPS: value}),
    help="Drop the edges of one vertex, as graph and matrix codes do.",
)
_format_option = click.option(
    "--format",
    type=click.Choice(READ_FORMATS, case_sensitive=False),
    metavar="FORMAT",
    help=f"The format of the hypergraph: {', '.join(READ_FORMATS)}. "
    "By default its opening decides, or else its extension.",
)


def format_option(command: _Command) -> _Command:
    """`--format` and `--ignore-loops`. The second reaches `load` and `opened` by itself."""
    return _format_option(ignore_loops_option(command))


def ignores_loops() -> bool:
    return bool(click.get_current_context().meta.get(_IGNORE_LOOPS))


def opened(path: str, format: str | None) -> AbstractContextManager[EdgeStream]:
    return open_stream(path, format, ignore_loops=ignores_loops())


def load(path: str, format: str | None) -> Instance:
    """Read a hypergraph, and print the notes on how it was read."""
    instance = read_instance(path, format, ignore_loops=ignores_loops())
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
