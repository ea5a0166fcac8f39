"""SBL's expected rounds under the default parameters.

A draw FAILs with chance hardly above 1/2. FAILs favour large samples, so redrawing leaves smaller
ones, but by no more than about one deviation. The uncoloured vertices therefore shrink by a
factor, and the bound itself, as a function of their number, is the potential.
"""

from dataclasses import replace
from functools import partial
from typing import Any

import z3
from z3 import And

from hypermis.algorithms.choices import WORD_RANGE, threshold
from hypermis.algorithms.kuw import kuw
from hypermis.algorithms.parameters import Sampling
from hypermis.algorithms.table import TABLE, Settings
from hypermis.running.plan import sampling_for
from hypermis_verify.proofs.formulas import Formula
from hypermis_verify.times.argument import Argument, Case, require, size
from hypermis_verify.times.arithmetic import Term, chance, is_whole, power, real
from hypermis_verify.times.bounds import rounds_to_shrink, sbl_rounds
from hypermis_verify.times.chances import Payoff, covariance, expectation, too_large
from hypermis_verify.times.counting import Draw
from hypermis_verify.times.cutting import Instead
from hypermis_verify.times.kuw import rounds_of
from hypermis_verify.times.loop_rules import Drift, drift, left
from hypermis_verify.times.termination import subroutines
from hypermis_verify.times.turns import Turn, Variables, turns
from hypermis_verify.times.unknowns import term_of

# With more edges, p could be so small that rounding it up to a threshold would matter.
MOST_EDGES = 2**63
_FAIL_CHANCE = real(0.51)
_ODDS = _FAIL_CHANCE / (1 - _FAIL_CHANCE)
_P, _D = z3.Reals("p d")


def expected_rounds(argument: Argument, instead: Instead) -> None:
    """The defaults are `_suitable`, and the loop meets the bound whenever its parameters are."""
    kinds: dict[tuple[bool, bool], Sampling] = {}
    for turn in turns(argument, _defaults, instead):
        sampling = turn.result
        _show_suitable(turn, term_of(sampling.p), sampling.d)
        kinds[sampling.restarts, sampling.always_samples] = sampling
    plan = Drift(_potential, _claim, _handed_over, _average, _only_vertices)
    for kind in kinds.values():
        drift(list(turns(argument, partial(_start, kind), instead, subroutines("sbl"))), plan)


def large_edge(argument: Argument, instead: Instead) -> None:
    """For any p and whole d, a sample has an edge above d with chance at most m·rate^(d+1)."""

    def start(turn: Turn) -> Any:
        turn.case.given(_P > 0, _P <= 1, _D >= 0, is_whole(_D))
        return _loop(Sampling(0, 0, always_samples=True), turn)

    sampling = [turn for turn in turns(argument, start, instead, subroutines("sbl")) if turn.draws]
    require(sampling, "SBL draws samples")
    for turn in sampling:
        _passing(turn, turn.draws[0])
        fails = any(step.kind == "fail" for step in turn.steps)
        turn.case.deduce("a FAIL is just that", (turn.dimensions[-1].size > _D) == fails)


def _passing(turn: Turn, draw: Draw) -> tuple[Formula, Formula]:
    """The event that the sample's dimension is at most d, and the bound on its chance."""
    require(turn.head and turn.dimensions, "the loop looks at the sample's dimension")
    assert turn.head is not None
    sample, blue = turn.dimensions[-1], turn.head.state.blue
    bound = too_large(
        draw.before, draw, sample, _D, turn.h.edges, lambda e: turn.h.members(e) - blue
    )
    return sample.size <= _D, bound


def _defaults(turn: Turn) -> Any:
    return turn.load(sampling_for)(turn.h, {})


def _suitable(turn: Turn, p: Term, d: Term) -> tuple[Formula, Formula]:
    rate = turn.value(threshold, p) / WORD_RANGE
    return And(p > 0, p <= 0.5, d >= 0, is_whole(d)), turn.h.m.term * power(
        rate, d + 1
    ) <= _FAIL_CHANCE


def _show_suitable(turn: Turn, default_p: Term, d: int) -> None:
    case, m = turn.case, turn.h.m.term
    named = (m < MOST_EDGES, _P == default_p)
    case.given(*named)
    rate = turn.value(threshold, _P) / WORD_RANGE
    ideal, rounded = power(_P, d + 1), power(rate, d + 1)
    in_range = case.deduce("the default p is in range", And(_P >= 2**-20, _P <= 0.5), *named)
    close = case.deduce("its threshold is close", And(rate > 0, rate <= _P * 1001 / 1000), in_range)
    case.deduce(
        "the default p and d make a FAIL no likelier than 0.51",
        And(*_suitable(turn, _P, real(d))),
        in_range,
        case.deduce("the default p keeps m·p^(d+1) to 1/2", m * ideal <= 0.5, *named),
        case.deduce(
            "rounding p up matters little", rounded <= ideal * 102 / 100, close, whatever=(rate,)
        ),
        whatever=(rounded, ideal),
    )


