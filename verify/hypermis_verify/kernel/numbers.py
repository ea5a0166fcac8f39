"""Numbers as z3 terms: powers, logarithms, factorials and rounding.

Every number is a z3 real. z3 knows nothing of these functions but the laws in `laws.py`. Outside
its domain a function has some value of which no law speaks, as z3's x/0 has.
"""

from fractions import Fraction

import z3

from hypermis_verify.kernel import terms
from hypermis_verify.kernel.terms import Formula, Term, operator

E = operator("e")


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
    return operator("power", _plain(x), _plain(a))


def exp(a: Term) -> Term:
    return power(E, a)


def sqrt(x: Term) -> Term:
    return power(x, Fraction(1, 2))


def log(x: Term, base: Term = E) -> Term:
    """For x > 0 and a base above 1."""
    return operator("log", _plain(x), _plain(base))


def choose(n: Term, k: Term) -> Term:
    """The binomial coefficient, for whole n, k ≥ 0. It is 0 for any others."""
    return operator("choose", _plain(n), _plain(k))


def factorial(x: Term) -> Term:
    """Γ(x + 1), for x > −1."""
    return operator("factorial", _plain(x))


def floor(x: Term) -> Term:
    return operator("floor", _plain(x))


def ceil(x: Term) -> Term:
    return operator("ceil", _plain(x))


def is_whole(x: Term) -> Formula:
    """x is an integer, of either sign."""
    return terms.is_whole(_plain(x))


def larger(x: Term, y: Term) -> Term:
    return z3.If(real(x) >= real(y), real(x), real(y))


def _plain(value: Term | float) -> Term:
    """Arithmetic on numerals is carried out, so that x^(1/2) is one term however it is written."""
    simplified = z3.simplify(real(value))
    terms.require(z3.is_real(simplified), "a number is a real")
    return simplified if z3.is_rational_value(simplified) else value
