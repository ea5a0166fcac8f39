"""Names kept as their UTF-8 bytes, so that a million of them need no Python object.

A *spelling* is a row of 8-byte words: the bytes of a name, and then at least one zero. So two rows
of any widths are the same name exactly if they agree as far as both go.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Bools, Ints, mask_of, offsets_of
from hypermis.support.mixing import splitmix64

Spellings = NDArray[np.uint64]

MOST_WORDS = 16
_MULTIPLIERS = splitmix64(0, np.arange(MOST_WORDS + 1)) | np.uint64(1)
_HALF = np.uint64(32)
_AT_A_TIME = 1 << 15


def spell(labels: Iterable[Any]) -> Spellings:
    """A row of zeros for what has no spelling: other types, and empty, long or binary text."""
    names = [v if type(v) is str and "\0" not in v else "" for v in labels]
    texts = "\0".join(names).encode(errors="surrogatepass").split(b"\0") if names else []
    longest = max(map(len, texts), default=0)
    if longest >= 8 * MOST_WORDS:
        texts = [text if len(text) < 8 * MOST_WORDS else b"" for text in texts]
        longest = max(map(len, texts))
    width = longest // 8 + 1
    return np.array(texts, f"S{8 * width}").view("<u8").reshape(-1, width)


def names_of(spellings: Spellings) -> list[str]:
    joined = b"\0".join(as_bytes(spellings).tolist())
    return joined.decode(errors="surrogatepass").split("\0") if len(spellings) else []


def as_bytes(spellings: Spellings) -> NDArray[np.bytes_]:
    return np.ascontiguousarray(spellings, "<u8").view(f"S{8 * spellings.shape[1]}").ravel()


def distinct_rows(spellings: Spellings) -> tuple[Ints, Ints]:
    """The first row of each name, in order, and for every row which of these it equals."""
    # Each row's number rides in the low bits of its hash, since a plain sort is the quickest.
    low_bits = np.uint64((1 << len(spellings).bit_length()) - 1)
    keys = np.sort(_hashes(spellings) & ~low_bits | np.arange(len(spellings), dtype=np.uint64))
    rows, opens = (keys & low_bits).view(np.int64), np.append(True, keys[1:] ^ keys[:-1] > low_bits)
    firsts = np.empty_like(rows)
    firsts[rows] = rows.compress(opens).take(opens.cumsum() - 1)
    if (spellings.take(firsts, axis=0) != spellings).any():
        _, rows, kinds = np.unique(as_bytes(spellings), return_index=True, return_inverse=True)
        firsts = rows[kinds]
    is_first = mask_of(firsts, len(spellings))
    return is_first.nonzero()[0], offsets_of(is_first).take(firsts)


class NameMap:
    """A table from names to positions that looks up a whole array at once.

    A hash only says where to start looking. The bytes decide, so no two names can be confused.
    """

    def __init__(self) -> None:
        self.count = 0
        self._spellings: Spellings = np.zeros((1, 1), np.uint64)  # By position; the last is zero.
        self._slots = np.full(4, -1, np.int32)

    def at(self, positions: Ints) -> Spellings:
        """Zeros where a position has no name."""
        return self._spellings.take(positions, axis=0, mode="clip")

    def first(self, count: int) -> Spellings:
        """`at` the positions below `count`, without a copy."""
        self._make_room(count, 1)
        return self._spellings[:count]

    def get(self, spellings: Spellings) -> Ints:
        """The position of each name, or -1."""
        slots = self._first_slots(spellings)
        found = self._slots.take(slots).astype(np.int64)
        pending = self._is_another(found, spellings).nonzero()[0]
        slots = slots.take(pending)
        while len(pending):
            slots += 1
            found[pending] = positions = self._slots.take(slots, mode="wrap")
            goes_on = self._is_another(positions, spellings.take(pending, axis=0))
            pending, slots = pending.compress(goes_on), slots.compress(goes_on)
        return found

    def insert(self, spellings: Spellings, positions: Ints) -> None:
        """Add names, which must be distinct and new, at positions that have none."""
        self.count += len(positions)
        self._make_room(int(positions.max(initial=0)) + 2, spellings.shape[1])
        self._spellings[positions, : spellings.shape[1]] = spellings
        if 3 * self.count > len(self._slots):
            self._slots = np.full(1 << (6 * self.count).bit_length(), -1, np.int32)
            positions = self._spellings[:, 0].nonzero()[0]
        for start in range(0, len(positions), _AT_A_TIME):
            self._place(positions[start : start + _AT_A_TIME])

    def _make_room(self, rows: int, width: int) -> None:
        old = self._spellings
        if rows > len(old) or width > old.shape[1]:
            shape = 2 * rows if rows > len(old) else len(old), max(width, old.shape[1])
            self._spellings = np.zeros(shape, np.uint64)
            self._spellings[: len(old), : old.shape[1]] = old

    def _place(self, positions: Ints) -> None:
        slots = self._first_slots(self.at(positions))
        while len(positions):
            free = self._slots.take(slots) < 0
            self._slots[slots.compress(free)] = positions.compress(free)
            lost = self._slots.take(slots) != positions  # Of rivals for a slot, one has won.
            positions, slots = positions.compress(lost), slots.compress(lost) + 1
            slots &= len(self._slots) - 1

    def _is_another(self, positions: NDArray[Any], spellings: Spellings) -> Bools:
        """Whether each position is that of a name, but not of this one."""
        stored = self._spellings.take(positions, axis=0)
        differs: Bools = stored[:, 0] != spellings[:, 0]
        for column in range(1, min(stored.shape[1], spellings.shape[1])):
            differs |= stored[:, column] != spellings[:, column]
        return differs & (positions >= 0)

    def _first_slots(self, spellings: Spellings) -> Ints:
        return (_hashes(spellings) >> np.uint64(65 - len(self._slots).bit_length())).view(np.int64)


def ascending_order(spellings: Spellings) -> Ints:
    """The order of the names, which is that of their bytes: a radix sort, four bytes at a time."""
    order = np.arange(len(spellings))
    places = order.view(np.uint64)
    for column in spellings.view(">u4").T[::-1]:
        if ((keys := column.astype(np.uint32)) != keys[:1]).any():
            ranked = keys.take(order).astype(np.uint64) << _HALF | places
            ranked.sort()
            order = order.take(ranked.astype(np.uint32))
    return order


def _hashes(spellings: Spellings) -> NDArray[np.uint64]:
    """Words of zeros add nothing, so a name has one hash at any width."""
    hashes = np.zeros(len(spellings), np.uint64)
    for column, multiplier in zip(spellings.T, _MULTIPLIERS, strict=False):
        mixed = column >> _HALF
        mixed ^= column
        mixed *= multiplier
        hashes += mixed
    hashes ^= hashes >> _HALF
    hashes *= _MULTIPLIERS[-1]
    return hashes
