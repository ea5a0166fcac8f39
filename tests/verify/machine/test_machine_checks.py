import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hypermis import families, pram
from hypermis.hypergraph import indexed
from hypermis.pram import Groups, MachineSets, accesses, machine, overlaps
from hypermis.pram.subsets import Subsets
from hypermis_verify.bounded.operations import disagreement
from hypermis_verify.machine.agreement import on_machine, run_faults
from hypermis_verify.machine.checks import checks

CHECKS = {check.id: check for check in checks()}
SCAN = pram.scan


def slow_scan(values, combine):
    return SCAN(pram.elementwise(lambda x: x, values), combine)


@pytest.mark.parametrize(
    ("name", "owner", "attribute", "broken", "detail"),
    [
        ("exclusivity", machine, "shared_cell", lambda *_: None, "misjudges"),
        ("exclusivity", accesses, "_are_disjoint_ranges", lambda made: len(made) == 2, "misjudges"),
        ("naive", machine, "shared_cell", lambda *_: None, "not a refusal"),
        ("primitives", pram, "scan", lambda values, combine: values, "scan of"),
        ("primitives", pram, "scan", slow_scan, "past its bound"),
        ("primitives", pram, "scan", lambda x, f: SCAN(x, lambda a, b: f(b, a)), "scan of"),
        ("operations", overlaps, "_or_first_empty", lambda kept, _: kept, "minimal_edges"),
        ("operations", Subsets, "_most_in_a_group", lambda *_: 2, "largest_degrees"),
        ("runs.bl", Subsets, "_most_in_a_group", lambda *_: 1, "'p': "),
        ("runs.sbl", MachineSets, "lift", lambda h, chosen: h._origin[0].no_vertices, "of sbl"),
        ("runs.kuw", Groups, "spread", lambda g, x: pram.broadcast(x, g.items), "of kuw"),
        (
            "runs.greedy",
            Groups,
            "spread",
            lambda g, x: pram.gather(x, g.machine.allocate(g.items)),
            "the machine refused step",
        ),
    ],
)
def test_each_check_can_fail(name, owner, attribute, broken, detail, monkeypatch):
    monkeypatch.setattr(owner, attribute, broken)
    outcome = CHECKS[f"pram.{name}"].run(False)
    assert outcome.status == "failed"
    assert detail in outcome.detail


@pytest.mark.slow
@pytest.mark.parametrize("mode", ["erew", "crew", "crcw"])
def test_empty_and_repeated_edges_in_every_mode(mode):
    assert disagreement(on_machine(mode), 2, ((0, 1), (), (0, 1), ())) is None


@pytest.mark.slow
@settings(max_examples=25)
@given(
    st.integers(0, 10**6),
    st.integers(6, 14),
    st.integers(0, 15),
    st.integers(2, 5),
    st.sampled_from(["sbl", "bl", "permutation"]),
)
def test_every_round_and_p_agree_on_larger_hypergraphs(seed, n, m, d, algorithm):
    edges = tuple(map(tuple, indexed(families.mixed(n, m, d, seed=seed)).incidence.rows()))
    assert not list(run_faults(n, edges, algorithm, seed, {}))
