import subprocess
import sys
from decimal import Decimal

import pytest

from hypermis import Hypergraph, families, write
from hypermis.definitions import maximal_independent_sets
from hypermis_verify import check_enumeration
from hypermis_verify.certifier import listings
from hypermis_verify.conformance import z3_listing

LOOP = "p hs 1 1\n1\n"
EMPTY_EDGE = '{"incidences": [], "nodes": [{"node": 1}], "edges": [{"edge": 1}]}'


def test_listing_and_counting(cli, star):
    assert sorted(cli("enumerate", star).out.splitlines()) == ["1", "2 3"]
    assert cli("enumerate", star, "--count").out == "2\n"
    assert cli("enumerate", star, "--count", "--json").json["count"] == 2
    report = cli("enumerate", star, "--json", "--z3").json
    assert (sorted(report["sets"]), report["count"], report["n"]) == ([[1], [2, 3]], 2, 3)


@pytest.mark.parametrize(
    ("text", "options", "out"),
    [
        (LOOP, [], "\n"),
        (LOOP, ["--hitting-set"], "1\n"),
        ("p hs 0 0\n", [], "\n"),
        (EMPTY_EDGE, [], ""),
    ],
)
def test_the_empty_set_is_a_blank_line_and_no_set_is_no_line(text, options, out, cli, file):
    instance = file(text, "instance")
    result = cli("enumerate", instance, "--z3", *options)
    assert (result.code, result.out) == (0, out)
    assert cli("enumerate", instance, "--json", *options).json["count"] == out.count("\n")
    assert cli("enumerate", instance, "--check", file(out), *options).code == 0


def test_a_count_of_thousands_of_digits(cli, tmp_path):
    write(families.matching(15_000), tmp_path / "h.hgr", "hs")
    assert int(Decimal(cli("enumerate", tmp_path / "h.hgr", "--count").out)) == 2**15_000


def test_awkward_labels_round_trip(cli, file, tmp_path):
    write(
        Hypergraph([["a b", "#c", 1], ["1", "é", "a b"], ["c", "[]"]]), tmp_path / "h.json", "hif"
    )
    listed = cli("enumerate", tmp_path / "h.json").out
    assert cli("enumerate", tmp_path / "h.json", "--check", file(listed)).code == 0


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_closed_pipe_ends_an_endless_list(options, tmp_path):
    write(families.matching(100), tmp_path / "h.hgr", "hs")
    line = [sys.executable, "-m", "hypermis_verify", "enumerate", tmp_path / "h.hgr", *options]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        try:
            assert process.stdout.read(1000)
            process.stdout.close()
            assert (process.wait(60), process.stderr.read()) == (141, b"")
        finally:
            process.kill()


@pytest.mark.parametrize(
    ("text", "wrong", "repeated", "missing"),
    [
        ("3 2\n1\n", [], [], []),
        ("c from a tool\r\n[2, 3]\r\n{1}", [], [], []),
        ("1\n", [], [], [[2, 3]]),
        ("1\n2 3\n3 2\n", [], [[2, 3]], []),
        ("1\n2 3\n2\n1 2\n{}\n", [[2], [1, 2], []], [], []),
        ("1\n1\n3\n\n", [[3]], [[1]], [[2, 3]]),
    ],
)
def test_checking_a_list(text, wrong, repeated, missing, cli, star, file):
    result = cli("enumerate", star, "--check", file(text), "--json")
    assert [result.json[key] for key in ("wrong", "repeated", "missing")] == [
        wrong,
        repeated,
        missing,
    ]
    assert result.code == (not result.json["valid"]) == bool(wrong or repeated or missing)
    lines = cli("enumerate", star, "--check", file(text)).out.splitlines()
    assert len(lines) == 3 + len(wrong + repeated + missing)


@pytest.mark.parametrize(
    ("instance", "text", "codes"),
    [
        ("p hs 2 1\n1 2\n", "1\n\n2\n", [2, 0, 1]),
        ("p hs 2 1\n1 2\n", "1\n2\n,,\n", [2, 0, 1]),
        ("p hs 2 1\n1 2\n", "1\n\n", [1, 1, 1]),
        (EMPTY_EDGE, "\n", [2, 0, 1]),
        (LOOP, "\n", [0, 1, 0]),
        (LOOP, "\n\n", [1, 1, 1]),
        (LOOP, "", [1, 1, 1]),
        (LOOP, "c nothing found\n", [1, 1, 1]),
    ],
)
def test_blank_lines(instance, text, codes, cli, file):
    line = "enumerate", file(instance, "instance"), "--check", file(text)
    readings = [], ["--blank-lines", "skip"], ["--blank-lines", "empty-set"]
    assert [cli(*line, *reading).code for reading in readings] == codes


def test_an_unknown_vertex_is_bad_input(cli, star, file):
    result = cli("enumerate", star, "--check", file("1\n2 9\n"))
    assert result.code == 2
    assert "sets.txt, line 2: 9 is not a vertex" in result.err


@pytest.mark.parametrize("options", [["--count", "--check", "x"], ["--blank-lines", "skip"]])
def test_bad_usage(options, cli, star):
    assert cli("enumerate", star, *options).code == 2


def test_a_check_stops_when_very_many_sets_are_missing():
    h = families.matching(100)
    outcome = check_enumeration(h, [range(1, 200, 2), range(2, 201, 2), [1]])
    assert (outcome.valid, outcome.count, len(outcome.missing)) == (False, None, 10)
    assert outcome.wrong == ({1},)


@pytest.mark.parametrize("seed", range(5))
def test_z3_agrees(seed):
    h = families.mixed(8, 9, 4, smallest=1 + bool(seed), seed=seed)
    assert z3_listing.cross_check(h) == len(maximal_independent_sets(h.vertices, h.edges))


@pytest.mark.parametrize("listed", [[{1}], [{1}, {2, 3}, {2}], [{1}, {2, 3}, {1}]])
def test_z3_exposes_a_faulty_enumerator_as_our_own_fault(listed, monkeypatch, cli, star):
    monkeypatch.setattr(z3_listing, "enumerate_mis", lambda h: map(frozenset, listed))
    result = cli("enumerate", star, "--z3")
    assert (result.code, result.out) == (4, "")


def test_z3_saying_unknown_is_no_pass(monkeypatch, cli, star):
    monkeypatch.setattr(z3_listing.z3.Solver, "check", lambda solver: z3_listing.z3.unknown)
    assert cli("enumerate", star, "--z3").code == 3


def test_a_gap_in_our_own_list_does_not_refute_another(monkeypatch, cli, star, file):
    search = listings.unchecked_masks
    monkeypatch.setattr(listings, "unchecked_masks", lambda *given: [next(search(*given))])
    assert cli("enumerate", star, "--check", file("1\n2 3\n")).code == 4


@pytest.mark.parametrize("limit", ["ENUMERATION_BITS", "Z3_LISTING_SIZE", "Z3_LISTING_SETS"])
def test_limits(limit, monkeypatch, cli, star):
    monkeypatch.setenv(f"HYPERMIS_MAX_{limit}", "1")
    result = cli("enumerate", star, "--z3", "--json")
    assert (result.code, result.out) == (2, "")
    assert limit in result.err
