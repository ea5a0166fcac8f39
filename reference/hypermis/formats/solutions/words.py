"""The words of a solution file, and how a label is written so that it is one word."""

import json
import re
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import chain, islice

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.numerals import as_integer
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.integers import scan_integers
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Bools, Ints, mask_of
from hypermis.hypergraph.labels import Label

_QUOTED = r'"(?:[^"\\\n]|\\.)*+"'
_SIMPLY_QUOTED = regex(r'"[^"\\\0-\x1f]*+"')
_WORD = regex(rf"{_QUOTED}(?![^\s,;])|[^\s,;]+")
_PIECE = regex(r"(?s).{1,65536}+[^\s,;]*+")
_GAP = r"(?:[^\S\n]|[,;])"
_SECOND_WORD = regex(rf"^{_GAP}*+(?>{_WORD.pattern}){_GAP}++\S", re.MULTILINE)
# The first characters are those of a comment, of JSON and of a bzip2 archive.
_NEEDS_QUOTES = regex(r'^(?:[#%\[{]|BZh|$)|[\s,;"]')
# PACE skips every line that starts with c. The other marks stand alone, so that `#N/A` or a
# misspelt `#tag` cannot hide the rest of its line.
_COMMENT = regex(r"^[ \t]*(c|#+(?!\S)|%+(?!\S)).*", re.MULTILINE)
_LATER_MARK = regex(r"\n[ \t]*+[c#%]")  # Far quicker to search for.
_WORD_WITH_C = regex(r"^[ \t]*c[\w\[(#.=:,;].*", re.MULTILINE)
_PRINTED = regex(
    r"(?s)(\s*+)(?:\[(.*)\]|\{(.*)\}|\((.*?),?\)"
    r"|(?:frozenset|set|Set|array|tensor)\((.*?)(?:,\s*+(?:dtype|device)=[^()]*+)?\))\s*+"
)
_NUMPY_SCALAR = regex(
    rf"""np\.(?:(True|False)_|(?:u?int|float|long|str_)\w*\(({_QUOTED}|'[^']*+'|[^()]*+)\))"""
)
_MOST_BRACKETS = 3  # As in `(array([1, 3]),)`.
_STRING = regex(rf"""{_QUOTED}|(?<![^\s,])'([^'"\\\n]*+)'(?![^\s,])""")


