"""SBL's expected rounds under the default parameters.

A draw FAILs with chance hardly above 1/2. FAILs favour large samples, so redrawing leaves smaller
ones, but by no more than about one deviation. The uncoloured vertices therefore shrink by a
factor, and the bound itself, as a function of their number, is the potential.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from z3 import And

from hypermis.algorithms.choices import WORD_RANGE, threshold
from hypermis.algorithms.kuw import kuw
from hypermis.algorithms.parameters import Sampling
from hypermis_verify.kernel import rules
from hypermis_verify.kernel.argument import Argument, Case, SideConditionError, require, size
from hypermis_verify.kernel.arithmetic import Term, chance, is_whole, larger, power, real, unknown
from hypermis_verify.kernel.draws import Draw, Marks
from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.proofs.times.kuw import rounds_of
from hypermis_verify.proofs.times.termination import d, max_failures, p, subroutines
from hypermis_verify.symbolic.records import any_record
from hypermis_verify.symbolic.turns.meaning import Number, term_of, value_of
from hypermis_verify.symbolic.turns.turns import Turn, Variables, turns
from hypermis_verify.times.bounds import rounds_to_shrink, sbl_rounds

# With more edges, p could be so small that rounding it up to a threshold would matter.
_MOST_EDGES = 2**63
_FAIL_CHANCE = real(0.51)
_P_IN_RANGE = And(p > 0, p <= 0.5)


def expected_rounds(argument: Argument) -> None:
    """The defaults make FAILs rare, and the loop meets the bound for any p and d that do."""
    kinds = set()
    for turn in turns(argument, lambda turn: turn.default_plan("sbl")):
        default = turn.result["sampling"]
        _defaults_suit(turn, term_of(default["p"]), default["d"])
        kinds.add((default["restarts"], default["always_samples"]))
    for kind in sorted(kinds):
        ways = turns(argument, partial(_start, kind, _suits), *subroutines("sbl"))
        rules.drift(ways, _potential, _claim, _average, _handed_over)
    _is_as_stated(Case(argument).where(_P_IN_RANGE), size(turn.h.vertices))


def _is_as_stated(case: Case, n: Term) -> None:
    shrink, stated = value_of(case, rounds_to_shrink, p), 1 / p + 2 / unknown("sqrt", p)
    logarithm = unknown("log", larger(n * (p * p), 1))
    case.deduce("the factor is the one stated", And(shrink >= 0, shrink <= stated))
    as_stated = value_of(case, sbl_rounds, n, p) <= stated * (1 + logarithm) + 1 / (4 * p) + 1
    case.deduce("the bound is the one stated", as_stated, whatever=(shrink, stated))


def large_edge(argument: Argument) -> None:
    """For any p and whole d, a sample has an edge above d with chance at most m·rate^(d+1)."""
    allowed = And(p > 0, p <= 1, d >= 0, is_whole(d))
    ways = turns(argument, partial(_start, (False, True), lambda _: allowed), *subroutines("sbl"))
    sampling = [turn for turn in ways if turn.log.draws]
    require(sampling, "SBL draws samples")
    for turn in sampling:
        passes, _ = _passing(turn, turn.log.draws[0])
        turn.case.deduce("a FAIL is just that", passes != bool(turn.tally.of("fail")))


def _start(kind: tuple[bool, bool], hypothesis: Callable[[Turn], Formula], turn: Turn) -> Any:
    turn.case.given(hypothesis(turn))
    numbers = {"p": Number(p), "d": Number(d), "max_failures": Number(max_failures)}
    sampling = any_record(Sampling, **numbers, restarts=kind[0], always_samples=kind[1])
    return turn.solve("sbl", sampling=sampling)


def _passing(turn: Turn, draw: Draw) -> tuple[Formula, Formula]:
    """The event that the sample's dimension is at most d, and the bound on its chance."""
    head, sample = turn.head, turn.log.sample
    if head is None or sample is None or len(turn.log.draws) > 1:
        raise SideConditionError("a turn draws one sample, and looks first at its dimension")
    edges = turn.h.residuals(turn.h.edges, head.state.blue)
    return sample.measure("dimension") <= d, rules.too_large(draw.before, draw, sample, d, edges)


def _suits(turn: Turn, d: Term = d) -> Formula:
    rate = value_of(turn.case, threshold, p) / WORD_RANGE
    rarely_fails = turn.h.m.term * power(rate, d + 1) <= _FAIL_CHANCE
    return And(_P_IN_RANGE, d >= 0, is_whole(d), rarely_fails)


