"""Hand jobs to an executor and take the results in order, so that no race decides a report."""

import time
from abc import abstractmethod
from collections.abc import Callable, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, wait
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from threading import Event
from typing import Any, Protocol

from hypermis.errors import HypermisError, InputError
from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.judge import RunResult
from hypermis_verify.oracle.running.cleanup import unwinding_on_signals

# One process runs a function on this much input in turn, so that stale state shows.
_BATCH_CASES = 170
_BATCH_WEIGHT = 40_000
_SECONDS_TO_STOP = 1.0
_SECONDS_BETWEEN_CHECKS = 1.0


class ExecutorError(HypermisError, BrokenExecutor):
    """The pool or cluster that runs the cases has failed. That says nothing about the solver."""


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

    def examine(self, job: Job, stop: Event) -> list[RunResult]:
        """The outcomes up to and including the first failure. None if it had too little time."""


def batches(cases: Sequence[Planned], candidate: Candidate) -> list[list[Planned]]:
    """The cases of each job."""
    most = _BATCH_CASES if candidate.keeps_state else 1
    groups: list[list[Planned]] = []
    weight = 0
    for planned in cases:
        weight += planned.case.weight
        if not groups or len(groups[-1]) == most or weight > _BATCH_WEIGHT:
            groups.append([])
            weight = planned.case.weight
        groups[-1].append(planned)
    return groups


class _Stop(Event):
    """Tells runs to stop. Another process gets an unset copy, so its runs go on to their limit."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _Stop, ()


class RemoteExecutor(Executor):
    """One whose workers can be watched and stopped from afar."""

    @abstractmethod
    def check(self) -> None:
        """Raises ExecutorError if no job can ever be answered."""

    @abstractmethod
    def stop_signal(self) -> Event:
        """What a job on a worker asks, to learn that it has been cancelled."""


_Result = list[RunResult] | Exception


@dataclass(frozen=True)
class Dispatcher:
    """`on_wait` is called after each job, and every second in between."""

    candidate: Candidate
    executor: Executor
    on_wait: Callable[[], None] = lambda: None

    def run(
        self,
        jobs: Sequence[Job],
        deadline: float,
        ends: Callable[[int, list[RunResult]], bool] = lambda index, results: False,
    ) -> list[list[RunResult]]:
        """The results of the jobs, up to the first that `ends` the search, by its index.

        A job that is unfinished at `deadline` has none. This thread only waits meanwhile, so that
        it holds no lock when a worker thread forks.
        """
        stop = self.executor.stop_signal() if isinstance(self.executor, RemoteExecutor) else _Stop()
        futures: list[Future[_Result]] = []
        results = []
        try:
            for job in jobs:
                task = partial(_examine, self.candidate, job, stop)
                futures.append(_of_executor(partial(self.executor.submit, task)))
            for index, future in enumerate(futures):
                result = _of_executor(partial(self._result, future, deadline))
                if isinstance(result, Exception):
                    raise result
                results.append(result)
                self.on_wait()
                if result and ends(index, result):
                    break
        finally:
            running = [future for future in futures if not (future.done() or future.cancel())]
            stop.set()
            wait(running, _SECONDS_TO_STOP)
        return results

    def _result(self, future: Future[_Result], deadline: float) -> _Result:
        while not future.done():
            if (left := deadline - time.monotonic()) <= 0:
                return []
            with suppress(TimeoutError):
                future.exception(min(left, _SECONDS_BETWEEN_CHECKS))
            if not future.done():
                self.on_wait()
                if isinstance(self.executor, RemoteExecutor):
                    self.executor.check()
        return future.result()


def _examine(candidate: Candidate, job: Job, stop: Event) -> _Result:
    """Run a job. Our own errors are returned, so any that is raised comes from the executor."""
    try:
        # A worker process that is terminated must not leave the solver running either.
        with unwinding_on_signals():
            return candidate.examine(job, stop)
    except Exception as error:
        return error


def _of_executor(call: Callable[[], Any]) -> Any:
    try:
        return call()
    except ExecutorError:
        raise
    except Exception as error:
        for cause in error, error.__cause__, error.__context__:
            if isinstance(cause, InputError):  # The solver cannot be pickled.
                raise cause from None
        detail = " ".join(str(error).split())[:400] or "it dropped a job"
        raise ExecutorError(f"{type(error).__name__}: {detail}") from error
