"""The potential Φ, its weights c, and how it bounds the degrees.

The parameters d, n, r, K, Q and the function c are variables, of which (P1) and (P2) are supposed.
"""

from functools import cache

import z3
from z3 import And, If, Implies, Not

from hypermis_verify.kernel.degrees import (
    EMPTY,
    Delta,
    Delta_defined,
    degree,
    degree_defined,
    is_around,
)
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    congruence,
    derive,
    generalise,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import is_whole, power, real
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    how_many,
    indicator,
    size,
    small_subsets,
    subsets,
    total,
    up_to,
)
from hypermis_verify.kernel.terms import REAL, VERTEX_SET, Formula, Term, forall
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import (
    a_term,
    add_up,
    among_subsets,
    by_induction,
    not_negative,
)
from hypermis_verify.proofs.set_facts import counted, part_of, sized
from hypermis_verify.statements.one_stage import (
    H,
    S,
    X,
    Z,
    inside,
    is_pair,
    is_positive_whole,
    j,
    k,
    r,
    t,
)

V = z3.Const("V", VERTEX_SET)
d, n, K, Q, v, i = z3.Reals("d n K Q v i")
c = z3.Function("c", REAL, REAL)
a = power(2, d + 1)
MOST_PAIRS = d * power(n + 1, d - 1)
LARGEST = MOST_PAIRS * power(c(d) * power(n + 1, d), r)

P1 = And(is_whole(d), d >= 2, is_positive_whole(r), K >= 32 * a * d * d * r * r, c(2) == 1)
P1_GROWTH = forall([i], Implies(And(is_whole(i), i >= 2, i < d), c(i + 1) >= K * c(i) * c(i)))
P2 = And(Q >= power(16 * a * c(d), d - 1), power(2, r) >= 8 * MOST_PAIRS * Q)
FEW_VERTICES = size(V) <= n

IS_COUNTED = And(X != EMPTY, size(X) + j <= d)  # Φ has a term for the pair (X, j).
IS_PAIR = And(is_pair(X, j), size(X) + j <= d)
_ZERO = real(0)


def fits(edges: Term) -> Formula:
    """Each edge is at most d of the vertices V."""
    return forall([S], Implies(edges[S], And(inside(S, V), size(S) <= d)))


def height(edges: Term) -> Term:
    """That of the pair (X, j): its normalised degree, weighted by its level."""
    return c(size(X) + j) * power(degree(edges, X, j), 1 / j)


def over_pairs(term: Term) -> Term:
    return total(subsets(V), X, total(up_to(d), j, term))


def share(edges: Term) -> Term:
    return If(IS_COUNTED, power(height(edges), r), _ZERO)


def potential(edges: Term) -> Term:
    """Φ"""
    return over_pairs(share(edges))


def bounds_heights(most: Term) -> Formula:
    """No pair of H is higher than `most`."""
    low = degree(H, X, j) <= power(most / c(size(X) + j), j)
    return forall([X, j], Implies(IS_PAIR, low))


def add_up_pairs(says: str, comparison: Formula, *facts: Fact) -> Fact:
    """Prove `comparison` for each X ⊆ V and each j up to d from `facts`, and sum both sides."""
    one = add_up(says, up_to(d), j, comparison, *facts, about="numbers")
    return add_up(says, subsets(V), X, one.conclusion, one, about="numbers")


@cache
def parameters() -> Fact:
    """P1 ⊢ its plain consequences."""
    given, known = assume(P1), And(is_whole(d), d >= 2, is_positive_whole(r))
    large = deduce("a is at least 8", And(a >= power(2, 3), a >= 8), given)
    return derive(
        "K is large", And(known, a >= 8, K >= r * d, K >= 2), given, large, about="numbers"
    )


