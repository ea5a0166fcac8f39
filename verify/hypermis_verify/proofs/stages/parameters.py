"""Step 6: values of the parameters that meet the conditions of Steps 3 to 5.

Each fact supposes `GIVEN`. Logarithms are to base 2, where all these terms are nearly linear.
"""

from functools import cache

import z3
from z3 import And

from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import Fact, assume, cut, derive, generalise, instantiate
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import E, exp, is_whole, log, power
from hypermis_verify.kernel.sums import size_is_whole
from hypermis_verify.kernel.terms import Formula, Term, apply, function, substitution
from hypermis_verify.proofs.algebra import (
    by_logarithms,
    deduce,
    for_each_whole,
    log_below,
    with_logarithms,
)
from hypermis_verify.proofs.counting import used
from hypermis_verify.proofs.stages import potential
from hypermis_verify.statements import one_stage, stages, times
from hypermis_verify.symbolic.interpreter import REPLACED

d, ell, n, i = z3.Reals("d ℓ n i")
GIVEN = And(is_whole(d), d >= 2, is_whole(ell), ell >= 1)
FEW_VERTICES = And(n >= 0, n <= power(2, ell))

a = power(2, d + 1)
r = a * a * ell
K = power(r, 4)
Q = power(r, (d - 1) * power(2, d))
STAGES = power(r, d * power(2, d))
PAIRS = d * power(n + 1, d - 1)

# Step 7 holds for any numbers that are large enough: bounds on Φ, the stages and their chance.
top, mean_stages, most_stages, risk = z3.Reals("top mean most risk")
RHO = 1 - 1 / (2 * potential.Q)
TOP_IS_LARGE = And(potential.Q >= 1, top >= 1, potential.LARGEST <= top)
MEAN_IS_LARGE = mean_stages >= 2 + 2 * potential.Q * (1 + log(top))
RISK_IS_LARGE = And(most_stages >= 3, top * power(RHO, most_stages - 3) <= risk)
_TOP, _MEAN, _RISK = power(2, r * r), 2 * Q * r * r, exp(-(r * r * r))


def c(level: Term) -> Term:
    return power(K, power(2, level - 2) - 1)


@cache
def sizes() -> Fact:
    """⊢ 2^d is large beside d, and how the other powers of 2 follow from it."""
    u = power(2, d)
    doubles = law("power_sum", 2, d, 1)
    large = for_each_whole("2^d is large", d, 2, u >= d * d - d + 2, doubles)
    return deduce(
        "the powers of 2 are multiples of one",
        And(u >= d * d - d + 2, a == 2 * u, 4 * power(2, d - 2) == u, d >= 2, ell >= 1),
        *(large, doubles, law("power_sum", 2, d - 2, 2), assume(GIVEN)),
    )


@cache
def r_is_whole() -> Fact:
    return deduce("r is whole and at least 64", And(is_whole(r), r >= 64), sizes(), assume(GIVEN))


@cache
def K_is_large() -> Fact:
    goal = 32 * a * d * d * r * r <= K
    return by_logarithms("K is large", goal, sizes(), log_below(d), _log_ell())


@cache
def weights() -> Fact:
    """⊢ c(2) = 1, and c(i + 1) = K·c(i)² for every i."""
    doubles = law("power_sum", 2, i - 2, 1)
    grows = by_logarithms("the weights grow", c(i + 1) == K * c(i) * c(i), doubles, sizes())
    first = deduce("the first weight is 1", c(2) == 1)
    return derive(
        "the weights are right", And(c(2) == 1, grows.conclusion), first, grows, about="numbers"
    )


@cache
def Q_is_large() -> Fact:
    return by_logarithms("Q is large", power(16 * a * c(d), d - 1) <= Q, sizes(), _log_ell())


@cache
def r_is_large() -> Fact:
    """It also supposes `FEW_VERTICES`."""
    goal = power(2, r) >= 8 * PAIRS * Q
    return by_logarithms("2^r is large", goal, sizes(), _log_ell(), _log_pairs())


@cache
def _log_ell() -> Fact:
    bounds = And(log(ell, 2) >= 0, log(ell, 2) <= ell)
    return deduce("log ℓ is small", bounds, log_below(ell), assume(GIVEN))


@cache
def _log_pairs() -> Fact:
    top = power(2, ell + 1)
    return deduce(
        "n + 1 is at most 2^(ℓ+1)",
        And(n >= 0, log(d, 2) <= d, log(n + 1, 2) <= log(top, 2), log(n + 1, 2) <= ell + 1),
        *(assume(FEW_VERTICES), assume(GIVEN), law("power_sum", 2, ell, 1), log_below(d)),
    )


