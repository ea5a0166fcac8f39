import math
from decimal import Decimal
from fractions import Fraction
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, LimitError, analysis, definitions, families, solve
from hypermis.algorithms.parameters import paper_parameters

small_hypergraphs = st.lists(
    st.frozensets(st.integers(1, 6), min_size=1, max_size=5), max_size=8
).map(lambda edges: Hypergraph(edges, vertices=range(1, 7)))
STAR = Hypergraph([["a", "b", "c"], ["a", "d", "e"], ["a", "f"]])


def test_degrees_use_the_given_labels():
    assert analysis.N_j(STAR, ["a"], 2) == {frozenset("bc"), frozenset("de")}
    assert analysis.d_j(STAR, {"a"}, 2) == math.sqrt(2)
    assert [analysis.Delta_i(STAR, i) for i in (2, 3, 4)] == [1, math.sqrt(2), 0]
    assert analysis.Delta(Hypergraph([[1]])) == 0


@given(small_hypergraphs)
def test_largest_degrees_meet_their_definition(h):
    assert analysis.Delta(h) == definitions.Delta(h.edges)
    for i in range(2, 7):
        assert analysis.Delta_i(h, i) == definitions.Delta_i(h.edges, i)


@pytest.mark.parametrize("seed", range(3))
def test_stages_are_those_of_the_real_run(seed):
    h = families.mixed(14, 16, 3, seed=seed)
    stages = list(analysis.bl_stages(h, seed))
    rounds = list(solve(h, "bl", seed=seed).records())
    assert stages[0] is h
    assert stages[-1].n == 0
    blue, red = set(), set()
    for before, record, after in zip(stages[:-1], rounds, stages[1:], strict=True):
        if before.dimension >= 2:
            assert record.p == 1 / (2 ** (before.dimension + 1) * analysis.Delta(before))
        blue, red = blue | set(record.blue), red | set(record.red)
        left = {edge - blue for edge in h.edges if not edge & red}
        assert set(after.vertices) == set(h.vertices) - blue - red
        assert set(after.edges) == {e for e in left if not any(other < e for other in left)}


@given(small_hypergraphs, st.frozensets(st.integers(1, 6), max_size=2))
def test_P_is_a_conditional_expectation_and_D_its_maximum(h, x):
    p, free = Fraction(1, 3), set(h.vertices) - x
    around = Hypergraph([edge for edge in h.edges if x <= edge], h.vertices)
    expected = sum(
        analysis.S(around, x | blue) * p ** len(blue) * (1 - p) ** len(free - blue)
        for blue in definitions.subsets(free)
    )
    assert analysis.P(h, p, x) == expected
    assert analysis.D(h, p) == max(analysis.P(h, p, s) for s in definitions.subsets(h.vertices))


def test_weights_count():
    h = analysis.WeightedHypergraph(frozenset("abc"), {frozenset("ab"): 3, frozenset("c"): 0.5})
    assert (analysis.S(h, ["a", "b"]), analysis.P(h, 0.5), analysis.D(h, 0.5)) == (3, 1, 3)


@given(small_hypergraphs, st.sampled_from(list(combinations(range(1, 5), 2))))
def test_migration_weights_meet_their_definition(h, sizes):
    (j, k), X = sizes, frozenset([1])
    wanted = {
        Y: len(definitions.N_j(h.edges, X | Y, j))
        for Y in map(frozenset, combinations(h.vertices, k - j))
        if any(Y <= Z for Z in definitions.N_j(h.edges, X, k))
    }
    assert analysis.migration_hypergraph(h, X, j, k).weights == wanted


def test_recurrences():
    assert [analysis.f(i, 7) for i in (2, 3, 4)] == [7, 21, 91]
    assert [analysis.F(i, 7) for i in (1, 2, 3, 4)] == [0, 7, 28, 119]


def test_potential_at_sixteen_vertices():
    h = Hypergraph([[1, 2, 3], [1, 2, 4], [5, 6]], vertices=range(1, 17))
    assert analysis.lambda_n(16) == 1
    assert [analysis.v_i(h, i) for i in (2, 3)] == [2 * 4**9, 2]
    assert [analysis.T_j(h, j) for j in (2, 3)] == [2 * 4**9, 2]
    assert analysis.q_j(h, 3) == 2**12 * 2 * 4**20
    assert analysis.v_i(Hypergraph([[5, 6]]), 2, n=16, d=3) == 1
    assert float(analysis.v_i(h, 2, base=math.e)) == pytest.approx(2 * math.log(16) ** 9)


