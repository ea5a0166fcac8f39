"""What the certifier's code means: every global name is a stand-in, and arrays are symbolic.

A symbolic value knows its own operations, and reports each branch on it to its path. So this only
sees to it that nothing but such values, and constants, reach an operation.
"""

import dataclasses
import inspect
import operator
from collections.abc import Iterable, Mapping
from functools import wraps
from types import GeneratorType
from typing import Any, NoReturn

from hypermis_verify.symbolic.allowed_python import is_constant
from hypermis_verify.symbolic.arrays.scalars import Symbolic, Truth
from hypermis_verify.symbolic.branching import Branching, UnseenError
from hypermis_verify.symbolic.interpreter import Function as Function
from hypermis_verify.symbolic.interpreter import Interpreter, Names, Text, Value, load
from hypermis_verify.symbolic.records import methods_of

_OFF = False, inspect.Parameter.empty


class _Mirrored:
    """An instance of a real class whose methods all run in a sandbox."""


class Sandbox(Interpreter):
    """`stand_ins` are by identity: for modules, builtins, and functions proved on their own."""

    def __init__(self, stand_ins: Mapping[Any, Any]) -> None:
        super().__init__(Branching([]))
        self._stand_ins = {id(real): other for real, other in stand_ins.items()}

    def function(self, real: Any) -> Function:
        """`real`, for a proof to call."""

        @wraps(real)
        def run(*arguments: Any, **keywords: Any) -> Any:
            return self.call(load(real), list(arguments), keywords)

        return run

    def mirror(self, real: type) -> type:
        """The class, for a proof to call. Its properties, truth and text are followed too."""
        methods: dict[str, Any] = {}
        for name, method in methods_of(real).items():
            if isinstance(method, property):
                methods[name] = property(self.function(method.fget))
            else:
                methods[name] = self._stand_ins.get(id(method)) or self.function(method)
        return type(real.__name__, (real, _Mirrored), methods)

    def imported(self, real: object) -> Value:
        stand_in = self._stand_ins.get(id(real), real)
        if stand_in is real and isinstance(real, type) and dataclasses.is_dataclass(real):
            return self.mirror(real)
        if id(real) in self._stand_ins or type(real) is int:  # A flag is there to be changed.
            return stand_in
        return super().imported(real)

    def attribute(self, owner: Value, name: str) -> Value:
        if isinstance(owner, Symbolic | _Mirrored):
            return getattr(owner, name)
        return super().attribute(owner, name)

    def operate(self, operation: Function, *operands: Value) -> Value:
        first = operands[0]
        if operation is operator.add and all(isinstance(each, str) for each in operands):
            return Text(operation(*operands))
        if operation is setattr:
            is_known = isinstance(first, _Mirrored)
        elif operation in (operator.getitem, operator.setitem, operator.contains):
            is_entry = operation is operator.getitem and isinstance(first, tuple)
            is_known = is_entry or isinstance(first, Symbolic)
        elif all(map(is_constant, operands)):
            is_known = True
        else:  # `+=` would change an array in place, and `%` would format a symbol.
            are_values = all(is_constant(each) or isinstance(each, Symbolic) for each in operands)
            is_known = are_values and operation is not operator.iadd and type(first) is not str
        return operation(*operands) if is_known else super().operate(operation, *operands)

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        result = function(*arguments, **keywords)
        # A stand-in's text is not the real one, so no branch may depend on it.
        return Text(result) if isinstance(result, str) else result

    def truth(self, value: Value) -> bool:
        if is_constant(value) or isinstance(value, Symbolic | _Mirrored):
            return bool(value)
        return super().truth(value)

    def is_none(self, value: Value) -> bool:
        return value is None

    def items(self, value: Value) -> Iterable[Value]:
        return value if isinstance(value, Symbolic | GeneratorType) else super().items(value)

    def throw(self, error: Value) -> NoReturn:
        raise error


def enter(function: Function, *arguments: Any, **keywords: Any) -> Any:
    """Call with every argument, since a proof for a default says nothing of other values.

    A flag must be off by default, so that a caller who leaves it out asks the plain question.
    """
    signature = inspect.signature(function)
    if left := signature.parameters.keys() - signature.bind(*arguments, **keywords).arguments:
        raise UnseenError(f"it knows nothing of the parameter `{min(left)}`")
    for name, flag in keywords.items():
        if isinstance(flag, Truth | bool) and signature.parameters[name].default not in _OFF:
            raise UnseenError(f"the flag `{name}` is not off by default")
    return function(*arguments, **keywords)
