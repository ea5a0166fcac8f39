"""Finite sums, and with them sizes, means and chances.

There is one operator, `total`. A mean is the total over all markings, each weighted by its chance,
and a chance is the mean of an indicator. Markov's inequality, the union bound and the like are not
rules: scripts derive them.
"""

import math
from functools import reduce
from itertools import combinations

import z3
from z3 import And, If, Implies, Not

from hypermis_verify.kernel.formulas import Predicate, as_set, as_term, inhabited, is_single, same
from hypermis_verify.kernel.numbers import power, real
from hypermis_verify.kernel.primitive import Fact, conclude
from hypermis_verify.kernel.terms import (
    EDGE,
    VERTEX,
    VERTEX_SET,
    Formula,
    Term,
    function,
    is_whole,
    operator,
    operator_of,
    require,
    substitution,
    variable,
    variables,
)

_DOMAIN = z3.DeclareSort("Domain")

# What a sum can range over.


def subsets(whole: Term) -> Term:
    return operator("subsets", whole, sort=_DOMAIN)


def up_to(last: Term) -> Term:
    """The whole numbers from 1 to `last`."""
    return operator("up to", real(last), sort=_DOMAIN)


def members(elements: Term) -> Term:
    """Those of a set of vertices or of edges."""
    return operator("members", elements, sort=_DOMAIN)


def markings(p: Term) -> Term:
    """Each vertex is marked independently with chance p, or the nearest number from 0 to 1."""
    return operator("markings", real(p), sort=_DOMAIN)


ALL_SETS = subsets(z3.FullSet(VERTEX))


def belongs(x: Term, domain: Term) -> Formula:
    """A sum over `domain` has a term for `x`."""
    match operator_of(domain), domain.children():
        case "subsets", [whole] if x.sort() == whole.sort() == VERTEX_SET:
            return z3.BoolVal(True) if domain.eq(ALL_SETS) else z3.IsSubset(x, whole)
        case "up to", [last] if z3.is_real(x):
            return And(is_whole(x), x >= 1, x <= last)
        case "members", [elements] if x.sort() in (VERTEX, EDGE):
            return as_set(elements)(x)
        case _:
            fits = operator_of(domain) == "markings" and x.sort() == VERTEX_SET
            require(fits, "the variable of a sum has the sort of its domain")
            return z3.BoolVal(True)


# Sums.


def total(domain: Term, x: Term, term: Term) -> Term:
    """The sum of `term` over all `x` in `domain`.

    Sums are linear, so a sum of several terms is split and constant factors are moved in front.
    """
    belongs(x, domain)
    require(variable(x) not in variables(domain), "a domain does not depend on its own variable")
    constant: list[Term] = []
    varying: list[Term] = []
    for factor in _factors(real(term)):
        (varying if variable(x) in variables(factor) else constant).append(factor)
    if not varying:
        rest = number_of(domain)
    elif len(varying) == 1 and (z3.is_add(varying[0]) or z3.is_sub(varying[0])):
        first, *others = (total(domain, x, part) for part in varying[0].children())
        rest = first + z3.Sum(others) if z3.is_add(varying[0]) else first - z3.Sum(others)
    else:
        rest = operator("total", domain, function([x], _product(varying)))
    return _product([*constant, rest])


def _factors(term: Term) -> list[Term]:
    if not z3.is_mul(term):
        return [term]
    return [factor for part in term.children() for factor in _factors(part)]


def _product(factors: list[Term]) -> Term:
    return math.prod(factors[1:], start=factors[0])


def number_of(domain: Term) -> Term:
    """The sum of 1 over `domain`."""
    return real(1) if operator_of(domain) == "markings" else operator("number of", domain)


def indicator(condition: Formula) -> Term:
    return If(condition, real(1), real(0))


def count(domain: Term, x: Term, condition: Formula) -> Term:
    return total(domain, x, indicator(condition))


def mean(p: Term, marks: Term, value: Term) -> Term:
    return total(markings(p), marks, value)


def chance(p: Term, marks: Term, event: Formula) -> Term:
    return mean(p, marks, indicator(event))


def termwise(domain: Term, x: Term, each: Fact) -> Fact:
    """From Γ ⊢ x ∈ D → f(x) ≤ g(x) to Γ ⊢ Σ f ≤ Σ g, if Γ does not speak of x. Likewise ≥ and =."""
    supposed = variables(*(hypothesis.term for hypothesis in each.hypotheses))
    require(variable(x) not in supposed, "no hypothesis speaks of the variable of the sum")
    require(z3.is_implies(each.conclusion), "the premise is about each term of the sum")
    condition, comparison = each.conclusion.children()
    require(condition.eq(belongs(x, domain)), "the premise is about each term of the sum")
    is_weak = z3.is_le(comparison) or z3.is_ge(comparison) or z3.is_eq(comparison)
    require(is_weak and z3.is_real(comparison.arg(0)), "terms are compared by ≤, ≥ or =")
    sums = (total(domain, x, side) for side in comparison.children())
    return conclude("sums: termwise", comparison.decl()(*sums), each)


