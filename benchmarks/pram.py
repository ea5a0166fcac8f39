"""Measure growth on the PRAM and the simulator's speed, for the figures of docs/pram.md."""

import math
import os
import platform
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import linear_regression, mean

import click

from hypermis import Hypergraph, LimitError, families, read, solve
from hypermis.pram import cost
from hypermis.running.plan import ALGORITHMS
from hypermis_verify.machine.bounds import kuw_time, sbl_rounds
from hypermis_verify.machine.sweep import sweep

SEEDS = range(3)


def table(title: str, *headings: object) -> None:
    click.echo(f"\n{title}\n")
    row(headings)
    click.echo("|--:" * len(headings) + "|")


def row(cells: Iterable[object]) -> None:
    shown = (f"{cell:,.0f}" if isinstance(cell, int | float) else str(cell) for cell in cells)
    click.echo(f"| {' | '.join(shown)} |")


def kuw_on_matchings(sizes: list[int]) -> None:
    headings = ["n", "rounds / √n", "time", "time / √n·(log n + log m)"]
    table("KUW on perfect matchings", *headings)
    for found in sweep("matching", sizes, ["kuw"], seeds=SEEDS):
        n, rounds, steps = found.n, found.means["rounds"], found.means["time"]
        ratio = steps / kuw_time(n, found.m)
        row([n, f"{rounds / math.sqrt(n):.2f}", steps, f"{ratio:.2f}"])


def bl_growth(sizes: list[int]) -> None:
    headings = ["stages", "time", "processors", "processors / n", "stages at m = n^1.5"]
    for d in (2, 3):
        table(f"BL on uniform hypergraphs of dimension {d}, m = 2n", "n", *headings)
        sparse, dense = [], []
        for found in sweep("uniform", sizes, ["bl"], dimension=d, seeds=SEEDS):
            n, processors = found.n, found.means["processors"]
            # Too large for the machine, whose stages are those of the arrays.
            h = families.uniform(n, round(n**1.5), d)
            sparse.append(found.means["rounds"])
            dense.append(mean(solve(h, "bl", seed=seed, check=False).rounds for seed in SEEDS))
            row([n, sparse[-1], found.means["time"], processors, processors / n, dense[-1]])
        log_logs = [math.log(math.log2(n)) for n in sizes]
        fits = [
            linear_regression(log_logs, list(map(math.log, ys))).slope for ys in (sparse, dense)
        ]
        click.echo("\nFitted: stages grow as (log n)^{:.1f} and (log n)^{:.1f}.".format(*fits))


def sbl_sampling(sizes: list[int]) -> None:
    headings = ["n", "p", "most sampling rounds", "most rounds", "2·log n/p"]
    table("SBL on mixed hypergraphs of dimension 8, m = 2n", *headings)
    for n in sizes:
        runs = [cost(families.mixed(n, 2 * n, 8), "sbl", seed=seed) for seed in SEEDS]
        p = runs[0].p
        assert p is not None
        most = max(run.sampling_rounds for run in runs), max(run.rounds for run in runs)
        row([n, f"{p:.3f}", *most, sbl_rounds(n, p)])


def comparison(sizes: list[int]) -> None:
    rows = list(sweep("uniform", sizes, dimension=3, seeds=SEEDS))
    for measure, unit, title in (("time", 1, "Time"), ("work", 1000, "Work in thousands")):
        table(f"{title} on uniform hypergraphs of dimension 3, m = 2n", "n", *ALGORITHMS)
        for n in sizes:
            row([n, *(r.means[measure] / unit if r.means else "refused" for r in rows if r.n == n)])


def speed(instances: dict[str, Hypergraph]) -> None:
    table("CPU seconds to cost one run", "instance", *ALGORITHMS)
    for name, h in instances.items():
        row([name, *(seconds(h, algorithm) for algorithm in ALGORITHMS)])


def seconds(h: Hypergraph, algorithm: str) -> str:
    start = time.process_time()
    try:
        cost(h, algorithm)
    except LimitError:
        return f"refused in {time.process_time() - start:.1f}"
    return f"{time.process_time() - start:.1f}"


@click.command(help=__doc__)
@click.option("--quick", is_flag=True, help="Only the two smallest sizes.")
@click.option("--only-speed", is_flag=True, help="Only the table that depends on the computer.")
def main(quick: bool, only_speed: bool) -> None:
    click.echo(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    sizes = [64, 256] if quick else [64, 256, 1024, 4096]
    if not only_speed:
        kuw_on_matchings(sizes if quick else [*sizes, 16384, 65536])
        bl_growth(sizes)
        sbl_sampling(sizes if quick else [*sizes, 16384])
        comparison(sizes)
    instances = {
        "300 vertices, 500 edges of sizes 2-5": families.mixed(300, 500, 5),
        "300 vertices, 500 edges of size 5": families.uniform(300, 500, 5),
    }
    if "HYPERMIS_DATA" in os.environ:
        instances["ISPD98 ibm01"] = read(Path(os.environ["HYPERMIS_DATA"], "ispd98", "ibm01.hgr"))
    else:
        click.echo("\nibm01 is skipped: HYPERMIS_DATA does not name the public instances.")
    speed(instances)


if __name__ == "__main__":
    main()
