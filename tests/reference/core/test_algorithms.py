import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, LimitError, families, solve
from hypermis.algorithms.choices import SeededChoices
from hypermis.definitions import is_maximal_independent
from hypermis.running.plan import ALGORITHMS, make_plan
from hypermis.sets.literal import LiteralSets
from support.corner_cases import CORNER_CASES
from support.drawn import numbered_edges

every_algorithm = pytest.mark.parametrize("algorithm", ALGORITHMS)


@every_algorithm
@given(drawn=numbered_edges(), seed=st.integers())
def test_the_answer_is_an_mis_and_that_of_the_literal_meaning(algorithm, drawn, seed):
    n, edges = drawn
    h = Hypergraph(edges, range(n))
    run = solve(h, algorithm, seed=seed)
    assert is_maximal_independent(h.vertices, h.edges, run.independent_set)
    assert run.hitting_set == set(range(n)) - run.independent_set
    steps = list(make_plan(h, algorithm).steps(LiteralSets(range(n), h.edges), SeededChoices(seed)))
    assert steps[-1].after.blue == run.independent_set


@every_algorithm
@pytest.mark.parametrize(("edges", "n", "answers"), CORNER_CASES)
def test_corner_cases(algorithm, edges, n, answers):
    h = Hypergraph(edges, range(1, n + 1))
    assert all(solve(h, algorithm, seed=seed).independent_set in answers for seed in range(12))


@every_algorithm
@pytest.mark.parametrize("edges", [[[], [1, 2]], [[1, 2], []]])
def test_an_empty_edge_leaves_no_answer(algorithm, edges):
    with pytest.raises(InputError, match="empty edge"):
        solve(Hypergraph(edges), algorithm)


@every_algorithm
def test_records_add_up_to_the_run(algorithm):
    h = Hypergraph([f"v{v}" for v in edge] for edge in families.mixed(60, 120, 4, seed=1).edges)
    run = solve(h, algorithm, seed=3)
    records = list(run.records())
    assert [record.number for record in records] == list(range(1, run.rounds + run.failures + 1))
    assert {v for record in records for v in record.blue} == run.independent_set
    assert sorted(v for record in records for v in record.blue + record.red) == list(h.vertices)
    assert records == list(run.records())


@given(numbered_edges(), st.data())
def test_a_kept_order_gives_greedys_answer(drawn, data):
    n, edges = drawn
    order, expected = data.draw(st.permutations(range(n))), set()
    for v in order:
        if not any(set(edge) <= expected | {v} for edge in edges):
            expected.add(v)
    for algorithm in ("greedy", "permutation"):
        assert (
            solve(Hypergraph(edges, range(n)), algorithm, order=order).independent_set == expected
        )


def test_seeds_matter_and_answers_are_pinned():
    h = families.path(11)
    answers = [sorted(solve(h, "kuw", seed=seed).independent_set) for seed in range(2)]
    assert answers == [[1, 4, 7, 9, 11], [1, 3, 5, 7, 9, 12]]


def test_bl_uses_the_exact_p_of_each_stage():
    star = Hypergraph([[0, leaf] for leaf in range(1, 6)] + [[6, 7, 8]])
    stages = list(solve(star, "bl").records())
    assert stages[0].p == 1 / (2**4 * 5)
    assert len({stage.p for stage in stages}) > 1
    assert {stage.p for stage in solve(star, "bl", fixed_p=True).records()} == {1 / 80}


def test_bl_refuses_a_hopeless_dimension(monkeypatch):
    with pytest.raises(LimitError, match=r"effort of BL.*use SBL"):
        solve(families.matching(10_000, 10), "bl")
    h = Hypergraph([range(11)])
    with pytest.raises(LimitError, match="use SBL"):
        solve(h, "bl")
    monkeypatch.setenv("HYPERMIS_MAX_BL_DIMENSION", "11")
    assert len(solve(h, "bl").independent_set) == 10
    monkeypatch.setenv("HYPERMIS_MAX_DEGREE_SUBSETS", "1000")
    with pytest.raises(LimitError, match="SBL"):
        solve(h, "bl")


@pytest.mark.parametrize(
    ("algorithm", "options", "cause"),
    [
        ("luby", {}, "unknown algorithm"),
        ("kuw", {"p": 0.5}, "does not apply"),
        ("kuw", {"d": 0}, "does not apply"),
        ("sbl", {"p": 0}, "p must be"),
        ("sbl", {"p": float("nan")}, "p must be"),
        ("sbl", {"d": float("inf")}, "d must be"),
        ("sbl", {"max_failures": -1}, "max_failures"),
        ("sbl", {"on_fail": "retry"}, "on_fail"),
        ("sbl", {"parameters": "paper", "p": 0.5}, "fix p and d"),
        ("sbl", {"parameters": "paper"}, "n > 4"),
        ("sbl", {"seed": 1.5}, "seed"),
        ("greedy", {"order": [1]}, "lacks vertex 2"),
        ("greedy", {"order": [1, 1]}, "twice"),
        ("greedy", {"order": [1, "2"]}, "not a vertex"),
        ("greedy", {"order": {1, 2}}, "must be a sequence"),
        ("greedy", {"order": {1: 1, 2: 0}}, "must be a sequence"),
        ("greedy", {"order": 5}, "must be a sequence"),
        ("greedy", {"order": [[1], 2]}, "not a vertex"),
    ],
)
def test_bad_options_name_their_cause(algorithm, options, cause):
    with pytest.raises(InputError, match=cause):
        solve(Hypergraph([[1, 2]]), algorithm, **options)
