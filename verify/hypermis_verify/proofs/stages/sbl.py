"""SBL's FAILs, rounds and stages: the premises of the drift rule, for each of `sbl_potentials`.

A turn draws a sample, and unless that is a FAIL runs BL on it. The run ends with a call of KUW.
"""

import z3
from z3 import And

from hypermis.algorithms.choices import WORD_RANGE
from hypermis.algorithms.kuw import kuw
from hypermis_verify.kernel.degrees import dimension_defined
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    congruence,
    cut,
    derive,
    discharge,
    instantiate,
)
from hypermis_verify.kernel.formulas import Predicate, as_set, as_term
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.loops import Premise, drift
from hypermis_verify.kernel.numbers import floor, power, real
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
)
from hypermis_verify.proofs.algebra import deduce, in_order
from hypermis_verify.proofs.counting import add_up, not_negative
from hypermis_verify.proofs.stages.bl import allowed, earlier, reusing
from hypermis_verify.proofs.stages.sbl_potentials import FEW, RARELY_FAILS, Charge, Mean, Tail
from hypermis_verify.proofs.times.argument import Argument, head_of
from hypermis_verify.proofs.times.sbl import draw_of, rarely_fails, sample_of
from hypermis_verify.proofs.times.termination import progress
from hypermis_verify.statements import stages
from hypermis_verify.statements.stages import (
    FAIL_CHANCE,
    FEW_VERTICES,
    LOW_SAMPLES,
    MEAN_STAGES,
    MOST_STAGES,
    RISK,
    SIZES,
    dim,
)
from hypermis_verify.statements.times import INPUT, m
from hypermis_verify.symbolic.turns.plans import d, p

_share = z3.Real("share")
_SAYS = {
    "start": "the potential starts within the bound",
    "marking": "a draw does not raise the potential on average",
    "call": "the potential pays for the loop that is called",
    "exit": "the potential pays for the end of the run",
}


def _says(premise: Premise) -> str:
    return _SAYS.get(premise.kind, "the potential covers the run so far")


def _by_numbers(says: str, goal: Formula, *facts: Fact) -> Fact:
    return derive(says, goal, *facts, about="numbers", whatever=[FAIL_CHANCE, MEAN_STAGES])


def _signs(p_in_range: Fact) -> list[Fact]:
    positive = deduce("r is positive", stages.r > 0, assume(SIZES))
    bounds = And(MOST_STAGES >= 0, MEAN_STAGES >= 0, RISK >= 0)
    edges = members(as_term(INPUT.edges, EDGE))
    some = not_negative(edges, z3.Const("e", EDGE), real(1)), how_many(edges)
    return [
        deduce("no bound is negative", bounds, positive, whatever=[stages.r]),
        deduce("no chance is negative", And(FAIL_CHANCE >= 0, FEW >= 1), *some, p_in_range),
        size_is_whole(INPUT.vertices),
    ]


