"""Time `hypermis solve`, with each algorithm and its checks on, beside a plain Python greedy.

Each is a whole process, on random edges of size 3, three for each vertex. Ratios are to the plain
greedy. Growth is the factor from a tenth of the size, where 10 would be linear.
"""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmarks.measure import Command, Cost, best_of, heading, measure

PLAIN = "plain Python greedy"
ALGORITHMS = ("sbl", "kuw", "bl", "greedy", "permutation")


def costs(n: int, algorithms: tuple[str, ...], repeats: int, folder: Path) -> dict[str, Cost]:
    file = folder / "uniform.hgr"
    measure(["hypermis_verify", "generate", "uniform", "-n", n, "-m", 3 * n, "-d", 3, "-o", file])
    programs: dict[str, list[Command]] = {
        PLAIN: [["benchmarks.plain_greedy", file, folder / "plain"]]
    }
    for name in algorithms:
        programs[name] = [["hypermis_verify", "solve", file, "-a", name, "-o", folder / name]]
    found = best_of(repeats, programs)
    if "greedy" in found and (folder / "greedy").read_text() != (folder / "plain").read_text():
        sys.exit("the two greedy answers differ")
    return found


@click.command(help=__doc__)
@click.option("-n", type=click.IntRange(100), default=10**6, help="Vertices: a million by default.")
@click.option("-a", "only", multiple=True, type=click.Choice(ALGORITHMS), help="Only these.")
@click.option("--repeats", type=click.IntRange(1), default=1, help="Runs to take the best of.")
def main(n: int, only: tuple[str, ...], repeats: int) -> None:
    click.echo(heading(repeats))
    click.echo(
        f"n = {n:,}, {3 * n:,} edges of size 3. Growth is of CPU time, from a tenth of that.\n"
    )
    with TemporaryDirectory() as folder:
        tenth, whole = (costs(k, only or ALGORITHMS, repeats, Path(folder)) for k in (n // 10, n))
    click.echo("| program | seconds | peak MB | time ratio | CPU ratio | growth |")
    click.echo("|---" + "|--:" * 5 + "|")
    plain = whole[PLAIN]
    for name, cost in whole.items():
        shown = name if name == PLAIN else f"`{name}`"
        click.echo(
            f"| {shown} | {cost.seconds:.1f} | {cost.megabytes:.0f} "
            f"| {cost.seconds / plain.seconds:.2f} | {cost.cpu_seconds / plain.cpu_seconds:.2f} "
            f"| {cost.cpu_seconds / tenth[name].cpu_seconds:.1f} |"
        )


if __name__ == "__main__":
    main()
