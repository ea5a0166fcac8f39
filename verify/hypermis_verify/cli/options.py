"""The options that belong to one algorithm or another, for the commands that run one."""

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
    """They reach the command under the names that `solve` takes."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
