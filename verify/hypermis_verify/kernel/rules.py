"""The rules of specs/running-times.md. Each checks its side conditions and has its premises proved.

A rule with a premise about each member of a family is used in a `with` block. The block gets a
narrower case with any one member, and leads up to the premise, which becomes a step at its end.
The rules *sizes* and *powers* are in `argument` and `arithmetic`, since every step may need them.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager

import z3
from z3 import And, If, Implies, Not, Or

from hypermis.algorithms.choices import WORD_RANGE
from hypermis_verify.kernel import formulas as logic
from hypermis_verify.kernel.argument import Case, as_term, require, size
from hypermis_verify.kernel.arithmetic import Key, Term, chance, choose, is_whole, larger, power
from hypermis_verify.kernel.draws import Draw, Family, Marks, OfSet, Residuals
from hypermis_verify.kernel.formulas import Formula, Predicate, every, inhabited, same, subset
from hypermis_verify.symbolic.turns.turns import Turn, Variables

Member = Iterator[tuple[Case, Predicate]]
Group = Iterator[tuple[Case, Family, Term]]
Measure = Callable[[Turn, Variables], Term]

# The rule of degrees.


@contextmanager
def degree(case: Case, family: Family, centre: Predicate, j: Term, among: Family) -> Member:
    """|N_j(centre)| ≤ Δ^j, with the Δ of any family that the members are `among`."""
    around = family.all(lambda S: And(subset(centre, S), inhabited(centre)))
    case.show("the family lies around a centre", And(family.within(among), around))
    inner, S = family.member(case)
    yield inner, S
    inner.deduce("each member has j more vertices", And(j >= 1, size(S - centre) == j))
    case.by_rule("degrees", family.number <= power(among.Delta, j))


def smaller_degree(case: Case, family: Family, among: Family) -> Formula:
    case.show("the family is part of the other", family.within(among))
    Delta = family.Delta
    return case.by_rule("degrees", And(Delta <= among.Delta, Or(Delta == 0, Delta >= 1)))


# The rule of sums.


@contextmanager
def termwise(case: Case, family: Family, weight: OfSet, bound: Term, below: bool = False) -> Member:
    """A bound on each term, from above or `below`, times their number bounds the sum."""
    inner, S = family.member(case)
    yield inner, S
    term, total, all_of_them = weight(S), family.sum(weight), family.number * bound
    inner.deduce("each term is within its bound", term >= bound if below else term <= bound)
    case.by_rule("sums", total >= all_of_them if below else total <= all_of_them)


@contextmanager
def by_trace(case: Case, family: Family, weight: OfSet, on: Predicate, bound: Term) -> Group:
    """Group the members by what they have in `on`. There are 2^|on| groups."""
    trace = case.any_set("trace")
    inner, group = case.where(subset(trace, on)), family.where(lambda S: same(S & on, trace))
    yield inner, group, trace
    inner.deduce("each trace is within its bound", group.sum(weight) <= bound)
    case.by_rule("sums", family.sum(weight) <= power(2, size(on)) * bound)


@contextmanager
def by_size(case: Case, family: Family, weight: OfSet, part: OfSet, c: Term, r: Term) -> Group:
    """Group the members by the size j ≥ 1 of a `part`, and sum the series c·r^j."""
    case.show("no member has that part empty", family.all(lambda S: inhabited(part(S))))
    case.deduce("the series converges", And(c >= 0, r >= 0, r < 1))
    chosen, inner = case.any_edges("group"), case.where()
    j = Residuals(chosen, family.of).measure("common size")
    inner.given(j >= 1)
    yield inner, (group := family.of_size(chosen, part, j)), j
    inner.deduce("each size is within its bound", group.sum(weight) <= c * power(r, j))
    case.by_rule("sums", family.sum(weight) * (1 - r) <= c * r)


def exchange(case: Case, family: Family, centre: Predicate, s: Term) -> tuple[Family, OfSet]:
    """Count `family.pairs(centre, s)` by members, not by sets. Returns that sum's two parts."""
    case.deduce("s is a whole number", And(is_whole(s), s >= 0))
    around, ways = family.where(lambda S: subset(centre, S)), lambda S: choose(size(S - centre), s)
    case.by_rule("sums", family.pairs(centre, s) == around.sum(ways))
    return around, ways


# The rule of events.


def _always(case: Case, draw: Draw, says: str, goal: Formula) -> None:
    """A step for every outcome of the draw, and not only for those that the case supposes."""
    draw.require_settled("what is supposed", *case.supposed)
    case.show(says, goal)


def one_of(case: Case, draw: Draw, says: str, event: Formula, *causes: Formula) -> Formula:
    """An event that needs one of its causes is no likelier than they are together."""
    _always(case, draw, says, Implies(event, Or(*causes)))
    return case.by_rule("events", chance(event) <= z3.Sum([chance(cause) for cause in causes]))


