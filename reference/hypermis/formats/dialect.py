"""How the rows of an edge list are written: the separator, quotes, comments and titles."""

import csv
import re
from itertools import islice

from hypermis.formats.source import Source

BLANKS = " \t"
COMMENTS = ("#", "%")

_SAMPLE_ROWS = 200
_QUOTED = '"[^"]*"'
_COMMENT = re.compile(rf"({_QUOTED})|(?<=[ \t])#.*")
_LETTER = re.compile(r"[^\W\d]")
_NUMBER = re.compile(r"[-+]?[0-9.]+")
_ENDPOINTS = re.compile(
    r"(?i)(source|src|from|start)([ _]?(node|vertex))?([ _]?id)?,"
    r"(target|dst|dest|destination|to|end)([ _]?(node|vertex))?([ _]?id)?"
    r"|(node|vertex)[ _]?1,(node|vertex)[ _]?2"
)
_COLUMN = re.compile(
    r"(?i)(source|target|from|to|src|dst|weight|type|id|name|label|nodes?|vertex|vertices"
    r"|(hyper)?edges?|members?|col|column|field|unnamed:)[ _]?(id|[0-9]+)?"
)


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


def sample(source: Source) -> list[tuple[int, str]]:
    """The first lines that are neither blank nor comments, with their numbers."""
    lines = enumerate((line.strip() for line in source.head.split("\n")), 1)
    rows = ((number, line) for number, line in lines if line and not line.startswith(COMMENTS))
    return list(islice(rows, _SAMPLE_ROWS))


def separator_of(lines: list[str], suffix: str) -> str:
    """Whichever of tab, semicolon and comma is on the most lines, or else any blanks."""
    bare = [_COMMENT.sub("_", line) if '"' in line else _COMMENT.sub("", line) for line in lines]
    counts = {mark: sum(mark in line for line in bare) for mark in "\t;,"}
    best = max(counts, key=counts.__getitem__)
    if best in ";," or (counts[best] and counts[";"] + counts[","]):
        return best
    # Names may have spaces in them where a tab or the extension says so; numbers may not.
    if not any(map(_LETTER.search, bare)):
        return BLANKS
    return "\t" if counts[best] else {".csv": ",", ".tsv": "\t"}.get(suffix, BLANKS)


def names_endpoints(rows: list[list[str]]) -> bool:
    """Whether the first row is `source,target` or the like, words that no other row uses."""
    return _stands_apart(rows) and bool(_ENDPOINTS.fullmatch(",".join(rows[0])))


def has_title(rows: list[list[str]], separator: str) -> bool:
    """Whether the first row looks more like a title, or the names of columns, than an edge."""
    is_numeric = [all(map(_NUMBER.fullmatch, row)) for row in rows]
    if True in is_numeric[1:] and not is_numeric[0] and is_numeric == sorted(is_numeric):
        return True
    if not _stands_apart(rows):
        return False
    is_phrase = separator != BLANKS and len(rows[0]) == 1 and " " in rows[0][0]
    # `node1 node2` is an edge where the other rows have such names too.
    others = (field for row in rows[1:] for field in row)
    is_columns = all(map(_COLUMN.fullmatch, rows[0])) and not any(map(_COLUMN.fullmatch, others))
    return is_phrase or is_columns


def _stands_apart(rows: list[list[str]]) -> bool:
    return len(rows) > 1 and set(rows[0]).isdisjoint(field for row in rows[1:] for field in row)
