import pytest
from hypothesis import Phase, find, given, settings
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError
from hypermis_verify import certify
from hypermis_verify.strategies import hypergraphs, maximal_independent_sets, vertex_labels
from support.planted import treats_edges_as_cliques


@given(hypergraphs(min_vertices=1, max_vertices=6, max_edges=4, max_dimension=3, singletons=False))
def test_the_bounds_hold(h):
    assert h.vertices == tuple(range(1, h.n + 1))
    assert 1 <= h.n <= 6
    assert h.m <= 4
    assert {len(edge) for edge in h.edges} <= {2, 3}


@pytest.mark.slow  # Hypothesis first builds its table of Unicode.
@settings(max_examples=15)
@given(hypergraphs(labels=vertex_labels()), st.data())
def test_drawn_sets_are_maximal_independent(h, data):
    assert certify(h, data.draw(maximal_independent_sets(h))).valid


def test_a_fault_is_found_and_shrunk():
    h = find(hypergraphs(), lambda h: not certify(h, treats_edges_as_cliques(h)).valid)
    assert h == Hypergraph([[1, 2, 3]])


@pytest.mark.parametrize("options", [{}, {"min_vertices": 50, "max_vertices": 50}])
def test_a_failing_example_is_printed_as_python(options):
    seen = []

    @settings(phases=[Phase.generate])
    @given(h=hypergraphs(**options))
    def fails(h):
        seen.append(h)
        assert h.m == 0

    with pytest.raises(AssertionError) as caught:
        fails()
    call = caught.value.__notes__[0].partition(": ")[2]
    assert eval(call, {"fails": lambda h: h, "Hypergraph": Hypergraph}) == seen[-1]


@pytest.mark.parametrize("bounds", [{"min_vertices": 13}, {"max_edges": -1}, {"max_dimension": 0}])
def test_impossible_bounds_are_refused(bounds):
    with pytest.raises(InputError):
        hypergraphs(**bounds)
