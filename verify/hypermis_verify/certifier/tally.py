"""What `hypermis certify --each` finds out about many answers to one instance."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from hypermis.formats import Instance
from hypermis.formats.solutions.readings import Reading
from hypermis.formats.weights import Weight
from hypermis_verify.certifier.core import verdict_of
from hypermis_verify.certifier.report import Report, json_weight


@dataclass
class VerdictTally:
    """The count of each verdict. `sizes` and `weights` are those of the answers that pass."""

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

    @property
    def passed(self) -> bool:
        return 0 < self.passing == self.answers

    def add(self, line: int, report: Report) -> None:
        if report.passed:
            self.passing += 1
            self.sizes.add(report.size)
            if report.weight is not None:
                self.weights.add(report.weight)
            return
        if report.verdict is not None and report.verdict.independent:
            self.not_maximal += 1
        else:
            self.not_independent += 1
        self.first_failure = self.first_failure or (line, report)

    @property
    def headline(self) -> str:
        if not self.passed:
            return f"INVALID: {self.answers - self.passing} of {self.answers} answers"
        word = "FEASIBLE" if self.feasible_only else "VALID"
        return f"{word}: {self.passing} of {self.answers} answers"

    def as_text(self) -> list[str]:
        missed, loose = "not independent", "not maximal"
        if self.hitting_set:
            missed, loose = "not a hitting set", "not minimal"
        passing = f"{'feasible' if self.feasible_only else 'valid'}: {self.passing}"
        for what, values in ("size", self.sizes), ("weight", self.weights):
            if values:
                passing += f", {what} {min(values)}" + f" to {max(values)}" * (len(values) > 1)
        count = "not checked" if self.feasible_only else self.not_maximal
        lines = [self.headline, f"  {passing}", f"  {missed}: {self.not_independent}"]
        lines.append(f"  {loose}: {count}")
        if self.first_failure:
            line, report = self.first_failure
            lines.append(f"first failure, on line {line}: {report.headline}")
        return lines

    def as_json(self) -> dict[str, Any]:
        failure = None
        if self.first_failure:
            line, report = self.first_failure
            failure = {"line": line} | report.as_json()
        weights = [json_weight(end(self.weights)) for end in (min, max) if self.weights]
        found = {
            "valid": self.passed,
            "verdict": self.headline,
            "answers": self.answers,
            "passed": self.passing,
            "failed": self.answers - self.passing,
            "not_independent": self.not_independent,
            "not_maximal": self.not_maximal,
            "size_range": [min(self.sizes), max(self.sizes)] if self.sizes else None,
            "weight_range": weights or None,
            "first_failure": failure,
        }
        if self.feasible_only:
            unknown = None if self.passed else False
            found |= {"valid": unknown, "not_maximal": None, "feasible": self.passed}
        return found


def tally_answers(
    instance: Instance,
    answers: Iterable[tuple[int, Reading]],
    *,
    hitting_set: bool,
    feasible_only: bool,
) -> VerdictTally:
    """Each answer comes with the number of its line."""
    tally = VerdictTally(hitting_set, feasible_only)
    for line, reading in answers:
        verdict = verdict_of(
            instance.hypergraph, reading.mask, hitting_set=hitting_set, feasible_only=feasible_only
        )
        report = Report(
            headline=str(verdict),
            passed=bool(verdict),
            verdict=verdict,
            solution_format=reading.format,
            size=reading.size,
            weight=instance.weights.total(reading.mask) if instance.weights else None,
        )
        tally.add(line, report)
    return tally
