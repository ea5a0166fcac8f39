"""What a loop yields after each round, and the loop of the order-driven algorithms."""

from collections.abc import Callable, Generator
from dataclasses import dataclass
from typing import Generic

from hypermis.algorithms.state import State, uncoloured
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V


@dataclass(frozen=True)
class Step(Generic[V, E, P]):
    """One round on `h`, with the choice that drove it. `kind` is its algorithm's name.

    SBL's own kinds are "sample" and "fail". The BL stages on a sample come first, with `on_sample`
    set and the sampled hypergraph as their `h`, and then the "sample" step that adopts their
    answer. A "fail" that `restarts` goes back to the start state.
    """

    kind: str
    h: ConcreteSets[V, E, P]
    before: State[V, E]
    after: State[V, E]
    marked: V | None = None
    p: float | None = None
    order: P | None = None
    on_sample: bool = False
    restarts: bool = False


Steps = Generator[Step[V, E, P], None, State[V, E]]


def repeat_with_orders(
    kind: str,
    one_round: Callable[[Sets[V, E, P], State[V, E], P], State[V, E]],
    h: ConcreteSets[V, E, P],
    state: State[V, E],
    next_order: Callable[[], P],
) -> Steps[V, E, P]:
    """Run rounds from `state` until every vertex has a colour."""
    while h.count(uncoloured(h, state)):
        order = next_order()
        before, state = state, one_round(h, state, order)
        yield Step(kind, h, before, state, order=order)
    return state
