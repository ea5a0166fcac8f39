"""Claims evaluated exactly, case by case."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import product

from flint import arb

from hypermis_verify.kernel.enclosures import Number
from hypermis_verify.paper.engine.evaluation import (
    BASES,
    Values,
    base_named,
    compare,
    decide,
    evaluate,
    show,
)
from hypermis_verify.paper.engine.terms import BASE, Inequality, L, Term, x
from hypermis_verify.suite.check import Example, Outcome, Status


@dataclass(frozen=True)
class Valuation:
    """Values for a claim's symbols. In a `vacuous` case the claim could not have been false."""

    values: Values
    label: str
    example: Example | None = None
    vacuous: bool = False


@dataclass(frozen=True)
class Family:
    """`cases(deep)` lists what `range(deep)` describes."""

    cases: Callable[[bool], Iterable[Valuation]]
    range: Callable[[bool], str]
    is_sample: bool = False


@dataclass(frozen=True)
class Cases:
    """`claim` holds in each case of `family` in which all of `given` do.

    A `cross_check` can fail its entry, but leaves the status to the proof that stands beside it.
    """

    claim: Inequality
    family: Family
    given: tuple[Inequality, ...] = ()
    cross_check: bool = False

    @property
    def method(self) -> str:
        return "seeded runs" if self.family.is_sample else "exact evaluation"

    def check(self, deep: bool = False) -> Outcome:
        span = self.family.range(deep)
        found: list[_Comparison] = []
        for case in self.family.cases(deep):
            premises = [decide(premise, case.values) for premise in self.given]
            if False in premises:
                continue
            left, right = (
                evaluate(side, case.values) for side in (self.claim.left, self.claim.right)
            )
            comparison = _Comparison(case, left, right)
            holds = None if None in premises else compare(self.claim, left, right)
            if not holds:
                status = Status.UNDECIDED if holds is None else Status.FAILED
                verdict = "is undefined or too close to call" if holds is None else "is false"
                return Outcome(status, span, f"{self.claim} {verdict}: {comparison}.", case.example)
            found.append(comparison)
        if not found:
            return Outcome(Status.FAILED, span, f"No case meets the hypotheses of {self.claim}.")
        return self._passed(span, found)

    def _passed(self, span: str, found: list["_Comparison"]) -> Outcome:
        telling = [comparison for comparison in found if not comparison.case.vacuous]
        vacuous = len(found) - len(telling)
        data: dict[str, object] = {"cases": len(telling), "vacuous_cases": vacuous}
        data["hypotheses"] = [*map(str, self.given), *self.claim.choices()]
        if not telling:
            detail = (
                f"{self.claim} is vacuous in all {vacuous:,} cases ({span}), so they are no "
                "evidence: the bound is 1 or more, or cannot be reached."
            )
            return Outcome(Status.CITED, "vacuous cases only", detail, data=data)
        tightest = max(telling, key=_Comparison.closeness)
        detail = f"{self.claim} in {len(telling):,} cases"
        detail += f", beside {vacuous:,} vacuous ones." if vacuous else "."
        data |= {
            "left": show(tightest.left),
            "right": show(tightest.right),
            "where": tightest.case.label,
        }
        if self.claim.relation != "=":
            detail += f" Tightest: {tightest}."
        status = Status.TESTED if self.family.is_sample else Status.CHECKED
        example = None if self.claim.relation == "=" else tightest.case.example
        return Outcome(status, span, detail, example, data)


@dataclass(frozen=True)
class _Comparison:
    case: Valuation
    left: Number
    right: Number

    def closeness(self) -> float:
        """The smaller side over the larger, rounded so that ties go to the earliest case."""
        small, large = sorted(abs(arb(side).mid()) for side in (self.left, self.right))
        return float(f"{float(small / large):.9g}") if large > 0 else 0.0

    def __str__(self) -> str:
        return f"{show(self.left)} against {show(self.right)} at {self.case.label}"


def grid(axes: Mapping[Term, Iterable[int | Fraction]]) -> Family:
    """Every combination of the values. Where x is one of the symbols, in both bases."""
    listed = {symbol: tuple(values) for symbol, values in axes.items()}

    def cases(deep: bool) -> Iterator[Valuation]:
        for point in product(*listed.values()):
            values = dict(zip(listed, point, strict=True))
            label = ", ".join(f"{symbol} = {value}" for symbol, value in values.items())
            if x not in values:
                yield Valuation(values, label)
            for base in BASES if x in values else ():
                scale = {**values, BASE: base_named(base)}
                yield Valuation({**scale, L: evaluate(BASE**x, scale)}, f"{label} in base {base}")

    def describe(symbol: Term, values: tuple[int | Fraction, ...]) -> str:
        if len(values) > 2 and values == tuple(range(int(values[0]), int(values[-1]) + 1)):
            return f"{values[0]} ≤ {symbol} ≤ {values[-1]}"
        return f"{symbol} = {' or '.join(map(str, values))}"

    return Family(cases, lambda deep: ", ".join(describe(*axis) for axis in listed.items()))