def _defaults_suit(turn: Turn, default_p: Term, d: int) -> None:
    case, m = turn.case, turn.h.m.term
    case.given(named := And(m < _MOST_EDGES, p == default_p))
    rate = value_of(case, threshold, p) / WORD_RANGE
    ideal, rounded = power(p, d + 1), power(rate, d + 1)
    in_range = case.deduce("the default p is in range", And(p >= 2**-20, p <= 0.5), named)
    close = case.deduce("its threshold is close", And(rate > 0, rate <= p * 1001 / 1000), in_range)
    case.deduce(
        "the default p and d make a FAIL no likelier than 0.51",
        _suits(turn, real(d)),
        in_range,
        case.deduce("the default p keeps m·p^(d+1) to 1/2", m * ideal <= 0.5, named),
        case.deduce("rounding p matters little", rounded <= ideal * 1.02, close, whatever=(rate,)),
        whatever=(rounded, ideal),
    )


def _potential(turn: Turn, at: Variables) -> Term:
    return value_of(turn.case, sbl_rounds, size(at.left), p)


def _claim(turn: Turn) -> Term:
    if turn.entry:
        turn.case.fits("all start uncoloured", turn.h.vertices, turn.entry.left, fill=True)
    return value_of(turn.case, sbl_rounds, size(turn.h.vertices), p)


def _handed_over(turn: Turn) -> Term:
    """KUW has its own bound, and the stages of BL on a sample do not count as rounds."""
    for call in (call for call in turn.calls if call.loop is not kuw):
        stages = call.turns(Argument(turn.case.argument.instead))
        require(not any(stage.tally.rounds for stage in stages), "BL's stages are not counted")
    return sum(rounds_of(turn, call) for call in turn.calls if call.loop is kuw)


def _average(turn: Turn, draw: Draw, value: Term) -> Term:
    """A FAIL costs nothing. Any other sample costs a round, and its marks lower the potential."""
    assert turn.head is not None
    case, pool, now = turn.case, turn.head.left, _potential(turn, turn.head)
    u, shrink = size(pool), value_of(case, rounds_to_shrink, p)
    passes, union = _passing(turn, draw)
    if tail := turn.tail:
        coloured = [pool & draw.outcome] if turn.tally.rounds else []
        case.deduce(
            "the potential lies below its tangent",
            _potential(turn, tail) <= now - shrink * (u - size(tail.left)) / u,
            case.deduce("p is in range", _P_IN_RANGE, _suits(turn)),
            case.fits("a round colours its whole sample", pool, tail.left, *coloured),
            case.deduce("the loop's guard holds", u * p * p >= 1),
        )
    _redrawing_costs_little(turn, draw, X := Marks(pool, passes), shrink, union)
    return rules.expectation(case, draw, value, now, X, shrink / u)


def _redrawing_costs_little(turn: Turn, draw: Draw, X: Marks, shrink: Term, union: Formula) -> None:
    """A sample that passes has u/shrink vertices on average, which forgoes `loss` of the mean."""
    before, rate, likely, u = draw.before, draw.rate, chance(X.event), size(X.vertices)
    mean, loss, odds = u * rate, 1 - 1 / (p * shrink), _FAIL_CHANCE / (1 - _FAIL_CHANCE)
    before.deduce("p is in range", _P_IN_RANGE, _suits(turn))
    most_pass = before.deduce("most draws pass", likely >= 1 - _FAIL_CHANCE, union, _suits(turn))
    scale = And(p > 0, rate >= p, rate <= 1, u * p * p >= 1)
    before.deduce("the mean sample has 1/p vertices or more", scale)
    allowed = And(shrink > 0, loss > 0, odds * p * (1 - p) <= loss * loss)
    before.deduce("the bound allows for the redrawing", allowed, _P_IN_RANGE)
    small = And(mean > 0, loss > 0, odds * (1 - rate) <= mean * loss * loss)
    before.deduce("a deviation is within it", small, scale, allowed, whatever=(loss, rate, shrink))
    biased, spread = X.mean >= likely * mean * (1 - loss), rules.covariance(before, draw, X)
    says = "a sample that passes is at most about one deviation smaller"
    before.deduce(says, biased, most_pass, spread, small, whatever=(loss, mean, rate))
    positive = before.deduce("the bound is positive", shrink > 0, _P_IN_RANGE)
    enough, says = shrink * X.mean >= likely * u, "a sample that passes is large enough on average"
    before.deduce(says, enough, biased, scale, positive, whatever=(shrink, rate))
