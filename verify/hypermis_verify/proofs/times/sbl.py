"""SBL's expected rounds under the default parameters.

A draw FAILs with chance hardly above 1/2. FAILs favour large samples, so redrawing leaves smaller
ones, but by no more than about one deviation. The uncoloured vertices therefore shrink by a
factor, and the bound itself, as a function of their number, is the potential.
"""

from dataclasses import replace

import z3
from z3 import And, Implies

from hypermis.algorithms.choices import WORD_RANGE, threshold
from hypermis.algorithms.kuw import kuw
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    congruence,
    cut,
    derive,
    discharge,
    generalise,
    instantiate,
)
from hypermis_verify.kernel.formulas import Predicate, as_set
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.loops import Premise, drift
from hypermis_verify.kernel.numbers import is_whole, larger, power, real, sqrt
from hypermis_verify.kernel.runs import COUNTS, Event, Loop, Way
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import (
    indicator,
    markings,
    mean,
    number_marked,
    size,
    size_is_whole,
)
from hypermis_verify.kernel.terms import (
    EDGE,
    VERTEX,
    VERTEX_SET,
    Formula,
    Key,
    Term,
    apply,
    operator_of,
    require,
    substitution,
    variable,
    variables,
)
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import add_up
from hypermis_verify.proofs.times.argument import Argument, head_of
from hypermis_verify.proofs.times.families import Edges, are_marked, large_edge
from hypermis_verify.proofs.times.kuw import rounds_of
from hypermis_verify.statements.times import INPUT, MOST_EDGES, m
from hypermis_verify.symbolic.turns.plans import d, p
from hypermis_verify.symbolic.turns.reals import value_of
from hypermis_verify.symbolic.turns.ways import Call, Turn
from hypermis_verify.times.bounds import rounds_to_shrink, sbl_rounds

_FAIL_CHANCE = real(0.51)
_P_IN_RANGE = And(p > 0, p <= 0.5)


def expected_rounds(statement: Statement) -> Fact:
    """The defaults make FAILs rare, and the loop meets the bound for any p and d that do."""
    (defaults, bound), facts = statement.about, list[Fact]()
    for default in defaults:
        facts += map(_defaults_suit, default.cases)
        facts.append(discharge(_within(default.loop, bound), _suits()))
    return derive("the defaults meet the bound", statement.conclusion, *facts, about="numbers")


def _rate() -> Term:
    return value_of(threshold, p) / WORD_RANGE


def _suits() -> Formula:
    return And(_P_IN_RANGE, d >= 0, is_whole(d), m * power(_rate(), d + 1) <= _FAIL_CHANCE)


def _defaults_suit(case: Formula) -> Fact:
    *_, p_is, d_is = case.children()
    own_d = next(side for side in d_is.children() if not side.eq(d))
    named, rate = assume(And(m < MOST_EDGES, p_is)), _rate()
    ideal, rounded = power(p, own_d + 1), power(rate, own_d + 1)
    in_range = deduce("the default p is in range", And(p >= 2**-20, p <= 0.5), named)
    close = deduce("its threshold is close", And(rate > 0, rate <= p * 1001 / 1000), in_range)
    facts = (
        in_range,
        deduce("the default p keeps m·p^(d+1) to 1/2", m * ideal <= 0.5, named),
        deduce("rounding p matters little", rounded <= ideal * 1.02, close, whatever=(rate,)),
        deduce("no power is negative", rounded >= 0, close, whatever=(rate,)),
        law("exponent_order", rate, d + 1, own_d + 1),
        law("whole_numeral", own_d),
        congruence(is_whole(d), is_whole(own_d)),
    )
    says = "the default p and d make a FAIL no likelier than 0.51"
    suits = derive(says, _suits(), assume(d_is), *facts, about="numbers", whatever=(rate,))
    return discharge(suits, named.conclusion, d_is)


def _to_come(left: Predicate) -> Term:
    return value_of(sbl_rounds, size(left), p)


def _within(loop: Loop, bound: Term) -> Fact:
    left, suits = head_of(loop).left, assume(_suits())
    in_range, shrink = deduce("p is in range", _P_IN_RANGE, suits), value_of(rounds_to_shrink, p)
    potential = COUNTS.rounds + _to_come(left)

    def after_the_draw(way: Way) -> Term:
        """A FAIL costs nothing. Any other sample costs a round, and its marks pay for it."""
        fails, marks, gain = *draw_of(way), shrink / size(left)
        return potential + 1 - fails - gain * marks + gain * (fails * marks)

    def after(way: Way, event: Event) -> Term:
        if event.kind == "marking":
            return after_the_draw(way)
        require(event.kind == "call", "SBL draws only markings")
        return before_the_call(way) + event.outcome[0]

    def before_the_call(way: Way) -> Term:
        if way.events[0].kind == "marking":
            return after_the_draw(way)
        return COUNTS.rounds if way.head else real(0)

    def prove(premise: Premise) -> Fact:
        argument, way, turn = Argument.towards(premise), premise.way, premise.way.turn
        argument.note(in_range)
        if premise.kind == "start":
            return _is_as_stated(argument, premise, shrink)
        argument.read_tests(turn)
        if premise.kind == "marking":
            return _a_draw(argument, premise, suits, shrink)
        if premise.kind == "call":
            return _a_call(argument, premise, before_the_call(way), shrink)
        has_drawn = any(event.kind == "marking" for event in way.events)
        if premise.kind in ("tail", "exit", "in a call") and has_drawn:
            return _after_a_draw(argument, premise, shrink)
        return argument.deduce(_SAYS.get(premise.kind, "no potential is negative"), premise.goal)

    return drift(loop, COUNTS.rounds, bound, potential, after, prove)


