"""Results go to standard output; notes and progress go to standard error."""

import io
import json
import os
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import click

json_option = click.option("--json", "as_json", is_flag=True, help="Report as one JSON object.")


def prepare_streams() -> None:
    """Make every write to standard output either complete or an error."""
    for descriptor in (0, 1, 2):
        try:
            os.fstat(descriptor)
        except OSError:
            # The next file to be opened would take the place of a closed stream. This one takes
            # it first, and fails on every write.
            os.set_inheritable(os.open(os.devnull, os.O_RDONLY), True)
    if sys.stderr is None:  # Whoever closed it wants no notes.
        sys.stderr = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w", errors="backslashreplace")
    if sys.stdout is None or isinstance(sys.stdout.buffer, io.FileIO):
        # Under `python -u` there is no buffer, and a write may stop short without an error.
        encoding = getattr(sys.stdout, "encoding", None)
        sys.stdout = os.fdopen(1, "w", buffering=1, encoding=encoding, closefd=False)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # Not every terminal has ∪ and Δ.


def abandon_failed_streams() -> None:
    """Discard the streams that could not be written.

    Otherwise Python would try them again at exit, print a traceback and change the exit code.
    """
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def print_json(report: Mapping[str, Any]) -> None:
    click.echo(json.dumps(report, allow_nan=False))


def note(message: str) -> None:
    click.echo(f"note: {message}", err=True)


@contextmanager
def progress(title: str, total: int | None) -> Iterator[Callable[[int], None]]:
    """A progress bar, in a terminal only. Call what it yields with the amount done so far."""
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

    from hypermis_verify.terminal import plain_console

    with Progress(
        TextColumn("{task.description}", markup=False),
        BarColumn(),
        MofNCompleteColumn(),
        TimeElapsedColumn(),
        console=plain_console(stderr=True),
        transient=True,
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task(title, total=total)
        shown, too_small_to_see = 0, (total or 0) // 1000

        def advance(done: int) -> None:
            nonlocal shown
            if abs(done - shown) > too_small_to_see:  # An update can cost more than the step.
                bar.update(task, completed=(shown := done))

        yield advance
