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
_SAMPLES_PER_BUCKET = 32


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
        bound = _usual_length(self.lengths)
        if self.lengths.max(initial=0) <= bound:
            return [(slice(None), self.table(-(-bound // 8) or 1))]
        parts = np.flatnonzero(self.lengths <= bound), np.flatnonzero(self.lengths > bound)
        return [(part[rows], table) for part in parts for rows, table in self[part].tables]

    def table(self, width: int) -> Table:
        """All names in rows of `width` words. A longer name is cut off."""
        ones_then_zeros = np.array([0xFF, 0], np.uint8).repeat(8 * width)
        masks = _words_at(ones_then_zeros, np.maximum(8 * width - self.lengths, 0), width)
        words = _words_at(self.data, self.starts, width)
        words &= masks
        return Table(words, masks, self.lengths)


def _usual_length(lengths: Ints) -> int:
    """The greatest length, but no more than about twice the mean. Under half are longer."""
    return min(int(lengths.max(initial=0)), 8 + 2 * int(lengths.sum()) // max(len(lengths), 1))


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

    A table of all names would take too much memory. So a sample of them divides the names into
    buckets, and each bucket is sorted on its own.
    """
    if len(positions) < 2:
        return
    batches = np.array_split(positions, 1 + len(positions) // _AT_A_TIME)
    width = 1 + _usual_length(np.concatenate([names_at(batch).lengths for batch in batches])) // 8

    def keys(some: Ints) -> NDArray[np.void]:
        """NumPy compares these byte by byte, several times as fast as it does strings."""
        return names_at(some).table(width).words.view(f"V{8 * width}").ravel()

    sample = np.sort(keys(positions[:: _AT_A_TIME // _SAMPLES_PER_BUCKET]))
    bounds = sample[_SAMPLES_PER_BUCKET::_SAMPLES_PER_BUCKET]
    number = np.min_scalar_type(len(bounds))
    buckets = np.concatenate([bounds.searchsorted(keys(batch)).astype(number) for batch in batches])
    positions[:] = positions[buckets.argsort(kind="stable")]
    for bucket in np.split(positions, np.bincount(buckets).cumsum()[:-1]):
        bucket[:] = bucket[_ascending(keys(bucket))]
        # Names that fill their key may have been cut off. They are few, and get wider keys.
        fills_key = np.flatnonzero(names_at(bucket).lengths >= 8 * width)
        long_names = bucket[fills_key]
        sort_by_name(long_names, names_at)
        bucket[fills_key] = long_names


def _ascending(keys: NDArray[np.void]) -> Ints:
    """The order of the keys. Short ones sort more quickly as a few big-endian numbers."""
    width = keys.itemsize // 8
    if width > _NARROW:
        return keys.argsort()
    columns = keys.view(">u8").reshape(-1, width).astype(np.uint64).T
    order: Ints = np.lexsort(columns[::-1])
    return order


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
