"""The rules about sums over a family of edges, for a family of any size.

A rule with a premise about each member is used in a `with` block. The block gets a narrower case
that holds any one member, and adds the steps that lead to the premise. At its end the premise
becomes a step, and the conclusion a fact of the wider case.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import z3
from z3 import And, Implies

from hypermis_verify.proofs.formulas import (
    EDGE,
    VERTEX,
    Element,
    Formula,
    Predicate,
    edge_subset,
    every,
    inhabited,
    same,
    some,
    subset,
)
from hypermis_verify.times.argument import Case, as_term, size
from hypermis_verify.times.arithmetic import Term, chance, power, unknown
from hypermis_verify.times.counting import Draw, as_hypergraph

About = Callable[[Predicate], Formula]
Part = Callable[[Predicate], Predicate]

_BOUND_VARIABLE = Predicate(z3.Function("any_member_summed_over", VERTEX, z3.BoolSort()))


@dataclass(frozen=True)
class Family:
    """The distinct residuals of `edges`, which are settled before `draw`.

    Each is assumed to have the `sizes`: for each pair there, that part of it is that large.
    """

    draw: Draw
    residual: Callable[[Element], Predicate]
    edges: Predicate
    sizes: tuple[tuple[Part, Term], ...] = ()

    def __post_init__(self) -> None:
        e = z3.Const("edge", EDGE)
        self.draw.require_settled("a family", self.edges(e), as_term(self.residual(e)))

    @property
    def number(self) -> Term:
        return unknown("number", as_term(self.edges, EDGE))

    @property
    def Delta(self) -> Term:
        return unknown("Δ", as_hypergraph(self.edges, self.residual))

    def sum(self, weight: Callable[[Predicate], Term]) -> Term:
        return unknown(
            "sum", as_term(self.edges, EDGE), z3.K(z3.IntSort(), weight(_BOUND_VARIABLE))
        )

    def all(self, holds: About) -> Formula:
        return every(lambda e: Implies(self.edges(e), holds(self.residual(e))))

    def any(self, holds: About) -> Formula:
        return some(lambda e: And(self.edges(e), holds(self.residual(e))))

    def where(self, holds: About) -> "Family":
        return replace(self, edges=self.edges & Predicate(lambda e: holds(self.residual(e))))

    def member(self, case: Case) -> tuple[Case, Predicate]:
        one = case.any_set("member")
        narrower = case.where(self.any(lambda other: same(other, one)))
        narrower.given(*(size(part(one)) == value for part, value in self.sizes))
        return narrower, one


Weight = Callable[[Predicate], Term]


def union_bound(case: Case, family: Family, each: About) -> Weight:
    """Pr[`each` holds of some member] is at most the sum of the chances, which are returned."""

    def weight(member: Predicate) -> Term:
        return chance(each(member))

    case.by_rule("events", chance(family.any(each)) <= family.sum(weight))
    return weight


def disjoint_events(case: Case, family: Family, each: About, event: Formula) -> Weight:
    """If `each` holds of one member at most, and then `event` does, their chances sum to less."""

    def weight(member: Predicate) -> Term:
        return chance(each(member))

    alone = family.all(
        lambda a: Implies(each(a), family.all(lambda b: Implies(each(b), same(a, b))))
    )
    case.show("the events are disjoint", alone)
    case.show("each of the events is enough", Implies(family.any(each), event))
    case.by_rule("events", family.sum(weight) <= chance(event))
    return weight


@contextmanager
def termwise(
    case: Case, family: Family, weight: Weight, bound: Term, *, below: bool = False
) -> Iterator[tuple[Case, Predicate]]:
    """A bound on each term, from above or `below`, times their number bounds the sum."""
    inner, member = family.member(case)
    yield inner, member
    term, total, all_of_them = weight(member), family.sum(weight), family.number * bound
    inner.deduce("each term is within its bound", term >= bound if below else term <= bound)
    case.by_rule("sums", total >= all_of_them if below else total <= all_of_them)


@contextmanager
def by_trace(
    case: Case, family: Family, weight: Weight, on: Predicate, bound: Term
) -> Iterator[tuple[Case, Family, Predicate]]:
    """Group the members by what they have in `on`. There are 2^|on| groups."""
    trace = case.any_set("trace")
    inner, group = case.where(subset(trace, on)), family.where(lambda S: same(S & on, trace))
    yield inner, group, trace
    inner.deduce("each trace is within its bound", group.sum(weight) <= bound)
    case.by_rule("sums", family.sum(weight) <= power(2, size(on)) * bound)


@contextmanager
def by_size(
    case: Case, family: Family, weight: Weight, part: Part, unit: Term, ratio: Term
) -> Iterator[tuple[Case, Family, Term]]:
    """Group the members by the size j ≥ 1 of a `part`, and sum the series unit·ratio^j."""
    case.show("no member has that part empty", family.all(lambda S: inhabited(part(S))))
    case.deduce("the series converges", And(unit >= 0, ratio >= 0, ratio < 1))
    chosen = case.any_edges("group")
    j = unknown("common size", as_term(chosen, EDGE))
    inner = case.where()
    inner.given(j >= 1)
    group = replace(family, edges=family.edges & chosen, sizes=(*family.sizes, (part, j)))
    yield inner, group, j
    inner.deduce("each size is within its bound", group.sum(weight) <= unit * power(ratio, j))
    case.by_rule("sums", family.sum(weight) * (1 - ratio) <= unit * ratio)


@contextmanager
def degree(
    case: Case, family: Family, centre: Predicate, j: Term, among: Family
) -> Iterator[tuple[Case, Predicate]]:
    """|N_j(centre)| ≤ Δ^j, with the Δ of any family that the members are `among`."""
    around = family.all(lambda S: And(subset(centre, S), inhabited(centre)))
    case.show(
        "the family lies around a centre", And(edge_subset(family.edges, among.edges), around)
    )
    inner, member = family.member(case)
    yield inner, member
    inner.deduce("each member has j more vertices", And(j >= 1, size(member - centre) == j))
    case.by_rule("degrees", family.number <= power(among.Delta, j))
