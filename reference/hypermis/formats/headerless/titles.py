"""The first rows of an edge list: column names, titles, and tables that hold more than vertices."""

import re
from collections import Counter
from collections.abc import Callable

from hypermis.formats.account import Options
from hypermis.formats.headerless.doubts import INCIDENCE
from hypermis.formats.text.dialect import BLANKS
from hypermis.formats.text.patterns import regex

_TITLE_ROWS = 3
_NUMBER = regex(r"[-+]?[0-9.]+")
_ENDPOINTS = regex(
    r"(?i)(source|src|from|start)([ _]?(node|vertex))?([ _]?id)?,"
    r"(target|dst|dest|destination|to|end)([ _]?(node|vertex))?([ _]?id)?"
)
_MEMBER = "node|vertex|id|member"
_GROUP = r"(?:hyper)?edge|group|set|net|simplex|team|constraint|clause|row"
_MEASURE = "weight|sign|rating|score|time|timestamp"
_ATTRIBUTE = regex(rf"(?i){_MEASURE}|type|id|key|label|value|count|date|year|unnamed: 0")
_COLUMN = regex(
    rf"(?i)({_MEMBER}|source|target|from|to|src|dst|weight|type|name|label|nodes|vertices|members"
    rf"|{_GROUP}|(hyper)?edges|col|column|field|unnamed:|user|item|element|pin|head|tail"
    r"|parent|child|subject|object|predicate|relation)[ _]?(id|name|[0-9]+)?"
)
_FIRST_OF_SERIES = regex(r"([^\W\d_]{3,}|id|ID|V)(?:[ _.]?1|[ _.][aA])")
# KONECT opens every file with its kind of graph; SNAP names its columns in a comment.
_MORE_COLUMNS = regex(rf"(?im)^% (?:a?sym|bip) .*|^#.*\b(?:{_MEASURE}) *$")
_TWO_SIDES = regex(r"% bip .*")


def vertex_columns(rows: list[list[str]]) -> list[int] | None:
    """If the first row of cells surely names the columns: those that hold vertices."""
    if not rows:
        return None
    if len(rows[0]) > 2 and rows[0] == ["", *map(str, range(len(rows[0]) - 1))]:
        return list(range(1, len(rows[0])))  # The default of pandas.
    if len(rows[0]) > 1 and rows[0] == list(map(str, range(len(rows[0])))):
        # Without its index. In a column with a gap, only the column's number is no float.
        gaps = [column for column in zip(*rows[1:], strict=False) if "" in column and any(column)]
        if gaps and all(cell.endswith(".0") for column in gaps for cell in column if cell):
            return list(range(len(rows[0])))
    if all(map(str.isdigit, rows[0])):
        return None
    # pandas and R leave their column of row numbers unnamed.
    others = [_ATTRIBUTE.fullmatch(name) or not (i or name) for i, name in enumerate(rows[0])]
    columns = [i for i, name in enumerate(rows[0]) if name and not others[i]]
    if any(any(row[len(columns) + sum(map(bool, others)) :]) for row in rows):
        return None
    kept = [[row[i] for i in columns if i < len(row)] for row in rows]
    is_named = _opens_with_endpoints(kept) or re.fullmatch(_MEMBER, _series(kept).lower())
    return columns if is_named and stands_apart(kept) else None


def title_among(rows: list[list[str]], separator: str) -> int | None:
    """The first of these rows that looks more like a title, or column names, than an edge."""
    is_numeric = [all(map(_NUMBER.fullmatch, row)) for row in rows]
    if all(is_numeric):
        return None
    if any(is_numeric) and not is_numeric[0] and is_numeric == sorted(is_numeric):
        return 0
    if _is_unlike_the_rest(rows) or _series(rows):
        return 0
    if _opens_with_endpoints(rows) and (any(is_numeric) or stands_apart(rows)):
        return 0
    if len(rows) > 1 and _opens_with_endpoints([rows[0][:2]]) and stands_apart(rows):
        return 0
    is_phrase = rows and separator != BLANKS and len(rows[0]) == 1 and " " in rows[0][0]
    if is_phrase and not any(rows[0][0].rstrip("0123456789") in "\n".join(r) for r in rows[1:]):
        return 0
    # Such words make an edge where other rows have them too: `node1 node2`, `node2 node3`.
    words = {i: count for i, row in enumerate(rows) if (count := _column_words(row))}
    if len(words) == 1 and len(rows) > 1:
        ((index, count),) = words.items()
        if index < _TITLE_ROWS and count >= min(2, len(rows[index])):
            return index
    return None


def two_columns(
    rows: list[list[str]], separator: str, named: Callable[[list[str]], list[int] | None]
) -> tuple[int, list[int]]:
    """How many rows of titles there are, and the two columns that count, by default the first."""
    for index, title in enumerate(rows[:_TITLE_ROWS]):
        columns = named(title) or []
        kept = [[row[i] for i in columns if i < len(row)] for row in rows[index:]]
        if columns and stands_apart(kept) and not any(all(row[:2]) for row in rows[:index]):
            return index + 1, columns
    if not rows:
        return 0, [0, 1]
    first = rows[0]
    has_names = not any(map(_NUMBER.fullmatch, first[:3]))
    if len(first) > 2 and not first[0] and (has_names or first[1:3] == ["0", "1"]):
        return 1, [1, 2]  # pandas and R leave their column of row numbers unnamed.
    labels = [list(filter(None, row)) for row in rows]
    return int(has_names and title_among(labels, separator) == 0), [0, 1]


