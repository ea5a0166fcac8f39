"""Many names at once, as UTF-8 bytes in arrays, so that none of them needs a Python object."""

from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.blocks import Bytes
from hypermis.hypergraph.incidence import Bools, Ints, mask_of, offsets_of
from hypermis.support.mixing import splitmix64

Words = NDArray[np.uint64]
"""A word is eight bytes, read as one little-endian number."""

_HALF = np.uint64(32)
_NARROW = 5  # Up to this width, NumPy is quicker column by column than row by row.
# The widths that a table can have, in words: 1, 2, 3, 4, 6, 8, 12, 16, 24 and so on.
_WIDTHS = np.array(sorted(first << doublings for first in (1, 3) for doublings in range(40)))


class Names:
    """Name i is the `lengths[i]` bytes from `data[starts[i]]` on. None has a zero byte.

    A *table* holds names of similar length as rows of words, each padded with zeros.
    """

    def __init__(self, data: Bytes, starts: Ints, lengths: Ints) -> None:
        self.data, self.starts, self.lengths = data, starts, lengths
        self._hashes: Words | None = None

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
        some = Names(self.data, self.starts.take(indices), self.lengths.take(indices))
        some._hashes = None if self._hashes is None else self._hashes.take(indices)
        return some

    def as_bytes(self) -> list[bytes]:
        return list(self.map(_as_bytes).tolist())

    def joined(self) -> str:
        """The names as one text, with a zero byte after each."""
        return b"\0".join([*self.as_bytes(), b""]).decode(errors="surrogatepass")

    def texts(self) -> list[str]:
        return self.joined().split("\0")[:-1]

    def hashes(self) -> Words:
        if self._hashes is None:
            self._hashes = self.map(_hashes)
        return self._hashes

    def map(self, function: Callable[[Words], NDArray[Any]]) -> NDArray[Any]:
        """One value for each name, from a function that gives one for each row of a table."""
        parts = [function(table) for _, table in self.tables]
        if len(parts) == 1:
            return parts[0]
        values = np.empty(len(self), parts[0].dtype)
        for (indices, _), part in zip(self.tables, parts, strict=True):
            values[indices] = part
        return values

    @cached_property
    def tables(self) -> list[tuple[Ints | slice, Words]]:
        """The names as tables, each with the indices of its rows."""
        return [
            (indices, Names(self.data, self.starts[indices], lengths).padded(width))
            for width, indices, lengths in by_width(self.lengths)
        ]

    def padded(self, width: int) -> Words:
        """All names in rows of `width` words. A longer name is cut off."""
        words = _words_at(self.data, self.starts, width)
        ones_then_zeros = np.array([0xFF, 0], np.uint8).repeat(8 * width)
        words &= _words_at(ones_then_zeros, np.maximum(8 * width - self.lengths, 0), width)
        return words


def by_width(lengths: Ints) -> list[tuple[int, Ints | slice, Ints]]:
    """Group names by the narrowest table that fits them.

    Each group is its width, and the indices and lengths of its names. A name's width depends on its
    own length alone, so a few long names do not make every row wide.
    """
    longest = int(lengths.max(initial=0))
    first, last = (8 * _WIDTHS).searchsorted([lengths.min(initial=longest), longest])
    if first == last:
        return [(int(_WIDTHS[last]), slice(None), lengths)]
    groups: list[tuple[int, Ints | slice, Ints]] = []
    fits_narrower = np.zeros(len(lengths), np.bool_)
    for width in _WIDTHS[first : last + 1].tolist():
        fits = lengths <= 8 * width
        if len(indices := np.flatnonzero(fits & ~fits_narrower)):
            groups.append((width, indices, lengths.take(indices)))
        fits_narrower = fits
    return groups


def _as_bytes(table: Words) -> NDArray[np.object_]:
    return table.view(f"S{8 * table.shape[1]}").ravel().astype(object)


def rough_order(numbers: Words) -> tuple[Ints, Bools]:
    """The stable order of the numbers by their high bits, and where in it those bits change.

    Each number's index takes the place of its low bits, since `sort` is far quicker than `argsort`.
    """
    low_bits = np.uint64((1 << len(numbers).bit_length()) - 1)
    keys = np.sort(numbers & ~low_bits | np.arange(len(numbers), dtype=np.uint64))
    return (keys & low_bits).view(np.int64), np.append(True, keys[1:] ^ keys[:-1] > low_bits)


def first_occurrences(names: Names) -> tuple[Ints, Ints]:
    """The index at which each distinct name first occurs, and for every name which one it is."""
    indices, has_new_hash = rough_order(names.hashes())  # This brings equal names together.
    firsts = np.empty_like(indices)
    firsts[indices] = indices.compress(has_new_hash).take(has_new_hash.cumsum() - 1)
    repeats = np.flatnonzero(firsts != np.arange(len(names)))
    if not _are_equal(names[repeats], names[firsts[repeats]]):
        seen: dict[bytes, int] = {}  # Two names share a hash.
        firsts = np.array([seen.setdefault(name, i) for i, name in enumerate(names.as_bytes())])
    is_first = mask_of(firsts, len(names))
    return np.flatnonzero(is_first), offsets_of(is_first).take(firsts)


def _are_equal(names: Names, others: Names) -> bool:
    return np.array_equal(names.lengths, others.lengths) and all(
        np.array_equal(table, other)
        for (_, table), (_, other) in zip(names.tables, others.tables, strict=True)
    )


def _words_at(data: Bytes, starts: Ints, width: int) -> Words:
    """A row of `width` words from each index in `starts`. Past the end of the data they are 0."""
    size = 8 * width
    last = len(data) - size
    if starts.max(initial=0) <= last:
        every_row = np.ndarray(last + 1, f"V{size}", data, strides=(1,))
        # `take` is quicker, but it first copies every row.
        rows = every_row.take(starts) if len(every_row) < len(starts) else every_row[starts]
        return rows.view("<u8").reshape(-1, width)
    if last <= 0:
        return _words_at(np.concatenate([data, np.zeros(size, data.dtype)]), starts, width)
    # Only the end of the data is padded, since that makes a copy.
    words, late = _words_at(data, np.minimum(starts, last), width), np.flatnonzero(starts > last)
    words[late] = _words_at(data[last:], starts[late] - last, width)
    return words


def or_of_rows(words: Words) -> Words:
    """For each row, the bits that are set in any of its words."""
    is_wide = words.shape[1] > _NARROW
    bits: Words = np.bitwise_or.reduce(words, axis=1) if is_wide else reduce(np.bitwise_or, words.T)
    return bits


def _hashes(words: Words) -> Words:
    mixed = words >> _HALF  # Multiplying alone would lose most of a word's high bits.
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
