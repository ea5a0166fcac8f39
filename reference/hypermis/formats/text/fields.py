"""The fast path for names: NumPy splits a block, and looks each field up by its bytes.

Like `scan_integers`, it reports no errors. For a block with a field whose meaning depends on the
rest of its line it returns None, and the caller turns to its line-by-line parser.
"""

import re
from collections.abc import Callable, Collection
from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text import dialect
from hypermis.formats.text.cells import cells_in
from hypermis.formats.text.integers import Lines
from hypermis.formats.text.names import (
    MOST_WORDS,
    NameMap,
    Spellings,
    as_bytes,
    distinct_rows,
    names_of,
)
from hypermis.formats.text.plain import plain_words
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.incidence import Bools, Ints, offsets_of

_MOST_BYTES = 1 << 20
# Entry k keeps the first k bytes of a little-endian word.
_FIRST_BYTES = np.array([(1 << 8 * k) - 1 for k in range(9)], np.uint64)


class Fields:
    """The fields met so far, as written. `place` gives labels their positions, or refuses them.

    Plain words, such as `gene_12`, go straight into `vertices`, unless they are `watched`. But
    `place` sees the first of them, and the first with a separator in it, to remark on them.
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
        self._watched = LabelIndex(label_array(sorted(set(watched)))).names
        self._unseen = {False, True}  # The kinds of plain word, by whether they have a separator.
        marks = ",;\t" if separator == dialect.BLANKS else ""
        self._simple = re.compile(rf' *+[^\s"#%{marks}](?:[^"#{marks}]++|(?<![ \t])#)*+')
        # Whether a field that is spelt like the vertex means it. The last stands for no vertex.
        self._is_bare, self._bare_count = np.zeros(1, np.bool_), 0
        # The other fields, such as numbers, and their vertices.
        self._aliases, self._meanings = NameMap(), np.zeros(1, np.int64)
        # A field that is too long to be spelt goes by a quote and a number, as no other can.
        self._long: dict[str, str] = {}
        self._stand_ins: dict[str, str] = {}

    def split(self, block: Lines, is_name: Callable[[str], bool] = lambda _: False) -> Rows | None:
        """A row of positions for each line, blank ones too.

        `is_name` judges a line of one field with a separator in it, such as `Ann Lee`.
        """
        found = _fields(block, self._separator, self._stand_in)
        if found is None:
            return None
        spellings, rows, is_quoted = found
        alone = (rows.sizes == 1).nonzero()[0]
        alone = alone[~is_quoted[rows.offsets[alone]]]
        if dialect.ANY_SEPARATOR.search(spellings[rows.offsets[alone]].tobytes().decode("latin-1")):
            texts = map(block.text.split("\n").__getitem__, alone.tolist())
            if not all(map(is_name, filter(dialect.ANY_SEPARATOR.search, texts))):
                return None
        positions = self._vertices.names.get(spellings)
        unknown = self._resolve_aliases(spellings, positions)
        if len(unknown):
            firsts, kinds = distinct_rows(spellings.take(unknown, axis=0))
            new = unknown[firsts]
            lines = rows.lines.repeat(rows.sizes).take(new)
            learnt = self._learn(spellings.take(new, axis=0), positions[new], lines)
            if learnt is None:
                return None
            positions[unknown] = learnt[kinds]
        return rows.with_values(positions)

    def _resolve_aliases(self, spellings: Spellings, positions: Ints) -> Ints:
        """Correct `positions`, and give the fields that are new."""
        if self._bare_count == len(self._vertices) and not self._aliases.count:
            return (positions < 0).nonzero()[0]
        self._is_bare = _longer_than(len(self._vertices), self._is_bare)
        others = (~self._is_bare.take(positions)).nonzero()[0]
        aliases = self._aliases.get(spellings.take(others, axis=0))
        positions[others[aliases >= 0]] = self._meanings.take(aliases[aliases >= 0])
        return others[aliases < 0]

    def _learn(self, spellings: Spellings, positions: Ints, lines: Ints) -> Ints | None:
        """Complete the positions of new fields. Nothing is kept unless all of them are simple."""
        is_plain, is_parted = plain_words(spellings)
        is_plain &= self._watched.get(spellings) < 0
        is_plain &= ~is_parted | (self._separator != dialect.BLANKS)
        kinds = {kind for kind in self._unseen if kind in is_parted[is_plain]}
        for kind in kinds:
            is_plain[(is_plain & (is_parted == kind)).argmax()] = False
        others = (~is_plain).nonzero()[0]
        texts = [self._long.get(text, text) for text in names_of(spellings[others])]
        if not all(map(self._simple.fullmatch, texts)):
            return None
        self._unseen -= kinds
        is_bare = is_plain.copy()
        if texts:
            labels = label_array([parse_label(text.strip()) for text in texts])
            placed = self._place(Rows(labels, np.arange(len(texts) + 1), lines[others])).values
            positions = self._vertices.names.get(spellings)
            is_bare[others] = positions[others] == placed
            positions[others] = placed
            self._add_aliases(spellings[~is_bare], positions[~is_bare])
        fresh = (positions < 0).nonzero()[0]
        positions[fresh] = self._vertices.append_names(spellings.take(fresh, axis=0))
        self._is_bare = _longer_than(len(self._vertices), self._is_bare)
        self._is_bare[positions[is_bare]] = True
        self._bare_count += int(np.count_nonzero(is_bare))
        return positions

    def _stand_in(self, field: str) -> str:
        mark = " " if dialect.ANY_SEPARATOR.search(field) else ""  # For `split` to see.
        stand_in = self._stand_ins.setdefault(field, f'"{len(self._stand_ins)}{mark}')
        self._long[stand_in] = field
        return stand_in

    def _add_aliases(self, spellings: Spellings, positions: Ints) -> None:
        aliases = self._aliases.count + np.arange(len(positions))
        self._aliases.insert(spellings, aliases)
        self._meanings = _longer_than(self._aliases.count, self._meanings)
        self._meanings[aliases] = positions


def _longer_than(size: int, array: NDArray[Any]) -> NDArray[Any]:
    return array if len(array) > size else np.pad(array, (0, size + 1))


def _fields(
    block: Lines, separator: str, stand_in: Callable[[str], str]
) -> tuple[Spellings, Rows, Bools] | None:
    """The fields that are not empty, where each line's start among them, and the quoted ones."""
    if len(block.text) > _MOST_BYTES:
        return None
    text = block.text.encode(errors="surrogatepass")
    data = np.frombuffer(text + bytes(8 * MOST_WORDS), np.uint8)
    if (cells := cells_in(data, separator)) is None:
        return None
    starts, counts, is_quoted = cells.starts, cells.last + 1, cells.is_quoted
    lengths = cells.ends - starts
    if not lengths.all():
        filled = lengths > 0
        counts, is_quoted = offsets_of(filled)[counts], is_quoted[filled]
        starts, lengths = starts[filled], lengths[filled]
    if is_quoted.any():
        is_quoted = is_quoted & (lengths > 2)
        starts, lengths = starts + is_quoted, lengths - 2 * is_quoted
    long = (lengths >= 8 * MOST_WORDS).nonzero()[0]
    bounds = zip(starts[long].tolist(), lengths[long].tolist(), strict=True)
    stand_ins = [stand_in(text[at : at + k].decode(errors="surrogatepass")) for at, k in bounds]
    lengths[long] = list(map(len, stand_ins))
    width = int(lengths.max(initial=0)) // 8 + 1
    everywhere = np.ndarray(len(data) - 8 * width + 1, f"V{8 * width}", data, strides=(1,))
    spellings = everywhere[starts].view("<u8").reshape(-1, width)
    kept = np.arange(8 * width)[:, None] - 8 * np.arange(width)
    spellings &= _FIRST_BYTES.take(kept, mode="clip").take(lengths, axis=0)
    as_bytes(spellings)[long] = stand_ins
    lines = block.line + np.arange(len(counts))
    return spellings, Rows(starts, np.append(0, counts), lines), is_quoted
