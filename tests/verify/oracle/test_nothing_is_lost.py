"""A campaign that is interrupted, or runs out of time, still hands over all that it found."""

import inspect
import json
import shlex
import signal
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from hypermis import InputError
from hypermis_verify import SolverError, check_solver
from hypermis_verify.oracle.options import OPTIONS
from hypermis_verify.oracle.running.cleanup import unwinding_on_signals
from support.planted import greedy
from support.processes import ends_soon, soon

pytestmark = pytest.mark.usefixtures("short_plan")

QUICK = {"max_vertices": 5, "reach": 1, "timeout": 60, "isolate": False}


def test_the_function_has_the_options_of_the_table():
    keywords = inspect.signature(check_solver).parameters
    defaults = {name: keywords[name].default for name in keywords.keys() - {"solver", "executor"}}
    assert defaults == {name: each.default for name, each in OPTIONS.items() if each.for_functions}


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_while_shrinking_costs_no_finding(tmp_path, number):
    # It answers wrongly once, and then waits for the signal.
    script = "[ -e seen ] || { : > seen; exit; }; echo $$ >> pids; exec sleep 600"
    line = [sys.executable, "-m", "hypermis_verify", "oracle", "--json", "--timeout", "600"]
    line += ["--save", "f.hs", "--junit", "r.xml", "--", "sh", "-c", script]

    def heed():
        signal.signal(number, signal.SIG_DFL)

    with subprocess.Popen(line, cwd=tmp_path, stdout=subprocess.PIPE, preexec_fn=heed) as process:
        assert soon(lambda: (tmp_path / "pids").exists(), 120)
        process.send_signal(number)
        report = json.loads(process.communicate(timeout=60)[0])
    assert (process.returncode, report["status"], report["interrupted"]) == (130, "failed", True)
    assert (tmp_path / "f.hs").read_text() == report["finding"]["input"]
    assert ElementTree.parse(tmp_path / "r.xml").getroot().get("failures") == "1"
    assert all(ends_soon(int(pid)) for pid in (tmp_path / "pids").read_text().split())


def test_an_interrupted_campaign_without_a_fault_is_no_pass(tmp_path, capsys):
    def solver(h):
        if h.m == 7:
            raise KeyboardInterrupt
        return greedy(h)

    with pytest.raises(KeyboardInterrupt):
        check_solver(solver, junit=tmp_path / "r.xml", **QUICK)
    assert "UNDECIDED: no fault in" in capsys.readouterr().err
    assert ElementTree.parse(tmp_path / "r.xml").getroot().get("errors") == "1"


@pytest.mark.skipif(
    not Path("/proc/self").is_dir(), reason="needs a folder that not even root writes"
)
@pytest.mark.parametrize("option", [{"corpus": "/proc/self/fdinfo"}, {"save": "/proc/self/f.hs"}])
def test_a_place_that_cannot_be_written_is_refused_at_the_start(option):
    calls = []
    with pytest.raises(InputError, match=r"cannot (add to the corpus|write)"):
        check_solver(calls.append, **QUICK | option)
    assert calls == []


def test_a_finding_is_printed_even_if_its_file_cannot_be_written_any_more(oracle, tmp_path):
    (tmp_path / "out").mkdir()
    script = f"rmdir {tmp_path}/out; exit 1"
    result = oracle(f"--shrink-time 0 --save {tmp_path}/out/f.hs", "sh", "-c", script)
    assert (result.code, result.json["finding"]["kind"]) == (2, "crash")


def test_saving_replaces_no_file_that_the_user_did_not_name(oracle, habits, tmp_path):
    (tmp_path / "f-2.hs").write_text("mine")
    options = f"--max-vertices 2 --reach 1 --save {tmp_path}/f.hs"
    for _ in "first", "again":
        findings = oracle(options, habits, "needs-an-edge", "ignores-loops").json["findings"]
        assert [Path(found["saved"]).name for found in findings] == ["f.hs", "f-3.hs"]
    assert (tmp_path / "f-2.hs").read_text() == "mine"


