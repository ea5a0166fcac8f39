import codecs
import errno
import gzip
import io
import json
import lzma
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
import z3

from hypermis_verify.certifier import definition
from hypermis_verify.cli import certify as certify_command

PATH = "p hs 4 2\n1 2\nc between\n2 3\n"


def test_a_verdict_says_how_the_files_were_read(certify):
    result = certify(PATH, "2 4\n")
    assert (result.code, result.err) == (0, "")
    assert result.out == (
        "VALID: maximal independent set\n"
        "instance: h, read as hs: n=4, m=2, dimension 2\n"
        "solution: s, read as list: size 2\n"
    )


@pytest.mark.parametrize(
    ("instance", "solution", "options", "line"),
    [
        (PATH, "3 2", [], "INVALID: not independent: contains the edge {2, 3} (line 4)"),
        (PATH, "", [], "INVALID: not maximal: vertex 1 can be added"),
        (
            PATH,
            "1",
            ["--hitting-set"],
            "INVALID: not a hitting set: misses the edge {2, 3} (line 4)",
        ),
        (PATH, "2 4", ["--hitting-set"], "INVALID: not minimal: vertex 4 can be removed"),
        (PATH, "1\n2\n", ["--hitting-set"], "VALID: minimal hitting set"),
        (PATH, "s vc 4 1\n2\n", ["--hitting-set"], "VALID: minimal hitting set"),
        (PATH, "0\n1\n0\n1\n", ["--solution-format", "flags"], "VALID: maximal independent set"),
        ("p hs 0 0\n", "\n", [], "VALID: maximal independent set"),
        ("p hs 3 0\n", "0\n", ["--hitting-set"], "VALID: minimal hitting set"),
        ("p hs 2 1\n1 2 2\n", "1", [], "VALID: maximal independent set"),
        ("p edge 2 1\ne 1 2\n", "2", [], "VALID: maximal independent set"),
        ("p edge 2 2\ne 1 2\ne 2 1\n", "2", [], "VALID: maximal independent set"),
        ("0 1\n0 2\n", "0\n", [], "VALID: maximal independent set"),
        ("zoe,amy\namy,bo b\n", "zoe", [], "INVALID: not maximal: vertex 'bo b' can be added"),
        ('{"sets": [[], [1, 2]]}', "1", [], "INVALID: not independent: contains the edge {}"),
        ('{"sets": [[1, 2], []]}', "1", [], "INVALID: not independent: contains the edge {}"),
    ],
)
def test_verdicts(certify, instance, solution, options, line):
    for extra in ([], ["--z3"]):
        result = certify(instance, solution, *options, *extra)
        assert (result.code, result.out.splitlines()[0]) == (line.startswith("INVALID"), line)
    assert "z3: agrees" in result.out


def test_json(certify):
    assert certify(PATH, "3 2", "--json").json == {
        "valid": False,
        "independent": False,
        "maximal": False,
        "contained_edge": [2, 3],
        "contained_edge_line": 4,
        "addable_vertex": None,
        "certificate_fault": None,
        "verdict": "INVALID: not independent: contains the edge {2, 3} (line 4)",
        "solution_format": "list",
        "size": 2,
        "weight": None,
        "format": "hs",
        "n": 4,
        "m": 2,
        "dimension": 2,
        "z3_agrees": None,
        "certificate": None,
    }
    report = certify("5 0\n0 7\n9\n", "7", "--json", "--z3").json
    assert (report["independent"], report["addable_vertex"], report["z3_agrees"]) == (True, 5, True)


@pytest.mark.parametrize(
    ("instance", "solution", "rival"),
    [
        (PATH, "2\n1\n3\n", None),
        (PATH, "3\n1\n3\n4\n", None),
        ("p hs 4 1\n1 2\n", "3\n1\n3\n4\n", None),
        ("p hs 3 1\n1 2\n", "2\n1\n3\n", "pace"),
        ("p hs 3 1\n1 2\n", "1\n3\n", "pace"),
        ("0 1 2\n", "0\n0\n1\n", "flags"),
        ("0 1\n1 2\n", "1\n0\n1\n", "flags"),
    ],
)
def test_two_readings_with_two_verdicts_get_none(certify, instance, solution, rival):
    result = certify(instance, solution)
    if rival is None:
        assert result.code == certify(instance, solution, "--solution-format", "pace").code
        return
    assert (result.code, result.out) == (2, "")
    assert f"--solution-format list or --solution-format {rival}" in result.err
    codes = {certify(instance, solution, "--solution-format", f).code for f in ("list", rival)}
    assert codes == {0, 1}


