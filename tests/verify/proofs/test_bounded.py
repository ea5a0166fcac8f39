"""Each bounded check must notice the fault that it is there for."""

from dataclasses import replace

import pytest

from hypermis.sets.arrays import ArraySets
from hypermis.sets.masks import Mask
from hypermis_verify import Verdict, small
from hypermis_verify.bounded import checks
from hypermis_verify.bounded.contracts import OPERATIONS, broken_contract
from hypermis_verify.bounded.operations import arrays, disagreement, literal
from hypermis_verify.rounds import GREEDY, SBL
from hypermis_verify.suite.sections import catalogue
from hypermis_verify.wrong_variants.rounds import WRONG_ROUNDS

EDGES = ((0, 1), (0, 1, 2), (2,), (0, 1))


def status(id):
    return catalogue()[id][1].run(False).status


def test_the_classes_are_as_many_as_published():
    # OEIS A003182 and A000612; the first also counts the antichain that holds the empty set.
    assert [len(small.hypergraphs(n, nested=False)) + 1 for n in range(6)] == [2, 3, 5, 10, 30, 210]
    assert [len(small.hypergraphs(n, nested=True)) for n in range(5)] == [1, 2, 6, 40, 1992]


def test_a_short_enumeration_fails(monkeypatch):
    whole = small.classes
    monkeypatch.setattr(small, "classes", lambda *a: dict(list(whole(*a).items())[1:]))
    assert status("small.enumeration") == "failed"


def spoil(monkeypatch, operation):
    """Make the operation lose the first member of its result."""
    owner = ArraySets if hasattr(ArraySets, operation) else Mask
    name = {"union": "__or__", "intersection": "__and__", "difference": "__sub__"}.get(
        operation, operation
    )
    right = getattr(owner, name)

    def without_first(mask):
        bits = mask.bits.copy()
        bits[mask.indices[:1]] = False
        return Mask(bits)

    def wrong(self, *arguments):
        if operation == "induced":
            return right(self, without_first(arguments[0]), arguments[1])
        return without_first(right(self, *arguments))

    monkeypatch.setattr(owner, name, wrong)


@pytest.mark.parametrize("operation", OPERATIONS)
def test_a_spoiled_operation_breaks_its_contract_and_definition(operation, monkeypatch):
    assert broken_contract(operation, arrays, 3, EDGES)[1] is None
    assert broken_contract(operation, literal, 3, EDGES)[1] is None
    spoil(monkeypatch, operation)
    assert operation in broken_contract(operation, arrays, 3, EDGES)[1]
    assert disagreement(arrays, 3, EDGES)


@pytest.mark.parametrize("id", ["sets.contracts", "sets.definitions"])
def test_keeping_nested_edges_fails_the_suite(id, monkeypatch):
    monkeypatch.setattr(ArraySets, "minimal_edges", lambda self, edges, blue: edges)
    assert status(id) == "failed"


@pytest.mark.parametrize("meaning", ["arrays", "frozensets"])
@pytest.mark.parametrize("name", ["no-unmarking", "partial-edges", "no-rejection", "graph-rule"])
def test_a_wrong_round_has_a_wrong_outcome(name, meaning):
    (variant,) = (variant for variant in WRONG_ROUNDS if variant.id == f"broken.{name}")
    assert checks._outcomes(variant.algorithm, meaning, False).status == "failed"


def test_a_round_that_ignores_its_choice_misses_answers():
    fixed = replace(GREEDY, round=lambda h, s, _: GREEDY.round(h, s, h.ordered_by(h.positions)))
    assert "never reached" in checks._outcomes(fixed, "arrays", False).detail


def test_a_sampling_round_that_does_nothing_is_stuck():
    idle = replace(SBL, round=lambda h, state, sample, chosen: state)
    assert "no choice colours" in checks._outcomes(idle, "arrays", False).detail


@pytest.mark.parametrize(
    "wrong",
    [
        lambda verdict: Verdict(True, True) if verdict.independent else verdict,
        lambda verdict: replace(verdict, addable_vertex=0),
        lambda verdict: replace(verdict, contained_edge=frozenset()),
    ],
)
def test_a_wrong_certifier_fails(wrong, monkeypatch):
    right = checks.certify
    monkeypatch.setattr(checks, "certify", lambda h, chosen: wrong(right(h, chosen)))
    assert status("certifier.core") == "failed"
