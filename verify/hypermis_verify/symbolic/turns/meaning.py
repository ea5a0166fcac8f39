"""What values mean to the loops' interpreter here: the logic's sets, and real numbers."""

import inspect
import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce
from types import MethodType
from typing import Any

import z3

from hypermis_verify.kernel.argument import Case
from hypermis_verify.kernel.arithmetic import Term, larger, power, real, unknown
from hypermis_verify.kernel.formulas import Formula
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
    """Of some entries, the largest and any other. Only their `max` or `min` may be taken."""

    entries: tuple[Value, Value]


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
    **{
        each: _lifted(each, lambda x, name=each.__name__: unknown(name, x))
        for each in (math.sqrt, math.log, math.ceil, math.floor)
    },
}


class Meaning(LoopInterpreter):
    """A test on unknown numbers goes each way that the facts allow, and becomes a fact."""

    def __init__(self, case: Case, path: Branching) -> None:
        super().__init__(path)
        self.case = case

    def imported(self, real: object) -> Value:
        if type(real) in (int, float, str, range):
            return tuple(real) if isinstance(real, range) else real
        return super().imported(self.case.argument.actual(real))

    def attribute(self, owner: Value, name: str) -> Value:
        if isinstance(owner, StandIn) and (hasattr(owner.real, name) or name in _FIELDS):
            return getattr(owner, name)
        if type(owner) is dict and name == "get":  # a function's own `**options`
            return MethodType(dict.get, owner)
        return super().attribute(owner, name)

    def operate(self, operation: Function, *operands: Value) -> Value:
        if operation in _OPERATIONS:
            return _OPERATIONS[operation](*operands)
        if operation not in COMPARISONS.values():
            return super().operate(operation, *operands)
        if all(map(is_constant, operands)):
            return operation(*operands)
        return self._decide(operation(*map(term_of, operands)))

    def truth(self, value: Value) -> bool:
        return self._decide(value.term != 0) if isinstance(value, Number) else super().truth(value)

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        if inspect.ismethod(function):  # A `StandIn`'s. The program's own are `Known`.
            return function(*arguments, **keywords)
        if isinstance(function, Known) and function.is_one_of(*_FUNCTIONS) and not keywords:
            operation = _FUNCTIONS[function.real]
            return reduce(operation, arguments) if arguments[1:] else operation(*arguments)
        return super().apply(function, arguments, keywords)

    def candidates(self, function: Value, source: Value) -> Iterable[Value]:
        if isinstance(source, Extremes) and function.is_one_of(max, min):
            return source.entries
        return super().candidates(function, source)

    def _decide(self, condition: Formula) -> bool:
        holds = self.case.allows(condition)
        if holds and self.case.allows(z3.Not(condition)):
            holds = self.path.either()
        self.case.given(condition if holds else z3.Not(condition))
        return holds


def value_of(case: Case, function: Callable[..., Any], *args: Term) -> Term:
    """A function of numbers alone, such as a bound, at `args`. It may not branch."""
    meaning = Meaning(Case(case.argument), path := Branching([]))
    result = meaning.call(meaning.imported(function), list(map(Number, args)), {})
    if path.taken:
        raise UnseenError(f"`{function.__name__}` branches")
    return term_of(result)
