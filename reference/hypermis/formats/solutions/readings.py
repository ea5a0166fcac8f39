"""Every way in which a solution file can be meant, when nobody has said which."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.dimacs import CLIQUE, shows_dimacs
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.solutions.mip import shows_mip
from hypermis.formats.solutions.numerals import as_count
from hypermis.formats.solutions.phrases import phrase_error, phrase_lists
from hypermis.formats.solutions.syntax import COVER_HEADER, PBBS_HEADER, READERS, is_counted
from hypermis.formats.solutions.words import Words, words_of
from hypermis.formats.text.patterns import regex
from hypermis.hypergraph.incidence import Bools, mask_of
from hypermis.hypergraph.labels import Label

# The head of a table that pandas or R wrote with its row numbers.
_ROW_NUMBERS = regex(r'\s*(?:"")?,[^,\n]+\n(?:[^,\n]+,[^,\n]+(?:\n|\Z))++\s*')
_CLIQUE_NOTE = (
    "this announces a clique, but is judged against the instance as it is; "
    "the cliques of a graph are the independent sets of its complement"
)


@dataclass(frozen=True, eq=False)
class Reading:
    """`doubt` is why the file may be damaged, in which case it must not pass."""

    format: str
    mask: Bools
    doubt: str | None = None
    note: str | None = None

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
    zero_based: bool = False,
) -> list[Reading]:
    """The reading that applies, and then its rivals. A rival never wins: it can only object."""
    words = words_of(text, Lookup(labels, zero_based=zero_based), name)
    if format in (None, "list") and (own := _as_written_by_solve(words)):
        return [own]
    is_cover = format in (None, "pace") and COVER_HEADER.match(words.text) is not None
    if is_cover and not hitting_set:
        raise words.error("`s vc` announces a vertex cover; give --hitting-set", 0)
    if format is None and (is_cover or (pace_instance and hitting_set and is_counted(words))):
        format = "pace"
    if format not in (None, "list"):
        return [_read(words, format)]
    if format is None and _ROW_NUMBERS.fullmatch(words.text):
        advice = "write it with index=False, header=False, or give --solution-format list"
        raise words.error(f"this looks like a table with row numbers; {advice}", 0)
    rivals = []
    if format is None:
        rivals += [*_fitting(words, "pace", "flags"), *_counted_list(words)]
        rivals += [rival for rival in _fitting(words, "mip", "dimacs") if rival.size]
    doubt = _wrong_size(words) if format is None and pace_instance and hitting_set else None
    lists = [Reading("list", mask) for mask in phrase_lists(words)]
    if lists and (words.found() < 0).any():
        return _distinct(lists + rivals)
    try:
        lists.insert(0, Reading("list", words.mask(), doubt))
    except InputError as error:
        if format is None and (shown := _shown_format(words)):
            return [next((r for r in rivals if r.format == shown), None) or _read(words, shown)]
        raise _with_advice(phrase_error(words) or error, words, rivals) from None
    return _distinct(lists + rivals)


def json_reading(
    document: Mapping[str, Any],
    labels: Sequence[Label],
    *,
    name: str,
    hitting_set: bool,
    zero_based: bool = False,
) -> Reading:
    """The set in what `solve --json` prints. If its complement is there too, they must agree."""

    def mask_at(key: str) -> Bools:
        listed = document[key]
        if not isinstance(listed, list) or not set(map(type, listed)) <= {int, str}:
            raise InputError(f'"{key}" must be a list of integers and strings', name)
        try:
            return mask_of_members(labels, listed, zero_based=zero_based)
        except InputError as error:
            raise InputError(error.cause, name) from None

    key, other = ("independent_set", "hitting_set")[:: -1 if hitting_set else 1]
    if key not in document:
        advice = "leave out" if hitting_set else "give"
        hint = f'; for its "{other}", {advice} --hitting-set' if other in document else ""
        raise InputError(f'this JSON object has no key "{key}"{hint}', name)
    mask = mask_at(key)
    if isinstance(document.get(other), list) and (mask_at(other) == mask).any():
        raise InputError(f'"{other}" is not the complement of "{key}"', name)
    return Reading("json", mask)


def _read(words: Words, format: str) -> Reading:
    is_clique = format == "dimacs" and CLIQUE.search(words.text)
    return Reading(format, READERS[format](words), note=_CLIQUE_NOTE if is_clique else None)


def _shown_format(words: Words) -> str | None:
    """The format that a text which is no list announces by words of its own."""
    if PBBS_HEADER.match(words.text):
        return "flags"
    return "dimacs" if shows_dimacs(words) else "mip" if shows_mip(words) else None


def _as_written_by_solve(words: Words) -> Reading | None:
    """One line of distinct vertices with spaces between them is a list and nothing else."""
    line = words.text.strip()
    if "\n" in line or (any(mark in line for mark in ",;\t") and '"' not in line):
        return None
    is_odd = words.lookup.numbered and re.fullmatch(r"0[01]+|[01]\.\S* [01]\.\S*", line)
    if is_odd and any(_fitting(words, "flags")):
        return None  # Flags may look so, and `solve` spells no number that way.
    if ((positions := words.found()) < 0).any():
        return None
    reading = Reading("list", mask_of(positions, len(words.lookup.labels)))
    return reading if reading.size == words.count else None


def _fitting(words: Words, *formats: str) -> Iterator[Reading]:
    for format in formats:
        with suppress(InputError):
            yield _read(words, format)


def _counted_list(words: Words) -> Iterator[Reading]:
    """A count alone on its line, and then that many vertices in a layout that PACE forbids."""
    size = as_count(words.text.lstrip().partition("\n")[0].strip())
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


def _with_advice(error: InputError, words: Words, rivals: list[Reading]) -> InputError:
    """Add the options that would read the file. Flags are no ids, so they are not off by one."""
    cause, options = error.cause, [format_options(rivals)] if rivals else []
    if any(rival.format in ("flags", "mip") for rival in rivals):
        cause = cause.partition("; ")[0]
    elif _fits_from_zero(words):
        options.append("--zero-based")
    advice = " or ".join(filter(None, options))
    cause = f"{cause}. The file would fit {advice}" if advice else cause
    return InputError(cause, error.file, error.line)


def _fits_from_zero(words: Words) -> bool:
    with suppress(InputError):
        lookup = Lookup(words.lookup.labels, zero_based=True)
        shifted = Words(words.text, lookup, words.name)
        return not words.lookup.zero_based and any(_fitting(shifted, "list", "pace"))
    return False


def format_options(readings: list[Reading]) -> str:
    """The options that choose among these readings, for a message."""
    formats = dict.fromkeys(reading.format for reading in readings if reading.format in READERS)
    return " or ".join(f"--solution-format {format}" for format in formats)


def _distinct(readings: list[Reading]) -> list[Reading]:
    first = {reading.mask.tobytes(): reading for reading in reversed(readings)}
    return [reading for reading in readings if first[reading.mask.tobytes()] is reading]
