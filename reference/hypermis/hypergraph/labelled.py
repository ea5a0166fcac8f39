"""The immutable hypergraph, with the user's own vertex labels."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NoReturn

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph import interop, pickling
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label, sorted_labels
from hypermis.hypergraph.positions import Indexed


class Hypergraph:
    """A finite set of vertices and a set of edges, each a subset of the vertices.

    Labels are any hashable values. `vertices` defaults to the labels that occur in an edge; give
    it to add isolated vertices or to fix their order. Repeats of a vertex or an edge merge.
    Whatever comes without an order is sorted, so nothing depends on the hash seed.
    """

    _indexed: Indexed

    def __init__(
        self, edges: Iterable[Iterable[Label]] = (), vertices: Iterable[Label] | None = None
    ) -> None:
        rows_given = interop.rows_of(_iterate(interop.edges_of(edges), "edges"))
        listed = [_members(edge, "an edge") for edge in rows_given]
        if vertices is None:
            labels = sorted_labels(dict.fromkeys(v for edge in listed for v in edge))
        elif isinstance(vertices, set | frozenset):
            labels = sorted_labels(vertices)
        else:
            labels = _members(vertices, "vertices")
        if any(isinstance(label, float | np.floating) and label != label for label in labels):
            raise InputError("NaN cannot be a vertex; leave out missing values")
        position = {label: index for index, label in enumerate(labels)}
        try:
            rows = [[position[v] for v in edge] for edge in listed]
        except KeyError as error:
            raise InputError(f"an edge has {error.args[0]!r}, which is not in vertices") from None
        if isinstance(edges, set | frozenset):
            rows.sort(key=sorted)
        self._store(labels, Incidence.of_rows(len(labels), rows))

    def _store(self, labels: Sequence[Label], incidence: Incidence) -> None:
        if "_indexed" in vars(self):
            raise AttributeError("a Hypergraph is immutable")
        vars(self)["_indexed"] = Indexed.of(labels, incidence)

    @staticmethod
    def _from_incidence(labels: Sequence[Label], incidence: Incidence) -> "Hypergraph":
        """The pickles of the first release call this."""
        return from_incidence(labels, incidence)

    @staticmethod
    def from_networkx(graph: Any) -> "Hypergraph":
        """The nodes of a graph, and its edges as sets: directions and attributes are ignored."""
        return Hypergraph(*interop.from_networkx(graph))

    @staticmethod
    def from_xgi(hypergraph: Any) -> "Hypergraph":
        """The nodes and edges of an XGI hypergraph; a directed edge is its head and its tail."""
        return Hypergraph(*interop.from_xgi(hypergraph))

    @staticmethod
    def from_hypernetx(hypergraph: Any) -> "Hypergraph":
        """The nodes and edges of a HyperNetX hypergraph."""
        return Hypergraph(*interop.from_hypernetx(hypergraph))

    @staticmethod
    def from_sparse(
        matrix: Any, *, edges: str | None = None, vertices: Iterable[Label] | None = None
    ) -> "Hypergraph":
        """The nonzero entries of a SciPy sparse matrix, on 0..n-1 unless `vertices` names them.

        `edges` is "columns" or "rows" of an incidence matrix, or "entries" of an adjacency matrix.
        By default it is "columns", but a symmetric matrix must say.
        """
        incidence = interop.from_sparse(matrix, edges)
        labels = range(incidence.n) if vertices is None else Hypergraph((), list(vertices)).vertices
        if len(labels) != incidence.n:
            raise InputError(f"the matrix has {incidence.n} vertices, but {len(labels)} are named")
        return from_incidence(labels, incidence)

    @staticmethod
    def from_edge_index(
        edge_index: Any, *, vertices: Iterable[Label] | None = None, hyperedges: bool = False
    ) -> "Hypergraph":
        """A 2 × m array or tensor, as PyTorch Geometric has it: each column is an edge.

        The vertices are 0 up to the largest entry, unless `vertices` names them all in order, as
        `range(data.num_nodes)` does. With `hyperedges`, the array is a `hyperedge_index`: each
        column is a vertex and the number of an edge that holds it.
        """
        labels = None if vertices is None else Hypergraph((), list(vertices)).vertices
        n = None if labels is None else len(labels)
        incidence = interop.from_edge_index(edge_index, n, hyperedges)
        return from_incidence(labels or range(incidence.n), incidence)

    @cached_property
    def vertices(self) -> tuple[Any, ...]:
        """The labels, in a fixed order."""
        return tuple(self._indexed.labels)

    @cached_property
    def edges(self) -> tuple[frozenset[Any], ...]:
        """The distinct edges, in order of first appearance."""
        label = self.vertices.__getitem__
        return tuple(frozenset(map(label, row)) for row in self._indexed.incidence.rows())

    @property
    def n(self) -> int:
        """The number of vertices."""
        return self._indexed.incidence.n

    @property
    def m(self) -> int:
        """The number of distinct edges."""
        return self._indexed.incidence.m

    @property
    def dimension(self) -> int:
        """The size of the largest edge, or 0 without edges."""
        return self._indexed.incidence.dimension

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Hypergraph):
            return NotImplemented
        return set(self.vertices) == set(other.vertices) and set(self.edges) == set(other.edges)

    def __hash__(self) -> int:
        return hash((frozenset(self.vertices), frozenset(self.edges)))

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a Hypergraph is immutable")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError("a Hypergraph is immutable")

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle_hypergraph, pickling.packed(self._indexed)

    def __repr__(self) -> str:
        if self.n > 40 or len(self._indexed.incidence.members) > 200:
            return f"<Hypergraph n={self.n} m={self.m} dimension={self.dimension}>"
        edges = [[self._indexed.labels[v] for v in row] for row in self._indexed.incidence.rows()]
        return f"Hypergraph({edges!r}, vertices={list(self._indexed.labels)!r})"


def indexed(h: Hypergraph) -> Indexed:
    """The arrays under `h`. This and `from_incidence` are internal to hypermis."""
    return require_hypergraph(h)._indexed


def require_hypergraph(h: object) -> Hypergraph:
    """`h` itself. For anything but a `Hypergraph`, the error says how to make one of it."""
    if not isinstance(h, Hypergraph):
        kind = type(h).__name__
        raise InputError(f"expected a Hypergraph, not a {kind}; use {interop.conversion_for(h)}")
    return h


def from_incidence(labels: Sequence[Label], incidence: Incidence) -> Hypergraph:
    """Build without a Python loop, from distinct labels and edges of their positions.

    The pickles of the second release name this function and `Incidence` by their modules.
    """
    built = Hypergraph.__new__(Hypergraph)
    built._store(labels, incidence)
    return built


def _unpickle_hypergraph(*parts: Any) -> Hypergraph:
    return from_incidence(*pickling.unpacked(*parts))


_unpickle_hypergraph.__module__ = "hypermis"  # Pickles find it there, wherever this file moves.


def _iterate(values: Iterable[Any], what: str) -> Iterable[Any]:
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise InputError(f"{what} must be a list, set or other collection, not {values!r}")
    return values


def _members(values: Iterable[Label], what: str) -> list[Label]:
    listed = list(_iterate(interop.without_tensor(values), what))
    try:
        return list(dict.fromkeys(listed))
    except TypeError as error:
        raise InputError(f"a vertex label must be hashable, but {what} has an {error}") from None
