import pytest

from support.planted import compiled


@pytest.fixture(scope="session")
def planted(root, tmp_path_factory):
    """The C solver whose first argument names a fault."""
    return compiled(root / "tests/support/planted.c", tmp_path_factory.mktemp("planted"))


@pytest.fixture
def oracle(cli):
    """Run `hypermis oracle --json OPTIONS -- COMMAND`. A busy machine must not cause a timeout."""

    def invoke(options, *command):
        return cli("oracle", "--json", "--timeout", 60, *options.split(), "--", *command)

    return invoke
