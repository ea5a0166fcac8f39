"""Hand jobs to an executor and take the results in order, so that no race decides a report."""

import time
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, Future, wait
from dataclasses import dataclass
from threading import Event
from typing import Any, Protocol

from hypermis_verify.oracle.case import Case
from hypermis_verify.oracle.judge import Outcome
from hypermis_verify.oracle.process import unwinding_on_signals

_SECONDS_TO_STOP = 1.0


@dataclass(frozen=True)
class Job:
    """Cases to run one after another, each with its time limit."""

    cases: tuple[Case, ...]
    limits: tuple[float, ...]
    seed: int


class Candidate(Protocol):
    """The solver under test. It is pickled if the executor needs that."""

    @property
    def keeps_state(self) -> bool:
        """Whether the cases of one job meet the same process."""

    def examine(self, job: Job, stop: Event) -> list[Outcome]:
        """The outcomes up to and including the first failure."""


class _Stop(Event):
    """It cannot reach another process. A run there ends by its own time limit."""

    def __reduce__(self) -> tuple[Any, ...]:
        return Event, ()


@dataclass(frozen=True)
class Dispatcher:
    candidate: Candidate
    executor: Executor

    def run(
        self, jobs: Sequence[Job], deadline: float, ends: Callable[[Job, list[Outcome]], bool]
    ) -> list[list[Outcome]]:
        """The outcomes of the jobs, up to the first that `ends` the search.

        A job that is unfinished at `deadline` has none. This thread only waits meanwhile, so that
        it holds no lock when a worker thread forks.
        """
        stop = _Stop()
        futures: list[Future[list[Outcome]]] = []
        results = []
        try:
            futures.extend(
                self.executor.submit(_examine, self.candidate, job, stop) for job in jobs
            )
            for job, future in zip(jobs, futures, strict=True):
                try:
                    results.append(future.result(max(deadline - time.monotonic(), 0)))
                except TimeoutError:
                    results.append([])
                if results[-1] and ends(job, results[-1]):
                    break
        finally:
            running = [future for future in futures if not (future.done() or future.cancel())]
            stop.set()
            wait(running, _SECONDS_TO_STOP)
        return results


def _examine(candidate: Candidate, job: Job, stop: Event) -> list[Outcome]:
    """A worker process that is terminated must not leave the solver running either."""
    with unwinding_on_signals():
        return candidate.examine(job, stop)
