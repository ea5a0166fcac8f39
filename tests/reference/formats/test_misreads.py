"""Ordinary files that can be taken for another hypergraph. ` / ` stands for a line break."""

import gzip
import json
import random
import shlex
import shutil
import subprocess
from itertools import combinations

import networkx
import pytest

import hypermis
from hypermis import Hypergraph, InputError, read
from hypermis.formats import read_instance
from hypermis.formats.unread import BENSON_REMEDY
from support.combinatorial import edge_lists
from support.layouts import TINY, frame, survey, text_of

ADJLIST = "#plot.py / # GMT Mon Jan  1 00:00:00 2024 / #  / "


def lines(text):
    return text.replace(" / ", "\n") + "\n"


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1 / 3 1", [[1, 2], [1, 3]]),
        (",0,1 / 0,1,2 / 1,2,3 / 2,3,1", [[1, 2], [2, 3], [1, 3]]),
        (ADJLIST + "0 1 2 / 1 / 2", [[0, 1], [0, 2]]),
        ("ann,Team #1,bob / cy,dee,eve", [["ann", "Team #1", "bob"], ["cy", "dee", "eve"]]),
        ("ann,bob # friends / bob,cy", [["ann", "bob"], ["bob", "cy"]]),
        ("1.0 2.0 / 2.0 3.0", [[1, 2], [2, 3]]),
        ("1.000000000000000000e+00 1.200000000000000000e+01", [[1, 12]]),
        ("1,2,3.0 / 3,4,", [[1, 2, 3], [3, 4]]),
        ("0,1,2 / 1,2,3.0 / 3,4,", [[1, 2, 3], [3, 4]]),
        ('source,target,label / 1,2,"two / # lines" / 2,3,x', [[1, 2], [2, 3]]),
        ("AdjacencyGraph / 2 / 2 / 0 / 1 / 1 / 0", [[0, 1]]),
        ("% note / e1(a, b, c), / e2(c, d).", [["a", "b", "c"], ["c", "d"]]),
        ("e1(a,b), //e9(a,c), / e2(b,c).", ["ab", "bc"]),
        ("e1(a,b%last one / ), / e2(b,http://c).// end", ["ab", ["b", "http://c"]]),
        ("e1(a) / ,e2(b) / ,e3(a,b,c).", ["a", "b", "abc"]),
        ("e1(a), % one / e2(b).", ["a", "b"]),
        pytest.param(f"e({','.join(map(str, range(60_000)))}).", [range(60_000)], id="long atom"),
        ("%%MatrixMarket matrix coordinate unsigned-integer symmetric / 2 2 1 / 2 1 7", [[1, 2]]),
    ],
)
def test_what_shows_its_format_is_read(load, text, edges):
    assert load(lines(text)).hypergraph == Hypergraph(map(list, edges))


