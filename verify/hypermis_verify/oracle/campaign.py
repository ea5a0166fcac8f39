"""The engine: run the plan against a candidate, and shrink the first failure."""

import math
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import replace

import numpy as np

from hypermis_verify.oracle.case import Case, Planned
from hypermis_verify.oracle.dispatch import Candidate, Dispatcher, Job
from hypermis_verify.oracle.instances import user_cases
from hypermis_verify.oracle.judge import Outcome
from hypermis_verify.oracle.plan import Stage, stages
from hypermis_verify.oracle.probe import Allowance, Calls, Probe
from hypermis_verify.oracle.process import unwinding_on_signals
from hypermis_verify.oracle.report import Coverage, Finding, OracleReport
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrink import Shrinker, Shrunk
from hypermis_verify.oracle.timing import Pace

# One process takes this much of a function's cases in turn, so that stale state shows.
_BATCH_CASES = 170
_BATCH_WEIGHT = 40_000
# The share of the budget that is still spent on looking for a fault once a pass is out of reach.
_LAST_SHARE = 0.05


def run_campaign(
    candidate: Candidate,
    settings: Settings,
    executor: Executor | None = None,
    on_progress: Callable[[int], None] = lambda cases: None,
) -> OracleReport:
    workers = settings.workers if executor is None else math.inf
    pool = ThreadPoolExecutor(settings.workers) if executor is None else nullcontext(executor)
    with unwinding_on_signals(), pool as runner:
        return _Campaign(Dispatcher(candidate, runner), workers, settings, on_progress).run()


class _Campaign:
    def __init__(
        self,
        dispatcher: Dispatcher,
        workers: float,
        settings: Settings,
        on_progress: Callable[[int], None],
    ) -> None:
        self._dispatcher = dispatcher
        self._workers = workers
        self._settings = settings
        self._on_progress = on_progress
        self._given, self._skipped = user_cases(settings.instances, settings.domain)
        self._pace = Pace(settings.timeout)
        self._deadline = time.monotonic() + settings.total_seconds
        self._runs = 0
        self._passed: Counter[str] = Counter()
        self._largest = np.zeros(4, dtype=np.int64)
        self._unfinished: list[str] = []
        self._reached = 0

    def run(self) -> OracleReport:
        finding = None
        for stage in stages(self._settings, self._given):
            if time.monotonic() >= self._deadline and stage.cases:
                self._unfinished.append("all later cases")
                break
            if finding := self._run_stage(stage):
                break
            if not self._unfinished:
                self._reached = max(self._reached, stage.rung)
        return OracleReport(
            self._settings,
            Coverage(dict(self._passed), *map(int, self._largest)),
            finding,
            unfinished=tuple(dict.fromkeys(self._unfinished)),
            reached=self._reached,
            skipped=tuple(self._skipped),
        )

    def _run_stage(self, stage: Stage) -> Finding | None:
        batches = list(self._batches(self._affordable(stage)))
        jobs = [self._job(batch, self._runs + index) for index, batch in enumerate(batches)]
        results = self._dispatcher.run(jobs, self._deadline, self._ends)
        for batch, job, outcomes in zip(batches, jobs, results, strict=False):
            for index, (planned, outcome) in enumerate(zip(batch, outcomes, strict=False)):
                if outcome.failure:
                    return self._finding(planned, job.cases[: index + 1], outcome)
                self._record(planned, outcome)
            self._unfinished += map(str, batch[len(outcomes) :])
        return None

    def _affordable(self, stage: Stage) -> Iterator[Planned]:
        """What cannot end in time is not started, which leaves the time to the rest."""
        costs = list(map(self._pace.expected, stage.cases))
        # The next stage is four times as large, and so at least twice as costly.
        needed = sum(costs) / self._workers * (3 if stage.larger_follow else 1)
        most = left = self._deadline - time.monotonic()
        if self._unfinished or max([needed, *costs]) >= left:
            left = min(left, _LAST_SHARE * self._settings.total_seconds)
            self._deadline, most = time.monotonic() + left, left / 4
        for planned, cost in zip(stage.cases, costs, strict=True):
            if cost < most:
                yield planned
            else:
                self._unfinished.append(str(planned))

    def _batches(self, cases: Iterator[Planned]) -> Iterator[list[Planned]]:
        most = _BATCH_CASES if self._dispatcher.candidate.keeps_state else 1
        batch: list[Planned] = []
        for planned in cases:
            weight = sum(member.case.weight for member in [*batch, planned])
            if batch and (len(batch) == most or weight > _BATCH_WEIGHT):
                yield batch
                batch = []
            batch.append(planned)
        if batch:
            yield batch

    def _job(self, batch: list[Planned], number: int) -> Job:
        cases = tuple(planned.case for planned in batch)
        return Job(cases, tuple(map(self._pace.limit, batch)), (self._settings.seed << 20) - number)

    def _ends(self, job: Job, outcomes: list[Outcome]) -> bool:
        self._runs += len(outcomes)
        self._on_progress(self._runs)
        return outcomes[-1].failure is not None

    def _record(self, planned: Planned, outcome: Outcome) -> None:
        self._pace.record(planned, outcome.seconds)
        self._passed[planned.group] += 1
        self._largest = np.maximum(self._largest, _measures(planned.case))

    def _finding(self, planned: Planned, calls: Calls, outcome: Outcome) -> Finding:
        failure = outcome.failure
        assert failure is not None
        allowance = Allowance(self._settings.shrink_time)
        limit = self._pace.limit(planned)

        def shrink(seconds: float) -> Shrunk:
            probe = Probe(self._dispatcher, allowance, seconds, calls, failure)
            return Shrinker(probe, self._settings.domain).shrink(planned)

        if failure.kind != "timeout":
            # A variant that hangs is of no use here, so it is not awaited long.
            return Finding.of(shrink(min(limit, 3 + 10 * outcome.seconds)), str(planned))
        shrunk = shrink(self._pace.brief_limit(planned))
        is_suspicion = shrunk.failure.kind == "timeout" and shrunk.calls != calls
        if is_suspicion and not self._uses_up(limit, shrunk):
            shrunk = shrink(limit)
        finding = Finding.of(shrunk, str(planned))
        is_timeout = finding.kind == "timeout"
        return replace(finding, message=self._pace.complaint()) if is_timeout else finding

    def _uses_up(self, limit: float, shrunk: Shrunk) -> bool:
        """A case that shrank under the brief limit must fail under the full one."""
        runs = 1 if shrunk.recurrence == "always" else 48
        job = Job(shrunk.calls, (limit,) * len(shrunk.calls), 0)
        results = self._dispatcher.run(
            [replace(job, seed=seed) for seed in range(runs)],
            time.monotonic() + 2 * limit + self._settings.shrink_time,
            lambda job, outcomes: outcomes[-1].failure is not None,
        )
        return any(outcome.failure for outcomes in results for outcome in outcomes)


def _measures(case: Case) -> tuple[int, int, int, int]:
    """Vertices, distinct edges, dimension and largest degree."""
    edges = case.edges.normalised()
    return edges.n, edges.m, edges.dimension, int(np.bincount(edges.members).max(initial=0))
