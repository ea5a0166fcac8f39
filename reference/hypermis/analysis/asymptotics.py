"""SBL's parameters (section 2.2) in x = log log n, since n soon outgrows every number type."""

import math
from dataclasses import dataclass

from hypermis.analysis.arguments import log, require


@dataclass(frozen=True)
class Parameters:
    """α, β and d, and the logarithms of what is too small or too large for a float.

    p = n^(−α), Theorem 1 allows n^β edges, and r = 2·log n / p bounds the rounds.
    A logarithm that itself overflows is infinite.
    """

    alpha: float
    beta: float
    d: float
    log_p: float
    log_max_edges: float
    log_r: float


def parameters_at(x: float, base: float = 2) -> Parameters:
    """The parameters for the n with log log n = x."""
    require(1 < x < math.inf, "x = log log n must be above 1, for log x to be positive", x)
    y = log(x, base)
    alpha, beta = 1 / y, x / (8 * y**2)
    try:
        log_n = math.pow(base, x)
    except OverflowError:
        log_n = math.inf
    return Parameters(
        alpha=alpha,
        beta=beta,
        d=x / (4 * y),
        log_p=-alpha * log_n,
        log_max_edges=beta * log_n,
        log_r=log(2, base) + x + alpha * log_n,
    )
