import pytest

from hypermis import InputError, LimitError
from hypermis.support.limits import Limit
from hypermis.support.output import atomic_output, write_text


def test_an_interrupted_write_loses_nothing(tmp_path):
    target = tmp_path / "answer"
    target.write_text("old")

    def interrupted():
        with atomic_output(target) as stream:
            stream.write(b"half")
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("answer", "old")]


def test_links_and_permissions_are_kept(tmp_path):
    target, link = tmp_path / "answer", tmp_path / "link"
    target.touch(0o600)
    link.symlink_to(target)
    write_text(link, "new")
    assert link.is_symlink()
    assert (target.read_text(), target.stat().st_mode & 0o777) == ("new", 0o600)


def test_an_unwritable_path_is_named(tmp_path):
    with pytest.raises(InputError, match="missing/answer: cannot write"):
        write_text(tmp_path / "missing" / "answer", "")


def test_a_limit_can_be_raised(monkeypatch):
    limit = Limit("HYPERMIS_MAX_THINGS", 5, "the number of things")
    limit.check(5)
    with pytest.raises(
        LimitError, match="f, line 2: the number of things is 6, past the limit of 5"
    ):
        limit.check(6, file="f", line=2)
    monkeypatch.setenv("HYPERMIS_MAX_THINGS", "6")
    limit.check(6)
    monkeypatch.setenv("HYPERMIS_MAX_THINGS", "lots")
    with pytest.raises(InputError, match="whole number"):
        limit.check(1)
