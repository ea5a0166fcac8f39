"""The options of particular algorithms, and the refusal of options that would have no effect."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

_Command = TypeVar("_Command", bound=Callable[..., Any])

_OPTIONS = [
    click.option(
        "--parameters",
        type=click.Choice(("practical", "paper")),
        help="SBL: p and d that work at real sizes (the default), or the paper's.",
    ),
    click.option("--p", type=float, help="SBL: the sampling probability."),
    click.option("--d", type=float, help="SBL: the largest edge allowed in a sample."),
    click.option(
        "--on-fail",
        type=click.Choice(("redraw", "restart")),
        help="SBL: after a FAIL, redraw the round, or start over (the default with the paper's "
        "parameters).",
    ),
    click.option("--max-failures", type=int, help="SBL: FAILs allowed before giving up (100)."),
    click.option("--fixed-p", is_flag=True, help="BL: keep the first p, as the paper prints it."),
]


def algorithm_options(command: _Command) -> _Command:
    """Add the algorithms' options, which the command gets under the names that `solve` takes."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def was_given(name: str) -> bool:
    source = click.get_current_context().get_parameter_source(name)
    return source is click.core.ParameterSource.COMMANDLINE


def flag_of(name: str) -> str:
    return f"--{name.replace('_', '-')}"


def refuse(cause: str, *names: str) -> None:
    """Refuse options that would have no effect, so that nobody believes they were applied."""
    for name in filter(was_given, names):
        raise click.UsageError(f"{flag_of(name)} {cause}")


def refuse_unless(present: object, needed: str, *names: str) -> None:
    if not present:
        refuse(f"needs {needed}", *names)
