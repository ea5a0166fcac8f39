"""KUW takes at most √n + 1 rounds on average.

A candidate is an uncoloured vertex that can join blue. Read a round's order one candidate at a
time. If b of the m left are blocked by those read, the next one stops the round with chance b/m,
and then all b are lost. So rounds are short only where they are fruitful.
"""

from collections.abc import Callable

import z3
from z3 import And, If, Implies

from hypermis_verify.kernel import orders
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    derive,
    discharge,
    generalise,
    instantiate,
)
from hypermis_verify.kernel.formulas import NOTHING, Predicate, as_set, as_term, inhabited, subset
from hypermis_verify.kernel.loops import Premise, drift
from hypermis_verify.kernel.numbers import larger, real, sqrt
from hypermis_verify.kernel.runs import COUNTS, Event, Loop, Way
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import size
from hypermis_verify.kernel.terms import VERTEX, VERTEX_SET, Formula, Term, apply, function, require
from hypermis_verify.proofs.times.argument import Argument, head_of
from hypermis_verify.statements.times import INPUT, n
from hypermis_verify.symbolic.properties import blocked
from hypermis_verify.symbolic.turns.reals import value_of
from hypermis_verify.symbolic.turns.ways import Call, Variables
from hypermis_verify.times.bounds import kuw_rounds

_ORDER = ("total", "transitive", "last-exists", "independent")
_ALL_OF_IT = (*_ORDER, "asymmetric", "definition of last")


def expected_rounds(statement: Statement) -> Fact:
    return _within(statement.about, COUNTS.rounds, real(0), sqrt(n) + 1)


def rounds_of(call: Call, earlier: Term, bound: Term) -> Fact:
    """The mean of `earlier` and the rounds of a call is within `bound`, if that allows for them."""
    names = before, most = z3.Reals("earlier most")
    turn = call.loop.ways[0].turn
    allows = And(before >= 0, before + phi(size(turn.variables(turn.first).left)) <= most)
    general = _within(call.loop, before + COUNTS.rounds, before, most, assume(allows))
    return instantiate(general, *call.values, *zip(names, (earlier, bound), strict=True))


def phi(m: Term) -> Term:
    return value_of(kuw_rounds, m)


def _blocked(at: Variables, drawn: Predicate = NOTHING) -> Predicate:
    return Predicate(lambda v: blocked(INPUT, at.state.live, at.state.blue | drawn, v))


def _candidates(at: Variables) -> Predicate:
    return at.left - _blocked(at)


def _to_come(at: Variables) -> Term:
    """The first candidate read is never blocked, so it is not counted."""
    return If(size(at.left) > 0, phi(larger(size(_candidates(at)) - 1, 0)), 0)


def _within(loop: Loop, cost: Term, earlier: Term, bound: Term, *given: Fact) -> Fact:
    def after(way: Way, event: Event) -> Term:
        require(way.tail, "the loop ends only at its guard")
        return earlier + way.counts.rounds + _to_come(way.turn.tail)

    def prove(premise: Premise) -> Fact:
        argument, turn = Argument.towards(premise), premise.way.turn
        argument.facts += given
        if premise.kind == "order":
            argument.read_tests(turn)
            return _a_round(argument, premise, earlier + COUNTS.rounds, after)
        if premise.kind == "start":
            argument.fits("candidates are uncoloured", turn.entry.left, _candidates(turn.entry))
            argument.fits("only vertices are counted", INPUT.vertices, turn.entry.left)
            argument.size(_candidates(turn.entry))
        if premise.kind in ("tail", "exit"):
            require(premise.way.events or not turn.tail, "each turn makes a fresh draw")
            argument.read_tests(turn)
            argument.size(turn.variables(turn.first).left)
        return argument.deduce(
            _SAYS.get(premise.kind, "the potential is not negative"), premise.goal
        )

    return drift(loop, cost, bound, cost + _to_come(head_of(loop)), after, prove)


_SAYS = {
    "start": "the potential starts within the bound",
    "exit": "the potential pays for the end of the run",
}


def _a_round(
    argument: Argument, premise: Premise, so_far: Term, after: Callable[[Way, Event], Term]
) -> Fact:
    """A round lowers the potential by 1 on average."""
    assert premise.event is not None
    head, tail, (order,) = premise.way.turn.head, premise.way.turn.tail, premise.event.outcome
    drawn, v, (i, j) = z3.Const("drawn", VERTEX_SET), z3.Const("v", VERTEX), z3.Reals("i j")
    pool, read = _candidates(head), as_set(drawn)

    def sigma(m: Term, b: Term) -> Term:
        return 1 + phi(larger(m - b - 1, 0))

    rule = orders.reading(
        value=function([order], after(premise.way, premise.event)),
        pool=as_term(pool),
        stops=function([drawn, v], _blocked(head, read)(v)),
        so_far=function([order, drawn], subset(read, tail.state.blue)),
        phi=function([i], so_far + phi(i)),
        sigma=function([i, j], so_far + sigma(i, j)),
    )
    starts, goes_on, ends_well, is_fair, first_is_free = rule.conclusion.arg(0).children()
    rest = pool - read
    stops = rest & _blocked(head, read)

    def for_any(formula: Formula, says: str, *bound: Term, unneeded: tuple[str, ...] = ()) -> Fact:
        return generalise(argument.where().show(says, apply(formula, *bound), *unneeded), *bound)

    reached, goal = apply(ends_well, order, drawn).children()
    reading = argument.where(reached)
    says = "a round leaves no candidate that was read, or that those read block"
    reading.fits(says, rest, stops, _candidates(tail), unneeded=_ALL_OF_IT)
    m, b = reading.size(rest), reading.size(stops)
    reading.size(tail.left), reading.size(_candidates(tail))
    is_last = Implies(inhabited(tail.left), inhabited(rest))
    reading.show("a round that accepts every candidate is the last", is_last, *_ORDER)
    at_the_end = reading.deduce("the bound holds at a stop, and when all are read", goal)

    # The risk of a stop is largest near b = √m, and there reading one vertex just covers it.
    average = Argument()
    average.size(rest), average.size(stops), average.size(rest - stops)
    average.fits("the stops are among those left", rest, stops, rest - stops, fill=True)
    among = average.deduce("b is at most m", And(b >= 0, b <= m))
    whole = average.deduce(
        "b and m are whole", Implies(m > 0, And(m >= 1, (b == m) | (b <= m - 1)))
    )
    risk, gain = b * (sigma(m, b) - phi(m - 1)), m * (phi(m) - phi(m - 1))
    steps = [
        average.deduce(says, step, among)
        for says, step in (
            ("a stop risks √m/2 at most", Implies(b <= m - 1, risk <= sqrt(m - 1) / 2)),
            ("a vertex read gains √m/2", Implies(m >= 1, gain >= sqrt(m - 1) / 2)),
            ("a certain stop is paid for", Implies(And(m >= 1, b == m), sigma(m, b) <= phi(m))),
        )
    ]
    says, bounds = "one more vertex keeps the bound on average", (phi(m), sigma(m, b), phi(m - 1))
    fair = derive(says, apply(is_fair, drawn), whole, *steps, about="numbers", whatever=bounds)

    argument.note(
        rule,
        for_any(starts, "the reading starts well", order),
        for_any(goes_on, "the reading goes on until a stop", order, drawn, unneeded=_ORDER),
        generalise(discharge(at_the_end, reached), order, drawn),
        generalise(fair, drawn),
        for_any(first_is_free, "nothing stops the first vertex", drawn),
    )
    return argument.deduce("a turn lowers the potential on average", premise.goal)
