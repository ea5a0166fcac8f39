"""A Python function as the candidate. It runs in a forked process, which can always be ended."""

import faulthandler
import os
import random
import reprlib
import signal
import sys
import time
import traceback
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from itertools import islice
from multiprocessing.connection import Connection, Pipe
from threading import Event, Lock
from typing import Any, NoReturn

import numpy.random

from hypermis import Hypergraph, InputError
from hypermis.hypergraph import from_incidence, indexed
from hypermis_verify.oracle.case import Case
from hypermis_verify.oracle.dispatch import Job
from hypermis_verify.oracle.judge import Failure, Judge, Outcome, timed_out
from hypermis_verify.oracle.process import Offspring, describe_status, waits

Solver = Callable[[Hypergraph], Iterable[Any]]

# So that no child inherits the writing end of another's pipe.
_FORKING = Lock()
# Building the input and judging the answer are not the solver's time.
_OWN_SECONDS_PER_WEIGHT = 5e-6

_brief = reprlib.Repr()
_brief.maxlist = _brief.maxtuple = _brief.maxset = _brief.maxfrozenset = 30
_brief.maxother = _brief.maxstring = 200


@dataclass(frozen=True)
class Function:
    solver: Solver
    judge: Judge
    isolate: bool = True
    keeps_state = True

    def examine(self, job: Job, stop: Event) -> list[Outcome]:
        outcomes = []
        calls = self._in_child(job, stop) if self.isolate else self._here(job, stop)
        with closing(calls):
            for outcome in calls:
                outcomes.append(outcome)
                if outcome.failure:
                    break
        return outcomes

    def __reduce__(self) -> tuple[Any, ...]:
        import cloudpickle  # Plain pickle refuses lambdas and closures.

        try:
            solver = cloudpickle.dumps(self.solver)
        except Exception as error:
            raise InputError(f"this executor must pickle the solver, and cannot: {error}") from None
        return _unpickled, (cloudpickle.loads, solver, self.judge, self.isolate)

    def _here(self, job: Job, stop: Event) -> Generator[Outcome, None, None]:
        for case, limit in zip(job.cases, job.limits, strict=True):
            if stop.is_set():
                return
            outcome = self._call(case)
            yield outcome if outcome.seconds <= limit else replace(outcome, failure=timed_out())

    def _in_child(self, job: Job, stop: Event) -> Generator[Outcome, None, None]:
        offspring = Offspring()
        with _FORKING:
            receiver, sender = Pipe(duplex=False)
            if (pid := os.fork()) == 0:
                self._serve(job, sender, offspring.variable)
            sender.close()
        child = _Child(pid, receiver)
        offspring.leader = pid
        try:
            for case, limit in zip(job.cases, job.limits, strict=True):
                yield child.outcome(limit + case.weight * _OWN_SECONDS_PER_WEIGHT, stop)
        finally:
            child.end()
            offspring.kill()

    def _serve(self, job: Job, sender: Connection, variable: str) -> NoReturn:
        """The child's whole life. It must never return into its copy of the caller's stack."""
        try:
            _detach(variable, job.seed)
            for case, limit in zip(job.cases, job.limits, strict=True):
                signal.alarm(int(2 * limit) + 10)  # In case the parent is killed.
                sender.send(self._call(case))
        except BaseException as error:
            sender.send(RuntimeError(f"the oracle failed beside the solver: {error!r}"))
        finally:
            os._exit(0)

    def _call(self, case: Case) -> Outcome:
        h = case.hypergraph()
        given = from_incidence(indexed(h).labels, indexed(h).incidence)
        started = time.monotonic()
        try:
            answer = self.solver(given)
            most = 100 * (h.n + 100)
            if isinstance(answer, Iterator) and len(answer := list(islice(answer, most))) == most:
                failure = Failure("unreadable_output", f"it yields {most:,} values or more")
                return Outcome(time.monotonic() - started, failure)
        except BaseException as error:
            if isinstance(error, KeyboardInterrupt) and not self.isolate:
                raise
            return Outcome(time.monotonic() - started, _crash(error))
        return Outcome(time.monotonic() - started, self._judged(h, answer))

    def _judged(self, h: Hypergraph, answer: Iterable[Any]) -> Failure | None:
        try:
            failure = self.judge.failure(h, answer)
        except InputError as error:
            failure = Failure("unreadable_output", error.cause)
        return failure and replace(failure, output=_brief.repr(answer))


def _unpickled(loads: Callable[[bytes], Solver], solver: bytes, *options: Any) -> Function:
    return Function(loads(solver), *options)


def _crash(error: BaseException) -> Failure:
    shown = [
        f"{frame.filename}:{frame.lineno} in {frame.name}: {frame.line}\n"
        for frame in traceback.extract_tb(error.__traceback__, limit=-6)
        if frame.filename != __file__
    ]
    summary = " ".join("".join(traceback.format_exception_only(error)).split())
    return Failure("crash", f"it raised {summary[:300]}", errors="".join(shown))


def _detach(variable: str, seed: int) -> None:
    """Give the child its own session, streams, signals and random numbers."""
    os.setsid()
    os.environ[variable] = "1"
    faulthandler.disable()
    sys.stdout = sys.stderr = nowhere = open(os.devnull, "r+")  # noqa: PTH123, SIM115
    for stream in 0, 1, 2:
        os.dup2(nowhere.fileno(), stream)
    for number in signal.SIGALRM, signal.SIGTERM, signal.SIGHUP:
        signal.signal(number, signal.SIG_DFL)
    random.seed(seed)
    numpy.random.seed(seed % 2**32)


class _Child:
    def __init__(self, pid: int, receiver: Connection) -> None:
        self._pid = pid
        self._receiver = receiver
        self._status: int | None = None

    def outcome(self, limit: float, stop: Event) -> Outcome:
        started = time.monotonic()
        for seconds in waits(started + limit, stop):
            has_ended = self._has_ended()
            with suppress(EOFError, OSError):
                if self._receiver.poll(seconds):
                    return self._received()
            if has_ended:
                assert self._status is not None
                failure = Failure("crash", f"its process {describe_status(self._status)}")
                return Outcome(time.monotonic() - started, failure)
        return Outcome(limit, timed_out())

    def end(self) -> None:
        self._receiver.close()
        if self._status is None:
            os.kill(self._pid, signal.SIGKILL)
            os.waitpid(self._pid, 0)

    def _received(self) -> Outcome:
        message: Outcome | RuntimeError = self._receiver.recv()
        if isinstance(message, RuntimeError):
            raise message
        return message

    def _has_ended(self) -> bool:
        if self._status is None and (waited := os.waitpid(self._pid, os.WNOHANG))[0]:
            self._status = os.waitstatus_to_exitcode(waited[1])
        return self._status is not None
