"""The theorems about BL's stages. specs/stages.md says what they idealise."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import z3
from z3 import And, Implies, Not, Or

from hypermis_verify.kernel.degrees import Delta, degree, dimension, family, is_around
from hypermis_verify.kernel.formulas import NOTHING, as_set, as_term, some, subset
from hypermis_verify.kernel.numbers import exp, floor, is_whole, larger, log, power, real
from hypermis_verify.kernel.runs import COUNTS, Loop, Way, chance_at_most, identity, mean_at_most
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import chance, size
from hypermis_verify.kernel.terms import (
    Formula,
    Key,
    Symbol,
    Term,
    exists,
    forall,
    function,
    require,
    substitution,
)
from hypermis_verify.statements import one_stage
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
    bounds_level,
    inside,
    is_pair,
    is_stage,
    j,
    mean_around,
    migrating,
    minus,
    own_a,
    t,
    x,
)
from hypermis_verify.statements.times import ALL_STEPS, INPUT, counted, m, n, of_a_loop
from hypermis_verify.symbolic.properties import LogicState, proper_subset
from hypermis_verify.symbolic.turns.plans import by_default, d, p, with_any_options

# The bounds, for at most 2^ℓ vertices and a dimension of at most `dim`.
dim, ell, R, epsilon = z3.Reals("dim ℓ R ε")
r = power(2, dim + 1) * power(2, dim + 1) * ell
MOST_STAGES = power(r, dim * power(2, dim))
RISK = exp(-(r * r * r))
MEAN_STAGES = 2 * power(r, (dim - 1) * power(2, dim)) * r * r

SIZES = And(is_whole(dim), dim >= 2, is_whole(ell), ell >= 1)
FEW_VERTICES = n <= power(2, ell)
LOW_DIMENSION = dimension(family(INPUT.edges, lambda e: INPUT.members(e) - NOTHING)) <= dim
LOW_SAMPLES = d < dim + 1
SAMPLING = And(p > 0, p <= 1, d >= 0, LOW_SAMPLES, is_whole(R), R >= 2)
FAIL_CHANCE = m * power(p, floor(d) + 1)

_NO_VERTEX = z3.BoolVal(False)


def _example(*values: tuple[Term, float]) -> tuple[tuple[Symbol, Term], ...]:
    """No vertices, no edges, and these numbers."""
    symbols = INPUT.theory.symbols.values()
    nothing = [
        (each, function([z3.FreshConst(each.domain(i)) for i in range(each.arity())], _NO_VERTEX))
        for each in symbols
    ]
    return *nothing, *((name, real(value)) for name, value in ((dim, 2), (ell, 1), *values))


def _bl() -> Loop:
    return counted(with_any_options("bl", exact=True, fixed_p=False), COUNTS.stages)


def bl_expected_stages() -> Statement:
    loop = _bl()
    conclusion = mean_at_most(loop.run, COUNTS.stages, MEAN_STAGES)
    return Statement(conclusion, (SIZES, FEW_VERTICES, LOW_DIMENSION), _example(), about=loop)


def bl_stages() -> Statement:
    loop = _bl()
    conclusion = chance_at_most(loop.run, COUNTS.stages > MOST_STAGES, RISK)
    return Statement(conclusion, (SIZES, FEW_VERTICES, LOW_DIMENSION), _example(), about=loop)


def sbl_stages() -> Statement:
    """R is any number of draws. A run that redraws may have FAILs among them."""
    any_way = counted(with_any_options("sbl", exact=True))
    redraws = counted(with_any_options("sbl", exact=True, restarts=False))
    steps, most = COUNTS.rounds + COUNTS.stages, R * (MOST_STAGES + 1) + 1 / (p * p)
    at_once = chance_at_most(
        any_way.run,
        Or(COUNTS.fails > 0, steps > most),
        n * power(1 - p, R) + R * (FAIL_CHANCE + RISK),
    )
    with_fails = chance_at_most(redraws.run, ALL_STEPS > most, n * power(1 - p / 8, R) + R * RISK)
    conclusion = And(at_once, Implies(2 * FAIL_CHANCE <= 1, with_fails))
    example = _example((p, 1), (d, 2), (R, 2))
    return Statement(conclusion, (SIZES, FEW_VERTICES, SAMPLING), example, about=(any_way, redraws))


def sbl_expected_stages() -> Statement:
    draws = 8 / p * (1 + log(larger(n * p * p, 1)))
    bound = draws * (1 + MEAN_STAGES) + 1 / (p * p)
    defaults = by_default("sbl", exact=True)
    each = [
        Implies(Or(*own.cases), mean_at_most(counted(own.loop).run, ALL_STEPS, bound))
        for own in defaults
    ]
    given = SIZES, FEW_VERTICES, LOW_SAMPLES
    return Statement(And(*each), given, _example((d, 2)), about=(defaults, ALL_STEPS, bound))


@dataclass(frozen=True)
class Draw:
    """A way through a turn that starts by marking vertices."""

    way: Way

    @property
    def marks(self) -> Term:
        return self.way.events[0].outcome[0]

    @property
    def rate(self) -> Term:
        return self.way.events[0].rate

    @property
    def edges(self) -> Term:
        return _family(self.way.turn.head.state)

    @property
    def after(self) -> LogicState:
        state: LogicState = self.way.turn.tail.state
        return state

    @property
    def edges_after(self) -> Term:
        return _family(self.after)

    def meant(self, formula: Formula) -> Formula:
        """`formula`, in the words of `one_stage`, said of this stage."""
        kept = as_set(self.marks) - (self.way.turn.head.left - self.after.blue)
        before = (H, self.edges), (M, self.marks), (one_stage.p, self.rate)
        after = (H_after, self.edges_after), (A, as_term(kept))
        return substitution([*before, *after])(formula)


def _family(state: LogicState) -> Term:
    return family(state.live, lambda e: INPUT.members(e) - state.blue)


def _known(way: Way) -> list[Formula]:
    return [formula for _, formula in way.known]


def of_each_stage(claim: Callable[[Draw], Formula]) -> Statement:
    """`claim` holds of each stage of BL that starts with an edge of two vertices or more."""
    ways = [way for way in _bl().ways if way.turn.yielded]
    require(ways, "BL has a stage")
    for way in ways:
        events = [(each.kind, len(each.known)) for each in way.events]
        is_plain = events == [("marking", len(way.known))]
        require(is_plain and way.tail, "a stage is one marking, and does not branch on its marks")
    draws = [Draw(way) for way in ways]
    each = [Implies(And(*_known(s.way), dimension(s.edges) >= 2), claim(s)) for s in draws]
    return Statement(And(*each), about=draws)


def _is_as_described(stage: Draw) -> Formula:
    leaves_none_nested = substitution([(H, H_after)])(NOT_NESTED)
    return stage.meant(And(is_stage(H, one_stage.p), FOLLOWS, leaves_none_nested))


def _lemma_2(stage: Draw) -> Formula:
    marked, chosen = inside(X, stage.marks), as_set(X)
    lost = And(marked, Not(subset(chosen, stage.after.blue)))
    holds_no_edge = forall([S], Implies(H[S], Not(inside(S, X))))
    given = And(
        subset(chosen, stage.way.turn.head.left), size(X) <= dimension(H) - 1, holds_no_edge
    )
    likely = partial(chance, stage.rate, stage.marks)
    return Implies(stage.meant(given), likely(lost) < likely(marked) / 2)


def _lemma_3(stage: Draw) -> Formula:
    is_large = degree(H, X, j) >= power(epsilon * Delta(H), j)
    added = exists([S], And(is_around(H, X, j, S), subset(as_set(minus(S, X)), stage.after.blue)))
    often = chance(one_stage.p, stage.marks, added) >= power(epsilon / own_a(H), j) / 4
    return stage.meant(Implies(And(NOT_NESTED, is_pair(X, j), epsilon > 0, is_large), often))


def _lemma_4(stage: Draw) -> Formula:
    """The paper's k is j + t, and D is its Δ_(|X|+k) or anything larger."""
    given = And(is_pair(X, j), is_whole(t), D >= 0, bounds_level(size(X) + j + t, D))
    return stage.meant(Implies(given, mean_around(migrating(X, j, t), x) <= power(D, j)))


