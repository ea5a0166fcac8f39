"""The cases of what users call: each ends in a verdict, or in an answer that has passed one."""

from dataclasses import replace
from functools import partial
from typing import Any
from unittest import mock

from z3 import And

import hypermis
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import criterion, indexed
from hypermis.running import solver
from hypermis.running.plan import ALGORITHMS, make_plan
from hypermis_verify.certifier import core
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.symbolic.arrays.contracts import Array, NumPy
from hypermis_verify.symbolic.arrays.induction import Once, over_stream
from hypermis_verify.symbolic.arrays.inputs import Inputs
from hypermis_verify.symbolic.arrays.paths import Path, below
from hypermis_verify.symbolic.arrays.sandbox import enter
from hypermis_verify.symbolic.arrays.scalars import Number, Symbolic, Truth, number, truth
from hypermis_verify.symbolic.arrays.specification import equal


def verdict(path: Path) -> None:
    """After the last edge, the verdict is the criterion, with the first witness against it."""
    world = Inputs(path)
    scan = world.any_scan(world.sandbox().mirror(core.Scan), world.whole.m)
    _require_verdict(world, enter(scan.verdict, world.labels))


def certify(path: Path) -> None:
    """So is that of `certify`, on the arrays of the hypergraph and the mask of the solution."""
    world, h, solution, zero_based = Inputs(path, ranked=False), Symbolic(), Symbolic(), Symbolic()
    given, feasible_only = world.given(), world.either("feasible_only")
    stand_ins = {
        core.Scan: world.proved_scan(core.Scan),
        indexed: _giving(path, world.indexed, h),
        mask_of_members: _giving(path, given, world.labels, solution, zero_based),
    }
    options = {"hitting_set": world.hitting_set, "feasible_only": feasible_only}
    function = world.sandbox(stand_ins).function(core.certify)
    found = enter(function, h, solution, zero_based=zero_based, **options)
    _require_verdict(world, found, feasible_only)
    if feasible_only:
        path.require("the size is that of the set", number(found.size) == number(given.sum()))


def watch(path: Path) -> None:
    """So is that on a stream, in blocks of any sizes, and there is none before its end."""
    world = Inputs(path, ranked=False)
    kind = world.sandbox({core.Scan: world.proved_scan(core.Scan)}).mirror(core.Watch)
    watching = enter(kind, world.labels, world.given(), hitting_set=world.hitting_set)
    passed_on: list[Any] = []
    for edges in enter(watching.over, Once(over_stream(world, watching, passed_on))):
        path.require("there is no verdict before the end", not hasattr(watching, "verdict"))
        passed_on.append(edges)
    path.require("every edge is fed", world.seen == world.whole.m, not passed_on)
    _require_verdict(world, watching.verdict)


def solve(path: Path) -> None:
    """Whatever the algorithm found, `solve` returns it only after `require_mis` on the input."""
    world = Inputs(path, ranked=False)
    algorithm = next(filter(world.either, ALGORITHMS[1:]), ALGORITHMS[0])
    n, checked = Number(path, world.n), []
    h, answer = Symbolic(n=n), Symbolic(__contains__=Symbolic())
    run, chosen = Symbolic(independent_set=answer), ~world.outside
    ranks = Array.unknown(path, "ranks", world.n) if world.either("ordered") else None

    def require_mis(of: object, mask: Array, rank: Array | None = None) -> None:
        path.require("the answer is checked on the input", of is world.indexed)
        path.require("the set checked is the answer", *equal(mask, chosen))
        if algorithm == "greedy":
            order = NumPy(path).arange(n) if ranks is None else ranks
            same = [False] if rank is None else equal(rank, order)
            path.require("greedy's answer is checked in its order", *same)
        checked.append(mask)

    stand_ins = {
        make_plan: lambda *_, **__: Symbolic(algorithm=algorithm, ranks=ranks),
        solver._unchecked: lambda *_, **__: run,
        indexed: _giving(path, world.indexed, h),
        map: _giving(path, chosen.tolist(), answer.__contains__, world.labels),
        criterion.require_mis: require_mis,
    }
    options = {"on_progress": Symbolic() if world.either("told") else None, "order": ranks}
    check, seed = Truth(path, path.constant("check", truth=True)), Symbolic()
    function = world.sandbox(stand_ins).function(hypermis.solve)
    returned = enter(function, h, algorithm, seed=seed, check=check, **options)
    path.require("what is returned has been checked", returned is run and bool(checked))


def _giving(path: Path, value: Any, *expected: Any) -> Any:
    """A stand-in for a function that is trusted, if it is called with just these arguments."""

    def call(*arguments: Any, **keywords: Any) -> Any:
        same = [*map(id, (*arguments, *keywords.values()))] == [*map(id, expected)]
        path.require("the hypergraph and the set are those given", same)
        return value

    return call


def _require_verdict(world: Inputs, verdict: Verdict, feasible_only: bool = False) -> None:
    spec, m = world.criterion, world.whole.m
    edge, vertex = verdict.contained_edge, verdict.addable_vertex
    independent, maximal = bool(verdict.independent), bool(verdict.maximal)
    require = partial(world.path.require, "the verdict is the criterion")
    require(spec.independent(m) == independent)
    require(And(not feasible_only, spec.independent(m), spec.all_blocked(world.n)) == maximal)
    require(bool(verdict.valid) == maximal)
    require(bool(verdict) == (independent if feasible_only else maximal))
    word = "INVALID" if not verdict else "FEASIBLE" if feasible_only else "VALID"
    with mock.patch("hypermis_verify.certifier.verdict.show_set"):
        texts = [str(replace(verdict, hitting_set=flag)) for flag in (False, True)]
    world.path.require("the verdict's first word is true", all(t.startswith(word) for t in texts))
    require(truth(verdict.hitting_set) == truth(world.hitting_set))
    require = partial(world.path.require, "the witness is the first there is")
    require((edge is None) == independent)
    if edge is not None:
        require(*spec.is_first_inside(world.first, m, vars(edge)["positions"]))
    if independent and not maximal and not feasible_only:
        v = world.labels.position_of(vertex)
        require(below(v, world.n), spec.unblocked(v, m), spec.all_blocked(v))
    else:
        require(vertex is None)
