import gc
import math
import subprocess
import sys

import pytest

from hypermis import BudgetError, Hypergraph, InputError, LimitError, families, read, solve
from hypermis.algorithms.bl import marking_probability
from hypermis.algorithms.state import start
from hypermis.pram import Machine, MachineError, MachineSets, cost
from hypermis.pram.overlaps import Overlaps

ALGORITHMS = ["sbl", "bl", "kuw", "permutation", "greedy"]
SHARED = ["independent_set", "rounds", "sampling_rounds", "failures", "bl_stages", "p", "d"]


def assert_as_solve(h, algorithm, mode="erew", **options):
    run, expected = cost(h, algorithm, mode=mode, **options), solve(h, algorithm, **options)
    assert [getattr(run, key) for key in SHARED] == [getattr(expected, key) for key in SHARED]
    return run


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize(
    "h",
    [
        Hypergraph(),
        Hypergraph([], vertices=list("abc")),
        Hypergraph([[1], [2], [1, 2]]),
        Hypergraph([["x", "y"], ["y"], ["y", ("z",)]], vertices=["w", "x", "y", ("z",)]),
        families.mixed(40, 70, 4, smallest=1),
    ],
)
def test_the_answer_and_rounds_are_those_of_solve(h, algorithm):
    assert_as_solve(h, algorithm, seed=3)


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [
        ("bl", {"fixed_p": True}),
        ("greedy", {"order": range(20, 0, -1)}),
        ("permutation", {"order": range(20, 0, -1)}),
        ("sbl", {"parameters": "paper"}),
        ("sbl", {"d": 3}),
        ("sbl", {"p": 0.4, "d": 2}),
        ("sbl", {"p": 0.3, "d": 2, "on_fail": "restart"}),
    ],
)
def test_every_option_of_solve_applies(algorithm, options):
    assert_as_solve(families.mixed(20, 30, 3), algorithm, **options)


def test_refusals_are_those_of_solve():
    with pytest.raises(InputError, match="empty edge"):
        cost(Hypergraph([[]]))
    with pytest.raises(BudgetError, match="FAIL"):
        cost(families.complete(5, 2), p=1, d=1)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_stronger_machine_gives_the_same_run_sooner(algorithm):
    h = families.mixed(12, 16, 3)
    erew, crew, crcw = (assert_as_solve(h, algorithm, m).time for m in ("erew", "crew", "crcw"))
    assert erew > crew > crcw


def test_nested_edges_are_found_at_any_dimension():
    big = [range(100), range(101), range(1, 101), range(50, 200), range(60, 190), [0, 199]]
    sets = MachineSets.load(Machine(), Hypergraph(big))
    minimal = sets.minimal_edges(sets.edges, sets.no_vertices)
    assert minimal.cells.unload().tolist() == [1, 0, 1, 0, 1, 1]
    assert_as_solve(families.mixed(40, 20, 30), "permutation")


def test_p_comes_from_the_exact_degrees():
    # Vertex 1 is in 9 edges of size 3, so Δ = 9^(1/2).
    sets = MachineSets.load(Machine(), families.sunflower(9, 3))
    assert sets.largest_degrees(sets.edges, sets.no_vertices) == {1: 1, 2: 9}
    assert marking_probability(sets, start(sets)) == 1 / (16 * 3)


def test_degrees_of_an_edge_with_too_many_subsets_are_refused():
    sets = MachineSets.load(Machine(), Hypergraph([range(64)]))
    with pytest.raises(MachineError, match="at most 30"):
        sets.largest_degrees(sets.edges, sets.no_vertices)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_only_the_input_random_words_and_the_answer_move_for_free(algorithm):
    h = families.mixed(30, 45, 3)
    run = cost(h, algorithm)
    records = list(solve(h, algorithm).records())
    samples = [record for record in records if record.kind == "sample"]
    draws = 1 if algorithm == "greedy" else len(records)
    random_words = draws * h.n + sum(len(r.stages) * len(r.marked) for r in samples)
    assert run.loaded == h.m + sum(map(len, h.edges)) + random_words
    assert run.unloaded == h.n + sum(len(record.marked) for record in samples)