def union_bound(case: Case, family: Family, each: OfSet) -> OfSet:
    """Pr[`each` holds of some member] is at most the sum of the chances, which are returned."""
    case.by_rule("events", chance(family.any(each)) <= family.sum(lambda S: chance(each(S))))
    return lambda S: chance(each(S))


def disjoint_events(case: Case, family: Family, each: OfSet, event: Formula) -> OfSet:
    """If `each` holds of one member at most, and then `event` does, their chances sum to less."""
    one = family.all(lambda S: Implies(each(S), family.all(lambda T: Implies(each(T), same(S, T)))))
    _always(case, family.draw, "the events are disjoint", one)
    _always(case, family.draw, "each of the events is enough", Implies(family.any(each), event))
    case.by_rule("events", family.sum(lambda S: chance(each(S))) <= chance(event))
    return lambda S: chance(each(S))


def expectation(case: Case, draw: Draw, value: Term, base: Term, X: Marks, gain: Term) -> Term:
    """A bound on E[value], if it is at most `base`, and 1 − `gain`·X more where X's event holds."""
    draw.require_settled("a coefficient, or what is supposed", base, gain, *case.supposed)
    most = base + If(X.event, 1 - gain * size(X.vertices & draw.outcome), 0)
    case.deduce("a draw pays for itself by its marks", value <= most)
    case.by_rule("events")
    return base + chance(X.event) - gain * X.mean


# The rules of marks and of variance.


def all_marked(case: Case, draw: Draw, vertices: Predicate) -> Formula:
    """Pr[all of `vertices` are marked] = rate^size."""
    _require_marking(case, draw, vertices)
    marked = chance(subset(vertices, draw.outcome))
    return case.by_rule("marks", marked == power(draw.rate, size(vertices)))


def too_large(case: Case, draw: Draw, sample: Residuals, d: Term, among: Residuals) -> Formula:
    """Pr[the `sample` has dimension above d] ≤ m·rate^(d+1), by the union bound over `among`."""
    draw.require_settled("what must be marked", among.measure("dimension"))
    _require_marking(case, draw)
    case.deduce("d is a whole number", is_whole(d))
    marked = draw.outcome & draw.vertices
    full = Predicate(lambda e: And(subset(sample.of(e), among.of(e)), subset(among.of(e), marked)))
    is_full = logic.edge_subset(sample.edges, among.edges & full)
    _always(case, draw, "each edge of a sample is fully marked", is_full)
    case.by_rule("events")
    bound = among.m * power(draw.rate, d + 1)
    return case.by_rule("marks", 1 - chance(sample.measure("dimension") <= d) <= bound)


def covariance(case: Case, draw: Draw, X: Marks) -> Formula:
    """That of the binomial number of marks and an event is at most their deviations' product."""
    _require_marking(case, draw, X.vertices)
    mean, g = size(X.vertices) * draw.rate, chance(X.event)
    together = X.mean - g * mean
    return case.by_rule("variance", together * together <= mean * (1 - draw.rate) * g * (1 - g))


def _require_marking(case: Case, draw: Draw, *sets: Predicate) -> None:
    require(draw.rate is not None, "the draw is a marking")
    draw.require_settled("the set to be marked", *map(as_term, sets))
    valid = And(draw.rate >= 0, draw.rate <= 1)
    case.given(draw.before.deduce("the rate of marks is a probability", valid))
    for vertices in sets:
        case.show("only vertices are marked", subset(vertices, draw.vertices))


# The rule of order.


