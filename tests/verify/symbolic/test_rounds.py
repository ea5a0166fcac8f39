"""A round is proved by one run, so it must be straight-line set algebra."""

import pytest

from hypermis.algorithms import state
from hypermis.algorithms.bl import bl_round
from hypermis_verify.suite.sections import catalogue

ACCEPT = "    return State(state.blue | vertices, state.red, state.live)"


def outcome():
    return catalogue()["bl.keeps.independent"][1].run(False)


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("if vertices: pass", "cannot branch"),
        ("if vertices is None: pass", "cannot branch"),
        ("vertices.bits", "`bits`"),
        ("isinstance(vertices, State)", "`isinstance`"),
        ("vertices + vertices", "`add`"),
        ("vertices |= vertices", "not on its list"),
    ],
)
def test_anything_else_in_a_function_that_it_calls_fails_the_proof(edit, line, reason):
    assert outcome().status == "proved"
    edit(state, ACCEPT, f"    {line}\n{ACCEPT}")
    failed = outcome()
    assert failed.status == "failed"
    assert reason in failed.detail


def test_a_round_may_not_count(edit):
    edit(bl_round, "    return", "    h.count(marked)\n    return")
    assert "`count`" in outcome().detail
