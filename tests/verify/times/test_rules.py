"""What each rule concludes is true of exact distributions, and it refuses where it must."""

import random
import re
from fractions import Fraction
from itertools import product

import pytest
import z3

from hypermis import analysis, families
from hypermis.definitions import subsets
from hypermis_verify.kernel import rules
from hypermis_verify.kernel.argument import RULES, Argument, Case, SideConditionError, size
from hypermis_verify.kernel.arithmetic import (
    LAWS,
    NAMED_LAWS,
    PAIR_LAWS,
    chance,
    choose,
    power,
    real,
    unknown,
)
from hypermis_verify.kernel.draws import Draw, Family, Marks, Residuals
from hypermis_verify.kernel.formulas import Predicate, inhabited, same, subset
from hypermis_verify.suite.check import Status
from support.exact_terms import World

RATE, BOUND = z3.Reals("rate bound")
N = 4


class Marking:
    """Any hypergraph, two settled sets X and Y, and a fresh marking."""

    def __init__(self):
        self.case = Case(Argument())
        self.case.given(RATE > 0, RATE <= 1)
        self.h = self.case.theory.hypergraph()
        self.X, self.Y = (self.h.vertices & self.case.any_set(name) for name in "XY")
        settled = frozenset(self.case.theory.symbols)
        self.marked = self.case.theory.vertex_set("marked")
        self.draw = Draw(self.marked, self.h.vertices, self.case, settled, rate=RATE)
        self.family = Family(self.h.edges, self.h.members, self.draw)

    def full(self, vertices):
        return subset(vertices, self.marked)

    def weight(self, vertices):
        return chance(self.full(vertices))

    @property
    def conclusion(self):
        return self.case.facts[-1].term


@pytest.fixture
def m():
    return Marking()


def worlds():
    rng = random.Random(0)
    everything = list(subsets(range(N)))
    for _ in range(12):
        edges = rng.choices(everything[1:], k=rng.randint(1, 4))
        rate = rng.choice([Fraction(1, 7), Fraction(1, 2), Fraction(9, 10), 1])
        yield World(N, edges, rate=rate, any_X=rng.choice(everything), any_Y=rng.choice(everything))


def holds_everywhere(m, conclusion):
    return m.case.argument.outcome().status is Status.PROVED and all(
        w(conclusion) for w in worlds()
    )


def test_sizes(m):
    assert holds_everywhere(m, m.case.fits("", m.X | m.Y, m.X, m.Y - m.X, fill=True))
    assert holds_everywhere(m, m.case.fits("", m.X, m.X & m.Y))
    assert not holds_everywhere(m, m.case.fits("", m.X | m.Y, m.X, m.Y))


def test_marks(m):
    assert holds_everywhere(m, rules.all_marked(m.case, m.draw, m.X))
    with pytest.raises(SideConditionError, match="does not depend on the draw"):
        rules.all_marked(m.case, m.draw, m.X & m.marked)


def test_marks_need_a_rate_of_at_most_1(m):
    m.case.facts = ()
    rules.all_marked(m.case, m.draw, m.X)
    assert "the rate of marks is a probability" in m.case.argument.outcome().detail


def test_the_union_bound(m):
    X, Y = m.full(m.X), m.full(m.Y)
    assert holds_everywhere(m, rules.one_of(m.case, m.draw, "", z3.Or(X, Y), X, Y))
    rules.union_bound(m.case, m.family, m.full)
    assert holds_everywhere(m, m.conclusion)
    assert not holds_everywhere(m, rules.one_of(m.case, m.draw, "", X, Y))


def test_a_case_cannot_suppose_how_the_marks_fall(m):
    """It could then show that a sure event is no likelier than the marking of X."""
    lucky, X = m.case.where(m.full(m.X)), m.full(m.X)
    with pytest.raises(SideConditionError, match="what is supposed"):
        rules.one_of(lucky, m.draw, "", m.full(m.h.no_vertices), X)
    with pytest.raises(SideConditionError, match="what is supposed"):
        rules.disjoint_events(lucky, m.family, m.full, X)
    with pytest.raises(SideConditionError, match="what is supposed"):
        rules.too_large(lucky, m.draw, m.family, real(1), m.family)


def test_disjoint_events(m):
    rules.disjoint_events(m.case, m.family, lambda S: same(S, m.marked), m.family.any(m.full))
    assert holds_everywhere(m, m.conclusion)
    rules.disjoint_events(m.case, m.family, m.full, m.family.any(m.full))
    assert m.case.argument.outcome().status is Status.FAILED
    assert not all(world(m.conclusion) for world in worlds())


@pytest.mark.parametrize("d", [0, 1, 2, 1.5])
def test_a_large_edge_in_a_sample(m, d):
    inside = m.h.edges & Predicate(lambda e: m.full(m.h.members(e)))
    bound = rules.too_large(m.case, m.draw, Residuals(inside, m.h.members), real(d), m.family)
    assert holds_everywhere(m, bound) == (d != 1.5)


def test_expectation_and_variance(m):
    event = z3.Not(m.family.any(m.full))
    X = Marks(m.X, event)
    value = z3.If(event, 4 - 2 * size(m.X & m.marked), 3)
    mean = rules.expectation(m.case, m.draw, value, real(3), X, real(2))
    assert holds_everywhere(m, rules.covariance(m.case, m.draw, X))
    for world in worlds():
        assert world(mean) == world._mean(lambda outcome: outcome(value))
    with pytest.raises(SideConditionError):
        rules.expectation(m.case, m.draw, value, value, X, mean)


