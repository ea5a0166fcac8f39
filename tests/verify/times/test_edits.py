"""A wrong edit of the real source breaks the theorem that depends on it, and a harmless one not."""

from functools import partial

import pytest

from hypermis.algorithms.bl import bl, marking_probability
from hypermis.algorithms.choices import threshold
from hypermis.algorithms.greedy import greedy
from hypermis.algorithms.parameters import practical_p
from hypermis.algorithms.sbl import sbl, sbl_round
from hypermis.algorithms.steps import repeat_with_orders as repeat
from hypermis.running.plan import sampling_for
from hypermis_verify.kernel import solver
from hypermis_verify.kernel.terms import SideConditionError
from hypermis_verify.statements import times
from hypermis_verify.suite.check import Status
from hypermis_verify.suite.sections import catalogue
from hypermis_verify.suite.trust import NO_PASS
from support.edits import edited

GUARD = "while h.count(uncoloured(h, state)):"
DRAW = "        order = next_order()\n"
EMPTY = "h.induced(h.no_vertices, h.edges - h.edges)"
KUW, SBL = "kuw.expected-rounds", "sbl.expected-rounds"


@pytest.fixture(autouse=True)
def _less_effort(monkeypatch):
    monkeypatch.setitem(solver.EFFORT, "sets", 500_000)


def run_edited(theorem, function, *edits):
    with edited(function, *edits):
        return catalogue()[theorem][1].run(False)


@pytest.mark.parametrize("state", [times.kuw_expected_rounds, partial(times.terminates, "kuw")])
def test_no_bound_on_rounds_is_stated_for_a_loop_that_hides_some(state):
    hiding = edited(repeat, "yield", "if h.n < 10**6: yield")
    with hiding, pytest.raises(SideConditionError, match="each draw is counted"):
        state()


# For each mistake: the theorem, the function, the edits, and the step that must then break.
WRONG = {
    "a guard that never turns false": ("kuw.terminates", repeat, (GUARD, "while h.n:"), "progress"),
    "an idle turn on large inputs": (
        "greedy.terminates",
        repeat,
        (DRAW, f"        if h.n > 10**6:\n            continue\n{DRAW}"),
        "each draw is counted",
    ),
    "one order": (
        KUW,
        repeat,
        (DRAW, "        order = first\n", "    while", "    first = next_order()\n    while"),
        "a fresh draw",
    ),
    "a round counted twice": (KUW, repeat, ("yield", "for _ in (1, 2): yield"), "bound holds"),
    "p = 1 for graphs": ("bl.terminates", marking_probability, ("d < 2", "d < 3"), "in range"),
    "the least degree": ("bl.lemma-4", marking_probability, ("max(", "min("), "1/(aΔ)"),
    "p twice as large": ("bl.lemma-4", marking_probability, ("(d + 1)", "d"), "1/(aΔ)"),
    "p kept unasked": ("bl.lemma-4", bl, ("p is None or not fixed_p", "p is None"), "1/(aΔ)"),
    "a threshold rounded down": ("bl.terminates", threshold, ("ceil", "floor"), "can be marked"),
    "FAILs not counted": ("sbl.terminates", sbl, ("failures += 1", "failures += 0"), "progress"),
    "giving up early": ("sbl.terminates", sbl, ("failures > s", "failures >= s"), "only as stated"),
    "KUW too soon": (SBL, sbl, ("p**2 >= 1", "p**2 >= 100"), "the end of the run"),
    "half the rate": (SBL, sbl, ("threshold(p)", "threshold(p / 2)"), "the rate is p"),
    "a FAIL at d": ("sbl.large-edge", sbl, ("vertices) > d", "vertices) >= d"), "a FAIL is"),
    "stages counted": (SBL, sbl, ("on_sample=True", "on_sample=False"), "not counted"),
    "restarts": (SBL, sampling_for, ("restarts=from_paper", "restarts=True"), "its whole sample"),
    "line 3": (SBL, sampling_for, ("samples=d is None", "samples=False"), "not counted"),
    "a larger default p": (SBL, practical_p, ("2 * max(m, 1)", "max(m, 1)"), "to 1/2"),
    "a draw redefined": (
        KUW,
        repeat,
        (DRAW, f"{DRAW}        def next_order(): return order\n"),
        "follow",
    ),
    "marks on nothing": (
        "bl.terminates",
        bl,
        (
            "marked = h.below(choices.marking(h.",
            f"g = {EMPTY}; marked = g.below(choices.marking(g.",
        ),
        "a fresh word",
    ),
    "the default order": (
        "greedy.terminates",
        greedy,
        ("    kept =", "    while order is None and h.n > 9: pass\n    kept ="),
        "follow",
    ),
    "the second degree": (
        "bl.lemma-4",
        marking_probability,
        ("degrees.items()", "[*degrees.items()][:3]"),
        "follow",
    ),
    "a name of the model": (KUW, repeat, (DRAW, f"{DRAW}        h.logic\n"), "follow"),
    "idling on a sample": (
        "sbl.terminates",
        sbl,
        (
            "        if sampled.d",
            "        if sampled.positions is not None: continue\n        if sampled.d",
        ),
        "progress",
    ),
}
HARMLESS = {
    "a break": (GUARD, "while True:\n        if not h.count(uncoloured(h, state)): break"),
    "the same set": (GUARD, "while 0 != h.count(h.vertices - (state.red | state.blue)):"),
    "the other set": (GUARD, "while h.count(state.blue | state.red) < h.n:"),
    "a short cut": ("    while", "    if h.n == 0: return state\n    while"),
    "a counter": (DRAW, f"{DRAW}        done += 1\n", "    while", "    done = 0\n    while"),
}


def _slow_if_of_sbl(name):
    return pytest.param(name, marks=[pytest.mark.slow] * WRONG[name][0].startswith("sbl"))


@pytest.mark.parametrize("name", list(map(_slow_if_of_sbl, WRONG)))
def test_a_wrong_edit_breaks_the_proof(name):
    theorem, function, edits, step = WRONG[name]
    outcome = run_edited(theorem, function, *edits)
    assert outcome.status in NO_PASS
    assert step in outcome.detail


@pytest.mark.parametrize("name", HARMLESS)
@pytest.mark.parametrize("theorem", [KUW, "kuw.terminates"])
def test_a_loop_that_is_only_written_differently_is_still_proved(theorem, name):
    assert run_edited(theorem, repeat, *HARMLESS[name]).status is Status.PROVED


def test_a_loop_that_counts_out_of_sight_is_not_called_endless():
    edits = "    failures = 0\n", "    fails = []\n    failures = 0\n"
    edits += "failures += 1", "fails.append(1)", "if failures >", "if len(fails) >"
    assert run_edited("sbl.terminates", sbl, *edits).status is Status.UNDECIDED


@pytest.mark.slow
def test_a_loop_that_counts_no_fails_is_endless():
    outcome = run_edited("sbl.terminates", sbl, "failures += 1", "failures += 0")
    assert outcome.status is Status.FAILED


@pytest.mark.slow
def test_a_right_loop_that_breaks_a_step_is_not_accused():
    skip = "    if h.count(sample) == 0: return state\n    return"
    outcome = run_edited("sbl.terminates", sbl_round, "    return", skip)
    assert outcome.status is Status.UNDECIDED
    assert "breaks at the step" in outcome.detail
