"""Find a column of numbers that are weights, times or kinds, and not vertices.

networkx writes a weight last, set cover files open each row with a cost, and a knowledge graph has
a relation in the middle. Columns of vertices all have about the same range, and a row seldom
repeats a vertex. So a column stands out if it has a range of its own, or if its value often equals
another in its row.
"""

from functools import cached_property
from itertools import groupby

import numpy as np

from hypermis.formats.headerless.columns import (
    MANY_ROWS,
    Table,
    are_numbers,
    are_sorted,
    is_sunflower,
    moves_in_step,
)
from hypermis.formats.headerless.numbering import EdgeNumbers
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Ints

# A column's range counts as its own if chance would give it less often than this.
_CHANCE = 0.02
LAST = -1


class Column:
    """One column, compared with the others through the whole file."""

    def __init__(self, table: Table, index: int) -> None:
        self.index, self._table = index, table
        self._rows = self._repeats = 0
        self._own, self._others = (np.inf, -np.inf), (np.inf, -np.inf)
        self._is_uniform = len(set(map(len, table))) == 1
        self._is_open = True

    def __bool__(self) -> bool:
        """Whether later rows can still matter."""
        return self._is_open

    def take(self, rows: Rows) -> None:
        if not len(rows := rows.without_blanks()):
            return
        self._is_open &= int(rows.sizes.min()) > max(1, self.index)
        if self._is_open:
            places = rows.offsets[1:] - 1 if self.index == LAST else rows.offsets[:-1] + self.index
            own, others = rows.values[places], np.delete(rows.values, places)
            self._rows += len(rows)
            self._repeats += int(np.count_nonzero(own.repeat(rows.sizes - 1) == others))
            self._own, self._others = _widened(self._own, own), _widened(self._others, others)

    def close_if_ordinary(self) -> None:
        """Call this after the first rows. Stop following the column if it looks like the others."""
        if self._own[0] == self._own[1] or self.is_wide() or self._is_far_off():
            return
        is_last = self.index == LAST
        stands_out = self._is_narrow() or (is_last and self._repeats > 5)
        if self.index == 0:
            stands_out &= not self._ascends()
        self._is_open &= stands_out or (is_last and self._is_out_of_order())

    def holds_no_vertices(self, n: int) -> bool:
        if not self._is_open:
            return False
        (least, most), (others_least, others_most) = self._own, self._others
        if self._repeats and least == most:
            return self._is_uniform or self._rows > 2
        if self._repeats and are_sorted(self._table):
            return False  # Such as the solutions of a + b = c, where a may be b.
        if self._repeats and self.index == LAST:
            return (self._is_uniform or self._rows > 2) and self._repeats_too_often()
        is_time = most > least > 10**8 > 10 * others_most
        if is_time or least < 0 <= others_least or self._is_far_off(n):
            return True
        if least == most and self.index == LAST and self._rows >= MANY_ROWS:
            # A vertex that all edges share is numbered first or last, or its edges have a pattern.
            is_cone = is_sunflower(self._table) or moves_in_step(self._table[:-1])
            return not is_cone and (most == 1 or others_least < most < others_most)
        if self.is_wide() and (self._is_uniform or self._rows >= MANY_ROWS):
            return self._is_too_wide(n)
        return self._is_narrow(0.5) and self._is_too_narrow()

    def is_wide(self) -> bool:
        least = min(self._own[0], self._others[0])
        return self._is_unlikely((self._others[1] - least + 1) / (self._own[1] - least + 1), 2)

    def _is_narrow(self, most: float = 0.7) -> bool:
        """Whether this column covers at most the share `most` of the other columns' range.

        In a few rows any column has a small spread, so there its values must also be low.
        """
        least = min(self._own[0], self._others[0])
        start = self._own[0] if self._rows >= 2 * MANY_ROWS and self._is_inside() else least
        share = (self._own[1] - start + 1) / (self._others[1] - least + 1)
        return share <= most and self._is_unlikely(share, 1)

    def _is_unlikely(self, share: float, columns: int) -> bool:
        """Whether chance would seldom keep so many columns to this share of the range."""
        return share <= 0.7 and share ** (columns * self._rows) < _CHANCE

    def _repeats_too_often(self) -> bool:
        """Whether this column equals a vertex of its row too often to hold vertices itself.

        A generator that draws with replacement repeats vertices too, but in every column.
        """
        if self._is_narrow() or self.is_wide():
            return True
        own = sum(value in rest for value, rest in zip(self._values, self._rests, strict=True))
        is_alone = all(len(set(rest)) == len(rest) for rest in self._rests)
        is_small = self._is_uniform and self._rows > 2 and self._others[1] <= 20
        return is_alone and (own > 20 or is_small or self._is_out_of_order())

    def _is_out_of_order(self) -> bool:
        """Whether the other columns are sorted or grouped without this one, or this one ascends."""
        if self._rows < MANY_ROWS or are_sorted(self._table):
            return False
        runs = [first for first, _ in groupby(row[0] for row in self._table)]
        is_grouped = len(set(runs)) == len(runs) < 0.8 * len(self._table)
        return are_sorted(self._rests) or (is_grouped or self._ascends())

    def _is_far_off(self, n: float = np.inf) -> bool:
        """Whether this column is numbered apart from the others, which share their vertices."""
        (least, most), (others_least, others_most) = self._own, self._others
        spacing = max(1, (others_most - others_least) / n)
        gap = max(least - others_most, others_least - most)
        is_far = gap > 10 * spacing or (gap > 0 and 0 < 10 * (most - least) < spacing)
        return is_far and self._rows >= MANY_ROWS and self._do_the_others_mix()

    def _is_too_wide(self, n: int) -> bool:
        (least, most), (others_least, others_most) = self._own, self._others
        is_sparse = others_most - others_least < 2 * n < most - max(least, others_most)
        if least < most and is_sparse and self._rows > 3:
            return True
        if self.index != LAST:
            return False
        is_mixed = least <= others_most and not self._tops_its_row()
        return is_mixed or (self._is_uniform and self._leaves_gaps())

    def _is_too_narrow(self) -> bool:
        (least, most), (others_least, _) = self._own, self._others
        is_shared = not set(self._values).isdisjoint(v for rest in self._rests for v in rest)
        if self.index != LAST:  # The least vertex often comes first, but then it always does.
            is_mixed = self.index > 0 or any(row[0] > min(row) for row in self._table)
            is_in_order = self._ascends() or are_sorted(self._table)
            is_narrow = self._rows >= MANY_ROWS and self._is_narrow(0.25)
            return is_narrow and is_shared and is_mixed and not is_in_order
        if self._rows < (3 if self._is_uniform else MANY_ROWS):
            return False
        if least == most and most != 1:  # A vertex that all edges share; nobody weighs all by 7.
            return False
        is_apart = self._rows == len(self._table) and not is_shared
        if others_least == most + 1 or (is_apart and others_least <= most):
            return False  # These are vertices that the other columns lack.
        is_sorted = are_sorted(self._table) and others_least <= most
        return not is_sorted and not is_sunflower(self._table)

    def _leaves_gaps(self) -> bool:
        """In a small table: the other columns fill a range, and with this one they would not."""
        own, others = set(self._values), {v for rest in self._rests for v in rest}
        is_filled = len(others) == self._others[1] - self._others[0] + 1
        is_run = 1 < len(own) == self._own[1] - self._own[0] + 1
        is_sparse = 3 * len(others | own) <= 2 * (self._own[1] - self._others[0] + 1)
        is_core = len(own) == 1 and is_sunflower(self._table)
        return (
            self._rows == len(self._table) and is_filled and is_sparse and not (is_run or is_core)
        )

    def _is_inside(self) -> bool:
        least, most = self._own
        return least < most and least <= self._others[1] and not self._tops_its_row()

    def _tops_its_row(self) -> bool:
        return all(row[self.index] == max(row) for row in self._table)

    def _do_the_others_mix(self) -> bool:
        return not {rest[0] for rest in self._rests}.isdisjoint(
            v for rest in self._rests for v in rest[1:]
        )

    def _ascends(self) -> bool:
        return self._values == sorted(self._values)

    @cached_property
    def _values(self) -> list[int]:
        return [row[self.index] for row in self._table]

    @cached_property
    def _rests(self) -> Table:
        return [[*row[: self.index], *row[self.index :][1:]] for row in self._table]


Suspect = Column | EdgeNumbers


def suspects_in(table: Table, *, is_whole: bool) -> list[Suspect]:
    """The columns that may hold no vertices. They have taken these first rows."""
    widths = set(map(len, table))
    if len(table) < 2 or min(widths) < 2 or not are_numbers(table):
        return []
    inner = [1] if widths == {3} and len(table) >= MANY_ROWS else []
    suspects: list[Suspect] = [Column(table, index) for index in (LAST, 0, *inner)]
    if widths == {2}:
        suspects = [EdgeNumbers(table, index) for index in (0, 1)]
    rows = Rows.of(table)
    for suspect in suspects:
        suspect.take(rows)
        if isinstance(suspect, Column) and not is_whole:
            suspect.close_if_ordinary()
    return suspects


def _widened(bounds: tuple[float, float], values: Ints) -> tuple[float, float]:
    return min(bounds[0], int(values.min())), max(bounds[1], int(values.max()))
