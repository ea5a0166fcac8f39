"""Edges and vertices from the objects of other libraries, none of which is imported."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import Incidence, Ints, offsets_of
from hypermis.hypergraph.labels import Label, sorted_labels

EdgesAndVertices = tuple[Iterable[Iterable[Label]], list[Label]]


def library_of(value: object) -> str | None:
    """The library whose object this is, if iterating over such objects does not give edges."""
    for kind in type(value).__mro__:
        package = kind.__module__.removeprefix("scipy.").partition(".")[0]
        if package in ("networkx", "xgi", "hypernetx", "sparse"):
            return package
    return None


def edges_of_view(value: Any) -> Any:
    """The pairs of networkx's `G.edges`, which is a mapping; anything else as it is."""
    kind = type(value).__name__
    if library_of(value) == "networkx" and kind.endswith(("EdgeView", "EdgeDataView")):
        return [edge[:2] for edge in value]  # A key or the attributes may follow the ends.
    return value


def from_networkx(graph: Any) -> EdgesAndVertices:
    _require(graph, "networkx", "adj", "a networkx graph")
    return iter(graph.edges()), list(graph)


def from_xgi(hypergraph: Any) -> EdgesAndVertices:
    _require(hypergraph, "xgi", "edges", "an XGI hypergraph")
    # XGI adds the nodes of an edge in the order of a set, which depends on the hash seed.
    return hypergraph.edges.members(), sorted_labels(hypergraph.nodes)


def from_hypernetx(hypergraph: Any) -> EdgesAndVertices:
    _require(hypergraph, "hypernetx", "incidence_dict", "a HyperNetX hypergraph")
    members = hypergraph.incidence_dict
    edges = [members.get(edge, ()) for edge in hypergraph.edges]
    # Its tables give back NumPy scalars for the numbers that were put in.
    nodes = (v.item() if isinstance(v, np.generic) else v for v in hypergraph.nodes)
    return edges, sorted_labels(nodes)


def from_sparse(matrix: Any, edges: str | None) -> Incidence:
    _require(matrix, "sparse", "tocsr", "a SciPy sparse matrix")
    if edges not in (None, "columns", "rows", "entries"):
        raise InputError(f"edges must be 'columns', 'rows' or 'entries', not {edges!r}")
    if matrix.ndim != 2:
        raise InputError(f"the matrix must have two dimensions, not {matrix.ndim}")
    pattern = matrix.tocsr(copy=True) != 0
    is_square = pattern.shape[0] == pattern.shape[1]
    if edges is None and is_square and pattern.nnz and not (pattern != pattern.T).nnz:
        raise InputError(
            "this matrix is symmetric: pass edges='entries' if it is the adjacency matrix of a "
            "graph, or edges='columns' if it is an incidence matrix"
        )
    if edges == "entries" and not is_square:
        raise InputError(f"an adjacency matrix must be square, but the shape is {pattern.shape}")
    return _incidence_of(pattern, edges or "columns")


def _incidence_of(pattern: Any, edges: str) -> Incidence:
    if edges == "entries":
        ends: Ints = np.stack(pattern.nonzero(), axis=1).astype(np.int64)
        return Incidence(pattern.shape[0], offsets_of(np.full(len(ends), 2)), ends.ravel())
    rows = (pattern.T if edges == "columns" else pattern).tocsr()
    return Incidence(rows.shape[1], rows.indptr.astype(np.int64), rows.indices.astype(np.int64))


def _require(value: Any, library: str, attribute: str, expected: str) -> None:
    if library_of(value) != library or not hasattr(value, attribute):
        raise InputError(f"expected {expected}, not a {type(value).__name__}")
