"""What can go wrong in one run, and the judgement of an answer."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np

from hypermis import Hypergraph, InputError
from hypermis.exact.enumeration import enumerate_mis
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import indexed
from hypermis.hypergraph.criterion import Scan
from hypermis.hypergraph.incidence import Bools
from hypermis.hypergraph.labels import show_set
from hypermis_verify.certifier.core import verdict_of
from hypermis_verify.oracle.cases.domain import PLANNED_SETS, Domain

Kind = Literal["wrong_answer", "crash", "timeout", "unreadable_output"]


@dataclass(frozen=True)
class Failure:
    """`output` and `errors` end a command's answer and log, or a function's result and traceback.

    `answer` is the whole answer. Among all sets, `witness_set` is a wrong, repeated or missing one.
    """

    kind: Kind
    message: str
    contained_edge: frozenset[Any] | None = None
    addable_vertex: Any = None
    greedy_vertex: Any = None
    output: str = ""
    errors: str = ""
    witness_set: frozenset[Any] | None = None
    answer: bytes = field(default=b"", repr=False)
    exit_status: int = 0

    @property
    def symptom(self) -> tuple[str, ...]:
        """What two failures share if they look like one fault: all but the numbers."""
        if self.kind in ("timeout", "unreadable_output"):
            return (self.kind,)
        last_line = self.errors.strip().rpartition("\n")[2] if self.kind == "crash" else ""
        return self.message.partition(":")[0], *re.findall(r"\b[a-zA-Z_]{3,}\b", last_line)


@dataclass(frozen=True)
class RunResult:
    """`size` counts the vertices of a right answer, or its sets if it lists them all."""

    seconds: float
    failure: Failure | None
    size: int = 0


@dataclass(frozen=True)
class Judge:
    """The solver's contract. By default it gives any MIS, or with `hitting_set` its complement."""

    hitting_set: bool = False
    greedy_order: bool = False
    feasible_only: bool = False
    all_sets: bool = False

    def __post_init__(self) -> None:
        if sum(map(bool, (self.greedy_order, self.feasible_only, self.all_sets))) > 1:
            raise InputError("ask for only one of greedy's order, feasibility alone, and all sets")

    def narrowed(self, domain: Domain) -> Domain:
        return replace(domain, max_sets=PLANNED_SETS) if self.all_sets else domain

    def failure(self, h: Hypergraph, answer: Iterable[Any]) -> Failure | None:
        return self.outcome(h, answer).failure

    def outcome(self, h: Hypergraph, answer: Iterable[Any], seconds: float = 0.0) -> RunResult:
        """Raises InputError if `answer` is not a collection of vertices of `h`, or of such sets."""
        labels = indexed(h).labels
        if not self.all_sets:
            mask = mask_of_members(labels, answer)
            return RunResult(seconds, self._of_set(h, mask), int(mask.sum()))
        if not isinstance(answer, Iterable):
            raise InputError(f"all sets must come as a collection of them, not as {answer!r:.60}")
        masks = [mask_of_members(labels, members) for members in answer]
        return RunResult(seconds, self._of_listing(h, masks), len(masks))

    def _of_set(self, h: Hypergraph, mask: Bools) -> Failure | None:
        labels = indexed(h).labels
        verdict = verdict_of(h, mask, hitting_set=self.hitting_set)
        if not (verdict.independent if self.feasible_only else verdict.valid):
            message = str(verdict).removeprefix("INVALID: ")
            return Failure("wrong_answer", message, verdict.contained_edge, verdict.addable_vertex)
        if not self.greedy_order or (at := self._scan(h, mask, True).first_unblocked()) is None:
            return None
        message = (
            f"valid, but not greedy's answer: no earlier vertices block vertex {labels[at]!r}, "
            "so it belongs in the independent set"
        )
        return Failure("wrong_answer", message, greedy_vertex=labels[at])

    def _scan(self, h: Hypergraph, mask: Bools, in_order: bool = False) -> Scan:
        scan = Scan(mask, hitting_set=self.hitting_set, rank=np.arange(h.n) if in_order else None)
        scan.feed_in_blocks(indexed(h).incidence.offsets, indexed(h).incidence.members)
        return scan

    def _of_listing(self, h: Hypergraph, masks: list[Bools]) -> Failure | None:
        """The certifier has the last word on each set, so our enumerator alone cannot accuse."""

        def about(mask: Bools, failure: Failure, words: str) -> Failure:
            members = frozenset(indexed(h).labels_at(mask.nonzero()[0]))
            message = f"{failure.message}{words} {show_set(members)}"
            return replace(failure, message=message, witness_set=members)

        listed = set()
        for mask in masks:
            if failure := self._of_set(h, mask):
                return about(mask, failure, ", in the listed set")
            if mask.tobytes() in listed:
                return about(mask, Failure("wrong_answer", "a set is repeated"), ":")
            listed.add(mask.tobytes())
        for right in enumerate_mis(h, hitting_set=self.hitting_set):
            mask = mask_of_members(indexed(h).labels, right)
            if mask.tobytes() not in listed:
                if self._of_set(h, mask):
                    raise RuntimeError(f"the reference enumerator listed {show_set(right)}")
                return about(mask, Failure("wrong_answer", "a set is missing"), ":")
        return None


def timed_out() -> Failure:
    return Failure("timeout", "no answer within the time limit")
