"""The running times and their wrong twins, as checks of the suite."""

from hypermis_verify.suite.check import Check
from hypermis_verify.times.theorems import THEOREMS
from hypermis_verify.times.twins import TWINS

_METHOD = "z3 on one turn of the real loop, with the rules of specs/running-times.md"
_TWIN_METHOD = "a counterexample to a step of the proof, or an unmet condition of a rule"


def checks() -> list[Check]:
    return [
        *(Check(t.id, t.statement, _METHOD, t.run, t.place) for t in THEOREMS.values()),
        *(Check(f"twin.{t.name}", f"Not proved: {t.mistake}.", _TWIN_METHOD, t.run) for t in TWINS),
    ]
