"""The value of a term: a rational wherever that is cheap, and otherwise a ball that contains it.

Rationals matter because tight cases are equalities, which balls can never confirm.
"""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any, TypeAlias

from flint import arb, fmpq

from hypermis.analysis import F
from hypermis_verify.paper.engine.terms import BASE, Inequality, Term

Number: TypeAlias = Any  # fmpq or arb; flint has no types
Values: TypeAlias = Mapping[Term, Number | int | Fraction]

BASES = ("2", "e")
_LARGEST_EXACT_BITS = 100_000
_ROUNDING = 1e-9
_UNDEFINED = arb("nan")  # It spreads through arithmetic, and no comparison with it holds.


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
        case "e", []:
            return arb.const_e()
        case "+", [a, b]:
            return a + b
        case "−", [a, b]:
            return a - b
        case "·", [a, b]:
            return a * b
        case "/", [a, b]:
            return _UNDEFINED if b == 0 else a / b
        case "^", [a, b]:
            return power(a, b)
        case "log", [a]:
            return logarithm(a, number(values[BASE]))
        case "!", [a]:
            return arb(a + 1).gamma()
        case "F", [i, c]:
            return fmpq(F(_whole(i), _whole(c)))
    raise KeyError(f"{term} has no value")


def decide(claim: Inequality, values: Values) -> bool | None:
    """Whether `claim` holds; None if the balls overlap or a side is undefined."""
    return compare(claim, evaluate(claim.left, values), evaluate(claim.right, values))


def compare(claim: Inequality, left: Number, right: Number) -> bool | None:
    for sign, is_certain in ((-1, left < right), (1, left > right), (0, left == right)):
        if is_certain:
            return claim.holds_with(sign)
    return None


def power(base: Number, exponent: Number) -> Number:
    if arb(base).is_nan() or arb(exponent).is_nan():
        return _UNDEFINED
    if base == 1 or exponent == 0:
        return fmpq(1)
    if base == 0 and exponent > 0:
        return fmpq(0)
    if isinstance(base, fmpq) and isinstance(exponent, fmpq) and base > 0:
        bits = base.height_bits() * abs(exponent.p)
        if bits <= _LARGEST_EXACT_BITS and exponent.q <= base.height_bits():
            root = fmpq(base.p.root(int(exponent.q)), base.q.root(int(exponent.q)))
            if root ** int(exponent.q) == base:
                return root ** int(exponent.p)
    return arb(base) ** arb(exponent)


def logarithm(value: Number, base: Number) -> Number:
    if isinstance(value, fmpq) and value > 0:
        whole = value.p.bit_length() - value.q.bit_length()
        if value == 1 or (base == 2 and value == fmpq(2) ** whole):
            return fmpq(whole)
    return arb(value).log() / arb(base).log()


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
