import importlib
import subprocess

import pytest
from click.testing import CliRunner


@pytest.fixture
def benchmarks(root, monkeypatch):
    monkeypatch.syspath_prepend(root)
    return lambda name: importlib.import_module(f"benchmarks.{name}")


@pytest.mark.slow
def test_a_quick_run_prints_the_table_and_skips_missing_peers(benchmarks, monkeypatch):
    command = benchmarks("__main__")
    monkeypatch.setattr(command, "find_spec", lambda peer: None if peer == "networkit" else peer)
    result = CliRunner().invoke(command.main, ["--quick"])
    assert result.exit_code == 0, result.output
    rows = [line.split("|")[1:-1] for line in result.output.splitlines()[5:]]
    seconds = {row[1].strip(): row[2].strip() for row in rows}
    assert seconds.pop("NetworKit") == "skipped: not installed"
    assert len(seconds) >= 8
    seconds.pop("bare C loop")
    assert all(float(figure) > 0 for figure in seconds.values())


def test_solving_is_timed_beside_a_plain_greedy_with_the_same_answer(benchmarks):
    result = CliRunner().invoke(benchmarks("solving").main, ["-n", "100", "-a", "greedy"])
    assert result.exit_code == 0, result.output
    assert result.output.splitlines()[-1].startswith("| `greedy` | ")


@pytest.mark.parametrize(
    ("name", "text"),
    [("h.hgr", "p hs 3 1\n1 2\n"), ("h.csv", "1,2\n3,2\n"), ("h.names", "1 2 3\n")],
)
def test_a_wrong_answer_stops_the_benchmark(benchmarks, tmp_path, name, text):
    (tmp_path / name).write_text(text)
    for wrong in ("1 2 3", "1"):
        (tmp_path / "h.sol").write_text(wrong)
        with pytest.raises(SystemExit, match="exited with 1"):
            benchmarks("measure").measure(["benchmarks.programs", "plain", tmp_path / name])


@pytest.mark.parametrize(("answer", "code"), [("1 3", 0), ("2 3\n", 0), ("1 2 3", 1), ("1\n", 1)])
def test_the_floor_judges_too(benchmarks, tmp_path, answer, code):
    (tmp_path / "h.hgr").write_text("p hs 3 2\n1 2 2\n1 2 3\n")
    (tmp_path / "h.sol").write_text(answer)
    commands = benchmarks("__main__").floor(tmp_path / "h.hgr")
    if commands is None:
        pytest.skip("there is no C compiler")
    assert subprocess.run(commands[0], check=False).returncode == code
