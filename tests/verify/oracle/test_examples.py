import subprocess
import sys

import pytest

from support.planted import compiled


@pytest.fixture(scope="module")
def example(root, tmp_path_factory):
    return compiled(root / "examples/greedy.c", tmp_path_factory.mktemp("example"))


@pytest.mark.slow
def test_the_c_example_passes_the_whole_plan(cli, example):
    result = cli(
        "oracle", "--json", "--greedy-order", "--timeout", 600, "--budget", 6000, "--", example
    )
    assert (result.code, result.json["status"]) == (0, "passed")
    coverage = result.json["coverage"]
    assert min(coverage[key] for key in ("vertices", "edges", "dimension", "degree")) > 2**16


@pytest.mark.parametrize(
    ("text", "status", "answer"),
    [
        (b"c a title\r\np hs 3 2\r\n\r\nc note\r\n2 1 \r\n3\t1", 0, [b"1"]),
        (b"p hs 2 1\n1 3\n", 2, []),
        (b"p hs 2 1\n1 x\n", 2, []),
        (b"p hs 2 2\n1 2\n", 2, []),
        (b"", 2, []),
    ],
)
def test_the_c_example_reads_with_care(example, text, status, answer):
    done = subprocess.run([example], input=text, capture_output=True, timeout=60)
    assert (done.returncode, done.stdout.split()) == (status, answer)


@pytest.mark.slow
def test_the_pytest_example_passes(root, tmp_path):
    line = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider"]
    # The C example covers the whole plan.
    source, example = (root / "examples/test_my_solver.py").read_text(), tmp_path / "test_it.py"
    example.write_text(source.replace("(my_solver)", "(my_solver, max_vertices=3, timeout=60)"))
    done = subprocess.run([*line, example], cwd=tmp_path, capture_output=True, text=True)
    assert "2 passed" in done.stdout, done.stdout
