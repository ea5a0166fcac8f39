"""The logic's sets with what a loop needs as well: numbers, and random words."""

from dataclasses import dataclass, field
from functools import partial
from typing import Any

import z3

from hypermis.algorithms.choices import WORD_RANGE, Choices
from hypermis.sets.interface import ConcreteSets
from hypermis_verify.kernel import degrees, orders
from hypermis_verify.kernel.formulas import Predicate, as_set, as_term
from hypermis_verify.kernel.numbers import ceil, power
from hypermis_verify.kernel.runs import Event
from hypermis_verify.kernel.sums import size
from hypermis_verify.kernel.terms import EDGE, REAL, VERTEX_SET, Term, operator_of
from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.records import UNKNOWN
from hypermis_verify.symbolic.sets import LogicSets
from hypermis_verify.symbolic.turns.events import WayTheory
from hypermis_verify.symbolic.turns.reals import Extremes, Number, StandIn, term_of


@dataclass(eq=False)
class _Words:
    h: Any
    p: Term  # None for the keys of an order


@dataclass
class AnyChoices(StandIn):
    """Independent, uniform words. If `exact`, they mark with chance p itself, not rounded up."""

    real = Choices
    exact: bool
    unused: list[_Words] = field(default_factory=list)

    def marking(self, positions: Any, p: Any) -> _Words:
        self.unused.append(_Words(positions, term_of(p)))
        return self.unused[-1]

    def order(self, positions: Any) -> _Words:
        self.unused.append(_Words(positions, None))
        return self.unused[-1]


class AnySets(StandIn):
    """The set operations are those of `logic`. A hypergraph stands for its own `positions`."""

    real = ConcreteSets

    def __init__(
        self, logic: LogicSets, theory: WayTheory, choices: AnyChoices, *, is_input: bool = False
    ) -> None:
        self.logic, self._theory, self._choices = logic, theory, choices
        self.positions = self if is_input else UNKNOWN

    def __getattr__(self, name: str) -> Any:
        return getattr(self.logic, name)

    @property
    def n(self) -> Number:
        return self.count(self.logic.vertices)

    @property
    def m(self) -> Number:
        return Number(size(as_term(self.logic.edges, EDGE)))

    def induced(self, vertices: Predicate, edges: Predicate) -> "AnySets":
        return AnySets(self.logic.induced(vertices, edges), self._theory, self._choices)

    def residuals(self, edges: Predicate, blue: Predicate) -> Term:
        """The family of sets of which Δ and the dimension are taken."""
        return degrees.family(edges, lambda e: self.logic.members(e) - blue)

    def count(self, vertices: Predicate) -> Number:
        return Number(size(vertices))

    def dimension(self, edges: Predicate, blue: Predicate) -> Number:
        return Number(degrees.dimension(self.residuals(edges, blue)))

    def largest_degrees(self, edges: Predicate, blue: Predicate) -> "_Degrees":
        return _Degrees(self._theory, self.residuals(edges, blue))

    def below(self, words: _Words, threshold: Any) -> Predicate:
        if words.p is None:
            raise UnseenError("a marking is made from words, not from the keys of an order")
        limit = term_of(threshold)
        marking_words = limit if operator_of(limit) in ("ceil", "floor") else ceil(limit)
        wanted = ceil(words.p * WORD_RANGE)  # For a plain p, its argument is a numeral.
        if self._choices.exact and not (limit.eq(wanted) or marking_words.eq(wanted)):
            raise UnseenError("the threshold must be p·2^53, rounded up")
        rate = words.p if self._choices.exact else marking_words / WORD_RANGE
        marks = self._draw(words, "marked", VERTEX_SET)
        self._theory.happen(Event("marking", (marks,), rate=rate))
        return as_set(marks) & self.logic.vertices

    def ordered_by(self, keys: Any) -> Any:
        if keys is self:
            return self._theory.order()
        if keys.p is not None:
            raise UnseenError("an order is made from keys, not from the words of a marking")
        order = self._draw(keys, "order", orders.ORDER)
        self._theory.happen(Event("order", (order,)))
        return self._theory.order(partial(orders.precedes, order))

    def _draw(self, words: _Words, name: str, sort: Any) -> Term:
        if words not in self._choices.unused or words.h is not self:
            raise UnseenError("each vertex must have a fresh word of its own")
        self._choices.unused.remove(words)
        return self._theory.constant(name, sort)


@dataclass(frozen=True)
class _Degrees(StandIn):
    real = dict
    theory: WayTheory
    family: Term

    def items(self) -> Extremes:
        Delta = degrees.Delta(self.family)
        names = "best j", "best count", "any j", "any count"
        j, count, i, other = (self.theory.constant(name, REAL) for name in names)
        self.theory.condition("Δ is attained", power(count, 1 / j) == Delta)
        self.theory.condition("Δ is the largest", power(other, 1 / i) <= Delta)
        entries = (Number(j), Number(count)), (Number(i), Number(other))
        in_range = z3.And(j >= 1, count >= 1, i >= 1, other >= 1)
        return Extremes(entries, degrees.dimension(self.family) >= 2, in_range)
