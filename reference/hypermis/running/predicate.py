"""KUW's own loop, on an independence system that is known only through a predicate."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, cast

import numpy as np

from hypermis.algorithms.choices import SeededChoices
from hypermis.errors import InputError
from hypermis.hypergraph import Hypergraph
from hypermis.hypergraph.incidence import Ints
from hypermis.hypergraph.labels import Label, show_set
from hypermis.running.plan import Plan
from hypermis.sets.interface import ConcreteSets

Vertices = frozenset[Any]


@dataclass(frozen=True)
class PredicateRun:
    """A maximal independent set, with the rounds and the calls of the predicate that it took."""

    independent_set: frozenset[Any]
    seed: int
    rounds: int
    queries: int


def solve_predicate(
    vertices: Iterable[Label], is_independent: Callable[[frozenset[Any]], bool], *, seed: int = 0
) -> PredicateRun:
    """Run KUW with `is_independent` in place of edges. Subsets of independent sets must be so too.

    A round asks two batches of queries, and the queries of a batch could run in parallel. Given a
    hypergraph's own predicate, the answer and the rounds are those of `solve(h, "kuw")`.
    """
    labels = Hypergraph((), vertices).vertices
    choices = SeededChoices(seed)
    system = _System(labels, is_independent)
    if not system.can_join(frozenset(), []):
        raise InputError("the predicate rejects the empty set, so no set is independent")
    rounds, blue = 0, system.no_vertices
    for step in Plan("kuw").steps(cast(ConcreteSets[Any, Any, Any], system), choices):
        rounds, blue = rounds + 1, step.after.blue
    return PredicateRun(blue, int(seed), rounds, system.queries)


@dataclass(frozen=True)
class _DependentSets:
    """Those that lie in `within`. Taking away those that meet some vertices shrinks it."""

    within: Vertices

    def __sub__(self, meeting: Vertices) -> "_DependentSets":
        return _DependentSets(self.within - meeting)


class _System:
    """The operations that KUW uses, on the hypergraph whose edges are all the dependent sets.

    No edge is ever listed: `edges_meeting` stands for its edges by the vertices that they meet,
    and `singletons` by their union.
    """

    def __init__(self, labels: Sequence[Label], is_independent: Callable[[Vertices], bool]) -> None:
        self._labels, self._is_independent = labels, is_independent
        self.positions = np.arange(len(labels))
        self.vertices: Vertices = frozenset(labels)
        self.no_vertices: Vertices = frozenset()
        self.edges = _DependentSets(self.vertices)
        self.queries = 0
        self._asked_alone: tuple[Vertices, Vertices] = frozenset(), frozenset()

    def can_join(self, blue: Vertices, vertices: Iterable[Label]) -> bool:
        self.queries += 1
        return bool(self._is_independent(blue.union(vertices)))

    def count(self, vertices: Vertices) -> int:
        return len(vertices)

    def ordered_by(self, keys: Ints) -> list[Label]:
        return [self._labels[v] for v in keys.argsort().tolist()]

    def edges_meeting(self, edges: _DependentSets, vertices: Vertices) -> Vertices:
        return vertices

    def singletons(self, edges: _DependentSets, blue: Vertices) -> Vertices:
        rest = edges.within - blue
        blocked = frozenset(v for v in self._labels if v in rest and not self.can_join(blue, [v]))
        self._asked_alone = blue, rest - blocked
        return blocked and blocked | blue

    def vertices_of(self, singletons: Vertices) -> Vertices:
        return singletons

    def last_vertices(self, edges: _DependentSets, blue: Vertices, order: list[Label]) -> Vertices:
        """A vertex is last in a dependent set if the prefix that it ends is dependent."""
        rest = [v for v in order if v in edges.within and v not in blue]
        known = self._asked_alone[1] if self._asked_alone[0] == blue else ()
        fits = [
            (size == 1 and rest[0] in known) or self.can_join(blue, rest[:size])
            for size in range(1, len(rest) + 1)
        ]
        longest = fits.index(False) if False in fits else len(rest)
        if any(fits[longest:]):
            raise InputError(
                f"the predicate rejects {show_set(blue.union(rest[: longest + 1]))} but accepts a "
                "superset of it, so it is not an independence system"
            )
        return frozenset(rest[longest:])

    def before(self, vertices: Vertices, bound: Vertices, order: list[Label]) -> Vertices:
        return vertices.intersection(takewhile(lambda v: v not in bound, order))
