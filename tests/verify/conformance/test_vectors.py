"""The vectors fit their schemas, and hypermis gives what each of them expects."""

import json
from dataclasses import asdict

import pytest
from jsonschema import Draft202012Validator
from referencing import Registry, Resource

from hypermis import InputError, enumerate_mis, read, solve, write
from hypermis.definitions import maximal_independent_sets
from hypermis.running.plan import ALGORITHMS
from hypermis.traces.identity import fingerprint
from hypermis_verify import certify, check_certificate, replay
from support.vectors import KINDS, SPECS, document, every_vector, hypergraph, save_lines, schema


@pytest.fixture(scope="module")
def validator():
    lines = Resource.from_contents(schema("trace-line"))
    registry = Registry().with_resource("trace-line.schema.json", lines)
    return Draft202012Validator(schema("vectors"), registry=registry)


@pytest.mark.parametrize("name", ["vectors", "trace-line"])
def test_the_schemas_are_schemas(name):
    Draft202012Validator.check_schema(schema(name))


@pytest.mark.parametrize("kind", KINDS)
def test_a_file_fits_the_schema_and_explains_its_mistakes(validator, kind):
    file = document(kind)
    validator.validate(file)
    assert file["kind"] == kind
    assert {name for v in file["vectors"] for name in v["catches"]} == set(file["mistakes"])


@pytest.mark.parametrize("kind", KINDS)
def test_the_schema_needs_every_key_and_takes_no_other(validator, kind):
    file = document(kind)
    vector = file["vectors"][0]
    assert validator.is_valid(file | {"vectors": [vector]})
    assert not validator.is_valid(file | {"vectors": [vector], "version": 2})
    assert not validator.is_valid(file | {"vectors": [vector | {"surplus": 1}]})
    for key in vector:
        rest = {other: value for other, value in vector.items() if other != key}
        assert not validator.is_valid(file | {"vectors": [rest]}), key


def test_ids_are_distinct_and_no_file_or_algorithm_is_left_out():
    ids = [vector["id"] for kind in KINDS for vector in document(kind)["vectors"]]
    assert len(ids) == len(set(ids))
    assert {path.stem for path in (SPECS / "vectors").glob("*.json")} == set(KINDS)
    assert {v["trace"][0]["algorithm"] for v in document("runs")["vectors"]} == set(ALGORITHMS)


@every_vector("instances")
def test_instance(vector):
    h, expected = hypergraph(vector), set(map(frozenset, vector["maximal_independent_sets"]))
    assert set(enumerate_mis(h)) == maximal_independent_sets(h.vertices, h.edges) == expected
    for algorithm in ALGORITHMS:
        if expected:
            assert solve(h, algorithm).independent_set in expected
        else:
            with pytest.raises(InputError, match="empty edge"):
                solve(h, algorithm)


@every_vector("answers")
def test_answer(vector):
    h, result = hypergraph(vector), vector["result"]
    if result == "unknown-vertex":
        with pytest.raises(InputError, match="not a vertex"):
            certify(h, vector["answer"])
        return
    verdict = certify(h, vector["answer"], hitting_set="hitting_set" in vector)
    assert verdict.valid == (result in ("valid", "bad-witness"))
    assert verdict.contained_edge in ([*map(set, vector.get("contained_edges", []))] or [None])
    assert verdict.addable_vertex in vector.get("addable_vertices", [None])
    if "blocking_edges" in vector:
        assert check_certificate(h, certificate(vector)).valid == (result == "valid")


def certificate(vector):
    h = hypergraph(vector)
    return {
        "format": "hypermis-certificate",
        "version": 1,
        "instance": {"n": h.n, "m": h.m, "fingerprint": fingerprint(h)},
        "independent_set": vector["answer"],
        "blocking_edges": vector["blocking_edges"],
    }


@every_vector("answers")
def test_exit_code_of_answer(vector, cli, tmp_path):
    write(hypergraph(vector), tmp_path / "h.json", "hif")
    answer = certificate(vector) if "blocking_edges" in vector else vector["answer"]
    (tmp_path / "answer.json").write_text(json.dumps(answer))
    options = ["--hitting-set"] * ("hitting_set" in vector)
    result = cli("certify", tmp_path / "h.json", tmp_path / "answer.json", *options)
    # In a file "1" spells vertex 1, so that answer is judged, and found wrong.
    is_spelt = vector["id"] == "answer-strings-for-numbers"
    assert result.code == (1 if is_spelt else vector["exit"]), result


@every_vector("files")
def test_file(vector, tmp_path):
    path = tmp_path / "instance"
    path.write_bytes(vector["text"].encode())
    if vector["result"] == "valid":
        assert read(path, vector["format"]) == hypergraph(vector)
    else:
        with pytest.raises(InputError) as caught:
            read(path, vector["format"])
        assert "line" not in vector or caught.value.line == vector["line"]


@every_vector("runs")
def test_run(vector, tmp_path):
    outcome = replay(hypergraph(vector), save_lines(tmp_path / "trace", vector["trace"]))
    assert outcome, outcome


@every_vector("traces")
def test_faulty_trace(vector, tmp_path):
    h, path = hypergraph(vector), save_lines(tmp_path / "trace", vector["trace"])
    if vector["result"] == "differs":
        assert asdict(replay(h, path).difference).items() > vector["difference"].items()
    else:
        with pytest.raises(InputError) as caught:
            replay(h, path)
        assert caught.value.line == vector["line"]
