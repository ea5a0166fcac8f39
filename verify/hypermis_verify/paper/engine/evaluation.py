"""The value of a term at given values of its symbols, in the kernel's exact and ball arithmetic."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypeAlias

from flint import arb, fmpq

from hypermis.analysis import F
from hypermis_verify.kernel.enclosures import Number, operate
from hypermis_verify.paper.engine.terms import BASE, Inequality, Term

Values: TypeAlias = Mapping[Term, Number | int | Fraction]

BASES = ("2", "e")
_ROUNDING = 1e-9


def base_named(name: str) -> Number:
    return arb.const_e() if name == "e" else fmpq(2)


def number(value: Number | int | Fraction) -> Number:
    return fmpq(value.numerator, value.denominator) if isinstance(value, int | Fraction) else value


def about(value: float) -> Number:
    """A ball around a result of floating-point arithmetic, far wider than its rounding error."""
    return arb(value) * arb(1, _ROUNDING)


def evaluate(term: Term, values: Values) -> Number:
    """`values` may give any subterm, so x can be set without n."""
    if term in values:
        return number(values[term])
    if term.op == "Σ":
        index, first, last, summand = term.args
        span = range(_whole(evaluate(first, values)), _whole(evaluate(last, values)) + 1)
        return sum((evaluate(summand, {**values, index: i}) for i in span), fmpq(0))
    match term.op, [evaluate(arg, values) for arg in term.args]:
        case "constant", []:
            return number(term.value)
        case "log", [a]:
            return operate("log", a, number(values[BASE]))
        case "F", [i, c]:
            return fmpq(F(_whole(i), _whole(c)))
        case "e" | "+" | "−" | "·" | "/" | "^" | "!", args:
            return operate(term.op, *args)
    raise KeyError(f"{term} has no value")


def decide(claim: Inequality, values: Values) -> bool | None:
    """Whether `claim` holds; None if the balls overlap or a side is undefined."""
    return compare(claim, evaluate(claim.left, values), evaluate(claim.right, values))


def compare(claim: Inequality, left: Number, right: Number) -> bool | None:
    for sign, is_certain in ((-1, left < right), (1, left > right), (0, left == right)):
        if is_certain:
            return claim.holds_with(sign)
    return None


def show(value: Number) -> str:
    """Four digits, or all of a short whole number."""
    if _is_whole(value) and abs(value) < 10**6:
        return str(value)
    middle = arb(value).mid()
    fits_a_float = middle == 0 or 1e-300 < abs(middle) < 1e300
    return f"{float(middle):.4g}" if fits_a_float else str(middle.str(4, radius=False))


def _is_whole(value: Number) -> bool:
    return isinstance(value, fmpq) and value.q == 1


def _whole(value: Number) -> int:
    if not _is_whole(value):
        raise ValueError(f"{value} is not a whole number")
    return int(value.p)
