"""What a user may say of a file besides its format: which columns count, and which vertices."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.stream import VERTICES
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import offsets_of

NOT_LAST = "not-last"
_COLUMN = "[1-9][0-9]{0,4}"


class Columns(NamedTuple):
    """The `listed` columns and all from `rest` on, counted from 0. The last may be left out."""

    listed: tuple[int, ...]
    rest: int | None = None
    without_last: bool = False

    @classmethod
    def parse(cls, given: str | Iterable[int]) -> "Columns":
        """From `1,2`, `2-4`, `2-`, `2-,not-last` or a list of numbers. These count from 1."""
        text = ",".join(map(str, given)) if isinstance(given, list | tuple | range) else str(given)
        parts = f"1-,{text}" if text == NOT_LAST else text.replace(" ", "")
        found = re.fullmatch(
            rf"((?:{_COLUMN}(?:-{_COLUMN})?,)*)(?:({_COLUMN})-,({NOT_LAST},)?)?", parts + ","
        )
        if found:
            spans = [list(map(int, span.split("-"))) for span in found[1].split(",")[:-1]]
            listed = [column for span in spans for column in range(span[0] - 1, span[-1])]
            rest = int(found[2]) - 1 if found[2] else None
            is_apart = rest is None or max(listed, default=-1) < rest
            if is_apart and len(set(listed)) == len(listed) and all(s[0] <= s[-1] for s in spans):
                return cls(tuple(listed), rest, bool(found[3]))
        raise InputError(
            f"the columns must be distinct and count from 1, as in 1,2 or 2-4 or 2- or {NOT_LAST}, "
            f"not {text[:40]!r}"
        )

    @property
    def fewest(self) -> int:
        """How many fields a row must have."""
        return (max(self.listed) if self.listed else self.rest or 0) + 1 + self.without_last

    def of_cells(self, cells: Sequence[str]) -> list[str]:
        """The chosen cells of a row that has enough. Empty cells at its end are padding."""
        end = max(i for i, cell in enumerate(cells) if cell) if self.without_last else len(cells)
        rest = [] if self.rest is None else cells[self.rest : end]
        return [*(cells[i] for i in sorted(self.listed)), *rest]

    def of_rows(self, rows: Rows) -> Rows:
        """The chosen values of rows that have enough, or are blank."""
        column = np.arange(len(rows.values)) - rows.offsets[:-1].repeat(rows.sizes)
        kept = np.isin(column, self.listed)
        if self.rest is not None:
            kept |= column >= self.rest
        if self.without_last:
            kept[rows.offsets[1:][rows.sizes > 0] - 1] = False
        return Rows(rows.values[kept], offsets_of(kept)[rows.offsets], rows.lines)


def columns_except(column: int, widths: set[int]) -> str:
    """The value of `--columns` that leaves one out of rows of these widths. The last is -1."""
    if column == -1 and len(widths) > 1:
        return NOT_LAST
    width = max(widths)
    column %= width
    before = list(map(str, range(1, column + 1))) if column < 3 else [f"1-{column}"]
    return ",".join(before if column == width - 1 else [*before, f"{column + 2}-"])


def vertex_range(given: str | range) -> range:
    """From `A..B`, which includes both ends, or a `range`."""
    found = re.fullmatch(r"(-?[0-9]{1,18})\.\.(-?[0-9]{1,18})", str(given))
    vertices = range(int(found[1]), int(found[2]) + 1) if found else given
    is_range = isinstance(vertices, range) and vertices.step == 1
    if not isinstance(vertices, range) or not is_range or not vertices:
        raise InputError(
            "the vertices must be A..B with A at most B, such as 0..99 (in Python also "
            f"range(100)), not {repr(given)[:40]}"
        )
    VERTICES.check(vertices.stop - vertices.start)
    if max(-vertices.start, vertices.stop) > 10**18:
        raise InputError("the numbers of the vertices may have at most 18 digits")
    return vertices


def shown_range(vertices: range) -> str:
    return f"{vertices.start}..{vertices.stop - 1}"
