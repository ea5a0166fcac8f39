"""Theorems about the definition itself: the certifier's criterion, and hitting sets.

Maximality speaks of all supersets. An arbitrary set stands for "all", and a named one for "some".
"""

from z3 import And, Implies, Not

from hypermis_verify.kernel.formulas import Element, Formula, Predicate, every, just, same, subset
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.statements.about_sets import follows
from hypermis_verify.statements.theorem import Theorem
from hypermis_verify.symbolic.properties import (
    all_blocked,
    blocked,
    extends,
    hitting,
    independent,
    proper_subset,
)
from hypermis_verify.symbolic.sets import LogicSets, Theory


def _any_set() -> tuple[LogicSets, Predicate]:
    h = Theory().hypergraph()
    chosen = h.theory.vertex_set("chosen")
    h.theory.assume("the set has only vertices", subset(chosen, h.vertices))
    return h, chosen


def _criterion_suffices() -> Statement:
    h, chosen = _any_set()
    h.theory.assume("excluded vertices are blocked", all_blocked(h, chosen, h.vertices - chosen))
    return follows(h.theory, Not(extends(h, chosen, h.theory.vertex_set("larger"))))


def _criterion_is_needed() -> Statement:
    h, chosen = _any_set()
    h.theory.assume("the set is independent", independent(h, chosen))
    unblocked = h.vertices - chosen - Predicate(lambda v: blocked(h, h.edges, chosen, v))
    goal = every(lambda v: Implies(unblocked(v), extends(h, chosen, chosen | just(v))))
    return follows(h.theory, goal)


def _independent_is_complement_of_hitting() -> Statement:
    h, chosen = _any_set()
    return follows(h.theory, independent(h, chosen) == hitting(h, h.vertices - chosen))


def _maximal_is_complement_of_minimal() -> Statement:
    h, chosen = _any_set()
    larger, smaller = h.theory.vertex_set("larger"), h.theory.vertex_set("smaller")

    def shrinks(to: Predicate) -> object:
        return And(proper_subset(to, h.vertices - chosen), hitting(h, to))

    goal = And(
        Implies(extends(h, chosen, larger), shrinks(h.vertices - larger)),
        Implies(shrinks(smaller), extends(h, chosen, h.vertices - smaller)),
    )
    return follows(h.theory, goal)


def _only_the_first_is_blocked_by_earlier() -> Statement:
    h, chosen = _any_set()
    precedes, other = h.theory.order(), h.theory.vertex_set("larger")

    def earlier(v: Element) -> Predicate:
        return Predicate(lambda u: precedes(u, v))

    def is_blocked(v: Element) -> Formula:
        return blocked(h, h.edges, chosen & earlier(v), v)

    excluded = h.vertices - chosen
    h.theory.assume("earlier vertices block", every(lambda v: Implies(excluded(v), is_blocked(v))))
    h.theory.assume(
        "the other is independent", And(subset(other, h.vertices), independent(h, other))
    )
    goal = every(
        lambda v: Implies(And(other(v), same(chosen & earlier(v), other & earlier(v))), chosen(v))
    )
    return follows(h.theory, goal)


CRITERION_THEOREMS = [
    Theorem(
        "certifier.criterion.sufficient",
        "If every excluded vertex has a blocking edge, no proper superset is independent.",
        _criterion_suffices,
    ),
    Theorem(
        "certifier.criterion.necessary",
        "A vertex with no blocking edge can be added to an independent set.",
        _criterion_is_needed,
    ),
    Theorem(
        "certifier.criterion.first",
        "If earlier vertices block every excluded one, no independent set comes first in the "
        "order: where another first differs, it lacks the vertex.",
        _only_the_first_is_blocked_by_earlier,
    ),
    Theorem(
        "duality.independent",
        "A set is independent exactly when its complement hits every edge.",
        _independent_is_complement_of_hitting,
    ),
    Theorem(
        "duality.maximal",
        "It is maximal exactly when that hitting set is minimal.",
        _maximal_is_complement_of_minimal,
    ),
]
