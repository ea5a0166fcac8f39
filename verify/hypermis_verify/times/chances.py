"""The rules about one draw. Each checks its side conditions, and has z3 prove its premises."""

from collections.abc import Callable
from dataclasses import dataclass

import z3
from z3 import And, If, Implies, Not, Or

from hypermis_verify.proofs.formulas import (
    EDGE,
    NOTHING,
    Element,
    Formula,
    Predicate,
    every,
    inhabited,
    just,
    subset,
)
from hypermis_verify.times.argument import Case, as_term, require, size
from hypermis_verify.times.arithmetic import Term, chance, is_whole, larger, power, unknown
from hypermis_verify.times.counting import Dimension, Draw, number_of_edges


def one_of(case: Case, says: str, event: Formula, *causes: Formula) -> Formula:
    """An event that needs one of its causes is no likelier than they are together."""
    case.show(says, Implies(event, Or(*causes)))
    return case.by_rule("events", chance(event) <= z3.Sum([chance(cause) for cause in causes]))


def all_marked(case: Case, draw: Draw, vertices: Predicate) -> Formula:
    """Pr[all of `vertices` are marked] = rate^size."""
    _require_marks(case, draw, vertices)
    marked = chance(subset(vertices, draw.outcome))
    return case.by_rule("marks", marked == power(draw.rate, size(vertices)))


def too_large(
    case: Case,
    draw: Draw,
    sample: Dimension,
    d: Term,
    edges: Predicate,
    of: Callable[..., Predicate],
) -> Formula:
    """Pr[the `sample` has dimension above the whole number d] ≤ |edges|·rate^(d+1).

    The union bound over `edges`, where e gets into the sample only if `of(e)` is all marked.
    """
    e = z3.Const("edge", EDGE)
    draw.require_settled("what must be marked", edges(e), as_term(of(e)))
    _require_rate(case, draw)
    case.deduce("d is a whole number", is_whole(d))

    def is_marked(e: Element) -> Formula:
        return And(
            edges(e), subset(sample.residual(e), of(e)), subset(of(e), draw.outcome & draw.vertices)
        )

    says = "each edge of a sample is fully marked"
    case.show(says, every(lambda e: Implies(sample.edges(e), is_marked(e))))
    case.by_rule("events")
    bound = number_of_edges(edges) * power(draw.rate, d + 1)
    return case.by_rule("marks", 1 - chance(sample.size <= d) <= bound)


@dataclass(frozen=True)
class Payoff:
    """`base`, and if `event` happens also `cost`, less `per_mark` for each mark in `vertices`."""

    base: Term
    event: Formula
    cost: Term
    per_mark: Term
    vertices: Predicate

    @property
    def marks(self) -> Term:
        """E[X if `event` else 0], where X counts the marks."""
        return unknown("expected marks", as_term(self.vertices), self.event)


def expectation(case: Case, draw: Draw, value: Term, most: Payoff) -> Term:
    """A bound on E[value], if it is at `most` that payoff on every outcome."""
    draw.require_settled("a coefficient", most.base, most.cost, most.per_mark)
    extra = most.cost - most.per_mark * size(most.vertices & draw.outcome)
    case.deduce(
        "a draw pays for itself by its marks", value <= most.base + If(most.event, extra, 0)
    )
    case.by_rule("events")
    return most.base + most.cost * chance(most.event) - most.per_mark * most.marks


def covariance(case: Case, draw: Draw, of: Payoff) -> Formula:
    """That of the binomial number of marks and an event is at most their deviations' product."""
    _require_marks(case, draw, of.vertices)
    mean, likely = size(of.vertices) * draw.rate, chance(of.event)
    together = of.marks - likely * mean
    most = mean * (1 - draw.rate) * likely * (1 - likely)
    return case.by_rule("variance", together * together <= most)


def _require_marks(case: Case, draw: Draw, vertices: Predicate) -> None:
    draw.require_settled("the set to be marked", as_term(vertices))
    _require_rate(case, draw)
    case.show("only vertices are marked", subset(vertices, draw.vertices))


def _require_rate(case: Case, draw: Draw) -> None:
    require(draw.rate is not None, "the draw is a marking")
    valid = And(draw.rate >= 0, draw.rate <= 1)
    case.given(draw.before.deduce("the rate of marks is a probability", valid))


@dataclass(frozen=True)
class Exposure:
    """An order, read one vertex of `pool` at a time until one of `stops(drawn)` comes up.

    `so_far(drawn)` holds all along. With m left, `expected(m)` bounds the expectation of some
    value, which is at most `at_stop(m, b)` if one of b vertices stops the reading.
    """

    pool: Predicate
    stops: Callable[[Predicate], Predicate]
    so_far: Callable[[Predicate], Formula]
    expected: Callable[[Term], Term]
    at_stop: Callable[[Term, Term], Term]
    steps: Callable[[Term, Term], list[tuple[str, Formula]]] = lambda m, b: []


def expose(
    case: Case, draw: Draw, value: Term, plan: Exposure, hints: Callable[[Case, Predicate], None]
) -> Term:
    """A bound on E[value], as the next vertex is any of those left with the same chance.

    `hints(case, drawn)` adds the steps about sets that the arithmetic needs.
    """
    require(draw.rate is None, "the draw is an order")
    precedes, drawn = draw.outcome, case.any_set("drawn")
    left = plan.pool - drawn
    stops = left & plan.stops(drawn)
    m, b = size(left), size(stops)
    now, stopped, going_on = plan.expected(m), plan.at_stop(m, b), plan.expected(m - 1)
    draw.require_settled("what stops the reading, or is expected", b, now, stopped, going_on)

    case.show(
        "the reading starts well", And(subset(plan.pool, draw.vertices), plan.so_far(NOTHING))
    )
    reading = case.where(
        subset(drawn, plan.pool),
        every(lambda u, v: Implies(And(drawn(u), left(v)), precedes(u, v))),
        plan.so_far(drawn),
    )
    next_one = Predicate(lambda v: And(left(v), subset(left - just(v), _after(precedes, v))))
    reading.show(
        "the reading goes on past a vertex that does not stop it",
        Implies(Not(inhabited(next_one & stops)), plan.so_far(drawn | next_one)),
        "last-exists",
        "total",
        "transitive",
        "independent",
    )
    hints(reading, drawn)
    reading.deduce("the bound holds when all are drawn", Implies(m == 0, value <= now))
    reading.deduce("the bound holds at a stop", Implies(b > 0, value <= stopped))

    # The average is over outcomes, so it may use nothing that depends on which one it is.
    average = draw.before.where()
    among = average.fits("the stops are among those left", left, stops, left - stops, fill=True)
    fair = Implies(m > 0, b * stopped + (m - b) * going_on <= m * now)
    steps = [average.deduce(says, step, among) for says, step in plan.steps(m, b)]
    says = "one more vertex does not raise the bound on average"
    average.deduce(says, fair, among, *steps, whatever=(stopped, going_on, now) if steps else ())
    average.show("nothing stops the first vertex", Implies(inhabited(stops), inhabited(drawn)))
    case.by_rule("order")
    return plan.expected(larger(size(plan.pool) - 1, 0))


def _after(precedes: Callable[..., Formula], v: Element) -> Predicate:
    return Predicate(lambda w: precedes(v, w))
