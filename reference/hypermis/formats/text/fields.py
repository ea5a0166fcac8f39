"""The fast path for names: NumPy splits a block, and looks each field up by its bytes.

Like `scan_integers`, it reports no errors. For a block with a field whose meaning depends on the
rest of its line it returns None, and the caller turns to its line-by-line parser.
"""

import re
from collections.abc import Callable, Collection

import numpy as np

from hypermis.formats.text import dialect
from hypermis.formats.text.blocks import Lines
from hypermis.formats.text.cells import cells_in
from hypermis.formats.text.integers import scan_integers
from hypermis.formats.text.name_map import NameMap, longer_than
from hypermis.formats.text.names import Names, first_occurrences
from hypermis.formats.text.plain import Kind, kinds_of
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.incidence import Bools, Ints, offsets_of

# Only a very long line makes a larger block. The slow path reads that in less memory.
_LONGEST_BLOCK = 1 << 22


class Fields:
    """Turns the fields of a file into positions of `vertices`, and remembers those it has met.

    `place` is the slow way to do so: it checks a label, and then adds or refuses it. A new field
    can skip it if it is a number, or a plain name (see `Kind`) that is not `watched`. The first
    plain name of each kind does not skip it, since it may deserve a note.

    `note_padded` is told of new ids with leading zeros: their values, lengths and lines.
    """

    def __init__(
        self,
        separator: str,
        place: Callable[[Rows], Rows],
        vertices: LabelIndex,
        watched: Collection[str] = (),
        note_padded: Callable[[Ints, Ints, Ints], None] = lambda *_: None,
    ) -> None:
        self._separator = separator
        self._place = place
        self._vertices = vertices
        self._watched = LabelIndex(label_array(sorted(set(watched)))).names
        self._longest_watched = Names.of(watched).lengths.max(initial=0)
        self._note_padded = note_padded
        self._unseen = {Kind.WORD, Kind.PHRASE}
        marks = ",;\t" if separator == dialect.BLANKS else ""
        # A field that means the same wherever it stands.
        self._simple = re.compile(rf' *+[^\s"#%{marks}](?:[^"#{marks}]++|(?<![ \t])#)*+')
        # For each vertex, whether its name has been met as such a field. The last entry stays
        # false, and serves for position -1.
        self._is_met, self._met_count = np.zeros(1, np.bool_), 0
        # The fields that are not the name of their vertex: integers, and names with spaces around.
        self._aliases = NameMap()

    def split(self, block: Lines, is_name: Callable[[str], bool] = lambda _: False) -> Rows | None:
        """A row of positions for each line, blank ones too.

        `is_name` judges a line of one field with a separator in it, such as `Ann Lee`.
        """
        found = _fields(block, self._separator)
        if found is None:
            return None
        fields, rows, is_quoted = found
        alone = np.flatnonzero(rows.sizes == 1)
        alone = alone[~is_quoted[rows.offsets[alone]]]
        if len(alone) and dialect.ANY_SEPARATOR.search(fields[rows.offsets[alone]].joined()):
            texts = map(block.text.split("\n").__getitem__, alone.tolist())
            if not all(map(is_name, filter(dialect.ANY_SEPARATOR.search, texts))):
                return None
        positions = self._of_fields_met(fields)
        unknown = np.flatnonzero(positions < 0)
        if len(unknown):
            firsts, which = first_occurrences(fields[unknown])
            new = unknown[firsts]
            lines = rows.lines.repeat(rows.sizes).take(new)
            added = self._add(fields[new], lines)
            if added is None:
                return None
            positions[unknown] = added[which]
        return rows.with_values(positions)

    def _of_fields_met(self, fields: Names) -> Ints:
        """The position of each field that has been met before, or -1."""
        if not self._aliases.count:
            return self._of_names_met(fields)
        # Asking the fuller table first spares most fields a second search.
        likelier, other = self._of_names_met, self._aliases.get
        if self._aliases.count > self._met_count:
            likelier, other = other, likelier
        positions = likelier(fields)
        rest = np.flatnonzero(positions < 0)
        positions[rest] = other(fields[rest])
        return positions

    def _of_names_met(self, names: Names) -> Ints:
        positions = self._vertices.names.get(names)
        if self._met_count == self._vertices.names.count:  # Every name has been met.
            return positions
        self._is_met = longer_than(len(self._vertices), self._is_met)
        return np.where(self._is_met.take(positions), positions, -1)

    def _add(self, fields: Names, lines: Ints) -> Ints | None:
        """The positions of distinct new fields. If one is not simple: None, and nothing is kept."""
        kinds = kinds_of(fields)
        if len(short := np.flatnonzero(fields.lengths <= self._longest_watched)):
            kinds[short[self._watched.get(fields[short]) >= 0]] = Kind.OTHER
        if self._separator == dialect.BLANKS:
            kinds[kinds == Kind.PHRASE] = Kind.OTHER
        first_of_kind = {kind: (kinds == kind).argmax() for kind in self._unseen if kind in kinds}
        kinds[list(first_of_kind.values())] = Kind.OTHER
        positions = np.full(len(fields), -1)
        if len(others := np.flatnonzero(kinds == Kind.OTHER)):
            texts = fields[others].texts()
            if not all(map(self._simple.fullmatch, texts)):
                return None
            labels = label_array([parse_label(text.strip()) for text in texts])
            rows = Rows(labels, np.arange(len(texts) + 1), lines[others])
            positions[others] = self._place(rows).values
        self._unseen.difference_update(first_of_kind)
        if len(integers := np.flatnonzero(kinds == Kind.INTEGER)):
            positions[integers] = self._vertices.add(_values(fields[integers]))
        # A new field can already be the name of a vertex only if `place` has added it.
        by_name = np.full(len(fields), -1)
        if self._met_count < self._vertices.names.count:
            by_name = self._vertices.names.get(fields)
        is_alias = (positions >= 0) & (positions != by_name)
        positions = np.where(is_alias, positions, by_name)
        if is_alias.any():
            self._aliases.insert(fields[is_alias], positions[is_alias])
        is_fresh = positions < 0
        positions[is_fresh] = self._vertices.append_names(
            fields if is_fresh.all() else fields[is_fresh]
        )
        if len(padded := np.flatnonzero(is_fresh & (kinds == Kind.PADDED))):
            self._note_padded(_values(fields[padded]), fields.lengths[padded], lines[padded])
        self._is_met = longer_than(len(self._vertices), self._is_met)
        self._is_met[positions[~is_alias]] = True
        self._met_count += int(np.count_nonzero(~is_alias))
        return positions


def _values(digits: Names) -> Ints:
    rows = scan_integers(Lines(digits.joined() + "\n", 0), "\0", leading_zeros=True)
    assert rows is not None
    return rows.values


def _fields(block: Lines, separator: str) -> tuple[Names, Rows, Bools] | None:
    """The fields that are not empty, how they divide into lines, and which were in quotes."""
    if len(block.text) > _LONGEST_BLOCK:
        return None
    if (cells := cells_in(block, separator)) is None:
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
    lines = block.line + np.arange(len(counts))
    return Names(block.data, starts, lengths), Rows(starts, np.append(0, counts), lines), is_quoted
