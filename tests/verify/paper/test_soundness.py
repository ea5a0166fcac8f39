"""Each kind of false statement that the engine might prove, beside a true one that it must."""

from fractions import Fraction

import pytest

from hypermis_verify.kernel.facts import assume
from hypermis_verify.paper.engine import derivation, formulas
from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.formulas import formula_of
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import (
    BASE,
    L,
    apply,
    factorial,
    log,
    n,
    symbol,
    term,
    total,
    x,
    y,
)
from hypermis_verify.paper.notation import F, i, j, k, t
from hypermis_verify.suite.check import Status
from support.fuzz_proofs import fuzz

SQUARE = Proof(k**2 >= k, induction=(k, 0))
TWICE = Proof(log(L**2).equals(2 * x))
BIG = 2**53


def G(argument):
    return apply("G", argument)


def name(value):
    return str(value.claim)[:40]


@pytest.mark.parametrize(
    "false",
    [
        # An induction says nothing between the whole numbers.
        Proof(k**2 >= 2 * k, (k >= 0,), using=((SQUARE, {k: k / 2}),)),
        Proof(k**2 >= k, (k >= 0,), using=((SQUARE, {}),)),
        Proof(i**2 >= 2 * i, induction=(i, 0), using=((SQUARE, {k: i / 2}),)),
        Proof(t**2 >= t, induction=(t, 0.5), using=((SQUARE, {k: t}),)),
        # A lemma keeps what it assumed of n, and only its symbols are free.
        *(Proof(t > 0, using=((Proof(scale > 0), {scale: t}),)) for scale in (n, L, x, y)),
        Proof(log(L**2).equals(2 * t), (t > 0,), using=((TWICE, {x: t}),)),
        Proof(n * (n - 1) * (n - 1.5) * (n - 2.5) >= 0, induction=(n, 0)),
        # Numbers are exact.
        Eventually(L ** (BIG + 1) <= 2 * L**BIG),
        Eventually(L**BIG * L <= 2 * L**BIG),
        Proof(L ** (BIG + 1) <= 2 * L**BIG),
        Proof(term(0.1) * 3 > 0.3),
        # Every term must have a value.
        *(Proof(u * 0 <= 0) for u in (t**-1, t**-100, t**0.5, t**k, factorial(t), F(0), F(k / 2))),
        Proof(total(j, 1, k, 1 / (j - 1)) * 0 <= 0),
        Cases(1 ** (t**0.5) <= 1, grid({t: [-1]})),
        Cases(1 / t <= 1, grid({t: [0]})),
        # One name is one symbol, and no symbol is anything else.
        Proof((k * (k - symbol("k") - 1)).equals(0), induction=(k, 0)),
        Proof((k * (k - t.named("k") - 1)).equals(0), induction=(k, 0)),
        Proof(t.named("n") > 0),
        Proof(symbol("log(n)") > 0),
        Cases(symbol("b") < 3, grid({symbol("b"): [10], x: [4]})),
        # Hypotheses must be able to hold.
        Proof(t <= 0, (t >= 1, t <= 0)),
        *(Proof(t > 1, (t > 2, never)) for never in (x > L + 1, x > L / 1.5, 2**t < 1, n < 4)),
        Proof(t > 1, (t > 2, BASE > 3)),
        Proof(t > 1, (t > 2, G(t) < G(k), k.equals(t))),
        Proof(F(k).equals(F(k)), (k > 1, k < 2)),
    ],
    ids=name,
)
def test_what_is_false_undefined_or_vacuous_does_not_pass(false):
    assert false.check().status in (Status.FAILED, Status.UNDECIDED)


@pytest.mark.parametrize(
    "true",
    [
        Proof((2 * i) ** 2 >= 2 * i, induction=(i, 0), using=((SQUARE, {k: 2 * i}),)),
        Eventually(L ** (BIG + 1) >= 2 * L**BIG),
        Eventually(L ** (10**400) >= L),
        Eventually(1 / (x - 1000) >= 0),
        Eventually(n**1e-30 >= 2),
        Proof(t ** Fraction(1, 10**500) > 0, (t > 0,)),
        Proof(log(2**5000) > 0),
        Proof(t**-1 * 0 <= 0, (t < 0,)),
        Proof(t > 1, (t > 0, (t**2).equals(2))),
        Proof(t > 1, (t >= 1000.25, t < 1000.5, log(t) > 1)),
        Proof(x > 1, (n >= 100, n <= 101)),
        Proof(t > 1, (t >= 30, t <= x / (4 * y))),
        Proof(t > 1, (t > 2, G(t) < G(k))),
    ],
    ids=name,
)
def test_its_true_neighbour_is_proved(true):
    assert true.check().status is Status.PROVED


def test_a_constant_is_printed_in_full():
    assert str(term(-1) ** (BIG + 1) < Fraction(1, 3) * t + 1.0000001) == (
        "(-1)^9007199254740993 < (1/3)·t + 1.0000001"
    )


@pytest.mark.slow
def test_what_z3_proves_is_true_at_every_point_tried():
    counts = fuzz(150, seed=0)
    assert counts["proved"] > 15
    assert counts["points"] > 150


def test_the_fuzzer_catches_an_engine_that_lets_undefined_terms_pass(monkeypatch):
    monkeypatch.setattr(formulas, "conditions", lambda _: ())
    with pytest.raises(AssertionError, match="a false proof"):
        fuzz(100, seed=0)


@pytest.mark.parametrize("supposed", [t > 1, t > 2], ids=["its claim", "something else"])
def test_a_script_cannot_pass_off_what_it_supposed(monkeypatch, supposed):
    monkeypatch.setattr(derivation, "directly", lambda *_: assume(formula_of(supposed)))
    assert Proof(t > 1, (t > 2,)).check().status is Status.FAILED
