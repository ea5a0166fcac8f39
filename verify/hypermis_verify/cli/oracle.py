"""`hypermis oracle`: test a solver program."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from hypermis.formats import FORMATS
from hypermis.formats.solutions import SOLUTION_FORMATS
from hypermis.support.output import write_text
from hypermis_verify.cli.console import json_option, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.options import flag_of, was_given
from hypermis_verify.cli.paths import check_paths
from hypermis_verify.oracle.domain import Domain
from hypermis_verify.oracle.settings import BUDGET, REACH, SHRINK_TIME, Settings

_F = TypeVar("_F", bound=Callable[..., Any])
_BOUNDS = "min_vertices", "max_vertices", "max_edges", "max_dimension"
_EXITS = {"passed": Exit.PASSED, "failed": Exit.REFUTED, "undecided": Exit.UNDECIDED}


def _number(flag: str, metavar: str, help: str, default: float | None = None) -> Callable[[_F], _F]:
    kind = float if metavar == "SECONDS" else int
    return click.option(
        flag, type=kind, default=default, show_default=bool(default), metavar=metavar, help=help
    )


@click.command("oracle", context_settings={"allow_interspersed_args": False})
@click.argument("arguments", metavar="-- COMMAND...", nargs=-1, required=True)
@_number("--seed", "N", "The seed of the random cases.", 0)
@click.option("--save", metavar="FILE", help="Write the failing instance here.")
@click.option(
    "--format",
    type=click.Choice(FORMATS, case_sensitive=False),
    default="hs",
    metavar="FORMAT",
    help=f"What the solver reads: {', '.join(FORMATS)}.  [default: hs]",
)
@click.option(
    "--solution-format",
    type=click.Choice(SOLUTION_FORMATS, case_sensitive=False),
    default="list",
    help="What it prints.  [default: list]",
)
@click.option("--hitting-set", is_flag=True, help="It prints a minimal hitting set.")
@click.option("--greedy-order", is_flag=True, help="Accept only greedy's answer in order 1..n.")
@_number("--min-vertices", "N", "Send no instance with fewer vertices.", 0)
@_number("--max-vertices", "N", "Send no instance with more vertices.")
@_number("--max-edges", "M", "Send no instance with more edges.")
@_number("--max-dimension", "D", "Send no edge with more vertices; 2 is graphs, with loops.")
@click.option("--no-singletons", is_flag=True, help="Send no edge of one vertex (no loop).")
@click.option("--no-repeats", is_flag=True, help="Repeat no edge, and no vertex within an edge.")
@click.option(
    "--instances",
    type=click.Path(exists=True, path_type=Path),
    multiple=True,
    help="Also try this file or folder of instances. May be repeated.",
)
@_number("--reach", "N", "The size that the large cases climb to.", REACH)
@_number("--repeat", "N", "Run the plan so many times, with new random cases.", 1)
@_number("--timeout", "SECONDS", "For one run.  [default: 5, and more for large cases]")
@_number("--budget", "SECONDS", f"For all planned cases.  [default: {BUDGET:g} a repeat]")
@_number("--shrink-time", "SECONDS", "For shrinking a failure.", SHRINK_TIME)
@_number("--jobs", "N", "Runs at a time.  [default: the cores, up to 8]")
@json_option
def command(arguments: tuple[str, ...], save: str | None, as_json: bool, **options: Any) -> Exit:
    """Test a solver program, and shrink any failure to a small input.

    COMMAND reads a PACE `p hs` instance on standard input, or from the file that replaces {} in its
    arguments. It prints the vertices of any maximal independent set, and exits 0.

    \b
    Examples:
      hypermis oracle --save failure.hs -- ./solver
      hypermis oracle --hitting-set --solution-format pace -- python3 solver.py {}
      hypermis oracle --max-dimension 2 --no-singletons -- ./graph-solver
    """
    from hypermis_verify.oracle.campaign import run_campaign
    from hypermis_verify.oracle.command import Command
    from hypermis_verify.oracle.command_report import CommandReport
    from hypermis_verify.oracle.judge import Judge
    from hypermis_verify.oracle.process import require_posix

    require_posix("the oracle")
    check_paths({str(p): str(p) for p in options["instances"]}, {"the report": "-", "--save": save})
    rerun = _as_flags(options)
    judge = Judge(options.pop("hitting_set"), options.pop("greedy_order"))
    solver = Command(arguments, judge, options.pop("format"), options.pop("solution_format"))
    domain = Domain(
        **{bound: options.pop(bound) for bound in _BOUNDS},
        singletons=not options.pop("no_singletons"),
        repeats=not options.pop("no_repeats"),
    )
    settings = Settings(solver.narrowed(domain), **options)
    with progress("cases", None) as on_progress:
        report = run_campaign(solver, settings, on_progress=on_progress)
    shown = CommandReport(report, solver, save, rerun)
    if as_json:
        print_json(shown.as_json())
    else:
        click.echo(shown)
    if save is not None and report.finding:
        write_text(save, shown.instance)
    return _EXITS[report.status]


def _as_flags(options: dict[str, Any]) -> tuple[str, ...]:
    """The options that the user gave, spelt out again."""
    words = []
    for name, value in options.items():
        if was_given(name):
            flag = flag_of(name)
            for each in value if isinstance(value, tuple) else [value]:
                words += [flag] if each is True else [flag, str(each)]
    return tuple(words)
