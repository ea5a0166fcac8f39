"""The rules of sums, sizes, marks and degrees, against exact sums and distributions."""

import random
from fractions import Fraction
from itertools import product

import pytest
import z3
from z3 import If, Implies, IsSubset

from hypermis import Hypergraph, analysis
from hypermis.definitions import subsets
from hypermis_verify import small
from hypermis_verify.kernel import degrees, sums
from hypermis_verify.kernel.facts import assume, derive
from hypermis_verify.kernel.formulas import as_set
from hypermis_verify.kernel.numbers import real
from hypermis_verify.kernel.sums import ALL_SETS, belongs, indicator, markings, size, total
from hypermis_verify.kernel.terms import EDGE, VERTEX_SET, SideConditionError
from hypermis_verify.proofs import counting
from support.exact_terms import World

A, B, M, X = z3.Consts("A B M X", VERTEX_SET)
H, E = z3.Const("H", degrees.FAMILY), z3.Const("E", z3.ArraySort(EDGE, z3.BoolSort()))
p, t, j = z3.Reals("p t j")
e = z3.Const("e", EDGE)

SETS = list(subsets(range(3)))
NUMBERS = [Fraction(k, 2) for k in (-3, -1, 0, 1, 2, 3, 4, 6)]


def worlds(count=150):
    """With numbers inside and outside each rule's range."""
    draw = random.Random(1).choice
    for _ in range(count):
        sets = {name: draw(SETS) for name in "ABX"} | {"E": draw(SETS)}
        yield World(3, 3, p=draw([*NUMBERS, Fraction(1, 3)]), t=draw(NUMBERS), **sets)


def random_term(draw, depth):
    if not depth:
        return draw([t, real(2), size(X), size(A), indicator(IsSubset(A, X))])
    a, b, c = (random_term(draw, depth - 1) for _ in range(3))
    return draw([a + b, a - b, a * b, z3.Sum(a, b, c), z3.Product(a, b, c), -a, a / (1 + b * b)])


@pytest.mark.parametrize("seed", range(25))
def test_a_total_that_is_split_and_factored_is_still_the_sum_of_its_terms(seed):
    term, rate = random_term(random.Random(seed).choice, 3), Fraction(1, 3)
    values = {"A": frozenset({0}), "B": frozenset({0, 2}), "t": Fraction(-3, 2), "p": rate}
    terms = {x: World(3, X=x, **values)(term) for x in SETS}
    world = World(3, **values)
    assert world(total(sums.subsets(B), X, term)) == sum(terms[x] for x in subsets({0, 2}))

    words = list(product(range(3), repeat=3))  # The word 0 marks.
    marked = (frozenset(v for v in range(3) if not each[v]) for each in words)
    assert world(sums.mean(p, X, term)) == sum(terms[x] for x in marked) / Fraction(len(words))


def summed(domain, x, comparison):
    return sums.termwise(domain, x, derive("each", Implies(belongs(x, domain), comparison)))


MIXED = t * size(z3.SetIntersect(M, X)) * size(X) + size(M) - 1
RULES = {
    "termwise ≤": summed(sums.up_to(t), j, j <= t),
    "termwise ≥": summed(markings(p), M, indicator(IsSubset(A, M)) >= indicator(A == M)),
    "termwise =": summed(sums.subsets(A), X, indicator(IsSubset(X, A)) * t == t),
    "exchange": sums.exchange(markings(p), M, sums.subsets(A), X, MIXED),
    "single set": sums.single_term(sums.subsets(A), X, B, size(X) + t),
    "single number": sums.single_term(sums.up_to(t), j, p, j * j),
    "how many sets": sums.how_many(sums.subsets(A)),
    "how many numbers": sums.how_many(sums.up_to(t)),
    "how many edges": sums.how_many(sums.members(E)),
    "small subsets": sums.small_subsets(A, t),
    "whole size": sums.size_is_whole(A),
    "one vertex": sums.size_of_single(A),
    "sizes add": sums.sizes_add(X, A, B),
    "all marked": sums.all_marked(p, A),
    "number marked": sums.number_marked(p, as_set(A)),
}


