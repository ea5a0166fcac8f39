"""Arrays that wait in a temporary file, so that memory need not grow with the instance."""

import pickle
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import Ints

_IN_MEMORY = 1 << 22


class Spool:
    """Records of arrays without negative entries. Write them all, and then read any."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file

    def write(self, *arrays: Ints) -> int:
        """The place of the new record."""
        place = self._file.tell()
        pickle.dump([a.astype(np.min_scalar_type(a.max(initial=0))) for a in arrays], self._file)
        return place

    def read(self, place: int) -> list[Ints]:
        self._file.seek(place)
        return [array.astype(np.int64) for array in pickle.load(self._file)]


@contextmanager
def spooling(name: str | None) -> Iterator[Spool]:
    """A spool for the edges of the file `name`."""
    from tempfile import SpooledTemporaryFile

    try:
        with SpooledTemporaryFile(_IN_MEMORY) as file:
            yield Spool(file)
    except OSError as error:
        cause = f"cannot keep its edges in a temporary file: {error.strerror}; set TMPDIR"
        raise InputError(cause, name) from None
