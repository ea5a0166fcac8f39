"""Attributes, items and calls of everything but the program's own functions."""

import dataclasses
import functools
import itertools
import math
from dataclasses import dataclass, replace
from inspect import Signature, getattr_static, signature

from hypermis_verify.symbolic.branching import NoReturnError, UnseenError
from hypermis_verify.symbolic.loops import operations
from hypermis_verify.symbolic.loops.operations import plain
from hypermis_verify.symbolic.loops.path import Path
from hypermis_verify.symbolic.loops.source import Closure, default, imported, require_record
from hypermis_verify.symbolic.loops.values import (
    ENDLESS,
    Known,
    Record,
    Term,
    Value,
)

_MODULES = (math, itertools, functools, dataclasses)


@dataclass(frozen=True)
class _Method:
    owner: Value
    name: str


def attribute(owner: Value, name: str) -> Value:
    match owner:
        case _ if name.startswith("__"):
            pass
        case None:
            raise NoReturnError
        case Record(of, fields):
            require_record(of)
            if name in dict(fields):
                return owner[name]
            if isinstance(found := imported(getattr_static(of, name, None)), Closure):
                return replace(found, given=(owner,))
        case Term(kind="hypergraph") if operations.field_of(owner, name):
            return operations.field_of(owner, name)
        case _ if operations.has_method(owner, name):
            return _Method(owner, name)
        case Known(real) if owner.is_one_of(*_MODULES) and hasattr(real, name):
            return imported(getattr(real, name))
        case Known(real) if dataclasses.is_dataclass(type(real)) and name in vars(real):
            require_record(type(real))
            return imported(vars(real)[name])
    raise UnseenError(f"`{name}` is no attribute that it knows")


def item(owner: Value, key: Value) -> Value:
    if isinstance(owner, tuple) and type(key) is int and key < len(owner):
        return owner[key]
    if isinstance(owner, Known) and type(owner.real) is dict and type(key) is str:
        if key not in owner.real:
            raise UnseenError(f"there is no item {key!r}, though a run might add one")
        return imported(owner.real[key])
    return plain(owner, key)


def call(path: Path, function: Value, arguments: list[Value], keywords: dict[str, Value]) -> Value:
    match function, arguments:
        case _Method(owner, name), _:
            return operations.method(path, owner, name, arguments, keywords)
        case Known(), [value] if function.is_one_of(bool):
            return operations.truth(path, value)
        case Known(), [Closure() as inner, *given] if function.is_one_of(functools.partial):
            if not keywords:
                return replace(inner, given=(*inner.given, *given))
        case Known(), _ if function.is_one_of(itertools.count):
            plain(*arguments, *keywords.values())
            return ENDLESS
        case Known(), _ if operations.is_arithmetic(function):
            return plain(*arguments, *keywords.values())
        case Known(), [Record(of, fields)] if function.is_one_of(dataclasses.replace):
            return record(of, [], dict(fields) | keywords)
        case Known(type() as of), _ if dataclasses.is_dataclass(of):
            return record(of, arguments, keywords)
    raise UnseenError("it cannot see what this call does")


def record(of: type, arguments: list[Value], keywords: dict[str, Value]) -> Record:
    require_record(of)
    try:
        given = _signature(of).bind(*arguments, **keywords).arguments
    except TypeError as error:
        raise UnseenError(f"`{of.__name__}` is made wrongly: {error}") from None
    listed = _signature(of).parameters.values()
    return Record(of, tuple((p.name, given.get(p.name, default(p.default))) for p in listed))


@functools.cache
def _signature(of: type) -> Signature:
    return signature(of)
