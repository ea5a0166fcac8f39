"""What a campaign found, as values and in words."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal

import numpy as np

from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.reporting.finding_report import FindingReport
from hypermis_verify.oracle.reporting.wording import FunctionWording, Wording
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrinking.finding import Finding

GROUPS = {
    "corpus": "of the corpus",
    "corner": "corner",
    "tiny": "tiny",
    "random": "random",
    "union": "unions of small shapes",
    "rules": "aimed at the rules of a round",
    "dense": "dense",
    "given": "of yours",
    "large": "aimed at size limits",
}


@dataclass(frozen=True)
class Coverage:
    """The cases that passed, by group, and the largest of each measure among them."""

    groups: dict[str, int] = field(default_factory=dict)
    vertices: int = 0
    edges: int = 0
    dimension: int = 0
    degree: int = 0

    def including(self, planned: Planned) -> "Coverage":
        edges = planned.case.edges.normalised()
        return Coverage(
            self.groups | {planned.group: self.groups.get(planned.group, 0) + 1},
            max(self.vertices, edges.n),
            max(self.edges, edges.m),
            max(self.dimension, edges.dimension),
            max(self.degree, int(np.bincount(edges.members).max(initial=0))),
        )

    def __str__(self) -> str:
        counts = ", ".join(f"{count:,} {GROUPS[group]}" for group, count in self.groups.items())
        return (
            f"cases: {counts or 'none'}\n"
            f"largest: {self.vertices:,} vertices, {self.edges:,} edges, "
            f"an edge of {self.dimension:,}, a degree of {self.degree:,}"
        )


@dataclass(frozen=True)
class OracleReport:
    """The result of a campaign. The command prints it, and the function returns or raises it.

    `unfinished` names planned cases that were left too little time, and `reached` is the largest
    reach whose plan did pass. `skipped` names the user's files that lie outside the domain, and
    `unconfirmed` the cases that timed out, but were answered rightly when run alone. `turns` counts
    the runs of the whole plan. `interrupted` says that a signal or an error ended the campaign.
    The sizes are those of right answers: their vertices, or their sets if they list all.
    """

    _settings: Settings = field(repr=False)
    coverage: Coverage = field(default_factory=Coverage)
    findings: tuple[Finding, ...] = ()
    unfinished: tuple[str, ...] = ()
    reached: int = 0
    skipped: tuple[str, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    executor_failure: str | None = None
    turns: int = 0
    total_size: int = 0
    largest_size: int = 0
    interrupted: bool = False
    seconds: float = field(default=0.0, repr=False, compare=False)
    _wording: Wording = field(default_factory=FunctionWording, repr=False, compare=False)
    _load: tuple[float, int] = field(default=(0.0, 1), repr=False, compare=False)
    _contended: int = field(default=0, repr=False)
    """How many cases were repeated in search of races."""
    _cases_in_last_plan: int = field(default=0, repr=False)
    """How many passed of the plan without the degenerate input that the findings need."""
    _ordinary: tuple[Case, Failure] | None = field(default=None, repr=False, compare=False)
    """How the solver failed on the ordinary instance, if it did."""

    def with_pass(self, planned: Planned, size: int) -> "OracleReport":
        return replace(
            self,
            # A right answer about an edge shows that the solver is connected rightly.
            _ordinary=None if planned.case.m and size else self._ordinary,
            coverage=self.coverage.including(planned),
            total_size=self.total_size + size,
            largest_size=max(self.largest_size, size),
        )

    @property
    def finding(self) -> Finding | None:
        """The first one. Those that need degenerate input come last."""
        return self.findings[0] if self.findings else None

    @property
    def status(self) -> Literal["passed", "failed", "undecided"]:
        if self.findings:
            return "failed"
        is_open = self.unfinished or self.unconfirmed or self.executor_failure or self.interrupted
        return "undecided" if is_open or not self.cases else "passed"

    @property
    def cases(self) -> int:
        """How many passed."""
        return sum(self.coverage.groups.values())

    def __str__(self) -> str:
        text = self.text(list(map(str, self._finding_reports())))
        return f"{text}\n{self.advice()}" if self.status == "undecided" else text

    def heading(self, finding: Finding) -> str:
        return self._finding_reports()[self.findings.index(finding)].heading

    def text(self, findings: list[str]) -> str:
        """The whole report, given each finding in words."""
        is_open = self.interrupted or self.unfinished or self.unconfirmed or self.executor_failure
        if len(findings) == 1 and not (self._settings.keep_going or is_open):
            return findings[0]
        tested = f"{self.cases:,} case{'' if self.cases == 1 else 's'} (seed {self._settings.seed})"
        if findings:
            count = f"{len(findings)} distinct fault{'s' if len(findings) > 1 else ''}"
            if any(each._needs and not self._is_ruled_out(each) for each in self.findings[1:]):
                count = f"{len(findings)} failures, which may share a cause"
            first = f"FAILED: {count}, and none in {tested}"
        elif self.executor_failure:
            first = f"UNDECIDED: the executor failed, with no fault in {tested}"
        else:
            first = f"{self.status.upper()}: no fault in {tested}"
        return "\n\n".join([*findings, "\n".join([first, str(self.coverage), *self._notes()])])

    def as_json(self) -> dict[str, Any]:
        findings = [each.as_json() for each in self._finding_reports()]
        ordinary = None
        if self._ordinary:
            case, failure = self._ordinary
            ordinary = {
                "kind": failure.kind,
                "message": failure.message,
                "input": self._wording.instance(case),
                "output": failure.output,
                "errors": failure.errors,
            }
        return {
            "status": self.status,
            "seed": self._settings.seed,
            "cases": self.cases,
            "coverage": asdict(self.coverage),
            "feasible_only": self._settings.judge.feasible_only,
            "sizes": {"total": self.total_size, "largest": self.largest_size},
            "turns": self.turns,
            "domain": self._settings.domain.restrictions(),
            "skipped": self.skipped,
            "unfinished": self.unfinished,
            "unconfirmed": self.unconfirmed,
            "interrupted": self.interrupted,
            "executor_failure": self.executor_failure,
            "ordinary_failure": ordinary,
            "advice": self.advice() if self.status == "undecided" else None,
            "finding": findings[0] if findings else None,
            "findings": findings,
        }

    def _finding_reports(self) -> list[FindingReport]:
        return [
            FindingReport(
                finding,
                number,
                self._settings,
                self._wording,
                ordinary=self._ordinary if number == 1 else None,
                is_ruled_out=self._is_ruled_out(finding),
                advice=self._advice_on(finding),
                left_out={
                    other._needs.name: other._needs.value
                    for other in self.findings
                    if other._needs and not any(map(other._needs.is_in, finding._calls))
                },
            )
            for number, finding in enumerate(self.findings, 1)
        ]

    def _is_ruled_out(self, finding: Finding) -> bool:
        """Whether the fault never came again once its degenerate input was left out."""
        has_plan_passed = self._cases_in_last_plan > 0 and (self.turns > 0 or self.reached > 0)
        # An ordinary fault ends the plan early, and then no option is advised anyway.
        has_other_fault = self.findings[0]._needs is None
        was_tried = has_plan_passed or has_other_fault
        ordinary = [other.symptom for other in self.findings if not other._needs]
        return was_tried and finding._needs is not None and finding.symptom not in ordinary

    def _advice_on(self, finding: Finding) -> list[str]:
        wording = self._wording
        if all(map(self._is_ruled_out, self.findings)):
            tried = {
                other._needs.name: other._needs.value for other in self.findings if other._needs
            }
            if not self.turns:  # Only so much of the plan was tried.
                tried["reach"] = self.reached
            return [f"if the solver is not meant for such input, pass {wording.options(tried)}"]
        if finding.kind != "timeout":
            return []
        other = f"raise {wording.option('stop_after')}"
        if not self._settings.stop_after:
            other = f"lower {wording.option('max_vertices')}"
        slow = f"if the solver is only slow, raise {wording.option('timeout')} or {other}"
        return [slow, self._about_load()]

    def _about_load(self) -> str:
        load, cores = self._load
        return (
            f"the load was {load:.1f} on {cores} cores; OpenMP's threads spin while they wait, "
            "which is slow on busy cores unless OMP_WAIT_POLICY=passive is set"
        )

    def _notes(self) -> list[str]:
        settings, judge = self._settings, self._settings.judge
        is_whole = self.status == "passed" and not settings.only_instances
        has_tiny = settings.domain.min_vertices <= 3 and settings.domain.min_edges <= 7
        kind, rest = ("hitting", "minimal") if judge.hitting_set else ("independent", "maximal")
        sizes = f"{self.total_size:,} in all, at most {self.largest_size:,}"
        feasible = f"feasible only: {kind} sets, not checked to be {rest}; size {sizes}"
        late = "unanswered after SIGTERM, or " if settings.stop_after else ""
        stalled, slow = _some(self.unconfirmed), _some(self.unfinished)
        notes = {
            "exhaustive: every hypergraph of the domain on up to 3 vertices": is_whole and has_tiny,
            feasible: judge.feasible_only,
            "traces: each was replayed round by round": judge.traces,
            f"sets listed: {sizes}": judge.all_sets,
            f"repeated in search of races: {self._contended} contended cases": self._contended,
            f"whole runs of the plan: {self.turns:,}": settings.duration,
            f"domain: {', '.join(settings.domain.restrictions())}": settings.domain.restrictions(),
            f"outside the domain, not run: {_some(self.skipped)}": self.skipped,
            f"timed out, but answered rightly when run alone: {stalled}": stalled,
            f"{late}too slow for the budget of {settings.total_seconds:g} s: {slow}": slow,
            f"the executor failed, not the solver: {self.executor_failure}": self.executor_failure,
            "interrupted before the end of the plan": self.interrupted,
        }
        return [note for note, applies in notes.items() if applies]

    def advice(self, option: str | None = None) -> str:
        """What to do when undecided. `option` is a pattern for a name and its value, as "{}={}"."""

        def named(name: str) -> str:
            if option is None:
                return self._wording.option(name)
            return option.format(name.replace("_", "-"), "").strip()

        def with_value(name: str, value: int) -> str:
            return option.format(name, value) if option else self._wording.options({name: value})

        if self.interrupted:
            return "run again, to the end"
        if self.executor_failure:
            return "mend the executor, and run again"
        if not (self.unfinished or self.unconfirmed):
            return "no planned case lies in this domain"
        if not self.unfinished:
            causes = "a slow solver, a busy machine or a rare hang"
            return (
                f"{self._about_load()}\n{causes}: run again, or allow more with {named('timeout')}"
            )
        more = named("budget")
        if self._settings.stop_after:
            more = f"{named('stop_after')} or {more}"
        if not self.reached:
            return f"{self._about_load()}\nraise {more}"
        once = f" and {with_value('repeat', 1)}" if self._settings.repeat > 1 else ""
        passed = f"{with_value('reach', self.reached)}{once}"
        return f"{self._about_load()}\nraise {more}, or ask only for what passed: {passed}"


def _some(names: tuple[str, ...]) -> str:
    more = f" and {len(names) - 4:,} more" if len(names) > 4 else ""
    return "; ".join(names[:4]) + more
