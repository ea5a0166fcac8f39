"""Numbers as z3 terms: powers, logarithms, factorials and rounding.

Every number is a z3 real. z3 knows nothing of these functions but the laws in `laws.py`. Outside
its domain a function has some value of which no law speaks, as z3's x/0 has.
"""

from fractions import Fraction
from typing import Any, TypeAlias

import z3

Term: TypeAlias = Any
Formula: TypeAlias = Any

_REAL = z3.RealSort()
POWER = z3.Function("power", _REAL, _REAL, _REAL)
LOG = z3.Function("log", _REAL, _REAL, _REAL)
CHOOSE = z3.Function("choose", _REAL, _REAL, _REAL)
FACTORIAL = z3.Function("factorial", _REAL, _REAL)
FLOOR = z3.Function("floor", _REAL, _REAL)
CEIL = z3.Function("ceil", _REAL, _REAL)
WHOLE = z3.Function("whole", _REAL, z3.BoolSort())
_EXP = z3.Function("exp", _REAL, _REAL)

# Euler's number. It is no constant, so nothing can be put in its place or mistaken for it.
E = _EXP(1)


def real(value: Term | float | Fraction) -> Term:
    """A float stands for the plain fraction that rounds to it, if there is one."""
    if z3.is_expr(value):
        return value
    if isinstance(value, float):
        plain = Fraction(value).limit_denominator(1000)
        value = plain if float(plain) == value else Fraction(value)
    return z3.RealVal(value)


def power(x: Term, a: Term) -> Term:
    """x^a, for x > 0, for x = 0 ≤ a, and for x < 0 and a whole a. 0^0 is 1."""
    return POWER(_plain(x), _plain(a))


def exp(a: Term) -> Term:
    return power(E, a)


def sqrt(x: Term) -> Term:
    return power(x, Fraction(1, 2))


def log(x: Term, base: Term = E) -> Term:
    """For x > 0 and a base above 1."""
    return LOG(_plain(x), _plain(base))


def choose(n: Term, k: Term) -> Term:
    """The binomial coefficient, for whole n, k ≥ 0. It is 0 for any others."""
    return CHOOSE(_plain(n), _plain(k))


def factorial(x: Term) -> Term:
    """Γ(x + 1), for x > −1."""
    return FACTORIAL(_plain(x))


def floor(x: Term) -> Term:
    return FLOOR(_plain(x))


def ceil(x: Term) -> Term:
    return CEIL(_plain(x))


def is_whole(x: Term) -> Formula:
    """x is an integer, of either sign."""
    return WHOLE(_plain(x))


def larger(x: Term, y: Term) -> Term:
    return z3.If(real(x) >= real(y), real(x), real(y))


def _plain(value: Term | float) -> Term:
    """Arithmetic on numerals is carried out, so that x^(1/2) is one term however it is written."""
    simplified = z3.simplify(real(value))
    return simplified if z3.is_rational_value(simplified) else value