@pytest.mark.parametrize("d", [6, 15])
def test_potential_outgrows_floats(d):
    h = Hypergraph([range(d)], vertices=range(16))
    for value, power in (
        (analysis.v_i(h, 2), analysis.F(d - 1, d * d)),
        (analysis.q_j(h, d), (d * (d + 1) + 1) / 2 + analysis.F(d - 1, d * d) * (d - 1) + 2),
    ):
        assert float(value.log10() / Decimal(4).log10()) == pytest.approx(power)


def test_bounds_at_worked_values():
    pairs = Hypergraph([[1, 2], [3, 4]], vertices=range(1, 17))
    kelsen = analysis.kelsen_bound(pairs, 0.5, 9)
    assert kelsen.threshold == pytest.approx(6**3 * 9**2)
    assert kelsen.probability == pytest.approx(4 * 4 * 2 * 4 * (math.e / 2) ** 2)
    flower = families.sunflower(8, 4)
    kim_vu = analysis.kim_vu_bound(flower, [1], 1, 3, 3)
    assert kim_vu.threshold == pytest.approx((1 + 64 * math.sqrt(2) * 9) * 2)
    assert kim_vu.probability == pytest.approx(2 / math.e * 25)
    assert analysis.kelsen_migration_bound(flower, 2) == pytest.approx(2 * math.log2(25) ** 8)
    assert analysis.kim_vu_migration_bound(flower, 2) == pytest.approx(2 * math.log2(25) ** 4)
    assert analysis.chernoff_bound(100, 0.5, 10) == pytest.approx(1 / math.e)
    assert analysis.kelsen_bound(Hypergraph([range(12)]), 0.5, 9).threshold == math.inf


@pytest.mark.parametrize("n", [5, 100, 65_536, 10**6])
def test_parameters_are_those_that_sbl_uses(n):
    found = analysis.parameters_at(math.log2(math.log2(n)))
    assert (2**found.log_p, found.d) == pytest.approx(paper_parameters(n))


def test_parameters_past_floats():
    found = analysis.parameters_at(2048)
    assert (found.alpha, found.d, found.log_p) == (1 / 11, 2048 / 44, -math.inf)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: analysis.N_j(STAR, ["z"], 1), "'z' is not a vertex"),
        (lambda: analysis.N_j(STAR, "a", 1), "collection"),
        (lambda: analysis.N_j(STAR, [], 1), "must have a vertex"),
        (lambda: analysis.d_j(STAR, ["a"], 0), "j must"),
        (lambda: analysis.S(STAR, [1]), "1 is not a vertex"),
        (lambda: analysis.P(STAR, 1.5), "p must"),
        (lambda: analysis.D(STAR, math.nan), "p must"),
        (lambda: analysis.WeightedHypergraph(frozenset("a"), {frozenset("a"): 0}), "positive"),
        (lambda: analysis.migration_hypergraph(STAR, ["a"], 2, 2), "k must"),
        (lambda: analysis.v_i(STAR, 4), "from 2 to 3"),
        (lambda: analysis.v_i(STAR, 2, d=2), "at least the dimension"),
        (lambda: analysis.q_j(Hypergraph([range(16)]), 2), "from 2 to 15"),
        (lambda: analysis.lambda_n(2), "above the base"),
        (lambda: analysis.kelsen_bound(STAR, 0.5, 1), "delta"),
        (lambda: analysis.kim_vu_bound(STAR, ["a"], 1, 3, 2), "at most d"),
        (lambda: analysis.chernoff_bound(10, 0.5, 0), "positive"),
        (lambda: analysis.parameters_at(1), "above 1"),
        (lambda: analysis.parameters_at(2, base=1), "base"),
    ],
)
def test_arguments_outside_a_definition_are_refused(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize(
    "call",
    [
        analysis.Delta,
        lambda h: analysis.D(h, 0.5),
        lambda h: analysis.migration_hypergraph(h, [0], 30, 59),
    ],
)
def test_an_edge_with_too_many_subsets_is_refused(call):
    with pytest.raises(LimitError):
        call(Hypergraph([range(60)]))
