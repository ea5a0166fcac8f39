"""The theorems about running times. specs/running-times.md says what they idealise."""

from collections.abc import Callable
from functools import partial

import z3
from z3 import And, Implies, Or

from hypermis.algorithms.table import TABLE
from hypermis_verify.kernel.formulas import as_term
from hypermis_verify.kernel.numbers import larger, log, real, sqrt
from hypermis_verify.kernel.runs import COUNTS, Loop, chance_at_most, ends, mean_at_most
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import size
from hypermis_verify.kernel.terms import EDGE, Term, require, substitution, variables
from hypermis_verify.statements.theorem import Theorem
from hypermis_verify.symbolic.sets import Theory
from hypermis_verify.symbolic.turns.plans import by_default, d, max_failures, p, with_any_options

INPUT = Theory().hypergraph()
n, m = size(INPUT.vertices), size(as_term(INPUT.edges, EDGE))

# With more edges, p could be so small that rounding it up to a threshold would matter.
MOST_EDGES = 2**63
ALL_STEPS = COUNTS.rounds + COUNTS.stages + COUNTS.fails
_ENDINGS = {
    "order": "ends within n rounds, whatever the orders",
    "marking": "ends with probability 1, with or without fixed_p, unless a limit refuses it",
    "sample": "ends with probability 1: with an answer, at its bound on FAILs or at BL's limit",
}


def counted(loop: Loop, steps: Term = ALL_STEPS) -> Loop:
    """`loop`, if each turn and each draw adds to `steps`. A bound on them would miss any other."""
    for way in loop.ways:
        so_far = substitution(zip(COUNTS, way.counts, strict=True))(steps)
        added = substitution((each.term, real(0)) for each in variables(so_far))(so_far)
        due = max(sum(event.kind != "call" for event in way.events), int(bool(way.tail)))
        require(z3.is_true(z3.simplify(added >= due)), "each turn and each draw is counted")
    for called in {call.loop for way in loop.ways for call in way.turn.calls.values()}:
        counted(called)
    return loop


def terminates(algorithm: str) -> Statement:
    """Any finite list of orders has a positive chance, so a chance of 0 means never."""
    loop, choice = with_any_options(algorithm), TABLE[algorithm].choice
    wrong, allowed, example = COUNTS.gave_up > 0, [], []
    if choice == "order":
        require(not any(way.turn.has_limit for way in loop.ways), "the loop has no limit")
        loop, wrong = counted(loop, COUNTS.rounds), Or(wrong, COUNTS.rounds > n)
    if choice == "sample":
        wrong = And(wrong, COUNTS.fails <= max_failures)
        allowed = [p > 0, p <= 1, d >= 0, max_failures >= 0]
        example = [(p, real(0.5)), (d, real(3)), (max_failures, real(100))]
    conclusion = And(ends(loop.run), chance_at_most(loop.run, wrong, real(0)))
    return Statement(conclusion, tuple(allowed), tuple(example), about=(loop, wrong))


def kuw_expected_rounds() -> Statement:
    loop = counted(with_any_options("kuw"), COUNTS.rounds)
    return Statement(mean_at_most(loop.run, COUNTS.rounds, sqrt(n) + 1), about=loop)


def sbl_expected_rounds() -> Statement:
    bound = (1 / p + 2 / sqrt(p)) * (1 + log(larger(n * p * p, 1))) + 1 / (4 * p) + 1
    defaults = by_default("sbl")
    each = [
        Implies(
            And(Or(*own.cases), m < MOST_EDGES),
            mean_at_most(counted(own.loop).run, COUNTS.rounds, bound),
        )
        for own in defaults
    ]
    return Statement(And(*each), about=(defaults, bound))


def of_a_loop(
    algorithm: str,
    name: str,
    words: str,
    state: Callable[[], Statement],
    span: str,
    place: str = "",
) -> Theorem:
    return Theorem(f"{algorithm}.{name}", words, state, span, place, (f"{algorithm}.correct",))


THEOREMS = (
    *(
        of_a_loop(
            id,
            "terminates",
            f"{own.title[0].upper()}{own.title[1:]} {_ENDINGS[own.choice]}.",
            partial(terminates, id),
            "every size and option",
        )
        for id, own in TABLE.items()
    ),
    of_a_loop(
        "kuw",
        "expected-rounds",
        "KUW takes at most √n + 1 rounds on average, on every hypergraph.",
        kuw_expected_rounds,
        "every size",
    ),
    of_a_loop(
        "sbl",
        "expected-rounds",
        "With every option at its default, SBL samples at a rate p and ends or gives up within "
        "(1/p + 2/√p)·(1 + ln⁺(np²)) + 1/(4p) + 1 rounds on average, not counting FAILs or "
        "BL's stages.",
        sbl_expected_rounds,
        "every n, and m < 2^63",
    ),
)