@pytest.mark.parametrize("solution", ["4\n1\n2\n", "4\n1\n2\n4\n"])
def test_a_cut_off_pace_solution_does_not_pass_as_a_list(certify, solution):
    instance = "p hs 4 3\n1\n2\n4\n"
    result = certify(instance, solution, "--hitting-set")
    assert (result.code, "looks like a size" in result.err) == (2, True)
    assert certify(instance, solution, "--hitting-set", "--solution-format", "list").code == 0
    assert certify(instance, "1\n2\n4\n", "--hitting-set").code == 0


@pytest.mark.parametrize("kind", [list, tuple, set, frozenset])
@pytest.mark.parametrize(
    ("instance", "chosen"),
    [(PATH, [2, 4]), ("p hs 1 1\n1\n", []), ("a,b\nb,O'Hara\nb,c d\n", ["a", "O'Hara", "c d"])],
)
def test_a_collection_as_python_prints_it(certify, kind, instance, chosen):
    assert certify(instance, f"{kind(chosen)}\n").code == 0


def test_names_with_two_splittings_get_no_verdict(certify):
    result = certify("a b,a\na,b\nb,c,a\n", "a b\nc\nb\n")
    assert result.code == 2
    assert "put each in quotes" in result.err


@pytest.mark.parametrize(("name", "word"), [("Zo\xeb", "Zoe\u0308"), ("Ann", "ann"), ("007", "7")])
def test_a_name_that_is_spelt_differently_is_pointed_out(certify, name, word):
    result = certify(f"{name} x\n", word)
    assert (result.code, f"it has {name!a}, which is spelt" in result.err) == (2, True)


def test_a_full_disk_is_blamed_on_the_temporary_file(certify, monkeypatch):
    def dump(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(pickle, "dump", dump)
    result = certify("a b\n", "a")
    assert (result.code, "temporary file: No space left" in result.err) == (2, True)


def test_doubtful_solutions_get_a_note(certify):
    assert "the file is empty" in certify(PATH, "").err
    assert "give --hitting-set" in certify(PATH, "1\n2\n").err
    assert "not a count followed by" in certify(PATH, "3\n2\n", "--hitting-set").err


@pytest.mark.parametrize(
    ("instance", "solution", "options", "message"),
    [
        (PATH, "0 2 3", [], "s, line 1: 0 is not a vertex of the hypergraph; the ids look off"),
        ("a b\n", "a\nz\n", [], "s, line 2: 'z' is not a vertex"),
        ("p hs 2 2\n1 2\n", "1", [], "is it cut off?"),
        ("p hs 2 2\n1 2\n1 3\n", "1 2", [], "h, line 3: vertex 3 is out of range"),
        (gzip.compress(PATH.encode(), mtime=0)[:-6], "2 4", [], "error: h"),
        (PATH, gzip.compress(b"2 4\n", mtime=0)[:-6], [], "error: s"),
        (PATH, '{"independent_set": [2, 4', [], "not valid JSON"),
        (PATH, '{"independent_set": [2, "4"]}', [], "s: '4' is not a vertex"),
        (PATH, '{"independent_set": [true, 3, 4]}', [], "list of integers and strings"),
        (PATH, '{"independent_set": [2, 4], "hitting_set": [1]}', [], "not the complement"),
        (PATH, '{"independent_set": [2, 4]}', ["--hitting-set"], "without --hitting-set (size 2)"),
        (PATH, '{"answer": [2, 4]}', [], 'no key "independent_set"'),
        (PATH, '{"independent_set": [2, 4], "blocking_edges": []}', [], "s: malformed cert"),
        (PATH, "2 4", ["--certificate", "h"], "would overwrite"),
        (PATH, "2 4", ["--certificate", "-"], "both go to standard output"),
        (PATH, "2 4", ["--certificate", "missing/c.json"], "cannot write"),
    ],
)
def test_bad_input_gets_no_verdict(certify, instance, solution, options, message):
    result = certify(instance, solution, *options)
    assert (result.code, result.out) == (2, "")
    assert message in result.err


@pytest.mark.parametrize(
    "solution",
    [
        codecs.BOM_UTF8 + b"2 4\r\n",
        "2\r\n4\r\n".encode("utf-16"),
        lzma.compress(b"2 4\n"),
        '{"seed": 0, "independent_set": [2, 4], "hitting_set": [1, 3]}',
    ],
)
def test_solutions_as_they_are_saved(certify, solution):
    assert certify(PATH, solution).code == 0


def test_standard_input(certify, cli, monkeypatch):
    def pipe(content):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content)))

    certify(PATH, "1\n3\n")
    pipe(b"2 4\n")
    assert cli("certify", "h", "-").code == 0
    pipe(gzip.compress(b"1 2\n2 3\n3 9 7\n3 7\n3 9\n", mtime=0))
    assert "valid as list (size 2), invalid as pace" in cli("certify", "-", "s").err
    assert "only one of" in cli("certify", "-", "-").err


