"""`lone_outsiders` and `outranked` as `feed` sees them: by what their own cases prove.

Lemmas restate that, about one block, in the words of the criterion on all the edges.
"""

from collections.abc import Callable

from z3 import And, Implies, Not

from hypermis.hypergraph.criterion import NONE
from hypermis_verify.symbolic.arrays.contracts import Array
from hypermis_verify.symbolic.arrays.paths import Term, each, shifted
from hypermis_verify.symbolic.arrays.specification import (
    Criterion,
    Edges,
    are_lone_outsiders,
    are_outranked,
    equal,
    names_vertices,
)

Relation = Callable[[Term, Term], Term]
_NOISE = "the edges are well formed", "start and end", "invariant", "proved of SEVERAL"


def require_edges(edges: Edges, offsets: Array, members: Array) -> None:
    same = *equal(offsets, edges.offsets), *equal(members, edges.members)
    offsets.path.require("the right edges are passed on", *same)


def lone_outsiders(
    spec: Criterion, block: Edges, outside: Array, offsets: Array, members: Array
) -> Array:
    path, first, base = outside.path, block.offsets.origin, block.members.origin
    _require_arguments(block, outside, offsets, members)
    size = block.members.length
    path.lemma(
        "a block has the whole of each edge",
        And(shifted(base, 0) >= 0, shifted(base, size) <= spec.edges.members.length),
        block.for_each(lambda e: And(block.start(e) >= 0, block.end(e) <= size)),
    )
    lone = Array.unknown(path, "lone", block.m, first)
    length, values, none, several, one = are_lone_outsiders(lone, outside, block)
    path.assume("proved of its values", length, values)
    path.assume("proved of SEVERAL", several)
    path.assume("proved of lone_outsiders", none, one)

    def blocks_none(e: Term) -> Term:
        return each(block.n, lambda v: Not(spec.blocks(shifted(first, e), v)))

    path.lemma(
        "an edge with several outsiders is not inside, and blocks none",
        block.for_each(lambda e: Implies(lone.at(e) < NONE, Not(spec.inside(shifted(first, e))))),
        block.for_each(lambda e: Implies(lone.at(e) < NONE, blocks_none(e))),
        without=_NOISE[:-1],
    )
    path.lemma(
        "the edges with no outsider are those inside the set",
        block.for_each(lambda e: (lone.at(e) == NONE) == spec.inside(shifted(first, e))),
        without=_NOISE,
    )
    if spec.rank is None:
        _blocks_exactly(spec, block, lambda e, v: lone.at(e) == v)
    return lone


def outranked(
    spec: Criterion, block: Edges, lone: Array, rank: Array, offsets: Array, members: Array
) -> Array:
    path = lone.path
    _require_arguments(block, rank, offsets, members)
    path.require("each edge has a vertex or none", names_vertices(lone, block))
    found = Array.unknown(path, "outranked", block.m, block.offsets.origin, mask=True)
    path.assume("proved of outranked", *are_outranked(found, lone, rank, block))
    _blocks_exactly(spec, block, lambda e, v: And(lone.at(e) == v, Not(found.at(e))))
    return found


def _require_arguments(block: Edges, per_vertex: Array, offsets: Array, members: Array) -> None:
    require_edges(block, offsets, members)
    offsets.path.require("an array has an entry for each vertex", per_vertex.length == block.n)
    offsets.path.require("a block is well formed", *block.well_formed())


def _blocks_exactly(spec: Criterion, block: Edges, says: Relation) -> None:
    def blocks(e: Term, v: Term) -> Term:
        return spec.blocks(shifted(block.offsets.origin, e), v)

    def implies(one: Relation, other: Relation) -> Term:
        return block.for_each(lambda e: each(block.n, lambda v: Implies(one(e, v), other(e, v))))

    path, both_ways = block.offsets.path, (implies(says, blocks), implies(blocks, says))
    path.lemma("an edge blocks its lone outsider", *both_ways, without=_NOISE)
    path.withheld |= {
        "the criterion",
        "proved of SEVERAL",
        "proved of lone_outsiders",
        "proved of outranked",
    }
