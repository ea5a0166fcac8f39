"""The state that every algorithm works on, and the steps that they share."""

from dataclasses import dataclass
from typing import Generic

from hypermis.sets.interface import E, P, Sets, V


@dataclass(frozen=True)
class State(Generic[V, E]):
    """Blue vertices are in the answer and red ones are out; live edges still constrain the rest.

    In the paper's terms, I is `blue`, V is the uncoloured vertices, and E is the residuals of
    `live`.
    """

    blue: V
    red: V
    live: E


def start(h: Sets[V, E, P]) -> State[V, E]:
    """Nothing is coloured and every edge is live."""
    return State(blue=h.no_vertices, red=h.no_vertices, live=h.edges)


def uncoloured(h: Sets[V, E, P], state: State[V, E]) -> V:
    return h.vertices - state.blue - state.red


def accept(state: State[V, E], vertices: V) -> State[V, E]:
    """Colour `vertices` blue, which trims them out of every residual."""
    return State(state.blue | vertices, state.red, state.live)


def reject(h: Sets[V, E, P], state: State[V, E], vertices: V) -> State[V, E]:
    """Colour `vertices` red and delete their edges, which can no longer turn all blue."""
    live = state.live - h.edges_meeting(state.live, vertices)
    return State(state.blue, state.red | vertices, live)


def reject_singletons(h: Sets[V, E, P], state: State[V, E]) -> State[V, E]:
    """Reject each vertex that is all that remains of an edge (BL lines 21-24)."""
    singletons = h.singletons(state.live, state.blue)
    return reject(h, state, h.vertices_of(singletons) - state.blue)


def drop_nested_edges(h: Sets[V, E, P], state: State[V, E]) -> State[V, E]:
    """Delete each edge that contains another (BL lines 16-20).

    The printed lines delete the smaller edge instead, which is wrong: see specs/algorithms.md.
    """
    return State(state.blue, state.red, h.minimal_edges(state.live, state.blue))


def clean_up(h: Sets[V, E, P], state: State[V, E]) -> State[V, E]:
    """The clean-up of section 3 (BL lines 16-24)."""
    return reject_singletons(h, drop_nested_edges(h, state))