@pytest.mark.parametrize(
    ("text", "options", "edges"),
    [
        ("3 3 2 / 2 1 / 3 1", "--format mtx", [[1, 2], [1, 3]]),
        ("4 2 / 1 2 3 / 1 3 4", "--format nm", [[1, 2, 3], [1, 3, 4]]),
        ("2 4 / 1 1 1 1 / 2 / 1 2 / 2 / 3 4", "--format orlib", [[1, 2], [3, 4]]),
        ("2 4 / 2 / 1 2 / 3 / 2 3 4", "--format orlib-unicost", [[1, 2], [2, 3, 4]]),
        ("4 / 3 / 0 1 / 1 2 / 2 3", "--format nm", [[0, 1], [1, 2], [2, 3]]),
        ("2 3 / 1 1 1 / 1 2 1 2 / 2 1 2", "--format orlib-rail", [[1, 2], [2, 3]]),
        ("1,2,1 / 2,3,1 / 3,4,1", "--columns 1,2", [[1, 2], [2, 3], [3, 4]]),
        ("1 2 10 / 2 3 20 / 3 4 15", "--columns 1,2", [[1, 2], [2, 3], [3, 4]]),
        ("1 2 1.0 / 2 3 2.0", "--columns 1,2", [[1, 2], [2, 3]]),
        ("a b 3 / b c 4", "--columns 1,2", [["a", "b"], ["b", "c"]]),
        ("source,target,distance / a,b,3 / b,c,4", "--columns 1,2", [["a", "b"], ["b", "c"]]),
        ("km,from,to / 3,1,2 / 4,2,3", "--columns 2,3", [[1, 2], [2, 3]]),
        ("0 1 2 / 1 / 2", "--format adjlist", [[0, 1], [0, 2]]),
        ("1: 2 3 / 2: 1 / 3: 1", "--format adjlist", [[1, 2], [1, 3]]),
        (
            "group,member / g1,ann / g1,bob / g2,bob / g2,cy",
            "--format incidence",
            [["ann", "bob"], ["bob", "cy"]],
        ),
        ("node edge / 1 1 / 2 1 / 3 2", "--format incidence", [[1, 2], [3]]),
        ("e1 1 / e1 2 / e2 2 / e2 3", "--format incidence", [[1, 2], [2, 3]]),
        ("1,ann / 1,bob / 2,bob / 2,cy", "--format incidence", [["ann", "bob"], ["bob", "cy"]]),
        (
            "1 1 / 1 5 / 2 1 / 2 6 / 3 2 / 3 5 / 4 2 / 4 6",
            "--format incidence",
            [[1, 5], [1, 6], [2, 5], [2, 6]],
        ),
        ("p edge 3 4 / e 1 2 / e 2 3", "--format dimacs-doubled", [[1, 2], [2, 3]]),
        ("5 2 / 2 0 1 / 3 2 3 4", "--format nm --columns 2-", [[0, 1], [2, 3, 4]]),
        ("4 3 / 1 2 1 / 2 3 1 / 3 4 1", "--format nm --columns 1,2", [[1, 2], [2, 3], [3, 4]]),
        ("3 2 1 / 2 0.5 / 1 0.5 3 1.5 / 2 1.5", "--format metis", [[1, 2], [2, 3]]),
        ("3 2 / 10 20 / 20 30", "--format nm-labels", [[10, 20], [20, 30]]),
        ("3,2 / a,b / b,c", "--format nm-labels", ["ab", "bc"]),
        ("3 3 / 1 0 1 / 1 2 / 1 0", "--format setcover", [[0, 2], [0], [1]]),
        ("2 3 / 7 0 1 / 8 -1 / 9 1", "--format setcover", [[0], [0, 2]]),
        ("2 2 / 1.5 0 1 / 2.5 1", "--format setcover", [[0], [0, 1]]),
        (
            "6 4 / 18 1 2 4 5 / 8 0 2 3 / 17 0 4 / 8 1 2 3 5",
            "--format setcover",
            [[1, 2], [0, 3], [0, 1, 3], [1, 3], [0, 2]],
        ),
        ("a,b,c\t2.5 / c,d\t1.5", "--columns 1", ["abc", "cd"]),
        ("a,b,c\t1 / c,d\t1", "--columns 1", ["abc", "cd"]),
        ("1,2,3\t2.5 / 3,4\t1.5", "--columns 1", [[1, 2, 3], [3, 4]]),
        ("1 2 3 0.5 / 3 4 0.25", "--columns not-last", [[1, 2, 3], [3, 4]]),
        ("1 2 3 0 / 3 4 0 / 1 4 0", "--columns not-last", [[1, 2, 3], [3, 4], [1, 4]]),
        ("2 1 2 / 3 2 3 4 / 2 4 1", "--columns 2-", [[1, 2], [2, 3, 4], [1, 4]]),
        ("e1 a b c / e2 c d", "--columns 2-", ["abc", "cd"]),
        ("a - b / b - c", "--columns 1,3-", ["ab", "bc"]),
        ("u,v / 1,2 / 2,3", "--columns 1-", [[1, 2], [2, 3]]),
        (
            "0,0 / 1,0 / 2,0 / 0,1 / 2,1 / 3,1 / 0,2 / 1,3",
            "--format incidence --columns 2,1",
            [[0, 1, 2], [0, 2, 3], [0], [1]],
        ),
    ],
)
def test_the_first_advice_reads_the_file_and_says_what_it_gives(
    load, refusal, text, options, edges
):
    words = options.replace("--", "").split()
    instance = load(lines(text), **dict(zip(words[::2], words[1::2], strict=True)))
    assert set(instance.hypergraph.edges) == set(map(frozenset, edges))
    gives = f"(n={instance.hypergraph.n}, m={instance.edges_as_written})"
    assert f"can be read with {options} {gives}" in refusal(lines(text)).cause


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("4 / 1 2 / 2 3 / 3 4", "counts the rest"),
        ("4 16 / 2 3 / 1 3 4 / 1 2", "counts the rest"),
        ("2 1 2 / 3 2 3 4 / 2 4 1", "the size of each row"),
        ("2 0 1 / 2 1 3 / 2 3 4 / 2 4 5 / 2 0 5 / 2 1 4", "the size of each row"),
        ("0 1 2 / 1 2 3 / 2 3 1", "numbers the rows"),
        ("e1: 1 2 3 / e2: 3 4", "name of its row"),
        ("e1 a b c / e2 c d", "name the edges"),
        ("a - b / b - c", "mark between two vertices"),
        ("ann,Team # 1,bob", "may be the rest of the row"),
        ("source,target / 1,2 / 3,", "lacks one of its two ends"),
        ("1 2 3 0 / 3 4 0 / 1 4 0", "end mark"),
        ("1 2 / 2 3 / END", "end mark"),
        ("1 2 / 2 3 / 3 4 / 1 4 / total 4", "end mark"),
        ("1 2 / 2 3 / 3 4 / 1 4 / 0 0", "end mark"),
        ("1 2 -1 -2 / 2 3 4 -1 -2", "end mark"),
        ("1 -2 3 0 / -1 2 0 / 2 -3 0", "end mark"),
        ("1 2 1700000000 / 2 3 4 1700000020", "weights or times"),
        ("1 2:7:3 4 / 2 3 4:6:1 4 1", "remove any weights"),
        ("3 / 40 7 19 / 0 1 1 / 1 0 0 / 1 0 0", "merge away"),
        ("40 7 19 / 0 1 1 / 1 0 0 / 1 0 0", "merge away"),
        ("0 1 1 / 1 0 0 / 1 0 0", "merge away"),
        ("0 5 7 / 5 0 9 / 7 9 0", "matrix"),
        ("ann,bob / #ai,ann", "may be a comment, or data"),
        ("t # 0 / v 1 5 / v 2 5 / e 1 2 7", "another kind"),
        ("0 0 1 2 / 1 2 2 3", "transposed"),
        pytest.param(" / ".join(f"{v} {v % 3}" for v in range(50)), "apart", id="classes"),
        pytest.param("cap,gill,ring,root" + " / x,s,x,s / n,n,n,p" * 4, "matrix", id="survey"),
        ("0,0 / 1,1 / 2,2 / 3,3 /  / 0,1 / 2,3", "a vertex on each line"),
        ("ann red 3 4 / bob blue 5 6", "another kind"),
        ("This is the data of / our paper", "prose"),
        ("3 / 2 / 2", "Benson"),
        ("Bg", "graph6"),
        (">>graph6<<Bg", "graph6"),
        ("{1,2,3} / {3,4}", "sets in brackets"),
        ("[1, 2] / [2, 3]", "sets in brackets"),
        ("# a / b 3 / c 1 / # b / c 2", "LGL"),
        ('Creator "x" / graph / [', "GML"),
        ('<?xml version="1.0"?> / <graphml>', "GraphML"),
        ("14 / p edge 3 2 / \0\x40", "binary DIMACS"),
        ("p cnf 2 1 / 1 2 0", "CNF"),
        (
            "p edge 3 4 / e 1 2 / e 2 3",
            "either it is cut off, or the header counts each edge twice",
        ),
        ('{"multigraph": false, "nodes": [], "links": []}', "node-link JSON"),
        ('{"num_nodes": 3, "edges": [[0, 1]]}', "JSON of another program"),
    ],
)
def test_a_refusal_says_what_the_file_looks_like(refusal, text, cause):
    assert cause in refusal(lines(text)).cause


