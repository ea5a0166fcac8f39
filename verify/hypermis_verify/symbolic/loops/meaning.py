"""What a loop means when only its answer matters: sets are terms, and every number is unknown."""

import math
import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from inspect import Signature, signature
from typing import Any

from hypermis.sets.interface import ConcreteSets, E, P, Sets, V
from hypermis_verify.symbolic.allowed_python import COMPARISONS, OPERATORS, is_constant
from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.interpreter import Function, Names, Value
from hypermis_verify.symbolic.loops.objects import Known, LoopInterpreter
from hypermis_verify.symbolic.loops.path import LoopPath
from hypermis_verify.symbolic.loops.values import (
    CHOICES,
    INPUT,
    Expression,
    SetSize,
    combined,
    is_a,
    order_by,
    positions_of,
    start_of,
    term,
    whole,
)
from hypermis_verify.symbolic.records import UNKNOWN, Unknown

_KINDS: dict[Any, str] = {V: "vertices", E: "edges", P: "order"}
_ALGEBRA: dict[Function, str] = {
    operator.or_: "__or__",
    operator.and_: "__and__",
    operator.sub: "__sub__",
}
_ARITHMETIC = (abs, float, int, max, min, math.ceil, math.floor, math.log, math.pow, math.sqrt)
_DRAWS = {"marking": "words", "order": "keys"}


@dataclass(frozen=True)
class _Method:
    owner: Value
    name: str


