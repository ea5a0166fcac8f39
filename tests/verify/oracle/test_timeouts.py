"""A hang is a fault, and a slow solver or a busy machine is none. No test here waits."""

import math
import random
import threading

import pytest

from hypermis_verify.oracle.campaign import run_campaign
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.judge import RunResult, timed_out
from hypermis_verify.oracle.settings import Settings

TINY = Domain(max_vertices=3, max_edges=1)


class Timed:
    """Reports the seconds that a solver would take, without taking them."""

    keeps_state = False

    def __init__(self, seconds):
        self.seconds = seconds

    def examine(self, job, stop):
        seconds, (limit,) = self.seconds(job.cases[0]), job.limits
        return [RunResult(min(seconds, limit), timed_out() if seconds > limit else None)]


def campaign(seconds, domain=TINY, **options):
    return run_campaign(Timed(seconds), Settings(domain, reach=1, **{"jobs": 1} | options))


@pytest.fixture(autouse=True)
def load(monkeypatch):
    """Set the load, on a machine of two cores. It starts idle."""

    def set_to(value):
        monkeypatch.setattr("os.getloadavg", lambda: (value, 0, 0))

    monkeypatch.setattr("os.cpu_count", lambda: 2)
    set_to(0.0)
    return set_to


def test_a_solver_that_is_always_slow_on_a_case_is_undecided():
    report = campaign(lambda case: 20 * (case.size == (2, 1, 2)))
    assert (report.status, report.findings) == ("undecided", ())
    assert report.cases == campaign(lambda case: 0).cases
    assert len(report.unconfirmed) == 1  # After the first, the limit allows for such times.
    assert "answered rightly when run alone" in str(report)
    assert "the load was 0.0 on 2 cores" in str(report)
    assert "OMP_WAIT_POLICY=passive" in str(report)


def test_the_same_solver_fails_the_user_s_own_limit():
    found = campaign(lambda case: 20 * (case.size == (2, 1, 2)), timeout=10).finding
    assert (found.kind, found.message) == ("timeout", "no answer within 10 s")


def test_a_solver_that_is_often_a_little_too_slow_is_not_accused():
    rng = random.Random(0)
    assert campaign(lambda case: rng.choice([0.1, 0.1, 8])).status == "undecided"


def test_a_busy_machine_gets_more_time(load):
    assert campaign(lambda case: 60 * case.m).status == "failed"
    load(6.0)
    assert campaign(lambda case: 60 * case.m).status == "undecided"
    assert "the load was 6.0" in str(campaign(lambda case: math.inf))


def test_the_longer_run_has_the_machine_to_itself():
    running, crowded, lock = [], [], threading.Lock()

    class Crowded(Timed):
        def examine(self, job, stop):
            with lock:
                running.append(job)
            stop.wait(0.001)
            with lock:
                crowded.extend([len(running) > 1] if job.limits[0] >= 30 else [])
                running.remove(job)
            return super().examine(job, stop)

    stalls = iter([0] * 5 + [9])
    run_campaign(Crowded(lambda case: next(stalls, 0)), Settings(TINY, reach=1, jobs=4))
    assert crowded
    assert not any(crowded)


def test_one_stall_is_neither_a_fault_nor_a_pass():
    stalls = iter([0, 0, math.inf])
    report = campaign(lambda case: next(stalls, 0))
    assert (report.status, report.unconfirmed) == ("undecided", ("corner cases",))


def test_a_hang_that_comes_now_and_then_is_a_fault():
    rng = random.Random(0)
    found = campaign(lambda case: 1000 * (case.m > 0 and rng.random() < 0.2)).finding
    assert (found.kind, found.recurs) == ("timeout", "sometimes")


def test_a_hang_does_not_shrink_into_a_run_that_is_only_slow():
    def seconds(case):
        is_dense = case.m > case.n**2 / 3
        return 0.3 * 1.82 ** (min(case.n, 99) - 30) if is_dense else 0.001

    graphs = Domain(max_dimension=2, repeats=False, singletons=False)
    found = campaign(seconds, graphs, shrink_time=1).finding
    assert (found.kind, found.found_in, found.recurs) == ("timeout", "clique, size 64", "always")
    assert seconds(found._calls[-1]) > 30
