"""The exact counts behind Δ_i and Δ (section 3), on an incidence array."""

from collections import defaultdict
from functools import cache
from itertools import combinations

import numpy as np

from hypermis.hypergraph.incidence import Incidence, Ints, row_keys
from hypermis.support.limits import Limit

DEGREE_SUBSETS = Limit(
    "HYPERMIS_MAX_DEGREE_SUBSETS", 50_000_000, "the number of subsets of edges that Δ ranges over"
)


def largest_counts(edges: Incidence) -> dict[tuple[int, int], int]:
    """(i, j) ↦ the largest |N_j(x)| over sets x of size i − j, for each edge size i ≥ 2.

    So Δ_i is the largest `count ** (1 / j)` for that i. The edges must be distinct.
    """
    sizes = np.bincount(edges.sizes)
    present = [(size, m) for size, m in enumerate(sizes.tolist()) if m and size >= 2]
    DEGREE_SUBSETS.check(
        sum(m * (2**size - 2) for size, m in present),
        advice="SBL with its default parameters needs Δ only for small edges",
    )
    counts = {}
    for size, _ in present:
        table = edges.table((edges.sizes == size).nonzero()[0], size)
        for x_size in range(1, size):
            subsets = table[:, _columns(size, x_size)].reshape(-1, x_size)
            counts[size, size - x_size] = _most_repeats(subsets, edges.n)
    return counts


def largest_counts_by_j(edges: Incidence) -> dict[int, int]:
    """j ↦ the largest |N_j(x)| over all non-empty x."""
    largest: dict[int, int] = defaultdict(int)
    for (_, j), count in largest_counts(edges).items():
        largest[j] = max(largest[j], count)
    return dict(largest)


@cache
def _columns(size: int, x_size: int) -> Ints:
    return np.array(list(combinations(range(size), x_size)))


def _most_repeats(rows: Ints, n: int) -> int:
    if rows.shape[1] == 1:
        return int(np.bincount(rows[:, 0]).max())
    return int(np.unique(row_keys(rows, n), return_counts=True)[1].max())
