from pathlib import Path

import pytest


@pytest.fixture
def certify(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(instance, solution, *options):
        for name, content in (("h", instance), ("s", solution)):
            Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return cli("certify", "h", "s", *options)

    return run
