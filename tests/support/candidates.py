"""Small hypergraphs with a set to judge, for the certifier's property tests."""

from hypothesis import strategies as st

from hypermis import Hypergraph


@st.composite
def candidates(draw, min_edge_size=0):
    """n, edges over 1..n as a file would list them (unsorted, with repeats), and a set.

    A random set is rarely valid, so most are an MIS, or an MIS with one vertex flipped.
    """
    n = draw(st.integers(1, 7))
    vertex = st.integers(1, n)
    smallest = draw(st.sampled_from([min_edge_size, 1, 2, 2]))
    edges = draw(st.lists(st.lists(vertex, min_size=smallest, max_size=4), max_size=9))
    chosen = set()
    for v in draw(st.permutations(range(1, n + 1))):
        if not any(set(edge) <= chosen | {v} for edge in edges):
            chosen.add(v)
    return n, edges, frozenset(chosen ^ draw(st.sets(vertex, max_size=2)))


def numbered(n, edges):
    return Hypergraph(edges, vertices=range(1, n + 1))
