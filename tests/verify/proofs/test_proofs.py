from dataclasses import replace

import pytest
import z3

from hypermis.algorithms.state import accept
from hypermis_verify.kernel import prover
from hypermis_verify.kernel.formulas import every, inhabited
from hypermis_verify.kernel.prover import prove
from hypermis_verify.kernel.query import Query
from hypermis_verify.proofs.obligations import obligations, obligations_of
from hypermis_verify.rounds import BL
from hypermis_verify.symbolic.one_round import any_round
from hypermis_verify.symbolic.sets import Theory

every_obligation = pytest.mark.parametrize("obligation", obligations(), ids=lambda o: o.id)


@every_obligation
def test_it_is_proved_under_several_seeds(obligation):
    assert prove(obligation.query(), seeds=(11, 12, 13)).status == "proved"


@every_obligation
def test_its_opposite_is_refuted(obligation, monkeypatch):
    monkeypatch.setattr(prover, "EFFORT", 100_000)
    query = obligation.query()
    assert prove(replace(query, goal=z3.Not(query.goal))).status == "failed"


def test_contradictory_hypotheses_prove_nothing():
    h = Theory().hypergraph()
    h.theory.assume("absurd", z3.Not(inhabited(h.vertices)))
    outcome = prove(Query(h.theory, every(lambda v: z3.Not(h.vertices(v)))))
    assert outcome.status == "undecided"
    assert "vacuous" in outcome.detail


def test_unknown_is_undecided(monkeypatch):
    monkeypatch.setattr(prover, "EFFORT", 1)
    (hard,) = (o for o in obligations() if o.id == "bl.keeps.covered")
    assert prove(hard.query()).status == "undecided"


def test_a_goal_that_fails_only_on_larger_hypergraphs_is_not_proved():
    h = Theory().hypergraph()
    sets = [h.theory.vertex_set("part") for _ in range(5)]
    alone = [inhabited(own - _union(o for o in sets if o is not own)) for own in sets]
    assert prove(Query(h.theory, z3.Not(z3.And(*alone)))).status == "undecided"


def _union(sets):
    first, *rest = sets
    return first | _union(rest) if rest else first


def test_a_false_lemma_is_not_assumed():
    h = Theory().hypergraph()
    false = Query(h.theory, z3.BoolVal(False))
    assert prove(Query(h.theory, inhabited(h.vertices), lemmas=[false])).status == "failed"
    with pytest.raises(ValueError, match="same facts"):
        Query(Theory(), false.goal, lemmas=[false])


@pytest.mark.parametrize("test", [bool, lambda marked: marked == marked])
def test_a_round_cannot_branch_on_a_symbolic_set(test):
    branching = replace(BL, round=lambda h, state, marked: state if test(marked) else None)
    with pytest.raises(TypeError, match="symbolic"):
        any_round(branching)


def test_a_failure_shows_a_small_hypergraph():
    careless = replace(BL, round=lambda h, state, marked: accept(state, marked & h.vertices))
    (independent,) = (o for o in obligations_of(careless) if o.id == "bl.keeps.independent")
    outcome = prove(independent.query())
    assert outcome.status == "failed"
    assert outcome.example.edges == ((1,),)
    assert "marked {1}" in outcome.detail


def test_every_hint_names_a_fact():
    steps = [step for obligation in obligations() for step in obligation.query().steps()]
    facts = {name for step in steps for name, _ in step.theory.facts}
    assert {name for step in steps for name in step.unneeded} <= facts
