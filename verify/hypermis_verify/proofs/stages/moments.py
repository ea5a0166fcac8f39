"""Step 1: the moments of a weighted count of marked sets. Nothing here is about BL.

The weights are a function variable `w`, for which a user puts a λ. So that sums keep their form,
the λ's body should be an `If`, and no product or sum.
"""

from functools import cache

import z3
from z3 import And, Implies

from hypermis_verify.kernel.degrees import EMPTY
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
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import is_whole, power, real
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    all_marked,
    exchange,
    indicator,
    markings,
    mean,
    size,
    small_subsets,
    subsets,
    total,
)
from hypermis_verify.kernel.terms import REAL, VERTEX_SET, Formula, Term, forall
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import add_up, by_induction, grouped, not_negative
from hypermis_verify.proofs.set_facts import sized, split
from hypermis_verify.statements.one_stage import (
    D,
    M,
    W,
    Weights,
    Y,
    inside,
    is_positive_whole,
    k,
    marked_weight,
    mean_around,
    meet,
    minus,
    p,
    r,
    t,
    term_around,
    union,
    x,
)

w = z3.Function("w", VERTEX_SET, REAL)
mu = z3.Real("μ")
IS_CHANCE = And(p > 0, p <= 1)


def mean_given(weight: Weights, marked: Term) -> Term:
    """Σ w(Y)·p^|Y ∖ marked|: the mean of `marked_weight`, given that `marked` is marked."""
    return total(ALL_SETS, Y, weight(Y) * power(p, size(minus(Y, marked))))


def are_weights(weight: Weights, most: Term) -> Formula:
    """No weight is negative, and only sets of at most `most` vertices have any."""
    return forall([Y], And(weight(Y) >= 0, Implies(size(Y) > most, weight(Y) == 0)))


def has_small_means(weight: Weights, marks: Term, most: Term) -> Formula:
    """Given any `marks` marks or fewer, the mean is at most `most`."""
    return forall([W], Implies(size(W) <= marks, mean_given(weight, W) <= most))


def has_small_parts(weight: Weights, most: Term) -> Formula:
    """The paper's D is at most `most`."""
    return forall([x], mean_around(weight, x) <= most)


@cache
def weight_not_negative() -> Fact:
    """are_weights(w, t) ⊢ marked_weight(w) ≥ 0."""
    weights = specialise(assume(are_weights(w, t)), Y)
    terms = not_negative(ALL_SETS, Y, indicator(inside(Y, M)) * w(Y), weights)
    return derive("the sum is not negative", marked_weight(w) >= 0, terms, about="numbers")


def _claim(factors: Term, marked: Term) -> Formula:
    moment = mean(p, M, indicator(inside(marked, M)) * power(marked_weight(w), factors))
    bound = power(p, size(marked)) * power(mu, factors)
    return Implies(size(marked) <= (r - factors) * t, moment <= bound)


@cache
def step_1() -> Fact:
    """⊢ E[marked_weight(w)^r] ≤ μ^r.

    It supposes IS_CHANCE, are_weights(w, t), has_small_means(w, (r − 1)t, μ), and that r is a
    positive whole number and t, μ ≥ 0.
    """
    numbers = assume(And(is_positive_whole(r), t >= 0, mu >= 0))
    value, marked, zero = marked_weight(w), indicator(inside(W, M)), real(0)
    nothing = law("power_values", value, zero)
    first = deduce(
        "the case of no factor is independence",
        _claim(zero, W),
        add_up("S^0 is 1", markings(p), M, marked * power(value, zero) == marked, nothing),
        all_marked(p, W),
        assume(IS_CHANCE),
    )
    claim, counted = forall([W], _claim(k, W)), And(is_whole(k), k >= 0)
    following = generalise(_one_more_factor(assume(claim), assume(counted), numbers), W)
    each = by_induction("each moment is bounded", k, claim, 0, generalise(first, W), following)
    last = deduce(
        "r factors are allowed", forall([W], _claim(r, W)), instantiate(each, (k, r)), numbers
    )
    moment = power(value, r)
    return deduce(
        "Step 1: the r-th moment is at most μ^r",
        mean(p, M, moment) <= power(mu, r),
        specialise(last, EMPTY),
        derive("the empty set has size 0", size(EMPTY) == 0, sized(EMPTY)),
        add_up("∅ is marked", markings(p), M, indicator(inside(EMPTY, M)) * moment == moment),
    )


