"""What `hypermis certify --each` finds out about many answers to one instance."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from hypermis.formats import Instance
from hypermis.formats.solutions.readings import Reading
from hypermis.formats.weights import Weight
from hypermis_verify.certifier.core import verdict_of
from hypermis_verify.certifier.report import Report, json_weight
from hypermis_verify.certifier.verdict import Verdict


@dataclass
class AnswerCounts:
    """The count of each verdict. `sizes` and `weights` are those of the answers that pass."""

    instance: Instance
    hitting_set: bool
    feasible_only: bool
    passing: int = 0
    not_independent: int = 0
    not_maximal: int = 0
    first_failure: tuple[int, Report] | None = None
    sizes: set[int] = field(default_factory=set)
    weights: set[Weight] = field(default_factory=set)

    @property
    def answers(self) -> int:
        return self.passing + self.not_independent + self.not_maximal

    def add_all(self, answers: Iterator[tuple[int, Reading]]) -> None:
        question = {"hitting_set": self.hitting_set, "feasible_only": self.feasible_only}
        for line, reading in answers:
            self.add(line, reading, verdict_of(self.instance.hypergraph, reading.mask, **question))

    def add(self, line: int, reading: Reading, verdict: Verdict) -> None:
        weights = self.instance.weights
        report = Report(
            headline=str(verdict),
            passed=bool(verdict),
            verdict=verdict,
            solution_format=reading.format,
            size=reading.size,
            weight=None if weights is None else weights.total(reading.mask),
        )
        if report.passed:
            self.passing += 1
            self.sizes.add(report.size)
            if report.weight is not None:
                self.weights.add(report.weight)
            return
        if verdict.independent:
            self.not_maximal += 1
        else:
            self.not_independent += 1
        self.first_failure = self.first_failure or (line, report)


@dataclass(frozen=True)
class VerdictTally:
    """Whether every answer `passed`, with the counts."""

    passed: bool
    counts: AnswerCounts

    @property
    def headline(self) -> str:
        counts = self.counts
        if not self.passed:
            return f"INVALID: {counts.answers - counts.passing} of {counts.answers} answers"
        word = "FEASIBLE" if counts.feasible_only else "VALID"
        return f"{word}: {counts.passing} of {counts.answers} answers"

    def as_text(self) -> list[str]:
        counts = self.counts
        missed, loose = "not independent", "not maximal"
        if counts.hitting_set:
            missed, loose = "not a hitting set", "not minimal"
        passing = f"{'feasible' if counts.feasible_only else 'valid'}: {counts.passing}"
        for what, values in ("size", counts.sizes), ("weight", counts.weights):
            if values:
                passing += f", {what} {min(values)}"
                if len(values) > 1:
                    passing += f" to {max(values)}"
        count = "not checked" if counts.feasible_only else counts.not_maximal
        lines = [self.headline, f"  {passing}", f"  {missed}: {counts.not_independent}"]
        lines.append(f"  {loose}: {count}")
        if counts.first_failure:
            line, report = counts.first_failure
            lines.append(f"first failure, on line {line}: {report.headline}")
        return lines

    def as_json(self) -> dict[str, Any]:
        counts = self.counts
        failure = None
        if counts.first_failure:
            line, report = counts.first_failure
            failure = {"line": line} | report.as_json()
        weights = [json_weight(end(counts.weights)) for end in (min, max) if counts.weights]
        found = {
            "valid": self.passed,
            "verdict": self.headline,
            "answers": counts.answers,
            "passed": counts.passing,
            "failed": counts.answers - counts.passing,
            "not_independent": counts.not_independent,
            "not_maximal": counts.not_maximal,
            "size_range": [min(counts.sizes), max(counts.sizes)] if counts.sizes else None,
            "weight_range": weights or None,
            "first_failure": failure,
        }
        if counts.feasible_only:
            unknown = None if self.passed else False
            found |= {"valid": unknown, "not_maximal": None, "feasible": self.passed}
        return found


def tally_answers(
    instance: Instance,
    answers: Iterator[tuple[int, Reading]],
    *,
    hitting_set: bool,
    feasible_only: bool,
) -> VerdictTally:
    """Each answer comes with the number of its line.

    The check `certifier.code` proves that they pass only if each does, whatever the counts say.
    """
    counts = AnswerCounts(instance, hitting_set, feasible_only)
    for line, reading in answers:
        verdict = verdict_of(
            instance.hypergraph, reading.mask, hitting_set=hitting_set, feasible_only=feasible_only
        )
        counts.add(line, reading, verdict)
        if not verdict:
            counts.add_all(answers)
            return VerdictTally(False, counts)
    return VerdictTally(True, counts)
