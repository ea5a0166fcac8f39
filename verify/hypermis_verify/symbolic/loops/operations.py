"""What a loop may ask of the sets, the choices and Python's own functions."""

import ast
import math
import operator
from functools import cache
from inspect import Signature, signature
from typing import Any

from hypermis.errors import HypermisError
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V
from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.loops.path import Path
from hypermis_verify.symbolic.loops.values import (
    CHOICES,
    INPUT,
    UNKNOWN,
    Count,
    Known,
    Term,
    Value,
    combined,
    is_a,
    is_constant,
    is_plain,
    start_of,
    term,
    whole,
)

_KINDS: dict[Any, str] = {V: "vertices", E: "edges", P: "order"}
_ALGEBRA = {ast.BitOr: "__or__", ast.BitAnd: "__and__", ast.Sub: "__sub__"}
_COMPARISONS = {
    **{ast.Eq: operator.eq, ast.NotEq: operator.ne, ast.Lt: operator.lt},
    **{ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge},
}
_ARITHMETIC = (
    *(abs, all, any, divmod, float, int, len, max, min, pow, print, range, round, sum),
    *filter(callable, (vars(math)[n] for n in dir(math) if n[0] != "_")),
)
_PLAIN_METHODS = "items keys values get append bit_length check debug info".split()  # noqa: SIM905
_DRAWS = {"marking": "words", "order": "keys"}


def is_arithmetic(function: Known) -> bool:
    """Given plain values, it gives one and touches nothing else."""
    if isinstance(function.real, type) and issubclass(function.real, Exception):
        return function.real.__module__ in ("builtins", HypermisError.__module__)
    return function.is_one_of(*_ARITHMETIC)


def plain(*values: Value) -> Value:
    """The result of any computation on `values`."""
    if not is_plain(values):
        raise UnseenError("only the set operations may be given a set, an order or a hypergraph")
    return UNKNOWN


def field_of(graph: Term, name: str) -> Value:
    if name in Sets.__annotations__:
        return whole(name, graph)
    numbers = {"n": Count(whole("vertices", graph)), "m": UNKNOWN}
    return {**numbers, "positions": term("positions", (), "keys", graph)}.get(name)


def binary(symbol: ast.operator, left: Value, right: Value) -> Value:
    is_set = isinstance(left, Term) and left.kind in ("vertices", "edges")
    if is_set and type(symbol) in _ALGEBRA:
        return combined(_ALGEBRA[type(symbol)], left, _checked(right, left.kind, left.graph))
    return plain(left, right)


def truth(path: Path, value: Value) -> bool:
    if isinstance(value, Count):
        return path.inhabited(value.vertices)
    if not is_plain(value):
        raise UnseenError("a loop may only branch on numbers, such as `h.count` of a set")
    return bool(value) if is_constant(value) else path.either()


def comparison(path: Path, symbol: ast.cmpop, left: Value, right: Value) -> bool:
    if isinstance(symbol, ast.Is | ast.IsNot) and (left is None or right is None):
        other = right if left is None else left
        is_none = path.either() if other is UNKNOWN else other is None
        return is_none == isinstance(symbol, ast.Is)
    plain(left, right)
    if compare := _COMPARISONS.get(type(symbol)):
        outcomes = {compare(*pair) for pair in _cases(path, left, right)}
        if len(outcomes) == 1:
            return bool(outcomes.pop())
    return path.either()


def _cases(path: Path, left: Value, right: Value) -> list[tuple[Any, Any]]:
    """Pairs that compare in every way that `left` and `right` can; none if that is unknown."""
    if type(left) is type(right) is str:
        return [(left, right)]
    if isinstance(left, Count) and type(right) is int and right <= 1:
        return [(1, right), (2, right)] if path.inhabited(left.vertices) else [(0, right)]
    if isinstance(left, Count) and right == (n := field_of(left.vertices.graph, "n")):
        return [(0, int(path.inhabited(combined("__sub__", n.vertices, left.vertices))))]
    if isinstance(right, Count) and (type(left) is int or _is_n(left, right.vertices.graph)):
        return [(a, b) for b, a in _cases(path, right, left)]
    return []


def _is_n(value: Value, graph: Term) -> bool:
    return bool(value == field_of(graph, "n"))


def has_method(owner: Value, name: str) -> bool:
    if isinstance(owner, Term) and owner.kind == "hypergraph":
        return name in ConcreteSets.__abstractmethods__
    return name in (_PLAIN_METHODS if owner is UNKNOWN else _DRAWS if owner is CHOICES else ())


def method(
    path: Path, owner: Value, name: str, arguments: list[Value], keywords: dict[str, Value]
) -> Value:
    if owner is UNKNOWN:
        return plain(*arguments, *keywords.values())
    if owner is CHOICES:
        positions, *numbers = *arguments, *keywords.values(), None
        if not (isinstance(positions, Term) and positions.operation == "positions"):
            raise UnseenError("a draw needs the `positions` of a hypergraph")
        plain(*numbers)
        path.drawn.add(drawn := path.any(name, _DRAWS[name], positions.graph))
        return drawn
    try:
        given = _signature(name).bind(owner, *arguments, **keywords).args[1:]
    except TypeError as error:
        raise UnseenError(f"`{name}` is called wrongly: {error}") from None
    return _operation(path, owner, name, given)


def _operation(path: Path, graph: Term, name: str, given: tuple[Value, ...]) -> Value:
    if name in ("below", "ordered_by"):
        # Keys that were computed on may be equal, and then they give no order.
        source = _checked(given[0], "words" if name == "below" else "keys", graph)
        plain(*given[1:])
        result = path.any("marked", "vertices", graph) if name == "below" else order_by(source)
        path.drawn |= {result} if source in path.drawn else set()
        return result
    declared = _signature(name)
    for value, parameter in zip(given, list(declared.parameters.values())[1:], strict=True):
        _checked(value, _KINDS[parameter.annotation], graph)
    if name == "count":
        return Count(given[0])
    if name == "induced":
        induced = term(name, given, "hypergraph", graph)
        path.states.setdefault(induced, start_of(induced))
        return induced
    if name == "lift":
        if graph is INPUT:
            raise UnseenError("the input was cut from no hypergraph, so nothing can be lifted")
        return term(name, given, "vertices", graph.graph)
    if name in Sets.__abstractmethods__:
        return term(name, given, _KINDS[declared.return_annotation], graph)
    if declared.return_annotation not in (int, dict[int, int]):
        raise UnseenError(f"`{name}` has no meaning in the logic")
    return UNKNOWN


def order_by(keys: Term) -> Term:
    return term("ordered_by", (keys,), "order", keys.graph)


@cache
def _signature(name: str) -> Signature:
    return signature(getattr(ConcreteSets, name))


def _checked(value: Value, kind: str, graph: Term | None) -> Any:
    if not is_a(value, kind, graph):
        wanted = {"order": "an order", "keys": "untouched keys", "words": "untouched words"}
        raise UnseenError(f"this needs {wanted.get(kind, kind)} of the same hypergraph")
    return value
