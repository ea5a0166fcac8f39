"""What the rules speak of: a draw, a number of marks, and a family of any size."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import z3
from z3 import And, Implies

from hypermis_verify.kernel import formulas as logic
from hypermis_verify.kernel.argument import Case, as_term, require, size, symbols_in
from hypermis_verify.kernel.arithmetic import Term, unknown
from hypermis_verify.kernel.formulas import EDGE, VERTEX, Element, Formula, Predicate

OfSet = Callable[[Predicate], Any]

_BOUND_VARIABLE = Predicate(z3.Function("any_member_summed_over", VERTEX, z3.BoolSort()))


@dataclass(frozen=True)
class Draw:
    """A fresh order of `vertices`, or a fresh marking at the `rate` that the code gives for `p`.

    `before` is what was known just then, and `settled` the sets that had been made.
    """

    outcome: Any
    vertices: Predicate
    before: Case
    settled: frozenset[str]
    p: Term = None
    rate: Term = None

    def require_settled(self, what: str, *terms: Term) -> None:
        require(symbols_in(*terms) <= self.settled, f"{what} does not depend on the draw")


@dataclass(frozen=True)
class Marks:
    """The number of marks in `vertices` if `event` happens, and otherwise 0."""

    vertices: Predicate
    event: Formula

    @property
    def mean(self) -> Term:
        return unknown("expected marks", as_term(self.vertices), self.event)


@dataclass(frozen=True)
class Residuals:
    """The sets `of(e)`, for each e in `edges`."""

    edges: Predicate
    of: Callable[[Element], Predicate]

    def measure(self, name: str) -> Term:
        v, e = z3.Const("element", VERTEX), z3.Const("edge", EDGE)
        return unknown(name, z3.Lambda([v, e], And(self.edges(e), self.of(e)(v))))

    @property
    def m(self) -> Term:
        return unknown("size", as_term(self.edges, EDGE))

    @property
    def has_pair(self) -> Formula:
        return logic.some(lambda e, u, v: And(self.edges(e), u != v, self.of(e)(u), self.of(e)(v)))


@dataclass(frozen=True)
class Family(Residuals):
    """Distinct residuals that are settled before `draw`. Some parts have the given `sizes`."""

    draw: Draw
    sizes: tuple[tuple[OfSet, Term], ...] = ()

    def __post_init__(self) -> None:
        self.draw.require_settled("a family", self.Delta)

    @property
    def number(self) -> Term:
        return unknown("number", as_term(self.edges, EDGE))

    @property
    def Delta(self) -> Term:
        return self.measure("Δ")

    def sum(self, weight: OfSet) -> Term:
        terms = z3.K(z3.IntSort(), weight(_BOUND_VARIABLE))
        return unknown("sum", as_term(self.edges, EDGE), terms)

    def pairs(self, centre: Predicate, s: Term) -> Term:
        """The sum, over each Z that is `centre` and s more vertices, of the members that hold Z."""
        return unknown("pairs", as_term(self.edges, EDGE), as_term(centre), s)

    def all(self, holds: OfSet) -> Formula:
        return logic.every(lambda e: Implies(self.edges(e), holds(self.of(e))))

    def any(self, holds: OfSet) -> Formula:
        return logic.some(lambda e: And(self.edges(e), holds(self.of(e))))

    def within(self, other: "Family") -> Formula:
        return logic.edge_subset(self.edges, other.edges)

    def where(self, holds: OfSet) -> "Family":
        return replace(self, edges=self.edges & Predicate(lambda e: holds(self.of(e))))

    def of_size(self, chosen: Predicate, part: OfSet, j: Term) -> "Family":
        """Those `chosen`, which stands for any set of members whose `part` has j vertices."""
        return replace(self, edges=self.edges & chosen, sizes=(*self.sizes, (part, j)))

    def member(self, case: Case) -> tuple[Case, Predicate]:
        one = case.any_set("member")
        narrower = case.where(self.any(lambda other: logic.same(other, one)))
        narrower.given(*(size(part(one)) == j for part, j in self.sizes))
        return narrower, one
