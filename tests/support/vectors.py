"""The vectors in specs/, as test parameters."""

import json
from pathlib import Path

import pytest

from hypermis import Hypergraph

SPECS = Path(__file__).parents[2] / "specs"
KINDS = ("instances", "answers", "files", "runs", "traces")


def document(kind):
    return json.loads((SPECS / "vectors" / f"{kind}.json").read_text(encoding="utf-8"))


def schema(name):
    return json.loads((SPECS / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))


def every_vector(kind):
    return pytest.mark.parametrize("vector", document(kind)["vectors"], ids=lambda v: v["id"])


def every_mistake(kind):
    pairs = [
        pytest.param(vector, mistake, id=f"{vector['id']}:{mistake}")
        for vector in document(kind)["vectors"]
        for mistake in vector["catches"]
    ]
    return pytest.mark.parametrize(("vector", "mistake"), pairs)


def hypergraph(vector):
    return Hypergraph(**vector["instance"])


def save_lines(path, lines):
    path.write_text("".join(json.dumps(line) + "\n" for line in lines))
    return path