def _degree_vanishes(stage: Draw) -> Formula:
    before, after, centre = stage.way.turn.head.state, stage.after, as_set(X)

    def is_added(e: Term) -> Formula:
        edge = INPUT.members(e) - before.blue
        return And(before.live(e), subset(centre, edge), subset(edge - centre, after.blue))

    larger = some(
        lambda e: And(after.live(e), proper_subset(centre, INPUT.members(e) - after.blue))
    )
    return Implies(some(is_added), Not(larger))


def sbl_large_edge() -> Statement:
    """A FAIL needs one outcome of the first test after the draw, and that outcome is rare."""
    ways = with_any_options("sbl").ways
    draws = [Draw(way) for way in ways if any(step.kind == "fail" for step in way.turn.yielded)]
    require(draws, "a draw can be a FAIL")
    each, tests = [], dict[object, Key]()
    for draw in draws:
        require([each.kind for each in draw.way.events] == ["marking"], "a FAIL is one marking")
        (event,) = draw.way.events
        require(len(draw.way.known) > len(event.known), "a turn tests its sample")
        _, test = draw.way.known[len(event.known)]
        require(
            tests.setdefault(identity(event), Key(test)) == Key(test), "one test decides on a FAIL"
        )
        rare = chance(draw.rate, draw.marks, test) <= m * power(draw.rate, d + 1)
        each.append(Implies(And(*(formula for _, formula in event.known)), rare))
    allowed = And(p > 0, p <= 1, is_whole(d), d >= 0)
    return Statement(And(*each), (allowed,), ((p, real(1)), (d, real(0))), about=draws)


