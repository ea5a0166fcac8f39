"""The potentials for SBL's bounds, as terms of the counts so far and the u uncoloured vertices.

Each also gives a term that bounds it after a draw, in the draw's `fails` (1 for a FAIL, else 0) and
its `marks` on uncoloured vertices, and says what it charges for a call of BL or KUW.
"""

from dataclasses import dataclass

import z3
from z3 import And, If, Implies, Or

from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import Fact, assume, congruence, derive
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.loops import Premise
from hypermis_verify.kernel.numbers import E, is_whole, log, power, real
from hypermis_verify.kernel.runs import COUNTS, Counts, Loop
from hypermis_verify.kernel.sums import indicator, size
from hypermis_verify.kernel.terms import Formula, Term, variable, variables
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.stages import bl
from hypermis_verify.proofs.stages.bl import earlier
from hypermis_verify.proofs.stages.parameters import most_stages
from hypermis_verify.proofs.times.sbl import draw_of
from hypermis_verify.statements.stages import (
    FAIL_CHANCE,
    MEAN_STAGES,
    MOST_STAGES,
    RISK,
    SAMPLING,
    R,
    dim,
)
from hypermis_verify.symbolic.turns.plans import d, p

FEW = 1 / (p * p)  # Sampling stops below this many vertices.
RARELY_FAILS = 2 * FAIL_CHANCE <= 1
_IS_WITHIN = "the potential after a turn is within its term"


@dataclass(frozen=True)
class Charge:
    """A call costs `cost`, a term of its own counts, and that is at most `mean` on average."""

    cost: Term
    mean: Term


def _steps(counts: Counts) -> Term:
    return counts.rounds + counts.stages + counts.fails


class Mean:
    """(8/p)·(1 + ln(up²)) draws are to come, each with its stages, and then KUW's rounds."""

    given = And(p > 0, p <= 1, d >= 0, d < dim + 1), RARELY_FAILS
    redraws = True
    _TO_SHRINK = 8 / p * (1 + MEAN_STAGES)

    def potential(self, counts: Counts, u: Term) -> Term:
        return _steps(counts) + FEW + self._TO_SHRINK * If(u * p * p >= 1, 1 + log(u * p * p), 0)

    def after_a_draw(self, u: Term, fails: Term, marks: Term) -> Term:
        gain = self._TO_SHRINK / u
        return self.potential(COUNTS, u) + 1 + MEAN_STAGES - gain * marks + gain * (fails * marks)

    def share(self, u: Term) -> Term:
        """How much a call of BL on a sample counts."""
        return real(1)

    def of_bl(self, counts: Counts, share: Term, on_sample: bool) -> Charge:
        return Charge(_steps(counts), MEAN_STAGES)

    def bl_within(self, loop: Loop, share: Term, on_sample: bool) -> Fact:
        return bl.mean_within(loop, earlier + _steps(COUNTS))

    def of_kuw(self, counts: Counts) -> Charge:
        return Charge(_steps(counts), FEW)

    def laws(self, u: Term) -> list[Fact]:
        return [law("log_values", u * p * p, E), evaluated(E > 1)]

    def comes_round(self, premise: Premise, u: Term, known: list[Fact]) -> Fact:
        """⊢ the potential after a turn is within the term for its draw."""
        tangent = law("log_tangent", u * p * p, size(premise.way.turn.tail.left) * p * p)
        hidden = FAIL_CHANCE, MEAN_STAGES
        return derive(_IS_WITHIN, premise.goal, *known, tangent, about="numbers", whatever=hidden)


