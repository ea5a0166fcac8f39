"""From one failing run to a finding: confirm it, shrink it, and see what input it needs."""

import time
from dataclasses import dataclass, replace

from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.cases.degenerate import DEGENERATE_INPUTS, DegenerateInput
from hypermis_verify.oracle.judge import Failure, RunResult
from hypermis_verify.oracle.running.dispatch import Dispatcher, Job
from hypermis_verify.oracle.running.timing import Pace
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrinking.finding import Finding
from hypermis_verify.oracle.shrinking.probe import Allowance, Calls, Probe
from hypermis_verify.oracle.shrinking.shrinker import RUNS_IF_INTERMITTENT, Shrinker, Shrunk

# How many of the inputs from shrinking are confirmed to hang. Each may take the whole limit.
_HANGS_TO_CONFIRM = 3
_RUNS_TO_BLAME_INPUT = 4


@dataclass
class Diagnosis:
    """`job` ends with the `planned` case, on which the solver has failed. All ends by `deadline`.

    `finding` holds the best result so far at every moment, since `run` may be interrupted. It stays
    None for a timeout that does not come again, and `late_answer` is then the right answer if one
    came. `other_case` is an ordinary variant of the case, on which the solver fails in another way.
    """

    dispatcher: Dispatcher
    settings: Settings
    pace: Pace
    planned: Planned
    job: Job
    deadline: float
    finding: Finding | None = None
    late_answer: RunResult | None = None
    other_case: Case | None = None
    has_answered_rightly: bool = False

    def run(self, result: RunResult) -> None:
        assert result.failure is not None
        first = Shrunk(self.job.cases, result.failure, "unknown")
        if result.failure.kind == "timeout":
            limit = self.pace.limit_to_accuse(self.planned)
            reruns = self._run_alone(self.job.cases, limit, RUNS_IF_INTERMITTENT)
            if not reruns or reruns[-1].failure is None:
                self.late_answer = max(reruns, key=lambda rerun: rerun.seconds, default=None)
                return
            result, recurs = reruns[-1], len(reruns) == 1
            first = Shrunk(self.job.cases, reruns[-1].failure, "always" if recurs else "sometimes")
        self._keep(first)
        shrunk = self._shrink(first, result.seconds)
        needs = self._needed_input(shrunk)
        self._keep(shrunk, needs if needs and self._comes_again(shrunk) else None)

    def _keep(self, shrunk: Shrunk, needs: DegenerateInput | None = None) -> None:
        if shrunk.failure.kind == "timeout":
            message = self.pace.complaint()
            if self.settings.stop_after:
                message += ", after SIGTERM"
            shrunk = replace(shrunk, failure=replace(shrunk.failure, message=message))
        self.finding = Finding.of(shrunk, str(self.planned), needs)

    def _shrink(self, first: Shrunk, seconds: float) -> Shrunk:
        failure, domain = first.failure, self.settings.domain
        is_timeout = failure.kind == "timeout"
        # Add no degenerate input while shrinking, since it may run into another fault.
        if self.settings.keep_going:
            for kind in DEGENERATE_INPUTS:
                domain = domain if kind.is_in(self.planned.case) else kind.excluded(domain)
        if self.planned.is_ordinary and failure.exit_status < 0:
            # Keep an edge. Many solvers also crash without one, and all segfaults look alike.
            domain = replace(domain, min_edges=max(domain.min_edges, 1))
        # Do not wait long for a variant that hangs: it is either of no use, or confirmed later.
        limit = self.pace.brief_limit(self.planned) if is_timeout else 3 + 10 * seconds
        limit = min(limit, self.settings.timeout or limit)
        allowance = Allowance(self.settings.shrink_time, self.deadline)
        probe = Probe(self.dispatcher, allowance, limit, first.calls, failure)
        shrinker = Shrinker(probe, domain)
        try:
            shrinker.shrink(self.planned)
        finally:
            self.has_answered_rightly = probe.has_answered_rightly
            if not is_timeout:
                self._keep(shrinker.result)
        if not is_timeout:
            return shrinker.result
        steps = first.calls, first.calls[-len(probe.calls) :], *probe.history
        return self._smallest_hang(first, shrinker.result, list(dict.fromkeys(steps)))

    def _smallest_hang(self, first: Shrunk, last: Shrunk, history: list[Calls]) -> Shrunk:
        """`history` has ever smaller inputs. Find a small one that still hangs when run alone."""
        if last.recurrence == "unknown" or first.recurrence == "sometimes":
            last = replace(last, recurrence=first.recurrence)
        limit, failure = self.pace.limit_alone(self.planned), first.failure
        low, high, hangs = 0, len(history) - 1, 0
        tried = high
        while low < high and hangs < _HANGS_TO_CONFIRM:
            found = self._failure_alone(history[tried], limit, last.runs_to_fail)
            if found and found.kind == "timeout":
                low, failure, hangs = tried, found, hangs + 1
            else:
                high = tried - 1
            tried = (low + high + 1) // 2
        is_minimal = last.is_minimal and low == len(history) - 1
        return replace(last, calls=history[low], failure=failure, is_minimal=is_minimal)

    def _needed_input(self, shrunk: Shrunk) -> DegenerateInput | None:
        """The kind of degenerate input that the failure needs, or None.

        It is not enough that the shrunk case is degenerate. A loop is the smallest edge, so many
        faults shrink to one without needing it. So the original case is run again without that kind
        of input, padded to at least the size of the shrunk one, to see whether it fails the same
        way.
        """
        n, m, _ = shrunk.calls[-1].size
        if len(shrunk.calls) > 1 or (shrunk.recurrence == "sometimes" and m > 0):
            return None  # Stale state, or a race, may spare any variant by chance.
        # For the empty instance, try one vertex, to learn if it needs vertices or edges.
        first = self.planned.case if self.planned.case.n else Case.of(1, [])
        for kind in DEGENERATE_INPUTS:
            if not kind.is_in(shrunk.calls[-1]):
                continue
            domain = replace(kind.excluded(self.settings.domain), max_sets=None)
            without = domain.fit(domain.fit(first).padded(n, max(m, domain.min_edges)))
            if not domain.keeps(without):
                return kind  # The rest of the campaign will show.
            if without.digest == self.planned.case.digest:
                continue
            limit = self.job.limits[-1]
            reruns = self._run_alone((without,), limit, shrunk.runs_to_fail)
            if not reruns:
                return None
            if (failure := reruns[-1].failure) is None:
                return kind
            if failure.symptom != shrunk.failure.symptom:
                self.other_case = without
                return kind
        return None

    def _comes_again(self, shrunk: Shrunk) -> bool:
        """Whether the failure repeats. One that was seen only once may be a race."""
        runs = _RUNS_TO_BLAME_INPUT if shrunk.recurrence == "unknown" else 0
        return all(self._failure_alone(shrunk.calls, self.job.limits[-1], 1) for _ in range(runs))

    def _failure_alone(self, calls: Calls, limit: float, runs: int) -> Failure | None:
        reruns = self._run_alone(calls, limit, runs)
        return reruns[-1].failure if reruns else None

    def _run_alone(self, calls: Calls, limit: float, runs: int) -> list[RunResult]:
        """The results of the last call, up to the first failure. Only quick runs are repeated."""
        results = []
        enough = time.monotonic() + self.settings.seconds_to_rerun(self.job.limits[-1])
        for seed in self.job.seed, *range(runs - 1):
            job = Job(calls, (limit,) * len(calls), seed)
            deadline = min(time.monotonic() + self.settings.seconds_to_rerun(limit), self.deadline)
            (answered,) = self.dispatcher.run([job], deadline)
            if len(answered) == len(calls):
                results.append(answered[-1])
                if answered[-1].failure or answered[-1].seconds > self.job.limits[-1]:
                    break
            if time.monotonic() >= min(enough, self.deadline):
                break
        return results
