"""Entries of a sparse matrix at the same place add up, as in SciPy, and so may cancel."""

from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import Ints

_IN_MEMORY = 1 << 20
# The signs that the real and the imaginary part take in the mirror image of an entry.
_MIRRORED = {"symmetric": (1, 1), "skew-symmetric": (-1, -1), "hermitian": (1, -1)}


class Sums:
    """The entries wait in a temporary file. They are read back only if some could cancel: if the
    values have both signs, and the places come neither in the order of rows nor of columns."""

    def __init__(self, width: int, symmetry: str) -> None:
        self._width, self._mirrored = width, _MIRRORED.get(symmetry)
        self._files: list[IO[bytes]] = []  # One for the places, and one for their values.
        self._parts = 1
        self._has_negatives = False
        # For each order that still holds, the last place in it.
        self._last = {"rows": -1, "columns": -1}

    def add(self, i: Ints, j: Ints, values: NDArray[np.float64]) -> None:
        self._parts = values.shape[1]
        if self._mirrored and (is_above := i < j).any():
            values = np.where(is_above[:, None], values * self._mirrored[: self._parts], values)
            i, j = np.maximum(i, j), np.minimum(i, j)
        self._has_negatives = self._has_negatives or bool((values < 0).any())
        places = i * self._width + j
        for order, last in list(self._last.items()):
            keys = places if order == "rows" else j << 32 | i
            self._last[order] = int(keys[-1])
            if keys[0] <= last or (keys[1:] <= keys[:-1]).any():
                del self._last[order]
        self._write(places, values)

    def cancelled(self) -> tuple[int, int] | None:
        """A row and a column, counted from 1, whose nonzero entries add up to zero."""
        if self._last or not self._has_negatives:
            return None
        for file in self._files:
            file.seek(0)
        places = np.frombuffer(self._files[0].read(), np.int64)
        ordered = np.sort(places)
        if not len(repeated := ordered[1:][ordered[1:] == ordered[:-1]]):
            return None
        values = np.frombuffer(self._files[1].read(), float).reshape(-1, self._parts)
        kept = np.isin(places, repeated) & values.any(axis=1)
        places, which = np.unique(places[kept], return_inverse=True)
        sums = [np.bincount(which, part) for part in values[kept].T]
        zeros = places[~np.any(sums, axis=0)].tolist()
        return (zeros[0] // self._width + 1, zeros[0] % self._width + 1) if zeros else None

    def close(self) -> None:
        for file in self._files:
            file.close()

    def _write(self, *arrays: NDArray[Any]) -> None:
        from tempfile import SpooledTemporaryFile

        try:
            self._files = self._files or [SpooledTemporaryFile(_IN_MEMORY) for _ in arrays]  # noqa: SIM115
            for file, array in zip(self._files, arrays, strict=True):
                file.write(np.ascontiguousarray(array).data)
        except OSError as error:
            raise InputError(f"cannot write a temporary file: {error.strerror}") from None
