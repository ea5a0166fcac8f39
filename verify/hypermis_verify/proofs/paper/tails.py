"""Theorem 3 and Corollaries 1 and 3, each by Markov's inequality on one high moment."""

from functools import cache

import z3
from z3 import And, If, Implies

from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    cut,
    derive,
    discharge,
    generalise,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.growth import N
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import E, ceil, exp, factorial, is_whole, log, power, real, sqrt
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    chance,
    count,
    indicator,
    markings,
    size,
    small_subsets,
)
from hypermis_verify.kernel.terms import Formula, Term, apply, function
from hypermis_verify.proofs.algebra import (
    by_logarithms,
    deduce,
    for_each_whole,
    with_logarithms,
)
from hypermis_verify.proofs.counting import a_term, add_up, among_subsets, markov, used
from hypermis_verify.proofs.paper.logarithms import about_L
from hypermis_verify.proofs.set_facts import counted, sized, stage
from hypermis_verify.proofs.stages.lemmas import fact_B
from hypermis_verify.proofs.stages.moments import (
    IS_CHANCE,
    are_weights,
    has_small_parts,
    moments,
    w,
    weight_not_negative,
)
from hypermis_verify.statements import paper
from hypermis_verify.statements.one_stage import (
    D,
    M,
    X,
    Y,
    Z,
    inside,
    is_pair,
    is_positive_whole,
    j,
    marked_weight,
    migrating,
    minus,
    p,
    r,
    t,
    union,
    x,
)
from hypermis_verify.statements.paper import (
    FEW_VERTICES,
    K_H,
    LOG_L,
    ON_V,
    POLYNOMIAL,
    L,
    V,
    d,
    delta,
    exceeds,
    lam,
    m,
)

s, bar = z3.Reals("s threshold")
_EXCEEDS = chance(p, M, exceeds(bar))


def is_chance(event: Formula) -> Fact:
    return add_up("a chance is at most 1", markings(p), M, indicator(event) <= 1, about="numbers")


@cache
def _never_above() -> Fact:
    """⊢ S ≤ D·(the number of edges), as the weight of an edge is a term of its own P."""
    weights, none = assume(are_weights(w, t)), size(minus(Z, Z))
    term = If(inside(Z, Y), w(Y) * power(p, size(minus(Y, Z))), real(0))
    signs = deduce("no term is negative", term >= 0, specialise(weights, Y), assume(IS_CHANCE))
    light = deduce(
        "no weight is above D",
        w(Z) <= D,
        *(a_term(ALL_SETS, Y, term, Z, signs), specialise(assume(has_small_parts(w, D)), Z)),
        derive("a set lies around itself", And(inside(Z, Z), none == 0), sized(minus(Z, Z))),
    )
    each = indicator(inside(Y, M)) * w(Y) <= D * indicator(w(Y) > 0)
    known = instantiate(light, (Z, Y)), specialise(weights, Y)
    return add_up("each edge adds at most D", ALL_SETS, Y, each, *known, about="numbers")


@cache
def tail() -> Fact:
    """⊢ Pr[S > threshold] ≤ exp(−sr), if the threshold is at least 4^s·(rt)^t·D."""
    G = power(r * t, t)
    given = assume(And(is_positive_whole(r), t >= 1, D >= 0, s >= 0, power(4, s) * G * D <= bar))
    positive, least = assume(D > 0), power(4, s) * G * D
    signs = deduce("the bounds are positive", And(least > 0, power(least, r) > 0), given, positive)
    high = derive(
        "a high S has a high power",
        And(
            power(POLYNOMIAL, r) >= 0,
            Implies(exceeds(bar), power(POLYNOMIAL, r) >= power(least, r)),
        ),
        *(law("base_order", least, POLYNOMIAL, r), law("power_values", POLYNOMIAL, r)),
        *(weight_not_negative(), given, signs),
        about="numbers",
    )
    ratio = by_logarithms(
        "the moment is small beside the threshold",
        power(G * D, r) <= exp(-(s * r)) * power(least, r),
        *(given, positive, evaluated(log(E, 2) <= 2)),
    )
    by_markov = derive(
        "Markov's inequality bounds the tail",
        _EXCEEDS <= exp(-(s * r)),
        markov(p, M, exceeds(bar), power(least, r), power(POLYNOMIAL, r), high),
        *(used(moments(), [], given), ratio, signs),
        about="numbers",
    )
    never = indicator(exceeds(bar)) <= indicator(D > 0)
    if_zero = add_up(
        "S is 0 if D is", markings(p), M, never, _never_above(), given, about="numbers"
    )
    found = deduce(
        "the tail is small",
        _EXCEEDS <= exp(-(s * r)),
        *(discharge(by_markov, D > 0), if_zero),
    )
    numbers = And(is_positive_whole(r), t >= 1, D >= 0)
    return cut(found, derive("the moment bound applies", numbers, given, about="numbers"))


