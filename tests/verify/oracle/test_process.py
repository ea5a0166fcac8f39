import signal
import sys
import threading
from concurrent.futures import CancelledError

import pytest

from hypermis import InputError
from hypermis_verify.oracle.running.process import describe_status, run_process
from support.processes import ends_soon


def shell(script, stdin=b"", timeout=20, **options):
    return run_process(["sh", "-c", script], stdin, timeout=timeout, max_output=1 << 22, **options)


def test_streams_and_status_are_kept():
    text = b"0123456789" * 100_000
    done = shell("cat; echo note >&2; exit 3", text)
    assert (done.ending, done.status, done.stdout, done.stderr) == ("exited", 3, text, b"note\n")


def test_arguments_meet_no_shell():
    done = run_process(["echo", "$HOME; `id` *"], timeout=20, max_output=100)
    assert done.stdout == b"$HOME; `id` *\n"


def test_input_need_not_be_read():
    assert shell("echo 1", bytes(1 << 22)).stdout == b"1\n"


def test_a_signal_is_named():
    done = shell("kill -TERM $$")
    assert done.status == -signal.SIGTERM
    assert "signal 15" in describe_status(done.status)


@pytest.mark.parametrize("script", ["sleep 60", "exec >&- 2>&-; sleep 60", "yes >&2"])
def test_time_is_bounded(script):
    done = shell(script, timeout=0.2)
    assert done.ending == "timeout"
    assert len(done.stderr) < 1 << 15


def test_output_is_bounded():
    done = shell("yes")
    assert done.ending == "flood"
    assert len(done.stdout) < 1 << 23


def test_a_child_that_holds_the_pipes_is_ended_not_awaited():
    done = shell("sleep 60 & echo $!")
    assert done.ending == "exited"
    assert ends_soon(int(done.stdout))


@pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")
@pytest.mark.parametrize("escape", ["start_new_session=True", "process_group=0, env={}"])
def test_a_child_that_leaves_the_group_is_ended(escape):
    script = f"import subprocess; print(subprocess.Popen(['sleep', '60'], {escape}).pid)"
    done = run_process([sys.executable, "-Sc", script], timeout=20, max_output=100)
    assert ends_soon(int(done.stdout))


def test_another_thread_can_stop_a_run():
    stop = threading.Event()
    threading.Timer(0.1, stop.set).start()
    with pytest.raises(CancelledError):
        shell("sleep 60", stop=stop)


@pytest.mark.parametrize(
    ("program", "cause"), [("./absent", "No such file"), ("cat -n", "no shell"), ("/", "denied")]
)
def test_a_command_that_cannot_start_is_bad_input(program, cause):
    with pytest.raises(InputError, match=cause):
        run_process([program], timeout=20, max_output=100)
