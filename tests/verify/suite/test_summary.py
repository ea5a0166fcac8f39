"""The one screen, on outcomes that are planted so that nothing runs."""

from dataclasses import replace
from xml.etree import ElementTree

import pytest

from hypermis_verify import terminal
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.suite.sections import SECTIONS, catalogue


@pytest.fixture
def verify(cli, monkeypatch):
    """Every check is proved, but for those given."""

    def run(outcomes, *options, width=80):
        monkeypatch.setattr(terminal, "_WIDTH_OF_A_LOG", width)
        for id, (section, check) in list(catalogue().items()):
            outcome = outcomes.get(id, Outcome(Status.PROVED, "every size"))
            planted = replace(check, run=lambda deep, outcome=outcome: outcome)
            monkeypatch.setitem(catalogue(), id, (section, planted))
        return cli("verify", "-j1", *options)

    return run


def standings(result):
    return [theorem["status"] for theorem in result.json["theorems"]]


@pytest.mark.parametrize("width", [80, 150])
@pytest.mark.parametrize("failures", [0, 1, 3, 7, 999])
def test_it_fits_in_fifty_lines_whatever_fails(verify, width, failures):
    ids = list(catalogue())[::-1][:failures]
    result = verify(dict.fromkeys(ids, Outcome(Status.FAILED, "", "word\n" * 999)), width=width)
    lines = result.out.splitlines()
    assert len(lines) <= 50
    assert max(map(len, lines)) <= width
    assert lines[-1].startswith("FAILED" if failures else "PASSED")
    assert all(f"\n  {section.id} " in result.out for section in SECTIONS)
    assert failures > 7 or all(id in result.out for id in ids)


@pytest.mark.parametrize(
    ("id", "status", "theorem"),
    [
        ("sbl.correct", Status.FAILED, 0),
        ("sbl.correct", Status.TESTED, 0),
        ("bl.keeps.covered", Status.UNDECIDED, 0),
        ("sets.large", Status.FAILED, 0),
        ("certifier.code", Status.FAILED, 0),
        ("certifier.primitives", Status.FAILED, 1),
        ("duality.maximal", Status.FAILED, 1),
        ("greedy.terminates", Status.UNDECIDED, 2),
    ],
)
def test_a_theorem_is_no_better_than_its_checks(verify, id, status, theorem):
    assert standings(verify({}, "--json"))[theorem] == "proved"
    assert standings(verify({id: Outcome(status, "")}, "--json"))[theorem] == "not proved"


def test_a_theorem_whose_checks_did_not_all_run_is_not_proved(verify):
    assert set(standings(verify({}, "--json", "--only", "certifier.code"))) == {"not run"}


def test_errors_are_told_from_slips(verify, tmp_path):
    kinds = {"paper.lemma-1": "error", "paper.lemma-2": "slip", "paper.lemma-3": "slip"}
    outcomes = {id: Outcome(Status.ERRATUM, "", data={"kind": kinds[id]}) for id in kinds}
    for options in ([], ["--table"]):
        assert "1 error, 2 slips of the pen" in verify(outcomes, *options, width=150).out


def test_the_table_has_every_check(verify):
    shown = verify({}, "--table", width=150).out
    assert all(id in shown for id in catalogue())


def test_junit(verify, tmp_path):
    given = {"bl.start": Status.FAILED, "bl.exit": Status.UNDECIDED, "kuw.exit": Status.CITED}
    outcomes = {id: Outcome(status, "", "why") for id, status in given.items()}
    assert verify(outcomes, "--junit", tmp_path / "out.xml").code == 1
    cases = ElementTree.parse(tmp_path / "out.xml").getroot().findall("*/testcase")
    tags = {case.get("name"): case[0].tag for case in cases}
    assert list(tags) == list(catalogue())
    assert [tags[id] for id in given] == ["failure", "error", "skipped"]
    assert verify({}, "--junit", tmp_path / "no" / "out.xml").code == 2
    assert verify({}, "--junit", "-").code == 2
