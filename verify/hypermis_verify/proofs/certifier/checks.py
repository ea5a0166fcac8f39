"""The proof of the certifier's code, as checks of the suite."""

from collections.abc import Collection

from hypermis import BudgetError
from hypermis_verify.proofs.certifier.cases import CASES
from hypermis_verify.proofs.certifier.primitives import PRIMITIVES, disagreement
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.symbolic.arrays.deciding import (
    SHORT,
    counterexample,
    distinct_goals,
    has_model,
    has_proof,
)
from hypermis_verify.symbolic.arrays.paths import explore
from hypermis_verify.symbolic.branching import unseen

_NO_EXAMPLE = "No short array shows why: the code is wrong on long ones, or beyond the proof"


def checks() -> list[Check]:
    return [
        Check(
            "certifier.code",
            "The code that gives the verdict computes the criterion and its first witness, across "
            "blocks and with every index in range; `solve` returns only what it has passed.",
            "the real functions on symbolic arrays; z3, with a model of each path's hypotheses",
            lambda deep: prove_cases(CASES),
        ),
        Check(
            "certifier.primitives",
            "NumPy meets each contract that this proof assumes.",
            "the proof's own formulas, against the NumPy that is installed",
            _primitives,
        ),
    ]


def prove_cases(names: Collection[str]) -> Outcome:
    paths, goals = {}, 0
    for name in names:
        try:
            paths[name] = list(explore(CASES[name]))
        except BudgetError:
            raise
        except Exception as error:  # Also Python's own, for an operator or argument it lacks.
            return Outcome(Status.FAILED, "", unseen(f"in `{name}`, {error}."))
    for name, own in paths.items():
        for path, goal in distinct_goals(own):
            goals += 1
            if not has_proof(goal):
                # A fault that needs long arrays has no short counterexample, and must still fail.
                found = counterexample(path, goal)
                why = f"Counterexample: {found}" if found else _NO_EXAMPLE
                return Outcome(Status.FAILED, "", f"In `{name}`, no proof that {goal.name}. {why}.")
    for name, own in paths.items():
        if not all(map(has_model, own)):
            detail = f"A path through `{name}` may be vacuous: no short arrays take it."
            return Outcome(Status.UNDECIDED, "", detail)
    detail = f"{goals} goals on {sum(map(len, paths.values()))} paths through {', '.join(names)}."
    return Outcome(Status.PROVED, "every length", detail)


def _primitives(deep: bool) -> Outcome:
    samples = 100 if deep else 8
    for name in PRIMITIVES:
        if fault := disagreement(name, samples):
            return Outcome(Status.FAILED, "", f"{fault}.")
    detail = f"{len(PRIMITIVES)} expressions: {', '.join(PRIMITIVES)}."
    return Outcome(Status.TESTED, f"{samples} inputs each, of length ≤ {SHORT}", detail)
