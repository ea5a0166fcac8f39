"""An entry of the ledger: a claim of the paper and the evidence that settles it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from hypermis_verify.kernel.facts import Fact
from hypermis_verify.paper.engine import labels
from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.eventually import Eventually, latest
from hypermis_verify.paper.engine.labels import BAD, Evidence, EvidenceResult
from hypermis_verify.paper.engine.other_checks import OtherChecks
from hypermis_verify.suite.check import Check, Example, Outcome, Status

_SLIP = "A slip of the pen."
_NO_DATA = {"threshold": None}


@dataclass(frozen=True, eq=False)
class Entry:
    """An entry is as strong as the weakest of its `evidence`, given the entries it `rests_on`.

    Its range names those, and it fails if one of their proofs does. With `cited` it is at best
    cited, whatever else was compared. A `reading` says how the paper's words are taken.
    `paper_steps` are the entries of the paper's own proof, where ours is another. They give only
    the threshold from which that proof's inequalities hold.

    With `printed` it is an erratum: that claim must be false in every one of its cases, and the
    evidence is for the `repair`. Its `note` says what is wrong, and `witness` tells the
    counterexample, with what was computed put in for {left}, {right} and {where}. `knock_on` is a
    later line that the same fault makes false, for {later}. In a `slip` it is plain what was meant.
    """

    id: str
    place: str
    statement: str
    evidence: tuple[Evidence, ...] = ()
    rests_on: tuple["Entry", ...] = ()
    paper_steps: tuple["Entry", ...] = ()
    reading: str = ""
    note: str = ""
    cited: str = ""
    printed: Cases | Eventually | None = None
    knock_on: Eventually | None = None
    witness: str = ""
    slip: bool = False
    repair: str = ""
    example: Example | None = None  # a small one of its kind, if the counterexample is huge

    @property
    def check_id(self) -> str:
        return f"paper.{self.id}"

    @property
    def citation(self) -> str:
        return self.cited and f"Cited: {self.cited}."

    @property
    def remarks(self) -> str:
        return _sentences([self.note, self.reading, self.citation])

    @property
    def facts(self) -> list[Fact]:
        """Those of its own evidence; for an erratum, of its repair."""
        proofs = (part for part in self.evidence if not isinstance(part, Cases | OtherChecks))
        return [fact for part in proofs for fact in part.facts]

    @property
    def inequalities(self) -> list[tuple["Entry", Eventually]]:
        """Those of the paper's own proof that hold only for large n, each with its entry."""
        parts = ((entry, part) for entry in self.paper_steps for part in entry.evidence)
        return [(entry, part) for entry, part in parts if isinstance(part, Eventually)]

    def as_check(self) -> Check:
        methods = [part.method for part in (self.printed, *self.evidence) if part is not None]
        method = ", ".join(dict.fromkeys(["citation", *methods] if self.cited else methods))
        return Check(self.check_id, f"{self.statement}.", method, self.run, self.place)

    def run(self, deep: bool = False) -> Outcome:
        refutations = []
        for false in filter(None, (self.printed, self.knock_on)):
            refutations.append(found := replace(false, claim=false.claim.negated()).check(deep))
            if found.status not in (Status.PROVED, Status.CHECKED):
                status = found.status if found.status in BAD else Status.FAILED
                detail = f"The counterexample does not reproduce. {found.detail}"
                return replace(found, status=status, detail=detail, data=_NO_DATA)
        outcome = self._weigh(deep)
        if not refutations:
            return outcome
        if outcome.status in BAD:
            return replace(outcome, detail=f"The repair does not hold up. {outcome.detail}")
        return self._erratum(refutations[0], refutations[-1].range, outcome)

    def _weigh(self, deep: bool) -> Outcome:
        steps = [part for entry in self.rests_on for part in entry.evidence]
        steps += [part for _, part in self.inequalities]
        findings = []
        for part in (*self.evidence, *(step for step in steps if not isinstance(step, Cases))):
            findings.append(EvidenceResult(part, outcome := part.check(deep)))
            if outcome.status is Status.FAILED:
                return replace(outcome, data=_NO_DATA)
        for _, outcome in findings:
            if outcome.status is Status.UNDECIDED:
                return replace(outcome, data=_NO_DATA)
        is_alone = not (self.cited or self.rests_on)
        if is_alone and labels.is_only_arithmetic(self.statement, findings):
            detail = "It speaks of a chance, but only arithmetic is shown. Name what it rests on."
            return Outcome(Status.UNDECIDED, "no values", detail, data=_NO_DATA)
        return self._held(findings)

    def _held(self, findings: list[EvidenceResult]) -> Outcome:
        own = findings[: len(self.evidence)]
        outcomes, decisive = [outcome for _, outcome in own], labels.decisive(own)
        premises = [f"{e.check_id} as repaired" if e.printed else e.check_id for e in self.rests_on]
        if self.cited or not own:
            steps = [part.check() for _, part in self.inequalities]
            status, threshold = Status.CITED, latest([*outcomes, *steps])
            span = labels.cited_range(own, threshold, premises)
        else:
            status, threshold = labels.weakest(f.outcome.status for f in decisive), latest(outcomes)
            span = labels.range_of(decisive, premises)
        data: dict[str, Any] = {
            "threshold": threshold,
            "hypotheses": labels.hypotheses(decisive),
            "rests_on": [entry.check_id for entry in self.rests_on],
            "rules": [rule for outcome in outcomes for rule in outcome.data.get("rules", ())],
        }
        for key in ("cases", "vacuous_cases"):
            data[key] = sum(outcome.data.get(key, 0) for outcome in outcomes)
        detail = _sentences([self.remarks, *(outcome.detail for outcome in outcomes)])
        example = next((outcome.example for outcome in outcomes if outcome.example), None)
        return Outcome(status, span, detail, example, data)

    def _erratum(self, refutation: Outcome, later: str, repaired: Outcome) -> Outcome:
        fault = _sentences([_SLIP if self.slip else "", self.note])
        witness = self.witness.format_map(
            {"where": refutation.range, "later": later, **refutation.data}
        )
        found = repaired.detail.removeprefix(self.note).strip()
        repair = f"Repair ({repaired.status}, {repaired.range}): {self.repair} {found}"
        data = {
            **repaired.data,
            "kind": "slip" if self.slip else "error",
            "fault": fault,
            "counterexample": witness,
            "fails_from": refutation.data.get("threshold"),
            "repair": self.repair,
            "repair_status": repaired.status.value,
            "repair_range": repaired.range,
        }
        return Outcome(
            Status.ERRATUM,
            f"false for {'large n' if data['fails_from'] else refutation.range}",
            f"{fault} Counterexample: {witness} {repair}",
            refutation.example or self.example,
            data,
        )


def _sentences(parts: Iterable[str]) -> str:
    return " ".join(filter(None, parts)).strip()
