"""The ledger's verdicts, and that every one of them can turn to "failed"."""

import math
import re
from dataclasses import replace

import pytest

from hypermis import analysis
from hypermis_verify.paper.checks import checks
from hypermis_verify.paper.claims import recurrences
from hypermis_verify.paper.claims.ledger import LEDGER, THEOREM_1
from hypermis_verify.paper.claims.stage import KELSEN_FAILURE, p_H
from hypermis_verify.paper.claims.theorem_2 import THEOREM_2
from hypermis_verify.paper.engine.cases import Cases, Family, Valuation, grid
from hypermis_verify.paper.engine.derived import Derived
from hypermis_verify.paper.engine.evaluation import base_named, decide
from hypermis_verify.paper.engine.eventually import Eventually
from hypermis_verify.paper.engine.other_checks import OtherChecks
from hypermis_verify.paper.engine.terms import BASE, Inequality, L, Term, n, term, total, x
from hypermis_verify.paper.notation import ALLOWED, F, d, j, k
from hypermis_verify.paper.samples import stage
from hypermis_verify.paper.samples.small import only
from hypermis_verify.suite.check import Status

ENTRIES = {entry.id: entry for entry in LEDGER}
PARTS = [
    (entry.id, index)
    for entry in LEDGER
    for index, part in enumerate(entry.evidence)
    if not isinstance(part, OtherChecks | Derived)
]
ERRATA = [entry.id for entry in LEDGER if entry.printed is not None]


def with_claim(id, index, change):
    """The entry with one piece of its evidence, changed. The other pieces only cost time."""
    part = ENTRIES[id].evidence[index]
    return replace(ENTRIES[id], evidence=(replace(part, claim=change(part.claim)),), rests_on=())


def with_constant(formula, old, new):
    """`formula` with a constant changed, except inside named terms such as p."""
    if formula.op == "constant":
        return term(new) if formula.value == old else formula
    if formula.name:
        return formula
    args = tuple(with_constant(arg, old, new) for arg in formula.args)
    return formula if args == formula.args else Term(formula.op, args)


def test_every_numbered_result_has_an_entry():
    listed = checks()
    ids = [check.id for check in listed]
    numbered = {"theorem": 3, "lemma": 6, "corollary": 4}
    assert {f"paper.{kind}-{i + 1}" for kind, n in numbered.items() for i in range(n)} <= set(ids)
    assert len(set(ids)) == len(ids)
    assert all(check.place and check.method and len(check.statement) <= 100 for check in listed)


def test_entries_refer_only_to_entries():
    text = " ".join(f"{entry.remarks} {entry.repair} {entry.witness}" for entry in LEDGER)
    assert set(re.findall(r"paper\.([\w.-]*\w)", text)) <= set(ENTRIES)


@pytest.mark.slow
@pytest.mark.parametrize(("id", "index"), PARTS)
def test_a_flipped_inequality_fails(id, index):
    assert with_claim(id, index, Inequality.negated).run().status is Status.FAILED


@pytest.mark.parametrize("id", ERRATA)
def test_an_erratum_fails_if_its_counterexample_does_not_reproduce(id):
    printed = ENTRIES[id].printed
    outcome = replace(ENTRIES[id], printed=replace(printed, claim=printed.claim.negated())).run()
    assert outcome.status is Status.FAILED
    assert "does not reproduce" in outcome.detail


@pytest.mark.parametrize(
    ("id", "index", "side", "old", "new"),
    [
        ("total-failure", 0, "right", 2, 0.75),
        ("dimension.bound", 0, "right", 2, 1),
        ("time.exponent", 0, "right", 0.25, 0),
        ("time.total", 1, "right", 2, 0.75),
        ("rounds.count", 0, "left", 2, 8),
        ("lemma-2", 0, "right", 0.5, 0.1),
        ("lemma-3", 0, "right", 4, 1),
        ("lemma-6", 0, "right", 6, 5),
        ("recurrence.bound", 0, "left", 2, 4),
        ("potential.one-stage", 0, "left", 4, 8),
        ("discussion.recurrence", 0, "right", 5, 6),
    ],
)
def test_a_constant_moved_past_its_slack_is_not_accepted(id, index, side, old, new):
    def change(claim):
        return replace(claim, **{side: with_constant(getattr(claim, side), old, new)})

    assert with_claim(id, index, change).run().status is Status.FAILED


