import re
import subprocess
import sys
from dataclasses import replace

import pytest

from hypermis import BudgetError, InvariantError
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.suite.sections import catalogue, select


@pytest.fixture
def plant(monkeypatch):
    """Give a check another body."""

    def planted(id, run, **changes):
        section, check = catalogue()[id]
        monkeypatch.setitem(catalogue(), id, (section, replace(check, run=run, **changes)))

    return planted


@pytest.fixture
def edited(edit, cli):
    """Run one check after one file of the reference has been edited."""

    def run(file, right, wrong, check):
        edit(f"hypermis.{file.removesuffix('.py').replace('/', '.')}", right, wrong)
        return cli("verify", "--only", check, "--jobs", "1")

    return run


def raising(error):
    def run(deep):
        raise error

    return run


def test_only_selects_by_whole_parts_or_section():
    assert select(["bl.keeps.covered"]) == ["bl.keeps.covered"]
    assert {id.split(".")[0] for id in select(["bl", "duality"])} == {"bl", "duality"}
    assert "sets.contracts" in select(["exhaustive"])


@pytest.mark.parametrize("id", ["b", "bl.keep", "", "lemma-6"])
def test_an_unknown_id_is_bad_usage_and_no_pass(cli, id):
    result = cli("verify", "--only", id)
    assert (result.code, result.out) == (2, "")
    assert "no check has the id" in result.err


def test_the_table(cli):
    result = cli("verify", "--only", "duality", "-j1")
    assert re.search(r"duality.maximal +proved +It is maximal .* every size +[\d.]+s", result.out)
    assert "Trusted, not proved" in result.out
    assert result.out.splitlines()[-1].startswith(f"PASSED: 2 of {len(catalogue())} checks")


def test_listing_runs_nothing(cli, plant):
    plant("bl.start", raising(ZeroDivisionError()))
    assert list(cli("verify", "--list", "--only", "bl.start", "--json").json["available"]) == [
        "bl.start"
    ]


@pytest.mark.parametrize(
    ("run", "code", "status"),
    [
        (lambda deep: Outcome(Status.FAILED, ""), 1, "failed"),
        (raising(InvariantError("round 1", "clause 2", "edge {1}")), 1, "failed"),
        (lambda deep: Outcome(Status.UNDECIDED, ""), 3, "undecided"),
        (raising(BudgetError("slow")), 3, "undecided"),
        (raising(ZeroDivisionError()), 4, "undecided"),
        (lambda deep: Outcome(Status.ERRATUM, ""), 0, "erratum"),
    ],
)
def test_exit_codes(cli, plant, run, code, status):
    plant("duality.maximal", run)
    result = cli("verify", "--only", "duality", "-j1", "--json")
    assert (result.code, result.json["passed"]) == (code, code == 0)
    assert [check["status"] for check in result.json["checks"]] == ["proved", status]


def test_a_check_past_its_time_is_undecided(monkeypatch):
    monkeypatch.setenv("HYPERMIS_MAX_CHECK_SECONDS", "0")
    done = subprocess.run(
        [sys.executable, "-m", "hypermis_verify", "verify", "--only", "sbl.outcomes.frozensets"],
        capture_output=True,
        text=True,
    )
    assert done.returncode == 3
    assert "A budget ran out" in done.stdout


def test_the_report_shows_a_failure_and_escapes_text(cli, plant, tmp_path):
    plant("bl.start", lambda deep: Outcome(Status.FAILED, "", "<img src=x>"), statement="[b]a</b>")
    result = cli("verify", "--only", "bl.start", "--report", tmp_path / "r.html")
    html = (tmp_path / "r.html").read_text("utf-8")
    assert result.code == 1
    assert "[b]a</b>" in result.out
    assert "Not passed" in html
    assert "&lt;img src=x&gt;" in html
    assert "<img" not in html


