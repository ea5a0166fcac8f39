"""What both runs of the loops know besides sets and numbers: records, tables, limits and errors."""

import dataclasses
import math
import operator
from dataclasses import dataclass, replace
from inspect import signature
from types import FunctionType
from typing import Any, NoReturn

from hypermis.errors import HypermisError
from hypermis.support.limits import Limit
from hypermis_verify.symbolic.allowed_python import is_constant
from hypermis_verify.symbolic.branching import NoReturnError, UnseenError
from hypermis_verify.symbolic.interpreter import Function, Interpreter, Names, Value, load
from hypermis_verify.symbolic.records import UNKNOWN, Record, built, methods_of


@dataclass(frozen=True, eq=False)
class Known:
    """An object of the real program, such as a module, a class or a built-in function."""

    real: Any

    def is_one_of(self, *objects: object) -> bool:
        return any(self.real is each for each in objects)


class LoopInterpreter(Interpreter):
    def imported(self, real: object) -> Value:
        if is_constant(real):
            return UNKNOWN  # A setting may differ in another run.
        return load(real) if type(real) is FunctionType else Known(real)

    def attribute(self, owner: Value, name: str) -> Value:
        match owner:
            case None:
                raise NoReturnError
            case Record(_, fields) if name in dict(fields):
                return owner[name]
            case Record(of) if isinstance(method := methods_of(of).get(name), FunctionType):
                return replace(load(method), given=(owner,))
            case Known(real) if real is math and hasattr(math, name):
                return self.imported(getattr(math, name))
            case Known(real) if type(real) is Limit and name == "check":
                return Known(Limit.check)
            case Known(real) if dataclasses.is_dataclass(type(real)) and name in vars(real):
                methods_of(type(real))
                return self.imported(vars(real)[name])
        return super().attribute(owner, name)

    def operate(self, operation: Function, *operands: Value) -> Value:
        match operands:
            case tuple(entries), int(index) if operation is operator.getitem:
                if -len(entries) <= index < len(entries):
                    return entries[index]
            case Known(table), str(key) if operation is operator.getitem and type(table) is dict:
                if type(key) is not str or key not in table:
                    raise UnseenError(f"there is no item {key!r}, though a run might add one")
                return self.imported(table[key])
        return super().operate(operation, *operands)

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        match function, arguments:
            case Known(), [value] if function.is_one_of(bool):
                return self.truth(value)
            case Known(), _ if function.is_one_of(Limit.check):
                signature(Limit.check).bind(None, *arguments, **keywords)
                return None  # Or else it raises, and the run gives no answer.
            case Known(type() as of), _ if _is_an_error(of):
                return function
            case Known(type() as of), _ if dataclasses.is_dataclass(of):
                return built(of, arguments, keywords)
        return super().apply(function, arguments, keywords)

    def truth(self, value: Value) -> bool:
        if value is UNKNOWN:
            return self.path.either()
        if not is_constant(value):
            raise UnseenError("a loop may only branch on numbers, such as `h.count` of a set")
        return bool(value)

    def is_none(self, value: Value) -> bool:
        return self.path.either() if value is UNKNOWN else value is None

    def throw(self, error: Value) -> NoReturn:
        raise NoReturnError(error.real if isinstance(error, Known) else None)


def _is_an_error(of: type) -> bool:
    return issubclass(of, Exception) and of.__module__ in ("builtins", HypermisError.__module__)
