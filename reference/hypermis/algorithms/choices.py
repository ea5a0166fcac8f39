"""Random choices as explicit values, so that a run can be seeded, replayed or enumerated."""

import hashlib
import math
from numbers import Integral
from typing import Protocol

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import BLOCK, Ints
from hypermis.support.mixing import splitmix64

WORD_RANGE = 1 << 53


def threshold(p: float) -> int:
    """The number of words, out of `WORD_RANGE`, that mark a vertex at probability `p`."""
    return math.ceil(p * WORD_RANGE)


class Choices(Protocol):
    """The source of a run's choices. `positions` are the input positions of the vertices asked."""

    def marking(self, positions: Ints, p: float) -> Ints:
        """A word for each vertex; one below `threshold(p)` marks it."""

    def order(self, positions: Ints) -> Ints:
        """A distinct non-negative key for each vertex; smaller keys come first."""


class SeededChoices:
    """A vertex's word depends only on the seed, the number of the draw and its position.

    So every meaning of the set operations, on every NumPy version, sees the same choices.
    """

    def __init__(self, seed: object) -> None:
        if not isinstance(seed, Integral):
            raise InputError(f"the seed must be a whole number, not {seed!r}")
        self._seed: int = int(seed)
        self._draws: int = 0

    def marking(self, positions: Ints, p: float) -> Ints:
        return self._draw(positions, WORD_RANGE.bit_length() - 1, 0)

    def order(self, positions: Ints) -> Ints:
        # The position fills the low bits and so breaks ties.
        low_bits = int(positions.max(initial=0)).bit_length()
        return self._draw(positions, 62 - low_bits, low_bits)

    def _draw(self, positions: Ints, random_bits: int, low_bits: int) -> Ints:
        digest = hashlib.sha256(f"{self._seed} {self._draws}".encode()).digest()
        self._draws += 1
        words = np.empty(len(positions), dtype=np.int64)
        for start in range(0, len(positions), BLOCK):
            at, block = positions[start : start + BLOCK], words[start : start + BLOCK]
            mixed = splitmix64(int.from_bytes(digest[:8]), at)
            np.right_shift(mixed, 64 - random_bits, out=block.view(np.uint64))
            if low_bits:
                block <<= low_bits
                block |= at
        return words
