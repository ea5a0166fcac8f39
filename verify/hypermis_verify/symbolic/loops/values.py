"""What a name can stand for while a loop is executed symbolically."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from hypermis.algorithms.state import State

Value = Any


@dataclass(frozen=True, eq=False)
class Term:
    """`operation` applied to `arguments`. Equal terms are one object, which `term` makes.

    `kind` is "vertices", "edges", "order", "keys", "words", "choices", "hypergraph" or "fact".
    `graph` is the hypergraph that it belongs to, or that it was cut from.
    """

    operation: str
    arguments: tuple[Any, ...]
    kind: str
    graph: Any


@cache
def term(operation: str, arguments: tuple[Any, ...], kind: str, graph: Term | None) -> Term:
    return Term(operation, arguments, kind, graph)


INPUT = term("input", (), "hypergraph", None)
CHOICES = term("choices", (), "choices", None)


class Unknown:
    """Any number, truth value, text or None, or a collection of these. It holds no set."""


UNKNOWN = Unknown()
ENDLESS = Unknown()
"""What `itertools.count` gives."""


@dataclass(frozen=True)
class Count(Unknown):
    """The size of a set. Only whether it is 0, or all of n, can be known."""

    vertices: Term


@dataclass(frozen=True)
class Record:
    """An instance of a frozen dataclass that does nothing but hold its fields."""

    of: type
    fields: tuple[tuple[str, Value], ...]

    def __getitem__(self, name: str) -> Value:
        return dict(self.fields)[name]


@dataclass(frozen=True, eq=False)
class Known:
    """An object of the real program, such as a module, a class or a built-in function."""

    real: Any

    def is_one_of(self, *objects: object) -> bool:
        return any(self.real is each for each in objects)


def is_constant(value: Value) -> bool:
    return value is None or type(value) in (bool, int, float, str)


def is_plain(value: Value) -> bool:
    """No set, order or hypergraph can be reached from it, so Python may do as it likes with it."""
    if isinstance(value, tuple):
        return all(map(is_plain, value))
    return is_constant(value) or isinstance(value, Unknown)


def is_a(value: Value, kind: str, graph: Term | None) -> bool:
    return isinstance(value, Term) and (value.kind, value.graph) == (kind, graph)


def whole(name: str, graph: Term) -> Term:
    """`h.vertices`, `h.no_vertices` or `h.edges`."""
    return term(name, (), "edges" if name == "edges" else "vertices", graph)


def combined(operator: str, left: Term, right: Term) -> Term:
    return term(operator, (left, right), left.kind, left.graph)


def state_of(blue: Term, red: Term, live: Term) -> Record:
    return Record(State, (("blue", blue), ("red", red), ("live", live)))


def start_of(graph: Term) -> Record:
    nothing = whole("no_vertices", graph)
    return state_of(nothing, nothing, whole("edges", graph))


def uncoloured_in(state: Record) -> Term:
    not_blue = combined("__sub__", whole("vertices", state["blue"].graph), state["blue"])
    return combined("__sub__", not_blue, state["red"])


@cache
def unknowns(value: Value) -> frozenset[Term]:
    """The sets and orders in a term that may be anything."""
    if not isinstance(value, Term):
        return frozenset()
    own = frozenset([value] if value.operation == "any" else [])
    return own.union(*map(unknowns, (*value.arguments, value.graph)))
