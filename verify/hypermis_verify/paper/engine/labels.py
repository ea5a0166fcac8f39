"""What an entry may say of itself. Status and range come from its evidence; no one writes them."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.derived import Derived
from hypermis_verify.paper.engine.eventually import Eventually, Threshold, describe, latest
from hypermis_verify.paper.engine.other_checks import OtherChecks
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.paper.engine.terms import STANDING
from hypermis_verify.suite.check import Outcome, Status

Evidence = Eventually | Proof | Derived | Cases | OtherChecks

BAD = (Status.FAILED, Status.UNDECIDED)
_WEAKEST_FIRST = (*BAD, Status.CITED, Status.TESTED, Status.CHECKED, Status.PROVED)
_CHANCE = re.compile(r"chance|likely|probab|Pr\[", re.IGNORECASE)


class EvidenceResult(NamedTuple):
    evidence: Evidence
    outcome: Outcome


def weakest(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=_WEAKEST_FIRST.index)


def decisive(findings: Sequence[EvidenceResult]) -> list[EvidenceResult]:
    """All but the cross-checks. Those count if nothing stands beside them."""
    others = [f for f in findings if not (isinstance(f.evidence, Cases) and f.evidence.cross_check)]
    return others or list(findings)


def is_only_arithmetic(statement: str, findings: Sequence[EvidenceResult]) -> bool:
    """The statement speaks of a chance, and nothing that decides its status does."""
    return bool(_CHANCE.search(statement)) and all(
        isinstance(part, Proof | Eventually) and not _CHANCE.search(str(part.claim))
        for part, _ in decisive(findings)
    )


def hypotheses(findings: Sequence[EvidenceResult]) -> list[str]:
    """All that the evidence assumed, except what its threshold settles."""
    assumed = {fact for part, _ in findings if isinstance(part, Proof) for fact in part.given}
    shown = {part.claim for part, _ in findings if isinstance(part, Eventually)}
    needed: list[str] = []
    for part, outcome in findings:
        if isinstance(part, Proof):
            needed += part.hypotheses(shown and {*shown, *STANDING})
        elif not (isinstance(part, Eventually) and part.claim in assumed):
            needed += outcome.data.get("hypotheses", ())
    return list(dict.fromkeys(needed))


def range_of(findings: Sequence[EvidenceResult], premises: Sequence[str]) -> str:
    """The cases, the threshold, the hypotheses and the entries on which the findings hold."""
    start, needed = latest(outcome for _, outcome in findings), hypotheses(findings)
    whole = sorted(text.removeprefix("whole ") for text in needed if text.startswith("whole "))
    limits = [
        *_sizes(findings),
        start and describe(start),
        whole and f"whole {', '.join(whole)}",
        ", ".join(text for text in needed if not text.startswith("whole ")),
        premises and f"given {', '.join(premises)}",
    ]
    return "; ".join(str(limit) for limit in limits if limit) or "all values"


def cited_range(
    findings: Sequence[EvidenceResult], start: Threshold | None, premises: Sequence[str]
) -> str:
    tried = "; ".join(_sizes(findings))
    limits = [
        tried and f"not checked; tried on {tried}",
        premises and f"given {', '.join(premises)}",
        start and f"the paper's steps: {describe(start)}",
    ]
    return "; ".join(str(limit) for limit in limits if limit) or "not checked"


def _sizes(findings: Sequence[EvidenceResult]) -> list[str]:
    ranges = (
        outcome.range for part, outcome in findings if not isinstance(part, Proof | Eventually)
    )
    return list(dict.fromkeys(ranges))
