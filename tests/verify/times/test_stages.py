"""The bound on stages: its steps against real stages, and wrong code against its proof."""

import math
from fractions import Fraction
from itertools import combinations, product
from statistics import fmean

import pytest
from z3 import And, RealVal, substitute

from hypermis import Hypergraph, analysis, families, output_distribution, solve
from hypermis.algorithms import bl, parameters, sbl, steps
from hypermis.algorithms.state import start
from hypermis.definitions import subsets
from hypermis.sets.literal import LiteralSets
from hypermis_verify import small
from hypermis_verify.kernel.terms import SideConditionError
from hypermis_verify.proofs.running_times import checks
from hypermis_verify.proofs.stages import lemmas, migration, moments, potential
from hypermis_verify.statements import one_stage, stages, times
from hypermis_verify.statements.one_stage import H, X, j, t, x
from hypermis_verify.suite.check import Status
from support.exact_terms import World

CHECKS = {check.id: check for check in checks()}


def unnested(n, d):
    """Each hypergraph on n vertices with edges of sizes 2 to d, none inside another."""
    found = [[]]
    for edge in (frozenset(e) for size in range(2, d + 1) for e in combinations(range(n), size)):
        found += [[*edges, edge] for edges in found if not any(e < edge for e in edges)]
    return [frozenset(edges) for edges in found[1:]]


def real_stage(n, edges):
    """BL's p, and for each marking its chance, the marks, those kept, and the edges afterwards."""
    h = LiteralSets(range(n), list(edges))
    p, outcomes = Fraction(bl.marking_probability(h, start(h))), []
    for marks in subsets(range(n)):
        state = bl.bl_round(h, start(h), marks)
        after = frozenset(h.members[e] - state.blue for e in state.live)
        outcomes.append((p ** len(marks) * (1 - p) ** (n - len(marks)), marks, state.blue, after))
    return p, outcomes


