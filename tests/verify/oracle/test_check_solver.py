import ctypes
import itertools
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import pytest

from hypermis import BudgetError, Hypergraph, InputError, read, solve
from hypermis_verify import SolverError, certify, check_solver
from support.libraries import with_hitman, with_networkx
from support.planted import PYTHON_FAULTS, TIMEOUT, greedy, recurses_along_chains
from support.processes import ends_soon, soon

pytestmark = pytest.mark.usefixtures("short_plan")

QUICK = {"max_vertices": 8, "reach": 1, "timeout": 60}


def error_of(solver, **options):
    with pytest.raises(AssertionError) as caught:
        check_solver(solver, **{**QUICK, "shrink_time": 100, **options})
    return caught.value


@pytest.mark.slow
@pytest.mark.parametrize("solver", [f for f in PYTHON_FAULTS if f is not recurses_along_chains])
def test_a_planted_fault_shrinks_to_the_true_minimum(solver):
    kind, size = PYTHON_FAULTS[solver]
    error = error_of(solver, max_vertices=4, timeout=1 if kind == TIMEOUT else 60)
    assert min((f.kind, (f.hypergraph.n, f.hypergraph.m)) for f in error.findings) == (kind, size)


@pytest.mark.slow
def test_deep_recursion_is_a_crash():
    error = error_of(recurses_along_chains, max_vertices=1093, reach=1093, shrink_time=0)
    assert error.kind == "crash"
    assert "RecursionError" in str(error)
    assert error.finding.found_in.startswith("path")


@pytest.mark.slow
def test_the_reference_passes():
    report = check_solver(lambda h: solve(h, "permutation").independent_set, reach=273, timeout=60)
    assert (report.status, report.coverage.dimension) == ("passed", 273)


def test_the_message_is_python_that_reproduces_the_fault(tmp_path):
    def solver(h):
        return greedy(h, edges=[edge for edge in h.edges if len(edge) < 6])

    error = error_of(solver, save=tmp_path / "failure.hs", min_vertices=6, isolate=False)
    script = [line.strip() for line in str(error).split("to reproduce:\n")[1].splitlines()[:2]]
    assert script == ["h = Hypergraph([range(1, 7)], vertices=range(1, 7))", "solver(h)"]
    h = eval(script[0].removeprefix("h = "))
    assert h == error.hypergraph == read(tmp_path / "failure.hs")
    assert certify(h, solver(h)).contained_edge == error.finding.contained_edge == set(range(1, 7))
    assert str(pickle.loads(pickle.dumps(error))) == str(error)


def test_a_fault_in_kept_state_names_the_earlier_calls():
    calls = itertools.count(1)
    error = error_of(lambda h: greedy(h) if next(calls) < 4 else None)
    assert error.finding.earlier_calls == (Hypergraph(),) * 3
    assert str(error).count("solver(Hypergraph([], vertices=[]))") == 3


@pytest.mark.parametrize(
    ("solver", "kind", "words"),
    [
        (lambda h: 1 / 0, "crash", "ZeroDivisionError"),
        (lambda h: (1 / 0 for _ in "x"), "crash", "ZeroDivisionError"),
        (lambda h: os._exit(0), "crash", "status 0"),
        (lambda h: ctypes.string_at(0), "crash", "signal 11"),
        (lambda h: itertools.count(), "unreadable_output", "yields"),
        (lambda h: map(str, greedy(h)), "unreadable_output", "of type int, not str"),
        (solve, "unreadable_output", "independent_set"),
    ],
)
def test_each_way_to_fail_has_its_kind(solver, kind, words):
    error = error_of(solver, shrink_time=0)
    assert isinstance(error, SolverError)
    assert error.kind == kind
    assert words in str(error)


def test_a_solver_cannot_change_what_it_is_judged_by():
    def solver(h):
        vars(h).update(vars(Hypergraph([], h.vertices)))
        return h.vertices

    assert error_of(solver, shrink_time=0).kind == "wrong_answer"


