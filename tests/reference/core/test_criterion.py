from itertools import permutations

import numpy as np
import pytest
from hypothesis import given, settings

from hypermis import Hypergraph, InvariantError, definitions
from hypermis.hypergraph import criterion, indexed
from support.candidates import candidates, numbered


def passes(h, chosen, rank=None):
    try:
        criterion.checked_set(indexed(h), [v in chosen for v in h.vertices], rank=rank)
    except InvariantError:
        return False
    return True


@settings(max_examples=100)
@given(candidates())
def test_only_a_maximal_independent_set_passes_in_blocks_of_any_size(case):
    n, edges, chosen = case
    h = numbered(n, edges)
    for entries in (0, 4, 100):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(criterion, "_BLOCK_ENTRIES", entries)
            assert passes(h, chosen) == definitions.is_maximal_independent(
                h.vertices, h.edges, chosen
            )


def test_with_an_order_only_the_first_passes():
    h = Hypergraph([[0, 1], [1, 2, 3], [0, 3]])
    for order in permutations(range(4)):
        first = frozenset()
        for v in order:
            first |= {v} if definitions.is_independent(h.edges, first | {v}) else set()
        rank = np.argsort(order)
        assert [s for s in definitions.subsets(h.vertices) if passes(h, s, rank)] == [first]


@pytest.mark.parametrize(
    ("chosen", "message"),
    [([1, 1], "independence; witness: edge {'a', 'b'}"), ([0, 0], "maximality; .* vertex 'a'")],
)
def test_the_error_has_a_witness(chosen, message):
    with pytest.raises(InvariantError, match=message):
        criterion.checked_set(indexed(Hypergraph([["a", "b"]])), np.array(chosen, bool))
