"""Every state that an algorithm's rounds can reach, under every random choice."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations
from typing import Any

import numpy as np

from hypermis.algorithms.state import State, start, uncoloured
from hypermis.definitions import subsets
from hypermis.sets.interface import ConcreteSets
from hypermis_verify.rounds import BL, KUW, Algorithm

AnySets = ConcreteSets[Any, Any, Any]
AnyState = State[Any, Any]


@dataclass(frozen=True)
class Move:
    """One round. `choice` lists the marked vertices, or the uncoloured ones in their order."""

    algorithm: Algorithm
    before: AnyState
    choice: tuple[int, ...]
    after: AnyState


@dataclass(frozen=True)
class Exploration:
    """`arrivals` holds a move that ends a shortest way to each state but the start."""

    finished: list[AnyState]
    stuck: list[AnyState]
    arrivals: dict[AnyState, Move | None]
    rounds: int

    def path_to(self, state: AnyState) -> list[Move]:
        move = self.arrivals[state]
        return [] if move is None else [*self.path_to(move.before), move]


class Explorer:
    """Explores hypergraphs in one implementation, and keeps what does not depend on their edges."""

    def __init__(self) -> None:
        self._choices: dict[tuple[Any, ...], list[tuple[tuple[int, ...], Any]]] = {}
        self._answers_of_bl: dict[tuple[Any, ...], set[Any]] = {}

    def explore(self, algorithm: Algorithm, h: AnySets) -> Exploration:
        """Visit every state that can be reached.

        A state is stuck if no choice colours a vertex. If none is stuck, a run ends with
        probability 1.
        """
        states = [start(h)]
        arrivals: dict[AnyState, Move | None] = {states[0]: None}
        finished, stuck, rounds = [], [], 0
        for state in states:
            rest = uncoloured(h, state)
            if not h.count(rest):
                finished.append(state)
                continue
            progress = False
            for taken, choice, after in self._moves(algorithm, h, state, rest):
                rounds += 1
                colours = (after.blue, after.red) != (state.blue, state.red)
                progress = progress or (colours and taken is algorithm)
                if after not in arrivals:
                    arrivals[after] = Move(taken, state, choice, after)
                    states.append(after)
            if not progress:
                stuck.append(state)
        return Exploration(finished, stuck, arrivals, rounds)

    def _moves(
        self, algorithm: Algorithm, h: AnySets, state: AnyState, rest: Any
    ) -> Iterator[tuple[Algorithm, tuple[int, ...], AnyState]]:
        for shown, choice in self._all_choices(algorithm.choice == "order", h, rest):
            if algorithm.choice != "sample":
                yield algorithm, shown, algorithm.round(h, state, choice)
                continue
            sample, inside = algorithm.sample_of(h, state, choice)
            sampled = h.induced(sample, inside)
            for answer in self._bl_answers(sampled):
                yield algorithm, shown, algorithm.round(h, state, sample, sampled.lift(answer))
        if algorithm.choice == "sample":
            # For some p, SBL hands over to KUW here. A FAIL needs no move, since it leads back to
            # this state or to the start.
            yield from self._moves(KUW, h, state, rest)

    def _bl_answers(self, sampled: AnySets) -> set[Any]:
        alone = [vertices for shown, vertices in self._markings(sampled) if len(shown) == 1]
        stars = (sampled.edges_meeting(sampled.edges, vertex) for vertex in alone)
        shape = sampled.vertices, sampled.edges, *stars
        if shape not in self._answers_of_bl:
            self._answers_of_bl[shape] = {s.blue for s in self.explore(BL, sampled).finished}
        return self._answers_of_bl[shape]

    def _markings(self, h: AnySets) -> list[tuple[tuple[int, ...], Any]]:
        return self._all_choices(False, h, h.vertices)

    def _all_choices(
        self, orders: bool, h: AnySets, rest: Any
    ) -> list[tuple[tuple[int, ...], Any]]:
        key = orders, h.vertices, rest
        if key not in self._choices:
            self._choices[key] = list(_choices_among(orders, h, rest))
        return self._choices[key]


def _choices_among(orders: bool, h: AnySets, rest: Any) -> Iterator[tuple[tuple[int, ...], Any]]:
    positions = range(h.n)

    def marking(marked: Any) -> Any:
        return h.below(np.array([v not in marked for v in positions], dtype=np.int64), 1)

    among = [v for v in positions if h.count(marking([v]) & rest)]
    if orders:
        for order in permutations(among):
            whole = [*order, *(v for v in positions if v not in order)]
            yield order, h.ordered_by(np.array([whole.index(v) for v in positions]))
    else:
        for marked in subsets(among):
            yield tuple(sorted(marked)), marking(marked)
