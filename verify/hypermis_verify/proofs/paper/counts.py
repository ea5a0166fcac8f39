"""Theorems 1 and 2 as counts of stages: sbl.stages and bl.stages, at the paper's numbers."""

from functools import cache

import z3
from z3 import And

from hypermis_verify.kernel.enclosures import evaluated
from hypermis_verify.kernel.facts import Fact, assume, derive, generalise, instantiate
from hypermis_verify.kernel.growth import B, N
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.loops import weaken
from hypermis_verify.kernel.numbers import E, ceil, exp, factorial, floor, is_whole, log, power
from hypermis_verify.kernel.runs import COUNTS
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.terms import Formula, Term, apply, substitution
from hypermis_verify.proofs.algebra import by_logarithms, deduce, for_each_whole, with_logarithms
from hypermis_verify.proofs.counting import used
from hypermis_verify.proofs.paper.logarithms import about_L
from hypermis_verify.proofs.stages import bl, sbl
from hypermis_verify.statements import stages, times
from hypermis_verify.statements.one_stage import is_positive_whole, p, r
from hypermis_verify.statements.paper import LOG_L, MOST_EDGES, PAPER_D, PAPER_P, L, d
from hypermis_verify.statements.stages import FAIL_CHANCE, MOST_STAGES, RISK, R, dim, ell
from hypermis_verify.symbolic.turns import plans

_ELL = ceil(log(N, 2))


@cache
def _about_ell() -> Fact:
    """⊢ ℓ = ⌈log₂ n⌉ is between L and 3L, and 2^ℓ ≥ n."""
    given = assume(N >= 3)
    near = And(is_positive_whole(_ELL), _ELL >= L, _ELL <= 3 * L, _ELL >= log(N, 2))
    known = And(near, N >= 3, L > 1, log(N) <= L, log(N) > 0)
    rounded = derive(
        "ℓ is about L", known, about_L(), law("rounding", log(N, 2)), given, about="numbers"
    )
    enough = by_logarithms("2^ℓ is at least n", power(2, _ELL) >= N, rounded)
    return derive("ℓ fits", And(known, enough.conclusion), rounded, enough, about="numbers")


def _small_risk(width: Term, wide: Fact) -> Fact:
    """⊢ exp(−r³) ≤ exp(−L³), where `wide` shows that the dimension `width` is at least 2."""
    own = substitution([(dim, width), (ell, _ELL)])(stages.r)
    large = deduce(
        "r is at least L",
        And(own >= L, L > 1),
        _about_ell(),
        wide,
        whatever=[L, _ELL, log(N), log(N, 2), power(2, _ELL)],
    )
    small = deduce(
        "exp(−r³) is small",
        exp(-(r * r * r)) <= exp(-(L * L * L)),
        assume(And(r >= L, L > 1)),
        whatever=[L],
    )
    return used(small, [(r, own)], large)


def _weakened(known: Fact, goal: Formula, *facts: Fact) -> Fact:
    """From one bound on a chance to `goal`, if `facts` compare the events and the bounds."""
    (run, cost, bound), (_, smaller, larger) = known.conclusion.children(), goal.children()
    rule = weaken(run, apply(cost, *COUNTS), bound, apply(smaller, *COUNTS), larger)
    is_smaller = apply(rule.conclusion.arg(0).arg(1), *COUNTS)
    each = derive("the paper allows more steps", is_smaller, *facts, about="numbers")
    says = "the paper allows a larger chance"
    return derive(says, goal, rule, known, generalise(each, *COUNTS), *facts, about="numbers")


@cache
def _few_stages() -> Fact:
    """⊢ r^(d·2^d) ≤ L^((d+4)! − 200), as r ≤ L^(16d+33)."""
    given, u = assume(And(is_whole(d), d >= 2)), power(2, d)
    exponents = for_each_whole(
        "the factorial grows faster",
        *(d, 2, (16 * d + 33) * d * u <= factorial(d + 4) - 200),
        *(law("power_sum", 2, d, 1), law("factorial_step", d + 1 + 4)),
    )
    least = derive(
        "L is at least ln 3",
        L >= log(3),
        *(_about_ell(), law("log_order", 3, N, E), evaluated(E > 1)),
        about="numbers",
    )
    logs = with_logarithms(
        "log L is at least 1/8, and log ℓ at most 2 more",
        And(8 * log(L, 2) >= 1, log(_ELL, 2) <= 2 + log(L, 2), L > 1, _ELL > 0),
        *(law("log_order", log(3), L, 2), law("log_order", _ELL, 4 * L, 2), least, _about_ell()),
        *(evaluated(8 * log(log(3), 2) >= 1), evaluated(log(3) > 1)),
    )
    most = substitution([(dim, d), (ell, _ELL)])(MOST_STAGES)
    goal = most <= power(L, factorial(d + 4) - 200)
    return by_logarithms("the stages are within the paper's bound", goal, exponents, logs, given)


def theorem_2(statement: Statement) -> Fact:
    given = assume(And(is_whole(d), d >= 2))
    known = used(
        bl.stages(statement.about),
        [(dim, d), (ell, _ELL)],
        *(_about_ell(), given, *map(assume, statement.hypotheses)),
    )
    rare = by_logarithms(
        "exp(−L³) is at most n^(−L²)",
        exp(-(L * L * L)) <= 1 / power(N, L * L),
        _about_ell(),
        base=E,
    )
    return _weakened(known, statement.conclusion, _few_stages(), _small_risk(d, given), rare)


