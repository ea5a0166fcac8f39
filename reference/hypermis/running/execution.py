"""Run a plan on arrays: check each step, and describe steps in the user's labels."""

from collections.abc import Iterable, Iterator
from typing import Any, cast

import numpy as np

from hypermis.algorithms.choices import Choices
from hypermis.algorithms.state import uncoloured
from hypermis.algorithms.steps import Step
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.criterion import checked_set
from hypermis.hypergraph.incidence import Ints
from hypermis.running.invariants import InvariantChecker
from hypermis.running.plan import Plan
from hypermis.running.records import Round
from hypermis.sets.arrays import ArraySets
from hypermis.sets.masks import Mask

ArrayStep = Step[Mask, Mask, Ints]


def execute(h: Hypergraph, plan: Plan, choices: Choices, *, check: bool) -> Iterator[ArrayStep]:
    """The steps of one run. With `check`, each of them is checked, and so is the answer."""
    blue = np.zeros(h.n, dtype=np.bool_)
    for step in steps_of(h, plan, choices, check=check):
        blue = step.after.blue.bits
        yield step
    if check:
        checked_set(indexed(h), blue)


def steps_of(h: Hypergraph, plan: Plan, choices: Choices, *, check: bool) -> Iterator[ArrayStep]:
    """As `execute`, for a caller that checks the answer itself."""
    sets = ArraySets(indexed(h).incidence.bare())
    steps = plan.steps(sets, choices)
    return _checked(h, sets, steps) if check else steps


def _checked(h: Hypergraph, sets: ArraySets, steps: Iterable[ArrayStep]) -> Iterator[ArrayStep]:
    checker = InvariantChecker(sets, indexed(h).labels_at)
    sample_checker = None
    number, stage = 1, 0
    for step in steps:
        if step.on_sample:
            if sample_checker is None:
                sample_checker = InvariantChecker(cast(ArraySets, step.h), indexed(h).labels_at)
            stage += 1
            name = f"BL stage {stage} of round {number}"
            sample_checker.check(name, step.after, must_progress=False)
        else:
            if step.restarts:
                checker = InvariantChecker(sets, indexed(h).labels_at)
            name = f"round {number} ({step.kind})"
            checker.check(name, step.after, must_progress=step.order is not None)
            number, stage, sample_checker = number + 1, 0, None
        yield step
    checker.finish()


class Recorder:
    """Turns steps into `Round` records, gathering the BL stages of a sample under it."""

    def __init__(self, h: Hypergraph) -> None:
        self._h = h
        self._number = 0
        self._stages: list[Round] = []

    def record(self, step: ArrayStep) -> Round | None:
        """The record that `step` completes; None for a stage on a sample."""
        if step.on_sample:
            self._stages.append(self.describe(step, len(self._stages) + 1))
            return None
        stages, self._stages = tuple(self._stages), []
        self._number += 1
        return self.describe(step, self._number, stages)

    def describe(self, step: ArrayStep, number: int, stages: tuple[Round, ...] = ()) -> Round:
        def labels(vertices: Ints) -> tuple[Any, ...]:
            return indexed(self._h).labels_at(step.h.positions[vertices])

        blue, red = step.after.blue - step.before.blue, step.after.red - step.before.red
        in_play = blue | red if step.kind == "greedy" else uncoloured(step.h, step.before)
        marked = order = None
        if step.marked is not None:
            marked = labels((step.marked & in_play).indices)
        if step.order is not None:
            order = labels(in_play.indices[step.order[in_play.indices].argsort()])
        return Round(
            number=number,
            kind=step.kind,
            blue=labels(blue.indices),
            red=labels(red.indices),
            marked=marked,
            p=step.p,
            order=order,
            stages=stages,
            restarted=step.restarts,
        )