def test_a_wrong_library_function_fails_its_entry(monkeypatch):
    monkeypatch.setattr(analysis, "chernoff_bound", lambda n, p, a: math.exp(-4 * a * a / (p * n)))
    monkeypatch.setattr(analysis, "D", lambda h, p: 2 * max(h.weights.values()))
    assert ENTRIES["lemma-1"].run().status is Status.FAILED
    assert ENTRIES["lemma-4"].run().status is Status.FAILED


def test_the_lemmas_measure_the_real_round(monkeypatch):
    monkeypatch.setattr("hypermis.algorithms.bl.accept", lambda state, vertices: state)
    assert ENTRIES["added.bound"].run().status is Status.FAILED


@pytest.mark.parametrize(("theorem", "id"), [(THEOREM_1, "time.total"), (THEOREM_2, "lemma-6")])
def test_a_theorem_is_only_cited_and_falls_with_its_steps(theorem, id):
    assert ENTRIES[id] in theorem.paper_steps
    alone = replace(theorem, paper_steps=(), rests_on=(ENTRIES[id],))
    assert alone.run().status is Status.CITED
    broken = with_claim(id, 0, Inequality.negated)
    assert replace(alone, rests_on=(broken,)).run().status is Status.FAILED


def test_a_lemma_that_a_proof_uses_is_proved_with_it():
    false = replace(recurrences.F_NOT_NEGATIVE, claim=recurrences.F(recurrences.i) >= 1)
    using = tuple((false, values) for _, values in recurrences.LEMMA_6.using)
    assert replace(recurrences.LEMMA_6, using=using).check().status is Status.FAILED


@pytest.mark.parametrize(
    ("id", "key", "in_base_2", "in_base_e"),
    [
        ("parameters.loop-runs", "threshold", 4, math.e**2),
        ("parameters.beats-kuw", "threshold", 16, math.e**4),
        ("parameters.dimension-1", "threshold", 16, 8.6132),
        ("parameters.dimension-2", "threshold", 43.5593, 26.0935),
        ("parameters.edge-bound", "threshold", 721.09, 240.47),
        ("dimension.bound", "threshold", 721.09, 240.47),
        ("time.factorial", "threshold", 469.62, 302.19),
        ("stages.first-line", "fails_from", 39.30, 19.197),
        ("subroutine.dimension", "threshold", 837.55, 313.02),
        ("corollary-1.constants", "threshold", 3.6886, 2.6369),
    ],
)
def test_thresholds(id, key, in_base_2, in_base_e):
    found = ENTRIES[id].run().data[key]
    for (low, high), wanted in ((found["2"], in_base_2), (found["e"], in_base_e)):
        assert low < high
        assert (low, high) == pytest.approx((wanted, wanted), rel=3e-4)


def test_the_factorial_threshold_agrees_with_whole_numbers():
    low, high = ENTRIES["time.factorial"].run().data["threshold"]["2"]
    first = next(d for d in range(2, 99) if math.factorial(d + 4) <= d**d)
    assert first == 14
    assert first - 1 < analysis.parameters_at(low).d < analysis.parameters_at(high).d < first


def test_a_vacuous_comparison_is_no_evidence():
    cases = Family(lambda deep: [Valuation({d: 1}, "d = 1", vacuous=True)], lambda deep: "d = 1")
    outcome = Cases(d >= 0, cases).check()
    assert (outcome.status, outcome.data["cases"]) == (Status.CITED, 0)
    assert "vacuous" in outcome.range


def test_an_erratum_gives_its_hypergraph_and_repair():
    outcome = ENTRIES["migration.polynomial"].run()
    assert (outcome.status, outcome.data["kind"]) == (Status.ERRATUM, "slip")
    assert (outcome.example.edges, outcome.example.highlighted) == (((1, 2, 3),), (1,))
    assert (outcome.data["repair_status"], outcome.data["threshold"]) == ("checked", None)
    assert outcome.data["fault"].startswith("A slip of the pen. H′ stands where H is meant.")
    assert "1 edge moves but S is 0" in outcome.data["counterexample"]


