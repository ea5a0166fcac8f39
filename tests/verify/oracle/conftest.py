import pytest

from support.planted import compiled


@pytest.fixture(scope="session")
def planted(root, tmp_path_factory):
    """The C solver whose first argument names a fault."""
    return compiled(root / "tests/support/planted.c", tmp_path_factory.mktemp("planted"))


@pytest.fixture(scope="session")
def habits(root, tmp_path_factory):
    """The C solver whose arguments turn on the habits of real solvers."""
    return compiled(root / "tests/support/habits.c", tmp_path_factory.mktemp("habits"))


@pytest.fixture
def patient(cli):
    """Run `hypermis oracle WORDS`. A busy machine must not cause a timeout."""
    return lambda *words: cli("oracle", "--timeout", 60, *words)


@pytest.fixture
def oracle(patient):
    """Run `hypermis oracle --json OPTIONS -- COMMAND`."""

    def invoke(options, *command):
        return patient("--json", *options.split(), "--", *command)

    return invoke
