"""The proof of the certifier's code, as checks of the suite."""

from collections.abc import Collection

from hypermis_verify.kernel.facts import Fact, UnprovedError
from hypermis_verify.kernel.terms import Key
from hypermis_verify.proofs.certifier.examples import SHORT, counterexample, has_example
from hypermis_verify.proofs.certifier.lemmas import HINTS
from hypermis_verify.proofs.certifier.primitives import PRIMITIVES, disagreement
from hypermis_verify.statements.certifier.cases import CASES, follow_cases
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.symbolic.arrays.paths import Path

_NO_EXAMPLE = "No short array shows why: the code is wrong on long ones, or beyond the proof"


def checks() -> list[Check]:
    return [
        Check(
            "certifier.code",
            "`certify`, `verdict_of` and `certify_stream` compute the criterion and its first "
            "witness, with every index in range. `check_certificate`, `check_stream`, "
            "`check_enumeration`, `certify --each` and the oracle's judge pass only sets that meet "
            "it, and only true blocking edges. `solve` and `enumerate_mis` give only such sets.",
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
    outcome, paths = follow_cases(names, HINTS, _explain)
    # Many paths differ only in what z3 is not told, such as whether a value is None.
    for name, path in {tuple(map(Key, p.known())): (name, p) for name, p in paths}.values():
        if not has_example(path):
            detail = f"A path through `{name}` may be vacuous: no short arrays take it."
            return Outcome(Status.UNDECIDED, "", detail)
    return outcome


def _explain(path: Path, error: UnprovedError) -> str:
    found = counterexample(path, error.obligation)
    return _NO_EXAMPLE if found is None else f"Counterexample: {found or 'any input'}"


def facts() -> dict[str, list[Fact]]:
    """All that z3 proves about each function, for export."""
    outcome, paths = follow_cases(CASES, HINTS, _explain)
    if outcome.status is not Status.PROVED:
        raise RuntimeError(outcome.detail)
    found: dict[str, list[Fact]] = {}
    for name, path in paths:
        for fact in (fact for fact in path.proved if fact.obligation is not None):
            found.setdefault(f"certifier.code.{name.lstrip('_')}", []).append(fact)
    return found


def _primitives(deep: bool) -> Outcome:
    samples = 100 if deep else 8
    for name in PRIMITIVES:
        if fault := disagreement(name, samples):
            return Outcome(Status.FAILED, "", f"{fault}.")
    detail = f"{len(PRIMITIVES)} expressions: {', '.join(PRIMITIVES)}."
    return Outcome(Status.TESTED, f"{samples} inputs each, of length ≤ {SHORT}", detail)
