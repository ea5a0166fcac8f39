"""Many names at once, as UTF-8 bytes in arrays, so that none of them needs a Python object."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Bools, Ints, mask_of, offsets_of
from hypermis.support.mixing import splitmix64

Bytes = NDArray[np.uint8]
Words = NDArray[np.uint64]
"""A word is eight bytes, read as one little-endian number."""

_HALF = np.uint64(32)
_NARROW = 5  # Up to this width, NumPy is quicker column by column than row by row.
_AT_A_TIME = 1 << 15
_FEW_ENOUGH_FOR_PYTHON = 1 << 12


class Table:
    """Names of similar length, one in each row of `words`, and padded there with zeros.

    `masks` has the same shape. Its bytes are 0xFF where the name is, and 0 in the padding.
    """

    def __init__(self, words: Words, masks: Words, lengths: Ints) -> None:
        self.words, self.masks, self.lengths = words, masks, lengths

    def __getitem__(self, rows: Ints) -> "Table":
        words, masks = self.words.take(rows, axis=0), self.masks.take(rows, axis=0)
        return Table(words, masks, self.lengths.take(rows))

    def strings(self) -> NDArray[np.bytes_]:
        return self.words.view(f"S{8 * self.words.shape[1]}").ravel()

    @cached_property
    def hashes(self) -> Words:
        """Padding adds nothing, so a name has the same hash in a table of any width."""
        return _hashes(self.words)

    def differs_from(self, data: NDArray[Any], starts: Ints, lengths: Ints) -> Bools:
        """Whether each row differs from the name of that length which starts there in `data`."""
        difference = _words_at(data, starts, self.words.shape[1])
        difference &= self.masks
        difference ^= self.words
        differs: Bools = (or_of_rows(difference) != 0) | (lengths != self.lengths)
        return differs


class Names:
    """Name i is the `lengths[i]` bytes of `data` from `starts[i]` on. None has a zero byte."""

    def __init__(self, data: Bytes, starts: Ints, lengths: Ints) -> None:
        self.data, self.starts, self.lengths = data, starts, lengths

    @classmethod
    def of(cls, labels: Iterable[Any]) -> "Names":
        """A label that is no string, or has a zero byte, becomes the empty name."""
        texts = [v if type(v) is str and "\0" not in v else "" for v in labels]
        data = np.frombuffer("\0".join([*texts, ""]).encode(errors="surrogatepass"), np.uint8)
        ends = np.flatnonzero(data == 0)
        lengths = np.diff(ends, prepend=-1) - 1
        return cls(data, ends - lengths, lengths)

    def __len__(self) -> int:
        return len(self.starts)

    def __getitem__(self, chosen: Ints | Bools) -> "Names":
        indices = np.flatnonzero(chosen) if chosen.dtype == np.bool_ else chosen
        return Names(self.data, self.starts.take(indices), self.lengths.take(indices))

    def as_bytes(self) -> list[bytes]:
        return list(self.map(lambda table: table.strings().astype(object)).tolist())

    def joined(self) -> str:
        """The names as one text, with a zero byte after each."""
        return b"\0".join([*self.as_bytes(), b""]).decode(errors="surrogatepass")

    def texts(self) -> list[str]:
        return self.joined().split("\0")[:-1]

    def hashes(self) -> Words:
        return self.map(lambda table: table.hashes)

    def map(self, function: Callable[[Table], NDArray[Any]]) -> NDArray[Any]:
        """One value for each name, from a function that gives one for each row of a table."""
        parts = [function(table) for _, table in self.tables]
        if len(parts) == 1:
            return parts[0]
        values = np.empty(len(self), parts[0].dtype)
        for (indices, _), part in zip(self.tables, parts, strict=True):
            values[indices] = part
        return values

    @cached_property
    def tables(self) -> list[tuple[Ints | slice, Table]]:
        """The names as tables, each with the indices of its rows.

        Names of over twice the mean length get tables of their own. So a few long names do not
        make every row wide, and time and memory stay in proportion to the bytes.
        """
        longest = int(self.lengths.max(initial=1))
        bound = 8 + 2 * int(self.lengths.sum()) // max(len(self), 1)
        if longest <= bound:
            return [(slice(None), self._table(-(-longest // 8) or 1))]
        parts = np.flatnonzero(self.lengths <= bound), np.flatnonzero(self.lengths > bound)
        return [(part[rows], table) for part in parts for rows, table in self[part].tables]

    def _table(self, width: int) -> Table:
        ones_then_zeros = np.array([0xFF, 0], np.uint8).repeat(8 * width)
        masks = _words_at(ones_then_zeros, 8 * width - self.lengths, width)
        words = _words_at(self.data, self.starts, width)
        words &= masks
        return Table(words, masks, self.lengths)


def first_occurrences(names: Names) -> tuple[Ints, Ints]:
    """The index at which each distinct name first occurs, and for every name which one it is."""
    # Sorting by hash brings equal names together. The low bits of each key hold its index.
    low_bits = np.uint64((1 << len(names).bit_length()) - 1)
    keys = np.sort(names.hashes() & ~low_bits | np.arange(len(names), dtype=np.uint64))
    indices = (keys & low_bits).view(np.int64)
    has_new_hash = np.append(True, keys[1:] ^ keys[:-1] > low_bits)
    firsts = np.empty_like(indices)
    firsts[indices] = indices.compress(has_new_hash).take(has_new_hash.cumsum() - 1)
    data, starts, lengths = names.data, names.starts[firsts], names.lengths[firsts]
    if any(table.differs_from(data, starts[at], lengths[at]).any() for at, table in names.tables):
        seen: dict[bytes, int] = {}  # Two names share a hash.
        firsts = np.array([seen.setdefault(name, i) for i, name in enumerate(names.as_bytes())])
    is_first = mask_of(firsts, len(names))
    return np.flatnonzero(is_first), offsets_of(is_first).take(firsts)


def sort_by_name(positions: Ints, names_at: Callable[[Ints], Names]) -> None:
    """Sort in place by the bytes of the names, as Python would. The names must be distinct.

    Each pass sorts by the next few bits of the names, and only where they are still tied. A key
    has three parts, from high to low: the number of a group of ties, those bits, and the position.
    """
    position_bits = int(positions.max(initial=0)).bit_length()
    tied = np.ones(len(positions), np.bool_)
    keys, done = np.zeros(len(positions), np.uint64), 0
    current = positions
    while len(keys) > _FEW_ENOUGH_FOR_PYTHON:
        step = 64 - int(keys[-1]).bit_length() - position_bits
        keys <<= np.uint64(step + position_bits)
        for start in range(0, len(keys), _AT_A_TIME):
            some = current[start : start + _AT_A_TIME]
            bits = _bits_of(names_at(some), done, step) << np.uint64(position_bits)
            keys[start : start + _AT_A_TIME] |= bits | some.view(np.uint64)
        done += step
        if (keys[1:] < keys[:-1]).any():
            keys.sort()
            positions[tied] = current = keys.view(np.int64) & (1 << position_bits) - 1
        keys >>= np.uint64(position_bits)
        differs = keys[1:] != keys[:-1]
        keys[0], keys[1:] = 0, differs
        keys.cumsum(out=keys)
        is_alone = np.append(True, differs) & np.append(differs, True)
        if is_alone.any():
            tied[tied.copy()] = ~is_alone
            keys, current = keys[~is_alone], current[~is_alone]
    positions[tied] = current[np.array(names_at(current).as_bytes(), object).argsort()]


def _bits_of(names: Names, skipped: int, count: int) -> Words:
    """Up to 57 bits of each name, padded with zeros, as a number that sorts as they do."""
    first_bytes = np.array([(1 << 8 * k) - 1 for k in range(9)], np.uint64)
    whole, part = divmod(skipped, 8)
    words = _words_at(names.data, names.starts + whole, 1).ravel()
    words &= first_bytes.take(names.lengths - whole, mode="clip")
    return words.byteswap() << np.uint64(part) >> np.uint64(64 - count)


def _words_at(data: NDArray[Any], starts: Ints, width: int) -> Words:
    """A row of `width` words from each index in `starts`. Past the end of the data they are 0."""
    size = 8 * width // data.itemsize
    if (missing := int(starts.max(initial=0)) + size - len(data)) > 0:
        data = np.concatenate([data, np.zeros(missing, data.dtype)])
    every_row = np.ndarray(len(data) - size + 1, f"V{8 * width}", data, strides=data.strides)
    # `take` is quicker, but it first copies every row.
    rows = every_row.take(starts) if len(every_row) < len(starts) else every_row[starts]
    return rows.view("<u8").reshape(-1, width)


def or_of_rows(words: Words) -> Words:
    """For each row, the bits that are set in any of its words."""
    is_wide = words.shape[1] > _NARROW
    bits: Words = np.bitwise_or.reduce(words, axis=1) if is_wide else reduce(np.bitwise_or, words.T)
    return bits


def _hashes(words: Words) -> Words:
    mixed = words >> _HALF
    mixed ^= words
    multipliers = _multipliers(words.shape[1] + 1)
    if words.shape[1] > _NARROW:
        hashes: Words = np.einsum("ij,j->i", mixed, multipliers[1:])
    else:
        hashes = reduce(np.add, map(np.multiply, mixed.T, multipliers[1:]))
    hashes ^= hashes >> _HALF
    hashes *= multipliers[0]
    return hashes


@lru_cache(64)
def _multipliers(count: int) -> Words:
    return splitmix64(0, np.arange(count)) | np.uint64(1)