_SAYS = {"exit": "the potential pays for the end of the run", "tail": "each turn makes a draw"}


def _is_as_stated(argument: Argument, premise: Premise, shrink: Term) -> Fact:
    left, stated = premise.way.turn.entry.left, 1 / p + 2 / sqrt(p)
    argument.size(left)
    argument.fits("all start uncoloured", INPUT.vertices, left, fill=True)
    argument.deduce("the factor is the one stated", And(shrink >= 0, shrink <= stated))
    return argument.deduce("the bound is the one stated", premise.goal, whatever=(shrink, stated))


def sample_of(way: Way) -> Term:
    """The dimension that the way tests after its draw."""
    marks = variable(way.events[0].outcome[0])
    sides = (side for test in way.turn.tests for side in _comparison(test).children())
    found = [
        side for side in sides if operator_of(side) == "dimension" and marks in variables(side)
    ]
    require(found, "a turn draws one sample, and looks first at its dimension")
    return found[0]


def _comparison(test: Formula) -> Formula:
    return test.arg(0) if z3.is_not(test) else test


def draw_of(way: Way) -> tuple[Term, Term]:
    """1 if the draw is a FAIL, and the number of uncoloured vertices that it marks."""
    marked = way.turn.head.left & as_set(*way.events[0].outcome)
    return indicator(sample_of(way) > d), size(marked)


def _after_a_draw(argument: Argument, premise: Premise, shrink: Term) -> Fact:
    """The goal is linear in the potentials, once they are known to lie below their tangent."""
    turn: Turn = premise.way.turn
    assert turn.head is not None
    left, now = turn.head.left, _to_come(turn.head.left)
    marked, u = left & as_set(*premise.way.events[0].outcome), size(left)
    given = [fact for fact in argument.facts if fact.conclusion.eq(_P_IN_RANGE)]
    given.append(argument.deduce("the loop's guard holds", u * p * p >= 1))
    known = [fact for name, fact in _named(premise) if name in ("counts", "test")]
    known += given
    known.append(deduce("a potential pays for a round", And(shrink > 0, now >= shrink + 1), *given))
    known += argument.fits("marks are on uncoloured vertices", left, marked), size_is_whole(marked)
    hidden = [now, shrink]
    if premise.kind == "tail":
        assert turn.tail is not None
        later, is_round = turn.tail.left, any(step.kind == "sample" for step in turn.yielded)
        fits = argument.fits("a round colours its whole sample", left, later, *[marked] * is_round)
        tangent = _to_come(later) <= now - shrink * (u - size(later)) / u
        below = law("log_tangent", larger(u * (p * p), 1), larger(size(later) * (p * p), 1))
        says = "the potential lies below its tangent"
        falls = deduce(says, size(later) <= u, fits, size_is_whole(marked))
        positive = deduce(says, shrink > 0, *given)
        facts = *given, falls, positive, below, size_is_whole(later)
        known += fits, derive(says, tangent, *facts, about="numbers", whatever=(shrink,))
        hidden.insert(0, _to_come(later))
    says = "a draw pays for itself by its marks"
    return derive(says, premise.goal, *known, about="numbers", whatever=hidden)


def _named(premise: Premise) -> list[tuple[str, Fact]]:
    return [(name, assume(formula)) for name, formula in premise.known]


def _a_call(argument: Argument, premise: Premise, earlier: Term, shrink: Term) -> Fact:
    """KUW has its own bound, and the stages of BL on a sample do not count as rounds."""
    run, _, most = premise.goal.children()
    call = premise.way.turn.calls[Key(run)]
    fact = rounds_of(call, earlier, most) if call.function is kuw else _no_rounds(call, earlier)
    (needed,) = (each.term for each in fact.hypotheses)
    if call.function is kuw:
        return cut(fact, argument.deduce("the potential pays for the end of the run", needed))
    return cut(fact, _after_a_draw(argument, replace(premise, goal=needed), shrink))


