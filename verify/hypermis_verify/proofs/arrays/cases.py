"""One case for each function between the arrays and the verdict. Each calls the real code."""

from collections.abc import Callable
from functools import partial
from typing import Any

from z3 import And, IntVal, Not

from hypermis import InvariantError
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import criterion, indexed
from hypermis_verify.certifier import core
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.proofs.arrays.contracts import Array
from hypermis_verify.proofs.arrays.paths import Path, below
from hypermis_verify.proofs.arrays.sandbox import Sandbox
from hypermis_verify.proofs.arrays.scalars import Symbolic, number, truth
from hypermis_verify.proofs.arrays.specification import (
    any_edges,
    are_lone_outsiders,
    are_outranked,
    names_vertices,
)
from hypermis_verify.proofs.arrays.world import World, python_and_numpy


def _lone_outsiders(path: Path) -> None:
    """It gives each edge's one vertex outside the set, or says rightly why there is none."""
    outside = path.inputs["outside"] = Array.unknown(path, "outside", mask=True)
    edges = any_edges(path, outside.length)
    function = Sandbox(python_and_numpy(path)).function(criterion.lone_outsiders)
    lone = function(outside, edges.offsets, edges.members)
    path.require("each edge gets its lone outsider", *are_lone_outsiders(lone, outside, edges))


def _outranked(path: Path) -> None:
    """It finds the edges in which a vertex comes later than the one named."""
    rank = path.inputs["rank"] = Array.unknown(path, "rank")
    lone = path.inputs["lone"] = Array.unknown(path, "lone")
    edges = any_edges(path, rank.length)
    path.assume("each edge has a vertex or none", names_vertices(lone, edges))
    function = Sandbox(python_and_numpy(path)).function(criterion.outranked)
    found = function(lone, rank, edges.offsets, edges.members)
    path.require("the outranked edges are found", *are_outranked(found, lone, rank, edges))


def _start(path: Path) -> None:
    """A new scan has the invariant, for a set or for a hitting set."""
    world = World(path)
    kind = world.sandbox().mirror(core.Scan)
    world.require_invariant(kind(world.given(), hitting_set=world.hitting_set, rank=world.rank))


def _feed(path: Path) -> None:
    """The next block, of any size, keeps the invariant, and its first contained edge is named."""
    world, seen, m = World(path), path.constant("fed"), path.constant("block")
    path.assume("the block is the next edges", And(seen >= 0, m >= 0, seen + m <= world.whole.m))
    block = world.block = world.whole.block(seen, m)
    scan = world.any_scan(world.sandbox().mirror(core.Scan), seen)
    had_none = scan.contained is None
    index = scan.feed(block.offsets, block.members)
    is_new = had_none and scan.contained is not None
    path.require("an index comes with the first contained edge", (index is not None) == is_new)
    if index is not None:
        world.first = seen + number(index)
    world.seen = seen + m
    world.require_invariant(scan)


def _feed_in_blocks(path: Path) -> None:
    """It feeds every edge once, in order."""
    world = World(path)
    stand_ins = {criterion.Scan.feed: world.feeding(), range: lambda *a: world.loop(scan, *a)}
    scan: Any = world.any_scan(world.sandbox(stand_ins).mirror(core.Scan), IntVal(0))
    value = scan.feed_in_blocks(world.whole.offsets, world.whole.members)
    path.require("every edge is fed", world.seen == world.whole.m, value is None)
    world.require_invariant(scan)


def _verdict(path: Path) -> None:
    """After the last edge, the verdict is the criterion, with the first witness against it."""
    world = World(path)
    scan = world.any_scan(world.sandbox().mirror(core.Scan), world.whole.m)
    _require_verdict(world, scan.verdict(world.labels))


def _certify(path: Path) -> None:
    """So is that of `certify`, on the arrays of the hypergraph and the mask of the solution."""
    world, h, solution = World(path, ranked=False), Symbolic(), Symbolic()

    zero_based, feasible_only = Symbolic(), world.either("feasible_only")

    def standing_for(value: Any, *expected: Any) -> Any:
        def call(*arguments: Any, **keywords: Any) -> Any:
            same = [*map(id, (*arguments, *keywords.values()))] == [*map(id, expected)]
            path.require("the hypergraph and the solution are those given", same)
            return value

        return call

    stand_ins = {
        core.Scan: _proved_scan(world, core.Scan),
        indexed: standing_for(world.indexed, h),
        mask_of_members: standing_for(world.given(), world.labels, solution, zero_based),
    }
    certify = partial(world.sandbox(stand_ins).function(core.certify), zero_based=zero_based)
    verdict = certify(h, solution, hitting_set=world.hitting_set, feasible_only=feasible_only)
    _require_verdict(world, verdict, feasible_only)


def _require_mis(path: Path) -> None:
    """The last check of a run returns exactly when the criterion holds."""
    world = World(path)
    world.hitting_set = False
    sandbox = world.sandbox({criterion.Scan: _proved_scan(world, criterion.Scan)})
    holds = And(world.criterion.independent(world.whole.m), world.criterion.all_blocked(world.n))
    try:
        sandbox.function(criterion.require_mis)(world.indexed, world.given(), world.rank)
    except InvariantError:
        path.require("only a wrong answer is refused", Not(holds))
    else:
        path.require("only a right answer passes", holds)


def _proved_scan(world: World, kind: type) -> type:
    feed, in_blocks = criterion.Scan.feed, criterion.Scan.feed_in_blocks
    stand_ins = {feed: world.feeding(), in_blocks: world.feeding(all_at_once=True)}
    return world.sandbox(stand_ins).mirror(kind)


def _require_verdict(world: World, verdict: Verdict, feasible_only: bool = False) -> None:
    spec, m = world.criterion, world.whole.m
    edge, vertex = verdict.contained_edge, verdict.addable_vertex
    independent, maximal = bool(verdict.independent), bool(verdict.maximal)
    require = partial(world.path.require, "the verdict is the criterion")
    require(spec.independent(m) == independent)
    require(And(not feasible_only, spec.independent(m), spec.all_blocked(world.n)) == maximal)
    require(bool(verdict.valid) == maximal)
    require(bool(verdict) == (independent if feasible_only else maximal))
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


CASES: dict[str, Callable[[Path], None]] = {
    "lone_outsiders": _lone_outsiders,
    "outranked": _outranked,
    "Scan": _start,
    "feed": _feed,
    "feed_in_blocks": _feed_in_blocks,
    "verdict": _verdict,
    "certify": _certify,
    "require_mis": _require_mis,
}
