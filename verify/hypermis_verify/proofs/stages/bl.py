"""Step 7: from one stage to the whole run of BL.

The first stage is given away, since the input may have nested edges. The proofs allow for steps
that came `earlier`, so that SBL can use them for the runs that it starts.
"""

from dataclasses import dataclass

import z3
from z3 import And, If, Implies, Not, Or

from hypermis_verify.kernel.degrees import dimension
from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import Fact, assume, congruence, derive, discharge
from hypermis_verify.kernel.formulas import inhabited
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.loops import Premise, Prover, drift
from hypermis_verify.kernel.numbers import E, log, power, real
from hypermis_verify.kernel.runs import COUNTS, Event, Loop, Way
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import all_marked, indicator, size, size_is_whole
from hypermis_verify.kernel.terms import VERTEX, Formula, Key, Term, require, variable, variables
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import used
from hypermis_verify.proofs.stages.parameters import (
    MEAN_IS_LARGE,
    RHO,
    RISK_IS_LARGE,
    TOP_IS_LARGE,
    mean_stages,
    most_stages,
    risk,
    top,
    with_parameters,
)
from hypermis_verify.proofs.stages.potential import Q
from hypermis_verify.proofs.stages.real_stage import RealStage, is_unnested, potential_of, residuals
from hypermis_verify.proofs.times.argument import Argument, head_of
from hypermis_verify.proofs.times.families import has_pair
from hypermis_verify.statements.one_stage import inside
from hypermis_verify.statements.stages import MEAN_STAGES, RISK, Draw

earlier, allowed = z3.Reals("earlier allowed")
_EVERYTHING = z3.FullSet(VERTEX)


class _Mean:
    """The stages to come are at most 1 + 2Q·(1 + ln Φ) on average."""

    suffices = MEAN_IS_LARGE
    allows = And(earlier >= 0, earlier + mean_stages <= allowed)

    def at_the_end(self, stages: Term) -> Term:
        return earlier + stages

    def potential(self, stages: Term, now: Term) -> Term:
        later = 1 + If(now >= 1, 2 * Q * (1 + log(now)), 0)
        return earlier + stages + If(stages < 1, mean_stages, later)

    def at_worst(self, stages: Term) -> Term:
        return earlier + stages + mean_stages

    def line(self, stages: Term, now: Term) -> tuple[Term, Term]:
        """A line in Φ′ that lies above the potential after the stage: the logarithm's tangent."""
        base = earlier + stages + If(stages < 1, mean_stages, 2 + 2 * Q * log(now))
        return base, If(stages < 1, 0, 2 * Q / now)

    def laws(self, stages: Term, now: Term, after: Term) -> list[Fact]:
        return [
            *(law("log_values", each, E) for each in (now, top)),
            *(law("log_tangent", now, after), law("log_order", after, top, E), evaluated(E > 1)),
        ]


@dataclass(frozen=True)
class _Tail:
    """More than b further stages have a chance of at most Φ·(1 − 1/(2Q))^(b − 2)."""

    scale: Term
    suffices = RISK_IS_LARGE

    @property
    def allows(self) -> Formula:
        return And(earlier >= 0, self.scale >= 0, earlier + self.scale * risk <= allowed)

    def at_the_end(self, stages: Term) -> Term:
        return earlier + self.scale * indicator(stages > most_stages)

    def potential(self, stages: Term, now: Term) -> Term:
        spare = most_stages - stages
        later = If(now < 1, indicator(spare < 1), If(spare < 2, 1, now * power(RHO, spare - 2)))
        return earlier + self.scale * If(stages < 1, top * power(RHO, most_stages - 3), later)

    def at_worst(self, stages: Term) -> Term:
        return earlier + self.scale * top

    def line(self, stages: Term, now: Term) -> tuple[Term, Term]:
        is_late = most_stages - stages < 2
        base = If(stages < 1, top * power(RHO, most_stages - 3), indicator(is_late))
        slope = If(Or(stages < 1, is_late), 0, power(RHO, most_stages - (stages + 1) - 2))
        return earlier + self.scale * base, self.scale * slope

    def laws(self, stages: Term, now: Term, after: Term) -> list[Fact]:
        spare, next_spare = most_stages - stages - 2, most_stages - (stages + 1) - 2
        decay, next_decay = power(RHO, spare), power(RHO, next_spare)
        known = And(
            *(decay == next_decay * RHO, next_decay > 0, (next_spare >= 0) == (next_decay <= 1)),
            Implies(stages == 0, next_decay == power(RHO, most_stages - 3)),
            power(RHO, most_stages - 3) > 0,
        )
        facts = law("power_sum", RHO, next_spare, 1), law("exponent_order", RHO, next_spare, 0)
        same = congruence(next_decay, power(RHO, most_stages - 3))
        large = derive("Q is at least 1", Q >= 1, assume(TOP_IS_LARGE), about="numbers")
        return [deduce("the chance decays by a factor", known, *facts, same, large)]


