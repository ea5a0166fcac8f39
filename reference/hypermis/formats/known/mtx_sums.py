"""Entries of a sparse matrix at the same place add up, as in SciPy, and so may cancel."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Ints

Summands = tuple[Ints, NDArray[np.float64]]
"""The places of some entries, and their values: one number each, or two if they are complex."""

# The signs that the real and the imaginary part take in the mirror image of an entry.
_MIRRORED = {"symmetric": (1, 1), "skew-symmetric": (-1, -1), "hermitian": (1, -1)}


class Sums:
    """Finds the places whose entries add up to zero.

    Nothing can cancel while all entries have one sign, or are in order of rows or of columns. So
    they are stored only once that stops being true, and `read_earlier` then reads the earlier ones
    again. A pipe cannot be read again, so all of its entries are stored.
    """

    def __init__(
        self, width: int, symmetry: str, read_earlier: Callable[[int], list[Summands]] | None
    ) -> None:
        self._width, self._mirrored = width, _MIRRORED.get(symmetry)
        self._read_earlier = read_earlier
        self.kept: list[Summands] = []
        self._passed = 0
        self._has_negatives = self._has_positives = False
        # For each order that still holds, the last place in it.
        self._last = {"rows": -1, "columns": -1}

    def add(self, i: Ints, j: Ints, values: NDArray[np.float64]) -> None:
        if self._mirrored and (is_above := i < j).any():
            values = np.where(is_above[:, None], values * self._mirrored[: values.shape[1]], values)
            i, j = np.maximum(i, j), np.minimum(i, j)
        self._has_negatives = self._has_negatives or bool((values < 0).any())
        self._has_positives = self._has_positives or bool((values > 0).any())
        for order, last in list(self._last.items()):
            keys = i << 32 | j if order == "rows" else j << 32 | i
            self._last[order] = int(keys[-1])
            if keys[0] <= last or (keys[1:] <= keys[:-1]).any():
                del self._last[order]
        if self._may_cancel() or not self._read_earlier:
            self.kept.append((i * self._width + j, values))
        else:
            self._passed += len(i)

    def cancelled(self) -> tuple[int, int] | None:
        """A row and a column, counted from 1, whose nonzero entries add up to zero."""
        if not self._may_cancel():
            return None
        self._fetch_earlier()
        ordered = np.concatenate([places for places, _ in self.kept])
        ordered.sort()
        if not len(repeated := ordered[1:][ordered[1:] == ordered[:-1]]):
            return None
        places, values = map(np.concatenate, zip(*self.kept, strict=True))
        is_repeat = np.isin(places, repeated) & values.any(axis=1)
        places, which = np.unique(places[is_repeat], return_inverse=True)
        sums = [np.bincount(which, part) for part in values[is_repeat].T]
        zeros = places[~np.any(sums, axis=0)].tolist()
        return (zeros[0] // self._width + 1, zeros[0] % self._width + 1) if zeros else None

    def _may_cancel(self) -> bool:
        return self._has_negatives and self._has_positives and not self._last

    def _fetch_earlier(self) -> None:
        if self._read_earlier and self._passed:
            places, values = map(
                np.concatenate, zip(*self._read_earlier(self._passed), strict=True)
            )
            self.kept.insert(0, (places[: self._passed], values[: self._passed]))
