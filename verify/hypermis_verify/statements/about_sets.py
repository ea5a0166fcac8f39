"""Statements in first-order logic about one hypergraph, or about one real round on it."""

from collections.abc import Callable
from dataclasses import dataclass

from z3 import And

from hypermis_verify.kernel.formulas import some
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.terms import Formula
from hypermis_verify.rounds import Algorithm
from hypermis_verify.statements.theorem import Theorem
from hypermis_verify.symbolic.one_round import OneRound, any_round
from hypermis_verify.symbolic.sets import Theory

Property = Callable[[OneRound], Formula]


@dataclass(frozen=True)
class Origin:
    """Where a statement came from, by which a script knows how to go about it."""

    theory: Theory
    algorithm: str = ""
    one_round: OneRound | None = None
    holds: Property | None = None


def follows(theory: Theory, goal: Formula, origin: Origin | None = None) -> Statement:
    """The facts of `theory` imply `goal`."""
    facts = tuple(fact for _, fact in theory.facts)
    return Statement(goal, facts, about=origin or Origin(theory), possible=(not_trivially(theory),))


def not_trivially(theory: Theory) -> Formula:
    """Its facts hold, and some edge has two vertices."""
    member = theory.symbols["member"]
    real_edge = some(lambda u, v, e: And(u != v, member(u, e), member(v, e)))
    return And(real_edge, *(fact for _, fact in theory.facts))


def about_a_round(algorithm: Algorithm, name: str, words: str, holds: Property) -> Theorem:
    """Every round of `algorithm` has the property."""

    def state() -> Statement:
        one_round = any_round(algorithm)
        origin = Origin(one_round.h.theory, algorithm.id, one_round, holds)
        return follows(origin.theory, holds(one_round), origin)

    return Theorem(f"{algorithm.id}.{name}", words, state)
