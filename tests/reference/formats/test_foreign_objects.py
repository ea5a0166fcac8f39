"""Every public function that takes a hypergraph says how to convert what is not one."""

import inspect
from importlib import import_module

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

from hypermis import InputError

PACKAGES = (
    *("hypermis", "hypermis.analysis", "hypermis.formats", "hypermis.formats.solutions"),
    *("hypermis.pram", "hypermis_verify"),
)
# A harmless value for each other argument that has no default.
ARGUMENTS = {
    **dict.fromkeys(("solution", "vertices", "sets", "blue", "x", "X"), (0,)),
    **{"algorithm": "kuw", "format": "hs", "path": "out.hs", "trace": "run.jsonl", "text": "0"},
    **{"certificate": {}, "i": 2, "j": 2, "k": 3, "p": 0.5, "delta": 2, "lam": 2},
}


def functions_of_a_hypergraph():
    for package in map(import_module, PACKAGES):
        for name in package.__all__:
            function = getattr(package, name)
            if inspect.isfunction(function) and "h" in inspect.signature(function).parameters:
                yield pytest.param(function, id=f"{package.__name__}.{name}")


@pytest.mark.parametrize("function", list(functions_of_a_hypergraph()))
def test_the_conversion_is_named(function, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "run.jsonl").write_text("{}\n")
    parameters = list(inspect.signature(function).parameters.values())[1:]
    needed = [p.name for p in parameters if p.default is p.empty and p.kind != p.VAR_KEYWORD]
    arguments = {name: ARGUMENTS[name] for name in needed}
    for value, conversion in (
        (nx.path_graph(3), "from_networkx"),
        (sparse.eye_array(2), "from_sparse"),
        (np.array([[0, 1, 1], [1, 0, 2]]), "from_edge_index"),
        ([[0, 1]], r"Hypergraph\(edges"),
        ("graph.hs", "hypermis.read"),
    ):
        with pytest.raises(InputError, match=conversion):
            next(function(value, **arguments))  # A generator raises only once it runs.
