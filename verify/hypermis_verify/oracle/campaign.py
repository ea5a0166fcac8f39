"""The engine: run the plan against a candidate, and have each new failure diagnosed."""

import math
import time
import warnings
from collections.abc import Callable
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import replace
from itertools import chain
from typing import Any

from hypermis_verify.oracle.cases import plan
from hypermis_verify.oracle.cases.case import Planned
from hypermis_verify.oracle.cases.user_files import user_cases
from hypermis_verify.oracle.judge import RunResult
from hypermis_verify.oracle.reporting import corpus
from hypermis_verify.oracle.reporting.report import OracleReport
from hypermis_verify.oracle.running.cleanup import unwinding_on_signals
from hypermis_verify.oracle.running.cluster import Cluster
from hypermis_verify.oracle.running.dispatch import (
    Candidate,
    Dispatcher,
    ExecutorError,
    Job,
    batches,
)
from hypermis_verify.oracle.running.timing import Budget, Pace
from hypermis_verify.oracle.settings import MOST_FINDINGS, Settings
from hypermis_verify.oracle.shrinking.diagnosis import Diagnosis
from hypermis_verify.oracle.shrinking.known_faults import KnownFaults


def run_campaign(
    candidate: Candidate,
    settings: Settings,
    executor: Executor | None = None,
    on_progress: Callable[[int], None] = lambda cases: None,
) -> OracleReport:
    workers = settings.workers if executor is None else math.inf
    pool = ThreadPoolExecutor(settings.workers) if executor is None else nullcontext(executor)
    with unwinding_on_signals(), pool as runner, warnings.catch_warnings():
        # The other threads only wait while one forks: see Dispatcher.run.
        warnings.filterwarnings("ignore", ".*use of fork", DeprecationWarning)
        warnings.filterwarnings("ignore", "Sending large graph")  # Dask, of a large case.
        check = runner.check if isinstance(runner, Cluster) else lambda: None
        dispatcher = Dispatcher(candidate, runner, check)
        return _Campaign(dispatcher, workers, settings, on_progress).run()


class _Campaign:
    def __init__(
        self,
        dispatcher: Dispatcher,
        workers: float,
        settings: Settings,
        on_progress: Callable[[int], None],
    ) -> None:
        self._dispatcher = dispatcher
        self._settings = settings
        self._on_progress = on_progress
        skipped: list[str] = []
        self._corpus = corpus.entries(settings, skipped)
        self._given = user_cases(settings, skipped)
        self._report = OracleReport(settings, skipped=tuple(skipped))
        self._pace = Pace(settings.timeout)
        self._budget = Budget(settings, self._pace, workers)
        self._runs = 0
        self._has_given_up = False
        self._has_run_ordinary = False
        self._known = KnownFaults(settings.domain)

    def run(self) -> OracleReport:
        own = [*self._given, *chain(*self._corpus)] if self._settings.only_instances else None
        first = map(plan.Stage, [] if own else self._corpus)
        try:
            for stage in chain(first, plan.stages(self._settings, own or self._given)):
                if self._budget.is_spent and stage.cases:
                    self._budget.unfinished.append("all later cases")
                    break
                self._run_stage(stage)
                if self._is_over:
                    break
                if not self._budget.unfinished:
                    reached = max(self._report.reached, stage.rung)
                    turns = self._report.turns + stage.ends_turn
                    self._note(reached=reached, turns=turns)
        except ExecutorError as error:
            self._note(executor_failure=str(error))
        return replace(self._report, unfinished=tuple(dict.fromkeys(self._budget.unfinished)))

    @property
    def _is_over(self) -> bool:
        """A duration only adds to the first turn, so a pass always covers the whole plan."""
        return self._has_given_up or (self._report.turns > 0 and self._budget.has_lasted)

    def _note(self, **changes: Any) -> None:
        self._report = replace(self._report, **changes)

    def _run_stage(self, stage: plan.Stage) -> None:
        due = self._budget.affordable(stage.cases, stage.larger_follow)
        while due and not self._is_over:
            groups = batches(self._known.worth_running(due), self._dispatcher.candidate)
            jobs = [self._job(batch, self._runs + index) for index, batch in enumerate(groups)]
            results = self._dispatcher.run(jobs, self._budget.deadline, self._ends)
            due = []
            for batch, job, outcomes in zip(groups, jobs, results, strict=False):
                if outcomes:
                    due += self._take(batch, job, outcomes)
                else:
                    self._budget.miss(batch, is_first=not self._runs)
            due += chain(*groups[len(results) :])

    def _job(self, batch: list[Planned], number: int) -> Job:
        cases = tuple(planned.case for planned in batch)
        return Job(cases, tuple(map(self._pace.limit, batch)), (self._settings.seed << 20) - number)

    def _ends(self, job: Job, outcomes: list[RunResult]) -> bool:
        self._runs += len(outcomes)
        self._on_progress(self._runs)
        failure, case = outcomes[-1].failure, job.cases[len(outcomes) - 1]
        return bool(failure and not self._known.explain(case, failure)) or self._is_over

    def _take(self, batch: list[Planned], job: Job, outcomes: list[RunResult]) -> list[Planned]:
        """Returns what is still to run. Only the last of the outcomes can be a failure."""
        for planned, outcome in zip(batch, outcomes, strict=False):
            self._has_run_ordinary |= planned.is_ordinary
            if outcome.failure is None:
                self._pace.record(planned, outcome.seconds)
                self._report = self._report.with_pass(planned, outcome.size)
        calls, failure = len(outcomes), outcomes[-1].failure
        if failure is None:
            return batch[calls:]
        planned = batch[calls - 1]
        if not self._known.explain(planned.case, failure):
            failed = Job(job.cases[:calls], job.limits[:calls], job.seed)
            self._diagnose(planned, failed, outcomes[-1])
        return self._known.second_try(planned, failure) + batch[calls:]

    def _diagnose(self, planned: Planned, job: Job, outcome: RunResult) -> None:
        assert outcome.failure is not None
        started, settings = time.monotonic(), self._settings
        diagnosis = Diagnosis(
            self._dispatcher, settings, self._pace, self._known.domain, planned, job
        )
        if (finding := diagnosis.finding(outcome)) is None:
            self._note(unconfirmed=(*self._report.unconfirmed, str(planned)))
            return
        # The corpus gets it at once, since CI may cancel a long campaign.
        entry = corpus.add(settings.corpus, finding) if settings.corpus else None
        finding = replace(finding, _passed_before=self._report.cases, _corpus_entry=entry)
        self._note(findings=(*self._report.findings, finding))
        if planned.is_ordinary:
            self._note(_ordinary=(planned.case, outcome.failure))
        elif not (self._has_run_ordinary or self._report.coverage.edges):
            self._try_ordinary()
        self._known.add(finding)
        always_hangs = self._report._ordinary and finding.kind == "timeout"
        is_full = len(self._report.findings) == MOST_FINDINGS
        self._has_given_up = bool(not settings.keep_going or always_hangs or is_full)
        self._budget.deadline += time.monotonic() - started

    def _try_ordinary(self) -> None:
        """The user's own cases come before it, and must not be blamed for a wrong command."""
        self._has_run_ordinary = True
        for planned in plan.ordinary(self._settings.domain):
            job = self._job([planned], 0)
            deadline = time.monotonic() + self._settings.seconds_to_rerun(job.limits[0])
            (outcomes,) = self._dispatcher.run([job], deadline, lambda job, outcomes: True)
            if outcomes and outcomes[0].failure:
                self._note(_ordinary=(planned.case, outcomes[0].failure))
