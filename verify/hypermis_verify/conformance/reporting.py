"""A distribution, and the test of samples against it, as text or as JSON."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from hypermis.exact.distribution import Distribution, Number
from hypermis.hypergraph.labels import show_set, sorted_labels
from hypermis_verify.conformance.samples import POWER, SampleTest

_LONGEST_FRACTION_SHOWN = 24


def as_text(exact: Distribution, test: SampleTest | None) -> str:
    seen = test.counts if test is not None and test.samples else None
    rows = [["answer", "probability", "observed", "exactly"]]
    for answer, p in exact.probabilities.items():
        share = "" if seen is None else f"{seen.get(answer, 0) / sum(seen.values()):.6f}"
        rows.append([show_set(answer), f"{float(p):.6f}", share, _short_fraction(p)])
    columns = [column for column in zip(*rows, strict=True) if any(column[1:])]
    padded = [[cell.ljust(max(map(len, column))) for cell in column] for column in columns]
    lines = ["  ".join(row).rstrip() for row in zip(*padded, strict=True)]
    rounds = f"expected rounds of {exact.algorithm}: {float(exact.expected_rounds):.6f}"
    fraction = _short_fraction(exact.expected_rounds).strip("()")
    lines.append(f"{rounds} ({fraction})" if fraction and not fraction.isdigit() else rounds)
    if not exact.exact:
        lines.append("Δ is irrational in some round, so these are floating-point numbers")
    return "\n".join(lines if test is None else [str(test), *lines])


def as_report(
    exact: Distribution, test: SampleTest | None, settings: Mapping[str, Any]
) -> dict[str, Any]:
    answers = [
        {"set": sorted_labels(answer), "probability": float(p), "fraction": _fraction(p)}
        | ({} if test is None else {"observed": test.counts.get(answer, 0)})
        for answer, p in exact.probabilities.items()
    ]
    return {
        "algorithm": exact.algorithm,
        "hitting_set": exact.hitting_set,
        "exact": exact.exact,
        "distribution": answers,
        "expected_rounds": float(exact.expected_rounds),
        "expected_rounds_fraction": _fraction(exact.expected_rounds),
        "test": None if test is None else {**_test_report(test), **settings},
    }


def _test_report(test: SampleTest) -> dict[str, Any]:
    return {
        "status": test.status,
        "reason": test.reason,
        "witness": None if test.witness is None else sorted_labels(test.witness),
        "samples": test.samples,
        "distance": test.distance,
        "detectable": test.detectable,
        "power": POWER,
    }


def _fraction(number: Number) -> str | None:
    if not isinstance(number, Fraction):
        return None
    # An int refuses to print more than 4,300 digits.
    return f"{Decimal(number.numerator)}/{Decimal(number.denominator)}".removesuffix("/1")


def _short_fraction(number: Number) -> str:
    text = _fraction(number) or ""
    return text if len(text) <= _LONGEST_FRACTION_SHOWN else "(see --json)"
