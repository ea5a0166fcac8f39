"""Every way in which a solution file can be meant, when nobody has said which."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.solutions.syntax import COVER_HEADER, READERS, is_counted
from hypermis.formats.solutions.words import Words, without_comments, words_of
from hypermis.incidence import Bools, mask_of
from hypermis.labels import Label

_PHRASE_ENDS = (r"\s", r"[,\n]", r"[;\n]", r"[\t\n]", r"\n")


@dataclass(frozen=True, eq=False)
class Reading:
    format: str
    mask: Bools

    @property
    def size(self) -> int:
        return int(np.count_nonzero(self.mask))


def text_readings(
    text: str,
    labels: Sequence[Label],
    *,
    name: str,
    format: str | None,
    hitting_set: bool,
    pace_instance: bool,
) -> list[Reading]:
    """The reading that applies, and then its rivals. A rival never wins: it can only object."""
    words = words_of(text, Lookup(labels), name)
    if format in (None, "list") and (own := _as_written_by_solve(words)):
        return [own]
    is_cover = format in (None, "pace") and COVER_HEADER.match(words.text) is not None
    if is_cover and not hitting_set:
        raise words.error("`s vc` announces a vertex cover; give --hitting-set", 0)
    if format is None and (is_cover or (pace_instance and hitting_set and is_counted(words))):
        format = "pace"
    if format not in (None, "list"):
        return [Reading(format, READERS[format](words))]
    rivals = [] if format else list(_fitting(words, "pace", "flags"))
    lists = list(_phrase_lists(text, words.lookup))
    try:
        lists.insert(0, Reading("list", words.mask()))
    except InputError as error:
        if not lists:
            raise _naming_rivals(error, rivals) from None
    return _distinct(lists + rivals)


def json_reading(
    document: Mapping[str, Any], labels: Sequence[Label], *, name: str, hitting_set: bool
) -> Reading:
    """The set in what `solve --json` prints. If its complement is there too, they must agree."""
    key, other = ("independent_set", "hitting_set")[:: -1 if hitting_set else 1]
    if key not in document:
        advice = "leave out" if hitting_set else "give"
        hint = f'; for its "{other}", {advice} --hitting-set' if other in document else ""
        raise InputError(f'this JSON object has no key "{key}"{hint}', name)
    mask = _json_mask(document, key, labels, name)
    has_other = isinstance(document.get(other), list)
    if has_other and (_json_mask(document, other, labels, name) == mask).any():
        raise InputError(f'"{other}" is not the complement of "{key}"', name)
    return Reading("json", mask)


def _json_mask(document: Mapping[str, Any], key: str, labels: Sequence[Label], name: str) -> Bools:
    listed = document[key]
    if not isinstance(listed, list) or not set(map(type, listed)) <= {int, str}:
        raise InputError(f'"{key}" must be a list of integers and strings', name)
    try:
        return mask_of_members(labels, listed)
    except InputError as error:
        raise InputError(error.cause, name) from None


def _as_written_by_solve(words: Words) -> Reading | None:
    """One line of distinct vertices with spaces between them is a list and nothing else."""
    line = words.text.strip()
    if "\n" in line or (any(mark in line for mark in ",;\t") and '"' not in line):
        return None
    reading = next(_fitting(words, "list"), None)
    return reading if reading is not None and reading.size == words.count else None


def _fitting(words: Words, *formats: str) -> Iterator[Reading]:
    for format in formats:
        with suppress(InputError):
            yield Reading(format, READERS[format](words))


def _phrase_lists(text: str, lookup: Lookup) -> Iterator[Reading]:
    """Labels that hold separators, listed without quotes: `New York,Boston` or `(0,1) (1,1)`."""
    if lookup.numbered or not re.search(r"[\s,;]", "".join(map(str, lookup.labels))):
        return
    text = without_comments(text, lookup)
    for end in _PHRASE_ENDS:
        phrases = filter(None, map(str.strip, re.split(end, text)))
        positions = list(map(lookup.of_word, phrases))
        if None not in positions:
            yield Reading("list", mask_of(np.array(positions, dtype=np.int64), len(lookup.labels)))


def _naming_rivals(error: InputError, rivals: list[Reading]) -> InputError:
    if not rivals:
        return error
    options = " or ".join(f"--solution-format {rival.format}" for rival in rivals)
    return InputError(f"{error.cause}. The file would fit {options}", error.file, error.line)


def _distinct(readings: list[Reading]) -> list[Reading]:
    first = {reading.mask.tobytes(): reading for reading in reversed(readings)}
    return [reading for reading in readings if first[reading.mask.tobytes()] is reading]
