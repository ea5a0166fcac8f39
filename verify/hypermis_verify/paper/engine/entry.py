"""An entry of the ledger: a claim of the paper and the evidence that settles it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from hypermis_verify.paper.engine.cases import Cases
from hypermis_verify.paper.engine.eventually import Eventually, Threshold, describe
from hypermis_verify.paper.engine.numbers import BASES
from hypermis_verify.paper.engine.obligations import Obligations
from hypermis_verify.paper.engine.proof import Proof
from hypermis_verify.suite.check import Check, Example, Outcome, Status

Evidence = Eventually | Proof | Cases | Obligations

_BAD = (Status.FAILED, Status.UNDECIDED)
_SLIP = "A slip of the pen."
_NO_DATA = {"threshold": None}
_WEAKEST_FIRST = (*_BAD, Status.CITED, Status.TESTED, Status.CHECKED, Status.PROVED)


@dataclass(frozen=True, eq=False)
class Entry:
    """An entry is as strong as the weakest of its `evidence`.

    With `cited` it is at best cited, whatever else was compared. With `printed` it is an erratum:
    that claim must be false in every one of its cases, and the evidence is for the `repair`.
    Its `note` says what is wrong, and `witness` tells the counterexample, with what was computed
    put in for {left}, {right} and {where}. In a `slip` it is plain what the authors meant.
    A theorem `rests_on` other entries, whose thresholds and z3 proofs are run again for it.
    """

    id: str
    place: str
    statement: str
    evidence: tuple[Evidence, ...] = ()
    note: str = ""
    cited: str = ""
    printed: Cases | Eventually | None = None
    witness: str = ""
    slip: bool = False
    repair: str = ""
    example: Example | None = None  # a small one of its kind, if the counterexample is huge
    rests_on: tuple["Entry", ...] = ()

    @property
    def citation(self) -> str:
        return self.cited and f"Cited: {self.cited}."

    @property
    def remarks(self) -> str:
        return _sentences([self.note, self.citation])

    def as_check(self) -> Check:
        methods = [part.method for part in (self.printed, *self.evidence) if part is not None]
        method = ", ".join(dict.fromkeys(["citation"] * bool(self.cited) + methods))
        return Check(f"paper.{self.id}", f"{self.statement}.", method, self.run, self.place)

    def run(self, deep: bool = False) -> Outcome:
        if self.printed is None:
            return self._weigh(deep)
        opposite = replace(self.printed, claim=self.printed.claim.negated())
        refutation = opposite.check(deep)
        if refutation.status not in (Status.PROVED, Status.CHECKED):
            status = refutation.status if refutation.status in _BAD else Status.FAILED
            detail = f"The counterexample does not reproduce. {refutation.detail}"
            return replace(refutation, status=status, detail=detail, data=_NO_DATA)
        repaired = self._weigh(deep)
        if repaired.status in _BAD:
            return replace(repaired, detail=f"The repair does not hold up. {repaired.detail}")
        return self._erratum(refutation, repaired)

    def _weigh(self, deep: bool) -> Outcome:
        outcomes = []
        for evidence in (*self.evidence, *self._inherited()):
            outcomes.append(evidence.check(deep))
            if outcomes[-1].status is Status.FAILED:
                break
        weakest = min(outcomes, key=lambda o: _WEAKEST_FIRST.index(o.status), default=None)
        if weakest is not None and weakest.status in _BAD:
            return replace(weakest, data=_NO_DATA)
        return self._held(outcomes)

    def _inherited(self) -> list[Evidence]:
        parts = (part for entry in self.rests_on for part in entry.evidence)
        return [part for part in parts if not isinstance(part, Cases)]

    def _held(self, outcomes: list[Outcome]) -> Outcome:
        own = outcomes[: len(self.evidence)]
        statuses = [o.status for o in own] + [Status.CITED] * (bool(self.cited) or not own)
        status = min(statuses, key=_WEAKEST_FIRST.index)
        threshold = _latest([o.data["threshold"] for o in outcomes if "threshold" in o.data])
        data: dict[str, Any] = {"threshold": threshold}
        for key in ("cases", "vacuous_cases"):
            data[key] = sum(o.data.get(key, 0) for o in own)
        detail = _sentences([self.remarks, *(o.detail for o in own)])
        example = next((o.example for o in own if o.example), None)
        return Outcome(status, self._range(own, threshold), detail, example, data)

    def _range(self, own: list[Outcome], threshold: Threshold | None) -> str:
        """What limits the evidence: its finite ranges, or else where it starts."""
        finite = "; ".join(dict.fromkeys(o.range for o in own if o.status is not Status.PROVED))
        start = describe(threshold) if threshold else ""
        if not self.cited:
            return "; ".join(filter(None, [finite, start])) or own[0].range
        if start:
            return f"steps: {start}"
        return f"not checked; tried on {finite}" if finite else "not checked"

    def _erratum(self, refutation: Outcome, repaired: Outcome) -> Outcome:
        fault = _sentences([_SLIP * self.slip, self.note])
        witness = self.witness.format_map({"where": refutation.range, **refutation.data})
        found = repaired.detail.removeprefix(self.note).strip()
        repair = f"Repair ({repaired.status}, {repaired.range}): {self.repair} {found}"
        data = {
            **repaired.data,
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


def _latest(thresholds: list[Threshold]) -> Threshold | None:
    """Where claims hold together: the enclosure of the largest of their thresholds."""
    if not thresholds:
        return None
    return {base: [max(t[base][end] for t in thresholds) for end in (0, 1)] for base in BASES}


def _sentences(parts: Iterable[str]) -> str:
    return " ".join(filter(None, parts)).strip()
