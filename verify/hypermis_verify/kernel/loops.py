"""The rules that lead from one turn of a loop to its whole run.

A script gives terms, and a function that returns a fact for each `Premise` that the rule puts to
it. The rule checks both, so it trusts neither.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import z3
from z3 import And, Implies, Not, Or

from hypermis_verify.kernel import orders, sums
from hypermis_verify.kernel.formulas import as_set, every
from hypermis_verify.kernel.primitive import Fact, conclude
from hypermis_verify.kernel.runs import (
    COUNTS,
    Event,
    Known,
    Loop,
    Way,
    ends,
    identity,
    mean_at_most,
)
from hypermis_verify.kernel.terms import (
    Formula,
    Key,
    Symbol,
    Term,
    forall,
    require,
    substitution,
    variable,
    variables,
)

_TRUE = z3.BoolVal(True)


@dataclass(frozen=True, eq=False)
class Premise:
    """A fact must conclude `goal`. It may suppose what is `known`, and what no way changes."""

    kind: str
    known: Known
    goal: Formula
    way: Way
    event: Event | None = None


Prover = Callable[[Premise], Fact]
OfEvent = Callable[[Way, Event], Term]


def drift(
    loop: Loop,
    cost: Term,
    bound: Term,
    potential: Term,
    after: OfEvent,
    prove: Prover,
    invariant: Formula = _TRUE,
) -> Fact:
    """⊢ The mean of `cost` is at most `bound`, since `potential` does not rise on average.

    `cost` is a term of the counts, and `potential` and `invariant` of the variables at the head.
    `after(way, event)` is a term of the event's outcome that bounds all that may follow it.
    """
    _require_within(loop, (), "the bound", bound)
    _require_within(loop, COUNTS, "the cost", cost)
    chosen = _once_for_each_event(loop, after)

    def cost_at(counts: Iterable[Term]) -> Term:
        return substitution(zip(COUNTS, counts, strict=True))(cost)

    def premises(way: Way) -> Iterator[Premise]:
        yield Premise("cost", _counted(COUNTS), cost >= 0, way)
        kept, most = _kept(way, invariant), bound
        if head := way.head:
            _require_within(loop, head.variables, "the potential", potential)
            first = _at(way, head.entry, potential)
            yield Premise("start", head.known_on_entry, first <= bound, way)
            yield Premise("head", head.known + kept, cost <= potential, way)
            most = potential
        for event in way.events:
            value = chosen(way, event)
            yield Premise(event.kind, event.known + kept, _averages(event, value, most), way, event)
            if event.counts:
                known = event.known + kept + _counted(event.outcome)
                yield Premise("in a call", known, cost_at(event.counts) <= value, way, event)
            most = value
        last = _at(way, way.tail, potential) if way.tail else cost_at(way.counts)
        yield Premise("tail" if way.tail else "exit", way.known + kept, last <= most, way)

    statement = mean_at_most(loop.run, cost, bound)
    return _from_premises("drift", statement, loop, invariant, premises, prove)


def _counted(counts: Iterable[Term]) -> Known:
    return tuple(("counts", count >= 0) for count in counts)


def _averages(event: Event, value: Term, most: Term) -> Formula:
    """The mean of `value` over the outcomes of `event` is at most `most`."""
    if variables(value).keys().isdisjoint(map(variable, event.outcome)):
        return value <= most
    if event.kind == "call":
        return mean_at_most(event.run, value, most, event.outcome)
    if event.kind == "order":
        return orders.mean(event.outcome[0], value) <= most
    mean = sums.mean(event.rate, event.outcome[0], value)
    return And(event.rate >= 0, event.rate <= 1, mean <= most)


def weaken(run: Term, cost: Term, bound: Term, smaller: Term, larger: Term) -> Fact:
    """⊢ A bound on a mean holds for a `smaller` cost, and so does any `larger` bound."""
    are_counts = And(*(formula for _, formula in _counted(COUNTS)))
    is_smaller = forall(COUNTS, Implies(are_counts, And(smaller >= 0, smaller <= cost)))
    premises = And(mean_at_most(run, cost, bound), is_smaller, bound <= larger)
    return conclude("drift: weaken", Implies(premises, mean_at_most(run, smaller, larger)))


def variant(
    loop: Loop, value: Term, most: Term, lucky: OfEvent, prove: Prover, invariant: Formula = _TRUE
) -> Fact:
    """⊢ The run ends with probability 1, since a lucky turn lowers `value`, which is bounded.

    `lucky(way, event)` is a formula that some outcome of a marking meets. That outcome needs n
    words, so its chance is at least 2^(−53n). Orders and the answers of calls may be any.
    """
    require(not loop.ideal, "marks are made from words")
    _require_within(loop, (), "the variant's bound", most)
    chosen = _once_for_each_event(loop, lucky)

    def premises(way: Way) -> Iterator[Premise]:
        kept, luck = _kept(way, invariant), []
        for event in way.events:
            if event.kind == "call":
                yield Premise("call", event.known + kept, ends(event.run), way, event)
            elif event.kind == "marking":
                luck.append(("lucky", chosen(way, event)))
                goal = Not(forall(event.outcome, Not(And(_is_possible(event), luck[-1][1]))))
                yield Premise("marking", event.known + kept, goal, way, event)
        if way.head and way.tail:
            _require_within(loop, way.head.variables, "the variant", value)
            yield Premise("head", way.head.known + kept, value <= most, way)
            after = _at(way, way.tail, value)
            known = (*way.known, *kept, *luck)
            yield Premise("tail", known, And(after >= 0, after <= value - 1), way)

    return _from_premises("variant", ends(loop.run), loop, invariant, premises, prove)


def _is_possible(marking: Event) -> Formula:
    """Its outcome has a positive chance."""
    marked = as_set(*marking.outcome)
    return And(marking.rate > 0, Or(marking.rate < 1, every(lambda v: marked(v))))


def _from_premises(
    rule: str,
    statement: Formula,
    loop: Loop,
    invariant: Formula,
    premises: Callable[[Way], Iterable[Premise]],
    prove: Prover,
) -> Fact:
    facts: dict[object, Fact] = {}
    hypotheses: set[Key] = set()
    for way in loop.ways:
        for premise in (*_is_invariant(loop, way, invariant), *premises(way)):
            if (key := identity((premise.known, premise.goal))) not in facts:
                facts[key] = fact = prove(premise)
                require(fact.conclusion.eq(premise.goal), f"the fact is the premise {premise.kind}")
                hypotheses |= fact.hypotheses - {Key(formula) for _, formula in premise.known}
    _require_within(loop, (), "what is supposed", *(each.term for each in hypotheses))
    return conclude(rule, statement, *facts.values(), hypotheses=hypotheses)


def _is_invariant(loop: Loop, way: Way, invariant: Formula) -> Iterator[Premise]:
    if (head := way.head) and not invariant.eq(_TRUE):
        _require_within(loop, head.variables, "the invariant", invariant)
        yield Premise("invariant starts", head.known_on_entry, _at(way, head.entry, invariant), way)
        if way.tail:
            known = way.known + _kept(way, invariant)
            yield Premise("invariant is kept", known, _at(way, way.tail, invariant), way)


def _kept(way: Way, invariant: Formula) -> Known:
    return (("invariant", invariant),) if way.head else ()


def _at(way: Way, values: tuple[Term, ...], term: Term) -> Term:
    """`term`, with `values` for the variables at the head."""
    assert way.head is not None
    return substitution(zip(way.head.variables, values, strict=True))(term)


def _once_for_each_event(loop: Loop, choose: OfEvent) -> OfEvent:
    """Ways that part only after an event share its term, which cannot know where they go."""
    terms: dict[object, Term] = {}

    def chosen(way: Way, event: Event) -> Term:
        if (key := identity(event)) not in terms:
            terms[key] = choose(way, event)
            _require_within(loop, (*event.settled, *event.outcome), "an event's term", terms[key])
        return terms[key]

    return chosen


def _require_within(loop: Loop, allowed: Iterable[Symbol], what: str, *terms: Term) -> None:
    stray = (loop.made - set(map(variable, allowed))).intersection(variables(*terms))
    names = ", ".join(sorted(each.term.name() for each in stray))
    require(not stray, f"{what} does not depend on {names}")
