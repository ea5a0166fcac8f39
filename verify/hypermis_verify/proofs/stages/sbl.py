"""SBL's FAILs, rounds and stages, from the bounds on BL.

A turn draws a sample, and unless that is a FAIL runs BL on it. Each of the three bounds gives a
potential, and for a draw a term in X, its marks on uncoloured vertices, and F, 1 for a FAIL.
"""

from dataclasses import dataclass
from functools import cache

import z3
from z3 import And, If, Implies, Or

from hypermis.algorithms.choices import WORD_RANGE
from hypermis.algorithms.kuw import kuw
from hypermis_verify.kernel.degrees import dimension_defined
from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    congruence,
    cut,
    derive,
    discharge,
    instantiate,
)
from hypermis_verify.kernel.formulas import as_set, as_term
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.loops import Premise, drift
from hypermis_verify.kernel.numbers import E, floor, is_whole, log, power, real
from hypermis_verify.kernel.runs import COUNTS, Counts, Event, Loop, Way
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import (
    how_many,
    indicator,
    markings,
    mean,
    members,
    number_marked,
    size,
    size_is_whole,
)
from hypermis_verify.kernel.terms import (
    EDGE,
    Formula,
    Key,
    Term,
    apply,
    operator_of,
    require,
    variable,
    variables,
)
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import add_up, not_negative
from hypermis_verify.proofs.stages import bl
from hypermis_verify.proofs.stages.bl import allowed, earlier
from hypermis_verify.proofs.stages.parameters import most_stages
from hypermis_verify.proofs.times.argument import Argument, head_of
from hypermis_verify.proofs.times.sbl import draw_of, rarely_fails, sample_of
from hypermis_verify.proofs.times.termination import progress
from hypermis_verify.statements import stages
from hypermis_verify.statements.stages import (
    FAIL_CHANCE,
    FEW_VERTICES,
    MEAN_STAGES,
    MOST_STAGES,
    RISK,
    SAMPLING,
    SIZES,
    R,
    dim,
)
from hypermis_verify.statements.times import INPUT, m
from hypermis_verify.symbolic.turns.plans import d, p
from hypermis_verify.symbolic.turns.ways import Call, Variables

_FEW = 1 / (p * p)  # Sampling stops below this many vertices.
_SUITS = And(p > 0, p <= 1, d >= 0, d < dim + 1)
_RARELY_FAILS = 2 * FAIL_CHANCE <= 1
_ZERO, _ONE = real(0), real(1)


def _steps(counts: Counts) -> Term:
    return counts.rounds + counts.stages + counts.fails


class _Mean:
    """With u vertices left, (8/p)·(1 + ln(up²)) draws are to come, each with its stages."""

    given = _SUITS, _RARELY_FAILS
    _TO_SHRINK = 8 / p * (1 + MEAN_STAGES)

    def potential(self, counts: Counts, u: Term) -> Term:
        return _steps(counts) + _FEW + self._TO_SHRINK * If(u * p * p >= 1, 1 + log(u * p * p), 0)

    def after_a_draw(self, u: Term, fails: Term, marks: Term) -> Term:
        gain = self._TO_SHRINK / u
        return self.potential(COUNTS, u) + 1 + MEAN_STAGES - gain * marks + gain * (fails * marks)

    def of_bl(self, counts: Counts, u: Term | None, most: Term) -> Term:
        return _steps(counts)

    def for_bl(self, u: Term | None) -> Term:
        return MEAN_STAGES

    def bl_within(self, call: Call, u: Term | None) -> Fact:
        return bl.mean_within(call.loop, earlier + _steps(COUNTS))

    def of_kuw(self, counts: Counts) -> Term:
        return _steps(counts)

    for_kuw = _FEW

    def laws(self, u: Term, tail: Variables | None) -> list[Fact]:
        now = u * p * p
        laws = [law("log_values", now, E), evaluated(E > 1)]
        if tail:
            later = size(tail.left) * p * p
            laws.append(law("log_tangent", now, later))
        return laws


