"""What the commands that read a hypergraph share."""

from collections.abc import Iterable
from typing import Any

import click

from hypermis.formats import EdgeStream, Instance, read_instance
from hypermis.formats.detect import READ_FORMATS
from hypermis_verify.cli.console import note

format_option = click.option(
    "--format",
    type=click.Choice(READ_FORMATS, case_sensitive=False),
    metavar="FORMAT",
    help=f"The format of the hypergraph: {', '.join(READ_FORMATS)}. "
    "By default its header decides, or else its extension.",
)


def load(path: str, format: str | None) -> Instance:
    """Read a hypergraph, and print the notes on how it was read."""
    instance = read_instance(path, format)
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
