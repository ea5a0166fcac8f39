"""Sequential greedy: one vertex a round."""

from hypermis.algorithms.state import State, accept, reject, start, uncoloured
from hypermis.algorithms.steps import Steps, repeat_with_orders
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V


def greedy_round(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    """Accept the first uncoloured vertex, unless it would complete an edge."""
    vertex = h.first(uncoloured(h, state), order)
    completed = h.edges_inside(h.edges_meeting(state.live, vertex), state.blue | vertex)
    blocked = vertex & h.vertices_of(completed)
    return reject(h, accept(state, vertex - blocked), blocked)


def greedy(h: ConcreteSets[V, E, P], order: P | None = None) -> Steps[V, E, P]:
    """Rounds in one order, by default that of the input."""
    kept = h.ordered_by(h.positions) if order is None else order
    return repeat_with_orders("greedy", greedy_round, h, start(h), lambda: kept)
