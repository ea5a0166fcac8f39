"""Where the cells of a block of text lie, found with NumPy."""

from typing import NamedTuple

import numpy as np

from hypermis.formats.text.blocks import Lines
from hypermis.hypergraph.incidence import Bools, Ints

_QUOTE = ord('"')


class CellSpans(NamedTuple):
    """Cell i is bytes `starts[i]:ends[i]`, with its quotes. `last` are those that end a line."""

    starts: Ints
    ends: Ints
    last: Ints
    is_quoted: Bools


def cells_in(block: Lines, separators: str) -> CellSpans | None:
    """All cells, empty ones too. None unless the quotes come in pairs, each around a whole cell."""
    data, (places, marks) = block.data, block.marks(separators)
    is_end = is_newline = marks == ord("\n")
    for separator in separators.encode():
        is_end = is_end | (marks == separator)
    is_quote = marks == _QUOTE
    if quotes := np.count_nonzero(is_quote):
        is_end &= ~np.logical_xor.accumulate(is_quote)
    ends = places if is_end.all() else places.compress(is_end)
    starts = np.concatenate([[-1], ends])[:-1] + 1
    last = np.flatnonzero(is_newline if ends is places else is_newline.compress(is_end))
    if not quotes:
        return CellSpans(starts, ends, last, np.zeros(len(ends), np.bool_))
    starts += (data.take(starts) == ord(" ")) & (starts + 1 < ends)  # As in `"a", "b"`.
    is_quoted = (data.take(starts) == _QUOTE) & (data.take(ends - 1) == _QUOTE)
    lines = np.count_nonzero(is_newline)
    is_regular = len(last) == lines and 2 * np.count_nonzero(is_quoted) == quotes
    return CellSpans(starts, ends, last, is_quoted) if is_regular else None
