import pytest

from hypermis import Hypergraph, LimitError


def test_hif_keeps_isolated_vertices_empty_edges_and_the_types_of_ids(load):
    instance = load(
        """{"nodes": [{"node": "z"}], "edges": [{"edge": "1"}], "incidences": [
        {"edge": 1, "node": 1.0, "weight": 2}, {"edge": 1.0, "node": "1", "direction": "head"}]}"""
    )
    assert repr(instance.hypergraph) == "Hypergraph([[], [1, '1']], vertices=['z', 1, '1'])"
    assert [note.split()[0] for note in instance.notes] == ["weights", "directions", "the"]


@pytest.mark.parametrize("text", ['{"sets": [[2, "a"], []], "other": 0}', ' [["a", 2], []]'])
def test_lists_of_sets(load, text):
    instance = load(text)
    assert (instance.hypergraph, instance.format) == (Hypergraph([[2, "a"], []]), "sets")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"incidences": [{"edge": 1, "node": true}]}', "not true"),
        ('{"incidences": [{"edge": 1, "node": NaN}]}', "not NaN"),
        ('{"incidences": [{"edge": 1, "node": 9007199254740993.0}]}', "a string or an integer"),
        ('{"incidences": [{"edge": 1, "node": "\\ud800"}]}', "a string or an integer"),
        ('{"incidences": [[1, 2]]}', "must be an object"),
        ('{"incidences": [], "network-type": []}', "must be one of"),
        ('{"incidences": [], "sets": []}', 'unexpected key "sets"'),
        ('{"sets": [[1]], "sets": []}', "'sets' twice"),
        ('{"sets": [1]}', "sets[0] must be a list"),
        ('{"sets": [[[1]]]}', "not a list"),
        ('{"sets": [[1, 2], [3', "cut off"),
        ("[[1]]\n[[2]]\n", "Extra data"),
        pytest.param(f"[[{'9' * 5000}]]", "too many digits", id="long number"),
    ],
)
def test_faults(refusal, text, cause):
    assert cause in refusal(text).cause


def test_depth_counts_only_brackets_outside_strings(load, refusal, monkeypatch):
    assert load('[["\\\\", "\\"' + "[" * 300 + '"]]').hypergraph.n == 2
    deep = '{"incidences": [], "metadata": ' + '{"a": ' * 300 + "0" + "}" * 301
    assert "depth of the JSON text is 301" in refusal(deep).cause
    monkeypatch.setenv("HYPERMIS_MAX_JSON_DEPTH", str(10**7))
    assert load(deep).hypergraph.n == 0
    assert isinstance(refusal("[" * 10**6), LimitError)
