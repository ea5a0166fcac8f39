"""The oracle on planted faults, on correct solvers and on two libraries.

Run `python -m benchmarks.oracle [WORD...]` from the checkout; words select rows. It prints a
table, and each campaign on standard error. It exits 1 if a verdict is not the expected one.
"""

import json
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from tests.support import planted
from tests.support.libraries import with_hitman, with_networkx

from benchmarks.measure import CHECKOUT
from hypermis import BudgetError, Hypergraph, solve
from hypermis_verify import SolverError, check_solver

LIBRARY_REACH = 1093
SCRIPT = """
import sys, time
time.sleep(0.15)
header, *lines = sys.stdin.read().splitlines()
edges_at = [[] for _ in range(int(header.split()[2]) + 1)]
for line in lines:
    edge = set(map(int, line.split()))
    for v in edge:
        edges_at[v].append(edge)
chosen = set()
for v in range(1, len(edges_at)):
    if not any(all(u == v or u in chosen for u in edge) for edge in edges_at[v]):
        chosen.add(v)
print(*chosen)
"""


class Campaign(NamedTuple):
    """`run` gives the verdict and the shrunk (n, m, total length). None expects anything."""

    name: str
    run: Callable[[], tuple[str, tuple[int, ...]]]
    verdict: str | None = "passed"
    least: tuple[int, ...] | None = None


def program(*words: object) -> tuple[str, tuple[int, ...]]:
    line = [sys.executable, "-m", "hypermis_verify", "oracle", "--json", *map(str, words)]
    report = json.loads(subprocess.run(line, stdout=subprocess.PIPE, check=False).stdout)
    if report["findings"]:
        found = min(report["findings"], key=lambda each: (each["n"], each["m"]))
        return found["kind"], (found["n"], found["m"], sum(map(len, found["edges"])))
    return report["status"], ()


def function(solver: Any, **options: Any) -> tuple[str, tuple[int, ...]]:
    try:
        return check_solver(solver, **options).status, ()
    except BudgetError:
        return "undecided", ()
    except SolverError as error:
        found = min(error.findings, key=lambda each: (each.hypergraph.n, each.hypergraph.m))
        h = found.hypergraph
        return found.kind, (h.n, h.m, sum(map(len, h.edges)))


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


def faulty(folder: Path) -> Iterator[tuple[str, list[Campaign]]]:
    """Shrinking a large fault mostly takes its whole allowance, so those are not shrunk."""
    c = planted.compiled(CHECKOUT / "tests/support/planted.c", folder)
    tiny = [Campaign(f, partial(program, c, f), *end) for f, end in planted.TINY_FAULTS.items()]
    yield "faults in C on tiny inputs, shrunk to the true minimum", tiny
    unshrunk = partial(program, "--shrink-time", 0, c)
    large = [
        Campaign(fault, partial(unshrunk, fault), kind)
        for fault, (kind, *_) in planted.LARGE_FAULTS.items()
    ]
    yield "faults in C on large inputs, with `--shrink-time 0`", large
    python = [
        Campaign(solver.__name__, partial(function, solver), *end)
        for solver, end in planted.PYTHON_FAULTS.items()
    ]
    yield "faults in Python functions, two of them in kept state", python
    racy = planted.compiled(CHECKOUT / "tests/support/racy.c", folder, "-fopenmp")
    races = [
        # Whether a race shows depends on free cores, so either verdict may come.
        Campaign(name, partial(program, "--shrink-time", 0, *options, racy, name, "racy"), None)
        for name, options in planted.RACY_METHODS.items()
    ]
    yield "races in C with OpenMP, with `--shrink-time 0`", races


def correct(folder: Path) -> Iterator[Campaign]:
    example = planted.compiled(CHECKOUT / "examples/greedy.c", folder)
    yield Campaign("examples/greedy.c", partial(program, example))
    yield Campaign("a linear Python function", partial(function, planted.greedy))
    yield Campaign("the reference's SBL", partial(function, lambda h: solve(h).independent_set))
    yield Campaign(
        "a Python function with `edge - {v} <= chosen`", partial(function, copies_each_edge)
    )
    script = partial(program, sys.executable, "-Sc", SCRIPT)
    yield Campaign("a Python script that scans sets and takes 0.15 s to start", script)


def libraries() -> Iterator[Campaign]:
    graphs = partial(function, with_networkx, max_dimension=2, reach=LIBRARY_REACH)
    yield Campaign("networkx, on graphs", graphs, None)
    yield Campaign("networkx, with a vertex", partial(graphs, min_vertices=1), None)
    simple = partial(graphs, min_vertices=1, singletons=False)
    yield Campaign("networkx, with a vertex and no loop", simple, None)
    for kind in "lbx", "mcsls", "sat":
        solver = partial(with_hitman, htype=kind)
        run = partial(function, solver, hitting_set=True, reach=LIBRARY_REACH)
        yield Campaign(f"Hitman, `{kind}`", run, None)


def timed(campaign: Campaign) -> tuple[str, float, bool]:
    """The verdict, the seconds, and whether the result is the expected one."""
    started = time.monotonic()
    verdict, size = campaign.run()
    seconds = time.monotonic() - started
    print(f"{campaign.name}: {verdict} {size or ''} in {seconds:.1f} s", file=sys.stderr)
    least = campaign.least or ()
    is_expected = campaign.verdict in (None, verdict) and size[: len(least)] == least
    return verdict.replace("_", " ") + " (unexpected)" * (not is_expected), seconds, is_expected


def main(words: list[str]) -> int:
    print("| solvers | verdicts | slowest, s |\n|---|---|--:|")
    is_right = True
    with TemporaryDirectory(prefix="hypermis-benchmark-") as folder:
        rows = [(f"{len(group)} {title}", group) for title, group in faulty(Path(folder))]
        rows += [(one.name, [one]) for one in (*correct(Path(folder)), *libraries())]
        for title, group in rows:
            if not words or any(word in title for word in words):
                verdicts, seconds, expected = zip(*map(timed, group), strict=True)
                is_right &= all(expected)
                counts = ", ".join(f"{v}: {k}" for v, k in Counter(verdicts).most_common())
                shown = counts if len(group) > 1 else verdicts[0]
                print(f"| {title} | {shown} | {max(seconds):.0f} |", flush=True)
    return int(not is_right)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
