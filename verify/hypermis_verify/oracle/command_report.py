"""The report on a program, as text and as JSON."""

import shlex
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

from hypermis_verify.oracle.case import Case
from hypermis_verify.oracle.command import Command
from hypermis_verify.oracle.domain import Domain
from hypermis_verify.oracle.report import Finding, OracleReport, block

_SHOWN_LINES = 24
_SHOWN_CHARACTERS = 1200


@dataclass(frozen=True)
class CommandReport:
    """`flags` are the options that repeat this campaign, and `saved` is the file for a failure."""

    report: OracleReport
    solver: Command
    saved: str | None
    flags: tuple[str, ...]

    @cached_property
    def instance(self) -> str:
        """The very text on which the solver failed."""
        assert self.report.finding is not None
        return self.solver.text(self.report.finding._calls[-1])

    @property
    def reproduce(self) -> str:
        """A shell line on which the solver fails."""
        if self.saved is not None:
            return self.solver.shell_line(self.saved)
        file = f"failing-{self.solver.file_name}"
        if self._excerpt == self.instance:
            escaped = self.instance.replace("\n", r"\n")
            return f"printf {shlex.quote(escaped)} > {file}; {self.solver.shell_line(file)}"
        again = ["hypermis", "oracle", *self.flags, "--save", file, "--", *self.solver.arguments]
        return shlex.join(again)

    def __str__(self) -> str:
        parts = [str(self.report)]
        if finding := self.report.finding:
            parts += [block("input", self._excerpt), block("output", finding.output)]
            if finding.errors:
                parts.append(block("standard error", finding.errors))
            parts.append(block("to reproduce", self.reproduce))
            if finding.kind == "timeout":
                parts.append("if the solver is only slow, raise --timeout or lower --max-vertices")
            elif finding.kind == "crash" and (flag := _excluding(finding._calls[-1])):
                parts.append(f"if the solver is not meant for such input, pass {flag}")
        elif self.report.status == "undecided":
            parts.append(self.report.advice("--{} {}"))
        return "\n".join(parts)

    def as_json(self) -> dict[str, Any]:
        report = self.report
        return {
            "status": report.status,
            "seed": report._settings.seed,
            "cases": report.cases,
            "coverage": asdict(report.coverage),
            "domain": report._settings.domain.restrictions(),
            "skipped": report.skipped,
            "unfinished": report.unfinished,
            "finding": report.finding and self._finding_as_json(report.finding),
        }

    def _finding_as_json(self, finding: Finding) -> dict[str, Any]:
        case = finding._calls[-1]
        return {
            "kind": finding.kind,
            "message": finding.message,
            "contained_edge": finding.contained_edge and sorted(finding.contained_edge),
            "addable_vertex": finding.addable_vertex,
            "greedy_vertex": finding.greedy_vertex,
            "n": case.n,
            "m": case.m,
            "dimension": case.edges.dimension,
            "edges": case.rows(),
            "input": self.instance,
            "output": finding.output,
            "errors": finding.errors,
            "found_in": finding.found_in,
            "locally_minimal": finding.locally_minimal,
            "recurs": finding.recurs,
            "saved": self.saved,
            "reproduce": self.reproduce,
        }

    @cached_property
    def _excerpt(self) -> str:
        lines = self.instance.splitlines()
        if len(lines) <= _SHOWN_LINES and len(self.instance) <= _SHOWN_CHARACTERS:
            return self.instance
        if len(lines) > _SHOWN_LINES:
            lines[5:-4] = [f"... {len(lines) - 9:,} more lines ..."]
        return "\n".join(f"{s[:45]} ... {s[-45:]}" if len(s) > 95 else s for s in lines)


def _excluding(case: Case) -> str | None:
    """The option that rules out `case`, if it is of a kind that solvers refuse on purpose."""
    domains = {
        "--min-vertices 1": Domain(min_vertices=1),
        "--no-singletons": Domain(singletons=False),
        "--no-repeats": Domain(repeats=False),
    }
    return next((flag for flag, domain in domains.items() if not domain.admits(case)), None)
