"""The tail bounds of sections 2 to 4. A value past the largest float is infinite."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from hypermis.analysis.arguments import log, require, require_probability, require_whole, vertex_set
from hypermis.analysis.degrees import Delta_i, all_Delta_i
from hypermis.analysis.polynomial import D, WeightedHypergraph, weighted
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.labels import Label


@dataclass(frozen=True)
class TailBound:
    """Pr[S > threshold] is at most `probability`, which says nothing if it is 1 or more."""

    threshold: float
    probability: float


def chernoff_bound(n: int, p: float, a: float) -> float:
    """Lemma 1: e^(−a²/(2pn)) bounds the chance that n trials give at most pn − a successes."""
    require_whole("n", n, 1)
    require_probability(p)
    require(a > 0, "a must be positive", a)
    return math.exp(-a * a / (2 * p * n)) if p else 0.0


def kelsen_bound(
    h: Hypergraph | WeightedHypergraph, p: float, delta: float, base: float = 2
) -> TailBound:
    """Theorem 3, on the polynomial S of `h`: the threshold k(H)·D and the probability p(H)."""
    h = weighted(h)
    n, m, d = len(h.vertices), len(h.weights), h.dimension
    require_whole("the number of vertices", n, 3)
    require_whole("the dimension", d, 1)
    require(0 < p <= 1, "p must be above 0 and at most 1", p)
    require(delta > 1, "delta must be above 1", delta)
    largest, log_n = D(h, p), log(n, base)
    return TailBound(
        threshold=_product((log_n + 2, 2**d - 1), (delta, 2 ** (d - 1)), (largest, 1)),
        probability=_product(
            (2**d * math.ceil(log_n) * m, d - 1),
            (log_n, 1),
            (4 * math.e / (delta - 1), (delta - 1) / 4),
        ),
    )


def kim_vu_bound(h: Hypergraph, X: Iterable[Label], j: int, k: int, lam: float) -> TailBound:
    """Corollary 3, on the polynomial S of `migration_hypergraph(h, X, j, k)`."""
    size = len(vertex_set(X, indexed(h).position))
    require_whole("the size of X", size, 1)
    require_whole("j", j, 1)
    require_whole("k", k, j + 1)
    require(size + k <= h.dimension, f"|X| + k must be at most d = {h.dimension}", size + k)
    require(lam > 1, "lam must be above 1", lam)
    t = k - j
    deviation = _product((8, t), (math.factorial(t), 1 / 2), (lam, t))
    return TailBound(
        threshold=(1 + deviation) * Delta_i(h, size + k) ** j,
        probability=_product((2, 1), (math.e, 2 - lam), (h.n, t - 1)),
    )


def kelsen_migration_bound(h: Hypergraph, j: int, base: float = 2) -> float:
    """Corollary 2: how far one stage is likely to raise a degree in the edges of size j."""
    return _migration_bound(h, j, base, lambda t: 2 ** (t + 1))


def kim_vu_migration_bound(h: Hypergraph, j: int, base: float = 2) -> float:
    """Corollary 4, which improves on Corollary 2."""
    return _migration_bound(h, j, base, lambda t: 2 * t)


def _migration_bound(h: Hypergraph, j: int, base: float, exponent: Callable[[int], int]) -> float:
    require_whole("j", j, 2)
    return math.fsum(
        _product((log(h.n, base), exponent(k - j)), (Delta_k, 1))
        for k, Delta_k in all_Delta_i(h).items()
        if k > j
    )


def _product(*powers: tuple[float, float]) -> float:
    """The product of positive bases to their exponents, by logarithms so that none overflows."""
    try:
        return math.exp(math.fsum(exponent * math.log(base) for base, exponent in powers))
    except OverflowError:
        return math.inf
