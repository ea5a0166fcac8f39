"""Read a file with one set on each line, for the commands that judge such a file."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

import click
import numpy as np

from hypermis import Hypergraph, InputError
from hypermis.formats.solutions.lines import NumberedLines, read_lines
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.readings import Reading
from hypermis.hypergraph import indexed
from hypermis_verify.cli.console import note

Answers = Iterator[tuple[int, Reading]]
Sets = Iterator[tuple[Any, ...]]
_Outcome = TypeVar("_Outcome")

blank_lines_option = click.option(
    "--blank-lines",
    type=click.Choice(["empty-set", "skip"]),
    help="What a blank line among the sets means. Needed only where the verdict depends on it.",
)


def name_of(path: str) -> str:
    return "standard input" if path == "-" else path


def judge_lines(
    h: Hypergraph,
    path: str,
    lines: NumberedLines,
    blank_lines: str | None,
    *,
    empty_set_is_right: bool,
    judge: Callable[[Answers], _Outcome],
    refutes: Callable[[_Outcome], bool],
) -> _Outcome:
    """Judge the `lines` of a file, in which a blank line may be the empty set or mere padding.

    If the empty set is a right answer, a blank line means it. Otherwise the other lines are judged.
    If they all pass, the verdict depends on the blank line, and the user is asked to choose.
    """
    keep_blanks = empty_set_is_right if blank_lines is None else blank_lines == "empty-set"
    first_blank: int | None = None

    def answers() -> Answers:
        nonlocal first_blank
        has_noted = False
        for number, reading in lines:
            if reading is None and not keep_blanks:
                first_blank = first_blank or number
                continue
            reading = reading or Reading("list", np.zeros(h.n, np.bool_))
            if reading.notes and not has_noted:
                note(f"{name_of(path)}, line {number}: {reading.notes[0]}")
                has_noted = True
            yield number, reading

    outcome = judge(answers())
    if first_blank and blank_lines is None and not refutes(outcome):
        cause = (
            "this blank line is either padding or the empty set, which would be a wrong answer; "
            "pass --blank-lines skip or --blank-lines empty-set"
        )
        raise InputError(cause, name_of(path), first_blank)
    return outcome


def judge_sets(
    h: Hypergraph,
    path: str,
    blank_lines: str | None,
    *,
    empty_set_is_right: bool,
    judge: Callable[[Sets], _Outcome],
    refutes: Callable[[_Outcome], bool],
) -> _Outcome:
    """As `judge_lines`, for a file of lists and a judge that takes their labels."""

    def judge_labels(answers: Answers) -> _Outcome:
        return judge(indexed(h).labels_at(reading.mask.nonzero()[0]) for _, reading in answers)

    return judge_lines(
        h,
        path,
        read_lines(path, Lookup(indexed(h).labels), "list"),
        blank_lines,
        empty_set_is_right=empty_set_is_right,
        judge=judge_labels,
        refutes=refutes,
    )
