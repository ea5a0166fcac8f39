"""The wrong rounds. Each differs from a real one by a mistake that is easy to make."""

from dataclasses import replace
from typing import Any

from z3 import And, Implies, Not

from hypermis.algorithms.state import (
    State,
    accept,
    clean_up,
    reject,
    reject_singletons,
    uncoloured,
)
from hypermis.sets.arrays import ArraySets
from hypermis.sets.interface import E, P, Sets, V
from hypermis.sets.masks import Mask
from hypermis_verify.kernel.formulas import Predicate, every, subset
from hypermis_verify.rounds import BL, GREEDY, KUW, PERMUTATION, SBL
from hypermis_verify.suite.check import Check
from hypermis_verify.symbolic.sets import LogicSets
from hypermis_verify.wrong_variants.variant import WrongVariant


def _marks(h: Sets[V, E, P], state: State[V, E], marked: V) -> tuple[V, V]:
    """The marked vertices that survive, and those that are unmarked."""
    marked = marked & uncoloured(h, state)
    unmarked = marked & h.vertices_of(h.edges_inside(state.live, state.blue | marked))
    return marked - unmarked, unmarked


def _deletes_the_smaller_edge(h: Sets[V, E, P], state: State[V, E], marked: V) -> State[V, E]:
    state = accept(state, _marks(h, state, marked)[0])
    return reject_singletons(h, replace(state, live=_inside_no_other(h, state.live, state.blue)))


def _inside_no_other(h: Any, edges: Any, blue: Any) -> Any:
    """No real round needs this operation, so the set interface lacks it."""
    if isinstance(h, LogicSets):

        def is_maximal(e: Any) -> Any:
            return every(
                lambda f: Implies(
                    And(edges(f), f != e), Not(subset(h.members(e) - blue, h.members(f)))
                )
            )

        return edges & Predicate(is_maximal)
    arrays: ArraySets = h
    numbers, residuals = arrays.residuals(edges, blue)
    rows = [set(row) for row in residuals.rows()]
    kept = edges.bits.copy()
    kept[numbers] = [sum(row <= other for other in rows) == 1 for row in rows]
    return Mask(kept)


def _deletes_an_edge_inside_itself(h: Sets[V, E, P], state: State[V, E], marked: V) -> State[V, E]:
    state = accept(state, _marks(h, state, marked)[0])
    return replace(state, live=state.live - h.edges)


def _never_unmarks(h: Sets[V, E, P], state: State[V, E], marked: V) -> State[V, E]:
    return clean_up(h, accept(state, marked & uncoloured(h, state)))


def _rejects_the_unmarked(h: Sets[V, E, P], state: State[V, E], marked: V) -> State[V, E]:
    survivors, unmarked = _marks(h, state, marked)
    return clean_up(h, reject(h, accept(state, survivors), unmarked))


def _trims_red_vertices(h: Sets[V, E, P], state: State[V, E], marked: V) -> State[V, E]:
    marked = marked & uncoloured(h, state)
    fully_marked = h.edges_inside(state.live, state.blue | state.red | marked)
    blue = state.blue | (marked - h.vertices_of(fully_marked))
    singletons = h.singletons(state.live, blue | state.red)
    return State(blue, state.red | (h.vertices_of(singletons) - blue), state.live - singletons)


def _keeps_red_edges(h: Sets[V, E, P], state: State[V, E], sample: V, chosen: V) -> State[V, E]:
    return State(state.blue | chosen, state.red | (sample - chosen), state.live)


def _samples_untrimmed_edges(h: Sets[V, E, P], state: State[V, E], marked: V) -> tuple[V, E]:
    sample = marked & uncoloured(h, state)
    return sample, h.edges_inside(state.live, sample)


def _samples_parts_of_edges(h: Sets[V, E, P], state: State[V, E], marked: V) -> tuple[V, E]:
    sample = marked & uncoloured(h, state)
    return sample, h.edges_meeting(state.live, sample)


def _one_too_long(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    after = KUW.round(h, state, order)
    return accept(after, h.first(uncoloured(h, after), order))


def never_rejects(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    completing_an_edge = h.last_vertices(state.live, state.blue, order)
    return accept(state, h.before(uncoloured(h, state), completing_an_edge, order))


def _rejects_the_last(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    last = h.last_vertices(state.live, state.blue, order)
    return reject(h, accept(state, uncoloured(h, state) - last), last)


def _rejects_all_neighbours(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    after = GREEDY.round(h, state, order)
    neighbours = h.vertices_of(h.edges_meeting(after.live, after.blue))
    return reject(h, after, neighbours - after.blue)


WRONG_ROUNDS = [
    WrongVariant(
        "broken.printed-nesting",
        "BL that deletes the smaller of two nested edges, as printed",
        "bl.keeps.covered",
        {BL.round: _deletes_the_smaller_edge},
    ),
    WrongVariant(
        "broken.self-nesting",
        "BL that lets e = e′ in the nested-edge step, as printed",
        "bl.keeps.covered",
        {BL.round: _deletes_an_edge_inside_itself},
    ),
    WrongVariant(
        "broken.no-unmarking",
        "BL without unmarking",
        "bl.keeps.independent",
        {BL.round: _never_unmarks},
    ),
    WrongVariant(
        "broken.unmarked-rejected",
        "BL that turns unmarked vertices red",
        "bl.keeps.red-blocked",
        {BL.round: _rejects_the_unmarked},
    ),
    WrongVariant(
        "broken.red-trimmed",
        "BL that trims red vertices out of edges",
        "bl.keeps.live-not-red",
        {BL.round: _trims_red_vertices},
    ),
    WrongVariant(
        "broken.red-edges-kept",
        "SBL that keeps edges with a red vertex",
        "sbl.keeps.live-not-red",
        {SBL.round: _keeps_red_edges},
    ),
    WrongVariant(
        "broken.untrimmed-sample",
        "SBL that does not trim blue vertices out of edges",
        "sbl.union-independent",
        {SBL.sample_of: _samples_untrimmed_edges},
    ),
    WrongVariant(
        "broken.partial-edges",
        "SBL that puts parts of edges into H′",
        "sbl.maximality-carries",
        {SBL.sample_of: _samples_parts_of_edges},
    ),
    WrongVariant(
        "broken.long-prefix",
        "KUW with a prefix one too long",
        "kuw.keeps.independent",
        {KUW.round: _one_too_long},
    ),
    WrongVariant(
        "broken.no-rejection",
        "KUW that never rejects",
        "kuw.progress",
        {KUW.round: never_rejects},
    ),
    WrongVariant(
        "broken.last-rejected",
        "a permutation round that rejects every last vertex",
        "permutation.keeps.red-blocked",
        {PERMUTATION.round: _rejects_the_last},
    ),
    WrongVariant(
        "broken.graph-rule",
        "greedy that rejects all neighbours, as in a graph",
        "greedy.keeps.red-blocked",
        {GREEDY.round: _rejects_all_neighbours},
    ),
]


def checks() -> list[Check]:
    return [variant.as_check() for variant in WRONG_ROUNDS]