@cache
def weights_are_large() -> Fact:
    """P1, P1_GROWTH ⊢ c(i) ≥ 1 for each whole i from 2 to d."""
    known = deduce("the first weight is 1", And(c(2) == 1, K >= 2), assume(P1), parameters())
    return by_induction(
        "a weight is at least 1",
        i,
        Implies(i <= d, c(i) >= 1),
        2,
        known,
        specialise(assume(P1_GROWTH), i),
    )


@cache
def weights_grow() -> Fact:
    """P1, P1_GROWTH ⊢ c(i + t) ≥ K^t·c(i)², for whole i ≥ 2 and t ≥ 1 with i + t ≤ d."""
    growth = assume(P1_GROWTH)
    return by_induction(
        "the weights grow",
        t,
        Implies(And(is_whole(i), i >= 2, i + t <= d), c(i + t) >= power(K, t) * c(i) * c(i)),
        1,
        *(specialise(growth, i), specialise(growth, i + t), law("power_sum", K, t, 1)),
        instantiate(weights_are_large(), (i, i + t)),
        deduce("K is large", K >= 2, parameters()),
    )


@cache
def weight_of_pair() -> Fact:
    """⊢ a pair's level is whole, and its weight is at least 1, and at most c(d) if Φ counts it."""
    level = size(X) + j
    known = deduce(
        "a level is at least 2",
        Implies(IS_PAIR, And(is_whole(level), level >= 2, c(level) >= 1)),
        *(sized(X), instantiate(weights_are_large(), (i, level))),
    )
    last = deduce(
        "the last weight is the largest",
        Implies(And(is_whole(i), i >= 2, i <= d), c(i) <= c(d)),
        *(instantiate(weights_grow(), (t, d - i)), weights_are_large(), law("whole_apart", i, d)),
        congruence(c(i), c(d)),
        deduce("K is large", And(K >= 2, is_whole(d)), parameters()),
    )
    both = And(known.conclusion, Implies(And(is_pair(X, j), level <= d), c(level) <= c(d)))
    return derive(
        "a weight is in range", both, known, instantiate(last, (i, level)), about="numbers"
    )


@cache
def no_other_degrees() -> Fact:
    """fits(H) ⊢ a degree is 0 unless X ⊆ V and the level is at most d."""
    other = Not(And(inside(X, V), size(X) + j <= d))
    none = add_up(
        "no edge is around such a pair",
        ALL_SETS,
        S,
        indicator(is_around(H, X, j, S)) <= indicator(Not(other)),
        *(specialise(assume(fits(H)), S), part_of(S, X)),
    )
    empty = Implies(other, degree(H, X, j) == 0)
    return derive(
        "the degree is 0", empty, none, degree_defined(H, X, j), counted(X, j), about="numbers"
    )


@cache
def share_not_negative() -> Fact:
    known = And(height(H) >= 0, power(height(H), r) >= 0)
    return deduce(
        "no height is negative",
        Implies(IS_PAIR, known),
        weight_of_pair(),
        counted(X, j),
        parameters(),
    )


@cache
def potential_not_negative() -> Fact:
    terms = add_up_pairs("no share is negative", share(H) >= 0, share_not_negative())
    return derive("Φ is not negative", potential(H) >= 0, terms, about="numbers")


@cache
def height_within_potential() -> Fact:
    """⊢ y^r ≤ Φ, for each pair that Φ counts."""
    own, row = share(H), total(up_to(d), j, share(H))
    in_row = a_term(up_to(d), j, own, k, share_not_negative())
    rows = a_term(subsets(V), X, row, Z, not_negative(up_to(d), j, own, share_not_negative()))
    return derive(
        "a share is at most Φ",
        Implies(
            And(is_pair(X, j), inside(X, V), size(X) + j <= d), power(height(H), r) <= potential(H)
        ),
        *(instantiate(in_row, (k, j)), instantiate(rows, (Z, X)), sized(X)),
        about="numbers",
    )


