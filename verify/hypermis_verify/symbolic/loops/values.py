"""What a name can stand for while a loop is executed symbolically."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from hypermis.algorithms.state import State
from hypermis_verify.symbolic.interpreter import Value
from hypermis_verify.symbolic.records import Record, Unknown, any_record


@dataclass(frozen=True, eq=False)
class Expression:
    """`operation` applied to `arguments`. Equal terms are one object, which `term` makes.

    `kind` is "vertices", "edges", "order", "keys", "words", "choices", "hypergraph" or "fact".
    `graph` is the hypergraph that it belongs to, or that it was cut from.
    """

    operation: str
    arguments: tuple[Any, ...]
    kind: str
    graph: Any


@cache
def term(
    operation: str, arguments: tuple[Any, ...], kind: str, graph: Expression | None
) -> Expression:
    return Expression(operation, arguments, kind, graph)


INPUT = term("input", (), "hypergraph", None)
CHOICES = term("choices", (), "choices", None)


@dataclass(frozen=True)
class SetSize(Unknown):
    """The size of a set. Only whether it is 0, or all of n, can be known."""

    vertices: Expression


def is_a(value: Value, kind: str, graph: Expression | None) -> bool:
    return isinstance(value, Expression) and (value.kind, value.graph) == (kind, graph)


def whole(name: str, graph: Expression) -> Expression:
    """`h.vertices`, `h.no_vertices` or `h.edges`."""
    return term(name, (), "edges" if name == "edges" else "vertices", graph)


def combined(operator: str, left: Expression, right: Expression) -> Expression:
    return term(operator, (left, right), left.kind, left.graph)


def positions_of(graph: Expression) -> Expression:
    return term("positions", (), "keys", graph)


def order_by(keys: Expression) -> Expression:
    return term("ordered_by", (keys,), "order", keys.graph)


def state_of(blue: Expression, red: Expression, live: Expression) -> Record:
    return any_record(State, blue=blue, red=red, live=live)


def start_of(graph: Expression) -> Record:
    nothing = whole("no_vertices", graph)
    return state_of(nothing, nothing, whole("edges", graph))


def uncoloured_in(state: Record) -> Expression:
    not_blue = combined("__sub__", whole("vertices", state["blue"].graph), state["blue"])
    return combined("__sub__", not_blue, state["red"])


@cache
def unknowns(value: Value) -> frozenset[Expression]:
    """The sets and orders in a term that may be anything."""
    if not isinstance(value, Expression):
        return frozenset()
    own = frozenset([value] if value.operation == "any" else [])
    return own.union(*map(unknowns, (*value.arguments, value.graph)))
