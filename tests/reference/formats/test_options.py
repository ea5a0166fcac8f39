"""Counts that a file states, weights, and what the user says of a file. ` / ` is a line break."""

import io
import sys
from contextlib import nullcontext
from decimal import Decimal

import numpy as np
import pytest

from hypermis import Hypergraph, InputError, read, solve
from hypermis.formats import read_instance
from hypermis.formats.text import source
from hypermis_verify import check_solver

PATH = Hypergraph([[1, 2], [2, 3]], [1, 2, 3, 4])


def lines(text):
    return text.replace(" / ", "\n") + "\n"


@pytest.mark.parametrize("format", [None, "edgelist", "pairs", "adjlist"])
@pytest.mark.parametrize(
    "comment",
    [
        "# Nodes: 4 Edges: 2",
        "# Nodes 4 Edges 2",
        "% a graph with 4 vertices and 2 edges",
        "# n=4, m=2",
        "# |V| = 4, |E| = 2",
        "#4 2",
        "% 4 4 2",
        "# Number of nodes: 4",
        "# Nodes: 4 Edges: 1",
        "% sym unweighted / % 2 4 4",
    ],
)
def test_a_stated_number_of_vertices_is_used(load, comment, format):
    instance = load(lines(f"{comment} / 0 1 / 1 2"), format=format)
    assert instance.hypergraph == Hypergraph([[0, 1], [1, 2]], range(4))
    assert any("0..3, with 1 in no edge" in note for note in instance.notes)


@pytest.mark.parametrize(
    ("text", "vertices"),
    [
        ("# Nodes: 4 Edges: 2 / 2 4 / 3 4", (1, 2, 3, 4)),
        ("# Nodes: 3 Edges: 2 / 10 70 / 70 90", (10, 70, 90)),
        ("# Nodes: 7115 Edges: 103689 / 0 30 / 30 41", (0, 30, 41)),
        ("# edges of 3 vertices / 1 2 3 / 3 4 5", (1, 2, 3, 4, 5)),
        (
            "# Triangles of the graph with 4 vertices and 6 edges / 1 2 4 / 3 5 6",
            (1, 2, 3, 4, 5, 6),
        ),
        ("#1 2 / 2 3 / 3 4", (2, 3, 4)),
        ("#7 8 / 1 2 / 2 3", (1, 2, 3)),
        ("# vertices: 1 2 3 / 1 2 / 2 3", (1, 2, 3)),
    ],
)
def test_sparse_ids_samples_and_other_comments(load, text, vertices):
    assert tuple(load(lines(text)).hypergraph.vertices) == vertices


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("# Nodes: 4 / 1 2 / 2 3", "--vertices 0..3 (n=4, m=2) or --vertices 1..4 (n=4, m=2)"),
        ("# Nodes: 4 Edges: 3 / 0 1 / 1 2", "--vertices 0..3 (n=4, m=2)"),
        ("# Nodes: 2 Edges: 2 / 0 1 / 1 2", "states 2 vertices, but lists 3"),
        ("# Nodes: 4 Edges: 2 / ann bob / bob cy", "states 4 vertices, but lists 3"),
        ("# Nodes: 4 Edges: 1 / 0 1 / 1 2 / 2 3", "states 1 edges, but lists 3"),
        (" / ".join(["10 9", *(f"{v} {v + 7}" for v in range(100, 163, 7))]), "(n=10, m=9)"),
        ("3 / 100 107 / 107 114", "counts the rest"),
        ("#4 2 / a b / b c", "states 4 vertices, but lists 3"),
        ("4 / 2 / 0 1 / 1 2", "--format nm (n=4, m=2)"),
        ("3 / 2 / 4 / 1 2 0 1 / 1 2 1 2 / 1 / 1 / 1", "each of the first 3 lines"),
    ],
)
def test_a_count_that_is_not_met_gives_no_reading(refusal, text, cause):
    assert cause in refusal(lines(text)).cause


def test_a_count_in_prose_that_is_not_met_gets_a_note(load):
    notes = load("# A graph with 4 nodes\n0 1\n1 2\n").notes
    assert "line 1: a comment may state 4 vertices, but 3 are read" in notes


@pytest.mark.parametrize("name", ["h.mtx", "h.dimacs", "h.gr"])
def test_an_extension_that_misleads_gets_advice(refusal, name):
    assert "--format nm (n=3, m=2)" in refusal("3 2\n1 2\n2 3\n", name).cause
    assert "--format edgelist (n=3, m=2," in refusal("1 2\n2 3\n", name).cause
    assert "--format" not in refusal("p edge 3\n", name).cause


