"""`solve` and its result."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import filterfalse
from typing import Any, Unpack

import numpy as np

from hypermis.algorithms.choices import SeededChoices
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.criterion import checked_set
from hypermis.hypergraph.incidence import Bools, Ints
from hypermis.running.execution import Recorder, steps_of
from hypermis.running.greedy_pass import first_mis
from hypermis.running.plan import Options, Plan, make_plan
from hypermis.running.records import Round
from hypermis.running.summary import Summary, Tally


@dataclass(frozen=True)
class Run(Summary):
    """A maximal independent set, with the counts of `Summary` and the rounds themselves."""

    _hypergraph: Hypergraph = field(repr=False, compare=False)
    _plan: Plan = field(repr=False, compare=False)

    @property
    def hitting_set(self) -> frozenset[Any]:
        """The other vertices, which are a minimal hitting set."""
        labels = indexed(self._hypergraph).labels
        return frozenset(filterfalse(self.independent_set.__contains__, labels))

    def records(self) -> Iterator[Round]:
        """The rounds, one at a time. To save memory they are not stored, but run again."""
        if self.algorithm == "greedy":
            return _greedy_records(self._hypergraph, self._plan, self.independent_set)
        steps = steps_of(self._hypergraph, self._plan, SeededChoices(self.seed), check=False)
        return filter(None, map(Recorder(self._hypergraph).record, steps))


def solve(
    h: Hypergraph,
    algorithm: str = "sbl",
    *,
    seed: int = 0,
    check: bool = True,
    on_progress: Callable[[int], None] | None = None,
    **options: Unpack[Options],
) -> Run:
    """Find a maximal independent set of `h` with "sbl", "bl", "kuw", "permutation" or "greedy".

    One seed gives one answer. With `check`, the loop invariant is checked after every round.
    With or without it, the answer is checked against every edge before it is returned.
    `on_progress` is told after each round how many vertices have a colour.

    Options:
        fixed_p: BL keeps its first p, as the paper prints it.
        order: greedy's order, by default that of `h.vertices`. The permutation algorithm keeps it
            across rounds, in place of random ones.
        parameters: SBL's p and d are "practical" (the default) or those of the "paper".
        p, d: SBL's sampling probability and dimension bound, given outright.
        on_fail: after a FAIL, "redraw" the round or "restart" (the default with the paper's).
        max_failures: FAILs allowed, in a row or over all restarts, before `BudgetError`.
    """
    # The check `certifier.code` proves this body, whatever `_unchecked` does. Changes go there.
    plan = make_plan(h, algorithm, **options)
    arrays = indexed(h)
    rank = _greedy_ranks(h, plan).copy() if algorithm == "greedy" else None
    blue, counts = _unchecked(h, plan, seed, check, on_progress)
    return Run(h, plan, independent_set=checked_set(arrays, blue, rank=rank), **counts)


def _unchecked(
    h: Hypergraph, plan: Plan, seed: int, check: bool, on_progress: Callable[[int], None] | None
) -> tuple[Bools, dict[str, Any]]:
    """The algorithm's answer as a mask, and the counts of its rounds."""
    choices, tally = SeededChoices(seed), Tally()
    if plan.algorithm == "greedy":
        ranks = _greedy_ranks(h, plan)
        blue, tally.rounds = first_mis(indexed(h).incidence.bare(), ranks, on_progress), h.n
    else:
        blue = np.zeros(h.n, dtype=np.bool_)
        for step in steps_of(h, plan, choices, check=check):
            tally.add(step)
            if not step.on_sample:
                blue = step.after.blue.bits
                if on_progress is not None:
                    on_progress(len(step.after.blue) + len(step.after.red))
    return blue, tally.counts(plan, seed)


def _greedy_ranks(h: Hypergraph, plan: Plan) -> Ints:
    return np.arange(h.n) if plan.ranks is None else plan.ranks


def _greedy_records(h: Hypergraph, plan: Plan, answer: frozenset[Any]) -> Iterator[Round]:
    """Round k decides the k-th vertex for good, so the answer shows what each round does."""
    for number, v in enumerate(indexed(h).labels_at(_greedy_ranks(h, plan).argsort()), start=1):
        blue, red = ((v,), ()) if v in answer else ((), (v,))
        yield Round(number, "greedy", blue, red, order=(v,))