class _Drift:
    """The drift rule for SBL's `loop`, with one of the potentials."""

    def __init__(self, loop: Loop, bound: Mean | Tail) -> None:
        self.loop, self.bound, self.u = loop, bound, size(head_of(loop).left)
        self.supposed = [assume(each) for each in bound.given]
        self.given = [*self.supposed, *_signs(self.supposed[0]), *bound.laws(self.u)]
        self._called: dict[Loop, Fact] = {}

    def fact(self, cost: Term, most: Term) -> Fact:
        potential = self.bound.potential(COUNTS, self.u)
        return drift(self.loop, cost, most, potential, self._after, reusing(self._prove))

    def _after(self, way: Way, event: Event) -> Term:
        if event.kind == "marking":
            return self.bound.after_a_draw(self.u, *draw_of(way))
        require(event.kind == "call", "SBL draws only markings")
        return self._beside(way, event) + self._charge(way, event).cost

    def _charge(self, way: Way, call: Event) -> Charge:
        inside = Counts(*call.outcome)
        if way.turn.calls[Key(call.run)].function is kuw:
            return self.bound.of_kuw(inside)
        return self.bound.of_bl(inside, self._share(way), on_sample=bool(way.head))

    def _share(self, way: Way) -> Term:
        return self.bound.share(self.u) if way.head else real(1)

    def _beside(self, way: Way, call: Event) -> Term:
        """What is left of the potential once the call is paid for."""
        if not way.head:
            return real(0)
        first = way.events[0]
        so_far = self.bound.potential(COUNTS, self.u) if first is call else self._after(way, first)
        return so_far - self._charge(way, call).mean

    def _prove(self, premise: Premise) -> Fact:
        way, turn = premise.way, premise.way.turn
        # How the run got to its loop does not matter, so ways that differ only there share a fact.
        passed = {Key(each) for _, each in way.head.known_on_entry} if way.head else set()
        argument = Argument.towards(premise)
        argument.facts = [each for each in argument.facts if Key(each.conclusion) not in passed]
        if premise.kind == "start":
            argument.size(turn.entry.left)
            argument.fits("all start uncoloured", INPUT.vertices, turn.entry.left, fill=True)
            return argument.deduce(
                _says(premise),
                premise.goal,
                *argument.facts,
                *self.supposed,
                *_signs(self.supposed[0]),
            )
        argument.read_tests(turn)
        argument.note(*self.given)
        if premise.kind == "marking":
            return self._a_draw(argument, premise)
        has_drawn = premise.kind not in ("cost", "head") and _has_drawn(way)
        if has_drawn:
            marked = turn.head.left & as_set(*way.events[0].outcome)
            argument.size(marked)
            argument.fits("marks are on uncoloured vertices", turn.head.left, marked)
        if premise.kind == "call":
            return self._a_call(argument, premise)
        if premise.kind == "tail":
            require(has_drawn, "each turn makes a fresh draw")
            return self._comes_round(argument, premise, marked)
        return _by_numbers(_says(premise), premise.goal, *argument.facts)

    def _comes_round(self, argument: Argument, premise: Premise, marked: Predicate) -> Fact:
        turn = premise.way.turn
        argument.size(turn.tail.left)
        if any(step.kind == "sample" for step in turn.yielded):
            argument.fits(
                "a round colours its whole sample", turn.head.left, turn.tail.left, marked
            )
        elif self.bound.redraws:
            argument.fits("a FAIL uncolours no vertex", turn.head.left, turn.tail.left)
        return self.bound.comes_round(premise, self.u, argument.facts)

    def _a_draw(self, argument: Argument, premise: Premise) -> Fact:
        (marks,), left = premise.way.events[0].outcome, premise.way.turn.head.left
        (fails, marked), whole = draw_of(premise.way), floor(d)
        above = fails <= indicator(sample_of(premise.way) > whole)
        rare = derive(
            "a draw is rarely a FAIL",
            mean(p, marks, fails) <= FAIL_CHANCE,
            instantiate(rarely_fails(argument.where(), premise), (d, whole)),
            add_up("d is at least its whole part", markings(p), marks, above, law("rounding", d)),
            *(law("rounding", d), law("whole_apart", -1, whole), law("whole_numeral", -1)),
            self.supposed[0],
            about="numbers",
        )
        facts = [rare, number_marked(p, left)]
        if self.bound.redraws:
            usual, passing = self.u * p, marked - fails * marked
            spread = marked * marked - 2 * usual * marked + usual * usual
            each = 2 * usual * passing >= usual * usual * (1 - fails) - spread
            colours = _by_numbers(
                "the draws that pass colour an eighth of the usual number",
                mean(p, marks, passing) >= usual / 8,
                add_up("a square is not negative", markings(p), marks, each, about="numbers"),
                _by_numbers("the loop's guard holds", self.u * p * p >= 1, *argument.facts),
                *(*facts, *self.supposed),
            )
            facts.append(colours)
        return _by_numbers(_says(premise), premise.goal, *argument.facts, *facts)

    def _a_call(self, argument: Argument, premise: Premise) -> Fact:
        assert premise.event is not None
        way, event = premise.way, premise.event
        call = way.turn.calls[Key(event.run)]
        if call.loop not in self._called:
            self._called[call.loop] = (
                _kuw_within(call.loop, self.bound.of_kuw(COUNTS))
                if call.function is kuw
                else self.bound.bl_within(call.loop, _share, on_sample=bool(way.head))
            )
        values = (earlier, self._beside(way, event)), (allowed, premise.goal.arg(2))
        fact = instantiate(
            self._called[call.loop], *call.values, *values, (_share, self._share(way))
        )
        needed = fact.hypotheses - {Key(SIZES), Key(FEW_VERTICES)}
        return cut(fact, *(_is_met(argument, each) for each in in_order(needed)))


