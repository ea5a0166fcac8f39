import json
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, count_mis, enumerate_mis, families, read
from hypermis.definitions import maximal_independent_sets, subsets

COUNTS = {
    "ac_200k": 253,
    "ac_130k": 1916,
    "win100": 287,
    "dualmatching24": 12,
    "matching20": 1024,
    "matching24": 4096,
    "TH40": 21,
    "SDTH42": 422,
    "SDFP9": 15,
    "SDFP16": 64,
}


def agrees_with_the_definition(h):
    expected = maximal_independent_sets(h.vertices, h.edges)
    found = list(enumerate_mis(h))
    complements = [frozenset(h.vertices) - s for s in enumerate_mis(h, hitting_set=True)]
    return (
        set(found) == expected
        and count_mis(h) == len(found) == len(expected)
        and complements == found
    )


def test_every_hypergraph_on_three_vertices():
    for edges in subsets(subsets("abc")):
        assert agrees_with_the_definition(Hypergraph(edges, list("abc")))


@given(st.lists(st.sets(st.integers(0, 7), min_size=2, max_size=5), max_size=30))
def test_random_hypergraphs(edges):
    assert agrees_with_the_definition(Hypergraph(edges, range(8)))


def test_paths_follow_the_padovan_recurrence():
    counts = [count_mis(families.path(m)) for m in range(1, 28)]
    assert counts[:3] == [2, 2, 3]
    assert all(counts[i] == counts[i - 2] + counts[i - 3] for i in range(3, len(counts)))


def test_sets_stream_from_far_below_the_recursion_limit():
    first = list(islice(enumerate_mis(families.matching(3000)), 3))
    assert [len(s) for s in set(first)] == [3000] * 3


@pytest.mark.parametrize("name", COUNTS)
def test_murakami_uno_counts(name, data):
    h = read(data / "murakami-uno" / f"{name}.dat")
    assert count_mis(h) == len(set(enumerate_mis(h))) == COUNTS[name]


def test_win100_equals_the_published_list(data):
    published = json.loads((data / "mhs-published" / "win100.json").read_text())["transversals"]
    found = enumerate_mis(read(data / "murakami-uno" / "win100.dat"), hitting_set=True)
    assert sorted(map(sorted, found)) == sorted(map(sorted, published))