# With p and d as variables. `edges` is the paper's bound on m, and `rounds` that on the steps.
edges, rounds = z3.Reals("edges rounds")
_DRAWS, _WIDTH = ceil(3 * L / p), floor(d)
_VALUES = (dim, _WIDTH), (ell, _ELL), (R, _DRAWS)
_LONGEST = power(power(2, d + 1) * power(2, d + 1) * (3 * L), d * power(2, d))
_RATES = And(p > 0, p <= 1, d >= 2)
_FEW_STEPS = 4 * L / p * (_LONGEST + 1) + 1 / (p * p) <= rounds
_RARE = And(
    4 * L / p * edges * power(p, d) <= 1 / N,
    1 / (N * N) + 4 * L / p * exp(-(L * L * L)) <= 1 / N,
)


@cache
def _rounded() -> Fact:
    draws = And(is_whole(_DRAWS), _DRAWS >= 2, _DRAWS * p >= 3 * L, _DRAWS <= 4 * L / p)
    width = And(is_whole(_WIDTH), _WIDTH >= 2, d >= _WIDTH, d < _WIDTH + 1)
    return derive(
        "rounding costs little",
        And(draws, width, _RATES),
        *(law("rounding", 3 * L / p), law("rounding", d), law("whole_apart", 1, _WIDTH)),
        *(law("whole_numeral", 1), _about_ell(), assume(_RATES)),
        about="numbers",
    )


@cache
def _few_steps() -> Fact:
    meant, rounded = substitution(_VALUES), _rounded()
    own, wide = meant(stages.r), _LONGEST.arg(0)
    signs = derive(
        "the sizes are in order",
        And(_WIDTH >= 2, d >= _WIDTH, _ELL >= 1, _ELL <= 3 * L),
        rounded,
        _about_ell(),
        about="numbers",
    )
    parts = deduce(
        "base and exponent grow with d",
        And(
            own >= 1,
            own <= wide,
            _WIDTH * power(2, _WIDTH) > 0,
            _WIDTH * power(2, _WIDTH) <= d * power(2, d),
        ),
        signs,
        whatever=[L, _ELL, _WIDTH],
    )
    most = meant(MOST_STAGES)
    fewer = derive(
        "a run of BL is no longer than at dimension d",
        And(most > 0, most <= _LONGEST),
        *(
            law("base_order", own, wide, most.arg(1)),
            law("exponent_order", wide, most.arg(1), _LONGEST.arg(1)),
        ),
        *(law("power_values", own, most.arg(1)), law("power_values", wide, most.arg(1))),
        *(law("power_values", wide, _LONGEST.arg(1)), parts),
        about="numbers",
    )
    goal = _DRAWS * (most + 1) + 1 / (p * p) <= rounds
    return derive("the steps are few", goal, fewer, rounded, assume(_FEW_STEPS), about="numbers")


@cache
def _rarely_fails() -> Fact:
    rounded, meant, left = _rounded(), substitution(_VALUES), power(1 - p, _DRAWS)
    decays = by_logarithms(
        "exp(−p)^R is at most 1/n³",
        power(exp(-p), _DRAWS) <= 1 / (N * N * N),
        rounded,
        _about_ell(),
        base=E,
    )
    outlasts = derive(
        "sampling seldom outlasts R draws",
        times.n * left <= 1 / (N * N),
        *(law("exp_tangent", -p), law("base_order", 1 - p, exp(-p), _DRAWS)),
        *(
            law("power_values", 1 - p, _DRAWS),
            decays,
            rounded,
            assume(times.n <= N),
            assume(N >= 3),
        ),
        about="numbers",
    )
    rate = deduce(
        "a FAIL needs d marks or more",
        And(power(p, _WIDTH + 1) <= power(p, d), power(p, _WIDTH + 1) > 0),
        assume(_RATES),
    )
    fails = derive(
        "a draw seldom FAILs",
        FAIL_CHANCE <= edges * power(p, d),
        *(rate, assume(times.m <= edges), assume(edges >= 0)),
        about="numbers",
    )
    rare, risk = edges * power(p, d), exp(-(L * L * L))
    signs = deduce(
        "the bounds on a draw are positive",
        And(rare >= 0, risk >= 0, _DRAWS >= 2, _DRAWS <= 4 * L / p),
        *(rounded, assume(edges >= 0)),
        whatever=[L, _DRAWS, _WIDTH],
    )
    wide = derive("the dimension is at least 2", _WIDTH >= 2, rounded, about="numbers")
    in_all = [
        derive(
            "R draws add up",
            _DRAWS * one <= 4 * L / p * most,
            fact,
            signs,
            about="numbers",
            whatever=[4 * L / p],
        )
        for one, most, fact in (
            (FAIL_CHANCE, rare, fails),
            (meant(RISK), risk, _small_risk(_WIDTH, wide)),
        )
    ]
    return derive(
        "SBL seldom fails",
        times.n * left + _DRAWS * (FAIL_CHANCE + meant(RISK)) <= 2 / N,
        *(outlasts, *in_all, assume(_RARE), assume(N >= 3)),
        about="numbers",
        whatever=[4 * L / p],
    )


def theorem_1(statement: Statement) -> Fact:
    """It supposes `_RATES`, `_FEW_STEPS` and `_RARE` at the paper's numbers."""

    general = sbl.first_attempt(statement.about)
    known = used(general, _VALUES, _about_ell(), _rounded(), assume(times.n <= N))
    most = 2 * power(N, 2 / log(LOG_L, B))
    values = (plans.p, PAPER_P), (plans.d, PAPER_D), (edges, MOST_EDGES), (rounds, most)
    known, *facts = (instantiate(fact, *values) for fact in (known, _few_steps(), _rarely_fails()))
    return _weakened(known, statement.conclusion, *facts)
