"""A real Dask cluster on loopback, and executors that fail."""

import os
import signal
import subprocess
import sys
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from multiprocessing import get_context

import pytest

from hypermis import BudgetError
from hypermis_verify import SolverError, check_solver
from hypermis_verify.oracle.running.dispatch import ExecutorError
from support.processes import ends_soon, soon

distributed = pytest.importorskip("distributed")
pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("short_plan")]

QUICK = {"max_vertices": 6, "reach": 1, "timeout": 60}
SMALL = "--min-vertices 2 --max-vertices 2 --reach 1"


def local_cluster(workers):
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        silence_logs=50,
    )


@pytest.fixture(scope="module")
def client():
    with local_cluster(1) as cluster, distributed.Client(cluster, set_as_default=False) as client:
        yield client


def limited_to(most):
    """A closure, so that a worker needs nothing of the tests."""

    def solver(h):
        chosen = set()
        for v in h.vertices:
            if not any(edge <= chosen | {v} for edge in h.edges if len(edge) <= most):
                chosen.add(v)
        return chosen

    return solver


def test_a_function_gets_the_same_report_as_on_one_machine(client):
    alone = check_solver(limited_to(9), **QUICK)
    assert str(check_solver(limited_to(9), executor=client.get_executor(), **QUICK)) == str(alone)
    errors = []
    for executor in None, client:
        with pytest.raises(SolverError) as caught:
            check_solver(limited_to(1), executor=executor, shrink_time=100, **QUICK)
        errors.append(str(caught.value))
    assert errors[0] == errors[1]


def test_a_program_gets_the_same_report_as_on_one_machine(client, oracle, habits, monkeypatch):
    monkeypatch.chdir(habits.parent)
    there = f"{SMALL} --scheduler {client.scheduler.address}"
    for words, code in (["-o", "{out}"], 0), (["ignores-loops"], 1):
        result = oracle(there, "./habits", *words)
        assert (result.code, result.out) == (code, oracle(SMALL, "./habits", *words).out)
    assert "cannot start" in oracle(there, "./absent").err


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_ending_the_oracle_ends_the_solvers_on_the_workers(client, tmp_path, number):
    pids = tmp_path / "pids"
    line = [sys.executable, "-m", "hypermis_verify", "oracle", "--timeout", "600", "--scheduler"]
    line += [
        client.scheduler.address,
        "--",
        "sh",
        "-c",
        'sleep 600 & echo $$ $! >> "$0"; wait',
        pids,
    ]
    with subprocess.Popen(line, stdout=subprocess.PIPE) as process:
        assert soon(lambda: pids.exists() and pids.read_text(), 120)
        process.send_signal(number)
        said = process.communicate(timeout=60)[0]
    assert said.startswith(b"UNDECIDED") == (number == signal.SIGTERM)
    assert all(ends_soon(int(pid)) for pid in pids.read_text().split())


def test_the_cases_of_a_worker_that_dies_are_run_again(client, monkeypatch):
    # A busy machine is slow to start the next one.
    monkeypatch.setattr("hypermis_verify.oracle.running.cluster._SECONDS_WITHOUT_WORKERS", 120)
    (worker,) = client.run(os.getpid).values()
    right = limited_to(9)

    def solver(h):
        if h.m == 7 and os.getppid() == worker:
            os.kill(worker, signal.SIGKILL)
            os._exit(0)
        return right(h)

    report = check_solver(solver, executor=client, **QUICK)
    assert str(report) == str(check_solver(right, **QUICK))
    assert worker not in client.run(os.getpid).values()


def test_a_cluster_without_workers_is_not_a_slow_solver(oracle, monkeypatch):
    monkeypatch.setattr("hypermis_verify.oracle.running.cluster._SECONDS_WITHOUT_WORKERS", 0)
    with local_cluster(0) as cluster:
        result = oracle(f"--scheduler {cluster.scheduler_address}", "true")
    assert (result.code, result.json["unfinished"], result.json["finding"]) == (3, [], None)
    assert "no worker" in result.json["executor_failure"]


def test_an_address_that_is_none_is_bad_input(oracle):
    result = oracle("--scheduler nonsense://127.0.0.1", "true")
    assert (result.code, "cannot reach the Dask scheduler" in result.err) == (2, True)


def test_a_pool_that_breaks_is_reported_as_that():
    with (
        ProcessPoolExecutor(1, get_context("spawn")) as pool,
        pytest.raises(ExecutorError, match="not the solver: BrokenProcessPool"),
    ):
        check_solver(lambda h: os._exit(1), executor=pool, isolate=False)


@pytest.mark.parametrize("how", [Future.cancel, lambda f: f.set_exception(TimeoutError())])
def test_a_job_that_is_dropped_is_the_executor_s_failure(how):
    class Dropping(Executor):
        def submit(self, call):
            how(future := Future())
            return future

    with pytest.raises(ExecutorError, match="the executor failed") as caught:
        check_solver(list, executor=Dropping())
    assert not isinstance(caught.value, BudgetError)