def _has_drawn(way: Way) -> bool:
    return any(event.kind == "marking" for event in way.events)


def _is_met(argument: Argument, condition: Formula) -> Fact:
    """A hypothesis of the bound for a call."""
    measure = condition.arg(0)
    if operator_of(measure) == "size":
        sample = as_set(measure.arg(0))
        part = argument.where().fits("a sample has only vertices", INPUT.vertices, sample)
        return _by_numbers("a sample has few vertices", condition, part, assume(FEW_VERTICES))
    if operator_of(measure) == "dimension":
        whole = dimension_defined(measure.arg(0))[1], law("whole_apart", dim, measure)
        facts = *whole, assume(SIZES), *argument.facts
        return _by_numbers("BL is given a low dimension", condition, *facts)
    return _by_numbers(_SAYS["call"], condition, *argument.facts)


def _kuw_within(loop: Loop, charge: Charge) -> Fact:
    """KUW takes no more rounds than it is given vertices."""
    turn = loop.ways[0].turn
    first, left = size(turn.variables(turn.first).left), head_of(loop).left
    allows = assume(And(earlier >= 0, first <= FEW, earlier + charge.mean <= allowed))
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

    cost = earlier + charge.cost
    return drift(loop, cost, allowed, allowed, lambda way, event: allowed, prove, invariant)


def _cost_and_bound(claim: Formula) -> tuple[Term, Term]:
    return apply(claim.arg(1), *COUNTS), claim.arg(2)


_FIRST_ATTEMPTS: dict[Key, Fact] = {}  # Theorem 1 asks for the same fact again.


def first_attempt(statement: Statement) -> Fact:
    """The half of `sbl_stages` in which a FAIL counts against the run."""
    goal = statement.conclusion.arg(0)
    if Key(goal) not in _FIRST_ATTEMPTS:
        proof = _Drift(statement.about[0], Tail(redraws=False))
        _FIRST_ATTEMPTS[Key(goal)] = proof.fact(*_cost_and_bound(goal))
    return _FIRST_ATTEMPTS[Key(goal)]


def sbl_stages(statement: Statement) -> Fact:
    redraws, with_fails = statement.about[1], statement.conclusion.arg(1)
    second = _Drift(redraws, Tail(redraws=True)).fact(*_cost_and_bound(with_fails.arg(1)))
    both = first_attempt(statement), discharge(second, RARELY_FAILS)
    return derive("both bounds hold", statement.conclusion, *both, about="numbers")


def expected_stages(statement: Statement) -> Fact:
    """The defaults make FAILs rare, and the loop meets the bound for any p and d that do."""
    (defaults, steps, most), facts = statement.about, list[Fact]()
    for default in defaults:
        facts += map(_defaults_suit, default.cases)
        facts.append(discharge(_Drift(default.loop, Mean()).fact(steps, most), *Mean.given))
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
        And(*Mean.given),
        *(in_range, rare, assume(d_is), assume(LOW_SAMPLES), law("rounding", d)),
        *(law("whole_numeral", own), law("whole_apart", floor(d), own)),
        congruence(power(p, floor(d) + 1), power(p, own + 1)),
        about="numbers",
    )
    return discharge(suits, p_is, d_is)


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
