"""Programs connect as they are, and are told what is missing if they do not."""

import subprocess

import pytest

pytestmark = pytest.mark.usefixtures("short_plan")

SMALL = "--min-vertices 3 --max-vertices 3 --max-edges 2 --reach 1"
PACE = f"{SMALL} --hitting-set --solution-format pace"
SHD = f"{SMALL} --format edgelist --hitting-set --all-sets"


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (SMALL, "-o {out}"),
        (f"{SMALL} --zero-based", "zero -i {}"),
        (f"{SMALL} --format adjacency", "-i {} -o {out}"),
        (f"{SMALL} --format adjacency --zero-based", ""),
        (f"{SMALL} --format adjacency-graph --solution-format flags", "pbbs -i {} -o {out}"),
        (f"{SMALL} --format adjacency --max-dimension 2", "graphs-only"),
        (f"{PACE} --feasible-only --stop-after 0.05", "anytime hitting pace"),
        (f"{PACE} --feasible-only --stop-after 0.05", "anytime hitting pace dies-of-it"),
        (f"{SHD} --ok-exit 1 --ok-exit 2", "all hitting exits-1 -i {} -o {out}"),
        (f"{SHD} --blank-lines skip", "all hitting pads"),
        ("--max-vertices 2 --reach 1 --all-sets", "all"),
        ("--max-vertices 2 --reach 1 --all-sets --hitting-set --blank-lines skip", "all hitting"),
        (f"{SMALL} --ignore-loops", "ignores-loops"),
    ],
)
def test_a_correct_solver_passes_with_its_habits(oracle, habits, options, words):
    result = oracle(options, habits, *words.split())
    assert (result.code, result.json["findings"]) == (0, [])
    assert result.json["cases"] > 5


@pytest.mark.parametrize(
    ("options", "words", "hint"),
    [
        ("--hitting-set", "hitting pace", "would be right with --solution-format pace"),
        ("", "zero", "would be right with --zero-based"),
        ("", "hitting pace", "with --hitting-set and with --solution-format pace"),
        ("--hitting-set", "", "without --hitting-set"),
        ("", "exits-1", "would be right with --ok-exit 1"),
        ("", "all", "with --all-sets"),
        ("", "-o /dev/null", "put {out} for it"),
        ("--timeout 0.2", "anytime", "pass --stop-after"),
        ("--timeout 0.2", "anytime", "OMP_WAIT_POLICY"),
        ("--hitting-set --stop-after 0.1", "anytime hitting", "pass --feasible-only"),
        ("--all-sets", "all pads", "pass --blank-lines skip"),
    ],
)
def test_a_missing_option_is_named_but_never_assumed(oracle, habits, options, words, hint):
    result = oracle(f"--max-vertices 5 --reach 1 --shrink-time 0 {options}", habits, *words.split())
    assert result.code == 1
    assert any(hint in line for found in result.json["findings"] for line in found["hints"])


def test_a_usage_error_is_not_blamed_on_the_input(patient):
    text = patient("--", "sh", "-c", "echo usage: solver FILE >&2; exit 2").out
    assert "the command or its formats may be wrong" in text
    assert "sent, as standard input:\n    p hs 5 5\n    1 2\n" in text
    assert "came back: empty\nstandard error:\n    usage: solver FILE\n" in text
    assert "--min-" not in text


def test_an_answer_file_that_is_not_written_is_no_empty_set(oracle):
    found = oracle("--max-vertices 0", "true", "{out}").json["finding"]
    assert (found["kind"], found["message"]) == (
        "unreadable_output",
        "it wrote no file in place of {out}",
    )


def test_a_long_log_is_no_flood_but_a_long_answer_file_is(oracle):
    chatty = "sh", "-c", 'yes | head -c 6000000; : > "$0"', "{out}"
    assert oracle("--max-vertices 0", *chatty).code == 0
    flood = "sh", "-c", 'yes 1 | head -c 6000000 > "$0"', "{out}"
    found = oracle("--max-vertices 0 --shrink-time 0", *flood).json["finding"]
    assert "megabytes" in found["message"]


def test_a_report_uses_the_ids_of_the_instance(oracle, habits):
    found = oracle("--format adjacency --max-vertices 2 --reach 1", habits, "ignores-loops").json[
        "finding"
    ]
    assert (found["edges"], found["contained_edge"]) == ([[0]], [0])


