"""Costs as text."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby

import click
from rich.table import Column, Table

from hypermis.formats import Instance
from hypermis.hypergraph import indexed
from hypermis.pram import Cost, CostedRun
from hypermis_verify.machine.bounds import NO_BOUND, Bound, StageBound
from hypermis_verify.machine.sweep import MEASURES, Row
from hypermis_verify.terminal import printing


def print_run(
    instance: Instance,
    run: CostedRun,
    proved: float | None,
    stages: Sequence[StageBound],
    bounds: Sequence[Bound],
    processors: Sequence[int],
) -> None:
    click.echo(
        f"{run.algorithm} on {run.mode.upper()}, seed {run.seed}: {_rounds(run)}; "
        f"independent set of size {len(run.independent_set):,}, the same as solve's\n"
    )
    phases: list[tuple[str, Cost]] = [*run.phases.items(), ("total", run)]
    _print_table(
        ["phase", "time", "work", "processors", "memory"],
        ([name, *_numbers([c.time, c.work, c.processors, c.memory])] for name, c in phases),
    )
    click.echo(f"\n{_not_charged(instance, run)}\n")
    for count in processors:
        click.echo(f"Brent's bound with P = {count:,}: time at most {run.brent(count):,}")
    if proved is not None:
        click.echo(
            f"Proved, {run.algorithm}.expected-rounds: at most {math.ceil(10 * proved) / 10:,} "
            f"rounds on average, with ideal random words; measured {run.rounds:,}"
        )
    for each in stages:
        click.echo(
            f"Proved, {each.check}: at most 10^{math.ceil(each.log10):,} {each.counts} "
            f"{each.kind}; measured {each.measured:,}"
        )
    if stages:
        click.echo("  p is taken as exact; the constants are astronomically loose at real sizes")
    for bound in bounds:
        click.echo(_bound(bound))
        for hypothesis in bound.unmet:
            click.echo(f"  does not apply: {hypothesis}")
    if not bounds:
        click.echo(NO_BOUND.get(run.algorithm, "The paper gives no bound for this algorithm."))


def print_sweep(rows: Sequence[Row], title: str, processors: Sequence[int]) -> None:
    click.echo(f"{title}\n")
    lines = []
    for _, group in groupby(rows, key=lambda row: row.n):
        rivals = list(group)
        least = min((row.means["time"] for row in rivals if row.means), default=None)
        for row in rivals:
            figures, remark = [], "past a limit"
            if row.means:
                figures = _numbers([*row.means.values(), *map(row.brent, processors)])
                remark = "fastest" if row.means["time"] == least and len(rivals) > 1 else ""
            blanks = [""] * (len(MEASURES) + len(processors) - len(figures))
            lines.append([row.algorithm, *_numbers([row.n, row.m]), *figures, *blanks, remark])
    brent = [f"P = {count:,}" for count in processors]
    _print_table(["algorithm", "n", "m", *MEASURES, *brent, ""], lines)
    work, time = (
        max(row.free[free] / max(row.means[paid], 1) for row in rows if row.means)
        for free, paid in (("zeroed", "work"), ("control_steps", "time"))
    )
    click.echo(
        "\nNot charged: sorting each edge and merging repeats; input and output;\n"
        f"zeroing new cells (up to {_percent(work)} more work); "
        f"broadcasting control words (up to {_percent(time)} more time)."
    )


def _not_charged(instance: Instance, run: CostedRun) -> str:
    work, time = run.zeroed / max(run.work, 1), run.control_steps / max(run.time, 1)
    edges = indexed(instance.hypergraph).incidence
    return (
        "Not charged:\n"
        f"  sorting each edge and merging repeats: {instance.edges_as_written:,} edges as written, "
        f"{edges.m:,} with {len(edges.members):,} members left\n"
        f"  input and output: {run.loaded:,} words in, random ones included, and "
        f"{run.unloaded:,} out\n"
        f"  zeroing {run.zeroed:,} new cells: {_percent(work)} more work\n"
        f"  broadcasting {run.control_words:,} control words: at most {_percent(time)} more time"
    )


def _percent(share: float) -> str:
    return f"{math.ceil(100 * share)}%"


def _rounds(run: CostedRun) -> str:
    rounds = f"{run.rounds:,} round{'' if run.rounds == 1 else 's'}"
    if run.p is None:
        return rounds
    return (
        f"{rounds} (sampling {run.sampling_rounds:,}, BL stages {run.bl_stages:,}, "
        f"FAILs {run.failures:,})"
    )


def _bound(bound: Bound) -> str:
    start = f"The paper, {bound.place}: {bound.quantity} {bound.formula}"
    if bound.log10 is None:
        return start
    if bound.log10 > 12:
        return f"{start} is 10^{math.floor(bound.log10):,} here; measured {bound.measured:,}"
    value = 10**bound.log10
    ratio = bound.measured / value
    return f"{start} is {value:,.0f} here; measured {bound.measured:,}, ratio {ratio:.3g}"


def _numbers(values: Iterable[float]) -> list[str]:
    return [f"{value:,.0f}" for value in values]


def _print_table(headings: Sequence[str], lines: Iterable[Sequence[str]]) -> None:
    # Folding keeps every digit in a narrow terminal, where rich would cut numbers short.
    columns = [Column(heading, justify="right", overflow="fold") for heading in headings]
    columns[0].justify = "left"
    table = Table(*columns, box=None, pad_edge=False)
    for line in lines:
        table.add_row(*line)
    with printing() as console:
        console.print(table)