@dataclass(frozen=True)
class _Tail:
    """With u vertices left and k draws to spare, the chance of too many steps is `risk`.

    If a FAIL is `fatal` it counts as too many. Otherwise the draw is made again.
    """

    fatal: bool

    @property
    def given(self) -> tuple[Formula, ...]:
        return (SAMPLING,) if self.fatal else (SAMPLING, _RARELY_FAILS)

    @property
    def stays(self) -> Term:
        """At most this part of the uncoloured vertices stays so, on average."""
        return 1 - p if self.fatal else 1 - p / 8

    @property
    def each(self) -> Term:
        """The chance that a turn goes wrong."""
        return FAIL_CHANCE + RISK if self.fatal else RISK

    def spare(self, counts: Counts) -> Term:
        return R - counts.rounds - counts.fails

    def risk(self, counts: Counts, u: Term) -> Term:
        return u * power(self.stays, self.spare(counts)) + self.spare(counts) * self.each

    def is_on_course(self, counts: Counts, u: Term) -> Formula:
        few = counts.stages <= counts.rounds * MOST_STAGES, self.spare(counts) >= 0
        return And(*few, *[counts.fails == 0] * self.fatal, self.risk(counts, u) < 1)

    def potential(self, counts: Counts, u: Term) -> Term:
        return If(self.is_on_course(counts, u), self.risk(counts, u), 1)

    def after_a_draw(self, u: Term, fails: Term, marks: Term) -> Term:
        on_course, spare = self.is_on_course(COUNTS, u), self.spare(COUNTS) - 1
        decay = power(self.stays, spare)
        base, gain = (
            If(on_course, u * decay + spare * self.each + RISK, 1),
            If(on_course, decay, 0),
        )
        lost = indicator(on_course) * fails if self.fatal else gain * (fails * marks)
        return base - gain * marks + lost

    def scale(self, u: Term | None) -> Term:
        return _ONE if u is None else indicator(self.is_on_course(COUNTS, u))

    def _is_long(self, counts: Counts, on_sample: bool, most: Term) -> Term:
        rounds = counts.rounds > (0 if on_sample else counts.stages)
        return indicator(Or(counts.stages > most, rounds, counts.fails > 0))

    def of_bl(self, counts: Counts, u: Term | None, most: Term) -> Term:
        return self.scale(u) * self._is_long(counts, u is not None, most)

    def for_bl(self, u: Term | None) -> Term:
        return self.scale(u) * RISK

    def bl_within(self, call: Call, u: Term | None) -> Fact:
        return bl.tail_within(
            call.loop, earlier + _scale * self._is_long(COUNTS, u is not None, most_stages), _scale
        )

    def of_kuw(self, counts: Counts) -> Term:
        return indicator(Or(counts.rounds > _FEW, counts.stages > 0, counts.fails > 0))

    for_kuw = _ZERO

    def laws(self, u: Term, tail: Variables | None) -> list[Fact]:
        spare = self.spare(COUNTS)
        now, decay = power(self.stays, spare), power(self.stays, spare - 1)
        whole = And(*(is_whole(each) for each in (R, COUNTS.rounds, COUNTS.fails)))
        known = Implies(
            And(whole, spare >= 0),
            If(spare >= 1, And(now == decay * self.stays, decay >= 0), And(spare == 0, now == 1)),
        )
        facts = law("power_sum", self.stays, spare - 1, 1), law("whole_apart", 0, spare)
        laws = [deduce("each draw leaves a part", known, *facts, assume(SAMPLING))]
        if tail:
            laws.append(congruence(power(self.stays, self.spare(tail.counts)), decay))
        return laws


_scale = z3.Real("scale")
_Bound = _Mean | _Tail


@cache
def _signs() -> Fact:
    r = stages.r
    known = And(MOST_STAGES >= 0, MEAN_STAGES >= 0, RISK >= 0)
    positive = deduce("r is positive", r > 0, assume(SIZES))
    return deduce("no bound is negative", known, positive, whatever=[r])