def test_the_counts_of_nm_labels_are_checked(refusal):
    assert "states 4 vertices" in refusal("4 2\na b\nb c\n", format="nm-labels").cause
    assert "states 3 edges" in refusal("3 3\na b\nb c\n", format="nm-labels").cause


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("2 1 / 3 2", {"vertices": "1..4"}),
        ("# Nodes: 4 / 1 2 / 2 3", {"vertices": range(1, 5)}),
        ("[[1, 2], [2, 3]]", {"vertices": "1..4"}),
        ("p hs 4 2 / 1 2 / 2 3", {"vertices": "1..4"}),
        ("p hs 4 2 / 1 2 0.5 / 2 3 -1", {"columns": [1, 2]}),
        ("7,1,2 / 8,2,3", {"vertices": "1..4", "columns": "2-"}),
        ("7,,1,2 / 8,9,2,3", {"vertices": "1..4", "columns": "3-"}),
        ("who,u,v,w / x,1,2,9 / y,2,3,9", {"vertices": "1..4", "columns": "2-3"}),
        ("x 1 2 9 / y 2 3 9", {"vertices": "1..4", "columns": "2-,not-last"}),
        ('"1 2",9 / "2 3",9', {"vertices": "1..4", "columns": "1"}),
    ],
)
def test_the_user_says_what_the_vertices_are(load, text, options):
    assert load(lines(text), **options).hypergraph == PATH


@pytest.mark.parametrize(
    ("text", "options", "line", "cause"),
    [
        ("1 2 / 2 5", {"vertices": "0..4"}, 2, "5 is not among the vertices 0..4"),
        ("a b", {"vertices": "0..4"}, 1, "'a' is not among"),
        ("p hs 3 1 / 1 2", {"vertices": "0..2"}, None, "the header gives the vertices 1..3"),
        ("1 2 3 / 4 5", {"columns": "1,3"}, 2, "lacks one of the chosen columns"),
        ("1 2 3 / 4", {"columns": "2-"}, 2, "lacks one of the chosen columns"),
        ("a,1,2 / b,2,3 / Total,3,5", {"columns": "2,3"}, 3, "a row of totals"),
        ("p edge 2 1 / e 1 2", {"columns": "1,2"}, None, "no columns to choose"),
        ("4 3 / 1 2 7 / 2 3 7 / 3 4 7", {"columns": "1,2"}, 1, "--format nm (n=4, m=3)"),
        ("1 2 / 2 3 4", {"neighbourhoods": True}, 2, "need a graph"),
    ],
)
def test_an_option_that_does_not_fit_is_refused(refusal, text, options, line, cause):
    error = refusal(lines(text), **options)
    assert (error.line, cause in error.cause) == (line, True)


@pytest.mark.parametrize(
    "options",
    [{"columns": each} for each in ("", "0", "2-1", "1,1", "3,2-", "x", [], 1.5)]
    + [{"vertices": each} for each in ("4", "4..1", range(0, 9, 2), 4, "0..99999999999")],
)
def test_a_malformed_option_is_refused(load, options):
    with pytest.raises(InputError, match=next(iter(options))):
        load("1 2\n", **options)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("p ds 4 2 / 1 2 / 2 3", {"format": "neighbourhoods"}),
        ("p edge 4 2 / e 1 2 / e 2 3", {"format": "neighbourhoods"}),
        ("4 2 / 2 / 1 3 / 2 / ", {"format": "metis", "neighbourhoods": True}),
        ("3 2 / 2 1 / 4 4", {"neighbourhoods": True, "ignore_loops": True}),
        ("3 2 / 2 1", {"neighbourhoods": True, "vertices": "1..4"}),
    ],
)
def test_the_neighbourhoods_of_a_graph_in_any_format(load, text, options):
    edges = load(lines(text), **options).hypergraph.edges
    assert list(map(set, edges)) == [{1, 2}, {1, 2, 3}, {2, 3}, {4}]


@pytest.mark.parametrize("command", ["solve", "enumerate", "cost"])
def test_the_options_reach_the_commands(cli, tmp_path, command):
    (tmp_path / "h").write_text("x 1 2\ny 2 3\n")
    options = ["--columns", "2-", "--neighbourhoods", "--vertices"]
    assert cli(command, tmp_path / "h", *options, "1..4").code == 0
    assert "3 is not among" in cli(command, tmp_path / "h", *options, "1..2").err


def test_the_options_reach_the_instances_of_the_oracle(tmp_path):
    (tmp_path / "h").write_text("3 2\n10 20\n20 30\n")
    seen = []

    def solver(h):
        seen.append(h)
        return solve(h).independent_set

    options = {"instances": tmp_path / "h", "only_instances": True, "isolate": False}
    with pytest.raises(InputError, match="--instances-format nm-labels"):
        check_solver(solver, **options)
    check_solver(solver, instances_format="nm-labels", neighbourhoods=True, **options)
    assert Hypergraph([[1, 2], [1, 2, 3], [2, 3]]) in seen


