"""Corollaries 2 and 4: a union bound, over all pairs and sizes, of the tail of the migration."""

from collections.abc import Callable
from functools import cache

import z3
from z3 import And, Implies, Not

from hypermis_verify.kernel.degrees import EMPTY, degree, dimension, dimension_defined
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    congruence,
    cut,
    derive,
    discharge,
    generalise,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.growth import N
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import E, exp, log, power
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import (
    belongs,
    chance,
    how_many,
    indicator,
    markings,
    size,
    small_subsets,
    subsets,
    up_to,
)
from hypermis_verify.kernel.terms import REAL, Formula, Term, forall, function
from hypermis_verify.proofs.algebra import by_logarithms, deduce, for_each_whole, with_logarithms
from hypermis_verify.proofs.counting import (
    a_term,
    add_up,
    by_witness,
    not_negative,
    some_in,
    union_bound,
    used,
)
from hypermis_verify.proofs.paper.logarithms import about_L
from hypermis_verify.proofs.paper.tails import bar, migration_tail
from hypermis_verify.proofs.set_facts import counted, sized
from hypermis_verify.proofs.stages.migration import migration_by_sizes, step_2
from hypermis_verify.proofs.stages.one_pair import EACH_FOLLOWS, kept
from hypermis_verify.proofs.stages.paper_lemmas import of_each_stage
from hypermis_verify.statements import paper
from hypermis_verify.statements.one_stage import (
    A,
    D,
    H,
    H_after,
    M,
    X,
    is_pair,
    is_positive_whole,
    j,
    k,
    marked_weight,
    migrating,
    p,
    t,
)
from hypermis_verify.statements.paper import (
    BOUNDS_LEVELS,
    FEW_VERTICES,
    KELSEN_FACTOR,
    KIM_VU_FACTOR,
    Delta_at,
    L,
    V,
    allowance,
    d,
    edges_after,
    lam,
    normalised,
    rises,
)

factor = z3.Function("factor", REAL, REAL)

_IS_LARGE = forall([t], Implies(is_positive_whole(t), factor(t) >= power(8 * lam, t)))
_SIZES, _PAIR = up_to(dimension(H)), is_pair(X, j)
_LEVEL = size(X) + j + t
_ALLOWED = factor(t) * Delta_at(_LEVEL)
_THRESHOLD = factor(t) * power(Delta_at(_LEVEL), j)
_PART = marked_weight(migrating(X, j, t))
_NUMBERS = And(is_positive_whole(d), lam >= d)


def _signs() -> Fact:
    level = specialise(assume(BOUNDS_LEVELS), _LEVEL)
    return deduce(
        "no factor is negative",
        Implies(is_positive_whole(t), And(factor(t) >= 1, Delta_at(_LEVEL) >= 0)),
        *(level, specialise(assume(_IS_LARGE), t), assume(_NUMBERS)),
    )


@cache
def _no_rise() -> Fact:
    """⊢ a degree rises too far only if one part of the migration is above its threshold.

    With R for the new bound on d_j, each term u of R has u^j ≤ u·R^(j−1), and these sum to R^j.
    """
    too_large = And(True, _PART > _THRESHOLD)
    none, pair = Not(some_in(_SIZES, t, too_large)), assume(_PAIR)
    before, most = normalised(H), normalised(H) + allowance(factor(t))
    rest, u = power(most, j - 1), z3.Real("u")
    roots = deduce(
        "d_j is the j-th root of the degree",
        And(power(before, j) == degree(H, X, j), before >= 0, j >= 1),
        *(law("power_of_power", degree(H, X, j), 1 / j, j), counted(X, j), pair),
    )
    peeled = deduce(
        "a term is at most R",
        Implies(And(u >= 0, u <= most), power(u, j) <= u * rest),
        *(law("power_sum", u, j - 1, 1), law("base_order", u, most, j - 1), pair),
        whatever=[before],
    )
    each = add_up(
        "each part is at most its share of R^j",
        *(_SIZES, t, _PART <= rest * _ALLOWED),
        by_witness(t, And(belongs(t, _SIZES), too_large), t),
        instantiate(a_term(_SIZES, t, _ALLOWED, k, _signs()), (k, t)),
        deduce(
            "a threshold is at most a j-th power",
            Implies(is_positive_whole(t), _THRESHOLD <= power(_ALLOWED, j)),
            *(law("power_product", factor(t), Delta_at(_LEVEL), j), _signs(), pair),
        ),
        *(instantiate(peeled, (u, _ALLOWED)), assume(none), _signs(), roots),
        about="numbers",
    )
    follows = specialise(assume(EACH_FOLLOWS), M)
    grown = cut(instantiate(step_2(), (H_after, edges_after(M)), (A, kept(M))), follows)
    after = degree(edges_after(M), X, j)
    summed = derive(
        "the degree afterwards is at most R^j",
        And(after <= power(most, j), most >= 0),
        *(grown, migration_by_sizes(), each, roots, instantiate(peeled, (u, before))),
        *(not_negative(_SIZES, t, _ALLOWED, _signs()), law("power_sum", most, j - 1, 1)),
        *(law("power_values", most, 1), congruence(power(most, j - 1 + 1), power(most, j))),
        about="numbers",
    )
    within = deduce(
        "d_j afterwards is at most R",
        Not(rises(factor(t))),
        *(summed, law("power_of_power", after, 1 / j, j), counted(X, j, edges_after(M)), pair),
        whatever=[before],
    )
    return discharge(within, none)


