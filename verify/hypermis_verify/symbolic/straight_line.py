"""A proof runs a round once, so it covers the round only if there is no other way through it.

So a round, and each function that it calls, may only name values, combine sets and call the set
operations. Here it is run with one token for every value, and with no meaning for a branch.
"""

import inspect
import operator
from collections.abc import Iterator

from hypermis.algorithms.state import State
from hypermis.sets.interface import Sets
from hypermis_verify.symbolic.branching import Branching, UnseenError
from hypermis_verify.symbolic.interpreter import Function as Function
from hypermis_verify.symbolic.interpreter import Interpreter, Names, Value
from hypermis_verify.symbolic.records import methods_of

_ATTRIBUTES = {*Sets.__abstractmethods__, *Sets.__annotations__, "blue", "red", "live"}
_VALUE = object()


class _SetAlgebra(Interpreter):
    def imported(self, real: object) -> Value:
        if real is not State:
            return super().imported(real)
        methods_of(State)
        return _VALUE

    def attribute(self, owner: Value, name: str) -> Value:
        return _VALUE if name in _ATTRIBUTES else super().attribute(owner, name)

    def operate(self, operation: Function, *operands: Value) -> Value:
        if operation in (operator.or_, operator.and_, operator.sub):
            return _VALUE
        return super().operate(operation, *operands)

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        if all(each is _VALUE for each in (function, *arguments, *keywords.values())):
            return _VALUE
        return super().apply(function, arguments, keywords)


def objections(function: Function) -> Iterator[str]:
    """Why `function` is not straight-line set algebra, if it is not."""
    algebra = _SetAlgebra(Branching([]))
    arguments = dict.fromkeys(inspect.signature(function).parameters, _VALUE)
    try:
        algebra.call(algebra.imported(function), [], arguments)
    except UnseenError as error:
        yield str(error)