@cache
def potential_is_small() -> Fact:
    """It also supposes `FEW_VERTICES`."""
    known, height = (sizes(), _log_ell(), _log_pairs()), c(d) * power(n + 1, d)
    low = with_logarithms("a height is small", log(height, 2) <= r - 1, *known)
    few = with_logarithms("there are few pairs", log(PAIRS, 2) <= r, *known)
    each = And(PAIRS > 0, height > 0, r >= 1)
    some, high, whole = z3.Reals("pairs height r")
    given = And(some > 0, high > 0, whole >= 1, log(high, 2) <= whole - 1, log(some, 2) <= whole)
    goal = some * power(high, whole) <= power(2, whole * whole)
    return used(
        by_logarithms("the potential is at most 2^(r²)", goal, assume(given)),
        [(some, PAIRS), (high, height), (whole, r)],
        *(low, few, deduce("the factors are positive", each, sizes(), assume(FEW_VERTICES))),
    )


@cache
def stages_are_many() -> Fact:
    return by_logarithms("the bound is at least Q·r⁴", STAGES >= Q * K, sizes(), _log_ell())


@cache
def _signs() -> Fact:
    known = And(r >= 64, Q >= 1, _TOP >= 1, K == r * r * r * r)
    large = derive("r is large", And(r >= 64, d >= 2), r_is_whole(), sizes(), about="numbers")
    return deduce("r, Q and the largest Φ are at least 1", known, large, whatever=[r])


@cache
def mean_is_enough() -> Fact:
    return derive(
        "Step 7: the mean is at most 2Qr²",
        2 + 2 * Q * (1 + log(_TOP)) <= _MEAN,
        *(law("log_power", 2, r * r, E), evaluated(log(2) < 0.7), evaluated(E > 1), _signs()),
        about="numbers",
        whatever=[r],
    )


@cache
def risk_is_enough() -> Fact:
    step, turns = -1 / (2 * Q), STAGES - 3
    rho, signs = 1 - 1 / (2 * Q), (_signs(), evaluated(E > 2))
    many = derive(
        "there are many stages",
        And(turns > 0, r * r + step * turns <= -(r * r * r)),
        *(stages_are_many(), _signs()),
        about="numbers",
        whatever=[r],
    )
    decays = derive(
        "a power of 1 − x is at most that of exp(−x)",
        And(power(rho, turns) <= exp(step * turns), power(rho, turns) > 0),
        *(law("exp_tangent", step), law("base_order", rho, exp(step), turns), many, *signs),
        *(law("power_of_power", E, step, turns), law("power_values", rho, turns)),
        about="numbers",
        whatever=[r],
    )
    return derive(
        "Step 7: the chance is at most exp(−r³)",
        And(STAGES >= 3, _TOP * power(rho, turns) <= _RISK),
        *(decays, many, *signs, law("base_order", 2, E, r * r)),
        law("power_sum", E, r * r, step * turns),
        law("exponent_order", E, r * r + step * turns, -(r * r * r)),
        about="numbers",
        whatever=[r, step * turns],
    )


def with_parameters(fact: Fact) -> Fact:
    """`fact`, with these values for the parameters, in the variables of the stated theorems."""
    weight = REPLACED.get({}).get(c, c)  # A wrong variant may bring its own.
    values = (
        *((one_stage.r, r), (potential.K, K), (potential.Q, Q)),
        (potential.c, function([i], weight(i))),
        *((top, _TOP), (mean_stages, _MEAN), (most_stages, STAGES), (risk, _RISK)),
    )
    chosen = substitution(values)

    def meets(says: str, condition: Formula, *facts: Fact) -> Fact:
        return derive(says, chosen(condition), *facts, about="numbers", whatever=[r])

    growth = apply(chosen(potential.P1_GROWTH), i)
    first = deduce("the first weight is 1", chosen(potential.c(2)) == 1)
    met = cut(
        instantiate(fact, *values),
        generalise(derive("(P1) the weights grow", growth, weights(), about="numbers"), i),
        meets("(P1) holds", potential.P1, assume(GIVEN), r_is_whole(), K_is_large(), first),
        meets("(P2) holds", potential.P2, Q_is_large(), r_is_large()),
        meets("Φ is at most 2^(r²)", TOP_IS_LARGE, potential_is_small(), _signs()),
        meets("the mean is large enough", MEAN_IS_LARGE, mean_is_enough()),
        meets("the risk is large enough", RISK_IS_LARGE, risk_is_enough()),
    )
    few = size_is_whole(times.INPUT.vertices), assume(stages.FEW_VERTICES)
    stated = substitution([(n, times.n)])
    return cut(
        instantiate(met, (d, stages.dim), (n, times.n)),
        derive("there are few vertices", stated(FEW_VERTICES), *few, about="numbers"),
        derive("n counts the vertices", times.n <= times.n, about="numbers"),
    )
