"""KUW, the algorithm of Karp, Upfal and Wigderson, as specs/algorithms.md reconstructs it."""

from hypermis.algorithms.choices import Choices
from hypermis.algorithms.state import State, accept, reject_singletons, uncoloured
from hypermis.algorithms.steps import Steps, repeat_with_orders
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V


def kuw_round(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    """Reject what cannot join the blue set, then accept the longest independent prefix."""
    state = reject_singletons(h, state)
    completing_an_edge = h.last_vertices(state.live, state.blue, order)
    prefix = h.before(uncoloured(h, state), completing_an_edge, order)
    return accept(state, prefix)


def kuw(h: ConcreteSets[V, E, P], state: State[V, E], choices: Choices) -> Steps[V, E, P]:
    """Rounds from `state`, each with a fresh random order."""
    return repeat_with_orders(
        "kuw", kuw_round, h, state, lambda: h.ordered_by(choices.order(h.positions))
    )
