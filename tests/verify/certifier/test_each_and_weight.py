import json
from pathlib import Path

import pytest

from hypermis_verify.certifier import tally
from hypermis_verify.certifier.verdict import Verdict

P5 = "p edge 5 4\ne 1 2\ne 2 3\ne 3 4\ne 4 5\n"
WEIGHTED = "p edge 3 2\nn 1 5\nn 2 7\nn 3 0.25\ne 1 2\ne 2 3\n"


@pytest.mark.parametrize(
    ("format", "instance"),
    [
        ("dimacs", WEIGHTED.replace("0.25", "11")),
        ("metis", "3 2 10\n5 2\n7 1 3\n11 2\n"),
        ("hmetis", "2 3 10\n1 2\n2 3\n5\n7\n11\n"),
        ("orlib", "2 3\n5 7 11\n2 1 2\n2 2 3\n"),
    ],
)
def test_the_weight_is_that_of_the_set_as_given(certify, format, instance):
    def weight(solution, *options):
        return certify(instance, solution, "--format", format, "--json", *options).json["weight"]

    assert weight("1 3") == weight("1 3", "--z3") == weight("1 3", "--hitting-set") == 16
    assert (weight("1 2"), weight(""), weight("2", "--feasible-only")) == (12, 0, 7)
    weight("1 3", "--certificate", "proof")
    proof = Path("proof").read_text()
    assert (weight(proof), weight(proof, "--hitting-set")) == (16, 7)
    assert weight(json.dumps(json.loads(proof) | {"independent_set": [9]})) is None


def test_a_fractional_weight(certify):
    assert "read as list: size 2, weight 5.25\n" in certify(WEIGHTED, "1 3").out
    assert certify(WEIGHTED, "1 3", "--json").json["weight"] == 5.25
    assert certify(WEIGHTED, "1 3\n2\n", "--each", "--json").json["weight_range"] == [5.25, 7]


def test_an_objective_line_may_give_the_weight(certify):
    result = certify(WEIGHTED, "7 1\n0 1 0\n", "--solution-format", "flags")
    assert (result.code, "objective" in result.err) == (0, False)


def test_each_counts_the_verdicts_and_shows_the_first_failure(certify):
    samples = "# samples\n1 3 5\n[2, 4]\n1,3\n1 2\n4 5\n"
    result = certify(P5, samples, "--each")
    assert result.code == 1
    assert result.out.splitlines()[:5] == [
        "INVALID: 3 of 5 answers",
        "  valid: 2, size 2 to 3",
        "  not independent: 2",
        "  not maximal: 1",
        "first failure, on line 4: INVALID: not maximal: vertex 5 can be added",
    ]
    report = certify(P5, samples, "--each", "--json", "--feasible-only").json
    assert (report["feasible"], report["passed"], report["failed"]) == (False, 3, 2)
    assert (report["first_failure"]["line"], report["first_failure"]["size"]) == (5, 2)


@pytest.mark.parametrize(
    ("samples", "options"),
    [
        ("1 3 5\n2 4\n", []),
        ("2 4\n1 3 5\n", ["--hitting-set"]),
        ("0 2 4\n1 3\n", ["--zero-based"]),
        ("10101\n\n0,1,0,1,0\n", ["--solution-format", "flags"]),
        ("1 3 5\n\n2 4\n", ["--blank-lines", "skip"]),
    ],
)
def test_each_passes_if_all_do(certify, samples, options):
    result = certify(P5, samples, "--each", "--json", *options)
    assert (result.code, result.json["valid"], result.json["answers"]) == (0, True, 2)
    feasible = certify(P5, samples, "--each", "--json", "--feasible-only", *options).json
    assert (feasible["feasible"], feasible["valid"]) == (True, None)


@pytest.mark.parametrize(
    ("instance", "samples", "options", "cause"),
    [
        (P5, "", [], "no answer to judge"),
        (P5, "# nothing\n", ["--feasible-only"], "no answer to judge"),
        (P5, "1 2\n1 9\n", [], "line 2: 9 is not a vertex"),
        (P5, "1 3 5\n\n", [], "line 2: this blank line"),
        (P5, "10101\n01010\n", [], "with --solution-format flags (2 answers)"),
        (P5, "1 3\n0 2 4\n", [], "with --zero-based (2 answers)"),
        (P5, "x_1 1\nx_3 1\n", ["--feasible-only"], "line 1: this is a line of a mip solution"),
        (P5, "1 3\nc[1] 1\nc[2] 1\n", [], "line 2: 'c[1] 1' may be a comment"),
        (P5, "10101\n1010", ["--solution-format", "flags"], "line 2: there are 4 flags for 5"),
        ("0 1\n1 2\n", "1 0 1\n", [], "can be read as list and as flags"),
        (P5, "1 3 5\n", ["--z3"], "does not go with --each"),
        (P5, "1 3 5\n", ["--solution-format", "pace"], "must be list or flags"),
    ],
)
def test_each_gives_no_verdict_on_a_doubtful_file(certify, instance, samples, options, cause):
    result = certify(instance, samples, "--each", *options)
    assert (result.code, result.out) == (2, "")
    assert cause in result.err


def test_each_counts_no_pass_that_the_certifier_did_not_issue(certify, monkeypatch):
    monkeypatch.setattr(tally, "verdict_of", lambda *_, **__: Verdict(True, True))
    assert certify(P5, "1 2\n", "--each").code == 4