@pytest.mark.parametrize("name", ["h.gml", "h.g6", "h.lgl", "h.sif.gz", "h.sol"])
def test_the_extension_of_another_format_needs_vouching(load, refusal, name):
    text = gzip.compress(b"1 2\n2 3\n") if name.endswith("gz") else "1 2\n2 3\n"
    assert "does not read" in refusal(text, name).cause
    assert load(text, name, "edgelist").hypergraph.m == 2


@pytest.mark.parametrize(
    "text",
    [
        "1 2 / 2 3 / 1 3",
        "0,1 / 1,2 / 1,3 / 3,4 / 3,5",
        "1 2 / 1 3 / 1 4 / 1 5",
        "1 2 3 / 1 4 5 / 1 6 7",
        "2 0 1 / 2 3 4",
        "2 3 1 / 4 5 1 / 6 7 1 / 8 9 1",
        "1 2 100 / 3 4 100 / 5 6 100",
        "hub 1 2 / hub 3 4",
        "1 2 3 / 2 3 4 / 3 4 5 / 4 5 1 / 5 1 2",
        "1 2 4 / 2 3 5 / 3 4 6 / 4 5 7 / 5 6 1 / 6 7 2 / 7 1 3",
        "1 2 3 / 2 4 / 3 4 5",
        "1 2 / 1 3 / 2 3 4",
        "4 3 / 3 2 / 2 1",
        "4 5 / 3 4 / 2 3 / 1 2 / 0 1",
        "1 2 5 / 2 3 5 / 3 4 5 / 4 1 5",
        "5 2 / 1 2 / 2 3 / 3 4",
        "3 3 / 1 2 / 2 3 / 3 4",
        "1 / 2 / 1 2",
        "1 2 / 2 / 2 3",
        "1 2 2",
        "1 2 3 4 / 1 2 4 / 1 3 4",
        "gene 9 / gene 1,gene 2 / gene 2,gene 3",
        "# triangle / 1 2 / 2 3 / 1 3 / # tail / 3 4",
        "f(x),g(y) / g(y),h(z)",
    ],
)
def test_an_edge_list_that_resembles_something_else_is_read(load, text):
    assert load(lines(text)).hypergraph == load(lines(text), format="edgelist").hypergraph


