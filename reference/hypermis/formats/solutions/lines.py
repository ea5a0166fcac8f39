"""A file with one set of vertices on each line: samples, or a listing of all sets."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from hypermis.errors import InputError
from hypermis.formats.account import Account, Attempt, Options, doubt_error
from hypermis.formats.solutions.advice import lookup_with, with_advice
from hypermis.formats.solutions.lists import check_comments
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.readings import Reading, readings_of
from hypermis.formats.solutions.words import Words, without_comments, words_of
from hypermis.formats.text.source import open_source
from hypermis.hypergraph.labels import Label

LINE_FORMATS = ("list", "flags")

NumberedLines = Iterator[tuple[int, Reading | None]]
"""The number of each line that is no comment, and its set. A blank line has None."""


def read_lines(path: str, lookup: Lookup, format: str | None) -> NumberedLines:
    """The set on each line.

    Without a `format` each line is read as a list, and is refused if as flags it gives another set.
    """
    with open_source(path) as source:
        for number, text in (line for block in source.blocks() for line in block.lines()):
            if not text.replace(",", "").replace(";", "").strip():
                yield number, None
                continue
            try:
                if without_comments(text, lookup).strip():
                    yield number, _only_reading(text, lookup, format)
                elif format is None:
                    check_comments(Words("", lookup, None, as_written=text), Account(None))
            except InputError as error:
                options = getattr(error, "options", ())
                raise doubt_error(error.cause, source.name, number, options) from None


def read_lines_with_advice(
    path: str,
    labels: Sequence[Label],
    format: str | None,
    *,
    zero_based: bool,
    try_instance: Attempt | None,
) -> NumberedLines:
    """As `read_lines`, but an error ends with the options that would read every line."""

    def read(options: Options) -> NumberedLines:
        lookup = lookup_with(options, labels, zero_based, try_instance)
        return read_lines(path, lookup, options.get("solution_format", format))

    def attempt(options: Options) -> str:
        if path == "-" or not Path(path).is_file():
            raise InputError("a stream cannot be read again")
        count = sum(reading is not None for _, reading in read(options))
        return f"{count} answer{'' if count == 1 else 's'}"

    try:
        yield from read({})
    except InputError as error:
        raise with_advice(error, () if format else ["flags"], attempt) from None


def _only_reading(text: str, lookup: Lookup, format: str | None) -> Reading:
    first, *rivals = readings_of(words_of(text, lookup, None), format)
    if any(rival.format != first.format for rival in rivals):
        cause = f"this line can be read as {first.format} and as {rivals[-1].format}"
        raise doubt_error(cause, None, None, [{"solution_format": "list"}])
    if rivals:
        raise InputError("the names can be split in more than one way; put each in quotes")
    if first.format != (format or "list"):
        raise InputError(f"this is a line of a {first.format} solution, not a list of vertices")
    return first
