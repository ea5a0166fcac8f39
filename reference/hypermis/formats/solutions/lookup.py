"""Find the vertex that each word of a solution means, or give a hint if it means none."""

import re
import unicodedata
from array import array
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import islice, repeat
from numbers import Integral
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.numerals import as_integer
from hypermis.formats.text.blocks import Lines
from hypermis.formats.text.integers import scan_integers
from hypermis.formats.text.ordered import OrderedLabels
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.vertices import Labels
from hypermis.hypergraph.incidence import Ints
from hypermis.hypergraph.labels import Label

_PLAIN_BYTES = bytes({0, *range(ord("!"), ord("~"))} - set(b',;"'))
_WORDS_AT_A_TIME = 1 << 14
_PHRASE = regex(r'[\s,;"]')


class Lookup:
    """The positions of an instance's vertices, by label or by the word that spells it.

    With `zero_based`, each vertex goes by its label less one.
    """

    def __init__(self, labels: Sequence[Label], *, zero_based: bool = False) -> None:
        self.labels = _from_zero(labels) if zero_based else labels
        self.zero_based = zero_based

    @cached_property
    def numbered(self) -> bool:
        """Whether every label is an integer, so that no other text can be a vertex."""
        return isinstance(self.labels, range | array) or self._types <= {int}

    @cached_property
    def has_phrases(self) -> bool:
        """Whether some label has a separator or a quote in it."""
        if isinstance(self.labels, OrderedLabels):
            parts = self.labels.unordered.name_bytes()
            unusual = (part.translate(None, _PLAIN_BYTES) for part in parts)
            return any(_PHRASE.search(part.decode(errors="surrogatepass")) for part in unusual)
        return not self.numbered and bool(_PHRASE.search("".join(map(str, self.labels))))

    def of_label(self, label: Any) -> int | None:
        if isinstance(self.labels, range) and type(label) in (int, str):
            known = type(label) is int and label in self.labels
            return self.labels.index(label) if known else None
        return self._positions.get(label)

    def is_name(self, word: str) -> bool:
        """Whether `word`, which is no number, is a vertex. If it can, it builds no table."""
        found = self.of_names([word])
        return self.of_word(word) is not None if found is None else bool(found[0] >= 0)

    def of_word(self, word: str, *, quoted: bool = False) -> int | None:
        """The position of the vertex that `word` spells, or None.

        Quotes around the word matter only if both 1 and "1" are vertices.
        """
        as_text = None if self.numbered else self._spellings.get(word)
        number = as_integer(word)
        if number is None:
            return as_text
        as_number = self.of_label(number)
        prefers_text = quoted or word != str(number)
        first, second = (as_text, as_number) if prefers_text else (as_number, as_text)
        return second if first is None else first

    def of_numbers(self, numbers: Ints) -> Ints | None:
        """The position of each number, or -1. Returns None if `of_word` must be used instead."""
        labels = self.labels
        if isinstance(labels, range) and labels.step == 1 and labels.start in (0, 1):
            positions = numbers - labels.start
            return np.where(positions < len(labels), positions, -1)
        if not (labels and self.numbered) or (ids := np.asarray(labels)).dtype != np.int64:
            return None
        if isinstance(labels, array):  # The ascending ids of an edge list.
            positions = ids.searchsorted(numbers).clip(max=len(ids) - 1)
        else:
            order = ids.argsort(kind="stable")
            positions = order.take(ids[order].searchsorted(numbers), mode="clip")
        return np.where(ids[positions] == numbers, positions, -1)

    def of_labels(self, labels: Labels) -> Ints:
        """As `of_numbers`, for labels of any kind. Each must match in type too."""
        if isinstance(self.labels, OrderedLabels):
            return self.labels.find(labels.tolist())
        positions = None if labels.dtype == object else self.of_numbers(labels)
        if positions is None:
            found = map(self.of_label, labels.tolist())
            positions = np.fromiter((-1 if at is None else at for at in found), np.int64)
        return positions.clip(min=-1)

    def of_names(self, words: Iterable[str]) -> Ints | None:
        """As `of_numbers`, for words. None if quotes could matter. It may stop soon after a -1."""
        if self.numbered or not (isinstance(self.labels, OrderedLabels) or self._types == {str}):
            return None
        found, rest = [np.zeros(0, np.int64)], iter(words)
        while found[-1].min(initial=0) >= 0 and (some := list(islice(rest, _WORDS_AT_A_TIME))):
            if isinstance(self.labels, OrderedLabels):
                found.append(places := self.labels.find(some))
                missing = (places < 0).nonzero()[0].tolist()
                places[missing] = _as_numbers([some[i] for i in missing], self.labels)
            else:
                found.append(np.fromiter(map(self._positions.get, some, repeat(-1)), np.int64))
        return np.concatenate(found)

    def why_unknown(self, stranger: Any, listed: Iterable[Any]) -> str:
        """The message for `stranger`, which is one of `listed` but no vertex."""
        shown = repr(stranger)
        shown = shown if len(shown) <= 60 else f"{shown[:57]}..."
        counted = ", counted from 0" if self.zero_based else ""
        return f"{shown} is not a vertex of the hypergraph{counted}; {self._hint(stranger, listed)}"

    def _hint(self, stranger: Any, listed: Iterable[Any]) -> str:
        if isinstance(stranger, str | Integral):
            twin = self.of_word(str(stranger))
            if twin is not None:
                label = self.labels[twin]
                types = f"{type(label).__name__}, not {type(stranger).__name__}"
                return f"it has {label!r}, of type {types}"
        if isinstance(stranger, str) and re.search("[\udc80-\udcff]", stranger):
            return "it is not UTF-8; save the file as UTF-8"
        if stranger == "...":
            return "a long array is printed with a gap, so print its tolist()"
        if isinstance(stranger, str) and self.labels and self.numbered:
            if re.fullmatch(r"[0-9.]+[eE]\+?[0-9]+", stranger):
                return "digits may have been rounded away, so print it as an integer"
            return "its vertices are integers, and a comment line starts with `c ` or `# `"
        if alike := self._spelt_alike(stranger):
            return f"it has {alike!a}, which is spelt differently from {stranger!a:.60}"
        if shift := self._shift_onto_vertices(listed):
            change = "adding" if shift > 0 else "subtracting"
            return f"the ids look off by one: after {change} 1, all are vertices"
        if not self.labels:
            return "it has no vertices"
        if isinstance(self.labels, range):
            return f"its vertices are {self.labels[0]} to {self.labels[-1]}"
        more = ", ..." if len(self.labels) > 3 else ""
        return f"its vertices are {', '.join(map(repr, self.labels[:3]))}{more}"

    def _spelt_alike(self, stranger: Any) -> str | None:
        """A name that differs only by case, leading zeros or the form of its accents."""
        if self.numbered:
            return None
        wanted = _folded(str(stranger))
        return next((v for v in self.labels if isinstance(v, str) and _folded(v) == wanted), None)

    def _shift_onto_vertices(self, listed: Iterable[Any]) -> int | None:
        shifts, is_empty = [1, -1], True
        for label in listed:
            is_empty = False
            if not isinstance(label, int | Integral):
                return None
            shifts = [shift for shift in shifts if self.of_label(int(label) + shift) is not None]
            if not shifts:
                return None
        return None if is_empty else shifts[0]

    @cached_property
    def _types(self) -> set[type]:
        if isinstance(self.labels, OrderedLabels) and (index := self.labels.unordered).names.count:
            return {str, int} if index.has_integers() else {str}
        return set(map(type, self.labels))

    @cached_property
    def _positions(self) -> dict[Label, int]:
        return {label: index for index, label in enumerate(self.labels)}

    @cached_property
    def _spellings(self) -> dict[str, int]:
        """The position for each spelling of a label. A string wins over a tuple spelt alike."""
        others = {
            str(label): index
            for index, label in enumerate(self.labels)
            if type(label) not in (str, int)
        }
        return others | {s: index for index, s in enumerate(self.labels) if isinstance(s, str)}


def _as_numbers(words: list[str], labels: OrderedLabels) -> Ints:
    """The place of the integer that each word spells, or -1."""
    rows = scan_integers(Lines("\n".join([*words, ""]), 1), "", leading_zeros=True)
    if rows is None or len(rows) != len(words) or not rows.sizes.all():
        return labels.find(map(as_integer, words))
    return labels.places_of(labels.unordered.find(rows.values))


def _from_zero(labels: Sequence[Any]) -> Sequence[int]:
    if isinstance(labels, range) and labels.start > 0 < labels.step:
        return range(labels.start - 1, labels.stop - 1, labels.step)
    for label in labels:
        if not isinstance(label, int | Integral) or label < 1:
            raise InputError(
                "a zero-based answer needs an instance that counts from 1, "
                f"but this one has the vertex {label!r:.60}; leave out that option"
            )
    return tuple(int(label) - 1 for label in labels)


def _folded(text: str) -> str:
    return unicodedata.normalize("NFC", text).casefold().lstrip("0")
