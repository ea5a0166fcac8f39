"""What large inputs get, by differences and in blocks, changes no round and hides no fault."""

import random

import numpy as np
import pytest

from hypermis import Hypergraph, InvariantError, LimitError, families, solve
from hypermis.algorithms import choices
from hypermis.hypergraph import incidence, indexed
from hypermis.hypergraph.incidence import Incidence
from hypermis.sets import scans
from hypermis.sets.sizes import ResidualSizes

INSTANCES = {
    "mixed": lambda: families.mixed(60, 150, 4, seed=1),
    "graph": lambda: families.uniform(140, 300, 2, seed=2),
    "dense": lambda: families.uniform(20, 400, 3, seed=3),
    "sunflower": lambda: families.sunflower(30, 3),
    "path": lambda: families.path(60, 3, overlap=2),
}


def force(monkeypatch, *, is_few, block):
    monkeypatch.setattr(Incidence, "is_few", lambda *_: is_few())
    monkeypatch.setattr(incidence, "BLOCK", block)
    monkeypatch.setattr(choices, "BLOCK", block)
    monkeypatch.setattr(scans, "ALWAYS_READ", 0)


@pytest.mark.parametrize("algorithm", ["sbl", "bl", "kuw", "permutation"])
@pytest.mark.parametrize("name", INSTANCES)
@pytest.mark.parametrize("share", [1, 0.7, 0])
def test_any_share_of_short_cuts_gives_the_same_rounds(name, algorithm, share, monkeypatch):
    expected = list(solve(INSTANCES[name](), algorithm, check=False).records())
    draw = random.Random(0)
    force(monkeypatch, is_few=lambda: draw.random() < share, block=50)
    assert list(solve(INSTANCES[name](), algorithm).records()) == expected


def test_blocks_change_no_edge(monkeypatch):
    draw = random.Random(0)
    rows = [draw.choices(range(8), k=draw.choice([0, 0, 1, 2, 3, 30])) for _ in range(200)]
    monkeypatch.setattr(incidence, "BLOCK", 7)
    edges = Incidence.of_rows(8, rows).normalised()
    expected = list(dict.fromkeys(tuple(sorted(set(row))) for row in rows))
    assert list(map(tuple, edges.rows())) == expected
    at = [[number for number, edge in enumerate(expected) if v in edge] for v in range(8)]
    assert list(edges.transposed.rows()) == at


@pytest.mark.parametrize("size", [127, 128, 129, 255, 256, 257, 2**15 + 1, 2**16])
def test_narrow_types_hold_every_size_and_edge_number(size):
    assert len(solve(Hypergraph([range(size)]), "greedy").independent_set) == size - 1
    edges = indexed(families.sunflower(size, 2)).incidence.edges_at(np.array([0]))
    assert edges.dtype == np.int64
    assert edges.tolist() == list(range(size))


@pytest.mark.parametrize("is_few", [True, False])
def test_the_invariant_is_checked_without_the_sizes_that_the_rounds_use(is_few, monkeypatch):
    force(monkeypatch, is_few=lambda: is_few, block=50)
    monkeypatch.setattr(ResidualSizes, "of", lambda self, edges, blue: np.full(len(edges.bits), 2))
    with pytest.raises(InvariantError, match=r"round \d+ \(bl\) broke clause 2"):
        solve(INSTANCES["graph"](), "bl")


@pytest.mark.parametrize("is_few", [True, False])
def test_the_limit_on_subsets_holds_either_way(is_few, monkeypatch):
    force(monkeypatch, is_few=lambda: is_few, block=50)
    monkeypatch.setenv("HYPERMIS_MAX_DEGREE_SUBSETS", "599")
    with pytest.raises(LimitError, match="600"):
        solve(INSTANCES["graph"](), "bl")
