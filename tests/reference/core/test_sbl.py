"""Every branch of Algorithm 1 is taken here."""

from itertools import groupby

import pytest

from hypermis import BudgetError, Hypergraph, families, solve
from hypermis.algorithms.parameters import paper_parameters, practical_p
from hypermis_verify import certify


def kinds(run):
    return [kind for kind, _ in groupby(record.kind for record in run.records())]


@pytest.mark.parametrize("dimension", [2, 3, 5, 30])
def test_by_default_it_samples_calls_bl_and_ends_with_kuw(dimension):
    h = families.mixed(400, 1500, dimension, seed=2)
    run = solve(h)
    samples = [record for record in run.records() if record.kind == "sample"]
    assert len(samples) == run.sampling_rounds > 5
    assert sum(len(sample.stages) for sample in samples) == run.bl_stages
    assert any(stage.p < 1 for sample in samples for stage in sample.stages)
    assert kinds(run)[-1] == "kuw"
    assert certify(h, run.independent_set).valid


def test_a_small_dimension_goes_straight_to_bl():
    h = families.uniform(30, 40, 3, seed=1)
    run = solve(h, p=0.5, d=3)
    assert kinds(run) == ["bl"]
    assert run.independent_set == solve(h, "bl").independent_set


@pytest.mark.parametrize("on_fail", ["redraw", "restart"])
def test_a_fail_is_reported_and_recovered_from(on_fail):
    h = families.uniform(40, 12, 3, seed=1)
    runs = [solve(h, p=0.4, d=2, on_fail=on_fail, seed=seed) for seed in range(8)]
    assert any("sample fail" in " ".join(kinds(run)) for run in runs)
    for run in runs:
        fails = [record for record in run.records() if record.kind == "fail"]
        assert len(fails) == run.failures
        assert all(fail.restarted == (on_fail == "restart") for fail in fails)
        assert certify(h, run.independent_set).valid


@pytest.mark.parametrize("on_fail", ["redraw", "restart"])
def test_failures_are_bounded(on_fail):
    with pytest.raises(BudgetError, match="after 4 FAILs"):
        solve(Hypergraph([[1, 2, 3]]), p=1, d=2, on_fail=on_fail, max_failures=3)


def test_the_papers_parameters():
    assert paper_parameters(65536) == (1 / 256, 0.5)
    assert paper_parameters(100) == pytest.approx((0.0418, 0.471), rel=2e-3)


def test_with_the_papers_parameters_sampling_starts_at_65536():
    def run(n):
        return solve(Hypergraph([[0, 1]], range(n)), parameters="paper")

    assert kinds(run(65535)) == ["kuw"]
    assert kinds(run(65536)) == ["sample", "kuw"]


def test_with_the_papers_parameters_any_sampled_edge_is_a_fail():
    loops = Hypergraph([v] for v in range(65536))
    with pytest.raises(BudgetError):
        solve(loops, parameters="paper", max_failures=2)


def test_p_must_allow_for_trimming():
    """A p chosen from the sizes of the input's edges fails once the edges have shrunk."""
    h = families.matching(300, 16)
    assert h.m * 0.5**16 < 0.01
    with pytest.raises(BudgetError):
        solve(h, p=0.5, d=3)
    assert solve(h, d=3).p == practical_p(300, 3) == pytest.approx(600**-0.25)
