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
    is_end = is_newline = data == ord("\n")
    for mark in separators:
        is_end = is_end | (data == ord(mark))
    is_quote = data == _QUOTE
    if has_quotes := is_quote.any():
        is_end &= ~np.logical_xor.accumulate(is_quote)
    ends = is_end.nonzero()[0]
    starts = np.concatenate([[-1], ends])[:-1] + 1
    last = is_newline.take(ends).nonzero()[0]
    if not has_quotes:
        return Cells(starts, ends, last, np.zeros(len(ends), np.bool_))
    starts += (data.take(starts) == ord(" ")) & (starts + 1 < ends)  # As in `"a", "b"`.
    is_quoted = is_quote.take(starts) & is_quote.take(ends - 1)
    quotes, lines = np.count_nonzero(is_quote), np.count_nonzero(is_newline)
    is_regular = len(last) == lines and 2 * np.count_nonzero(is_quoted) == quotes
    return Cells(starts, ends, last, is_quoted) if is_regular else None
