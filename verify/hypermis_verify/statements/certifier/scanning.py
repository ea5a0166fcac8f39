"""What is proved of each function that reads the edges. Each case calls the real code.

A function that has a case of its own stands in by its contract: its callers must meet what that
case assumes, and learn only what it proves.
"""

from collections.abc import Iterator
from functools import partial
from typing import Any

from z3 import And, If, Implies, IntVal, Not

from hypermis import InvariantError
from hypermis.hypergraph import criterion, indexed
from hypermis.hypergraph.criterion import Scan
from hypermis_verify.certifier import core
from hypermis_verify.certifier.verdict import explanation
from hypermis_verify.kernel.terms import Key
from hypermis_verify.statements.certifier.inputs import Inputs, builtins_and_numpy
from hypermis_verify.statements.certifier.specification import (
    any_edges,
    are_lone_outsiders,
    are_outranked,
    names_vertices,
)
from hypermis_verify.symbolic.arrays.contracts import Array, equal
from hypermis_verify.symbolic.arrays.paths import Path, Term, below
from hypermis_verify.symbolic.arrays.sandbox import Sandbox, enter
from hypermis_verify.symbolic.arrays.scalars import (
    Immutable,
    Integer,
    Symbolic,
    Truth,
    number,
    truth,
)
from hypermis_verify.symbolic.arrays.stand_ins import AnyTurn, Contract, anything, unproved
from hypermis_verify.symbolic.branching import NoReturnError


def lone_outsiders(path: Path) -> None:
    """It gives each edge's one vertex outside the set, or says rightly why there is none."""
    outside = path.inputs["outside"] = Array.unknown(path, "outside", mask=True)
    edges = any_edges(path, outside.length)
    function = Sandbox(builtins_and_numpy(path)).function(criterion.lone_outsiders)
    lone = enter(function, outside, edges.offsets, edges.members)
    path.require("each edge gets its lone outsider", *are_lone_outsiders(lone, outside, edges))


def outranked(path: Path) -> None:
    """It finds the edges in which a vertex comes later than the one named."""
    rank = path.inputs["rank"] = Array.unknown(path, "rank")
    lone = path.inputs["lone"] = Array.unknown(path, "lone")
    edges = any_edges(path, rank.length)
    path.assume("each edge has a vertex or none", names_vertices(lone, edges))
    function = Sandbox(builtins_and_numpy(path)).function(criterion.outranked)
    found = enter(function, lone, rank, edges.offsets, edges.members)
    path.require("the outranked edges are found", *are_outranked(found, lone, rank, edges))


def new_scan(path: Path) -> None:
    """A new scan has the invariant, for a set or for a hitting set."""
    inputs = Inputs(path)
    kind = inputs.sandbox({}).mirror(Scan)
    inputs.scan = enter(kind, inputs.given(), hitting_set=inputs.hitting_set, rank=inputs.rank)
    inputs.require_invariant(IntVal(0))


def feed(path: Path) -> None:
    """The next block, of any size, keeps the invariant, and its first contained edge is named."""
    inputs = Inputs(path)
    spec, (seen, block) = inputs.criterion, inputs.any_block()

    def require_arguments(per_vertex: Array, offsets: Array, members: Array) -> None:
        block.require_arrays(offsets, members)
        path.require("an array has an entry for each vertex", per_vertex.length == block.n)
        path.require("a block is well formed", *block.well_formed())

    def lone_outsiders(outside: Array, offsets: Array, members: Array) -> Array:
        require_arguments(outside, offsets, members)
        path.hint("block", spec, block)
        lone = Array.unknown(path, "lone", block.m, block.offsets.origin)
        length, values, none, several, one = are_lone_outsiders(lone, outside, block)
        path.assume("proved of its values", length, values)
        path.assume("proved of SEVERAL", several)
        path.assume("proved of lone_outsiders", none, one)
        path.hint("lone outsiders", spec, block, lone)
        return lone

    def outranked(lone: Array, rank: Array, offsets: Array, members: Array) -> Array:
        require_arguments(rank, offsets, members)
        path.require("each edge has a vertex or none", names_vertices(lone, block))
        found = Array.unknown(path, "outranked", block.m, block.offsets.origin, mask=True)
        path.assume("proved of outranked", *are_outranked(found, lone, rank, block))
        path.hint("blocking", spec, block, lambda e, v: And(lone.at(e) == v, Not(found.at(e))))
        return found

    contracts = {criterion.lone_outsiders: lone_outsiders, criterion.outranked: outranked}
    scan = inputs.any_scan(seen, contracts)
    had_none = scan.contained is None
    index = enter(scan.feed, block.offsets, block.members)
    is_new = had_none and scan.contained is not None
    path.require("an index comes with the first contained edge", (index is not None) == is_new)
    if index is not None:
        inputs.first = seen + number(index)
    inputs.seen = seen + block.m
    inputs.require_invariant(inputs.seen)


