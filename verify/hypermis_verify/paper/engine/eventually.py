"""Claims "for sufficiently large n": prove the tail, then find where it starts."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import ClassVar

from flint import arb

from hypermis_verify.kernel.enclosures import Number, Tree, logarithm, tree
from hypermis_verify.kernel.growth import Window
from hypermis_verify.kernel.thresholds import holds_throughout
from hypermis_verify.paper.engine.formulas import formula_of, term_of
from hypermis_verify.paper.engine.numbers import BASES, base_named
from hypermis_verify.paper.engine.terms import Inequality
from hypermis_verify.suite.check import Outcome, Status

_TAIL_STARTS = [2.0**k for k in range(5, 25)]
_FINEST_WINDOW = 1e-5  # as a share of x
_MOST_WINDOWS = 20_000

Stretch = tuple[float, float, bool | None]
Threshold = dict[str, list[float]]  # an enclosure in x for each base


@dataclass(frozen=True)
class Eventually:
    """`claim`, a function of n alone, holds for every n from some point on, in both bases."""

    claim: Inequality
    method: ClassVar[str] = "ball arithmetic"

    def check(self, deep: bool = False) -> Outcome:
        return self._outcome

    @cached_property
    def _outcome(self) -> Outcome:
        """Kept, since a theorem asks again for each of its steps."""
        starts = {}
        for base in BASES:
            starts[base], holds = self._tail(base)
            if not holds:
                status = Status.UNDECIDED if holds is None else Status.FAILED
                verdict = "is not decided" if holds is None else "is false"
                where = f"x ≥ {starts[base]:g} in base {base}"
                return Outcome(status, where, f"{self.claim} {verdict} for {where}.")
        return self._proved({base: self._stretches(base, starts[base]) for base in BASES})

    def holds(self, base: str, low: Number, high: Number | None) -> bool | None:
        """Whether the claim is true throughout the window, or false throughout; else None."""
        sign = Window(base, low, high).sign(self._gap)
        return None if sign is None else self.claim.holds_with(sign)

    @cached_property
    def _gap(self) -> Tree:
        return tree(term_of(self.claim.left) - term_of(self.claim.right))

    def _tail(self, base: str) -> tuple[float, bool | None]:
        for start in _TAIL_STARTS:
            if (holds := self.holds(base, start, None)) is not None:
                return start, holds
        return _TAIL_STARTS[-1], None

    def _stretches(self, base: str, tail: float) -> list[Stretch]:
        """Every x from the least n on, as stretches of one verdict each."""
        merged: list[Stretch] = [(tail, math.inf, True)]
        for low, high, holds in self._bisect(base, least_x(base), tail):
            if merged[0][2] is holds:
                high = merged.pop(0)[1]
            merged.insert(0, (low, high, holds))
        if len(merged) > 1 and merged[-2][2] is None:
            low, high, _ = merged[-2]
            tie = math.floor(high)
            if low <= tie and holds_throughout(formula_of(self.claim), base, tie, high):
                merged[-2:] = [(low, tie, None), (float(tie), math.inf, True)]
        return merged

    def _bisect(self, base: str, start: float, end: float) -> Iterator[Stretch]:
        """Windows from right to left. Once the budget is spent they are left undecided."""
        pending, tried = [(start, end)], 0
        while pending:
            low, high = pending.pop()
            holds, tried = self.holds(base, low, high), tried + 1
            if holds is None and high - low > _FINEST_WINDOW * low and tried < _MOST_WINDOWS:
                middle = math.sqrt(low * high)
                pending += [(low, middle), (middle, high)]
            else:
                yield low, high, holds

    def _proved(self, stretches: dict[str, list[Stretch]]) -> Outcome:
        threshold = {base: _enclosure(found) for base, found in stretches.items()}
        span = describe(threshold)
        earlier = [
            f"from x = {low:.3g} to {high:.3g} in base {base}"
            for base, found in stretches.items()
            for low, high, holds in found[:-1]
            if holds
        ]
        detail = f"{self.claim} for {span}."
        if earlier:
            detail += f" Roughly, it also holds {' and '.join(earlier)}, and then fails."
        data = {"threshold": threshold, "hypotheses": self.claim.choices()}
        return Outcome(Status.PROVED, span, detail, data=data)


def least_n(base: str) -> int:
    """The least n whose log log log n is positive."""
    b = arb(base_named(base))
    return math.floor(float((b**b).upper())) + 1


def least_x(base: str) -> float:
    b = base_named(base)
    x = logarithm(logarithm(arb(least_n(base)), b), b)
    return math.floor(float(x.lower()) * 2**20) / 2**20


def describe(threshold: Threshold) -> str:
    """The x from which a claim is established."""
    first, second = (
        "every x" if high <= least_x(base) else f"x ≥ {rounded_up(high)}"
        for base, (_, high) in threshold.items()
    )
    if first == second:
        return first
    if first != "every x":
        second = second.removeprefix("x ≥ ")
    return f"{first} (base {BASES[0]}), {second} (base {BASES[1]})"


def rounded_up(start: float) -> str:
    return f"{math.ceil(Fraction(start) * 100) / 100:.2f}".removesuffix(".00")


def _enclosure(stretches: list[Stretch]) -> list[float]:
    """The claim holds from the second number on, and was last seen to fail at the first."""
    start = stretches[0][0]
    if len(stretches) == 1:
        return [start, start]
    last_failure = max((high for _, high, holds in stretches if holds is False), default=start)
    return [last_failure, stretches[-1][0]]
