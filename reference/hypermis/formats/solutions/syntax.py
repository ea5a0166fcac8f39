"""The solution formats. Each reader gives a mask of vertices, or says why it does not fit."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.dimacs import read_dimacs
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.mip import read_mip
from hypermis.formats.solutions.numerals import as_count, as_flag, why_no_flag
from hypermis.formats.solutions.phrases import phrase_lists
from hypermis.formats.solutions.words import Words, unquoted, words_of
from hypermis.formats.text.patterns import regex
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Bools

COVER_HEADER = regex(r"\s*(s[ \t]+vc[ \t]+([0-9]{1,18})[ \t]+)[0-9]+[ \t]*$", re.MULTILINE)
PBBS_HEADER = regex(r"\s*sequenceInt(?!\S)")


def read_list(words: Words) -> Bools:
    """Labels in any order, on any number of lines. Repeats merge."""
    try:
        return words.mask()
    except InputError:
        masks = {mask.tobytes(): mask for mask in phrase_lists(words)}
        if len(masks) != 1:
            raise
        return masks.popitem()[1]


def read_pace(words: Words) -> Bools:
    """The size k, or `s vc n k`, on a line of its own, and then k vertices."""
    words = _without_cover_header(words)
    size = as_count(next(iter(words), ""))
    if size is None:
        cause = "a PACE solution starts with its size, or with `s vc N SIZE`"
        raise words.error(cause, 0) if words.count else InputError(cause, words.name)
    if size != words.count - 1:
        raise words.error(f"the size is given as {size}, but {words.count - 1} vertices follow", 0)
    if words.crowded_line == words.line_of(0):
        raise words.error("the size must stand on a line of its own", 0)
    mask = words.mask(skip=1)
    if mask.sum() != size:
        raise words.error(f"the size is given as {size}, but only {mask.sum()} vertices differ", 0)
    return mask


def read_flags(words: Words) -> Bools:
    """A 0 or 1 for each vertex, in the instance's order. PBBS writes 2 as well for "out"."""
    if PBBS_HEADER.match(words.text):
        words = words.with_text(re.sub(r"sequenceInt|(?<!\S)2(?!\S)", _pbbs_word, words.text))
    if (bits := words.bits()) is not None:
        return bits
    flags, n = words.numbers, len(words.lookup.labels)
    if flags is None or flags.max(initial=0) > 1 or len(flags) == 1:
        flags = np.fromiter(_flags(words), np.int64)
    if len(flags) != n:
        raise InputError(f"there are {len(flags)} flags for {n} vertices", words.name)
    return flags.astype(np.bool_)


def _pbbs_word(found: re.Match[str]) -> str:
    return "0" if found[0] == "2" else ""


def _flags(words: Words) -> Iterator[bool]:
    for index, word in enumerate(map(unquoted, words) if '"' in words.text else words):
        if index == 0 and re.fullmatch("[01]{2,}", word) and words.count == 1:
            yield from (digit == "1" for digit in word)
        elif (flag := as_flag(word)) is None:
            raise words.error(f"a flag is {why_no_flag(word)}", index)
        else:
            yield flag


def is_counted(words: Words) -> bool:
    """Whether this is a count followed by that many one-word lines."""
    return as_count(next(iter(words), "")) == words.count - 1 >= 0 and not words.crowded_line


def _without_cover_header(words: Words) -> Words:
    header = COVER_HEADER.match(words.text)
    if header is None:
        return words
    n = len(words.lookup.labels)
    if int(header[2]) != n:
        raise words.error(f"this cover is for {header[2]} vertices, but the instance has {n}", 0)
    return words.with_text(words.text[: header.start(1)] + words.text[header.end(1) :])


READERS: dict[str, Callable[[Words], Bools]] = {
    "list": read_list,
    "pace": read_pace,
    "flags": read_flags,
    "mip": read_mip,
    "dimacs": read_dimacs,
}
SOLUTION_FORMATS = ("list", "pace", "flags")  # These can be written as well.
READ_SOLUTION_FORMATS = tuple(READERS)


def checked_format(format: str, formats: tuple[str, ...]) -> str:
    if format not in formats:
        raise InputError(f"unknown solution format {format!r}; choose from {', '.join(formats)}")
    return format


def loads_solution(
    h: Hypergraph,
    text: str,
    format: str = "list",
    *,
    name: str | None = None,
    zero_based: bool = False,
) -> frozenset[Any]:
    """The vertices of `h` that `text` names in exactly this format. Errors call the text `name`.

    With `zero_based`, the number k in the text means the vertex k + 1.
    """
    lookup = Lookup(indexed(h).labels, zero_based=zero_based)
    mask = READERS[checked_format(format, READ_SOLUTION_FORMATS)](words_of(text, lookup, name))
    return frozenset(indexed(h).labels_at(mask.nonzero()[0]))
