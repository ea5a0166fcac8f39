import json
import os
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from hypermis_verify.cli.main import run
from support.edits import edited

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def root():
    """The checkout."""
    return Path(__file__).parent.parent


def public_folder(variable):
    folder = os.environ.get(variable)
    if not folder:
        pytest.skip(f"{variable} does not name a folder of public instances")
    assert Path(folder).is_dir(), f"{variable} names {folder}, which is not a folder"
    return Path(folder)


@pytest.fixture(scope="session")
def data():
    """The folder of public instances, which is not part of the project."""
    return public_folder("HYPERMIS_DATA")


@pytest.fixture(scope="session")
def more_data():
    """Likewise, for Matrix Market, set cover and the other layouts of neighbouring fields."""
    return public_folder("HYPERMIS_MORE_DATA")


@pytest.fixture(scope="session")
def field_data():
    """Likewise, for files without a header whose first lines state their size."""
    return public_folder("HYPERMIS_FIELD_DATA")


@dataclass
class Result:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capfd):
    """Run a `hypermis` command line in this process."""

    def invoke(*arguments):
        capfd.readouterr()
        code = run([str(argument) for argument in arguments])
        return Result(code, *capfd.readouterr())

    return invoke


@pytest.fixture
def edit():
    """`edit(target, old, new, ...)` changes source until the test ends: see support/edits.py."""
    with ExitStack() as undo:
        yield lambda target, *pairs: undo.enter_context(edited(target, *pairs))
