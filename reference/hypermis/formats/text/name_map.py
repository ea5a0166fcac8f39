"""A hash table from names to positions that looks up a whole array at once."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.names import Names, Table
from hypermis.hypergraph.incidence import Bools, Ints, offsets_of

_AT_A_TIME = 1 << 15
_LOW_HALF = (1 << 32) - 1


class NameMap:
    """A hash only says where a name may be. The bytes decide whether it is found.

    The names lie one after another in an array of 8-byte words. Each comes after a header word,
    which has its position in the high half and its length in the low half. The index of that
    header is the name's *address*, and address 0 stands for no name.

    A slot holds an address, and the *tag* of the name there: the high half of its hash. So a search
    passes over other names without reading them.
    """

    def __init__(self) -> None:
        self.count = 0
        self._store = np.array([-1 << 32, 0], "<i8")
        self._used = 1
        self._slots = np.zeros((4, 2), np.uint32)
        self._address_of_position = np.zeros(1, np.uint32)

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
        """The name that was last given each position, or the empty one."""
        return self._entries(self._address_of_position.take(positions, mode="clip"))[1]

    def insert(self, names: Names, positions: Ints) -> None:
        """Add names, which must be distinct, new and not empty."""
        self.count += len(names)
        self._address_of_position = longer_than(
            int(positions.max(initial=0)) + 1, self._address_of_position
        )
        if 3 * self.count > len(self._slots):
            self._add_slots()
        addresses = np.empty_like(positions)
        for rows, table in names.tables:
            addresses[rows] = self._keep(table, positions[rows])
        self._address_of_position[positions] = addresses
        self._fill_slots(addresses, _tags(names))

    def _search(self, names: Names, slots: Ints) -> tuple[Ints, Ints, Bools]:
        """Go on from each of `slots` to the first that is empty or has the tag of its name.

        The result is that slot, its position or -1, and whether that is another name's.
        """
        wanted, slots = _tags(names), slots.copy()
        addresses, tags = self._slots.take(slots, axis=0, mode="wrap").T
        pending = np.flatnonzero((tags != wanted) & (addresses > 0))
        while len(pending):
            slots[pending] += 1
            found, tags = self._slots.take(slots[pending], axis=0, mode="wrap").T
            addresses[pending] = found
            pending = pending[(tags != wanted[pending]) & (found > 0)]
        positions, stored = self._entries(addresses)
        return slots, positions, names.differ_from(stored) & (positions >= 0)

    def _entries(self, addresses: NDArray[Any]) -> tuple[Ints, Names]:
        """The positions and the names at these addresses."""
        addresses = addresses.astype(np.int64)
        headers = self._store.take(addresses)
        return headers >> 32, Names(self._store, addresses + 1, headers & _LOW_HALF)

    def _keep(self, table: Table, positions: Ints) -> Ints:
        """Append the names to the store, and give their addresses."""
        rows = np.column_stack([positions << 32 | table.lengths, table.words.view("<i8")])
        bounds = self._used + offsets_of(1 + (table.lengths + 7) // 8)
        self._used = int(bounds[-1])
        self._store = longer_than(self._used + rows.shape[1], self._store)
        is_kept = rows.ravel() != 0  # Only padding is zero: a header has a length.
        self._store[bounds[0] : self._used] = rows.ravel().compress(is_kept)
        if self._used >= 1 << 32:
            self._slots = self._slots.astype(np.int64, copy=False)
            self._address_of_position = self._address_of_position.astype(np.int64, copy=False)
        return bounds[:-1]

    def _add_slots(self) -> None:
        filled = self._slots.compress(self._slots[:, 0] > 0, axis=0)
        self._slots = np.zeros((1 << (3 * self.count).bit_length(), 2), filled.dtype)
        for some in np.array_split(filled, 1 + len(filled) // _AT_A_TIME):
            self._fill_slots(*some.T.astype(np.int64))

    def _fill_slots(self, addresses: Ints, tags: Ints) -> None:
        slots, (address_in, tag_in) = self._first_slots(tags), self._slots.T
        while len(slots):
            free = np.flatnonzero(self._slots.take(slots, axis=0)[:, 0] == 0)
            address_in[slots[free]] = addresses[free]
            is_placed = address_in[slots] == addresses  # Of several that want a slot, one gets it.
            placed, left = np.flatnonzero(is_placed), np.flatnonzero(~is_placed)
            tag_in[slots[placed]] = tags[placed]
            addresses, tags, slots = addresses[left], tags[left], self._first_slots(slots[left] + 1)

    def _first_slots(self, tags: Ints) -> Ints:
        return tags & (len(self._slots) - 1)


def _tags(names: Names) -> Ints:
    return (names.hashes() >> np.uint64(32)).view(np.int64)


def longer_than(size: int, array: NDArray[Any]) -> NDArray[Any]:
    """The array, with zeros added if need be. They take no memory until they are written."""
    if len(array) > size:
        return array
    longer = np.zeros(4 * size + 1, array.dtype)
    longer[: len(array)] = array
    return longer
