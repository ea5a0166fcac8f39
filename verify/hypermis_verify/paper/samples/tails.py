"""Exact tails, beside the bounds of `hypermis.analysis` on them."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import accumulate, product

from flint import arb, fmpq

from hypermis import Hypergraph, analysis, families
from hypermis.analysis.polynomial import weighted
from hypermis.definitions import subsets
from hypermis_verify.kernel.enclosures import Number
from hypermis_verify.paper.engine.cases import Family, Valuation
from hypermis_verify.paper.engine.evaluation import BASES, about, base_named, number
from hypermis_verify.paper.engine.terms import symbol

tail = symbol("the exact tail")
bound = symbol("the bound")

Bounds = Callable[[Hypergraph, Fraction, str], Iterator[tuple[analysis.TailBound, str]]]


def _most_trials(deep: bool) -> int:
    return 200 if deep else 40


def _binomials(deep: bool) -> Iterator[Valuation]:
    """The tail is a step function of a, so only a = pn − t for whole t can be tightest."""
    for trials, sixteenths in product(range(1, _most_trials(deep) + 1), range(1, 17)):
        p = fmpq(sixteenths, 16)
        chances = (_binomial(trials, p, t) for t in range(trials) if t < p * trials)
        for t, at_most_t in enumerate(accumulate(chances)):
            limit = analysis.chernoff_bound(trials, float(p), float(p * trials - t))
            label = f"n = {trials}, p = {p}, a = {p * trials - t}"
            yield Valuation({tail: at_most_t, bound: about(limit)}, label)


BINOMIALS = Family(_binomials, lambda deep: f"n ≤ {_most_trials(deep)}, p in sixteenths, every a")


def _polynomials(bounds: Bounds) -> Family:
    def cases(deep: bool) -> Iterator[Valuation]:
        hypergraphs = {
            "all pairs of 6 vertices": families.complete(6, 2),
            "all triples of 6 vertices": families.complete(6, 3),
            "500 disjoint pairs": families.matching(500, 2),
            "500 single vertices": families.matching(500, 1),
        }
        for (name, h), base in product(hypergraphs.items(), BASES):
            p = Fraction(1, h.n)
            for limit, setting in bounds(h, p, base):
                yield _case(weighted(h), p, limit, f"{name}, p = {p}, {setting}base {base}")

    return Family(cases, lambda deep: "4 polynomials")


def _kelsen(h: Hypergraph, p: Fraction, base: str) -> Iterator[tuple[analysis.TailBound, str]]:
    for delta in (2, 25, 40, 100):
        limit = analysis.kelsen_bound(h, float(p), delta, float(base_named(base)))
        yield limit, f"δ = {delta}, "


KELSEN = _polynomials(_kelsen)


def _migrations(deep: bool) -> Iterator[Valuation]:
    hypergraphs = {
        "all 4-sets of 6 vertices": families.complete(6, 4),
        "a sunflower of 20 triples": families.sunflower(20, 3),
        "a sunflower of 500 triples": families.sunflower(500, 3),
    }
    for name, h in hypergraphs.items():
        p = Fraction(1, math.floor(2 ** (h.dimension + 1) * analysis.Delta(h)))
        for k, lam in product(range(2, h.dimension), (2, 3, 5, 10)):
            migration = analysis.migration_hypergraph(h, [1], 1, k)
            limit = analysis.kim_vu_bound(h, [1], 1, k, lam)
            yield _case(migration, p, limit, f"{name}, X = {{1}}, j = 1, k = {k}, λ = {lam}")


KIM_VU = Family(_migrations, lambda deep: "4 migration polynomials")


def _case(
    h: analysis.WeightedHypergraph, p: Fraction, limit: analysis.TailBound, label: str
) -> Valuation:
    threshold = float(about(limit.threshold).lower())
    exact = upper_tail(h, number(p), threshold)
    vacuous = limit.probability >= 1 or exact == 0
    return Valuation({tail: exact, bound: about(limit.probability)}, label, vacuous=vacuous)


def upper_tail(h: analysis.WeightedHypergraph, p: Number, threshold: float) -> Number:
    """Pr[S > threshold]: binomial for disjoint edges of one size and weight 1, else a sum."""
    m, used = len(h.weights), frozenset().union(*h.weights)
    if sum(h.weights.values()) <= threshold:
        return fmpq(0)
    if len(used) == m * h.dimension and set(h.weights.values()) == {1}:
        above = (t for t in range(m + 1) if t > threshold)
        return sum(_binomial(m, arb(p) ** h.dimension, t) for t in above)
    heavy = (blue for blue in subsets(used) if analysis.S(h, blue) > threshold)
    return sum(p ** len(blue) * (1 - p) ** len(used - blue) for blue in heavy)


def _binomial(trials: int, p: Number, successes: int) -> Number:
    return math.comb(trials, successes) * p**successes * (1 - p) ** (trials - successes)
