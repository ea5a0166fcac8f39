"""KUW's own loop, on an independence system that is known only through a predicate."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, cast

import numpy as np

from hypermis.algorithms.choices import SeededChoices
from hypermis.errors import InputError, InvariantError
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
    replies = _Replies(is_independent)
    sets = _PredicateSets(labels, replies.can_join)
    if not replies.can_join(frozenset(), []):
        raise InputError("the predicate rejects the empty set, so no set is independent")
    rounds, blue = 0, sets.no_vertices
    for step in Plan("kuw").steps(cast(ConcreteSets[Any, Any, Any], sets), choices):
        rounds, blue = rounds + 1, step.after.blue
    replies.require_mis(labels, blue)
    return PredicateRun(blue, int(seed), rounds, replies.queries)


class _Replies:
    """The predicate, with enough of its replies kept to check the answer without asking again."""

    def __init__(self, is_independent: Callable[[Vertices], bool]) -> None:
        self._is_independent, self.queries = is_independent, 0
        self._refused_by: dict[Label, Vertices] = {}
        # The largest sets accepted, each in two parts, since many share their first.
        self._size = 0
        self._largest: list[tuple[Vertices, list[Label]]] = []

    def can_join(self, blue: Vertices, vertices: list[Label]) -> bool:
        self.queries += 1
        fits = bool(self._is_independent(whole := blue.union(vertices)))
        if fits and len(whole) > self._size:
            self._size, self._largest = len(whole), []
        if fits and len(whole) == self._size:
            self._largest.append((blue, vertices))
        if not fits and len(vertices) == 1:
            self._refused_by[vertices[0]] = blue
        return fits

    def require_mis(self, labels: Sequence[Label], answer: Vertices) -> None:
        """Raise unless the replies so far show that `answer` is an MIS.

        The predicate must have accepted it, and refused to add each other vertex to some part of
        it.
        """
        if not any(blue.union(vertices) == answer for blue, vertices in self._largest):
            raise InvariantError("the end of the run", "independence", f"set {show_set(answer)}")
        parts = {part for part in set(self._refused_by.values()) if part <= answer}
        for v in labels:
            if v not in answer and self._refused_by.get(v) not in parts:
                raise InvariantError("the end of the run", "maximality", f"vertex {v!r}")


@dataclass(frozen=True)
class _DependentSets:
    """Stands for all the dependent sets that lie inside `within`, without listing them.

    To remove the sets that meet some vertices, those vertices are taken out of `within`.
    """

    within: Vertices

    def __sub__(self, meeting: Vertices) -> "_DependentSets":
        return _DependentSets(self.within - meeting)


class _PredicateSets:
    """The operations that KUW uses, on the hypergraph whose edges are all the dependent sets.

    No edge is ever listed. `edges_meeting` returns the given vertices in place of the edges that
    meet them, and `singletons` returns the union of its edges.
    """

    def __init__(self, labels: Sequence[Label], can_join: Callable[..., bool]) -> None:
        self._labels, self._can_join = labels, can_join
        self.positions = np.arange(len(labels))
        self.vertices: Vertices = frozenset(labels)
        self.no_vertices: Vertices = frozenset()
        self.edges = _DependentSets(self.vertices)
        self._asked_alone: tuple[Vertices, Vertices] = frozenset(), frozenset()

    def count(self, vertices: Vertices) -> int:
        return len(vertices)

    def ordered_by(self, keys: Ints) -> list[Label]:
        return [self._labels[v] for v in keys.argsort().tolist()]

    def edges_meeting(self, edges: _DependentSets, vertices: Vertices) -> Vertices:
        return vertices

    def singletons(self, edges: _DependentSets, blue: Vertices) -> Vertices:
        rest = edges.within - blue
        blocked = frozenset(v for v in self._labels if v in rest and not self._can_join(blue, [v]))
        self._asked_alone = blue, rest - blocked
        return blocked and blocked | blue

    def vertices_of(self, singletons: Vertices) -> Vertices:
        return singletons

    def last_vertices(self, edges: _DependentSets, blue: Vertices, order: list[Label]) -> Vertices:
        """A vertex is last in a dependent set if the prefix that it ends is dependent."""
        rest = [v for v in order if v in edges.within and v not in blue]
        known = self._asked_alone[1] if self._asked_alone[0] == blue else ()
        fits = [
            (size == 1 and rest[0] in known) or self._can_join(blue, rest[:size])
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
