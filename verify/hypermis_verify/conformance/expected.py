"""What the reference does on the choices of a trace, in the terms of the trace's lines."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from hypermis import Hypergraph, solve
from hypermis.algorithms.choices import WORD_RANGE
from hypermis.algorithms.state import uncoloured
from hypermis.hypergraph import indexed
from hypermis.hypergraph.incidence import Ints
from hypermis.running.execution import ArrayStep, execute
from hypermis.running.plan import Plan
from hypermis.traces.reading import TraceEntry

_NOTHING: Ints = np.arange(0)


@dataclass(frozen=True, eq=False)
class Expected:
    """One line of the right trace. Vertices are positions in the input.

    `blue` and `red` get their colour in this round, and `uncoloured` had none when it began.
    The last line is of the kind "result", and its `blue` is the answer.
    """

    kind: str
    blue: Ints
    red: Ints
    uncoloured: Ints
    step: ArrayStep | None = None


class RecordedChoices:
    """Gives the reference's loops the random choices that the trace has for one round.

    If a loop asks for a choice that the trace lacks, any will do: its step is then of another kind
    than the trace's line, and that difference is reported.
    """

    def __init__(self) -> None:
        self.entries: deque[TraceEntry] = deque()

    def marking(self, positions: Ints, p: float) -> Ints:
        marked = self.entries.popleft().marked if self.entries else None
        return np.where(np.isin(positions, [] if marked is None else marked), 0, WORD_RANGE - 1)

    def order(self, positions: Ints) -> Ints:
        order = self.entries.popleft().order if self.entries else None
        keys = positions + len(positions)
        if order is not None:
            keys[order] = np.arange(len(order))
        return keys


def expected_lines(h: Hypergraph, plan: Plan, choices: RecordedChoices) -> Iterator[Expected]:
    """Each line is computed when it is asked for, from the choices recorded by then."""
    if plan.algorithm == "greedy":
        yield from _greedy_lines(h, plan)
        return
    step = None
    for step in execute(h, plan, choices, check=True):
        yield line_of(step)
    answer = _NOTHING if step is None else step.after.blue.indices
    yield Expected("result", answer, _NOTHING, _NOTHING)


def line_of(step: ArrayStep) -> Expected:
    positions = step.h.positions
    return Expected(
        "stage" if step.on_sample else step.kind,
        blue=positions[(step.after.blue - step.before.blue).indices],
        red=positions[(step.after.red - step.before.red).indices],
        uncoloured=positions[uncoloured(step.h, step.before).indices],
        step=step,
    )


def _greedy_lines(h: Hypergraph, plan: Plan) -> Iterator[Expected]:
    """Greedy's lines, worked out from its checked answer.

    Running n rounds on masks of n bits would take quadratic time. Round k decides the k-th vertex
    for good, so the answer shows what each round does.
    """
    order = np.arange(h.n) if plan.ranks is None else plan.ranks.argsort()
    labels = indexed(h).labels_at(order)
    answer = solve(h, "greedy", order=labels).independent_set
    is_accepted = np.fromiter((label in answer for label in labels), np.bool_, h.n)
    for k in range(h.n):
        vertex = order[k : k + 1]
        blue, red = (vertex, _NOTHING) if is_accepted[k] else (_NOTHING, vertex)
        yield Expected("greedy", blue, red, uncoloured=order[k:])
    yield Expected("result", order[is_accepted], _NOTHING, _NOTHING)
