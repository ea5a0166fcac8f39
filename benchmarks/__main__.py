"""Measure hypermis beside its peers, and print the figures of docs/performance.md.

Name some PARTS to run only those.
"""

import shutil
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks.measure import Command, best_of, heading, measure

CERTIFY, PLAIN, FLOOR = "`hypermis certify`", "plain Python checker", "bare C loop"
LIBRARY, COMMANDS = "hypermis `read`, `solve`, `certify`", "`hypermis solve`, `hypermis certify`"
PEERS = {"networkx": "networkx", "networkit": "NetworKit", "pysat": "python-sat Hitman"}
NAMES = {
    "short names": ".names",
    "quoted names": ".quoted",
    "accented names": ".accented",
    "URLs": ".urls",
    "URLs of very different lengths": ".varied",
    "long URLs": ".long",
    "1% long URLs among short names": ".mixed",
    "ids padded to 8 digits": ".padded",
    "ids padded to 6 digits": ".padded6",
}

# None stands for a program that is not installed.
Programs = dict[str, list[Command] | None]


@dataclass(frozen=True)
class Bench:
    """`n` is the number of vertices of the large instances."""

    n: int
    repeats: int

    def compare(self, task: str, programs: Programs) -> None:
        """One row for each program, with its times as multiples of the first one's."""
        costs = best_of(self.repeats, {name: run for name, run in programs.items() if run})
        first = next(iter(costs.values()))
        for name in programs:
            figures = "skipped: not installed | | |"
            if cost := costs.get(name):
                ratios = cost.seconds / first.seconds, cost.cpu_seconds / first.cpu_seconds
                figures = f"{cost.seconds:.2f} | {cost.megabytes:.0f} | "
                figures += " | ".join(f"{ratio:.2f}" for ratio in ratios)
            click.echo(f"| {task} | {name} | {figures} |")
            task = ""


@contextmanager
def instance(family: str, n: int, m: int, size: int, suffix: str = ".hgr") -> Iterator[Path]:
    with TemporaryDirectory(prefix="hypermis-benchmark-") as folder:
        file = Path(folder, "instance").with_suffix(suffix)
        measure(["benchmarks.instances", family, n, m, size, file])
        yield file


def certify(file: Path, answer: str = ".sol", *options: object) -> Command:
    return ["hypermis_verify", "certify", file, file.with_suffix(answer), *options]


def solve(file: Path) -> Command:
    return ["hypermis_verify", "solve", file, "-a", "permutation", "-o", file.with_suffix(".sol")]


def program(name: str, file: Path) -> list[Command]:
    return [["benchmarks.programs", name, file]]


def floor(file: Path) -> list[Command] | None:
    compiler, built = shutil.which("cc"), file.with_name("floor")
    if compiler is None:
        return None
    subprocess.run([compiler, "-O2", "-o", built, Path(__file__).with_name("floor.c")], check=True)
    return [[built, file, file.with_suffix(".sol")]]


def formats(bench: Bench) -> None:
    with instance("planted", 10, 10, 5) as file:
        bench.compare("certify 10 edges", {CERTIFY: [certify(file)]})
    for layout, suffix in (("PACE", ".hgr"), ("edge list", ".txt"), ("CSV", ".csv")):
        against_plain(bench, layout, suffix)


def names(bench: Bench) -> None:
    for layout, suffix in NAMES.items():
        against_plain(bench, layout, suffix)


def against_plain(bench: Bench, layout: str, suffix: str) -> None:
    n, m = bench.n, 2 * bench.n
    with instance("planted", n, m, 5, suffix) as file:
        programs: Programs = {CERTIFY: [certify(file)], PLAIN: program("plain", file)}
        bench.compare(f"certify, {layout}: n = {n:,}, {m:,} edges of size 5", programs)


def certificates(bench: Bench) -> None:
    n, m = bench.n, 3 * bench.n
    with instance("uniform", n, m, 3) as file:
        measure(solve(file))
        programs: Programs = {
            CERTIFY: [certify(file)],
            "and write a certificate": [
                certify(file, ".sol", "--certificate", file.with_suffix(".json"))
            ],
            "check that certificate": [certify(file, ".json")],
        }
        bench.compare(f"certify, PACE: n = {n:,}, {m:,} edges of size 3", programs)
        bench.compare("the same verdict", {FLOOR: floor(file), CERTIFY: [certify(file)]})


def peers(bench: Bench) -> None:
    for n, size, others in (
        (bench.n // 10, 2, ("networkx", "networkit")),
        (bench.n // 100, 3, ("pysat",)),
    ):
        with instance("uniform", n, 10 * n, size) as file:
            programs: Programs = {
                LIBRARY: program("hypermis", file),
                COMMANDS: [solve(file), certify(file)],
                **{PEERS[p]: program(p, file) if find_spec(p) else None for p in others},
            }
            bench.compare(f"solve and check: n = {n:,}, {10 * n:,} edges of size {size}", programs)


def huge(bench: Bench) -> None:
    n, m = bench.n, 20 * bench.n
    with instance("planted", n, m, 5) as file:
        programs: Programs = {FLOOR: floor(file), CERTIFY: [certify(file)]}
        bench.compare(f"certify, PACE: n = {n:,}, {m:,} edges of size 5", programs)


PARTS: dict[str, Callable[[Bench], None]] = {
    part.__name__: part for part in (formats, names, certificates, peers, huge)
}


@click.command(help=__doc__)
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@click.option("--quick", is_flag=True, help="One run at 1/100 of the sizes.")
@click.option("--huge", "with_huge", is_flag=True, help="Add the part `huge` (a 700 MB file).")
@click.option("--repeats", type=click.IntRange(1), default=3, help="Runs to take the best of.")
def main(parts: tuple[str, ...], quick: bool, with_huge: bool, repeats: int) -> None:
    bench = Bench(10**4, 1) if quick else Bench(10**6, repeats)
    click.echo(heading(bench.repeats, "networkx", "networkit", "python-sat"))
    click.echo("A ratio is to the first program of the same task.\n")
    click.echo("| task | program | seconds | peak MB | time ratio | CPU ratio |")
    click.echo("|---|---|--:|--:|--:|--:|")
    chosen = parts or [name for name in PARTS if name != "huge"]
    for name in dict.fromkeys([*chosen, *["huge"] * with_huge]):
        PARTS[name](bench)


if __name__ == "__main__":
    main()
