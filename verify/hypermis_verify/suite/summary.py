"""The results of the whole suite, in one screen."""

import textwrap
from collections.abc import Sequence
from itertools import groupby

from rich.console import Console
from rich.text import Text

from hypermis_verify.suite.check import Status
from hypermis_verify.suite.counts import counted
from hypermis_verify.suite.runner import Result
from hypermis_verify.suite.theorems import NOT_PROVED, theorems
from hypermis_verify.suite.trust import NO_PASS, TRUSTED

# The verdict takes two lines more.
_LINES = 48
_WIDEST = 100
_MORE = "--table shows every check, --only ID explains one, --report FILE writes a page."
_STYLES = {Status.PROVED.value: "bold green", NOT_PROVED: "bold red"}


def print_summary(console: Console, results: Sequence[Result]) -> None:
    width = min(console.width, _WIDEST)
    shown = [_title("Theorems")]
    for theorem in theorems():
        standing = theorem.standing(results)
        shown += _item(f"{standing:10}", theorem.words, width, _STYLES.get(standing, ""))
    shown += [Text(), _title("Checks")]
    for section, own in groupby(results, key=lambda result: result.section):
        shown += _item(f"{section.id:10}", counted(list(own)), width)
    trusted = [line for text in TRUSTED for line in _item("-", text, width)]
    rest = [Text(), _title("Trusted, not proved"), *trusted, Text()]
    rest += map(Text, textwrap.wrap(_MORE, width))
    problems = [
        result for status in NO_PASS for result in results if result.outcome.status is status
    ]
    if problems:
        room = max(_LINES - len(shown) - len(rest) - 2, 2)
        shown += [Text(), _title("Not passed"), *_problems(problems, room, width)]
    for line in (*shown, *rest):
        console.print(line)


def _problems(results: list[Result], room: int, width: int) -> list[Text]:
    """As many as fit are explained, with two lines or more each, and the others named."""
    explained = results if 2 * len(results) <= room else results[: max(room // 2 - 1, 1)]
    others = results[len(explained) :]
    most = max((room - 2 * bool(others)) // len(explained), 1)
    lines = []
    for result in explained:
        text = f"{result.id}: {result.outcome.detail or result.check.statement}"
        lines += _item(f"{result.outcome.status:10}", text, width, "bold red", most)
    if others:
        text = f"{counted(others)}: {', '.join(result.id for result in others)}"
        lines += _item(f"{'and':10}", text, width, "", room - len(lines))
    return lines


def _title(text: str) -> Text:
    return Text(text, "bold")


def _item(
    label: str, text: str, width: int, style: str = "", most: int | None = None
) -> list[Text]:
    indent = len(label) + 3
    room = max(width - indent, 20)
    first, *rest = textwrap.wrap(
        text, room, max_lines=most, placeholder=" …", break_on_hyphens=False
    )
    return [
        Text.assemble("  ", (label, style), " ", first),
        *(Text(" " * indent + r) for r in rest),
    ]
