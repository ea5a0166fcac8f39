"""Time `hypermis solve`, with each algorithm and its checks on, beside a plain Python greedy.

Each is a whole process, on random edges of size 3, three for each vertex. Ratios are to the plain
greedy. Growth is the factor from a tenth of the size, where 10 would be linear.
"""

import argparse
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import Command, Cost, best_of, measure

PLAIN = "plain Python greedy"
ALGORITHMS = ("sbl", "kuw", "bl", "greedy", "permutation")


def costs(n: int, algorithms: list[str], repeats: int, folder: Path) -> dict[str, Cost]:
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


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.solving", description=__doc__)
    parser.add_argument("-n", type=int, default=1_000_000, help="vertices (a million)")
    parser.add_argument("-a", action="append", choices=ALGORITHMS, help="only this algorithm")
    parser.add_argument("--repeats", type=int, default=1, help="keep the fastest of so many runs")
    given = parser.parse_args()
    with TemporaryDirectory() as folder:
        tenth, whole = (
            costs(n, given.a or list(ALGORITHMS), given.repeats, Path(folder))
            for n in (given.n // 10, given.n)
        )
    print(f"{given.n:,} vertices, {3 * given.n:,} edges, best of {given.repeats}\n")
    print("| program | wall s | CPU s | peak MB | wall ratio | CPU ratio | MB ratio | CPU growth |")
    print("|---" + "|--:" * 7 + "|")
    plain = whole[PLAIN]
    for name, cost in whole.items():
        print(
            f"| {name} | {cost.seconds:.1f} | {cost.cpu_seconds:.1f} | {cost.megabytes:.0f} "
            f"| {cost.seconds / plain.seconds:.2f} | {cost.cpu_seconds / plain.cpu_seconds:.2f} "
            f"| {cost.megabytes / plain.megabytes:.2f} "
            f"| {cost.cpu_seconds / tenth[name].cpu_seconds:.1f} |"
        )


if __name__ == "__main__":
    main()
