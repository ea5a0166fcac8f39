"""Check the array operations by evaluating the very formulas that the proofs assume of them."""

from collections.abc import Callable, Iterator
from inspect import signature
from itertools import permutations, product
from typing import Any

import numpy as np

from hypermis.definitions import subsets
from hypermis.sets.interface import Sets
from hypermis_verify.bounded.operations import MakeSubject, Subject
from hypermis_verify.kernel.formulas import EDGE, VERTEX, Formula, every, same
from hypermis_verify.proofs.finite import FiniteSorts
from hypermis_verify.small import Edges
from hypermis_verify.symbolic.sets import LogicSets, Theory

_ALGEBRA = {"union": "__or__", "intersection": "__and__", "difference": "__sub__"}
OPERATIONS = (*sorted(Sets.__abstractmethods__ - {"lift"}), *_ALGEBRA)
"""`lift` is checked with `induced`."""

_GIVES_EDGES = ("edges_inside", "edges_meeting", "singletons", "minimal_edges")
Case = dict[str, Any]
"""For each symbol, the set of elements, or of pairs, of which it is true."""


def broken_contract(
    operation: str, make_subject: MakeSubject, n: int, edges: Edges
) -> tuple[int, str | None]:
    """How many calls were tried, which is all there are, and the first that breaks a contract."""
    facts = _contract(operation)
    cases = list(_cases(operation, make_subject(n, edges)))
    given = {
        "is_vertex": range(n),
        "is_edge": range(len(edges)),
        "member": {(v, e) for e, edge in enumerate(edges) for v in edge},
    }
    true = np.ones(len(cases), dtype=np.bool_)
    columns: dict[tuple[str, tuple[int, ...]], Any] = {}

    def atom(symbol: str, elements: tuple[int, ...]) -> Any:
        element = elements[0] if len(elements) == 1 else elements
        if symbol in given:
            return true if element in given[symbol] else ~true
        if (symbol, elements) not in columns:
            # The one symbol that no case names is the one that the operation made for its result.
            key = symbol if symbol in cases[0] else "result"
            column = [element in case[key] for case in cases]
            columns[symbol, elements] = np.array(column)
        return columns[symbol, elements]

    sorts = FiniteSorts(n, len(edges), true, atom)
    for name, fact in facts:
        holds = sorts.value(fact)
        if not holds.all():
            case = {symbol: sorted(value) for symbol, value in cases[holds.argmin()].items()}
            return len(cases), f"on the edges {edges}, {operation} breaks {name!r} at {case}"
    return len(cases), None


def _parameters(operation: str) -> list[str]:
    if operation in _ALGEBRA:
        return ["vertices", "others"]
    return list(signature(getattr(Sets, operation)).parameters)[1:]


def _call(operation: str, h: Sets[Any, Any, Any], arguments: list[Any]) -> Any:
    if operation in _ALGEBRA:
        return getattr(arguments[0], _ALGEBRA[operation])(arguments[1])
    return getattr(h, operation)(*arguments)


def _contract(operation: str) -> list[tuple[str, Formula]]:
    """The formulas that the proofs assume of one call, with the symbol `result` for its value."""
    theory = Theory()
    h = theory.hypergraph()
    make: dict[str, Callable[[str], Any]] = {
        "edges": theory.edge_set,
        "order": lambda _: theory.order(),
    }
    arguments = [make.get(name, theory.vertex_set)(name) for name in _parameters(operation)]
    value = _call(operation, h, arguments)
    if isinstance(value, LogicSets):
        pair = theory.symbol("result", VERTEX, EDGE)
        kept_vertices, kept_edges = theory.vertex_set("lifted"), theory.edge_set("kept")
        theory.assume("vertices", same(value.lift(value.vertices), kept_vertices))
        theory.assume("edges", every(lambda e: value.edges(e) == kept_edges(e)))
        theory.assume("members", every(lambda v, e: value.members(e)(v) == pair(v, e)))
    elif operation in _GIVES_EDGES:
        result = theory.edge_set("result")
        theory.assume("result", every(lambda e: value(e) == result(e)))
    else:
        theory.assume("result", same(value, theory.vertex_set("result")))
    return theory.facts


def _cases(operation: str, subject: Subject) -> Iterator[Case]:
    h = subject.sets
    vertex_sets = [(chosen, subject.vertex_set(chosen)) for chosen in subsets(range(h.n))]
    values: dict[str, list[tuple[Any, Any]]] = {
        "edges": [(chosen, subject.edge_set(chosen)) for chosen in subsets(range(h.m))],
        "order": [(_pairs(ranks), subject.order(ranks)) for ranks in permutations(range(h.n))],
    }
    names = _parameters(operation)
    for arguments in product(*(values.get(name, vertex_sets) for name in names)):
        case = {
            "precedes" if name == "order" else name: plain
            for name, (plain, _) in zip(names, arguments, strict=True)
        }
        value = _call(operation, h, [argument for _, argument in arguments])
        if operation == "induced":
            yield case | _induced(subject, value, sorted(case["edges"]))
        else:
            yield case | {"result": subject.numbers(value)}


def _pairs(ranks: tuple[int, ...]) -> set[tuple[int, int]]:
    return {(u, v) for u, v in permutations(range(len(ranks)), 2) if ranks[u] < ranks[v]}


def _induced(subject: Subject, part: Any, edges: list[int]) -> Case:
    """An induced hypergraph renumbers its edges, in ascending order."""
    return {
        "lifted": subject.numbers(part.lift(part.vertices)),
        "kept": {edges[e] for e in subject.numbers(part.edges)},
        "result": {(v, edges[e]) for v, star in subject.stars(part) for e in subject.numbers(star)},
    }
