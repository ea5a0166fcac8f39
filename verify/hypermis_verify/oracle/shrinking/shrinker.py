"""From a failing case to the smallest one that the budget allows."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.large import SMALLEST
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.shrinking import reductions
from hypermis_verify.oracle.shrinking.probe import Calls, OutOfBudgetError, Probe

Recurrence = Literal["always", "sometimes", "unknown"]

_RUNS_TO_TRUST = 6
# If a fault shows in one run of ten, 48 runs miss it less than once in 150.
RUNS_IF_INTERMITTENT = 48
_ATTEMPTS_IF_INTERMITTENT = (1, 6, RUNS_IF_INTERMITTENT)
_ATTEMPTS_IN_BISECTION = 30
_TRIES = (4, 24, None)
_TINY = 12, 8, 24


@dataclass(frozen=True)
class Shrunk:
    """`is_minimal`: it takes every vertex, every edge and every vertex of each edge to fail.

    `is_cut_short`: more time for shrinking might give a smaller one.
    """

    calls: Calls
    failure: Failure
    recurrence: Recurrence
    is_minimal: bool = False
    is_cut_short: bool = True

    @property
    def runs_to_fail(self) -> int:
        return RUNS_IF_INTERMITTENT if self.recurrence == "sometimes" else 1


class Shrinker:
    def __init__(self, probe: Probe, domain: Domain) -> None:
        self._domain = domain
        self._probe = probe
        self._focus = -1
        self._recurrence: Recurrence = "unknown"
        self._minimal: Case | None = None

    @property
    def result(self) -> Shrunk:
        """The smallest so far."""
        probe = self._probe
        is_minimal = self._minimal is probe.calls[-1]
        return Shrunk(probe.calls, probe.failure, self._recurrence, is_minimal, not is_minimal)

    def shrink(self, planned: Planned) -> Shrunk:
        probe = self._probe
        with suppress(OutOfBudgetError):
            self._find_what_it_takes()
            is_steady = self._recurrence == "always"
            if rebuild := planned.rebuild:
                probe.attempts = 1 if is_steady else _ATTEMPTS_IN_BISECTION
                if not self._adopt_any(map(rebuild, planned.smaller_sizes)):
                    self._bisect(lambda size: self._with(rebuild(size)), SMALLEST, planned.size)
            for attempts in (1,) if is_steady else _ATTEMPTS_IF_INTERMITTENT:
                probe.attempts = attempts
                self._descend()
            self._finish()
        return self.result

    def _find_what_it_takes(self) -> None:
        """Does the case fail alone, only after earlier calls, or only now and then?"""
        probe = self._probe
        calls, alone = probe.calls, probe.calls[-1:]
        if probe.always_fails(alone, _RUNS_TO_TRUST):
            probe.calls, self._recurrence = alone, "always"
        elif len(calls) > 1 and probe.always_fails(calls, _RUNS_TO_TRUST):
            self._recurrence = "always"
            if probe.adopt_first((earlier, *alone) for earlier in calls[:-1]) is None:
                self._bisect(lambda length: calls[-length:], 2, len(calls))
        else:
            probe.calls, self._recurrence = alone, "sometimes"

    def _bisect(self, variant: Callable[[int], Calls], low: int, high: int) -> None:
        """Find the threshold: `variant(high)` fails."""
        while low < high:
            middle = (low + high) // 2
            calls = variant(middle)
            if self._probe.holds(calls) or self._probe.adopt_first([calls], is_free=True) == 0:
                high = middle
            else:
                low = middle + 1

    def _finish(self) -> None:
        """Escape a local minimum by searching the tiny cases, and shrink the earlier calls too."""
        self._minimal = self._case
        if len(self._probe.calls) > 1:
            pairs = reductions.tiny_pairs(self._case)
            self._probe.adopt_first(pair for pair in pairs if all(map(self._domain.admits, pair)))
        for focus in range(-len(self._probe.calls), -1):
            self._focus = focus
            self._descend()
        self._focus = -1
        while True:
            self._descend()
            self._minimal = self._case
            is_tiny = all(size <= most for size, most in zip(self._case.size, _TINY, strict=True))
            if not (is_tiny and self._adopt_any(reductions.all_smaller(self._case))):
                return

    def _descend(self) -> None:
        """Cheap passes first. It ends with a full pass in which nothing could be deleted."""
        for tries in _TRIES:
            before = None
            while before is not self._case:
                before = self._case
                while self._adopt_any(reductions.plainer(self._case)):
                    pass
                for cut in reductions.CUTS:
                    self._delete_runs(cut, tries)
                if self._case.n <= _TINY[0]:
                    self._adopt_any(reductions.merged(self._case))

    def _delete_runs(self, cut: reductions.Cut, tries: int | None) -> None:
        """Delete runs of halving length. A full pass, without `tries`, takes one at a time."""
        longest = self._case.size[cut.axis].bit_length() if tries else 0
        for power in range(longest, -1, -1):
            length, passed = 1 << power, 0
            while starts := cut.starts(self._case, length, tries)[passed:]:
                case = self._case
                variants = (self._with(cut.apply(case, start, length)) for start in starts)
                if (index := self._probe.adopt_first(variants)) is None:
                    break
                passed += index

    @property
    def _case(self) -> Case:
        return self._probe.calls[self._focus]

    def _with(self, case: Case) -> Calls:
        """The calls with `case` in place of the one being shrunk, if the domain allows it."""
        calls = list(self._probe.calls)
        if self._domain.keeps(fitted := self._domain.fit(case)):
            calls[self._focus] = fitted
        return tuple(calls)

    def _adopt_any(self, cases: Iterable[Case]) -> bool:
        return self._probe.adopt_first(map(self._with, cases)) is not None
