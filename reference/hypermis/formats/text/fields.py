"""The fast path for names: NumPy splits a block, and looks each field up by its bytes.

Like `scan_integers`, it reports no errors. For a block with a field whose meaning depends on the
rest of its line it returns None, and the caller turns to its line-by-line parser.
"""

import re
import string
from collections.abc import Callable, Collection
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text import dialect
from hypermis.formats.text.integers import Lines
from hypermis.formats.text.names import (
    MOST_WORDS,
    NameMap,
    Spellings,
    as_bytes,
    distinct_rows,
    names_of,
    spell,
)
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.incidence import Bools, Ints, mask_of, offsets_of

_MOST_BYTES = 1 << 20
# Entry k keeps the first k bytes of a little-endian word.
_FIRST_BYTES = np.array([(1 << 8 * k) - 1 for k in range(9)], np.uint64)
# The first bytes of ASCII, accented Latin, Cyrillic and Chinese letters: all visible and composed.
_LETTERS = [*string.ascii_letters.encode(), 0xC3, 0xC4, 0xC5, 0xD0, 0xD1, *range(0xE4, 0xEA)]
_OPENS_PLAIN = mask_of(np.array([*_LETTERS, *b"0123456789"]), 256)
_IS_PLAIN = _OPENS_PLAIN | mask_of(np.array([*b"\0_.-@/+':", *range(0x80, 0xC0)]), 256)
_IS_IN_NO_NUMBER = mask_of(np.array([byte for byte in _LETTERS if byte not in b"eE"]), 256)


class Fields:
    """The fields met so far, as written. `place` gives labels their positions, or refuses them.

    Once `place` has seen a plain word, such as `gene_12`, further ones go straight into `vertices`,
    unless they are `watched`. The same holds of words with spaces between them.
    """

    def __init__(
        self,
        separator: str,
        place: Callable[[Rows], Rows],
        vertices: LabelIndex,
        watched: Collection[str] = (),
    ) -> None:
        self._separator = separator
        self._place = place
        self._vertices = vertices
        self._watched = spell(watched)[:, 0]
        self._takes_plain_words = self._takes_spaces = False
        marks = ",;" if separator == dialect.BLANKS else ""
        name = rf'[^\s"#%{marks}](?:[^"#{marks}]++|(?<![ \t])#)*+'
        self._simple = re.compile(rf' *+(?:{name}|"{name}")')
        # Whether a field that is spelt like the vertex means it. The last stands for no vertex.
        self._is_bare = np.zeros(1, np.bool_)
        # The other fields, such as numbers, and their vertices.
        self._aliases, self._meanings = NameMap(), np.zeros(1, np.int64)

    def split(self, block: Lines) -> Rows | None:
        """A row of positions for each line, blank ones too."""
        found = _fields(block, self._separator)
        if found is None:
            return None
        spellings, rows = found
        alone = spellings[rows.offsets[:-1][rows.sizes == 1]]
        if dialect.ANY_SEPARATOR.search(alone.tobytes().decode("latin-1")):
            return None
        positions = self._known(spellings)
        unknown = (positions < 0).nonzero()[0]
        if len(unknown):
            firsts, kinds = distinct_rows(spellings.take(unknown, axis=0))
            new = unknown[firsts]
            lines = rows.lines[rows.offsets.searchsorted(new, side="right") - 1]
            learnt = self._learn(spellings.take(new, axis=0), lines)
            if learnt is None:
                return None
            positions[unknown] = learnt[kinds]
        return rows.with_values(positions)

    def _known(self, spellings: Spellings) -> Ints:
        positions = self._vertices.names.get(spellings)
        self._is_bare = _longer_than(len(self._vertices), self._is_bare)
        others = (~self._is_bare.take(positions)).nonzero()[0]
        positions[others] = -1
        if self._aliases.count:
            aliases = self._aliases.get(spellings.take(others, axis=0))
            positions[others] = np.where(aliases < 0, -1, self._meanings.take(aliases))
        return positions

    def _learn(self, spellings: Spellings, lines: Ints) -> Ints | None:
        """The positions of new fields. Nothing is kept unless all of them are simple."""
        looks_plain = are_plain(spellings, spaces=self._takes_spaces)
        looks_plain &= ~np.isin(spellings[:, 0], self._watched)
        is_plain = looks_plain & self._takes_plain_words
        others = (~is_plain).nonzero()[0]
        texts = names_of(spellings[others])
        if not all(map(self._simple.fullmatch, texts)):
            return None
        positions = np.zeros(len(spellings), np.int64)
        if texts:
            labels = label_array([parse_label(text.replace('"', "").strip()) for text in texts])
            rows = Rows(labels, np.arange(len(texts) + 1), lines[others])
            positions[others] = self._place(rows).values
        found = self._vertices.names.get(spellings)
        fresh = (is_plain & (found < 0)).nonzero()[0]
        found[fresh] = self._vertices.append_names(spellings.take(fresh, axis=0))
        positions = np.where(is_plain, found, positions)
        is_bare = found == positions
        self._is_bare = _longer_than(len(self._vertices), self._is_bare)
        self._is_bare[positions[is_bare]] = True
        self._takes_plain_words |= bool(looks_plain.any())
        self._takes_spaces |= b" " in spellings[is_bare & ~is_plain].tobytes()
        self._add_aliases(spellings[~is_bare], positions[~is_bare])
        return positions

    def _add_aliases(self, spellings: Spellings, positions: Ints) -> None:
        aliases = self._aliases.count + np.arange(len(positions))
        self._aliases.insert(spellings, aliases)
        self._meanings = _longer_than(self._aliases.count, self._meanings)
        self._meanings[aliases] = positions


