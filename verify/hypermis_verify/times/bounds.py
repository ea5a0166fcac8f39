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


# The bounds on stages are far past any float, so these are their logarithms to base 2. They are for
# a dimension of at most d ≥ 2, and `log_ell` is log₂⌈log₂ n⌉. Tests hold them to the statements.


def log_bl_stages(d: float, log_ell: float) -> float:
    """BL takes more stages with chance at most exp(−r³), where r = 4^(d+1)·⌈log₂ n⌉."""
    return d * 2**d * (2 * d + 2 + log_ell)


def log_bl_mean_stages(d: float, log_ell: float) -> float:
    return 1 + ((d - 1) * 2**d + 2) * (2 * d + 2 + log_ell)


def log_sbl_mean_stages(n: float, p: float, d: float, log_ell: float) -> float:
    """For SBL with every option at its default. It counts FAILs, rounds and stages."""
    draws = 8 / p * (1 + math.log(max(n * p * p, 1)))
    of_bl = log_bl_mean_stages(d, log_ell)
    return of_bl + math.log2(draws + (draws + 1 / p**2) * 2**-of_bl)