class Words:
    """Text that is split at whitespace, commas and semicolons, except inside JSON strings.

    `as_written` still has its comments and brackets. Its lines are those of `text`.
    """

    def __init__(self, text: str, lookup: Lookup, name: str | None, as_written: str = "") -> None:
        self.text = text
        self.lookup = lookup
        self.name = name
        self.as_written = as_written

    def with_text(self, text: str) -> "Words":
        return Words(text, self.lookup, self.name, self.as_written)

    @cached_property
    def _rows(self) -> Rows | None:
        """The fast path, for a text of plain numbers."""
        if any(map(str.isalpha, self.text[:20])):  # This spares a long list of names a copy.
            return None
        return scan_integers(
            Block(f"{self.text}\n", 1), " \t,;", leading_zeros=self.lookup.numbered
        )

    @property
    def numbers(self) -> Ints | None:
        return None if self._rows is None else self._rows.values

    def __iter__(self) -> Iterator[str]:
        if '"' in self.text:
            return map(re.Match.group, _WORD.finditer(self.text))
        return chain.from_iterable(self._split_plainly())

    def _split_plainly(self) -> Iterator[list[str]]:
        for piece in _PIECE.finditer(self.text):
            yield piece[0].replace(",", " ").replace(";", " ").split()

    @cached_property
    def count(self) -> int:
        if self.numbers is not None:
            return len(self.numbers)
        if '"' in self.text:
            return _WORD.subn("", self.text)[1]
        return sum(map(len, self._split_plainly()))

    @cached_property
    def crowded_line(self) -> int | None:
        """The first line with more than one word."""
        if self._rows is not None:
            crowded = self._rows.sizes > 1
            return self._rows.line(int(crowded.argmax())) if crowded.any() else None
        match = _SECOND_WORD.search(self.text)
        return None if match is None else self.line_at(match.start())

    def bits(self) -> Bools | None:
        """The flags, if the text is one word with a 0 or 1 for each vertex."""
        word = self.text.strip()
        if not word or len(word) != len(self.lookup.labels) or word.strip("01"):
            return None
        bits: Bools = np.frombuffer(word.encode(), np.uint8) == ord("1")
        return bits

    def mask(self, skip: int = 0) -> Bools:
        return mask_of(self.positions(skip), len(self.lookup.labels))

    def found(self, skip: int = 0) -> Ints:
        """As `positions`, but a word that is no vertex gets -1, with no search for a hint."""
        positions = None if self.numbers is None else self.lookup.of_numbers(self.numbers[skip:])
        if positions is None:
            words = islice(self, skip, None)
            positions = self.lookup.of_names(map(unquoted, words) if '"' in self.text else words)
        if positions is None:
            positions = np.fromiter(self._word_by_word(skip), dtype=np.int64)
        return positions

    def positions(self, skip: int = 0) -> Ints:
        """The vertices that are named after the first `skip` words, in their order."""
        positions = self.found(skip)
        if (positions < 0).any():
            index = skip + int(positions.argmin())
            stranger = next(self._labels(index))
            raise self.error(self.lookup.why_unknown(stranger, self._labels(skip)), index)
        return positions

    def error(self, cause: str, index: int) -> InputError:
        """An error on the line of the word at `index`."""
        return InputError(cause, self.name, self.line_of(index))

    def line_of(self, index: int) -> int:
        """The line of the word at `index`."""
        return self.line_at(next(islice(_WORD.finditer(self.text), index, None)).start())

    def line_at(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def _word_by_word(self, skip: int) -> Iterator[int]:
        """The position of each word, up to the first that is no vertex, which gets -1."""
        for word in islice(self, skip, None):
            spelling = unquoted(word)
            position = self.lookup.of_word(spelling, quoted=spelling != word)
            yield -1 if position is None else position
            if position is None:
                return

    def _labels(self, skip: int) -> Iterator[Label]:
        if self.numbers is None:
            return map(_as_label, islice(self, skip, None))
        return map(int, self.numbers[skip:])


def words_of(text: str, lookup: Lookup, name: str | None) -> Words:
    """The words of a text, without comments or the brackets around a printed collection."""
    words = Words(without_comments(text, lookup), lookup, name, text)
    if (not words.text or words.text.isspace()) and _WORD_WITH_C.search(text):
        # `cover: 1 3` or `c[1] 1` must not pass for the empty set.
        kept = (line if _WORD_WITH_C.match(line) else "" for line in text.split("\n"))
        words = words.with_text("\n".join(kept))
    for _ in range(_MOST_BRACKETS):
        printed = _PRINTED.fullmatch(words.text)
        if not printed or lookup.is_name(next(iter(words))):
            break
        inner = next(filter(None, printed.groups()[1:]), "")
        inner = _NUMPY_SCALAR.sub(lambda scalar: scalar[1] or scalar[2], inner)
        if "'" in inner:
            inner = _STRING.sub(_as_json_string, inner)
        words = words.with_text(printed[1] + inner)
    return words


def without_comments(text: str, lookup: Lookup) -> str:
    """Blank the comment lines. If vertices have names, `c` and `%` open no comment."""
    has_marks = any(mark in text for mark in "c#%")
    first_end = max(text.find("\n"), 0)  # The first line may be long, and `find` is quicker.
    if not (has_marks and (_COMMENT.match(text) or _LATER_MARK.search(text, first_end))):
        return text

    @cache
    def is_comment(mark: str) -> bool:
        return lookup.numbered or (mark.startswith("#") and not lookup.is_name(mark))

    return _COMMENT.sub(lambda line: "" if is_comment(line[1]) else line[0], text)


def word_for(label: Label, position: int, lookup: Lookup) -> str:
    """The word that reads back as the vertex at `position`: bare where that is safe."""
    text = str(label)
    is_plain = text.isprintable() and not _NEEDS_QUOTES.search(text)
    if is_plain and lookup.of_word(text) == position:
        return text
    if lookup.of_word(text, quoted=True) != position:
        raise InputError(f"the vertex {label!r} cannot be told from another one in a text file")
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _as_json_string(string: re.Match[str]) -> str:
    """The word with JSON's double quotes, where Python has printed single ones."""
    return string[0] if string[1] is None else f'"{string[1]}"'


def unquoted(word: str) -> str:
    if _SIMPLY_QUOTED.fullmatch(word):
        return word[1:-1]
    try:
        return str(json.loads(word)) if word.startswith('"') else word
    except ValueError:
        return word


def _as_label(word: str) -> Label:
    number = as_integer(word)
    return unquoted(word) if number is None else number
