"""`hypermis oracle`: test a solver program."""

from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from hypermis_verify.cli.console import json_option, print_json
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.options import refuse, refuse_unless, was_given
from hypermis_verify.cli.paths import check_paths
from hypermis_verify.oracle.options import OPTIONS, Option
from hypermis_verify.oracle.settings import Settings, fields_among

_EXITS = {"passed": Exit.PASSED, "failed": Exit.REFUTED, "undecided": Exit.UNDECIDED}
_TYPES: dict[str, Any] = {
    "count": int,
    "seconds": float,
    "word": str,
    "statuses": click.IntRange(0, 255),
    "paths": click.Path(exists=True, path_type=Path),
    "folder": click.Path(file_okay=False, path_type=Path),
}


def _as_flag(option: Option) -> click.Option:
    names = [option.flag, option.name]
    if option.kind == "switch":
        return click.Option(names, is_flag=True, help=option.help)
    return click.Option(
        names,
        type=click.Choice(option.choices, False) if option.choices else _TYPES[option.kind],
        default=option.default,
        show_default=bool(option.default),
        multiple=option.default == (),
        metavar=option.metavar,
        help=option.help,
    )


@click.command(
    "oracle",
    context_settings={"allow_interspersed_args": False},
    params=[_as_flag(option) for option in OPTIONS.values() if option.for_programs],
)
@click.argument("arguments", metavar="-- COMMAND...", nargs=-1, required=True)
@json_option
def command(arguments: tuple[str, ...], as_json: bool, **options: Any) -> Exit:
    """Test a solver program, and shrink any failure to a small input.

    COMMAND reads a PACE `p hs` instance on standard input, or from the file that replaces {} in its
    arguments. It prints the vertices of any maximal independent set, or writes them to the file
    that replaces {out}, and exits 0.

    \b
    Examples:
      hypermis oracle --save failure.hs -- ./solver
      hypermis oracle --format metis --solution-format flags -- ./graph-solver {} -o {out}
      hypermis oracle --hitting-set --solution-format pace --feasible-only --stop-after 1 -- ./pace
      hypermis oracle --traces -- ./solver --print-trace
      hypermis oracle --corpus failures --duration 60 --junit oracle.xml -- ./solver
    """
    from hypermis_verify.oracle.campaign import run_campaign
    from hypermis_verify.oracle.reporting.report import OracleReport
    from hypermis_verify.oracle.reporting.wording import ProgramWording
    from hypermis_verify.oracle.running.cluster import connected
    from hypermis_verify.oracle.running.process import require_posix
    from hypermis_verify.oracle.running.program import Program

    def show(report: OracleReport, cause: BaseException | None = None) -> None:
        if as_json:
            print_json(report.as_json())
        else:
            click.echo(report)

    require_posix("the oracle")
    _refuse_options_without_effect(options)
    given = {name: _value(name, options[name]) for name in options if was_given(name)}
    settings = Settings.of(given)
    _check_paths(settings)
    solver = Program(
        arguments, settings.judge, folder=str(Path.cwd()), **fields_among(given, Program)
    )
    if solver.format == "adjacency" and settings.domain.max_dimension == 2:
        solver = replace(solver, format="adjacency-graph")  # The same format, for graphs.
    settings = replace(settings, domain=solver.narrowed(settings.domain))
    cluster = connected(given["scheduler"]) if "scheduler" in given else nullcontext()
    with cluster as executor:
        report = run_campaign(solver, settings, executor, ProgramWording(solver), show)
        show(report)
    return _EXITS[report.status]


def _value(name: str, parsed: Any) -> Any:
    """A switch that is given is the opposite of its default."""
    option = OPTIONS[name]
    return not option.default if option.kind == "switch" else parsed


def _refuse_options_without_effect(options: dict[str, Any]) -> None:
    refuse_unless(options["all_sets"], "--all-sets", "blank_lines")
    if options["all_sets"] and options["solution_format"] not in ("list", "flags"):
        refuse("must be list or flags, which hold a set on one line", "solution_format")
    if options["traces"]:
        refuse("has no effect with --traces", "solution_format", "zero_based")
    if options["scheduler"] is not None:
        refuse("has no effect with --scheduler", "jobs")
    if options["only_instances"]:
        refuse("has no effect with --only-instances", "reach")


def _check_paths(settings: Settings) -> None:
    from hypermis_verify.oracle.reporting.corpus import answer_path
    from hypermis_verify.oracle.reporting.files import saved_paths

    outputs = {"the report": "-", "--junit": settings.junit}
    for number, path in enumerate(saved_paths(settings), 1):
        outputs["--save" if number == 1 else f"--save, for fault {number},"] = path
        outputs[f"--save, for the answer of fault {number},"] = answer_path(path)
    check_paths({str(path): str(path) for path in settings.instances}, outputs)
