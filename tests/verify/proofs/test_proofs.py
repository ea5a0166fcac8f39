"""The proofs about sets and rounds say no where they must."""

from dataclasses import replace
from functools import reduce
from operator import or_

import pytest
import z3

from hypermis.algorithms.state import accept
from hypermis_verify.kernel import solver
from hypermis_verify.kernel.formulas import every, inhabited
from hypermis_verify.proofs.checks import proofs
from hypermis_verify.proofs.prover import prove
from hypermis_verify.proofs.rounds import ABOUT_SETS, WITHHELD
from hypermis_verify.proofs.small_models import counterexample
from hypermis_verify.rounds import BL
from hypermis_verify.statements.about_sets import follows
from hypermis_verify.statements.invariant import invariant_theorems
from hypermis_verify.symbolic.one_round import any_round
from hypermis_verify.symbolic.sets import Theory

THEOREMS = {theorem.id: theorem for theorem, script in proofs() if script is ABOUT_SETS}


@pytest.mark.slow
@pytest.mark.parametrize("id", THEOREMS)
def test_it_is_proved_under_other_seeds_and_its_opposite_is_refuted(id):
    statement = THEOREMS[id].state()
    assert prove(statement, seeds=(11, 12)).status == "proved"
    assert counterexample(statement.about.theory, z3.Not(statement.conclusion))


def test_contradictory_hypotheses_prove_nothing():
    h = Theory().hypergraph()
    h.theory.assume("absurd", z3.Not(inhabited(h.vertices)))
    outcome = prove(follows(h.theory, every(lambda v: z3.Not(h.vertices(v)))))
    assert outcome.status == "undecided"
    assert "vacuous" in outcome.detail


def test_unknown_is_undecided(monkeypatch):
    monkeypatch.setitem(solver.EFFORT, "sets", 1)
    monkeypatch.setattr("hypermis_verify.proofs.rounds.EFFORT", 1)
    assert THEOREMS["bl.keeps.covered"].check(ABOUT_SETS).status == "undecided"


def test_a_goal_that_fails_only_on_larger_hypergraphs_is_not_proved():
    h = Theory().hypergraph()
    sets = [h.theory.vertex_set("part") for _ in range(5)]
    alone = [inhabited(own - reduce(or_, (o for o in sets if o is not own))) for own in sets]
    assert prove(follows(h.theory, z3.Not(z3.And(*alone)))).status == "undecided"


@pytest.mark.parametrize("test", [bool, lambda marked: marked == marked])
def test_a_round_cannot_branch_on_a_symbolic_set(test):
    branching = replace(BL, round=lambda h, state, marked: state if test(marked) else None)
    with pytest.raises(TypeError, match="symbolic"):
        any_round(branching)


def test_a_failure_shows_a_small_hypergraph():
    careless = replace(BL, round=lambda h, state, marked: accept(state, marked & h.vertices))
    (theorem,) = (t for t in invariant_theorems(careless) if t.id == "bl.keeps.independent")
    outcome = theorem.check(ABOUT_SETS)
    assert outcome.status == "failed"
    assert outcome.example.edges == ((1,),)
    assert "marked {1}" in outcome.detail


def test_a_theorem_names_the_functions_that_it_covers():
    covers = THEOREMS["kuw.keeps.disjoint"].check(ABOUT_SETS).data["covers"]
    assert {"kuw_round", "reject_singletons", "accept"} <= set(covers)
    assert "bl_round" not in covers


def test_every_hint_names_a_contract():
    theories = (THEOREMS[f"{name}.permanent"].state().about.theory for name in ("bl", "kuw"))
    contracts = {name for theory in theories for name, _ in theory.facts}
    assert {name for names in WITHHELD.values() for name in names} <= contracts
