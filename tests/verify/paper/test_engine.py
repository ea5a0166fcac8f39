"""The checkers must never confirm what is false, nor what they cannot decide."""

import math
import random
from fractions import Fraction

import pytest
import z3
from flint import arb, ctx, fmpq

from hypermis import analysis
from hypermis.algorithms.bl import marking_probability
from hypermis.algorithms.state import start
from hypermis_verify.kernel import thresholds
from hypermis_verify.kernel.enclosures import is_true, power, tree
from hypermis_verify.kernel.growth import B, N, Window
from hypermis_verify.kernel.terms import SideConditionError
from hypermis_verify.kernel.thresholds import derivative, growth, holds_throughout
from hypermis_verify.paper import notation
from hypermis_verify.paper.claims.ledger import LEDGER
from hypermis_verify.paper.engine import derivation
from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.evaluation import BASES, base_named, decide, evaluate
from hypermis_verify.paper.engine.eventually import Eventually, least_n, least_x
from hypermis_verify.paper.engine.formulas import formula_of, term_of
from hypermis_verify.paper.engine.other_checks import OtherChecks
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import BASE, L, e, factorial, log, n, term, x, y
from hypermis_verify.paper.notation import d, i, t
from hypermis_verify.paper.samples.small import Small
from hypermis_verify.paper.samples.tails import upper_tail
from hypermis_verify.suite.check import Outcome, Status

EVENTUAL = [
    pytest.param(part, id=entry.id)
    for entry in LEDGER
    for part in (entry.printed, *entry.evidence)
    if isinstance(part, Eventually)
]


def at(point, base):
    """Values for plain ball arithmetic, which shares no reasoning with a window."""
    values = {BASE: base_named(base), x: fmpq(int(point)) if point % 1 == 0 else arb(point)}
    values[L] = evaluate(BASE**x, values)
    return {**values, n: evaluate(BASE**L, values)}


def random_term(draw, depth):
    if depth == 0:
        return draw.choice([n, L, L, x, x, y, y, e, term(1), term(3), term(0.5), term(40)])
    a, b = random_term(draw, depth - 1), random_term(draw, draw.randrange(depth))
    constant = draw.choice([-1, 0.25, 0.3, 2, 3])
    return draw.choice([a + b, a - b, a * b, a / b, a**b, a**constant, log(a), factorial(a)])


@pytest.mark.parametrize("base", BASES)
def test_a_window_never_contradicts_a_point_in_it(base):
    draw, compared = random.Random(base), 0
    for _ in range(200):
        formula = random_term(draw, 3) - random_term(draw, 2)
        low = draw.choice([1.25, 2, 5, 17, 32, 32, 64])
        high = None if low >= 32 else low * draw.choice([1, 1.01, 2])
        sign = Window(base, low, high).sign(tree(term_of(formula)))
        for point in (low, high or 1.5 * low, (low + (high or 9 * low)) / 2) if sign else ():
            with ctx.workprec(600):
                try:
                    value = evaluate(formula, at(point, base))
                except ZeroDivisionError:
                    pytest.fail(f"{formula} has a sign but no value")
            assert not value * sign <= 0, f"{formula} at {point}"
            compared += value * sign > 0
    assert compared > 150


@pytest.mark.slow
@pytest.mark.parametrize("part", EVENTUAL)
def test_each_threshold_is_confirmed_by_plain_arithmetic(part):
    claim = part.claim if part.holds("2", 2**20, None) else part.claim.negated()
    for base, (low, high) in Eventually(claim).check().data["threshold"].items():
        with ctx.workprec(4000):
            assert decide(claim, at(high, base)) is True
            assert low == least_x(base) or decide(claim, at(low, base)) is False
            assert decide(claim, at(high + 1, base)) is True


def test_the_threshold_is_the_last_crossing():
    outcome = Eventually((x - 3) * (x - 5) * (x - 5000) > 0).check()
    for low, high in outcome.data["threshold"].values():
        assert 4999 < low <= 5000 <= high < 5001
    assert "from x = 3 to 5 in base 2" in outcome.detail


@pytest.mark.slow
def test_a_tie_is_a_threshold_only_if_the_claim_holds_from_it():
    assert Eventually(y >= 2).check().range == "x ≥ 4 (base 2), 7.39 (base e)"
    assert Eventually(y > 2).check().range.startswith("x ≥ 4.01")
    assert Eventually(x >= 4.000001).check().range == "x ≥ 4.01"
    dips = (x - 4) * (x - 4.000001) >= 0
    assert Eventually(dips).check().data["threshold"]["2"][1] > 4.000001
    assert not holds_throughout(formula_of(y <= 2), "2", 4, 4.0001)
    assert not holds_throughout(formula_of(factorial(x) >= 24), "2", 4, 4.0001)


def test_the_rule_of_growth_checks_every_window():
    claim = formula_of(x > 5)
    assert growth(claim, "2", [6, 7, 32]).conclusion.arg(1).eq(claim)
    for cuts in [2, 6, 32], [5, 32], [32, 6]:
        with pytest.raises(SideConditionError):
            growth(claim, "2", cuts)
    with pytest.raises(SideConditionError):
        growth(formula_of(x <= 100), "2", [6, 32])


@pytest.mark.parametrize("base", BASES)
def test_a_derivative_is_the_slope(base):
    formula = (x + 3 * y) ** (1 / y) / L - n**0.5
    with ctx.workprec(200):
        step = fmpq(1, 10**20)
        here, there = ({BASE: base_named(base), n: 100 + more} for more in (0, step))
        slope = (evaluate(formula, there) - evaluate(formula, here)) / step
    found = derivative(tree(term_of(formula)))
    found = z3.substitute(found, (N, z3.RealVal(100)), (B, thresholds.BASES[base]))
    assert is_true(found > float(slope) - 1e-9)
    assert is_true(found < float(slope) + 1e-9)


