"""The set operations in which every round is written.

Each implementation of them is called a *meaning*: NumPy arrays, frozensets, a simulated parallel
machine, or formulas for the proofs. A round is written once, and runs in all four.

An edge never changes. Its *residual* is the edge minus the blue vertices, which is what the paper
calls the edge after trimming.
"""

from abc import ABC, abstractmethod
from typing import Generic, Protocol, Self, TypeVar

from hypermis.hypergraph.incidence import Ints


class SetAlgebra(Protocol):
    """Union, intersection and difference."""

    def __or__(self, other: Self, /) -> Self: ...
    def __and__(self, other: Self, /) -> Self: ...
    def __sub__(self, other: Self, /) -> Self: ...


V = TypeVar("V", bound=SetAlgebra)  # a set of vertices
E = TypeVar("E", bound=SetAlgebra)  # a set of edges
P = TypeVar("P")  # priorities: a total order on the vertices


class Sets(ABC, Generic[V, E, P]):
    """A hypergraph, with all that a round may ask of it."""

    vertices: V
    no_vertices: V
    edges: E

    @abstractmethod
    def edges_inside(self, edges: E, vertices: V) -> E:
        """Those of `edges` that are subsets of `vertices`."""

    @abstractmethod
    def edges_meeting(self, edges: E, vertices: V) -> E:
        """Those of `edges` that have a vertex in `vertices`."""

    @abstractmethod
    def vertices_of(self, edges: E) -> V:
        """The union of `edges`."""

    @abstractmethod
    def singletons(self, edges: E, blue: V) -> E:
        """Those of `edges` whose residual is one vertex."""

    @abstractmethod
    def minimal_edges(self, edges: E, blue: V) -> E:
        """Those of `edges` whose residual contains no other's; of equal residuals, the first."""

    @abstractmethod
    def last_vertices(self, edges: E, blue: V, order: P) -> V:
        """The vertices that come last in the residual of one of `edges`."""

    @abstractmethod
    def before(self, vertices: V, bound: V, order: P) -> V:
        """Those of `vertices` that come before every vertex of `bound`."""

    @abstractmethod
    def first(self, vertices: V, order: P) -> V:
        """The earliest of `vertices`, as a set; empty if there is none."""

    @abstractmethod
    def induced(self, vertices: V, edges: E) -> Self:
        """The hypergraph on `vertices` whose edges are `edges`, each cut down to `vertices`."""

    @abstractmethod
    def lift(self, vertices: V) -> V:
        """A vertex set of this induced hypergraph, as one of the hypergraph it was cut from."""


class ConcreteSets(Sets[V, E, P]):
    """What the loops around the rounds need as well: numbers, and random choices as sets.

    The proofs hold for every choice and every number of rounds, so they need none of this.
    """

    n: int
    m: int

    @property
    @abstractmethod
    def positions(self) -> Ints:
        """Each vertex's position in the input, in ascending order.

        A vertex gets the random number, or *word*, that belongs to this position.
        """

    @abstractmethod
    def count(self, vertices: V) -> int:
        """The size of `vertices`."""

    @abstractmethod
    def dimension(self, edges: E, blue: V) -> int:
        """The size of the largest residual of `edges`, or 0 without edges."""

    @abstractmethod
    def largest_degrees(self, edges: E, blue: V) -> dict[int, int]:
        """For each j ≥ 1, the largest |N_j(x)| over non-empty x, where that is positive.

        The hypergraph meant is the *set* of the residuals of `edges`: equal ones count once.
        """

    @abstractmethod
    def below(self, words: Ints, threshold: int) -> V:
        """The vertices whose word is less than `threshold`. Words are listed as `positions` is."""

    @abstractmethod
    def ordered_by(self, keys: Ints) -> P:
        """The vertices in order of their keys.

        The keys are distinct and non-negative, and are listed as `positions` is.
        """
