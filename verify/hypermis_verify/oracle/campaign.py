"""A campaign: run the planned cases against a solver, and have each new failure diagnosed."""

import math
import time
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

from hypermis_verify.oracle.cases import plan
from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.cases.user_files import user_cases
from hypermis_verify.oracle.judge import Failure, RunResult
from hypermis_verify.oracle.reporting import corpus, files
from hypermis_verify.oracle.reporting.progress import Progress
from hypermis_verify.oracle.reporting.report import OracleReport
from hypermis_verify.oracle.reporting.wording import FunctionWording, Wording
from hypermis_verify.oracle.running.cleanup import unwinding_on_signals
from hypermis_verify.oracle.running.dispatch import (
    Candidate,
    Dispatcher,
    ExecutorError,
    Job,
    batches,
)
from hypermis_verify.oracle.running.timing import Budget, Pace, machine_load
from hypermis_verify.oracle.settings import MOST_FINDINGS, Settings
from hypermis_verify.oracle.shrinking.diagnosis import Diagnosis
from hypermis_verify.oracle.shrinking.finding import Finding

# Each contended case is run up to so many more times, within this share of the time so far.
_RACE_ROUNDS = 12
_RACE_SHARE = 0.25
_LEAST_RACE_SECONDS = 2.0


def run_campaign(
    candidate: Candidate,
    settings: Settings,
    executor: Executor | None = None,
    wording: Wording | None = None,
    on_cut_short: Callable[[OracleReport, BaseException], None] = lambda report, cause: None,
) -> OracleReport:
    """Run a campaign and write its files.

    If a signal or an error ends it, `on_cut_short` gets the report so far.
    """
    files.refuse_unwritable(settings)
    workers = settings.workers if executor is None else math.inf
    pool = ThreadPoolExecutor(settings.workers) if executor is None else nullcontext(executor)
    with unwinding_on_signals(), pool as runner, warnings.catch_warnings():
        # The other threads only wait while one forks: see Dispatcher.run.
        warnings.filterwarnings("ignore", ".*use of fork", DeprecationWarning)
        # Dask warns like this when it sends a large case.
        warnings.filterwarnings("ignore", "Sending large graph")
        campaign = _Campaign(candidate, runner, workers, settings, wording or FunctionWording())
        try:
            try:
                campaign.run()
            finally:
                files.write_all(campaign.report)
        except BaseException as cause:
            if campaign.report.findings or isinstance(cause, KeyboardInterrupt):
                on_cut_short(campaign.report, cause)
            raise
    return campaign.report


