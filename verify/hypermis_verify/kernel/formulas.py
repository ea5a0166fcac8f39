"""First-order formulas over the two uninterpreted sorts, and sets as predicates."""

from collections.abc import Callable
from inspect import signature
from typing import Any, TypeAlias, final

import z3

from hypermis_verify.kernel.terms import EDGE as EDGE
from hypermis_verify.kernel.terms import VERTEX as VERTEX
from hypermis_verify.kernel.terms import Formula as Formula
from hypermis_verify.kernel.terms import Term, apply, exists, forall, function, is_function

Element: TypeAlias = Any

_SORT_OF_VARIABLE = {"u": VERTEX, "v": VERTEX, "w": VERTEX, "e": EDGE, "f": EDGE}


def every(body: Callable[..., Formula]) -> Formula:
    """∀ over the parameters of `body`. Those named u, v, w are vertices; e, f are edges."""
    return _quantify(forall, body)


def some(body: Callable[..., Formula]) -> Formula:
    """∃ over the parameters of `body`, named as for `every`."""
    return _quantify(exists, body)


def _quantify(quantifier: Callable[..., Formula], body: Callable[..., Formula]) -> Formula:
    bound = [z3.FreshConst(_SORT_OF_VARIABLE[name]) for name in signature(body).parameters]
    return quantifier(bound, body(*bound))


@final
class Predicate:
    """A set of vertices or of edges: `s(x)` is the formula "x is in s"."""

    def __init__(self, holds: Callable[[Element], Formula]) -> None:
        self._holds = holds

    def __call__(self, element: Element) -> Formula:
        return self._holds(element)

    def __or__(self, other: "Predicate") -> "Predicate":
        return Predicate(lambda x: z3.Or(self(x), other(x)))

    def __and__(self, other: "Predicate") -> "Predicate":
        return Predicate(lambda x: z3.And(self(x), other(x)))

    def __sub__(self, other: "Predicate") -> "Predicate":
        return Predicate(lambda x: z3.And(self(x), z3.Not(other(x))))

    def __bool__(self) -> bool:
        # Python would otherwise pick one branch, and the proof would be of that branch alone.
        raise TypeError("a round cannot branch on a set, because a symbolic one has no value")

    def __eq__(self, other: object) -> bool:
        raise TypeError("a round cannot compare sets, because symbolic ones have no value")


NOTHING = Predicate(lambda _: z3.BoolVal(False))


def as_term(members: Predicate, sort: z3.SortRef = VERTEX) -> Term:
    """The set as one term, which an operator can take."""
    element = z3.FreshConst(sort)
    return function([element], members(element))


def as_set(term: Term) -> Predicate:
    return Predicate(lambda x: apply(term, x) if is_function(term) else term[x])


def subset(small: Predicate, large: Predicate) -> Formula:
    """Inclusion of vertex sets."""
    return every(lambda v: z3.Implies(small(v), large(v)))


def edge_subset(small: Predicate, large: Predicate) -> Formula:
    return every(lambda e: z3.Implies(small(e), large(e)))


def same(one: Predicate, other: Predicate) -> Formula:
    """Equality of vertex sets."""
    return every(lambda v: one(v) == other(v))


def inhabited(vertices: Predicate) -> Formula:
    return some(lambda v: vertices(v))


def is_single(vertices: Predicate) -> Formula:
    at_most_one = every(lambda u, v: z3.Implies(z3.And(vertices(u), vertices(v)), u == v))
    return z3.And(inhabited(vertices), at_most_one)


def just(vertex: Element) -> Predicate:
    return Predicate(lambda v: v == vertex)
