import json

import pytest

from hypermis import read
from hypermis.formats.solutions import dumps_solution, loads_solution
from hypermis_verify import certify


def assert_minimal_and_no_neighbour_is(h, hitting):
    assert certify(h, hitting, hitting_set=True).valid
    assert certify(h, set(h.vertices) - hitting).valid
    for vertex in h.vertices:
        verdict = certify(h, hitting ^ {vertex}, hitting_set=True)
        assert not verdict.valid
        if vertex in hitting:
            assert verdict.contained_edge & hitting == {vertex}
        else:
            smaller = (hitting | {vertex}) - {verdict.addable_vertex}
            assert len(smaller) == len(hitting)
            assert all(edge & smaller for edge in h.edges)


@pytest.mark.parametrize(
    "name", ["test", *(f"bremen_subgraph_{n}" for n in (20, 50, 100, 200, 300))]
)
def test_pace_solutions(cli, data, tmp_path, name):
    file, solution = (data / "pace2025-hs-solved" / f"{name}.{end}" for end in ("hgr", "sol"))
    result = cli("certify", file, solution, "--hitting-set", "--z3", "--json")
    assert (result.code, result.json["solution_format"]) == (0, "pace")
    h = read(file)
    hitting = loads_solution(h, solution.read_text(), "pace")
    assert_minimal_and_no_neighbour_is(h, hitting)
    for vertex in (min(hitting), min(set(h.vertices) - hitting)):
        (tmp_path / "s").write_text(dumps_solution(h, hitting ^ {vertex}, "pace"))
        assert cli("certify", file, tmp_path / "s", "--hitting-set").code == 1


@pytest.mark.slow
def test_the_transversals_of_win100(cli, data, tmp_path):
    file = data / "murakami-uno/win100.dat"
    h = read(file)
    transversals = json.loads((data / "mhs-published/win100.json").read_text())["transversals"]
    assert len(transversals) == 287
    for transversal in transversals:
        assert_minimal_and_no_neighbour_is(h, frozenset(transversal))
        (tmp_path / "s").write_text(" ".join(map(str, transversal)))
        assert cli("certify", file, tmp_path / "s", "--hitting-set").code == 0
