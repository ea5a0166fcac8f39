"""`hypermis cost`."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

import click

from hypermis import InputError, LimitError
from hypermis.running.plan import ALGORITHMS
from hypermis_verify.cli.console import json_option, note, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import READING_OPTIONS, describe, format_option, load, summary
from hypermis_verify.cli.options import algorithm_options, refuse, was_given
from hypermis_verify.cli.paths import check_paths

if TYPE_CHECKING:
    from hypermis.pram.machine import Mode

_FAMILIES = ("uniform", "mixed", "linear", "matching", "sunflower", "path", "complete")
_SWEEP_OPTIONS = ("sizes", "dimension", "density", "runs", "plot")


def _sizes(context: click.Context, option: click.Parameter, text: str) -> list[int]:
    return sorted({click.IntRange(2)(size.strip(), option, context) for size in text.split(",")})


@click.command(name="cost")
@click.argument("file", required=False)
@click.option(
    "-a",
    "--algorithm",
    "algorithms",
    type=click.Choice(ALGORITHMS, case_sensitive=False),
    multiple=True,
    help="By default sbl. A sweep takes several, and by default all.",
)
@click.option("--seed", type=int, default=0, show_default=True, help="As for solve.")
@click.option(
    "--processors",
    type=click.IntRange(1),
    multiple=True,
    metavar="P",
    help="Give Brent's bound on the time with P processors. May be repeated.",
)
@click.option(
    "--mode",
    type=click.Choice(("erew", "crew", "crcw"), case_sensitive=False),
    default="erew",
    show_default=True,
    help="Allow concurrent reads, or writes too, for comparison.",
)
@algorithm_options
@format_option
@click.option(
    "--sweep",
    "family",
    type=click.Choice(_FAMILIES, case_sensitive=False),
    metavar="FAMILY",
    help=f"In place of FILE, compare the algorithms on a family: {', '.join(_FAMILIES)}.",
)
@click.option(
    "--sizes",
    default="16,32,64,128,256",
    callback=_sizes,
    metavar="N,N,...",
    show_default=True,
    help="Sweep: the numbers of vertices.",
)
@click.option("--dimension", default=2, show_default=True, help="Sweep: the size of an edge.")
@click.option("--density", default=2.0, show_default=True, help="Sweep: random edges per vertex.")
@click.option(
    "--runs",
    type=click.IntRange(1, 1000),
    default=1,
    show_default=True,
    help="Sweep: the number of seeds to average over.",
)
@click.option("--plot", metavar="OUT", help="Sweep: draw it to a .png, .svg or .pdf file.")
@json_option
def command(
    file: str | None, format: str | None, family: str | None, as_json: bool, **options: Any
) -> Exit:
    """Measure an algorithm's time, work, processors and memory on an EREW PRAM.

    The rounds of `solve` are executed on a simulated machine that refuses concurrent access.

    \b
    Examples:
      hypermis cost instance.hgr -a kuw --processors 64
      hypermis cost --sweep uniform --dimension 3 --plot costs.png
    """
    shared = {name: options.pop(name) for name in ("algorithms", "seed", "processors", "mode")}
    of_sweep = {name: options.pop(name) for name in _SWEEP_OPTIONS}
    if file is not None and family is None:
        refuse("needs --sweep", *of_sweep)
        _cost_file(file, format, options, as_json, **shared)
    elif family is not None and file is None:
        refuse("does not go with --sweep", "format", *READING_OPTIONS, *options)
        _cost_family(family, as_json, **shared, **of_sweep)
    else:
        raise click.UsageError("give either FILE or --sweep FAMILY")
    return Exit.PASSED


def _cost_file(
    file: str,
    format: str | None,
    options: dict[str, Any],
    as_json: bool,
    *,
    algorithms: tuple[str, ...],
    seed: int,
    processors: tuple[int, ...],
    mode: "Mode",
) -> None:
    from hypermis.pram import cost
    from hypermis_verify.machine.bounds import expected_rounds_bound, paper_bounds, stage_bounds
    from hypermis_verify.machine.tables import print_run

    if len(algorithms) > 1:
        raise click.UsageError("with a file, give one algorithm at a time")
    (algorithm,) = algorithms or ("sbl",)
    instance = load(file, format)
    h = instance.hypergraph
    try:
        with progress("rounds", None) as advance:
            run = cost(h, algorithm, seed=seed, mode=mode, on_progress=advance, **options)
    except InputError as error:
        raise InputError(error.cause, instance.name) from error
    bounds = paper_bounds(h, run)
    has_options = any(map(was_given, options))
    proved = expected_rounds_bound(h, run, has_options=has_options)
    stages = stage_bounds(h, run, has_options=has_options)
    if as_json:
        report = {
            **vars(run),
            "independent_set": [v for v in h.vertices if v in run.independent_set],
            "control_steps": run.control_steps,
            "distinct_edges": h.m,
            "phases": {name: asdict(spent) for name, spent in run.phases.items()},
            "brent": [{"processors": count, "time": run.brent(count)} for count in processors],
            "expected_rounds_bound": proved,
            "stage_bounds": [asdict(bound) for bound in stages],
            "paper_bounds": [asdict(bound) for bound in bounds],
        }
        print_json({**report, **describe(instance)})
    else:
        click.echo(summary(instance))
        print_run(instance, run, proved, stages, bounds, processors)


def _cost_family(
    family: str,
    as_json: bool,
    *,
    algorithms: tuple[str, ...],
    seed: int,
    processors: tuple[int, ...],
    mode: "Mode",
    sizes: list[int],
    runs: int,
    plot: str | None,
    **shape: Any,
) -> None:
    from hypermis_verify.machine.plot import require_plottable, write_plot
    from hypermis_verify.machine.sweep import sweep
    from hypermis_verify.machine.tables import print_sweep

    if plot is not None:
        check_paths({}, {"--plot": plot})
        require_plottable(plot)
    chosen, seeds = list(dict.fromkeys(algorithms or ALGORITHMS)), range(seed, seed + runs)
    rows = []
    with progress("runs", len(sizes) * len(chosen)) as advance:
        for row in sweep(family, sizes, chosen, seeds=seeds, mode=mode, **shape):
            rows.append(row)
            advance(len(rows))
    refusals = [f"{row.algorithm} at n = {row.n:,}: {row.refused}" for row in rows if row.refused]
    if len(refusals) == len(rows):
        raise LimitError(refusals[0])
    for refusal in refusals:
        note(refusal)
    drawn = f"seed {seed}" if runs == 1 else f"mean of seeds {seed} to {seeds[-1]}"
    title = f"{family}, dimension {shape['dimension']}, on {mode.upper()}, {drawn}"
    if as_json:
        listed = [row.as_json(processors) for row in rows]
        print_json({"family": family, "mode": mode, "seeds": list(seeds), "rows": listed})
    else:
        print_sweep(rows, title, processors)
    if plot is not None:
        write_plot(rows, title, plot)
