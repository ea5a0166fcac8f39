"""KUW takes at most √n + 1 rounds on average.

A candidate is an uncoloured vertex that can join blue. Read a round's order one candidate at a
time. If b of the m left are blocked by those read, the next one stops the round with chance b/m,
and then all b are lost. So rounds are short only where they are fruitful.
"""

from functools import partial

from z3 import And, If, Implies

from hypermis.algorithms.kuw import kuw
from hypermis_verify.kernel import rules
from hypermis_verify.kernel.argument import Argument, require, size
from hypermis_verify.kernel.arithmetic import Term, larger, unknown
from hypermis_verify.kernel.draws import Draw
from hypermis_verify.kernel.formulas import NOTHING, Predicate, inhabited, subset
from hypermis_verify.symbolic.properties import blocked
from hypermis_verify.symbolic.turns.meaning import value_of
from hypermis_verify.symbolic.turns.turns import Call, Turn, Variables, turns
from hypermis_verify.times.bounds import kuw_rounds

_ORDER = ("total", "transitive", "last-exists", "independent")
_ALL_OF_IT = (*_ORDER, "asymmetric", "definition of last")


def expected_rounds(argument: Argument) -> None:
    for turn in turns(argument, lambda turn: turn.solve("kuw"), kuw):
        require(turn.head is None and not turn.yielded, "KUW's rounds are all made by `kuw`")
        n = size(turn.h.vertices)
        rounds, bound = sum(rounds_of(turn, call) for call in turn.calls), _phi(turn, n)
        turn.case.deduce("the bound for the start is the bound for n", rounds <= bound)
        turn.case.deduce("the bound is the one stated", bound <= unknown("sqrt", n) + 1)


def rounds_of(caller: Turn, call: Call) -> Term:
    """The bound for a call of KUW, proved for any state with that many uncoloured vertices."""
    require(call.loop is kuw and call.h is caller.h, "KUW runs on the input")
    rules.drift(call.turns(caller.case.argument), _potential, _claim, _average)
    left = caller.variables(call.state).left
    caller.case.fits("only vertices are counted", caller.h.vertices, left)
    return _phi(caller, size(left))


def _phi(turn: Turn, m: Term) -> Term:
    return value_of(turn.case, kuw_rounds, m)


def _blocked(turn: Turn, at: Variables, drawn: Predicate = NOTHING) -> Predicate:
    return Predicate(lambda v: blocked(turn.h.logic, at.state.live, at.state.blue | drawn, v))


def _potential(turn: Turn, at: Variables) -> Term:
    """The first candidate read is never blocked, so it is not counted."""
    candidates = size(at.left - _blocked(turn, at))
    return If(size(at.left) > 0, _phi(turn, larger(candidates - 1, 0)), 0)


def _claim(turn: Turn) -> Term:
    if at := turn.entry:
        turn.case.fits("candidates are uncoloured", at.left, at.left - _blocked(turn, at))
    return _phi(turn, size(turn.variables(turn.first).left))


def _average(turn: Turn, draw: Draw, value: Term) -> Term:
    head, tail = turn.there_and_back
    pool, after = head.left - _blocked(turn, head), tail.left - _blocked(turn, tail)
    stops, phi = partial(_blocked, turn, head), partial(_phi, turn)

    def sigma(m: Term, b: Term) -> Term:
        return 1 + phi(larger(m - b - 1, 0))

    with rules.order(
        turn.case, draw, value, pool, stops, lambda read: subset(read, tail.state.blue), phi, sigma
    ) as (mean, reading, drawn, average):
        rest = pool - drawn
        says = "a round leaves no candidate that was read, or that those read block"
        reading.fits(says, rest, rest & stops(drawn), after, unneeded=_ALL_OF_IT)
        m, b, _ = reading.size(rest), size(rest & stops(drawn)), reading.size(tail.left)
        is_last = Implies(inhabited(tail.left), inhabited(rest))
        reading.show("a round that accepts every candidate is the last", is_last, *_ORDER)

        # The risk of a stop is largest near b = √m, and there reading one vertex just covers it.
        risk, gain = b * (sigma(m, b) - phi(m - 1)), m * (phi(m) - phi(m - 1))
        half_root, among = unknown("sqrt", m - 1) / 2, average.deduce("b is at most m", b <= m)
        for says, step in (
            ("a stop risks √m/2 at most", Implies(b <= m - 1, risk <= half_root)),
            ("a vertex read gains √m/2", Implies(m >= 1, gain >= half_root)),
            ("a certain stop is paid for", Implies(And(m >= 1, b == m), sigma(m, b) <= phi(m))),
        ):
            average.deduce(says, step, among)
    return mean