def test_the_line_to_reproduce_keeps_a_percent_sign(oracle, tmp_path):
    found = oracle("--format mtx --max-vertices 1", "cat").json["finding"]
    again = subprocess.run(found["reproduce"], shell=True, cwd=tmp_path, capture_output=True)
    assert again.stdout.decode() == found["input"]


def test_feasibility_is_not_passed_off_as_more(patient, oracle, habits):
    text = patient("--feasible-only", "--max-vertices", 1, "--", "echo").out
    assert "feasible only: independent sets, not checked to be maximal; size 0 in all" in text
    found = oracle("--feasible-only --max-vertices 2", habits, "ignores-loops").json["finding"]
    assert found["contained_edge"] == [1]


@pytest.mark.parametrize(
    ("script", "kind"),
    [
        ("trap '' TERM; sleep 60", "timeout"),
        ("echo c hello; sleep 60", "crash"),
        ("trap 'echo; exit 9' TERM; sleep 60 & wait", "crash"),
        ("echo c hello; sleep 0.3; trap 'echo; exit' TERM; sleep 60 & wait", None),  # A slow start.
        ("(trap 'sleep 0.05; echo; exit' TERM; sleep 60 & wait) & wait", None),  # A launcher.
    ],
)
def test_what_follows_sigterm(oracle, script, kind):
    timeout = 0.2 if kind == "timeout" else 60
    options = f"--max-vertices 0 --stop-after 0.05 --timeout {timeout} --shrink-time 0"
    result = oracle(options, "sh", "-c", script)
    assert [found["kind"] for found in result.json["findings"]] == ([kind] if kind else [])
    assert result.code == bool(kind)


@pytest.mark.parametrize(
    ("script", "options", "status"),
    [
        ("sleep 60", "", "undecided"),
        ("trap 'echo 0; exit' TERM; sleep 60 & wait", "", "undecided"),
        ("trap '' TERM; sleep 60", "", "undecided"),
        ("trap '' TERM; sleep 60", "--timeout 0.2", "failed"),
        ("trap 'printf \"1\\n1\\n\"; exit' TERM; sleep 60 & wait", "--timeout 60", "failed"),
    ],
)
def test_silence_on_a_large_case_is_no_fault(cli, monkeypatch, tmp_path, script, options, status):
    monkeypatch.setattr("hypermis_verify.oracle.running.timing.Pace.limit", lambda *_: 0.5)
    (tmp_path / "large.hs").write_text("p hs 2000 1\n2 3\n")
    options += " --hitting-set --solution-format pace --stop-after 0.3 --shrink-time 0 --json"
    own = "--only-instances", "--instances", tmp_path
    report = cli("oracle", *own, *options.split(), "--", "sh", "-c", script).json
    assert (report["status"], len(report["unfinished"])) == (status, status == "undecided")


@pytest.mark.parametrize(
    ("fault", "message", "size"),
    [
        ("misses-third", "a set is missing: {2, 3}", (3, 1)),
        ("repeats-second", "a set is repeated: {2}", (2, 1)),
        ("not-minimal", "not maximal: vertex 2 can be added, in the listed set {3}", (3, 1)),
    ],
)
def test_a_faulty_listing_is_found_and_shrunk(oracle, habits, fault, message, size):
    found = oracle("--all-sets --max-vertices 3 --max-edges 2", habits, "all", fault).json[
        "finding"
    ]
    assert (found["message"], (found["n"], found["m"])) == (message, size)


def test_no_line_is_not_the_empty_set(oracle):
    found = oracle("--all-sets --max-vertices 0", "true").json["finding"]
    assert found["witness_set"] == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--all-sets --feasible-only", "only one of"),
        ("--all-sets --solution-format pace", "on one line"),
        ("--blank-lines skip", "needs --all-sets"),
        ("--min-edges 3 --max-edges 2", "from 3 up"),
        ("--stop-after 0", "before the solver is stopped"),
        ("--duration 1 --repeat 2", "exclude each other"),
        ("--only-instances", "name some instances"),
        ("--scheduler tcp://127.0.0.1:1 --jobs 2", "no effect"),
        ("--save a --junit a.sol", "would both go to"),
    ],
)
def test_options_that_clash_exit_2(oracle, options, cause):
    result = oracle(options, "true")
    assert (result.code, result.out) == (2, "")
    assert cause in result.err