@pytest.mark.parametrize("block_size", [3, 1 << 18])
@pytest.mark.parametrize(
    ("format", "text", "weights"),
    [
        ("metis", "3 1 10 / 5 2 / 0.1 1 / -2", "5 0.1 -2"),
        ("metis", "2 1 111 / 9 5 2 0.5 / 9 6 1 0.5", "5 6"),
        ("metis", "2 1 10 2 / 1 2 2 / 3 4 1", None),
        ("metis", "2 1 10 / nan 2 / 1 1", None),
        ("metis", "2 1 1 / 2 7 / 1 7", None),
        ("hmetis", "1 3 11 / 9 1 2 / 4 / 5 / 6", "4 5 6"),
        ("dimacs", f"p edge 3 1 / n 3 0.5 / e 1 2 / n 1 {10**30 + 1}", f"{10**30 + 1} 1 0.5"),
        ("dimacs", "p edge 2 1 / n 1 2 / n 1 3 / e 1 2", None),
        ("dimacs", "p edge 2 1 / v 1 5 / v 2 6 / e 1 2", "5 6"),
        ("dimacs", "p edge 2 1 / d 2 L2 / v 1 5 / v 2 6 / e 1 2", None),
        ("orlib-unicost", "1 3 / 2 / 1 3", None),
        ("orlib", "1 3 / 4 0.25 / 6 2 / 1 3", "4 0.25 6"),
        ("orlib-rail", "2 3 / 1.5 / 2 1 / 2 2.5 1 1 7 / 0", "1.5 2.5 7"),
        ("setcover", "2 2 / 3 0 / 1e2 0 1", "3 100"),
        ("hs", "p hs 2 1 / 1 2", None),
    ],
)
def test_vertex_weights(load, monkeypatch, block_size, format, text, weights):
    monkeypatch.setattr(source, "BLOCK_SIZE", block_size)
    instance = load(lines(text), format=format)
    found = instance.weights and list(
        map(instance.weights.total, np.eye(instance.hypergraph.n) > 0)
    )
    assert found == (weights and list(map(Decimal, weights.split())))


@pytest.mark.parametrize(
    ("kind", "entries", "cancels"),
    [
        ("integer symmetric", "2 1 1 / 2 1 -1", True),
        ("real symmetric", "2 1 0.5 / 1 2 -0.5", True),
        ("real skew-symmetric", "2 1 0.5 / 1 2 0.5", True),
        ("complex general", "2 1 1 2 / 2 1 -1 -2", True),
        ("complex general", "2 1 1 2 / 2 1 -1 2", False),
        ("real symmetric", "2 1 5 / 2 1 -1", False),
        ("real general", "2 1 1 / 1 2 -1", False),
    ],
)
def test_entries_of_a_matrix_that_cancel(load, refusal, kind, entries, cancels):
    text = lines(f"%%MatrixMarket matrix coordinate {kind} / 2 2 2 / {entries}")
    if cancels:
        assert "row 2, column 1 add up to zero" in refusal(text, format="mtx").cause
    else:
        assert load(text, format="mtx").hypergraph == Hypergraph([[1, 2]])


@pytest.mark.parametrize("is_pipe", [False, True])
@pytest.mark.parametrize(("last", "cancels"), [("2 1 -1", True), ("2 1 -2", False)])
def test_an_entry_cancels_one_of_an_earlier_block(load, monkeypatch, is_pipe, last, cancels):
    monkeypatch.setattr(source, "BLOCK_SIZE", 3)
    monkeypatch.setattr(source.Source, "is_file", lambda _: not is_pipe)
    entries = " / ".join(f"{v} 1 1" for v in range(2, 9))
    text = lines(f"%%MatrixMarket matrix coordinate integer symmetric / 8 8 8 / {entries} / {last}")
    with pytest.raises(InputError, match="add up to zero") if cancels else nullcontext():
        assert load(text).hypergraph.m == 7


def test_a_huge_dense_matrix_that_is_cut_off_takes_no_memory(refusal, monkeypatch):
    arange = np.arange
    monkeypatch.setattr(np, "arange", lambda n: arange(n) if n < 1000 else pytest.fail(str(n)))
    text = "%%MatrixMarket matrix array real symmetric\n100000000 100000000\n1\n"
    assert "cut off" in refusal(text).cause


@pytest.mark.parametrize(("kept", "told"), [(99, "--format hmetis (n=4, m=2)"), (5, "not a pipe")])
def test_advice_on_a_pipe_is_tried_or_not_given(monkeypatch, kept, told):
    monkeypatch.setattr(source, "KEPT_OF_A_PIPE", kept)
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"2 4\n1 2\n3 4\n")))
    with pytest.raises(InputError) as caught:
        read("-")
    assert told in caught.value.cause


def test_the_field_data(field_data):
    table = [line.split("|")[1:4] for line in (field_data / "SOURCES.md").read_text().splitlines()]
    listed = {row[0].strip(): tuple(map(int, row[1:])) for row in table if row and "/" in row[0]}
    assert len(listed) >= 5
    for name, (n, m) in listed.items():
        format = "setcover" if name.startswith("set-cover") else None
        instance = read_instance(field_data / name, format)
        assert (instance.hypergraph.n, instance.edges_as_written) == (n, m), name
        if format:
            with pytest.raises(InputError, match=rf"read with --format setcover \(n={n}, m={m}\)"):
                read(field_data / name)