@pytest.mark.parametrize("n", [30, pytest.param(300, marks=pytest.mark.slow)])
def test_the_host_sees_a_few_words_a_round_at_any_size(n):
    h = families.uniform(n, n, 2)
    for algorithm, words in [("kuw", 1), ("permutation", 4), ("bl", 9)]:
        run = cost(h, algorithm)
        assert run.control_words <= words * run.rounds + 30


def test_the_phases_add_up_and_include_what_is_easy_to_leave_out():
    run = cost(families.mixed(30, 40, 3), "bl")
    assert {"set-up", "loop tests", "degrees", "nested edges", "marking"} <= set(run.phases)
    assert run.time == sum(phase.time for phase in run.phases.values())
    assert run.work == sum(phase.work for phase in run.phases.values())


def test_finding_that_nothing_changed_is_paid_for():
    sets = MachineSets.load(Machine(), families.mixed(30, 40, 3))
    times = []
    for _ in range(2):
        sets.minimal_edges(sets.edges, sets.no_vertices)
        times.append(sets.machine.phases["nested edges"].time)
    assert math.log2(30) + math.log2(40) < times[1] - times[0] < times[0]


def test_memory_does_not_depend_on_the_cycle_collector():
    h = families.mixed(20, 20, 3)
    eager = cost(h, on_progress=lambda _: gc.collect(1))
    gc.disable()
    try:
        assert cost(h) == eager
    finally:
        gc.enable()


def test_a_machine_that_departs_from_the_arrays_is_caught(monkeypatch):
    monkeypatch.setattr(Overlaps, "minimal", lambda self, edges, blue: edges.machine.allocate(2))
    with pytest.raises(MachineError, match="disagree"):
        cost(Hypergraph([[1, 2], [2, 3]]), "permutation")


@pytest.mark.parametrize("log_n", [5, 7, 9, pytest.param(13, marks=pytest.mark.slow)])
def test_kuw_on_matchings_takes_root_n_rounds_of_logarithmic_time(log_n):
    runs = [cost(families.matching(2**log_n // 2), "kuw", seed=seed) for seed in range(3)]
    assert 0.6 < sum(run.rounds for run in runs) / 3 / math.sqrt(2**log_n) < 1.2
    for run in runs:
        assert run.phases["set-up"].time == log_n * (log_n + 13) // 2 + 18
        assert run.time - run.phases["set-up"].time == run.rounds * (3 * log_n + 57) + log_n + 5


@pytest.mark.parametrize("d", [2, 3])
@pytest.mark.slow
def test_bl_takes_few_stages_and_linear_processors_on_sparse_hypergraphs(d):
    for n in (16, 256):
        run = cost(families.uniform(n, n, d), "bl")
        assert run.rounds <= 2 ** (d + 1) * math.log2(n)
        assert run.processors <= 2 * d**2 * n


@pytest.mark.slow
def test_sbl_samples_for_fewer_rounds_than_the_papers_bound():
    run = assert_as_solve(families.mixed(300, 500, 5), "sbl")
    assert 0 < run.sampling_rounds <= 2 * math.log2(300) / run.p


@pytest.mark.parametrize(
    ("h", "algorithm", "variable"),
    [
        (families.sunflower(1000, 2), "permutation", "HYPERMIS_MAX_PRAM_ITEMS"),
        (families.matching(1000, 10), "bl", "HYPERMIS_MAX_PRAM_ITEMS"),
        (families.matching(250_000), "kuw", "HYPERMIS_MAX_PRAM_ITEMS"),
        (families.matching(10_000), "greedy", "HYPERMIS_MAX_PRAM_EFFORT"),
        (families.matching(1, 11), "bl", "HYPERMIS_MAX_BL_DIMENSION"),
    ],
)
def test_an_instance_past_a_limit_never_reaches_the_machine(h, algorithm, variable, monkeypatch):
    monkeypatch.delattr(MachineSets, "load")
    with pytest.raises(LimitError, match=variable):
        cost(h, algorithm)


def test_importing_hypermis_leaves_the_machine_out():
    program = "import sys, hypermis; print('hypermis.pram' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "False\n"


@pytest.mark.slow
def test_kuw_on_a_circuit(data):
    h = read(data / "ispd98" / "ibm01.hgr")
    assert assert_as_solve(h, "kuw").processors == sum(map(len, h.edges))
