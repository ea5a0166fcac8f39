"""Steps that help z3 through the longer proofs. Each is proved, so this file need not be trusted.

Most restate what is known about one block in the words of the criterion on all the edges.
"""

from collections.abc import Callable
from functools import partial

from z3 import And, Implies, Not

from hypermis.hypergraph.criterion import NONE
from hypermis_verify.kernel.terms import variables
from hypermis_verify.statements.certifier.specification import Criterion, EdgeArrays
from hypermis_verify.symbolic.arrays.contracts import Array
from hypermis_verify.symbolic.arrays.paths import Hints, Term, each, shifted

Relation = Callable[[Term, Term], Term]
_UNNEEDED = "the edges are well formed", "start and end", "invariant"


def about_owners(block: EdgeArrays) -> None:
    """`repeat` has given each entry an owner. It is the one edge that holds the entry."""
    path, members = block.members.path, block.members

    def owns_its_entries(owner: Term, e: Term) -> Term:
        start, end = block.start(e), block.end(e)
        return members.for_each(
            lambda j: Implies(And(start <= j, j < end, members.at(j) >= 0), owner(j) == e)
        )

    for owner in (key.term for key in variables(*path.known()) if "owner" in key.term.name()):
        path.lemma(
            "an edge owns its entries",
            block.for_each(partial(owns_its_entries, owner)),
            members.for_each(lambda j: members.at(j) >= 0),
            block.offsets.at(block.m) == members.length,
        )
    path.withheld |= {"the edges are well formed", "contract of repeat"}


def about_block(spec: Criterion, block: EdgeArrays) -> None:
    base, size = block.members.origin, block.members.length
    block.members.path.lemma(
        "a block has the whole of each edge",
        And(shifted(base, 0) >= 0, shifted(base, size) <= spec.edges.members.length),
        block.for_each(lambda e: And(block.start(e) >= 0, block.end(e) <= size)),
    )


def about_lone_outsiders(spec: Criterion, block: EdgeArrays, lone: Array) -> None:
    path, first = lone.path, block.offsets.origin

    def blocks_none(e: Term) -> Term:
        return each(block.n, lambda v: Not(spec.blocks(shifted(first, e), v)))

    path.lemma(
        "an edge with several outsiders is not inside, and blocks none",
        block.for_each(lambda e: Implies(lone.at(e) < NONE, Not(spec.inside(shifted(first, e))))),
        block.for_each(lambda e: Implies(lone.at(e) < NONE, blocks_none(e))),
        without=_UNNEEDED,
    )
    path.lemma(
        "the edges with no outsider are those inside the set",
        block.for_each(lambda e: (lone.at(e) == NONE) == spec.inside(shifted(first, e))),
        without=(*_UNNEEDED, "proved of SEVERAL"),
    )
    if spec.rank is None:
        about_blocking(spec, block, lambda e, v: lone.at(e) == v)


def about_blocking(spec: Criterion, block: EdgeArrays, says: Relation) -> None:
    """Edge e of the block blocks v exactly where `says(e, v)`."""

    def blocks(e: Term, v: Term) -> Term:
        return spec.blocks(shifted(block.offsets.origin, e), v)

    def implies(one: Relation, other: Relation) -> Term:
        return block.for_each(lambda e: each(block.n, lambda v: Implies(one(e, v), other(e, v))))

    path, both_ways = block.offsets.path, (implies(says, blocks), implies(blocks, says))
    without = *_UNNEEDED, "proved of SEVERAL"
    path.lemma("an edge blocks its lone outsider", *both_ways, without=without)
    path.withheld |= {
        "the criterion",
        "proved of SEVERAL",
        "proved of lone_outsiders",
        "proved of outranked",
    }


HINTS: Hints = {
    "owners": about_owners,
    "block": about_block,
    "lone outsiders": about_lone_outsiders,
    "blocking": about_blocking,
}
