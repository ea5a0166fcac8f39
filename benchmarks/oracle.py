"""The oracle at default settings on planted faults and correct solvers, and on two libraries.

Run `python -m benchmarks.oracle [WORD...]` from the checkout; words select rows by name.
It prints a Markdown table, and exits 1 if a verdict is wrong or takes over 60 s.
"""

import json
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from tests.support import planted

from benchmarks.measure import CHECKOUT
from hypermis import BudgetError, Hypergraph
from hypermis_verify import SolverError, check_solver

TARGET_SECONDS = 60
LIBRARY_REACH = 4375
SCRIPT = """
import sys, time
time.sleep(float(sys.argv[1]))
header, *lines = sys.stdin.read().splitlines()
edges_at = [[] for _ in range(int(header.split()[2]) + 1)]
for line in lines:
    edge = [int(word) for word in line.split()]
    for v in edge:
        edges_at[v].append(edge)
chosen = set()
for v in range(1, len(edges_at)):
    if not any(all(u == v or u in chosen for u in edge) for edge in edges_at[v]):
        chosen.add(v)
print(*chosen)
"""
Result = tuple[str, str]
Row = tuple[str, str | None, Callable[[], Result]]


def shrunk(kind: str, n: int, m: int, dimension: int, is_minimal: bool) -> Result:
    return kind, f"{n:,} | {m:,} | {dimension:,} | {'yes' if is_minimal else 'not shown'}"


def program(*command: object) -> Result:
    line = [sys.executable, "-m", "hypermis_verify", "oracle", "--json", "--", *map(str, command)]
    report = json.loads(subprocess.run(line, stdout=subprocess.PIPE, check=False).stdout)
    if found := report["finding"]:
        return shrunk(*map(found.get, ("kind", "n", "m", "dimension", "locally_minimal")))
    return report["status"], " | | | "


def function(solver: Any, **options: Any) -> Result:
    try:
        return check_solver(solver, **options).status, " | | | "
    except BudgetError:
        return "undecided", " | | | "
    except SolverError as error:
        h = error.hypergraph
        return shrunk(error.kind, h.n, h.m, h.dimension, error.finding.locally_minimal)


def copies_each_edge(h: Hypergraph) -> set[Any]:
    """Correct, and quadratic in the size of an edge."""
    edges_at: dict[Any, list[frozenset[Any]]] = {v: [] for v in h.vertices}
    for edge in h.edges:
        for v in edge:
            edges_at[v].append(edge)
    chosen: set[Any] = set()
    for v in h.vertices:
        if not any(edge - {v} <= chosen for edge in edges_at[v]):
            chosen.add(v)
    return chosen


def libraries() -> Iterator[Row]:
    from tests.support.libraries import with_hitman, with_networkx

    graphs = partial(function, with_networkx, max_dimension=2, reach=LIBRARY_REACH)
    yield "networkx", None, graphs
    yield "networkx, not empty", None, partial(graphs, min_vertices=1)
    yield "networkx, not empty, no loops", None, partial(graphs, min_vertices=1, singletons=False)
    for kind in "lbx", "mcsls", "sat", "sorted":
        solver = partial(with_hitman, htype=kind)
        yield (
            f"Hitman {kind}",
            None,
            partial(function, solver, hitting_set=True, reach=LIBRARY_REACH),
        )


def rows(folder: Path) -> Iterator[Row]:
    example = planted.compiled(CHECKOUT / "examples/greedy.c", folder)
    faulty = planted.compiled(CHECKOUT / "tests/support/planted.c", folder)
    script = sys.executable, "-Sc", SCRIPT
    yield "correct: examples/greedy.c", "passed", partial(program, example)
    yield "correct: planted.c", "passed", partial(program, faulty, "none", "shuffled")
    yield "correct: Python script", "passed", partial(program, *script, 0)
    yield "correct: Python script, 0.15 s to start", "passed", partial(program, *script, 0.15)
    yield "correct: Python function", "passed", partial(function, planted.greedy)
    yield "correct: quadratic in edge size", "passed", partial(function, copies_each_edge)
    for name, (kind, *_) in (planted.TINY_FAULTS | planted.LARGE_FAULTS).items():
        yield f"C: {name}", kind, partial(program, faulty, name)
    for solver, (kind, _) in planted.PYTHON_FAULTS.items():
        yield f"Python: {solver.__name__}", kind, partial(function, solver)
    yield from libraries()


def main(words: list[str]) -> int:
    print("| solver | verdict | n | m | dimension | locally minimal | wall s |")
    print("|---|---|--:|--:|--:|---|--:|")
    misses = 0
    with TemporaryDirectory(prefix="hypermis-benchmark-") as folder:
        for name, expected, run in rows(Path(folder)):
            if words and not any(word in name for word in words):
                continue
            started = time.monotonic()
            verdict, cells = run()
            seconds = time.monotonic() - started
            is_miss = expected is not None and (verdict != expected or seconds > TARGET_SECONDS)
            misses += is_miss
            mark = " MISSED" if is_miss else ""
            print(f"| {name} | {verdict}{mark} | {cells} | {seconds:.1f} |", flush=True)
    return min(misses, 1)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
