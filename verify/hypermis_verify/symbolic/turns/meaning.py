"""What values mean to the loops' interpreter here: the logic's sets, and real numbers."""

import ast
import inspect
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any

import z3

from hypermis_verify.kernel.argument import Case
from hypermis_verify.kernel.arithmetic import Term, larger, power, real, unknown
from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.loops.interpreter import Interpreter, assign
from hypermis_verify.symbolic.loops.operations import is_arithmetic
from hypermis_verify.symbolic.loops.path import Path
from hypermis_verify.symbolic.loops.source import Frame
from hypermis_verify.symbolic.loops.values import Known, Unknown, Value, is_constant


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
    **{ast.Add: _lifted(operator.add), ast.Sub: _lifted(operator.sub)},
    **{ast.Mult: _lifted(operator.mul), ast.Div: _lifted(operator.truediv)},
    **{ast.BitOr: operator.or_, ast.BitAnd: operator.and_, ast.Pow: _lifted(pow, _power)},
    **{ast.Eq: operator.eq, ast.Lt: operator.lt, ast.Gt: operator.gt},
    **{ast.NotEq: operator.ne, ast.LtE: operator.le, ast.GtE: operator.ge},
    **{max: _lifted(max, larger), min: _lifted(min, lambda a, b: z3.If(a <= b, a, b))},
    math.pow: _lifted(math.pow, _power),
    **{
        each: _lifted(each, lambda x, name=each.__name__: unknown(name, x))
        for each in (math.sqrt, math.log, math.ceil, math.floor)
    },
}


class Meaning(Interpreter):
    """A test on unknown numbers goes each way that the facts allow, and becomes a fact."""

    def __init__(self, case: Case, path: Path) -> None:
        super().__init__(path, {})
        self.case = case

    def imported(self, real: object) -> Value:
        if is_constant(real) or type(real) is range:
            return tuple(real) if isinstance(real, range) else real
        return super().imported(self.case.argument.actual(real))

    def attribute(self, owner: Value, name: str) -> Value:
        if isinstance(owner, StandIn) and (hasattr(owner.real, name) or name in _FIELDS):
            return getattr(owner, name)
        return super().attribute(owner, name)

    def binary(self, symbol: ast.operator, left: Value, right: Value) -> Value:
        return _OPERATIONS[type(symbol)](left, right)

    def truth(self, value: Value) -> bool:
        return self._decide(value.term != 0) if isinstance(value, Number) else super().truth(value)

    def comparison(self, symbol: ast.cmpop, left: Value, right: Value) -> bool:
        if type(symbol) not in _OPERATIONS:
            return super().comparison(symbol, left, right)
        if is_constant(left) and is_constant(right):
            return bool(_OPERATIONS[type(symbol)](left, right))
        return self._decide(_OPERATIONS[type(symbol)](term_of(left), term_of(right)))

    def head(self, loop: ast.While | ast.For, frame: Frame) -> Callable[[], None]:
        raise UnseenError("a bound has a loop")

    def call(self, function: Value, arguments: list[Value], keywords: dict[str, Value]) -> Value:
        match function, arguments:
            case _ if inspect.ismethod(function):  # A `StandIn`'s. The program's own are `Known`.
                return function(*arguments, **keywords)
            case Known(real), _ if real in _OPERATIONS and not keywords:
                operation = _OPERATIONS[real]
                return reduce(operation, arguments) if arguments[1:] else operation(*arguments)
            case Known(), [value] if function.is_one_of(bool):
                return self.truth(value)
            case Known(), [test, tuple(items)] if function.is_one_of(filter):
                return filter(lambda each: self.truth(self.call(test, [each], {})), items)
            case Known(), [filter(), _] if function.is_one_of(next) and not self._loops:
                return next(*arguments)
            case Known(), _ if is_arithmetic(function):
                raise UnseenError(f"it has no meaning for `{function.real.__name__}`")
        return super().call(function, arguments, keywords)

    def reduction(self, function: Value, items: ast.GeneratorExp, frame: Frame) -> Value:
        (clause,), values = items.generators, []
        source = self._value(clause.iter, frame)
        if clause.ifs or not (isinstance(source, Extremes) and function.is_one_of(max, min)):
            raise UnseenError("it cannot follow this")
        for entry in source.entries:
            inner = Frame(frame.function, parent=frame)
            assign(clause.target, entry, inner)
            inner.own = frozenset(inner.values)
            values.append(self._value(items.elt, inner))
        return self.call(function, values, {})

    def _decide(self, condition: Formula) -> bool:
        holds = self.case.allows(condition)
        if holds and self.case.allows(z3.Not(condition)):
            holds = self._path.either()
        self.case.given(condition if holds else z3.Not(condition))
        return holds


def value_of(case: Case, function: Callable[..., Any], *args: Term) -> Term:
    """A function of numbers alone, such as a bound, at `args`. It may not branch."""
    meaning = Meaning(Case(case.argument), path := Path([]))
    result = meaning.call(meaning.imported(function), list(map(Number, args)), {})
    if path.taken:
        raise UnseenError(f"`{function.__name__}` branches")
    return term_of(result)
