"""A first or last column of weights or times, which are numbers just as the vertices are.

An edge is a set, so its places are alike and none repeats another. A weight repeats a vertex of
its row by chance, or keeps to a range of its own. Sorted rows and sunflowers are spared.
"""

from typing import Any

import numpy as np

from hypermis.formats.headerless.columns import Table, are_numbers, are_sorted, is_sunflower
from hypermis.formats.text.rows import Rows

# A column's range counts as its own if chance would give it less often than this.
_CHANCE = 0.02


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
        is_ordered = not self._repeats and are_sorted(self._table)
        stands_out = self._is_open and (self._repeats > 5 or self._is_narrow() or self.is_wide())
        is_sorted = is_in_order or (is_ordered and not self.column)
        self._is_open = stands_out and (self.is_wide() or not is_sorted)

    def holds_no_vertices(self, n: int) -> bool:
        if not self._is_open:
            return False
        (least, most), (others_least, others_most) = self._own, self._others
        if self._repeats:
            if not self._is_uniform and (
                self._rows < 3 or (least < most and are_sorted(self._table))
            ):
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
        if not self._is_narrow(0.5) or self._rows < (3 if self._is_uniform else 8):
            return False
        if not self.column:  # The least vertex often comes first, but then it always does.
            firsts = [row[0] for row in self._table]
            is_shared = not set(firsts).isdisjoint(v for row in self._table for v in row[1:])
            is_mixed = firsts != sorted(firsts) and any(row[0] > min(row) for row in self._table)
            return self._rows >= 8 and self._is_narrow(0.25) and is_shared and is_mixed
        if least == most and most != 1:  # A vertex that all edges share; nobody weighs all by 7.
            return False
        own = {row[-1] for row in self._table}
        is_whole = self._rows == len(self._table)
        is_apart = is_whole and all(own.isdisjoint(row[:-1]) for row in self._table)
        if others_least == most + 1 or (is_apart and others_least <= most):
            return False  # These are vertices that the other columns lack.
        is_descending = are_sorted(self._table) and others_least <= most
        return not is_descending and not is_sunflower(self._table)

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
        is_core = len(own) == 1 and is_sunflower(self._table)
        return (
            self._rows == len(self._table) and is_filled and is_sparse and not (is_run or is_core)
        )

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
