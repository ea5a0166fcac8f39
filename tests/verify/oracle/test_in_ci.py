"""What a campaign leaves behind, and the ways to run it again and again."""

import itertools
from xml.etree import ElementTree

import pytest

from hypermis import Hypergraph, InputError, read
from hypermis_verify import SolverError, check_solver
from support.planted import greedy

pytestmark = pytest.mark.usefixtures("short_plan")

SMALL = "--max-vertices 2 --reach 1"
QUICK = {"max_vertices": 6, "reach": 1, "timeout": 60}
# An entry as version 1 wrote it. It must open for ever.
VERSION_1 = """\
c hypermis corpus {"version": 1, "kind": "wrong_answer", "recurs": "always", \
"labels": "descending", "earlier_calls": [{"n": 1, "edges": [[1]], "labels": "plain"}]}
p hs 3 1
1 2
"""


def error_of(solver, **options):
    with pytest.raises(SolverError) as caught:
        check_solver(solver, **QUICK | options)
    return caught.value


def test_the_whole_answer_is_kept_beside_the_instance(cli, oracle, tmp_path):
    saved = tmp_path / "failure.hs"
    options = f"--min-vertices 500 --shrink-time 0 --save {saved}"
    found = oracle(options, "seq", 500).json["finding"]
    assert found["saved_answer"] == f"{saved}.sol"
    assert (tmp_path / "failure.hs.sol").read_text().split() == [str(v) for v in range(1, 501)]
    assert found["message"] in cli("certify", saved, found["saved_answer"]).out


def test_a_function_s_answer_is_saved_in_the_ids_of_the_file(cli, tmp_path):
    def solver(h):
        return greedy(h) if isinstance(h.vertices[0], int) else h.vertices[:1]

    error_of(solver, any_labels=True, min_vertices=3, max_edges=0, save=tmp_path / "f.hs")
    assert (tmp_path / "f.hs.sol").read_text() == "1\n"


def test_a_corpus_gains_a_failure_once_and_runs_it_first(oracle, habits, tmp_path):
    corpus = tmp_path / "new" / "corpus"
    options = f"{SMALL} --corpus {corpus}"
    first = oracle(options, habits, "ignores-loops").json
    (entry,) = corpus.glob("*.hs")
    assert read(entry) == Hypergraph(first["finding"]["edges"])
    again = oracle(options, habits, "ignores-loops").json
    assert again["finding"]["found_in"] == str(entry)
    assert again["ordinary_failure"] is None
    assert sorted(corpus.iterdir()) == [entry, entry.with_suffix(".hs.sol")]
    assert oracle(options, habits).json["coverage"]["groups"]["corpus"] == 1
    assert oracle(f"{options} --no-singletons", habits).json["skipped"] == [str(entry)]
    assert oracle(options, "false").json["ordinary_failure"]["kind"] == "crash"


def test_an_entry_keeps_the_earlier_calls_of_a_function(tmp_path):
    calls = itertools.count(1)

    def solver(h):
        return greedy(h) if next(calls) < 3 else None

    error_of(solver, corpus=tmp_path)
    assert len(error_of(solver, corpus=tmp_path, only_instances=True).finding.earlier_calls) == 2


def test_a_stored_entry_and_a_plain_instance_are_run_as_they_are(tmp_path):
    (tmp_path / "a.hs").write_text(VERSION_1)
    (tmp_path / "b.hs").write_text(VERSION_1.replace("always", "sometimes"), encoding="utf-16")
    (tmp_path / "c.hs").write_text("p hs 2 0\n")
    seen = []
    options = {"corpus": tmp_path, "only_instances": True, "isolate": False}
    check_solver(lambda h: seen.append(h) or greedy(h), **options)
    assert [h.vertices for h in seen] == [(1, 2)] + [(1,), (3, 2, 1)] * 49
    assert seen[2].edges == ({3, 2},)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"version": 1', '"version": 2', "has version 2"),
        ("descending", "unheard of", "damaged"),
        ("[[1]]", "[[2]]", "damaged"),
        ("[[1]]", "[[1", "damaged"),
    ],
)
def test_an_entry_that_cannot_be_read_is_not_passed_over(tmp_path, old, new, cause):
    (tmp_path / "a.hs").write_text(VERSION_1.replace(old, new))
    with pytest.raises(InputError, match=f"a.hs, line 1: .*{cause}"):
        check_solver(greedy, corpus=tmp_path)


def test_only_the_user_s_instances_are_run_each_many_times(oracle, planted, root):
    options = f"--only-instances --instances {root}/examples/fano.hgr"
    report = oracle(f"{options} --repeat 40", planted).json
    assert (report["status"], report["coverage"]["groups"]) == ("passed", {"given": 40})
    found = oracle(f"{options} --repeat 400 --shrink-time 0", planted, "race").json["finding"]
    assert found["found_in"].endswith("fano.hgr")


def test_a_duration_draws_new_cases_until_it_is_over(monkeypatch):
    seen = []
    has_lasted = property(lambda budget: len(seen) >= 400)  # A busy machine must not matter.
    monkeypatch.setattr("hypermis_verify.oracle.running.timing.Budget.has_lasted", has_lasted)
    options = QUICK | {"min_vertices": 11, "max_vertices": 12, "isolate": False}
    once = check_solver(greedy, **options).cases
    report = check_solver(lambda h: seen.append(h) or greedy(h), duration=600, **options)
    assert report.turns >= 2
    assert len(set(seen)) > 2 * once


def test_a_short_duration_leaves_nothing_out_and_hides_no_hang(patient, tmp_path):
    report = check_solver(greedy, duration=0.001, **QUICK)
    assert (report.turns, report.cases) == (1, check_solver(greedy, **QUICK).cases)
    for n in range(3):
        (tmp_path / f"{n}.hs").write_text(f"p hs {n} 0\n")
    assert check_solver(greedy, duration=0.001, corpus=tmp_path, only_instances=True).cases == 3
    hung = patient("--duration", 0.1, "--timeout", 0.3, "--shrink-time", 0, "--", "sleep", 60)
    assert hung.out.startswith("TIMEOUT")


@pytest.mark.parametrize(
    ("options", "words", "tags"),
    [
        ("--max-vertices 1", [], []),
        ("--max-vertices 2 --keep-going", ["needs-an-edge", "ignores-loops"], ["failure"] * 2),
        ("--max-vertices 0 --min-edges 1", [], ["error"]),
    ],
)
def test_junit_agrees_with_the_verdict(oracle, habits, tmp_path, options, words, tags):
    result = oracle(f"{options} --reach 1 --junit {tmp_path}/report.xml", habits, *words)
    tests = list(ElementTree.parse(tmp_path / "report.xml").iter("testcase"))
    assert tests
    assert [part.tag for test in tests for part in test if part.tag != "system-out"] == tags
    assert bool(result.code) == bool(tags)