def test_a_solver_leaves_no_process(tmp_path):
    def solver(h):
        with (tmp_path / "pids").open("a") as pids:
            print(os.getpid(), subprocess.Popen(["sleep", "60"]).pid, file=pids)

    error_of(solver, shrink_time=0)
    assert all(ends_soon(int(pid)) for pid in (tmp_path / "pids").read_text().split())


@pytest.mark.slow
@pytest.mark.parametrize("pool", ["None", "ThreadPoolExecutor(1)", "ProcessPoolExecutor(1)"])
def test_a_terminated_caller_leaves_no_process(tmp_path, pool):
    note = f"print(os.getpid(), file=open({str(tmp_path / 'pids')!r}, 'a'), flush=True)"
    script = f"""
import os, time, hypermis_verify
from concurrent.futures import *
hypermis_verify.check_solver(lambda h: ({note}, time.sleep(600)), timeout=600, executor={pool})
"""
    with subprocess.Popen([sys.executable, "-c", script], start_new_session=True) as caller:
        assert soon(lambda: (tmp_path / "pids").exists(), 120)
        os.killpg(caller.pid, signal.SIGTERM)
        assert caller.wait(30) == -signal.SIGTERM
    assert all(ends_soon(int(pid)) for pid in (tmp_path / "pids").read_text().split())


def test_undecided_is_neither_a_pass_nor_an_accusation():
    with pytest.raises(BudgetError, match="UNDECIDED"):
        check_solver(lambda h: time.sleep(60), budget=0.2)


def spawning_pool(workers):
    return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))


@pytest.mark.slow
@pytest.mark.parametrize("pool", [ThreadPoolExecutor, spawning_pool])
def test_any_executor_takes_a_closure_and_gives_the_same_report(pool):
    def limited_to(most):
        return lambda h: greedy(h, edges=[edge for edge in h.edges if len(edge) <= most])

    with pool(2) as executor:
        assert check_solver(limited_to(8), executor=executor, **QUICK).status == "passed"
        assert str(error_of(limited_to(1), executor=executor)) == str(error_of(limited_to(1)))


def test_a_solver_that_an_executor_cannot_pickle_is_bad_input():
    lock = threading.Lock()
    with spawning_pool(1) as executor, pytest.raises(InputError, match="pickle"):
        check_solver(lambda h: lock, executor=executor)


def test_without_isolation_the_solver_sees_only_its_domain():
    seen = []
    bounds = {"min_vertices": 2, "max_vertices": 30, "max_edges": 40, "max_dimension": 3}
    check_solver(lambda h: seen.append(h) or greedy(h), isolate=False, singletons=False, **bounds)
    assert (min(h.n for h in seen), max(h.n for h in seen), max(h.m for h in seen)) == (2, 30, 40)
    assert {len(edge) for h in seen for edge in h.edges} == {2, 3}
    assert all(set(h.vertices) == set(range(1, h.n + 1)) for h in seen)


def test_other_labels_are_tried_on_request():
    quick = QUICK | {"max_vertices": 3, "max_edges": 1, "isolate": False}

    def sorts_labels(h):
        return greedy(h, sorted(h.vertices))

    check_solver(sorts_labels, **quick)
    check_solver(greedy, any_labels=True, greedy_order=True, **quick)
    assert error_of(sorts_labels, any_labels=True, **quick).hypergraph.vertices == (0, "0")
    assert error_of(sorts_labels, greedy_order=True, **quick).hypergraph.vertices == (2, 1)


@pytest.mark.slow
def test_networkx_fails_only_on_the_empty_graph_and_on_a_loop():
    error = error_of(with_networkx, max_dimension=2)
    assert [found.hypergraph for found in error.findings] == [Hypergraph(), Hypergraph([[1]])]
    assert "pass min_vertices=1, singletons=False" in str(error)


@pytest.mark.slow
def test_hitman_gives_minimal_hitting_sets():
    report = check_solver(lambda h: with_hitman(h, "lbx"), hitting_set=True, **QUICK)
    assert report.status == "passed"
