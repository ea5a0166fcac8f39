"""A hash table from names to positions that looks up a whole array at once."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.names import Names, Table
from hypermis.hypergraph.incidence import Bools, Ints, offsets_of

_AT_A_TIME = 1 << 13
_LOW_HALF = (1 << 32) - 1


class NameMap:
    """A hash only says in which slot to start looking. The bytes decide whether a name is found.

    The names lie one after another in an array of 8-byte words. Each comes after a header word,
    which has its position in the high half and its length in the low half. The index of that
    header is the name's address, and is what a slot holds. Address 0 stands for no name.
    """

    def __init__(self) -> None:
        self.count = 0
        self._store = np.array([-1 << 32, 0], "<i8")
        self._used = 1
        self._slots = np.zeros(4, np.int32)
        self._address_of_position = np.zeros(1, np.int32)

    def get(self, names: Names) -> Ints:
        """The position of each name, or -1."""
        return names.map(self._positions)

    def at(self, positions: Ints) -> Names:
        """The name that was last given each position, or the empty one."""
        return self._names_at(self._address_of_position.take(positions, mode="clip"))

    def insert(self, names: Names, positions: Ints) -> None:
        """Add names, which must be distinct, new and not empty."""
        self.count += len(names)
        self._address_of_position = longer_than(
            int(positions.max(initial=0)) + 1, self._address_of_position
        )
        if 3 * self.count > len(self._slots):
            self._add_slots()
        for rows, table in names.tables:
            addresses = self._keep(table, positions[rows])
            self._address_of_position[positions[rows]] = addresses
            self._fill_slots(addresses, table.hashes)

    def _positions(self, table: Table) -> Ints:
        slots = self._first_slots(table.hashes)
        positions, holds_another = self._look_in(slots, table)
        pending = np.flatnonzero(holds_another)
        slots = slots.take(pending)
        while len(pending):
            slots = (slots + 1) & (len(self._slots) - 1)
            positions[pending], holds_another = self._look_in(slots, table[pending])
            pending, slots = pending.compress(holds_another), slots.compress(holds_another)
        return positions

    def _look_in(self, slots: Ints, table: Table) -> tuple[Ints, Bools]:
        """The position that each slot has, or -1, and whether it belongs to another name."""
        addresses = self._slots.take(slots).astype(np.int64)
        headers = self._store.take(addresses)
        differs = table.differs_from(self._store, addresses + 1, headers & _LOW_HALF)
        return headers >> 32, differs & (addresses > 0)

    def _names_at(self, addresses: NDArray[Any]) -> Names:
        lengths = self._store.take(addresses) & _LOW_HALF
        return Names(self._store.view(np.uint8), 8 * addresses.astype(np.int64) + 8, lengths)

    def _keep(self, table: Table, positions: Ints) -> Ints:
        """Append the names to the store, and give their addresses."""
        rows = np.column_stack([positions << 32 | table.lengths, table.words.view("<i8")])
        bounds = self._used + offsets_of(1 + (table.lengths + 7) // 8)
        self._used = int(bounds[-1])
        self._store = longer_than(self._used + rows.shape[1], self._store)
        is_kept = rows.ravel() != 0  # Only padding is zero: a header has a length.
        self._store[bounds[0] : self._used] = rows.ravel().compress(is_kept)
        if self._used >= 1 << 31:
            self._slots = self._slots.astype(np.int64, copy=False)
            self._address_of_position = self._address_of_position.astype(np.int64, copy=False)
        return bounds[:-1]

    def _add_slots(self) -> None:
        old = self._slots
        self._slots = np.zeros(1 << (5 * self.count).bit_length(), old.dtype)
        addresses = np.sort(old.compress(old > 0))  # So that the store is read in order.
        for start in range(0, len(addresses), _AT_A_TIME):
            some = addresses[start : start + _AT_A_TIME]
            self._fill_slots(some, self._names_at(some).hashes())

    def _fill_slots(self, addresses: Ints, hashes: NDArray[np.uint64]) -> None:
        slots = self._first_slots(hashes)
        while len(addresses):
            free = self._slots.take(slots) == 0
            self._slots[slots.compress(free)] = addresses.compress(free)
            lost = self._slots.take(slots) != addresses  # Of several that want a slot, one gets it.
            addresses, slots = addresses.compress(lost), slots.compress(lost) + 1
            slots &= len(self._slots) - 1

    def _first_slots(self, hashes: NDArray[np.uint64]) -> Ints:
        return (hashes >> np.uint64(65 - len(self._slots).bit_length())).view(np.int64)


def longer_than(size: int, array: NDArray[Any]) -> NDArray[Any]:
    """The array, with zeros added if need be. They take no memory until they are written."""
    if len(array) > size:
        return array
    longer = np.zeros(2 * size + 1, array.dtype)
    longer[: len(array)] = array
    return longer