def _no_rounds(call: Call, earlier: Term) -> Fact:
    before = z3.Real("earlier")
    so_far = before + COUNTS.rounds

    def prove(premise: Premise) -> Fact:
        counts = [fact for name, fact in _named(premise) if name == "counts"]
        says = "BL's stages are not counted"
        return derive(says, premise.goal, assume(before >= 0), *counts, about="numbers")

    general = drift(call.loop, so_far, before, so_far, lambda way, event: so_far, prove)
    return instantiate(general, *call.values, (before, earlier))


def _a_draw(argument: Argument, premise: Premise, suits: Fact, shrink: Term) -> Fact:
    """A sample that passes has u/shrink vertices on average, which forgoes `loss` of the mean."""
    assert premise.event is not None
    left, rate, (marks,) = premise.way.turn.head.left, premise.event.rate, premise.event.outcome
    (fails, marked), u = draw_of(premise.way), size(left)
    usual, loss, odds = u * rate, 1 - 1 / (p * shrink), _FAIL_CHANCE / (1 - _FAIL_CHANCE)
    rare, lost = mean(rate, marks, fails), mean(rate, marks, fails * marked)
    in_range, hidden = deduce("p is in range", _P_IN_RANGE, suits), (loss, rate, shrink)

    guard = argument.deduce("the loop's guard holds", u * p * p >= 1)
    rounded = deduce("the rate is p, rounded up", And(rate >= p, rate <= 1), in_range)
    union = rarely_fails(argument, premise)
    facts: tuple[Fact, ...] = union, suits, rounded
    most_pass = derive("most draws pass", rare <= _FAIL_CHANCE, *facts, about="numbers")
    allows = And(shrink > 0, loss > 0, odds * p * (1 - p) <= loss * loss)
    allowed = deduce("the bound allows for the redrawing", allows, in_range)
    small = And(usual > 0, loss > 0, odds * (1 - rate) <= usual * loss * loss)
    facts = in_range, guard, rounded, allowed
    within = derive("a deviation is within it", small, *facts, about="numbers", whatever=hidden)

    says = "a sample that passes is at most about one deviation smaller"
    t = usual * loss / _FAIL_CHANCE
    spread = _covariance(rate, marks, left, fails, t)
    is_chance = derive(says, And(rate >= 0, rate <= 1), in_range, rounded, about="numbers")
    facts = most_pass, within, spread, is_chance
    biased = lost - rare * usual <= (1 - rare) * usual * loss
    smaller = derive(says, biased, *facts, about="numbers", whatever=(usual, *hidden))
    says, enough = "a sample that passes is large enough", shrink * (usual - lost) >= (1 - rare) * u
    positive = derive(says, And(shrink > 0, u > 0), allowed, guard, about="numbers")
    facts = smaller, most_pass, positive, in_range, rounded
    large = derive(says, enough, *facts, about="numbers", whatever=(shrink, rate))
    facts = large, positive, is_chance, number_marked(rate, left)
    says, hidden = "a turn lowers the potential on average", (shrink, rate, 1 / (4 * p))
    return derive(says, premise.goal, *facts, about="numbers", whatever=hidden)


def _covariance(rate: Term, marks: Term, pool: Predicate, event: Term, t: Term) -> Fact:
    """⊢ 2t·Cov(X, F) ≤ Var X + t²·Var F, for the number X of marks and an indicator F."""
    X, usual, (s, c) = size(pool & as_set(marks)), size(pool) * rate, z3.Reals("s c")
    rare, both = mean(rate, marks, event), mean(rate, marks, event * X)
    square = X * X + 2 * c * X + c * c - 2 * s * (event * X) + (s * s - 2 * s * c) * event
    says = "the mean of a square is not negative"
    summed = add_up(says, markings(rate), marks, square >= 0, about="numbers")
    centred = instantiate(summed, (c, s * rare - usual))
    bounded = 2 * s * (both - rare * usual) <= usual * (1 - rate) + s * s * rare * (1 - rare)
    goal = Implies(And(rate >= 0, rate <= 1), bounded)
    general = derive(
        says, goal, centred, number_marked(rate, pool), about="numbers", whatever=(rate,)
    )
    return instantiate(general, (s, t))


def rarely_fails(argument: Argument, premise: Premise) -> Fact:
    assert premise.event is not None
    (marks,), blue = premise.event.outcome, premise.way.turn.head.state.blue
    S, e, v = z3.FreshConst(VERTEX_SET), z3.FreshConst(EDGE), z3.FreshConst(VERTEX)
    is_edge, is_S = apply(apply(sample_of(premise.way).arg(0), S), e).children()
    holds = apply(is_S, v).arg(1)
    sample = Edges(
        Predicate(lambda f: substitution([(e, f)])(is_edge)),
        lambda f: Predicate(lambda w: substitution([(e, f), (v, w)])(holds)),
    )
    among = Edges(INPUT.edges, lambda f: INPUT.members(f) - blue)
    full = argument.show("each edge of a sample is fully marked", are_marked(sample, among, marks))
    return cut(large_edge(sample, among, marks, premise.event.rate, d), generalise(full, marks))