@pytest.mark.parametrize("name", RULES)
def test_a_rule_is_true(name):
    assert all(world.bears_out(RULES[name]) for world in worlds())


@pytest.mark.parametrize("name", [name for name in RULES if z3.is_implies(RULES[name].conclusion)])
def test_a_rule_applies_somewhere_and_needs_its_condition(name):
    condition, conclusion = RULES[name].conclusion.children()
    assert any(world(condition) for world in worlds())
    assert not all(world(conclusion) for world in worlds())


def about_each(domain, x, comparison):
    return assume(Implies(belongs(x, domain), comparison))


def proved(formula):
    return derive("it is plain", formula)


@pytest.mark.parametrize(
    ("misuse", "condition"),
    [
        (lambda: total(sums.subsets(X), X, t), "does not depend on its own variable"),
        (lambda: total(sums.up_to(t), X, t), "has the sort of its domain"),
        (lambda: total(markings(p), j, t), "has the sort of its domain"),
        (lambda: total(sums.members(H), X, t), "has the sort of its domain"),
        (lambda: total(ALL_SETS, z3.SetUnion(A, B), t), "is a variable"),
        (lambda: sums.termwise(ALL_SETS, X, about_each(ALL_SETS, X, size(X) <= 0)), "hypothesis"),
        (lambda: sums.termwise(sums.up_to(t), j, proved(Implies(j <= 1, j <= 1))), "each term"),
        (lambda: sums.termwise(sums.up_to(t), j, proved(j <= j)), "each term"),
        (lambda: summed(sums.up_to(t), j, j > 0), "compared by"),  # An empty sum is not above 0.
        (lambda: summed(ALL_SETS, X, X == X), "compared by"),
        (lambda: sums.exchange(ALL_SETS, X, sums.subsets(X), M, t), "independently"),
        (lambda: sums.exchange(markings(size(X)), M, ALL_SETS, X, t), "independently"),
        (lambda: sums.exchange(sums.subsets(A), X, sums.subsets(B), X, t), "independently"),
        (lambda: sums.single_term(markings(p), M, A, t), "not weighted"),
        (lambda: sums.single_term(ALL_SETS, X, z3.SetUnion(X, A), t), "a fixed one"),
        (lambda: sums.how_many(markings(p)), "can be counted"),
    ],
)
def test_a_rule_refuses_where_its_side_condition_fails(misuse, condition):
    with pytest.raises(SideConditionError, match=condition):
        misuse()


def test_independence_is_not_claimed_of_a_set_that_depends_on_the_marks():
    """The rule binds marks of its own, so this M is a fixed set, and the fact is true."""
    fact, always = sums.all_marked(p, M), sums.chance(p, M, IsSubset(M, M))
    world = World(3, p=Fraction(1, 2), M=frozenset({0}))
    assert world.bears_out(fact)
    assert world(always) == 1 != world(fact.conclusion.arg(1).arg(0))


def test_degrees_mean_what_the_analysis_computes():
    rules = *degrees.Delta_defined(H), *degrees.dimension_defined(H)
    for n, edges in list(small.up_to(3, 3))[::5]:
        h, family = Hypergraph(edges, range(n)), frozenset(map(frozenset, edges))
        world = World(n, H=family)
        assert all(map(world.bears_out, rules))
        assert world(degrees.Delta(H)) == pytest.approx(analysis.Delta(h))
        assert world(degrees.dimension(H)) == h.dimension
        for x, more in product(filter(None, subsets(range(n))), (1, 2)):
            world = World(n, H=family, X=x, j=more)
            assert world.bears_out(degrees.degree_defined(H, X, j))
            assert world(degrees.degree(H, X, j)) == len(analysis.N_j(h, x, more))


def test_what_is_derived_from_the_rules_is_true_too():
    term = If(IsSubset(X, A), size(X), real(0))
    derived = (
        counting.union_bound(p, M, ALL_SETS, X, size(X) == t, IsSubset(X, M)),
        counting.markov(p, M, size(M) >= t, t, size(M), sums.size_is_whole(M)),
        counting.grouped(ALL_SETS, X, term, sums.subsets(B), M, z3.SetIntersect(X, B))[0],
    )
    assert all(world.bears_out(fact) for fact in derived for world in worlds(20))