@cache
def root_bounds_heights() -> Fact:
    """fits(H), v ≥ 0, Φ ≤ v^r ⊢ bounds_heights(v)."""
    weight, edges, root = c(size(X) + j), degree(H, X, j), power(degree(H, X, j), 1 / j)
    given, pair = assume(And(v >= 0, potential(H) <= power(v, r))), IS_PAIR
    low = deduce(
        "no height is above v",
        Implies(pair, root <= v / weight),
        *(height_within_potential(), no_other_degrees(), counted(X, j), given),
        deduce("the weight is positive", Implies(pair, weight >= 1), weight_of_pair()),
        deduce("r is positive", r >= 1, parameters()),
    )
    each = deduce(
        "a degree is its root to the power j",
        Implies(pair, edges <= power(v / weight, j)),
        *(low, counted(X, j), law("power_of_power", edges, 1 / j, j)),
    )
    return generalise(each, X, j)


@cache
def Delta_within_heights() -> Fact:
    """fits(H), bounds_heights(v), v ≥ 0 ⊢ Δ ≤ v."""
    attained, positive = Delta_defined(H)[1], assume(v >= 0)
    largest = And(is_pair(X, j), degree(H, X, j) == power(Delta(H), j))
    each = deduce(
        "the pair of the largest degree is no higher than v",
        Implies(And(largest, Delta(H) > 0), Delta(H) <= v),
        *(specialise(assume(bounds_heights(v)), X, j), no_other_degrees(), positive),
        deduce(
            "the weight is at least 1",
            Implies(IS_PAIR, c(size(X) + j) >= 1),
            weight_of_pair(),
        ),
    )
    return derive("Δ is at most v", Delta(H) <= v, generalise(each, X, j), attained, positive)


@cache
def few_pairs() -> Fact:
    """FEW_VERTICES ⊢ Φ has at most MOST_PAIRS terms."""
    small = size(X) <= d - 1
    each = indicator(IS_COUNTED) <= indicator(small)
    return deduce(
        "there are few pairs",
        over_pairs(indicator(IS_COUNTED)) <= MOST_PAIRS,
        add_up_pairs("a pair's X is smaller than d", each),
        *(how_many(up_to(d)), small_subsets(V, d - 1), sized(V), assume(FEW_VERTICES)),
        deduce("d is whole", And(is_whole(d), d >= 2), parameters()),
    )


@cache
def potential_is_bounded() -> Fact:
    """fits(H), FEW_VERTICES ⊢ Φ ≤ LARGEST."""
    most, edges = power(n + 1, d), degree(H, X, j)
    numbers = deduce("d and r are positive", And(d >= 2, r >= 1), parameters())
    few = deduce(
        "there are few edges",
        And(edges <= most, most >= 1),
        among_subsets(V, S, is_around(H, X, j, S), size(S) <= d, specialise(assume(fits(H)), S)),
        *(degree_defined(H, X, j), small_subsets(V, d), sized(V), assume(FEW_VERTICES), numbers),
    )
    root = deduce(
        "a normalised degree is small",
        Implies(j >= 1, And(power(edges, 1 / j) <= power(most, 1 / j), power(most, 1 / j) <= most)),
        *(few, counted(X, j), law("exponent_order", most, 1 / j, 1), law("power_values", most, 1)),
    )
    top = power(c(d) * most, r)
    low = deduce(
        "a height is small",
        Implies(And(is_pair(X, j), IS_COUNTED), height(H) <= c(d) * most),
        *(root, weight_of_pair(), counted(X, j)),
        whatever=[most],
    )
    small = deduce(
        "a share is small",
        Implies(And(is_pair(X, j), IS_COUNTED), power(height(H), r) <= top),
        *(low, share_not_negative(), numbers),
        whatever=[most, power(edges, 1 / j)],
    )
    return derive(
        "Φ is bounded",
        potential(H) <= LARGEST,
        add_up_pairs("each share is small", share(H) <= top * indicator(IS_COUNTED), small),
        deduce(
            "the bound is not negative",
            top >= 0,
            instantiate(weights_are_large(), (i, d)),
            parameters(),
            few,
        ),
        few_pairs(),
        about="numbers",
    )
