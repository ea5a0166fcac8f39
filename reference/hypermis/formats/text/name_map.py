"""A hash table from names to positions that looks up a whole array at once."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.names import Names, Words, by_width
from hypermis.hypergraph.incidence import Bools, Ints

_AT_A_TIME = 1 << 15
_LOW_HALF = (1 << 32) - 1


class _StoredTable:
    """The stored names of one width, a row for each, and their positions. Row 0 is for no name."""

    def __init__(self, width: int) -> None:
        self.words: Words = np.zeros((1, width), np.uint64)
        self._positions = np.full(1, -1, np.int32)
        self._count = 1

    def append(self, words: Words, positions: Ints) -> Ints:
        """Store more names, and give their rows."""
        start, self._count = self._count, self._count + len(words)
        self.words = longer_than(self._count, self.words)
        self._positions = longer_than(self._count, self._positions)
        self.words[start : self._count] = words
        self._positions[start : self._count] = positions
        return np.arange(start, self._count)

    def positions_if_equal(self, words: Words, rows: Ints) -> NDArray[np.int32]:
        """For each i, the position of the name in row `rows[i]` if that is `words[i]`, else -1.

        A row number may belong to a name of another width, and so lie past the end of this table.
        The last row then stands in for it, which is safe because the bytes are still compared.
        """
        positions = self._positions[: self._count].take(rows, mode="clip")
        is_unequal = self.words[: self._count].take(rows, axis=0, mode="clip") != words
        # Row 0 has position -1 already, and the next step is quick if few entries are true.
        is_unequal[np.flatnonzero(rows == 0)] = False
        positions[np.flatnonzero(is_unequal) // words.shape[1]] = -1
        return positions


class NameMap:
    """A hash only says where a name may be. The bytes decide whether it is found.

    A name is stored as a row among the names of its width. Its *tag* is the high half of its hash.
    A slot holds 0 or an *entry*: one number, with a tag in its high half and a row in its low half.
    So a search passes over other names without reading them. Names of different widths that have
    the same entry can share a slot, since each is compared in the table of its own width.
    """

    def __init__(self) -> None:
        self.count = 0
        self._stored: dict[int, _StoredTable] = {}
        self._slots = np.zeros(4, np.int64)
        self._row_and_length = np.zeros((1, 2), np.uint32)  # By position.

    def get(self, names: Names) -> Ints:
        """The position of each name, or -1."""
        slots, positions, is_another = self._search(names, self._first_slots(_tags(names)))
        pending = np.flatnonzero(is_another)
        while len(pending):  # Rarely, two names have one tag.
            slots, positions[pending], is_another = self._search(
                names[pending], slots[is_another] + 1
            )
            pending = pending[is_another]
        return positions

    def at(self, positions: Ints) -> Names:
        """A copy of the name that was last given each position, or the empty one."""
        rows, lengths = self._row_and_length.take(positions, axis=0, mode="clip").T.astype(np.int64)
        groups = by_width(lengths)
        words = np.empty(sum(width * len(some) for width, _, some in groups), np.uint64)
        starts, start = np.empty_like(rows), 0
        for width, indices, some in groups:
            end = start + width * len(some)
            table = words[start:end].reshape(-1, width)
            self._of_width(width).words.take(rows[indices], axis=0, out=table, mode="clip")
            starts[indices] = 8 * np.arange(start, end, width)
            start = end
        return Names(words.view(np.uint8), starts, lengths)

    def has_name_at(self, positions: Ints) -> Bools:
        return self._row_and_length.take(positions, axis=0, mode="clip")[:, 0] > 0

    def insert(self, names: Names, positions: Ints) -> None:
        """Add names, which must be distinct, new and not empty."""
        self.count += len(names)
        if 3 * self.count > len(self._slots):
            self._add_slots()
        rows = np.empty_like(positions)
        for indices, table in names.tables:
            rows[indices] = self._of_width(table.shape[1]).append(table, positions[indices])
        self._fill_slots(_tags(names) << 32 | rows)
        self._row_and_length = longer_than(int(positions.max(initial=0)) + 1, self._row_and_length)
        self._row_and_length[positions] = np.column_stack([rows, names.lengths])

    def _of_width(self, width: int) -> _StoredTable:
        if width not in self._stored:
            self._stored[width] = _StoredTable(width)
        return self._stored[width]

    def _search(self, names: Names, slots: Ints) -> tuple[Ints, Ints, Bools]:
        """Go on from each of `slots` to the first that is empty or has the tag of its name.

        The result is that slot, its position or -1, and whether that is another name's.
        """
        wanted, slots = _tags(names), slots.copy()
        entries = self._slots.take(slots, mode="wrap")
        pending = np.flatnonzero((entries >> 32 != wanted) & (entries != 0))
        while len(pending):
            slots[pending] = further = slots.take(pending) + 1
            entries[pending] = found = self._slots.take(further, mode="wrap")
            pending = pending.compress((found >> 32 != wanted.take(pending)) & (found != 0))
        rows, positions = entries & _LOW_HALF, np.empty_like(slots)
        for indices, table in names.tables:
            stored = self._of_width(table.shape[1])
            positions[indices] = stored.positions_if_equal(table, rows[indices])
        return slots, positions, (positions < 0) & (rows > 0)

    def _add_slots(self) -> None:
        entries = self._slots.compress(self._slots != 0)
        self._slots = np.zeros(1 << (3 * self.count).bit_length(), np.int64)
        for some in np.array_split(entries, 1 + len(entries) // _AT_A_TIME):
            self._fill_slots(some)

    def _fill_slots(self, entries: Ints) -> None:
        slots = self._first_slots(entries >> 32)
        while len(slots):
            free = np.flatnonzero(self._slots.take(slots) == 0)
            self._slots[slots[free]] = entries[free]
            # Of several that want a slot, one gets it.
            left = np.flatnonzero(self._slots.take(slots) != entries)
            entries, slots = entries[left], self._first_slots(slots[left] + 1)

    def _first_slots(self, tags: Ints) -> Ints:
        return tags & (len(self._slots) - 1)


def _tags(names: Names) -> Ints:
    return names.hashes().view(np.int64) >> 32


def longer_than(size: int, array: NDArray[Any]) -> NDArray[Any]:
    """The array, with zeros added if need be. They take no memory until they are written."""
    if len(array) > size:
        return array
    longer = np.zeros((4 * size + 1, *array.shape[1:]), array.dtype)
    longer[: len(array)] = array
    return longer
