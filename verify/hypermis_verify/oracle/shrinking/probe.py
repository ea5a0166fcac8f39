"""Asks whether variants of a failing input still fail, within a budget."""

import math
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import count, islice

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.judge import Failure, RunResult
from hypermis_verify.oracle.running.dispatch import Dispatcher, Job

Calls = tuple[Case, ...]
"""Cases that one process is given in turn. The last one is the one that fails."""

_AT_ONCE = 16
_RUNS_PER_SECOND = 200
_WEIGHT_PER_RUN = 2500


class OutOfBudgetError(Exception):
    """Shrinking must end here."""


class Allowance:
    """Runs are counted as well as time, so that a quick solver's report is the same each time."""

    def __init__(self, seconds: float, latest: float = math.inf) -> None:
        self.deadline = min(time.monotonic() + seconds, latest)
        self._runs = seconds * _RUNS_PER_SECOND

    def spend(self, runs: float) -> None:
        self._runs -= runs
        if self._runs < 0 or time.monotonic() >= self.deadline:
            raise OutOfBudgetError


@dataclass
class Probe:
    """The smallest failing `calls` so far. A variant is cleared by passing `attempts` times.

    Only a failure with the same symptom replaces the one in hand. `history` is all that was
    adopted. `has_answered_rightly` is about any variant with an edge.
    """

    dispatcher: Dispatcher
    allowance: Allowance
    limit: float
    calls: Calls
    failure: Failure
    attempts: int = 1
    history: list[Calls] = field(default_factory=list)
    has_answered_rightly: bool = False
    _passes: Counter[bytes] = field(default_factory=Counter)
    _seeds: Iterator[int] = field(default_factory=lambda: count(1))

    def adopt_first(self, variants: Iterable[Calls], *, is_free: bool = False) -> int | None:
        """Adopt the first of `variants` that fails, and return its index."""
        trials = self._trials(variants)
        while window := list(islice(trials, _AT_ONCE)):
            failures = self._failures([calls for _, calls in window], until_first=True)
            for (index, calls), failure in zip(window, failures, strict=False):
                if failure:
                    self.calls, self.failure = calls, failure
                    self.history.append(calls)
                    return index
                self._passes[_key(calls)] += 1
            cost = sum(1 + case.weight / _WEIGHT_PER_RUN for _, calls in window for case in calls)
            self.allowance.spend(0 if is_free else cost)
        return None

    def holds(self, calls: Calls) -> bool:
        return _key(calls) == _key(self.calls)

    def always_fails(self, calls: Calls, runs: int) -> bool:
        return all(self._failures([calls] * runs, until_first=False))

    def _trials(self, variants: Iterable[Calls]) -> Iterator[tuple[int, Calls]]:
        offered = {_key(self.calls)}
        for index, calls in enumerate(variants):
            self.allowance.spend(calls[-1].weight / _WEIGHT_PER_RUN / 50)
            if (key := _key(calls)) not in offered:
                offered.add(key)
                yield from [(index, calls)] * (self.attempts - self._passes[key])

    def _failures(self, trials: list[Calls], until_first: bool) -> list[Failure | None]:
        """For each trial up to the first that fails, or else up to the first that passes."""
        jobs = [Job(calls, (self.limit,) * len(calls), next(self._seeds)) for calls in trials]
        failures: list[Failure | None] = []

        def ends(index: int, results: list[RunResult]) -> bool:
            failures.append(self._same_failure(trials[index], results))
            return bool(failures[-1]) == until_first

        if not all(self.dispatcher.run(jobs, self.allowance.deadline, ends)):
            raise OutOfBudgetError
        return failures

    def _same_failure(self, calls: Calls, results: list[RunResult]) -> Failure | None:
        """The failure of the last call, if it has the symptom of the one in hand."""
        if len(results) < len(calls):
            return None
        if (failure := results[-1].failure) is None:
            self.has_answered_rightly |= calls[-1].m > 0 and results[-1].size > 0
            return None
        return failure if failure.symptom == self.failure.symptom else None


def _key(calls: Calls) -> bytes:
    return b"".join(case.digest for case in calls)
