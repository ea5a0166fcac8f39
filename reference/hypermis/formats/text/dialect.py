"""How the rows of an edge list are written: the separator, quotes and comments."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import islice

from hypermis.formats.text import source
from hypermis.formats.text.patterns import regex

BLANKS = " \t"
COMMENTS = ("#", "%")
NAMES = {BLANKS: "blanks", "\t": "tabs", ",": "commas", ";": "semicolons", "|": "bars"}

MARKED = ("edgelist", "csv")
ESCAPED = ". A leading apostrophe is no part of a label"
SAMPLE_ROWS = 200
ANY_SEPARATOR = regex(r"[ \t,;|]")

_QUOTED = '"[^"]*"'
_COMMENT = regex(rf"({_QUOTED})|(?<=[ \t])#.*")
# Between separators other than blanks, `Team #1` is a label.
_COMMENT_AFTER_CELL = regex(rf"({_QUOTED})|(?<=[ \t])#(?!(?<=\S #)[0-9]).*")
_PARTED = regex(r"(?m)^[ \t]*+[^#%\n][^ \t,;\n]*+[ \t,;].*")
_LETTER = regex(r"[^\W\d]")


def marker(format: str, remark: str = "") -> str:
    """A comment that says that every row is an edge, for a file that would else be refused."""
    return f"# hypermis {format}: every row is an edge{remark}\n"


def marked_format(head: str) -> str | None:
    """The format that a `marker` on the first line names. Empty cells after it are ignored."""
    return next((name for name in MARKED if head.startswith(marker(name)[:-1])), None)


def is_comment(text: str) -> bool:
    return text.lstrip(BLANKS).startswith(COMMENTS)


def cells_of(text: str, separator: str) -> list[str]:
    """The fields of a row; between blanks, none is empty. Raises csv.Error."""
    if "#" in text:
        comment = _COMMENT if separator == BLANKS else _COMMENT_AFTER_CELL
        text = comment.sub(lambda found: found[1] or "", text)
    mark = separator[0]
    text = (text.replace("\t", " ") if mark == " " else text).strip(BLANKS.replace(mark, "") + " ")
    if '"' in text:
        cells = next(csv.reader([text], delimiter=mark, skipinitialspace=True, strict=True))
    else:
        cells = text.split(mark)
    stripped = map(str.strip, cells)
    return list(filter(None, stripped) if mark == " " else stripped)


def records(lines: Iterable[tuple[int, str]], separator: str) -> Iterator[tuple[int, str]]:
    """The lines, with those joined that a quoted cell runs across."""
    start, held = 0, ""
    for line, text in lines:
        start, text = (start, f"{held}\n{text}") if held else (line, text)
        held = text if is_unclosed(text, separator) else ""
        if not held:
            yield start, text
    if held:
        yield start, held


def is_unclosed(text: str, separator: str) -> bool:
    if '"' not in text or separator == BLANKS or is_comment(text):
        return False
    try:
        cells_of(text, separator)
    except csv.Error as error:
        return "end of data" in str(error)
    return False


def sample(head: str, separator: str = BLANKS) -> list[tuple[int, str]]:
    """The first lines that are neither blank nor comments, with their numbers."""
    whole_lines = head.split("\n")
    if len(head) >= source.HEAD_SIZE and len(whole_lines) > 1:
        whole_lines.pop()
    lines = records(enumerate(whole_lines, 1), separator)
    rows = ((number, line) for number, line in lines if line.strip() and not is_comment(line))
    return list(islice(rows, SAMPLE_ROWS))


def separator_of(head: str) -> str:
    """The separator that splits most of the first rows: tabs, semicolons, commas or blanks."""
    found = islice(_PARTED.finditer(head), SAMPLE_ROWS)
    bare = (_COMMENT_AFTER_CELL.sub(lambda part: "_" if part[1] else "", row[0]) for row in found)
    lines = [line.strip() for line in bare]
    counts = {mark: sum(mark in line for line in lines) for mark in "\t;,"}
    counts[BLANKS] = sum(" " in line and not re.search("[\t;,]", line) for line in lines)
    best = max(counts, key=counts.__getitem__)
    # Between tabs a name may have spaces in it; a number may not.
    is_plain = not any(_LETTER.search(line) or "," in line or ";" in line for line in lines)
    return BLANKS if not counts[best] or (best == "\t" and is_plain) else best


def mixes_separators(text: str, fields: list[str], separator: str) -> bool:
    """Whether this row seems to use another separator than the rest of the file."""
    if '"' in text:
        return False
    if len(fields) == 1:
        return bool(ANY_SEPARATOR.search(fields[0]))
    has_marks = separator == BLANKS and ("," in text or ";" in text)
    return has_marks and any(map(ANY_SEPARATOR.search, fields))
