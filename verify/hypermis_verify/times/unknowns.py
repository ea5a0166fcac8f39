"""Numbers whose value is unknown. Comparing one splits a run in two, and both halves are taken."""

import math
import operator
from collections.abc import Callable
from functools import reduce
from types import SimpleNamespace
from typing import Any

import z3

from hypermis_verify.proofs.formulas import Formula
from hypermis_verify.times.arithmetic import Term, larger, power, real, unknown


def _arithmetic(operation: Callable[[Term, Term], Term], *, swapped: bool = False) -> Any:
    def method(self: "Number", other: Any) -> "Number":
        terms = self.term, term_of(other)
        return Number(operation(*(terms[::-1] if swapped else terms)), self.decide)

    return method


def _comparison(relation: Callable[[Term, Term], Formula]) -> Any:
    return lambda self, other: self.decide(relation(self.term, term_of(other)))


def _power(base: Term, exponent: Term) -> Term:
    return base * base if exponent.eq(real(2)) else power(base, exponent)


class Number:
    """Floats are read as real numbers. `decide` says which way this run goes at a condition."""

    def __init__(self, term: Term, decide: Callable[[Formula], bool]) -> None:
        self.term, self.decide = term, decide

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__, __rsub__ = _arithmetic(operator.sub), _arithmetic(operator.sub, swapped=True)
    __truediv__ = _arithmetic(operator.truediv)
    __rtruediv__ = _arithmetic(operator.truediv, swapped=True)
    __pow__, __rpow__ = _arithmetic(_power), _arithmetic(_power, swapped=True)
    __lt__, __le__, __eq__ = map(_comparison, (operator.lt, operator.le, operator.eq))
    __gt__, __ge__, __ne__ = map(_comparison, (operator.gt, operator.ge, operator.ne))

    def __bool__(self) -> bool:
        return self.decide(self.term != 0)

    def __format__(self, specification: str) -> str:
        return "?"


def term_of(number: Any) -> Term:
    return number.term if isinstance(number, Number) else real(number)


def _lifted(concrete: Callable[..., Any], symbolic: Callable[..., Term]) -> Callable[..., Any]:
    def function(*args: Any) -> Any:
        known = next((arg for arg in args if isinstance(arg, Number)), None)
        if known is None:
            return concrete(*args)
        return Number(symbolic(*map(term_of, args)), known.decide)

    return function


def _extreme(concrete: Callable[..., Any], pick: Callable[..., Term]) -> Callable[..., Any]:
    return lambda *args: reduce(_lifted(concrete, pick), args if len(args) > 1 else args[0])


def _by_name(name: str) -> Callable[..., Any]:
    return _lifted(getattr(math, name), lambda x: unknown(name, x))


STAND_INS = {
    math: SimpleNamespace(
        pow=_lifted(math.pow, _power),
        **{name: _by_name(name) for name in ("sqrt", "log", "ceil", "floor")},
    ),
    max: _extreme(max, larger),
    min: _extreme(min, lambda a, b: z3.If(a <= b, a, b)),
}
