import pytest

from hypermis_verify.oracle.cases import small
from support.planted import compiled


@pytest.fixture(scope="session")
def planted(root, tmp_path_factory):
    """The C solver whose first argument names a fault."""
    return compiled(root / "tests/support/planted.c", tmp_path_factory.mktemp("planted"))


@pytest.fixture(scope="session")
def habits(root, tmp_path_factory):
    """The C solver whose arguments turn on the habits of real solvers."""
    return compiled(root / "tests/support/habits.c", tmp_path_factory.mktemp("habits"))


@pytest.fixture(autouse=True)
def own_temporary_folder(tmp_path_factory, monkeypatch):
    """A failure that is not fully shrunk is left there."""
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path_factory.getbasetemp()))


@pytest.fixture
def short_plan(monkeypatch):
    """For tests of what a campaign does with its cases. The cases have tests of their own."""
    tiny = [case for n in range(3) for m in range(2**n) for case in small.all_with(n, m)]
    tiny += [next(small.all_with(3, m)) for m in range(8)]
    monkeypatch.setattr(small, "tiny_cases", lambda: tiny)
    monkeypatch.setattr(small, "unions", lambda *_: [])
    monkeypatch.setattr(small, "_RANDOM_ORDERS", [4, 6, 9])
    monkeypatch.setattr("hypermis_verify.oracle.cases.plan._DENSE_ORDER", 16)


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
