"""Every way in which a solution file can be meant, when nobody has said which."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.account import Account, Attempt, DoubtError, Options, doubt_error
from hypermis.formats.solutions.advice import lookup_with, with_advice
from hypermis.formats.solutions.dimacs import CLIQUE, read_dimacs, shows_dimacs
from hypermis.formats.solutions.lists import (
    check_comments,
    check_lone_number,
    check_repeats,
    is_table_of_values,
    lone_number,
    merges_away,
    why_cut_off,
)
from hypermis.formats.solutions.mip import shows_mip, stated_objective
from hypermis.formats.solutions.mip_reports import is_report
from hypermis.formats.solutions.numerals import as_integer
from hypermis.formats.solutions.phrases import phrase_error, phrase_lists
from hypermis.formats.solutions.syntax import COVER_HEADER, PBBS_HEADER, READERS, is_counted
from hypermis.formats.solutions.words import Words, words_of
from hypermis.formats.text.patterns import regex
from hypermis.hypergraph.incidence import Bools, mask_of
from hypermis.hypergraph.labels import Label

# The head of a table that pandas or R wrote with its row numbers.
_ROW_NUMBERS = regex(r'\s*(?:"")?,[^,\n]+\n(?:[^,\n]+,[^,\n]+(?:\n|\Z))++\s*')
# The objective, perhaps a 0 or 1 for "proved optimal", and below them one line of several flags.
_OBJECTIVE_LINE = regex(
    r"\s*+([0-9]{1,18}(?:\.[0-9]{1,18})?)(?:[ \t,;]+[01])?[ \t,;]*+\n"
    r"(?=\s*+[^\s,;]++[ \t,;]++\S.*+[\s,;]*+\Z)"
)
_NOT_BLANK = regex(r"\S")
_CLIQUE_NOTE = (
    "this announces a clique, but is judged against the instance as it is; "
    "the cliques of a graph are the independent sets of its complement"
)


@dataclass(frozen=True, eq=False)
class Reading:
    """The set that a file means in one format.

    `doubt` is why the file may be damaged, in which case it must not pass. `objective` is a size
    or weight that the file states.
    """

    format: str
    mask: Bools
    doubt: str | None = None
    notes: tuple[str, ...] = ()
    objective: Decimal | None = None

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
    try_instance: Attempt | None = None,
) -> list[Reading]:
    """The reading that applies, and then its *rivals*: the other readings that fit the text.

    A rival never gives the verdict. If its verdict differs, the file is refused. An error ends with
    the options that would read the file.
    """

    def read(options: Options) -> list[Reading]:
        lookup = lookup_with(options, labels, zero_based, try_instance)
        return readings_of(
            words_of(text, lookup, name),
            options.get("solution_format", format),
            hitting_set=options.get("hitting_set", hitting_set),
            pace_instance=pace_instance,
        )

    def attempt(options: Options) -> str:
        reading = read(options)[0]
        if reading.format in ("mip", "dimacs") and not reading.size and format is None:
            raise InputError("this format fits only because it skips every line")
        return f"size {reading.size}"

    try:
        return read({})
    except InputError as error:
        others = () if format else ("pace", "flags", "mip", "dimacs")
        raise with_advice(error, others, attempt) from None


def readings_of(
    words: Words, format: str | None, *, hitting_set: bool = False, pace_instance: bool = False
) -> list[Reading]:
    """As `text_readings`, without the advice."""
    if format in (None, "list") and (own := _as_written_by_solve(words)):
        account = Account(words.name, vouched=format == "list")
        check_comments(words, account)
        return [replace(own, notes=tuple(account.notes))]
    is_cover = format in (None, "pace") and COVER_HEADER.match(words.text) is not None
    if is_cover and not hitting_set:
        cause = "`s vc` announces a vertex cover, which is a hitting set"
        raise doubt_error(cause, words.name, words.line_of(0), [{"hitting_set": True}])
    expects_pace = format is None and pace_instance and hitting_set
    if is_cover or (expects_pace and is_counted(words)):
        format = "pace"
    if format == "list":
        return _distinct(_lists(words, [], vouched=True))
    if format is not None:
        return [_read(words, format)]
    if _ROW_NUMBERS.fullmatch(words.text):
        cause = "this looks like a table with row numbers; write it with index=False, header=False"
        raise doubt_error(cause, words.name, words.line_of(0), [{"solution_format": "list"}])
    rivals = list(_fitting(words, "pace", "flags"))
    rivals += [rival for rival in _fitting(words, "mip", "dimacs") if rival.size]
    fitting = {rival.format: rival for rival in rivals}
    if lone_number(words) == words.count - 1 and "flags" not in fitting:
        return [fitting.get("pace") or _read(words, "pace")]
    try:
        readings = _distinct(_lists(words, rivals, vouched=False))
    except InputError as error:
        shown = None if isinstance(error, DoubtError) else _shown_format(words)
        if shown is None:
            raise
        return [fitting.get(shown) or _read(words, shown)]
    if expects_pace and (doubt := why_cut_off(words)):
        readings[0] = replace(readings[0], doubt=doubt)
    return readings


def _lists(words: Words, rivals: list[Reading], *, vouched: bool) -> list[Reading]:
    """The text as a list, and then its rivals.

    A reading as flags or as a MIP solution comes first if the list is unlikely, as when it is
    mostly repeats.
    """
    phrases = [Reading("list", mask) for mask in phrase_lists(words)]
    if phrases and (words.found() < 0).any():
        return phrases + rivals
    account, fitting = Account(words.name, vouched=vouched), {r.format: r for r in rivals}
    if words.lookup.numbered and not vouched and "flags" not in fitting and _are_numbers(words):
        check_lone_number(words, account)
    try:
        mask = words.mask()
    except InputError as error:
        raise phrase_error(words) or error from None
    # A count that is also a vertex of the set is no repeat.
    has_count = account.notes or ("pace" in fitting and (fitting["pace"].mask == mask).all())
    check_comments(words, account)
    has_objective = "flags" in fitting and fitting["flags"].objective is not None
    is_unlikely = has_objective or merges_away(words, mask) or is_table_of_values(words, mask)
    better = [fitting[format] for format in ("flags", "mip") if format in fitting and is_unlikely]
    if not better:
        check_repeats(words, mask, account, skip=1 if has_count else 0)
    return [*better, Reading("list", mask, notes=tuple(account.notes)), *phrases, *rivals]


def _are_numbers(words: Words) -> bool:
    return words.numbers is not None or all(as_integer(word) is not None for word in words)


def _read(words: Words, format: str) -> Reading:
    has_spare_words = format == "flags" and words.count - len(words.lookup.labels) in (1, 2)
    if has_spare_words and (line := _OBJECTIVE_LINE.match(words.text)):
        with suppress(InputError):
            flags = READERS["flags"](words.with_text(words.text[line.end() :]))
            return Reading("flags", flags, objective=Decimal(line[1]))
    if format == "mip":
        return Reading(format, READERS[format](words), objective=stated_objective(words))
    if format != "dimacs":
        return Reading(format, READERS[format](words))
    account = Account(words.name)
    mask = read_dimacs(words, account)  # First, since it refuses other formats at once.
    clique = [_CLIQUE_NOTE] if CLIQUE.search(words.text) else []
    return Reading(format, mask, notes=(*clique, *account.notes))


def _shown_format(words: Words) -> str | None:
    """The format that the text shows by its keywords, such as `sequenceInt`, or None."""
    if PBBS_HEADER.match(words.text):
        return "flags"
    if is_report(words.as_written):
        return "mip"
    return "dimacs" if shows_dimacs(words) else "mip" if shows_mip(words) else None


def _as_written_by_solve(words: Words) -> Reading | None:
    """One line of distinct vertices with spaces between them is a list and nothing else."""
    text = words.text
    if any(_has_inside(text, mark) for mark in ("\n" if '"' in text else "\n,;\t")):
        return None
    is_odd = words.lookup.numbered and re.fullmatch(r"0[01]+|[01]\.\S* [01]\.\S*", text.strip())
    if is_odd and any(_fitting(words, "flags")):
        return None  # Flags may look so, and `solve` spells no number that way.
    if ((positions := words.found()) < 0).any():
        return None
    reading = Reading("list", mask_of(positions, len(words.lookup.labels)))
    return reading if reading.size == len(positions) else None


def _has_inside(text: str, mark: str) -> bool:
    """Whether `mark in text.strip()`, without a copy of the text."""
    first_word = _NOT_BLANK.search(text)
    at = text.find(mark, first_word.start()) if first_word else -1
    return at >= 0 and _NOT_BLANK.search(text, at) is not None


def _fitting(words: Words, *formats: str) -> Iterator[Reading]:
    for format in formats:
        with suppress(InputError):
            yield _read(words, format)


def format_options(readings: list[Reading]) -> str:
    """The options that choose among these readings, for a message."""
    formats = dict.fromkeys(reading.format for reading in readings if reading.format in READERS)
    return " or ".join(f"--solution-format {format}" for format in formats)


def _distinct(readings: list[Reading]) -> list[Reading]:
    """The first reading of each set."""
    first: dict[bytes, Reading] = {}
    for reading in readings:
        first.setdefault(reading.mask.tobytes(), reading)
    return list(first.values())
