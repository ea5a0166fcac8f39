"""The value of a term without unknowns: a rational where that is cheap, else a ball around it.

The balls are Arb's, which accounts for every rounding. Rationals matter because a tight case is
an equality, which balls can never confirm.
"""

from dataclasses import dataclass
from functools import cache, reduce
from typing import Any, TypeAlias

import z3
from flint import arb, fmpq, fmpz

from hypermis_verify.kernel.primitive import Fact, conclude
from hypermis_verify.kernel.terms import Formula, Key, Term, operator_of, require

Number: TypeAlias = Any  # fmpq or arb; flint has no types

UNDEFINED = arb("nan")  # It spreads through arithmetic, and no comparison with it holds.
_LARGEST_EXACT_BITS = 140_000  # enough for 2^65,536, the n at which x = 16
_OPERATORS = {z3.Z3_OP_ADD: "+", z3.Z3_OP_SUB: "−", z3.Z3_OP_MUL: "·", z3.Z3_OP_DIV: "/"}
_FUNCTIONS = {"e": "e", "power": "^", "log": "log", "factorial": "!"}
# The signs of left − right with which each comparison holds.
_SIGNS = {
    z3.Z3_OP_LE: (-1, 0),
    z3.Z3_OP_LT: (-1,),
    z3.Z3_OP_GE: (0, 1),
    z3.Z3_OP_GT: (1,),
    z3.Z3_OP_EQ: (0,),
    z3.Z3_OP_DISTINCT: (-1, 1),
}


@dataclass(frozen=True, eq=False)
class Tree:
    """A term, taken apart once, since z3 is slow to do that. What is not arithmetic is "other"."""

    term: Term
    op: str
    args: tuple["Tree", ...] = ()
    value: Number = None


def tree(term: Term) -> Tree:
    return _take_apart(Key(term))


@cache
def _take_apart(key: Key) -> Tree:
    term = key.term
    if z3.is_rational_value(term):
        top, bottom = (fmpz(part.as_string()) for part in (term.numerator(), term.denominator()))
        return Tree(term, "constant", value=fmpq(top, bottom))
    if z3.is_app_of(term, z3.Z3_OP_UMINUS):
        return tree(0 - term.arg(0))
    if z3.is_app(term) and z3.is_real(term):
        op = _FUNCTIONS.get(operator_of(term) or "") or _OPERATORS.get(term.decl().kind())
        if op:
            return Tree(term, op, tuple(map(tree, term.children())))
    return Tree(term, "other")


def difference(comparison: Formula) -> tuple[Term, tuple[int, ...]]:
    """Its left side less its right, and the signs of that with which it holds."""
    is_comparison = z3.is_app(comparison) and comparison.decl().kind() in _SIGNS
    require(is_comparison and comparison.num_args() == 2, "two numbers are compared")
    left, right = comparison.children()
    return left - right, _SIGNS[comparison.decl().kind()]


def evaluated(comparison: Formula) -> Fact:
    """⊢ a comparison without variables, such as e < 2.72."""
    require(is_true(comparison), "evaluation confirms the comparison")
    return conclude("enclosure", comparison)


def is_true(comparison: Formula) -> bool:
    """Whether evaluation confirms it. It does not if the balls overlap or a side is undefined."""
    gap, signs = difference(comparison)
    return sign_of(_value(tree(gap))) in signs


def sign_of(value: Number) -> int | None:
    return 1 if value > 0 else -1 if value < 0 else 0 if value == 0 else None


def _value(node: Tree) -> Number:
    return node.value if node.op == "constant" else operate(node.op, *map(_value, node.args))


def operate(op: str, *args: Number) -> Number:
    match op, args:
        case "e", ():
            return arb.const_e()
        case "+", _:
            return reduce(lambda a, b: a + b, args)
        case "·", _:
            return reduce(lambda a, b: a * b, args)
        case "−", (a, b):
            return a - b
        case "/", (a, b) if b != 0:
            return a / b
        case "^", (a, b):
            return power(a, b)
        case "log", (a, base) if a > 0 and base > 1:
            return logarithm(a, base)
        case "!", (a,) if a > -1:
            is_short = isinstance(a, fmpq) and a.q == 1 and a <= 1000
            return fmpq(fmpz.fac_ui(int(a.p))) if is_short else arb(a + 1).gamma()
    return UNDEFINED


def power(base: Number, exponent: Number) -> Number:
    if not (arb(base).is_finite() and arb(exponent).is_finite()):
        return UNDEFINED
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
