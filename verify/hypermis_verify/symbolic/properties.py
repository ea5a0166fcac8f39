"""What the proofs are about, in plain first-order logic. No set operation is used here."""

from z3 import And, Implies, Not, Or

from hypermis.algorithms.state import State
from hypermis_verify.kernel.formulas import (
    Element,
    Formula,
    Predicate,
    edge_subset,
    every,
    inhabited,
    just,
    some,
    subset,
)
from hypermis_verify.symbolic.sets import LogicSets

LogicState = State[Predicate, Predicate]


def independent(h: LogicSets, chosen: Predicate) -> Formula:
    """`chosen` contains no edge."""
    return every(lambda e: Implies(h.edges(e), inhabited(h.members(e) - chosen)))


def hitting(h: LogicSets, chosen: Predicate) -> Formula:
    """`chosen` meets every edge."""
    return every(lambda e: Implies(h.edges(e), inhabited(h.members(e) & chosen)))


def proper_subset(small: Predicate, large: Predicate) -> Formula:
    return And(subset(small, large), inhabited(large - small))


def extends(h: LogicSets, chosen: Predicate, larger: Predicate) -> Formula:
    """`larger` is an independent proper superset of `chosen`. A set that has none is maximal."""
    return And(proper_subset(chosen, larger), subset(larger, h.vertices), independent(h, larger))


def is_mis(h: LogicSets, chosen: Predicate) -> Formula:
    """`chosen` is an MIS. Use this only as a goal: one unknown set stands for all larger ones."""
    maximal = Not(extends(h, chosen, h.theory.vertex_set("larger")))
    return And(subset(chosen, h.vertices), And(independent(h, chosen), maximal))


def blocked(h: LogicSets, edges: Predicate, chosen: Predicate, v: Element) -> Formula:
    """`v` lies in one of `edges` whose other vertices are all in `chosen`."""
    return some(lambda e: And(edges(e), h.members(e)(v), subset(h.members(e), chosen | just(v))))


def all_blocked(h: LogicSets, chosen: Predicate, vertices: Predicate) -> Formula:
    return every(lambda v: Implies(vertices(v), blocked(h, h.edges, chosen, v)))


def no_empty_edge(h: LogicSets) -> Formula:
    return every(lambda e: Implies(h.edges(e), inhabited(h.members(e))))


def invariant(h: LogicSets, state: LogicState) -> dict[str, Formula]:
    """The clauses of `hypermis.running.invariants.CLAUSES`, and that the state belongs to `h`."""
    blue, red, live = state.blue, state.red, state.live

    def has_red(e: Element) -> Formula:
        return inhabited(h.members(e) & red)

    def contains_a_residual(e: Element) -> Formula:
        return some(lambda f: And(live(f), subset(h.members(f) - blue, h.members(e))))

    return {
        "in-range": And(subset(blue | red, h.vertices), edge_subset(live, h.edges)),
        "disjoint": Not(inhabited(blue & red)),
        "independent": independent(h, blue),
        "live-not-red": every(lambda e: Implies(live(e), Not(has_red(e)))),
        "covered": every(lambda e: Implies(h.edges(e), Or(has_red(e), contains_a_residual(e)))),
        "red-blocked": all_blocked(h, blue, red),
    }


def permanent(before: LogicState, after: LogicState) -> Formula:
    return And(
        subset(before.blue, after.blue),
        subset(before.red, after.red),
        edge_subset(after.live, before.live),
    )
