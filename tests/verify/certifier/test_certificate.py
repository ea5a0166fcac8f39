import json
from pathlib import Path

import jsonschema
import numpy as np
import pytest
from hypothesis import given

from hypermis import Hypergraph, InputError
from hypermis_verify import certify, check_certificate, make_certificate
from support.candidates import candidates, numbered

EDGES = [[1, 2], [2, 3, 4], [4, 5], [1, 3]]
H = Hypergraph(EDGES)
GOOD = make_certificate(H, [2, 3, 5])
FOR_1, FOR_4 = GOOD["blocking_edges"]


@pytest.fixture(scope="module")
def schema(root):
    text = (root / "specs/schemas/certificate.schema.json").read_text()
    return jsonschema.Draft202012Validator(json.loads(text))


def test_each_excluded_vertex_gets_its_first_blocking_edge():
    assert GOOD["independent_set"] == [2, 3, 5]
    assert [FOR_1, FOR_4] == [{"vertex": 1, "edge": [1, 2]}, {"vertex": 4, "edge": [2, 3, 4]}]
    assert make_certificate(H, [1, 4], hitting_set=True) == GOOD


@given(case=candidates())
def test_exactly_the_valid_sets_have_a_certificate(schema, case):
    n, edges, chosen = case
    h = numbered(n, edges)
    if certify(h, chosen):
        certificate = json.loads(json.dumps(make_certificate(h, chosen)))
        schema.validate(certificate)
        assert check_certificate(h, certificate).valid
    else:
        with pytest.raises(InputError, match="only a valid solution"):
            make_certificate(h, chosen)


def test_a_stored_certificate_of_version_1_still_opens(cli, tmp_path):
    """Users keep these files. Never write this one again: a failure means that theirs broke."""
    instance = tmp_path / "h.json"
    instance.write_text('{"sets": [[1, "Zo\\u00eb"], [-2, 1, 18446744073709551621], [7]]}')
    result = cli("certify", instance, Path(__file__).with_name("certificate-v1.json"))
    assert (result.code, "read as certificate" in result.out) == (0, True)


def test_the_fingerprint_is_pinned():
    assert GOOD["instance"] == {"n": 5, "m": 4, "fingerprint": "215815710b3b45dc"}


def test_the_order_of_the_instance_does_not_matter():
    assert check_certificate(Hypergraph(EDGES[::-1] * 2, vertices=[5, 4, 3, 2, 1]), GOOD)


@pytest.mark.parametrize(
    "other",
    [
        Hypergraph([*EDGES[:3], [1, 5]]),
        Hypergraph([*EDGES, [1, 4]]),
        Hypergraph([[str(v) for v in edge] for edge in EDGES]),
    ],
)
def test_another_instance_is_rejected_even_if_the_set_is_valid_there(other):
    outcome = check_certificate(other, GOOD)
    assert not outcome
    assert str(outcome).startswith("INVALID: certificate rejected: it is for another instance")


@pytest.mark.parametrize(
    ("key", "value", "reason"),
    [
        ("independent_set", [1, 2, 3, 5], "not independent: contains the edge {1, 2}"),
        ("independent_set", [2, 3], "not maximal: vertex 5 can be added"),
        ("independent_set", [1, 4], "1 is not a vertex outside the set"),
        ("independent_set", [2, 3, 5, 5], "lists a vertex twice"),
        ("independent_set", [2, 3, "5"], "'5' is not a vertex"),
        ("blocking_edges", [FOR_1], "vertex 4 has no blocking edge"),
        ("blocking_edges", [FOR_1, FOR_4, FOR_1], "two blocking edges"),
        ("blocking_edges", [FOR_1, FOR_4, {"vertex": 9, "edge": [9]}], "9 is not a vertex"),
        ("blocking_edges", [FOR_4, {"vertex": 1, "edge": [1, 5]}], "not in the instance"),
        ("blocking_edges", [FOR_4, {"vertex": 1, "edge": [1]}], "not in the instance"),
        ("blocking_edges", [FOR_4, {"vertex": 1, "edge": [1, 2, 3]}], "not in the instance"),
        ("blocking_edges", [FOR_4, {"vertex": 1, "edge": [4, 5]}], "does not block vertex 1"),
        ("blocking_edges", [FOR_4, {"vertex": 1, "edge": [1, 2, 2]}], "does not block"),
        ("blocking_edges", [FOR_4, {"vertex": 1, "edge": []}], "does not block"),
        ("instance", GOOD["instance"] | {"m": 5}, "another instance"),
    ],
)
def test_tampering_is_rejected(key, value, reason):
    outcome = check_certificate(H, GOOD | {key: value})
    assert not outcome.valid
    assert reason in outcome.reason


@pytest.mark.parametrize(
    "certificate",
    [
        [],
        *({k: v for k, v in GOOD.items() if k != missing} for missing in GOOD),
        *(GOOD | {key: None} for key in GOOD),
        GOOD | {"note": ""},
        GOOD | {"version": True},
        GOOD | {"version": 0},
        GOOD | {"independent_set": [2, 3, [5]]},
        GOOD | {"instance": GOOD["instance"] | {"n": "5"}},
        GOOD | {"instance": GOOD["instance"] | {"fingerprint": "abc"}},
        GOOD | {"blocking_edges": [FOR_4, {"vertex": True, "edge": [1, 2]}]},
        GOOD | {"blocking_edges": [FOR_4, {"vertex": 1, "edge": [True, 2]}]},
        GOOD | {"blocking_edges": [FOR_4, {"vertex": 1}]},
    ],
)
def test_checker_and_schema_refuse_the_same_shapes(schema, certificate):
    assert not schema.is_valid(certificate)
    with pytest.raises(InputError, match="malformed certificate"):
        check_certificate(H, certificate)


def test_a_newer_version_is_refused():
    with pytest.raises(InputError, match=r"version 2.*upgrade"):
        check_certificate(H, GOOD | {"version": 2, "new": 1})


def test_labels_must_survive_json():
    assert json.dumps(make_certificate(Hypergraph(np.array(EDGES[:1])), [1]))
    with pytest.raises(InputError, match="integers or strings"):
        make_certificate(Hypergraph([[(0, 0), (0, 1)]]), [(0, 0)])
