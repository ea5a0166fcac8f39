"""The loop invariant, checked after every round. It uses no `assert`, so `python -O` keeps it."""

from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np

from hypermis.algorithms.state import State
from hypermis.errors import InvariantError
from hypermis.hypergraph.incidence import Ints, ascending, mask_of
from hypermis.hypergraph.labels import show_set
from hypermis.sets import scans
from hypermis.sets.arrays import ArraySets
from hypermis.sets.containment import containing
from hypermis.sets.masks import Mask

CLAUSES = {
    "disjoint": "no vertex is both blue and red",
    "independent": "blue (I ∪ I′) contains no edge of the input",
    "live-not-red": "no live edge has a red vertex",
    "covered": "every input edge has a red vertex or contains the residual of a live edge",
    "red-blocked": "every red vertex lies in an input edge whose other vertices are all blue",
}
"""The five clauses, in order. Together they make blue an MIS once no vertex is uncoloured."""

PERMANENT = "colours are permanent and no edge comes back to life"
FINISHED = "its condition (every vertex has a colour)"
PROGRESS = "the round colours a vertex"


class InvariantChecker:
    """Follows one run on `h` from its start.

    It first checks that nothing was undone. Given that, a clause can only break at what the round
    changed, so only those vertices and edges are read.
    """

    def __init__(self, h: ArraySets, labels_at: Callable[[Ints], tuple[Any, ...]]) -> None:
        self._h = h
        self._labels_at = labels_at
        self._state = State(h.no_vertices, h.no_vertices, h.edges)
        self._without_red = np.ones(h.m, dtype=np.bool_)
        self._round_name = ""

    def check(self, round_name: str, state: State[Mask, Mask], *, must_progress: bool) -> None:
        """Raise `InvariantError` unless `state` may follow the previous one."""
        self._round_name = round_name
        before, self._state = self._state, state
        if state == before and not must_progress:
            return
        self._no_vertex(PERMANENT, (before.blue - state.blue) | (before.red - state.red))
        changed = (state.live.bits != before.live.bits).nonzero()[0]
        self._no_edge(PERMANENT, changed[state.live.bits[changed]])
        self._no_vertex(_clause("disjoint"), state.blue & state.red)

        newly_red = state.red - before.red
        coloured = (state.blue - before.blue) | newly_red
        blocked = np.zeros(self._h.n, dtype=np.bool_)
        for numbers in self._h.incidence.batches(self._edges_to_read(coloured)):
            edges = self._h.incidence.select(numbers)
            not_blue = edges.sizes - edges.count(state.blue.bits)
            self._no_edge(_clause("independent"), numbers[not_blue == 0])
            with_red = numbers.compress(edges.count(newly_red.bits) > 0)
            self._no_edge(_clause("live-not-red"), with_red[state.live.bits[with_red]])
            self._without_red[with_red] = False
            blocked[edges.members.compress((not_blue == 1).repeat(edges.sizes))] = True

        dropped = changed[self._without_red[changed]]
        self._no_edge(_clause("covered"), self._uncovered(dropped, state))
        self._no_vertex(_clause("red-blocked"), newly_red - Mask(blocked))
        if must_progress and not len(coloured):
            self._no_vertex(PROGRESS, self._h.vertices - state.blue - state.red)

    def finish(self) -> None:
        """Raise `InvariantError` unless every vertex has a colour."""
        self._round_name = "the end of the run"
        self._no_vertex(FINISHED, self._h.vertices - self._state.blue - self._state.red)

    def _edges_to_read(self, coloured: Mask) -> Ints:
        """At least the edges that had no red vertex and meet `coloured`."""
        incidence = self._h.incidence
        if not incidence.is_few(len(coloured), int(np.count_nonzero(self._without_red))):
            return self._without_red.nonzero()[0]
        near = incidence.edges_at(coloured.indices)
        return ascending(near.compress(self._without_red.take(near)))

    def _uncovered(self, dropped: Ints, state: State[Mask, Mask]) -> Ints:
        if not len(dropped):
            return dropped
        incidence = self._h.incidence
        outer = scans.residuals(incidence, dropped, state.blue)
        reach = mask_of(outer.members, outer.n)
        near = scans.meeting(incidence, state.live, Mask(reach))
        live = scans.residuals(incidence, near.indices, state.blue)
        within_reach = live.select((live.count(reach) == live.sizes).nonzero()[0])
        return dropped[~containing(outer, within_reach, properly=False)]

    def _no_vertex(self, clause: str, offenders: Mask) -> None:
        if len(offenders):
            self._fail(clause, f"vertex {self._labels(offenders.indices[:1])[0]!r}")

    def _no_edge(self, clause: str, offenders: Ints) -> None:
        if len(offenders):
            edge = self._h.incidence.row(int(offenders[0]))
            self._fail(clause, f"edge {show_set(self._labels(edge))}")

    def _labels(self, vertices: Ints) -> tuple[Any, ...]:
        return self._labels_at(self._h.positions[vertices])

    def _fail(self, clause: str, witness: str) -> NoReturn:
        raise InvariantError(self._round_name, clause, witness)


def _clause(name: str) -> str:
    return f"clause {list(CLAUSES).index(name) + 1} ({CLAUSES[name]})"
