from collections import Counter
from itertools import combinations
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, families


@given(st.integers(0, 14), st.integers(1, 6), st.integers(), st.data())
def test_uniform_gives_any_possible_number_of_distinct_edges(n, d, seed, data):
    m = data.draw(st.integers(0, comb(n, d)))
    h = families.uniform(n, m, d, seed=seed)
    assert h.vertices == tuple(range(1, n + 1))
    assert [len(edge) for edge in h.edges] == [d] * m


@pytest.mark.parametrize(("n", "d"), [(5, 2), (9, 2), (6, 4)])
def test_uniform_favours_no_edge(n, d):
    draws = 40 * comb(n, d)
    counts = Counter(families.uniform(n, 1, d, seed=seed).edges[0] for seed in range(draws))
    assert len(counts) == comb(n, d)
    assert 15 < min(counts.values()) <= max(counts.values()) < 70


def test_mixed_spreads_its_sizes_as_far_as_they_go():
    assert Counter(map(len, families.mixed(30, 30, 4).edges)) == {2: 10, 3: 10, 4: 10}
    assert Counter(map(len, families.mixed(5, 20, 3, smallest=1).edges)) == {1: 5, 2: 7, 3: 8}
    assert families.mixed(4, 15, 9, smallest=1).m == 15
    assert families.mixed(50, 2, 30).dimension == 30


@pytest.mark.parametrize(("n", "m", "d"), [(30, 80, 3), (200, 100, 7), (5, 10, 2), (0, 0, 3)])
def test_linear_edges_share_at_most_one_vertex(n, m, d):
    h = families.linear(n, m, d)
    assert (h.n, [len(edge) for edge in h.edges]) == (n, [d] * m)
    assert all(len(e & f) <= 1 for e, f in combinations(h.edges, 2))


def test_the_fixed_families():
    assert families.matching(2, 3) == Hypergraph([[1, 2, 3], [4, 5, 6]])
    assert families.sunflower(2, 3, core=2) == Hypergraph([[1, 2, 3], [1, 2, 4]])
    assert families.path(2, 3) == Hypergraph([[1, 2, 3], [3, 4, 5]])
    assert families.path(2, 3, overlap=2) == Hypergraph([[1, 2, 3], [2, 3, 4]])
    assert families.complete(3) == Hypergraph([[1, 2], [1, 3], [2, 3]])
    assert families.complete(2, 3) == Hypergraph([], [1, 2])
    assert families.matching(0) == Hypergraph()
    assert families.sunflower(0, 2) == Hypergraph([], [1])


def test_a_seed_is_pinned_to_its_hypergraph():
    assert families.uniform(20, 3, 3, seed=1).edges == ({20, 6, 15}, {19, 3, 15}, {16, 13, 7})
    assert families.uniform(5, 4, 4, seed=1).edges == (
        {1, 2, 3, 5},
        {1, 2, 4, 5},
        {2, 3, 4, 5},
        {1, 3, 4, 5},
    )
    assert families.mixed(8, 3, 4, seed=1).edges == ({1, 2, 5}, {2, 6}, {1, 3, 4, 5})
    assert families.linear(9, 3, 3, seed=1).edges == ({2, 3, 6}, {9, 2, 5}, {4, 6, 7})
    assert families.uniform(20, 3, 3, seed=1) != families.uniform(20, 3, 3, seed=2)


@pytest.mark.parametrize(
    ("family", "arguments", "cause"),
    [
        (families.uniform, (4, 7, 2), "only 6 distinct edges"),
        (families.uniform, (2, 1, 3), "only 0 distinct edges"),
        (families.uniform, (-1, 0, 2), "n must be"),
        (families.uniform, (4, 1.5, 2), "m must be"),
        (families.uniform, (10**6, 10**12, 3), "past the limit"),
        (families.mixed, (4, 1, 1), "smallest size"),
        (families.linear, (7, 8, 3), "at most 7 edges"),
        (families.linear, (25, 50, 4), "placed only"),
        (families.sunflower, (3, 1), "d must be"),
        (families.path, (0, 10**30), "too large"),
        (families.complete, (10**7, 10**6), "past the limit"),
    ],
)
def test_impossible_requests(family, arguments, cause):
    with pytest.raises(InputError, match=cause):
        family(*arguments)
