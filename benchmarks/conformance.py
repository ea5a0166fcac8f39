"""The time that `enumerate`, `distribution` and `replay` take, as whole processes.

Run `python -m benchmarks.conformance` from the checkout. The Murakami-Uno instances are used if
HYPERMIS_DATA names the folder of public instances. It exits 1 if one with under 20,000 sets takes
over 30 s.
"""

import os
import sys
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.measure import measure

TARGET_SETS, TARGET_SECONDS = 20_000, 30


def time_enumeration(folder: Path) -> bool:
    print("| instance | sets | CPU seconds to list them |\n|---|---|---|")
    met = True
    for path in sorted(folder.glob("*.dat")):
        cost = measure(["hypermis_verify", "enumerate", path])
        count = sum(not line.startswith("note: ") for line in cost.output.splitlines())
        print(f"| {path.stem} | {count:,} | {cost.cpu_seconds:.1f} |")
        met &= count >= TARGET_SETS or cost.seconds <= TARGET_SECONDS
    return met


def time_distributions(scratch: Path) -> None:
    """At each size limit, with every set of at least half the vertices as an edge."""
    print("| algorithm | n | m | CPU seconds |\n|---|---|---|---|")
    for algorithm, n in ("bl", 10), ("kuw", 8), ("permutation", 8):
        sizes = range(n // 2, n + 1)
        edges = [" ".join(map(str, e)) for k in sizes for e in combinations(range(1, n + 1), k)]
        scratch.write_text("\n".join([f"p hs {n} {len(edges)}", *edges, ""]))
        cost = measure(["hypermis_verify", "distribution", scratch, "-a", algorithm])
        print(f"| {algorithm} | {n} | {len(edges)} | {cost.cpu_seconds:.1f} |")


def time_replay(folder: Path) -> None:
    """A greedy trace has a line for each vertex, so its time should grow as n does."""
    instance, trace = folder / "uniform.hgr", folder / "greedy.jsonl"
    print("| n | CPU seconds to replay a greedy trace | ratio |\n|---|---|---|")
    previous = None
    for n in 20_000, 200_000:
        size = "-n", n, "-m", 2 * n, "-d", 3
        measure(["hypermis_verify", "generate", "uniform", *size, "-o", instance])
        measure(["hypermis_verify", "solve", instance, "-a", "greedy", "--trace", trace])
        seconds = measure(["hypermis_verify", "replay", instance, trace]).cpu_seconds
        ratio = f"{seconds / previous:.1f}" if previous else ""
        print(f"| {n:,} | {seconds:.1f} | {ratio} |")
        previous = seconds


def main() -> int:
    with TemporaryDirectory() as folder:
        time_distributions(Path(folder) / "dense.hgr")
        time_replay(Path(folder))
    if data := os.environ.get("HYPERMIS_DATA"):
        return not time_enumeration(Path(data).resolve() / "murakami-uno")
    print("HYPERMIS_DATA is not set, so enumeration was not timed", file=sys.stderr)
    return 0


if __name__ == "__main__":
    sys.exit(main())
