"""The proof of the certifier's code, as checks of the suite."""

from collections.abc import Callable, Collection
from contextlib import suppress

from hypermis import BudgetError
from hypermis_verify.kernel.facts import Fact, UnprovedError
from hypermis_verify.kernel.terms import Key
from hypermis_verify.proofs.certifier import passes, scanning, witnesses
from hypermis_verify.proofs.certifier.examples import SHORT, counterexample, has_example
from hypermis_verify.proofs.certifier.primitives import PRIMITIVES, disagreement
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.symbolic.arrays.paths import Path
from hypermis_verify.symbolic.branching import NoReturnError, every_way, unseen

CASES: dict[str, Callable[[Path], None]] = {
    "lone_outsiders": scanning.lone_outsiders,
    "outranked": scanning.outranked,
    "Scan": scanning.new_scan,
    "feed": scanning.feed,
    "feed_in_blocks": scanning.feed_in_blocks,
    "checked_set": scanning.checked_set,
    "verdict_after": scanning.verdict_after,
    "verdict_of": scanning.verdict_of,
    "verdict_on_blocks": scanning.verdict_on_blocks,
    "matching_edges": witnesses.matches,
    "Witnesses": witnesses.witnesses,
    "certify": passes.certify,
    "certify_stream": passes.certify_stream,
    "_check_claims": passes.check_claims,
    "check_certificate": passes.check_certificate,
    "check_stream": passes.check_stream,
    "check_enumeration": passes.check_enumeration,
    "solve": passes.solve,
    "enumerate_mis": passes.enumerate_mis,
    "_checked_sets": passes.checked_sets,
}
"""Each function under proof, with the case that states and proves what it does."""

_NO_EXAMPLE = "No short array shows why: the code is wrong on long ones, or beyond the proof"


def checks() -> list[Check]:
    return [
        Check(
            "certifier.code",
            "`certify`, `verdict_of` and `certify_stream` compute the criterion and its first "
            "witness, with every index in range. `check_certificate`, `check_stream` and "
            "`check_enumeration` pass only sets that meet it, and only true blocking edges. "
            " `solve` and `enumerate_mis` give "
            "only such sets.",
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
    paths = []
    for name in names:
        try:
            for path in map(Path, every_way()):
                with suppress(NoReturnError):
                    CASES[name](path)
                paths.append((name, path))
        except UnprovedError as error:
            # A fault that needs long arrays has no short counterexample, and must still fail.
            found = counterexample(path, error.obligation)
            why = _NO_EXAMPLE if found is None else f"Counterexample: {found or 'any input'}"
            return Outcome(Status.FAILED, "", f"In `{name}`, no proof that {error}. {why}.")
        except BudgetError:
            raise
        except Exception as error:  # Also Python's own, for an operator or argument it lacks.
            return Outcome(Status.FAILED, "", unseen(f"in `{name}`, {error}."))
    # Many paths differ only in what z3 is not told, such as whether a value is None.
    for name, path in {tuple(map(Key, p.known())): (name, p) for name, p in paths}.values():
        if not has_example(path):
            detail = f"A path through `{name}` may be vacuous: no short arrays take it."
            return Outcome(Status.UNDECIDED, "", detail)
    goals = {fact.obligation for _, path in paths for fact in path.proved} - {None}
    detail = f"{len(goals)} goals on {len(paths)} paths through {', '.join(names)}."
    return Outcome(Status.PROVED, "every length", detail, data={"covers": list(names)})


def facts() -> dict[str, list[Fact]]:
    """All that z3 proves about each function, for export."""
    found: dict[str, list[Fact]] = {}
    for name, case in CASES.items():
        for path in map(Path, every_way()):
            with suppress(NoReturnError):
                case(path)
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