def test_a_certificate_is_written_and_checked_again(certify):
    assert certify(PATH, "1 3", "--hitting-set", "--certificate", "c").code == 0
    text = Path("c").read_text()
    assert certify(PATH, text, "--z3").out.startswith("VALID: maximal independent set")
    assert certify("2 4\n3 2\n1 2\n", text, "--format", "hmetis", "--hitting-set").code == 0

    forged = certify(PATH, text.replace("[1, 2]", "[1, 4]"), "--json")
    assert (forged.code, forged.json["valid"], forged.json["maximal"]) == (1, False, True)
    assert "not in the instance" in forged.json["certificate_fault"]

    elsewhere = certify("p hs 4 2\n1 2\n3 4\n", text, "--json", "--z3")
    assert (elsewhere.code, elsewhere.json["independent"]) == (1, None)
    assert certify(PATH, json.dumps(json.loads(text) | {"version": 2})).code == 2


def test_an_invalid_solution_gets_no_certificate(certify):
    result = certify(PATH, "2", "--certificate", "c")
    assert (result.code, Path("c").exists()) == (1, False)
    assert "c is not written" in result.err


def test_without_z3s_agreement_there_is_no_verdict(certify, monkeypatch):
    def outcome():
        result = certify(PATH, "2 4", "--z3", "--certificate", "c")
        assert (result.out, Path("c").exists()) == ("", False)
        return result.code

    monkeypatch.setattr(z3.Solver, "check", lambda solver: z3.unknown)
    assert outcome() == 3
    monkeypatch.setattr(definition, "decide", lambda h, chosen: (True, False))
    assert outcome() == 4
    monkeypatch.setenv("HYPERMIS_MAX_Z3_SIZE", "3")
    assert outcome() == 2


def test_the_size_of_a_solution_is_limited(certify, monkeypatch):
    monkeypatch.setenv("HYPERMIS_MAX_SOLUTION_SIZE", "3")
    assert "HYPERMIS_MAX_SOLUTION_SIZE" in certify(PATH, "1 3 4").err


def test_a_long_file_shows_progress_in_a_terminal(certify, monkeypatch):
    monkeypatch.setattr(certify_command, "_BLOCKS_BEFORE_PROGRESS", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    result = certify(PATH, "2 4")
    assert (result.code, "edges read" in result.err) == (0, True)


def test_nothing_heavy_is_imported(certify):
    certify(PATH, "2 4")
    command = [sys.executable, "-X", "importtime", "-m", "hypermis_verify", "certify", "h", "s"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    packages = {line.split("|")[-1].strip().split(".")[0] for line in log.splitlines()}
    assert "numpy" in packages
    assert not packages & {"z3", "hypothesis", "matplotlib", "rich", "flint", "scipy", "jinja2"}


@pytest.mark.parametrize(
    "labels", [[0, 1], [1, "1", 0], ["a b", "a", "b"], ["x,y", '"', "#"], ["BZh91AY&SY", "\ufeffé"]]
)
def test_whatever_solve_prints_certifies(certify, cli, labels):
    instance = json.dumps({"incidences": [{"edge": 0, "node": label} for label in labels]})
    Path("h").write_text(instance)
    for seed in range(4):
        for mode in ([], ["--hitting-set"]):
            for style in ([], ["--json"]):
                answer = cli("solve", "h", "-a", "kuw", "--seed", seed, *mode, *style).out
                assert certify(instance, answer, *mode).code == 0
