"""All that a proof may know of the functions in `numbers.py`.

Each law is a formula that is true for all real values of its arguments, so it carries its own
side conditions. The tests evaluate each one at many points, inside and outside those conditions.
"""

import math
from collections.abc import Callable

import z3
from z3 import And, Implies, Or

from hypermis_verify.kernel.numbers import (
    E,
    ceil,
    choose,
    exp,
    factorial,
    floor,
    is_whole,
    log,
    power,
    real,
)
from hypermis_verify.kernel.primitive import Fact, conclude
from hypermis_verify.kernel.terms import Formula, Term, require

_MOST_FACTORS = 64


def power_values(x: Term, a: Term) -> Formula:
    value = power(x, a)
    return And(
        Implies(x > 0, value > 0),
        Implies(And(x == 0, a > 0), value == 0),
        Implies(Or(a == 0, x == 1), value == 1),
        Implies(a == 1, value == x),
        Implies(And(x >= 0, x <= 1, a >= 0), value <= 1),
        Implies(And(x >= 1, a >= 0), value >= 1),
        Implies(And(x >= 1, a >= 1), value >= x),
    )


def power_multiplied_out(x: Term, a: Term) -> Formula:
    """(x^(i/k))^k = x^i, with both sides written as products. It needs a short fraction for a."""
    i, k = a.as_fraction().as_integer_ratio() if z3.is_rational_value(a) else (0, 1)
    if i == 0 or max(abs(i), k) > _MOST_FACTORS:
        return z3.BoolVal(True)
    is_equal = math.prod([power(x, a)] * k + [x] * -i) == math.prod([x] * i)
    if k == 1:
        return is_equal if i > 0 else Implies(x != 0, is_equal)
    return Implies(x >= 0 if i > 0 else x > 0, is_equal)


def base_order(x: Term, y: Term, a: Term) -> Formula:
    u, v = power(x, a), power(y, a)
    grows = And((x <= y) == (u <= v), (x >= y) == (u >= v))
    return And(Implies(x == y, u == v), Implies(And(a > 0, x >= 0, y >= 0), grows))


def exponent_order(x: Term, a: Term, b: Term) -> Formula:
    u, v = power(x, a), power(x, b)
    return And(
        Implies(a == b, u == v),
        Implies(x > 1, And((a <= b) == (u <= v), (a >= b) == (u >= v))),
        Implies(And(x > 0, x < 1), And((a <= b) == (u >= v), (a >= b) == (u <= v))),
    )


def power_sum(x: Term, a: Term, b: Term) -> Formula:
    is_defined = Or(x > 0, And(x == 0, a >= 0, b >= 0))
    return Implies(is_defined, power(x, a) * power(x, b) == power(x, a + b))


def power_product(x: Term, y: Term, a: Term) -> Formula:
    is_defined = Or(And(x > 0, y > 0), And(x >= 0, y >= 0, a >= 0))
    return Implies(is_defined, power(x, a) * power(y, a) == power(x * y, a))


def power_of_power(x: Term, a: Term, b: Term) -> Formula:
    is_defined = Or(x > 0, And(x == 0, a >= 0, b >= 0))
    return Implies(is_defined, power(power(x, a), b) == power(x, a * b))


def bernoulli(x: Term, a: Term) -> Formula:
    return Implies(And(x >= -1, Or(a == 0, a >= 1)), power(1 + x, a) >= 1 + a * x)


def exp_tangent(x: Term) -> Formula:
    return exp(x) >= 1 + x


def log_values(x: Term, base: Term) -> Formula:
    value = log(x, base)
    signs = And((value > 0) == (x > 1), (value < 0) == (x < 1), Implies(x == base, value == 1))
    return Implies(And(x > 0, base > 1), signs)


def log_order(x: Term, y: Term, base: Term) -> Formula:
    u, v = log(x, base), log(y, base)
    return Implies(And(x > 0, y > 0, base > 1), And((x <= y) == (u <= v), (x >= y) == (u >= v)))


def log_product(x: Term, y: Term, base: Term) -> Formula:
    return Implies(And(x > 0, y > 0, base > 1), log(x * y, base) == log(x, base) + log(y, base))


def log_power(x: Term, a: Term, base: Term) -> Formula:
    return Implies(And(x > 0, base > 1), log(power(x, a), base) == a * log(x, base))


def log_base(x: Term, base: Term) -> Formula:
    return Implies(And(x > 0, base > 1), log(x, base) == log(x) * log(E, base))


def log_tangent(x: Term, y: Term) -> Formula:
    """The natural logarithm lies below its tangent at x."""
    return Implies(And(x > 0, y > 0), x * (log(y) - log(x)) <= y - x)


def factorial_values(x: Term) -> Formula:
    value = factorial(x)
    return And(Implies(x > -1, value > 0), Implies(x == 0, value == 1), Implies(x >= 1, value >= 1))


def factorial_step(x: Term) -> Formula:
    return Implies(x > 0, factorial(x) == x * factorial(x - 1))


def choose_values(n: Term, k: Term) -> Formula:
    value = choose(n, k)
    none_chosen = Implies(And(is_whole(n), n >= 0, k == 0), value == 1)
    return And(value >= 0, Implies(n >= 0, value <= power(2, n)), none_chosen)


def rounding(x: Term) -> Formula:
    low, high = floor(x), ceil(x)
    return And(is_whole(low), low <= x, x < low + 1, is_whole(high), x <= high, high < x + 1)


def whole_numeral(x: Term) -> Formula:
    is_integer = z3.is_rational_value(x) and "/" not in x.as_string()
    return is_whole(x) if is_integer else z3.BoolVal(True)


def whole_closed(x: Term, y: Term) -> Formula:
    raised = Implies(y >= 0, is_whole(power(x, y)))
    closed = And(is_whole(x + y), is_whole(x - y), is_whole(x * y), raised)
    return Implies(And(is_whole(x), is_whole(y)), closed)


def whole_apart(x: Term, y: Term) -> Formula:
    return Implies(And(is_whole(x), is_whole(y), x < y), x + 1 <= y)


LAWS: dict[str, Callable[..., Formula]] = {
    each.__name__: each
    for each in (
        *(power_values, power_multiplied_out, base_order, exponent_order),
        *(power_sum, power_product, power_of_power, bernoulli, exp_tangent),
        *(log_values, log_order, log_product, log_power, log_base, log_tangent),
        *(factorial_values, factorial_step, choose_values),
        *(rounding, whole_numeral, whole_closed, whole_apart),
    )
}


def law(name: str, *numbers: Term) -> Fact:
    """⊢ the law of that name, at these numbers."""
    arguments = list(map(real, numbers))
    require(all(map(z3.is_real, arguments)), "a law is about real numbers")
    return conclude(f"powers: {name}", LAWS[name](*arguments))
