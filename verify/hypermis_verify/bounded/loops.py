"""Test the rules that depend on numbers, such as BL's p, on seeded runs of the loops."""

import math
import random
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

from hypermis import Hypergraph, Round, Run, solve, solve_predicate
from hypermis.algorithms.table import TABLE
from hypermis.definitions import Delta, dimension, is_independent
from hypermis_verify.certifier.core import certify
from hypermis_verify.suite.check import Outcome, Status

EdgeSet = set[frozenset[int]]

_BRANCHES = ("bl", "sample", "fail", "restart", "kuw")
_LARGE = 300  # The arrays take short cuts that they never take on a small hypergraph.
_LARGEST = 2_000
_MANY_EDGES = 100
_PATIENT = {"p": 0.5, "d": 2, "max_failures": 10_000}
_ON_SMALL_ONES: list[tuple[str, dict[str, Any]]] = [
    ("bl", {"fixed_p": True}),
    ("sbl", {"parameters": "paper"}),
    ("sbl", {"p": 0.5, "d": 4}),
    ("sbl", {"on_fail": "redraw", **_PATIENT}),
    ("sbl", {"on_fail": "restart", **_PATIENT}),
]


def check_loops(deep: bool) -> Outcome:
    branches: Counter[str] = Counter()
    runs = 0
    for seed in range(300 if deep else 20):
        for h, algorithm, options in _cases(seed):
            run = solve(h, algorithm, seed=seed, **options)
            if fault := next(_faults(h, run, options), None):
                detail = f"{algorithm} with seed {seed} and options {list(options)}: {fault}."
                return Outcome(Status.FAILED, "", f"On {h!r}, {detail}")
            runs += 1
            if algorithm == "sbl":
                branches.update({"restart" if r.restarted else r.kind for r in run.records()})
    taken = ", ".join(f"{branch} {branches[branch]}" for branch in _BRANCHES)
    status = Status.TESTED if all(branches[branch] for branch in _BRANCHES) else Status.UNDECIDED
    return Outcome(status, f"{runs:,} runs, n ≤ {_LARGEST:,}", f"SBL's runs by branch: {taken}.")


def _cases(seed: int) -> Iterator[tuple[Hypergraph, str, dict[str, Any]]]:
    draw = random.Random(seed)
    n = _LARGE if seed % 10 == 9 else draw.randint(6, 12)
    h = Hypergraph([draw.sample(range(n), draw.randint(1, 4)) for _ in range(n)], range(n))
    kept = {"order": draw.sample(range(n), n)}
    yield from ((h, algorithm, {}) for algorithm in TABLE)
    yield from ((h, algorithm, kept) for algorithm in TABLE if "order" in TABLE[algorithm].options)
    if n < _LARGE:
        yield from ((h, *setting) for setting in _ON_SMALL_ONES)
    if seed == 0:  # With few edges, since the literal definitions are slow.
        vertices = range(_LARGEST)
        h = Hypergraph([draw.sample(vertices, draw.randint(1, 4)) for _ in range(40)], vertices)
        yield from ((h, algorithm, {}) for algorithm in TABLE)
        yield h, "sbl", _PATIENT


def _faults(h: Hypergraph, run: Run, options: dict[str, Any]) -> Iterator[str]:
    if not (verdict := certify(h, run.independent_set)):
        yield str(verdict)
    if run.algorithm == "greedy" or (run.algorithm == "permutation" and "order" in options):
        if run.independent_set != _greedy(h, options.get("order", h.vertices)):
            yield "the answer is not greedy's in that order"
    elif run.algorithm == "kuw":
        asked = solve_predicate(h.vertices, partial(is_independent, h.edges), seed=run.seed)
        if (asked.independent_set, asked.rounds) != (run.independent_set, run.rounds):
            yield "solve_predicate has another answer or another number of rounds"
    elif h.m < _MANY_EDGES and run.algorithm == "bl":
        yield from _bl_faults(set(h.edges), run.records(), fixed_p="fixed_p" in options)
    elif run.p is not None and run.d is not None:
        if ("d" in options or "parameters" in options) and h.dimension <= run.d:
            yield from _bl_faults(set(h.edges), run.records())
        else:
            yield from _sampling_faults(h, run.records(), run.p, run.d)


def _greedy(h: Hypergraph, order: Iterable[int]) -> set[int]:
    chosen: set[int] = set()
    for v in order:
        if not any(edge - {v} <= chosen for edge in h.edges if v in edge):
            chosen.add(v)
    return chosen


def _bl_faults(edges: EdgeSet, stages: Iterable[Round], *, fixed_p: bool = False) -> Iterator[str]:
    p = None
    for stage in stages:
        if p is None or not fixed_p:
            d = dimension(edges)
            p = 1 / (2 ** (d + 1) * Delta(edges)) if d >= 2 else 1
        if stage.kind != "bl" or not math.isclose(stage.p or 0, p):
            yield f"round {stage.number} should be a BL stage with p = {p}"
        edges = _after(edges, stage)
        edges = {edge for edge in edges if not any(other < edge for other in edges)}


def _sampling_faults(h: Hypergraph, rounds: Iterable[Round], p: float, d: float) -> Iterator[str]:
    edges, remaining = set(h.edges), h.n
    for record in rounds:
        inside = {edge for edge in edges if edge <= set(record.marked or ())}
        expected = "kuw" if remaining * p**2 < 1 else "fail" if dimension(inside) > d else "sample"
        if record.kind != expected:
            yield f"round {record.number} is {record.kind!r}, and should be {expected!r}"
        yield from _bl_faults(inside, record.stages)
        edges, remaining = _after(edges, record), remaining - len(record.blue + record.red)
        if record.restarted:
            edges, remaining = set(h.edges), h.n


def _after(edges: EdgeSet, record: Round) -> EdgeSet:
    return {edge.difference(record.blue) for edge in edges if edge.isdisjoint(record.red)}
