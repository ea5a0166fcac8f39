import pytest

from hypermis import Hypergraph


@pytest.mark.parametrize(
    "text",
    [
        "1 2 3\n3 4\n5\n",
        " 1\t2  3 \n\n3 4 4\n5",
        "1,2,3\n3,4,\n5,,\n,,\n",
        "1, 2, 3\n3 , 4\n5\n",
        "1;2;3\n3;4\n5\n",
        "1\t2\t3\n3\t4\t\n5\t\t\n",
        '"1","2","3"\n"3","4",""\n"5"\n',
        "sep=|\n1|2|3\n3|4\n5\n",
        "# a, b; c\n% d\n1 2 3 # e, f\n3 4\n5\n",
        "5\n" * 300 + "1,2,3\n3,4\n",
    ],
)
def test_spellings_of_one_list(load, text):
    h = load(text).hypergraph
    assert h == Hypergraph([[1, 2, 3], [3, 4], [5]])
    assert repr(h.vertices) == "(1, 2, 3, 4, 5)"


@pytest.mark.parametrize(
    ("text", "edges"),
    [
        ("c d\nc p\n", [["c", "d"], ["c", "p"]]),
        ("New York,Oslo\nOslo,Rome\n", [["New York", "Oslo"], ["Oslo", "Rome"]]),
        ("New York\tOslo\n", [["New York", "Oslo"]]),
        ('"Lee, A",C#\n"say ""hi""",x\n', [["Lee, A", "C#"], ['say "hi"', "x"]]),
        ('"a b" c\n', [["a b", "c"]]),
        ("Lee, A;Roe, B\nRoe, B;x\n", [["Lee, A", "Roe, B"], ["Roe, B", "x"]]),
        ("9 3\n5 3\n", [[9, 3], [5, 3]]),
        (f"{2**63 - 1} 5\n5 {-(2**63)}\n", [[2**63 - 1, 5], [5, -(2**63)]]),
        ("0 -1\n-1 7\n", [[0, -1], [-1, 7]]),
        (f"{2**64} 0\n{2**63} {-(2**63)}\n", [[2**64, 0], [2**63, -(2**63)]]),
        ("01234 10001\n10001 2\n", [["01234", 10001], [10001, 2]]),
        ("source a\na target\n", [["source", "a"], ["a", "target"]]),
        ("source target\nsource a\n", [["source", "target"], ["source", "a"]]),
        ("node1 node2\nnode3 node4\n", [["node1", "node2"], ["node3", "node4"]]),
        ("10.0.0.1 f(x)\n", [["10.0.0.1", "f(x)"]]),
        ("US,CA\nZA,NA\n", [["US", "CA"], ["ZA", "NA"]]),
        ("nan bob\nbob cy\n", [["nan", "bob"], ["bob", "cy"]]),
        ("1.1 1.10\n0704.0001 2.0\n", [["1.1", "1.10"], ["0704.0001", "2.0"]]),
        ("cat1 cat2\ndog1 dog2\n", [["cat1", "cat2"], ["dog1", "dog2"]]),
        ("% sym unweighted\n% 2 3 3\n0 1\n1 2\n", [[0, 1], [1, 2]]),
        ("# FromNodeId\tToNodeId\n0\t1\n1\t2\n", [[0, 1], [1, 2]]),
    ],
)
def test_labels(load, text, edges):
    h, expected = load(text).hypergraph, Hypergraph(edges)
    assert h == expected
    assert repr(h.vertices) == repr(expected.vertices)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("1 2 3\n", "no header"),
        ("1 2 3\n\n3 4\n", "line 2: blank rows are skipped"),
        ("1 2 3\n3 x\n", "line 2: 'x' is a name"),
        ("a,b\n#c,d\n", "line 2: skipped '#c,d' as a comment"),
        ("x y #ai #ml\n", "line 1: skipped '#ai #ml' as a comment"),
        ("1 2 3\n3 4", "no newline"),
    ],
)
def test_notes(load, text, note):
    assert any(note in told for told in load(text).notes)


@pytest.mark.parametrize("format", [None, "csv", "edgelist"])
@pytest.mark.parametrize("title", ["source,target", '"From","To"', "src_id,dst_id", "id_1,id_2"])
def test_the_names_of_two_end_columns_are_skipped_with_a_note(load, title, format):
    instance = load(f"{title}\n1,2\n2,3\n", format=format)
    assert instance.hypergraph == Hypergraph([[1, 2], [2, 3]])
    assert any("column names" in note for note in instance.notes)


