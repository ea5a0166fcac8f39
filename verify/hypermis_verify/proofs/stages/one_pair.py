"""Steps 3 and 4: the share of one pair (X, j) shrinks, for any v that bounds the heights."""

from functools import cache

import z3
from z3 import And, If, Implies

from hypermis_verify.kernel.degrees import (
    FAMILY,
    Delta,
    degree,
    dimension,
    dimension_defined,
)
from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    congruence,
    cut,
    derive,
    generalise,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import is_whole, power, real
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    chance,
    how_many,
    indicator,
    markings,
    mean,
    size,
    total,
    up_to,
)
from hypermis_verify.kernel.terms import (
    VERTEX_SET,
    Formula,
    Term,
    apply,
    forall,
    function,
    substitution,
)
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import add_up, freed, grouped, used
from hypermis_verify.proofs.set_facts import counted, part_of, sized, stage
from hypermis_verify.proofs.stages.lemmas import collapses, fact_A, fact_B
from hypermis_verify.proofs.stages.migration import (
    all_migrating,
    collapse_clears,
    migration,
    step_2,
)
from hypermis_verify.proofs.stages.moments import (
    IS_CHANCE,
    are_weights,
    mean_given,
    mu,
    small_means,
    step_1,
    w,
    weight_not_negative,
)
from hypermis_verify.proofs.stages.potential import (
    IS_PAIR,
    P1,
    Delta_within_heights,
    K,
    a,
    bounds_heights,
    c,
    d,
    fits,
    height,
    i,
    no_other_degrees,
    parameters,
    share_not_negative,
    v,
    weight_of_pair,
    weights_grow,
)
from hypermis_verify.statements.one_stage import (
    FOLLOWS,
    A,
    D,
    H,
    H_after,
    M,
    W,
    X,
    Y,
    Z,
    is_pair,
    is_positive_whole,
    j,
    k,
    migrating,
    minus,
    own_a,
    p,
    r,
    t,
    union,
    x,
)

# What a stage makes of the marks: the edges afterwards, and the marks that are kept.
edges_after = z3.Function("edges after", VERTEX_SET, FAMILY)
kept = z3.Function("kept", VERTEX_SET, VERTEX_SET)
EACH_FOLLOWS = forall([M], substitution([(H_after, edges_after(M)), (A, kept(M))])(FOLLOWS))

_LEVEL = size(X) + j
WEIGHT, HALF = c(_LEVEL), v / 2
_UNIT = v / (K * WEIGHT * WEIGHT)
_MU = r * d * d * power(_UNIT, j)
_Z = migration(X, j) * (1 / _MU)
PI = power(1 / (8 * a * WEIGHT), j)
_THETA = PI / (2 * r)


def _since(says: str, claim: Formula) -> Fact:
    """A plain consequence of (P1), for a pair."""
    return derive(says, claim, parameters(), weight_of_pair(), assume(IS_PAIR), about="numbers")


def _is_pair() -> Fact:
    return derive("(X, j) is a pair", is_pair(X, j), assume(IS_PAIR), about="numbers")


@cache
def v_is_large() -> Fact:
    """is_stage(H, p), bounds_heights(v), v ≥ 0 ⊢ 1 ≤ Δ ≤ v."""
    known = And(Delta(H) >= 1, Delta(H) <= v)
    return derive("v is at least Δ", known, Delta_within_heights(), stage(), about="numbers")


