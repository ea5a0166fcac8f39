"""SBL's own theorems: section 2.1 from the subroutine's contract, and both hand-overs."""

from functools import partial

from z3 import And, Implies, Not

from hypermis.algorithms.state import start, uncoloured
from hypermis_verify.kernel.formulas import Element, Formula, every, inhabited, same, subset
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.rounds import Algorithm
from hypermis_verify.statements.about_sets import follows
from hypermis_verify.statements.theorem import Theorem
from hypermis_verify.symbolic.one_round import (
    any_sampling,
    any_state,
    independent_in,
    subroutine_contract,
)
from hypermis_verify.symbolic.properties import (
    LogicState,
    all_blocked,
    independent,
    invariant,
    no_empty_edge,
    permanent,
)
from hypermis_verify.symbolic.sets import LogicSets, Theory


def sampling_theorems(sbl: Algorithm) -> list[Theorem]:
    return [
        Theorem(f"{sbl.id}.{name}", words, partial(state, sbl), place=place)
        for name, words, state, place in _THEOREMS
    ]


def _union_is_independent(sbl: Algorithm) -> Statement:
    one = any_sampling(sbl)
    one.h.theory.assume("I′ is independent in H′", independent_in(one.sampled, one.chosen))
    return follows(one.h.theory, independent(one.h, one.before.blue | one.chosen))


def _maximality_carries_over(sbl: Algorithm) -> Statement:
    one = any_sampling(sbl)
    one.h.theory.assume("I′ is an MIS of H′", subroutine_contract(one.sampled, one.chosen))
    left_out = one.sampled.vertices - one.chosen
    return follows(one.h.theory, all_blocked(one.h, one.before.blue | one.chosen, left_out))


def _sample_is_line_7(sbl: Algorithm) -> Statement:
    one = any_sampling(sbl)
    h, sampled, sample = one.h, one.sampled, one.choice & one.open

    def is_right(e: Element) -> Formula:
        residual = h.members(e) - one.before.blue
        return And(
            sampled.edges(e) == And(one.before.live(e), subset(residual, sample)),
            Implies(sampled.edges(e), same(sampled.members(e), residual)),
        )

    return follows(h.theory, And(same(sampled.vertices, sample), every(lambda e: is_right(e))))


def _colours_the_sample(sbl: Algorithm) -> Statement:
    one = any_sampling(sbl)
    one.h.theory.assume("I′ lies in V′", subset(one.chosen, one.sampled.vertices))
    rest = one.sampled.vertices - one.chosen
    goal = And(same(one.newly_blue, one.chosen), same(one.newly_red, rest))
    return follows(one.h.theory, goal)


def _bl_can_start(sbl: Algorithm) -> Statement:
    sampled = any_sampling(sbl).sampled
    goal = And(no_empty_edge(sampled), *invariant(sampled, start(sampled)).values())
    return follows(sampled.theory, goal)


def _bl_meets_the_contract(sbl: Algorithm) -> Statement:
    sampled = any_sampling(sbl).sampled
    final = any_state(sampled)
    sampled.theory.assume("all is coloured", Not(inhabited(uncoloured(sampled, final))))
    return follows(sampled.theory, subroutine_contract(sampled, final.blue))


def _what_remains(sbl: Algorithm) -> tuple[LogicSets, LogicState, LogicSets]:
    """Any state in which sampling may stop, and the hypergraph H that line 23 gives to KUW."""
    h = Theory().hypergraph()
    state = any_state(h)
    return h, state, h.induced(*sbl.sample_of(h, state, h.vertices))


def _an_mis_of_the_rest_finishes(sbl: Algorithm) -> Statement:
    h, state, rest = _what_remains(sbl)
    chosen = h.theory.vertex_set("chosen")
    h.theory.assume("I′ is an MIS of H", subroutine_contract(rest, chosen))
    answer = state.blue | chosen
    return follows(
        h.theory, And(independent(h, answer), all_blocked(h, answer, h.vertices - answer))
    )


def _kuw_meets_the_contract(sbl: Algorithm) -> Statement:
    """KUW's own theorems hold from any state, and give these facts about its last one."""
    h, state, rest = _what_remains(sbl)
    final = any_state(h)
    h.theory.assume("nothing is undone", permanent(state, final))
    h.theory.assume("all is coloured", Not(inhabited(uncoloured(h, final))))
    return follows(h.theory, subroutine_contract(rest, final.blue - state.blue))


_THEOREMS = [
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
    (
        "to-kuw",
        "When sampling stops, any MIS of what remains completes an MIS of the input.",
        _an_mis_of_the_rest_finishes,
        "Algorithm 1, lines 23-24",
    ),
    (
        "from-kuw",
        "KUW, carrying on from there, adds an MIS of what remains.",
        _kuw_meets_the_contract,
        "",
    ),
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
