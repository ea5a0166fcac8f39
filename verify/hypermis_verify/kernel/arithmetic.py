"""Real arithmetic for z3, with sizes, chances, powers and logarithms as unknowns.

Whatever is not a polynomial, a statement about sets included, becomes an unknown of which z3 is
told only the laws below. So what it proves holds for the true meaning too.
"""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cache
from itertools import permutations
from typing import Any, TypeAlias

import z3
from z3 import And, Implies, Or

from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.suite.check import Status

Term: TypeAlias = Any

_EFFORT = 400_000  # z3's count of its work, which does not depend on the machine
_REAL = z3.RealSort()
_LARGEST_DEGREE = 16
_POWERS = ("power", "sqrt", "log", "choose", "ceil", "floor")


def real(value: Term | float) -> Term:
    """A float stands for the plain fraction that rounds to it, if there is one."""
    if z3.is_expr(value):
        return value
    plain = Fraction(value).limit_denominator(1000)
    return z3.RealVal(plain if float(plain) == value else Fraction(value))


def unknown(name: str, *args: Term) -> Term:
    return z3.Function(name, *(arg.sort() for arg in args), _REAL)(*args)


def power(base: Term, exponent: Term) -> Term:
    plain = z3.simplify(real(exponent))
    return unknown("power", real(base), plain if z3.is_rational_value(plain) else exponent)


def choose(n: Term, k: Term) -> Term:
    return unknown("choose", n, k)


def chance(event: Formula) -> Term:
    return unknown("chance", event)


def is_whole(x: Term) -> Formula:
    if z3.is_rational_value(x):
        return z3.BoolVal(x.denominator_as_long() == 1)
    return unknown("floor", x) == x


def larger(a: Term, b: Term) -> Term:
    return z3.If(real(a) >= real(b), real(a), real(b))


def _power_laws(value: Term, base: Term, exponent: Term) -> Iterator[Formula]:
    yield Implies(base > 0, value > 0)
    yield Implies(And(base == 0, exponent > 0), value == 0)
    yield Implies(base >= 0, value >= 0)
    yield Implies(Or(exponent == 0, base == 1), value == 1)
    yield Implies(And(base >= 0, base <= 1, exponent >= 0), value <= 1)
    yield Implies(And(base >= 1, exponent >= 1), value >= base)
    if z3.is_rational_value(exponent):
        top, bottom = exponent.as_fraction().as_integer_ratio()
        if max(abs(top), bottom) <= _LARGEST_DEGREE:
            left = math.prod([value] * bottom + [base] * -top)
            yield Implies(Or(base > 0, And(top > 0, bottom == 1)), left == math.prod([base] * top))


# What holds of each use of a function, given its value and then its arguments.
LAWS: dict[str, Callable[..., Any]] = {
    "size": lambda value, *_: [Or(value == 0, value >= 1)],
    "number": lambda value, *_: [value >= 0],
    "chance": lambda value, _: [value >= 0, value <= 1],
    "ceil": lambda value, x: [value >= x, value < x + 1, (x <= 2**53) == (value <= 2**53)],
    "floor": lambda value, x: [value <= x, x < value + 1],
    "sqrt": lambda value, x: [Implies(x >= 0, And(value >= 0, value * value == x))],
    "log": lambda value, x: [Implies(x == 1, value == 0), Implies(x >= 1, value >= 0)],
    "power": _power_laws,
    "choose": lambda value, n, k: [
        value >= 0,
        Implies(n >= 0, value <= power(2, n)),
        Implies(k == 0, value == 1),
    ],
}
# What holds of any two uses.
PAIR_LAWS: dict[str, Callable[..., Any]] = {
    "log": lambda a, x, b, y: [Implies(And(x > 0, y > 0), x * (b - a) <= y - x)],
    "power": lambda a, x, i, b, y, j: [
        Implies(And(i == j, i >= 0, x >= 0, x <= y), a <= b),
        Implies(And(x == y, x >= 1, i <= j), a <= b),
    ],
}
# What a proof must ask for by name.
NAMED_LAWS: dict[str, Callable[..., Formula]] = {
    "product": lambda x, y, j: Implies(
        And(x > 0, y > 0), power(x, j) * power(y, j) == power(x * y, j)
    ),
    "sum": lambda x, i, j: Implies(x > 0, power(x, i) * power(x, j) == power(x, i + j)),
}


def implied(facts: tuple["Key", ...], goal: "Key") -> Status:
    """PROVED needs facts that can all hold. FAILED means that they can while the goal does not."""
    answer = _check((*facts, Key(z3.Not(goal.term))))
    if answer == z3.sat:
        return Status.FAILED
    return Status.PROVED if answer == z3.unsat and _check(facts) == z3.sat else Status.UNDECIDED


def contradictory(facts: tuple["Key", ...]) -> bool:
    return bool(_check(facts) == z3.unsat)


def has_powers(formulas: tuple["Key", ...]) -> bool:
    """Whether a law of powers, roots, logarithms or rounding applies to any of `formulas`."""
    uses = (atom.term for formula in formulas for atom in _unknowns(formula))
    return any(z3.is_app(use) and use.decl().name() in _POWERS for use in uses)


class Key:
    """A term that can be compared and hashed, which z3's own cannot."""

    def __init__(self, term: Term) -> None:
        self.term, self._id = term, int(term.get_id())

    def __hash__(self) -> int:
        return self._id

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Key) and self._id == other._id


@cache
def _check(formulas: tuple[Key, ...]) -> Any:
    context = z3.Context()  # Earlier questions cannot sway the search.
    question = _as_polynomials(formulas).translate(context)
    for solver in z3.Tactic("qfnra-nlsat", context).solver(), z3.SimpleSolver(ctx=context):
        solver.set(rlimit=_EFFORT, ctrl_c=False)
        solver.add(question)
        if (answer := solver.check()) != z3.unknown:
            break
    return answer


def _as_polynomials(formulas: tuple[Key, ...]) -> Formula:
    """`formulas` and the laws that apply, with a variable in place of each unknown."""
    laws: list[Formula] = []
    found = [atom for formula in formulas for atom in _unknowns(formula)]
    uses: dict[Key, str] = {}
    for atom in found:  # It grows, as a law may bring in another unknown.
        if atom not in uses:
            uses[atom] = "" if z3.is_quantifier(atom.term) else atom.term.decl().name()
            for law in _laws_of(atom, uses[atom]):
                laws.append(law)
                found += _unknowns(Key(law))
    for name in PAIR_LAWS:
        for a, b in permutations([atom for atom in uses if uses[atom] == name], 2):
            laws += _laws_of_pair(a, b, name)
    variables = [(a.term, z3.Const(f"unknown {i}", a.term.sort())) for i, a in enumerate(uses)]
    return z3.substitute(And(True, *laws, *(key.term for key in formulas)), *variables)


@cache
def _laws_of(atom: Key, name: str) -> list[Formula]:
    return list(LAWS[name](atom.term, *atom.term.children())) if name in LAWS else []


@cache
def _laws_of_pair(a: Key, b: Key, name: str) -> list[Formula]:
    return list(PAIR_LAWS[name](a.term, *a.term.children(), b.term, *b.term.children()))


@cache
def _unknowns(key: Key) -> list[Key]:
    term = key.term
    if z3.is_quantifier(term):
        return [] if term.is_lambda() else [key]
    is_unknown = term.num_args() > 0 and term.decl().kind() == z3.Z3_OP_UNINTERPRETED
    parts = [part for part in term.children() if not is_unknown or z3.is_real(part)]
    return [key] * is_unknown + [atom for part in parts for atom in _unknowns(Key(part))]