class _Campaign:
    def __init__(
        self,
        candidate: Candidate,
        executor: Executor,
        workers: float,
        settings: Settings,
        wording: Wording,
    ) -> None:
        # When the solver fails on a kind of degenerate input, that kind leaves this domain.
        self._settings = settings
        skipped: list[str] = []
        self._corpus = corpus.entries(settings, skipped)
        self._given = user_cases(settings, skipped)
        self.report = OracleReport(settings, skipped=tuple(skipped), _wording=wording)
        self._progress = Progress(settings.total_seconds + settings.shrink_time)
        self._dispatcher = Dispatcher(candidate, executor, self._show_progress)
        self._pace = Pace(settings.timeout)
        self._budget = Budget(settings, self._pace, workers)
        self._runs = 0
        self._activity = ""
        self._has_run_ordinary = False
        self._has_given_up = False
        self._must_start_again = False
        self._is_last_plan = False
        self._passes: Counter[bytes] = Counter()
        self._earlier_passes: Counter[bytes] = Counter()
        self._contended: dict[str, Planned] = {}
        self._suspects: list[Planned] = []

    def run(self) -> None:
        is_cut_short = True
        try:
            self._run_plan()
            while self._must_start_again and not self._has_given_up:
                self._run_plan()
            if self._settings.keep_going and not self._has_given_up:
                self._run_degenerate_cases()
            is_cut_short = False
        except ExecutorError as error:
            self._note(executor_failure=str(error))
            is_cut_short = False
        finally:
            unfinished = tuple(dict.fromkeys(self._budget.unfinished))
            self._note(unfinished=unfinished, interrupted=is_cut_short)
            self._note(seconds=self._budget.elapsed, _load=machine_load())
            self._progress.close()

    def _run_plan(self) -> None:
        """Run the plan. After a failure on degenerate input, start again without such input.

        The new plan is the one that the user would get with the option that leaves such input out.
        Cases that have passed are not run again.
        """
        self._must_start_again, self._earlier_passes = False, self._passes.copy()
        self._contended.clear()
        self._note(reached=0, turns=0, _cases_in_last_plan=0)
        for stage in self._stages():
            if self._budget.is_spent and stage.cases:
                self._budget.unfinished.append("all later cases")
                return
            self._activity = f"sizes up to {stage.rung:,}" if stage.rung else "small cases"
            self._run_cases(self._budget.affordable(self._not_passed(stage), stage.larger_follow))
            if self._is_over:
                return
            if not self._budget.unfinished:
                reached = max(self.report.reached, stage.rung)
                self._note(reached=reached, turns=self.report.turns + stage.ends_turn)
            if stage.ends_turn:
                self._look_for_races()
            if self._is_over:
                return

    def _run_degenerate_cases(self) -> None:
        """Run the degenerate input that was left out, which may show further faults."""
        settings = self.report._settings
        for finding in self.report.findings:
            # Keep these out: a hang costs too much time, and a case without edges shows no more.
            if finding._needs and (finding.kind == "timeout" or not finding._calls[-1].m):
                settings = replace(settings, domain=finding._needs.excluded(settings.domain))
        if settings.domain != self._settings.domain:
            self._settings, self._is_last_plan = settings, True
            self._run_plan()

    def _stages(self) -> Iterator[plan.Stage]:
        entries, given = list(map(self._fitted, self._corpus)), self._fitted(self._given)
        yield plan.Stage(self._fitted(self._suspects))
        if self._settings.only_instances:
            given += chain(*entries)
        else:
            yield from map(plan.Stage, entries)
        yield from plan.stages(self._settings, given)

    def _fitted(self, cases: list[Planned]) -> list[Planned]:
        """The user's cases, without the input that has been left out since the start."""
        if not self.report.findings:
            return list(cases)
        domain = replace(self._settings.domain, max_sets=None)
        fitted = (replace(planned, case=domain.fit(planned.case)) for planned in cases)
        return [planned for planned in fitted if domain.keeps(planned.case)]

    def _not_passed(self, stage: plan.Stage) -> list[Planned]:
        due = []
        for planned in stage.cases:
            if self._earlier_passes[planned.case.digest] > 0:
                self._earlier_passes[planned.case.digest] -= 1
                self._note_in_plan(planned)
            else:
                due.append(planned)
        return due

    @property
    def _is_over(self) -> bool:
        """Whether to stop. `--duration` never cuts short the first run of the plan."""
        has_lasted = self.report.turns > 0 and self._budget.has_lasted
        return self._has_given_up or self._must_start_again or has_lasted

    def _note(self, **changes: Any) -> None:
        self.report = replace(self.report, **changes)

    def _show_progress(self) -> None:
        self._progress.show(self.report.cases, len(self.report.findings), self._activity)

    def _run_cases(self, due: list[Planned]) -> None:
        while due and not self._is_over:
            groups = batches(due, self._dispatcher.candidate)
            jobs = [self._job(batch, self._runs + index) for index, batch in enumerate(groups)]
            ends = partial(self._count_and_ask_if_over, groups)
            answered = self._dispatcher.run(jobs, self._budget.deadline, ends)
            due = []
            for batch, job, results in zip(groups, jobs, answered, strict=False):
                if results:
                    self._diagnose_if_new(batch, job, results)
                    due += batch[len(results) :]
                else:
                    self._budget.miss(batch, is_first=not self._runs)
            due += chain(*groups[len(answered) :])

    def _count_and_ask_if_over(
        self, groups: list[list[Planned]], index: int, results: list[RunResult]
    ) -> bool:
        self._count(groups[index], results)
        return self._has_new_failure(groups[index], results) or self._is_over

    def _look_for_races(self) -> None:
        """Repeat the contended cases, one run at a time so that its threads get all the cores."""
        contended = list(self._contended.values())
        self._contended.clear()
        self._activity = "repeating contended cases"
        one_turn = self._budget.elapsed / max(self.report.turns, 1)
        seconds = max(_RACE_SHARE * one_turn, _LEAST_RACE_SECONDS)
        enough = min(time.monotonic() + seconds, self._budget.deadline)
        for batch in batches(contended * _RACE_ROUNDS, self._dispatcher.candidate):
            if time.monotonic() >= enough or self._has_given_up or self._must_start_again:
                return
            job = self._job(batch, self._runs)
            (results,) = self._dispatcher.run([job], self._budget.deadline)
            if results:
                self._runs += len(results)
                self._note(_contended=len(contended))
                self._diagnose_if_new(batch, job, results)

    def _job(self, batch: list[Planned], number: int) -> Job:
        cases = tuple(planned.case for planned in batch)
        return Job(cases, tuple(map(self._pace.limit, batch)), (self._settings.seed << 20) - number)

    def _count(self, batch: list[Planned], results: list[RunResult]) -> None:
        self._runs += len(results)
        for planned, result in zip(batch, results, strict=False):
            self._has_run_ordinary |= planned.is_ordinary
            if result.failure is None:
                self._pace.record(planned, result.seconds)
                self._passes[planned.case.digest] += 1
                self.report = self.report.with_pass(planned, result.size)
                self._note_in_plan(planned)

    def _note_in_plan(self, passed: Planned) -> None:
        self._note(_cases_in_last_plan=self.report._cases_in_last_plan + 1)
        if passed.contended:
            self._contended[str(passed)] = passed

    def _has_new_failure(self, batch: list[Planned], results: list[RunResult]) -> bool:
        """Only the last of the results can be a failure."""
        case, failure = batch[len(results) - 1].case, results[-1].failure
        known = self.report.findings
        return failure is not None and not any(found._explains(case, failure) for found in known)

    def _diagnose_if_new(self, batch: list[Planned], job: Job, results: list[RunResult]) -> None:
        if not self._has_new_failure(batch, results):
            return
        count, started, activity = len(results), time.monotonic(), self._activity
        planned, job = batch[count - 1], Job(job.cases[:count], job.limits[:count], job.seed)
        diagnosis = Diagnosis(
            self._dispatcher, self._settings, self._pace, planned, job, self._budget.end
        )
        failure = results[-1].failure
        assert failure is not None
        doing = "confirming a timeout" if failure.kind == "timeout" else "shrinking a failure"
        self._activity = f"{doing} in {planned}"
        try:
            diagnosis.run(results[-1])
        finally:
            if diagnosis.finding:
                self._add(diagnosis.finding)
        if diagnosis.finding:
            self._check_connection(diagnosis, failure)
            self._decide_how_to_go_on(diagnosis.finding, diagnosis.other_case, planned)
        elif diagnosis.late_answer:
            self._pace.allow_more(diagnosis.late_answer.seconds)
            self._count([planned], [diagnosis.late_answer])
            self._note(unconfirmed=(*self.report.unconfirmed, str(planned)))
        else:
            self._budget.unfinished.append(str(planned))
        self._budget.extend(time.monotonic() - started)
        self._activity = activity

    def _add(self, finding: Finding) -> None:
        earlier = self.report.findings
        seconds = self._budget.elapsed - sum(found._seconds for found in earlier)
        finding = replace(finding, _passed_before=self.report.cases, _seconds=seconds)
        earlier = tuple(found for found in earlier if not finding._replaces(found))
        ordinary_first = sorted([*earlier, finding], key=lambda found: found._needs is not None)
        self._note(findings=tuple(ordinary_first))
        if self._settings.corpus:  # At once, since CI may kill a long campaign.
            corpus.add(self._settings.corpus, finding)

    def _decide_how_to_go_on(self, finding: Finding, other: Case | None, planned: Planned) -> None:
        if finding._needs and not self._is_last_plan:
            domain = finding._needs.excluded(self._settings.domain)
            self._settings, self._must_start_again = replace(self._settings, domain=domain), True
            self._note(reached=0, turns=0)
            self._suspects += [Planned(other, str(planned), group=planned.group)] if other else []
        elif not self._settings.keep_going:
            self._has_given_up = True
        always_hangs = self.report._ordinary and finding.kind == "timeout"
        if always_hangs or len(self.report.findings) == MOST_FINDINGS:
            self._has_given_up = True

    def _check_connection(self, diagnosis: Diagnosis, failure: Failure) -> None:
        """Note it if even the ordinary instance fails: then the command may be what is wrong."""
        assert diagnosis.finding is not None
        if diagnosis.has_answered_rightly and failure.kind in ("crash", "timeout"):
            return
        if diagnosis.planned.is_ordinary:
            if (failure.kind == "timeout") == (diagnosis.finding.kind == "timeout"):
                self._note(_ordinary=(diagnosis.planned.case, failure))
        elif not (self._has_run_ordinary or self.report.coverage.edges):
            # The user's own cases come before it, and must not be blamed for a wrong command.
            self._has_run_ordinary = True
            for planned in plan.ordinary(self._settings.domain):
                (results,) = self._dispatcher.run([self._job([planned], 0)], self._budget.end)
                other = results[0].failure if results else None
                if other and (other.kind != "timeout" or failure.kind == "timeout"):
                    self._note(_ordinary=(planned.case, other))
