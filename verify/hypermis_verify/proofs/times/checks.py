"""The running times, as checks of the suite."""

from statistics import fmean

from hypermis import solve
from hypermis_verify.proofs.times.counterexamples import matching
from hypermis_verify.proofs.times.theorems import THEOREMS
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.times.bounds import kuw_rounds, sbl_rounds

_METHOD = "z3 on one turn of the real loop, with the rules of specs/running-times.md"
_MEASURED = "The rounds that `solve` reports, with its real random words, are within the bounds."


def checks() -> list[Check]:
    return [
        *(Check(t.id, t.statement, _METHOD, t.run, t.place) for t in THEOREMS.values()),
        Check("times.measured", _MEASURED, "seeded runs of KUW and SBL", _measured),
    ]


def _measured(deep: bool) -> Outcome:
    """The proofs see neither the hash that makes the words, nor the way from steps to a `Run`."""
    h = matching(200)
    for algorithm in "kuw", "sbl":
        runs = [solve(h, algorithm, seed=seed, check=False) for seed in range(5)]
        mean, p = fmean(run.rounds for run in runs), runs[0].p
        if mean > (bound := kuw_rounds(h.n) if p is None else sbl_rounds(h.n, p)):
            detail = f"On a matching, {algorithm} averages {mean:.1f} rounds, above {bound:.1f}."
            return Outcome(Status.FAILED, "", detail)
    return Outcome(Status.TESTED, "5 seeds, a perfect matching on 400 vertices")
