"""The vertices of a file: labels as written, and their positions 0..n-1."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.integer_map import IntegerMap
from hypermis.hypergraph.incidence import Bools, Ints
from hypermis.hypergraph.labels import Label

# int64 if every label is an integer that fits, else objects.
Labels = NDArray[Any]

# Python refuses to convert very long numbers; those stay text.
INTEGER_BOUND = 10**600
_INTEGER = re.compile("0|-?[1-9][0-9]{0,599}")
_INT32 = range(-(1 << 31), 1 << 31)
_INT64 = range(-(1 << 63), 1 << 63)


def parse_label(text: str) -> int | str:
    """An integer exactly where `str` would write it so: `7` and `-7`, but not `07` or `+7`."""
    # Comparing with the character after "9" spares most names the pattern.
    return int(text) if text < ":" and _INTEGER.fullmatch(text) else text


def label_array(labels: Sequence[Label]) -> Labels:
    if set(map(type, labels)) <= {int}:
        with suppress(OverflowError):
            return np.fromiter(labels, np.int64, len(labels))
    return np.fromiter(labels, object, len(labels))


def labels_at(labels: Sequence[Label], positions: Ints) -> list[Any]:
    if isinstance(labels, range) and labels.start in _INT32 and labels.step == 1:
        return list((positions + labels.start).tolist())
    return list(map(labels.__getitem__, positions.tolist()))


class Numbered:
    """The vertices 1..n."""

    def __init__(self, n: int) -> None:
        self._n = n

    def __len__(self) -> int:
        return self._n

    def labels_at(self, positions: Ints) -> list[Any]:
        return list((positions + 1).tolist())


class LabelIndex:
    """A growing set of labels, each with the position at which it was added.

    The initial labels, if any, must be distinct; they keep their order.
    """

    def __init__(self, initial: Labels | None = None) -> None:
        self._count = 0
        self._labels: Labels = np.zeros(0, np.int64)
        self._integers = IntegerMap()
        self._others: dict[Label, int] = {}
        if initial is not None:
            self._append(initial)

    def __len__(self) -> int:
        return self._count

    def labels(self) -> Labels:
        return self._labels[: self._count]

    def labels_at(self, positions: Ints) -> list[Any]:
        return list(self._labels[positions].tolist())

    def find(self, labels: Labels) -> Ints:
        """The position of each label, or -1."""
        if labels.dtype != object:
            return self._integers.get(labels)
        positions = np.fromiter(map(self._others.get, labels.tolist(), repeat(-1)), np.int64)
        rest = (positions < 0).nonzero()[0]
        rest = rest[_are_int64(labels[rest])]
        positions[rest] = self._integers.get(labels[rest].astype(np.int64))
        return positions

    def add(self, labels: Labels) -> Ints:
        """The position of each label; new ones get the next positions."""
        positions = self.find(labels)
        unknown = (positions < 0).nonzero()[0]
        if len(unknown):
            self._append(distinct(labels[unknown]))
            positions[unknown] = self.find(labels[unknown])
        return positions

    def _append(self, fresh: Labels) -> None:
        start, self._count = self._count, self._count + len(fresh)
        if self._count > len(self._labels):
            spare = np.zeros(self._count, self._labels.dtype)
            self._labels = np.concatenate([self._labels[:start], spare])
        positions = np.arange(start, self._count)
        if fresh.dtype == object:
            self._labels = self._labels.astype(object, copy=False)
        self._labels[start : self._count] = fresh
        if fresh.dtype == object:
            fits = _are_int64(fresh)
            self._others.update(zip(fresh[~fits].tolist(), positions[~fits].tolist(), strict=True))
            fresh, positions = fresh[fits].astype(np.int64), positions[fits]
        self._integers.insert(fresh, positions)


def _are_int64(labels: Labels) -> Bools:
    if labels.dtype != object:
        return np.ones(len(labels), np.bool_)
    return np.array([type(v) is int and v in _INT64 for v in labels.tolist()], np.bool_)


def distinct(labels: Labels) -> Labels:
    if labels.dtype == object:
        return label_array(list(dict.fromkeys(labels.tolist())))
    ordered = np.sort(labels)
    return np.concatenate([ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]]])
