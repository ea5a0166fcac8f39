"""What the paper's theorems say about chances. Their entries in the ledger add the ranges.

Logarithms are to the base B, which is 2 or e. The weights w and the bounds on degrees are
variables, so each statement is about all that meet its hypotheses.
"""

import z3
from z3 import And, If, Implies

from hypermis_verify.kernel.degrees import EMPTY, FAMILY, degree, dimension
from hypermis_verify.kernel.growth import B, N
from hypermis_verify.kernel.numbers import E, ceil, exp, factorial, log, power, sqrt
from hypermis_verify.kernel.runs import COUNTS, chance_at_most
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import belongs, chance, mean, size, total, up_to
from hypermis_verify.kernel.terms import (
    REAL,
    VERTEX_SET,
    Formula,
    Term,
    exists,
    forall,
    function,
    substitution,
)
from hypermis_verify.statements import stages, times
from hypermis_verify.statements.one_stage import (
    FOLLOWS,
    NOT_NESTED,
    A,
    D,
    H,
    H_after,
    M,
    S,
    X,
    Y,
    bounds_level,
    inside,
    is_pair,
    is_positive_whole,
    is_stage,
    j,
    k,
    marked_weight,
    mean_around,
    migrating,
    p,
    t,
    x,
)
from hypermis_verify.symbolic.turns import plans

EITHER_BASE = z3.Or(B == 2, B == E)
L = log(N, B)
LOG_L = log(L, B)
d, i, m, v, delta, lam = z3.Reals("d i m v δ λ")
V, w = z3.Const("V", VERTEX_SET), z3.Function("w", VERTEX_SET, REAL)
FEW_VERTICES = size(V) <= N

# S(H, w, p), for a weighted hypergraph of dimension at most d whose D(H, w, p) is at most D.
POLYNOMIAL = marked_weight(w)
IS_POLYNOMIAL = (
    forall([Y], And(w(Y) >= 0, Implies(size(Y) > d, w(Y) == 0))),
    forall([x], mean_around(w, x) <= D),
)
ON_V = forall([Y], Implies(w(Y) > 0, inside(Y, V)))

K_H = power(L + 2, power(2, d) - 1) * power(delta, power(2, d - 1))
P_H = power(power(2, d) * ceil(L) * m, d - 1) * L * power(4 * E / (delta - 1), (delta - 1) / 4)


def exceeds(threshold: Term, value: Term = POLYNOMIAL) -> Formula:
    return value > threshold


def theorem_3() -> Statement:
    return Statement(chance(p, M, exceeds(K_H * D)) < P_H, (*IS_POLYNOMIAL, ON_V, FEW_VERTICES))


def corollary_1() -> Statement:
    large = exceeds(power(L, power(2, d + 1)) * D)
    return Statement(chance(p, M, large) < 1 / power(N, L * LOG_L / 4), IS_POLYNOMIAL)


def corollary_3() -> Statement:
    """With t for the paper's k − j, and D for Δ_(|X|+k) or anything larger."""
    factor = 1 + power(8, t) * sqrt(factorial(t)) * power(lam, t)
    large = exceeds(factor * power(D, j), marked_weight(migrating(X, j, t)))
    return Statement(
        chance(p, M, large) <= 2 * exp(2) * exp(-lam) * power(N, t - 1),
        (is_stage(H, p), is_pair(X, j), bounds_level(size(X) + j + t, D)),
    )


# Δ_i or anything larger, for each i. The paper's Δ_i is 0 past the dimension.
Delta_at = z3.Function("Δ at level", REAL, REAL)
BOUNDS_LEVELS = forall([i], And(Delta_at(i) >= 0, bounds_level(i, Delta_at(i))))

edges_after = z3.Function("edges after", VERTEX_SET, FAMILY)  # what a stage makes of its marks


def normalised(edges: Term) -> Term:
    """d_j(X)"""
    return power(degree(edges, X, j), 1 / j)


def allowance(factor: Term) -> Term:
    """The sum over t ≥ 1 of `factor`·Δ_(|X|+j+t), where `factor` is a term of t."""
    return total(up_to(dimension(H)), t, factor * Delta_at(size(X) + j + t))


def rises(factor: Term) -> Formula:
    return normalised(edges_after(M)) > normalised(H) + allowance(factor)


def some_degree_rises(factor: Term) -> Formula:
    for_some_j = exists([j], And(belongs(j, up_to(d)), And(X != EMPTY, rises(factor))))
    return exists([X], And(inside(X, V), And(size(X) <= d, for_some_j)))


