"""A hypergraph as hypermis computes with it: vertices are the positions 0..n-1 of their labels.

An answer is checked against these arrays after unproved code has used them. So nothing here can be
assigned to, and NumPy refuses to make the arrays writable again.
"""

from array import array
from collections.abc import Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Any, NamedTuple, NoReturn

import numpy as np

from hypermis.hypergraph.incidence import Incidence, Ints
from hypermis.hypergraph.labels import Label


class _Fields(NamedTuple):
    labels: Sequence[Label]
    offsets: Ints
    members: Ints
    incidence: Incidence


class Indexed(_Fields):
    """Distinct labels, and distinct edges that are each sorted and without repeats.

    Edge i is `members[offsets[i]:offsets[i + 1]]`. `incidence` has operations on the same arrays.
    """

    @staticmethod
    def of(labels: Sequence[Label], incidence: Incidence) -> "Indexed":
        tidy = incidence.normalised()
        # The members are always a new array, but the caller may still hold the offsets.
        offsets, members = read_only(tidy.offsets.copy()), read_only(tidy.members)
        if isinstance(labels, array):
            labels = _ReadOnlyIds(labels.typecode, labels)
        elif not isinstance(labels, range):
            labels = tuple(labels)
        return Indexed(labels, offsets, members, Incidence(tidy.n, offsets, members))

    @cached_property
    def position(self) -> Mapping[Label, int]:
        return MappingProxyType({label: index for index, label in enumerate(self.labels)})

    def labels_at(self, positions: Ints) -> tuple[Any, ...]:
        return tuple(map(self.labels.__getitem__, positions.tolist()))

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a Hypergraph is immutable")


def read_only(numbers: Ints) -> Ints:
    """The same memory, in an array that can never be written. Keep no other reference to it."""
    return np.frombuffer(np.ascontiguousarray(numbers, np.int64).data.toreadonly(), np.int64)


class _ReadOnlyIds(array):  # type: ignore[type-arg]
    """Integer labels, in a fifth of the space of a tuple."""

    def _refuse(self, *_: object) -> NoReturn:
        raise TypeError("a Hypergraph is immutable")

    __setitem__ = __delitem__ = __iadd__ = __imul__ = _refuse
    append = extend = insert = pop = remove = clear = reverse = byteswap = _refuse
    frombytes = fromfile = fromlist = _refuse
