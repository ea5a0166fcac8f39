"""The theorems against exact expectations, which also tries the rules order, drift and variant."""

import math
from fractions import Fraction
from functools import cache
from itertools import combinations, permutations
from statistics import mean

import pytest

from hypermis import Hypergraph, analysis, families, output_distribution, solve
from hypermis.algorithms.choices import SeededChoices
from hypermis.algorithms.kuw import kuw_round
from hypermis.algorithms.permutation import permutation_round
from hypermis.algorithms.sbl import sample_of, sbl_round
from hypermis.algorithms.state import start, uncoloured
from hypermis.definitions import subsets
from hypermis.running.plan import make_plan
from hypermis.sets.literal import LiteralSets
from hypermis_verify import small
from hypermis_verify.proofs.running_times import checks, proofs
from hypermis_verify.proofs.times import counterexamples as search
from hypermis_verify.proofs.times.counterexamples import (
    RealCode,
    kuw_on_matchings,
    matching,
    sbl_on_isolated,
)
from hypermis_verify.suite.check import Status
from hypermis_verify.times.bounds import kuw_rounds, rounds_to_shrink, sbl_rounds
from hypermis_verify.wrong_variants.variant import WrongVariant

CHECKS = {check.id: check for check in checks()}
SMALL = [Hypergraph(edges, range(n)) for n, edges in small.up_to(3, 4)]


def kuw_from(h, state):
    left = uncoloured(h, state)
    orders = [dict(zip(left, ranks, strict=True)) for ranks in permutations(range(len(left)))]
    return 1 + mean(kuw_from(h, kuw_round(h, state, order)) for order in orders) if left else 0


def test_kuw_meets_its_potential_which_is_sharper_than_the_bound():
    for h in SMALL:
        candidates = h.n - len({edge for edge in h.edges if len(edge) == 1})
        rounds = output_distribution(h, "kuw").expected_rounds
        assert rounds <= kuw_rounds(max(candidates - 1, 0))


def test_the_wrong_constant_for_kuw_is_below_the_truth():
    rounds = list(kuw_on_matchings(200))
    for pairs in 1, 2, 3:
        law = output_distribution(matching(pairs), "kuw")
        assert rounds[pairs - 1] == pytest.approx(law.expected_rounds)
    assert 0.7 * math.sqrt(400) + 1 < rounds[-1] < kuw_rounds(400)


@pytest.mark.parametrize("algorithm", ["bl", "kuw", "permutation"])
def test_the_chances_of_the_answers_sum_to_1(algorithm):
    for h in SMALL[:60]:
        law = output_distribution(h, algorithm, fixed_p=algorithm == "bl")
        assert sum(law.probabilities.values()) == pytest.approx(1)
        assert algorithm == "bl" or law.expected_rounds <= h.n


@pytest.mark.parametrize(
    "edges", [[], [range(4)], list(combinations(range(5), 4)), [range(4), range(2, 6), [0, 5]]]
)
def test_sbl_meets_its_bound_exactly(edges):
    """Each sample gets the greedy answer, since the proof holds for any answer of BL."""
    sampling = make_plan(Hypergraph(edges, range(6)), "sbl").sampling
    h, p = LiteralSets(range(6), edges), Fraction(sampling.p)

    @cache
    def rounds(state):
        left = uncoloured(h, state)
        if len(left) * p**2 < 1:
            return kuw_from(h, state)
        passing = []
        for marked in subsets(left):
            sample, inside = sample_of(h, state, marked)
            if h.dimension(inside, state.blue) <= sampling.d:
                chance = p ** len(marked) * (1 - p) ** len(left - marked)
                residuals = [h.members[e] & sample for e in inside]
                chosen = solve(Hypergraph(residuals, sample), "greedy").independent_set
                passing.append((chance, len(sample), sbl_round(h, state, sample, chosen)))
        passes = sum(chance for chance, _, _ in passing)
        assert passes >= 0.49
        assert sum(c * size for c, size, _ in passing) / passes >= len(left) / rounds_to_shrink(p)
        onward = [(chance, after) for chance, _, after in passing if after != state]
        expected = (passes + sum(c * rounds(s) for c, s in onward)) / sum(c for c, _ in onward)
        assert expected <= sbl_rounds(len(left), p)
        return expected

    assert rounds(start(h)) >= 1
    assert edges or rounds(start(h)) == pytest.approx(sbl_on_isolated(6, sampling.p))