@cache
def _one_pair() -> Fact:
    """⊢ a pair rises too far with chance at most d·exp(−λ)."""
    too_large, true, numbers = _PART > _THRESHOLD, z3.BoolVal(True), assume(_NUMBERS)
    size_t, level = assume(belongs(t, _SIZES)), specialise(assume(BOUNDS_LEVELS), _LEVEL)
    seldom = used(
        migration_tail(),
        [(D, Delta_at(_LEVEL)), (bar, _THRESHOLD)],
        *(level, specialise(assume(_IS_LARGE), t), size_t, numbers, assume(dimension(H) <= d)),
        law("power_values", Delta_at(_LEVEL), j),
        assume(_PAIR),
    )
    each = indicator(true) * chance(p, M, too_large) <= exp(-lam)
    needs = indicator(rises(factor(t))) <= indicator(some_in(_SIZES, t, And(true, too_large)))
    return deduce(
        "a pair seldom rises too far",
        chance(p, M, rises(factor(t))) <= d * exp(-lam),
        add_up("a rise needs a large part", markings(p), M, needs, _no_rise(), about="numbers"),
        union_bound(p, M, _SIZES, t, true, too_large),
        add_up("each part is seldom large", _SIZES, t, each, seldom, about="numbers"),
        *(how_many(_SIZES), dimension_defined(H)[1], assume(dimension(H) <= d)),
    )


@cache
def _all_pairs() -> Fact:
    """⊢ some pair rises too far with chance at most (n + 1)^d·d²·exp(−λ)."""
    event, small, numbers = rises(factor(t)), size(X) <= d, assume(_NUMBERS)
    for_some_j, one = some_in(up_to(d), j, And(X != EMPTY, event)), d * exp(-lam)
    positive = deduce("the bound is positive", one > 0, numbers)
    each_j = indicator(X != EMPTY) * chance(p, M, event) <= one
    one_set = derive(
        "the pairs of one X seldom rise too far",
        chance(p, M, for_some_j) <= d * one,
        union_bound(p, M, up_to(d), j, X != EMPTY, event),
        add_up("each j adds little", up_to(d), j, each_j, _one_pair(), positive, about="numbers"),
        *(how_many(up_to(d)), numbers),
        about="numbers",
    )
    each_X = indicator(small) * chance(p, M, for_some_j) <= d * one * indicator(small)
    summed = union_bound(p, M, subsets(V), X, small, for_some_j)
    return deduce(
        "no pair rises too far, but for a small chance",
        summed.conclusion.arg(0) <= power(N + 1, d) * (d * one),
        add_up("each X adds little", subsets(V), X, each_X, one_set, about="numbers"),
        *(summed, small_subsets(V, d), sized(V), assume(FEW_VERTICES), numbers),
    )


def _corollary(name: str, goal: Formula, own: Term, exponent: int, *facts: Fact) -> Fact:
    """With 8λ = L^`exponent`. `facts` show that the factor `own` is at least (8λ)^t."""
    given, value = (
        assume(And(N > 1, is_positive_whole(d), L >= 8 * (d + 2))),
        power(L, exponent) / 8,
    )
    size_t = assume(is_positive_whole(t))
    large = by_logarithms(
        "the factor is large enough",
        own >= power(8 * value, t),
        *(given, size_t, *facts),
    )
    logs = with_logarithms(
        "the logarithms are small",
        And(
            log(N + 1) <= L + 1,
            log(d) <= d,
            log(N) <= L,
            log(N) > 0,
            N > 1,
            d >= 1,
            L >= 8 * (d + 2),
        ),
        *(law("log_tangent", N, N + 1), law("log_tangent", 1, d), about_L(), given),
    )
    rare = by_logarithms(
        "the chance is at most the one stated",
        power(N + 1, d) * (d * (d * exp(-value))) <= goal.arg(1),
        logs,
        base=E,
    )
    found = used(
        _all_pairs(),
        [(factor, function([t], own)), (lam, value)],
        generalise(discharge(large, size_t.conclusion), t),
        deduce("λ is at least d", And(is_positive_whole(d), value >= d), given, whatever=[L]),
    )
    return derive(name, goal, found, rare, about="numbers")


@cache
def corollary_2() -> Fact:
    doubles = law("power_sum", 2, t + 1, 1)
    exponents = for_each_whole("2^(t+1) is at least 4t", t, 1, power(2, t + 1) >= 4 * t, doubles)
    return _corollary("Corollary 2", paper.COROLLARY_2, KELSEN_FACTOR, 4, exponents)


@cache
def corollary_4() -> Fact:
    return _corollary("Corollary 4", paper.COROLLARY_4, KIM_VU_FACTOR, 2)


def of_real_stages(corollary: Callable[[], Fact]) -> Callable[[Statement], Fact]:
    return of_each_stage(
        lambda stage, claim: stage.satisfies(discharge(corollary(), *paper.WITHIN_BOUNDS))
    )
