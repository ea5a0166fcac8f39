"""Where the cells of a block of text lie, found with NumPy."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Bools, Ints

_QUOTE = ord('"')


class Cells(NamedTuple):
    """Cell i is `data[starts[i]:ends[i]]`, with its quotes. `last` are those that end a line."""

    starts: Ints
    ends: Ints
    last: Ints
    is_quoted: Bools


def cells_in(data: NDArray[np.uint8], separators: str) -> Cells | None:
    """Empty cells too. None unless the quotes come in pairs, each around one whole cell."""
    is_end = data == ord("\n")
    lines = np.count_nonzero(is_end)
    for mark in separators:
        is_end |= data == ord(mark)
    is_quote = data == _QUOTE
    if quotes := np.count_nonzero(is_quote):
        is_end &= ~np.logical_xor.accumulate(is_quote)
    ends = is_end.nonzero()[0]
    starts = np.concatenate([[-1], ends])[:-1] + 1
    last = (data.take(ends) == ord("\n")).nonzero()[0]
    is_quoted = np.zeros(len(ends), np.bool_)
    if quotes:
        starts += (data[starts] == ord(" ")) & (starts + 1 < ends)  # As in `"a", "b"`.
        is_quoted = (data[starts] == _QUOTE) & (data[ends - 1] == _QUOTE)
    is_regular = len(last) == lines and 2 * np.count_nonzero(is_quoted) == quotes
    return Cells(starts, ends, last, is_quoted) if is_regular else None
