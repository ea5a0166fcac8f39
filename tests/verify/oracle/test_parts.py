"""The judge, the time limits and the plan, each alone."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from hypermis import solve
from hypermis.definitions import maximal_independent_sets, subsets
from hypermis_verify.oracle.campaign import run_campaign
from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.large import held_pairs, many_rounds
from hypermis_verify.oracle.cases.plan import stages
from hypermis_verify.oracle.judge import Judge, RunResult
from hypermis_verify.oracle.running.timing import Pace
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.strategies import hypergraphs
from support.planted import greedy


@settings(max_examples=25)
@given(hypergraphs(max_vertices=5))
def test_the_judge_accepts_exactly_the_right_answers(h):
    def accepted(judge):
        return {s for s in subsets(h.vertices) if judge.outcome(h, s).failure is None}

    assert accepted(Judge()) == maximal_independent_sets(h.vertices, h.edges)
    assert accepted(Judge(greedy_order=True)) == {frozenset(greedy(h))}
    assert accepted(Judge(True, True)) == {frozenset(h.vertices).difference(greedy(h))}


@pytest.mark.parametrize(("all_sets", "answer"), [(False, [1, 2]), (True, [[1], [2], [1, 2]])])
def test_a_judge_that_overlooks_a_fault_still_gives_no_pass(monkeypatch, all_sets, answer):
    monkeypatch.setattr(Judge, "_fault_and_size", lambda *_: (None, 0))
    with pytest.raises(RuntimeError, match="without the certifier"):
        Judge(all_sets=all_sets).outcome(Case.of(2, [[1, 2]]).hypergraph(), answer)


def sized(size):
    return Planned(Case.of(size, []), "family", size)


def pace_of(seconds):
    pace = Pace(None)
    for size in 273, 1093, 4375, 17500:
        pace.record(sized(size), 0.15 + seconds(size))
    return pace


@pytest.mark.parametrize("power", [1, 2, 3])
@pytest.mark.parametrize("at_the_top", [0.1, 4, 30, 150])
def test_a_polynomial_solver_is_not_accused_of_hanging(power, at_the_top):
    pace = pace_of(lambda size: at_the_top * (size / 70_000) ** power)
    assert pace.limit(sized(70_000)) > 0.15 + at_the_top


def test_a_quick_solver_that_hangs_is_not_awaited_long():
    assert pace_of(lambda size: size * 1e-6).limit(sized(70_000)) < 7


def test_the_forecast_follows_the_measured_growth():
    linear, quadratic = (pace_of(lambda size, p=p: 20 * (size / 17500) ** p) for p in (1, 2))
    assert linear.expected(sized(70_000)) == pytest.approx(80, rel=0.3)
    assert quadratic.expected(sized(70_000)) == pytest.approx(320, rel=0.1)


def test_one_stalled_run_does_not_cancel_the_next_size():
    assert pace_of(lambda size: 4.0 * (size == 17500)).expected(sized(70_000)) < 70


class Quadratic:
    """Reports the seconds that such a solver would take, without taking them."""

    keeps_state = False

    def examine(self, job, stop):
        return [RunResult((job.cases[0].n / 100) ** 2, None)]


def test_a_plan_that_cannot_fit_is_given_up_and_the_advice_passes():
    settings = Settings(reach=1100, budget=600, jobs=1)
    report = run_campaign(Quadratic(), settings)
    assert report.status == "undecided"
    assert "path, size 1,100" in report.unfinished
    assert report.advice("--{} {}").endswith("--reach 275")
    assert run_campaign(Quadratic(), replace(settings, reach=275)).status == "passed"


def cases_of(**options):
    return [planned.case for stage in stages(Settings(**options), []) for planned in stage.cases]


def test_every_hypergraph_on_three_vertices_is_planned():
    tiny = {case.hypergraph() for case in cases_of(reach=1) if case.n <= 3}
    assert len(tiny) == 1 + 2 + 8 + 128


def test_the_seed_alone_decides_the_plan():
    first, again, other = ([c.digest for c in cases_of(reach=50, seed=s)] for s in (1, 1, 2))
    assert first == again != other


@st.composite
def domains(draw):
    def bounds(*values):
        least = draw(st.sampled_from(values))
        return least, draw(st.sampled_from([None, *(most for most in values if most >= least)]))

    vertices, edges = bounds(0, 1, 2, 3, 17, 201), bounds(0, 1, 2, 7, 40)
    return Domain(
        *vertices,
        min_edges=edges[0],
        max_edges=edges[1],
        max_dimension=draw(st.sampled_from([None, 1, 2, 3, 9])),
        singletons=draw(st.booleans()),
        repeats=draw(st.booleans()),
        isolated_vertices=draw(st.booleans()),
        max_sets=draw(st.sampled_from([None, None, None, 5])),
    )


@pytest.mark.slow
@settings(max_examples=12)
@example(Domain(min_vertices=2001), 1, 0)
@given(domains(), st.sampled_from([1, 17, 40]), st.integers(0, 3))
def test_any_bounds_give_a_plan_within_them(domain, reach, seed):
    for case in cases_of(domain=domain, reach=reach, seed=seed):
        rows = case.rows()
        used = {v for row in rows for v in row}
        for count, least, most in (
            (case.n, domain.min_vertices, domain.max_vertices),
            (len(rows), domain.min_edges, domain.max_edges),
            (max(map(len, rows), default=0), 0, domain.max_dimension),
        ):
            assert least <= count <= (count if most is None else most)
        assert all(len(set(row)) > (not domain.singletons) for row in rows)
        assert used <= set(range(1, case.n + 1))
        assert domain.isolated_vertices or len(used) == case.n
        assert domain.repeats or sum(map(len, set(map(frozenset, rows)))) == sum(map(len, rows))


@pytest.mark.slow
def test_random_priorities_need_many_rounds_on_their_case():
    case = many_rounds(70_000, Random(0), Domain())
    assert min(solve(case.hypergraph(), "permutation", seed=s).rounds for s in range(2)) >= 6


@pytest.mark.slow
@pytest.mark.parametrize("redraws", [True, False])
def test_random_priorities_need_more_than_16_rounds_on_held_pairs(redraws):
    case, rng = held_pairs(70_000, Random(0), Domain()), np.random.default_rng(0)
    edges, colour = case.edges.members.reshape(-1, 3), np.zeros(case.n, int)
    priority = rng.random(case.n)
    for _ in range(16):
        priority = rng.random(case.n) if redraws else priority
        last = np.where(colour == 0, priority, -1)[edges].argmax(axis=1)
        joins = colour == 0
        joins[edges[np.arange(len(edges)), last]] = False
        colour[joins] = 1
        nearly_full = edges[colour[edges].sum(axis=1) == 2]
        colour[nearly_full[colour[nearly_full] == 0]] = -1
        edges = edges[(colour[edges] >= 0).all(axis=1)]
    assert 0 < np.count_nonzero(colour == 0) < case.n / 2


@pytest.mark.parametrize(
    "domain",
    [
        Domain(max_vertices=0),
        Domain(max_vertices=64, max_dimension=1),
        Domain(max_edges=0),
        Domain(max_dimension=1, singletons=False),
        Domain(max_dimension=2, singletons=False, repeats=False),
        Domain(min_vertices=200, max_edges=100, max_dimension=9),
        Domain(min_edges=500, max_edges=600, repeats=False),
    ],
)
def test_the_plan_fills_its_domain_and_stays_inside(domain):
    cases = cases_of(domain=domain, reach=300)
    assert all(domain.admits(case) and case.edges.sizes.all() for case in cases)
    assert all(0 <= v < case.n for case in cases for v in case.edges.members.tolist())
    if domain.max_vertices is not None:
        assert max(case.n for case in cases) == domain.max_vertices
    if domain.max_edges is not None:
        assert max(case.m for case in cases) == domain.max_edges
