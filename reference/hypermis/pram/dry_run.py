"""A quick run without the machine, to refuse what is too large and learn the right answer."""

from dataclasses import dataclass

import numpy as np

from hypermis.algorithms.bl import BL_DIMENSION, USE_SBL
from hypermis.algorithms.choices import SeededChoices
from hypermis.algorithms.table import TABLE
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Incidence
from hypermis.running.plan import Plan
from hypermis.running.summary import Tally
from hypermis.sets.arrays import ArraySets
from hypermis.support.limits import Limit

PRAM_ITEMS = Limit("HYPERMIS_MAX_PRAM_ITEMS", 1_000_000, "the number of items on the machine")
PRAM_EFFORT = Limit(
    "HYPERMIS_MAX_PRAM_EFFORT", 200_000_000, "the sum of the machine's items over the rounds so far"
)
_ITEMS_WORTH_A_ROUND = 20_000  # simulating the steps of a round takes time however few they hold
_ADVICE = "the machine is only simulated, and solve finds the same answer without it"


@dataclass(frozen=True)
class DryRun:
    blue: list[int]
    rounds: int


def dry_run(h: Hypergraph, plan: Plan, seed: int) -> DryRun:
    if "largest_degrees" in TABLE[plan.algorithm].costly:
        BL_DIMENSION.check(h.dimension, advice=USE_SBL)
    _checked_items(indexed(h).incidence, plan.algorithm)
    sets = ArraySets(indexed(h).incidence)
    tally, effort, blue = Tally(), 0, sets.no_vertices
    current, items = None, 0
    for step in plan.steps(sets, SeededChoices(seed)):
        assert isinstance(step.h, ArraySets)
        if current != (step.h, step.kind):
            current, items = (step.h, step.kind), _checked_items(step.h.incidence, step.kind)
        # A round that accepts nothing leaves the large tables alone.
        is_idle = step.after.blue == step.before.blue
        effort += (_layout_items(step.h.incidence) if is_idle else items) + _ITEMS_WORTH_A_ROUND
        PRAM_EFFORT.check(effort, advice=_ADVICE)
        tally.add(step)
        blue = step.after.blue
    return DryRun(blue.indices.tolist(), tally.rounds)


def _layout_items(edges: Incidence) -> int:
    return edges.n + edges.m + len(edges.members)


def _checked_items(edges: Incidence, kind: str) -> int:
    """The size of the tables that this kind of round needs: see Layout, Overlaps and Subsets."""
    items = _layout_items(edges)
    costly = TABLE[kind].costly if kind in TABLE else ()
    if "minimal_edges" in costly:
        items += int((np.unique(edges.members, return_counts=True)[1] ** 2).sum())
    if "largest_degrees" in costly:
        counts = enumerate(np.bincount(edges.sizes).tolist())
        items += edges.dimension * sum(m * (2**size - 1) for size, m in counts)
    PRAM_ITEMS.check(items, advice=_ADVICE)
    return items