def _tail_at(threshold: Term, dimension: Term, moment: Term, spare: Term, *facts: Fact) -> Fact:
    pairs = (bar, threshold), (t, dimension), (r, moment), (s, real(spare))
    return used(
        tail(), pairs, assume(are_weights(w, dimension)), assume(has_small_parts(w, D)), *facts
    )


@cache
def _powers_of_two() -> Fact:
    """⊢ how 2^d compares with d, for a whole d ≥ 1."""
    u, doubles, whole = power(2, d), law("power_sum", 2, d, 1), assume(is_positive_whole(d))
    large = And(u >= 2 * d, 5 * u >= 2 * (d * d + d + 3), 4 * u >= d * d + 5 * d + 2)
    halves = And(2 * power(2, d - 1) == u, power(2, d + 1) == 2 * u)
    known = deduce(
        "2^d is large",
        And(large, halves, d >= 1),
        *(for_each_whole("2^d is large", d, 1, large, doubles), doubles, whole),
        law("power_sum", 2, d - 1, 1),
    )
    below = law("log_order", d, power(2, d - 1), 2)
    goal = And(known.conclusion, log(d, 2) <= d - 1)
    return with_logarithms("log d is below d", goal, known, below)


@cache
def theorem_3() -> Fact:
    given = assume(And(N >= 3, delta > 1, m >= 1, D >= 0, is_positive_whole(d)))
    event, decay = exceeds(K_H * D), power(4 * E / (delta - 1), (delta - 1) / 4)
    goal = chance(p, M, event) <= decay
    signs = derive(
        "the numbers are positive",
        And(L > 1, delta > 1, D >= 0, N >= 3),
        about_L(),
        given,
        about="numbers",
    )
    small = deduce(
        "a small δ allows any chance",
        Implies(delta <= 4 * E + 1, goal),
        *(is_chance(event), signs),
        whatever=[K_H, L],
    )
    large = discharge(_never_exceeds(signs), delta >= N)
    between = And(delta > 4 * E + 1, delta < N)
    cases = deduce(
        "the chance is at most the last factor of p(H)",
        And(goal, decay > 0),
        *(small, large, discharge(_seldom_exceeds(decay, assume(between), signs), between), signs),
        whatever=[L],
    )
    edges = power(2, d) * ceil(L) * m
    rest = deduce("the other factors are large", edges >= 1, given, signs, whatever=[L])
    return derive(
        "Theorem 3",
        paper.theorem_3().conclusion,
        *(cases, rest, law("power_values", edges, d - 1), given, signs),
        about="numbers",
    )


def _never_exceeds(signs: Fact) -> Fact:
    """For δ ≥ n, k(H) is at least the number of edges."""
    edges, most = count(ALL_SETS, Y, w(Y) > 0), power(N + 1, d)
    weights = specialise(assume(are_weights(w, d)), Y), specialise(assume(ON_V), Y)
    few = deduce(
        "there are few edges",
        edges <= most,
        *(among_subsets(V, Y, w(Y) > 0, size(Y) <= d, *weights), small_subsets(V, d)),
        *(sized(V), assume(FEW_VERTICES), assume(is_positive_whole(d))),
    )
    steps = deduce(
        "n + 1 is at most 2δ",
        And(log(N + 1, 2) <= log(2 * delta, 2), log(L + 2, 2) >= log(2, 2), log(delta, 2) >= 0),
        *(signs, assume(delta >= N)),
        whatever=[L],
    )
    large = by_logarithms("k(H) is at least (n + 1)^d", most <= K_H, steps, signs, _powers_of_two())
    never = indicator(exceeds(K_H * D)) <= 0
    known = instantiate(_never_above(), (t, d)), few, large, signs
    return add_up("S is never above k(H)·D", markings(p), M, never, *known, about="numbers")


def _seldom_exceeds(decay: Term, between: Fact, signs: Fact) -> Fact:
    """For 4e + 1 < δ < n, the moment ⌈δL/4⌉ will do."""
    k, ratio = ceil(delta * L / 4), (delta - 1) / (4 * E)
    rounded = deduce(
        "the moment is about δL/4",
        And(is_positive_whole(k), 4 * k >= delta * L, 4 * k <= delta * (L + 2), delta >= 8, L > 1),
        *(between, signs),
        whatever=[L],
    )
    logs = with_logarithms(
        "its logarithm is small",
        And(log(k, 2) <= log(delta, 2) + log(L + 2, 2) - 2, log(delta, 2) >= 3, log(L + 2, 2) >= 1),
        *(law("log_order", 4 * k, delta * (L + 2), 2), law("log_order", 8, delta, 2)),
        *(law("log_order", 2, L + 2, 2), rounded),
    )
    enough = by_logarithms(
        "k(H) is large enough",
        power(4, 1) * power(k * d, d) <= K_H,
        logs,
        rounded,
        _powers_of_two(),
    )
    below = deduce("the base is below n", And(ratio > 0, ratio <= N), between, signs, whatever=[L])
    slow = by_logarithms(
        "the last factor of p(H) falls more slowly",
        exp(-(real(1) * k)) <= decay,
        *(law("log_order", ratio, N, E), below, about_L(), rounded, signs),
        base=E,
    )
    found = _tail_at(K_H * D, d, k, 1, rounded, enough, signs, _powers_of_two())
    return derive(
        "S seldom exceeds k(H)·D", found.conclusion.arg(0) <= decay, found, slow, about="numbers"
    )


