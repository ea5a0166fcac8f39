"""Every planted fault is caught. benchmarks/oracle.py times whole campaigns on them."""

from concurrent.futures import ThreadPoolExecutor
from functools import cache
from threading import Event

import pytest

from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.plan import _FAMILIES
from hypermis_verify.oracle.cases.selection import REACH
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.oracle.running.dispatch import Dispatcher, Job
from hypermis_verify.oracle.running.program import Program
from hypermis_verify.oracle.shrinking.probe import Allowance, Probe
from hypermis_verify.oracle.shrinking.shrinker import Shrinker
from support.planted import LARGE_FAULTS, TIMEOUT, TINY_FAULTS

pytestmark = pytest.mark.slow

# The case of the default plan that is aimed at each fault.
AIMED = {
    "dedup-by-prefix-16": "near twins, size 273",
    "dedup-by-hash-31": "matching, size 4,375",
    "keeps-repeats-past-32": "long repeats, size 273",
    "hubs-skip-long-edges": "thick sunflowers, size 1,093",
    "entry-buffer-1m": "thick sunflowers, size 17,500",
    "stamp-16": "echoes, size 70,000",
    "last-word-mask": "block end, size 64",
    "dedup-by-mask-64": "high ids, size 273",
    "edge-buffer-64": "idle edge, size 273",
    "edge-size-8": "binding edge, size 273",
    "degree-8": "high degree, size 256",
    "edge-blocks-1000": "block end, size 1,000",
    "round-limit-1000": "path, size 1,093",
    "degree-buffer-1024": "high degree, size 1,093",
    "line-buffer-4096": "idle edge, size 1,093",
    "table-4096": "many edges, size 4,375",
    "token-4-digits": "high ids, size 17,500",
    "parallel-remainder": "high ids, size 17,500",
    "stack-overflow": "path, size 70,000",
    "line-buffer-256k": "idle edge, size 65,537",
    "input-buffer-1m": "high degree, size 70,000",
    "id-16": "high ids, size 70,000",
    "answer-size-16": "high ids, size 70,000",
    "loop-counter-16": "high ids, size 70,000",
    "edge-count-16": "many edges, size 70,000",
    "edge-size-16": "binding edge, size 65,539",
    "degree-16": "high degree, size 70,000",
    "isolated-if-degree-16-is-0": "high degree, size 65,536",
}
# A lost duplicate or a deep chain matters only in some orders, by the nature of the fault.
ORDER_BOUND = ("dedup-by-prefix-16", "round-limit-1000")


@cache
def planned_as(name):
    """The case of this name in the default plan. Building all the others would take seconds."""
    title, digits = name.split(", size ")
    size = int(digits.replace(",", ""))
    (family,) = (family for family in _FAMILIES if family.name == title)
    assert size in family.sizes(REACH)
    return family.planned("0 0", Domain(), None, size)


def failure_of(command, case, limit=60):
    return command.examine(Job((case,), (limit,), 0), Event())[0].failure


@pytest.mark.usefixtures("short_plan")
@pytest.mark.parametrize("fault", TINY_FAULTS)
def test_a_tiny_fault_shrinks_to_the_true_minimum(oracle, planted, fault):
    result = oracle("--reach 1 --max-vertices 8 --shrink-time 100", planted, fault)
    found = min(result.json["findings"], key=lambda found: (found["n"], found["m"]))
    size = found["n"], found["m"], sum(map(len, found["edges"]))
    assert (result.code, (found["kind"], size)) == (1, TINY_FAULTS[fault])
    assert found["locally_minimal"]
    assert found["recurs"] == ("sometimes" if fault == "race" else "always")


@pytest.mark.usefixtures("short_plan")
def test_a_lost_last_block_shrinks_to_one_block(oracle, planted):
    found = oracle("--reach 2000 --shrink-time 2", planted, "edge-block-96").json["finding"]
    assert (found["kind"], found["m"]) == ("wrong_answer", 97)


@pytest.mark.parametrize("fault", LARGE_FAULTS)
def test_a_large_fault_shows_whatever_order_the_solver_takes(planted, fault):
    kind, case = LARGE_FAULTS[fault][0], planned_as(AIMED[fault]).case
    one_order = kind == TIMEOUT or fault in ORDER_BOUND
    for order in ["up"] if one_order else ["up", "down", "shuffled", "degree"]:
        command = Program((str(planted), fault, order), Judge())
        assert failure_of(command, case, 0.3 if kind == TIMEOUT else 60).kind == kind, order
    assert failure_of(Program((str(planted), "none", "shuffled"), Judge()), case) is None


@pytest.mark.parametrize("name", ["idle edge, size 65,537", "binding edge, size 65,539"])
def test_the_longest_edges_are_cheap_for_a_scan_of_a_set(name):
    edge = max(planned_as(name).case.rows(), key=len)
    assert next(iter(set(edge))) == max(edge)


@pytest.mark.parametrize("kept", [slice(256), slice(-256, None)])
@pytest.mark.parametrize("direction", [1, -1])
def test_a_short_edge_list_shows_even_after_nested_edges_are_dropped(kept, direction):
    h = planned_as("late hubs, size 273").case.hypergraph()
    assert not any(edge < other for edge in h.edges for other in h.edges)
    chosen = set()
    for v in h.vertices[::direction]:
        if not any(edge - {v} <= chosen for edge in [e for e in h.edges if v in e][kept]):
            chosen.add(v)
    assert Judge().outcome(h, chosen).failure.contained_edge


@pytest.mark.parametrize(
    "fault", ["last-word-mask", "edge-buffer-64", "degree-8", "token-4-digits"]
)
def test_a_large_fault_shrinks_to_its_threshold(planted, fault):
    _, measure, threshold = LARGE_FAULTS[fault]
    command, planned = Program((str(planted), fault), Judge()), planned_as(AIMED[fault])
    with ThreadPoolExecutor(1) as pool:
        calls, failure = (planned.case,), failure_of(command, planned.case)
        probe = Probe(Dispatcher(command, pool), Allowance(100), 60, calls, failure)
        shrunk = Shrinker(probe, Domain()).shrink(planned)
    assert getattr(shrunk.calls[-1].edges, measure) == threshold
    assert shrunk.is_minimal
