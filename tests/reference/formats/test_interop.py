import networkx as nx
import numpy as np
import pytest
from scipy import sparse

from hypermis import Hypergraph, InputError


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_the_edges_of_a_networkx_graph_are_a_collection_of_edges(kind):
    graph = kind([(1, 2, {"weight": 7}), (2, 3, {"weight": 8})])
    for view in (graph.edges, graph.edges(), graph.edges(data="weight"), graph.edges.data()):
        assert Hypergraph(view) == Hypergraph([[1, 2], [2, 3]])


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_networkx(kind):
    graph = kind([("b", (1, 2)), ((1, 2), "b"), (3, 3)])
    graph.add_node("alone")
    h = Hypergraph.from_networkx(graph)
    assert h.vertices == ("b", (1, 2), 3, "alone")
    assert h.edges == ({"b", (1, 2)}, {3})


@pytest.mark.parametrize("kind", [sparse.csr_array, sparse.coo_matrix, sparse.lil_array])
def test_sparse_incidence_matrices(kind):
    matrix = kind([[1, 0], [-2, 0.5], [0, 0]])
    assert Hypergraph.from_sparse(matrix) == Hypergraph([[0, 1], [1]], range(3))
    by_rows = Hypergraph.from_sparse(matrix, edges="rows", vertices="ab")
    assert by_rows == Hypergraph([["a"], ["a", "b"], []])


def test_stored_zeros_are_no_incidences():
    matrix = sparse.csr_array(([1, 0, 2, -2], [0, 0, 0, 0], [0, 1, 2, 4]), shape=(3, 1))
    assert Hypergraph.from_sparse(matrix) == Hypergraph([[0]], range(3))
    assert matrix.nnz == 4


def test_an_adjacency_matrix_is_not_taken_for_an_incidence_matrix():
    graph = nx.petersen_graph()
    matrix = nx.to_scipy_sparse_array(graph)
    with pytest.raises(InputError, match="symmetric"):
        Hypergraph.from_sparse(matrix)
    assert Hypergraph.from_sparse(matrix, edges="entries") == Hypergraph.from_networkx(graph)


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"edges": "entries"}, "square"), ({"edges": "row"}, "must be"), ({"vertices": "aa"}, "2 v")],
)
def test_sparse_options_that_do_not_fit(options, cause):
    with pytest.raises(InputError, match=cause):
        Hypergraph.from_sparse(sparse.eye_array(2, 3), **options)


def test_the_constructor_points_to_the_conversions():
    class Mine(nx.Graph):
        pass

    for value in (nx.grid_2d_graph(2, 2), Mine(), nx.path_graph(2).adj):
        with pytest.raises(InputError, match="from_networkx"):
            Hypergraph(value)
    with pytest.raises(InputError, match="from_sparse"):
        Hypergraph(sparse.eye_array(2))


@pytest.mark.parametrize("library", ["networkx", "xgi", "hypernetx", "sparse"])
def test_conversions_refuse_other_objects(library):
    with pytest.raises(InputError, match="not a list"):
        getattr(Hypergraph, f"from_{library}")([[1, 2]])


def test_xgi():
    xgi = pytest.importorskip("xgi", reason="XGI is not a test dependency")
    theirs = xgi.Hypergraph([[1, 2, 3], ["a", 3]])
    theirs.add_node(9)
    assert Hypergraph.from_xgi(theirs) == Hypergraph([[1, 2, 3], ["a", 3]], [1, 2, 3, 9, "a"])
    assert Hypergraph.from_xgi(xgi.DiHypergraph([([1, 2], [3])])) == Hypergraph([[1, 2, 3]])
    with pytest.raises(InputError, match="from_xgi"):
        Hypergraph(theirs)


def test_hypernetx():
    hnx = pytest.importorskip("hypernetx", reason="HyperNetX is not a test dependency")
    theirs = hnx.Hypergraph({"e": [1, 2], "f": [2, 3]})
    h = Hypergraph.from_hypernetx(theirs)
    assert repr(h) == "Hypergraph([[1, 2], [2, 3]], vertices=[1, 2, 3])"
    with pytest.raises(InputError, match="from_hypernetx"):
        Hypergraph(theirs)


class Tensor:
    """As in PyTorch, the elements are tensors again, which hash by identity."""

    def __init__(self, values):
        self.values = np.array(values)
        self.ndim, self.tolist = self.values.ndim, self.values.tolist

    def numpy(self):
        return self.values

    def __iter__(self):
        return map(Tensor, self.values)


@pytest.mark.parametrize("kind", [list, np.array, Tensor])
def test_an_edge_index_is_converted_and_never_taken_for_two_edges(kind):
    path = kind([[0, 1, 1, 2, 2, 3], [1, 0, 2, 1, 3, 2]])
    assert Hypergraph.from_edge_index(path) == Hypergraph([[0, 1], [1, 2], [2, 3]])
    assert Hypergraph.from_edge_index(path, vertices="abcde") == Hypergraph(
        map(set, ["ab", "bc", "cd"]), list("abcde")
    )
    for index in (path, kind([[0, 1, 2, 3], [1, 0, 3, 2]])):
        with pytest.raises(InputError, match="from_edge_index"):
            Hypergraph(index)
    assert Hypergraph(kind([[1, 2, 3], [3, 4, 5]])).edges == ({1, 2, 3}, {3, 4, 5})
    assert Hypergraph([kind([1, 2]), kind([2, 3])]).n == 3


def test_a_hyperedge_index():
    h = Hypergraph.from_edge_index([[0, 1, 1, 2, 4], [7, 0, 7, 7, 0]], hyperedges=True)
    assert h == Hypergraph([[0, 1, 2], [1, 4]], range(5))
    assert Hypergraph.from_edge_index([[], []], vertices=range(2)) == Hypergraph([], range(2))


@pytest.mark.parametrize(
    ("index", "cause"),
    [
        ([[0, 1], [1, 2], [2, 3]], r"shape \(2, m\), not \(3, 2\)"),
        ([[0, 1], [1]], "same length"),
        ([[0.5], [1]], "integers from 0"),
        ([[-1], [1]], "integers from 0"),
        ([[0], [3]], "vertex 3, but only 3 are named"),
    ],
)
def test_what_is_no_edge_index(index, cause):
    with pytest.raises(InputError, match=cause):
        Hypergraph.from_edge_index(index, vertices=range(3))


@pytest.mark.parametrize("row", [list, tuple, np.array, lambda row: list(map(bool, row))])
def test_rows_of_0_and_1_are_not_the_edge_of_0_and_1(row):
    with pytest.raises(InputError, match="from_sparse"):
        Hypergraph(map(row, [[1, 0, 0, 1], [0, 1, 1, 0]]))


def test_repeats_in_lists_still_merge():
    assert Hypergraph([[0, 1], [1, 0], [1, 1]]).edges == ({0, 1}, {1})
    assert Hypergraph([[1, 2, 3], [3, 2, 1]]).m == Hypergraph([[0, 1, 1]]).m == 1
    assert Hypergraph([[1, 1, 2, 3], [3, 4, 5, 5]]).m == 2
