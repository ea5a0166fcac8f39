"""Beame and Luby's permutation algorithm, as specs/algorithms.md reconstructs it."""

from hypermis.algorithms.choices import Choices
from hypermis.algorithms.state import State, accept, clean_up, start, uncoloured
from hypermis.algorithms.steps import Steps, repeat_with_orders
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V


def permutation_round(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    """Accept every vertex that is last in no live edge, then clean up as BL does."""
    last = h.last_vertices(state.live, state.blue, order)
    return clean_up(h, accept(state, uncoloured(h, state) - last))


def permutation(
    h: ConcreteSets[V, E, P], choices: Choices, kept_order: P | None = None
) -> Steps[V, E, P]:
    """Rounds with fresh random orders. With `kept_order` the answer is greedy's in that order."""

    def next_order() -> P:
        return h.ordered_by(choices.order(h.positions)) if kept_order is None else kept_order

    return repeat_with_orders("permutation", permutation_round, h, start(h), next_order)
