"""Put one obligation to z3: it follows, its terms are defined, and its hypotheses can hold."""

from fractions import Fraction
from typing import Any

import z3

from hypermis_verify.paper.engine.goals import Obligation
from hypermis_verify.paper.engine.terms import BASE, Term, n
from hypermis_verify.paper.engine.translation import Translation
from hypermis_verify.paper.engine.witness import witness
from hypermis_verify.suite.check import Status

_EFFORT = 5_000_000  # z3's count of steps, which unlike seconds does not depend on the machine


def discharge(obligation: Obligation) -> tuple[Status, str]:
    """PROVED, or else the status and the reason."""
    to_z3 = Translation(obligation.whole)
    goal = to_z3.inequality(obligation.goal)
    known = [to_z3.inequality(hypothesis) for hypothesis in obligation.hypotheses]
    known += map(to_z3.unfolded, obligation.unfold)
    known += (to_z3.implication(*lemma) for lemma in obligation.lemmas)
    known += to_z3.facts
    for question, wanted, reason in (
        (z3.Not(z3.And(True, *to_z3.needs, to_z3.context)), z3.unsat, "a term may be undefined"),
        (z3.Not(goal), z3.unsat, "z3 finds values that break it"),
        (True, z3.sat, "the hypotheses contradict each other"),
    ):
        solver = z3.Tactic("qfnra-nlsat", to_z3.context).solver()
        solver.set("rlimit", _EFFORT)
        solver.add(*known, question)
        answer = solver.check()
        if answer == z3.unknown:
            return Status.UNDECIDED, "z3 answers unknown"
        if answer != wanted:
            return Status.FAILED, reason
    if obligation.needs_witness and not _can_hold(obligation, to_z3, solver.model()):
        return Status.UNDECIDED, "no values were found that meet the hypotheses"
    return Status.PROVED, ""


def _can_hold(obligation: Obligation, to_z3: Translation, model: Any) -> bool:
    """z3's model is real only for polynomials in real symbols. For the rest it is a first guess."""

    def is_polynomial(t: Term) -> bool:
        if t.op == "^":
            return to_z3.small_whole(t.args[1]) is not None
        is_real = t.op == "symbol" and t not in (n, BASE, *obligation.whole)
        return is_real or t.op in ("constant", "+", "−", "·", "/")

    def guess(t: Term) -> Fraction:
        value = model.eval(to_z3.term(t), model_completion=True)
        value = value.approx(9) if z3.is_algebraic_value(value) else value
        return Fraction(value.as_fraction() if z3.is_rational_value(value) else 0)

    if all(is_polynomial(t) for fact in obligation.hypotheses for t in fact.parts()):
        return True
    return witness(obligation.hypotheses, obligation.whole, guess) is not None
