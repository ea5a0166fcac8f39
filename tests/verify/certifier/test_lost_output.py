"""A command never exits 0 with its output cut, and replaces no file that it was not asked to."""

import os
import shlex
import signal
import subprocess
import sys

import pytest

from hypermis import families, write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and bash")
HYPERMIS = f"{shlex.quote(sys.executable)} -m hypermis_verify"
slow = pytest.mark.slow

# Every command, and every option that names an output. OUT is where that output goes.
PRINTING = [
    "certify h.hs good.txt",
    *(
        pytest.param(command, marks=slow)
        for command in (
            "solve h.hs",
            "solve h.hs --json",
            "enumerate h.hs",
            "generate path --edges 3",
            "distribution h.hs -a kuw",
            "cost h.hs",
            "params 1000",
            "verify --list",
            "--help",
        )
    ),
]
WRITING = [
    "solve h.hs -o OUT",
    *(
        pytest.param(command, marks=slow)
        for command in (
            "solve h.hs --trace OUT",
            "certify h.hs good.txt --certificate OUT",
            "generate path --edges 3 -o OUT",
            "verify --only duality.maximal --jobs 1 --junit OUT",
            "verify --only duality.maximal --jobs 1 --report OUT",
            "oracle --jobs 1 --save OUT -- echo",
        )
    ),
]


@pytest.fixture
def shell(tmp_path):
    (tmp_path / "h.hs").write_text("p hs 5 2\n1 2 3\n3 4\n")
    (tmp_path / "good.txt").write_text("1 2 4 5\n")

    def run(line):
        command = ["bash", "-c", line.replace("hypermis", HYPERMIS)]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)

    return run


@pytest.mark.parametrize("command", PRINTING)
@pytest.mark.parametrize(
    ("redirection", "cause"), [(">&-", "Bad file descriptor"), (">/dev/full", "No space left")]
)
def test_output_that_cannot_be_written_exits_2(shell, command, redirection, cause):
    done = shell(f"PYTHONUNBUFFERED=1 hypermis {command} {redirection}")
    assert done.returncode == 2
    assert cause in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("command", WRITING)
def test_an_open_stream_is_appended_to(shell, tmp_path, command):
    (tmp_path / "log").write_text("before\n")
    done = shell(f"{{ hypermis {command.replace('OUT', '/dev/stdout')}; echo after; }} >> log")
    first, *written, last = (tmp_path / "log").read_text().splitlines()
    assert (first, last) == ("before", "after")
    assert written, done.stderr
    assert "error" not in done.stderr


@pytest.mark.parametrize(
    "line",
    [
        "hypermis solve long.hs -a greedy",
        pytest.param("hypermis solve long.hs -a greedy --json", marks=slow),
        pytest.param("hypermis generate path --edges 2000", marks=slow),
    ],
)
def test_a_write_that_stops_short_exits_2(shell, tmp_path, line):
    write(families.path(2000), tmp_path / "long.hs")
    done = shell(f"ulimit -f 1; PYTHONDONTWRITEBYTECODE=1 PYTHONUNBUFFERED=1 {line} > cut")
    assert (done.returncode, "File too large" in done.stderr) == (2, True)


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("solve h.hs 2>&-", 0),
        ("solve h.hs 2>/dev/full", 2),
        pytest.param("solve h.hs -o answer <&- >&- 2>&-", 0, marks=slow),
        pytest.param("solve h.hs -o /dev/stderr 2>&-", 2, marks=slow),
        pytest.param("solve h.hs -o /dev/fd/7", 2, marks=slow),
        pytest.param("certify h.hs missing 2>/dev/full", 2, marks=slow),
        pytest.param("certify 2>/dev/full", 2, marks=slow),
    ],
)
def test_a_broken_stream_is_never_a_verdict_or_a_fault(shell, line, code):
    assert shell(f"hypermis {line}").returncode == code


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("solve - -o h.hs < h.hs", "would overwrite an input"),
        pytest.param("solve h.hs >> h.hs", "would overwrite an input", marks=slow),
        pytest.param("solve h.hs -o good.txt/", "it is a folder", marks=slow),
        pytest.param("solve h.hs --json -o good.txt >> good.txt", "would both go to", marks=slow),
    ],
)
def test_files_are_left_as_they_were(shell, tmp_path, line, cause):
    before = {file: file.read_text() for file in tmp_path.iterdir()}
    done = shell(f"hypermis {line}")
    assert (done.returncode, cause in done.stderr) == (2, True)
    assert {file: file.read_text() for file in tmp_path.iterdir()} == before


@pytest.mark.parametrize("name", ["SIGHUP", pytest.param("SIGXCPU", marks=slow)])
def test_a_signal_while_writing_leaves_no_temporary_file(tmp_path, name):
    program = f"""
import shutil, signal, time
from hypermis_verify.cli.main import main
signal.signal(signal.{name}, signal.SIG_DFL)
def wait(*_):
    print(flush=True)
    for _ in range(600):
        time.sleep(0.1)
shutil.copymode = wait  # The last step before the file is replaced.
main()
"""
    (tmp_path / "out.hs").write_text("old")
    command = [sys.executable, "-c", program, "generate", "path", "--edges", "3", "-o", "out.hs"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        assert len(list(tmp_path.iterdir())) == 2
        os.kill(process.pid, getattr(signal, name))
        assert process.wait(30) == 130
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.hs", "old")]
