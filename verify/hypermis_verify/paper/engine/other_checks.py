"""Claims that other proofs of the suite already settle."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.suite.sections import JUST_RUN, catalogue


@dataclass(frozen=True)
class OtherChecks:
    """Every check whose id is, or lies under, one of `ids`. Its range is theirs."""

    ids: tuple[str, ...]
    method: ClassVar[str] = "z3 over unbounded sorts"

    def check(self, deep: bool = False) -> Outcome:
        return self._outcome

    @cached_property
    def _outcome(self) -> Outcome:
        """Kept, since other entries rest on it."""
        outcomes = []
        for id in self.ids:
            chosen = [c for _, c in catalogue().values() if f"{c.id}.".startswith(f"{id}.")]
            if not chosen:
                return Outcome(Status.FAILED, "", f"There is no check {id}.")
            for check in chosen:
                outcomes.append(outcome := JUST_RUN.get(check.id) or check.run(False))
                if outcome.status is not Status.PROVED:
                    return replace(outcome, detail=f"{check.id}: {outcome.detail}")
        rules = list(dict.fromkeys(rule for o in outcomes for rule in o.data.get("rules", ())))
        detail = f"By {', '.join(self.ids)}"
        if rules:
            detail += f", with the rules {', '.join(rules)}"
        given = (f"given {id}" for outcome in outcomes for id in outcome.data.get("given", ()))
        span = "; ".join(dict.fromkeys([*(outcome.range for outcome in outcomes), *given]))
        return Outcome(Status.PROVED, span, f"{detail}.", data={"rules": rules})