@cache
def _one_size() -> Fact:
    """⊢ the sets Y of size t add at most rd·(v/(Kc²))^j to the mean given W."""
    size_t, later, spare = assume(is_positive_whole(t)), c(_LEVEL + t), power(K, t - 1)
    signs = _since(
        "the numbers are positive", And(K >= r * d, K >= 2, r * d >= 1, WEIGHT >= 1, j >= 1)
    )
    most, weight = _UNIT * (1 / spare), migrating(X, j, t)
    grown = deduce(
        "a later weight is much larger",
        And(
            Implies(_LEVEL + t <= d, And(v / later <= most, v / later >= 0)), spare >= 1, _UNIT >= 0
        ),
        *(instantiate(weights_grow(), (i, _LEVEL)), law("power_sum", K, t - 1, 1)),
        _since("the level is whole", And(is_whole(_LEVEL), _LEVEL >= 2, K >= 2, WEIGHT >= 1)),
        *(size_t, assume(v >= 0)),
    )
    level = deduce(
        "the degrees of that level are low",
        Implies(And(is_pair(Z, k), size(Z) + k == _LEVEL + t), degree(H, Z, k) <= power(most, k)),
        *(specialise(assume(bounds_heights(v)), Z, k), congruence(c(size(Z) + k), later), grown),
        instantiate(no_other_degrees(), (X, Z), (j, k)),
    )
    around = used(fact_B(), [(D, most)], generalise(level, Z, k), size_t, grown, _is_pair())
    traces = used(
        small_means(),
        [(w, function([Y], weight(Y))), (D, power(most, j)), (k, r * d - 1)],
        generalise(around, x),
        generalise(
            deduce(
                "weights are degrees", apply(are_weights(weight, t), Y), counted(union(X, Y), j)
            ),
            Y,
        ),
        deduce("the bound is not negative", And(t >= 0, power(most, j) >= 0), size_t, grown, signs),
        deduce("p is a chance", IS_CHANCE, stage()),
    )
    shrink, many = power(1 / spare, j), power(r * d - 1 + 1, t)
    pays = deduce(
        "the growth of the weights pays for the traces",
        And(many * shrink <= r * d, shrink >= 0),
        *(law("power_sum", r * d, t - 1, 1), law("exponent_order", 1 / spare, 1, j)),
        *(signs, size_t),
    )
    return derive(
        "the sets of one size add little",
        Implies(size(W) <= r * d - 1, mean_given(weight, W) <= r * d * power(_UNIT, j)),
        deduce(
            "the bound factors",
            And(power(most, j) == power(_UNIT, j) * shrink, power(_UNIT, j) >= 0),
            *(law("power_product", _UNIT, 1 / spare, j), grown, signs),
        ),
        *(traces, pays),
        about="numbers",
    )


@cache
def _migration_weights() -> Fact:
    both = union(X, Y)
    each = derive(
        "only sets of at most d vertices migrate",
        apply(are_weights(all_migrating(X, j), d), Y),
        *(counted(both, j), instantiate(no_other_degrees(), (X, both)), part_of(both, Y)),
        assume(IS_PAIR),
    )
    return generalise(each, Y)


def _for_migration(fact: Fact, *facts: Fact) -> Fact:
    pairs = (w, function([Y], all_migrating(X, j)(Y))), (t, d), (mu, _MU)
    return used(fact, pairs, _migration_weights(), *facts)


@cache
def _mu_is_positive() -> Fact:
    signs = _since("the numbers are positive", And(K >= 2, WEIGHT >= 1, r >= 1, d >= 2))
    return deduce("μ is positive", _MU > 0, signs, v_is_large())


@cache
def step_3() -> Fact:
    """⊢ E[Z^r] ≤ 1, where Z is the migration into a pair, in units of μ = rd²·(v/(Kc²))^j."""
    weight, rate = all_migrating(X, j), power(p, size(minus(Y, W)))
    sizes, part = grouped(
        *(ALL_SETS, Y, weight(Y) * rate, up_to(d), t, size(Y)),
        *(sized(Y), specialise(_migration_weights(), Y)),
    )
    few = assume(size(W) <= (r - 1) * d)
    each = add_up(
        "each size adds little",
        up_to(d),
        t,
        total(ALL_SETS, Y, part) <= r * d * power(_UNIT, j),
        add_up(
            "the sets of one size have their own weights",
            *(ALL_SETS, Y, part == migrating(X, j, t)(Y) * rate),
            *(sized(Y), assume(t >= 1)),
        ),
        *(_one_size(), few, _since("d is positive", d >= 2)),
        about="numbers",
    )
    whole_d = _since("d and r are whole", And(is_whole(d), d >= 2, is_positive_whole(r)))
    small = derive(
        "the mean given W is at most μ",
        mean_given(weight, W) <= _MU,
        *(sizes, each, how_many(up_to(d)), whole_d),
        about="numbers",
    )
    moment = _for_migration(
        step_1(),
        generalise(freed(small, W), W),
        *(deduce("p is a chance", IS_CHANCE, stage()), whole_d, _mu_is_positive()),
    )
    edges = migration(X, j)
    scaled = add_up(
        "Z^r is a multiple of the migration's power",
        *(markings(p), M, power(_Z, r) == power(1 / _MU, r) * power(edges, r)),
        *(law("power_product", edges, 1 / _MU, r), _for_migration(weight_not_negative())),
        deduce(
            "1/μ is positive", And(1 / _MU > 0, r >= 1), _mu_is_positive(), whole_d, whatever=[_MU]
        ),
        about="numbers",
    )
    return deduce(
        "Step 3: migration is small",
        mean(p, M, power(_Z, r)) <= 1,
        *(scaled, moment, law("power_product", 1 / _MU, _MU, r), _mu_is_positive()),
        whatever=[_MU],
    )


