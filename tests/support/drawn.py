"""Hypothesis strategies for the core's own tests."""

from hypothesis import strategies as st


@st.composite
def numbered_edges(draw, max_vertices=9, smallest=1, largest=5, max_edges=14):
    """(n, edges) on the vertices 0..n-1, with repeated and nested edges."""
    n = draw(st.integers(max(smallest, 1), max_vertices))
    edge = st.sets(st.integers(0, n - 1), min_size=smallest, max_size=largest)
    return n, tuple(tuple(sorted(e)) for e in draw(st.lists(edge, max_size=max_edges)))