@cache
def corollary_1() -> Fact:
    given, k = assume(And(N > 1, L >= 4, D >= 0)), ceil(L * L * L / 2)
    factor = power(L, power(2, d + 1))
    rounded = deduce(
        "the moment is about L³/2",
        And(is_positive_whole(k), 2 * k >= L * L * L, k <= L * L * L),
        given,
        whatever=[L],
    )
    orders = law("log_order", k, L * L * L, 2), law("log_order", 4, L, 2)
    enough = by_logarithms(
        "the factor is large enough",
        power(4, 1) * power(k * d, d) <= factor,
        *(*orders, rounded, given, _powers_of_two()),
    )
    rare = by_logarithms(
        "the chance is below the one stated",
        exp(-(real(1) * k)) < 1 / power(N, L * LOG_L / 4),
        *(rounded, given, about_L()),
        base=E,
    )
    found = _tail_at(factor * D, d, k, 1, rounded, enough, given, _powers_of_two())
    return derive("Corollary 1", paper.corollary_1().conclusion, found, rare, about="numbers")


@cache
def migration_tail() -> Fact:
    """⊢ Pr[the migration by sets of size t exceeds a threshold] ≤ exp(−λ).

    It supposes a stage, a pair, a bound D on the level, λ ≥ t, and threshold ≥ (8λ)^t·D^j.
    """
    weight, k, most = migrating(X, j, t), ceil(lam / t), power(D, j)
    pair = assume(is_pair(X, j))
    given = assume(And(is_positive_whole(t), lam >= t, D >= 0, power(8 * lam, t) * most <= bar))
    rounded = deduce(
        "the moment is about λ/t",
        And(is_positive_whole(k), t * k >= lam, k * t <= 2 * lam, most >= 0, t >= 1, lam >= 1),
        *(given, pair),
    )
    enough = by_logarithms(
        "the threshold is high enough",
        power(4, t) * power(k * t, t) <= power(8 * lam, t),
        *(law("log_order", k * t, 2 * lam, 2), rounded),
    )
    weights = deduce(
        "weights are degrees", apply(are_weights(weight, t), Y), counted(union(X, Y), j)
    )
    small = cut(
        fact_B(), derive("Fact B applies", And(is_whole(t), D >= 0), given, about="numbers")
    )
    found = used(
        tail(),
        [(w, function([Y], weight(Y))), (D, most), (r, k), (s, t)],
        *(generalise(weights, Y), generalise(small, x), rounded, enough, given),
        deduce("p is a chance", IS_CHANCE, stage()),
    )
    return deduce("migration is seldom large", found.conclusion.arg(0) <= exp(-lam), found, rounded)


@cache
def corollary_3() -> Fact:
    given, goal = assume(And(N >= 3, is_positive_whole(t), D >= 0)), paper.corollary_3().conclusion
    factor = 1 + power(8, t) * sqrt(factorial(t)) * power(lam, t)
    bound, large = 2 * exp(2) * exp(-lam) * power(N, t - 1), assume(lam >= t)
    signs = deduce(
        "each factor is large enough",
        And(sqrt(factorial(t)) >= 1, power(D, j) >= 0, power(8 * lam, t) > 0, lam > 0),
        *(given, large, assume(is_pair(X, j))),
    )
    seldom = used(
        migration_tail(),
        [(bar, factor * power(D, j))],
        *(signs, law("power_product", 8, lam, t), given, large),
    )
    logs = deduce("n is above e", And(log(N) >= log(E), log(2) >= 0), given)
    bounds = [
        discharge(
            by_logarithms("the bound is large", low <= bound, logs, given, assume(case), base=E),
            case,
        )
        for low, case in ((exp(-lam), lam >= t), (real(1), lam < t))
    ]
    event = exceeds(factor * power(D, j), marked_weight(migrating(X, j, t)))
    return derive(
        "Corollary 3",
        goal,
        discharge(seldom, lam >= t),
        is_chance(event),
        *bounds,
        about="numbers",
    )
