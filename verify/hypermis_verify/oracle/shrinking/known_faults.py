"""The faults found so far, so that a campaign that keeps going reports each once."""

from collections.abc import Iterator
from dataclasses import replace

from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.plan import fresh
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.shrinking.finding import Finding


class KnownFaults:
    """Two failures are one fault if they have the same symptom and need the same odd input."""

    def __init__(self, domain: Domain) -> None:
        self.domain = self._whole = domain
        self._findings: list[Finding] = []

    def add(self, finding: Finding) -> None:
        self._findings.append(finding)
        degenerate = finding._degenerate
        # A hang is too dear to meet again, and an instance without edges has no more to show.
        if degenerate and (finding.kind == "timeout" or not finding._calls[-1].m):
            self.domain = degenerate.excluded(self.domain)

    def worth_running(self, cases: list[Planned]) -> list[Planned]:
        return cases if self.domain is self._whole else _fitted(cases, self.domain)

    def explain(self, case: Case, failure: Failure) -> bool:
        return any(self._causes(case, failure))

    def second_try(self, planned: Planned, failure: Failure) -> list[Planned]:
        """The case without the odd input on which it has failed, since that may hide more."""
        domain = self.domain
        for finding in self._causes(planned.case, failure):
            if finding._degenerate is None:
                return []
            domain = finding._degenerate.excluded(domain)
        return [] if domain is self.domain else _fitted([planned], domain)

    def _causes(self, case: Case, failure: Failure) -> Iterator[Finding]:
        for finding in self._findings:
            degenerate = finding._degenerate
            # Input that is misread makes answers wrong in every way, or raises any signal.
            are_wrong = finding.kind == failure.kind == "wrong_answer"
            are_killed = all(f.kind == "crash" and f.exit_status < 0 for f in (finding, failure))
            is_alike = finding.symptom == failure.symptom or (
                degenerate and (are_wrong or are_killed)
            )
            if is_alike and (degenerate is None or degenerate.is_in(case)):
                yield finding


def _fitted(cases: list[Planned], domain: Domain) -> list[Planned]:
    fitted = (replace(planned, case=domain.fit(planned.case)) for planned in cases)
    return fresh(fitted, set(), domain)
