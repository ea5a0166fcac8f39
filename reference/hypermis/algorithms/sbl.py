"""SBL, sampling BL (the paper's Algorithm 1)."""

from hypermis.algorithms.bl import bl
from hypermis.algorithms.choices import Choices, threshold
from hypermis.algorithms.kuw import kuw
from hypermis.algorithms.parameters import Sampling
from hypermis.algorithms.state import State, accept, reject, start, uncoloured
from hypermis.algorithms.steps import Step, Steps
from hypermis.errors import BudgetError
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V


def sample_of(h: Sets[V, E, P], state: State[V, E], marked: V) -> tuple[V, E]:
    """Line 7: V′ is the marked vertices that remain, and E′ the edges that lie inside V′."""
    sample = marked & uncoloured(h, state)
    return sample, h.edges_inside(state.live, state.blue | sample)


def sbl_round(h: Sets[V, E, P], state: State[V, E], sample: V, chosen: V) -> State[V, E]:
    """Lines 12-20: adopt `chosen`, the subroutine's MIS I′ of H′, and reject the rest of V′."""
    return reject(h, accept(state, chosen), sample - chosen)


def sbl(h: ConcreteSets[V, E, P], choices: Choices, sampling: Sampling) -> Steps[V, E, P]:
    """Lines 2-28."""
    p, d = sampling.p, sampling.d
    state = start(h)
    if not sampling.always_samples and h.dimension(state.live, state.blue) <= d:
        return (yield from bl(h, choices))

    failures = 0
    while h.count(uncoloured(h, state)) * p**2 >= 1:
        before = state
        marked = h.below(choices.marking(h.positions, p), threshold(p))
        sample, inside = sample_of(h, state, marked)
        sampled = h.induced(sample, inside)
        if sampled.dimension(sampled.edges, sampled.no_vertices) > d:
            failures += 1
            state = start(h) if sampling.restarts else state
            yield Step("fail", h, before, state, marked=sample, p=p, restarts=sampling.restarts)
            if failures > sampling.max_failures:
                raise BudgetError(
                    f"SBL gave up after {failures} FAILs: its samples at p = {p:.4g} keep holding "
                    f"an edge larger than d = {d:.4g}; lower p, raise d, or allow more failures"
                )
        else:
            answer = yield from bl(sampled, choices, on_sample=True)
            state = sbl_round(h, state, sample, sampled.lift(answer.blue))
            failures = failures if sampling.restarts else 0
            yield Step("sample", h, before, state, marked=sample, p=p)
    return (yield from kuw(h, state, choices))
