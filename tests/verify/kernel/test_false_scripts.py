"""Scripts that try to prove what is false about the real loops. Each must be stopped."""

from dataclasses import replace

import pytest
import z3
from z3 import Implies

from hypermis_verify.kernel import degrees, orders
from hypermis_verify.kernel.facts import UnprovedError, assume, congruence, derive
from hypermis_verify.kernel.formulas import NOTHING, as_set, as_term, edge_subset
from hypermis_verify.kernel.loops import drift, variant, weaken
from hypermis_verify.kernel.numbers import real
from hypermis_verify.kernel.runs import COUNTS, Loop, ends, mean_at_most
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import members, size, total, up_to
from hypermis_verify.kernel.terms import VERTEX, VERTEX_SET, SideConditionError, function
from hypermis_verify.proofs.times.argument import Argument, head_of
from hypermis_verify.statements.theorem import Script, Theorem
from hypermis_verify.statements.times import INPUT, n
from hypermis_verify.symbolic.turns.plans import with_any_options

ZERO, ROUNDS = real(0), COUNTS.rounds
x = z3.Real("x")


@pytest.fixture(scope="module")
def kuw():
    return with_any_options("kuw")


@pytest.fixture(scope="module")
def sbl():
    return with_any_options("sbl", restarts=False, always_samples=True)


def honestly(premise):
    return Argument.towards(premise).deduce(premise.kind, premise.goal)


def by_supposing(premise):
    return assume(premise.goal)


def turning(loop):
    return next(way for way in loop.ways if way.tail)


def status(statement, prove, **more):
    return Theorem("", "", lambda: statement).check(Script(prove, **more)).status


def test_an_average_of_0_does_not_prove_that_kuw_takes_no_rounds(kuw):
    with pytest.raises(UnprovedError, match="tail"):
        drift(kuw, ROUNDS, ZERO, ROUNDS, lambda way, event: ZERO, honestly)


def test_a_true_bound_on_the_turn_must_still_be_paid_for(kuw):
    with pytest.raises(UnprovedError, match="order"):
        drift(kuw, ROUNDS, ZERO, ROUNDS, lambda way, event: ROUNDS + 1, honestly)


def test_a_potential_cannot_tell_the_head_of_a_turn_from_its_tail(kuw):
    """It is one term, and may not speak of the sets that a turn makes, nor of its draw."""
    way = turning(kuw)
    only_at_the_head = size(way.turn.head.left) - size(way.turn.tail.left)
    with pytest.raises(SideConditionError, match="the potential does not depend on"):
        drift(kuw, ROUNDS, ZERO, ROUNDS + only_at_the_head, lambda *_: ROUNDS, honestly)


def test_a_bound_cannot_depend_on_the_run(kuw):
    for bound in ROUNDS, size(head_of(kuw).left):
        with pytest.raises(SideConditionError, match="the bound does not depend on"):
            drift(kuw, ROUNDS, bound, ROUNDS, lambda *_: ROUNDS, honestly)


def test_a_premise_cannot_be_supposed(kuw):
    with pytest.raises(SideConditionError, match="what is supposed does not depend on"):
        drift(kuw, ROUNDS, ZERO, ROUNDS, lambda *_: ROUNDS, by_supposing)


def test_a_premise_cannot_be_answered_with_another_fact(kuw):
    with pytest.raises(SideConditionError, match="the fact is the premise"):
        drift(kuw, ROUNDS, ZERO, ROUNDS, lambda *_: ROUNDS, lambda _: derive("", x == x))


def test_an_invariant_must_start_and_be_kept(kuw):
    for invariant, premise in (z3.BoolVal(False), "starts"), (ROUNDS == 0, "is kept"):
        with pytest.raises(UnprovedError, match=f"invariant {premise}"):
            drift(kuw, ROUNDS, ZERO, ROUNDS, lambda *_: ROUNDS, honestly, invariant)


def test_a_cost_cannot_be_negative(kuw):
    with pytest.raises(UnprovedError, match="cost"):
        drift(kuw, -ROUNDS, ZERO, -ROUNDS, lambda *_: -ROUNDS, honestly)


def test_the_term_of_a_draw_cannot_know_what_comes_after_it(sbl):
    way = next(way for way in sbl.ways if way.tail and way.turn.calls)
    with pytest.raises(SideConditionError, match=r"an event's term does not depend on .*answer"):
        drift(sbl, ZERO, ZERO, ZERO, lambda *_: size(way.turn.tail.left), by_supposing)


def test_ways_that_part_after_a_draw_share_its_term(sbl):
    asked = []

    def after(way, event):
        asked.append(event.kind)
        return ZERO

    drift(sbl, ZERO, ZERO, ZERO, after, honestly)
    drawing = [way for way in sbl.ways if way.events[0].kind == "marking"]
    assert asked.count("marking") == 1 < len(drawing)


def test_a_fact_about_some_of_the_ways_is_not_about_the_loop(kuw):
    """Without its turns, a loop does take no rounds."""
    exits = Loop(tuple(way for way in kuw.ways if not way.tail))
    fact = drift(exits, ROUNDS, ZERO, ROUNDS, lambda *_: ROUNDS, honestly)
    assert status(Statement(mean_at_most(exits.run, ROUNDS, ZERO)), lambda _: fact) == "proved"
    assert status(Statement(mean_at_most(kuw.run, ROUNDS, ZERO)), lambda _: fact) == "undecided"
    with pytest.raises(UnprovedError):
        derive("", mean_at_most(kuw.run, ROUNDS, ZERO), fact)


