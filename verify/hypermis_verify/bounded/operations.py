"""Compare an implementation of the set operations with their definitions on frozensets."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import permutations, product
from typing import Any

import numpy as np

from hypermis.definitions import subsets
from hypermis.hypergraph.incidence import Incidence, mask_of
from hypermis.sets.arrays import ArraySets
from hypermis.sets.interface import ConcreteSets
from hypermis.sets.literal import LiteralSets, Numbers
from hypermis.sets.masks import Mask
from hypermis_verify.small import Edges


@dataclass(frozen=True)
class Subject:
    """One hypergraph in the implementation under test, with ways to make and read its sets."""

    sets: ConcreteSets[Any, Any, Any]
    edge_set: Callable[[Numbers], Any]
    numbers: Callable[[Any], Numbers]

    def vertex_set(self, vertices: Iterable[int]) -> Any:
        # These words are chosen so that comparing only their low bits, or rounding them, goes
        # wrong.
        words = np.full(self.sets.n, 2**52, dtype=np.int64)
        words[list(vertices)] -= 1
        return self.sets.below(words, 2**52)

    def order(self, ranks: Iterable[int]) -> Any:
        return self.sets.ordered_by(np.array(list(ranks), dtype=np.int64))

    def stars(self, part: ConcreteSets[Any, Any, Any]) -> Iterator[tuple[int, Any]]:
        """Each vertex of an induced hypergraph, lifted, with the set of the edges at it."""
        for index in range(part.n):
            vertex = part.below((np.arange(part.n) != index).astype(np.int64), 1)
            for lifted in self.numbers(part.lift(vertex)):
                yield lifted, part.edges_meeting(part.edges, vertex)


MakeSubject = Callable[[int, Edges], Subject]


def literal(n: int, edges: Edges) -> Subject:
    return Subject(LiteralSets(range(n), edges), frozenset, frozenset)


class _ByVertex(Incidence):
    def is_few(self, vertex_count: int, edge_count: int) -> bool:
        return True


def arrays_by_vertex(n: int, edges: Edges) -> Subject:
    """The arrays, made to take the short cut that they otherwise keep for large hypergraphs."""
    return arrays(n, edges, _ByVertex)


def arrays(n: int, edges: Edges, kind: type[Incidence] = Incidence) -> Subject:
    return Subject(
        ArraySets(kind.of_rows(n, edges)),
        lambda numbers: Mask(mask_of(np.array(sorted(numbers), dtype=np.int64), len(edges))),
        lambda mask: frozenset(mask.indices.tolist()),
    )


def disagreement(
    make_subject: MakeSubject, n: int, edges: Edges, edge_sets: Iterable[Numbers] | None = None
) -> str | None:
    """The first call whose result is not the literal one, or None.

    Every vertex set and order is tried, with each of `edge_sets` (by default, every edge set).
    """
    chosen = list(subsets(range(len(edges))) if edge_sets is None else edge_sets)
    results = (_results(make(n, edges), chosen) for make in (make_subject, literal))
    for (call, got), (_, expected) in zip(*results, strict=True):
        if got != expected:
            name, *arguments = call
            shown = ", ".join(str(sorted(a) if isinstance(a, frozenset) else a) for a in arguments)
            return f"on the edges {edges}, {name}({shown}) gives {got}, not {expected}"
    return None


def _results(subject: Subject, edge_sets: list[Numbers]) -> Iterator[tuple[tuple[Any, ...], Any]]:
    h, read = subject.sets, subject.numbers
    vertex_sets = {chosen: subject.vertex_set(chosen) for chosen in subsets(range(h.n))}
    orders = {ranks: subject.order(ranks) for ranks in permutations(range(h.n))}
    yield ("constants",), (read(h.vertices), read(h.no_vertices), read(h.edges))
    for (a, one), (b, other) in product(vertex_sets.items(), repeat=2):
        yield ("| & -", a, b), (read(one | other), read(one & other), read(one - other))
        for ranks, order in orders.items():
            yield ("before", a, b, ranks), read(h.before(one, other, order))
    for a, vertices in vertex_sets.items():
        yield ("count", a), h.count(vertices)
        for ranks, order in orders.items():
            yield ("first", a, ranks), read(h.first(vertices, order))
    for numbers in edge_sets:
        edges = subject.edge_set(numbers)
        yield ("vertices_of", numbers), read(h.vertices_of(edges))
        yield ("edges -", numbers), read(h.edges - edges)
        for a, vertices in vertex_sets.items():
            for name in ("edges_inside", "edges_meeting", "singletons", "minimal_edges"):
                yield (name, numbers, a), read(getattr(h, name)(edges, vertices))
            for name in ("dimension", "largest_degrees"):
                yield (name, numbers, a), getattr(h, name)(edges, vertices)
            for ranks, order in orders.items():
                last = h.last_vertices(edges, vertices, order)
                # `last` may be computed only when it is read, so test `before` on it first.
                yield ("before last", numbers, a, ranks), read(h.before(h.vertices, last, order))
                yield ("last_vertices", numbers, a, ranks), read(last)
            yield ("induced", a, numbers), _describe(subject, h.induced(vertices, edges))


def _describe(subject: Subject, part: ConcreteSets[Any, Any, Any]) -> tuple[Any, ...]:
    """The vertices of an induced hypergraph, and for each of them its edges and neighbours."""
    read = subject.numbers
    stars = [(v, read(at), read(part.lift(part.vertices_of(at)))) for v, at in subject.stars(part)]
    return part.n, part.m, part.positions.tolist(), read(part.lift(part.vertices)), stars
