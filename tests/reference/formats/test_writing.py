import csv
import gzip

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, read, write
from hypermis.formats import FORMATS, dumps
from hypermis.formats.table import TABLE
from hypermis.formats.text.dialect import MARKED
from hypermis.formats.writing import dumps_raw
from hypermis.hypergraph.incidence import Incidence

IN_ORDER = {"hs", "htd", "gr", "hmetis", "dimacs", "hif", "sets", "edgelist", "csv", "mtx", "nm"}
IN_ORDER |= {"orlib", "adjacency"}
AWKWARD = ["source", "target", "p", "hs", "c", "01", "1.5", "#", "sep=;", "a b", "a,b", '"', "{"]
AWKWARD += ["=1", "-", "e1:", "1.0", "Team #1", "f(x)", "AdjacencyGraph"]
names = st.sampled_from(AWKWARD) | st.text("ab1 ,;#%\"'é[", min_size=1, max_size=3).filter(
    lambda text: text == text.strip() and not text.isdigit()
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("written")


def round_trip(h, format, folder):
    """It needs no option if its text or else its extension shows the format."""
    is_shown = TABLE[format].signature or format in MARKED
    suffixes = [".txt"] if is_shown else TABLE[format].extensions
    path = folder / f"h{suffixes[0] if suffixes else ''}"
    write(h, path, format)
    back = read(path, format)
    assert back == h
    if suffixes:
        detected = read(path)
        assert (detected, detected.edges) == (h, back.edges)
    return back


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=15)
@given(data=st.data())
def test_numbered_hypergraphs_survive(folder, format, data):
    n = data.draw(st.integers(2, 12))
    holds = TABLE[format].holds
    labels = range(n) if holds.first == 0 else range(1, n + 1)
    least, most = 0 if holds.empty_edges else 2 - holds.loops, 2 if holds.only_graphs else n
    edges = data.draw(st.lists(st.sets(st.sampled_from(labels), min_size=least, max_size=most)))
    h = Hypergraph(edges, data.draw(st.permutations(labels)) if holds.isolated else None)
    back = round_trip(h, format, folder)
    assert format not in IN_ORDER or back.edges == h.edges


@pytest.mark.parametrize("format", ["edgelist", "csv"])
@settings(max_examples=30)
@given(edges=st.lists(st.lists(names | st.integers(0, 3) | st.integers(), min_size=1), max_size=5))
@example(edges=[[2, 4], [1, 2], [3, 4]])
@example(edges=[["source", "target"], [1, 2]])
@example(edges=[["a b"]])
@example(edges=[["01", 1]])
def test_awkward_labels_survive_in_edge_lists(folder, format, edges):
    round_trip(Hypergraph(edges), format, folder)


@pytest.mark.parametrize("format", ["hif", "sets"])
@given(edges=st.lists(st.lists(st.text() | st.integers())))
def test_any_labels_survive_in_json(folder, format, edges):
    round_trip(Hypergraph(edges), format, folder)


def test_the_text_of_the_public_formats():
    h = Hypergraph([[1, 2], [2, 3]])
    texts = {
        "hs": "p hs 3 2\n1 2\n2 3\n",
        "htd": "p htd 3 2\n1 1 2\n2 2 3\n",
        "gr": "p td 3 2\n1 2\n2 3\n",
        "hmetis": "2 3\n1 2\n2 3\n",
        "metis": "3 2\n2\n1 3\n2\n",
        "dimacs": "p edge 3 2\ne 1 2\ne 2 3\n",
        "sets": '{"sets": [[1, 2], [2, 3]]}\n',
        "edgelist": "1 2\n2 3\n",
        "csv": "1,2\n2,3\n",
        "mtx": "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n",
        "nm": "3 2\n1 2\n2 3\n",
        "orlib": "2 3\n1 1 1\n2\n1 2\n2\n2 3\n",
        "adjacency": "\n".join(
            ["AdjacencyHypergraph", *"3424", *"013", *"0011", *"02", *"0112", ""]
        ),
        "adjacency-graph": "\n".join(["AdjacencyGraph", *"34", *"013", *"1021", ""]),
    }
    assert {format: dumps(h, format, renumber=True) for format in texts} == texts


@pytest.mark.parametrize(
    ("h", "formats", "what"),
    [
        (Hypergraph([[]]), "hs htd gr hmetis metis dimacs edgelist csv", "an empty edge"),
        (Hypergraph([[1]], [1, 2]), "edgelist csv sets", "the isolated vertices {2}"),
        (Hypergraph([[1, 2, 3]]), "gr dimacs metis", "an edge of 3 vertices"),
        (Hypergraph([[1]]), "metis", "an edge of one vertex"),
        (Hypergraph([[0, 1]]), "hs htd gr hmetis metis dimacs", "the label 0"),
        (Hypergraph([["1"]]), "hs edgelist csv", "the label '1'"),
        (Hypergraph([["a\nb"]]), "edgelist csv", "the label 'a\\nb'"),
        (Hypergraph([[""]]), "edgelist csv", "the label ''"),
        (Hypergraph([[(1, 2)]]), "hif sets edgelist csv", "a label of type tuple"),
        (Hypergraph([[True]]), "hif sets edgelist csv", "a label of type bool"),
    ],
)
def test_what_a_format_cannot_hold_is_refused(tmp_path, h, formats, what):
    path = tmp_path / "h"
    path.write_text("as it was")
    for format in formats.split():
        with pytest.raises(InputError) as caught:
            write(h, path, format)
        assert f"the {format} format cannot hold {what}" in str(caught.value)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["as it was"]


def test_renumbering_follows_the_order_of_the_vertices():
    h = Hypergraph([["a", (1, 2)]], [(1, 2), "z", "a"])
    assert dumps(h, "hs", renumber=True) == "p hs 3 1\n1 3\n"


def test_raw_edges_keep_their_order_and_repeats():
    edges = Incidence.of_rows(3, [[2, 0, 2], [0, 2]])
    assert dumps_raw(edges, "hs") == "p hs 3 2\n3 1 3\n1 3\n"


@pytest.mark.parametrize("name", ["h.hgr.gz", "h.graph.bz2", "h.json.xz", "h.gz", "h.csv", "h.col"])
def test_the_name_chooses_format_and_compression(tmp_path, name):
    h = Hypergraph([[1, 2], [2, 3]])
    write(h, tmp_path / name)
    assert read(tmp_path / name) == h
    if name == "h.hgr.gz":
        assert gzip.decompress((tmp_path / name).read_bytes()) == b"2 3\n1 2\n2 3\n"


def test_no_cell_of_a_csv_is_a_formula(folder):
    h = Hypergraph([["=1+1", "'=1+1", "@ann"], ["+x", "-y", -3, "'a"]])
    round_trip(h, "csv", folder)
    cells = [cell for row in csv.reader(dumps(h, "csv").splitlines()) for cell in row]
    assert [cell for cell in cells if cell.startswith(tuple("=+-@"))] == ["-3"]