@cache
def _mu_is_small() -> Fact:
    """⊢ c^j·μ ≤ θ·h^j."""
    signs = _since(
        "the numbers are positive", And(K >= 2, a >= 8, WEIGHT >= 1, r >= 1, d >= 2, j >= 1)
    )
    ratio, rare = 16 * a / K, 1 / (8 * a * WEIGHT)
    bases = deduce(
        "the bases are positive",
        And(ratio > 0, rare > 0, _UNIT > 0, HALF > 0, WEIGHT > 0),
        signs,
        v_is_large(),
    )
    factored = derive(
        "the two sides differ by (16a/K)^j",
        power(WEIGHT, j) * power(_UNIT, j) == power(ratio, j) * (PI * power(HALF, j)),
        *(law("power_product", WEIGHT, _UNIT, j), law("power_product", rare, HALF, j), bases),
        law("power_product", ratio, rare * HALF, j),
        derive(
            "the bases agree",
            power(WEIGHT * _UNIT, j) == power(ratio * (rare * HALF), j),
            *(congruence(power(WEIGHT * _UNIT, j), power(ratio * (rare * HALF), j)), signs),
            about="numbers",
        ),
        about="numbers",
    )
    slight = derive(
        "K is large enough",
        And(ratio * (2 * r * r * d * d) <= 1, ratio < 1),
        assume(P1),
        signs,
        about="numbers",
    )
    return derive(
        "μ is small",
        power(WEIGHT, j) * _MU <= _THETA * power(HALF, j),
        deduce(
            "(16a/K)^j is small",
            And(power(ratio, j) * (2 * r * r * d * d) <= 1, PI * power(HALF, j) > 0, r >= 1),
            *(slight, bases, law("exponent_order", ratio, 1, j), signs),
            whatever=[ratio, rare, _UNIT, a, WEIGHT, K],
        ),
        factored,
        about="numbers",
    )


y, y_after, z, h, theta = z3.Reals("y y′ z h θ")


