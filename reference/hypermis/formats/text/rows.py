"""Lines of a file as arrays: what the parsers produce, and what a stream of edges yields."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from hypermis.hypergraph.incidence import Bools, Ints, offsets_of


@dataclass(frozen=True, eq=False)
class Rows:
    """Row i is `values[offsets[i]:offsets[i + 1]]` and stood on line `lines[i]` (0: unknown)."""

    values: Ints
    offsets: Ints
    lines: Ints

    @classmethod
    def of(cls, rows: Sequence[Sequence[int]], lines: Sequence[int] | None = None) -> "Rows":
        return cls(
            np.fromiter(chain.from_iterable(rows), np.int64),
            offsets_of(np.fromiter(map(len, rows), np.int64, len(rows))),
            np.zeros(len(rows), np.int64) if lines is None else np.array(lines, np.int64),
        )

    @classmethod
    def of_pairs(cls, first: Ints, second: Ints, lines: Ints) -> "Rows":
        return cls(np.stack([first, second], axis=1).ravel(), 2 * np.arange(len(lines) + 1), lines)

    @classmethod
    def joined(cls, blocks: Sequence["Rows"]) -> "Rows":
        values, sizes, lines = zip(*((b.values, b.sizes, b.lines) for b in blocks), strict=True)
        return cls(np.concatenate(values), offsets_of(np.concatenate(sizes)), np.concatenate(lines))

    def __len__(self) -> int:
        return len(self.lines)

    @cached_property
    def sizes(self) -> Ints:
        return self.offsets[1:] - self.offsets[:-1]

    def row(self, index: int) -> Ints:
        return self.values[self.offsets[index] : self.offsets[index + 1]]

    def line(self, index: int) -> int | None:
        """The line of row `index`, for a message; None where the format has no lines."""
        return int(self.lines[index]) or None

    def line_of_value(self, index: int) -> int | None:
        return self.line(int(self.offsets.searchsorted(index, side="right")) - 1)

    def split(self, count: int) -> tuple["Rows", "Rows"]:
        """The first `count` rows (none if that is negative), and the others."""
        count = max(0, min(count, len(self)))
        cut = self.offsets[count]
        return (
            Rows(self.values[:cut], self.offsets[: count + 1], self.lines[:count]),
            Rows(self.values[cut:], self.offsets[count:] - cut, self.lines[count:]),
        )

    def without_blanks(self) -> "Rows":
        if self.sizes.all():
            return self
        filled = self.sizes > 0
        return Rows(self.values, offsets_of(self.sizes[filled]), self.lines[filled])

    def without_first(self, count: int) -> "Rows":
        """Each row without its first `count` values, which it must have."""
        if not count or not len(self):
            return self
        kept: Bools = np.ones(len(self.values), np.bool_)
        kept[self.offsets[:-1, None] + np.arange(count)] = False
        offsets = self.offsets - count * np.arange(len(self.offsets))
        return Rows(self.values[kept], offsets, self.lines)

    def only(self, kept: Bools) -> "Rows":
        if kept.all():
            return self
        values = self.values[kept.repeat(self.sizes)]
        return Rows(values, offsets_of(self.sizes[kept]), self.lines[kept])

    def with_values(self, values: Ints) -> "Rows":
        return Rows(values, self.offsets, self.lines)
