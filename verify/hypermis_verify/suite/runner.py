"""Run checks, in parallel, so that one that crashes or hangs is never a pass."""

import multiprocessing
import signal
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass
from types import FrameType
from typing import Any, NoReturn

from hypermis import BudgetError, InvariantError
from hypermis.limits import Limit
from hypermis_verify.suite.check import Check, Outcome, Status
from hypermis_verify.suite.sections import Section, catalogue

CHECK_SECONDS = Limit("HYPERMIS_MAX_CHECK_SECONDS", 40, "the processor time of one check")
_DEEP_FACTOR = 50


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
    results = {}
    for result in _as_they_finish(ids, deep, seconds, min(jobs, len(ids))):
        results[result.id] = result
        on_progress(len(results))
    return [results[id] for id in ids]


def _as_they_finish(ids: Sequence[str], deep: bool, seconds: int, jobs: int) -> Iterator[Result]:
    if jobs <= 1:
        yield from (_run(id, deep, seconds) for id in ids)
        return
    ignore_ctrl_c = signal.SIGINT, signal.SIG_IGN
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(jobs, context, signal.signal, ignore_ctrl_c) as pool:
        try:
            # The quick proofs are listed first; run last, they fill the gaps at the end.
            futures = [pool.submit(_run, id, deep, seconds) for id in reversed(ids)]
            yield from (future.result() for future in as_completed(futures))
        except BaseException:
            for worker in multiprocessing.active_children():
                worker.terminate()
            raise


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
        raise BudgetError(f"no result in {seconds} s (set {CHECK_SECONDS.variable} to raise it)")

    previous = signal.signal(signal.SIGPROF, stop)
    # It repeats, because an exception that lands in a finaliser is lost.
    signal.setitimer(signal.ITIMER_PROF, max(seconds, 1e-6), 1)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, previous)
