"""The proved bounds on the expected value of `Run.rounds`. The proofs run these very functions."""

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
