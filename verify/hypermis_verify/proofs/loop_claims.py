"""The claims that the paths leave, as queries for a solver."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Any

from z3 import And, Implies, Not

from hypermis.algorithms.state import State
from hypermis_verify.kernel.formulas import Formula, inhabited
from hypermis_verify.kernel.models import has_model
from hypermis_verify.kernel.query import Query
from hypermis_verify.proofs.loops import withheld
from hypermis_verify.symbolic.loops.path import Claim
from hypermis_verify.symbolic.loops.values import Term
from hypermis_verify.symbolic.properties import invariant, is_mis, no_empty_edge
from hypermis_verify.symbolic.sets import Theory

_BRANCHES = ("empty", "inhabited")


def queries(claim: Claim, theory: Theory) -> dict[str, Query]:
    """One query for each clause of the goal.

    A branch that no small hypergraph takes may be dead code. It is then a condition in the goal,
    so that the hypotheses always have a model.
    """
    reading = _Reading(claim.root, theory)
    conditions = reading.assume(claim.facts, branches=is_feasible(claim))
    return {
        name: Query(theory, Implies(And(*conditions), goal) if conditions else goal, withheld(name))
        for name, goal in reading.clauses(claim.goal).items()
    }


@cache
def is_feasible(claim: Claim) -> bool:
    reading = _Reading(claim.root, Theory())
    reading.assume(claim.facts, branches=True)
    return has_model(reading.theory)


def distinct(claims: Iterable[Claim]) -> list[Claim]:
    """The first of those that are the same formulas, as BL's are on the input and on a sample."""
    found: dict[tuple[str, ...], Claim] = {}
    for claim in claims:
        found.setdefault(_text(claim), claim)
    return list(found.values())


@cache
def _text(claim: Claim) -> tuple[str, ...]:
    reading = _Reading(claim.root, Theory())
    reading.assume(claim.facts, branches=True)
    goals = list(reading.clauses(claim.goal).values())
    return tuple(each.sexpr() for each in (*(fact for _, fact in reading.theory.facts), *goals))


def joined(claims: list[Claim]) -> Query:
    """All of `claims` as lemmas of one query. Each has a hypergraph and facts of its own."""
    theory, lemmas = Theory(), []
    for number, claim in enumerate(claims, 1):
        first = len(theory.facts)
        parts = queries(claim, theory).values()
        own = theory.facts[first:]
        theory.facts[first:] = [(f"claim {number}: {name}", fact) for name, fact in own]
        for part in parts:
            used = {f"claim {number}: {name}" for name, _ in own if name not in part.unneeded}
            lemmas.append((part, used))
    names = {name for name, _ in theory.facts}
    steps = [replace(part, unneeded=names - used) for part, used in lemmas]
    return Query(theory, And(*(step.goal for step in steps)), names, steps)


class _Reading:
    """Terms in the logic's meaning, with any hypergraph for `root`."""

    def __init__(self, root: Term, theory: Theory) -> None:
        self.theory, self._root = theory, root
        self._meanings: dict[Term, Any] = {root: theory.hypergraph()}

    def assume(self, facts: Iterable[Term], *, branches: bool) -> list[Formula]:
        """Returns the facts that were left out: without `branches`, those from a branch."""
        left_out = []
        for fact in facts:
            for name, formula in self.clauses(fact).items():
                if fact.operation in _BRANCHES and not branches:
                    left_out.append(formula)
                else:
                    self.theory.assume(name if fact.graph is self._root else f"H′ {name}", formula)
        return left_out

    def clauses(self, fact: Term) -> dict[str, Formula]:
        h, sets = self._of(fact.graph), [self._of(each) for each in fact.arguments]
        match fact.operation:
            case "invariant":
                return invariant(h, State(*sets))
            case "mis":
                return {"mis": is_mis(h, *sets)}
            case "no-empty-edge":
                return {"no-empty-edge": no_empty_edge(h)}
        has_a_vertex = inhabited(*sets)
        return {"branch": has_a_vertex if fact.operation == "inhabited" else Not(has_a_vertex)}

    def _of(self, term: Term) -> Any:
        if term not in self._meanings:
            self._meanings[term] = self._meaning(term)
        return self._meanings[term]

    def _meaning(self, term: Term) -> Any:
        if term.kind == "order":
            return self.theory.order()
        if term.operation == "any":
            name = term.arguments[0] if term.graph is self._root else f"sample_{term.arguments[0]}"
            return (self.theory.edge_set if term.kind == "edges" else self.theory.vertex_set)(name)
        arguments = [self._of(each) for each in term.arguments]
        if term.operation.startswith("__"):
            return getattr(arguments[0], term.operation)(arguments[1])
        graph = term.arguments[0].graph if term.operation == "lift" else term.graph
        found = getattr(self._of(graph), term.operation)
        return found(*arguments) if arguments else found
