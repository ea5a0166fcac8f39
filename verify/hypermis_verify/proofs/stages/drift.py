"""Step 5: a stage shrinks the potential on average."""

from functools import cache

from z3 import And

from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    cut,
    derive,
    instantiate,
)
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.numbers import power
from hypermis_verify.kernel.sums import (
    exchange,
    indicator,
    markings,
    mean,
    subsets,
    total,
    up_to,
)
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.counting import add_up, used
from hypermis_verify.proofs.set_facts import sized
from hypermis_verify.proofs.stages.one_pair import (
    HALF,
    PI,
    WEIGHT,
    edges_after,
    pi_is_small,
    step_4,
    v_is_large,
)
from hypermis_verify.proofs.stages.potential import (
    IS_COUNTED,
    IS_PAIR,
    MOST_PAIRS,
    P2,
    Q,
    V,
    a,
    add_up_pairs,
    c,
    d,
    few_pairs,
    height,
    i,
    over_pairs,
    parameters,
    potential,
    potential_not_negative,
    root_bounds_heights,
    share,
    share_not_negative,
    v,
    weight_of_pair,
    weights_are_large,
)
from hypermis_verify.statements.one_stage import (
    H,
    M,
    X,
    j,
    p,
    r,
)


@cache
def _pi_is_large() -> Fact:
    """P2 ⊢ π/2 ≥ 1/Q, for each pair that Φ counts."""
    rare, base = 1 / (8 * a * WEIGHT), 16 * a * c(d)
    signs = derive(
        "the pair is in range",
        And(a >= 8, WEIGHT >= 1, WEIGHT <= c(d), j >= 1, j <= d - 1),
        *(parameters(), weight_of_pair(), assume(IS_PAIR), assume(IS_COUNTED), sized(X)),
        about="numbers",
    )
    least = deduce(
        "Q is at least (16ac)^j",
        And(Q >= power(base, j), base >= 1),
        derive("Q is large", Q >= power(base, d - 1), assume(P2), about="numbers"),
        signs,
        whatever=[a],
    )
    product = deduce(
        "π·(16ac)^j is at least 2",
        PI * power(base, j) >= 2,
        law("power_product", rare, base, j),
        derive(
            "the bases", And(rare > 0, base > 0, rare * base >= 2, j >= 1), signs, about="numbers"
        ),
        whatever=[rare, base],
    )
    return derive(
        "π/2 is at least 1/Q",
        And(PI * Q >= 2, Q > 0),
        least,
        product,
        pi_is_small(),
        about="numbers",
    )


@cache
def step_5() -> Fact:
    """⊢ E[Φ′] ≤ (1 − 1/(2Q))·Φ, and Φ ≥ 1.

    It supposes P1, P1_GROWTH, P2, FEW_VERTICES, fits(H), NOT_NESTED, is_stage(H, p) and
    EACH_FOLLOWS.
    """
    now, after, spare = potential(H), share(edges_after(M)), 4 * power(HALF, r)
    raised = power(height(edges_after(M)), r)
    each = derive(
        "a counted pair shrinks by 1/Q",
        mean(p, M, raised) <= (1 - 1 / Q) * power(height(H), r) + spare,
        *(step_4(), _pi_is_large(), share_not_negative(), assume(IS_PAIR)),
        about="numbers",
        whatever=[height(H)],
    )
    pairs = add_up_pairs(
        "each share shrinks",
        mean(p, M, after) <= (1 - 1 / Q) * share(H) + spare * indicator(IS_COUNTED),
        add_up(
            "a share is 0 or y′^r",
            markings(p),
            M,
            after == indicator(IS_COUNTED) * raised,
            about="numbers",
        ),
        each,
    )
    rows = exchange(markings(p), M, up_to(d), j, after)
    root = assume(And(v >= 0, now == power(v, r)))
    positive = deduce(
        "Q is positive", Q > 0, assume(P2), instantiate(weights_are_large(), (i, d)), parameters()
    )
    slack = derive(
        "the terms 4h^r add up to at most Φ/(2Q)",
        spare * over_pairs(indicator(IS_COUNTED)) <= now / (2 * Q),
        deduce(
            "h^r is Φ/2^r",
            And(power(HALF, r) * power(2, r) == now, power(HALF, r) >= 0),
            *(
                law("power_product", HALF, 2, r),
                root,
                deduce("r is positive", r >= 1, parameters()),
            ),
        ),
        *(few_pairs(), assume(P2), positive),
        about="numbers",
        whatever=[MOST_PAIRS],
    )
    shrinks = derive(
        "Step 5: the potential shrinks on average",
        And(mean(p, M, potential(edges_after(M))) <= (1 - 1 / (2 * Q)) * now, now >= 1),
        exchange(markings(p), M, subsets(V), X, total(up_to(d), j, after)),
        add_up("the mean of a row", subsets(V), X, rows.conclusion, rows),
        deduce(
            "Φ is at least 1",
            now >= 1,
            root,
            v_is_large(),
            deduce("r is positive", r >= 1, parameters()),
        ),
        *(pairs, slack, positive),
        about="numbers",
    )
    value = power(now, 1 / r)
    is_root = deduce(
        "v is the r-th root of Φ",
        And(value >= 0, now == power(value, r)),
        *(potential_not_negative(), law("power_of_power", now, 1 / r, r)),
        deduce("r is positive", r >= 1, parameters()),
    )
    return used(cut(shrinks, root_bounds_heights()), [(v, value)], is_root)