def are_plain(spellings: Spellings, *, spaces: bool) -> Bools:
    """The words that can only be names, such as `TP53`, `GO:0008150`, `3fa9` or `a@b.org`."""
    letters, texts = spellings.view(np.uint8), as_bytes(spellings)
    is_odd = _anywhere(~(_IS_PLAIN.take(letters) | ((letters == ord(" ")) & spaces)))
    is_odd |= np.strings.endswith(texts, b" ") | np.strings.endswith(texts, b":")
    if b"--" in letters.tobytes():
        is_odd |= np.strings.find(texts, b"--") >= 0
    is_word = (letters[:, 0] > ord("9")) | _anywhere(_IS_IN_NO_NUMBER.take(letters))
    plain: Bools = _OPENS_PLAIN.take(letters[:, 0]) & is_word & ~is_odd
    return plain


def _anywhere(marked: Bools) -> Bools:
    """`marked.any(axis=1)`, eight bytes at a time."""
    return np.asarray(reduce(np.bitwise_or, marked.view(np.uint64).T) != 0)


def _longer_than(size: int, array: NDArray[Any]) -> NDArray[Any]:
    return array if len(array) > size else np.pad(array, (0, size + 1))


def _fields(block: Lines, separator: str) -> tuple[Spellings, Rows] | None:
    """The fields that are not empty, and for each line the places where they start."""
    if len(block.text) > _MOST_BYTES:
        return None
    data = np.frombuffer(
        block.text.encode(errors="surrogatepass") + bytes(8 * MOST_WORDS), np.uint8
    )
    is_end = data == ord("\n")
    for mark in filter(block.text.__contains__, separator):
        is_end |= data == ord(mark)
    ends = is_end.nonzero()[0]
    starts = np.concatenate([[-1], ends])[:-1] + 1
    lengths = ends - starts
    counts = (data.take(ends) == ord("\n")).nonzero()[0] + 1
    if not lengths.all():
        filled = lengths > 0
        counts, starts, lengths = offsets_of(filled)[counts], starts[filled], lengths[filled]
    if '"' in block.text:
        is_quoted = (data[starts] == ord('"')) & (data[starts + lengths - 1] == ord('"'))
        is_quoted &= (lengths > 2) & _OPENS_PLAIN[data[starts + 1]]
        starts, lengths = starts + is_quoted, lengths - 2 * is_quoted
    width = int(lengths.max(initial=0)) // 8 + 1
    if width > MOST_WORDS:
        return None
    everywhere = np.ndarray(len(data) - 8 * width + 1, f"V{8 * width}", data, strides=(1,))
    spellings = everywhere[starts].view("<u8").reshape(-1, width)
    kept = np.arange(8 * width)[:, None] - 8 * np.arange(width)
    spellings &= _FIRST_BYTES.take(kept, mode="clip").take(lengths, axis=0)
    return spellings, Rows(starts, np.append(0, counts), block.line + np.arange(len(counts)))