def test_a_second_signal_does_not_cut_the_cleanup_short():
    def interrupted_twice(cleaned):
        with unwinding_on_signals():
            try:
                signal.raise_signal(signal.SIGINT)
            finally:
                signal.raise_signal(signal.SIGINT)
                cleaned.append(True)

    cleaned, before = [], signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        interrupted_twice(cleaned)
    assert signal.signal(signal.SIGINT, before) is signal.default_int_handler
    assert cleaned


@pytest.mark.parametrize(
    "options", ["", "--save f.hs", "--corpus kept", "--format hmetis --save f"]
)
def test_the_command_to_go_on_shrinking_works(cli, oracle, tmp_path, monkeypatch, options):
    monkeypatch.chdir(tmp_path)
    found = oracle(f"--shrink-time 0 {options}", "false" if "format" in options else "true").json
    assert found["finding"]["n"] == 5
    words = shlex.split(found["finding"]["shrink_further"])
    assert "--only-instances" in words
    smaller = cli("oracle", "--json", *words[2:]).json["finding"]
    assert (smaller["n"] <= 1, smaller["shrink_further"]) == (True, None)


@pytest.mark.parametrize("save", ["", "--save f.hs"])
def test_that_command_does_not_read_the_saved_case_as_the_user_s_files(
    cli, oracle, tmp_path, monkeypatch, save
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine").write_text("1 2\n2 3\n")
    options = "--only-instances --instances mine --instances-format edgelist --neighbourhoods"
    found = oracle(f"--shrink-time 0 {options} {save}", "true").json["finding"]
    smaller = cli("oracle", "--json", *shlex.split(found["shrink_further"])[2:]).json["finding"]
    assert smaller["locally_minimal"]


def test_that_command_keeps_clear_of_the_other_fault_s_input():
    def solver(h):
        return greedy(h) if h.n and h.m != 7 else None

    with pytest.raises(SolverError) as caught:
        check_solver(solver, shrink_time=0, **QUICK)
    ordinary, empty = caught.value.report.as_json()["findings"]
    assert "min_vertices=1" in ordinary["shrink_further"]
    assert "min_vertices" not in empty["shrink_further"]


def test_confirming_and_shrinking_a_hang_keep_to_the_budget(cli):
    started = time.monotonic()
    result = cli(
        "oracle", "--timeout", 0.3, "--budget", 1, "--shrink-time", 0.2, "--", "sleep", 600
    )
    assert result.code in (1, 3)
    assert time.monotonic() - started < 30  # Far from tight, since the machine may be busy.


def test_a_log_gets_whole_lines_of_progress(patient, monkeypatch):
    monkeypatch.setattr("hypermis_verify.oracle.reporting.progress._FIRST_IN_A_LOG", 0)
    result = patient("--max-vertices", 0, "--", "true")
    assert result.err.startswith("oracle: ")
    assert result.err.endswith(" passed; small cases\n")


@pytest.mark.parametrize("is_right", [True, False])
def test_junit_has_the_time_that_it_took(tmp_path, is_right):
    def solver(h):
        time.sleep(0.05)
        return [] if is_right else None

    try:
        report = check_solver(solver, junit=tmp_path / "r.xml", **QUICK | {"max_vertices": 0})
    except SolverError as error:
        report = error.report
    (test,) = ElementTree.parse(tmp_path / "r.xml").iter("testcase")
    assert float(test.get("time")) == pytest.approx(report.seconds, abs=0.001)
    assert report.seconds >= 0.05


def test_a_case_that_fails_only_when_repeated_is_caught_in_the_last_phase(monkeypatch):
    monkeypatch.setattr("hypermis_verify.oracle.campaign._LEAST_RACE_SECONDS", 600)
    options = QUICK | {"min_vertices": 20, "max_vertices": 64, "reach": 64, "shrink_time": 0}
    seen = []

    def solver(h):
        seen.append(h)
        return greedy(h) if seen.count(h) < 10 else None

    with pytest.raises(SolverError) as caught:
        check_solver(solver, **options)
    assert caught.value.report.turns == 1
