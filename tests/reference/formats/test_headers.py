"""The formats with a header."""

import pytest

from hypermis import Hypergraph, LimitError

PATH = Hypergraph([[1, 2], [2, 3]], range(1, 5))


@pytest.mark.parametrize(
    ("name", "text", "format"),
    [
        ("a.hgr", "c note\n\np hs 4 2\n1 2 \n\nc note\n 2\t 03\n", "hs"),
        ("a.txt", "p hs 4 3\n1 2 2\n2 1\n3 2\n", "hs"),
        ("a.graph", "p htd 4 2\n2 2 3\n1 1 2\n", "htd"),
        ("a.gr", "p tw 4 2\n1 2\n2 3\n", "gr"),
        ("a.col", "p edge 4 2\nn 1 5\ne 1 2\ne 2 3\n", "dimacs"),
        ("a.col", "p col 4 3\ne 1 2\ne 2 1\ne 2 3\n", "dimacs"),
        ("a.hgr", "% note\n2 4\n1 2\n% note\n2 3\n\n\n", "hmetis"),
        ("A.HGR", "2 4 1\n9 1 2\n9 2 3\n", "hmetis"),
        ("a.hgr", "2 4 10\n1 2\n2 3\n9\n9\n0\n9\n", "hmetis"),
        ("a.hgr", "2 4 11\n9 1 2\n9 2 3\n9\n9\n9\n9\n", "hmetis"),
        ("a.graph", "4 2\n2\n% note\n3 1\n2\n\n", "metis"),
        ("a.metis", "4 2 001\n2 9\n1 9 3 9\n2 9\n\n\n", "metis"),
        ("a.graph", "4 2 110 2\n9 9 9 2\n9 9 9 1 3\n9 9 9 2\n9 9 9\n", "metis"),
    ],
)
def test_spellings_of_one_path(load, name, text, format):
    instance = load(text, name)
    assert (instance.hypergraph, instance.format) == (PATH, format)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p hs 0 0\n", Hypergraph()),
        ("p hs 3 0\n", Hypergraph([], [1, 2, 3])),
        ("p td 3 3\n1 2\n2 2\n2 3\n", Hypergraph([[1, 2], [2], [2, 3]])),
        ("p edge 2 1\ne 1 1\n", Hypergraph([[1]], [1, 2])),
        ("p htd 2 2\n1\n2 1 2\n", Hypergraph([[], [1, 2]])),
        ("p htd 2 2\n1 1 2\n2\n", Hypergraph([[], [1, 2]])),
        ("2 2 1\n5 1 2\n5\n", Hypergraph([[], [1, 2]])),
    ],
)
def test_loops_empty_edges_and_nothing_at_all(load, text, expected):
    assert load(text, "a.hgr").hypergraph == expected


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("a", "p hs 3 2\n1 2\n", 1, "promises 2 edges, but the file ends after 1"),
        ("a", "p hs 3 1\n1 2\n\n3\n", 4, "more lines follow"),
        ("a", f"p hs 3 {10**30}\n1 2\n", 1, "ends after 1"),
        ("a", "p hs 3 1\n0 1\n", 2, "vertex 0 is out of range"),
        ("a", "p hs 3 2\n1\n1 4\n", 3, "vertex 4 is out of range"),
        ("a", f"p hs 3 1\n{2**64 + 1}\n", 2, "out of range"),
        ("a", f"p hs 3 1\n{2**32 + 1}\n", 2, "out of range"),
        ("a", "p hs 3 1\n1 2.0\n", 2, "'2.0' is not a whole number"),
        ("a", "p hs 3 1\n1 ٢\n", 2, "not a whole number"),
        ("a", "p hs 3 1\n1\xa02\n", 2, "not a whole number"),
        ("a", "p hs 3 1\np hs 3 1\n1\n", 2, "a second header"),
        ("a", "p hs -3 1\n1\n", 1, "expected the header"),
        ("a", "My instance\np hs 3 1\n1\n", 1, "found 'My instance'"),
        ("a", "p htd 3 2\n1 1\n1 2\n", 3, "edge id is repeated"),
        ("a", "p td 3 1\n1 2 3\n", 2, "exactly two"),
        ("a", "p edge 3 1\n1 2\n", 2, "expected `e VERTEX VERTEX`"),
        ("a", "p edge 3 1\ne \ne 1 2\n", 2, "expected `e VERTEX VERTEX`"),
        ("a.col", "e 1 2\n", 1, "expected the header"),
        ("a.hgr", "2 3\n1 2\n\n2 3\n", 3, "a blank line"),
        ("a.hgr", "1 3 2\n1 2\n", 1, "expected the header"),
        ("a.hgr", "1 2 10\n1 2\n5\n", 1, "2 vertex weights"),
        ("a.hgr", "1 2 10\n1 2\n5\n5 5\n", 4, "one number"),
        ("a.hgr", "1 2\n1 2\n1\n", 3, "more lines follow"),
        ("a.graph", "3 1\n2\n1\n", 1, "promises 3 vertices"),
        ("a.graph", "2 2\n2\n1\n", 1, "promises 2 edges, but the file has 1"),
        ("a.graph", "2 1\n1\n2\n", 2, "no loop"),
        ("a.graph", "2 2\n2 2\n1 1\n", 2, "no parallel edge"),
        ("a.graph", "3 1\n3\n\n2\n", 4, "only one of its ends"),
        ("a.graph", "5 2\n5\n\n\n5\n2 3\n", 6, "only one of its ends"),
        ("a.graph", "2 1 1\n2\n1 9\n", 2, "lacks the weight"),
    ],
)
def test_faults_are_named_with_their_line(refusal, name, text, line, cause):
    error = refusal(text, name)
    assert error.line == line
    assert cause in error.cause


def test_weights_are_noted(load):
    assert load("1 2 1\n9 1 2\n", "a.hgr").notes == ("edge weights are ignored",)
    assert "certify adds them up" in load("p edge 1 0\nn 1 9\n", "a.col").notes[0]


def test_a_dominating_set_graph_has_two_readings(load):
    text = "p ds 4 2\n1 2\n2 3\n"
    assert load(text).hypergraph == PATH
    assert "--neighbourhoods" in load(text).notes[0]
    closed = load(text, format="neighbourhoods").hypergraph
    assert closed == Hypergraph([[1, 2], [1, 2, 3], [2, 3], [4]])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a", "p hs 12 2\n1 2\n3 12\n"),
        ("a", "p htd 12 2\n1 1 2\n2 3 12\n"),
        ("a", "p edge 12 2\ne 1 2\ne 3 12\n"),
        ("a.hgr", "2 12\n1 2\n3 12\n"),
        ("a.graph", "3 2\n2\n1 3\n2\n"),
    ],
)
def test_every_cut_is_refused_or_noted(load, refusal, name, text):
    last_line = text.rindex("\n", 0, -1) + 1
    for end in range(text.index("\n") + 1, last_line + 1):
        refusal(text[:end], name)
    assert "no newline" in load(text[:-1], name).notes[-1]
    assert not load(text, name).notes


def test_a_header_past_the_limit_is_refused_until_it_is_raised(load, refusal, monkeypatch):
    assert isinstance(refusal(f"p hs {10**12} 0\n"), LimitError)
    assert isinstance(refusal(f"p htd 2 {10**12}\n2 1\n"), LimitError)
    monkeypatch.setenv("HYPERMIS_MAX_VERTICES", str(10**9))
    assert load(f"p hs {10**9} 0\n").hypergraph.n == 10**9
