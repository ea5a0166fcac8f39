"""Every way in which a solution file can be meant, when nobody has said which."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.lookup import Lookup, as_integer
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.solutions.syntax import COVER_HEADER, READERS, is_counted
from hypermis.formats.solutions.words import Words, without_comments, words_of
from hypermis.hypergraph.incidence import Bools, mask_of
from hypermis.hypergraph.labels import Label

_PHRASE_ENDS = (r"\s", r"[,\n]", r"[;\n]", r"[\t\n]", r"\n")


@dataclass(frozen=True, eq=False)
class Reading:
    """`doubt` is why the file may be damaged, in which case it must not pass."""

    format: str
    mask: Bools
    doubt: str | None = None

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
    rivals = [] if format else [*_fitting(words, "pace", "flags"), *_counted_list(words)]
    doubt = _wrong_size(words) if format is None and pace_instance and hitting_set else None
    lists = list(_phrase_lists(text, words.lookup))
    try:
        lists.insert(0, Reading("list", words.mask(), doubt))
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


def _counted_list(words: Words) -> Iterator[Reading]:
    """A count alone on its line, and then that many vertices in a layout that PACE forbids."""
    size = as_integer(words.text.lstrip().partition("\n")[0].strip())
    if size == words.count - 1 and words.crowded_line:
        with suppress(InputError):
            yield Reading("a count and a list", words.mask(skip=1))


def _wrong_size(words: Words) -> str | None:
    """A PACE solution that was cut off is a list, but its first number may stand out."""
    if words.numbers is None or words.count < 2 or words.crowded_line:
        return None
    size, rest = words.numbers[0], words.numbers[1:]
    spoils_order = len(rest) > 1 and size > rest[0] and (rest[1:] > rest[:-1]).all()
    if not (spoils_order or size in rest):
        return None
    return f"the first number, {size}, looks like a size, but {len(rest)} vertices follow"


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
    options = format_options(rivals)
    if not options:
        return error
    return InputError(f"{error.cause}. The file would fit {options}", error.file, error.line)


def format_options(readings: list[Reading]) -> str:
    """The options that choose among these readings, for a message."""
    formats = dict.fromkeys(reading.format for reading in readings if reading.format in READERS)
    return " or ".join(f"--solution-format {format}" for format in formats)


def _distinct(readings: list[Reading]) -> list[Reading]:
    first = {reading.mask.tobytes(): reading for reading in reversed(readings)}
    return [reading for reading in readings if first[reading.mask.tobytes()] is reading]