def feed_in_blocks(path: Path) -> None:
    """It feeds every edge once, in order: before the turn at x, it has fed min(x, m) of them."""
    inputs = Inputs(path)
    m = inputs.whole.m

    def turns(start: Term, stop: Term, step: Term) -> Iterator[Integer]:
        x = path.constant("turn")
        path.assume("any turn", x >= start)
        goes_on = path.branch(x < stop)
        path.require("the loop ends with the edges", x < m if goes_on else x >= m)
        inputs.advance(x if goes_on else m)
        if goes_on:
            yield Integer(path, x)
            inputs.require_invariant(If(x + step < m, x + step, m))
            raise NoReturnError

    def any_range(start: object, stop: object, step: object) -> AnyTurn:
        first, last, stride = number(start), number(stop), number(step)
        path.require("the loop goes forwards", stride > 0)
        on_entry = partial(inputs.require_invariant, If(first < m, first, m))
        return AnyTurn(path, turns(first, last, stride), on_entry)

    scan = inputs.any_scan(IntVal(0), {Scan.feed: inputs.feed, range: any_range})
    returned = enter(scan.feed_in_blocks, inputs.whole.offsets, inputs.whole.members)
    path.require("it returns nothing", returned is None)
    inputs.require_invariant(m)


def checked_set(path: Path) -> None:
    """It returns exactly when the criterion holds, and gives the labels of the set it checked."""
    inputs = Inputs(path)
    spec, given = inputs.criterion, inputs.given()
    holds = And(spec.independent(inputs.whole.m), spec.all_blocked(inputs.n))
    function = inputs.sandbox({Scan: inputs.new_scan}).function(criterion.checked_set)
    options = {"hitting_set": inputs.hitting_set, "rank": inputs.rank}
    try:
        listed = enter(function, inputs.indexed, given.tolist(), **options).positions
    except InvariantError:
        path.require("only a wrong answer is refused", Not(holds))
        return
    path.require("only a right answer passes", holds)
    path.require(
        "the set returned is the one checked",
        listed.for_each(lambda k: given.at(listed.at(k))),
        given.for_each(lambda v: Implies(given.at(v), listed.for_one(lambda k: listed.at(k) == v))),
    )