KELSEN_FACTOR, KIM_VU_FACTOR = power(L, power(2, t + 1)), power(L, 2 * t)
COROLLARY_2 = chance(p, M, some_degree_rises(KELSEN_FACTOR)) <= 1 / power(N, L * L)
COROLLARY_4 = chance(p, M, some_degree_rises(KIM_VU_FACTOR)) <= 1 / N
WITHIN_BOUNDS = dimension(H) <= d, FEW_VERTICES, BOUNDS_LEVELS


def of_real_stages(corollary: Formula) -> Statement:
    """`corollary` holds of each stage of BL that is within the bounds."""

    def claim(stage: stages.Draw) -> Formula:
        after = function([stage.marks], stage.edges_after)
        meant = substitution([(H, stage.edges), (p, stage.rate), (edges_after, after)])
        return meant(Implies(And(*WITHIN_BOUNDS), corollary))

    return stages.of_each_stage(claim)


# Lemma 5 is about a sequence of stages, each of the kind that bl.one-stage describes.
_STATE = z3.DeclareSort("State")
state = z3.Const("state", _STATE)
edges_of, rate_of = z3.Function("edges of", _STATE, FAMILY), z3.Function("rate of", _STATE, REAL)
following = z3.Function("following", _STATE, VERTEX_SET, _STATE)
kept_in = z3.Function("kept in", _STATE, VERTEX_SET, VERTEX_SET)
F = z3.Function("F with d²", REAL, REAL)
risk = z3.Function("risk", REAL, _STATE, REAL)

F_RECURS = forall([i], Implies(is_positive_whole(i), F(i) == If(i < 2, 0, i * F(i - 1) + d * d)))
SLACK = 1 + 2 * LOG_L / L


def v_2_within(edges: Term, most: Term) -> Formula:
    """Unrolled, v_2 is the largest L^F(i−1)·Δ_i."""
    low = power(L, F(size(X) + j - 1)) * normalised(edges) <= most
    return forall([X, j], Implies(And(is_pair(X, j), size(X) + j <= d), low))


def is_unnested(at: Term) -> Formula:
    return substitution([(H, edges_of(at))])(NOT_NESTED)


_NOW, _NEXT = edges_of(state), following(state, M)
ALL_FIT = forall([state], forall([S], Implies(_NOW[S], And(inside(S, V), size(S) <= d))))
_FOLLOWS = substitution([(H, _NOW), (H_after, edges_of(_NEXT)), (A, kept_in(state, M))])(FOLLOWS)
_IS_BL = And(is_stage(_NOW, rate_of(state)), _FOLLOWS, is_unnested(_NEXT))
ALL_ARE_STAGES = forall([state, M], Implies(dimension(_NOW) >= 2, _IS_BL))

# risk(k, state) is the chance that v_2 is above v·SLACK now or after one of the next k stages.
# Once no edge has two vertices, v_2 is 0 for good.
_LATER = If(And(k >= 1, dimension(_NOW) >= 2), mean(rate_of(state), M, risk(k - 1, _NEXT)), 0)
RISK_RECURS = forall([k, state], risk(k, state) == If(v_2_within(_NOW, v * SLACK), _LATER, 1))


def lemma_5() -> Statement:
    start = is_unnested(state), v_2_within(_NOW, v), FEW_VERTICES
    definitions = F_RECURS, RISK_RECURS, ALL_FIT, ALL_ARE_STAGES
    return Statement(risk(k, state) <= 1 / power(N, L * LOG_L / 2), (*start, *definitions))


def theorem_2() -> Statement:
    """BL as in bl.stages, on at most n vertices and with a dimension of at most d."""
    general = stages.bl_stages()
    too_many = COUNTS.stages > power(L, factorial(d + 4) - 200)
    conclusion = chance_at_most(general.about.run, too_many, 1 / power(N, L * L))
    low = substitution([(stages.dim, d)])(stages.LOW_DIMENSION)
    return Statement(conclusion, (times.n <= N, low), about=general)


_LOG_LOG_L = log(LOG_L, B)
PAPER_P, PAPER_D = 1 / power(N, 1 / _LOG_LOG_L), LOG_L / (4 * _LOG_LOG_L)
MOST_EDGES = power(N, LOG_L / (8 * power(_LOG_LOG_L, 2)))


def theorem_1() -> Statement:
    """SBL as in sbl.stages, with the paper's p and d, up to its first FAIL."""
    general = stages.sbl_stages()
    run = substitution([(plans.p, PAPER_P), (plans.d, PAPER_D)])(general.about[0].run)
    too_many = COUNTS.rounds + COUNTS.stages > 2 * power(N, 2 / _LOG_LOG_L)
    conclusion = chance_at_most(run, z3.Or(COUNTS.fails > 0, too_many), 2 / N)
    return Statement(conclusion, (times.n <= N, times.m <= MOST_EDGES), about=general)
