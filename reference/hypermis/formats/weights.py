"""The weights of the vertices, kept exactly as the file gives them."""

from array import array
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import MAX_PREC, Decimal, InvalidOperation, localcontext

import numpy as np

from hypermis.hypergraph.incidence import Bools, Ints

Weight = int | Decimal

# An exact sum has about as many digits as the exponents of its terms lie apart.
_LARGEST_EXPONENT = 400


@dataclass(frozen=True, eq=False)
class Weights:
    """A weight for each vertex, in the order of `Hypergraph.vertices`.

    `whole` has the weights from 0 to 10^18. `others` has the rest by position, and there `whole`
    has a 0.
    """

    whole: Ints
    others: dict[int, Decimal] = field(default_factory=dict)

    def total(self, chosen: Bools) -> Weight:
        """The exact sum over a mask of the vertices. It is an `int` if it is a whole number."""
        # Summed in two halves, each of which fits into 64 bits.
        high, low = divmod(self.whole[chosen], 1 << 30)
        whole = (int(high.sum()) << 30) + int(low.sum())
        with localcontext(prec=MAX_PREC):
            rest = (weight for position, weight in self.others.items() if chosen[position])
            total = sum(rest, Decimal(whole))
            return int(total) if total == int(total) else total.normalize()


class WeightList:
    """Collects the weights as a file gives them. `fault` is why they cannot be added up."""

    def __init__(self) -> None:
        self.fault = ""
        self._whole = array("q")
        self._others: dict[int, Decimal] = {}

    def extend(self, numbers: Ints, odd_numbers: Sequence[str]) -> None:
        """Among `numbers`, -1 stands for the first of `odd_numbers`, -2 for the second, ..."""
        for index in (numbers < 0).nonzero()[0].tolist():
            text = odd_numbers[-1 - numbers[index]]
            if (weight := _exact(text)) is None:
                self.fault = f"{text[:40]!r} is no number of ordinary size"
            else:
                self._others[len(self._whole) + index] = weight
        self._whole.frombytes(numbers.clip(min=0).astype(np.int64).tobytes())

    def finished(self, notes: list[str]) -> Weights | None:
        if self.fault:
            notes.append(f"vertex weights are ignored, since {self.fault}")
            return None
        notes.append("vertex weights are ignored, except that certify adds them up")
        return Weights(np.frombuffer(self._whole, np.int64), self._others)


def _exact(text: str) -> Decimal | None:
    try:
        weight = Decimal(text)
    except InvalidOperation:
        return None
    is_ordinary = weight.is_finite() and max(abs(weight.adjusted()), len(text)) < _LARGEST_EXPONENT
    return weight if is_ordinary else None
