"""The run-time checker must say no to each kind of bad state."""

import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, InvariantError, solve
from hypermis.algorithms import bl, kuw, sbl
from hypermis.algorithms.choices import SeededChoices
from hypermis.algorithms.state import State, accept
from hypermis.running import solver
from hypermis.running.execution import Recorder, execute
from hypermis.running.invariants import InvariantChecker
from hypermis.running.plan import make_plan
from hypermis_verify.bounded.operations import arrays, arrays_by_vertex
from support.drawn import numbered_edges

EDGES = ((0, 1), (1, 2), (0, 1, 3))


def follow(n, edges, states, must_progress=False, make=arrays):
    subject = make(n, edges)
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
    numbered_edges(max_vertices=6, largest=3, max_edges=6),
    st.sampled_from([arrays, arrays_by_vertex]),
    st.randoms(),
)
def test_checking_only_the_changes_equals_checking_everything(drawn, make, draw):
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
                follow(n, edges, [*states, (blue, red, live)], make=make)
    follow(n, edges, states, make=make)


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


def test_without_the_invariant_the_answer_is_still_checked(monkeypatch):
    monkeypatch.setattr(kuw, "kuw_round", lambda h, state, _: accept(state, h.vertices))
    with pytest.raises(InvariantError, match="the end of the run broke independence"):
        solve(Hypergraph([[1, 2]]), "kuw", check=False)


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
    monkeypatch.setattr(InvariantChecker, "check", lambda *_, **__: None)
    monkeypatch.setattr(InvariantChecker, "finish", lambda _: None)
    monkeypatch.setattr(kuw, "kuw_round", lambda h, state, _: accept(state, h.vertices))
    h = Hypergraph([[1, 2]])
    with pytest.raises(InvariantError, match="the end of the run broke independence"):
        list(execute(h, make_plan(h, "kuw"), SeededChoices(0), check=True))


def test_greedy_returns_no_other_mis_than_the_first(monkeypatch):
    monkeypatch.setattr(solver, "first_mis", lambda *_: np.array([False, True]))
    h = Hypergraph([[1, 2]])
    assert solve(h, "greedy", order=[2, 1]).independent_set == {2}
    with pytest.raises(InvariantError, match="maximality in the given order"):
        solve(h, "greedy", check=False)


@given(numbered_edges(), st.randoms())
def test_greedy_in_one_pass_gives_the_records_of_its_rounds(drawn, draw):
    n, edges = drawn
    h, order, told = Hypergraph(edges, range(n)), draw.sample(range(n), n), []
    run = solve(h, "greedy", order=order, on_progress=told.append)
    steps = execute(h, make_plan(h, "greedy", order=order), SeededChoices(0), check=True)
    assert list(run.records()) == list(map(Recorder(h).record, steps))
    assert (run.rounds, told) == (n, list(range(1, n + 1)))
