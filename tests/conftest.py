import json
import os
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from hypermis_verify.cli.main import run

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


@pytest.fixture(scope="session")
def data():
    """The folder of public instances, which is not part of the project."""
    folder = os.environ.get("HYPERMIS_DATA")
    if not folder:
        pytest.skip("HYPERMIS_DATA does not name the folder of public instances")
    assert Path(folder).is_dir(), f"HYPERMIS_DATA names {folder}, which is not a folder"
    return Path(folder)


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
