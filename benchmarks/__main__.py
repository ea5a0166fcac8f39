"""Measure hypermis beside its peers, and print the "Figures" section of docs/performance.md."""

import os
import platform
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.metadata import PackageNotFoundError, version
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks.measure import Command, Cost, best_of, measure

CERTIFY, PLAIN = "`hypermis certify`", "plain Python checker"
LIBRARY, COMMANDS = "hypermis `read`, `solve`, `certify`", "`hypermis solve`, `hypermis certify`"
LAYOUTS = {"PACE": ".hgr", "edge list": ".txt", "CSV": ".csv", "names": ".names"}
PEERS = {"networkx": "networkx", "networkit": "NetworKit", "pysat": "python-sat Hitman"}


@dataclass(frozen=True)
class Target:
    name: str
    measured: float | None
    bound: float
    is_minimum: bool

    def row(self) -> str:
        goal = f"at {'least' if self.is_minimum else 'most'} {self.bound:g}"
        if self.measured is None:
            return f"| {self.name} | {goal} | | skipped |"
        met = self.measured >= self.bound if self.is_minimum else self.measured <= self.bound
        return f"| {self.name} | {goal} | {self.measured:.3g} | {'met' if met else 'MISSED'} |"


@contextmanager
def instance(family: str, n: int, m: int, size: int, layout: str = "PACE") -> Iterator[Path]:
    with TemporaryDirectory(prefix="hypermis-benchmark-") as folder:
        file = Path(folder, "instance").with_suffix(LAYOUTS[layout])
        measure(["benchmarks.instances", family, n, m, size, file])
        yield file


def certify(file: Path) -> Command:
    return ["hypermis_verify", "certify", file, file.with_suffix(".sol")]


def program(name: str, file: Path) -> list[Command]:
    return [["benchmarks.programs", name, file]]


def report(task: str, costs: dict[str, Cost]) -> None:
    """One row for each program, with its time as a multiple of the first one's."""
    ours = next(iter(costs.values()))
    for name, cost in costs.items():
        inner = "" if name in (CERTIFY, COMMANDS) else f"{float(cost.output.split()[-1]):.2f}"
        figures = f"{cost.seconds:.2f} | {inner} | {cost.cpu_seconds:.2f} | {cost.megabytes:.0f}"
        ratios = f"{cost.seconds / ours.seconds:.1f} | {cost.cpu_seconds / ours.cpu_seconds:.1f}"
        click.echo(f"| {task} | {name} | {figures} | {ratios} |")
        task = ""


def certifying(
    layout: str, n: int, incidences: int, repeats: int, *, peer: bool = True
) -> dict[str, Cost]:
    with instance("planted", n, incidences // 5, 5, layout) as file:
        peers = {PLAIN: program("plain", file)} if peer else {}
        costs = best_of(repeats, {CERTIFY: [certify(file)], **peers})
    report(f"certify, {layout}: {n:,} vertices, {incidences:,} incidences", costs)
    return costs


def solving(n: int, m: int, size: int, repeats: int, *peers: str) -> dict[str, Cost]:
    present = [peer for peer in peers if find_spec(peer) is not None]
    with instance("uniform", n, m, size) as file:
        answer = file.with_suffix(".sol")
        solve = ["hypermis_verify", "solve", file, "-a", "permutation", "-o", answer]
        ours = {LIBRARY: program("hypermis", file), COMMANDS: [solve, certify(file)]}
        costs = best_of(repeats, ours | {PEERS[peer]: program(peer, file) for peer in present})
    report(f"solve and check: {n:,} vertices, {m:,} edges of size {size}", costs)
    for peer in peers:
        if peer not in present:
            click.echo(f"| | {PEERS[peer]} | skipped: not installed | | | | | |")
    return costs


def speedup(costs: dict[str, Cost], ours: str, peer: str) -> float | None:
    return costs[peer].seconds / costs[ours].seconds if peer in costs else None


def processor() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return named[1] if named else platform.processor()


def machine() -> str:
    parts = [
        f"{os.cpu_count()} cores of {processor()} (load {os.getloadavg()[0]:.1f} at the start)"
    ]
    parts += [f"{platform.system()} {platform.machine()}", f"Python {platform.python_version()}"]
    for package in ("numpy", "networkx", "networkit", "python-sat"):
        try:
            parts.append(f"{package} {version(package)}")
        except PackageNotFoundError:
            parts.append(f"no {package}")
    return ", ".join(parts)


@click.command(help=__doc__)
@click.option("--quick", is_flag=True, help="One run at 1/100 of the sizes; judges no target.")
@click.option("--huge", is_flag=True, help="Also certify 10^8 incidences (a 700 MB file).")
@click.option("--repeats", type=click.IntRange(1), default=3, help="Runs to take the best of.")
def main(quick: bool, huge: bool, repeats: int) -> None:
    unit, repeats = (10**3, 1) if quick else (10**5, repeats)
    click.echo(f"Best of {repeats} on {machine()}.\n")
    click.echo(
        "| task | program | wall s | after imports s | CPU s | peak MB | wall ratio | CPU ratio |"
    )
    click.echo("|---|---|--:|--:|--:|--:|--:|--:|")
    tiny = certifying("PACE", 10, 50, repeats, peer=False)[CERTIFY]
    large = {name: certifying(name, 10 * unit, 100 * unit, repeats) for name in LAYOUTS}
    certifying("names", unit, 20 * unit, repeats)
    larger = certifying("PACE", 10 * unit, 1000 * unit, repeats, peer=False) if huge else None
    graph = solving(unit, 10 * unit, 2, repeats, "networkx", "networkit")
    solving(unit // 10, unit, 3, repeats, "pysat")
    if quick:
        return
    ours = large["PACE"][CERTIFY]
    numbered = {name: costs for name, costs in large.items() if name != "names"}
    peak = max(costs[CERTIFY].megabytes for costs in numbered.values())
    more_time = None if larger is None else larger[CERTIFY].seconds / ours.seconds
    more_memory = None if larger is None else larger[CERTIFY].megabytes / ours.megabytes
    targets = [
        Target("certify a tiny file, seconds", tiny.seconds, 0.3, False),
        *(
            Target(f"{name}, speed over the plain checker", speedup(costs, CERTIFY, PLAIN), 8, True)
            for name, costs in numbered.items()
        ),
        Target("peak MB on those three", peak, 200, False),
        Target("ten times the incidences, time factor", more_time, 11, False),
        Target("ten times the incidences, memory factor", more_memory, 1.1, False),
        Target("one process, speed over networkx", speedup(graph, LIBRARY, "networkx"), 10, True),
        Target("two commands, speed over networkx", speedup(graph, COMMANDS, "networkx"), 10, True),
    ]
    click.echo("\n| target | goal | measured | |\n|---|---|--:|---|")
    click.echo("\n".join(target.row() for target in targets))


if __name__ == "__main__":
    main()
