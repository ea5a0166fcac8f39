import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from hypermis import Hypergraph, read
from hypermis.formats import FORMATS
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.small import corner_cases
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.oracle.running.program import Program
from support.processes import ends_soon, soon

pytestmark = pytest.mark.usefixtures("short_plan")

QUICK = "--max-vertices 2 --reach 1"


def test_a_pass_says_what_it_covered(patient, planted):
    options = ["--min-vertices=20", "--max-vertices=20", "--reach=1", "--no-singletons"]
    result = patient(*options, "--", planted, "ignores-loops")
    assert result.code == 0
    assert result.out.startswith("PASSED")
    assert "largest: 20 vertices" in result.out
    assert "domain: n >= 20, n <= 20, no one-vertex edges" in result.out


def test_a_finding_shows_input_output_and_witness(patient, planted):
    result = patient(*QUICK.split(), "--", planted, "ignores-loops")
    assert result.code == 1
    assert result.out.startswith("WRONG ANSWER: not independent: contains the edge {1}\n")
    assert "input:\n    p hs 1 1\n    1\noutput:\n    1 \n" in result.out


@pytest.mark.parametrize(
    ("script", "kind", "words"),
    [
        ("echo", "wrong_answer", "vertex 1 can be added"),
        ("echo sorry >&2; exit 7", "crash", "status 7"),
        ("kill -SEGV $$", "crash", "signal 11"),
        ("echo done", "unreadable_output", "'done' is not a vertex"),
        (r"printf '\377\0'", "unreadable_output", "not a vertex"),
        ("yes 1", "unreadable_output", "megabytes"),
    ],
)
def test_the_kinds_of_finding_are_distinct(oracle, script, kind, words):
    result = oracle("--max-vertices 1 --reach 1", "sh", "-c", script)
    assert (result.code, result.json["status"]) == (1, "failed")
    assert result.json["finding"]["kind"] == kind
    assert words in result.json["finding"]["message"]


@pytest.mark.slow
def test_a_hang_is_a_timeout_and_shrinks(oracle, planted):
    script = 'read p hs n m < "$1"; [ $m = 0 ] || sleep 60; exec "$0" < "$1"'
    found = oracle(f"{QUICK} --timeout 1", "sh", "-c", script, planted, "{}").json["finding"]
    assert (found["kind"], found["input"]) == ("timeout", "p hs 1 1\n1\n")


def test_a_spent_budget_is_undecided(patient):
    result = patient("--budget", 0.2, "--", "sleep", 60)
    assert result.code == 3
    assert result.out.startswith("UNDECIDED")
    assert "raise --budget" in result.out


def test_a_correct_answer_with_a_bad_status_is_a_crash(oracle, planted):
    assert oracle("", "sh", "-c", '"$0"; exit 1', planted).json["finding"]["kind"] == "crash"


def test_the_saved_file_is_what_the_solver_read(patient, oracle, planted, tmp_path):
    saved = tmp_path / "a $b.hs"
    found = oracle(QUICK, planted, "keeps-repeated-vertex").json["finding"]
    for options in [], ["--save", saved]:
        text = patient(*QUICK.split(), *options, "--", planted, "keeps-repeated-vertex").out
        again = subprocess.run(text.splitlines()[-1], shell=True, cwd=tmp_path, capture_output=True)
        assert again.stdout.decode() == found["output"]
    assert saved.read_text() == found["input"] == "p hs 1 1\n1 1\n"


@pytest.mark.slow
def test_a_long_instance_is_cut_short_and_not_claimed_minimal(patient, planted):
    result = patient("--shrink-time", 0, "--max-edges", 300, "--", planted, "degree-8")
    assert "not shown to be locally minimal" in result.out
    assert "more lines" in result.out
    assert "hypermis oracle --timeout 60.0 --shrink-time 0.0 --max-edges 300 --save" in result.out


def test_one_seed_gives_one_report_with_any_number_of_jobs(oracle, planted):
    first, second = (
        oracle(f"{QUICK} --seed 5 --jobs {j}", planted, "trims-rejected") for j in (1, 3)
    )
    assert first.out == second.out


def test_greedy_order_refuses_another_valid_answer(oracle, planted):
    found = oracle("--greedy-order", planted, "none", "down").json["finding"]
    assert (found["edges"], found["greedy_vertex"]) == ([[1, 2]], 1)


