import json
from pathlib import Path
from unittest import mock

import jsonschema
import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, read, solve
from hypermis.formats.solutions import dumps_solution
from hypermis.formats.text import source
from hypermis.hypergraph.incidence import Incidence
from hypermis.traces.identity import fingerprint
from hypermis_verify import certify, check_certificate, make_certificate
from hypermis_verify.certifier import claims, distinct, drafting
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


@given(case=candidates(), batch=st.integers(1, 12), block=st.integers(1, 4))
def test_distinct_edges_are_exact_however_they_are_dealt(case, batch, block):
    n, edges, _ = case
    rows = [[v - 1 for v in edge] for edge in edges + [edge[::-1] for edge in edges]]
    blocks = [Incidence.of_rows(n, rows[at : at + block]) for at in range(0, len(rows), block)]
    with mock.patch.multiple(distinct, _BATCH=batch, _PARTS=2):
        edges = distinct.DistinctEdges(n)
        for each in blocks:
            edges.add(each)
        found = [row for part in edges.batches() for row in part.rows()]
    assert sorted(found) == sorted(map(list, {tuple(sorted(set(row))) for row in rows}))


@pytest.mark.parametrize("spell", [int, lambda v: 7 * v - 20, lambda v: f"v{v}", "\xe9 {}".format])
def test_a_streamed_certificate_is_the_one_made_in_memory(cli, tmp_path, monkeypatch, spell):
    monkeypatch.setattr(source, "BLOCK_SIZE", 200)
    monkeypatch.setattr(distinct, "_BATCH", 100)
    monkeypatch.setattr(distinct, "_PARTS", 3)
    monkeypatch.setattr(drafting, "_ENTRIES_IN_A_PIECE", 5)
    monkeypatch.setattr(claims, "_PIECE", 50)
    rows = np.random.default_rng(0).integers(1, 40, (100, 3)).tolist() * 2
    file, answer, proof = (tmp_path / name for name in "hsc")
    file.write_text("".join(",".join(str(spell(v)) for v in row) + "\n" for row in rows))
    h = read(file, "csv")
    chosen = solve(h).independent_set
    answer.write_text(dumps_solution(h, chosen))
    assert cli("certify", file, answer, "--format", "csv", "--certificate", proof).code == 0
    certificate = make_certificate(h, chosen)
    assert proof.read_text() == json.dumps(certificate) + "\n"
    assert certificate["instance"] == {"n": h.n, "m": h.m, "fingerprint": fingerprint(h)}

    def outcome(text):
        proof.write_text(text)
        return cli("certify", file, proof, "--format", "csv").code

    text = json.dumps(certificate)
    assert outcome(text) == outcome(json.dumps(certificate, indent=1, sort_keys=True)) == 0
    assert outcome(text[:-2] + ", ]}") == outcome(text[:-3] + ', "edge": []}]}') == 2
    assert outcome('"edge": [0'.join(text.rsplit('"edge": [', 1))) == 2
    assert outcome(text[:-1] + ', "more": []}') == outcome(text[:-40]) == 2
    for witness in certificate["blocking_edges"][::5]:
        witness["edge"].reverse()
        assert outcome(json.dumps(certificate)) == 0
        witness["edge"].append(min(chosen.difference(witness["edge"])))
        assert outcome(json.dumps(certificate)) == 1
        witness["edge"].pop()


@given(case=candidates(), data=st.data())
def test_a_changed_blocking_edge_passes_exactly_if_it_blocks_in_the_instance(case, data):
    n, edges, _ = case
    h = numbered(n, edges)
    assume(all(edges))
    chosen = solve(h, "greedy").independent_set
    certificate = make_certificate(h, chosen)
    assume(certificate["blocking_edges"])
    witness = data.draw(st.sampled_from(certificate["blocking_edges"]))
    edge = data.draw(st.sampled_from(edges) | st.lists(st.integers(0, n + 1), max_size=3))
    witness["edge"] = list(edge)
    blocks = set(edge) - chosen == {witness["vertex"]} and len(set(edge)) == len(edge)
    assert check_certificate(h, certificate).valid == (blocks and set(edge) in map(set, edges))


def test_a_certificate_made_without_the_loops_says_so_and_is_rejected():
    outcome = check_certificate(Hypergraph([*EDGES, [2]]), GOOD)
    assert (outcome.valid, "--ignore-loops" in outcome.reason) == (False, True)


@pytest.mark.parametrize("hitting_set", [None, 0, 2, "yes"])
def test_only_the_truth_value_of_hitting_set_counts(hitting_set):
    h = Hypergraph([[1, 2]])
    true = make_certificate(h, [2 if hitting_set else 1], hitting_set=hitting_set)
    assert true["independent_set"] == [1]
    assert check_certificate(h, true, hitting_set=hitting_set)
    false = true | {"independent_set": [1, 2], "blocking_edges": []}
    assert not check_certificate(h, false, hitting_set=hitting_set)
