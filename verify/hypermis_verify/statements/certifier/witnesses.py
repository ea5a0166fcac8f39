"""What is proved of `Witnesses`, which confirms the blocking edges of a certificate."""

from collections.abc import Callable

from z3 import And, Implies, Not

from hypermis.hypergraph.criterion import lone_outsiders
from hypermis_verify.certifier.witnesses import Witnesses, matching_edges
from hypermis_verify.statements.certifier.inputs import builtins_and_numpy
from hypermis_verify.statements.certifier.specification import EdgeArrays, any_edges, names_vertices
from hypermis_verify.symbolic.arrays.contracts import Array
from hypermis_verify.symbolic.arrays.paths import Path, Term, one
from hypermis_verify.symbolic.arrays.sandbox import Sandbox, enter
from hypermis_verify.symbolic.arrays.scalars import Symbolic
from hypermis_verify.symbolic.arrays.stand_ins import Contract, anything, same, unproved


def _inputs(path: Path) -> tuple[Array, EdgeArrays, EdgeArrays]:
    """Any lone outsiders of any block, and any claimed edges, one for each vertex."""
    lone = path.inputs["lone"] = Array.unknown(path, "lone")
    n = path.constant("n")
    claimed, block = any_edges(path, n + 1), any_edges(path, n)
    path.assume(
        "each vertex has a row, and each edge a vertex or none",
        claimed.m == n,
        names_vertices(lone, block),
    )
    return lone, claimed, block


def _as_given(edges: EdgeArrays) -> Symbolic:
    return Symbolic(offsets=edges.offsets.copy().frozen(), members=edges.members.copy().frozen())


def _is_claimed(e: Term, v: Term, claimed: EdgeArrays, block: EdgeArrays) -> tuple[Term, Term]:
    """Edge e of the block is as long as row v, and has the same entries."""
    start, end, first = block.start(e), block.end(e), claimed.offsets.at(v)

    def agrees(j: Term) -> Term:
        is_same = block.members.at(j) == claimed.members.at(first + (j - start))
        return Implies(And(start <= j, j < end), is_same)

    return claimed.offsets.at(v + 1) - first == end - start, block.members.for_each(agrees)


def _are_matches(found: Array, lone: Array, claimed: EdgeArrays, block: EdgeArrays) -> list[Term]:
    def of_each(claim: Callable[[Term], Term]) -> Term:
        return block.for_each(lambda e: Implies(found.entries(mask=True)(e), claim(e)))

    return [
        found.length == block.m,
        of_each(lambda e: lone.at(e) >= 0),
        of_each(lambda e: _is_claimed(e, lone.at(e), claimed, block)[0]),
        of_each(lambda e: _is_claimed(e, lone.at(e), claimed, block)[1]),
    ]


def matches(path: Path) -> None:
    """An edge matches only if it is the one claimed for its lone outsider."""
    lone, claimed, block = _inputs(path)
    function = Sandbox(builtins_and_numpy(path)).function(matching_edges)
    found = enter(function, lone, _as_given(claimed), _as_given(block))
    path.hint("owners", block)
    path.require("only a claimed edge matches", *_are_matches(found, lone, claimed, block))


def witnesses(path: Path) -> None:
    """At first the vertices outside the set wait. Each stops only at the edge claimed for it."""
    lone, claimed, block = _inputs(path)
    outside = Array.unknown(path, "outside", block.n, mask=True)
    found = Array.unknown(path, "matches", mask=True)
    path.assume("proved of matching_edges", *_are_matches(found, lone, claimed, block))
    path.withheld |= {"the edges are well formed", "start and end"}
    tidy, objections = _as_given(block), Symbolic(add=unproved(anything(path)))
    kept = {"outside": outside, "claimed": _as_given(claimed), "objections": objections}
    scanned = {"outside": outside, "offsets": block.offsets, "members": block.members}
    compared = {"lone": lone, "claimed": kept["claimed"], "edges": tidy}
    stand_ins = {
        lone_outsiders: Contract(path, lone_outsiders, lone, **scanned).call,
        matching_edges: Contract(path, matching_edges, found, **compared).call,
    }
    own = enter(Sandbox(builtins_and_numpy(path) | stand_ins).mirror(Witnesses), **kept)
    path.require(
        "it keeps its arguments, and who waits",
        *same(vars(own), kept | {"waiting": outside}),
        own.waiting.writable,
    )

    before = Array.unknown(path, "waiting", block.n, mask=True)
    own.waiting = after = before.copy()
    enter(own.see, Symbolic(sorted=lambda: tidy), anything(path))
    path.require(
        "it changes nothing but who waits",
        *same(vars(own), kept | {"waiting": after}),
        own.waiting.writable,
    )

    def has_reason(v: Term) -> Term:
        seen = one(block.m, lambda e: And(lone.at(e) == v, *_is_claimed(e, v, claimed, block)))
        return Implies(And(before.at(v), Not(after.at(v))), seen)

    path.require("a vertex stops waiting only at its claimed edge", before.for_each(has_reason))
