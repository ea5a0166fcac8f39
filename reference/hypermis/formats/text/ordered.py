"""The labels of an edge list in sorted order, without a Python object for each name."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any, overload

import numpy as np

from hypermis.formats.text.vertices import BATCH, LabelIndex
from hypermis.hypergraph.incidence import Ints
from hypermis.hypergraph.labels import Label


class OrderedLabels(Sequence[Label]):
    """The labels of `unordered`, in the order of `sorted_labels`.

    A label's *position* is its index in `unordered`, and its *place* is its index here. `ranks`
    gives the place for each position.
    """

    def __init__(self, unordered: LabelIndex) -> None:
        self.unordered = unordered
        self._order = unordered.order()
        self.ranks = np.empty_like(self._order)
        self.ranks[self._order] = np.arange(len(self._order))

    def at(self, places: Ints | slice) -> list[Any]:
        return self.unordered.labels_at(self._order[places])

    def find(self, labels: Iterable[Label]) -> Ints:
        """The place of each label, or -1."""
        found, rest = [np.zeros(0, np.int64)], iter(labels)
        while some := list(islice(rest, BATCH)):
            found.append(self.places_of(self.unordered.find_listed(some)))
        return np.concatenate(found)

    def places_of(self, positions: Ints) -> Ints:
        """Position -1 stays -1."""
        return np.where(positions < 0, -1, self.ranks.take(positions))

    def __len__(self) -> int:
        return len(self._order)

    def __iter__(self) -> Iterator[Label]:
        for start in range(0, len(self), BATCH):
            yield from self.at(slice(start, start + BATCH))

    @overload
    def __getitem__(self, index: int) -> Label: ...
    @overload
    def __getitem__(self, index: slice) -> list[Label]: ...
    def __getitem__(self, index: int | slice) -> Label | list[Label]:
        return self.at(index) if isinstance(index, slice) else self.at(np.array([index]))[0]


def labels_at(labels: Sequence[Label], positions: Ints) -> list[Any]:
    if isinstance(labels, range) and abs(labels.start) < 1 << 31 and labels.step == 1:
        return list((positions + labels.start).tolist())
    if isinstance(labels, OrderedLabels):
        return labels.at(positions)
    return list(map(labels.__getitem__, positions.tolist()))