def verdict_after(path: Path) -> None:
    """After the last edge, the verdict is the criterion, with the first witness against it."""
    inputs, feasible_only = Inputs(path), path.either()
    spec, m, require = inputs.criterion, inputs.whole.m, path.require
    function = inputs.sandbox({explanation: lambda _: "…"}).function(core.verdict_after)
    verdict = enter(function, inputs.any_scan(m, {}), inputs.labels, feasible_only)

    independent, maximal = bool(verdict.independent), bool(verdict.maximal)
    is_mis = And(spec.independent(m), spec.all_blocked(inputs.n))
    require("`independent` is the criterion", spec.independent(m) == independent)
    require("`maximal` is the criterion", And(not feasible_only, is_mis) == maximal)
    require("`valid` is the criterion", bool(verdict.valid) == maximal)
    passes, word = (independent, "FEASIBLE") if feasible_only else (maximal, "VALID")
    require("the verdict is true just if the set passes", bool(verdict) == passes)
    require("its first word is true", str(verdict).startswith(word if passes else "INVALID"))
    require("it knows the kind of set", truth(verdict.hitting_set) == truth(inputs.hitting_set))
    if feasible_only:
        require("`feasible` is the criterion", bool(verdict.feasible) == independent)
        require(
            "the size is that of the set",
            *equal(path.counted[Key(number(verdict.size))], inputs.given()),
        )

    edge, vertex = verdict.contained_edge, verdict.addable_vertex
    require("only a dependent set has a contained edge", (edge is None) == independent)
    if edge is not None:
        require(
            "the edge is the first inside", *spec.is_first_inside(inputs.first, m, edge.positions)
        )
    if independent and not passes:
        v = inputs.labels.position_of(vertex)
        is_first = below(v, inputs.n), spec.unblocked(v, m), spec.all_blocked(v)
        require("the vertex is the first that is not blocked", *is_first)
    else:
        require("no other verdict names a vertex", vertex is None)


def _issued(inputs: Inputs, function: Any, *arguments: Any, **options: Any) -> None:
    """Require that `function` issues and returns the verdict of a scan of all the edges."""
    path, verdict = inputs.path, Immutable()
    feasible_only = Truth.unknown(path, "feasible_only")
    issuing = Contract(path, core._note_as_issued, None, verdict=verdict)

    def verdict_after(scan: object, labels: object, only: object) -> Immutable:
        same = scan is inputs.scan, labels is inputs.labels, only is feasible_only
        path.require("the verdict is of this scan, as it was asked for", *same)
        inputs.require_invariant(inputs.whole.m)
        return verdict

    stand_ins = {
        indexed: Contract(path, indexed, inputs.indexed, h=inputs.h).call,
        Scan: inputs.new_scan,
        core.verdict_after: verdict_after,
        core._note_as_issued: issuing.call,
    }
    options |= {"hitting_set": inputs.hitting_set, "feasible_only": feasible_only}
    returned = enter(inputs.sandbox(stand_ins).function(function), *arguments, **options)
    path.require("that verdict is issued and returned", issuing.was_called, returned is verdict)


def verdict_of(path: Path) -> None:
    """It issues the verdict after all the edges of the hypergraph."""
    inputs = Inputs(path)
    rank = inputs.rank
    if rank is not None:
        path.assume("the order is that of the vertices", rank.for_each(lambda v: rank.at(v) == v))
    _issued(inputs, core.verdict_of, inputs.h, inputs.given(), in_order=rank is not None)


def verdict_on_blocks(path: Path) -> None:
    """So does this, on blocks of any sizes, if they hold as many edges as the reader counted."""
    inputs, counted = Inputs(path, ranked=False), path.constant("counted")
    edges, reply = Symbolic(), anything(path)

    def see(block: object, contained: object) -> object:
        path.require(
            "the observer sees only edges of the instance", block is edges, "members" in vars(edges)
        )
        return unproved(reply)(block, contained)

    def turns() -> Iterator[Symbolic]:
        if not path.either():
            inputs.advance(inputs.whole.m)
            return
        seen, block = inputs.any_block()
        inputs.advance(seen)
        after = seen + block.m
        vars(edges).update(offsets=block.offsets, members=block.members)
        yield edges
        path.require("the observer sees each block", "members" not in vars(edges))
        inputs.require_invariant(after)
        raise NoReturnError

    blocks = AnyTurn(path, turns(), partial(inputs.require_invariant, IntVal(0)))
    reader, observer = Symbolic(m=Integer(path, counted)), Symbolic(see=see)
    try:
        _issued(
            inputs, core.verdict_on_blocks, inputs.labels, blocks, reader, inputs.given(), observer
        )
    except RuntimeError:
        path.require("it refuses only if edges were lost", counted != inputs.whole.m)
    else:
        path.require("no edge was lost", counted == inputs.whole.m)