class _Proof:
    """The premises of the drift rule for SBL's loop."""

    def __init__(self, loop: Loop, bound: _Bound) -> None:
        self.loop, self.bound, self.u = loop, bound, size(head_of(loop).left)
        self.given = [assume(each) for each in bound.given]
        self._called: dict[object, Fact] = {}
        chances = And(FAIL_CHANCE >= 0, _FEW >= 1)
        edges = not_negative(members(as_term(INPUT.edges, EDGE)), z3.Const("e", EDGE), _ONE)
        self.given += (
            _signs(),
            deduce(
                "a chance is not negative",
                chances,
                edges,
                how_many(members(as_term(INPUT.edges, EDGE))),
                *self.given[:1],
            ),
        )

    def fact(self, cost: Term, most: Term) -> Fact:
        return drift(
            self.loop, cost, most, self.bound.potential(COUNTS, self.u), self.after, self.prove
        )

    def after(self, way: Way, event: Event) -> Term:
        if event.kind == "marking":
            return self.bound.after_a_draw(self.u, *draw_of(way))
        require(event.kind == "call", "SBL draws only markings")
        inside, call = Counts(*event.outcome), way.turn.calls[Key(event.run)]
        if call.function is kuw:
            return self._before(way, call) + self.bound.of_kuw(inside)
        return self._before(way, call) + self.bound.of_bl(
            inside, self.u if way.head else None, MOST_STAGES
        )

    def _before(self, way: Way, call: Call) -> Term:
        """What is left of the potential once the call is paid for."""
        if not way.head:
            return _ZERO
        if call.function is kuw:
            return self.bound.potential(COUNTS, self.u) - self.bound.for_kuw
        return self.after(way, way.events[0]) - self.bound.for_bl(self.u)

    def prove(self, premise: Premise) -> Fact:
        argument, way, turn = Argument.towards(premise), premise.way, premise.way.turn
        if premise.kind == "start":
            argument.size(turn.entry.left)
            argument.fits("all start uncoloured", INPUT.vertices, turn.entry.left, fill=True)
            return argument.deduce(
                "the potential starts within the bound",
                premise.goal,
                *argument.facts[-2:],
                *self.given,
            )
        argument.facts = [
            assume(formula) for name, formula in premise.known if name in ("counts", "test")
        ]
        argument.read_tests(turn)
        argument.facts += self.given
        argument.facts += self.bound.laws(self.u, turn.tail if premise.kind == "tail" else None)
        if premise.kind == "marking":
            return self._a_draw(argument, premise)
        if premise.kind not in ("cost", "head") and way.events and way.events[0].kind == "marking":
            self._after_a_draw(argument, premise)
        if premise.kind == "call":
            return self._a_call(argument, premise)
        if premise.kind == "tail" and isinstance(self.bound, _Tail):
            return self._within_its_term(argument, premise, self.bound)
        return self._by_numbers(
            _SAYS.get(premise.kind, "the potential covers the run so far"),
            premise.goal,
            argument.facts,
        )

    def _by_numbers(self, says: str, goal: Formula, facts: list[Fact]) -> Fact:
        return derive(says, goal, *facts, about="numbers", whatever=[FAIL_CHANCE, MEAN_STAGES])

    def _within_its_term(self, argument: Argument, premise: Premise, bound: _Tail) -> Fact:
        """Each product is bounded by itself, so that the last step is linear."""
        says, tail, facts = _SAYS["tail"], premise.way.turn.tail, argument.facts
        fails, marked = draw_of(premise.way)
        spare, later = bound.spare(COUNTS) - 1, size(tail.left)
        decay, on_course = power(bound.stays, spare), bound.is_on_course(COUNTS, self.u)
        can_draw = Implies(on_course, And(spare >= 0, decay >= 0, marked <= self.u))
        able = self._by_numbers(says, can_draw, facts)
        is_short = And(tail.counts.rounds + tail.counts.fails == COUNTS.rounds + COUNTS.fails + 1)
        coloured = marked - fails * marked
        lower = bound.risk(tail.counts, later) <= (self.u - coloured) * decay + spare * bound.each
        cases = [able]
        if not bound.fatal or len(premise.way.events) > 1:
            cases.append(
                self._by_numbers(says, Implies(And(on_course, is_short), lower), [*facts, able])
            )
        hidden = [
            bound.risk(COUNTS, self.u),
            bound.risk(tail.counts, later),
            FAIL_CHANCE,
            MEAN_STAGES,
            _FEW,
        ]
        linear = [fact for fact in facts if variable(p) not in variables(fact.conclusion)]
        return derive(
            says, premise.goal, *cases, *linear, *self.given[-2:], about="numbers", whatever=hidden
        )

    def _after_a_draw(self, argument: Argument, premise: Premise) -> None:
        turn = premise.way.turn
        left = turn.head.left
        marked = left & as_set(*premise.way.events[0].outcome)
        argument.size(marked)
        argument.fits("marks are on uncoloured vertices", left, marked)
        is_round = any(step.kind == "sample" for step in turn.yielded)
        if premise.kind == "tail" and (is_round or self.bound != _Tail(fatal=True)):
            argument.size(turn.tail.left)
            argument.fits(
                "a round colours its whole sample", left, turn.tail.left, *[marked] * is_round
            )

    def _a_draw(self, argument: Argument, premise: Premise) -> Fact:
        assert premise.event is not None
        (marks,), left = premise.event.outcome, premise.way.turn.head.left
        (fails, marked), sample = draw_of(premise.way), sample_of(premise.way)
        whole = instantiate(rarely_fails(argument.where(), premise), (d, floor(d)))
        rounded = add_up(
            "a dimension above d is above its whole part",
            *(markings(p), marks, fails <= indicator(sample > floor(d)), law("rounding", d)),
            about="numbers",
        )
        rare = derive(
            "a draw is rarely a FAIL",
            mean(p, marks, fails) <= FAIL_CHANCE,
            *(whole, rounded, law("rounding", d), law("whole_apart", -1, floor(d))),
            *(law("whole_numeral", -1), *self.given[:1]),
            about="numbers",
        )
        facts = [rare, number_marked(p, left)]
        if self.bound != _Tail(fatal=True):
            facts.append(self._passing_marks(argument, marks, fails, marked, facts))
        return self._by_numbers(
            "a draw does not raise the potential on average",
            premise.goal,
            [*argument.facts, *facts],
        )

    def _passing_marks(
        self, argument: Argument, marks: Term, fails: Term, marked: Term, facts: list[Fact]
    ) -> Fact:
        """⊢ E[X·(1 − F)] ≥ up/8, as X is seldom far below its mean up."""
        usual = self.u * p
        spread = marked * marked - 2 * usual * marked + usual * usual
        each = 2 * usual * (marked - fails * marked) >= usual * usual * (1 - fails) - spread
        guard = derive(
            "the loop's guard holds", self.u * p * p >= 1, *argument.facts, about="numbers"
        )
        return self._by_numbers(
            "the draws that pass colour an eighth of the usual number",
            mean(p, marks, marked) - mean(p, marks, fails * marked) >= usual / 8,
            [
                add_up("a square is not negative", markings(p), marks, each, about="numbers"),
                *facts,
                guard,
                *self.given[:2],
            ],
        )

    def _a_call(self, argument: Argument, premise: Premise) -> Fact:
        (run, _, most), way = premise.goal.children(), premise.way
        call, u = way.turn.calls[Key(run)], self.u if way.head else None
        if (key := (call.loop, u is None)) not in self._called:
            is_kuw = call.function is kuw
            self._called[key] = (
                _kuw_within(call.loop, self.bound) if is_kuw else self.bound.bl_within(call, u)
            )
        values = [*call.values, (earlier, self._before(way, call)), (allowed, most)]
        if isinstance(self.bound, _Tail):
            values.append((_scale, self.bound.scale(u)))
        fact = instantiate(self._called[key], *values)
        stated = {Key(each) for each in (SIZES, FEW_VERTICES, *self.bound.given)}
        needed = [each.term for each in fact.hypotheses - stated]
        return cut(fact, *(self._is_met(argument, each, bool(way.head)) for each in needed))

    def _is_met(self, argument: Argument, condition: Formula, has_head: bool) -> Fact:
        """A hypothesis of the bound for a call."""
        measure = condition.arg(0)
        if operator_of(measure) == "size":
            part = argument.where().fits(
                "a sample has only vertices", INPUT.vertices, as_set(measure.arg(0))
            )
            return derive(
                "a sample has few vertices", condition, part, assume(FEW_VERTICES), about="numbers"
            )
        if operator_of(measure) == "dimension":
            whole = (
                dimension_defined(measure.arg(0))[1],
                law("whole_apart", dim, measure),
                assume(SIZES),
            )
            return derive(
                "BL is given a low dimension", condition, *whole, *argument.facts, about="numbers"
            )
        signs = (
            size_is_whole(INPUT.vertices),
            law("power_values", 1 - p, R),
            law("power_values", 1 - p / 8, R),
        )
        facts = argument.facts if has_head else [*self.given, *signs]
        return self._by_numbers("the potential pays for the loop that is called", condition, facts)


