"""The weights of the vertices, kept exactly as the file gives them."""

from dataclasses import dataclass, field
from decimal import MAX_PREC, Decimal, localcontext

from hypermis.hypergraph.incidence import Bools, Ints

Weight = int | Decimal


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
