"""What each rule concludes is true of exact distributions, and it refuses where it must."""

import random
import re
from fractions import Fraction
from itertools import product

import pytest
import z3

from hypermis.definitions import subsets
from hypermis_verify.proofs.formulas import Predicate, inhabited, same, subset
from hypermis_verify.suite.check import Status
from hypermis_verify.times import chances, sums
from hypermis_verify.times.argument import RULES, Argument, Case, SideConditionError, size
from hypermis_verify.times.arithmetic import (
    LAWS,
    NAMED_LAWS,
    PAIR_LAWS,
    chance,
    choose,
    power,
    real,
    unknown,
)
from hypermis_verify.times.counting import Dimension, Draw, as_hypergraph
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
        self.family = sums.Family(self.draw, self.h.members, self.h.edges)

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
    assert holds_everywhere(m, chances.all_marked(m.case, m.draw, m.X))
    with pytest.raises(SideConditionError, match="does not depend on the draw"):
        chances.all_marked(m.case, m.draw, m.X & m.marked)


def test_marks_need_a_rate_of_at_most_1(m):
    m.case.facts = ()
    chances.all_marked(m.case, m.draw, m.X)
    assert "the rate of marks is a probability" in m.case.argument.outcome().detail


def test_the_union_bound(m):
    X, Y = m.full(m.X), m.full(m.Y)
    assert holds_everywhere(m, chances.one_of(m.case, "", z3.Or(X, Y), X, Y))
    sums.union_bound(m.case, m.family, m.full)
    assert holds_everywhere(m, m.conclusion)
    assert not holds_everywhere(m, chances.one_of(m.case, "", X, Y))


def test_disjoint_events(m):
    sums.disjoint_events(m.case, m.family, lambda S: same(S, m.marked), m.family.any(m.full))
    assert holds_everywhere(m, m.conclusion)
    sums.disjoint_events(m.case, m.family, m.full, m.family.any(m.full))
    assert m.case.argument.outcome().status is Status.FAILED
    assert not all(world(m.conclusion) for world in worlds())


@pytest.mark.parametrize("d", [0, 1, 2, 1.5])
def test_a_large_edge_in_a_sample(m, d):
    inside = m.h.edges & Predicate(lambda e: m.full(m.h.members(e)))
    dimension = unknown("dimension", as_hypergraph(inside, m.h.members))
    sample = Dimension(dimension, m.h, inside, m.h.no_vertices)
    bound = chances.too_large(m.case, m.draw, sample, real(d), m.h.edges, m.h.members)
    assert holds_everywhere(m, bound) == (d != 1.5)


def test_expectation_and_variance(m):
    event = z3.Not(m.family.any(m.full))
    payoff = chances.Payoff(real(3), event, real(1), real(2), m.X)
    value = z3.If(event, 4 - 2 * size(m.X & m.marked), 3)
    mean = chances.expectation(m.case, m.draw, value, payoff)
    assert holds_everywhere(m, chances.covariance(m.case, m.draw, payoff))
    for world in worlds():
        assert world(mean) == world._mean(lambda outcome: outcome(value))
    with pytest.raises(SideConditionError):
        chances.expectation(m.case, m.draw, value, chances.Payoff(value, event, mean, mean, m.X))


def test_a_sum_term_by_term_and_trace_by_trace(m):
    with sums.termwise(m.case, m.family, m.weight, BOUND) as (_, member):
        pass
    termwise = m.conclusion
    with sums.by_trace(m.case, m.family, m.weight, m.X, BOUND) as (_, group, _):
        pass
    for world in worlds():
        most = max(world._with(any_member=S)(m.weight(member)) for S in world.edges)
        assert world._with(bound=most)(termwise)
        traces = subsets(world.named["any_X"])
        most = max(world._with(any_trace=Z)(group.sum(m.weight)) for Z in traces)
        assert world._with(bound=most)(m.conclusion)
    assert "each term is within its bound" in m.case.argument.outcome().detail


def test_a_sum_size_by_size(m):
    with sums.by_size(m.case, m.family, m.weight, lambda S: S, BOUND, RATE) as (_, group, _):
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
    family = sums.Family(m.draw, m.h.members, m.case.any_edges("around"))
    with sums.degree(m.case, family, m.X, real(j), m.family):
        pass
    for world, X in product(worlds(), [{0}, {1}, {0, 2}]):
        around = [e for e, S in enumerate(world.edges) if X < S and len(S - X) == j]
        assert world._with(any_around=around)(m.conclusion)
    assert "lies around a centre" in m.case.argument.outcome().detail


def test_a_family_cannot_depend_on_the_marks(m):
    with pytest.raises(SideConditionError):
        m.family.where(m.full)


def test_what_stops_an_order_cannot_depend_on_the_rest_of_it(m):
    precedes = m.case.theory.order()
    draw = Draw(precedes, m.h.vertices, m.case, m.draw.settled)
    first = m.h.first(m.X, precedes)
    plan = chances.Exposure(m.X, lambda drawn: first, inhabited, lambda m: m, lambda m, b: m)
    with pytest.raises(SideConditionError, match="what stops the reading"):
        chances.expose(m.case, draw, real(0), plan, lambda case, drawn: None)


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
