"""`NAME.correct` and `NAME.rule.steps`: the claims that all paths through a loop leave."""

from collections.abc import Iterable
from functools import cache, partial
from typing import Any

from z3 import And, Implies, Not

from hypermis.algorithms.state import State
from hypermis_verify.kernel.formulas import Formula, inhabited
from hypermis_verify.kernel.solver import has_model
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.terms import Key
from hypermis_verify.rounds import GREEDY, Algorithm
from hypermis_verify.statements.about_sets import not_trivially
from hypermis_verify.statements.theorem import RefutedError, Theorem
from hypermis_verify.symbolic.branching import UnseenError, unseen
from hypermis_verify.symbolic.loops.execution import FollowedPlan, runs
from hypermis_verify.symbolic.loops.path import Claim
from hypermis_verify.symbolic.loops.steps import stray_steps
from hypermis_verify.symbolic.loops.values import Expression
from hypermis_verify.symbolic.properties import invariant, is_mis, no_empty_edge
from hypermis_verify.symbolic.sets import Theory


def whole_theorems(algorithm: Algorithm) -> list[Theorem]:
    # For greedy `solve` makes one pass instead, and checks its answer by a proved criterion.
    subject = "greedy's loop of rounds" if algorithm is GREEDY else algorithm.title
    return [
        Theorem(
            f"{algorithm.id}.rule.steps",
            "Each turn of the loop is a proved round, on a fresh choice or the order to keep.",
            partial(_steps, algorithm.id),
        ),
        Theorem(
            f"{algorithm.id}.correct",
            f"Whenever {subject} returns, its answer is an MIS, for any options and choices.",
            partial(_correct, algorithm.id),
        ),
    ]


def _correct(algorithm: str) -> Statement:
    claims = [claim for run in _runs(algorithm) for claim in run.path.claims]
    answers = (_reading(claim) for claim in claims if claim.goal.operation == "mis")
    if not any(has_model(not_trivially(answer.theory)) for answer in answers):
        raise RefutedError("No path returns an answer on a small hypergraph.")
    return _all_hold(claims)


def _steps(algorithm: str) -> Statement:
    found = _runs(algorithm)
    steps = [step for run in found for step in run.path.steps]
    if fault := next(stray_steps(algorithm, found), None if steps else "No path yields a step."):
        raise RefutedError(fault)
    # When sampling stops is a matter of numbers, which are unknown here.
    return _all_hold(each.is_due for each in steps if each.step["kind"] not in ("sample", "fail"))


def _runs(algorithm: str) -> list[FollowedPlan]:
    try:
        return runs(algorithm)
    except UnseenError as error:
        raise RefutedError(unseen(str(error))) from None


def _all_hold(claims: Iterable[Claim]) -> Statement:
    """Claims that are the same formula count once, as BL's do on the input and on a sample."""
    distinct: dict[Key, tuple[Claim, ClaimFormula]] = {}
    for claim in claims:
        distinct.setdefault(Key(_reading(claim).formula), (claim, _reading(claim)))
    # A branch may be dead code, but all else that a claim rests on must be possible.
    possible = tuple(reading.without_branches for _, reading in distinct.values())
    conclusion = And(True, *(formula.term for formula in distinct))
    return Statement(conclusion, about=list(distinct.values()), possible=possible)


class ClaimFormula:
    """A claim in the logic's meaning, with any hypergraph for its root."""

    def __init__(self, claim: Claim) -> None:
        self.theory, self._root = Theory(), claim.root
        self._meanings: dict[Expression, Any] = {claim.root: self.theory.hypergraph()}
        for fact in claim.facts:
            for name, formula in self._clauses(fact).items():
                self.theory.assume(name if fact.graph is claim.root else f"H′ {name}", formula)
        self.goals = self._clauses(claim.goal)
        self.facts = [fact for _, fact in self.theory.facts]
        self.formula = Implies(And(*self.facts), And(*self.goals.values()))
        named = self.theory.facts
        self.without_branches = And(*(fact for name, fact in named if not name.endswith("branch")))

    def _clauses(self, fact: Expression) -> dict[str, Formula]:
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

    def _of(self, term: Expression) -> Any:
        if term not in self._meanings:
            self._meanings[term] = self._meaning(term)
        return self._meanings[term]

    def _meaning(self, term: Expression) -> Any:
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


_reading = cache(ClaimFormula)