def reusing(prove: Prover) -> Prover:
    """Ways that differ only in what a proof did not use get the same fact."""
    found: dict[Key, list[tuple[set[Key], Fact]]] = {}

    def reuse(premise: Premise) -> Fact:
        known, earlier_ones = (
            {Key(each) for _, each in premise.known},
            found.setdefault(Key(premise.goal), []),
        )
        for needed, fact in earlier_ones:
            if needed <= known:
                return fact
        fact = prove(premise)
        earlier_ones.append((known & fact.hypotheses, fact))
        return fact

    return reuse


def _by_drift(loop: Loop, cost: Term, goal: _Mean | _Tail) -> Fact:
    head, stages = head_of(loop), COUNTS.stages
    now, is_unnested_now = potential_of(head.state), is_unnested(residuals(head.state))
    given = [assume(each) for each in (TOP_IS_LARGE, goal.suffices, goal.allows)]
    counted = And(COUNTS.rounds == _rounds_in_a_stage(loop) * stages, COUNTS.fails == 0)
    invariant = And(counted, Implies(stages >= 1, is_unnested_now))

    def after(way: Way, event: Event) -> Term:
        require(event.kind == "marking" and way.tail, "a stage is one marking")
        (marks,) = event.outcome
        if _marks_all(event):
            worst = goal.at_worst(stages)
            return worst + (goal.at_the_end(stages + 1) - worst) * indicator(
                inside(_EVERYTHING, marks)
            )
        base, slope = goal.line(stages, now)
        return base + slope * potential_of(way.turn.tail.state)

    def prove(premise: Premise) -> Fact:
        argument, turn = Argument.towards(premise), premise.way.turn
        # Whether an earlier p is at hand does not matter, so such ways share their facts.
        unused = {variable(is_set) for is_set, _ in head.numbers.values()}
        argument.facts = [f for f in argument.facts if unused.isdisjoint(variables(f.conclusion))]
        argument.read_tests(turn)
        known = [*argument.facts, *given, law("whole_apart", 0, stages), law("whole_numeral", 0)]
        later = potential_of(turn.tail.state) if turn.tail else now
        known += goal.laws(stages, now, later)
        if premise.kind in ("marking", "tail", "invariant is kept"):
            known = _about_the_stage(premise, argument, known)
        return derive(
            _SAYS.get(premise.kind, "the potential covers the run so far"),
            premise.goal,
            *known,
            about="numbers",
        )

    potential = If(size(head.left) == 0, goal.at_the_end(stages), goal.potential(stages, now))
    return drift(loop, cost, allowed, potential, after, reusing(prove), invariant)


_SAYS = {
    "invariant is kept": "no edge is nested after the first stage",
    "start": "Step 7: the potential starts within the bound",
    "marking": "Step 7: a stage does not raise the potential on average",
    "tail": "Step 7: the potential after a stage lies below a line in Φ",
}


def _marks_all(marking: Event) -> bool:
    return bool(marking.rate.eq(real(1)))


def _rounds_in_a_stage(loop: Loop) -> int:
    """A stage on a sample is no round."""
    return int(not any(step.on_sample for way in loop.ways for step in way.turn.yielded))


def _about_the_stage(premise: Premise, argument: Argument, known: list[Fact]) -> list[Fact]:
    require(premise.way.events, "each turn makes a fresh draw")
    stage, marks_all = RealStage(Draw(premise.way), argument), _marks_all(premise.way.events[0])
    left, marks = premise.way.turn.tail.left, stage.draw.marks
    if premise.kind == "invariant is kept":
        return [*argument.facts, stage.leaves_none_nested()]
    if marks_all and premise.kind == "marking":
        return [*known, all_marked(real(1), _EVERYTHING), law("power_values", 1, size(_EVERYTHING))]
    if premise.kind == "tail":
        known.append(stage.is_bounded())
    if marks_all:
        at_once = And(
            inside(_EVERYTHING, marks), Not(has_pair(stage.before.among, stage.before.of))
        )
        ends = argument.show(
            "with no edge of two vertices, p = 1 ends the run",
            Implies(at_once, Not(inhabited(left))),
        )
        return [*known, ends, stage.has_pair(), size_is_whole(left)]
    supposed = is_unnested(stage.before), dimension(stage.draw.edges) >= 2
    return [*known, discharge(stage.shrinks(), *supposed), stage.rate_is_a_chance()]


def mean_within(loop: Loop, cost: Term) -> Fact:
    """⊢ E[`cost`] ≤ `allowed`, if `cost` is at most `earlier` and the stages.

    It supposes SIZES, FEW_VERTICES, LOW_DIMENSION, and that `allowed` leaves MEAN_STAGES for them.
    """
    return with_parameters(_by_drift(loop, cost, _Mean()))


def tail_within(loop: Loop, cost: Term, scale: Term) -> Fact:
    """Likewise, if `cost` is at most `earlier` + `scale`·[the stages exceed `most_stages`]."""
    return with_parameters(_by_drift(loop, cost, _Tail(scale)))


def expected_stages(statement: Statement) -> Fact:
    general = mean_within(statement.about, COUNTS.stages)
    return used(general, [(earlier, real(0)), (allowed, MEAN_STAGES)])


def stages(statement: Statement) -> Fact:
    general = tail_within(statement.about, indicator(COUNTS.stages > most_stages), real(1))
    return used(general, [(earlier, real(0)), (allowed, RISK)])
