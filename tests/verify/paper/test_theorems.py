"""The paper's theorems about chances: what they state, and that their proofs can say no."""

import math
from dataclasses import replace

import pytest
import z3

from hypermis import analysis, families
from hypermis_verify.kernel.enclosures import is_true
from hypermis_verify.kernel.facts import UnprovedError
from hypermis_verify.kernel.growth import B, N
from hypermis_verify.kernel.numbers import ceil, larger, log, real
from hypermis_verify.paper import notation
from hypermis_verify.paper.claims.ledger import LEDGER, THEOREM_1
from hypermis_verify.paper.claims.theorem_2 import THEOREM_2
from hypermis_verify.paper.engine.derived import Derived
from hypermis_verify.paper.engine.formulas import term_of
from hypermis_verify.proofs.paper import counts, increases, lemma_5, tails
from hypermis_verify.statements import paper, stages
from hypermis_verify.suite.check import Status
from hypermis_verify.times import bounds

DERIVED = {e.id: part for e in LEDGER for part in e.evidence if isinstance(part, Derived)}
slow = pytest.mark.slow


def is_near(term, wanted, *values):
    """Whether the kernel's term is `wanted` at `values`. A value may be given for a subterm."""
    for old, new in values:
        term = z3.substitute(term, (old, real(new)))
    return is_true(term > wanted * (1 - 1e-9)) and is_true(term < wanted * (1 + 1e-9))


@pytest.mark.parametrize(
    ("id", "needed"),
    [
        ("theorem-3", "n ≥ 3"),
        ("theorem-3", "δ > 1"),
        ("corollary-1", "L ≥ 4"),
        ("corollary-3", "t ≥ 1"),
        ("corollary-2", "L ≥ 8·(d + 2)"),
        ("corollary-4", "L ≥ 8·(d + 2)"),
        pytest.param("lemma-5", "L ≥ d^(4·d)", marks=slow),
        pytest.param("theorem-2.stages", "n ≥ 3", marks=slow),
    ],
)
def test_a_theorem_is_proved_in_its_range_and_not_beyond(id, needed):
    outcome = DERIVED[id].check()
    assert outcome.status is Status.PROVED
    assert needed in outcome.data["hypotheses"]
    fewer = tuple(each for each in DERIVED[id].given if str(each) != needed)
    beyond = replace(DERIVED[id], given=fewer).check()
    assert beyond.status is Status.UNDECIDED
    assert "the range is within that of the proof" in beyond.detail


@slow
def test_theorem_1_is_proved_only_where_few_samples_fail():
    count = DERIVED["theorem-1.stages"]
    assert count.check().status is Status.PROVED
    assert count.check().data["threshold"]["2"][1] == pytest.approx(829.77, abs=0.01)
    fewer = tuple(step for step in count.eventually if "m" not in str(step.claim.left))
    assert replace(count, eventually=fewer).check().status is Status.UNDECIDED


def test_a_statement_needs_its_hypotheses_and_a_range_that_is_not_empty():
    bound = DERIVED["corollary-1"]
    any_weights = replace(bound, state=lambda: replace(paper.corollary_1(), hypotheses=()))
    assert any_weights.check().status is Status.UNDECIDED
    assert replace(bound, given=(*bound.given, notation.d < 0)).check().status is Status.UNDECIDED
    assert replace(bound, state=paper.theorem_3).check().status is Status.UNDECIDED


@pytest.mark.parametrize(
    ("script", "right", "wrong", "step"),
    [
        ("tails.theorem_3", "(delta - 1) / 4)", "delta * L * L)", "falls more slowly"),
        ("tails.corollary_1", "power(L, power(2, d + 1))", "power(L, d)", "is large enough"),
        ("tails.corollary_3", "1 + power(8, t)", "power(1, t)", "the lemma applies"),
        ("increases.corollary_2", "KELSEN_FACTOR, 4", "power(L, 0), 4", "is large enough"),
        ("increases.corollary_4", "KIM_VU_FACTOR, 2", "power(L, t), 1", "the one stated"),
        ("counts._few_stages", "- 200", "- 700", "the factorial grows faster"),
        ("lemma_5._sizes", "d * F(d - 1) <= L", "d * F(d - 1) <= d", "is at most L"),
    ],
)
def test_a_stronger_claim_breaks_its_proof(edit, script, right, wrong, step):
    name, function = script.split(".")
    module = {"tails": tails, "increases": increases, "counts": counts, "lemma_5": lemma_5}[name]
    edit(module, right, wrong)
    with pytest.raises(UnprovedError, match=step):
        getattr(module, function)()


def test_the_statements_have_the_librarys_numbers():
    h = families.complete(6, 3)
    bound = analysis.kelsen_bound(h, 1, delta=25)
    values = (ceil(paper.L), 3), (N, 6), (B, 2), (paper.d, 3), (paper.m, h.m), (paper.delta, 25)
    assert is_near(paper.K_H, bound.threshold / analysis.D(h, 1), *values)
    assert is_near(paper.P_H, bound.probability, *values)
    per_degree = (paper.t, 1), *values
    for factor, library in (
        (paper.KELSEN_FACTOR, analysis.kelsen_migration_bound),
        (paper.KIM_VU_FACTOR, analysis.kim_vu_migration_bound),
    ):
        assert is_near(factor, library(h, 2) / analysis.Delta_i(h, 3), *per_degree)
    assert is_near(paper.SLACK, 1 + analysis.lambda_n(6), *values)
    own = paper.PAPER_P, paper.PAPER_D, paper.MOST_EDGES
    assert all(map(z3.eq, own, map(term_of, (notation.P, notation.D, notation.M))))


@pytest.mark.parametrize(("d", "ell"), [(2, 1), (3, 10), (7, 30)])
def test_cost_and_params_show_the_bounds_that_are_proved(d, ell):
    values = (stages.dim, d), (stages.ell, ell)
    assert is_near(log(stages.MOST_STAGES, 2), bounds.log_bl_stages(d, math.log2(ell)), *values)
    mean = bounds.log_bl_mean_stages(d, math.log2(ell))
    assert is_near(log(stages.MEAN_STAGES, 2), mean, *values)


@slow
def test_cost_shows_the_bound_that_is_proved_for_sbl():
    *_, proved = stages.sbl_expected_stages().about
    values = (larger(stages.n * stages.p * stages.p, 1), 10)
    wanted = bounds.log_sbl_mean_stages(1000, 0.1, 3, math.log2(10))
    assert is_near(
        log(proved, 2), wanted, values, (stages.p, 0.1), (stages.dim, 3), (stages.ell, 10)
    )


@pytest.mark.parametrize("theorem", [THEOREM_1, THEOREM_2])
def test_only_the_cost_of_a_stage_is_cited_under_a_theorem(theorem):
    count, *costs = theorem.rests_on
    assert (count.cited, count.rests_on, count.evidence) == ("", (), (DERIVED[count.id],))
    assert all("EREW" in entry.cited and not entry.rests_on for entry in costs)
    assert "measured costs" in theorem.cited