def test_the_same_code_gives_the_same_run_and_other_code_another(kuw, edit):
    assert with_any_options("kuw").run.eq(kuw.run)
    edit("hypermis.algorithms.kuw", "return accept(state, prefix)", "return state")
    assert not with_any_options("kuw").run.eq(kuw.run)


def test_a_variant_must_fall_and_be_bounded(kuw):
    with pytest.raises(UnprovedError, match="tail"):
        variant(kuw, ZERO, ZERO, lambda *_: z3.BoolVal(True), honestly)
    with pytest.raises(UnprovedError, match="head"):
        variant(kuw, ROUNDS, n, lambda *_: z3.BoolVal(True), honestly)


def test_luck_must_be_possible():
    loop = with_any_options("bl", fixed_p=False)
    drawing = Loop(tuple(way for way in loop.ways if way.tail))
    with pytest.raises(UnprovedError, match="marking"):
        variant(drawing, ZERO, ZERO, lambda *_: z3.BoolVal(False), honestly)
    with pytest.raises(SideConditionError, match="made from words"):
        variant(replace(loop, ideal=True), ZERO, ZERO, lambda *_: z3.BoolVal(True), honestly)


def test_a_loop_does_not_end_unless_those_that_it_calls_do(sbl):
    exits = Loop(tuple(way for way in sbl.ways if way.events[0].kind == "call"))
    with pytest.raises(UnprovedError, match="call"):
        variant(exits, ZERO, ZERO, lambda *_: z3.BoolVal(True), honestly)


def test_a_bound_can_only_be_weakened(kuw):
    known = assume(mean_at_most(kuw.run, ROUNDS, n))

    def weakened(cost, bound):
        rule = weaken(kuw.run, ROUNDS, n, cost, bound)
        return derive("", mean_at_most(kuw.run, cost, bound), known, rule, effort=50_000)

    weakened(ROUNDS / 2, n + 1)
    for cost, bound in (2 * ROUNDS, n), (ROUNDS, n - 1):
        with pytest.raises(UnprovedError):
            weakened(cost, bound)


def test_a_reading_needs_all_its_premises():
    """With φ = σ = 0, it would show that 1 is at most 0 on average."""
    o, D, v = z3.Const("o", orders.ORDER), z3.Const("D", VERTEX_SET), z3.Const("v", VERTEX)
    never, always, y = z3.BoolVal(False), z3.BoolVal(True), z3.Real("y")
    terms = function([o], real(1)), as_term(NOTHING), function([D, v], never)
    for so_far in always, never:
        rule = orders.reading(
            *terms, function([o, D], so_far), function([x], ZERO), function([x, y], ZERO)
        )
        with pytest.raises(UnprovedError):
            derive("", orders.mean(o, real(1)) <= 0, rule, effort=50_000)


def test_only_a_total_order_has_a_first_vertex():
    rule = orders.has_first(INPUT.vertices, lambda u, v: z3.BoolVal(False))
    with pytest.raises(UnprovedError):
        derive("", Implies(INPUT.vertices(z3.Const("v", VERTEX)), rule.conclusion.arg(1)), rule)


def test_trimming_can_change_delta():
    """The same edges with other residuals are another family, which has a Δ of its own."""
    blue = as_set(z3.Const("blue", VERTEX_SET))
    before = degrees.family(INPUT.edges, INPUT.members)
    after = degrees.family(INPUT.edges, lambda e: INPUT.members(e) - blue)
    one, other = degrees.Delta(before), degrees.Delta(after)
    same_edges = derive("", edge_subset(INPUT.edges, INPUT.edges))
    rules = congruence(one, other), *degrees.Delta_defined(before), *degrees.Delta_defined(after)
    for goal in one <= other, other <= one:
        with pytest.raises(UnprovedError):
            derive("", goal, same_edges, *rules, effort=100_000)


def test_what_a_script_supposes_is_no_proof(kuw):
    for claim in ends(kuw.run), x > 0:
        assert status(Statement(claim), lambda each: assume(each.conclusion)) == "undecided"
    assert (
        status(Statement(x > 0, (x > 1,)), lambda _: derive("", x > 0, assume(x > 2))) != "proved"
    )
    assert (
        status(Statement(x > 0, (x > 1,)), lambda _: derive("", x > 0, assume(x > 1))) == "proved"
    )


@pytest.mark.parametrize("answer", [None, True, x >= x, derive("", x + 1 > x)])
def test_a_script_must_end_in_the_stated_fact(answer):
    assert status(Statement(x >= x), lambda _: answer) == "undecided"


def test_the_hypotheses_must_have_a_model():
    def from_hypotheses(statement):
        return derive("", statement.conclusion, *map(assume, statement.hypotheses))

    assert status(Statement(x == 5, (x > 1, x < 0)), from_hypotheses) == "undecided"
    # z3 would find a model of this one, as it does not know what a size is.
    absurd = Statement(n < 0, (n < 0,))
    assert status(absurd, from_hypotheses) == "undecided"
    assert status(absurd, from_hypotheses, exemplify=lambda s: assume(s.model)) == "undecided"


def test_only_vertices_and_edges_are_finitely_many():
    """There is a domain 1..N for each N, so a sum over all domains would bound every number."""
    domain = z3.FreshConst(up_to(x).sort())
    with pytest.raises(SideConditionError):
        total(members(z3.FullSet(domain.sort())), domain, real(1))
