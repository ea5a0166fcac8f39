"""Kelsen's potential, with the paper's recurrence (section 3.1).

v_i, T_j and q_j are `Decimal`s, because they pass the largest float from dimension 5 on.
The analysis holds n and d fixed during a run, so pass those of H_0 with a later stage.
"""

from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

from hypermis.analysis.arguments import log, require, require_whole
from hypermis.analysis.degrees import all_Delta_i
from hypermis.hypergraph import Hypergraph, require_hypergraph

_WIDE = Context(prec=28, Emax=MAX_EMAX, Emin=MIN_EMIN)
_LARGEST_DIMENSION = 15  # From about here, (log n)^F(d) passes even the largest Decimal.


def f(i: int, c: int) -> int:
    """f(i) = (i − 1)·(f(2) + … + f(i − 1)) + c. The paper has c = d², and Kelsen c = 7."""
    require_whole("i", i, 2)
    return (i - 1) * F(i - 1, c) + c


def F(i: int, c: int) -> int:
    """F(i) = f(2) + … + f(i)."""
    require_whole("i", i, 1)
    total = 0
    for j in range(2, i + 1):
        total += (j - 1) * total + c
    return total


def lambda_n(n: int, base: float = 2) -> float:
    """λ(n) = 2·log log n / log n, the slack that the potential is allowed."""
    log_n = _log_n(n, base)
    return 2 * log(log_n, base) / log_n


def v_i(
    h: Hypergraph, i: int, *, n: int | None = None, d: int | None = None, base: float = 2
) -> Decimal:
    """v_d = Δ_d, and below that v_i = max(Δ_i, (log n)^f(i)·v_(i+1))."""
    n, d = _size(h, n, d)
    require_whole("i", i, 2, d)
    Deltas = all_Delta_i(h)
    value = Decimal(0)
    for size in range(d, i - 1, -1):
        from_above = _WIDE.multiply(_power_of_log(n, f(size, d * d), base), value)
        value = max(Decimal(Deltas.get(size, 0.0)), from_above)
    return value


def T_j(
    h: Hypergraph, j: int, *, n: int | None = None, d: int | None = None, base: float = 2
) -> Decimal:
    """T_j = v_2 / (log n)^F(j−1), the threshold for edges of size j."""
    n, d = _size(h, n, d)
    require_whole("j", j, 2, d)
    return _WIDE.divide(v_i(h, 2, n=n, d=d, base=base), _power_of_log(n, F(j - 1, d * d), base))


def q_j(
    h: Hypergraph, j: int, *, n: int | None = None, d: int | None = None, base: float = 2
) -> Decimal:
    """q_j = 2^(d(d+1))·log log n·(log n)^(F(j−1)(j−1)+2), the stages that Δ_j is given to fall."""
    n, d = _size(h, n, d)
    require_whole("j", j, 2, d)
    factor = Decimal(2 ** (d * (d + 1)) * log(_log_n(n, base), base))
    return _WIDE.multiply(factor, _power_of_log(n, F(j - 1, d * d) * (j - 1) + 2, base))


def _size(h: Hypergraph, n: int | None, d: int | None) -> tuple[int, int]:
    require_hypergraph(h)
    d = h.dimension if d is None else d
    require_whole("the dimension d", d, 2, _LARGEST_DIMENSION)
    require(d >= h.dimension, f"d must be at least the dimension, {h.dimension}", d)
    return h.n if n is None else n, d


def _log_n(n: int, base: float) -> float:
    require(n > base, "n must be above the base, for log log n to be positive", n)
    return log(n, base)


def _power_of_log(n: int, exponent: int, base: float) -> Decimal:
    return _WIDE.power(Decimal(_log_n(n, base)), exponent)
