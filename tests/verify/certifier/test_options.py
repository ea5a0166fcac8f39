"""--zero-based, --feasible-only and --ignore-loops."""

from pathlib import Path

import pytest

import hypermis_verify
from hypermis import Hypergraph

PATH = "p hs 4 3\n1 2\n2 3\n3 4\n"


@pytest.mark.parametrize(
    "text", ["0 2", "x_0 1\nx_1 0\nx_2 1\n", "s mis 2\nv 0\nv 2\n", '{"independent_set": [0, 2]}']
)
def test_an_answer_from_zero_needs_the_option(certify, text):
    assert certify(PATH, text).code == 2
    assert certify(PATH, text, "--zero-based", "--certificate", "c", "--z3").code == 0
    assert '"independent_set": [1, 3]' in Path("c").read_text()


def test_the_shift_is_never_guessed(certify):
    assert "can be read with --zero-based" in certify(PATH, "0 2").err
    assert certify(PATH, "1 4").code == 0
    assert certify(PATH, "1 4", "--zero-based").code == 2
    result = certify(PATH, "0 1", "--zero-based")
    assert ("the edge {1, 2}" in result.out, "numbered as in the instance" in result.err) == (1, 1)


@pytest.mark.parametrize(
    ("text", "options", "line"),
    [
        ("1", [], "FEASIBLE: independent set of size 1"),
        ("1 3", ["--z3"], "FEASIBLE: independent set of size 2"),
        ("3\n1\n2\n3\n", ["--hitting-set"], "FEASIBLE: hitting set of size 3"),
        ("2 3", ["--hitting-set", "--z3"], "FEASIBLE: hitting set of size 2"),
    ],
)
def test_feasible_never_looks_like_an_mis(certify, text, options, line):
    result = certify(PATH, text, "--feasible-only", *options)
    assert (result.code, result.out.startswith(line)) == (0, True)
    assert not any(word in result.out + result.err for word in ("VALID", "maximal", "minimal"))
    report = certify(PATH, text, "--feasible-only", "--json", *options).json
    assert (report["feasible"], report["valid"], report["maximal"]) == (True, None, None)


def test_an_infeasible_set_is_refuted(certify):
    result = certify(PATH, "2", "--feasible-only", "--hitting-set", "--json")
    assert (result.code, result.json["feasible"], result.json["valid"]) == (1, False, False)
    assert result.json["contained_edge"] == [3, 4]


def test_a_size_that_depends_on_the_reading_is_not_reported(certify):
    result = certify("p edge 4 1\ne 3 4\n", "2\n1\n3\n", "--feasible-only")
    assert result.code == 2
    assert "feasible as list (size 3), feasible as pace (size 2)" in result.err


def test_options_that_would_mislead_are_refused(certify):
    assert certify(PATH, "1 3", "--feasible-only", "--certificate", "c").code == 2
    assert not Path("c").exists()
    assert certify(PATH, "1010", "--zero-based", "--solution-format", "flags").code == 2
    assert "counts from 1" in certify("0 1\n1 2\n", "1", "--zero-based").err
    certify(PATH, "1 3", "--certificate", "c")
    for option in ("--feasible-only", "--zero-based"):
        assert "does not apply to a certificate" in certify(PATH, Path("c").read_text(), option).err


def test_from_python():
    h = Hypergraph([[1, 2], [2, 3]])
    assert hypermis_verify.certify(h, [0, 2], zero_based=True).valid
    assert hypermis_verify.make_certificate(h, [1], zero_based=True)["independent_set"] == [2]
    verdict = hypermis_verify.certify(h, [1, 2], hitting_set=True, feasible_only=True)
    assert (bool(verdict), verdict.size, verdict.valid) == (True, 2, False)
    assert not hypermis_verify.certify(h, [1, 2], feasible_only=True)


def test_a_certificate_holds_only_with_the_loops_as_it_was_made(certify):
    looped = "p hs 2 2\n1 2\n1\n"
    assert certify(looped, "1").code == 1
    assert certify(looped, "1", "--ignore-loops", "--certificate", "c").code == 0
    proof = Path("c").read_text()
    result = certify(looped, proof)
    assert (result.code, "give --ignore-loops" in result.out) == (1, True)
    result = certify(looped, proof, "--ignore-loops")
    assert (result.code, "of one vertex" in result.out + result.err) == (0, True)
    assert certify(looped, "2", "--certificate", "c").code == 0
    assert certify(looped, Path("c").read_text(), "--ignore-loops").code == 1
