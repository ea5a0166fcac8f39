"""The checks on large inputs must notice faults that small ones hide."""

from dataclasses import replace
from itertools import islice

import numpy as np
import pytest

from hypermis import Run
from hypermis.formats import EdgeStream
from hypermis.formats.solutions import members
from hypermis.hypergraph.incidence import Incidence, mask_of
from hypermis.sets.arrays import ArraySets
from hypermis.sets.masks import Mask
from hypermis_verify.bounded import answers
from hypermis_verify.bounded.operations import arrays, literal
from hypermis_verify.bounded.walks import first_wrong_call, long_edges, many_edges, random_walk
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.suite.sections import catalogue

OF_EDGES = ["edges_inside", "edges_meeting", "vertices_of", "singletons", "minimal_edges"]


def test_the_quick_definitions_are_the_literal_ones():
    assert [first_wrong_call(literal, walk) for walk in (many_edges(16), random_walk(0))] == [
        None,
        None,
    ]


@pytest.mark.parametrize("operation", [*OF_EDGES, "last_vertices", "before", "lift"])
def test_losing_what_lies_past_256_is_noticed(operation, monkeypatch):
    right = getattr(ArraySets, operation)

    def wrong(*arguments):
        bits = right(*arguments).bits
        return Mask(bits & (np.arange(len(bits)) < 256))

    monkeypatch.setattr(ArraySets, operation, wrong)
    walks = many_edges(256), long_edges(256, nested=True)
    assert any(first_wrong_call(arrays, walk) for walk in walks)


@pytest.mark.parametrize(
    ("operation", "narrowed", "walk"),
    [
        ("dimension", lambda size: size % 2**16, long_edges(2**16, nested=False)),
        ("largest_degrees", lambda found: {j: d % 256 for j, d in found.items()}, many_edges(256)),
    ],
    ids=["dimension", "degrees"],
)
def test_a_narrow_count_is_noticed(operation, narrowed, walk, monkeypatch):
    right = getattr(ArraySets, operation)
    monkeypatch.setattr(ArraySets, operation, lambda *arguments: narrowed(right(*arguments)))
    assert operation in first_wrong_call(arrays, walk)


def test_a_stale_memory_is_noticed(monkeypatch):
    right, blues = ArraySets.singletons, {}

    def only_ever_adds_blue(self, edges, blue):
        blues[self] = blues.get(self, blue) | blue
        return right(self, edges, blues[self])

    monkeypatch.setattr(ArraySets, "singletons", only_ever_adds_blue)
    assert any(first_wrong_call(arrays, random_walk(seed)) for seed in range(6))


def test_an_answer_read_in_16_bits_is_noticed(monkeypatch):
    monkeypatch.setattr(members, "mask_of", lambda at, size: mask_of(at.astype(np.uint16), size))
    assert answers.check_verdicts(False).status == "failed"


@pytest.mark.parametrize(
    ("owner", "name", "wrong"),
    [
        (Incidence, "normalised", lambda right: lambda edges: right(in_float32(edges))),
        (EdgeStream, "__iter__", lambda right: lambda self: islice(right(self), 1000)),
        (Verdict, "__bool__", lambda right: lambda self: self.independent),
    ],
)
def test_a_fault_on_the_way_to_the_report_is_noticed(monkeypatch, owner, name, wrong):
    monkeypatch.setattr(answers, "_star", answers._matching)
    monkeypatch.setattr(owner, name, wrong(getattr(owner, name)))
    assert answers.check_verdicts(False).status == "failed"


def in_float32(edges):
    return replace(edges, members=edges.members.astype(np.float32).astype(np.int64))


def test_an_exception_on_good_input_fails_the_check(monkeypatch):
    monkeypatch.setattr(ArraySets, "count", lambda self, vertices: [][0])
    outcome = catalogue()["sets.definitions"][1].run(False)
    assert (outcome.status, "IndexError" in outcome.detail) == ("failed", True)


def test_rounded_keys_are_noticed(monkeypatch):
    monkeypatch.setattr(ArraySets, "ordered_by", lambda self, keys: keys.astype(np.float64))
    assert first_wrong_call(arrays, random_walk(0))


def test_a_wrong_complement_is_noticed(monkeypatch):
    monkeypatch.setattr(Run, "hitting_set", frozenset())
    assert answers.check_answers(False).status == "failed"