@pytest.mark.slow
def test_a_hitting_set_in_the_pace_format(oracle, planted):
    script = """
        read p hs n m < "$1"; kept=" $("$0" < "$1")"; set --
        for v in $(seq $n); do case $kept in *" $v "*) ;; *) set -- "$@" $v;; esac; done
        printf '%s\\n' $# "$@"
    """
    command = "sh", "-c", script, planted, "{}"
    assert oracle(f"{QUICK} --hitting-set --solution-format pace", *command).code == 0
    assert oracle(f"{QUICK} --hitting-set", *command).code == 1
    assert oracle(f"{QUICK} --solution-format pace", *command).code == 1


@pytest.mark.parametrize("format", FORMATS)
def test_each_format_gets_only_what_it_can_hold(format, tmp_path):
    command = Program(("solver",), Judge(), format)
    domain = command.narrowed(Domain())
    file = tmp_path / command.file_name
    for case in [*map(domain.fit, corner_cases()), domain.fit(Case.of(2, [[1, 2], [2]]))][1:]:
        file.write_text(command.text(case))
        ids = range(command.first_id, command.first_id + case.n)
        read_back = read(file, format)
        assert read_back == Hypergraph(case.rows(command.first_id), ids)


def test_given_instances_are_run_as_written(oracle, planted, tmp_path):
    (tmp_path / "mine.hs").write_text("p hs 2 3\n2 1\n1 2\n2 1\n")
    (tmp_path / "wide.hs").write_text("p hs 3 1\n1 2 3\n")
    (tmp_path / "README.md").write_text("# Notes\n")
    script = 'cmp -s "$1" "$2" && exit 9; exec "$0" < "$1"'
    command = "sh", "-c", script, planted, "{}", tmp_path / "mine.hs"
    report = oracle(f"{QUICK} --max-edges 3 --shrink-time 0 --instances {tmp_path}", *command).json
    assert report["finding"]["input"] == (tmp_path / "mine.hs").read_text()
    assert report["skipped"] == [str(tmp_path / "wide.hs")]


@pytest.mark.parametrize(
    ("options", "program", "cause"),
    [
        ("", "./absent", "cannot start"),
        ("--max-dimension 0", "true", "largest dimension"),
        ("--min-vertices 3 --max-vertices 2", "true", "from 3 up"),
        ("--timeout nan", "true", "the timeout"),
        ("--reach 1000000000", "true", "HYPERMIS_MAX_REACH"),
        ("--save absent/file", "true", "folder does not exist"),
        ("--save -", "true", "standard output"),
        ("--instances {empty}", "true", "no instances"),
    ],
)
def test_bad_usage_exits_2(oracle, tmp_path, options, program, cause):
    result = oracle(options.format(empty=tmp_path), program)
    assert (result.code, result.out) == (2, "")
    assert cause in result.err


def test_control_characters_do_not_reach_the_terminal(patient):
    assert "\x1b" not in patient("--", "printf", r"\033]0;title\007").out


@pytest.mark.slow
@pytest.mark.parametrize(
    ("number", "thread"), [(signal.SIGINT, max), (signal.SIGTERM, min), (signal.SIGHUP, max)]
)
@pytest.mark.parametrize("words", ["oracle", "distribution examples/fano.hgr -a kuw"])
def test_an_interrupt_leaves_no_process(root, tmp_path, words, number, thread):
    pids = tmp_path / "pids"
    script = 'sleep 60 & echo $$ $! >> "$0"; wait'
    line = [sys.executable, "-m", "hypermis_verify", *words.split(), "--timeout", "600"]
    line += ["--", "sh", "-c", script, pids, "{seed}"]

    def heed():
        signal.signal(number, signal.SIG_DFL)

    with subprocess.Popen(line, cwd=root, stderr=subprocess.DEVNULL, preexec_fn=heed) as process:
        assert soon(lambda: pids.exists() and pids.read_text(), 120)
        # Any thread may get a signal, and Linux prefers the one whose id is given.
        threads = [int(task.name) for task in Path(f"/proc/{process.pid}/task").glob("*")]
        os.kill(thread(threads, default=process.pid), number)
        assert process.wait(30) in (130, -signal.SIGHUP)
    assert all(ends_soon(int(pid)) for pid in pids.read_text().split())
