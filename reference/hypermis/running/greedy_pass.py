"""Greedy's answer, the first MIS in an order, in one pass and without its rounds.

Nothing here is proved. `solve` checks the result with a proved test that only this set passes.
"""

from collections.abc import Callable

import numpy as np

from hypermis.hypergraph.incidence import Bools, Incidence, Ints


def first_mis(edges: Incidence, ranks: Ints, on_progress: Callable[[int], None] | None) -> Bools:
    """Take each vertex, by ascending rank, unless it is all that some edge still lacks."""
    chosen = np.zeros(edges.n, dtype=np.bool_)
    # A memory view gives Python's own integers, as a list does, in a fraction of the space.
    lacking = edges.narrow_sizes().data
    starts, edges_at = edges.transposed.offsets.data, edges.transposed.members.data
    for done, v in enumerate(ranks.argsort().data, start=1):
        own = edges_at[starts[v] : starts[v + 1]]
        for edge in own:
            if lacking[edge] == 1:
                break
        else:
            chosen[v] = True
            for edge in own:
                lacking[edge] -= 1
        if on_progress is not None:
            on_progress(done)
    return chosen
