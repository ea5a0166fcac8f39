"""The checks `NAME.correct` and `NAME.rule.steps`."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

from hypermis_verify.kernel.prover import prove, seeds_for
from hypermis_verify.kernel.query import Obligation
from hypermis_verify.proofs.loop_claims import distinct, is_feasible, joined, queries
from hypermis_verify.proofs.loops import ALL_CLAUSES
from hypermis_verify.rounds import GREEDY, Algorithm
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.symbolic.branching import UnseenError, unseen
from hypermis_verify.symbolic.loops.execution import runs, story
from hypermis_verify.symbolic.loops.path import Claim
from hypermis_verify.symbolic.loops.steps import stray_steps
from hypermis_verify.symbolic.sets import Theory

_METHOD = "symbolic execution of the loop from `Plan.steps`, with every number and choice unknown"
_UNSEEN_NUMBERS = ", unless numbers that the proof cannot see rule this way out:"
_FAULTS = {
    "mis": "the algorithm can return with a set that is no MIS",
    "branch": "a round can run when every vertex has a colour",
    "no-empty-edge": "a loop can start on a hypergraph with an empty edge",
    **{name: f"a step can break the invariant that {text}" for name, text in ALL_CLAUSES.items()},
}


def whole_checks(algorithm: Algorithm) -> list[Check]:
    theorem = whole_obligation(algorithm)
    return [
        Check(
            f"{algorithm.id}.rule.steps",
            "Each turn of the loop is a proved round, on a fresh choice or the order to keep.",
            _METHOD,
            partial(_refusing, _steps, algorithm.id),
        ),
        Check(
            theorem.id,
            theorem.statement,
            f"{_METHOD}; then z3 over unbounded sorts",
            partial(_refusing, _correct, algorithm.id),
        ),
    ]


def whole_obligation(algorithm: Algorithm) -> Obligation:
    # For greedy `solve` makes one pass instead, and checks its answer by a proved criterion.
    subject = "greedy's loop of rounds" if algorithm is GREEDY else algorithm.title
    statement = f"Whenever {subject} returns, its answer is an MIS, for any options and choices."
    return Obligation(f"{algorithm.id}.correct", statement, lambda: joined(_claims(algorithm.id)))


def _claims(algorithm: str) -> list[Claim]:
    return distinct(claim for run in runs(algorithm) for claim in run.path.claims)


def _refusing(check: Callable[[str, bool], Outcome], algorithm: str, deep: bool) -> Outcome:
    try:
        return check(algorithm, deep)
    except UnseenError as error:
        return Outcome(Status.FAILED, "", unseen(error.args[0]))


def _correct(algorithm: str, deep: bool) -> Outcome:
    claims = _claims(algorithm)
    if outcome := _refutation(claims, deep):
        return outcome
    if not any(claim.goal.operation == "mis" and is_feasible(claim) for claim in claims):
        return Outcome(Status.FAILED, "", "No path returns an answer on a small hypergraph.")
    return Outcome(Status.PROVED, "every size", f"All paths come down to {len(claims)} claims.")


def _refutation(claims: list[Claim], deep: bool) -> Outcome | None:
    """The first claim that is false, or else one that is undecided."""
    undecided = None
    for claim in claims:
        for name, outcome in _unproved(claim, deep):
            fault = f"At {claim.place}, {_FAULTS[name]}.{story(claim.branches)}"
            if outcome.status is Status.FAILED:
                found = outcome.detail.replace(":", _UNSEEN_NUMBERS, 1)
                return replace(outcome, detail=f"{fault} {found}")
            undecided = replace(outcome, detail=f"This is not ruled out. {fault} {outcome.detail}")
    return undecided


@cache
def _unproved(claim: Claim, deep: bool) -> list[tuple[str, Outcome]]:
    """The clauses without a proof, up to the first that is refuted."""
    found = []
    for name, query in queries(claim, Theory()).items():
        outcome = prove(query, seeds_for(deep))
        if outcome.status is not Status.PROVED:
            found.append((name, outcome))
        if outcome.status is Status.FAILED:
            break
    return found


def _steps(algorithm: str, deep: bool) -> Outcome:
    found = runs(algorithm)
    if not any(run.path.steps for run in found):
        return Outcome(Status.FAILED, "", "No path yields a step.")
    if fault := next(stray_steps(algorithm, found), None):
        return Outcome(Status.FAILED, "", fault)
    # When sampling stops is a matter of numbers, which are unknown here.
    rounds = (
        s for run in found for s in run.path.steps if s.step["kind"] not in ("sample", "fail")
    )
    claims = distinct(s.is_due for s in rounds if s.is_due.goal not in s.is_due.facts)
    return _refutation(claims, deep) or Outcome(Status.PROVED, "every size")
