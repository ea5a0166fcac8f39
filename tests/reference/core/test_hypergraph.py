import copy
import os
import pickle
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError
from hypermis.hypergraph import incidence


def test_labels_and_isolated_vertices():
    h = Hypergraph([[1, 2, 3], [3, 4]], vertices=range(1, 6))
    assert h.vertices == (1, 2, 3, 4, 5)
    assert h.edges == (frozenset({1, 2, 3}), frozenset({3, 4}))
    assert (h.n, h.m, h.dimension) == (5, 2, 3)
    assert eval(repr(h)) == h


@given(st.lists(st.lists(st.integers(2, 40), max_size=16), max_size=12))
def test_repeats_merge_and_first_appearance_orders(edges):
    assert Hypergraph(edges * 2).edges == tuple(dict.fromkeys(map(frozenset, edges)))


def test_edges_with_equal_hashes_stay_apart(monkeypatch):
    monkeypatch.setattr(incidence, "splitmix64", lambda _, at: np.zeros(len(at), dtype=np.uint64))
    assert Hypergraph([[1, 2], [2, 3], [2, 1], [3]]).m == 3


def test_mixed_labels_have_a_fixed_order():
    h = Hypergraph([{"b", 2, (1, "x"), frozenset("ab"), None, 1.5, "a"}])
    assert h.vertices == (1.5, 2, "a", "b", (1, "x"), frozenset("ab"), None)


def test_the_rows_of_an_array_are_edges():
    assert repr(Hypergraph(np.array([[0, 1]]))) == "Hypergraph([[0, 1]], vertices=[0, 1])"


def test_it_is_immutable():
    edges = [[1, 2]]
    h = Hypergraph(edges)
    edges[0].append(3)
    assert h.edges == (frozenset({1, 2}),)
    with pytest.raises(AttributeError):
        h.edges = ()
    with pytest.raises(AttributeError):
        del h.vertices


def test_equality_ignores_order_and_survives_copying():
    h = Hypergraph([[1, 2], [3]], vertices=[3, 2, 1])
    assert h == Hypergraph([[3], [2, 1]]) != Hypergraph([[3], [2, 1]], vertices=range(4))
    assert hash(h) == hash(Hypergraph([[3], [2, 1]]))
    assert pickle.loads(pickle.dumps(h)).vertices == copy.deepcopy(h).vertices == (3, 2, 1)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (([[1, 9]], [1, 2]), "9, which is not in vertices"),
        (([1, 2],), "an edge must be"),
        ((["ab"],), "an edge must be"),
        (({"e": [1]},), "mapping"),
        (([[[1]]],), "hashable"),
        ((np.eye(3, dtype=int),), "incidence or adjacency matrix"),
        ((np.eye(2, dtype=bool),), "incidence or adjacency matrix"),
        ((np.array([[1, 2, np.nan]]),), "NaN"),
        (([[1]], 5), "vertices must be"),
    ],
)
def test_bad_arguments_name_their_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        Hypergraph(*arguments)


def test_the_hash_seed_changes_no_answer():
    program = """
from hypermis import Hypergraph, solve
h = Hypergraph({frozenset(e) for e in ["ab", "bc", "ca", "cde", "ef", "fga"]}, set("abcdefgh"))
for algorithm in "sbl", "bl", "kuw", "permutation", "greedy":
    print(h, [sorted(solve(h, algorithm, seed=seed).independent_set) for seed in range(5)])
"""
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", program], env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed in "123"
    }
    assert len(outputs) == 1
