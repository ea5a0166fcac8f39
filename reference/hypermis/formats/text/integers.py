"""The fast path: a block of whole numbers, tokenised with NumPy.

It knows nothing of formats and reports no errors. For a block that holds anything but plainly
written numbers it returns None, and the caller turns to its line-by-line parser.
"""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from hypermis.formats.text.blocks import Block, Lines
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import distinct
from hypermis.hypergraph.incidence import Ints

MOST_DIGITS = 18
SLICE_SIZE = 1 << 19

_PADDING = 32
# If there is a letter within this many characters of the start, the block is not scanned.
_GLANCE = 200
_LETTER = re.compile("[A-Za-z]")
_GAP = re.compile("[^0-9]")
# Entry k keeps the digits among the last k characters of a little-endian word.
_LAST_DIGITS = np.array([0x0F0F0F0F0F0F0F0F >> 8 * k << 8 * k for k in range(8, -1, -1)], np.uint64)

# Once it has freed a block this large, glibc keeps the work arrays below instead of returning them
# to the system after every block of text. That saves up to half of the time.
np.empty(1 << 23, np.uint8)


def scan_integers(
    block: Lines, separators: str = " \t", *, leading_zeros: bool = False
) -> Rows | None:
    """A row for each line, blank ones too, split at runs of `separators`.

    None unless every field is 1 to 18 ASCII digits, the first a 0 only with `leading_zeros`.
    """
    if not block.text.isascii() or _LETTER.search(block.text, 0, _GLANCE):
        return None
    values, offsets, count = [np.zeros(0, np.int64)], [np.zeros(1, np.int64)], 0
    for piece in _slices(block.text):
        scanned = _scan(piece, separators, leading_zeros)
        if scanned is None:
            return None
        values.append(scanned[0])
        offsets.append(scanned[1] + count)
        count += len(scanned[0])
    ends = np.concatenate(offsets)
    lines = block.line + np.arange(len(ends) - 1)
    return Rows(values[1] if len(values) == 2 else np.concatenate(values), ends, lines)


def without_comments(block: Block, marks: str) -> Lines:
    """The lines that do not open with one of `marks`."""
    if not any(mark in block.text for mark in marks):
        return block
    pieces = re.split(rf"\n[ \t]*+[{marks}].*", "\n" + block.text)
    counts = np.array([piece.count("\n") for piece in pieces])
    return Lines("".join(pieces)[1:], block.line + np.arange(len(pieces)).repeat(counts)[:-1])


def without_repeats(start: str, separators: str = " \t") -> str:
    """The start of a line of numbers, with most repeats left out if there are many.

    The first few stay as they are: they may be an id or a weight, or show a line to be too long.
    """
    end = max(map(start.rfind, separators)) + 1
    rows = scan_integers(Block(start[:end] + "\n", 0), separators)
    if rows is None:
        return start
    kept = np.concatenate([rows.values[:5], distinct(rows.values[5:])])
    if 3 * len(kept) > 2 * len(rows.values):
        return start
    parts = np.array_split(kept, 1 + len(kept) // SLICE_SIZE * 16)
    shape = "%d" + separators[0]
    return "".join(shape * len(part) % tuple(part.tolist()) for part in parts) + start[end:]


def _slices(text: str) -> Iterator[str]:
    """A very long line is cut between numbers, which keeps the work arrays small."""
    start = 0
    while start < len(text):
        gap = _GAP.search(text, start + SLICE_SIZE)
        end = gap.end() if gap else len(text)
        yield text[start:end]
        start = end


def _scan(text: str, separators: str, leading_zeros: bool) -> tuple[Ints, Ints] | None:
    """The numbers, and for each newline how many of them come before it."""
    padded = np.frombuffer((" " * _PADDING + text).encode(), np.uint8)
    is_gap = padded - np.uint8(ord("0")) > 9
    if not leading_zeros and (is_gap[:-2] & (padded[1:-1] == ord("0")) & ~is_gap[2:]).any():
        return None
    gaps = is_gap[_PADDING - 1 :].nonzero()[0]
    ends, lengths = gaps[1:], gaps[1:] - gaps[:-1] - 1
    marks = padded[_PADDING - 1 :].take(ends)
    newlines = (marks == ord("\n")).nonzero()[0]
    separating = sum(np.count_nonzero(marks == ord(mark)) for mark in set(separators))
    longest = int(lengths.max())
    if len(newlines) + separating != len(marks) or longest > MOST_DIGITS:
        return None
    counts = newlines + 1
    if not lengths.all():
        filled = lengths > 0
        counts = filled.cumsum(dtype=np.int32).take(newlines).astype(np.int64)
        fields = filled.nonzero()[0]
        ends, lengths = ends.take(fields), lengths.take(fields)
    values = _eight_digits(padded, ends, lengths, 0)
    for skipped in range(8, longest, 8):
        values += _eight_digits(padded, ends, lengths - skipped, skipped) * 10**skipped
    return values, counts


def _eight_digits(padded: NDArray[np.uint8], ends: Ints, lengths: Ints, skipped: int) -> Ints:
    """The value of the up to eight digits that stop `skipped` characters before each end.

    The characters are loaded as one 64-bit word. Three multiplications then join neighbouring
    digits into numbers of two digits, of four, and of eight.
    """
    start = _PADDING - 1 - 8 - skipped
    every_word = np.ndarray(len(padded) - start - 7, "<u8", padded, start, strides=(1,))
    words: NDArray[np.uint64] = every_word[ends].astype(np.uint64, copy=False)
    words &= _LAST_DIGITS.take(lengths, mode="clip")
    for width, lanes in ((1, 0x00FF00FF00FF00FF), (2, 0x0000FFFF0000FFFF), (4, 0xFFFFFFFF)):
        words *= np.uint64((10**width << 8 * width) + 1)
        words >>= np.uint64(8 * width)
        words &= np.uint64(lanes)
    return words.view(np.int64)
