"""Hypothesis strategies for hypergraphs. Install them with `hypermis[strategies]`."""

from collections.abc import Hashable
from typing import Any

from hypermis import Hypergraph, InputError, solve

try:
    from hypothesis import strategies as st
except ImportError as error:
    raise ImportError("these need Hypothesis: pip install 'hypermis[strategies]'") from error

__all__ = ["hypergraphs", "maximal_independent_sets", "vertex_labels"]


def vertex_labels() -> st.SearchStrategy[Hashable]:
    """Integers, strings, tuples and frozensets, which cannot all be sorted together."""
    plain = st.integers() | st.text(max_size=3)
    return plain | st.tuples(plain, plain) | st.frozensets(st.integers(0, 3), max_size=2)


def hypergraphs(
    *,
    min_vertices: int = 0,
    max_vertices: int = 12,
    max_edges: int = 24,
    max_dimension: int | None = None,
    singletons: bool = True,
    labels: st.SearchStrategy[Hashable] | None = None,
) -> st.SearchStrategy[Hypergraph]:
    """Hypergraphs with isolated vertices and nested edges, but no empty edge, so an MIS exists.

    The vertices are 1..n unless `labels` draws them. Examples shrink to fewer vertices and edges.
    """
    if not 0 <= min_vertices <= max_vertices or max_edges < 0:
        raise InputError("the bounds need 0 <= min_vertices <= max_vertices and 0 <= max_edges")
    if max_dimension is not None and max_dimension < 1:
        raise InputError(f"max_dimension must be at least 1, not {max_dimension}")

    def on(vertices: list[Any]) -> st.SearchStrategy[Hypergraph]:
        least, most = 1 if singletons else 2, min(len(vertices), max_dimension or len(vertices))
        if most < least:
            return st.builds(Hypergraph, st.just([]), vertices=st.just(vertices))

        def edge(smallest: int) -> st.SearchStrategy[list[Any]]:
            vertex = st.sampled_from(vertices)
            return st.lists(vertex, min_size=min(smallest, most), max_size=most, unique=True)

        # Singletons forbid their vertex, so too many of them would leave nothing to decide.
        edges = st.lists(edge(least) | edge(2), max_size=max_edges)
        # Hypothesis prints a failing example as the call that built it, which can be pasted.
        return st.builds(Hypergraph, edges, vertices=st.just(vertices))

    if labels is None:
        return st.integers(min_vertices, max_vertices).flatmap(lambda n: on([*range(1, n + 1)]))
    return st.lists(labels, min_size=min_vertices, max_size=max_vertices, unique=True).flatmap(on)


def maximal_independent_sets(h: Hypergraph) -> st.SearchStrategy[frozenset[Any]]:
    """Maximal independent sets of `h`. Each is greedy's answer for some order, so any can come."""

    @st.composite  # With `map`, a failing example would be printed as a call that names `h`.
    def answers(draw: st.DrawFn) -> frozenset[Any]:
        return solve(h, "greedy", order=draw(st.permutations(h.vertices))).independent_set

    return answers()
