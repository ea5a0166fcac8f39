"""Mistakes that a script could make with each rule. None may run to its last line."""

import functools

import pytest
import z3
from z3 import And, Implies, Not

from hypermis_verify.kernel import degrees, enclosures, orders, sums
from hypermis_verify.kernel.facts import (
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
from hypermis_verify.kernel.formulas import Predicate, as_set, as_term, inhabited, same
from hypermis_verify.kernel.growth import B, N
from hypermis_verify.kernel.laws import law
from hypermis_verify.kernel.loops import drift, variant
from hypermis_verify.kernel.numbers import E, factorial, floor, is_whole, log, power, real, sqrt
from hypermis_verify.kernel.runs import COUNTS, Loop, ends, mean_at_most
from hypermis_verify.kernel.statement import Statement, verdict
from hypermis_verify.kernel.sums import size
from hypermis_verify.kernel.terms import (
    BOOL,
    REAL,
    VERTEX,
    VERTEX_SET,
    SideConditionError,
    exists,
    forall,
    function,
    variables,
)
from hypermis_verify.kernel.thresholds import growth
from hypermis_verify.proofs.times.argument import Argument
from hypermis_verify.symbolic.turns.plans import with_any_options

x, y, k = z3.Reals("x y k")
X, Y, M = z3.Consts("X Y M", VERTEX_SET)
u, v = z3.Consts("u v", VERTEX)
f = z3.Function("f", REAL, REAL)
TRUE, FALSE, ZERO, ONE = z3.BoolVal(True), z3.BoolVal(False), real(0), real(1)
THIRD, ROUNDS = z3.Q(1, 3), COUNTS.rounds


def is_stopped(script):
    @functools.wraps(script)
    def test(*arguments, **keywords):
        with pytest.raises((SideConditionError, UnprovedError)):
            script(*arguments, **keywords)

    return test


def show(goal, *facts, **options):
    return derive("", goal, *facts, effort=30_000, **options)


def compute(goal, *facts):
    return show(goal, *facts, about="numbers")


# Variables and binders.


@is_stopped
def test_specialising_to_the_name_of_an_inner_variable():
    show(FALSE, specialise(assume(forall([x], exists([y], y > x))), y))


@is_stopped
def test_swapping_two_variables_one_after_the_other():
    show(FALSE, instantiate(assume(x < y), (x, y), (y, x)))


@is_stopped
def test_instantiating_a_function_by_one_that_names_the_bound_variable():
    fact = assume(exists([y], f(y) != y))
    show(FALSE, instantiate(fact, (f, function([x], y))))


@is_stopped
def test_generalising_what_a_hypothesis_holds_inside_a_set():
    generalise(assume(size(Predicate(lambda w: w == u) & as_set(X)) == 0), u)


@is_stopped
def test_generalising_after_a_cut_in_a_circle():
    one, other = show(x > 0, assume(2 * x > 0)), show(2 * x > 0, assume(x > 0))
    generalise(cut(one, other, one), x)


@is_stopped
def test_discharging_a_hypothesis_that_only_looks_the_same():
    generalise(discharge(assume(x > 0), z3.Int("x") > 0), x)


@is_stopped
def test_instantiating_an_operator_that_is_spelt_out():
    instantiate(
        law("exp_tangent", x), (z3.Function("$power", REAL, REAL, REAL), function([x, y], x))
    )


@pytest.mark.parametrize(
    "at_zero", [lambda: z3.AsArray(f)[0], lambda: z3.Map(f, z3.K(REAL, ZERO))[0]]
)
@is_stopped
def test_instantiating_a_function_that_is_also_used_as_an_array(at_zero):
    fact = show(at_zero() == f(0))
    show(FALSE, *(instantiate(fact, (f, function([x], value))) for value in (ZERO, ONE)))


@is_stopped
def test_congruence_of_sets_that_agree_at_one_vertex():
    one, other = size(as_set(X)), size(as_set(Y))
    show(one == other, congruence(one, other), assume(X[v] == Y[v]))


# What z3 is shown.


@is_stopped
def test_hiding_a_term_that_has_a_bound_variable():
    some, every = exists([x], f(x) > 0), forall([x], f(x) > 0)
    show(every, assume(some), whatever=[some.body()])


@is_stopped
def test_two_sums_that_differ_in_the_order_of_their_constants():
    show(size(as_set(X) - as_set(Y)) == size(as_set(Y) - as_set(X)))


@is_stopped
def test_a_size_under_a_quantifier_is_one_number():
    n = size(as_set(X))
    show(forall([X], n == 0), assume(exists([X], n == 0)))


@is_stopped
def test_naming_a_variable_like_a_stand_in():
    compute(f(x) == z3.Real("?unknown0"))


@pytest.mark.parametrize("about", ["sets", "numbers"])
@is_stopped
def test_dividing_by_what_may_be_zero(about):
    show(z3.Or(x / x == 1, x / x == 0), about=about)


@is_stopped
def test_a_proof_is_remembered_without_its_premise():
    compute(x > 7, assume(x > 8))
    compute(x > 7)


@is_stopped
def test_looking_at_a_term_of_another_context_hides_a_variable():
    """Each context numbers its terms from the start, so two terms can have one number."""
    supposed, other = x > 12345, z3.Context()
    others = [z3.RealVal(0, other)]
    while others[-1].get_id() < supposed.get_id():
        others.append(z3.RealVal(len(others), other))
    variables(others[-1])
    generalise(assume(supposed), x)


# Numbers.


@is_stopped
def test_a_negative_base_has_a_root():
    compute(FALSE, law("power_multiplied_out", -1, 0.5), law("power_values", -1, 0.5))


@is_stopped
def test_zero_has_an_inverse():
    values = (law("power_values", 0, a) for a in (-1, 0, 1))
    compute(FALSE, law("power_sum", 0, 1, -1), law("power_multiplied_out", 0, -1), *values)


@is_stopped
def test_the_root_of_a_square_is_its_base():
    compute(sqrt(power(-1, 2)) == -1, law("power_of_power", -1, 2, 0.5), law("power_values", -1, 1))


@is_stopped
def test_a_logarithm_to_base_1():
    compute(FALSE, law("log_values", 1, 1), law("log_power", 1, 2, 1), law("log_order", 1, 2, 1))


@is_stopped
def test_a_negative_power_is_whole():
    whole = (law("whole_numeral", each) for each in (2, -1, 0.5))
    compute(is_whole(power(2, -1)), law("whole_closed", 2, -1), *whole)


@is_stopped
def test_induction_reaches_numbers_between_the_whole_ones():
    claim = z3.Or(k == 0, k >= 1)
    show(forall([k], Implies(k >= 0, claim)), induction(k, claim, ZERO), law("whole_numeral", 0))


@is_stopped
def test_induction_from_a_half():
    claim, half = k == 0.5, real(0.5)
    rule = induction(k, claim, half)
    show(FALSE, rule, law("whole_numeral", 1), assume(Not(is_whole(half))))


@pytest.mark.parametrize(
    "comparison",
    [
        lambda: 0 * log(0) == 0,
        lambda: sqrt(E - E - z3.Q(1, 10**40)) < 1,
        lambda: power(E - E, -1) > 0,
        lambda: E + z3.Q(1, 10**40) <= E,
        lambda: factorial(-1) > 0,
    ],
)
@is_stopped
def test_evaluating_what_is_undefined_or_too_close(comparison):
    enclosures.evaluated(comparison())


@is_stopped
def test_a_new_term_is_taken_for_a_negated_one_that_is_gone():
    held = [real(900_000 + each) for each in range(50)]
    for each in held:
        enclosures.tree(-each)
    kept = []
    for each in range(3000):
        kept.append(real(800_000 + each))
        if enclosures.tree(kept[-1]).op != "constant":
            break
    enclosures.evaluated(kept[-1] < 0)


@pytest.mark.parametrize(
    ("comparison", "cuts"),
    [
        (lambda: log(log(N, B), B) <= 10**30, [32]),
        (lambda: log(log(log(log(N, B), B), B), B) <= 5, [32, 2**20]),
        (lambda: log(N, B) <= 16, [4, 32]),
        (lambda: 1 / (log(log(N, B), B) - 40) <= 1, [32, 64]),
        (lambda: log(log(N, B), B) >= 40, [64, 32]),
    ],
)
@is_stopped
def test_growth_that_holds_only_for_a_while(comparison, cuts):
    growth(comparison(), "2", cuts)


@is_stopped
def test_growth_of_a_function_whose_slope_is_unknown():
    growth(1 / (N - N) * 0 + floor(N) <= 65536, "2", [4, 32])


# Sums, sizes and chance.


@is_stopped
def test_a_rate_given_as_a_float_is_two_numbers():
    one, other = (sums.number_marked(p, as_set(X)) for p in (1 / 3, THIRD))
    compute(size(as_set(X)) == 0, one, other)


@is_stopped
def test_a_term_given_as_a_float_is_two_numbers():
    everyone = sums.members(z3.FullSet(VERTEX))
    one, other = (
        sums.single_term(everyone, v, u, term) for term in (1 / 3, real(0.3333333333333333))
    )
    exact = sums.single_term(everyone, v, u, z3.RealVal("0.3333333333333333"))
    show(FALSE, one, other, exact)


@pytest.mark.parametrize("rule", [sums.size_is_whole, sums.size_of_single])
@is_stopped
def test_a_set_that_is_new_each_time_it_is_asked(rule):
    fact = rule(Predicate(lambda w: z3.FreshConst(VERTEX_SET)[w]))
    sized = fact.conclusion.arg(0 if z3.is_and(fact.conclusion) else 1).arg(0)
    (counted,) = (each.term() for each in variables(sized))
    others = [each.term() for each in variables(fact.conclusion) if not each.term().eq(counted)]
    single = as_term(Predicate(lambda w: w == u))
    wrong = instantiate(fact, (counted, X), *((each, single) for each in others))
    show(inhabited(as_set(X)), wrong, sums.size_is_whole(as_set(X)))


@is_stopped
def test_a_chance_above_1():
    compute(sums.chance(2, M, z3.IsSubset(X, M)) == power(2, size(X)), sums.all_marked(2, X))


@is_stopped
def test_a_negative_mean_number_of_marks():
    marked = size(as_set(X) & as_set(M))
    compute(sums.mean(-1, M, marked) == -size(as_set(X)), sums.number_marked(-1, as_set(X)))


@is_stopped
def test_comparing_terms_on_a_smaller_domain():
    each = show(Implies(sums.belongs(k, sums.up_to(1)), k <= 1))
    sums.termwise(sums.up_to(2), k, each)


@is_stopped
def test_a_strict_comparison_of_empty_sums():
    sums.termwise(sums.up_to(0), k, show(Implies(sums.belongs(k, sums.up_to(0)), k < k + 1)))


@is_stopped
def test_exchanging_a_triangular_sum():
    sums.exchange(sums.up_to(3), x, sums.up_to(x), y, x * y)


@is_stopped
def test_there_are_minus_one_numbers_up_to_minus_one():
    domain = sums.up_to(-1)
    compute(sums.number_of(domain) == -1, sums.how_many(domain), law("whole_numeral", -1))


@is_stopped
def test_a_set_is_twice_its_own_size():
    show(size(X) == 0, sums.sizes_add(X, X, X))


@is_stopped
def test_delta_bounds_the_degree_of_the_empty_set():
    H = z3.Const("H", degrees.FAMILY)
    bounded = degrees.degree(H, degrees.EMPTY, 1) <= power(degrees.Delta(H), 1)
    show(bounded, *degrees.Delta_defined(H), law("whole_numeral", 1))


@is_stopped
def test_a_strict_order_puts_a_vertex_before_itself():
    rule = orders.has_first(as_set(X), lambda a, b: a != b)
    show(Not(inhabited(as_set(X))), rule)


# Loops, and what counts as proved.


@pytest.fixture(scope="module")
def kuw():
    return with_any_options("kuw")


def honestly(premise):
    return Argument.towards(premise).deduce(premise.kind, premise.goal)


@is_stopped
def test_supposing_something_of_the_counts_in_one_premise(kuw):
    def prove(premise):
        return compute(premise.goal, assume(ROUNDS < ROUNDS))

    drift(kuw, ROUNDS, ZERO, ROUNDS, lambda *_: ROUNDS, prove)


@is_stopped
def test_using_what_is_known_on_another_way(kuw):
    tests = [assume(each) for way in kuw.ways for name, each in way.known if name == "test"]
    drift(kuw, ROUNDS, ZERO, ROUNDS, lambda *_: ROUNDS, lambda p: compute(p.goal, *tests))


@is_stopped
def test_a_potential_below_the_cost(kuw):
    drift(kuw, ROUNDS, ZERO, ZERO, lambda *_: ZERO, honestly)


@is_stopped
def test_a_variant_that_falls_for_ever(kuw):
    variant(kuw, -ROUNDS, ZERO, lambda *_: TRUE, honestly)


@is_stopped
def test_a_loop_without_ways_speaks_for_a_real_one(kuw):
    nothing = variant(Loop(()), ZERO, ZERO, lambda *_: TRUE, honestly)
    show(ends(kuw.run), nothing)


@is_stopped
def test_a_bound_for_one_cost_is_one_for_another(kuw):
    show(mean_at_most(kuw.run, ROUNDS, ZERO), assume(mean_at_most(kuw.run, COUNTS.fails, ZERO)))


@pytest.mark.parametrize(
    "clash",
    [
        lambda: (same(as_set(X), as_set(Y)), X != Y),
        lambda: (Not(inhabited(as_set(X))), Not(z3.IsSubset(X, Y))),
        lambda: (forall([x], x > y),),
        lambda: (
            forall([v], z3.Function("a", VERTEX, BOOL)(v)),
            Not(z3.Function("a", VERTEX, BOOL)(u)),
        ),
    ],
)
@is_stopped
def test_hypotheses_that_clash(clash):
    verdict(Statement(FALSE, clash()), derive("", FALSE, *map(assume, clash())), None)


@is_stopped
def test_an_example_that_meets_only_some_of_the_hypotheses():
    statement = Statement(FALSE, (x > 1, x < 0), ((x, real(2)),))
    verdict(
        statement, show(FALSE, *map(assume, statement.hypotheses)), show(And(True, real(2) > 1))
    )
