"""What can go wrong in one run, and the judgement of an answer."""

import io
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from hypermis import Hypergraph, InputError
from hypermis.errors import LimitError
from hypermis.exact.enumeration import enumerate_mis
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.text.source import Source
from hypermis.hypergraph import indexed
from hypermis.hypergraph.incidence import Bools
from hypermis.hypergraph.labels import show_set
from hypermis.support.limits import Limit
from hypermis_verify.certifier.core import verdict_of
from hypermis_verify.certifier.verdict import Verdict, explanation
from hypermis_verify.conformance.replaying import replay_source
from hypermis_verify.oracle.cases.domain import PLANNED_SETS, Domain

Kind = Literal["wrong_answer", "crash", "timeout", "unreadable_output"]
_WrongSet = tuple[Bools, Verdict]

TRACE_SIZE = Limit("HYPERMIS_MAX_TRACE_SIZE", 16_000_000, "the length of the solver's trace so far")

# A place in the source, such as fka.cpp:50 or a line of a traceback.
_PLACE = re.compile(r'\w\.[a-zA-Z]+(?::|", line )\d+')
_WORD = re.compile(r"\b[a-zA-Z_]{3,}\b")


@dataclass(frozen=True)
class Failure:
    """`output` and `errors` end a command's answer and log, or a function's result and traceback.

    `answer` is the whole answer. Among all sets, `witness_set` is a wrong, repeated or missing one.
    `rule` names the rule of the algorithm that a trace breaks.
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
    rule: str | None = None

    @property
    def symptom(self) -> tuple[str, ...]:
        """What two failures share if they look like one fault. Vertices and sizes are left out.

        A crash also goes by the last place in the source that it names, and its last words.
        """
        if self.kind in ("timeout", "unreadable_output"):
            return (self.kind,)
        if self.rule is not None:
            return self.kind, self.rule
        cause = self.message.partition(":")[0]
        if self.kind != "crash":
            return (cause,)
        last_line = self.errors.strip().rpartition("\n")[2]
        return cause, *_PLACE.findall(self.errors)[-1:], *_WORD.findall(last_line)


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
    traces: bool = False

    def __post_init__(self) -> None:
        others = self.hitting_set, self.greedy_order, self.feasible_only, self.all_sets
        if self.traces and any(others):
            raise InputError("a trace says what its answer is, so ask for no other kind of answer")
        if sum(map(bool, (self.greedy_order, self.feasible_only, self.all_sets))) > 1:
            raise InputError("ask for only one of greedy's order, feasibility alone, and all sets")

    def narrowed(self, domain: Domain) -> Domain:
        return replace(domain, max_sets=PLANNED_SETS) if self.all_sets else domain

    def outcome(self, h: Hypergraph, answer: Iterable[Any], seconds: float = 0.0) -> RunResult:
        """Raises InputError if `answer` is not a collection of vertices of `h`, or of such sets."""
        labels = indexed(h).labels
        if not self.all_sets:
            return self.outcome_of_masks(h, [mask_of_members(labels, answer)], seconds)
        if not isinstance(answer, Iterable):
            raise InputError(f"all sets must come as a collection of them, not as {answer!r:.60}")
        masks = [mask_of_members(labels, members) for members in answer]
        return self.outcome_of_masks(h, masks, seconds)

    def trace_outcome(self, h: Hypergraph, trace: bytes, m: int, seconds: float) -> RunResult:
        """`m` counts the edges as the solver got them. A trace past the limit has been cut off.

        What is printed of it can still break a rule. Otherwise the limit is ours and no fault of
        the solver, and so are those of the reference's algorithms: both raise LimitError.
        """
        is_cut_off = len(trace) > TRACE_SIZE.value
        whole_lines = trace[: trace.rfind(b"\n") + 1] if is_cut_off else trace
        try:
            replayed, answer = replay_source(h, Source(io.BytesIO(whole_lines), "its trace"), m)
        except InputError as error:
            if isinstance(error, LimitError) and error.file is None:
                raise
            return RunResult(seconds, Failure("unreadable_output", str(error)))
        difference = replayed.difference
        if difference is None or difference.field == "end":
            TRACE_SIZE.check(len(trace), advice="it agrees up to there; try a lower reach")
        if difference is not None:
            return RunResult(
                seconds, Failure("wrong_answer", str(difference), rule=difference.rule)
            )
        return self.outcome(h, indexed(h).labels_at(answer), seconds)

    def outcome_of_masks(self, h: Hypergraph, masks: list[Bools], seconds: float) -> RunResult:
        """Judge one set, or a list of all sets. Only here can an answer pass.

        The check `certifier.code` proves that it passes only if the certifier passes each set,
        whatever `_fault_and_size` does.
        """
        wrong = self._first_wrong(h, masks)
        failure, size = self._fault_and_size(h, masks, wrong)
        if failure is None and wrong is not None:
            raise RuntimeError("an answer was about to pass without the certifier's verdict")
        return RunResult(seconds, failure, size)

    def _first_wrong(self, h: Hypergraph, masks: list[Bools]) -> _WrongSet | None:
        for mask in masks:
            verdict = self._verdict(h, mask)
            if not verdict:
                return mask, verdict
        return None

    def _verdict(self, h: Hypergraph, mask: Bools) -> Verdict:
        return verdict_of(
            h,
            mask,
            hitting_set=self.hitting_set,
            feasible_only=self.feasible_only,
            in_order=self.greedy_order,
        )

    def _fault_and_size(
        self, h: Hypergraph, masks: list[Bools], wrong: _WrongSet | None
    ) -> tuple[Failure | None, int]:
        if self.all_sets:
            return self._fault_in_listing(h, masks, wrong), len(masks)
        (mask,) = masks
        return None if wrong is None else self._fault_in_set(h, *wrong), int(mask.sum())

    def _fault_in_set(self, h: Hypergraph, mask: Bools, verdict: Verdict) -> Failure:
        plain = verdict_of(h, mask, hitting_set=self.hitting_set) if self.greedy_order else verdict
        if not plain:
            witnesses = plain.contained_edge, plain.addable_vertex
            return Failure("wrong_answer", explanation(plain), *witnesses)
        message = (
            "valid, but not greedy's answer: no earlier vertices block vertex "
            f"{verdict.addable_vertex!r}, so it belongs in the independent set"
        )
        return Failure("wrong_answer", message, greedy_vertex=verdict.addable_vertex)

    def _fault_in_listing(
        self, h: Hypergraph, masks: list[Bools], wrong: _WrongSet | None
    ) -> Failure | None:
        """The fault in a list of all sets. The certifier confirms each set that it names."""

        def about(mask: Bools, failure: Failure, words: str) -> Failure:
            members = frozenset(indexed(h).labels_at(mask.nonzero()[0]))
            message = f"{failure.message}{words} {show_set(members)}"
            return replace(failure, message=message, witness_set=members)

        listed = set()
        for mask in masks:
            if wrong is not None and mask is wrong[0]:
                return about(mask, self._fault_in_set(h, *wrong), ", in the listed set")
            if mask.tobytes() in listed:
                return about(mask, Failure("wrong_answer", "a set is repeated"), ":")
            listed.add(mask.tobytes())
        for right in enumerate_mis(h, hitting_set=self.hitting_set):
            mask = mask_of_members(indexed(h).labels, right)
            if mask.tobytes() not in listed:
                if not self._verdict(h, mask):
                    raise RuntimeError(f"the reference enumerator listed {show_set(right)}")
                return about(mask, Failure("wrong_answer", "a set is missing"), ":")
        return None


def timed_out() -> Failure:
    return Failure("timeout", "no answer within the time limit")