def test_three_errata_are_errors_and_one_fault_counts_once():
    errors = {id for id in ERRATA if not ENTRIES[id].slip}
    assert errors == {"stages.first-line", "corollary-4.constants", "trivial-bound"}
    entry = ENTRIES["stages.first-line"]
    assert "not for x ≥ 1822.83 (base 2), 1095.54 (base e)" in entry.run().data["counterexample"]
    assert replace(entry, knock_on=Eventually(x <= L)).run().status is Status.FAILED


@pytest.mark.parametrize(
    ("id", "outside"),
    [
        ("lemma-2", only(stage.unmarking, 4, [[1, 2], [2, 3, 4]], "X = {1,2}")),
        ("lemma-3", only(stage.shrinking, 2, [[1], [1, 2]], "X = {2}, j = 1")),
        ("increase.last-step", grid({d: [2], x: [64]})),
    ],
)
def test_a_reading_is_needed_and_is_no_erratum(id, outside):
    entry = ENTRIES[id]
    assert entry.reading
    assert entry.printed is None
    assert Cases(entry.evidence[0].claim, outside).check().status is Status.FAILED


@pytest.mark.parametrize(
    ("id", "base", "vertices", "dimension"),
    [("stages.first-line", "2", 5, 1), ("increase.last-step", "e", 16, 3)],
)
def test_a_step_that_fails_at_the_least_n_says_where_it_starts(id, base, vertices, dimension):
    values = {BASE: base_named(base), n: vertices, d: dimension}
    assert decide(ALLOWED[0], values)
    assert decide(ENTRIES[id].evidence[0].claim, values) is False
    outcome = ENTRIES[id].run()
    assert outcome.data.get("repair_range", outcome.range).startswith("x ≥ 4 (base 2), 7.39")


def test_corollary_1_states_the_bound_on_d_that_it_needs():
    values = {BASE: base_named("2"), n: 2**13}
    assert decide(p_H(term(2)) <= KELSEN_FAILURE, values) is False
    assert "d ≤ x/(4·y)" in ENTRIES["corollary-1.constants"].run().range


@pytest.mark.parametrize("id", ["subroutine.all-rounds", "rounds.failure"])
def test_a_chance_is_not_proved_by_arithmetic_alone(id):
    assert "; given paper." in ENTRIES[id].run().range
    assert replace(ENTRIES[id], rests_on=()).run().status is Status.UNDECIDED


@pytest.mark.slow
@pytest.mark.parametrize("id", ["lemma-2", "lemma-3", "lemma-4", "dimension.large-edge"])
def test_a_lemma_is_proved_only_by_its_proof_for_every_size(id):
    entry = ENTRIES[id]
    outcome = entry.run()
    assert outcome.status is Status.PROVED
    assert outcome.range.startswith("every size")
    assert "marks" in outcome.data["rules"] or id == "lemma-4"
    assert replace(entry, evidence=entry.evidence[:1]).run().status is Status.CHECKED


def test_entries_rest_only_on_entries():
    assert all(premise in LEDGER for entry in LEDGER for premise in entry.rests_on)


@pytest.mark.parametrize(
    ("factor", "migration"),
    [(2 ** (d * (d + 1)), 2 ** (k - j + 1)), ((5 * d) ** d, 2 * (k - j))],
    ids=["increase.sum", "discussion.claim"],
)
def test_a_sum_that_is_proved_term_by_term_holds_when_added_up(factor, migration):
    whole = factor * total(k, j + 1, d, L ** (migration + F(j - 1) * j - F(k - 1) + 2))
    sizes = grid({d: range(3, 9), j: range(2, 8), x: [128, 1024, 16384]})
    assert Cases(whole <= recurrences.ROOM, sizes, ALLOWED).check().status is Status.CHECKED


def test_lemma_2_on_one_edge():
    """Given that 1 is marked, it is unmarked just when 2 is marked too, and p = 1/8."""
    case = next(stage.unmarking(stage.Small(2, [[1, 2]])))
    assert (case.values[stage.unmarked] * 8, case.values[stage.added] * 64) == (1, 7)
