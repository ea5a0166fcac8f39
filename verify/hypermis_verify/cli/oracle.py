"""`hypermis oracle`: test a solver program."""

from collections.abc import Callable
from contextlib import nullcontext
from pathlib import Path
from typing import Any, TypeVar

import click

from hypermis.formats import FORMATS
from hypermis.formats.solutions.syntax import READ_SOLUTION_FORMATS
from hypermis_verify.cli.console import json_option, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.options import flag_of, refuse, refuse_unless, was_given
from hypermis_verify.cli.paths import check_paths
from hypermis_verify.oracle.cases.selection import REACH
from hypermis_verify.oracle.settings import BUDGET, MOST_FINDINGS, SHRINK_TIME

_F = TypeVar("_F", bound=Callable[..., Any])
_CONTRACT = "hitting_set", "greedy_order", "feasible_only", "all_sets"
_HABITS = "format", "solution_format", "zero_based", "blank_lines", "ok_exit"
_BOUNDS = "min_vertices", "max_vertices", "min_edges", "max_edges", "max_dimension"
_KINDS = "singletons", "repeats", "isolated_vertices"
_EXITS = {"passed": Exit.PASSED, "failed": Exit.REFUTED, "undecided": Exit.UNDECIDED}
_RUNS_TO_SHRINK = 100


def _number(flag: str, metavar: str, help: str, default: float | None = None) -> Callable[[_F], _F]:
    kind = float if metavar == "SECONDS" else int
    return click.option(
        flag, type=kind, default=default, show_default=bool(default), metavar=metavar, help=help
    )


def _flag(flag: str, help: str) -> Callable[[_F], _F]:
    return click.option(flag, is_flag=True, help=help)


