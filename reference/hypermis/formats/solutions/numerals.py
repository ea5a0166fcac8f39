"""Whole numbers and flags, as programs that compute in floating point print them."""

from hypermis.formats.text.patterns import regex

# The widest default among the integrality tolerances of MIP solvers.
TOLERANCE = 1e-5

REAL = r"[+-]?(?:[0-9]{1,400}(?:\.[0-9]{0,400})?|\.[0-9]{1,400})(?:[eE][+-]?[0-9]{1,3})?"
_REAL = regex(REAL)
_INTEGER = regex(r"[+-]?[0-9]{1,4000}")
_TRUTH = {"false": False, "true": True, "0": False, "1": True}


def as_integer(word: str) -> int | None:
    """`3`, `3.0` or `3.00e+00`. Not `1.23457e+06`, whose last digit has been rounded away."""
    if word >= ":":
        return None
    if _INTEGER.fullmatch(word):
        return int(word)
    if not _REAL.fullmatch(word):
        return None
    from decimal import Decimal

    number = Decimal(word)
    has_units = int(number.as_tuple().exponent) <= 0
    return int(number) if has_units and number == int(number) else None


def as_count(word: str) -> int | None:
    """The word as the size of an answer, or None. No solver prints a size as a fraction."""
    return int(word) if _INTEGER.fullmatch(word) else None


def as_flag(word: str) -> bool | None:
    """`True`, `false`, or a number within the tolerance of 0 or 1."""
    flag = _TRUTH.get(word.lower())
    if flag is not None or not _REAL.fullmatch(word):
        return flag
    value = float(word)
    return value > 0.5 if min(abs(value), abs(value - 1)) <= TOLERANCE else None


def why_no_flag(word: str) -> str:
    within = f" to within {TOLERANCE:.5f}" if _REAL.fullmatch(word) and not word.isdigit() else ""
    return f"0 or 1{within}, not {word[:40]!r}"