def _one_more_factor(so_far: Fact, counted: Fact, numbers: Fact) -> Fact:
    value, both, fresh = marked_weight(w), union(W, Y), minus(Y, W)
    marked, rest = indicator(inside(W, M)), power(value, k)
    room = assume(size(W) <= (r - (k + 1)) * t)
    weight, is_chance = specialise(assume(are_weights(w, t)), Y), assume(IS_CHANCE)
    term = indicator(inside(both, M)) * rest * w(Y)
    one_factor = marked * rest * (indicator(inside(Y, M)) * w(Y)) == term
    expanded = add_up(
        "one factor is expanded",
        markings(p),
        M,
        marked * power(value, k + 1) == total(ALL_SETS, Y, term),
        add_up("W and Y are marked if their union is", ALL_SETS, Y, one_factor),
        deduce(
            "one factor is split off",
            power(value, k + 1) == rest * value,
            law("power_sum", value, k, 1),
            weight_not_negative(),
            counted,
        ),
        about="numbers",
    )
    unit, adds = power(p, size(W)) * power(mu, k), size(both) == size(W) + size(fresh)
    sizes = derive(
        "the union has at most |W| + |Y| vertices",
        And(adds, size(fresh) <= size(Y)),
        split(both, W, fresh),
        split(Y, fresh, meet(Y, W)),
        sized(meet(Y, W)),
    )
    factored = power(p, size(both)) == power(p, size(W)) * power(p, size(fresh))
    each = add_up(
        "each term has one factor less",
        ALL_SETS,
        Y,
        mean(p, M, term) <= unit * (w(Y) * power(p, size(fresh))),
        specialise(so_far, both),
        derive(
            "the union leaves room",
            Implies(size(Y) <= t, size(both) <= (r - k) * t),
            *(sizes, room),
            about="numbers",
        ),
        deduce(
            "p^|W ∪ Y| factors",
            factored,
            law("power_sum", p, size(W), size(fresh)),
            sizes,
            is_chance,
        ),
        weight,
        about="numbers",
    )
    small = deduce(
        "the mean given W is small",
        mean_given(w, W) <= mu,
        specialise(assume(has_small_means(w, (r - 1) * t, mu)), W),
        *(room, counted, numbers),
    )
    scaled = deduce(
        "the factor is at most μ",
        unit * mean_given(w, W) <= power(p, size(W)) * power(mu, k + 1),
        *(small, law("power_sum", mu, k, 1), counted, numbers, is_chance),
    )
    bounded = derive(
        "the claim holds for one more factor",
        _claim(k + 1, W).arg(1),
        *(expanded, exchange(markings(p), M, ALL_SETS, Y, term), each, scaled),
        about="numbers",
    )
    return discharge(bounded, room.conclusion)


@cache
def by_traces() -> Fact:
    """⊢ mean_given(w, W) ≤ (|W| + 1)^t·D.

    It supposes are_weights(w, t), has_small_parts(w, D), IS_CHANCE and t, D ≥ 0.
    """
    numbers, term = assume(And(t >= 0, D >= 0)), w(Y) * power(p, size(minus(Y, W)))
    groups, part = grouped(ALL_SETS, Y, term, subsets(W), x, meet(Y, W))
    small = indicator(size(x) <= t)
    group = add_up(
        "the sets with one trace lie around it",
        ALL_SETS,
        Y,
        part <= small * term_around(w, x),
        specialise(assume(are_weights(w, t)), Y),
        law("power_values", p, size(minus(Y, x))),
        assume(IS_CHANCE),
        split(Y, x, minus(Y, x)),
        sized(minus(Y, x)),
    )
    each = add_up(
        "each trace gives at most D",
        subsets(W),
        x,
        total(ALL_SETS, Y, part) <= D * small,
        group,
        specialise(assume(has_small_parts(w, D)), x),
        about="numbers",
    )
    return derive(
        "there are few traces",
        mean_given(w, W) <= power(size(W) + 1, t) * D,
        *(groups, each, small_subsets(W, t), numbers),
        about="numbers",
    )


@cache
def small_means() -> Fact:
    """⊢ mean_given(w, W) ≤ (k + 1)^t·D if |W| ≤ k, with the hypotheses of `by_traces`."""
    bound = Implies(size(W) <= k, mean_given(w, W) <= power(k + 1, t) * D)
    return deduce(
        "a larger W only adds traces", bound, by_traces(), sized(W), assume(And(t >= 0, D >= 0))
    )


@cache
def moments() -> Fact:
    """⊢ E[marked_weight(w)^r] ≤ ((rt)^t·D)^r.

    It supposes are_weights(w, t), has_small_parts(w, D), IS_CHANCE, and that r is a positive whole
    number, t ≥ 1 and D ≥ 0.
    """
    numbers, most = assume(And(is_positive_whole(r), t >= 1, D >= 0)), power(r * t, t) * D
    means = instantiate(small_means(), (k, r * t - 1))
    small = Implies(size(W) <= (r - 1) * t, mean_given(w, W) <= most)
    means = generalise(deduce("W has fewer than rt vertices", small, means, numbers), W)
    return cut(
        cut(instantiate(step_1(), (mu, most)), means),
        deduce("no bound is negative", And(t >= 0, D >= 0), numbers),
        deduce("μ is not negative", And(is_positive_whole(r), t >= 0, most >= 0), numbers),
    )
