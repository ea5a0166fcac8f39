"""A block of whole lines. Several steps need its bytes, so they are worked out only once."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Bools, Ints

Bytes = NDArray[np.uint8]


class Lines:
    """Some lines of a file, each ending in a newline.

    Line i here is line `line + i` of the file. If lines between them were removed, `line` is an
    array with an entry for each remaining line, and the number is `line[i] + i`.
    """

    def __init__(self, text: str, line: int | Ints) -> None:
        self.text, self.line = text, line
        self._marks: dict[str, tuple[Ints, Bytes]] = {}

    def with_text(self, text: str) -> "Lines":
        """The same lines, rewritten."""
        return self if text == self.text else Lines(text, self.line)

    @cached_property
    def encoded(self) -> bytes:
        return self.text.encode(errors="surrogatepass")

    @property
    def data(self) -> Bytes:
        return np.frombuffer(self.encoded, np.uint8)

    def count_lines(self) -> int:
        """Several times as fast as `text.count`, and quicker still once the marks are known."""
        searched = self.data
        if self._marks:  # Those for any separators include every newline.
            _, searched = next(iter(self._marks.values()))
        return int(np.count_nonzero(searched == ord("\n")))

    def marks(self, separators: str) -> tuple[Ints, Bytes]:
        """The few bytes that can give a line its structure: their indices, and the bytes.

        They are the separators, and all bytes up to `#`, which includes blanks and the quote.
        """
        if separators not in self._marks:
            is_mark = self.data <= ord("#")
            for separator in separators.encode():
                if separator > ord("#"):
                    is_mark |= self.data == separator
            indices = _true_indices(is_mark)
            self._marks[separators] = indices, self.data.take(indices)
        return self._marks[separators]


class Block(Lines):
    """Consecutive lines. The first is line number `line` of the file."""

    line: int

    def lines(self) -> Iterator[tuple[int, str]]:
        return enumerate(self.text.split("\n")[:-1], self.line)

    def pieces(self, size: int) -> Iterator["Block"]:
        """The lines in smaller blocks. Each ends with the line that takes it past `size`."""
        start, line = 0, self.line
        while start < len(self.text):
            end = self.text.find("\n", start + size) + 1 or len(self.text)
            yield (piece := Block(self.text[start:end], line))
            start, line = end, line + piece.count_lines()

    def line_at(self, index: int) -> int:
        return self.line + self.text.count("\n", 0, index)


def _true_indices(mask: Bools) -> Ints:
    """As `np.flatnonzero`, but quicker if few entries are true: it looks at 64 of them at once."""
    packed = np.packbits(mask, bitorder="little")
    if 4 * np.count_nonzero(packed) >= len(packed):  # About one entry in 32 is true, or more.
        return np.flatnonzero(mask)
    words = np.append(packed, np.zeros(-len(packed) % 8, np.uint8)).view("<u8")
    at = np.flatnonzero(words != 0)
    words, found = words.take(at), [at[:0]]
    while len(words):  # Each round takes the lowest bit out of every word.
        rest = words & (words - 1)
        lowest = words ^ rest
        found.append(64 * at + np.bitwise_count(lowest - 1))
        more = np.flatnonzero(rest != 0)
        words, at = rest.take(more), at.take(more)
    return np.sort(np.concatenate(found), kind="stable")
