"""The run-time checker must say no to each kind of bad state."""

import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, InvariantError, solve
from hypermis.algorithms import bl, kuw, sbl
from hypermis.algorithms.state import State, accept
from hypermis.hypergraph.incidence import Incidence
from hypermis.running.invariants import InvariantChecker
from hypermis_verify.exhaustive.operations import arrays
from support.drawn import numbered_edges

EDGES = ((0, 1), (1, 2), (0, 1, 3))


def follow(n, edges, states, must_progress=False):
    subject = arrays(n, edges)
    checker = InvariantChecker(subject.sets, lambda at: tuple(f"v{v}" for v in at))
    for number, (blue, red, live) in enumerate(states, 1):
        state = State(subject.vertex_set(blue), subject.vertex_set(red), subject.edge_set(live))
        checker.check(f"round {number}", state, must_progress=must_progress)


@pytest.mark.parametrize(
    ("states", "clause", "witness"),
    [
        ([({0}, {0}, {1})], "clause 1", "vertex 'v0'"),
        ([({0, 1}, (), {0, 1, 2})], "clause 2", "edge {'v0', 'v1'}"),
        ([({0}, {1}, {1})], "clause 3", "edge {'v1', 'v2'}"),
        ([((), (), {1, 2})], "clause 4", "edge {'v0', 'v1'}"),
        ([((), {3}, {0, 1})], "clause 5", "vertex 'v3'"),
        ([({3}, (), {0, 1}), ((), (), {0, 1})], "colours are permanent", "vertex 'v3'"),
        (
            [((), (), {0, 1}), ((), (), {0, 1, 2})],
            "colours are permanent",
            "edge {'v0', 'v1', 'v3'}",
        ),
    ],
)
def test_a_violation_names_round_clause_and_witness(states, clause, witness):
    with pytest.raises(InvariantError) as caught:
        follow(4, EDGES, states)
    assert caught.value.round_name == f"round {len(states)}"
    assert caught.value.clause.startswith(clause)
    assert caught.value.witness == witness


def test_a_round_that_must_progress():
    with pytest.raises(InvariantError, match="colours a vertex"):
        follow(4, EDGES, [((), (), {0, 1, 2})], must_progress=True)


def holds(edges, blue, red, live):
    sets = [set(edge) for edge in edges]
    return (
        not blue & red
        and not any(edge <= blue for edge in sets)
        and not any(sets[e] & red for e in live)
        and all(edge & red or any(sets[f] - blue <= edge for f in live) for edge in sets)
        and all(any(v in edge and edge - {v} <= blue for edge in sets) for v in red)
    )


@given(
    numbered_edges(max_vertices=6, largest=3, max_edges=6), st.sampled_from([0, 200]), st.randoms()
)
def test_checking_only_the_changes_equals_checking_everything(drawn, padding, draw):
    n, edges = drawn
    states = [(set(), set(), set(range(len(edges))))]
    for _ in range(40):
        blue, red, live = states[-1]
        blue = blue | {v for v in range(n) if draw.random() < 0.1}
        red = red | {v for v in range(n) if draw.random() < 0.1}
        live = {e for e in live if draw.random() < (0.1 if red & set(edges[e]) else 0.9)}
        if holds(edges, blue, red, live):
            states.append((blue, red, live))
        else:
            with pytest.raises(InvariantError):
                follow(n + padding, edges, [*states, (blue, red, live)])
    follow(n + padding, edges, states)


def test_solve_checks_the_stages_inside_a_sample(monkeypatch):
    monkeypatch.setattr(bl, "bl_round", lambda h, state, marked: accept(state, h.vertices))
    with pytest.raises(InvariantError, match="BL stage 1 of round 1 broke clause 2"):
        solve(Hypergraph([[1], [2, 3]]), p=1, d=None)


def test_solve_checks_the_union_against_the_input(monkeypatch):
    monkeypatch.setattr(sbl, "sbl_round", lambda h, state, sample, _: accept(state, sample))
    with pytest.raises(InvariantError, match=r"round 1 \(sample\) broke clause 2 \(blue \(I ∪ I′"):
        solve(Hypergraph([[2, 3]]), p=1)


def test_solve_checks_that_the_loop_finished(monkeypatch):
    monkeypatch.setattr(sbl, "kuw", lambda *_: iter(()))
    with pytest.raises(InvariantError, match="the end of the run"):
        solve(Hypergraph([[2, 3]]))


def test_the_check_can_be_turned_off(monkeypatch):
    monkeypatch.setattr(kuw, "kuw_round", lambda h, state, _: accept(state, h.vertices))
    assert solve(Hypergraph([[1, 2]]), "kuw", check=False).independent_set == {1, 2}


def test_python_dash_o_keeps_the_check():
    program = """
from hypermis import Hypergraph, solve
from hypermis.algorithms import kuw
kuw.kuw_round = lambda h, state, _: kuw.accept(state, h.vertices)
solve(Hypergraph([[1, 2]]), "kuw")
"""
    done = subprocess.run([sys.executable, "-O", "-c", program], capture_output=True, text=True)
    assert "round 1 (kuw) broke clause 2" in done.stderr


def test_the_last_check_takes_no_short_cut(monkeypatch):
    monkeypatch.setattr(Incidence, "edges_at", lambda self, vertices: vertices[:0])
    with pytest.raises(InvariantError, match="the end of the run broke clause 2"):
        solve(Hypergraph([[1, 2]], range(200)), "greedy")
