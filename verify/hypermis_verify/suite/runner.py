"""Run checks, in parallel, so that one that crashes or hangs is never a pass."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from types import FrameType
from typing import Any, NoReturn

from hypermis import BudgetError, InvariantError
from hypermis.support.limits import Limit
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.suite.junit import JUnitCase, Kind
from hypermis_verify.suite.sections import JUST_RUN, SHARING_PROOFS, Section, catalogue

CHECK_SECONDS = Limit("HYPERMIS_MAX_CHECK_SECONDS", 40, "the processor time of one check")
_DEEP_FACTOR = 50
_IN_JUNIT: dict[Status, Kind] = {
    Status.FAILED: "failure",
    Status.UNDECIDED: "error",
    Status.CITED: "skipped",
}
_SECONDS_AFTER_A_FAILED_PROOF = 3


@dataclass(frozen=True)
class Result:
    """`crashed` marks a check that is undecided through a fault in hypermis."""

    id: str
    outcome: Outcome
    seconds: float
    crashed: bool = False

    @property
    def section(self) -> Section:
        return catalogue()[self.id][0]

    @property
    def check(self) -> Check:
        return catalogue()[self.id][1]

    def as_junit(self) -> JUnitCase:
        status, data = self.outcome.status, self.outcome.data
        kind = f" ({data.get('kind', 'error')})" if status is Status.ERRATUM else ""
        detail = "\n".join(filter(None, (self.outcome.range, self.outcome.detail)))
        message = f"{status}{kind}: {self.check.statement}"
        verdict = _IN_JUNIT.get(status, "passed")
        return JUnitCase(self.section.id, self.id, verdict, message, detail, self.seconds)

    def as_json(self) -> dict[str, Any]:
        check, outcome = self.check, self.outcome
        return {
            "id": self.id,
            "status": outcome.status.value,
            "statement": check.statement,
            "section": self.section.id,
            "place": check.place,
            "method": check.method,
            "range": outcome.range,
            "detail": outcome.detail,
            "example": None if outcome.example is None else vars(outcome.example),
            "data": dict(outcome.data),
            "seconds": round(self.seconds, 3),
        }


def run_checks(
    ids: Sequence[str], *, deep: bool, jobs: int, on_progress: Callable[[int], None]
) -> list[Result]:
    """The results, in the order of `ids`."""
    seconds = CHECK_SECONDS.value * (_DEEP_FACTOR if deep else 1)
    proofs = [id for id in ids if catalogue()[id][0].id == "proofs"]
    others = [id for id in ids if id not in proofs]
    # The long checks start first, so that no worker is left alone with one at the end.
    others.sort(key=lambda id: catalogue()[id][0].id not in ("exhaustive", "pram"))
    results: dict[str, Result] = {}
    with _workers(min(jobs, len(ids))) as run_all:
        for batch in proofs[::-1], others:
            if any(result.outcome.status is Status.FAILED for result in results.values()):
                # The verdict stands, and a wrong round makes many of the other checks run for ever.
                seconds = min(seconds, _SECONDS_AFTER_A_FAILED_PROOF)
            for found in run_all(partial(_run_each, deep=deep, seconds=seconds), _tasks(batch)):
                results |= {result.id: result for result in found}
                on_progress(len(results))
    return [results[id] for id in ids]


def _tasks(ids: list[str]) -> list[list[str]]:
    """What a worker is given at a time. The longest task comes first."""
    sharing = [id for id in ids if any(f"{id}.".startswith(f"{s}.") for s in SHARING_PROOFS)]
    alone = [[id] for id in ids if id not in sharing]
    return [sharing, *alone] if sharing else alone


def _run_each(ids: list[str], deep: bool, seconds: int) -> list[Result]:
    results = []
    try:
        for id in ids:
            results.append(_run(id, deep, seconds))
            JUST_RUN[id] = results[-1].outcome
    finally:
        JUST_RUN.clear()
    return results


@contextmanager
def _workers(
    jobs: int,
) -> Iterator[Callable[..., Iterable[list[Result]]]]:
    if jobs <= 1:
        yield map
        return
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker) as pool:
        try:
            yield pool.map
        except BaseException:
            for worker in multiprocessing.active_children():
                worker.terminate()
            raise


def _start_worker() -> None:
    """The parent deals with Ctrl-C, and its end, however sudden, is the worker's too."""

    def end_with_the_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    gc.set_threshold(100_000)  # Proofs keep their many terms, so frequent collections find nothing.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.unraisablehook = lambda _: None  # A check that is cut short leaves z3's objects half made.
    threading.Thread(target=end_with_the_parent, daemon=True).start()


def _run(id: str, deep: bool, seconds: int) -> Result:
    check = catalogue()[id][1]
    started, crashed = time.perf_counter(), False
    try:
        with _time_limit(seconds):
            outcome = check.run(deep)
    except InvariantError as error:
        outcome = Outcome(Status.FAILED, "", f"In a run, {error}.")
    except BudgetError as error:
        outcome = Outcome(Status.UNDECIDED, "", f"A budget ran out: {error}.")
    except Exception as error:
        detail = f"The check crashed: {type(error).__name__}: {error}"
        outcome, crashed = Outcome(Status.UNDECIDED, "", detail), True
    return Result(id, outcome, time.perf_counter() - started, crashed)


@contextmanager
def _time_limit(seconds: int) -> Iterator[None]:
    """A wrong round can make a loop run for ever. Processor time is fair on a busy machine."""
    if (
        not hasattr(signal, "setitimer")
        or threading.current_thread() is not threading.main_thread()
    ):
        yield
        return

    def stop(signal_number: int, frame: FrameType | None) -> NoReturn:
        is_cut = seconds < CHECK_SECONDS.value
        why = "cut short after a failed proof" if is_cut else f"see {CHECK_SECONDS.variable}"
        raise BudgetError(f"no result in {seconds} s ({why})")

    previous = signal.signal(signal.SIGPROF, stop)
    # It repeats, because an exception that lands in a finaliser is lost.
    signal.setitimer(signal.ITIMER_PROF, max(seconds, 1e-6), 1)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)
