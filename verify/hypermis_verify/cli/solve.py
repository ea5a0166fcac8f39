"""`hypermis solve`."""

from collections.abc import Container
from typing import Any

import click

from hypermis import Hypergraph, InputError, Run, solve
from hypermis.formats.solutions import SOLUTION_FORMATS, dumps_solution
from hypermis.formats.solutions.writing import formula_warning
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import Label
from hypermis.running.plan import ALGORITHMS, check_options
from hypermis.support.output import write_text
from hypermis_verify.cli.console import json_option, note, print_json, progress
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import describe, format_option, load, summary
from hypermis_verify.cli.options import algorithm_options
from hypermis_verify.cli.paths import check_paths


@click.command()
@click.argument("file")
@click.option(
    "-a",
    "--algorithm",
    type=click.Choice(ALGORITHMS, case_sensitive=False),
    default="sbl",
    show_default=True,
    help="The permutation algorithm is the quickest on large inputs.",
)
@click.option("--seed", type=int, default=0, show_default=True, help="One seed gives one answer.")
@click.option("-o", "--output", metavar="OUT", help="Write the answer here, not to the terminal.")
@click.option("--trace", metavar="OUT", help="Write every round as JSON Lines, for `replay`.")
@click.option("--hitting-set", is_flag=True, help="Give the complement: a minimal hitting set.")
@format_option
@click.option(
    "--solution-format",
    type=click.Choice(SOLUTION_FORMATS, case_sensitive=False),
    default="list",
    show_default=True,
    help="How to write the answer.",
)
@algorithm_options
@click.option(
    "--order", metavar="FILE", help="Greedy, permutation: all vertices, in the order to keep."
)
@click.option("--no-check", is_flag=True, help="Do not check the invariant after each round.")
@json_option
def command(
    file: str,
    algorithm: str,
    seed: int,
    output: str | None,
    trace: str | None,
    hitting_set: bool,
    format: str | None,
    solution_format: str,
    order: str | None,
    no_check: bool,
    as_json: bool,
    **options: Any,
) -> Exit:
    """Find a maximal independent set with one of the reference algorithms.

    FILE is the hypergraph; it may be compressed, or `-` for standard input. The answer is one
    line of labels, which `hypermis certify` reads.

    \b
    Examples:
      hypermis solve instance.hgr -o answer.txt
      hypermis solve instance.hgr -a kuw --seed 7 --trace run.jsonl
      hypermis solve instance.hgr --hitting-set --solution-format pace
    """
    answer_to = output if as_json else output or "-"
    outputs = {"the answer": answer_to, "--trace": trace, "--json": "-" if as_json else None}
    check_paths({"FILE": file, "--order": order}, outputs)
    check_options(algorithm, order=None if order is None else (), **options)
    instance = load(file, format)
    h = instance.hypergraph
    kept_order = None if order is None else _read_order(order, h)
    try:
        with progress("vertices coloured", h.n) as advance:
            run = solve(
                h,
                algorithm,
                seed=seed,
                order=kept_order,
                check=not no_check,
                on_progress=advance,
                **options,
            )
    except InputError as error:
        raise InputError(error.cause, instance.name) from error
    answer = run.hitting_set if hitting_set else run.independent_set
    if answer_to is not None:
        write_text(answer_to, text := dumps_solution(h, answer, solution_format))
        if warning := formula_warning(text, answer_to):
            note(warning)
    if trace is not None:
        from hypermis.traces import write_trace

        write_trace(run, trace)
    if as_json:
        print_json(_as_json(h, run, hitting_set) | describe(instance))
    else:
        found = "minimal hitting set" if hitting_set else "maximal independent set"
        click.echo(summary(instance), err=True)
        click.echo(f"{run.algorithm}: a {found} of size {len(answer)}; {_effort(run)}", err=True)
    return Exit.PASSED


def _read_order(path: str, h: Hypergraph) -> list[Label]:
    from hypermis.formats.solutions.files import SOLUTION_SIZE
    from hypermis.formats.solutions.lookup import Lookup
    from hypermis.formats.solutions.words import words_of
    from hypermis.formats.text.source import open_source

    with open_source(path) as source:
        words = words_of(source.text(SOLUTION_SIZE), Lookup(indexed(h).labels), source.name)
    return [h.vertices[position] for position in words.positions().tolist()]


def _as_json(h: Hypergraph, run: Run, hitting_set: bool) -> dict[str, Any]:
    def in_order(vertices: Container[Label]) -> list[Label]:
        return [v for v in h.vertices if v in vertices]

    report: dict[str, Any] = {"independent_set": in_order(run.independent_set)}
    if hitting_set:
        report["hitting_set"] = in_order(run.hitting_set)
    of_sbl = (
        ["sampling_rounds", "failures", "bl_stages", "p", "d"] if run.algorithm == "sbl" else []
    )
    return report | {key: getattr(run, key) for key in ["algorithm", "seed", "rounds", *of_sbl]}


def _effort(run: Run) -> str:
    rounds = f"seed {run.seed}, rounds {run.rounds}"
    if run.algorithm != "sbl":
        return rounds
    return (
        f"{rounds} (sampling {run.sampling_rounds}, BL stages {run.bl_stages}, "
        f"FAILs {run.failures}), p={run.p:.3g}, d={run.d:.3g}"
    )
