"""The proved bounds, first those on the mean of `Run.rounds`. The proofs run these functions."""

import math


def kuw_rounds(n: float) -> float:
    """For KUW on any hypergraph with n vertices."""
    return math.sqrt(n) + 1


def sbl_rounds(n: float, p: float) -> float:
    """For SBL with every option left to its default, where `p` is the run's own."""
    excess = n * p**2  # Sampling goes on while this is at least 1.
    return rounds_to_shrink(p) * (math.log(max(excess, 1)) + min(excess, 1)) + 1 / (4 * p) + 1


def rounds_to_shrink(p: float) -> float:
    """A sample that does not FAIL holds on average at least one in this many of the vertices."""
    return (1 + 2 * math.sqrt(p)) / p


def lemma_2() -> float:
    """A marked X is unmarked with a smaller chance."""
    return 1 / 2


def lemma_3(epsilon_over_a: float, j: int) -> float:
    """Some Y in N_j(X) is added with at least this chance."""
    return epsilon_over_a**j / 4


def lemma_4(Delta_i: float, j: int) -> float:
    return Delta_i**j