@click.command("oracle", context_settings={"allow_interspersed_args": False})
@click.argument("arguments", metavar="-- COMMAND...", nargs=-1, required=True)
@click.option(
    "--format",
    type=click.Choice(FORMATS, case_sensitive=False),
    default="hs",
    metavar="FORMAT",
    help=f"What the solver reads: {', '.join(FORMATS)}.  [default: hs]",
)
@click.option(
    "--solution-format",
    type=click.Choice(READ_SOLUTION_FORMATS, case_sensitive=False),
    default="list",
    help="What it prints.  [default: list]",
)
@_flag("--zero-based", "Its answer counts from 0 where the instance counts from 1.")
@_flag("--hitting-set", "It prints a minimal hitting set.")
@_flag("--feasible-only", "Ask only for independence, or hitting; not for maximality.")
@_flag("--greedy-order", "Accept only greedy's answer in order 1..n.")
@_flag("--all-sets", "It lists every set, one on each line.")
@click.option(
    "--blank-lines",
    type=click.Choice(["empty-set", "skip"]),
    help="What a blank line among all sets means.  [default: empty-set]",
)
@_number("--stop-after", "SECONDS", "Send it SIGTERM then, and wait --timeout for the answer.")
@click.option(
    "--ok-exit",
    type=click.IntRange(0, 255),
    multiple=True,
    metavar="N",
    help="This exit status is no crash. May be repeated.",
)
@_number("--min-vertices", "N", "Send no instance with fewer vertices.", 0)
@_number("--max-vertices", "N", "Send no instance with more vertices.")
@_number("--min-edges", "M", "Send no instance with fewer edges.", 0)
@_number("--max-edges", "M", "Send no instance with more edges.")
@_number("--max-dimension", "D", "Send no edge with more vertices; 2 is graphs, with loops.")
@_flag("--no-singletons", "Send no edge of one vertex (no loop).")
@_flag("--no-repeats", "Repeat no edge, and no vertex within an edge.")
@_flag("--no-isolated-vertices", "Send no vertex that is in no edge.")
@click.option(
    "--instances",
    type=click.Path(exists=True, path_type=Path),
    multiple=True,
    help="Also try this file or folder of instances. May be repeated.",
)
@_flag("--only-instances", "Run only those and the corpus; --repeat runs each many times.")
@_flag("--ignore-loops", "Drop edges of one vertex from those, and send none.")
@click.option(
    "--corpus",
    type=click.Path(file_okay=False, path_type=Path),
    help="Run what is in this folder first, and add each new failure.",
)
@_number("--seed", "N", "The seed of the random cases.", 0)
@_number("--reach", "N", "The size that the large cases climb to.", REACH)
@_number("--repeat", "N", "Run the plan so many times, with new random cases.", 1)
@_number("--duration", "SECONDS", "Keep drawing new cases for so long; one whole plan at least.")
@_flag("--keep-going", "Go on after a failure, and report each distinct fault.")
@_number("--timeout", "SECONDS", "For one run.  [default: 5, and more for large cases]")
@_number("--budget", "SECONDS", f"For all planned cases.  [default: {BUDGET:g} a repeat]")
@_number("--shrink-time", "SECONDS", "For shrinking a failure.", SHRINK_TIME)
@_number("--jobs", "N", "Runs at a time.  [default: the cores, up to 8]")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.option("--save", metavar="FILE", help="Write the failing instance, and FILE.sol its answer.")
@click.option("--junit", metavar="FILE", help="Also write the report as JUnit XML.")
@json_option
def command(
    arguments: tuple[str, ...], save: str | None, junit: str | None, as_json: bool, **options: Any
) -> Exit:
    """Test a solver program, and shrink any failure to a small input.

    COMMAND reads a PACE `p hs` instance on standard input, or from the file that replaces {} in its
    arguments. It prints the vertices of any maximal independent set, or writes them to the file
    that replaces {out}, and exits 0.

    \b
    Examples:
      hypermis oracle --save failure.hs -- ./solver
      hypermis oracle --format metis --solution-format flags -- ./graph-solver {} -o {out}
      hypermis oracle --hitting-set --solution-format pace --feasible-only --stop-after 1 -- ./pace
      hypermis oracle --corpus failures --duration 60 --junit oracle.xml -- ./solver
    """
    from hypermis_verify.oracle.campaign import run_campaign
    from hypermis_verify.oracle.cases.domain import Domain
    from hypermis_verify.oracle.judge import Judge
    from hypermis_verify.oracle.reporting.program_report import ProgramReport
    from hypermis_verify.oracle.running.cluster import connected
    from hypermis_verify.oracle.running.process import require_posix
    from hypermis_verify.oracle.running.program import Program
    from hypermis_verify.oracle.settings import Settings
    from hypermis_verify.suite.junit import write_junit

    def taken(names: tuple[str, ...]) -> dict[str, Any]:
        return {name: options.pop(name) for name in names}

    require_posix("the oracle")
    _check(options, save, junit)
    rerun = _as_flags(options)
    scheduler, stop_after = options.pop("scheduler"), options["stop_after"]
    if stop_after and not was_given("shrink_time"):
        options["shrink_time"] += _RUNS_TO_SHRINK * min(stop_after, 1)
    if options["format"] == "adjacency" and options["max_dimension"] == 2:
        options["format"] = "adjacency-graph"  # The family's other format is the one for graphs.
    judge = Judge(**taken(_CONTRACT))
    habits = taken(_HABITS)
    habits.update(stop_after=stop_after, is_timeout_stated=was_given("timeout"))
    solver = Program(arguments, judge, **habits, folder=str(Path.cwd()))
    options["no_singletons"] |= options["ignore_loops"]
    kinds: dict[str, Any] = {kind: not options.pop(f"no_{kind}") for kind in _KINDS}
    domain = Domain(**taken(_BOUNDS), **kinds)
    settings = Settings(solver.narrowed(domain), judge=judge, **options)
    cluster = nullcontext() if scheduler is None else connected(scheduler)
    with cluster as executor, progress("cases", None) as on_progress:
        report = run_campaign(solver, settings, executor, on_progress)
    shown = ProgramReport(report, solver, save, rerun)
    try:
        if as_json:
            print_json(shown.as_json())
        else:
            click.echo(shown)
    finally:  # A reader that closes the pipe must not cost the evidence.
        shown.save()
        if junit is not None:
            write_junit(junit, "hypermis oracle", shown.as_junit())
    return _EXITS[report.status]


def _check(options: dict[str, Any], save: str | None, junit: str | None) -> None:
    from hypermis_verify.oracle.reporting.corpus import answer_path, numbered

    refuse_unless(options["all_sets"], "--all-sets", "blank_lines")
    if options["all_sets"] and options["solution_format"] not in ("list", "flags"):
        refuse("must be list or flags, which hold a set on one line", "solution_format")
    if options["scheduler"] is not None:
        refuse("has no effect with --scheduler", "jobs")
    if options["only_instances"]:
        refuse("has no effect with --only-instances", "reach")
    outputs = {"the report": "-", "--junit": junit, "--save": save}
    if save is not None:
        for number in range(1, 1 + (MOST_FINDINGS if options["keep_going"] else 1)):
            path = numbered(save, number)
            outputs[f"--save, for fault {number},"] = None if path == save else path
            outputs[f"--save, for the answer of fault {number},"] = answer_path(path)
    check_paths({str(path): str(path) for path in options["instances"]}, outputs)


def _as_flags(options: dict[str, Any]) -> tuple[str, ...]:
    """The options that the user gave, spelt out again."""
    words = []
    for name, value in options.items():
        if was_given(name):
            flag = flag_of(name)
            for each in value if isinstance(value, tuple) else [value]:
                words += [flag] if each is True else [flag, str(each)]
    return tuple(words)
