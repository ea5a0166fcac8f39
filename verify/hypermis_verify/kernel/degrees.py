"""The paper's N_j(X), Δ and dimension, as operators with their definitions.

Here a hypergraph is a *family*: a set of vertex sets, so that equal edges count once.
"""

from collections.abc import Callable

import z3
from z3 import And, Implies, Not, Or

from hypermis_verify.kernel.formulas import Element, Predicate, as_set, same, some
from hypermis_verify.kernel.numbers import power, real
from hypermis_verify.kernel.primitive import Fact, conclude
from hypermis_verify.kernel.sums import ALL_SETS, count, size
from hypermis_verify.kernel.terms import (
    BOOL,
    VERTEX,
    VERTEX_SET,
    Formula,
    Term,
    exists,
    forall,
    function,
    is_whole,
    operator,
)

FAMILY = z3.ArraySort(VERTEX_SET, BOOL)
EMPTY = z3.EmptySet(VERTEX)


def family(edges: Predicate, vertices_of: Callable[[Element], Predicate]) -> Term:
    """The sets `vertices_of(e)`, for each e in `edges`."""
    S = z3.FreshConst(VERTEX_SET)
    return function([S], some(lambda e: And(edges(e), same(as_set(S), vertices_of(e)))))


def is_around(H: Term, X: Term, j: Term, S: Term) -> Formula:
    """S is an edge of H that is X and j more vertices."""
    return And(as_set(H)(S), z3.IsSubset(X, S), size(z3.SetDifference(S, X)) == real(j))


def degree(H: Term, X: Term, j: Term) -> Term:
    """|N_j(X)|"""
    return operator("degree", H, X, real(j))


def degree_defined(H: Term, X: Term, j: Term) -> Fact:
    S = z3.FreshConst(VERTEX_SET)
    return conclude("degrees: N_j", degree(H, X, j) == count(ALL_SETS, S, is_around(H, X, j, S)))


def Delta(H: Term) -> Term:
    """The largest |N_j(X)|^(1/j) over all non-empty X and whole j ≥ 1."""
    return operator("Delta", H)


def Delta_defined(H: Term) -> tuple[Fact, Fact]:
    """⊢ Δ bounds each degree, and ⊢ Δ ≥ 0 is attained unless it is 0."""
    X, j = z3.FreshConst(VERTEX_SET), z3.FreshReal()
    is_pair, most = And(X != EMPTY, is_whole(j), j >= 1), power(Delta(H), j)
    bounds = forall([X, j], Implies(is_pair, degree(H, X, j) <= most))
    attained = And(Delta(H) > 0, exists([X, j], And(is_pair, degree(H, X, j) == most)))
    return conclude("degrees: Δ", bounds), conclude("degrees: Δ", Or(Delta(H) == 0, attained))


def dimension(H: Term) -> Term:
    """The size of the largest edge, or 0 without edges."""
    return operator("dimension", H)


def dimension_defined(H: Term) -> tuple[Fact, Fact]:
    """⊢ the dimension bounds each size, and ⊢ it is whole, and attained unless it is 0."""
    S, d = z3.FreshConst(VERTEX_SET), dimension(H)
    bounds = forall([S], Implies(as_set(H)(S), size(S) <= d))
    attained = Implies(Not(d == 0), exists([S], And(as_set(H)(S), size(S) == d)))
    known = And(is_whole(d), d >= 0, attained)
    return conclude("degrees: dimension", bounds), conclude("degrees: dimension", known)
