"""What the commands share that judge a second file, of samples or of all sets."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import click

from hypermis import Hypergraph, InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.syntax import read_list
from hypermis.formats.solutions.words import without_comments, words_of
from hypermis.formats.text.source import open_source
from hypermis.hypergraph import indexed

Sets = Iterator[tuple[Any, ...]]
_Outcome = TypeVar("_Outcome")

blank_lines_option = click.option(
    "--blank-lines",
    type=click.Choice(["empty-set", "skip"]),
    help="What a blank line among the sets means. Needed only where the verdict depends on it.",
)


def judge_sets(
    h: Hypergraph,
    path: str,
    blank_lines: str | None,
    *,
    empty_set_is_right: bool,
    judge: Callable[[Sets], _Outcome],
    refutes: Callable[[_Outcome], bool],
) -> _Outcome:
    """Judge a file with one set a line, where a blank line may be the empty set or mere padding.

    The empty set is right only as the one answer there is, and then a blank line means it.
    Otherwise the other lines are judged, and unless they refute, the user has to choose.
    """
    blanks: list[int] = []
    keep_blanks = empty_set_is_right if blank_lines is None else blank_lines == "empty-set"
    with open_source(path) as source:

        def sets() -> Sets:
            lookup = Lookup(indexed(h).labels)
            for number, text in (line for block in source.blocks() for line in block.lines()):
                is_blank = not text.replace(",", "").replace(";", "").strip()
                if is_blank and not keep_blanks:
                    blanks[:] = blanks or [number]
                elif is_blank or without_comments(text, lookup).strip():
                    yield _labels_in(text, h, lookup, source.name, number)

        outcome = judge(sets())
    if blanks and blank_lines is None and not refutes(outcome):
        cause = (
            "this blank line is either padding or the empty set, which would be a wrong answer; "
            "pass --blank-lines skip or --blank-lines empty-set"
        )
        raise InputError(cause, source.name, blanks[0])
    return outcome


def _labels_in(text: str, h: Hypergraph, lookup: Lookup, file: str, number: int) -> tuple[Any, ...]:
    try:
        return indexed(h).labels_at(read_list(words_of(text, lookup, file)).nonzero()[0])
    except InputError as error:
        raise InputError(error.cause, file, number) from None
