"""Claims that the suite's proofs of the algorithms already settle."""

from dataclasses import dataclass, replace
from typing import ClassVar

from hypermis_verify.suite.check import Outcome, Status


@dataclass(frozen=True)
class Obligations:
    """Every proof obligation whose id is, or lies under, one of `ids`."""

    ids: tuple[str, ...]
    method: ClassVar[str] = "z3 over unbounded sorts"

    def check(self, deep: bool = False) -> Outcome:
        from hypermis_verify.proofs.checks import checks

        for id in self.ids:
            chosen = [each for each in checks() if f"{each.id}.".startswith(f"{id}.")]
            if not chosen:
                return Outcome(Status.FAILED, "", f"There is no obligation {id}.")
            for obligation in chosen:
                outcome = obligation.run(False)
                if outcome.status is not Status.PROVED:
                    return replace(outcome, detail=f"{obligation.id}: {outcome.detail}")
        return Outcome(Status.PROVED, "every size", f"By the proofs {', '.join(self.ids)}.")
