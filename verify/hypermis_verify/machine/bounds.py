"""Bounds for one run: ours, and the paper's with hidden constants of 1 and logarithms to base 2."""

import math
from dataclasses import dataclass
from typing import Literal

from hypermis import Hypergraph
from hypermis.algorithms.parameters import paper_parameters
from hypermis.analysis.asymptotics import parameters_at
from hypermis.pram import CostedRun
from hypermis_verify.times import bounds as proved


@dataclass(frozen=True)
class Bound:
    """`log10` is that of the formula's value, which can be past any float; None if undefined.

    `unmet` lists the hypotheses that this run does not meet, so that the bound says nothing of it.
    """

    quantity: str
    measured: int
    formula: str
    place: str
    log10: float | None
    unmet: tuple[str, ...] = ()


@dataclass(frozen=True)
class StageBound:
    """A bound of 10^`log10` on a run's stages, of some `kind`, which `check` proves."""

    check: str
    kind: Literal["on average", "with high probability"]
    counts: str
    log10: float
    measured: int


_TOO_FEW = "it needs n > 4, or log log log n is not positive"
NO_BOUND = {
    "permutation": "The paper gives no bound; this algorithm is conjectured to be in RNC.",
    "greedy": "The paper gives no bound for greedy, which takes n rounds.",
}


def paper_bounds(h: Hypergraph, run: CostedRun) -> list[Bound]:
    bounds = {"kuw": _kuw, "bl": _bl, "sbl": _sbl}.get(run.algorithm)
    return bounds(h, run) if bounds else []


def expected_rounds_bound(h: Hypergraph, run: CostedRun, *, has_options: bool) -> float | None:
    """What the check `ALGORITHM.expected-rounds` proves, if it covers this run."""
    if run.algorithm == "kuw":
        return proved.kuw_rounds(h.n)
    return None if run.p is None or has_options else proved.sbl_rounds(h.n, run.p)


def stage_bounds(h: Hypergraph, run: CostedRun, *, has_options: bool) -> list[StageBound]:
    """The proved bounds that cover this run: for BL that recomputes p, and for default SBL."""
    log_ell, digits = math.log2(math.ceil(math.log2(max(h.n, 2)))), math.log10(2)
    if run.algorithm == "bl" and not has_options:
        d = max(h.dimension, 2)
        mean, tail = proved.log_bl_mean_stages(d, log_ell), proved.log_bl_stages(d, log_ell)
        return [
            StageBound("bl.expected-stages", "on average", "stages", digits * mean, run.rounds),
            StageBound("bl.stages", "with high probability", "stages", digits * tail, run.rounds),
        ]
    if run.p is None or run.d is None or has_options:
        return []
    mean = digits * proved.log_sbl_mean_stages(h.n, run.p, run.d, log_ell)
    steps = run.failures + run.rounds + run.bl_stages
    return [
        StageBound("sbl.expected-stages", "on average", "FAILs, rounds and stages", mean, steps)
    ]


def kuw_time(n: int, m: int) -> float:
    return math.sqrt(n) * (math.log2(n) + math.log2(m))


def sbl_rounds(n: int, p: float) -> float:
    return 2 * math.log2(n) / p


def _kuw(h: Hypergraph, run: CostedRun) -> list[Bound]:
    unmet = () if h.n > 1 and h.m else ("it needs n > 1 and m > 0",)
    time, processors = (None, None) if unmet else map(math.log10, (kuw_time(h.n, h.m), h.m * h.n))
    return [
        Bound("time", run.time, "O(√n·(log n + log m))", "section 1", time, unmet),
        Bound("processors", run.processors, "m·n", "section 1", processors, unmet),
    ]


def _bl(h: Hypergraph, run: CostedRun) -> list[Bound]:
    log10, unmet = None, [_TOO_FEW]
    if h.n > 4:
        d = paper_parameters(h.n)[1]
        log10 = math.factorial(h.dimension + 4) * math.log10(math.log2(h.n))
        too_large = f"it needs d ≤ log log n/(4 log log log n) = {d:.3g}, and d is {h.dimension}"
        unmet = [too_large] if h.dimension > d else []
    return [Bound("time", run.time, "O((log n)^((d+4)!))", "Theorem 2", log10, tuple(unmet))]


def _sbl(h: Hypergraph, run: CostedRun) -> list[Bound]:
    assert run.p is not None
    time, unmet = None, [_TOO_FEW]
    if h.n > 4:
        p, d = paper_parameters(h.n)
        exponents = parameters_at(math.log2(math.log2(h.n)))
        time, most_edges, unmet = 2 * exponents.alpha * math.log10(h.n), h.n**exponents.beta, []
        if h.m > most_edges:
            unmet.append(f"it needs m ≤ n^β = {most_edges:.3g}, and m is {h.m:,}")
        if (run.p, run.d) != (p, d):
            unmet.append(f"it is for p = {p:.3g} and d = {d:.3g}, not {run.p:.3g} and {run.d:g}")
    rounds = math.log10(sbl_rounds(h.n, run.p)) if h.n > 1 else None
    too_few = () if h.n > 1 else ("it needs n > 1",)
    return [
        Bound("time", run.time, "O(n^(2/log log log n))", "Theorem 1", time, tuple(unmet)),
        Bound("sampling rounds", run.sampling_rounds, "2·log n/p", "section 2.2", rounds, too_few),
    ]
