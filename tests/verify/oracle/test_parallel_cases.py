"""The default plan finds the slips of parallel code."""

import subprocess
from random import Random
from threading import Event

import pytest

from hypermis_verify.oracle.cases import long_edges, parallel, plan
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.selection import REACH
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.oracle.running.dispatch import Job
from hypermis_verify.oracle.running.program import Program
from support.planted import RACY_METHODS, compiled, greedy

SIMPLE_GRAPHS = Domain(max_dimension=2, singletons=False, repeats=False, isolated_vertices=False)
every_domain = pytest.mark.parametrize("domain", [Domain(), SIMPLE_GRAPHS], ids=["any", "graphs"])


def built(family, size, domain):
    return domain.fit(family(size, Random(0), domain))


def fails(planted, fault, order, case):
    program = Program((str(planted), fault, order), Judge())
    return program.examine(Job((case,), (60,), 0), Event())[0].failure is not None


@pytest.mark.parametrize("reach", [100, 1000, 5000, REACH])
def test_every_usual_block_size_leaves_one_item_at_some_size(reach):
    sizes = parallel.sizes_one_past_blocks(reach)
    assert len(sizes) <= 30
    assert max(sizes) <= reach
    usual = {
        7,
        96,
        100,
        250,
        384,
        736,
        1000,
        1024,
        3000,
        12_500,
        50_000,
        2**16,
    } | parallel.BLOCK_SIZES
    missed = [b for b in usual if b < reach and all(size % b != 1 for size in sizes)]
    assert missed == []


@every_domain
@pytest.mark.parametrize("size", [16, 17, 97, 385])
def test_the_sizes_are_exact(size, domain):
    assert built(parallel.last_block, size, domain).size[:2] == (size, size)
    assert built(parallel.last_vertex_out, size, domain).n == size


@every_domain
@pytest.mark.parametrize("order", ["up", "shuffled", "degree"])
@pytest.mark.parametrize(
    ("fault", "family"),
    [
        ("edge-block-96", parallel.last_block),
        ("vertex-block-96", parallel.last_block),
        ("unchecked-block-96", parallel.last_vertex_out),
    ],
)
def test_a_lost_last_block_shows(fault, family, order, domain, planted):
    assert fails(planted, fault, order, built(family, 385, domain))
    assert not fails(planted, fault, order, built(family, 386, domain))


@every_domain
@pytest.mark.parametrize("fault", ["dedup-by-key-32", "dedup-by-reversed-key-32"])
def test_keys_that_wrap_show(fault, domain, planted):
    case = built(parallel.wrapping_keys, REACH, domain)
    assert case.n == REACH
    assert all(fails(planted, fault, order, case) for order in ("up", "down"))
    assert not fails(planted, "none", "up", case)


@pytest.mark.parametrize("block", [7, 96, 100, 1024])
@pytest.mark.parametrize("direction", [1, -1])
def test_a_lost_last_block_of_a_long_edge_shows(block, direction):
    h = built(long_edges.last_block_of_an_edge, 16 * 1025, Domain()).hypergraph()
    cut = [sorted(edge)[:-1] if len(edge) % block == 1 else edge for edge in h.edges]
    assert Judge().outcome(h, greedy(h, h.vertices[::direction], cut)).failure.addable_vertex


@pytest.fixture(scope="module")
def racy(root, tmp_path_factory):
    try:
        return compiled(root / "tests/support/racy.c", tmp_path_factory.mktemp("racy"), "-fopenmp")
    except subprocess.CalledProcessError:
        pytest.skip("there is no C compiler with OpenMP")


@pytest.mark.slow
@pytest.mark.parametrize("method", RACY_METHODS)
def test_threads_without_a_race_pass_the_search_for_races(method, racy, patient, monkeypatch):
    """With its race, a method is caught only on free cores: see benchmarks/oracle.py."""
    monkeypatch.setenv("OMP_NUM_THREADS", "2")
    monkeypatch.setenv("OMP_WAIT_POLICY", "passive")
    # Only these families, at a size at which its threads start.
    contended = [family for family in plan._FAMILIES if family.contended]
    monkeypatch.setattr(plan, "_FAMILIES", contended)
    monkeypatch.setattr(plan, "_small", lambda *_: [])
    result = patient("--reach", 9000, *RACY_METHODS[method], "--", racy, method)
    assert result.code == 0
    assert "repeated in search of races: 3 contended cases" in result.out
