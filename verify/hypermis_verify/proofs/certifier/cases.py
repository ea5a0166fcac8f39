"""One case for each function between the arrays and the verdict. Each calls the real code."""

from collections.abc import Callable
from typing import Any

from z3 import And, IntVal, Not

from hypermis import InvariantError
from hypermis.hypergraph import criterion
from hypermis_verify.certifier import core
from hypermis_verify.proofs.certifier import verdicts
from hypermis_verify.symbolic.arrays.contracts import Array
from hypermis_verify.symbolic.arrays.induction import Once, over_range
from hypermis_verify.symbolic.arrays.inputs import Inputs, python_and_numpy
from hypermis_verify.symbolic.arrays.paths import Path
from hypermis_verify.symbolic.arrays.sandbox import Sandbox, enter
from hypermis_verify.symbolic.arrays.scalars import number
from hypermis_verify.symbolic.arrays.specification import (
    any_edges,
    are_lone_outsiders,
    are_outranked,
    names_vertices,
)


def _lone_outsiders(path: Path) -> None:
    """It gives each edge's one vertex outside the set, or says rightly why there is none."""
    outside = path.inputs["outside"] = Array.unknown(path, "outside", mask=True)
    edges = any_edges(path, outside.length)
    function = Sandbox(python_and_numpy(path)).function(criterion.lone_outsiders)
    lone = enter(function, outside, edges.offsets, edges.members)
    path.require("each edge gets its lone outsider", *are_lone_outsiders(lone, outside, edges))


def _outranked(path: Path) -> None:
    """It finds the edges in which a vertex comes later than the one named."""
    rank = path.inputs["rank"] = Array.unknown(path, "rank")
    lone = path.inputs["lone"] = Array.unknown(path, "lone")
    edges = any_edges(path, rank.length)
    path.assume("each edge has a vertex or none", names_vertices(lone, edges))
    function = Sandbox(python_and_numpy(path)).function(criterion.outranked)
    found = enter(function, lone, rank, edges.offsets, edges.members)
    path.require("the outranked edges are found", *are_outranked(found, lone, rank, edges))


def _start(path: Path) -> None:
    """A new scan has the invariant, for a set or for a hitting set."""
    world = Inputs(path)
    kind = world.sandbox().mirror(core.Scan)
    scan = enter(kind, world.given(), hitting_set=world.hitting_set, rank=world.rank)
    world.require_invariant(scan)


def _feed(path: Path) -> None:
    """The next block, of any size, keeps the invariant, and its first contained edge is named."""
    world = Inputs(path)
    seen, block = world.any_block()
    world.block = block
    scan = world.any_scan(world.sandbox().mirror(core.Scan), seen)
    had_none = scan.contained is None
    index = enter(scan.feed, block.offsets, block.members)
    is_new = had_none and scan.contained is not None
    path.require("an index comes with the first contained edge", (index is not None) == is_new)
    if index is not None:
        world.first = seen + number(index)
    world.seen = seen + block.m
    world.require_invariant(scan)


def _feed_in_blocks(path: Path) -> None:
    """It feeds every edge once, in order."""
    world = Inputs(path)
    stand_ins = {
        criterion.Scan.feed: world.feeding(),
        range: lambda *a: Once(over_range(world, scan, *a)),
    }
    scan: Any = world.any_scan(world.sandbox(stand_ins).mirror(core.Scan), IntVal(0))
    value = enter(scan.feed_in_blocks, world.whole.offsets, world.whole.members)
    path.require("every edge is fed", world.seen == world.whole.m, value is None)
    world.require_invariant(scan)


def _require_mis(path: Path) -> None:
    """The last check of a run returns exactly when the criterion holds."""
    world = Inputs(path)
    world.hitting_set = False
    sandbox = world.sandbox({criterion.Scan: world.proved_scan(criterion.Scan)})
    holds = And(world.criterion.independent(world.whole.m), world.criterion.all_blocked(world.n))
    try:
        enter(sandbox.function(criterion.require_mis), world.indexed, world.given(), world.rank)
    except InvariantError:
        path.require("only a wrong answer is refused", Not(holds))
    else:
        path.require("only a right answer passes", holds)


CASES: dict[str, Callable[[Path], None]] = {
    "lone_outsiders": _lone_outsiders,
    "outranked": _outranked,
    "Scan": _start,
    "feed": _feed,
    "feed_in_blocks": _feed_in_blocks,
    "verdict": verdicts.verdict,
    "certify": verdicts.certify,
    "Watch": verdicts.watch,
    "require_mis": _require_mis,
    "solve": verdicts.solve,
}
