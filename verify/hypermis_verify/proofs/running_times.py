"""The running times, as checks of the suite."""

from functools import partial
from statistics import fmean

from hypermis import solve
from hypermis.algorithms.table import TABLE
from hypermis_verify.proofs.stages.scripts import SCRIPTS as ON_STAGES
from hypermis_verify.proofs.times import counterexamples as search
from hypermis_verify.proofs.times import kuw, sbl, termination
from hypermis_verify.proofs.times.counterexamples import matching, refuting
from hypermis_verify.statements import stages
from hypermis_verify.statements.theorem import Script, Theorem
from hypermis_verify.statements.times import THEOREMS
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.times.bounds import kuw_rounds, sbl_rounds

_METHOD = "z3 on one turn of the real loop, with the rules of specs/kernel.md"
_MEASURED = "The rounds that `solve` reports, with its real random words, are within the bounds."


def proofs() -> list[tuple[Theorem, Script]]:
    scripts = {
        **ON_STAGES,
        "kuw.expected-rounds": Script(kuw.expected_rounds, refute=refuting(search.kuw_rounds)),
        "sbl.expected-rounds": Script(sbl.expected_rounds, refute=refuting(search.sbl_rounds)),
    }
    for name in TABLE:
        refute = refuting(partial(search.terminates, name))
        scripts[f"{name}.terminates"] = Script(termination.terminates, refute=refute)
    return [(theorem, scripts[theorem.id]) for theorem in (*THEOREMS, *stages.THEOREMS)]


def checks() -> list[Check]:
    return [
        *(theorem.as_check(script, _METHOD) for theorem, script in proofs()),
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
