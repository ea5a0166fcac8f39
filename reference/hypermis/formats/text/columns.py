"""The fast path for tables: a block of text cut down to some of its columns.

It reports no errors. For a block that is not plainly a table it returns None, and the caller turns
to its line-by-line parser.
"""

import numpy as np

from hypermis.formats.text.blocks import Lines
from hypermis.formats.text.cells import cells_in
from hypermis.formats.text.dialect import BLANKS


def only_columns(block: Lines, separator: str, columns: list[int], width: int | None) -> str | None:
    """No cell of these columns may be empty, and each line must have `width` cells, if given."""
    if not block.text or "#" in block.text:
        return None
    if separator == BLANKS:
        block = block.with_text(block.text.replace("\t", " "))
    if (cells := cells_in(block, separator[0])) is None:
        return None
    ends, last_cells = cells.ends, cells.last
    lengths = np.diff(ends, prepend=-1)
    widths = np.diff(last_cells, prepend=-1)
    if (widths <= max(columns)).any() if width is None else (widths != width).any():
        return None
    kept = np.zeros(len(ends), np.bool_)
    kept[(last_cells - widths + 1)[:, None] + columns] = True
    if ((lengths == 1) & (kept | (separator == BLANKS))).any():
        return None
    bytes_kept = kept.repeat(lengths)
    bytes_kept[ends[last_cells]] = True
    return block.data[bytes_kept].tobytes().decode(errors="surrogatepass")
