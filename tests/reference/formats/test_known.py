"""Matrix Market, `n m`, OR-Library, the adjacency formats, HyperBench and the tables."""

import io
import itertools
import re

import numpy as np
import pytest
import scipy.io
from scipy import sparse

from hypermis import Hypergraph, LimitError, families, read, write
from hypermis.formats import dumps
from hypermis.formats.known import hyperbench, nm
from hypermis.formats.table import READ_FORMATS
from hypermis.formats.text import source

BANNER = "%%MatrixMarket matrix coordinate"


@pytest.mark.parametrize("is_dense", [False, True])
@pytest.mark.parametrize("scale", [1, -0.25, 1j])
@pytest.mark.parametrize("symmetry", ["general", "symmetric", "skew-symmetric"])
def test_matrices_agree_with_from_sparse(load, symmetry, scale, is_dense):
    lower = np.tril(np.random.default_rng(0).integers(0, 3, (6, 6)))
    values = {"general": lower, "symmetric": lower + lower.T, "skew-symmetric": lower - lower.T}
    matrix = sparse.coo_array(values[symmetry] + 7)
    matrix.data = (matrix.data - 7) * scale  # Every zero is explicit.
    file = io.BytesIO()
    scipy.io.mmwrite(file, matrix.toarray() if is_dense else matrix, symmetry=symmetry)
    for format, edges in {"mtx": "entries", "mtx-rows": "rows", "mtx-columns": "columns"}.items():
        expected = Hypergraph.from_sparse(matrix, edges=edges, vertices=range(1, 7))
        assert load(file.getvalue(), format=format).hypergraph == expected


def test_scipy_reads_the_matrix_that_is_written():
    h = families.uniform(20, 50, 2)
    matrix = scipy.io.mmread(io.StringIO(dumps(h, "mtx")), spmatrix=False)
    assert Hypergraph.from_sparse(matrix, edges="entries", vertices=h.vertices) == h


@pytest.mark.parametrize(
    ("format", "text", "edges", "vertices"),
    [
        ("nm", "4 2\n1 2\n2 3\n", [[1, 2], [2, 3]], [1, 2, 3, 4]),
        ("nm", "# note\n4 2\n1 2\n\n2 0\n", [[1, 2], [2, 0]], [0, 1, 2, 3]),
        ("orlib", "2\n3 1 2.5\n1 0 2 1\n3", [[], [1, 3]], [1, 2, 3]),
        ("orlib-rail", "3 2 1 2 1 2 7 1 2\n", [[1], [1, 2], []], [1, 2]),
        ("adjacency", "WeightedAdjacencyGraph 3 2 0 1 2 1 0 -5 0.5\n", [[0, 1]], [0, 1, 2]),
        (
            "adjacency",
            "AdjacencyHypergraph 3 2 3 2\n0 1 1\n1 1\n0 0 2\n0 2\n",
            [[], [0, 2]],
            range(3),
        ),
        ("hyperbench", "a:1 (1, x:2,\n y), b(y) % note\n.", [[1, "x:2", "y"], ["y"]], None),
        ("adjlist", "1 2 2\n3\n4 4\n", [[1, 2], [4]], [1, 2, 3, 4]),
        ("incidence", "1,7\n2,1\n1,8,0.5\n", [[7, 8], [1]], None),
        ("pairs", ",0,1,2\n0,5,6,0.5\n1,6,7,1.5\n", [[5, 6], [6, 7]], None),
        ("pairs", "u v\n1 2 {'weight': 3}\n2 3 x y\n", [[1, 2], [2, 3]], None),
        ("pairs", "My export,,\nfrom,to,km\na,b,3\n", [["a", "b"]], None),
        ("metis", "3 2 1\n2 0.5\n1 0.5 3 1.5\n2 1.5\n", [[1, 2], [2, 3]], None),
    ],
)
@pytest.mark.parametrize("block_size", [3, 1 << 18])
def test_small_files(load, monkeypatch, block_size, format, text, edges, vertices):
    monkeypatch.setattr(source, "BLOCK_SIZE", block_size)
    assert load(text, format=format).hypergraph == Hypergraph(edges, vertices)


@pytest.mark.parametrize(("last", "vertices"), [(0, range(4)), (4, range(1, 5)), (3, range(1, 5))])
def test_the_first_vertex_of_nm_may_show_only_at_the_end(load, monkeypatch, last, vertices):
    monkeypatch.setattr(source, "BLOCK_SIZE", 8)
    monkeypatch.setattr(nm, "_MOST_AHEAD", 0)
    h = load("4 201\n" + "1 2\n" * 200 + f"1 {last}\n", format="nm").hypergraph
    assert (h, h.vertices) == (Hypergraph([[1, 2], [1, last]], vertices), tuple(vertices))