def test_real_runs_of_sbl_lie_between_the_wrong_bound_and_the_right_one():
    h = families.uniform(600, 1200, 8, seed=0)
    runs = [solve(h, seed=seed) for seed in range(5)]
    p, rounds = runs[0].p, mean(run.rounds for run in runs)
    assert (1 + math.log(h.n * p**2)) / (2 * p) + 1 / (4 * p) + 1 < rounds < sbl_rounds(h.n, p)


def test_the_statements_give_the_bounds_that_are_proved():
    assert "√n + 1" in CHECKS["kuw.expected-rounds"].statement
    formula = "(1/p + 2/√p)·(1 + ln⁺(np²)) + 1/(4p) + 1"
    assert formula in CHECKS["sbl.expected-rounds"].statement
    for n, p in (0, 0.5), (3, 0.5), (100, 0.2), (10**6, 0.03):
        assert kuw_rounds(n) == n**0.5 + 1
        stated = (1 / p + 2 / p**0.5) * (1 + math.log(max(1, n * p * p))) + 1 / (4 * p) + 1
        assert sbl_rounds(n, p) <= stated + 1e-9


def test_lemma_4_reads_P_as_the_analysis_computes_it():
    h, X, p = families.uniform(8, 40, 5, seed=1), {1}, Fraction(1, 9)
    for j, x in (1, set()), (1, {2}), (2, {2, 3}), (3, {4}):
        s = 4 - j - len(x)
        around = {edge for edge in h.edges if X | x <= set(edge)}
        expected = len(around) * math.comb(j + s, s) * p**s
        assert analysis.P(analysis.migration_hypergraph(h, X, j, 4), p, x) == expected > 0


@pytest.mark.slow
def test_the_real_code_has_no_counterexample():
    for theorem, script in proofs():
        assert script.refute(Exception()) == ("", None), theorem.id


@pytest.mark.parametrize(
    ("bound", "status", "reason"),
    [
        (lambda n: 0.7 * math.sqrt(n) + 2, "failed", "perfect matching"),
        (lambda n: 0.9 * math.sqrt(n) + 1, "undecided", "breaks at the step"),
        (lambda n: 2 * math.sqrt(n) + 1, "undecided", "starts within the bound"),
        (lambda n: n // 1 + 1, "undecided", "cannot follow"),
    ],
)
def test_only_a_bound_below_the_truth_fails(bound, status, reason):
    outcome = WrongVariant("", "", "kuw.expected-rounds", {kuw_rounds: bound}, "any").attempt()
    assert outcome.status == status
    assert reason in outcome.detail


def test_a_recurrence_cannot_accuse_code_that_it_does_not_describe():
    instead = {kuw_round: permutation_round, kuw_rounds: lambda n: 2}
    assert not list(search.kuw_rounds(RealCode(instead)))


def test_the_measured_rounds_notice_words_that_are_not_random(monkeypatch):
    (check,) = (check for check in checks() if check.id == "times.measured")
    assert check.run(False).status is Status.TESTED
    monkeypatch.setattr(SeededChoices, "order", lambda self, positions: positions)
    assert check.run(False).status is Status.FAILED


def test_a_check_lists_the_rules_that_it_used():
    outcome = CHECKS["kuw.expected-rounds"].run(False)
    assert {"sizes", "powers", "order", "drift"} <= set(outcome.data["rules"])
    assert "marks" not in outcome.data["rules"]
    assert {"Plan.steps", "kuw", "kuw_round"} <= set(outcome.data["covers"])
    assert outcome.data["given"] == ["kuw.correct"]
