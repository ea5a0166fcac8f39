"""The rules of logic give what they promise, and refuse where they must."""

import copy
import dataclasses
import pickle

import pytest
import z3
from z3 import And, Implies

from hypermis_verify.kernel import solver
from hypermis_verify.kernel.facts import (
    Fact,
    UnprovedError,
    assume,
    congruence,
    cut,
    derive,
    discharge,
    generalise,
    induction,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.formulas import Predicate, as_set, as_term, every, inhabited, subset
from hypermis_verify.kernel.terms import (
    BOOL,
    EDGE,
    REAL,
    VERTEX,
    VERTEX_SET,
    Key,
    SideConditionError,
    forall,
    function,
    is_whole,
    operator,
)

x, y, k = z3.Reals("x y k")
X = z3.Const("X", VERTEX_SET)
a, b = (z3.Function(name, VERTEX, BOOL) for name in "ab")
A, B = Predicate(a), Predicate(b)
member = z3.Function("member", VERTEX, EDGE, BOOL)


def measure(vertices):
    return operator("measure", as_term(vertices))


def test_only_a_rule_makes_a_fact():
    fact = assume(x > 0)
    for forge in (
        lambda: Fact(frozenset(), x < 0, "z3", (), None),
        lambda: dataclasses.replace(fact, hypotheses=frozenset()),
        lambda: type("Other", (Fact,), {}),
        lambda: copy.copy(fact),
        lambda: pickle.loads(pickle.dumps(fact)),
        lambda: setattr(fact, "conclusion", x < 0),
    ):
        with pytest.raises((TypeError, AttributeError, ValueError)):
            forge()


def test_a_premise_must_be_a_fact():
    @dataclasses.dataclass
    class Claim:
        conclusion: object
        hypotheses: frozenset = frozenset()

    for goal in x > 1, x > 0:
        with pytest.raises(SideConditionError):
            derive("", goal, Claim(x > 1))


@pytest.mark.parametrize("about", ["sets", "numbers"])
def test_what_is_supposed_stays_in_the_fact(about):
    fact = derive("", x > 0, assume(x > 1), about=about)
    assert fact.hypotheses == {Key(x > 1)}
    assert not discharge(fact, x > 1).hypotheses
    assert cut(fact, derive("", x > 1, assume(x > 2))).hypotheses == {Key(x > 2)}
    with pytest.raises(UnprovedError):
        derive("", x > 2, assume(x > 1), about=about)


def test_a_failure_with_little_effort_is_not_remembered_for_more(monkeypatch):
    goal = Key(Implies(subset(A, B), subset(A - B, B - A)))
    with monkeypatch.context() as patch:
        patch.setitem(solver.EFFORT, "sets", 1)
        assert not solver.is_proved(solver.Obligation((), goal))
    assert solver.is_proved(solver.Obligation((), goal))


def test_a_step_about_numbers_may_be_nonlinear():
    derive("", x * x + y * y >= 2 * x * y, about="numbers")
    with pytest.raises(UnprovedError):
        derive("", x * x + y * y >= 3 * x * y, about="numbers")


def test_a_variable_of_a_hypothesis_is_not_general():
    with pytest.raises(SideConditionError):
        generalise(assume(x > 0), x)
    general = generalise(derive("", x * x >= 0, about="numbers"), x)
    assert specialise(general, y + 1).conclusion.eq((y + 1) * (y + 1) >= 0)
    with pytest.raises(SideConditionError):
        specialise(assume(inhabited(A)), z3.Const("v", VERTEX))


def test_an_operator_is_no_variable():
    e = operator("e")
    with pytest.raises(SideConditionError):
        instantiate(assume(e > 2), (e, x))
    with pytest.raises(SideConditionError):
        generalise(derive("", e == e), e)


def test_instances_are_the_terms_that_one_would_write():
    def claim(one, other):
        return And(subset(one, other), measure(one - other) > x)

    fact = instantiate(assume(claim(as_set(X), A)), (X, as_term(A & B)), (a, as_term(B)))
    assert fact.conclusion.eq(claim(A & B, B))
    assert fact.hypotheses == {Key(fact.conclusion)}


def test_a_substitution_captures_no_variable():
    larger = derive("", z3.Exists([y], y > x))
    assert derive("", z3.Exists([k], k > y), instantiate(larger, (x, y)))
    for loose in z3.Var(0, REAL), z3.ForAll([k], k > 0).body().arg(0):
        with pytest.raises(SideConditionError):
            instantiate(larger, (x, loose))


def test_z3_sees_a_measure_as_a_function_of_its_constants():
    def of(e):
        return measure(Predicate(lambda v: member(v, e)))

    e, f = z3.Consts("e f", EDGE)
    derive("", of(e) < x, assume(every(lambda e: of(e) < x)))
    for wrong in of(e) == of(f), measure(A) == measure(B):
        for about in "sets", "numbers":
            with pytest.raises(UnprovedError):
                derive("", wrong, about=about)


def test_equal_sets_have_equal_measures():
    one, other = measure(A & B), measure(B & A)
    derive("", one == other, congruence(one, other))
    with pytest.raises(UnprovedError):
        derive("", one == measure(A), congruence(one, measure(A)))


def test_induction():
    f, zero = z3.Function("f", REAL, REAL), z3.RealVal(0)
    rule = induction(k, f(k) > 0, zero)
    step = forall([k], Implies(f(k) > 0, f(k + 1) > 0))
    derive("", rule.conclusion.arg(1), rule, assume(And(f(0) > 0, is_whole(zero))), assume(step))
    with pytest.raises(UnprovedError):
        derive("", rule.conclusion.arg(1), rule, assume(step), effort=10_000)
    with pytest.raises(SideConditionError):
        induction(k, f(k) > 0, k)


def test_a_function_is_replaced_by_a_function_of_its_sorts():
    with pytest.raises(SideConditionError):
        instantiate(assume(inhabited(A)), (a, function([x], x > 0)))
    with pytest.raises(SideConditionError):
        instantiate(assume(inhabited(A)), (a, every(lambda v: b(v))))


def test_a_binder_captures_no_loose_variable():
    with pytest.raises(SideConditionError, match="captured"):
        function([x], z3.Var(0, REAL) + x)


def test_a_recursive_definition_cannot_smuggle_in_an_axiom():
    f = z3.RecFunction("ever larger", REAL, REAL)
    z3.RecAddDefinition(f, [x], f(x) + 1)
    with pytest.raises(SideConditionError, match="definition"):
        derive("", f(0) != f(0) + 0)
