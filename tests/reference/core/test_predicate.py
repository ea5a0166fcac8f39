import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, InvariantError, solve, solve_predicate
from hypermis.definitions import is_independent
from hypermis.running.predicate import _PredicateSets
from support.drawn import numbered_edges


@given(numbered_edges(), st.integers(0, 99))
def test_it_is_kuw(drawn, seed):
    h = Hypergraph(drawn[1], range(drawn[0]))
    asked = []
    run = solve_predicate(
        h.vertices, lambda s: asked.append(s) or is_independent(h.edges, s), seed=seed
    )
    same = solve(h, "kuw", seed=seed)
    assert (run.independent_set, run.rounds) == (same.independent_set, same.rounds)
    assert run.queries == len(asked)


def test_a_system_with_too_many_edges_to_list():
    run = solve_predicate(range(200), lambda chosen: len(chosen) <= 100)
    assert (len(run.independent_set), run.rounds) == (100, 2)


@pytest.mark.parametrize(
    ("predicate", "cause"),
    [(lambda s: False, "empty set"), (lambda s: len(s) != 2, "not an independence system")],
)
def test_a_predicate_that_is_no_independence_system(predicate, cause):
    with pytest.raises(InputError, match=cause):
        solve_predicate(range(4), predicate)


@pytest.mark.parametrize(
    ("operation", "wrong", "broken"),
    [
        ("last_vertices", lambda *_: frozenset(), "independence"),
        ("count", lambda self, vertices: len(vertices) // 8, "maximality"),
        ("vertices_of", lambda self, singletons: singletons | {0, 1}, "maximality"),
    ],
)
def test_a_wrong_operation_gives_no_answer(monkeypatch, operation, wrong, broken):
    monkeypatch.setattr(_PredicateSets, operation, wrong)
    with pytest.raises(InvariantError, match=broken):
        solve_predicate(range(8), lambda chosen: len(chosen - {0, 1}) <= 3)
