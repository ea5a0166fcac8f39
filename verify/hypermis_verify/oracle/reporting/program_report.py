"""The report on a program, as text, as JSON and for JUnit."""

import shlex
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.reporting import corpus, hints
from hypermis_verify.oracle.reporting.report import OracleReport, block
from hypermis_verify.oracle.running.process import FILE
from hypermis_verify.oracle.running.program import OUT, Program
from hypermis_verify.oracle.shrinking.finding import Finding, headline
from hypermis_verify.suite.junit import JUnitCase, Kind

_SHOWN_LINES = 24
_SHOWN_CHARACTERS = 1200


@dataclass(frozen=True)
class ProgramReport:
    """`flags` are the options that repeat this campaign, and `saved` is the file for a failure."""

    report: OracleReport
    solver: Program
    saved: str | None
    flags: tuple[str, ...]

    def save(self) -> None:
        """Each failing instance as the solver read it, and its whole answer beside it."""
        for finding in self.report.findings:
            if path := self._path(finding):
                corpus.save(path, self._instance(finding), finding.answer)

    def __str__(self) -> str:
        text = self.report.text(list(map(self._in_words, self.report.findings)))
        is_undecided = self.report.status == "undecided"
        return f"{text}\n{self.report.advice('--{} {}')}" if is_undecided else text

    def as_json(self) -> dict[str, Any]:
        report, settings = self.report, self.report._settings
        findings = list(map(self._finding_as_json, report.findings))
        ordinary = None
        if report._ordinary:
            case, failure = report._ordinary
            ordinary = {"kind": failure.kind, "message": failure.message}
            ordinary |= {"input": self.solver.text(case), "output": failure.output}
            ordinary |= {"errors": failure.errors}
        return {
            "status": report.status,
            "seed": settings.seed,
            "cases": report.cases,
            "coverage": asdict(report.coverage),
            "feasible_only": settings.judge.feasible_only,
            "sizes": {"total": report.total_size, "largest": report.largest_size},
            "turns": report.turns,
            "domain": settings.domain.restrictions(),
            "skipped": report.skipped,
            "unfinished": report.unfinished,
            "unconfirmed": report.unconfirmed,
            "executor_failure": report.executor_failure,
            "ordinary_failure": ordinary,
            "finding": findings[0] if findings else None,
            "findings": findings,
        }

    def as_junit(self) -> list[JUnitCase]:
        """One test for each finding. Without any, one for the campaign."""
        report = self.report
        if report.findings:
            return [
                JUnitCase("oracle", f"fault {number}", "failure", headline(f), self._in_words(f))
                for number, f in enumerate(report.findings, 1)
            ]
        first, _, rest = str(self).partition("\n")
        kind: Kind = "passed" if report.status == "passed" else "error"
        return [JUnitCase("oracle", "planned cases", kind, first, rest)]

    def _in_words(self, finding: Finding) -> str:
        parts = [self.report.heading(finding), block("input", _excerpt(self._instance(finding)))]
        parts += self._streams(finding, "output")
        if (path := self._path(finding)) and (beside := corpus.answer_path(path)):
            parts.append(f"its whole answer is in {beside}")
        if self.report._ordinary and finding is self.report.finding:
            case, failure = self.report._ordinary
            where = "a file" if self.solver.has(FILE) else "standard input"
            parts += [
                "\nEven an ordinary instance fails, so the command or its formats may be wrong.",
                headline(failure),
                block(f"sent, as {where}", _excerpt(self.solver.text(case))),
                *self._streams(failure, "came back"),
            ]
        line, advice = block("to reproduce", self._reproduce(finding)), self._hints(finding)
        # Scripts take the last line of a report on an answer as the one to run.
        ending = [line, *advice] if finding.kind in ("crash", "timeout") else [*advice, line]
        return "\n".join([*parts, *ending])

    def _streams(self, failure: Failure, title: str) -> Iterator[str]:
        has_file = self.solver.has(OUT)
        yield block(f"{title}, in {OUT}" if has_file else title, failure.output)
        if failure.errors:
            yield block("its log" if has_file else "standard error", failure.errors)

    def _hints(self, finding: Finding) -> list[str]:
        ordinary = self.report._ordinary if finding is self.report.finding else None
        found = list(hints.for_ordinary(self.solver, *ordinary)) if ordinary else []
        return found or list(hints.for_finding(self.solver, finding))

    def _path(self, finding: Finding) -> str | None:
        return self.saved and corpus.numbered(self.saved, self.report.findings.index(finding) + 1)

    def _instance(self, finding: Finding) -> str:
        """The very text on which the solver failed."""
        return self.solver.text(finding._calls[-1])

    def _reproduce(self, finding: Finding) -> str:
        """A shell line on which the solver fails."""
        if path := self._path(finding):
            return self.solver.shell_line(path)
        file, instance = f"failing-{self.solver.file_name}", self._instance(finding)
        if _excerpt(instance) == instance:
            escaped = instance.replace("\n", r"\n").replace("%", "%%")
            return f"printf {shlex.quote(escaped)} > {file}; {self.solver.shell_line(file)}"
        again = ["hypermis", "oracle", *self.flags, "--save", file, "--", *self.solver.arguments]
        return shlex.join(again)

    def _finding_as_json(self, finding: Finding) -> dict[str, Any]:
        case, path = finding._calls[-1], self._path(finding)
        return {
            "kind": finding.kind,
            "message": finding.message,
            "contained_edge": finding.contained_edge and sorted(finding.contained_edge),
            "addable_vertex": finding.addable_vertex,
            "greedy_vertex": finding.greedy_vertex,
            "witness_set": None if finding.witness_set is None else sorted(finding.witness_set),
            "n": case.n,
            "m": case.m,
            "dimension": case.dimension,
            "edges": case.rows(self.solver.first_id),
            "input": self._instance(finding),
            "output": finding.output,
            "errors": finding.errors,
            "found_in": finding.found_in,
            "locally_minimal": finding.locally_minimal,
            "recurs": finding.recurs,
            "ruled_out_by": finding._degenerate and finding._degenerate.flag,
            "hints": self._hints(finding),
            "saved": path,
            "saved_answer": path and corpus.answer_path(path),
            "reproduce": self._reproduce(finding),
        }


def _excerpt(instance: str) -> str:
    lines = instance.splitlines()
    if len(lines) <= _SHOWN_LINES and len(instance) <= _SHOWN_CHARACTERS:
        return instance
    if len(lines) > _SHOWN_LINES:
        lines[5:-4] = [f"... {len(lines) - 9:,} more lines ..."]
    return "\n".join(f"{s[:45]} ... {s[-45:]}" if len(s) > 95 else s for s in lines)
