"""`hypermis params`: the paper's parameters at one n, and what holds there."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from hypermis import InputError
from hypermis_verify.cli.console import json_option, print_json
from hypermis_verify.cli.exits import Exit
from hypermis_verify.cli.inputs import READING_OPTIONS, describe, format_option, load, summary
from hypermis_verify.cli.options import refuse

if TYPE_CHECKING:
    from hypermis_verify.paper.assessment import Assessment

_MEANINGS = {
    "alpha": "1/y",
    "beta": "x/(8y²)",
    "p": "n^(-alpha), the chance that a vertex is sampled",
    "d": "x/(4y), the largest edge that a sample may hold",
    "max_edges": "n^beta, the most edges that Theorem 1 allows",
}


@click.command(
    "params",
    epilog="\b\nExamples:\n  hypermis params 1e9\n  hypermis params '2^2^800' --log-base e\n"
    "  hypermis params instance.hgr --json",
)
@click.argument("text", metavar="N")
@click.option(
    "--log-base",
    type=click.Choice(["2", "e"]),
    default="2",
    show_default=True,
    help="The base of logarithms, which the paper does not give.",
)
@format_option
@json_option
def command(text: str, log_base: str, format: str | None, as_json: bool) -> Exit:
    """Show the paper's parameters at n, and what holds there.

    N is a number of vertices (1000000, 1e9, 2^2^800) or a hypergraph file. Write ./100 for a
    file whose name is a number.
    """
    from hypermis_verify.paper.assessment import Assessment
    from hypermis_verify.paper.size import parse_size, size_of

    size, instance = parse_size(text), None
    if size is None:
        if text != "-" and not _exists(text):
            raise InputError(
                f"{text!r} is neither a file nor a number such as 1000000, 1e9 or 2^2^800"
            )
        instance = load(text, format)
        size = size_of(instance.hypergraph.n, instance.name)
    elif format is not None:
        raise InputError(f"--format is for a file, and {text} is a number; a file is ./{text}")
    else:
        refuse(f"is for a file, and {text} is a number", *READING_OPTIONS)
    found = Assessment(size, log_base, instance.hypergraph if instance else None)
    if as_json:
        print_json({**found.report(), "instance": instance and describe(instance)})
        return Exit.PASSED
    if instance is not None:
        click.echo(summary(instance))
    for line in (
        *_parameters(found),
        "",
        *_hypotheses(found),
        "",
        *_theorem(found),
        "",
        *_proved(found),
    ):
        click.echo(line)
    return Exit.PASSED


def _exists(path: str) -> bool:
    try:
        return bool(path) and Path(path).exists()
    except OSError:  # too long to be a name
        return False


def _parameters(found: "Assessment") -> Iterator[str]:
    yield f"n = {found.size.text}, with logarithms to base {found.base}"
    L, x, y = map(found.shown, ("log_n", "log_log_n", "y"))
    yield f"L = log n = {L}, x = log L = {x}, y = log x = {y}"
    yield ""
    width = max(len(found.shown(key)) for key in _MEANINGS)
    for key, meaning in _MEANINGS.items():
        yield f"{key:<9}  {found.shown(key):<{width}}  {meaning}"


def _hypotheses(found: "Assessment") -> Iterator[str]:
    needed = f"1/p² = {found.loop_threshold}"
    if found.within_dimension_bound:
        yield "SBL's loop would not run: the dimension is at most d, so SBL is just BL."
    elif not found.loop_runs:
        yield f"SBL's loop would not run: n is below {needed}, so nothing is sampled."
    else:
        proviso = ", if some edge is larger than d" if found.h is None else ""
        yield f"SBL's loop would run{proviso}: n is at least {needed}."
        if not found.samples_may_hold_edges:
            yield "But d is below 1, so a sample that holds any edge is a FAIL."
    if found.h is not None:
        edges = "holds" if found.within_edge_bound else "fails"
        yield f"Theorem 1's hypothesis m ≤ max_edges {edges}: m = {found.h.m:,} distinct edges."
        size = "holds" if found.within_dimension_bound else "fails"
        yield f"Theorem 2's hypothesis dimension ≤ d {size}: the dimension is {found.h.dimension}."


def _proved(found: "Assessment") -> Iterator[str]:
    from hypermis import families, solve
    from hypermis_verify.paper.engine.evaluation import show
    from hypermis_verify.paper.engine.eventually import rounded_up
    from hypermis_verify.times.bounds import log_bl_stages

    most, b = show(found.log10_stages().ceil()), found.base
    most = most if most.isdigit() else f"({most})"
    yield f"Proved, bl.stages: at this n, and a dimension of at most {found.dimension:,},"
    yield f"  BL is very likely to end within about 10^{most} stages."
    yield "Proved, paper.theorem-1.stages: Theorem 1's count of rounds and stages,"
    yield f"  for n ≥ {b}^{b}^{rounded_up(found.sbl_threshold)}."
    measured = solve(families.uniform(256, 512, 3, seed=0), "bl", seed=0).rounds
    bound = math.ceil(log_bl_stages(3, 3) * math.log10(2))
    yield "The constants are astronomically loose at real sizes: on 256 vertices with 512"
    yield f"random edges of size 3, the bound is 10^{bound} stages, and a run takes {measured}."


def _theorem(found: "Assessment") -> Iterator[str]:
    from hypermis_verify.paper.engine.eventually import rounded_up

    if found.theorem_1_applies:
        yield "Theorem 1 applies to hypergraphs with at most max_edges edges: every inequality"
        yield "in its repaired proof holds at this n. The time of a stage is only measured."
    elif found.is_large_enough:
        yield "Theorem 1 does not apply: there are too many edges."
    else:
        yield "Theorem 1 does not apply: these steps of its proof need a larger n."
        gaps, b = found.gaps(), found.base
        for id, start in gaps.items():
            yield f"  {id:<{max(map(len, gaps))}}  n ≥ {b}^{b}^{rounded_up(start)}"
        yield "`hypermis verify --only ID` states a step. Only the time bound is at stake:"
        yield "at every n, any set that SBL returns is an MIS."