@pytest.mark.parametrize(
    "sizes",
    [([14], [5], [3]), pytest.param(([9, 30, 100], [6, 9, 14], [4, 7]), marks=pytest.mark.slow)],
)
def test_the_hypergraphs_of_combinatorics_are_edge_lists(load, sizes):
    for name, rows in edge_lists(*sizes):
        assert set(load(text_of(rows)).hypergraph.edges) == set(map(frozenset, rows)), name


@pytest.mark.parametrize("m", [40, 2000])
@pytest.mark.parametrize(
    "row",
    [
        pytest.param(lambda rng, u, v, m: [u, v, rng.randint(1990, 2020)], id="years"),
        pytest.param(lambda rng, u, v, m: [u, v, rng.randint(1, m // 2)], id="like the vertices"),
        pytest.param(lambda rng, u, v, m: [u, v, int(rng.paretovariate(1))], id="counts"),
        pytest.param(lambda rng, u, v, m: [u, v, 10], id="constant"),
        pytest.param(lambda rng, u, v, m: [u, rng.randrange(3), v], id="kinds between the ends"),
    ],
)
def test_a_column_beside_a_graph_is_noticed(load, refusal, row, m):
    rng, pairs = random.Random(0), networkx.gnm_random_graph(m // 2, m, seed=0).edges
    assert load(text_of(pairs)).hypergraph.m == m
    assert "weights or times" in refusal(text_of(row(rng, u, v, m) for u, v in pairs)).cause


def test_a_title_that_alone_meets_no_other_row_is_noticed(load, refusal):
    games = text_of(combinations(["ann", "bob", "cyd", "dee", "eve", "fay"], 2), ",")
    assert load(games).hypergraph.m == 15
    assert "title" in refusal("winner,loser\n" + games).cause


@pytest.mark.parametrize(("separator", "index"), [(",", False), ("\t", False), (" ", True)])
def test_the_column_numbers_of_pandas_are_noticed(refusal, separator, index):
    rng = random.Random(0)
    rows = [sorted(rng.sample(range(60), 3)) for _ in range(40)] + [[0, 9, 20]]
    table = frame(sorted(rows) if separator == "," else rows)
    text = table.to_string() if index else table.to_csv(sep=separator, index=False)
    assert "pandas" in refusal(text).cause


@pytest.mark.parametrize("filler", [0, -1])
def test_the_padding_of_pandas_is_noticed(refusal, filler):
    rng = random.Random(0)
    rows = [rng.sample(range(1, 30), rng.randint(2, 5)) for _ in range(40)]
    assert (
        "padding"
        in refusal(
            frame(rows).to_csv(header=False, index=False, na_rep=filler, float_format="%d")
        ).cause
    )


@pytest.mark.parametrize("edges", [[[1, 2, 3], [3, 2], [2]], [[1], [2]]])
def test_naming_csv_says_that_rows_are_edges_but_not_that_weights_are_vertices(
    load, refusal, edges
):
    assert "--format edgelist" in refusal(text_of(edges, ",")).cause
    assert load(text_of(edges, ","), format="csv").hypergraph == Hypergraph(map(list, edges))
    assert "weights" in refusal("1,2,1\n2,3,1\n3,4,1\n", format="csv").cause


@pytest.mark.parametrize("last", ["4,,5,6", ",4,5,6", "4,,5"])
def test_an_empty_cell_does_not_shift_a_table_of_numbers(refusal, last):
    assert "lacks one" in refusal(f"1,2,3\n{last}\n", format="pairs").cause


def test_a_weight_is_followed_past_the_first_rows(load, refusal):
    cone = "".join(f"{v} {v + 1} 1\n" for v in range(2, 60_000))
    assert load(cone).hypergraph.n == 60_000
    assert "weights" in refusal(cone + "1 2 1\n").cause


@pytest.mark.skipif(not shutil.which("awk"), reason="awk is not installed")
def test_the_advice_joins_bensons_pair(tmp_path, refusal):
    assert BENSON_REMEDY in refusal("3\n1\n2\n", "NAME-nverts.txt").cause
    assert BENSON_REMEDY in refusal("1\n2\n3\n5\n3\n4\n", "NAME-simplices.txt").cause
    command = shlex.split(BENSON_REMEDY[BENSON_REMEDY.index("awk") :])
    assert subprocess.check_output(command, cwd=tmp_path) == b"1 2 3\n5\n3 4\n"


@pytest.mark.skipif(not shutil.which("awk"), reason="awk is not installed")
def test_the_advice_converts_lgl(tmp_path, refusal):
    advice = refusal("# a\nb 3\nc\n# b\nc 0.5\n# alone\n", "FILE").cause
    subprocess.check_call(advice[advice.index("awk") :], cwd=tmp_path, shell=True)
    expected = Hypergraph([["a", "b"], ["a", "c"], ["b", "c"]], ["a", "b", "c", "alone"])
    assert read(tmp_path / "h.adjlist") == expected


@pytest.mark.parametrize(
    "export",
    [
        *(f"write_{kind}" for kind in ("graph6", "sparse6", "gml", "graphml", "gexf", "pajek")),
        "write_multiline_adjlist",
        *(f"{kind}_data" for kind in ("node_link", "adjacency", "cytoscape")),
    ],
)
def test_the_advice_converts_what_networkx_writes(tmp_path, monkeypatch, export):
    monkeypatch.chdir(tmp_path)
    graph, names = networkx.path_graph(3), {"hypermis": hypermis, "networkx": networkx}
    graph.add_node(3)
    if export.endswith("_data"):
        names["data"] = getattr(networkx, export)(graph)
        (tmp_path / "file").write_text(json.dumps(names["data"]))
    else:
        getattr(networkx, export)(graph, "file")
    with pytest.raises(InputError, match="does not read") as caught:
        read("file")
    exec(caught.value.cause.partition("in Python: ")[2], names | {"FILE": "file"})
    h = read("h.json")
    converted = Hypergraph([map(int, edge) for edge in h.edges], map(int, h.vertices))
    assert converted == Hypergraph.from_networkx(graph)


@pytest.mark.slow
def test_random_hypergraphs_in_every_layout(tmp_path):
    """The manual names both kinds that are misread: they are well-formed edge lists."""
    tally, failures = survey(tmp_path, 0, 8, range(TINY, 60))
    misread = [(name, text) for name, outcome, text in failures if outcome == "misread"]
    misread = [(name, text) for name, text in misread if name != "weight first"]
    assert all(name == "pandas, no index" and "\n0," in text for name, text in misread), misread
    assert min(tally["foreign_files", "read"], tally["foreign_files", "refused"]) > 200
    assert tally["true_edge_lists", "refused"] <= tally["true_edge_lists", "read"] / 100


FOLDERS = {
    "matrix-market": "mtx",
    "steiner": "nm",
    "or-library": "orlib",
    "edge-lists": "pairs",
    "mip": "dimacs",
}
FILES = {"rail516.txt": "orlib-rail", "lp_afiro_structure.mtx": "mtx-rows"}


def test_more_public_files_are_read_right_or_refused_with_their_format(more_data):
    table = [line.split("|")[1:5] for line in (more_data / "SOURCES.md").read_text().splitlines()]
    listed = {row[0].strip(): tuple(map(int, row[1:])) for row in table if row and "/" in row[0]}
    assert len(listed) >= 17
    for name, counts in listed.items():
        folder, file = name.split("/")
        format = FILES.get(file) or FOLDERS.get(folder, folder)
        h = read(more_data / name, format)
        assert (h.n, h.m, h.dimension) == counts, name
        if format in ("mtx", "hyperbench", "adjacency", "dimacs"):
            assert read_instance(more_data / name).format == format
        else:
            option = "--columns 1,2" if format == "pairs" else f"--format {format}"
            with pytest.raises(InputError, match=rf"can be read with {option} \(n={h.n},"):
                read(more_data / name)
