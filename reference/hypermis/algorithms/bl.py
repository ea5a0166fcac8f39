"""BL, the marking algorithm of Beame and Luby (the paper's Algorithm 2)."""

from hypermis.algorithms.choices import Choices, threshold
from hypermis.algorithms.state import State, accept, clean_up, start, uncoloured
from hypermis.algorithms.steps import Step, Steps
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V
from hypermis.support.limits import Limit

BL_DIMENSION = Limit("HYPERMIS_MAX_BL_DIMENSION", 10, "the dimension given to BL")
BL_EFFORT = Limit("HYPERMIS_MAX_BL_EFFORT", 1_000_000_000, "the effort of BL, m·4^d,")
USE_SBL = (
    "BL needs about 2^d stages and 2^d subsets an edge, so use SBL with its default parameters"
)


def bl_round(h: Sets[V, E, P], state: State[V, E], marked: V) -> State[V, E]:
    """Lines 7-24: unmark every fully marked edge, keep the other marks, clean up."""
    marked = marked & uncoloured(h, state)
    fully_marked = h.edges_inside(state.live, state.blue | marked)
    survivors = marked - h.vertices_of(fully_marked)
    return clean_up(h, accept(state, survivors))


def marking_probability(h: ConcreteSets[V, E, P], state: State[V, E]) -> float:
    """Lines 1-2: p = 1/(2^(d+1)·Δ). With no edge of size 2 or more there is no Δ, and p = 1."""
    d = h.dimension(state.live, state.blue)
    if d < 2:
        return 1.0
    BL_DIMENSION.check(d, advice=USE_SBL)
    BL_EFFORT.check(h.m * 4**d, advice=USE_SBL)
    degrees = h.largest_degrees(state.live, state.blue)
    Delta: float = max(count ** (1 / j) for j, count in degrees.items())
    return 1 / (2.0 ** (d + 1) * Delta)


def bl(
    h: ConcreteSets[V, E, P], choices: Choices, *, fixed_p: bool = False, on_sample: bool = False
) -> Steps[V, E, P]:
    """Lines 3-26. The analysis recomputes p each stage; `fixed_p` keeps the first, as printed."""
    state = start(h)
    p = None
    while h.count(uncoloured(h, state)):
        if p is None or not fixed_p:
            p = marking_probability(h, state)
        marked = h.below(choices.marking(h.positions, p), threshold(p))
        before, state = state, bl_round(h, state, marked)
        yield Step("bl", h, before, state, marked=marked, p=p, on_sample=on_sample)
    return state
