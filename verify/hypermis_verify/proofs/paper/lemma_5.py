"""Lemma 5. With the paper's weights, Φ never rises on average, and lies between v_2^r and P·v_2^r.

So the chance that v_2 ever grows by a factor 1 + λ is at most P/(1 + λ)^r, for P pairs.
"""

from collections.abc import Iterator, Sequence
from functools import cache

from z3 import And, Implies

from hypermis_verify.kernel.degrees import degree, dimension
from hypermis_verify.kernel.enclosures import evaluated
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
from hypermis_verify.kernel.numbers import E, ceil, is_whole, log, power, real
from hypermis_verify.kernel.sums import indicator, markings, mean
from hypermis_verify.kernel.terms import Formula, Symbol, Term, forall, function, substitution
from hypermis_verify.proofs.algebra import (
    by_logarithms,
    deduce,
    for_each_whole,
    log_below,
    with_logarithms,
)
from hypermis_verify.proofs.counting import add_up, by_induction, used
from hypermis_verify.proofs.paper.logarithms import about_L
from hypermis_verify.proofs.stages import drift, one_pair
from hypermis_verify.proofs.stages.potential import (
    IS_COUNTED,
    IS_PAIR,
    MOST_PAIRS,
    P1,
    P2,
    K,
    Q,
    add_up_pairs,
    c,
    few_pairs,
    height,
    height_within_potential,
    no_other_degrees,
    parameters,
    potential,
    potential_not_negative,
    share,
    share_not_negative,
)
from hypermis_verify.statements import paper
from hypermis_verify.statements.one_stage import H, M, X, is_positive_whole, j, k, p, r
from hypermis_verify.statements.paper import (
    ALL_ARE_STAGES,
    ALL_FIT,
    F_RECURS,
    LOG_L,
    RISK_RECURS,
    SLACK,
    F,
    L,
    d,
    edges_of,
    following,
    i,
    is_unnested,
    kept_in,
    rate_of,
    risk,
    state,
    v,
)

_GIVEN = And(N > 1, is_whole(d), d >= 3, L >= power(d, 4 * d))
_MOMENT = ceil(L * L * L)
_WEIGHTS = function([i], power(L, F(i - 1)))
_TOP = v * SLACK


def _within(most: Term) -> Formula:
    return forall([X, j], Implies(IS_PAIR, height(H) <= most))


@cache
def _low_potential() -> Fact:
    """⊢ Φ ≤ P·v^r, if no height is above v."""
    top, low = power(v, r), specialise(assume(_within(v)), X, j)
    signs = deduce("r and v are positive", And(r >= 1, top > 0, v > 0), parameters(), assume(v > 0))
    each = add_up_pairs(
        "each share is small",
        share(H) <= top * indicator(IS_COUNTED),
        *(low, law("base_order", height(H), v, r), share_not_negative(), signs),
    )
    return derive(
        "Φ is small", potential(H) <= MOST_PAIRS * top, each, few_pairs(), signs, about="numbers"
    )


@cache
def _high_potential() -> Fact:
    """⊢ no height is above v, or Φ ≥ v^r."""
    below = potential(H) < power(v, r)
    signs = deduce("r and v are positive", And(r >= 1, v > 0), parameters(), assume(v > 0))
    each = derive(
        "a small Φ bounds each height",
        Implies(IS_PAIR, height(H) <= v),
        *(height_within_potential(), no_other_degrees(), law("base_order", height(H), v, r)),
        *(law("power_values", degree(H, X, j), 1 / j), assume(below), signs),
        about="numbers",
    )
    return discharge(generalise(each, X, j), below)


def _with_the_papers_weights(fact: Fact, *pairs: tuple[Symbol, Term]) -> Fact:
    """`fact`, about the edges of `state`."""
    weighted = instantiate(fact, (c, _WEIGHTS), (H, edges_of(state)), *pairs)
    return cut(weighted, specialise(assume(ALL_FIT), state))


def _potential_in(at: Term) -> Term:
    return substitution([(c, _WEIGHTS), (H, edges_of(at))])(potential(H))


