"""Rerun the choices of a trace on the reference's own loops, and find the first difference."""

import math
import os
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from hypermis import Hypergraph
from hypermis.algorithms.choices import WORD_RANGE
from hypermis.algorithms.state import uncoloured
from hypermis.algorithms.table import TABLE
from hypermis.hypergraph import indexed
from hypermis.hypergraph.incidence import Ints
from hypermis.running.execution import ArrayStep, execute
from hypermis.running.plan import Plan
from hypermis.running.summary import Tally
from hypermis.sets.masks import Mask
from hypermis.traces.reading import Entry, read_trace

P_TOLERANCE = 1e-9

Field = Literal["kind", "p", "marked", "order", "blue", "red", "independent_set", "end"]
_Fault = tuple[Field, int | None, str]
"""The field that differs, the position of the vertex at fault, and the words that follow it."""

_EVENTS = {name: f"a {each.title} round" for name, each in TABLE.items()} | {
    "bl": "a BL stage",
    "stage": "a BL stage on a sample",
    "sample": "a completed sample",
    "fail": "a FAIL",
}


@dataclass(frozen=True)
class Difference:
    """Where a trace first leaves the reference.

    `round` counts from 1, FAILs included, and `stage` counts BL's stages on that round's sample.
    `field` is the key of the trace's line that is wrong, or "end" if the trace is cut short.
    """

    round: int
    stage: int | None
    line: int
    field: Field
    vertex: Any
    message: str

    def __str__(self) -> str:
        stage = "" if self.stage is None else f", BL stage {self.stage}"
        return f"round {self.round}{stage} (line {self.line}): {self.message}"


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
    plan, entries = read_trace(h, trace, edges_as_written)
    tally = Tally()
    difference = next(_differences(h, plan, entries, tally), None)
    return Replay(plan.algorithm, tally.rounds, tally.of("fail"), tally.of("bl"), difference)


class _RecordedChoices:
    """Answers the loops from the entries of one round.

    If a loop asks for something else, any answer will do: its step will be of another kind.
    """

    def __init__(self) -> None:
        self.entries: deque[Entry] = deque()

    def marking(self, positions: Ints, p: float) -> Ints:
        marked = self.entries.popleft().marked if self.entries else None
        return np.where(np.isin(positions, [] if marked is None else marked), 0, WORD_RANGE - 1)

    def order(self, positions: Ints) -> Ints:
        order = self.entries.popleft().order if self.entries else None
        keys = positions + len(positions)
        if order is not None:
            keys[order] = np.arange(len(order))
        return keys


def _differences(
    h: Hypergraph, plan: Plan, entries: Iterator[Entry], tally: Tally
) -> Iterator[Difference]:
    """Only the first is meaningful."""
    choices = _RecordedChoices()
    steps = execute(h, plan, choices, check=True)
    last = None
    for number, entry in enumerate(entries, start=1):
        choices.entries = deque([entry, *entry.stages])
        for stage, part in enumerate([*entry.stages, entry], start=1):
            step = next(steps, None)
            on_sample = step is not None and step.on_sample
            if step is not None and on_sample and stage == 1:
                # A sample's line follows its stages, but its marks are drawn before theirs.
                for fault in _strays(entry, step.h.positions):
                    yield _located(h, fault, number, None, entry.line)
            for fault in _faults(part, step, last):
                in_stage = on_sample or part.kind == "stage"
                yield _located(h, fault, number, stage if in_stage else None, part.line)
            if step is not None:
                tally.add(step)
                last = step


def _located(h: Hypergraph, fault: _Fault, number: int, stage: int | None, line: int) -> Difference:
    field, at, words = fault
    vertex = None if at is None else indexed(h).labels[at]
    message = words if at is None else f"vertex {vertex!r} {words}"
    return Difference(number, stage, line, field, vertex, message)


def _faults(entry: Entry, step: ArrayStep | None, last: ArrayStep | None) -> Iterator[_Fault]:
    """How one line of the trace differs from the reference's next step, after `last`."""
    if entry.kind == "end":
        yield "end", None, "the trace is cut short here: it has no result line"
    elif step is not None:
        yield from _faults_in_round(entry, step)
    elif entry.kind == "result":
        answer = np.arange(0) if last is None else last.after.blue.indices
        yield from _unequal("independent_set", entry.blue, answer, "is in the result")
    else:
        yield "kind", None, "the trace goes on, but every vertex has a colour already"


def _faults_in_round(entry: Entry, step: ArrayStep) -> Iterator[_Fault]:
    """Causes come before their effects."""

    def positions(vertices: Mask) -> Ints:
        return step.h.positions[vertices.indices]

    left = positions(uncoloured(step.h, step.before))
    kind = "stage" if step.on_sample else step.kind
    if entry.kind == "result":
        yield "kind", int(left[0]), "has no colour yet, but the trace gives its result"
    elif entry.kind != kind:
        words = f"the trace has {_EVENTS[entry.kind]} where the reference has {_EVENTS[kind]}"
        yield "kind", None, words
    if entry.p is not None and step.p is not None:
        yield from _wrong_p(entry.p, step.p)
    newly_blue = positions(step.after.blue - step.before.blue)
    newly_red = positions(step.after.red - step.before.red)
    yield from _strays(entry, left)
    if entry.marked is not None and step.p == 1:
        yield from _first("marked", left, entry.marked, "is not marked, which p = 1 rules out")
    if entry.order is not None:
        # KUW rejects before it orders, so the vertices it rejects may be left out.
        ordered = np.setdiff1d(left, newly_red) if kind == "kuw" else left
        yield from _first("order", ordered, entry.order, "is uncoloured, but not in the order")
    yield from _unequal("blue", entry.blue, newly_blue, "turns blue")
    yield from _unequal("red", entry.red, newly_red, "turns red")


def _wrong_p(given: float, right: float) -> Iterator[_Fault]:
    if not math.isclose(given, right, rel_tol=P_TOLERANCE):
        hint = " (print it with %.17g)" if math.isclose(given, right, abs_tol=1e-6) else ""
        yield "p", None, f"p is {given!r} in the trace{hint}, but {right!r} in the reference"


def _strays(entry: Entry, left: Ints) -> Iterator[_Fault]:
    words = "but has a colour already" + " or is outside the sample" * (entry.kind == "stage")
    if entry.marked is not None:
        yield from _first("marked", entry.marked, left, f"is marked, {words}")
    if entry.order is not None:
        yield from _first("order", entry.order, left, f"is in the order, {words}")


def _unequal(field: Field, given: Ints, right: Ints, what: str) -> Iterator[_Fault]:
    for at in np.setxor1d(given, right, assume_unique=True)[:1].tolist():
        here, there = ("trace", "reference") if at in given else ("reference", "trace")
        yield field, at, f"{what} in the {here}, but not in the {there}"


def _first(field: Field, vertices: Ints, others: Ints, words: str) -> Iterator[_Fault]:
    """A fault at the first of `vertices` that `others` lacks."""
    for at in np.setdiff1d(vertices, others)[:1].tolist():
        yield field, at, words