@cache
def _one_outcome() -> Fact:
    """⊢ y′^r ≤ (1 + θ)^r·([y ≥ h]·y^r + h^r + h^r·z^r), if y′^j ≤ y^j + θ·z·h^j."""
    signs = assume(And(y >= 0, y_after >= 0, z >= 0, h > 0, theta >= 0, j >= 1, r >= 1))
    top = z3.Real("largest")
    larger = If(y >= h, y, h)
    largest = If(larger >= z * h, larger, z * h)
    above = assume(And(top >= y, top >= h, top >= z * h))
    moved = deduce(
        "z·h^j is at most the largest to the power j",
        z * power(h, j) <= power(top, j),
        *(law("power_product", z, h, j), above, signs),
    )
    risen = deduce(
        "y′^j is at most (1 + θ) times it",
        power(y_after, j) <= (1 + theta) * power(top, j),
        *(assume(power(y_after, j) <= power(y, j) + theta * z * power(h, j)), moved, above, signs),
    )
    rises = deduce(
        "y′ is at most (1 + θ) times the largest",
        y_after <= (1 + theta) * top,
        *(risen, law("power_product", 1 + theta, top, j), above, signs),
    )
    powered = deduce(
        "so is its r-th power",
        power(y_after, r) <= power(1 + theta, r) * power(top, r),
        *(rises, law("power_product", 1 + theta, top, r), above, signs),
    )
    each = If(y >= h, power(y, r), real(0)) + power(h, r) + power(h, r) * power(z, r)
    among = derive(
        "the largest is one of the three",
        And(power(largest, r) <= each, power(1 + theta, r) >= 0),
        *(congruence(power(largest, r), power(one, r)) for one in (y, h, z * h)),
        deduce(
            "no power is negative", And([power(one, r) >= 0 for one in (y, h, z, 1 + theta)]), signs
        ),
        *(law("power_product", z, h, r), signs),
        about="numbers",
    )
    return derive(
        "a height after the stage is bounded",
        power(y_after, r) <= power(1 + theta, r) * each,
        used(powered, [(top, largest)]),
        among,
        about="numbers",
    )


def _height_is_a_root(edges: Term) -> Fact:
    number, root = degree(edges, X, j), power(degree(edges, X, j), 1 / j)
    return deduce(
        "y^j is c^j times the degree",
        And(
            power(height(edges), j) == power(WEIGHT, j) * number,
            height(edges) >= 0,
            power(WEIGHT, j) > 0,
        ),
        *(law("power_product", WEIGHT, root, j), law("power_of_power", number, 1 / j, j)),
        *(counted(X, j, edges), _since("the weight is positive", And(WEIGHT >= 1, j >= 1))),
    )


def _at_worst() -> Term:
    """A bound on y′^r, in terms of the marks."""
    stays = If(height(H) >= HALF, power(height(H), r), real(0)) * (1 - indicator(collapses(X, j)))
    return power(1 + _THETA, r) * (stays + power(HALF, r) + power(HALF, r) * power(_Z, r))


@cache
def pi_is_small() -> Fact:
    signs = _since("the numbers are positive", And(a >= 8, WEIGHT >= 1, j >= 1, r >= 1))
    return deduce("π is a chance", And(PI > 0, PI <= 1, r >= 1), signs, whatever=[a])


@cache
def _each_outcome() -> Fact:
    """FOLLOWS ⊢ y′^r ≤ _at_worst()."""
    before, after = height(H), height(H_after)
    signs = derive(
        "the numbers are positive",
        And(before >= 0, after >= 0, _Z >= 0, HALF > 0, _THETA >= 0, j >= 1, r >= 1),
        *(_height_is_a_root(H), _height_is_a_root(H_after), _for_migration(weight_not_negative())),
        *(_mu_is_positive(), v_is_large(), pi_is_small(), assume(IS_PAIR)),
        about="numbers",
        whatever=[_MU, before, after],
    )
    grown = derive(
        "a height grows only by migration",
        power(after, j) <= power(before, j) + _THETA * _Z * power(HALF, j),
        *(step_2(), _height_is_a_root(H), _height_is_a_root(H_after), _mu_is_small()),
        *(_mu_is_positive(), _for_migration(weight_not_negative())),
        about="numbers",
        whatever=[_MU, before, after, _THETA],
    )
    pairs = (y, before), (y_after, after), (z, _Z), (h, HALF), (theta, _THETA)
    cleared = deduce(
        "a collapse leaves no height",
        Implies(collapses(X, j), power(after, r) == 0),
        *(
            cut(collapse_clears(), _is_pair()),
            counted(X, j, H_after),
            _since("j, r ≥ 1", And(j >= 1, r >= 1)),
        ),
    )
    powers = And([power(each, r) >= 0 for each in (HALF, _Z, 1 + _THETA)])
    return derive(
        "each outcome is within the bound",
        power(after, r) <= _at_worst(),
        cut(instantiate(_one_outcome(), *pairs), signs, grown),
        deduce("no power is negative", powers, signs, whatever=[before, after, _Z, _THETA]),
        cleared,
        about="numbers",
        whatever=[before],
    )


