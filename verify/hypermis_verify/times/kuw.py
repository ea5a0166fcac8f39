"""KUW takes at most √n + 1 rounds on average.

A candidate is an uncoloured vertex that can join blue. Read a round's order one candidate at a
time. If b of the m left are blocked by those read, the next one stops the round with chance b/m,
and then all b are lost. So rounds are short only where they are fruitful.
"""

from typing import Any

import z3
from z3 import And, If, Implies

from hypermis.algorithms.kuw import kuw
from hypermis.algorithms.state import uncoloured
from hypermis.algorithms.table import TABLE, Settings
from hypermis_verify.proofs.formulas import NOTHING, Formula, Predicate, inhabited, subset
from hypermis_verify.proofs.properties import blocked
from hypermis_verify.times.argument import Argument, Case, require, size
from hypermis_verify.times.arithmetic import Term, larger, unknown
from hypermis_verify.times.bounds import kuw_rounds
from hypermis_verify.times.chances import Exposure, expose
from hypermis_verify.times.counting import Draw
from hypermis_verify.times.cutting import Instead
from hypermis_verify.times.loop_rules import Drift, drift, left
from hypermis_verify.times.turns import Call, Turn, Variables, turns

_ORDER = ("total", "transitive", "last-exists", "independent")
_HOW_BLUE_GROWS = ("asymmetric", "definition of last")


def expected_rounds(argument: Argument, instead: Instead) -> None:
    def start(turn: Turn) -> Any:
        return turn.load(TABLE["kuw"].loop)(turn.h, turn.choices, Settings(False, None, None))

    for turn in turns(argument, start, instead, summarised=(kuw,)):
        require(turn.head is None and not turn.steps, "KUW's rounds are all made by `kuw`")
        rounds = z3.Sum([z3.RealVal(0), *(rounds_of(turn, call) for call in turn.calls)])
        bound = turn.value(kuw_rounds, size(turn.h.vertices))
        turn.case.deduce("the bound for the start is the bound for n", rounds <= bound)


def rounds_of(caller: Turn, call: Call) -> Term:
    """The bound for a call of KUW, proved for any state with that many uncoloured vertices."""
    require(call.loop is kuw and call.arguments["h"] is caller.h, "KUW runs on the input")
    drift(list(call.turns(caller.case.argument, caller.instead)), _DRIFT)
    to_colour = uncoloured(caller.h.logic, call.arguments["state"])
    caller.case.fits("only vertices are counted", caller.h.vertices, to_colour)
    return caller.value(kuw_rounds, size(to_colour))


def _blocked(turn: Turn, variables: Variables, drawn: Predicate = NOTHING) -> Predicate:
    state = variables.state
    return Predicate(lambda v: blocked(turn.h.logic, state.live, state.blue | drawn, v))


def _candidates(turn: Turn, variables: Variables) -> Predicate:
    return left(turn, variables) - _blocked(turn, variables)


def _from_a_new_round(turn: Turn, candidates: Term) -> Term:
    """The first candidate read is never blocked, so it is not counted."""
    return turn.value(kuw_rounds, larger(candidates - 1, 0))


def _potential(turn: Turn, variables: Variables) -> Term:
    to_come = _from_a_new_round(turn, size(_candidates(turn, variables)))
    return If(size(left(turn, variables)) > 0, to_come, 0)


def _claim(turn: Turn) -> Term:
    return turn.value(kuw_rounds, size(uncoloured(turn.h.logic, turn.first)))


def _candidates_are_uncoloured(case: Case, turn: Turn) -> None:
    if turn.entry is not None:
        says = "candidates are uncoloured"
        case.fits(says, left(turn, turn.entry), _candidates(turn, turn.entry))


def _average(turn: Turn, draw: Draw, value: Term) -> Term:
    head, tail = turn.there_and_back
    pool = _candidates(turn, head)
    plan = Exposure(
        pool,
        stops=lambda drawn: _blocked(turn, head, drawn),
        so_far=lambda drawn: subset(drawn, tail.state.blue),
        expected=lambda m: turn.value(kuw_rounds, m),
        at_stop=lambda m, b: 1 + _from_a_new_round(turn, m - b),
        steps=lambda m, b: _a_stop_is_paid_for(plan, m, b),
    )

    def hints(case: Case, drawn: Predicate) -> None:
        rest = pool - drawn
        says = "a round leaves no candidate that was read, or that those read block"
        case.fits(
            says,
            rest,
            rest & plan.stops(drawn),
            _candidates(turn, tail),
            unneeded=(*_ORDER, *_HOW_BLUE_GROWS),
        )
        case.size(rest)
        case.size(left(turn, tail))
        says = "a round that accepts every candidate is the last"
        case.show(says, Implies(inhabited(left(turn, tail)), inhabited(rest)), *_ORDER)

    return expose(turn.case, draw, value, plan, hints)


def _a_stop_is_paid_for(plan: Exposure, m: Term, b: Term) -> list[tuple[str, Formula]]:
    """The risk of a stop is largest near b = √m, and there reading one vertex just covers it."""
    now, going_on, stopped = plan.expected(m), plan.expected(m - 1), plan.at_stop(m, b)
    half_root = unknown("sqrt", m - 1) / 2
    return [
        ("a stop risks √m/2 at most", Implies(b <= m - 1, b * (stopped - going_on) <= half_root)),
        ("a vertex read gains √m/2", Implies(m >= 1, m * (now - going_on) >= half_root)),
        ("a certain stop is paid for", Implies(And(m >= 1, b == m), stopped <= now)),
    ]


def _nothing_handed_over(turn: Turn) -> Term:
    require(not turn.calls, "KUW calls no other loop")
    return 0


_DRIFT = Drift(_potential, _claim, _nothing_handed_over, _average, _candidates_are_uncoloured)
