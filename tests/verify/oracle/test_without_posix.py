"""As on Windows: only what runs someone's solver may need the names that POSIX alone has."""

import json
import subprocess
import sys

import pytest

from hypermis_verify.cli.main import COMMANDS

pytestmark = pytest.mark.slow

SCRIPT = """
import contextlib, io, json, os, select, signal, sys
# These choose their implementation by the platform, and not by the names.
import multiprocessing.connection, subprocess, random, threading, concurrent.futures.process
import asyncio, selectors, shutil, tempfile, logging
removed = {
    os: "fork forkpty killpg setsid getsid setpgid getpgid environb getuid geteuid getgid nice "
        "wait wait3 wait4 WNOHANG sched_getaffinity sysconf mkfifo fchown chown getloadavg "
        "O_NONBLOCK O_NOFOLLOW pread pwrite",
    signal: "SIGHUP SIGKILL SIGALRM SIGPIPE SIGPROF SIGCHLD SIGQUIT SIGUSR1 SIGUSR2 SIGVTALRM "
        "SIGSTOP SIGXCPU alarm pause setitimer getitimer ITIMER_PROF ITIMER_REAL pthread_sigmask",
    select: "poll epoll POLLIN POLLOUT",
    selectors: "PollSelector EpollSelector",
}
for module, names in removed.items():
    for name in names.split():
        vars(module).pop(name, None)
sys.modules.update(dict.fromkeys(["resource", "fcntl", "pwd", "grp", "termios", "tty", "pty"]))

import hypermis, hypermis_verify
from hypermis_verify.cli.main import run

results = {}
for line in sys.argv[1:]:
    said = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with contextlib.redirect_stdout(said), contextlib.redirect_stderr(said):
        results[line] = run(line.split()), said.buffer.getvalue().decode()
for name in hypermis_verify.__all__:
    getattr(hypermis_verify, name)
try:
    hypermis_verify.check_solver(list)
except hypermis.InputError as error:
    results["check_solver"] = 2, str(error)
print(json.dumps(results))
"""
WORKING = [
    "--help",
    *(f"{command} --help" for command in COMMANDS),
    "verify --only bl.keeps --jobs 1",
    "solve fano.hgr -o answer --trace trace.jsonl",
    "certify fano.hgr answer",
    "replay fano.hgr trace.jsonl",
    "distribution fano.hgr -a permutation",
    "enumerate fano.hgr",
    "cost fano.hgr",
    "params fano.hgr",
]
REFUSED = ["oracle -- true", "distribution fano.hgr -a kuw -- echo {seed}"]


@pytest.fixture(scope="module")
def results(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("without-posix")
    (folder / "fano.hgr").write_text((root / "examples/fano.hgr").read_text())
    line = [sys.executable, "-c", SCRIPT, *WORKING, *REFUSED]
    done = subprocess.run(line, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_what_runs_no_solver_works(results):
    assert {line: results[line][1] for line in WORKING if results[line][0]} == {}


def test_what_runs_a_solver_says_that_it_needs_posix(results):
    for line in [*REFUSED, "check_solver"]:
        code, said = results[line]
        assert (code, "needs a POSIX system" in said) == (2, True), said
