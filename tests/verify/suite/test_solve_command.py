import pytest

from hypermis.algorithms import kuw
from hypermis.running.plan import ALGORITHMS


@pytest.fixture(autouse=True)
def instance(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "h.hgr").write_text("p hs 5 2\n1 2 3\n3 4\n")


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("side", [[], ["--hitting-set"]])
def test_what_it_writes_certifies_and_replays(cli, algorithm, side):
    solved = cli("solve", "h.hgr", "-a", algorithm, "-o", "s", "--trace", "t", *side)
    assert (solved.code, solved.out) == (0, "")
    assert "n=5, m=2, dimension 3" in solved.err
    assert cli("certify", "h.hgr", "s", *side).code == 0
    assert cli("replay", "h.hgr", "t").code == 0


def test_json(cli):
    report = cli("solve", "h.hgr", "--seed", 4, "--json", "--hitting-set").json
    assert (report["algorithm"], report["seed"]) == ("sbl", 4)
    assert 1 <= report["sampling_rounds"] <= report["rounds"]
    assert sorted(report["independent_set"] + report["hitting_set"]) == [1, 2, 3, 4, 5]


def test_an_order_from_a_file(cli, tmp_path):
    (tmp_path / "order").write_text("3 2 1 4 5\n")
    assert cli("solve", "h.hgr", "-a", "greedy").out == "1 2 4 5\n"
    assert cli("solve", "h.hgr", "-a", "greedy", "--order", "order").out == "2 3 5\n"
    (tmp_path / "order").write_text("3 2 1 4\n")
    assert "lacks vertex 5" in cli("solve", "h.hgr", "-a", "greedy", "--order", "order").err


@pytest.mark.parametrize(
    ("arguments", "code", "cause"),
    [
        (["missing.hgr"], 2, "missing.hgr"),
        (["h.hgr", "-o", "h.hgr"], 2, "overwrite an input"),
        (["h.hgr", "-o", "x", "--trace", "./x"], 2, "both go to x"),
        (["h.hgr", "--trace", "-"], 2, "standard output"),
        (["h.hgr", "-o", "."], 2, "folder"),
        (["h.hgr", "-o", "no/such"], 2, "folder does not exist"),
        (["h.hgr", "-a", "luby"], 2, "luby"),
        (["h.hgr", "-a", "kuw", "--p", "0.5"], 2, "does not apply"),
        (["h.hgr", "--p", "1", "--d", "2"], 3, "gave up"),
    ],
)
def test_refusals(cli, arguments, code, cause):
    result = cli("solve", *arguments)
    assert (result.code, result.out) == (code, "")
    assert cause in result.err


def test_an_empty_edge(cli, tmp_path):
    (tmp_path / "e.json").write_text('{"incidences": [], "edges": [{"edge": 1}]}')
    result = cli("solve", "e.json")
    assert result.code == 2
    assert "e.json: the hypergraph has an empty edge" in result.err


def test_a_broken_invariant_is_our_fault_and_no_refutation(cli, monkeypatch):
    monkeypatch.setattr(kuw, "kuw_round", lambda h, state, _: kuw.accept(state, h.vertices))
    result = cli("solve", "h.hgr", "-a", "kuw")
    assert (result.code, result.out) == (4, "")
    assert "round 1 (kuw) broke clause 2" in result.err


@pytest.mark.parametrize(("out", "warns"), [("s.csv", True), ("s.txt", False)])
def test_a_formula_in_an_answer_for_a_spreadsheet_gets_a_warning(cli, tmp_path, out, warns):
    (tmp_path / "h.csv").write_text('"=1+1",b,c\nb,c\n')
    solved = cli("solve", "h.csv", "-a", "greedy", "-o", out)
    assert (solved.code, "as a formula" in solved.err) == (0, warns)
