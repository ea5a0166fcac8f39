"""For each theorem about running times, a mistake at which its proof must break."""

import math
from typing import Any

from hypermis.algorithms.bl import bl, bl_round, marking_probability
from hypermis.algorithms.choices import threshold
from hypermis.algorithms.kuw import kuw, kuw_round
from hypermis.algorithms.parameters import practical_p
from hypermis.algorithms.sbl import sample_of, sbl_round
from hypermis.algorithms.state import accept, reject_singletons, start, uncoloured
from hypermis.algorithms.steps import Step, repeat_with_orders
from hypermis.algorithms.table import TABLE
from hypermis_verify.kernel.numbers import real
from hypermis_verify.proofs.stages import parameters
from hypermis_verify.suite.check import Check
from hypermis_verify.times import bounds
from hypermis_verify.wrong_variants.rounds import never_rejects
from hypermis_verify.wrong_variants.variant import WrongVariant


def _with_one_order(h: Any, state: Any, choices: Any) -> Any:
    order = h.ordered_by(choices.order(h.positions))
    return repeat_with_orders("kuw", kuw_round, h, state, lambda: order)


def _keeping_nested_edges(h: Any, state: Any, marked: Any) -> Any:
    marked = marked & uncoloured(h, state)
    survivors = marked - h.vertices_of(h.edges_inside(state.live, state.blue | marked))
    return reject_singletons(h, accept(state, survivors))


def _keeping_first_p(h: Any, choices: Any, *, fixed_p: bool = False) -> Any:
    state = start(h)
    p = marking_probability(h, state)
    while h.count(uncoloured(h, state)):
        marked = h.below(choices.marking(h.positions, p), threshold(p))
        before, state = state, bl_round(h, state, marked)
        yield Step("bl", h, before, state, marked=marked, p=p)
    return state


_KUW, _SBL = "kuw.expected-rounds", "sbl.expected-rounds"

WRONG_TIMES = (
    *(
        WrongVariant(
            f"twin.{name}-no-rejection",
            f"{TABLE[name].title} never rejects",
            f"{name}.terminates",
            {TABLE[name].round: never_rejects},
            "a round decides the first vertex",
        )
        for name in ("kuw", "permutation", "greedy")
    ),
    WrongVariant(
        "twin.bl-p-0",
        "BL marks with p = 0",
        "bl.terminates",
        {marking_probability: lambda h, state: 0.0},
        "a turn keeps the numbers in range",
    ),
    WrongVariant(
        "twin.bl-p-1",
        "BL marks with p = 1",
        "bl.terminates",
        {marking_probability: lambda h, state: 1.0},
        "a turn keeps the numbers in range",
    ),
    WrongVariant(
        "twin.sbl-no-rejection",
        "SBL leaves uncoloured the vertices that BL did not choose",
        "sbl.terminates",
        {sbl_round: lambda h, state, sample, chosen: accept(state, chosen)},
        "a sample that does not FAIL is coloured whole",
    ),
    WrongVariant(
        "twin.kuw-rounds-no-rejection",
        "KUW meets its bound without rejecting",
        _KUW,
        {kuw_round: never_rejects},
        "a round that accepts every candidate is the last",
    ),
    WrongVariant(
        "twin.kuw-one-order",
        "KUW draws one order for all its rounds",
        _KUW,
        {kuw: _with_one_order},
        "each turn makes a fresh draw",
        may_hold=True,
    ),
    WrongVariant(
        "twin.kuw-constant",
        "KUW takes 0.7·√n + 1 rounds",
        _KUW,
        {bounds.kuw_rounds: lambda n: 0.7 * math.sqrt(n) + 1},
        "a stop risks √m/2 at most",
    ),
    WrongVariant(
        "twin.sbl-constant",
        "SBL needs 1/(2p) rounds to shrink by a factor e",
        _SBL,
        {bounds.rounds_to_shrink: lambda p: 1 / (2 * p)},
        "the potential pays for the end of the run",
    ),
    WrongVariant(
        "twin.sbl-default-p",
        "SBL's default p is 1/2 however many edges there are",
        _SBL,
        {practical_p: lambda m, d: 0.5},
        "the default p keeps m·p^(d+1) to 1/2",
        may_hold=True,
    ),
    WrongVariant(
        "twin.sbl-all-edges",
        "a sample keeps every edge, cut down to its vertices",
        "sbl.large-edge",
        {sample_of: lambda h, state, marked: (marked & uncoloured(h, state), state.live)},
        "each edge of a sample is fully marked",
    ),
    WrongVariant(
        "twin.lemma-2",
        "Lemma 2 with 1/16 for 1/2",
        "bl.lemma-2",
        {bounds.lemma_2: lambda: 1 / 16},
        "X is unmarked with a small chance",
    ),
    WrongVariant(
        "twin.lemma-3",
        "Lemma 3 with 1 for 1/4",
        "bl.lemma-3",
        {bounds.lemma_3: lambda ratio, j: ratio**j},
        "some Y is added",
    ),
    WrongVariant(
        "twin.degree-vanishes",
        "a degree vanishes though nested edges are kept",
        "bl.degree-vanishes",
        {bl_round: _keeping_nested_edges},
        "the degree of X is 0",
    ),
    WrongVariant(
        "twin.lemma-4",
        "Lemma 4 with half its bound",
        "bl.lemma-4",
        {bounds.lemma_4: lambda Delta_i, j: Delta_i**j / 2},
        "P is at most Δ_i^j",
    ),
    WrongVariant(
        "twin.bl-first-p",
        "the bound on stages holds for a BL that keeps its first p",
        "bl.stages",
        {bl: _keeping_first_p},
        "BL's p is 1/(aΔ)",
        may_hold=True,
    ),
    WrongVariant(
        "twin.bl-nested-edges",
        "the bound on stages holds for a BL that keeps nested edges",
        "bl.stages",
        {bl_round: _keeping_nested_edges},
        "a stage leaves no nested edge",
        may_hold=True,
    ),
    WrongVariant(
        "twin.bl-equal-weights",
        "the potential shrinks with all weights equal to 1",
        "bl.stages",
        {parameters.c: lambda level: real(1)},
        "the weights grow",
        may_hold=True,
    ),
    *(
        WrongVariant(
            f"twin.{proof.replace('.', '-')}-nested-edges",
            f"{proof} holds for a BL that keeps nested edges",
            proof,
            {bl_round: _keeping_nested_edges},
            "a stage leaves no nested edge",
            may_hold=True,
        )
        for proof in ("bl.one-stage", "bl.expected-stages", "sbl.stages", "sbl.expected-stages")
    ),
)


def checks() -> list[Check]:
    return [variant.as_check() for variant in WRONG_TIMES]
