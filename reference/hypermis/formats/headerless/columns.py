"""Columns that hold no vertices: weights, times, sizes, and the numbers or names of the rows.

An edge is a set, so its places are alike and none repeats another. A column of something else
repeats a vertex of its row by chance, or keeps to a range or a rule of its own. Sorted rows, paths
and sunflowers have regular columns too, and each test says how it spares them.
"""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from hypermis.formats.text.rows import Rows

Table = Sequence[Sequence[Any]]

# A column's range counts as its own if chance would give it less often than this.
_CHANCE = 0.02
_EDGE_NAME = r"(?i)(e|he?|(?:hyper)?edge|set|group|net|clause|row)[ _-]?[0-9]+"


def are_numbers(table: Table) -> bool:
    return all(type(label) is int and abs(label) < 1 << 63 for row in table for label in row)


def gives_sizes(table: Table) -> bool:
    """Whether each row has the number of its vertices first, or after an id or a cost."""
    is_ragged = len(set(map(len, table))) > 1
    for column in (0, 1):
        if all(len(row) > column and row[column] == len(row) - column - 1 for row in table):
            is_unsorted = any(not _ascends(row[column:]) for row in table)
            return is_ragged and len(table) >= (3 if is_unsorted else 6)
    return False


def numbers_the_rows(table: Table) -> bool:
    """Whether the first column counts up. In a path or a cyclic design the others do so too."""
    firsts = [row[0] for row in table]
    if firsts[0] not in (0, 1) or firsts != list(range(firsts[0], firsts[0] + len(table))):
        return False
    kinds = {type(label) for row in table for label in row[1:]}
    if kinds != {int} or max(map(len, table)) < 3 or len(table) < 2:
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
        return len(table) >= 8 and not is_regular[0]
    return len(table) >= 3 and not all(is_regular)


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
    """Whether the first column has names such as e1, e2, of a kind that no other column has."""
    stems = {re.sub("[0-9]+$", "", str(row[0])) for row in table}
    if len(stems) > 1 or not (stem := stems.pop()) or len(table) < 2:
        return False
    if any(re.sub("[0-9]+$", "", str(label)) == stem for row in table for label in row[1:]):
        return False
    is_distinct = len({row[0] for row in table}) == len(table)
    if all(re.fullmatch(_EDGE_NAME, str(row[0])) for row in table):
        return is_distinct == (max(map(len, table)) > 2)
    return is_distinct and len(table) > 3 and len(set(map(len, table))) > 1


def column_of_another_type(table: Table) -> int | None:
    """A column of numbers among names, or of names among numbers, or one word between two ends."""
    widths = set(map(len, table))
    if len(table) < 2 or min(widths) < 2 or max(widths) < 3:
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
        return 1 if is_few and firsts & lasts and not _are_sorted(table) else None
    return None


def is_padded(table: Table) -> bool:
    """Whether short rows are filled up with 0 or -1, or every row is closed by one."""
    for filler in (0, -1):
        filled = [row for row in table if filler in row]
        if not filled or any(set(row[row.index(filler) :]) != {filler} for row in filled):
            continue
        if max(map(len, table)) < 3 or min(min(row) for row in table) < filler:
            continue
        if len(filled) < len(table) and len(set(map(len, table))) > 1:
            continue
        if any(row.count(filler) > 1 for row in filled) or (filler and len(table) > 1):
            return True
        is_enough = len(filled) >= (3 if len(filled) == len(table) else 5) or (
            len(filled) > 1 and all(_ascends([v for v in row if v != filler]) for row in table)
        )
        if is_enough and not _is_sunflower(table) and not _are_sorted(table):
            return True
    return False