_EXACT = "every size, with n and d taken as at least 2; p exact, and BL's limits lifted"
_STAGE = "every size and dimension d ≥ 2"
_R = "r = 4^(d+1)·⌈log₂ n⌉ and the dimension is at most d"

# fmt: off
THEOREMS = (
    of_a_loop("bl", "expected-stages",
              f"BL takes at most 2·r^((d−1)·2^d + 2) stages on average, where {_R}.",
              bl_expected_stages, _EXACT),
    of_a_loop("bl", "stages",
              f"BL takes more than r^(d·2^d) stages with chance at most exp(−r³), where {_R}.",
              bl_stages, _EXACT, "Theorem 2"),
    of_a_loop("sbl", "stages",
              "For any p, d and whole R ≥ 2, SBL has a FAIL or takes more than R·(r^(d·2^d) + 1) + "
              "1/p² rounds and stages with chance at most n·(1 − p)^R + R·(f + exp(−r³)), where "
              "f = m·p^(⌊d⌋+1). If it redraws and f ≤ 1/2, its FAILs, rounds and stages exceed "
              "that number with chance at most n·(1 − p/8)^R + R·exp(−r³). In r and its exponent, "
              "which are those of bl.stages, d is rounded down.",
              sbl_stages, _EXACT, "Theorem 1"),
    of_a_loop("sbl", "expected-stages",
              "With every option at its default, SBL ends or gives up within (8/p)·(1 + ln⁺(np²))·"
              "(1 + 2·r^((d−1)·2^d + 2)) + 1/p² FAILs, rounds and stages on average, where r "
              "is that of bl.stages, for SBL's own d.",
              sbl_expected_stages, _EXACT),
    of_a_loop("sbl", "large-edge",
              "A draw that marks with chance q is a FAIL with chance at most m·q^(d+1).",
              sbl_large_edge, "every size, and whole d", "Section 2.2"),
    of_a_loop("bl", "one-stage",
              "A stage marks with p = 1/(2^(d+1)·Δ), keeps each mark that is in no fully marked "
              "edge, trims the edges, and leaves no edge inside another.",
              partial(of_each_stage, _is_as_described), _STAGE, "Algorithm 2"),
    of_a_loop("bl", "lemma-2",
              "If |X| < d and X holds no edge, a marked X is unmarked with chance below 1/2.",
              partial(of_each_stage, _lemma_2), _STAGE, "Lemma 2"),
    of_a_loop("bl", "lemma-3",
              "If d_j(X) ≥ εΔ, some Y in N_j(X) is added with chance at least (ε/a)^j / 4.",
              partial(of_each_stage, _lemma_3), f"{_STAGE}; no nested edges", "Lemma 3"),
    of_a_loop("bl", "degree-vanishes", "Once some Y in N_j(X) is added, the degree of X is 0.",
              partial(of_each_stage, _degree_vanishes), _STAGE, "Section 3.1"),
    of_a_loop("bl", "lemma-4", "D(H′, w′, p) ≤ Δ_(|X|+k)^j, with the weights counted in H.",
              partial(of_each_stage, _lemma_4), _STAGE, "Lemma 4"),
)
# fmt: on
