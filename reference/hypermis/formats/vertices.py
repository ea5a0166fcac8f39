"""The vertices of a file: labels as written, and their positions 0..n-1."""

import re
from collections.abc import Sequence
from itertools import repeat
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from hypermis.incidence import Bools, Ints
from hypermis.labels import Label

# int64 if every label is an integer that fits, else objects.
Labels = NDArray[Any]

# Python refuses to convert very long numbers; those stay text.
_INTEGER = re.compile("0|-?[1-9][0-9]{0,599}")
_SMALL = 1 << 24


def parse_label(text: str) -> int | str:
    """An integer exactly where `str` would write it so: `7` and `-7`, but not `07` or `+7`."""
    return int(text) if _INTEGER.fullmatch(text) else text


def label_array(labels: Sequence[Label]) -> Labels:
    fits = all(map(_is_int64, labels))
    return np.fromiter(labels, np.int64 if fits else object, len(labels))


class Vertices(Protocol):
    def __len__(self) -> int: ...

    def labels(self, start: int = 0) -> Labels:
        """The labels at the positions from `start` on."""

    def labels_at(self, positions: Ints) -> list[Any]:
        """The labels at `positions`, as Python values."""

    def find(self, labels: Labels) -> Ints:
        """The position of each label, or -1 for one that is not a vertex."""


class Numbered:
    """The vertices 1..n."""

    def __init__(self, n: int) -> None:
        self._n = n

    def __len__(self) -> int:
        return self._n

    def labels(self, start: int = 0) -> Labels:
        return np.arange(start + 1, self._n + 1)

    def labels_at(self, positions: Ints) -> list[Any]:
        return list((positions + 1).tolist())

    def find(self, labels: Labels) -> Ints:
        ids = _integers(labels)
        return np.where((ids >= 1) & (ids <= self._n), ids - 1, -1)


class LabelIndex:
    """A growing set of labels. Small integers are looked up in a table, others in a dict."""

    def __init__(self, distinct: Labels | None = None) -> None:
        self._count = 0
        self._labels: Labels = np.zeros(0, np.int64)
        self._table = np.full(1, -1, np.int32)
        self._others: dict[Label, int] = {}
        if distinct is not None and len(distinct):
            self._append(distinct)

    def __len__(self) -> int:
        return self._count

    def labels(self, start: int = 0) -> Labels:
        return self._labels[start : self._count]

    def labels_at(self, positions: Ints) -> list[Any]:
        return list(self._labels[positions].tolist())

    def find(self, labels: Labels) -> Ints:
        ids = _integers(labels)
        # The last entry of the table is -1, and stands for all that lie past it.
        positions = self._table.take(ids, mode="clip").astype(np.int64)
        if not _is_small(ids).all():
            others = ~_is_small(ids)
            found = map(self._others.get, labels[others].tolist(), repeat(-1))
            positions[others] = np.fromiter(found, np.int64)
        return positions

    def add(self, labels: Labels) -> Ints:
        """The position of each label; new ones get the next positions."""
        positions = self.find(labels)
        unknown = (positions < 0).nonzero()[0]
        if len(unknown):
            self._append(_distinct(labels[unknown]))
            positions[unknown] = self.find(labels[unknown])
        return positions

    def _append(self, fresh: Labels) -> None:
        positions = np.arange(self._count, self._count + len(fresh))
        self._count += len(fresh)
        self._labels = _grown(self._labels, self._count, 0)
        if fresh.dtype == object:
            self._labels = self._labels.astype(object, copy=False)
        self._labels[positions[0] : self._count] = fresh
        ids = _integers(fresh)
        small = _is_small(ids)
        self._table = _grown(self._table, int(ids[small].max(initial=0)) + 2, -1)
        self._table[ids[small]] = positions[small]
        self._others.update(zip(fresh[~small].tolist(), positions[~small].tolist(), strict=True))


def _is_int64(label: Label) -> bool:
    return type(label) is int and -(1 << 63) <= label < 1 << 63


def _integers(labels: Labels) -> Ints:
    """The labels, with -1 for each that is no 64-bit integer."""
    if labels.dtype != object:
        return labels
    return np.fromiter((v if _is_int64(v) else -1 for v in labels.tolist()), np.int64, len(labels))


def _is_small(ids: Ints) -> Bools:
    return ids.view(np.uint64) < _SMALL


def _distinct(labels: Labels) -> Labels:
    if labels.dtype == object:
        return label_array(list(dict.fromkeys(labels.tolist())))
    ordered = np.sort(labels)
    distinct: Labels = ordered[np.concatenate([[True], ordered[1:] != ordered[:-1]])]
    return distinct


def _grown(array: NDArray[Any], size: int, fill: int) -> NDArray[Any]:
    if size <= len(array):
        return array
    larger = np.full(max(size, len(array) * 3 // 2), fill, array.dtype)
    larger[: len(array)] = array
    return larger