class EndColumn:
    """The first or the last number of each row, held against the others through the whole file."""

    def __init__(self, table: Table, column: int) -> None:
        self.column, self._table = column, table
        self._rows = self._repeats = 0
        self._own, self._others = (np.inf, -np.inf), (np.inf, -np.inf)
        widths = set(map(len, table))
        self._is_uniform = len(widths) == 1
        self._is_open = len(table) > 1 and min(widths) > 1 and max(widths) > 2

    def __bool__(self) -> bool:
        """Whether later rows can still matter."""
        return self._is_open

    def take(self, rows: Rows) -> None:
        if not len(rows := rows.without_blanks()):
            return
        places = rows.offsets[1:] - 1 if self.column else rows.offsets[:-1]
        own, others = rows.values[places], np.delete(rows.values, places)
        self._is_open &= int(rows.sizes.min()) > 1
        if self._is_open:
            self._rows += len(rows)
            self._repeats += int(np.count_nonzero(own.repeat(rows.sizes - 1) == others))
            self._own, self._others = _widened(self._own, own), _widened(self._others, others)

    def close_if_ordinary(self) -> None:
        """After the first rows. Nothing more is spent on a column that looks like the others."""
        firsts = [row[0] for row in self._table]
        is_in_order = not self.column and firsts == sorted(firsts) and firsts[0] < firsts[-1]
        is_ordered = not self._repeats and _are_sorted(self._table)
        stands_out = self._is_open and (self._repeats > 5 or self._is_narrow() or self.is_wide())
        is_sorted = is_in_order or (is_ordered and not self.column)
        self._is_open = stands_out and (self.is_wide() or not is_sorted)

    def holds_no_vertices(self, n: int) -> bool:
        if not self._is_open:
            return False
        (least, most), (others_least, others_most) = self._own, self._others
        if self._repeats:
            if not self._is_uniform and (self._rows < 3 or (least < most and _are_sorted(self._table))):
                return False
            return least == most or self._repeats_too_often()
        if least < 0 <= others_least:
            return True
        if self.is_wide() and (self._is_uniform or self._rows >= 8):
            is_sparse = others_most - others_least < 2 * n < most - max(least, others_most)
            is_time = least > 10**8 > 10 * others_most
            if least < most and (is_time or (is_sparse and self._rows > 3)):
                return True
            if self.column and self._is_uniform and self._leaves_gaps():
                return True
            tops_its_row = all(row[self.column] == max(row) for row in self._table)
            return bool(self.column) and least <= others_most and not tops_its_row
        if not self.column or not self._is_narrow(0.5) or self._rows < (3 if self._is_uniform else 8):
            return False
        if least == most and most != 1:  # A vertex that all edges share; nobody weighs all by 7.
            return False
        own = {row[-1] for row in self._table}
        is_whole = self._rows == len(self._table)
        is_apart = is_whole and all(own.isdisjoint(row[:-1]) for row in self._table)
        if others_least == most + 1 or (is_apart and others_least <= most):
            return False  # These are vertices that the other columns lack.
        is_descending = _are_sorted(self._table) and others_least <= most
        return not is_descending and not _is_sunflower(self._table)

    def _repeats_too_often(self) -> bool:
        """A generator that draws with replacement repeats vertices too, but in every column."""
        rest = [row[:-1] if self.column else row[1:] for row in self._table]
        own = sum(row[self.column] in part for row, part in zip(self._table, rest, strict=True))
        is_alone = 10 * sum(len(set(part)) < len(part) for part in rest) <= own
        if self._is_narrow() or self.is_wide():
            return is_alone or bool(self.column)
        is_small = self._is_uniform and self._rows > 2 and self._others[1] <= 20
        return is_alone and (own > 20 or (is_small and bool(self.column)))

    def _leaves_gaps(self) -> bool:
        """In a small table: the other columns fill a range, and with this one they would not."""
        others = {label for row in self._table for label in row[:-1]}
        own = {row[-1] for row in self._table}
        is_filled = len(others) == self._others[1] - self._others[0] + 1
        is_run = 1 < len(own) == self._own[1] - self._own[0] + 1
        is_sparse = 3 * len(others | own) <= 2 * (self._own[1] - self._others[0] + 1)
        is_core = len(own) == 1 and _is_sunflower(self._table)
        return self._rows == len(self._table) and is_filled and is_sparse and not (is_run or is_core)

    def _is_narrow(self, most: float = 0.7) -> bool:
        least = min(self._own[0], self._others[0])
        share = (self._own[1] - least + 1) / (self._others[1] - least + 1)
        return share <= most and self._is_unlikely(share, 1)

    def is_wide(self) -> bool:
        least = min(self._own[0], self._others[0])
        return self._is_unlikely((self._others[1] - least + 1) / (self._own[1] - least + 1), 2)

    def _is_unlikely(self, share: float, columns: int) -> bool:
        """That so many columns keep to this share of the range in every row."""
        return share <= 0.7 and share ** (columns * self._rows) < _CHANCE


def ends_of(table: Table, *, is_whole: bool) -> list[EndColumn]:
    """The last and the first column, which have taken these first rows."""
    if not table or not are_numbers(table):
        return []
    ends, rows = [EndColumn(table, column) for column in (-1, 0)], Rows.of(table)
    for end in ends:
        end.take(rows)
        if not is_whole:
            end.close_if_ordinary()
    return ends


def _widened(bounds: tuple[float, float], values: Any) -> tuple[float, float]:
    return min(bounds[0], int(values.min())), max(bounds[1], int(values.max()))


def _ascends(row: Sequence[Any]) -> bool:
    return all(a < b for a, b in pairwise(row))


def _are_sorted(table: Table) -> bool:
    if len({type(label) for row in table for label in row}) > 1:
        return False
    return any(all(list(row) == sorted(row, reverse=way) for row in table) for way in (False, True))


def _is_sunflower(table: Table) -> bool:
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
