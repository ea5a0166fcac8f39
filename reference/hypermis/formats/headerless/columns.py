"""Find columns that hold no vertices: sizes, padding, and the numbers or names of the rows.

Each test looks at the first rows. True edge lists can have regular columns too, as sorted rows,
paths and sunflowers do, and a few rows fit any pattern by chance. So each test also rules out those
cases.
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from hypermis.formats.text.dialect import BLANKS

Table = Sequence[Sequence[Any]]

# In fewer rows than this, numbers agree by chance too often.
MANY_ROWS = 8

_EDGE_NAME = r"(?i)(e|he?|(?:hyper)?edge|set|group|net|clause|row)[ _-]?[0-9]+"


def are_numbers(table: Table) -> bool:
    return all(type(label) is int and abs(label) < 1 << 63 for row in table for label in row)


def is_adjacency_matrix(table: Table, rows: int) -> bool:
    """Whether these are the first rows of a symmetric square with zeros on its diagonal."""
    if rows < 3 or len(table) < 2 or set(map(len, table)) != {rows}:
        return False
    return all(
        row[i] == 0 and all(row[j] == table[j][i] for j in range(i)) for i, row in enumerate(table)
    )


def are_column_numbers(table: Table, separator: str) -> bool:
    """Whether a first row 0, 1, ... is the column numbers that pandas writes, and no edge.

    The signs are that the other rows have much larger numbers, never use 0, or are in no order.
    """
    first, *rest = table
    if len(rest) < MANY_ROWS or list(first) != list(range(len(first))) or not are_numbers(rest):
        return False
    if (width := max(map(len, rest))) > len(first):
        return width == len(first) + 1 and numbers_the_rows(rest)
    least = min(map(min, rest))
    has_the_zero = not moves_in_step(table) and (least == 1 or least > len(first))
    is_lowest = all(max(row) > 2 * len(first) for row in rest if len(row) > 1)
    keys = ([key(row) for row in rest] for key in (min, max, lambda row: row[0]))
    falls = min(sum(a > b for a, b in pairwise(column)) for column in keys)
    is_shuffled = 4 * falls > len(rest) and max(map(max, rest)) ** len(first) > 100
    if separator == BLANKS:  # pandas seldom writes these, and many a graph begins with `0 1`.
        return len(first) > 2 and is_lowest and (has_the_zero or is_shuffled)
    labels = list(dict.fromkeys(label for row in table for label in row))
    is_as_they_came = labels == list(range(len(labels)))
    return has_the_zero or ((is_lowest or is_shuffled) and not is_as_they_came)


def gives_sizes(table: Table) -> bool:
    """Whether each row has the number of its vertices first, or after an id or a cost."""
    is_ragged = len(set(map(len, table))) > 1
    for column in (0, 1):
        if all(len(row) > column and row[column] == len(row) - column - 1 for row in table):
            is_unsorted = any(not _ascends(row[column:]) for row in table)
            if not is_ragged:
                return is_unsorted and column == 0 and len(table) >= 6 and not is_sunflower(table)
            return len(table) >= (3 if is_unsorted else 6)
    return False


def numbers_the_rows(table: Table) -> bool:
    """Whether the first column counts up. In a path or a cyclic design the others do so too."""
    firsts = [row[0] for row in table]
    if (
        not are_numbers([firsts])
        or _step(firsts) != 1
        or (firsts[0] > 1 and len(table) < MANY_ROWS)
    ):
        return False
    kinds = {type(label) for row in table for label in row[1:]}
    if kinds != {int} or max(map(len, table)) < 3:
        return kinds == {str} and len(table) > 3  # A list of the names of the vertices.
    if len(table) > 2 and any(row[0] in row[1:] for row in table):
        return True
    labels = [label for row in table for label in row]
    period = max(labels) - min(labels) + 1
    is_regular = [
        _step([row[column] for row in table if len(row) > 1], period) is not None
        for column in (1, -1)
    ]
    if all(row[0] == min(row) for row in table):
        return len(table) >= MANY_ROWS and not is_regular[0]
    is_wheel = (
        len({row[-1] for row in table}) == 1
        and _step([row[1] for row in table[:-1] if row[1:]]) == 1
    )
    return len(table) >= 3 and not all(is_regular) and not is_wheel


def lists_neighbours(table: Table, rows: int, n: int) -> bool:
    """Whether each vertex opens one row, and the rows agree as the lists of a graph would."""
    lists = {row[0]: set(row[1:]) for row in table}
    if len(lists) < len(table) or rows != n or rows < 3 or set(map(len, table)) == {2}:
        return False
    is_mutual = [u in lists[v] for u in lists for v in lists[u] if v in lists and v != u]
    if any(is_mutual):
        return all(is_mutual) and (len(set(map(len, table))) > 1 or rows > 8) and not _cycles(table)
    is_long = rows >= 6 or max(map(len, table)) > 2
    return is_long and (rows > len(table) or not all(lists.values())) and not _cycles(table)


def names_the_rows(table: Table) -> bool:
    """Whether the first column, and no other, has names such as the e0 of HyperNetX."""
    if not re.fullmatch(_EDGE_NAME, str(table[0][0])):
        return False
    is_named = [[bool(re.fullmatch(_EDGE_NAME, str(v))) for v in row] for row in table]
    if len(table) < 2 or not all(row[0] and not any(row[1:]) for row in is_named):
        return False
    return (len({row[0] for row in table}) == len(table)) == (max(map(len, table)) > 2)


def column_of_another_type(table: Table) -> int | None:
    """A column of numbers among names, or of names among numbers, or one word between two ends."""
    table = [row for row in table if len(row) > 1] if len(table) > 3 else table
    widths = set(map(len, table))
    if len(table) < 2 or min(widths) < 2:
        return None
    if len(widths) == 1 and _has_two_types_of_column(table):
        return max(i for i, label in enumerate(table[0]) if type(label) is not type(table[0][0]))
    if max(widths) < 3:
        return None
    for column in (-1, 0, *(range(1, min(max(widths), 8) - 1) if len(widths) == 1 else ())):
        own = {row[column] for row in table}
        others = [[*row[:column], *row[column:][1:]] for row in table]
        kinds = {type(label) for row in others for label in row}
        petals = [label for row in others for label in row]
        is_core = len(own) == 1 and len(set(petals)) == len(petals) and column in (0, -1)
        is_core &= own.isdisjoint(("e", "a", 0, 1))
        if len(set(map(type, own))) == 1 and kinds.isdisjoint(map(type, own)) and not is_core:
            return column
    if widths == {3} and len(table) > 4 and str in {type(row[1]) for row in table}:
        firsts, middles, lasts = map(set, zip(*table, strict=True))
        is_few = 4 * len(middles) <= len(table) and middles.isdisjoint(firsts | lasts)
        return 1 if is_few and firsts & lasts and not are_sorted(table) else None
    return None


def _has_two_types_of_column(table: Table) -> bool:
    """Two columns may be the two sides of a graph, so there it takes more rows."""
    places = list(zip(*table, strict=True))
    is_grouped = len(set(places[0])) < len(table) > 3 and _counts_in_runs(places[0])
    has_lists = any(re.search(r",\S", str(label)) for row in table for label in row)
    types = [set(map(type, place)) for place in places if has_lists or len(set(place)) > 1]
    is_enough = len(table) >= MANY_ROWS or is_grouped or has_lists or len(places) > 3
    return is_enough and all(len(each) == 1 for each in types) and len(set().union(*types)) > 1


def _counts_in_runs(column: Sequence[Any]) -> bool:
    return are_numbers([column]) and all(0 <= b - a <= 1 for a, b in pairwise(column))


def is_padded(table: Table) -> bool:
    """Whether short rows are filled up with 0 or -1, as with pandas' `na_rep`, or every row is
    closed by such a mark."""
    for filler in (0, -1, -2):
        filled = [row for row in table if filler in row]
        if not filled or any(set(row[row.index(filler) :]) != {filler} for row in filled):
            continue
        if max(map(len, table)) < 3 or (len(filled) < len(table) and min(map(min, table)) < filler):
            continue
        if len(filled) < len(table) and len(set(map(len, table))) > 1:
            continue
        is_repeated = any(row.count(filler) > 1 for row in filled) and not are_sorted(table)
        if is_repeated or (filler and len(table) > 1):
            return True
        is_enough = len(filled) >= (3 if len(filled) == len(table) else 5) or (
            len(filled) > 1 and all(_ascends([v for v in row if v != filler]) for row in table)
        )
        if is_enough and not is_sunflower(table) and not are_sorted(table):
            return True
    return False


def _ascends(row: Sequence[Any]) -> bool:
    return all(a < b for a, b in pairwise(row))


def are_sorted(table: Table) -> bool:
    if len({type(label) for row in table for label in row}) > 1:
        return False
    return any(all(list(row) == sorted(row, reverse=way) for row in table) for way in (False, True))


def moves_in_step(table: Table) -> bool:
    """Whether each column goes up or down by steps of its own, as in a path or a star."""
    if len(set(map(len, table))) > 1 or not are_numbers(table):
        return False
    return all(_step(list(column)) is not None for column in zip(*table, strict=True))


def solves_an_equation(table: Table) -> bool:
    """Whether one linear equation ties all columns together, as x + y = 3z or a + b = c + d do."""
    width = len(table[0])
    if not 3 <= width < MANY_ROWS <= len(table) or set(map(len, table)) != {width}:
        return False
    steps = np.diff(np.array(table, float), axis=0)
    parts = [steps, *(np.delete(steps, column, axis=1) for column in range(width))]
    return all(np.linalg.matrix_rank(part) == width - 1 for part in parts)


def is_sunflower(table: Table) -> bool:
    core = set(table[0]).intersection(*table)
    petals = [label for row in table for label in row if label not in core]
    return len(petals) == len(set(petals))


def _cycles(table: Table) -> bool:
    """Whether each row is the one before, moved on by a vertex."""
    return all(len(a) > 1 and list(a[1:]) == list(b[:-1]) for a, b in pairwise(table))


def _step(numbers: list[int], period: int = 1 << 70) -> int | None:
    """The difference between each number and the one before, if it is always the same."""
    steps = {(b - a) % period for a, b in pairwise(numbers)}
    return steps.pop() if len(steps) == 1 else None