@cache
def _never_rises() -> Fact:
    """⊢ a stage does not raise Φ on average."""
    large, after = assume(dimension(edges_of(state)) >= 2), following(state, M)
    described = specialise(assume(ALL_ARE_STAGES), state, M)
    marks_at_p, follows, _ = described.conclusion.arg(1).children()
    pairs = (
        (p, rate_of(state)),
        (one_pair.edges_after, function([M], edges_of(after))),
        (one_pair.kept, function([M], kept_in(state, M))),
    )
    shrinks = cut(
        _with_the_papers_weights(drift.step_5(), *pairs),
        derive("the stage has BL's p", marks_at_p, described, large, about="numbers"),
        generalise(derive("it is a stage", follows, described, large, about="numbers"), M),
    )
    goal = mean(rate_of(state), M, _potential_in(after)) <= _potential_in(state)
    found = derive("Φ does not rise", goal, shrinks, assume(Q > 0), about="numbers")
    return discharge(found, large.conclusion, is_unnested(state))


@cache
def _risk_is_small() -> Fact:
    """⊢ risk·(v·SLACK)^r ≤ Φ, after any number k of stages."""
    top, after = power(_TOP, r), following(state, M)
    recurs = assume(RISK_RECURS)
    known = (
        _with_the_papers_weights(_high_potential(), (v, _TOP)),
        _with_the_papers_weights(potential_not_negative()),
    )

    def claim(stages: Term, at: Term = state) -> Formula:
        return Implies(is_unnested(at), top * risk(stages, at) <= _potential_in(at))

    first = derive(
        "no stage has passed",
        claim(real(0)),
        specialise(recurs, real(0), state),
        *known,
        about="numbers",
    )
    so_far, later = assume(forall([state], claim(k))), risk(k + 1 - 1, after)
    averaged = add_up(
        "the claim holds after the stage",
        *(markings(rate_of(state)), M, top * later <= _potential_in(after)),
        *(specialise(so_far, after), congruence(later, risk(k, after))),
        specialise(assume(ALL_ARE_STAGES), state, M),
        assume(dimension(edges_of(state)) >= 2),
        about="numbers",
    )
    step = derive(
        "one more stage keeps the claim",
        claim(k + 1),
        *(specialise(recurs, k + 1, state), *known, _never_rises()),
        discharge(averaged, dimension(edges_of(state)) >= 2),
        about="numbers",
    )
    each = by_induction(
        "the risk is small",
        k,
        so_far.conclusion,
        0,
        generalise(first, state),
        generalise(step, state),
    )
    every = derive(
        "k stages pass", so_far.conclusion, each, assume(And(is_whole(k), k >= 0)), about="numbers"
    )
    return specialise(every, state)


@cache
def _sizes() -> Fact:
    """⊢ L is large beside d and F(d − 1)."""
    given, recurs, g = assume(_GIVEN), assume(F_RECURS), log(L, 2)
    wide = deduce("d is at least 3", And(is_whole(d), d >= 3), given, whatever=[L, power(d, 4 * d)])
    small = Implies(i <= d - 1, And(F(i) >= 0, F(i) <= power(d, i + 1), power(d, i + 1) >= d * d))
    each = for_each_whole(
        "F is small",
        *(i, 1, small),
        *(specialise(recurs, i), specialise(recurs, i + 1), law("power_sum", d, i + 1, 1), wide),
    )
    few = deduce(
        "d·F(d − 1) is at most L",
        And(F(d - 1) >= 0, d * F(d - 1) <= L, L > 0),
        *(instantiate(each, (i, d - 1)), law("power_sum", d, d, 1), given),
        whatever=[L],
    )
    long = with_logarithms(
        "log L is at least 4d",
        And(g >= 4 * d, g <= L, log(d, 2) <= d),
        *(law("log_order", power(d, 4 * d), L, 2), law("log_order", 2, d, 2)),
        *(log_below(L), log_below(d), given),
    )
    rounded = deduce(
        "the moment is about L³",
        And(is_positive_whole(_MOMENT), _MOMENT >= L * L * L, _MOMENT <= 2 * L * L * L, L >= 12),
        *(long, wide),
        whatever=[L],
    )
    facts = wide, few, long, rounded
    return derive(
        "L is large", And(N > 1, *(f.conclusion for f in facts)), given, *facts, about="numbers"
    )


