from collections import Counter
from fractions import Fraction
from itertools import permutations
from math import factorial

import numpy as np
import pytest

from hypermis import Hypergraph, InputError, LimitError, families, output_distribution
from hypermis.definitions import maximal_independent_sets, subsets
from support.second_implementation import Program

EDGE = Hypergraph([[1, 2]])
STAR = Hypergraph([[1, 2], [1, 3]])
SMALL = [
    STAR,
    Hypergraph([[1, 2], [1, 2, 3], [4]]),
    Hypergraph([[1, 2, 3], [3, 4], [4, 5]]),
    Hypergraph([[1, 2, 3], [1, 4, 5]]),
    Hypergraph([[1, 2, 3], [1, 2, 4], [2, 4, 5], [3, 5]]),
]


def test_one_edge():
    """A BL stage at p = 1/8 ends the run when it marks exactly one end."""
    halves = {frozenset([1]): Fraction(1, 2), frozenset([2]): Fraction(1, 2)}
    rounds = {"bl": 1 / (2 * Fraction(1, 8) * Fraction(7, 8)), "kuw": 2, "permutation": 1}
    for algorithm, expected in rounds.items():
        found = output_distribution(EDGE, algorithm)
        assert (found.probabilities, found.expected_rounds, found.exact) == (halves, expected, True)


def test_a_star_under_bl():
    """At p = 1/16 a stage moves if it marks the centre alone, one leaf alone, or both leaves."""
    p, q = Fraction(1, 16), Fraction(15, 16)
    centre, one_leaf, both = p * q * q, 2 * p * q * q, p * p * q
    moves = centre + one_leaf + both
    for fixed_p, last_leaf in (False, 1), (True, 1 / p):
        found = output_distribution(STAR, "bl", fixed_p=fixed_p)
        assert found.probabilities[frozenset([1])] == centre / moves == Fraction(15, 46)
        assert found.expected_rounds == (1 + one_leaf * last_leaf) / moves


@pytest.mark.parametrize("h", SMALL)
def test_kuw_answers_as_greedy_does_in_a_random_order(h):
    counts = Counter()
    for order in permutations(h.vertices):
        chosen = frozenset()
        for v in order:
            chosen |= {v} if not any(edge <= chosen | {v} for edge in h.edges) else set()
        counts[chosen] += Fraction(1, factorial(h.n))
    assert output_distribution(h, "kuw").probabilities == counts


class OneChoice:
    def __init__(self, choice):
        self.marked = self.order = lambda *_: choice


def moves_of(h, algorithm, state):
    """One round of the second implementation, on every choice."""
    left = state[1]
    for choice in subsets(left) if algorithm == "bl" else permutations(left):
        program = Program(left, state[2], {}, OneChoice(choice), None)
        p = program.p()
        next(getattr(program, algorithm)())
        after = state[0] | program.blue, frozenset(program.left), frozenset(program.edges)
        marking = p ** len(choice) * (1 - p) ** (len(left) - len(choice))
        yield after, marking if algorithm == "bl" else 1 / factorial(len(left))


@pytest.mark.parametrize("algorithm", ["bl", "kuw", "permutation"])
@pytest.mark.parametrize("h", SMALL)
def test_against_the_linear_system_of_a_second_implementation(h, algorithm):
    states, moves = [(frozenset(), frozenset(h.vertices), frozenset(h.edges))], Counter()
    for index, state in enumerate(states):
        for after, p in moves_of(h, algorithm, state) if state[1] else ():
            if after not in states:
                states.append(after)
            moves[states.index(after), index] += p
    system = np.eye(len(states))
    for place, p in moves.items():
        system[place] -= p
    answers, rounds = Counter(), 0
    for state, visits in zip(states, np.linalg.inv(system)[:, 0], strict=True):
        rounds += visits * bool(state[1])
        answers[state[0]] += visits * (not state[1])
    found = output_distribution(h, algorithm)
    assert set(found.probabilities) == maximal_independent_sets(h.vertices, h.edges)
    assert found.expected_rounds == pytest.approx(rounds, rel=1e-10)
    for answer, p in found.probabilities.items():
        assert p == pytest.approx(answers[answer], rel=1e-10)
    assert sum(found.probabilities.values()) == (1 if found.exact else pytest.approx(1))


def test_fractions_exactly_where_delta_is_whole():
    root_of_two = output_distribution(families.sunflower(2, 3), "bl")
    assert not root_of_two.exact
    assert {type(p) for p in root_of_two.probabilities.values()} == {float}
    assert output_distribution(families.sunflower(4, 3), "bl", fixed_p=True).exact


@pytest.mark.parametrize("algorithm", ["bl", "kuw", "permutation"])
def test_no_vertices(algorithm):
    found = output_distribution(Hypergraph(), algorithm)
    assert (found.probabilities, found.expected_rounds) == ({frozenset(): 1}, 0)


@pytest.mark.parametrize(
    ("h", "algorithm", "fixed_p", "error"),
    [
        (Hypergraph([range(9)]), "kuw", False, LimitError),
        (Hypergraph([], range(11)), "bl", False, LimitError),
        (Hypergraph([[]]), "bl", False, InputError),
        (EDGE, "sbl", False, InputError),
        (EDGE, "kuw", True, InputError),
    ],
)
def test_refusals(h, algorithm, fixed_p, error):
    with pytest.raises(error):
        output_distribution(h, algorithm, fixed_p=fixed_p)
