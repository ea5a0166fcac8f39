"""What a run found, and how many rounds it took."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from hypermis.algorithms.steps import Step
from hypermis.running.plan import Plan


@dataclass(frozen=True, kw_only=True)
class Summary:
    """For SBL, `rounds` is its `sampling_rounds` plus the rounds of the KUW or BL that ends it.

    `failures` counts FAILed draws, and `bl_stages` all stages of BL, those on samples included.
    `p` and `d` are SBL's parameters.
    """

    independent_set: frozenset[Any]
    algorithm: str
    seed: int
    rounds: int
    sampling_rounds: int
    failures: int
    bl_stages: int
    p: float | None
    d: float | None


class Tally:
    """Counts the steps of a run."""

    def __init__(self) -> None:
        self._kinds: Counter[str] = Counter()
        self.rounds = 0

    def add(self, step: Step[Any, Any, Any]) -> None:
        self._kinds[step.kind] += 1
        self.rounds += not step.on_sample and step.kind != "fail"

    def of(self, kind: str) -> int:
        return self._kinds[kind]

    def counts(self, plan: Plan, seed: int) -> dict[str, Any]:
        """The fields of a `Summary`, other than its set."""
        return {
            "algorithm": plan.algorithm,
            "seed": int(seed),
            "rounds": self.rounds,
            "sampling_rounds": self.of("sample"),
            "failures": self.of("fail"),
            "bl_stages": self.of("bl"),
            "p": None if plan.sampling is None else plan.sampling.p,
            "d": None if plan.sampling is None else plan.sampling.d,
        }