@dataclass(frozen=True)
class Tail:
    """The chance of too many steps is `_risk` while the run is on course, and else at most 1.

    Unless the run `redraws`, a FAIL takes it off course.
    """

    redraws: bool

    @property
    def given(self) -> tuple[Formula, ...]:
        return (SAMPLING, RARELY_FAILS) if self.redraws else (SAMPLING,)

    @property
    def _stays(self) -> Term:
        """A draw leaves at most this part of the uncoloured vertices, on average."""
        return 1 - p / 8 if self.redraws else 1 - p

    @property
    def _goes_wrong(self) -> Term:
        """The chance that one turn does."""
        return RISK if self.redraws else FAIL_CHANCE + RISK

    def _spare(self, counts: Counts) -> Term:
        return R - counts.rounds - counts.fails

    def _risk(self, spare: Term, u: Term) -> Term:
        return u * power(self._stays, spare) + spare * self._goes_wrong

    def _is_on_course(self, counts: Counts, u: Term) -> Formula:
        spare, few_stages = self._spare(counts), counts.stages <= counts.rounds * MOST_STAGES
        no_fail = z3.BoolVal(True) if self.redraws else counts.fails == 0
        return And(few_stages, spare >= 0, no_fail, self._risk(spare, u) < 1)

    def potential(self, counts: Counts, u: Term) -> Term:
        return If(self._is_on_course(counts, u), self._risk(self._spare(counts), u), 1)

    def after_a_draw(self, u: Term, fails: Term, marks: Term) -> Term:
        on_course, spare = self._is_on_course(COUNTS, u), self._spare(COUNTS) - 1
        base = If(on_course, self._risk(spare, u) + RISK, 1)
        gain = If(on_course, power(self._stays, spare), 0)
        lost = gain * (fails * marks) if self.redraws else self.share(u) * fails
        return base - gain * marks + lost

    def share(self, u: Term) -> Term:
        return indicator(self._is_on_course(COUNTS, u))

    def of_bl(self, counts: Counts, share: Term, on_sample: bool) -> Charge:
        return Charge(share * _is_long(counts, MOST_STAGES, on_sample), share * RISK)

    def bl_within(self, loop: Loop, share: Term, on_sample: bool) -> Fact:
        cost = earlier + share * _is_long(COUNTS, most_stages, on_sample)
        return bl.tail_within(loop, cost, share)

    def of_kuw(self, counts: Counts) -> Charge:
        is_long = Or(counts.rounds > FEW, counts.stages > 0, counts.fails > 0)
        return Charge(indicator(is_long), real(0))

    def laws(self, u: Term) -> list[Fact]:
        stays, spare = self._stays, self._spare(COUNTS)
        now, later = power(stays, spare), power(stays, spare - 1)
        whole = And(*(is_whole(each) for each in (R, COUNTS.rounds, COUNTS.fails)))
        steps = If(spare >= 1, And(now == later * stays, later >= 0), And(spare == 0, now == 1))
        one_draw_less = deduce(
            "each draw leaves a part",
            And(Implies(And(whole, spare >= 0), steps), power(stays, R) >= 0),
            *(law("power_sum", stays, spare - 1, 1), law("whole_apart", 0, spare)),
            assume(SAMPLING),
        )
        return [one_draw_less]

    def comes_round(self, premise: Premise, u: Term, known: list[Fact]) -> Fact:
        """The risks are compared by themselves, so that the step that follows is nearly linear."""
        tail, (fails, marks) = premise.way.turn.tail, draw_of(premise.way)
        spare, then = self._spare(COUNTS) - 1, self._spare(tail.counts)
        decay, on_course = power(self._stays, spare), self._is_on_course(COUNTS, u)
        says, hidden = "a draw lowers the risk by its marks", [FAIL_CHANCE]
        in_range = Implies(on_course, And(spare >= 0, decay >= 0, marks <= u, u >= 1))
        can_draw = derive(says, in_range, *known, about="numbers", whatever=hidden)
        counts = [fact for fact in known if variable(p) not in variables(fact.conclusion)]
        is_one_draw = And(on_course, then == spare, *([] if self.redraws else [fails == 0]))
        most = self._risk(spare, u) - decay * (marks - fails * marks)
        lower = derive(
            says,
            Implies(is_one_draw, self._risk(then, size(tail.left)) <= most),
            *(can_draw, congruence(power(self._stays, then), decay), *counts),
            about="numbers",
            whatever=hidden,
        )
        signs = derive(
            "no chance is negative", FAIL_CHANCE >= 0, *known, about="numbers", whatever=hidden
        )
        hidden += self._risk(then, size(tail.left)), self._risk(self._spare(COUNTS), u)
        facts = can_draw, lower, signs, *counts
        return derive(_IS_WITHIN, premise.goal, *facts, about="numbers", whatever=hidden)


def _is_long(counts: Counts, most: Term, on_sample: bool) -> Term:
    """1 if a run of BL has more than `most` stages, or counts anything else that it should not."""
    most_rounds = 0 if on_sample else counts.stages
    return indicator(Or(counts.stages > most, counts.rounds > most_rounds, counts.fails > 0))