def drifts(n, edges, d, ell, weights=True):
    """Step 5 in exact fractions. With these ℓ, each j divides r."""
    r = 4 ** (d + 1) * ell
    scale = {i: r ** (4 * (2 ** (i - 2) - 1) * r) if weights else 1 for i in range(2, d + 1)}

    def phi(family):
        pairs = [(x, len(e - x)) for e in family for x in subsets(e) if x and x != e]
        return sum(scale[len(x) + j] * pairs.count((x, j)) ** (r // j) for x, j in set(pairs))

    mean = sum(chance * phi(after) for chance, _, _, after in real_stage(n, edges)[1])
    return mean <= (1 - Fraction(1, 2 * r ** ((d - 1) * 2**d))) * phi(edges)


def test_the_potential_shrinks_on_every_real_stage_with_four_vertices():
    assert all(drifts(4, edges, 3, 2) for edges in unnested(4, 3))
    assert all(drifts(4, edges, 2, 2) for edges in unnested(4, 2))


@pytest.mark.slow
def test_the_potential_shrinks_on_real_stages_with_five_vertices():
    assert all(drifts(5, edges, 3, 3) for edges in unnested(5, 3)[::7])
    assert all(drifts(5, edges, 4, 3) for edges in unnested(5, 4)[::300])


def test_with_equal_weights_the_potential_grows():
    edges = frozenset(map(frozenset, [{0, 1}, {0, 2, 3}]))
    assert drifts(4, edges, 3, 2)
    assert not drifts(4, edges, 3, 2, weights=False)


EXAMPLES = [
    frozenset(map(frozenset, edges))
    for edges in ([{0, 1}, {0, 2, 3}], [{0, 1, 2}, {0, 1, 3}], [{0, 1}, {1, 2}, {0, 2}, {2, 3}])
]
PAIRS = [(frozenset({0}), 1), (frozenset({0}), 2), (frozenset({0, 1}), 1), (frozenset({3}), 1)]


@pytest.mark.parametrize("edges", EXAMPLES)
def test_the_words_for_a_stage_are_true_of_the_real_one(edges):
    p, outcomes = real_stage(4, edges)
    assert World(4, H=edges, p=float(p))(one_stage.is_stage(H, one_stage.p))
    assert not World(4, H=edges, p=p / 2)(one_stage.is_stage(H, one_stage.p))
    for (_, marks, kept, after), (centre, more) in product(outcomes, PAIRS[:2]):
        world = World(4, H=edges, M=marks, A=kept, X=centre, j=more, **{"H′": after})
        assert world.bears_out(migration.step_2())
        assert world.bears_out(migration.collapse_clears())


def test_the_words_for_a_stage_are_false_if_nested_edges_are_kept():
    after, kept = frozenset(map(frozenset, [{0, 1}, {0, 1, 3}])), frozenset({2})
    assert not World(4, H=EXAMPLES[1], M=kept, A=kept, **{"H′": after})(one_stage.FOLLOWS)


@pytest.mark.parametrize("edges", EXAMPLES)
def test_the_lemmas_are_about_the_real_distribution(edges):
    (p, outcomes), h = real_stage(4, edges), Hypergraph(edges, range(4))
    for centre, more in PAIRS:
        world = World(4, H=edges, p=float(p), X=centre, j=more)
        members = analysis.N_j(h, centre, more)
        real = sum(chance for chance, _, kept, _ in outcomes if any(kept >= Y for Y in members))
        assert world(lemmas.fact_A().conclusion.arg(0)) == pytest.approx(real)
        assert world.bears_out(lemmas.fact_A())
        assert world.bears_out(lemmas.lemma_2()) is not False


@pytest.mark.parametrize(("dim", "ell", "fits"), [(3, 3, True), (2, 3, False), (3, 2, False)])
def test_the_hypotheses_say_what_they_should_of_a_real_hypergraph(dim, ell, fits):
    rows = [{0, 1, 2}, {2, 3}, {2, 3}, {4}, {1, 2}]
    graph = {"is_vertex": True, "is_edge": True, "member": lambda v, e: v in rows[e]}
    world = World(5, len(rows), **graph, dim=dim, **{"ℓ": ell})
    assert (world(stages.n), world(stages.m)) == (5, 5)
    assert world(And(stages.SIZES, stages.FEW_VERTICES, stages.LOW_DIMENSION)) == fits


def test_the_migrating_weights_are_the_papers():
    edges, centre, p = EXAMPLES[1], frozenset({0}), Fraction(1, 32)
    weighted = analysis.migration_hypergraph(Hypergraph(edges), centre, 1, 2)
    P = one_stage.mean_around(one_stage.migrating(X, j, t), x)
    values = [World(4, H=edges, p=p, X=centre, j=1, t=1, x=s)(P) for s in subsets(range(4))]
    assert max(values) == pytest.approx(analysis.D(weighted, float(p))) == 2


@pytest.mark.parametrize("r", [1, 2, 3])
def test_the_moment_bound_holds_and_is_sharp_for_the_mean(r):
    def w(Y):
        return Fraction(1 + min(Y), len(Y)) if 0 < len(Y) <= 2 else 0

    p, sets = Fraction(1, 5), list(subsets(range(4)))
    means = (sum(w(Y) * p ** len(Y - W) for Y in sets) for W in sets if len(W) <= 2 * (r - 1))
    world = World(4, w=w, p=p, r=r, t=2, μ=max(means))
    moment, bound = map(world, moments.step_1().conclusion.children())
    assert world.bears_out(moments.step_1())
    assert (moment == bound) == (r == 1)


def test_the_potential_of_the_proof_is_the_sum_over_pairs():
    world = World(4, H=EXAMPLES[1], V=frozenset(range(4)), d=3, r=2, c=lambda i: 10 ** (i - 2))
    # Around 0 and around 1 are two edges, and around {0, 1} too. Six other pairs have one.
    assert world(potential.potential(H)) == pytest.approx(10**2 * (2 + 2 + 2**2 + 6))


def test_the_draws_that_pass_colour_an_eighth_of_the_usual_number():
    """The FAILs that cost the most are the half of all draws that have the most marks."""
    for u, p in (4, Fraction(1, 2)), (9, Fraction(1, 3)), (16, Fraction(1, 4)), (2, Fraction(3, 4)):
        passing, coloured = Fraction(1, 2), 0
        for marks in range(u + 1):
            chance = min(passing, math.comb(u, marks) * p**marks * (1 - p) ** (u - marks))
            passing, coloured = passing - chance, coloured + chance * marks
        assert u * p / 8 <= coloured < u * p / 2


def test_the_stated_bounds_are_those_of_the_page_and_far_above_real_runs():
    world = World(1, dim=3, **{"ℓ": 10})
    assert (world(stages.MOST_STAGES), world(stages.MEAN_STAGES)) == (2560**24, 2 * 2560**18)
    h = families.uniform(256, 512, 3, seed=1)
    assert fmean(solve(h, "bl", seed=seed).bl_stages for seed in range(3)) < 1000
    for n, edges in small.up_to(2, 3):
        assert output_distribution(Hypergraph(edges, range(n)), "bl").expected_rounds < 100


@pytest.mark.parametrize(
    ("state", "module", "right", "edit_to"),
    [
        (stages.bl_stages, bl, "yield Step(", "if p == 1: yield Step("),
        (times.kuw_expected_rounds, steps, "yield Step(", "if h.n < 99: yield Step("),
        (stages.bl_expected_stages, bl, 'Step("bl"', 'Step("kuw"'),
        (stages.sbl_expected_stages, bl, "yield Step(", "if not on_sample: yield Step("),
        (stages.sbl_expected_stages, sbl, 'yield Step("fail"', 'Step("fail"'),
    ],
)
def test_no_bound_is_stated_for_a_loop_that_hides_steps(edit, state, module, right, edit_to):
    edit(module, right, edit_to)
    with pytest.raises(SideConditionError, match="each draw is counted"):
        state()


def test_the_bound_on_sbls_mean_applies_whatever_the_default_d_is(edit):
    edit(parameters, "range(3, 9)", "range(1, 2)")
    statement = stages.sbl_expected_stages()
    values = {"d": 1, "p": Fraction(1, 2), "dim": 2, "ℓ": 2}
    applies = And(*statement.hypotheses, statement.conclusion.arg(0).arg(0))
    for size in stages.n, stages.m:
        applies = substitute(applies, (size, RealVal(2)))
    assert World(2, **values)(applies)


def wrong(*row):
    return pytest.param(*row, id=row[3])


@pytest.mark.parametrize(
    ("check", "module", "right", "edit_to", "step"),
    [
        wrong("bl.stages", bl, "(d + 1) * Delta)", "(d + 9) * Delta)", "BL's p is 1/(aΔ)"),
        wrong("bl.stages", bl, "2.0 ** (d + 1) * Delta", "2.0 ** (d + 1) * (Delta + 1)", "BL's p"),
        wrong("bl.stages", bl, "if d < 2:", "if d < 3:", "Step 7"),
        wrong("bl.stages", bl, "return 1.0", "return 1 / 1024", "breaks"),
        wrong("bl.expected-stages", bl, "is None or not fixed_p", "is None", "BL's p"),
        wrong("bl.stages", bl, "vertices_of(fully_marked)", "vertices_of(state.live)", "mark"),
        wrong("sbl.stages", sbl, "on_sample=True", "on_sample=True, fixed_p=True", "BL's p"),
        wrong("sbl.stages", sbl, "no_vertices) > d:", "no_vertices) > d + 1:", "breaks"),
        wrong("sbl.stages", sbl, "state.blue) <= d:", "state.blue) <= d + 1:", "low dimension"),
        wrong("sbl.expected-stages", sbl, "* p**2 >= 1", "* p * p * p >= 1", "breaks"),
        wrong(
            "sbl.expected-stages",
            sbl,
            "start(h) if sampling.restarts else state",
            "start(h)",
            "breaks",
        ),
    ],
)
@pytest.mark.slow
def test_a_wrong_edit_breaks_the_proof(edit, check, module, right, edit_to, step):
    edit(module, right, edit_to)
    outcome = CHECKS[check].run(False)
    assert outcome.status is Status.UNDECIDED
    assert step in outcome.detail
