"""The set operations as z3 predicates: the meaning that proves.

Each operation returns a new predicate symbol and records its contract. The contracts are all
that the proofs assume about the operations; `bounded.contracts` holds the arrays to them.
"""

from collections import Counter
from collections.abc import Callable
from typing import final

import z3
from z3 import And, Implies, Not, Or

from hypermis.sets.interface import Sets
from hypermis_verify.kernel.formulas import (
    EDGE,
    NOTHING,
    VERTEX,
    Element,
    Formula,
    Predicate,
    edge_subset,
    every,
    inhabited,
    is_single,
    some,
    subset,
)

Relation = Callable[[Element, Element], Formula]


class Theory:
    """The symbols made so far, and the facts recorded about them."""

    def __init__(self) -> None:
        self.facts: list[tuple[str, Formula]] = []
        self.symbols: dict[str, z3.FuncDeclRef] = {}
        self._uses: Counter[str] = Counter()

    def assume(self, name: str, fact: Formula) -> None:
        self.facts.append((name, fact))

    def symbol(self, name: str, *sorts: z3.SortRef) -> z3.FuncDeclRef:
        """A predicate symbol about which nothing is known yet."""
        self._uses[name] += 1
        unique = name if self._uses[name] == 1 else f"{name}_{self._uses[name]}"
        self.symbols[unique] = z3.Function(unique, *sorts, z3.BoolSort())
        return self.symbols[unique]

    def vertex_set(self, name: str) -> Predicate:
        return Predicate(self.symbol(name, VERTEX))

    def edge_set(self, name: str) -> Predicate:
        return Predicate(self.symbol(name, EDGE))

    def order(self, drawn: Relation | None = None) -> Relation:
        """Any strict total order on the vertices, or one that was drawn."""
        precedes: Relation = drawn or self.symbol("precedes", VERTEX, VERTEX)
        self.assume("asymmetric", every(lambda u, v: Implies(precedes(u, v), Not(precedes(v, u)))))
        self.assume("total", every(lambda u, v: Or(u == v, precedes(u, v), precedes(v, u))))
        self.assume(
            "transitive",
            every(lambda u, v, w: Implies(And(precedes(u, v), precedes(v, w)), precedes(u, w))),
        )
        return precedes

    def hypergraph(self) -> "LogicSets":
        """Any hypergraph. Sorts are never empty, so `is_vertex` and `is_edge` say what is in it."""
        vertices, edges = self.vertex_set("is_vertex"), self.edge_set("is_edge")
        member = self.symbol("member", VERTEX, EDGE)
        self.assume(
            "hypergraph", every(lambda v, e: Implies(member(v, e), And(vertices(v), edges(e))))
        )
        return LogicSets(self, vertices, edges, member)


@final
class LogicSets(Sets[Predicate, Predicate, Relation]):
    """Three contracts hold only because hypergraphs are finite; each says so."""

    def __init__(
        self, theory: Theory, vertices: Predicate, edges: Predicate, member: Relation
    ) -> None:
        self.theory = theory
        self.vertices, self.no_vertices, self.edges = vertices, NOTHING, edges
        self._member = member

    def members(self, edge: Element) -> Predicate:
        return Predicate(lambda v: self._member(v, edge))

    def edges_inside(self, edges: Predicate, vertices: Predicate) -> Predicate:
        return self._edges_where("inside", edges, lambda e: subset(self.members(e), vertices))

    def edges_meeting(self, edges: Predicate, vertices: Predicate) -> Predicate:
        return self._edges_where("meeting", edges, lambda e: inhabited(self.members(e) & vertices))

    def vertices_of(self, edges: Predicate) -> Predicate:
        return self._vertices_where(
            "vertices_of", lambda v: some(lambda e: And(edges(e), self._member(v, e)))
        )

    def singletons(self, edges: Predicate, blue: Predicate) -> Predicate:
        return self._edges_where("singleton", edges, lambda e: is_single(self.members(e) - blue))

    def minimal_edges(self, edges: Predicate, blue: Predicate) -> Predicate:
        kept = self.theory.edge_set("minimal")

        def kept_inside(f: Element, e: Element) -> Formula:
            return And(kept(f), subset(self.members(f) - blue, self.members(e)))

        assume = self.theory.assume
        assume("minimal-are-given", edge_subset(kept, edges))
        assume(
            "minimal-not-nested",
            every(lambda e, f: Implies(And(kept(e), kept_inside(f, e)), e == f)),
        )
        # Finiteness: a chain of ever smaller residuals ends.
        assume(
            "minimal-exists", every(lambda e: Implies(edges(e), some(lambda f: kept_inside(f, e))))
        )
        return kept

    def last_vertices(self, edges: Predicate, blue: Predicate, order: Relation) -> Predicate:
        def is_last(v: Element, e: Element) -> Formula:
            residual = self.members(e) - blue
            rest_earlier = every(lambda u: Implies(residual(u), Or(u == v, order(u, v))))
            return And(edges(e), residual(v), rest_earlier)

        def has_residual(e: Element) -> Formula:
            return And(edges(e), inhabited(self.members(e) - blue))

        # Finiteness: a residual that has a vertex has a last one.
        self.theory.assume(
            "last-exists", every(lambda e: Implies(has_residual(e), some(lambda v: is_last(v, e))))
        )
        return self._vertices_where("last", lambda v: some(lambda e: is_last(v, e)))

    def before(self, vertices: Predicate, bound: Predicate, order: Relation) -> Predicate:
        return self._vertices_where(
            "before", lambda v: And(vertices(v), every(lambda u: Implies(bound(u), order(v, u))))
        )

    def first(self, vertices: Predicate, order: Relation) -> Predicate:
        first = self._vertices_where(
            "first",
            lambda v: And(
                vertices(v), every(lambda u: Implies(vertices(u), Or(u == v, order(v, u))))
            ),
        )
        # Finiteness: a set that has a vertex has a first one.
        self.theory.assume("first-exists", Implies(inhabited(vertices), inhabited(first)))
        return first

    def induced(self, vertices: Predicate, edges: Predicate) -> "LogicSets":
        return LogicSets(
            self.theory,
            vertices,
            edges,
            lambda v, e: And(self._member(v, e), vertices(v), edges(e)),
        )

    def lift(self, vertices: Predicate) -> Predicate:
        return vertices

    def _edges_where(
        self, name: str, edges: Predicate, holds: Callable[[Element], Formula]
    ) -> Predicate:
        defined = self.theory.edge_set(name)
        self.theory.assume(
            f"definition of {name}", every(lambda e: defined(e) == And(edges(e), holds(e)))
        )
        return defined

    def _vertices_where(self, name: str, holds: Callable[[Element], Formula]) -> Predicate:
        defined = self.theory.vertex_set(name)
        self.theory.assume(f"definition of {name}", every(lambda v: defined(v) == holds(v)))
        return defined
