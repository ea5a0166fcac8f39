"""How the process ends, whatever the command."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from hypermis_verify.cli.main import COMMANDS

HYPERMIS = [sys.executable, "-m", "hypermis_verify"]


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_with_an_example(cli, command):
    result = cli(command, "--help")
    assert result.code == 0
    assert "Example" in result.out
    assert command in cli("--help").out


@pytest.mark.parametrize("arguments", [[], ["nonsense"], ["solve"]])
def test_bad_usage(cli, arguments):
    assert cli(*arguments).code == 2


@pytest.mark.parametrize(
    "arguments", [["verify", "--only", "duality", "-j1"], ["verify", "--list"]]
)
def test_a_closed_pipe_is_quiet_and_no_verdict(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*HYPERMIS, *arguments], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="there is no /dev/full")
def test_a_full_disk():
    with Path("/dev/full").open("w") as full:
        done = subprocess.run([*HYPERMIS, "verify", "--list"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr) == (2, b"hypermis: error: No space left on device\n")


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupt(tmp_path, number):
    os.mkfifo(tmp_path / "slow")
    process = subprocess.Popen([*HYPERMIS, "solve", tmp_path / "slow"], stderr=subprocess.PIPE)
    with (tmp_path / "slow").open("w"):  # Returns once the command is reading.
        process.send_signal(number)
        assert process.communicate()[1] == b"hypermis: interrupted\n"
    assert process.returncode == 130


def test_output_survives_an_ascii_terminal():
    done = subprocess.run(
        [*HYPERMIS, "verify", "--only", "sbl.union-independent"],
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        capture_output=True,
    )
    assert (done.returncode, done.stderr) == (0, b"")