@pytest.mark.parametrize(
    ("format", "text", "line", "cause"),
    [
        (
            None,
            f"{BANNER} pattern general\n2 2 1\n1 2\n",
            2,
            "--format mtx (n=2, m=1) or --format mtx-rows",
        ),
        ("mtx", f"{BANNER} pattern general\n2 3 1\n1 2\n", 2, "not square"),
        (None, f"{BANNER} pattern symmetric\n2 2 2\n2 1\n", 2, "cut off"),
        (None, f"{BANNER} pattern symmetric\n2 2 1\n3 1\n", 3, "row 3 is out of range"),
        (None, f"{BANNER} real symmetric\n2 2 1\n2 1\n", 3, "a column and 1 more"),
        (None, f"{BANNER} real symmetric\n2 2 1\n2 1.5 1\n", 3, "not a whole number"),
        (None, f"{BANNER} real upper\n2 2 0\n", 1, "FIELD SYMMETRY"),
        ("nm", "3 2\n0 1\n2 3\n", 3, "allows 0..2"),
        ("nm", "3 2\n1 2\n", 1, "cut off"),
        ("orlib", "1 2\n1 1\n2\n1 3\n", 3, "column 3 is out of range"),
        ("orlib", "1 2\n1 1\n2\n1\n", 1, "cut off"),
        ("orlib", "1 2\n1 1\n1 1\n2\n", 4, "more numbers follow"),
        ("orlib-rail", "1 2\n1 1 1\n", 1, "2 columns"),
        (None, "AdjacencyGraph\n2\n2\n0\n1\n1\n", 1, "cut off"),
        (None, "AdjacencyGraph\n2\n2\n0\n1\n1\n2\n", 7, "allows 0..1"),
        (None, "AdjacencyGraph\n2\n2\n0\n3\n1\n0\n", None, "offsets"),
        (None, "AdjacencyGraph\n2\n2\n0\n1\n1\n0\n0\n", 8, "more lines follow"),
        (None, "AdjacencyHypergraph 2 1 1 1 0 1 0 0 1\n", None, "disagree"),
        (None, "a(1,2),\nb(2,3),\n", 2, "cut off"),
        (None, "a(1,2),\nb(2 3).\n", 2, "expected `name(vertex, ...)`"),
        ("metis", "2 1 1\n2.5 1\n1 1\n", 2, "not a whole number"),
        ("pairs", "1 2 3\n4\n", 2, "lacks one"),
        ("pairs", ",2,7\n2,3,7\n", 1, "lacks one"),
        ("pairs", "NaN,2,7\n2,3,7\n", 1, "missing value"),
        ("incidence", "edge,node\n", None, "holds no edge"),
        ("adjlist", "", None, "holds no edge"),
        ("pairs", "3 3 2\n2 1 0.5\n3 1 0.5\n", 1, "--format mtx (n=3, m=2)"),
        ("pairs", "3 2\n2 1 7\n3 1 7\n", 1, "counts the rows"),
    ],
)
def test_faults_are_named_with_their_line(refusal, format, text, line, cause):
    error = refusal(text, format=format)
    assert (error.line, cause in error.cause) == (line, True), error


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("mtx-rows", f"{BANNER} pattern general\n{10**12} 1 0\n"),
        ("mtx-columns", f"{BANNER} pattern general\n{10**12} 1 0\n"),
        ("orlib-rail", f"{10**12} 1\n1 0\n"),
        ("adjacency", f"AdjacencyHypergraph 0 0 {10**12} 0\n"),
    ],
)
def test_a_count_past_the_limit_is_refused(refusal, format, text):
    assert isinstance(refusal(text, format=format), LimitError)


@pytest.mark.parametrize("format", ["nm", "orlib", "adjacency"])
def test_edges_that_run_across_blocks(tmp_path, monkeypatch, format):
    h = families.mixed(50, 100, 30)
    write(h, tmp_path / "h", format, renumber=True)
    monkeypatch.setattr(source, "BLOCK_SIZE", 20)
    assert dumps(read(tmp_path / "h", format), "hs", renumber=True) == dumps(h, "hs")


def test_both_tests_of_hyperbench_atoms_agree():
    pattern = re.compile(rf"(?:\s*+,?{hyperbench._ATOM})*+", re.ASCII)
    texts = ["".join(each) + ")" for k in range(7) for each in itertools.product("a(), ", repeat=k)]
    texts += [f"e(a,b),\nf({chr(code)}c)" for code in range(256)]
    for text in texts:
        assert hyperbench._are_atoms(text) == bool(pattern.fullmatch(text)), text


@pytest.mark.parametrize("format", READ_FORMATS)
def test_every_format_is_in_the_help_and_the_manual(cli, pytestconfig, format):
    assert format in "".join(cli("solve", "--help").out.split())
    manual = (pytestconfig.rootpath / "docs/formats.md").read_text(encoding="utf-8")
    assert f"`{format}`" in manual, f"give `{format}` a row in docs/formats.md"


def test_ignoring_loops_keeps_their_vertices(tmp_path):
    (tmp_path / "h").write_text("p htd 4 4\n1 1 2\n2 3 3\n3\n4 4\n")
    assert read(tmp_path / "h", ignore_loops=True) == Hypergraph([[1, 2], []], [1, 2, 3, 4])


def test_the_commands_tell_of_a_diagonal_and_can_ignore_it(cli, tmp_path):
    file, answer = tmp_path / "h", tmp_path / "answer"
    file.write_text(f"{BANNER} pattern symmetric\n2 2 3\n1 1\n2 1\n2 2\n")
    answer.write_text("2\n")
    strict, lenient = (cli("certify", file, answer, *more) for more in ([], ["--ignore-loops"]))
    assert (strict.code, lenient.code) == (1, 0)
    assert "diagonal" in strict.err
    assert "--ignore-loops" in strict.err
    assert "diagonal" not in lenient.err
    assert cli("enumerate", file, "--count").out == "1\n"
    assert cli("enumerate", file, "--count", "--ignore-loops").out == "2\n"
