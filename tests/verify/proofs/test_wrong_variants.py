"""A wrong variant passes only if its proof breaks where it should, because of its mistake."""

from dataclasses import replace

import pytest

from hypermis.algorithms.kuw import kuw_round
from hypermis_verify.proofs.running_times import proofs
from hypermis_verify.suite.sections import catalogue
from hypermis_verify.wrong_variants.rounds import WRONG_ROUNDS
from hypermis_verify.wrong_variants.times import WRONG_TIMES

VARIANTS = {variant.id: variant for variant in (*WRONG_ROUNDS, *WRONG_TIMES)}


def test_each_running_time_has_a_wrong_variant():
    assert {variant.proof for variant in WRONG_TIMES} >= {theorem.id for theorem, _ in proofs()}


@pytest.mark.parametrize("variant", WRONG_ROUNDS, ids=lambda variant: variant.id)
def test_each_wrong_round_is_refuted(variant):
    assert variant.run().status == "checked"


@pytest.mark.slow
@pytest.mark.parametrize("variant", WRONG_TIMES, ids=lambda variant: variant.id)
def test_a_wrong_running_time_has_a_counterexample_unless_it_may_be_true(variant):
    assert variant.run().status == "checked"


def test_a_proof_that_only_stops_is_no_refutation():
    variant = replace(VARIANTS["twin.kuw-one-order"], may_hold=False)
    assert variant.run().status == "undecided"


@pytest.mark.parametrize("id", ["broken.unmarked-rejected", "twin.bl-p-0"])
def test_without_its_mistake_a_variant_fails(id):
    refuted = VARIANTS[id].run()
    assert refuted.status == "checked"
    assert refuted.example.vertices
    assert replace(VARIANTS[id], instead={}).run().status == "failed"


def test_a_variant_that_breaks_another_step_is_undecided():
    assert replace(VARIANTS["twin.bl-p-0"], step="pigs fly").run().status == "undecided"


def test_a_variant_that_the_proof_cannot_follow_is_undecided():
    unseen = {kuw_round: lambda h, state, order: state.missing}
    variant = replace(VARIANTS["twin.kuw-no-rejection"], instead=unseen, step="missing")
    assert variant.run().status == "undecided"


def test_the_real_code_is_back_afterwards():
    variant = VARIANTS["twin.kuw-one-order"]
    assert variant.run().status == "checked"
    assert catalogue()[variant.proof][1].run(False).status == "proved"
