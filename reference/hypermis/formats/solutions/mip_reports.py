"""The reports of MIP solvers, in which a table of variables stands among other things.

Each is cut down to lines of the form `name value`, which mip.py reads.
"""

from collections.abc import Callable, Iterator
from itertools import takewhile

from hypermis.errors import InputError
from hypermis.formats.account import Account
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.source import quoted

Lines = list[tuple[int, str]]
"""Lines without the spaces around them, each with its number."""

_NO_NAMES = "which does not name its variables, and their order need not be that of the vertices"
_NOT_READ = [
    (
        regex(r"\s*(?:<\?xml[^>]*>\s*)?<CPLEXSolution"),
        "this is a CPLEX solution in XML, which is not read; "
        "write a line such as `x_3 1` for each variable",
    ),
    (regex(r"\s*<\?xml"), "this is XML, which is not read"),
    (
        regex(r"(?:c.*\n|\s)*+s (?:mip|bas|ipt) [0-9]+ [0-9]+ [a-z]"),
        f"this is GLPK's raw solution, {_NO_NAMES}; write it with `glpsol -o`, not `-w`",
    ),
    (
        regex(r"\s*[0-9]+ [0-9]+ : Number of columns and rows"),
        f"this is HiGHS's old raw style, {_NO_NAMES}; write it in the default style",
    ),
]
_HIGHS_RAW = regex(r"\s*Model status\s*\n.*\s*# Primal solution values")
_HIGHS_PRETTY = regex(r"\s*Columns\s*\n\s*Index +Status ")
_GLPK = regex(r"\s*Problem:.*\nRows: +[0-9]+\s*\nColumns: +[0-9]")
_GLPK_SOLVED = ("OPTIMAL", "FEASIBLE", "INTEGER OPTIMAL", "INTEGER NON-OPTIMAL")
# A name that is too long for its column stands on a line of its own.
_GLPK_NAME = regex(r"[0-9]+ (\S+)(.*)")
_GLPK_VALUE = regex(r"\s*(?:\*|B|N[LUFS])?\s*(\S+)")
_LP_SOLVE = "Actual values of the variables:"
_NUMBER = regex(r"[0-9]{1,18}")
_NO_SOLUTION = regex(r"(?i)infeasible|unbounded")


def is_report(text: str) -> bool:
    return _reader_of(text) is not None or any(mark.match(text) for mark, _ in _NOT_READ)


def variables_in_report(text: str, file: str | None) -> Lines | None:
    """The lines `name value`, or None if the text is no report."""
    for mark, cause in _NOT_READ:
        if mark.match(text):
            raise InputError(cause, file)
    reader = _reader_of(text)
    if reader is None:
        return None
    return reader(list(enumerate(map(str.strip, text.split("\n")), 1)), Account(file))


def _reader_of(text: str) -> Callable[[Lines, Account], Lines] | None:
    for mark, reader in (_HIGHS_RAW, _highs_raw), (_HIGHS_PRETTY, _highs_pretty), (_GLPK, _glpk):
        if mark.match(text):
            return reader
    return _lp_solve if _LP_SOLVE in text else None


def _highs_raw(lines: Lines, account: Account) -> Lines:
    """The default style, and the sparse one, whose count has a minus sign."""
    for heading in ("Model status", "# Primal solution values"):
        number, status = next(_after(lines, heading, account), (0, "None"))
        if status == "None" or _NO_SOLUTION.search(status):
            raise no_solution(f"{heading} {status}", account.file, number)
    number, heading = _find(lines, "# Columns", account)
    table = list(takewhile(lambda line: line[1][:1] != "#", _after(lines, heading, account)))
    account.count("variables", _number_in(heading), len(table), number)
    is_sparse = "-" in heading  # Then the index of the variable follows its value.
    return [(number, " ".join(line.split()[:2]) if is_sparse else line) for number, line in table]


def _highs_pretty(lines: Lines, account: Account) -> Lines:
    """The cells are index, status, bounds, value, dual value, type and name. Some may be blank."""
    number, status = _find(lines, "Model status:", account)
    if _NO_SOLUTION.search(status):
        raise no_solution(status, account.file, number)
    table = []
    _, *rows = takewhile(lambda line: line[1] != "Rows", _after(lines, "Columns", account))
    for number, line in rows:
        *cells, name = line.split()
        numbers = [cell for cell in cells if not cell[0].isupper()]
        if len(numbers) < 4:
            raise InputError("this variable has no value or no name", account.file, number)
        table.append((number, f"{name} {numbers[3]}"))
    return table


def _glpk(lines: Lines, account: Account) -> Lines:
    """What `glpsol -o` writes."""
    number, status = _find(lines, "Status:", account)
    if status.removeprefix("Status:").strip() not in _GLPK_SOLVED:
        raise no_solution(status, account.file, number)
    start, _ = _find(lines, "No. Column name", account)
    table, rows = [], _until_blank(lines[start + 1 :])
    for number, line in rows:
        name = _GLPK_NAME.fullmatch(line)
        value = name and _GLPK_VALUE.match(name[2] or next(rows, (0, ""))[1])
        if not (name and value):
            raise InputError("expected a variable and its value", account.file, number)
        table.append((number, f"{name[1]} {value[1]}"))
    number, stated = _find(lines, "Columns:", account)
    account.count("variables", _number_in(stated), len(table), number)
    return table


def _lp_solve(lines: Lines, account: Account) -> Lines:
    start, _ = _find(lines, _LP_SOLVE, account)
    for number, line in lines[start:]:
        if line == _LP_SOLVE:
            cause = "this is a second solution; run lp_solve without `-i`"
            raise InputError(cause, account.file, number)
    return list(_until_blank(lines[start:]))


def no_solution(status: str, file: str | None, line: int) -> InputError:
    return InputError(f"the solver reports no solution: {quoted(status)}", file, line)


def _find(lines: Lines, opening: str, account: Account) -> tuple[int, str]:
    found = next((line for line in lines if line[1].startswith(opening)), None)
    if found is None:
        raise InputError(f"the line `{opening}` is missing: is the file cut off?", account.file)
    return found


def _after(lines: Lines, opening: str, account: Account) -> Iterator[tuple[int, str]]:
    """The lines that follow the one with this opening, but for the blank ones."""
    start, _ = _find(lines, opening, account)
    return (line for line in lines[start:] if line[1])


def _until_blank(lines: Lines) -> Iterator[tuple[int, str]]:
    return takewhile(lambda line: line[1], lines)


def _number_in(line: str) -> int:
    found = _NUMBER.search(line)
    return int(found[0]) if found else 0
