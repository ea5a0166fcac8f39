"""How to test a Python solver with pytest: `pytest test_my_solver.py`."""

from hypothesis import given

from hypermis_verify import certify, check_solver
from hypermis_verify.strategies import hypergraphs, vertex_labels


def my_solver(h):
    """Take each vertex in turn, unless it is the last one missing from some edge."""
    missing = [len(edge) for edge in h.edges]
    edges_at = {v: [] for v in h.vertices}
    for index, edge in enumerate(h.edges):
        for v in edge:
            edges_at[v].append(index)
    chosen = []
    for v in h.vertices:
        if all(missing[index] > 1 for index in edges_at[v]):
            chosen.append(v)
            for index in edges_at[v]:
                missing[index] -= 1
    return chosen


def test_against_the_oracle():
    check_solver(my_solver)


@given(hypergraphs(labels=vertex_labels()))
def test_with_any_labels(h):
    verdict = certify(h, my_solver(h))
    assert verdict.valid, verdict
