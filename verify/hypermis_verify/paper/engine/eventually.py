"""Claims "for sufficiently large n": search for the threshold, then have the kernel confirm it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import groupby, takewhile
from typing import ClassVar

from flint import arb

from hypermis_verify.kernel.enclosures import Number, Tree, logarithm, tree
from hypermis_verify.kernel.facts import Fact
from hypermis_verify.kernel.growth import Window
from hypermis_verify.kernel.thresholds import growth, holds_throughout
from hypermis_verify.paper.engine.evaluation import BASES, base_named
from hypermis_verify.paper.engine.formulas import formula_of, term_of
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
    def facts(self) -> tuple[Fact, ...]:
        """For each base: the claim holds from its threshold on."""
        return tuple(growth(formula_of(self.claim), base, self._cuts(base)) for base in BASES)

    @cached_property
    def _outcome(self) -> Outcome:
        """Kept, since a theorem asks again for each of its steps."""
        for base, (start, holds) in self._tails.items():
            if not holds:
                status = Status.UNDECIDED if holds is None else Status.FAILED
                verdict = "is not decided" if holds is None else "is false"
                where = f"x ≥ {start:g} in base {base}"
                return Outcome(status, where, f"{self.claim} {verdict} for {where}.")
        _ = self.facts  # The kernel raises an error unless it confirms what the search found.
        return self._proved()

    def holds(self, base: str, low: Number, high: Number | None) -> bool | None:
        """Whether the claim is true throughout the window, or false throughout; else None."""
        sign = Window(base, low, high).sign(self._gap)
        return None if sign is None else self.claim.holds_with(sign)

    @cached_property
    def _gap(self) -> Tree:
        return tree(term_of(self.claim.left) - term_of(self.claim.right))

    @cached_property
    def _tails(self) -> dict[str, tuple[float, bool | None]]:
        return {base: self._tail(base) for base in BASES}

    def _tail(self, base: str) -> tuple[float, bool | None]:
        for start in _TAIL_STARTS:
            if (holds := self.holds(base, start, None)) is not None:
                return start, holds
        return _TAIL_STARTS[-1], None

    @cached_property
    def _windows(self) -> dict[str, list[Stretch]]:
        """For each base, from the tail down to the least n."""
        return {base: self._search(base, tail) for base, (tail, _) in self._tails.items()}

    def _search(self, base: str, tail: float) -> list[Stretch]:
        windows = [(tail, math.inf, True), *self._bisect(base, least_x(base), tail)]
        good = list(takewhile(lambda window: window[2], windows))
        unclear = list(takewhile(lambda window: window[2] is None, windows[len(good) :]))
        if unclear:  # They may lie around a whole x at which the two sides are equal.
            low, high = unclear[-1][0], unclear[0][1]
            tie = float(math.floor(high))
            if low <= tie < high and holds_throughout(formula_of(self.claim), base, tie, high):
                rest = windows[len(good) + len(unclear) :]
                return [*good, (tie, high, True), (low, tie, None), *rest]
        return windows

    def _cuts(self, base: str) -> list[float]:
        """Where each window starts, from the threshold on."""
        return [low for low, _, _ in takewhile(lambda window: window[2], self._windows[base])][::-1]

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

    def _proved(self) -> Outcome:
        threshold = {base: self._enclosure(base) for base in BASES}
        span = describe(threshold)
        earlier = [
            f"from x = {low:.3g} to {high:.3g} in base {base}"
            for base, windows in self._windows.items()
            for low, high in _where_it_holds(windows)[:-1]
        ]
        detail = f"{self.claim} for {span}."
        if earlier:
            detail += f" Roughly, it also holds {' and '.join(earlier)}, and then fails."
        data = {"threshold": threshold, "hypotheses": self.claim.choices()}
        return Outcome(Status.PROVED, span, detail, data=data)

    def _enclosure(self, base: str) -> list[float]:
        """The claim holds from the second number on, and was last seen to fail at the first."""
        failures = (high for _, high, holds in self._windows[base] if holds is False)
        return [max(failures, default=least_x(base)), self._cuts(base)[0]]


def least_n(base: str) -> int:
    """The least n whose log log log n is positive."""
    b = arb(base_named(base))
    return math.floor(float((b**b).upper())) + 1


def least_x(base: str) -> float:
    b = base_named(base)
    x = logarithm(logarithm(arb(least_n(base)), b), b)
    return math.floor(float(x.lower()) * 2**20) / 2**20


def latest(outcomes: Iterable[Outcome]) -> Threshold | None:
    """Where claims hold together: the enclosure of the largest of their thresholds."""
    starts = [start for outcome in outcomes if (start := outcome.data.get("threshold"))]
    if not starts:
        return None
    return {base: [max(start[base][end] for start in starts) for end in (0, 1)] for base in BASES}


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


def _where_it_holds(windows: list[Stretch]) -> list[tuple[float, float]]:
    """From left to right, with neighbouring windows joined."""
    runs = (list(run) for holds, run in groupby(windows[::-1], lambda window: window[2]) if holds)
    return [(run[0][0], run[-1][1]) for run in runs]
