"""Real stages of BL meet the hypotheses of the theorems, whose terms are the paper's quantities."""

import math
from fractions import Fraction
from functools import cache

import pytest
from z3 import And

from hypermis import Hypergraph, analysis
from hypermis.algorithms.bl import bl_round, marking_probability
from hypermis.algorithms.state import start
from hypermis.definitions import subsets
from hypermis.sets.literal import LiteralSets
from hypermis_verify.kernel.sums import chance
from hypermis_verify.statements import paper
from hypermis_verify.statements.one_stage import M, marked_weight, migrating
from support.exact_terms import World

VERTICES = frozenset(range(4))
EDGES = frozenset(map(frozenset, [(0, 1, 2), (0, 1, 3), (2, 3)]))
H = Hypergraph(EDGES, VERTICES)


@cache
def stage(edges, marks):
    """The edges afterwards, and the marks that are kept."""
    rows = tuple(edges)
    sets = LiteralSets(VERTICES, rows)
    after = bl_round(sets, start(sets), marks)
    return frozenset(rows[e] - after.blue for e in after.live), after.blue


def rate(edges):
    sets = LiteralSets(VERTICES, tuple(edges))
    return marking_probability(sets, start(sets))


def world(**others):
    values = {"n": 4, "b": 2, "d": 3, "V": VERTICES, "H": EDGES, "p": rate(EDGES), "$log": math.log}
    values["edges after"] = lambda marks: stage(EDGES, marks)[0]
    values["Δ at level"] = lambda i: analysis.Delta_i(H, int(i)) if i in (2, 3) else 0
    return World(4, **values | others)


def test_a_migration_polynomial_is_one_that_the_tail_bounds_cover():
    moves, p = analysis.migration_hypergraph(H, {0}, j=1, k=2), Fraction(1, 4)
    values = {"w": lambda Y: moves.weights.get(Y, 0), "d": 1, "p": p, "X": frozenset({0})}
    hypotheses = And(*paper.theorem_3().hypotheses)
    assert world(**values, D=analysis.D(moves, p))(hypotheses)
    assert not world(**values, D=analysis.D(moves, p) - Fraction(1, 9))(hypotheses)
    stated = marked_weight(migrating(paper.X, 1, 1))
    for marks in subsets(VERTICES):
        here = world(**values, M=marks)
        assert here(paper.POLYNOMIAL) == here(stated) == analysis.S(moves, marks)


def test_a_real_stage_is_one_that_corollaries_2_to_4_cover():
    pair = {"X": frozenset({0}), "j": 1}
    assert world()(And(*paper.WITHIN_BOUNDS))
    assert not world(**{"Δ at level": lambda i: 1})(And(*paper.WITHIN_BOUNDS))
    assert world(**pair, t=1, D=analysis.Delta_i(H, 3))(And(*paper.corollary_3().hypotheses))
    allowed = world(**pair)(paper.allowance(paper.KIM_VU_FACTOR))
    assert allowed == pytest.approx(analysis.kim_vu_migration_bound(H, 2))
    rises = paper.rises(0 * paper.t)  # Accepting vertex 1 makes two edges of size 2 at vertex 0.
    assert world(**pair, **{str(M): frozenset({1})})(rises)
    assert not world(**pair, **{str(M): frozenset()})(rises)


def test_the_chance_in_corollaries_2_and_4_is_that_of_a_real_increase():
    def rises(marks):
        after = Hypergraph(stage(EDGES, marks)[0], VERTICES)
        pairs = ((X, j) for X in subsets(VERTICES) if X for j in range(1, 4 - len(X)))
        return any(len(analysis.N_j(after, *pair)) > len(analysis.N_j(H, *pair)) for pair in pairs)

    p = rate(EDGES)
    real = sum(p ** len(s) * (1 - p) ** (4 - len(s)) for s in subsets(VERTICES) if rises(s))
    stated = chance(paper.p, M, paper.some_degree_rises(0 * paper.t))
    assert world()(stated) == pytest.approx(real)
    assert real > 0


def test_a_real_run_is_one_that_lemma_5_covers():
    def v_2(edges):
        return float(analysis.v_i(Hypergraph(edges, VERTICES), 2, n=4, d=3))

    @cache
    def risk(k, edges):
        if v_2(edges) > v_2(EDGES) * (1 + analysis.lambda_n(4)):
            return 1
        p = rate(edges)
        laws = ((p ** len(M) * (1 - p) ** (4 - len(M)), stage(edges, M)) for M in subsets(VERTICES))
        return sum(q * risk(k - 1, after) for q, (after, _) in laws) if k >= 1 and edges else 0

    values = {"state": EDGES, "v": v_2(EDGES), "risk": risk, "edges of": frozenset, "rate of": rate}
    values["following"] = lambda edges, marks: stage(edges, marks)[0]
    values["kept in"] = lambda edges, marks: stage(edges, marks)[1]
    values["F with d²"] = lambda i: analysis.F(int(i), 9)
    for v, is_covered in (v_2(EDGES), True), (0.9 * v_2(EDGES), False):
        here = world(**values | {"v": v})
        here._all["State"] = {EDGES, *(stage(EDGES, marks)[0] for marks in subsets(VERTICES))}
        assert here(And(*paper.lemma_5().hypotheses)) == is_covered
