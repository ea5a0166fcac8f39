"""The exact distribution of an algorithm's answer, found by running its round on every choice.

A round either leaves the state as it is, or moves to one from which it can never return. So the
states can be taken in order, each passing its probability on to those that follow it.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, partial
from heapq import heappop, heappush
from itertools import permutations
from typing import Any

from hypermis.algorithms.state import State, start, uncoloured
from hypermis.algorithms.table import TABLE, Definition
from hypermis.definitions import subsets
from hypermis.errors import InputError
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.running.plan import make_plan
from hypermis.sets.literal import LiteralSets, Numbers, Priorities
from hypermis.support.limits import Limit

ORDERED_VERTICES = Limit(
    "HYPERMIS_MAX_ORDERED_VERTICES", 8, "the number of vertices whose every order is tried"
)
MARKED_VERTICES = Limit(
    "HYPERMIS_MAX_MARKED_VERTICES", 10, "the number of vertices whose every marking is tried"
)
RANDOMISED = tuple(
    name for name, each in TABLE.items() if each.choice != "sample" and not each.keeps_order
)

Number = Fraction | float
_State = State[Numbers, Numbers]
_Successors = Mapping[_State, Number]


@dataclass(frozen=True)
class Distribution:
    """The probability of each answer, likeliest first, and the expected number of rounds.

    The numbers are `Fraction`s, unless BL can meet an irrational Δ: then all are floats.
    """

    hypergraph: Hypergraph = field(repr=False)
    algorithm: str
    probabilities: Mapping[frozenset[Any], Number]
    expected_rounds: Number
    hitting_set: bool = False

    @property
    def exact(self) -> bool:
        """Whether the numbers are fractions."""
        return isinstance(self.expected_rounds, Fraction)


def output_distribution(
    h: Hypergraph, algorithm: str, *, fixed_p: bool = False, hitting_set: bool = False
) -> Distribution:
    """The distribution of `solve(h, algorithm)` for "bl", "kuw" or "permutation".

    The answers are its independent sets, or with `hitting_set` their complements.
    """
    if algorithm not in RANDOMISED:
        raise InputError(f"a distribution is known for {', '.join(RANDOMISED)}, not {algorithm!r}")
    make_plan(h, algorithm, fixed_p=fixed_p)
    definition = TABLE[algorithm]
    limit = MARKED_VERTICES if definition.choice == "marking" else ORDERED_VERTICES
    limit.check(h.n, advice="an exact distribution is for small instances")
    sets = LiteralSets(range(h.n), indexed(h).incidence.rows())
    # Many choices accept the same vertices, and this is the costly part of what follows.
    sets.minimal_edges = cache(sets.minimal_edges)  # type: ignore[method-assign]
    if definition.choice == "marking":
        successors = partial(_after_marking, sets, definition, fixed_p)
    else:
        successors = partial(_after_ordering, sets, definition.round)
    answers, rounds = _absorb(sets, successors)
    if not all(isinstance(number, Fraction) for number in answers.values()):
        answers, rounds = {blue: float(p) for blue, p in answers.items()}, float(rounds)
    if hitting_set:
        answers = {sets.vertices - blue: p for blue, p in answers.items()}
    ranked = sorted(answers, key=lambda answer: (-answers[answer], sorted(answer)))
    labelled = {frozenset(h.vertices[v] for v in answer): answers[answer] for answer in ranked}
    return Distribution(h, algorithm, labelled, rounds, hitting_set)


def _absorb(
    h: LiteralSets, successors: Callable[[_State], _Successors]
) -> tuple[dict[Numbers, Number], Number]:
    """The probability of ending with each blue set, and the expected number of rounds."""
    reached: dict[_State, Number] = defaultdict(Fraction, {start(h): Fraction(1)})
    answers: dict[Numbers, Number] = defaultdict(Fraction)
    rounds: Number = Fraction(0)
    waiting = [(0, 0, start(h))]
    while waiting:
        state = heappop(waiting)[-1]
        if not uncoloured(h, state):
            answers[state.blue] += reached[state]
            continue
        onward = {after: p for after, p in successors(state).items() if after != state}
        # A round may leave the state as it is, so the number of visits is geometric.
        visits = reached[state] / sum(onward.values())
        rounds += visits
        for after, p in onward.items():
            if after not in reached:
                progress = len(after.blue | after.red) + h.m - len(after.live)
                heappush(waiting, (progress, len(reached), after))
            reached[after] += visits * p
    return answers, rounds


def _after_ordering(
    h: LiteralSets, one_round: Callable[[LiteralSets, _State, Priorities], _State], state: _State
) -> _Successors:
    left = uncoloured(h, state)
    orders = (dict(zip(left, ranks, strict=True)) for ranks in permutations(range(len(left))))
    counts = Counter(one_round(h, state, order) for order in orders)
    return {after: Fraction(count, counts.total()) for after, count in counts.items()}


def _after_marking(
    h: LiteralSets, definition: Definition, fixed_p: bool, state: _State
) -> _Successors:
    assert definition.probability is not None
    p = _exact(definition.probability(h, start(h) if fixed_p else state))
    left = uncoloured(h, state)
    chance = [p**size * (1 - p) ** (len(left) - size) for size in range(len(left) + 1)]
    successors: dict[_State, Number] = defaultdict(Fraction)
    for marked in subsets(left):
        if chance[len(marked)]:
            successors[definition.round(h, state, marked)] += chance[len(marked)]
    return successors


def _exact(p: float) -> Number:
    """p as a fraction if 1/p is a whole number but for rounding, and otherwise as it is.

    BL's Δ is a root of a small whole number, so 1/p is never nearly whole by accident.
    """
    return Fraction(1, round(1 / p)) if math.isclose(1 / p, round(1 / p), rel_tol=1e-13) else p
