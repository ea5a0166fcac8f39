"""A table from integers to positions that looks up a whole array at once."""

import numpy as np

from hypermis.hypergraph.incidence import Ints
from hypermis.support.mixing import splitmix64

_SLOTS_TO_SPARE = 1 << 22


class IntegerMap:
    """While the keys are small, as most vertex ids are, a key is the index of its position.

    Otherwise this is a hash table with open addressing, at most half full.
    """

    def __init__(self) -> None:
        self._count = 0
        self._largest = 0
        self._positions = np.full(2, -1, np.int32)
        self._keys: Ints | None = None

    def __len__(self) -> int:
        return self._count

    def get(self, keys: Ints) -> Ints:
        """The position of each key, or -1."""
        if self._keys is None:
            slots = (
                keys if keys.min(initial=0) >= 0 else np.where(keys < 0, self._largest + 1, keys)
            )
            return self._positions.take(slots, mode="clip").astype(np.int64)  # The last is -1.
        found = np.empty(len(keys), np.int64)
        pending, attempt = np.arange(len(keys)), 0
        while len(pending):
            slots = self._hashed(keys, attempt)
            found[pending] = positions = self._positions.take(slots)
            collided = ((positions >= 0) & (self._keys.take(slots) != keys)).nonzero()[0]
            pending, keys, attempt = pending[collided], keys[collided], attempt + 1
        return found

    def insert(self, keys: Ints, positions: Ints) -> None:
        """Add keys, which must be distinct and new."""
        self._count += len(keys)
        self._largest = max(self._largest, int(keys.view(np.uint64).max(initial=0)))
        if len(self._positions) <= (self._largest + 1 if self._keys is None else 2 * self._count):
            self._rebuild()
        self._place(keys, positions)

    def _rebuild(self) -> None:
        used = (self._positions >= 0).nonzero()[0]
        keys, positions = used if self._keys is None else self._keys[used], self._positions[used]
        is_direct = self._largest < max(_SLOTS_TO_SPARE, 8 * self._count)
        size = 1 << (self._largest + 1 if is_direct else 2 * self._count).bit_length()
        self._positions = np.full(size, -1, np.int32)
        self._keys = None if is_direct else np.zeros(size, np.int64)
        self._place(keys, positions.astype(np.int64))

    def _place(self, keys: Ints, positions: Ints) -> None:
        if self._keys is None:
            self._positions[keys] = positions
            return
        attempt = 0
        while len(keys):
            slots = self._hashed(keys, attempt)
            free = self._positions[slots] < 0
            self._positions[slots[free]] = positions[free]
            placed = self._positions[slots] == positions  # One key gets each slot.
            self._keys[slots[placed]] = keys[placed]
            keys, positions, attempt = keys[~placed], positions[~placed], attempt + 1

    def _hashed(self, keys: Ints, attempt: int) -> Ints:
        return splitmix64(attempt, keys).view(np.int64) & (len(self._positions) - 1)
