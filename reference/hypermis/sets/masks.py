"""A set of vertices or of edges, as one flag for each."""

import numpy as np

from hypermis.hypergraph.incidence import Bools, Ints


class Mask:
    """Its bits are never written after it is made."""

    __slots__ = ("bits",)

    def __init__(self, bits: Bools) -> None:
        self.bits = bits

    def __or__(self, other: "Mask") -> "Mask":
        return Mask(self.bits | other.bits)

    def __and__(self, other: "Mask") -> "Mask":
        return Mask(self.bits & other.bits)

    def __sub__(self, other: "Mask") -> "Mask":
        return Mask(self.bits > other.bits)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Mask):
            return False
        return self is other or not np.count_nonzero(self.bits != other.bits)

    def __hash__(self) -> int:
        return hash(self.bits.tobytes())

    def __len__(self) -> int:
        return int(np.count_nonzero(self.bits))

    @property
    def indices(self) -> Ints:
        return self.bits.nonzero()[0]
