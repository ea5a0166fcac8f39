"""What values mean to the loops' interpreter here: the logic's sets, and real numbers."""

import inspect
import math
import operator
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import reduce
from types import MethodType
from typing import Any

import z3

from hypermis_verify.kernel.laws import power_values
from hypermis_verify.kernel.numbers import ceil, floor, larger, log, power, real, sqrt
from hypermis_verify.kernel.terms import Formula, Term
from hypermis_verify.symbolic.allowed_python import COMPARISONS, is_constant
from hypermis_verify.symbolic.branching import Branching, UnseenError
from hypermis_verify.symbolic.interpreter import Function, Names, Value
from hypermis_verify.symbolic.loops.objects import Known, LoopInterpreter
from hypermis_verify.symbolic.records import Unknown


@dataclass(frozen=True, eq=False)
class Number(Unknown):
    term: Term


class StandIn:
    """An object of these proofs. The interpreter sees only the names that the `real` one has."""

    real: type


@dataclass(frozen=True)
class Extremes:
    """Of some entries, the largest and any other. Only their `max` or `min` may be taken.

    `is_inhabited` says when there are any entries, and `in_range` what is known of their numbers.
    """

    entries: tuple[Value, Value]
    is_inhabited: Formula
    in_range: Formula


def term_of(number: Value) -> Term:
    if not isinstance(number, Number | int | float):
        raise UnseenError("this needs a number")
    return number.term if isinstance(number, Number) else real(number)


def _lifted(concrete: Callable[..., Any], symbolic: Callable[..., Term] | None = None) -> Any:
    return lambda *args: (
        Number((symbolic or concrete)(*map(term_of, args)))
        if any(isinstance(arg, Unknown) for arg in args)
        else concrete(*args)
    )


def _power(base: Term, exponent: Term) -> Term:
    return base * base if exponent.eq(real(2)) else power(base, exponent)


def _has_power(base: Term, exponent: Term) -> Formula:
    return z3.Or(base > 0, z3.And(base == 0, exponent >= 0), exponent.eq(real(2)))


# Where Python gives a real number, and neither raises an error nor gives a complex one.
_DOMAINS: dict[Any, Callable[..., Formula]] = {
    operator.truediv: lambda dividend, divisor: divisor != 0,
    operator.pow: _has_power,
    math.pow: _has_power,
    math.sqrt: lambda x: x >= 0,
    math.log: lambda x, base=2: z3.And(x > 0, base > 1),
}
_FIELDS = ("n", "m", "vertices", "no_vertices", "edges")
_OPERATIONS: dict[Any, Any] = {
    **{each: _lifted(each) for each in (operator.add, operator.sub, operator.neg)},
    **{each: _lifted(each) for each in (operator.mul, operator.truediv)},
    operator.iadd: _lifted(operator.add),
    operator.or_: operator.or_,
    operator.and_: operator.and_,
    operator.pow: _lifted(pow, _power),
}
_FUNCTIONS: dict[Any, Any] = {
    max: _lifted(max, larger),
    min: _lifted(min, lambda a, b: z3.If(a <= b, a, b)),
    math.pow: _lifted(math.pow, _power),
    math.sqrt: _lifted(math.sqrt, sqrt),
    math.log: _lifted(math.log, log),
    math.ceil: _lifted(math.ceil, ceil),
    math.floor: _lifted(math.floor, floor),
}


class RealInterpreter(LoopInterpreter):
    """Floats are real numbers. A subclass decides the tests on those that are unknown."""

    def __init__(self, path: Branching) -> None:
        super().__init__(path)
        self.known: list[Formula] = []  # about the numbers computed so far

    def decide(self, condition: Formula) -> bool:
        raise UnseenError("a bound may not branch")

    def require(self, condition: Formula) -> None:
        """Require a condition without which Python raises. A bound never runs, so it is exempt."""

    def _compute(self, operation: Function, meaning: Function, operands: Sequence[Value]) -> Value:
        result = meaning(*operands)
        if isinstance(result, Number) and operation in _DOMAINS:
            terms = list(map(term_of, operands))
            self.require(_DOMAINS[operation](*terms))
            if operation in (operator.pow, math.pow):
                self.known.append(power_values(*terms))
        return result

    def imported(self, real: object) -> Value:
        if type(real) in (int, float, str, range):
            return tuple(real) if isinstance(real, range) else real
        return super().imported(real)

    def attribute(self, owner: Value, name: str) -> Value:
        if isinstance(owner, StandIn) and (hasattr(owner.real, name) or name in _FIELDS):
            return getattr(owner, name)
        if type(owner) is dict and name == "get":  # a function's own `**options`
            return MethodType(dict.get, owner)
        return super().attribute(owner, name)

    def operate(self, operation: Function, *operands: Value) -> Value:
        if operation in _OPERATIONS:
            return self._compute(operation, _OPERATIONS[operation], operands)
        if operation not in COMPARISONS.values():
            return super().operate(operation, *operands)
        if all(map(is_constant, operands)):
            return operation(*operands)
        return self.decide(operation(*map(term_of, operands)))

    def truth(self, value: Value) -> bool:
        return self.decide(value.term != 0) if isinstance(value, Number) else super().truth(value)

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        if inspect.ismethod(function):  # A `StandIn`'s. The program's own are `Known`.
            return function(*arguments, **keywords)
        if isinstance(function, Known) and function.is_one_of(*_FUNCTIONS) and not keywords:
            meaning = _FUNCTIONS[function.real]
            if function.is_one_of(max, min):
                return reduce(meaning, arguments[2:], meaning(arguments[0], arguments[1]))
            return self._compute(function.real, meaning, arguments)
        return super().apply(function, arguments, keywords)

    def candidates(self, function: Value, source: Value) -> Iterable[Value]:
        if isinstance(source, Extremes) and function.is_one_of(max, min):
            self.require(source.is_inhabited)
            self.known.append(source.in_range)
            return source.entries
        return super().candidates(function, source)


def value_of(function: Function, *arguments: Term) -> Term:
    """A function of numbers alone, such as a bound, at `arguments`."""
    interpreter = RealInterpreter(path := Branching([]))
    result = interpreter.call(interpreter.imported(function), list(map(Number, arguments)), {})
    if path.taken:
        raise UnseenError("a bound may not branch")
    return term_of(result)
