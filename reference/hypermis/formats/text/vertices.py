"""The vertices of a file: labels as written, and their positions 0..n-1."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.integer_map import IntegerMap
from hypermis.formats.text.name_map import NameMap, longer_than
from hypermis.formats.text.name_order import sort_by_name
from hypermis.formats.text.names import Names
from hypermis.hypergraph.incidence import Bools, Ints, ascending
from hypermis.hypergraph.labels import Label, sorted_labels

# int64 if every label is an integer that fits, else objects.
Labels = NDArray[Any]

# Python refuses to convert very long numbers; those stay text.
INTEGER_BOUND = 10**600
_INTEGER = re.compile("0|-?[1-9][0-9]{0,599}")
BATCH = 1 << 15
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
        self.names = NameMap()
        self._count = 0
        self._labels: Labels = np.zeros(1, np.int64)  # By position; unused for names.
        self._integers = IntegerMap()
        self._others: dict[Label, int] = {}
        if initial is not None:
            self._append(initial)

    def __len__(self) -> int:
        return self._count

    def labels(self) -> Labels:
        return np.concatenate(list(self.batches()))

    def batches(self) -> Iterator[Labels]:
        """The labels in order, with only so many names as Python objects at a time."""
        if not self.names.count:
            yield self._labels[: self._count]
            return
        for positions in _in_batches(np.arange(self._count)):
            yield np.fromiter(self.labels_at(positions), object, len(positions))

    def labels_at(self, positions: Ints) -> list[Any]:
        if not self.names.count:
            return list(self._labels[positions].tolist())
        names = self.names.at(positions).texts()
        if all(names):
            return names
        others = self._labels.take(positions, mode="clip").tolist()
        return [name or other for name, other in zip(names, others, strict=True)]

    def has_integers(self) -> bool:
        return bool(self._integers) or int in map(type, self._others)

    def has_only_int64(self) -> bool:
        return len(self._integers) == self._count

    def name_bytes(self) -> Iterator[bytes]:
        """The bytes of all the names, in no order and with zeros between, a part at a time."""
        yield "".join(v for v in self._others if isinstance(v, str)).encode(errors="surrogatepass")
        for names in map(self.names.at, _in_batches(np.arange(self._count))):
            yield from (table.tobytes() for _, table in names.tables)

    def order(self) -> Ints:
        """The positions, in the order of `sorted_labels`."""
        if self._others or not self.names.count:
            return self.find(label_array(sorted_labels(self.labels().tolist())))
        is_name = self.names.has_name_at(np.arange(self._count))
        numbers = np.flatnonzero(~is_name)
        order = np.concatenate([numbers[self._labels[numbers].argsort()], np.flatnonzero(is_name)])
        sort_by_name(order[len(numbers) :], self.names.at)
        return order

    def find(self, labels: Labels) -> Ints:
        """The position of each label, or -1."""
        if labels.dtype != object:
            return self._integers.get(labels)
        return self.find_listed(labels.tolist())

    def find_listed(self, labels: list[Any]) -> Ints:
        """As `find`, for a list."""
        names = Names.of(labels)
        positions = self.names.get(names)
        rest = np.flatnonzero(names.lengths == 0)
        others = np.fromiter(map(labels.__getitem__, rest.tolist()), object, len(rest))
        positions[rest] = list(map(self._others.get, others.tolist(), repeat(-1)))
        fits = _are_int64(others)
        positions[rest[fits]] = self._integers.get(others[fits].astype(np.int64))
        return positions

    def add(self, labels: Labels) -> Ints:
        """The position of each label; new ones get the next positions."""
        if labels.dtype == object and len(labels) >= 2 * BATCH:
            return np.concatenate(list(map(self.add, _in_batches(labels))))
        positions = self.find(labels)
        unknown = (positions < 0).nonzero()[0]
        if len(unknown):
            self._append(distinct(labels[unknown]))
            positions[unknown] = self.find(labels[unknown])
        return positions

    def append_names(self, fresh: Names) -> Ints:
        """Add names, which must be distinct and new."""
        positions = np.arange(self._count, self._count + len(fresh))
        self._count += len(fresh)
        self.names.insert(fresh, positions)
        return positions

    def _append(self, fresh: Labels) -> None:
        positions = np.arange(self._count, self._count + len(fresh))
        self._count += len(fresh)
        if fresh.dtype == object:
            names = Names.of(fresh.tolist())
            is_name = names.lengths > 0
            self.names.insert(names[is_name], positions[is_name])
            if is_name.all():
                return
            fresh, positions = label_array(fresh[~is_name].tolist()), positions[~is_name]
        if fresh.dtype == object:
            self._labels = self._labels.astype(object, copy=False)
        self._labels = longer_than(self._count, self._labels)
        self._labels[positions] = fresh
        if fresh.dtype == object:
            fits = _are_int64(fresh)
            self._others.update(zip(fresh[~fits].tolist(), positions[~fits].tolist(), strict=True))
            fresh, positions = fresh[fits].astype(np.int64), positions[fits]
        self._integers.insert(fresh, positions)


def _in_batches(array: NDArray[Any]) -> list[NDArray[Any]]:
    return np.array_split(array, 1 + len(array) // BATCH)


def _are_int64(labels: Labels) -> Bools:
    if labels.dtype != object:
        return np.ones(len(labels), np.bool_)
    return np.array([type(v) is int and v in _INT64 for v in labels.tolist()], np.bool_)


def distinct(labels: Labels) -> Labels:
    if labels.dtype == object:
        return label_array(list(dict.fromkeys(labels.tolist())))
    return ascending(labels)
