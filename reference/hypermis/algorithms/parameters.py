"""SBL's sampling probability p and dimension bound d: the paper's, or ones that work at real n."""

import math
from dataclasses import dataclass

from hypermis.errors import InputError

DEFAULT_MAX_FAILURES = 100
_PRACTICAL_DIMENSIONS = range(3, 9)
_LARGEST_PRACTICAL_P = 0.5


@dataclass(frozen=True)
class Sampling:
    """How SBL samples.

    After a FAIL it starts over if `restarts`, and otherwise redraws the round. It gives up past
    `max_failures` FAILs: in all when it restarts, in a row when it redraws. `always_samples`
    skips line 3, which hands an input of dimension at most d straight to BL.
    """

    p: float
    d: float
    restarts: bool = False
    always_samples: bool = False
    max_failures: int = DEFAULT_MAX_FAILURES


def paper_parameters(n: int) -> tuple[float, float]:
    """Line 1, with logarithms to base 2: p = n^(−1/log⁽³⁾n) and d = log⁽²⁾n / (4·log⁽³⁾n)."""
    if n <= 4:
        raise InputError(
            f"the paper's parameters divide by log log log n, so they need n > 4, and n is {n}"
        )
    log2_n = math.log2(math.log2(n))
    log3_n = math.log2(log2_n)
    return n ** (-1 / log3_n), log2_n / (4 * log3_n)


def practical_p(m: int, d: float) -> float:
    """The largest p, up to 1/2, at which a draw FAILs with probability m·p^(d+1) ≤ 1/2.

    Every edge counts as one of size d + 1, since trimming may bring it down to that.
    """
    return min(_LARGEST_PRACTICAL_P, math.pow(2 * max(m, 1), -1 / (math.floor(d) + 1)))


def practical_d(n: int, m: int, p: float | None = None) -> int:
    """The least d from 3 to 8 that suits `p`, or else whose own p lets the sampling loop run."""
    for d in _PRACTICAL_DIMENSIONS:
        if p is None:
            own = practical_p(m, d)
            if n * own**2 >= 2 or own == _LARGEST_PRACTICAL_P:
                return d
        elif m * p ** (d + 1) <= 0.5:
            return d
    return _PRACTICAL_DIMENSIONS[-1]
