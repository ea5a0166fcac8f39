"""The arrays against the literal definitions, past the sizes that the suite covers in full."""

import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import definitions
from hypermis.hypergraph.incidence import Incidence
from hypermis.sets import containment
from hypermis.sets.degrees import largest_counts
from hypermis.support.mixing import splitmix64
from hypermis_verify.bounded.operations import arrays, literal
from support.drawn import numbered_edges


def agree_on_a_walk(n, edges, draw, steps):
    """Sets change a little at a time, in both directions, so remembered answers are put to use."""
    fast, slow = arrays(n, edges), literal(n, edges)
    live, blue = frozenset(range(len(edges))), frozenset()
    for _ in range(steps):
        ranks = draw.sample(range(n), n)
        few = frozenset(draw.sample(range(n), 1))
        answers = []
        for subject in (fast, slow):
            h, read = subject.sets, subject.numbers
            given = subject.edge_set(live), subject.vertex_set(blue)
            answers.append(
                [
                    read(h.minimal_edges(*given)),
                    read(h.edges_inside(*given)),
                    read(h.edges_meeting(*given)),
                    read(h.edges_meeting(given[0], subject.vertex_set(few))),
                    read(h.singletons(*given)),
                    read(h.last_vertices(*given, subject.order(ranks))),
                    h.dimension(*given),
                    h.largest_degrees(*given) if n < 20 else None,
                ]
            )
        assert answers[0] == answers[1]
        live = answers[1][0] if draw.random() < 0.8 else frozenset(range(len(edges)))
        blue = draw.choice([blue, blue | few, blue | few, blue - few])


@given(numbered_edges(smallest=0), st.integers(0, 1000))
def test_small(drawn, seed):
    agree_on_a_walk(*drawn, random.Random(seed), steps=8)


@pytest.mark.parametrize("seed", range(4))
def test_large_with_nested_edges(seed, monkeypatch):
    monkeypatch.setattr(containment, "_PAIRS_AT_ONCE", 7)
    draw = random.Random(seed)
    edges = [draw.sample(range(150), draw.choice([2, 3, 5, 20, 90])) for _ in range(60)]
    edges += [draw.sample(edge, len(edge) - 1) for edge in edges if len(edge) > 2]
    agree_on_a_walk(150, tuple(tuple(sorted(edge)) for edge in edges), draw, steps=25)


@given(numbered_edges(smallest=0), numbered_edges(smallest=0), st.booleans())
def test_containing(outer, inner, properly):
    found = containment.containing(
        Incidence.of_rows(9, outer[1]), Incidence.of_rows(9, inner[1]), properly=properly
    )
    inside = set.__lt__ if properly else set.__le__
    assert found.tolist() == [any(inside(set(f), set(e)) for f in inner[1]) for e in outer[1]]


@given(numbered_edges())
def test_degrees_are_the_papers(drawn):
    edges = set(map(frozenset, drawn[1]))
    # So many vertices that subsets no longer pack into one integer.
    counts = largest_counts(Incidence.of_rows(2**20, map(sorted, edges)))
    for i in range(2, 6):
        by_j = [count ** (1 / j) for (size, j), count in counts.items() if size == i]
        assert max(by_j, default=0) == definitions.Delta_i(edges, i)


def test_degrees_of_a_sunflower():
    edges = [frozenset({0, 1, petal}) for petal in range(2, 6)]
    assert definitions.N_j(edges, frozenset({0, 1}), 1) == {frozenset({v}) for v in range(2, 6)}
    assert definitions.d_j(edges, frozenset({0}), 2) == 2
    assert definitions.Delta(edges) == 4


def test_hitting_sets_by_definition():
    edges = [frozenset({1, 2}), frozenset({3})]
    assert definitions.is_hitting_set(edges, frozenset({1, 3}))
    assert not definitions.is_hitting_set(edges, frozenset({1, 2}))


def test_splitmix64_gives_its_known_first_outputs():
    assert splitmix64(0, np.arange(2)).tolist() == [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4]