def _start(kind: Sampling, turn: Turn) -> Any:
    turn.case.given(*_suitable(turn, _P, _D))
    return _loop(kind, turn)


def _loop(kind: Sampling, turn: Turn) -> Any:
    numbers: dict[str, Any] = {"p": turn.number(_P), "d": turn.number(_D)}
    settings = Settings(False, None, replace(kind, **numbers))
    return turn.load(TABLE["sbl"].loop)(turn.h, turn.choices, settings)


def _potential(turn: Turn, variables: Variables) -> Term:
    return turn.value(sbl_rounds, size(left(turn, variables)), _P)


def _claim(turn: Turn) -> Term:
    return turn.value(sbl_rounds, size(turn.h.vertices), _P)


def _only_vertices(case: Case, turn: Turn) -> None:
    if turn.entry is not None:
        case.fits("all start uncoloured", turn.h.vertices, left(turn, turn.entry), fill=True)


def _handed_over(turn: Turn) -> Term:
    """KUW has its own bound, and the stages of BL on a sample do not count as rounds."""
    for call in turn.calls:
        if call.loop is not kuw:
            stages = call.turns(Argument(), turn.instead)
            require(not any(stage.rounds for stage in stages), "BL's stages are not counted")
    return sum(rounds_of(turn, call) for call in turn.calls if call.loop is kuw)


def _average(turn: Turn, draw: Draw, value: Term) -> Term:
    """A FAIL costs nothing. Any other sample costs a round, and its marks lower the potential."""
    assert turn.head is not None
    case, pool, potential = turn.case, left(turn, turn.head), _potential(turn, turn.head)
    u, shrink = size(pool), turn.value(rounds_to_shrink, _P)
    passes, union = _passing(turn, draw)
    if turn.tail is not None:
        after = left(turn, turn.tail)
        coloured = [pool & draw.outcome] if turn.rounds else []
        case.deduce(
            "the potential lies below its tangent",
            _potential(turn, turn.tail) <= potential - shrink * (u - size(after)) / u,
            _suitable(turn, _P, _D)[0],
            case.fits("a round colours its whole sample", pool, after, *coloured),
            case.deduce("the loop's guard holds", u * _P * _P >= 1),
        )
    payoff = Payoff(potential, passes, cost=real(1), per_mark=shrink / u, vertices=pool)
    _redrawing_costs_little(turn, draw, payoff, union)
    return expectation(case, draw, value, payoff)


def _redrawing_costs_little(turn: Turn, draw: Draw, payoff: Payoff, union: Formula) -> None:
    """A sample that passes has u/shrink vertices on average, of the u that are uncoloured."""
    case, rate, u = draw.before, draw.rate, size(payoff.vertices)
    shrink, likely, mean = turn.value(rounds_to_shrink, _P), chance(payoff.event), u * rate
    loss = 1 - 1 / (_P * shrink)  # the part of the mean that the bound does not count on
    in_range, rarely_fails = _suitable(turn, _P, _D)

    most_pass = case.deduce("most draws pass", likely >= 1 - _FAIL_CHANCE, union, rarely_fails)
    scale = And(_P > 0, rate >= _P, rate <= 1, u * _P * _P >= 1)
    case.deduce("the mean sample has 1/p vertices or more", scale)
    allowed = And(shrink > 0, loss > 0, _ODDS * _P * (1 - _P) <= loss * loss)
    case.deduce("the bound allows for the redrawing", allowed, in_range)
    small = And(mean > 0, loss > 0, _ODDS * (1 - rate) <= mean * loss * loss)
    case.deduce("a deviation is within that", small, scale, allowed, whatever=(loss, rate, shrink))
    biased = case.deduce(
        "a sample that passes is at most about one deviation smaller",
        payoff.marks >= likely * mean * (1 - loss),
        most_pass,
        covariance(case, draw, payoff),
        small,
        whatever=(loss, mean, rate),
    )
    case.deduce(
        "a sample that passes is large enough on average",
        shrink * payoff.marks >= likely * u,
        biased,
        scale,
        case.deduce("the bound is positive", shrink > 0, in_range),
        whatever=(shrink, rate),
    )
