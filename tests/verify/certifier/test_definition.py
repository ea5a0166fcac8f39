import pytest
import z3
from hypothesis import given

from hypermis import BudgetError, Hypergraph, LimitError
from hypermis_verify import certify
from hypermis_verify.certifier.definition import decide
from support.candidates import candidates, numbered


@given(candidates())
def test_z3_and_the_core_agree(case):
    n, edges, chosen = case
    h = numbered(n, edges)
    verdict = certify(h, chosen)
    assert decide(h, chosen) == (verdict.independent, verdict.maximal)
    others = set(h.vertices) - chosen
    assert decide(h, others, hitting_set=True) == (verdict.independent, verdict.maximal)


def test_without_vertices():
    assert decide(Hypergraph(), []) == (True, True)
    assert decide(Hypergraph([[]]), []) == (False, False)


def test_labels_stay_out_of_the_query(monkeypatch):
    queries, parse = [], z3.Solver.from_string
    monkeypatch.setattr(z3.Solver, "from_string", lambda s, q: (queries.append(q), parse(s, q)))
    assert decide(Hypergraph([["(oslo", "rome)"]]), ["rome)"]) == (True, True)
    assert len(queries) == 2
    assert not any("oslo" in query or "rome" in query for query in queries)


def test_unknown_is_undecided(monkeypatch):
    monkeypatch.setattr(z3.Solver, "check", lambda solver: z3.unknown)
    with pytest.raises(BudgetError, match="HYPERMIS_MAX_Z3_SECONDS"):
        decide(Hypergraph([[1, 2]]), [1])


def test_the_size_limit(monkeypatch):
    monkeypatch.setenv("HYPERMIS_MAX_Z3_SIZE", "4")
    assert decide(Hypergraph([[1, 2]]), [1]) == (True, True)
    with pytest.raises(LimitError, match="is 6, past the limit of 4"):
        decide(Hypergraph([[1, 2, 3]]), [1])