def _conditions(pairs: Sequence[tuple[Symbol, Term]]) -> Iterator[Fact]:
    """(P1) and (P2), at the values in `pairs`."""
    meant, recurs, sizes = substitution(pairs), assume(F_RECURS), _sizes()
    yield by_logarithms(
        "K is large", meant(P1.arg(3)), sizes, law("log_order", _MOMENT, 2 * L * L * L, 2)
    )
    yield deduce("the first weight is 1", meant(c(2) == 1), specialise(recurs, real(1)))
    level = assume(And(is_whole(i), i >= 2, i < d))
    positive = for_each_whole(
        "F is not negative", k, 1, F(k) >= 0, specialise(recurs, k), specialise(recurs, k + 1)
    )
    exponents = deduce(
        "F more than doubles",
        F(i + 1 - 1) >= d * d + 2 * F(i - 1),
        *(specialise(recurs, i), instantiate(positive, (k, i - 1)), level),
    )
    grows = by_logarithms("the weights grow", meant(c(i + 1) >= K * c(i) * c(i)), exponents, sizes)
    yield generalise(discharge(grows, level.conclusion), i)
    vertices = with_logarithms(
        "log(n + 1) is small",
        log(N + 1, 2) <= 2 * L,
        *(law("log_order", N + 1, 2 * N, 2), about_L(), sizes),
    )
    yield by_logarithms("2^r is large", meant(P2.arg(1)), vertices, sizes)
    yield deduce("Q is positive", meant(Q > 0), sizes)


def _chance_is_small() -> Fact:
    """⊢ P·v^r ≤ the stated chance·(v·SLACK)^r."""
    sizes, bound = _sizes(), paper.lemma_5().conclusion.arg(1)
    scale = derive(
        "log L is between 2 and L",
        And(LOG_L >= 2, LOG_L <= L, L >= 12, 4 * d <= L, d >= 3, N > 1, log(N) <= L, log(N) > 0),
        *(about_L(), sizes, law("log_order", 12, L, E), evaluated(log(12) > 2), evaluated(E > 1)),
        about="numbers",
    )
    one = deduce("ln 1 is 0", log(1) == 0)
    gain = derive(
        "the slack gains enough",
        And(SLACK > 0, _MOMENT * log(SLACK) >= 2 * L * L * LOG_L / 3),
        *(law("log_tangent", SLACK, 1), one, scale),
        derive("the moment is at least L³", _MOMENT >= L * L * L, sizes, about="numbers"),
        about="numbers",
    )
    few = derive(
        "there are few pairs",
        log(d) + (d - 1) * log(N + 1) + L * LOG_L / 2 * log(N) <= 2 * L * L * LOG_L / 3,
        *(law("log_tangent", N, N + 1), law("log_tangent", 1, d), one, scale),
        about="numbers",
    )
    goal = MOST_PAIRS * power(v, _MOMENT) <= bound * power(_TOP, _MOMENT)
    return by_logarithms("the chance is small", goal, gain, few, scale, assume(v > 0), base=E)


@cache
def lemma_5() -> Fact:
    positive = deduce("the threshold is positive", _TOP > 0, about_L(), _sizes(), assume(v > 0))
    top = power(_TOP, r)
    general = derive(
        "the risk is at most P/SLACK^r",
        top * risk(k, state) <= MOST_PAIRS * power(v, r),
        *(_risk_is_small(), _with_the_papers_weights(_low_potential()), assume(is_unnested(state))),
        about="numbers",
    )
    least_Q = substitution([(c, _WEIGHTS)])(P2.arg(0).arg(1))
    pairs = (r, _MOMENT), (K, power(L, d * d)), (Q, least_Q)
    found = used(cut(general, positive), pairs, _sizes(), *_conditions([*pairs, (c, _WEIGHTS)]))
    return derive(
        "Lemma 5",
        paper.lemma_5().conclusion,
        *(found, _chance_is_small(), positive, law("power_values", _TOP, _MOMENT)),
        about="numbers",
    )
