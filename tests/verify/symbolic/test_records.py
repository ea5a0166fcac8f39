"""A proof takes a record whole, and only if it does nothing but hold its fields."""

import pytest

from hypermis import solve
from hypermis.algorithms.parameters import Sampling
from hypermis.families import matching
from hypermis_verify.suite.sections import catalogue
from hypermis_verify.suite.trust import NO_PASS
from hypermis_verify.symbolic.records import UNKNOWN, any_record

PARAMETERS, PLAN, SBL = (
    f"hypermis.{name}" for name in ("algorithms.parameters", "running.plan", "algorithms.sbl")
)
LAST_FIELD = "    max_failures: int = DEFAULT_MAX_FAILURES\n"
LAST_OF_STEP = "    restarts: bool = False\n"
MADE = "        d=bound,\n"


def outcome(id):
    return catalogue()[id][1].run(False)


def test_a_field_that_is_not_named_is_unknown_and_not_its_default():
    assert any_record(Sampling, p=0.5)["restarts"] is UNKNOWN


@pytest.mark.slow
def test_a_new_field_that_lowers_the_marking_rate_breaks_the_bound(edit):
    h = matching(200)
    rounds = solve(h).rounds
    edit(PARAMETERS, LAST_FIELD, f"{LAST_FIELD}    gently: bool = False\n")
    edit(PLAN, MADE, f"{MADE}        gently=h.n > 100_000,\n")
    edit(SBL, "threshold(p))", "threshold(p / 8 if sampling.gently else p))")
    assert solve(h).rounds == rounds
    broken = outcome("sbl.expected-rounds")
    assert broken.status in NO_PASS
    assert "breaks" in broken.detail


def test_a_new_field_that_nothing_reads_changes_no_proof(edit):
    edit(
        PLAN,
        "    ranks: Ints | None = None\n",
        "    ranks: Ints | None = None\n    note: str = ''\n",
    )
    assert outcome("kuw.terminates").status == "proved"


@pytest.mark.slow
def test_the_default_plan_is_the_one_that_solve_makes(edit):
    made = "sampling=sampling_for(h, options) if"
    edit(PLAN, made, "sampling=Sampling(0.9, 1) if h.n > 100_000 else sampling_for(h, options) if")
    assert outcome("sbl.expected-rounds").status in NO_PASS


@pytest.mark.parametrize(
    "line",
    [
        "quick: dataclasses.InitVar[bool] = False",
        "quick: bool = dataclasses.field(default=False, init=False)",
        "seen: list = dataclasses.field(default_factory=list)",
        "seen = []",
        "def __post_init__(self): pass",
        "def __getattribute__(self, name): return object.__getattribute__(self, name)",
        "def __init__(self, kind, h, before, after, marked, p, order, on_sample, restarts): pass",
        "quick: bool = property(lambda self: True)",
    ],
)
def test_a_record_may_only_hold_its_fields(edit, line):
    imports = "from dataclasses", "import dataclasses\nfrom dataclasses"
    edit("hypermis.algorithms.steps", *imports, LAST_OF_STEP, f"{LAST_OF_STEP}    {line}\n")
    for id in ("kuw.correct", "kuw.terminates"):
        refused = outcome(id)
        assert refused.status in NO_PASS
        assert "only holds its fields" in refused.detail
