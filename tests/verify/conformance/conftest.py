import shutil
import subprocess
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def tracer(tmp_path_factory):
    """A program in C that knows only the specification."""
    if not (compiler := shutil.which("cc")):
        pytest.skip("there is no C compiler")
    program = tmp_path_factory.mktemp("tracer") / "tracer"
    subprocess.run([compiler, "-o", program, Path(__file__).with_name("tracer.c")], check=True)
    return program


@pytest.fixture
def file(tmp_path):
    """Write a file and return its path."""

    def write(text, name="sets.txt"):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path / name

    return write


@pytest.fixture
def star(file):
    """Its maximal independent sets are {1} and {2, 3}."""
    return file("p hs 3 2\n1 2\n1 3\n", "star.hgr")