_SAYS = {
    "tail": "the potential after a turn is within its term",
    "exit": "the potential pays for the end of the run",
}


def _kuw_within(loop: Loop, bound: _Bound) -> Fact:
    """KUW takes no more rounds than it is given vertices."""
    turn = loop.ways[0].turn
    first, left = size(turn.variables(turn.first).left), head_of(loop).left
    allows = assume(And(earlier >= 0, first <= _FEW, earlier + bound.for_kuw <= allowed))
    invariant = And(COUNTS.rounds + size(left) <= first, COUNTS.stages == 0, COUNTS.fails == 0)

    def prove(premise: Premise) -> Fact:
        argument = Argument.towards(premise)
        argument.read_tests(premise.way.turn)
        if premise.kind == "invariant is kept":
            progress(argument, premise.way.turn)
        return derive(
            "each round of KUW colours a vertex",
            premise.goal,
            allows,
            *argument.facts,
            about="numbers",
        )

    cost = earlier + bound.of_kuw(COUNTS)
    return drift(loop, cost, allowed, allowed, lambda way, event: allowed, prove, invariant)


def _cost_and_bound(claim: Formula) -> tuple[Term, Term]:
    return apply(claim.arg(1), *COUNTS), claim.arg(2)


_FIRST_ATTEMPTS: dict[Key, Fact] = {}  # Theorem 1 asks for the same fact again.


