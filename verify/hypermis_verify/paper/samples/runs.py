"""Degrees and the potential, followed over real runs of BL."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import groupby, pairwise, product

from hypermis import Hypergraph, analysis, families
from hypermis.definitions import subsets
from hypermis_verify.paper.engine.cases import Family, Valuation
from hypermis_verify.paper.engine.numbers import BASES, about, base_named
from hypermis_verify.paper.engine.terms import symbol
from hypermis_verify.paper.samples.tails import bound

increase = symbol("the increase in d_(j−|X|)(X)")
later_v = symbol("max v_j(H_s)")
T = symbol("T_j")
slack = symbol("λ")

_N, _M, _D = 24, 30, 4


def _runs(cases_of: Callable[[list[Hypergraph], str], Iterator[Valuation]]) -> Family:
    def seeds(deep: bool) -> range:
        return range(60 if deep else 2)

    def cases(deep: bool) -> Iterator[Valuation]:
        for seed in seeds(deep):
            run = analysis.bl_stages(families.mixed(_N, _M, _D, seed=seed), seed)
            yield from cases_of([next(same) for _, same in groupby(run, id)], f"seed {seed}")

    return Family(cases, lambda deep: f"{len(seeds(deep))} runs of BL on {_N} vertices", True)


def increases(limit: Callable[[Hypergraph, int, float], float]) -> Family:
    """Each degree that rises in a stage. Vacuous if `limit` allows every larger edge to migrate."""

    def cases_of(stages: list[Hypergraph], run: str) -> Iterator[Valuation]:
        for before, after in pairwise(stages):
            fresh = [edge for edge in after.edges if edge not in before.edges]
            rising = ((X, len(e)) for e in fresh for X in subsets(sorted(e)) if X and e != X)
            for (X, j), base in product(dict.fromkeys(rising), BASES):
                was, now = (analysis.d_j(h, X, j - len(X)) for h in (before, after))
                most = sum(e > X and len(e) >= j for e in before.edges) ** (1 / (j - len(X)))
                allowed = limit(before, j, float(base_named(base)))
                values = {increase: about(now - was), bound: about(allowed)}
                label = f"{run}, {before.n} vertices left, X = {sorted(X)}, j = {j}, base {base}"
                yield Valuation(values, label, vacuous=most - was < allowed)

    return _runs(cases_of)


def _potentials(stages: list[Hypergraph], run: str) -> Iterator[Valuation]:
    """From each stage on, the largest v_j against T_j.

    Δ_j can only rise while there are larger edges, and never past n. So a case is vacuous unless
    some such j has T_j below n.
    """
    for name in BASES:
        base = float(base_named(name))
        sizes = range(2, _D + 1)
        v = {j: [analysis.v_i(h, j, n=_N, d=_D, base=base) for h in stages] for j in sizes}
        for first, h in enumerate(stages):
            limits = {j: analysis.T_j(h, j, n=_N, d=_D, base=base) for j in sizes}
            is_safe = all(limits[j] >= _N for j in range(2, h.dimension))
            for j in range(2, h.dimension + 1):
                values = {
                    later_v: Fraction(max(v[j][first:])),
                    T: Fraction(limits[j]),
                    slack: about(analysis.lambda_n(_N, base)),
                }
                label = f"{run}, {h.n} vertices left, j = {j}, base {name}"
                yield Valuation(values, label, vacuous=is_safe)


POTENTIALS = _runs(_potentials)
