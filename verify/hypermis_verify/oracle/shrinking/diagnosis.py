"""From one failing run to a finding: confirm it, shrink it, and see what input it needs."""

import time
from contextlib import suppress
from dataclasses import dataclass, replace

from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.cases.degenerate import DEGENERATE_INPUTS, DegenerateInput
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.judge import Failure, RunResult
from hypermis_verify.oracle.running.dispatch import Dispatcher, ExecutorError, Job
from hypermis_verify.oracle.running.timing import Pace
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrinking.finding import Finding
from hypermis_verify.oracle.shrinking.probe import Allowance, Calls, Probe
from hypermis_verify.oracle.shrinking.shrinker import RUNS_IF_INTERMITTENT, Shrinker, Shrunk


@dataclass(frozen=True)
class Diagnosis:
    """`job` ends with the `planned` case, on which the solver has failed."""

    dispatcher: Dispatcher
    settings: Settings
    pace: Pace
    domain: Domain
    planned: Planned
    job: Job

    def finding(self, outcome: RunResult) -> Finding | None:
        """None for a timeout that does not come again: the machine may have stalled."""
        assert outcome.failure is not None
        is_steady = None
        if outcome.failure.kind == "timeout":
            if not (reruns := self._reruns(self.job.cases, RUNS_IF_INTERMITTENT)):
                return None
            outcome, is_steady = reruns[-1], len(reruns) == 1
        assert outcome.failure is not None
        shrunk, degenerate = Shrunk(self.job.cases, outcome.failure, "unknown", False), None
        # A failure in hand is worth a report even if the executor now gives out.
        with suppress(ExecutorError):
            shrunk = self._shrunk(outcome.failure, outcome.seconds)
            degenerate = self._needed_degenerate(shrunk, outcome.failure)
        if shrunk.recurrence == "unknown" and is_steady is not None:
            shrunk = replace(shrunk, recurrence="always" if is_steady else "sometimes")
        if shrunk.failure.kind == "timeout":
            message = self.pace.complaint() + ", after SIGTERM" * bool(self.settings.stop_after)
            shrunk = replace(shrunk, failure=replace(shrunk.failure, message=message))
        return Finding.of(shrunk, str(self.planned), degenerate)

    @property
    def _limit(self) -> float:
        return self.job.limits[-1]

    def _shrunk(self, failure: Failure, seconds: float) -> Shrunk:
        # A variant that hangs is not awaited long: it is either of no use, or confirmed later.
        is_timeout = failure.kind == "timeout"
        limit = self.pace.brief_limit(self.planned) if is_timeout else 3 + 10 * seconds
        domain = self.domain
        if self.settings.keep_going:  # Keep clear of the other faults that such input may meet.
            for degenerate in DEGENERATE_INPUTS:
                domain = (
                    domain if degenerate.is_in(self.planned.case) else degenerate.excluded(domain)
                )

        def is_wanted(case: Case, other: Failure) -> bool:
            if self.settings.keep_going:
                return other.symptom == failure.symptom
            # Many solvers crash without an edge, which must not hide the fault in hand.
            return other.kind == failure.kind or (case.m > 0 and not self.planned.is_ordinary)

        allowance, limit = Allowance(self.settings.shrink_time), min(limit, self._limit)
        probe = Probe(self.dispatcher, allowance, limit, self.job.cases, failure, is_wanted)
        shrunk = Shrinker(probe, domain).shrink(self.planned)
        if shrunk.failure.kind == "timeout":
            steps = self.job.cases, self.job.cases[-len(shrunk.calls) :], *probe.history
            return self._confirmed(shrunk, list(dict.fromkeys(steps)), failure)
        return shrunk

    def _confirmed(self, shrunk: Shrunk, history: list[Calls], failure: Failure) -> Shrunk:
        """The last of the ever smaller inputs that uses up the full limit, as the first did."""
        low, high = 0, len(history) - 1
        tried = high
        while low < high:
            reruns = self._reruns(history[tried], shrunk.runs_to_fail)
            if reruns and reruns[-1].failure and reruns[-1].failure.kind == "timeout":
                low, failure = tried, reruns[-1].failure
            else:
                high = tried - 1
            tried = (low + high + 1) // 2
        is_minimal = shrunk.is_minimal and low == len(history) - 1
        return Shrunk(history[low], failure, shrunk.recurrence, is_minimal)

    def _reruns(self, calls: Calls, runs: int) -> list[RunResult]:
        """Under the full limit, up to the first run whose last call fails. Empty if none does."""
        job = Job(calls, (self._limit,) * len(calls), self.job.seed)
        deadline = time.monotonic() + self.settings.seconds_to_rerun(self._limit)

        def fails(job: Job, outcomes: list[RunResult]) -> bool:
            return len(outcomes) == len(calls) and outcomes[-1].failure is not None

        reruns = []
        # One run goes first, since most hangs are steady and a worker cannot be called off.
        for seeds in [job.seed], range(runs - 1):
            jobs = [replace(job, seed=seed) for seed in seeds]
            for outcomes in filter(None, self.dispatcher.run(jobs, deadline, fails)):
                reruns.append(outcomes[-1])
                if fails(job, outcomes):
                    return reruns
        return []

    def _needed_degenerate(self, shrunk: Shrunk, first_failure: Failure) -> DegenerateInput | None:
        """The degenerate input in the shrunk case, without which the first case no longer fails so.

        A loop is the smallest edge, so many faults shrink to one that do not need it. Others need
        only so many vertices or edges, of whatever kind.
        """
        # Of the empty instance, ask whether it is the vertices that are missed, or the edges.
        first = self.planned.case if self.planned.case.n else Case.of(1, [])
        earlier = self.job.cases[:-1] if len(shrunk.calls) > 1 else ()
        for degenerate in (
            degenerate for degenerate in DEGENERATE_INPUTS if degenerate.is_in(shrunk.calls[-1])
        ):
            domain = replace(degenerate.excluded(self.domain), max_sets=None)
            n, m, _ = shrunk.calls[-1].size
            plain = domain.fit(domain.fit(first).padded(n, max(m, domain.min_edges)))
            failure = None
            if domain.keeps(plain) and plain.digest == self.planned.case.digest:
                failure = first_failure
            elif domain.keeps(plain) and (
                runs := self._reruns((*earlier, plain), shrunk.runs_to_fail)
            ):
                failure = runs[-1].failure
            if failure is None or failure.kind != shrunk.failure.kind:
                return degenerate
        return None
