"""The solution of a MIP solver: a line for each variable, with its name and its value."""

import re
from collections.abc import Iterator

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.numerals import REAL, as_flag, as_integer, why_no_flag
from hypermis.formats.solutions.words import Words
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.source import quoted
from hypermis.hypergraph.incidence import Bools

_LINE = regex(r"\S.*")
_COMMENT = regex(r"#|[c%](?!\S)")
# HiGHS goes on to the values of the constraints.
_END = regex(r"# (?:Rows -?[0-9]+|Dual solution values)\s*$")
_STATUS = regex(
    r"(?i)=obj=|mip_|objective|((model|solution) )?status\b|(optimal|feasible|stopped)\b"
    r"|[a-z ]+ limit reached"
)
_NO_SOLUTION = regex(r"(?i)infeasible|=infeas=|unbounded|no (integer )?solution")
_NOTHING_CHOSEN = regex(r"(?im)obj(=|ective( value)?:?)\s+-?0(\.0*)?\s*$")
# CBC numbers its lines. It, SCIP and HiGHS may add a cost or an index after the value.
_PLAIN = regex(rf"([^\s=:,;]+)\s*[\s=:,;]\s*({REAL}|[Tt]rue|[Ff]alse)\s*")
_ADORNED = regex(rf"(?:[0-9]+\s+)?([^\W0-9]\S*)\s+({REAL})\s+(?:{REAL}|\(obj:\S+\))\s*")
_NAMES = [
    regex(r"""([^\W0-9]\w*)[\[(]['"]?(.+?)['"]?[\])]"""),
    regex(r"([^\W0-9]+?)[_.#]?([0-9]+)"),
    regex(r"([^\W0-9_]+)[_#](.+)"),
]


def read_mip(words: Words) -> Bools:
    """`x_3 1` puts vertex 3 in the set. A variable that is left out is 0."""
    n = len(words.lookup.labels)
    flags: dict[int, bool] = {}
    first = None
    for line in _variable_lines(words):
        try:
            name, value = _name_and_value(line[0])
            stem, position = _vertex_of(name, words)
            first = first or (stem, name)
            if stem != first[0]:
                raise InputError(
                    f"{quoted(first[1])} and {quoted(name)} are variables of two kinds; "
                    "keep only those that stand for vertices"
                )
            if position in flags:
                raise InputError(f"{quoted(name)} has a second value: is this several solutions?")
            if (flag := as_flag(value)) is None:
                raise InputError(f"the value of {quoted(name)} must be {why_no_flag(value)}")
        except InputError as error:
            raise InputError(error.cause, words.name, _number(line)) from None
        flags[position] = flag
    if first is None and words.count and not _NOTHING_CHOSEN.search(words.as_written):
        raise InputError("a MIP solution has lines such as `x_3 1`, and this has none", words.name)
    # Without a variable's name, only a whole table can be told from a list of pairs.
    if first and not first[0] and len(flags) < n:
        raise InputError(f"there are values for {len(flags)} of {n} vertices", words.name)
    mask = np.zeros(n, np.bool_)
    mask[list(flags)] = list(flags.values())
    return mask


def shows_mip(words: Words) -> bool:
    """Whether the text opens with a solver's status, or with a variable such as `x_3`."""
    lines = (line[0] for line in _LINE.finditer(words.as_written) if not _COMMENT.match(line[0]))
    line = next(lines, "")
    if found := _PLAIN.fullmatch(line) or _ADORNED.fullmatch(line):
        names = (pattern.fullmatch(found[1]) for pattern in _NAMES)
        if any(name and (words.lookup.numbered or _is_vertex(name[2], words)) for name in names):
            return True
    return bool(_STATUS.match(line) or _NO_SOLUTION.match(line)) and not _is_vertex(line, words)


def _variable_lines(words: Words) -> Iterator[re.Match[str]]:
    has_begun = False
    for line in _LINE.finditer(words.as_written):
        if _END.match(line[0]):
            return
        if _COMMENT.match(line[0]) and not words.lookup.is_name(line[0].split()[0]):
            continue
        if not has_begun and _NO_SOLUTION.search(line[0], 0, 200):
            cause = f"the solver reports no solution: {quoted(line[0])}"
            raise InputError(cause, words.name, _number(line))
        if has_begun or not _STATUS.match(line[0]):
            has_begun = True
            yield line


def _name_and_value(line: str) -> tuple[str, str]:
    found = _PLAIN.fullmatch(line) or _ADORNED.fullmatch(line)
    if found is None:
        raise InputError(f"expected a variable and its value, as in `x_3 1`, not {quoted(line)}")
    return found[1], found[2]


def _vertex_of(name: str, words: Words) -> tuple[str, int]:
    """What comes before the vertex in this name, and the position of that vertex."""
    if (position := words.lookup.of_word(name)) is not None:
        return "", position
    splits = [found for pattern in _NAMES if (found := pattern.fullmatch(name))]
    for found in splits:
        if (position := words.lookup.of_word(found[2])) is not None:
            return found[1], position
    word = splits[0][2] if splits else name
    stranger = word if (number := as_integer(word)) is None else number
    hint = ". If the variables count from 0, give --zero-based" if number == 0 else ""
    raise InputError(f"in {quoted(name)}, {words.lookup.why_unknown(stranger, [])}{hint}")


def _is_vertex(word: str, words: Words) -> bool:
    return words.lookup.of_word(word) is not None


def _number(line: re.Match[str]) -> int:
    return line.string.count("\n", 0, line.start()) + 1
