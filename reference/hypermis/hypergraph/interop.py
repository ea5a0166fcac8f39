"""Edges and vertices from the objects of other libraries, none of which is imported."""

import os
from collections.abc import Iterable, Mapping
from itertools import chain
from numbers import Real
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import Incidence, Ints, offsets_of
from hypermis.hypergraph.labels import Label, sorted_labels
from hypermis.support.limits import VERTICES

_IF_EDGES = "If each row is an edge, pass it as a set"

EdgesAndVertices = tuple[Iterable[Iterable[Label]], list[Label]]


def library_of(value: object) -> str | None:
    """The library whose object this is, if iterating over such objects does not give edges."""
    for kind in type(value).__mro__:
        package = kind.__module__.removeprefix("scipy.").partition(".")[0]
        if package in ("networkx", "xgi", "hypernetx", "sparse"):
            return package
    return None


def conversion_for(value: object) -> str:
    """The call that makes a `Hypergraph` of this object, for a message."""
    if library := library_of(value):
        return f"Hypergraph.from_{library}"
    if hasattr(value, "edge_index"):
        return "Hypergraph.from_edge_index(data.edge_index, vertices=range(data.num_nodes))"
    if isinstance(value, str | os.PathLike):
        return "hypermis.read for a file"
    if hasattr(value, "get_edgelist"):  # igraph
        return "Hypergraph(graph.get_edgelist(), vertices=range(graph.vcount()))"
    if hasattr(value, "columns"):
        return "Hypergraph(table.to_numpy()) if each row is an edge"
    if hasattr(value, "ndim"):
        return "Hypergraph(rows), Hypergraph.from_edge_index or Hypergraph.from_sparse"
    return "Hypergraph(edges, vertices)"


def edges_of(value: Any) -> Any:
    """What the constructor iterates over. Objects that would not yield edges are refused."""
    kind, library = type(value).__name__, library_of(value)
    if library == "networkx" and kind.endswith(("EdgeView", "EdgeDataView")):
        return [edge[:2] for edge in value]  # A key or the attributes may follow the ends.
    if library or any(hasattr(value, name) for name in ("edge_index", "get_edgelist", "columns")):
        raise InputError(f"this is not a collection of edges; use {conversion_for(value)}")
    if isinstance(value, Mapping):
        raise InputError("edges is a mapping; pass its values()")
    return value


def without_tensor(values: Any) -> Any:
    """A tensor as a list. Its own elements hash by identity, so no two would be one vertex."""
    return values.tolist() if hasattr(values, "numpy") and hasattr(values, "tolist") else values


def rows_of(edges: Any) -> list[Any]:
    """The edges as a list. The rows of a matrix or of an `edge_index` are refused.

    Either could be taken for edges, but would give a quite different hypergraph.
    """
    is_array = getattr(edges, "ndim", None) == 2 and hasattr(edges, "tolist")
    rows = edges.tolist() if is_array else list(map(without_tensor, edges))
    width = _width_of_table(rows)
    if width and _is_zero_one_matrix(rows, width, is_array):
        raise InputError(
            "these rows of 0 and 1 look like an incidence or adjacency matrix; "
            f"use Hypergraph.from_sparse(scipy.sparse.coo_array(...)). {_IF_EDGES}"
        )
    if len(rows) == 2 and width > 2 and _is_edge_index(rows, width, is_array):
        raise InputError(
            f"these two rows repeat vertices, as a 2 × {width} edge_index does; "
            f"use Hypergraph.from_edge_index. {_IF_EDGES}"
        )
    return rows


def _width_of_table(rows: list[Any]) -> int:
    """The length of the rows if all are sequences of one length that hold numbers, or else 0."""
    if not rows or not all(isinstance(row, list | tuple | np.ndarray) for row in rows):
        return 0
    if any(getattr(row, "ndim", 1) != 1 or len(row) != len(rows[0]) for row in rows):
        return 0
    kinds = set(map(type, chain.from_iterable(rows)))
    return len(rows[0]) if all(issubclass(kind, Real | np.bool_) for kind in kinds) else 0


def _is_zero_one_matrix(rows: list[Any], width: int, is_array: bool) -> bool:
    """Whether the rows are a matrix of 0 and 1. Pairs, or one short row, may well be edges."""
    if is_array:
        return (width > 2 or isinstance(rows[0][0], bool)) and set(chain(*rows)) <= {0, 1}
    return width > 2 and len(rows) * width > 3 and set(chain(*rows)) == {0, 1}


def _is_edge_index(rows: list[Any], width: int, is_array: bool) -> bool:
    """Whether these two rows are an `edge_index`. In an array, any repeat shows that.

    Lists may well have a few repeats. They count as an `edge_index` only if half of their entries
    are repeats, and their columns are distinct edges.
    """
    kept = sum(map(len, set(map(frozenset, rows))))
    if is_array:
        return kept < 2 * width
    edges = {(u, v) for u, v in zip(*rows, strict=True) if u != v}
    return kept <= width and 3 < width == len(edges)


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


def from_edge_index(edge_index: Any, n: int | None, hyperedges: bool) -> Incidence:
    try:
        index = np.asarray(without_tensor(edge_index))
    except ValueError:
        raise InputError("the two rows of an edge_index must have the same length") from None
    if index.ndim != 2 or len(index) != 2:
        raise InputError(f"an edge_index has the shape (2, m), not {index.shape}")
    if index.size and (index.dtype.kind not in "iu" or index.astype(np.int64).min() < 0):
        raise InputError("an edge_index must hold integers from 0 up")
    index = index.astype(np.int64)
    largest = int((index[0] if hyperedges else index).max(initial=-1))
    if n is None:
        VERTICES.check(n := largest + 1)
    if largest >= n:
        raise InputError(f"the edge_index has the vertex {largest}, but only {n} are named")
    if not hyperedges:
        return Incidence(n, offsets_of(np.full(index.shape[1], 2)), index.T.ravel())
    sizes = np.unique(index[1], return_counts=True)[1]
    return Incidence(n, offsets_of(sizes), index[0][index[1].argsort(kind="stable")])


def _require(value: Any, library: str, attribute: str, expected: str) -> None:
    if library_of(value) != library or not hasattr(value, attribute):
        raise InputError(f"expected {expected}, not a {type(value).__name__}")
