"""How the rows of an edge list are written: the separator, quotes, comments and titles."""

import csv
import re
from itertools import islice

BLANKS = " \t"
COMMENTS = ("#", "%")
NAMES = {BLANKS: "blanks", "\t": "tabs", ",": "commas", ";": "semicolons", "|": "bars"}

SAMPLE_ROWS = 200
_TITLE_ROWS = 3
_QUOTED = '"[^"]*"'
_COMMENT = re.compile(rf"({_QUOTED})|(?<=[ \t])#.*")
_PARTED = re.compile(r"(?m)^[ \t]*+[^#%\n][^ \t,;\n]*+[ \t,;].*")
_ANY_SEPARATOR = re.compile(r"[ \t,;|]")
_LETTER = re.compile(r"[^\W\d]")
_NUMBER = re.compile(r"[-+]?[0-9.]+")
_ENDPOINTS = re.compile(
    r"(?i)(source|src|from|start)([ _]?(node|vertex))?([ _]?id)?,"
    r"(target|dst|dest|destination|to|end)([ _]?(node|vertex))?([ _]?id)?"
)
_COLUMN = re.compile(
    r"(?i)(source|target|from|to|src|dst|weight|type|id|name|label|nodes?|vertex|vertices"
    r"|(hyper)?edges?|members?|col|column|field|unnamed:)[ _]?(id|[0-9]+)?"
)


def marker(format: str) -> str:
    """A first line that settles every doubt. A writer adds it only where one could arise."""
    return f"# hypermis {format}: every row is an edge\n"


def marked_format(head: str) -> str | None:
    return next((name for name in ("edgelist", "csv") if head.startswith(marker(name))), None)


def split_row(text: str, separator: str) -> list[str] | None:
    """The fields of a row that are not empty, or None for a comment. Raises csv.Error."""
    text = text.strip(BLANKS)
    if text.startswith(COMMENTS):
        return None
    if "#" in text:
        text = _COMMENT.sub(lambda found: found[1] or "", text)
    if separator == BLANKS:
        text, separator = text.replace("\t", " "), " "
    if '"' in text:
        fields = next(csv.reader([text], delimiter=separator, skipinitialspace=True, strict=True))
    else:
        fields = text.split(separator)
    return list(filter(None, map(str.strip, fields)))


def sample(head: str) -> list[tuple[int, str]]:
    """The first lines that are neither blank nor comments, with their numbers."""
    lines = enumerate((line.strip() for line in head.split("\n")), 1)
    rows = ((number, line) for number, line in lines if line and not line.startswith(COMMENTS))
    return list(islice(rows, SAMPLE_ROWS))


def separator_of(head: str) -> str:
    """What parts the most of the first rows: tabs, semicolons, commas, or else any blanks."""
    found = islice(_PARTED.finditer(head), SAMPLE_ROWS)
    lines = [_COMMENT.sub(lambda part: "_" if part[1] else "", row[0]).strip() for row in found]
    counts = {mark: sum(mark in line for line in lines) for mark in "\t;,"}
    counts[BLANKS] = sum(" " in line and not re.search("[\t;,]", line) for line in lines)
    best = max(counts, key=counts.__getitem__)
    # Between tabs a name may have spaces in it; a number may not.
    is_plain = not any(_LETTER.search(line) or "," in line or ";" in line for line in lines)
    return BLANKS if not counts[best] or (best == "\t" and is_plain) else best


def mixes_separators(text: str, fields: list[str], separator: str) -> bool:
    """Whether this row seems to be parted by something other than the file's separator."""
    if '"' in text:
        return False
    if len(fields) == 1:
        return bool(_ANY_SEPARATOR.search(fields[0]))
    has_marks = separator == BLANKS and ("," in text or ";" in text)
    return has_marks and any(map(_ANY_SEPARATOR.search, fields))


def names_endpoints(rows: list[list[str]]) -> bool:
    """Whether these are two columns under `source,target` or the like, and nothing else."""
    return _opens_with_endpoints(rows) and _stands_apart(rows) and max(map(len, rows)) == 2


def title_among(rows: list[list[str]], separator: str) -> int | None:
    """The first of these rows that looks more like a title, or column names, than an edge."""
    is_numeric = [all(map(_NUMBER.fullmatch, row)) for row in rows]
    if any(is_numeric) and not is_numeric[0] and is_numeric == sorted(is_numeric):
        return 0
    if _opens_with_endpoints(rows) and (any(is_numeric) or _stands_apart(rows)):
        return 0
    is_phrase = rows and separator != BLANKS and len(rows[0]) == 1 and " " in rows[0][0]
    if is_phrase and _stands_apart(rows):
        return 0
    # Such words make an edge where other rows have them too: `node1 node2`, `node2 node3`.
    words = {i: count for i, row in enumerate(rows) if (count := _column_words(row))}
    if len(words) == 1 and len(rows) > 1:
        ((index, count),) = words.items()
        if index < _TITLE_ROWS and count >= min(2, len(rows[index])):
            return index
    return None


def _opens_with_endpoints(rows: list[list[str]]) -> bool:
    return bool(rows and _ENDPOINTS.fullmatch(",".join(rows[0])))


def _column_words(row: list[str]) -> int:
    return sum(bool(_COLUMN.fullmatch(field)) for field in row)


def _stands_apart(rows: list[list[str]]) -> bool:
    return set(rows[0]).isdisjoint(field for row in rows[1:] for field in row)
