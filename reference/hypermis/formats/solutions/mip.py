"""The solution of a MIP solver: a line for each variable, with its name and its value."""

from collections.abc import Iterator
from decimal import Decimal

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.mip_reports import is_report, no_solution, variables_in_report
from hypermis.formats.solutions.numerals import REAL, as_flag, as_integer, why_no_flag
from hypermis.formats.solutions.words import Words
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.source import quoted
from hypermis.hypergraph.incidence import Bools

_LINE = regex(r".*\n|.+")
_COMMENT = regex(r"#|[c%](?!\S)")
# HiGHS goes on to the values of the constraints.
_END = regex(r"# (?:Rows -?[0-9]+|Dual solution values)$")
_QUOTED_CELL = regex(r'(?<![^,;\s])"((?:[^"]|"")*+)"(?![^,;\s])')
_STATUS = regex(
    r"(?i)=obj=|mip_|objective|((model|solution) )?status\b|(optimal|feasible|stopped)\b"
    r"|[a-z ]+ limit reached|(name|var|variable)[\s,;]+(value|solution)$"
)
_NO_SOLUTION = regex(
    r"(?i)(this problem is )?(infeasible|unbounded)|=infeas=|no (integer )?solution"
)
_OBJECTIVE = regex(
    r"(?im)\bobj(?:=|ective(?: value| function)?(?: *[:=])?)[ \t]++(?:\S+ = )?"
    r"([-+]?[0-9]{1,18}(?:\.[0-9]{0,30})?(?:e[-+]?[0-9]{1,2})?)[ \t]*+(?:\(M\w+\))?$"
)
# CBC numbers its lines. It and SCIP add a cost after the value.
_PLAIN = regex(rf"([^\s=:,;]+)[\s=:,;]++({REAL}|[Tt]rue|[Ff]alse)\s*")
_ADORNED = regex(rf"(?:[0-9]+\s+)?([^\W0-9]\S*)\s+({REAL})\s+(?:{REAL}|\(obj:\S+\))\s*")
_INDEXED_NAME = regex(r"[^\W0-9]+?[_#\[(][0-9]+[\])]?(?:[\s=:,;]|$)")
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
    report = variables_in_report(words.as_written, words.name)
    for number, line in _variable_lines(words) if report is None else report:
        try:
            name, value = _name_and_value(line)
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
            raise InputError(error.cause, words.name, number) from None
        flags[position] = flag
    may_be_empty = report is not None or not words.count
    if first is None and not may_be_empty and stated_objective(words) != 0:
        raise InputError("a MIP solution has lines such as `x_3 1`, and this has none", words.name)
    # Lines such as `3 1` could be a list of vertices, unless every vertex has one.
    if first and not first[0] and len(flags) < n:
        raise InputError(f"there are values for {len(flags)} of {n} vertices", words.name)
    mask = np.zeros(n, np.bool_)
    mask[list(flags)] = list(flags.values())
    return mask


def stated_objective(words: Words) -> Decimal | None:
    """The value of the objective, if a line gives it."""
    found = _OBJECTIVE.search(words.as_written)
    return Decimal(found[1]) if found else None


def shows_mip(words: Words) -> bool:
    """Whether the text is a solver's report, or opens with a status or a variable such as `x_3`."""
    if is_report(words.as_written):
        return True
    line = next((line for _, line in _lines(words) if not _COMMENT.match(line)), "")
    if any(words.lookup.numbered or _is_vertex(word, words) for word in _indices(line)):
        return True
    # It names a variable, but the value is bad.
    if words.lookup.numbered and _INDEXED_NAME.match(line):
        return True
    return bool(_STATUS.match(line) or _NO_SOLUTION.match(line)) and not _is_vertex(line, words)


def is_variable_line(line: str, words: Words) -> bool:
    """Whether the line gives a value to a variable that is named after a vertex."""
    return any(_is_vertex(word, words) for word in _indices(line))


def _indices(line: str) -> list[str]:
    """What may be the vertex in a line such as `x_3 1`."""
    found = _PLAIN.fullmatch(line) or _ADORNED.fullmatch(line)
    return [name[2] for pattern in _NAMES if found and (name := pattern.fullmatch(found[1]))]


def _lines(words: Words) -> Iterator[tuple[int, str]]:
    """The lines that hold anything, without the quotes and empty cells of a spreadsheet."""
    for number, found in enumerate(_LINE.finditer(words.as_written), 1):
        line = found[0].strip().rstrip(",; \t")
        if '"' in line:
            line = _QUOTED_CELL.sub(lambda cell: cell[1].replace('""', '"'), line).rstrip(",; \t")
        if line:
            yield number, line


def _variable_lines(words: Words) -> Iterator[tuple[int, str]]:
    """All but the comments, and the status lines at the top."""
    has_begun = False
    for number, line in _lines(words):
        if _END.match(line):
            return
        if _COMMENT.match(line) and not words.lookup.is_name(line.split()[0]):
            continue
        if not has_begun and not is_variable_line(line, words):
            if _NO_SOLUTION.search(line, 0, 200):
                raise no_solution(line, words.name, number)
            if _STATUS.match(line):
                continue
        has_begun = True
        yield number, line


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
    raise InputError(f"in {quoted(name)}, {words.lookup.why_unknown(stranger, [])}")


def _is_vertex(word: str, words: Words) -> bool:
    return words.lookup.of_word(word) is not None