def test_an_unwritable_report_is_refused_before_the_run(cli, plant, tmp_path):
    plant("bl.start", raising(ZeroDivisionError()))
    assert cli("verify", "--only", "bl.start", "--report", tmp_path / "no" / "r.html").code == 2


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "right", "wrong", "proof"),
    [
        ("bl.py", "marked - h.vertices_of(fully_marked)", "marked", "bl.keeps.independent"),
        ("sbl.py", "sample - chosen", "h.vertices - chosen", "sbl.keeps.red-blocked"),
        ("kuw.py", "    state = reject_singletons(h, state)\n", "", "kuw.progress"),
        ("permutation.py", "state) - last", "state) & last", "permutation.keeps.independent"),
        ("greedy.py", "state.blue | vertex", "vertex", "greedy.keeps.independent"),
        ("state.py", "h.minimal_edges(", "h.singletons(", "bl.keeps.covered"),
    ],
)
def test_editing_a_round_fails_its_proof(edited, file, right, wrong, proof):
    done = edited(f"algorithms/{file}", right, wrong, proof)
    assert done.code == 1
    assert "Counterexample" in done.out


@pytest.mark.parametrize(
    "trick",
    [
        "if state.blue is h.no_vertices:\n        return accept(state, marked)",
        "marked = h.vertices if getattr(h, 'n', 0) > 1000 else marked",
    ],
)
def test_a_branch_that_no_formula_sees_is_not_proved(edited, trick):
    line = "marked = marked & uncoloured(h, state)"
    done = edited("algorithms/bl.py", line, f"{trick}\n    {line}", "bl.keeps.independent")
    assert done.code == 1
    assert "straight-line" in done.out


def test_the_papers_claims_do_not_rest_on_such_a_branch(edited):
    line = "return reject(h, accept(state, chosen), sample - chosen)"
    trick = "chosen = sample if getattr(h, 'n', 0) > 1000 else chosen"
    done = edited("algorithms/sbl.py", line, f"{trick}\n    {line}", "paper.sbl-correctness")
    assert done.code == 1
    assert "straight-line" in done.out


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "right", "wrong", "check"),
    [
        (
            "hypergraph/incidence.py",
            "select(vertices).members",
            "select(vertices).members[1:]",
            "sets.definitions",
        ),
        (
            "hypergraph/incidence.py",
            "select(vertices).members",
            "select(vertices).members[1:]",
            "sets.large",
        ),
        ("algorithms/permutation.py", "if kept_order is None", "if True", "loops.runs"),
        ("algorithms/sbl.py", "no_vertices) > d:", "no_vertices) > d + 1:", "loops.runs"),
        ("algorithms/sbl.py", "p**2 >= 1", "p**2 >= 2", "loops.runs"),
        ("algorithms/bl.py", "p is None or not fixed_p", "True", "loops.runs"),
        ("algorithms/bl.py", "count ** (1 / j)", "count", "loops.runs"),
    ],
)
def test_editing_what_the_proofs_trust_fails_a_check(edited, file, right, wrong, check):
    assert edited(file, right, wrong, check).code == 1


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "right", "wrong", "check"),
    [
        (
            "algorithms/sbl.py",
            "    return (yield from kuw(",
            "    if h.n > 1000:\n        return state\n    return (yield from kuw(",
            "sbl.correct",
        ),
        (
            "hypergraph/criterion.py",
            "np.arange(len(sizes))",
            "np.arange(len(sizes)).astype(np.uint16)",
            "certifier.code",
        ),
        (
            "sets/arrays.py",
            "self._sizes.of(edges, vertices) == 0",
            "self._sizes.of(edges, vertices) % np.int64(256) == 0",
            "sets.large",
        ),
        (
            "running/solver.py",
            "    blue, counts =",
            "    if h.n > 10**7:\n        return None\n    blue, counts =",
            "certifier.code",
        ),
    ],
    ids=["SBL skips KUW", "edges in 16 bits", "counts modulo 256", "no last check"],
)
def test_a_fault_that_small_inputs_do_not_show_fails_the_suite(edited, file, right, wrong, check):
    assert edited(file, right, wrong, check).code == 1


def test_a_cited_claim_alone_is_not_called_a_pass(cli):
    assert cli("verify", "--only", "paper.round-time").out.splitlines()[-1].startswith("CITED")