def exchange(outer: Term, x: Term, inner: Term, y: Term, term: Term) -> Fact:
    """⊢ Σ_x Σ_y f = Σ_y Σ_x f, if neither domain depends on the other variable."""
    fixed = variables(outer, inner)
    is_apart = not x.eq(y) and variable(x) not in fixed and variable(y) not in fixed
    require(is_apart, "the two sums range independently")
    one, other = total(inner, y, term), total(outer, x, term)
    return conclude("sums: exchange", total(outer, x, one) == total(inner, y, other))


def single_term(domain: Term, x: Term, at: Term, term: Term) -> Fact:
    """⊢ a sum in which only the term for x = `at` counts is that term, if it has one."""
    require(operator_of(domain) != "markings", "the terms of the sum are not weighted")
    require(variable(x) not in variables(at), "the term that counts is a fixed one")
    term = real(term)
    value = If(belongs(at, domain), substitution([(x, at)])(term), real(0))
    return conclude("sums: single term", total(domain, x, If(x == at, term, real(0))) == value)


def how_many(domain: Term) -> Fact:
    """⊢ a set has 2^size subsets, there are N numbers from 1 to N, and a set has size members."""
    kind, number = operator_of(domain), number_of(domain)
    require(kind in ("subsets", "up to", "members"), "the domain is one that can be counted")
    (of,) = domain.children()
    if kind == "up to":
        return conclude("sums: how many", Implies(And(is_whole(of), of >= 0), number == of))
    expected = power(2, size(of)) if kind == "subsets" else size(of)
    return conclude("sums: how many", number == expected)


def small_subsets(whole: Term, most: Term) -> Fact:
    """⊢ a set of n vertices has at most (n + 1)^t subsets of size t or less."""
    x = z3.FreshConst(VERTEX_SET)
    number = count(subsets(whole), x, size(x) <= real(most))
    return conclude("sums: small subsets", number <= power(size(whole) + 1, most))


# Sizes.


def size(elements: Predicate | Term) -> Term:
    """The number of members of a set. A `Predicate` is taken as a set of vertices."""
    return operator("size", _fixed(elements))


def _fixed(elements: Predicate | Term) -> Term:
    """A rule reads a `Predicate` once, as a Python function need not answer the same twice."""
    return as_term(elements) if isinstance(elements, Predicate) else elements


def size_is_whole(vertices: Predicate | Term) -> Fact:
    """⊢ a size is a whole number: 0 for the empty set, and at least 1 for any other."""
    vertices = _fixed(vertices)
    n, has_member = size(vertices), inhabited(as_set(vertices))
    return conclude("sizes", And(is_whole(n), If(has_member, n >= 1, n == 0)))


def size_of_single(vertices: Predicate | Term) -> Fact:
    """⊢ a set of one vertex has size 1."""
    vertices = _fixed(vertices)
    return conclude("sizes", Implies(is_single(as_set(vertices)), size(vertices) == 1))


def sizes_add(whole: Predicate | Term, *parts: Predicate | Term) -> Fact:
    """⊢ the size of a set is the sum of those of disjoint `parts` that fill it."""
    whole, parts = _fixed(whole), tuple(map(_fixed, parts))
    pieces = [as_set(part) for part in parts]
    fill = same(reduce(Predicate.__or__, pieces), as_set(whole))
    apart = [Not(inhabited(one & other)) for one, other in combinations(pieces, 2)]
    added = z3.Sum([size(part) for part in parts])
    return conclude("sizes", Implies(And(fill, *apart), added == size(whole)))


# Marks.


def all_marked(p: Term, vertices: Term) -> Fact:
    """⊢ k vertices are all marked with chance p^k."""
    marks = z3.FreshConst(VERTEX_SET)
    likely = chance(p, marks, z3.IsSubset(vertices, marks))
    is_chance = And(real(p) >= 0, real(p) <= 1)
    return conclude("marks: independence", Implies(is_chance, likely == power(p, size(vertices))))


def number_marked(p: Term, vertices: Predicate) -> Fact:
    """⊢ the number of marks on n vertices has mean np and variance np(1 − p)."""
    p, pool, marks = real(p), _fixed(vertices), z3.FreshConst(VERTEX_SET)
    marked, usual = size(as_set(pool) & as_set(marks)), size(pool) * p
    first = mean(p, marks, marked) == usual
    second = mean(p, marks, marked * marked) == usual * usual + usual * (1 - p)
    return conclude("marks: binomial", Implies(And(p >= 0, p <= 1), And(first, second)))
