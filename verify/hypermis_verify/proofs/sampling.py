"""SBL's own obligations: section 2.1 from the subroutine's contract, and both hand-overs."""

from functools import partial

from z3 import And, Implies, Not

from hypermis.algorithms.state import start, uncoloured
from hypermis_verify.proofs.formulas import Element, Formula, every, inhabited, same, subset
from hypermis_verify.proofs.loops import keeps
from hypermis_verify.proofs.properties import all_blocked, independent, invariant, no_empty_edge
from hypermis_verify.proofs.query import Obligation, Query
from hypermis_verify.proofs.scene import (
    Scene,
    any_round,
    any_sampling,
    any_state,
    independent_in,
    subroutine_contract,
)
from hypermis_verify.rounds import KUW, Algorithm


def sampling_obligations(sbl: Algorithm) -> list[Obligation]:
    return [
        Obligation(f"{sbl.id}.{name}", statement, partial(query, sbl), place)
        for name, statement, query, place in _OBLIGATIONS
    ]


def _union_is_independent(sbl: Algorithm) -> Query:
    scene = any_sampling(sbl)
    scene.h.theory.assume("I′ is independent in H′", independent_in(scene.sampled, scene.chosen))
    return Query(scene.h.theory, independent(scene.h, scene.before.blue | scene.chosen))


def _maximality_carries_over(sbl: Algorithm) -> Query:
    scene = any_sampling(sbl)
    scene.h.theory.assume("I′ is an MIS of H′", subroutine_contract(scene.sampled, scene.chosen))
    left_out = scene.sampled.vertices - scene.chosen
    return Query(scene.h.theory, all_blocked(scene.h, scene.before.blue | scene.chosen, left_out))


def _sample_is_line_7(sbl: Algorithm) -> Query:
    scene = any_sampling(sbl)
    h, sampled, sample = scene.h, scene.sampled, scene.choice & scene.open

    def is_right(e: Element) -> Formula:
        residual = h.members(e) - scene.before.blue
        return And(
            sampled.edges(e) == And(scene.before.live(e), subset(residual, sample)),
            Implies(sampled.edges(e), same(sampled.members(e), residual)),
        )

    return Query(h.theory, And(same(sampled.vertices, sample), every(lambda e: is_right(e))))


def _colours_the_sample(sbl: Algorithm) -> Query:
    scene = any_sampling(sbl)
    scene.h.theory.assume("I′ lies in V′", subset(scene.chosen, scene.sampled.vertices))
    rest = scene.sampled.vertices - scene.chosen
    goal = And(same(scene.newly_blue, scene.chosen), same(scene.newly_red, rest))
    return Query(scene.h.theory, goal)


def _bl_can_start(sbl: Algorithm) -> Query:
    sampled = any_sampling(sbl).sampled
    goal = And(no_empty_edge(sampled), *invariant(sampled, start(sampled)).values())
    return Query(sampled.theory, goal)


def _bl_meets_the_contract(sbl: Algorithm) -> Query:
    sampled = any_sampling(sbl).sampled
    final = any_state(sampled)
    sampled.theory.assume("all is coloured", Not(inhabited(uncoloured(sampled, final))))
    return Query(sampled.theory, subroutine_contract(sampled, final.blue))


def _kuw_carries_on(sbl: Algorithm) -> Query:
    scene = any_round(sbl)
    h, handed_over = scene.h, scene.after
    order = h.theory.order()
    kuw_scene = Scene(h, handed_over, order, KUW.round(h, handed_over, order))
    final = invariant(h, kuw_scene.after)
    return Query(h.theory, And(*final.values()), lemmas=[keeps(c, kuw_scene) for c in final])


_OBLIGATIONS = [
    (
        "union-independent",
        "If I′ is independent in H′, then I ∪ I′ is independent in the input.",
        _union_is_independent,
        "Algorithm 1, line 5",
    ),
    (
        "maximality-carries",
        "If I′ is an MIS of H′, no other vertex of V′ can join I ∪ I′ in the input.",
        _maximality_carries_over,
        "Section 2.1",
    ),
    ("to-bl", "H′ has no empty edge, so BL's invariant holds at its start.", _bl_can_start, ""),
    ("from-bl", "When BL ends on H′, its answer is an MIS of H′.", _bl_meets_the_contract, ""),
    ("to-kuw", "KUW keeps the invariant from where sampling stops.", _kuw_carries_on, ""),
    (
        "rule.sample",
        "H′ is the marked vertices with exactly the residuals inside them.",
        _sample_is_line_7,
        "Algorithm 1, line 7",
    ),
    (
        "rule.colour",
        "Exactly I′ turns blue, and exactly the rest of V′ red.",
        _colours_the_sample,
        "Algorithm 1, line 12",
    ),
]
