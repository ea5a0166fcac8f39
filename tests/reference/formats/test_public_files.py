"""The public instances, against the counts in the SOURCES.md that comes with them."""

import json

import jsonschema
import pytest

from hypermis import Hypergraph, InputError, read
from hypermis.formats import dumps, open_stream, read_instance

CAUSES = {
    "empty.hgr": "the file is empty",
    "invalid_header_1.hgr": "line 1: expected the header .* found 's htd 5 5'",
    "invalid_header_2.hgr": "line 2: an edge of a graph must list exactly two",
    "invalid_header_3.hgr": "line 1: expected the header `p htd VERTICES EDGES`",
    "late_header.hgr": "line 1: expected the header `p htd .* found '1 1 2 3'",
    "missing_edge.hgr": "promises 5 edges, but the file ends after 4",
    "multiple_edge.hgr": "line 6: this edge id is repeated",
    "out_of_range_edge_num.hgr": "line 4: edge id 6 is out of range",
    "out_of_range_vertex_number.hgr": "line 4: '-1' is not a whole number",
    "corrupted_hypergraph_with_empty_hyperedges.hgr": "line 3: a blank line",
    "corrupted_hypergraph_with_invalid_pin.hgr": "line 3: vertex 11 is out of range",
    "bad_edge_field.json": r'key "test" in edges\[0\]',
    "bad_edge_without_id.json": '"edge" is missing',
    "bad_incidence_field.json": r'key "test" in incidences\[0\]',
    "bad_network_type.json": '"network-type" .* not "badnt"',
    "bad_node_field.json": r'key "test" in nodes\[0\]',
    "bad_node_float.json": "a string or an integer, not 1.23",
    "bad_node_without_id.json": '"node" is missing',
    "bad_top_level_field.json": 'key "test" in the HIF document',
    "empty.json": '"incidences" is missing',
    "extra_fields_with_direction.json": 'key "extra_field"',
    "invalid_direction_value.json": '"direction" .* not "invalid_value"',
    "metadata_as_list.json": '"metadata" .* must be an object, not a list',
    "missing_required_field_incidence.json": '"node" is missing',
    "missing_required_fields_with_direction.json": '"edge" is missing',
    "single_incidence_with_direction_not_in_enum.json": '"direction" .* not "side"',
    "single_incidence_with_weight_as_string.json": '"weight" .* must be a number',
    "hif_schema.json": "the JSON of another program",
}


@pytest.fixture(scope="module")
def listed(data):
    """Each instance file, with its (n, m, dimension) or None."""
    files = {}
    for line in (data / "SOURCES.md").read_text(encoding="utf-8").splitlines():
        cells = [cell.strip() for cell in line.split("|")[1:]]
        if line.startswith("## "):
            folder = data / line[3:].strip()
        elif cells and cells[1].isdigit() and not cells[0].endswith(".sol"):
            files[folder / cells[0]] = tuple(map(int, cells[2:5])) if cells[2] else None
    assert set(files) == {p for p in data.glob("*/**/*.*") if p.suffix != ".sol"}
    return files


def test_valid_files_have_their_published_counts(listed):
    for path, counts in listed.items():
        if path.name not in CAUSES:
            instance = read_instance(path)
            h = instance.hypergraph
            assert (h.n, instance.edges_as_written, h.dimension) == counts, path


@pytest.mark.slow
def test_the_plain_stream_finds_the_same_counts(listed):
    for path, counts in listed.items():
        if path.name not in CAUSES and path.stat().st_size < 300_000:
            with open_stream(path, fast=False) as stream:
                assert sum(map(len, stream)) == counts[1], path
            assert (stream.n, stream.m, stream.dimension) == counts, path


def test_invalid_files_are_refused_with_their_cause(listed):
    invalid = [path for path, counts in listed.items() if counts is None or path.name in CAUSES]
    assert len(invalid) == len(CAUSES)
    for path in invalid:
        with pytest.raises(InputError, match=CAUSES[path.name]):
            read(path)


def test_one_instance_published_in_two_formats_is_one_hypergraph(data):
    assert read(data / "mhs-published/win100.json") == read(data / "murakami-uno/win100.dat")
    assert read(data / "metis/karate.graph") == read(data / "kahypar/karate_club.graph.hgr")
    dominating = read(data / "pace2025-ds/petersen_graph.gr", "neighbourhoods")
    assert dominating == read(data / "pace2025-hs/petersen_graph.hgr")


def test_written_hif_meets_the_published_schema(data):
    schema = json.loads((data / "hif/schema/hif_schema.json").read_text())
    for h in (Hypergraph(), Hypergraph([[], [1, "a"]], [1, 2, "a"])):
        jsonschema.validate(json.loads(dumps(h, "hif")), schema)
