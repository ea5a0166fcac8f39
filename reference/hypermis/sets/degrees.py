"""The exact counts behind Δ_i and Δ (section 3), on an incidence array."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Bools, Incidence, Ints, ascending, mask_of, row_keys
from hypermis.support.limits import Limit

DEGREE_SUBSETS = Limit(
    "HYPERMIS_MAX_DEGREE_SUBSETS", 50_000_000, "the number of subsets of edges that Δ ranges over"
)


def largest_counts(edges: Incidence) -> dict[tuple[int, int], int]:
    """(i, j) ↦ the largest |N_j(x)| over sets x of size i − j, for each edge size i ≥ 2.

    So Δ_i is the largest `count ** (1 / j)` for that i. The edges must be distinct.
    """
    _check_subsets(edges.sizes)
    return {(i, j): _most_repeats(sets_x, edges.n) for i, j, sets_x in _subsets(edges)}


def largest_counts_by_j(edges: Incidence) -> dict[int, int]:
    """j ↦ the largest |N_j(x)| over all non-empty x."""
    largest: dict[int, int] = defaultdict(int)
    for (_, j), count in largest_counts(edges).items():
        largest[j] = max(largest[j], count)
    return dict(largest)


class DegreeCeilings:
    """`largest_counts_by_j` of a shrinking hypergraph, without counting all of it each time.

    For each j and vertex v it keeps a ceiling on |N_j(x)| for the sets x whose least vertex is v.
    Only a vertex whose ceiling is above every count found so far needs counting again.
    """

    def __init__(self, whole: Incidence, residual_sizes: NDArray[Any]) -> None:
        _check_subsets(residual_sizes)
        self._whole = whole
        dimension = int(residual_sizes.max(initial=0))
        self._ceilings = {j: whole.transposed.sizes.copy() for j in range(1, dimension)}

    def allow_for(self, shrunk: Incidence) -> None:
        """A new residual adds at most 1 to a count. An edge that goes adds nothing."""
        sizes = shrunk.sizes.repeat(shrunk.sizes)
        for j, ceilings in self._ceilings.items():
            np.add.at(ceilings, shrunk.members[sizes > j], 1)

    def largest(self, edges: Bools, not_blue: Bools) -> dict[int, int]:
        """The counts for the residuals of `edges`."""
        largest = dict.fromkeys(self._ceilings, 0)
        for j, ceilings in self._ceilings.items():
            reach = 1
            while (top := int(ceilings.max())) > largest[j]:
                highest = (ceilings > max(largest[j], top - reach)).nonzero()[0][: 16 * reach]
                for vertices in self._whole.transposed.batches(highest):
                    self._count(vertices, edges, not_blue)
                largest = {
                    k: max(count, int(self._ceilings[k][highest].max()))
                    for k, count in largest.items()
                }
                reach *= 4
        return {j: count for j, count in largest.items() if count}

    def _count(self, vertices: Ints, edges: Bools, not_blue: Bools) -> None:
        """Lower the ceilings of `vertices` to the true counts."""
        whole, asked = self._whole, mask_of(vertices, self._whole.n)
        near = whole.edges_at(vertices[not_blue[vertices]])
        residuals = (
            whole.select(ascending(near.compress(edges.take(near)))).trim(not_blue).distinct()
        )
        for ceilings in self._ceilings.values():
            ceilings[vertices] = 0
        for _, j, sets_x in _subsets(residuals):
            own = sets_x.compress(asked.take(sets_x[:, 0]), axis=0)
            _, places, counts = np.unique(row_keys(own, whole.n), True, return_counts=True)
            np.maximum.at(self._ceilings[j], own[places, 0], counts)


def _check_subsets(sizes: NDArray[Any]) -> None:
    DEGREE_SUBSETS.check(
        sum(m * (2**size - 2) for size, m in enumerate(np.bincount(sizes).tolist()) if m and size),
        advice="SBL with its default parameters needs Δ only for small edges",
    )


def _subsets(edges: Incidence) -> Iterator[tuple[int, int, Ints]]:
    """i, j and a table with a row for each way to leave j vertices out of an edge of size i."""
    for size in np.bincount(edges.sizes).nonzero()[0].tolist():
        table = edges.table((edges.sizes == size).nonzero()[0], size)
        for x_size in range(1, size):
            yield size, size - x_size, table[:, _columns(size, x_size)].reshape(-1, x_size)


@cache
def _columns(size: int, x_size: int) -> Ints:
    return np.array(list(combinations(range(size), x_size)))


def _most_repeats(rows: Ints, n: int) -> int:
    if rows.shape[1] == 1:
        return int(np.bincount(rows[:, 0]).max())
    return int(np.unique(row_keys(rows, n), return_counts=True)[1].max())
