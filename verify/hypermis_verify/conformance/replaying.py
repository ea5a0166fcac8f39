"""Rerun the choices of a trace on the reference's own loops, and find the first difference."""

import os
from collections import Counter, deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis import Hypergraph
from hypermis.formats.text.source import Source, open_source
from hypermis.hypergraph import indexed
from hypermis.hypergraph.incidence import Ints
from hypermis.running.plan import Plan
from hypermis.traces.reading import TraceEntry, read_trace
from hypermis_verify.conformance.comparing import Fault, Field, coloured_choices, first_fault
from hypermis_verify.conformance.expected import RecordedChoices, expected_lines
from hypermis_verify.conformance.rules import RULES


@dataclass(frozen=True)
class Difference:
    """Where a trace first leaves the reference.

    `round` counts from 1, FAILs included, and `stage` counts BL's stages on that round's sample.
    `field` is the key of the trace's line that is wrong, or "end" if the trace is cut short.
    `rule` names the rule that the line breaks, as specs/traces.md lists them.
    """

    round: int
    stage: int | None
    line: int
    field: Field
    vertex: Any
    message: str
    rule: str

    def __str__(self) -> str:
        stage = "" if self.stage is None else f", BL stage {self.stage}"
        place = f"round {self.round}{stage} (line {self.line})"
        return f"{place}: {self.message}\nbroken rule ({self.rule}): {RULES[self.rule]}"


@dataclass(frozen=True)
class Replay:
    """The outcome of `replay`. The counts are of what agreed, and mean what they do in a `Run`."""

    algorithm: str
    rounds: int
    failures: int
    bl_stages: int
    difference: Difference | None

    @property
    def agrees(self) -> bool:
        return self.difference is None

    def __bool__(self) -> bool:
        return self.agrees

    def __str__(self) -> str:
        if self.difference is not None:
            return f"DIFFERS in {self.difference}"
        counts = f"rounds: {self.rounds}, FAILs: {self.failures}, BL stages: {self.bl_stages}"
        shown = counts if self.algorithm == "sbl" else f"rounds: {self.rounds}"
        return f"AGREES: the reference's {self.algorithm} does the same on these choices ({shown})"


def replay(
    h: Hypergraph, trace: str | os.PathLike[str], *, edges_as_written: int | None = None
) -> Replay:
    """Compare the trace in the file `trace` with what the reference does on the same choices.

    A trace that is malformed or for another instance raises `InputError`. Its header may count the
    distinct edges, or all `edges_as_written` in the instance's file.
    """
    with open_source(trace) as source:
        return replay_source(h, source, edges_as_written)[0]


def replay_source(
    h: Hypergraph, source: Source, edges_as_written: int | None
) -> tuple[Replay, Ints]:
    """As `replay`, with the positions of the trace's answer. They are none unless it agrees."""
    plan, entries = read_trace(h, source, edges_as_written)
    agreed: Counter[str] = Counter()
    ending = _compared(h, plan, entries, agreed)
    replayed = Replay(
        plan.algorithm,
        rounds=agreed.total() - agreed["fail"] - agreed["stage"] - agreed["result"],
        failures=agreed["fail"],
        bl_stages=agreed["bl"] + agreed["stage"],
        difference=ending if isinstance(ending, Difference) else None,
    )
    return replayed, np.arange(0) if isinstance(ending, Difference) else ending.blue


def _compared(
    h: Hypergraph, plan: Plan, entries: Iterator[TraceEntry], agreed: Counter[str]
) -> Difference | TraceEntry:
    """The first difference, or else the result line. `agreed` counts the right lines by kind."""
    choices = RecordedChoices()
    right_lines = expected_lines(h, plan, choices)
    for number, entry in enumerate(entries, start=1):
        choices.entries = deque([entry, *entry.stages])
        for stage, part in enumerate([*entry.stages, entry], start=1):
            expected = next(right_lines)
            if expected.kind == "stage" and stage == 1:
                # A sample's line follows its stages, but its marks are drawn before theirs.
                for stray in coloured_choices(entry, expected.uncoloured):
                    return _located(h, stray, number, None, entry.line)
            if fault := first_fault(part, expected, plan):
                is_stage = "stage" in (part.kind, expected.kind)
                return _located(h, fault, number, stage if is_stage else None, part.line)
            agreed[expected.kind] += 1
    return entry


def _located(h: Hypergraph, fault: Fault, number: int, stage: int | None, line: int) -> Difference:
    vertex = None if fault.vertex is None else indexed(h).labels[fault.vertex]
    message = fault.words if fault.vertex is None else f"vertex {vertex!r} {fault.words}"
    return Difference(number, stage, line, fault.field, vertex, message, fault.rule)
