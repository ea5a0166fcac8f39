"""Small facts about sets and degrees that every step uses."""

from functools import cache

from z3 import And, If, Implies

from hypermis_verify.kernel.degrees import (
    EMPTY,
    Delta_defined,
    degree,
    degree_defined,
    dimension_defined,
    is_around,
)
from hypermis_verify.kernel.facts import Fact, assume, derive, instantiate, specialise
from hypermis_verify.kernel.numbers import is_whole, power
from hypermis_verify.kernel.sums import ALL_SETS, indicator, size, size_is_whole, sizes_add
from hypermis_verify.kernel.terms import Term
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import not_negative
from hypermis_verify.statements.one_stage import (
    H,
    S,
    X,
    Y,
    Z,
    inside,
    is_stage,
    j,
    meet,
    minus,
    own_a,
    p,
    union,
)


@cache
def stage() -> Fact:
    """A stage has a ≥ 8, so its p is a chance."""
    a, given = own_a(H), assume(is_stage(H, p))
    large = deduce("a is at least 8", And(a >= power(2, 3), a >= 8), given)
    return deduce("p is small", And(is_stage(H, p), a >= 8, p > 0, 8 * p <= 1), given, large)


@cache
def _sized() -> Fact:
    known = And(is_whole(size(X)), If(X != EMPTY, size(X) >= 1, size(X) == 0))
    return derive("only the empty set has size 0", known, size_is_whole(X))


def sized(vertices: Term) -> Fact:
    """⊢ the size is whole, and is 0 only for the empty set."""
    return instantiate(_sized(), (X, vertices))


@cache
def _split() -> Fact:
    adds = Implies(And(union(Y, Z) == X, meet(Y, Z) == EMPTY), size(X) == size(Y) + size(Z))
    return derive("the sizes of two parts add", adds, sizes_add(X, Y, Z))


def split(whole: Term, one: Term, other: Term) -> Fact:
    """⊢ the sizes of the two parts add up, if they are disjoint and fill the whole."""
    return instantiate(_split(), (X, whole), (Y, one), (Z, other))


@cache
def _part() -> Fact:
    smaller = Implies(inside(Y, X), size(X) == size(Y) + size(minus(X, Y)))
    rest = minus(X, Y)
    known = And(smaller, sized(Y).conclusion, sized(rest).conclusion)
    return derive("a part is no larger", known, split(X, Y, rest), sized(Y), sized(rest))


def part_of(whole: Term, part: Term) -> Fact:
    """⊢ a subset and the rest have whole sizes that add up."""
    return instantiate(_part(), (X, whole), (Y, part))


def within_dimension(edge: Term) -> Fact:
    return specialise(dimension_defined(H)[0], edge)


def within_Delta(centre: Term, more: Term) -> Fact:
    """⊢ |N_j(X)| ≤ Δ^j."""
    return specialise(Delta_defined(H)[0], centre, more)


@cache
def _counted() -> Fact:
    terms = not_negative(ALL_SETS, S, indicator(is_around(H, X, j, S)))
    return derive("a degree is a count", degree(H, X, j) >= 0, terms, degree_defined(H, X, j))


def counted(centre: Term, more: Term, edges: Term = H) -> Fact:
    """⊢ a degree is not negative."""
    return instantiate(_counted(), (H, edges), (X, centre), (j, more))
