"""`solve` and its result."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Unpack

from hypermis.algorithms.choices import SeededChoices
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.running.execution import ArrayStep, Recorder, execute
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
        return frozenset(self._hypergraph.vertices) - self.independent_set

    def records(self) -> Iterator[Round]:
        """The rounds, one at a time. They can outweigh the input, so they are run again."""
        steps = execute(self._hypergraph, self._plan, SeededChoices(self.seed), check=False)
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
    plan = make_plan(h, algorithm, **options)
    choices = SeededChoices(seed)
    tally = Tally()
    last: ArrayStep | None = None
    for last in execute(h, plan, choices, check=check):
        tally.add(last)
        if on_progress is not None and not last.on_sample:
            on_progress(len(last.after.blue) + len(last.after.red))
    blue = () if last is None else indexed(h).labels_at(last.after.blue.indices)
    return Run(h, plan, **vars(tally.summary(plan, seed, blue)))
