"""The fast path for names: NumPy splits a block, and looks each field up by its bytes.

Like `scan`, it reports no errors. For a block with a field whose meaning depends on the rest of its
line it returns None, and the caller turns to its line-by-line parser.
"""

import re
from collections.abc import Callable

import numpy as np

from hypermis.formats.text import dialect
from hypermis.formats.text.integer_map import IntegerMap
from hypermis.formats.text.integers import Lines
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import label_array, parse_label
from hypermis.hypergraph.incidence import Ints, offsets_of
from hypermis.support.mixing import splitmix64

_MOST_WORDS = 16
_MOST_BYTES = 1 << 20
# Entry k keeps the first k bytes of a little-endian word.
_FIRST_BYTES = np.array([(1 << 8 * k) - 1 for k in range(9)], np.uint64).view(np.int64)


class Fields:
    """The fields met so far, as written. `place` gives labels their positions, or refuses them.

    A hash only finds the candidate: its bytes are then compared, so no two names can be confused.
    """

    def __init__(self, separator: str, place: Callable[[Rows], Rows]) -> None:
        self._separator = separator
        self._place = place
        marks = ",;" if separator == dialect.BLANKS else ""
        name = rf'[^\s"#%{marks}](?:[^"#{marks}]++|(?<![ \t])#)*+'
        self._simple = re.compile(rf' *+(?:{name}|"{name}")')
        self._count = 0
        self._by_hash = IntegerMap()
        self._table = np.zeros((0, 1), np.int64)  # A vertex's position, then the field's words.

    def split(self, block: Lines) -> Rows | None:
        """A row of positions for each line, blank ones too."""
        fields = _fields(block, self._separator)
        if fields is None:
            return None
        alone = fields.values[fields.offsets[:-1][fields.sizes == 1]]
        if dialect.ANY_SEPARATOR.search(alone.tobytes().decode("latin-1")):
            return None
        hashes = _hashes(fields.values)
        entries = self._by_hash.get(hashes)
        unknown = (entries < 0).nonzero()[0]
        new = np.sort(unknown[np.unique(hashes[unknown], return_index=True)[1]])
        positions = self._positions(fields, new)
        if positions is None:
            return None
        self._remember(hashes[new], np.column_stack([positions, fields.values[new]]))
        entries[unknown] = self._by_hash.get(hashes[unknown])
        found = self._table.take(entries, axis=0)
        if (found[:, 1 : 1 + fields.values.shape[1]] != fields.values).any():
            return None
        return fields.with_values(found[:, 0].copy())

    def _positions(self, fields: Rows, new: Ints) -> Ints | None:
        spelt = fields.values[new].astype("<i8").view(f"S{8 * fields.values.shape[1]}").ravel()
        texts = [field.decode(errors="surrogateescape") for field in spelt.tolist()]
        if not all(map(self._simple.fullmatch, texts)):
            return None
        labels = label_array([parse_label(text.replace('"', "").strip()) for text in texts])
        lines = fields.lines[fields.offsets.searchsorted(new, side="right") - 1]
        return self._place(Rows(labels, np.arange(len(new) + 1), lines)).values

    def _remember(self, hashes: Ints, entries: Ints) -> None:
        start, self._count = self._count, self._count + len(hashes)
        more_rows = self._count if self._count > len(self._table) else 0
        more_words = max(0, entries.shape[1] - self._table.shape[1])
        if more_rows or more_words:
            self._table = np.pad(self._table, ((0, more_rows), (0, more_words)))
        self._table[start : self._count, : entries.shape[1]] = entries
        self._by_hash.insert(hashes, np.arange(start, self._count))


def _fields(block: Lines, separator: str) -> Rows | None:
    """Each value is a field that is not empty: words of its bytes, and then at least one zero."""
    if len(block.text) > _MOST_BYTES:
        return None
    data = np.frombuffer(
        block.text.encode(errors="surrogateescape") + bytes(8 * _MOST_WORDS), np.uint8
    )
    ends = np.logical_or.reduce([data == ord(mark) for mark in separator + "\n"]).nonzero()[0]
    lengths = np.diff(ends, prepend=-1) - 1
    width = int(lengths.max(initial=0)) // 8 + 1
    if width > _MOST_WORDS:
        return None
    filled = lengths > 0
    counts = offsets_of(filled)[1:][data.take(ends) == ord("\n")]
    starts, lengths, steps = (ends - lengths)[filled], lengths[filled], 8 * np.arange(width)
    every_word = np.ndarray(len(data) - 7, "<i8", data, strides=(1,))
    words = every_word[starts[:, None] + steps]
    words &= _FIRST_BYTES.take(lengths[:, None] - steps, mode="clip")
    return Rows(words, np.append(0, counts), block.line + np.arange(len(counts)))


def _hashes(words: Ints) -> Ints:
    """Words of zeros add nothing, so a field has one hash in blocks of any width."""
    hashes = np.zeros(len(words), np.int64)
    for index, column in enumerate(words.T):
        hashes += splitmix64(index, column).view(np.int64) * (column != 0)
    return hashes
