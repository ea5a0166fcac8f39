"""Arrays that wait in a temporary file, so that memory need not grow with the instance."""

import pickle
import weakref
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import Ints

_IN_MEMORY = 1 << 22


class Spool:
    """Records of arrays without negative entries. Write them all, and then read any.

    `name` is the file whose edges they are, for messages. The temporary file goes with the spool.
    """

    def __init__(self, name: str | None = None) -> None:
        from tempfile import SpooledTemporaryFile

        self._name = name
        self._file = SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, _discard, self._file)

    def write(self, *arrays: Ints) -> int:
        """The place of the new record."""
        narrow = [array.astype(np.min_scalar_type(array.max(initial=0))) for array in arrays]
        with self._explaining_errors():
            place = self._file.tell()
            pickle.dump(narrow, self._file)
        return place

    def read(self, place: int) -> list[Ints]:
        with self._explaining_errors():
            self._file.seek(place)
            return [array.astype(np.int64) for array in pickle.load(self._file)]

    @contextmanager
    def _explaining_errors(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            cause = f"cannot keep its edges in a temporary file: {error.strerror}; set TMPDIR"
            raise InputError(cause, self._name) from None


def _discard(file: IO[bytes]) -> None:
    # On a full disk, closing can fail. That is harmless, since nobody reads the rest.
    with suppress(OSError):
        file.close()
