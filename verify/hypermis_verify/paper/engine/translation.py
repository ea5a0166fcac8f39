"""Terms as real arithmetic, which z3 decides.

Logarithms are pushed through products and powers. What is then not a polynomial, such as F(i),
t! or log n, becomes an unknown that obeys only the facts stated here. So "unsatisfiable" is a
proof, for either base of logarithms and every n whose log log log n is positive.
"""

import math
import operator
from collections.abc import Iterable
from itertools import permutations
from typing import Any

import z3

from hypermis_verify.paper.engine.numbers import number
from hypermis_verify.paper.engine.terms import (
    STANDING,
    F_recurrence,
    Inequality,
    Term,
    factorial,
    term,
)

_MOST_FACTORS = 64  # A longer power or factorial is not multiplied out.
_OPERATORS = {
    "+": operator.add,
    "−": operator.sub,
    "·": operator.mul,
    "/": operator.truediv,
    "≤": operator.le,
    "<": operator.lt,
    "≥": operator.ge,
    ">": operator.gt,
    "=": operator.eq,
    "≠": operator.ne,
}


class Translation:
    """`facts` is what is true of the unknowns; `needs` is what makes the terms defined."""

    def __init__(self, whole: tuple[Term, ...]) -> None:
        self.context = z3.Context()
        self.facts: list[Any] = []
        self.needs: list[Any] = []
        self._whole = whole
        self._symbols: dict[Term, Any] = {}
        self._unknowns: dict[tuple[str | int, ...], tuple[Any, list[Any]]] = {}
        self.facts += list(map(self.inequality, STANDING))

    def inequality(self, claim: Inequality) -> Any:
        return _OPERATORS[claim.relation](self.term(claim.left), self.term(claim.right))

    def implication(self, premises: Iterable[Inequality], conclusion: Inequality) -> Any:
        """It says nothing where one of its terms is undefined."""
        outer, self.needs = self.needs, []
        conditions, result = list(map(self.inequality, premises)), self.inequality(conclusion)
        own, self.needs = self.needs, outer
        return z3.Implies(z3.And(True, *conditions, *own, self.context), result)

    def unfolded(self, use: Term) -> Any:
        match use.op, use.args:
            case "F", (i, c):
                first = self.implication([i.equals(1)], use.equals(0))
                return z3.And(first, self.implication([i >= 2], F_recurrence(i, c)))
            case "!", (t,):
                return self.implication([t >= 1], use.equals(t * factorial(t - 1)))
            case "^", (base, exponent):
                return self.implication([base > 0], use.equals(base * base ** (exponent - 1)))
        raise ValueError(f"{use} has no recurrence")

    def term(self, t: Term) -> Any:
        match t.op, t.args:
            case "constant", ():
                return z3.RealVal(str(number(t.value)), self.context)
            case "symbol", ():
                if t not in self._symbols:  # by identity, as in substitution
                    self._symbols[t] = z3.FreshReal(t.name, self.context)
                return self._symbols[t]
            case "e", ():
                return self._between("e", 2.718, 2.719)
            case "log", (a,):
                return self._log(a)
            case "^", (a, b):
                return self._power(a, b)
            case "!", (a,):
                return self._factorial(a)
        args = list(map(self.term, t.args))
        if t.op == "/":
            self.needs.append(args[1] != 0)
        if t.op == "F":
            self.needs += [t.args[0].is_whole(self._whole), args[0] >= 1]
        if t.op == "Σ":  # Its index is bound, which substitution does not respect.
            self.needs.append(False)
        return _OPERATORS[t.op](*args) if t.op in _OPERATORS else self._unknown(t.op, args)

    def small_whole(self, t: Term) -> int | None:
        value = z3.simplify(self.term(t), som=True)
        fits = z3.is_rational_value(value) and z3.is_true(
            z3.simplify(z3.And(z3.IsInt(value), z3.Abs(value) <= _MOST_FACTORS))
        )
        return int(value.as_long()) if fits else None

    def _power(self, a: Term, b: Term) -> Any:
        base, exponent, whole = self.term(a), self.term(b), self.small_whole(b)
        if whole is not None:
            product = math.prod([base] * abs(whole), start=self.term(term(1)))
            self.needs += [base != 0] * (whole < 0)
            return product if whole >= 0 else 1 / product
        self.needs.append(z3.Or(base > 0, z3.And(base == 0, exponent > 0)))
        power = self._unknown("^", [base, exponent])
        self.facts.append(z3.Implies(base > 0, power > 0))
        if a.op == "constant" and a.value > 1:
            powers = [found for key, found in self._unknowns.items() if key[0] == "^"]
            alike = [(other, args[1]) for other, args in powers if args[0].eq(base)]
            self.facts += [z3.Implies(s <= t, u <= v) for (u, s), (v, t) in permutations(alike, 2)]
        return power

    def _factorial(self, a: Term) -> Any:
        argument, whole = self.term(a), self.small_whole(a)
        if whole is not None and whole >= 0:
            return self.term(term(math.factorial(whole)))
        self.needs.append(argument > -1)
        value = self._unknown("!", [argument])
        self.facts.append(z3.Implies(argument >= 1, value >= 1))
        return value

    def _log(self, t: Term) -> Any:
        match t.op, t.args:
            case "·", (a, b):
                return self._log(a) + self._log(b)
            case "/", (a, b):
                return self._log(a) - self._log(b)
            case "^", (a, b):
                return self.term(b) * self._log(a)
            case "e", ():  # These two lie between their values in the two bases.
                return self._between("log e", 1, 1.45)
            case "constant", () if t.value > 0 and t.value % 2 == 0:
                twos = (int(t.value) & -int(t.value)).bit_length() - 1
                return twos * self._between("log 2", 0.69, 1) + self._log(term(t.value / 2**twos))
            case "constant", () if t.value == 1:
                return self.term(term(0))
        argument = self.term(t)
        self.needs.append(argument > 0)
        value = self._unknown("log", [argument])
        same_sign = z3.And((value > 0) == (argument > 1), (value < 0) == (argument < 1))
        self.facts.append(z3.Implies(argument > 0, z3.And(same_sign, value < argument)))
        return value

    def _between(self, name: str, low: float, high: float) -> Any:
        value = self._unknown(name, [])
        self.facts += [value >= self.term(term(low)), value <= self.term(term(high))]
        return value

    def _unknown(self, function: str, args: list[Any]) -> Any:
        """Equal polynomials give one unknown, so that F(k + 1 − 1) is F(k)."""
        args = [z3.simplify(arg, som=True, sort_sums=True) for arg in args]
        key = (function, *(arg.get_id() for arg in args))
        if key not in self._unknowns:
            self._unknowns[key] = z3.FreshReal(ctx=self.context), args
        return self._unknowns[key][0]