@contextmanager
def order(
    case: Case,
    draw: Draw,
    value: Term,
    pool: Predicate,
    stops: OfSet,
    so_far: OfSet,
    phi: Callable[[Term], Term],
    sigma: Callable[[Term, Term], Term],
) -> Iterator[tuple[Term, Case, Predicate, Case]]:
    """A bound on E[value], by reading `pool` until one of `stops(drawn)` comes up.

    `so_far(drawn)` holds all along. The block gets the bound, a case in which any set is `drawn`,
    and one for the average over the next vertex, which knows nothing of the outcome.
    """
    require(draw.rate is None, "the draw is an order")
    precedes, drawn = draw.outcome, case.any_set("drawn")
    left = pool - drawn
    stop = left & stops(drawn)
    m, b = size(left), size(stop)
    bounds = now, stopped, going_on = phi(m), sigma(m, b), phi(m - 1)
    draw.require_settled("what stops the reading, or is expected", b, *bounds)
    at_first = And(subset(pool, draw.vertices), so_far(logic.NOTHING))
    _always(case, draw, "the reading starts well", at_first)
    came_first = every(lambda u, v: Implies(And(drawn(u), left(v)), precedes(u, v)))
    reading = case.where(subset(drawn, pool), came_first, so_far(drawn))
    average = draw.before.where()
    next_one = left & Predicate(lambda v: every(lambda w: Or(~left(w), v == w, precedes(v, w))))
    goes_on = Implies(Not(inhabited(next_one & stop)), so_far(drawn | next_one))
    unneeded = "last-exists", "total", "transitive", "independent"
    reading.show("the reading goes on past a vertex that does not stop it", goes_on, *unneeded)
    average.show("nothing stops the first vertex", Implies(inhabited(stop), inhabited(drawn)))
    known = len(average.facts)
    average.fits("the stops are among those left", left, stop, left - stop, fill=True)
    yield phi(larger(size(pool) - 1, 0)), reading, drawn, average
    reading.deduce("the bound holds when all are drawn", Implies(m == 0, value <= now))
    reading.deduce("the bound holds at a stop", Implies(b > 0, value <= stopped))
    fair = Implies(m > 0, b * stopped + (m - b) * going_on <= m * now)
    steps = (fact.term for fact in average.facts[known:])
    average.deduce("one more vertex keeps the bound on average", fair, *steps, whatever=bounds)
    case.by_rule("order")


# The rules of drift and of the variant, which lead from one turn to the whole loop.


def drift(
    turns: Iterable[Turn],
    potential: Measure,
    claim: Callable[[Turn], Term],
    average: Callable[[Turn, Draw, Term], Term],
    handed_over: Callable[[Turn], Term] | None = None,
) -> None:
    """The expected rounds are at most the `claim`, if `potential` bounds those still to come.

    `average(turn, draw, value)` bounds E[value] by a rule about the draw, and `handed_over(turn)`
    bounds the rounds of the loops that a turn calls.
    """
    averages: dict[tuple[Key, ...], Key] = {}
    for turn in turns:
        case, draws = turn.case, turn.log.draws
        case.by_rule("drift")
        require(handed_over or not turn.calls, "the loop calls no other")
        value = z3.RealVal(turn.tally.rounds) + (handed_over(turn) if handed_over else 0)
        if turn.entry is None or turn.head is None:
            case.deduce("a run without the loop meets the bound", value <= claim(turn))
            continue
        first, now = potential(turn, turn.entry), potential(turn, turn.head)
        case.deduce("the potential starts within the bound", first <= claim(turn))
        case.deduce("the potential is not negative", now >= 0)
        if not draws:
            require(turn.tail is None, "each turn makes a fresh draw")
            case.deduce("the potential pays for the end of the run", value <= now)
            continue
        require(len(draws) == 1, "a turn makes one draw")
        known = draws[0].before.facts
        mean = average(turn, draws[0], value + potential(turn, turn.tail) if turn.tail else value)
        # The ways that part only after the draw are outcomes of one experiment.
        require(averages.setdefault(known, Key(mean)) == Key(mean), "a draw has one average")
        draws[0].before.deduce("a turn lowers the potential on average", mean <= now)


@contextmanager
def variant(
    turn: Turn, value: Measure, most: Term, in_range: Measure, lone_mark: bool = False
) -> Iterator[bool]:
    """From any state some words end the loop or lower `value`, while its numbers stay `in_range`.

    The lucky words mark all that is uncoloured; or with `lone_mark` one vertex, if the threshold
    allows that. The block is told whether any run goes this way.
    """
    case, head, tail = turn.case, turn.head, turn.tail
    case.by_rule("variant")
    if turn.entry and head:
        case.deduce("the loop starts with its numbers in range", in_range(turn, turn.entry))
        case.given(in_range(turn, head))
    yield (is_taken := case.allows())
    if not (is_taken and head):
        return
    markings, lucky = [draw for draw in turn.log.draws if draw.rate is not None], z3.BoolVal(True)
    require(len(markings) <= 1, "a turn draws one marking at most")
    for draw in markings:  # Word 0 marks, and the last word does not if any can miss.
        draw.require_settled("what is uncoloured", case.size(head.left))
        case.deduce("a vertex can be marked", draw.rate > 0)
        lucky = subset(head.left, draw.outcome)
        if lone_mark:
            case.deduce("a vertex is left to mark", inhabited(head.left))
            can_miss = draw.rate * WORD_RANGE <= WORD_RANGE - 1
            lucky = If(can_miss, logic.is_single(head.left & draw.outcome), lucky)
    if tail:
        before, after = value(turn, head), value(turn, tail)
        case.deduce("a turn keeps the numbers in range", in_range(turn, tail))
        case.deduce("the variant is bounded", And(after >= 0, before <= most))
        case.deduce("some draw makes progress", Implies(lucky, after <= before - 1))
