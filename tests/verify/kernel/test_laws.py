"""Each law of numbers is true at every point tried, whatever the undefined terms are worth."""

import inspect
import math
import operator
import random
from fractions import Fraction
from functools import reduce
from itertools import product

import pytest
import z3
from z3 import And, Implies

from hypermis_verify.kernel import laws
from hypermis_verify.kernel.enclosures import is_true, tree
from hypermis_verify.kernel.numbers import E, exp, factorial, is_whole, log, power, real

POINTS = [-2, -1, -0.5, 0, 0.5, 1, 2, 3]
FUNCTIONS = {
    "e": lambda: math.e,
    "power": math.pow,
    "log": lambda x, base: math.log(x) / math.log(base if base > 1 else -1),
    "factorial": lambda x: math.gamma(x + 1 if x > -1 else 0),
    "choose": lambda n, k: math.comb(int(n), int(k)) if min(n, k) >= 0 == n % 1 == k % 1 else 0,
    "floor": math.floor,
    "ceil": math.ceil,
    "whole": lambda x: x % 1 == 0,
    "+": lambda *terms: sum(terms),
    "*": lambda *terms: math.prod(terms),
    "-": lambda *terms: reduce(operator.sub, terms) if terms[1:] else -terms[0],
    "=": lambda a, b: math.isclose(a, b, abs_tol=1e-12),
    "distinct": operator.ne,
    "<=": lambda a, b: a <= b + 1e-12,
    ">=": lambda a, b: a >= b - 1e-12,
    "<": lambda a, b: a < b - 1e-12,
    ">": lambda a, b: a > b + 1e-12,
    "and": lambda *parts: all(parts),
    "or": lambda *parts: any(parts),
    "=>": lambda a, b: b or not a,
    "true": lambda: True,
}


def in_floats(term):
    """The term as a Python function of its symbols. It shares nothing with the kernel."""
    if z3.is_rational_value(term):
        value = float(term.as_fraction())
        return lambda _: value
    name, args = term.decl().name().removeprefix("$"), list(map(in_floats, term.children()))

    def value_at(point):
        if name in point:
            return point[name]
        values = [arg(point) for arg in args]
        try:
            return FUNCTIONS[name](*values)
        except ValueError:  # Outside the domain any value will do, but always the same one.
            return random.Random(str([name, *(v + 0.0 for v in values)])).uniform(-9, 9)

    return value_at


def counterexamples(law):
    names = list(inspect.signature(law).parameters)
    holds = in_floats(law(*map(z3.Real, names)))
    points = (dict(zip(names, at, strict=True)) for at in product(POINTS, repeat=len(names)))
    return [point for point in points if not holds(point)]


@pytest.mark.parametrize("name", laws.LAWS)
def test_a_law_holds_inside_and_outside_its_conditions(name):
    assert counterexamples(laws.LAWS[name]) == []


@pytest.mark.parametrize("a", [*POINTS, 2 / 3, -1.5])
def test_the_laws_about_numerals_hold(a):
    assert counterexamples(lambda x: laws.power_multiplied_out(x, real(a))) == []
    assert laws.whole_numeral(real(a)).eq(is_whole(a)) == (a % 1 == 0)


@pytest.mark.parametrize(
    "careless",
    [
        lambda x, a, b: Implies(x >= 0, power(x, a) * power(x, b) == power(x, a + b)),
        lambda x, a, b: power(power(x, a), b) == power(x, a * b),
        lambda x, a: Implies(And(x >= -1, a >= 0), power(1 + x, a) >= 1 + a * x),
        lambda x, y: Implies(x * y > 0, log(x * y) == log(x) + log(y)),
        lambda x, y: Implies(And(is_whole(x), is_whole(y)), is_whole(power(x, y))),
    ],
)
def test_a_law_without_its_condition_is_caught(careless):
    assert counterexamples(careless)


@pytest.mark.parametrize(
    ("comparison", "is_confirmed"),
    [
        (E > 2.718, True),
        (E > 2.719, False),
        (power(Fraction(8, 27), Fraction(2, 3)) == real(4) / 9, True),
        (log(1024, 2) >= 10, True),
        (log(1024, 2) > 10, False),
        (-factorial(5) == -120, True),
        (log(exp(2)) <= 2, False),  # true, but balls cannot confirm a tie
        (power(0, -1) * 0 <= 1, False),
        (power(-1, 0.5) * 0 <= 1, False),
        (power(log(0), 0) == 1, False),
        (log(2, 0.5) < 0, False),
        (factorial(-1.5) < 0, False),
        (real(1) / 0 * 0 == 0, False),
        (z3.Real("x") * 0 == 0, False),
        (z3.Real("e") > 2, False),
    ],
)
def test_evaluation_confirms_only_what_is_true_and_defined(comparison, is_confirmed):
    assert is_true(comparison) == is_confirmed


def test_division_of_integers_is_not_arithmetic_on_reals():
    assert not is_true(z3.IntVal(1) / 2 > 0)
    assert tree(z3.IntVal(1) / 2).op == "other"
