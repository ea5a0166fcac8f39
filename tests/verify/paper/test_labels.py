"""An entry's status and range say no more than its evidence shows."""

from dataclasses import replace

import pytest

from hypermis_verify.paper.engine.cases import Cases, grid
from hypermis_verify.paper.engine.entry import Entry
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import x, y
from hypermis_verify.paper.notation import D, d, i, t
from hypermis_verify.suite.check import Status

LARGE = y >= 2
SQUARE = Proof(d**2 >= 0)
ONE_CASE = Cases(d >= 0, grid({d: [1]}))


def run(*evidence, statement="", **others):
    return Entry("id", "", statement, evidence, **others).run()


@pytest.mark.parametrize(
    ("evidence", "wanted"),
    [
        ([SQUARE], "all values"),
        ([Proof(x > 1)], "y > 0"),
        ([SQUARE, Proof(d * y >= 2, (d >= 1, y >= 2))], "d ≥ 1, y ≥ 2, y > 0"),
        ([Proof(x > 1, (LARGE,)), Eventually(LARGE)], "x ≥ 4 (base 2), 7.39 (base e)"),
        ([Eventually(D >= 1)], "x ≥ 16 (base 2), 8.62 (base e); d = x/(4·y)"),
        ([Proof(D > 0)], "y > 0, d = x/(4·y)"),
        (
            [Proof(d > 0, (d >= 1,)), Eventually(D >= 1)],
            "x ≥ 16 (base 2), 8.62 (base e); d ≥ 1, d = x/(4·y)",
        ),
        ([Proof(t <= 0, (t <= i,), (i, 0))], "whole i; i ≥ 0, t ≤ i for each i so far"),
        ([Cases(d >= 1, grid({d: [0, 1]}), (d > 0,))], "d = 0 or 1; d > 0"),
    ],
)
def test_the_range_holds_every_hypothesis(evidence, wanted):
    assert run(*evidence).range == wanted


@pytest.mark.parametrize("weaker", [{"evidence": (ONE_CASE,)}, {"cited": "a book"}])
def test_an_entry_outranks_another_only_given_it(weaker):
    outcome = run(SQUARE, rests_on=(Entry("weaker", "", "", **weaker),))
    assert (outcome.status, outcome.range) == (Status.PROVED, "given paper.weaker")
    assert outcome.data["rests_on"] == ["paper.weaker"]


def test_an_entry_falls_with_a_proof_that_it_rests_on():
    false = Entry("false", "", "", (Proof(d >= 0),))
    assert run(SQUARE, rests_on=(false,)).status is Status.FAILED


@pytest.mark.parametrize("statement", ["It has chance 1", "It is likely", "Pr[A] = 1"])
def test_arithmetic_alone_shows_no_chance(statement):
    assert run(SQUARE, Eventually(x >= 2), statement=statement).status is Status.UNDECIDED
    assert run(ONE_CASE, statement=statement).status is Status.CHECKED
    beside = replace(ONE_CASE, cross_check=True)
    assert run(beside, SQUARE, statement=statement).status is Status.UNDECIDED


def test_a_cross_check_can_fail_an_entry_but_not_prove_it():
    beside = replace(ONE_CASE, cross_check=True)
    assert (run(beside, SQUARE).status, run(beside).status) == (Status.PROVED, Status.CHECKED)
    assert run(replace(beside, claim=d < 0), SQUARE).status is Status.FAILED