def test_a_sum_term_by_term_and_trace_by_trace(m):
    with rules.termwise(m.case, m.family, m.weight, BOUND) as (_, member):
        pass
    termwise = m.conclusion
    with rules.by_trace(m.case, m.family, m.weight, m.X, BOUND) as (_, group, _):
        pass
    for world in worlds():
        most = max(world._with(any_member=S)(m.weight(member)) for S in world.edges)
        assert world._with(bound=most)(termwise)
        traces = subsets(world.named["any_X"])
        most = max(world._with(any_trace=Z)(group.sum(m.weight)) for Z in traces)
        assert world._with(bound=most)(m.conclusion)
    assert "each term is within its bound" in m.case.argument.outcome().detail


def test_a_sum_size_by_size(m):
    with rules.by_size(m.case, m.family, m.weight, lambda S: S, BOUND, RATE) as (_, group, _):
        pass
    for world in (world for world in worlds() if world.named["rate"] < 1):
        units = []
        for j in range(1, N + 1):
            alike = world._with(any_group=[e for e, S in enumerate(world.edges) if len(S) == j])
            units.append(alike(group.sum(m.weight)) / world.named["rate"] ** j)
        assert world._with(bound=max(units))(m.conclusion)
    assert m.case.argument.outcome().status is Status.FAILED  # An edge might be empty.


@pytest.mark.parametrize("j", [1, 2])
def test_degrees(m, j):
    family = Family(m.case.any_edges("around"), m.h.members, m.draw)
    with rules.degree(m.case, family, m.X, real(j), m.family):
        pass
    for world, X in product(worlds(), [{0}, {1}, {0, 2}]):
        around = [e for e, S in enumerate(world.edges) if X < S and len(S - X) == j]
        assert world._with(any_around=around)(m.conclusion)
    assert "lies around a centre" in m.case.argument.outcome().detail


def test_part_of_a_family_has_no_larger_degree(m):
    part = m.family.where(lambda S: subset(S, m.X))
    assert holds_everywhere(m, rules.smaller_degree(m.case, part, m.family))
    assert not holds_everywhere(m, rules.smaller_degree(m.case, m.family, part))


@pytest.mark.parametrize("s", [0, 1, 2, 0.5])
def test_the_exchange_of_two_sums(m, s):
    rules.exchange(m.case, m.family, m.X, real(s))
    assert holds_everywhere(m, m.conclusion) == (s != 0.5)


def test_lemma_4_reads_P_as_the_analysis_defines_it(m):
    h, X, p = families.uniform(8, 40, 5, seed=1), {1}, Fraction(1, 9)
    edges = [frozenset(edge) for edge in h.edges]
    for j, x in (1, set()), (1, {2}), (2, {2, 3}), (3, {4}):
        s = 4 - j - len(x)
        pairs = World(9, edges, any_X=X | x)(m.family.pairs(m.X, real(s)))
        assert analysis.P(analysis.migration_hypergraph(h, X, j, 4), p, x) == pairs * p**s > 0


def test_a_family_cannot_depend_on_the_marks(m):
    with pytest.raises(SideConditionError):
        m.family.where(m.full)


def test_what_stops_an_order_cannot_depend_on_the_rest_of_it(m):
    precedes = m.case.theory.order()
    draw = Draw(precedes, m.h.vertices, m.case, m.draw.settled)
    first = m.h.first(m.X, precedes)
    plan = m.X, lambda drawn: first, inhabited, lambda m: m, lambda m, b: m
    with pytest.raises(SideConditionError, match="what stops the reading"):
        rules.order(m.case, draw, real(0), *plan).__enter__()


def test_the_laws_of_powers_and_logarithms():
    x, y, i, j = z3.Reals("x y i j")
    uses = [unknown(name, x) for name in ("ceil", "floor", "sqrt", "log")]
    uses += [power(x, exponent) for exponent in (i, 3, -0.25, -2, 1.5)]
    laws = [law for use in uses for law in LAWS[use.decl().name()](use, *use.children())]
    laws += PAIR_LAWS["log"](unknown("log", x), x, unknown("log", y), y)
    laws += PAIR_LAWS["power"](power(x, i), x, i, power(y, j), y, j)
    laws += [NAMED_LAWS["product"](x, y, j), NAMED_LAWS["sum"](x, i, j)]
    for x_, y_, i_, j_ in product([0.25, 1, 2.5], [0.25, 1, 7], [-1, 0, 0.5, 2], [0, 0.5, 2]):
        assert all(map(World(0, [], x=x_, y=y_, i=i_, j=j_), laws))
    assert all(map(World(0, [], x=0, i=2), LAWS["power"](power(x, i), x, i)))
    for n, k in product(range(6), repeat=2):
        assert all(map(World(0, [], i=n, j=k), LAWS["choose"](choose(i, j), i, j)))


def test_a_step_is_not_proved_from_facts_that_clash(m):
    m.case.given(RATE > 1)
    m.case.deduce("anything holds", RATE == 5)
    assert m.case.argument.outcome().status is Status.UNDECIDED


def test_a_step_cannot_use_what_is_not_known(m):
    with pytest.raises(SideConditionError):
        m.case.deduce("", RATE > 2, RATE > 3)


def test_the_specification_states_each_rule_once(root):
    page = (root / "specs/running-times.md").read_text("utf-8")
    assert tuple(re.findall(r"^- \*\*([a-z]+)\.\*\*", page, re.MULTILINE)) == RULES
