"""Two columns of numbers that are no graph: edges and their vertices, or vertices and classes."""

import numpy as np

from hypermis.formats.headerless.columns import MANY_ROWS, Table
from hypermis.formats.text.rows import Rows


class EdgeNumbers:
    """Tests whether column `index` of two numbers the edges, as in 1, 1, 1, 2, 2, 3, 3.

    A graph that is sorted by vertex has such a column too. But it either lists each edge from the
    same end, such as the lower one, or has the same vertices in both columns.
    """

    def __init__(self, table: Table, index: int) -> None:
        self.index = index
        self._last, self._most = table[0][index], 0
        self._rows = self._below = self._above = 0
        self._is_open = self._last in (0, 1)

    def __bool__(self) -> bool:
        return self._is_open

    def take(self, rows: Rows) -> None:
        if not len(rows := rows.without_blanks()):
            return
        self._is_open &= bool((rows.sizes == 2).all())
        if self._is_open:
            own, other = rows.values[self.index :: 2], rows.values[1 - self.index :: 2]
            steps = np.diff(own, prepend=self._last)
            self._is_open = 0 <= int(steps.min()) <= int(steps.max()) <= 1
            self._last, self._most = int(own[-1]), max(self._most, int(other.max()))
            self._rows += len(rows)
            self._below += int(np.count_nonzero(other < own))
            self._above += int(np.count_nonzero(other > own))

    def holds_no_vertices(self, n: int) -> bool:
        has_loops = self._below + self._above < self._rows
        # Each number has one row, so the other column may be its class, or its parent in a tree.
        if self._rows <= self._last + 1:
            has_few_classes = self._most > 1 and 20 * self._most < self._rows
            return self._is_open and has_few_classes and self._below < self._rows
        is_mixed = 20 * min(self._below, self._above) > self._rows
        slack = 0 if has_loops else 1 + max(self._last, self._most) // 10
        # Graphs are seldom in the order of their second column, and then list no loops.
        is_unlike = abs(self._last - self._most) > slack or (has_loops and self.index == 1)
        fewest_rows = MANY_ROWS if has_loops else 2 * MANY_ROWS
        is_many = self._rows >= max(fewest_rows, 1.5 * self._last)
        is_symmetric = self._below == self._above and self._last == self._most
        return self._is_open and is_many and is_mixed and is_unlike and not is_symmetric