@pytest.mark.parametrize(
    "text",
    [
        "source,target,weight\n1,2,0.5\n2,3,7\n",
        "Id;Source;Target;Type;Label;Weight\n0;1;2;Undirected;;1\n;;;;;\n1;2;3;Undirected;a b;1\n",
        ",source,target\n0,1,2\n1,2,3\n",
        "weight target source\n0.5 1 2\n7 2 3\n",
        "\tsource\ttarget\n0\t1\t2\n1\t2\t3\n",
        '"","from","to"\n"8",1,2\n"9",2,3\n',
        "id,member1,member2,member3\n8,1,2,\n9,,2,3\n",
        "1 2 {}\n2 3 {'weight': 3, 'tag': '#1'}\n",
    ],
)
def test_what_is_surely_no_vertex_is_ignored_with_a_note(load, text):
    instance = load(text)
    assert instance.hypergraph == Hypergraph([[1, 2], [2, 3]])
    assert any("ignored" in note for note in instance.notes)


def test_a_table_with_ignored_columns_must_fill_them(refusal):
    error = refusal("id,source,target\n0,a,b\nb,c\n")
    assert (error.line, error.cause) == (3, "this row has 2 fields, but the table has 3 columns")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("u,v\n1,2\n", 1, "title"),
        ("source,target,colour\na,b,3\n", 1, "title"),
        ("source,target\n0,1,2\n1,2,3\n", 1, "title"),
        ("Gene A,Gene B\nTP53,MDM2\n", 1, "title"),
        ("protein1 protein2\nP1 P2\n", 1, "title"),
        ("% sym positive\n1 2 5\n2 3 1\n", 1, "not just vertices"),
        ("% bip unweighted\n1 1\n2 1\n", 1, "of one kind"),
        ("# Slashdot\n# FromNodeId\tToNodeId\tSign\n0\t1\t-1\n", 2, "not just vertices"),
        ("0 1 1\n1 0 0\n1 0 0\n", None, "matrix"),
        ("1: 2 3\n2: 1\n", 1, "name of its row"),
        ("a -> b\n", 1, "arrow"),
        ("from,to,weight\na,b,3\nTotal,,3\n", 3, "lacks one of its two ends"),
        ("ann,bob,cy\ncy,dee,NA\n", 2, "missing value"),
        ("1.0 2.0 0.5\n", 1, "weight"),
        ("source,target\n1,2\nsource,target\n2,3\n", 1, "title"),
        pytest.param("from to\n" + "a b\n" * 300 + "to c\n", 302, "name of a column", id="late"),
        ("edge,node\ne1,a\n", 1, "title"),
        ("Export, May 2024\n\n1 2\n2 3\n", 1, "title"),
        ("My friends,\nann,bob\n", 1, "title"),
        ("Values,\nsource,target\nann,bob\n", 2, "title"),
        ("1 2 0.5\n", 1, "weight"),
        ("1 2 3\n1 2 {}\n", 2, "Python value"),
        ("(1, 2)\n(2, 3)\n", 1, "Python value"),
        ("1,2\n2,NaN\n", 2, "missing value"),
        ("1,2\n#N/A,3\n", 2, "spreadsheet"),
        ("1,2\n2,3\n3 4\n", 3, "not separated by commas"),
        ("a b\nb c\nc,d\n", 3, "not separated by blanks"),
        ("1|2\n", 1, "not separated"),
        ("1,000;2\n3;4\n", 1, "title"),
        ("3;4\n1,000;2\n", 2, "separator"),
        ("1 2 3\n01 4\n", 2, "may mean one vertex"),
        ("01 2\n001 4\n", 2, "may mean one vertex"),
        ("\xe9 a\ne\u0301 b\n", 2, "may mean one vertex"),
        ("a b\n\ufeffa c\n", 2, "invisible"),
        ("p cnf 2 1\na b\n", 1, "header of another format"),
        ("", None, "empty"),
        ("# nothing\n", None, "empty"),
    ],
)
def test_a_doubt_is_an_error_unless_the_format_is_named(load, refusal, text, line, cause):
    error = refusal(text)
    assert (error.line, cause in error.cause) == (line, True)
    assert "--format edgelist" in error.cause
    assert any(cause in note for note in load(text, format="edgelist").notes)


@pytest.mark.parametrize(
    ("text", "format"),
    [
        ("2 4\n1 2\n3 4\n", "hmetis"),
        ("% note\n1 2 011\n9 1 2\n7\n7\n", "hmetis"),
        ("3 1\n3\n\n1\n", "metis"),
    ],
)
def test_a_first_line_that_fits_as_a_header_is_not_guessed_at(load, refusal, text, format):
    assert f"can be read with --format {format} (" in refusal(text).cause
    assert load(text, format=format).hypergraph != load(text, format="edgelist").hypergraph


@pytest.mark.parametrize("text", ["2 4\n1 2\n3 5\n", "2 4\n1 2\n", "2,4\n1,2\n3,4\n"])
def test_a_first_line_that_does_not_fit_is_an_edge(load, text):
    assert frozenset({2, 4}) in load(text).hypergraph.edges


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('a,"b\nc",d\n', "unclosed"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n", "Matrix Market"),
        ('<?xml version="1.0"?>\n<graphml/>\n', "XML"),
        ("graph [\n  node [\n", "GML"),
        ("*Vertices 2\n", "Pajek"),
    ],
)
def test_what_is_no_edge_list(refusal, text, cause):
    assert cause in refusal(text).cause