@pytest.mark.parametrize("claim", [y**4 >= x, x**20 >= L**0.25, x <= 100_000, y <= 15])
def test_a_claim_that_holds_for_long_and_then_fails_is_refuted(claim):
    assert Eventually(claim).check().status is Status.FAILED


@pytest.mark.parametrize("claim", [y <= 1000, x / 3 * 3 <= x, log(2 - x) <= x])
def test_a_tail_that_is_not_shown_is_undecided(claim):
    assert Eventually(claim).check().status is Status.UNDECIDED


def test_both_bases_count():
    assert Eventually(log(3) * x >= 1.25 * x).check().status is Status.FAILED
    assert Eventually(log(3) * x <= 1.25 * x).check().status is Status.FAILED
    assert Proof(log(2) >= 1).check().status is Status.FAILED
    assert Proof(log(e) <= 1).check().status is Status.FAILED
    assert Cases(L <= 16, grid({x: [4]})).check().status is Status.FAILED
    assert [least_n(base) for base in BASES] == [5, 16]


@pytest.mark.parametrize(
    ("proof", "reason"),
    [
        (Proof(log(d * t).equals(log(d) + log(t))), "undefined"),
        (Proof((d / t).equals(d / t)), "undefined"),
        (Proof(i >= 1, induction=(i, 0)), "the base case"),
        (Proof(i <= 5, induction=(i, 0)), "the step"),
        (Proof(factorial(i) <= 3**i, induction=(i, 1), unfold=(factorial(i), 3**i)), "the step"),
    ],
)
def test_a_faulty_proof_fails(proof, reason):
    outcome = proof.check()
    assert outcome.status is Status.FAILED
    assert reason in outcome.detail


def test_a_lemma_cannot_skip_its_hypotheses_at_earlier_indices():
    late = Proof(t <= 0, given=(t <= i,), induction=(i, 0))
    assert late.check().status is Status.PROVED
    assert Proof(t <= 0, (t <= 3,), using=((late, {i: 3}),)).check().status is Status.FAILED


@pytest.mark.parametrize("status", [Status.FAILED, Status.UNDECIDED])
def test_obligations_must_exist_and_be_proved(monkeypatch, status):
    assert OtherChecks(("sbl.keep",)).check().status is Status.FAILED
    monkeypatch.setattr(
        "hypermis_verify.statements.theorem.Theorem.outcome", lambda *_: Outcome(status, "")
    )
    assert OtherChecks(("sbl.keeps",)).check().status is status


def test_unknown_is_undecided(monkeypatch):
    monkeypatch.setattr(derivation, "_EFFORT", 1)
    assert Proof(d * t <= d**2 + t**2).check().status is Status.UNDECIDED


def test_overlapping_balls_are_undecided_even_in_an_erratum():
    tie = Cases((d**0.5) ** 2 <= d, grid({d: [2]}))
    assert tie.check().status is Status.UNDECIDED
    assert Entry("tie", "", "", printed=tie).run().status is Status.UNDECIDED
    assert Cases(d >= 0, tie.family, given=(tie.claim,)).check().status is Status.UNDECIDED
    assert Cases(tie.claim, grid({d: [4]})).check().status is Status.CHECKED


def test_no_case_is_no_pass():
    assert Cases(d >= 0, grid({d: [1]}), given=(d >= 2,)).check().status is Status.FAILED


def test_an_entry_is_as_strong_as_its_weakest_evidence():
    parts = Proof(d**2 >= 0), Cases(d >= 0, grid({d: [1]}))
    assert Entry("weak", "", "", parts).run().status is Status.CHECKED


def test_powers_are_exact_when_rational():
    assert power(fmpq(8, 27), fmpq(2, 3)) == fmpq(4, 9)
    assert isinstance(power(fmpq(2), fmpq(1, 2)), arb)


def test_formulas_print_with_the_brackets_they_need():
    assert str((d - (t - 1)) / (d * t) <= (d**t) ** -i) == "(d − (t − 1))/(d·t) ≤ (d^t)^(−i)"


@pytest.mark.parametrize("base", BASES)
@pytest.mark.parametrize("point", [1.5, 4, 30])
def test_the_library_has_the_parameters_of_the_ledger(base, point):
    found = analysis.parameters_at(point, float(base_named(base)))
    formulas = (
        notation.ALPHA,
        notation.BETA,
        notation.D,
        *map(log, (notation.P, notation.M, notation.R)),
    )
    with ctx.workprec(200):
        wanted = [float(evaluate(formula, at(point, base))) for formula in formulas]
    assert list(vars(found).values()) == pytest.approx(wanted)


def test_the_exact_p_is_that_of_bl():
    small = Small(5, [[1, 2, 3], [1, 4, 5], [2, 4]])
    assert float(small.p) == pytest.approx(marking_probability(small.sets, start(small.sets)))


def test_both_ways_to_a_tail_agree():
    def pairs(weight):
        edges = {frozenset([v, v + 1]): weight for v in (0, 2, 4)}
        return analysis.WeightedHypergraph(frozenset(range(6)), edges)

    assert upper_tail(pairs(2), fmpq(1, 2), 2) == fmpq(10, 64)
    assert math.isclose(float(upper_tail(pairs(1), fmpq(1, 2), 1)), Fraction(10, 64))
