"""Small hypergraphs, with what the real BL round makes of every marking."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property

from flint import fmpq

from hypermis import Hypergraph
from hypermis.algorithms.bl import bl_round
from hypermis.algorithms.state import State, start
from hypermis.definitions import subsets
from hypermis.hypergraph import indexed
from hypermis.sets.degrees import largest_counts
from hypermis.sets.literal import LiteralSets
from hypermis_verify.kernel.enclosures import Number, power
from hypermis_verify.paper.engine.cases import Family, Valuation
from hypermis_verify.paper.engine.evaluation import Values
from hypermis_verify.small import hypergraphs
from hypermis_verify.suite.check import Example

Vertices = frozenset[int]

_MOST_NESTED, _MOST_PLAIN = 4, 5


class Small:
    """A hypergraph on the vertices 1..n."""

    def __init__(self, n: int, edges: Iterable[Iterable[int]]) -> None:
        self.vertices = frozenset(range(1, n + 1))
        self._rows = tuple(tuple(sorted(edge)) for edge in edges)
        self.edges = tuple(map(frozenset, self._rows))
        self.sets = LiteralSets(self.vertices, self.edges)
        self.d = max(map(len, self.edges), default=0)
        self._name = _name(self._rows)

    @cached_property
    def h(self) -> Hypergraph:
        return Hypergraph(self.edges, self.vertices)

    @cached_property
    def outcomes(self) -> dict[Vertices, State[Vertices, Vertices]]:
        """The state after one stage, for each set of marked vertices."""
        first = start(self.sets)
        return {marked: bl_round(self.sets, first, marked) for marked in subsets(self.vertices)}

    def residuals(self, state: State[Vertices, Vertices]) -> set[Vertices]:
        return {self.edges[edge] - state.blue for edge in state.live}

    def largest_degree(self, size: int | None = None) -> tuple[int, int]:
        """Δ_size, or Δ, exactly: as the count and the j of which it is count^(1/j)."""
        best = 0, 1
        for (i, j), count in self._counts.items():
            if size in (None, i) and count ** best[1] > best[0] ** j:
                best = count, j
        return best

    def Delta_i(self, size: int | None = None) -> Number:
        count, j = self.largest_degree(size)
        return power(fmpq(count), fmpq(1, j))

    @cached_property
    def p(self) -> Number:
        """BL's marking probability, without the rounding of the float that a run uses."""
        return 1 / (2 ** (self.d + 1) * self.Delta_i())

    def probability(self, event: Iterable[Vertices], p: Number | Fraction) -> Number:
        """The chance that the marked set is one of `event`."""
        sizes, n = Counter(map(len, event)), len(self.vertices)
        return sum(count * p**size * (1 - p) ** (n - size) for size, count in sizes.items())

    def case(self, values: Values, X: Vertices = frozenset(), **others: object) -> Valuation:
        facts = {"X": braces(X), **others} if X else others
        label = ", ".join([self._name, *(f"{k} = {v}" for k, v in facts.items())])
        example = Example(label, tuple(sorted(self.vertices)), self._rows, tuple(sorted(X)))
        return Valuation(values, label, example)

    @cached_property
    def _counts(self) -> dict[tuple[int, int], int]:
        return largest_counts(indexed(self.h).incidence)


def braces(vertices: Iterable[int]) -> str:
    return "{" + ",".join(map(str, sorted(vertices))) + "}"


def _name(edges: Sequence[Iterable[int]]) -> str:
    return f"edges {' '.join(map(braces, edges))}" if edges else "no edges"


def all_small(
    cases_of: Callable[[Small], Iterable[Valuation]], *, nested: bool = True, quick: bool = False
) -> Family:
    """One hypergraph of each isomorphism class. A `quick` family has a vertex less unless deep."""

    def limits(deep: bool) -> tuple[int, int]:
        fewer = quick and not deep
        return _MOST_NESTED - fewer if nested else 0, _MOST_PLAIN - fewer

    def cases(deep: bool) -> Iterator[Valuation]:
        most_nested, most = limits(deep)
        for n in range(1, most + 1):
            for edges in hypergraphs(n, nested=n <= most_nested):
                yield from cases_of(Small(n, ([v + 1 for v in edge] for edge in edges)))

    def describe(deep: bool) -> str:
        most_nested, most = limits(deep)
        if nested:
            return f"all on ≤ {most_nested} vertices; {most} without nested edges"
        return f"all on ≤ {most} vertices without nested edges"

    return Family(cases, describe)


def only(
    cases_of: Callable[[Small], Iterable[Valuation]],
    n: int,
    edges: list[list[int]],
    where: str = "",
) -> Family:
    """The cases of one hypergraph whose label ends in `where`: a counterexample."""
    return Family(
        lambda deep: (case for case in cases_of(Small(n, edges)) if case.label.endswith(where)),
        lambda deep: _name(edges) if edges else f"n = {n} without edges",
    )
