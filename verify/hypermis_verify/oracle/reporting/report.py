"""What a campaign found, as values and in words."""

from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrinking.finding import Finding

GROUPS = {
    "corpus": "of the corpus",
    "corner": "corner",
    "tiny": "tiny",
    "random": "random",
    "union": "unions of small shapes",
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
    """The result of a campaign.

    `unfinished` names planned cases that were left too little time, and `reached` is the largest
    reach whose plan did pass. `skipped` names the user's files that lie outside the domain, and
    `unconfirmed` the cases that timed out once only. `turns` counts the runs of the whole plan.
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
        """The first one."""
        return self.findings[0] if self.findings else None

    @property
    def status(self) -> Literal["passed", "failed", "undecided"]:
        if self.findings:
            return "failed"
        is_open = self.unfinished or self.unconfirmed or self.executor_failure or not self.cases
        return "undecided" if is_open else "passed"

    @property
    def cases(self) -> int:
        """How many passed."""
        return sum(self.coverage.groups.values())

    def __str__(self) -> str:
        return self.text([self.heading(finding) for finding in self.findings])

    def heading(self, finding: Finding) -> str:
        after = f"after {finding._passed_before:,} passed (seed {self._settings.seed})"
        kept = f"\nin the corpus: {finding._corpus_entry}" if finding._corpus_entry else ""
        return f"{finding}\nfound in: {finding.found_in}, {after}{kept}"

    def text(self, findings: list[str]) -> str:
        """The whole report, given each finding in words."""
        if findings and not self._settings.keep_going:
            return findings[0]
        tested = f"{self.cases:,} cases (seed {self._settings.seed})"
        if findings:
            count = f"{len(findings)} distinct fault{'s' * (len(findings) > 1)}"
            first = f"FAILED: {count}, and none in {tested}"
        elif self.executor_failure:
            first = f"UNDECIDED: the executor failed, with no fault in {tested}"
        else:
            first = f"{self.status.upper()}: no fault in {tested}"
        return "\n\n".join([*findings, "\n".join([first, str(self.coverage), *self._notes()])])

    def _notes(self) -> list[str]:
        settings, judge = self._settings, self._settings.judge
        is_whole = self.status == "passed" and not settings.only_instances
        has_tiny = settings.domain.min_vertices <= 3 and settings.domain.min_edges <= 7
        kind, rest = ("hitting", "minimal") if judge.hitting_set else ("independent", "maximal")
        sizes = f"{self.total_size:,} in all, at most {self.largest_size:,}"
        feasible = f"feasible only: {kind} sets, not checked to be {rest}; size {sizes}"
        late = "unanswered after SIGTERM, or " * bool(settings.stop_after)
        stalled, slow = _some(self.unconfirmed), _some(self.unfinished)
        notes = {
            "exhaustive: every hypergraph of the domain on up to 3 vertices": is_whole and has_tiny,
            feasible: judge.feasible_only,
            f"sets listed: {sizes}": judge.all_sets,
            f"whole runs of the plan: {self.turns:,}": settings.duration,
            f"domain: {', '.join(settings.domain.restrictions())}": settings.domain.restrictions(),
            f"outside the domain, not run: {_some(self.skipped)}": self.skipped,
            f"timed out once, and never when run again: {stalled}": stalled,
            f"{late}too slow for the budget of {settings.total_seconds:g} s: {slow}": slow,
            f"the executor failed, not the solver: {self.executor_failure}": self.executor_failure,
        }
        return [note for note, applies in notes.items() if applies]

    def advice(self, option: str) -> str:
        """What to do when undecided. `option` is the pattern for a name and its value."""

        def named(name: str) -> str:
            return option.format(name, "").strip()

        if self.executor_failure:
            return "mend the executor, and run again"
        if not self.unfinished:
            stalled = f"a rare hang, or a busy machine: run again, or raise {named('timeout')}"
            return stalled if self.unconfirmed else "no planned case lies in this domain"
        more = f"{named('stop-after')} or " * bool(self._settings.stop_after) + named("budget")
        if not self.reached:
            return f"raise {more}"
        once = f" and {option.format('repeat', 1)}" if self._settings.repeat > 1 else ""
        passed = f"{option.format('reach', self.reached)}{once}"
        return f"raise {more}, or ask only for what passed: {passed}"


def _some(names: tuple[str, ...]) -> str:
    more = f" and {len(names) - 4:,} more" if len(names) > 4 else ""
    return "; ".join(names[:4]) + more


def block(title: str, text: str) -> str:
    """Someone else's text under a title, with nothing in it that a terminal would obey."""
    lines = [
        "".join(c if c.isprintable() or c == "\t" else ascii(c)[1:-1] for c in line)
        for line in text.removesuffix("\n").split("\n")
    ]
    return f"{title}:\n" + "\n".join(f"    {line}" for line in lines) if text else f"{title}: empty"
