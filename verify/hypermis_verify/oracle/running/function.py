"""A Python function as the candidate. It runs in a forked process, which can always be ended."""

import json
import os
import reprlib
import signal
import time
import traceback
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import closing
from copy import copy
from dataclasses import dataclass, replace
from itertools import islice
from multiprocessing.connection import Connection, Pipe
from threading import Event, Lock
from typing import Any, NoReturn

from hypermis import Hypergraph, InputError
from hypermis.errors import LimitError
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import from_incidence, indexed
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import GIVEN_SETS
from hypermis_verify.oracle.judge import TRACE_SIZE, Failure, Judge, RunResult, timed_out
from hypermis_verify.oracle.running.cleanup import Offspring
from hypermis_verify.oracle.running.dispatch import Job
from hypermis_verify.oracle.running.forked import Child, detach
from hypermis_verify.oracle.running.process import last_part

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

    def examine(self, job: Job, stop: Event) -> list[RunResult]:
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

    def _here(self, job: Job, stop: Event) -> Generator[RunResult, None, None]:
        for case, limit in zip(job.cases, job.limits, strict=True):
            if stop.is_set():
                return
            outcome = self._call(case)
            yield outcome if outcome.seconds <= limit else replace(outcome, failure=timed_out())

    def _in_child(self, job: Job, stop: Event) -> Generator[RunResult, None, None]:
        offspring = Offspring()
        with _FORKING:
            receiver, sender = Pipe(duplex=False)
            if (pid := os.fork()) == 0:
                self._serve(job, sender, offspring.variable)
            sender.close()
        child = Child(pid, receiver)
        offspring.leader = pid
        try:
            for case, limit in zip(job.cases, job.limits, strict=True):
                yield child.outcome(limit + case.weight * _OWN_SECONDS_PER_WEIGHT, stop)
        finally:
            child.end()
            offspring.kill()

    def _serve(self, job: Job, sender: Connection, variable: str) -> NoReturn:
        """All that the forked child does. It must exit, and never return to the caller's code."""

        def answered() -> None:
            signal.alarm(0)
            sender.send(None)

        try:
            detach(variable, job.seed)
            for case, limit in zip(job.cases, job.limits, strict=True):
                signal.alarm(int(2 * limit) + 10)  # In case the parent is killed.
                sender.send(self._call(case, answered))
        except LimitError as error:
            sender.send(error)
        except BaseException as error:
            sender.send(RuntimeError(f"the oracle failed beside the solver: {error!r}"))
        finally:
            os._exit(0)

    def _call(self, case: Case, on_answer: Callable[[], object] = lambda: None) -> RunResult:
        h = case.hypergraph()
        given = from_incidence(indexed(h).labels, indexed(h).incidence)
        started = time.monotonic()
        try:
            answer = self._drawn(self.solver(given), h.n)
        except _EndlessError as error:
            return RunResult(time.monotonic() - started, Failure("unreadable_output", str(error)))
        except BaseException as error:
            if isinstance(error, KeyboardInterrupt) and not self.isolate:
                raise
            return RunResult(time.monotonic() - started, _crash(error))
        seconds = time.monotonic() - started
        if self.judge.all_sets or self.judge.traces:
            on_answer()  # Judging these takes long, and is not the solver's time.
        if self.judge.traces:
            return self._replayed(h, answer, seconds)
        return self._judged(h, answer, seconds)

    def _drawn(self, answer: Any, n: int) -> Any:
        """Collect what a generator yields, so that this counts as the solver's time."""
        if self.judge.traces:
            return _trace_text(answer)
        if not (self.judge.all_sets and isinstance(answer, Iterable)):
            return _all_of(answer, 100 * (n + 100))
        # An enumerator may yield one list again and again, and change it in between.
        sets = (
            copy(s) if isinstance(s, list | set) else _all_of(s, 100 * (n + 100)) for s in answer
        )
        return _all_of(sets, 2 * GIVEN_SETS)

    def _replayed(self, h: Hypergraph, trace: bytes, seconds: float) -> RunResult:
        outcome = self.judge.trace_outcome(h, trace, h.m, seconds)
        if outcome.failure is None:
            return outcome
        output = last_part(trace.decode(errors="replace"))
        return replace(outcome, failure=replace(outcome.failure, output=output, answer=trace))

    def _judged(self, h: Hypergraph, answer: Any, seconds: float) -> RunResult:
        try:
            outcome = self.judge.outcome(h, answer, seconds)
        except InputError as error:
            failure = Failure("unreadable_output", error.cause)
            whole = f"{answer!r}\n"
        else:
            if outcome.failure is None:
                return outcome
            failure, sets = outcome.failure, answer if self.judge.all_sets else [answer]
            whole = "".join(_line_of(h, members) for members in sets)
        kept = whole.encode(errors="backslashreplace")
        return RunResult(seconds, replace(failure, output=_brief.repr(answer), answer=kept))


class _EndlessError(Exception):
    """The solver yields more than any answer has."""


def _all_of(values: Any, most: int) -> Any:
    if isinstance(values, Iterator) and len(values := list(islice(values, most))) == most:
        raise _EndlessError(f"it yields {most:,} values or more")
    return values


def _trace_text(trace: Any) -> bytes:
    """From text, or from lines that are dictionaries or text. It stops once past the limit."""
    has_lines = isinstance(trace, Iterable) and not isinstance(trace, str | bytes | Mapping)
    text = bytearray()
    for line in trace if has_lines else [trace]:
        if not isinstance(line, str | bytes):
            line = json.dumps(line, separators=(",", ":"), default=_as_json)
        text += line.encode(errors="backslashreplace") if isinstance(line, str) else line
        if not text.endswith(b"\n"):
            text += b"\n"
        if len(text) > TRACE_SIZE.value:
            break
    return bytes(text)


def _as_json(value: Any) -> Any:
    """Sets, and NumPy's arrays and numbers. Anything else becomes text, which replay refuses."""
    if hasattr(value, "tolist"):
        return value.tolist()
    return list(value) if isinstance(value, Iterable) else repr(value)


def _line_of(h: Hypergraph, members: Iterable[Any]) -> str:
    """The answer as a line, in the ids of the saved instance, so that `certify` can check it."""
    ids = mask_of_members(indexed(h).labels, members).nonzero()[0] + 1
    return " ".join(map(str, ids.tolist())) + "\n"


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