def names_chosen_columns(rows: list[list[str]], kept: list[list[str]], separator: str) -> bool:
    """Whether the first of these rows is a title, where `kept` has the cells that are read."""
    if len(rows[0]) > 2 and rows[0] == ["", *map(str, range(len(rows[0]) - 1))]:
        return True
    labels, all_cells = ([list(filter(None, row)) for row in part] for part in (kept, rows))
    if not all(labels) or any(map(_NUMBER.fullmatch, labels[0])) or not stands_apart(labels):
        return False
    return 0 in (title_among(labels, separator), title_among(all_cells, separator))


def options_for(title: list[str]) -> list[Options]:
    """What may read a table with these column names."""
    if edge_and_vertex(title):
        return [INCIDENCE]
    first = (end_columns(title) or [0 if title[0] else 1])[0] + 1
    pair: list[Options] = [{"columns": f"{first},{first + 1}"}] if len(title) > 2 else []
    return pair if pair and end_columns(title) else [{"columns": f"{first}-"}, *pair]


def end_columns(title: list[str]) -> list[int] | None:
    """The two neighbouring columns that these names call the ends of an edge."""
    ends = ([i, i + 1] for i in range(len(title) - 1) if _opens_with_endpoints([title[i : i + 2]]))
    return next(ends, None)


def edge_and_vertex(title: list[str]) -> list[int] | None:
    """The columns that these names give to an edge and to a vertex of it."""
    edge, vertex = (
        [
            i
            for i, name in enumerate(title)
            if re.fullmatch(rf"(?i)({words})s?[ _]?(id|name)?", name)
        ]
        for words in (_GROUP, "node|vertex|vertice|member|element|pin")
    )
    return edge + vertex if len(edge) == len(vertex) == 1 else None


def warning_comment(head: str, rows: list[list[str]]) -> re.Match[str] | None:
    """A comment which says that a column holds no vertices, or has a numbering of its own."""
    if not any(mark in head for mark in "#%"):
        return None
    widths = set(map(len, rows))
    is_wide_table = len(widths) == 1 and min(widths) > 2
    return _MORE_COLUMNS.search(head, 0, 4096) if is_wide_table else _TWO_SIDES.match(head)


def _is_unlike_the_rest(rows: list[list[str]]) -> bool:
    """Whether the first row shares no label with the others, and lacks what they have in common."""
    if len(rows) < 2 or not stands_apart(rows):
        return False
    first, *rest = rows
    if all(map(_NUMBER.fullmatch, first)):
        is_enough = len(rest) > 1 or first[:2] == ["0", "1"]
        return is_enough and not any(_NUMBER.fullmatch(label) for row in rest for label in row)
    if any(map(_NUMBER.fullmatch, first)):
        return False
    if len(rest) >= 12 and all(name.isalpha() and len(name) > 2 for name in first):
        counts = Counter(label for row in rest for label in set(row))
        is_table = all(len(row) == len(first) > 1 for row in rest)
        if is_table and all(any(counts[label] > 1 for label in row) for row in rest):
            return True  # Every other row meets another.
    # A trait, and how many rows must share it: in every column, or else in one.
    for trait, in_all, in_one in ((_NUMBER.pattern, 2, 2), (".*[0-9].*", 3, 6), ("..+", 3, 200)):
        shared = [
            not re.fullmatch(trait, name)
            and all(re.fullmatch(trait, row[i]) for row in rest if i < len(row))
            and 2 * sum(i < len(row) for row in rest) > len(rest)
            for i, name in enumerate(first[:8])
        ]
        is_plain = not any(re.fullmatch(trait, name) for name in first)
        if is_plain and len(rest) >= (in_all if all(shared) else in_one) and any(shared):
            return True
    return False


def _series(rows: list[list[str]]) -> str:
    """The stem of a first row such as `gene1,gene2` or `Gene A,Gene B`, if no other is like it."""
    stem, *later = [_stem(row) for row in rows] or [""]
    is_alone = later and not any(later) and not any(stem in "\n".join(row) for row in rows[1:])
    return stem if is_alone else ""


def _stem(row: list[str]) -> str:
    found = _FIRST_OF_SERIES.fullmatch(row[0]) if len(row) > 1 else None
    if found is None:
        return ""
    start, first = row[0][:-1], row[0][-1]
    marks = (str(i + 1) if first == "1" else chr(ord(first) + i % 26) for i in range(len(row)))
    return found[1] if row == [start + mark for mark in marks] else ""


def _opens_with_endpoints(rows: list[list[str]]) -> bool:
    return bool(rows) and any(_ENDPOINTS.fullmatch(",".join(rows[0][::way])) for way in (1, -1))


def _column_words(row: list[str]) -> int:
    return sum(bool(_COLUMN.fullmatch(field)) for field in row)


def stands_apart(rows: list[list[str]]) -> bool:
    return set(rows[0]).isdisjoint(field for row in rows[1:] for field in row)
