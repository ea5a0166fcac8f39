"""Signs that a solution which can be read as a list of vertices is something else."""

import numpy as np

from hypermis.formats.account import Account, Options, are_most
from hypermis.formats.solutions.mip import is_variable_line
from hypermis.formats.solutions.numerals import as_flag
from hypermis.formats.solutions.words import Words
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.source import quoted
from hypermis.hypergraph.incidence import Bools

_AS_LIST: list[Options] = [{"solution_format": "list"}]
_FIRST_LINE = regex(r"[\s,;]*+([0-9]{1,18})(?:[^\S\n]|[,;])*+\n")
_LONE_WORD_ABOVE_OTHERS = regex(r"\n(?:[^\S\n]|[,;])*+[^\s,;]++(?:[^\S\n]|[,;])*+\n[\s,;]*+\S")
_TABLE = regex(r"(?:\s*+[0-9]++[ \t,;]++[01](?:\.0*+)?[ \t,;]*+(?:\n|\Z))++\s*+")
_WORD_WITH_C = regex(r"c(?=\S)[^\s=:]*+(.*)")
_PUNCTUATION = regex(r"[\s,;:=()\[\]{}]+")


def lone_number(words: Words) -> int | None:
    """The number that stands alone on the first line, if the lines below it hold several each."""
    first = _FIRST_LINE.match(words.text)
    if not first or _LONE_WORD_ABOVE_OTHERS.search(words.text, first.end() - 1):
        return None
    return int(first[1]) if words.crowded_line else None  # Last, since it may read every line.


def check_lone_number(words: Words, account: Account) -> None:
    """Doubt a number that stands alone above the list: it is more likely a count than a vertex."""
    number, listed = lone_number(words), words.count - 1
    if number is not None and number != listed:
        cause = f"{number} stands alone like a count, but {listed} vertices follow"
        if words.numbers is not None and number in words.numbers[1:]:
            account.note("count", f"{cause}; it is one of them, so the set is the same either way")
        else:
            advice = "if it is no vertex, correct or remove that line"
            account.doubt(f"{cause}; {advice}", words.line_of(0), _AS_LIST)


def check_comments(words: Words, account: Account) -> None:
    """Doubt a line that starts with c, as comments do, but holds data: `c[1] 1`, `cover: 1 3`."""
    if not words.lookup.numbered or "c" in words.text:
        return
    for line in _WORD_WITH_C.finditer(words.as_written):
        start = words.as_written.rfind("\n", 0, line.start()) + 1
        if words.as_written[start : line.start()].strip():
            continue
        rest = _PUNCTUATION.sub(" ", line[1]).split()
        is_list = len(rest) > 1 and all(words.lookup.of_word(word) is not None for word in rest)
        if is_list or is_variable_line(line[0].strip(), words):
            number = words.as_written.count("\n", 0, line.start()) + 1
            account.dropped(quoted(line[0].strip()), number, _AS_LIST)
            return


def merges_away(words: Words, mask: Bools) -> bool:
    """Whether the list is mostly repeats, or has more 0s and 1s than there are vertices."""
    repeats = words.count - int(np.count_nonzero(mask))
    if are_most(repeats, words.count):
        return True
    if not repeats or words.count < 3 or any(as_flag(word) is None for word in words):
        return False
    return words.count > len(mask) or 2 * repeats > words.count


def is_table_of_values(words: Words, mask: Bools) -> bool:
    """Whether every line is a number and then a 0 or 1, and as a list it would have repeats."""
    return (
        words.count > max(int(np.count_nonzero(mask)), 2)
        and _TABLE.fullmatch(words.text) is not None
    )


def check_repeats(words: Words, mask: Bools, account: Account, *, skip: int) -> None:
    """Report repeated entries to `account`. The first `skip` words are not entries."""
    if not skip and merges_away(words, mask) and all(as_flag(word) is not None for word in words):
        cause = f"this looks like {words.count} flags, but the instance has {len(mask)} vertices"
        as_flags: list[Options] = [
            {"vertices": f"{first}..{first + words.count - 1}", "solution_format": "flags"}
            for first in (0, 1)
        ]
        account.doubt(cause, None, as_flags + _AS_LIST)
    elif is_table_of_values(words, mask):
        cause = "this looks like vertices with their values, but not every vertex has a line"
        account.doubt(f"{cause}; name them as variables, as in `x_3 1`", None, _AS_LIST)
    listed = words.count - skip
    account.merged("vertices listed", listed - int(np.count_nonzero(mask)), listed, None, _AS_LIST)


def why_cut_off(words: Words) -> str | None:
    """Why this list may be a PACE solution that was cut off, with its size first, or None."""
    if words.numbers is None or words.count < 2 or words.crowded_line:
        return None
    size, rest = words.numbers[0], words.numbers[1:]
    spoils_order = len(rest) > 1 and size > rest[0] and (rest[1:] > rest[:-1]).all()
    if not (spoils_order or size in rest):
        return None
    return f"the first number, {size}, looks like a size, but {len(rest)} vertices follow"
