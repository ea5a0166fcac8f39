"""The logic's sets with what a loop needs as well: numbers, and random words."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import z3
from z3 import And, Implies, Or

from hypermis.algorithms.choices import WORD_RANGE
from hypermis_verify.proofs.formulas import EDGE, VERTEX, Element, Formula, Predicate, same, some
from hypermis_verify.proofs.logic import LogicSets, Relation
from hypermis_verify.proofs.models import counterexample
from hypermis_verify.proofs.query import Query
from hypermis_verify.times.argument import Case, as_term, require, size, symbols_in
from hypermis_verify.times.arithmetic import Term, power, unknown
from hypermis_verify.times.unknowns import Number, term_of
from hypermis_verify.times.ways import Way


@dataclass(frozen=True)
class Draw:
    """A fresh marking, with the `rate` that its threshold gives for `p`; or a fresh order.

    `before` is what was known just then, with the `settled` sets and so many `decisions`.
    """

    outcome: Any
    vertices: Predicate
    before: Case
    settled: frozenset[str]
    decisions: int = 0
    p: Term = None
    rate: Term = None

    def require_settled(self, what: str, *terms: Term) -> None:
        require(symbols_in(*terms) <= self.settled, f"{what} does not depend on the draw")


@dataclass(frozen=True)
class Dimension:
    """`size` is the dimension of the residuals of `edges`."""

    size: Term
    h: LogicSets
    edges: Predicate
    blue: Predicate

    def residual(self, e: Element) -> Predicate:
        return self.h.members(e) - self.blue


@dataclass
class Observations(Way):
    """What the code drew and measured on its way. `landmark` is the uncoloured vertices."""

    landmark: Predicate | None = field(default=None, init=False)
    draws: list[Draw] = field(default_factory=list, init=False)
    dimensions: list[Dimension] = field(default_factory=list, init=False)


@dataclass
class _Words:
    """They can be used once, and a loop cannot hold them from turn to turn."""

    h: Any
    p: Any
    unused: bool = True


class Draws:
    """The source of choices."""

    def marking(self, positions: Any, p: Any) -> _Words:
        return _Words(positions, term_of(p))

    def order(self, positions: Any) -> _Words:
        return _Words(positions, None)


class CountingSets:
    """The set operations are those of `logic`."""

    def __init__(self, logic: LogicSets, way: Observations) -> None:
        self.logic, self._way = logic, way
        self.positions = self

    def __getattr__(self, name: str) -> Any:
        return getattr(self.logic, name)

    @property
    def n(self) -> Number:
        return self.count(self.logic.vertices)

    @property
    def m(self) -> Number:
        return self._way.number(number_of_edges(self.logic.edges))

    def induced(self, vertices: Predicate, edges: Predicate) -> "CountingSets":
        return CountingSets(self.logic.induced(vertices, edges), self._way)

    def count(self, vertices: Predicate) -> Number:
        """A set that equals the landmark, or the rest, is known to be as large however written."""
        case, whole, landmark = self._way.case, self.logic.vertices, self._way.landmark
        if landmark is not None and not any(size(vertices).eq(size(s)) for s in (landmark, whole)):
            case.size(landmark)
            for total, *parts in (landmark, vertices), (whole, landmark, vertices):
                equal = same(vertices, landmark if total is landmark else whole - landmark)
                if counterexample(Query(case.theory, equal)) is None:
                    case.fits(
                        "what is counted is uncoloured, or coloured", total, *parts, fill=True
                    )
        return self._way.number(case.size(vertices))

    def dimension(self, edges: Predicate, blue: Predicate) -> Number:
        d = unknown("dimension", self._residuals(edges, blue))
        self._way.case.by_rule(
            "sizes", Or(d == 0, d == 1, d >= 2), (d >= 2) == has_pair(self.logic, edges, blue)
        )
        self._way.dimensions.append(Dimension(d, self.logic, edges, blue))
        return self._way.number(d)

    def largest_degrees(self, edges: Predicate, blue: Predicate) -> "_Degrees":
        """The entry that attains Δ, between two that stand for any others."""
        residuals = self._residuals(edges, blue)
        Delta, entries = unknown("Δ", residuals), []
        facts = [Implies(has_pair(self.logic, edges, blue), Delta >= 1)]
        for place in "earlier", "largest", "later":
            j, count = unknown(f"{place} j", residuals), unknown(f"{place} count", residuals)
            degree = power(count, 1 / j)
            facts.append(degree == Delta if place == "largest" else degree <= Delta)
            entries.append((self._way.number(j), self._way.number(count)))
        self._way.case.by_rule("degrees", *facts)
        return _Degrees(tuple(entries))

    def below(self, words: _Words, threshold: Any) -> Predicate:
        require(words.p is not None, "a marking is made from words, not from the keys of an order")
        make = partial(self.logic.theory.vertex_set, "marked")
        rate = term_of(threshold) / WORD_RANGE
        marked: Predicate = self._draw(words, make, rate)
        return marked

    def ordered_by(self, keys: _Words) -> Relation:
        require(keys.p is None, "an order is made from keys, not from the words of a marking")
        order: Relation = self._draw(keys, self.logic.theory.order, None)
        return order

    def _draw(self, words: _Words, make: Any, rate: Term) -> Any:
        require(words.unused and words.h is self, "each vertex has a fresh word of its own")
        words.unused = False
        case = self._way.case
        before, settled = replace(case), frozenset(case.theory.symbols)
        decisions = len(self._way.decisions)
        draw = Draw(make(), self.logic.vertices, before, settled, decisions, words.p, rate)
        self._way.draws.append(draw)
        return draw.outcome

    def _residuals(self, edges: Predicate, blue: Predicate) -> Term:
        return as_hypergraph(edges, lambda e: self.logic.members(e) - blue)


@dataclass(frozen=True)
class _Degrees:
    entries: tuple[tuple[Number, Number], ...]

    def items(self) -> Any:
        return iter(self.entries)


def as_hypergraph(edges: Predicate, members: Callable[[Element], Predicate]) -> Term:
    v, e = z3.Const("element", VERTEX), z3.Const("edge", EDGE)
    return z3.Lambda([v, e], And(edges(e), members(e)(v)))


def number_of_edges(edges: Predicate) -> Term:
    return unknown("size", as_term(edges, EDGE))


def has_pair(h: LogicSets, edges: Predicate, blue: Predicate) -> Formula:
    """Some residual has two vertices."""
    return some(
        lambda e, u, v: And(edges(e), u != v, (h.members(e) - blue)(u), (h.members(e) - blue)(v))
    )