class OnTerms(LoopInterpreter):
    path: LoopPath

    def attribute(self, owner: Value, name: str) -> Value:
        if isinstance(owner, Expression) and owner.kind == "hypergraph":
            fields = {"n": _n_of(owner), "m": UNKNOWN, "positions": positions_of(owner)}
            if name in fields:
                return fields[name]
            if name in Sets.__annotations__:
                return whole(name, owner)
            if name in ConcreteSets.__abstractmethods__:
                return _Method(owner, name)
        if (owner is CHOICES and name in _DRAWS) or (owner is UNKNOWN and name == "items"):
            return _Method(owner, name)
        return super().attribute(owner, name)

    def operate(self, operation: Function, *operands: Value) -> Value:
        left, right = operands[0], operands[-1]
        if (
            operation in _ALGEBRA
            and isinstance(left, Expression)
            and left.kind in ("vertices", "edges")
        ):
            return combined(_ALGEBRA[operation], left, _checked(right, left.kind, left.graph))
        if operation in COMPARISONS.values():
            _number_from(left, right)
            outcomes = {operation(*pair) for pair in self._cases(left, right)}
            return outcomes.pop() if len(outcomes) == 1 else self.path.either()
        if operation is operator.iadd or operation in OPERATORS.values():
            return _number_from(*operands)
        return super().operate(operation, *operands)

    def _cases(self, left: Value, right: Value) -> list[tuple[Any, Any]]:
        """Pairs that compare in every way that `left` and `right` can; none if that is unknown."""
        if type(left) is type(right) is str:
            return [(left, right)]
        if isinstance(left, SetSize) and type(right) is int and right <= 1:
            return [(1, right), (2, right)] if self.truth(left) else [(0, right)]
        if isinstance(left, SetSize) and right == (n := _n_of(left.vertices.graph)):
            return [(0, int(self.path.inhabited(combined("__sub__", n.vertices, left.vertices))))]
        if isinstance(right, SetSize) and (
            type(left) is int or left == _n_of(right.vertices.graph)
        ):
            return [(a, b) for b, a in self._cases(right, left)]
        return []

    def truth(self, value: Value) -> bool:
        if isinstance(value, SetSize):
            return self.path.inhabited(value.vertices)
        return super().truth(value)

    def candidates(self, function: Value, source: Value) -> Iterable[Value]:
        if source is UNKNOWN and isinstance(function, Known) and function.is_one_of(max, min):
            return [(UNKNOWN, UNKNOWN)]
        return super().candidates(function, source)

    def head(self, entry: Names) -> tuple[Names, Callable[[Names], None]]:
        """The invariant rule. A loop carries the state of its last step, and unknown numbers."""
        path = self.path
        graphs = [graph for graph, state in path.states.items() if state in entry.values()]
        if len(graphs) != 1:
            raise UnseenError("a loop must carry one state, that of the last step yielded")
        (graph,) = graphs
        states = [name for name in entry if entry[name] == path.states[graph]]
        numbers = [name for name in entry if _is_number(entry[name])]
        path.forget(graph)
        others = {other: state for other, state in path.states.items() if other is not graph}
        drawn, steps, ends_on_input = set(path.drawn), len(path.steps), path.ends_on_input

        def end_turn(now: Names) -> None:
            if any(now[name] != path.states[graph] for name in states):
                raise UnseenError("a loop must carry the state of the last step yielded")
            _number_from(*(now[name] for name in numbers))
            moved = any(path.states[other] != state for other, state in others.items())
            if moved or not drawn <= path.drawn or (ends_on_input and not path.ends_on_input):
                raise UnseenError("a turn must end with a step on the hypergraph of its own loop")
            path.idles = len(path.steps) == steps

        return dict.fromkeys(states, path.states[graph]) | dict.fromkeys(numbers, UNKNOWN), end_turn

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        given = [*arguments, *keywords.values()]
        match function:
            case Known() if function.is_one_of(*_ARITHMETIC):
                return _number_from(*given)
            case _Method(owner) if owner is UNKNOWN:
                return _number_from(*given)
            case _Method(owner, name) if owner is CHOICES:
                return self._draw(name, *given)
            case _Method(graph, name):
                try:
                    bound = _signature(name).bind(graph, *arguments, **keywords)
                except TypeError as error:
                    raise UnseenError(f"`{name}` is called wrongly: {error}") from None
                return self._set_operation(graph, name, bound.args[1:])
        return super().apply(function, arguments, keywords)

    def _draw(self, name: str, positions: Value = None, *numbers: Value) -> Expression:
        if not (isinstance(positions, Expression) and positions.operation == "positions"):
            raise UnseenError("a draw needs the `positions` of a hypergraph")
        _number_from(*numbers)
        self.path.drawn.add(drawn := self.path.any(name, _DRAWS[name], positions.graph))
        return drawn

    def _set_operation(self, graph: Expression, name: str, given: tuple[Value, ...]) -> Value:
        path = self.path
        if name in ("below", "ordered_by"):
            # Keys that were computed on may be equal, and then they give no order.
            source = _checked(given[0], "words" if name == "below" else "keys", graph)
            _number_from(*given[1:])
            result = path.any("marked", "vertices", graph) if name == "below" else order_by(source)
            path.drawn |= {result} if source in path.drawn else set()
            return result
        declared = _signature(name)
        for value, parameter in zip(given, list(declared.parameters.values())[1:], strict=True):
            _checked(value, _KINDS[parameter.annotation], graph)
        if name == "count":
            return SetSize(given[0])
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


def _is_number(value: Value) -> bool:
    """Whether the value is only a number: no set, order or hypergraph can be reached from it."""
    return is_constant(value) or isinstance(value, Unknown)


def _number_from(*values: Value) -> Unknown:
    """The result of any arithmetic on `values`."""
    if not all(map(_is_number, values)):
        raise UnseenError("only the set operations may be given a set, an order or a hypergraph")
    return UNKNOWN


def _n_of(graph: Expression) -> SetSize:
    return SetSize(whole("vertices", graph))


@cache
def _signature(name: str) -> Signature:
    return signature(getattr(ConcreteSets, name))


def _checked(value: Value, kind: str, graph: Expression | None) -> Any:
    if not is_a(value, kind, graph):
        wanted = {"order": "an order", "keys": "untouched keys", "words": "untouched words"}
        raise UnseenError(f"this needs {wanted.get(kind, kind)} of the same hypergraph")
    return value