def first_attempt(statement: Statement) -> Fact:
    """The half of `sbl_stages` in which a FAIL counts against the run."""
    goal = statement.conclusion.arg(0)
    if Key(goal) not in _FIRST_ATTEMPTS:
        proof = _Proof(statement.about[0], _Tail(fatal=True))
        _FIRST_ATTEMPTS[Key(goal)] = proof.fact(*_cost_and_bound(goal))
    return _FIRST_ATTEMPTS[Key(goal)]


def sbl_stages(statement: Statement) -> Fact:
    redraws, with_fails = statement.about[1], statement.conclusion.arg(1)
    second = _Proof(redraws, _Tail(fatal=False)).fact(*_cost_and_bound(with_fails.arg(1)))
    both = first_attempt(statement), discharge(second, _RARELY_FAILS)
    return derive("both bounds hold", statement.conclusion, *both, about="numbers")


def expected_stages(statement: Statement) -> Fact:
    """The defaults make FAILs rare, and the loop meets the bound for any p and d that do."""
    (defaults, steps, most), facts = statement.about, []
    for default in defaults:
        facts += map(_defaults_suit, default.cases)
        facts.append(discharge(_Proof(default.loop, _Mean()).fact(steps, most), *_Mean.given))
    return derive("the defaults meet the bound", statement.conclusion, *facts, about="numbers")


def _defaults_suit(case: Formula) -> Fact:
    *_, p_is, d_is = case.children()
    own = next(side for side in d_is.children() if not side.eq(d))
    in_range = deduce("the default p is in range", And(p > 0, p <= 0.5), assume(p_is))
    rare = deduce(
        "the default p keeps m·p^(d+1) to 1/2", m * power(p, own + 1) <= 0.5, assume(p_is)
    )
    suits = derive(
        "the default p and d make a FAIL no likelier than 1/2",
        And(*_Mean.given),
        *(in_range, rare, assume(d_is), assume(dim == d), law("rounding", d)),
        *(law("whole_numeral", own), law("whole_apart", floor(d), own)),
        congruence(power(p, floor(d) + 1), power(p, own + 1)),
        about="numbers",
    )
    return discharge(suits, p_is, d_is, dim == d)


def large_edge(statement: Statement) -> Fact:
    given, facts = assume(statement.hypotheses[0]), list[Fact]()
    for draw, part in zip(statement.about, statement.conclusion.children(), strict=True):
        event = draw.way.events[0]
        premise = Premise("marking", event.known, part, draw.way, event)
        rate = deduce(
            "the rate is a chance",
            And(draw.rate > 0, draw.rate <= 1),
            given,
            law("whole_numeral", WORD_RANGE),
            law("whole_apart", WORD_RANGE, draw.rate.arg(0)),
        )
        union = rarely_fails(Argument.towards(premise), premise)
        rare = derive(
            "a FAIL is a sample above d", part.arg(1), union, rate, given, about="numbers"
        )
        facts.append(discharge(rare, *part.arg(0).children()))
    return derive("each way is covered", statement.conclusion, *facts, about="numbers")