@cache
def _often_collapses() -> Fact:
    """⊢ a pair with y ≥ h collapses with chance at least π."""
    before, rare = height(H), 1 / (8 * a * WEIGHT)
    signs = _since("the numbers are positive", And(a >= 8, WEIGHT >= 1, j >= 1))
    lower = derive(
        "the dimension is at most d",
        dimension(H) <= d,
        *(dimension_defined(H)[1], assume(fits(H)), stage()),
    )
    own = deduce("the stage's a is at most a", own_a(H) <= a, lower)
    rate = derive(
        "y·p is at least 4cπ^(1/j)",
        And(Implies(before >= HALF, WEIGHT * (4 * rare) <= before * p), p > 0, rare > 0),
        *(own, stage(), v_is_large(), signs),
        about="numbers",
        whatever=[before],
    )
    base = WEIGHT * (4 * rare)
    powered = derive(
        "the expected number of marked members is at least 4^j·π",
        Implies(
            before >= HALF, power(WEIGHT, j) * (power(4, j) * PI) <= power(before, j) * power(p, j)
        ),
        *(law("power_product", WEIGHT, 4 * rare, j), law("power_product", 4, rare, j)),
        *(law("power_product", before, p, j), law("base_order", base, before * p, j)),
        *(
            rate,
            signs,
            derive("y is not negative", before >= 0, _height_is_a_root(H), about="numbers"),
        ),
        about="numbers",
        whatever=[before, rare],
    )
    return derive(
        "a high pair often collapses",
        Implies(before >= HALF, chance(p, M, collapses(X, j)) >= PI),
        *(cut(fact_A(), _is_pair()), powered, _height_is_a_root(H), pi_is_small()),
        deduce("4^j is at least 4", power(4, j) >= 4, signs),
        about="numbers",
        whatever=[before],
    )


@cache
def step_4() -> Fact:
    """EACH_FOLLOWS ⊢ E[y′^r] ≤ (1 − π/2)·y^r + 4h^r."""
    before, growth = power(height(H), r), power(1 + _THETA, r)
    each = instantiate(_each_outcome(), (H_after, edges_after(M)), (A, kept(M)))
    each = cut(each, specialise(assume(EACH_FOLLOWS), M))
    slight = used(_bernoulli(), [(theta, _THETA), (z, PI)], pi_is_small())
    signs = deduce(
        "no power is negative",
        And(before >= 0, power(HALF, r) >= 0),
        *(share_not_negative(), assume(IS_PAIR), v_is_large()),
    )
    worst = mean(p, M, _at_worst())
    stays = (1 - PI) * before + 2 * power(HALF, r)
    bracket = derive(
        "the bracket has a small mean",
        worst <= growth * stays,
        *(_often_collapses(), step_3(), signs, pi_is_small()),
        derive("the growth is positive", growth >= 0, slight, about="numbers"),
        about="numbers",
        whatever=[height(H)],
    )
    return derive(
        "Step 4: one pair's share shrinks",
        mean(p, M, power(height(edges_after(M)), r)) <= (1 - PI / 2) * before + 4 * power(HALF, r),
        add_up("each outcome is bounded", markings(p), M, each.conclusion, each),
        *(bracket, slight, signs, pi_is_small()),
        about="numbers",
        whatever=[worst],
    )


@cache
def _bernoulli() -> Fact:
    growth, given = power(1 + theta, r), assume(And(z > 0, z <= 1, r >= 1, theta * r == z / 2))
    small = derive("θ is small", And(theta > 0, theta < 1, r >= 1), given, about="numbers")
    product = deduce(
        "(1 + θ)^r·(1 − θ)^r is at most 1",
        And(growth * power(1 + -theta, r) <= 1, growth >= 0),
        *(law("power_product", 1 + theta, 1 + -theta, r), small),
    )
    return derive(
        "(1 + θ)^r is at most 1/(1 − π/2)",
        And(growth * (1 - z / 2) <= 1, growth >= 0),
        *(product, law("bernoulli", -theta, r), given, small),
        about="numbers",
    )
