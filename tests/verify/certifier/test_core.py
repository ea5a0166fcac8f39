import ast
from itertools import chain, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, definitions, solve
from hypermis.hypergraph.criterion import NONE, SEVERAL, Scan, lone_outsiders
from hypermis_verify import Verdict, certify
from hypermis_verify.certifier.core import verdict_after
from support.candidates import candidates, numbered
from support.corner_cases import CORNER_CASES

PATH = Hypergraph([[1, 2], [2, 3]], vertices=[1, 2, 3, 4])


def arrays(edges):
    return np.cumsum([0, *map(len, edges)]), np.array([*chain(*edges)], dtype=np.int64)


def literal_verdict(h, chosen):
    contained = [edge for edge in h.edges if edge <= chosen]
    addable = [
        v
        for v in h.vertices
        if v not in chosen and definitions.is_independent(h.edges, chosen | {v})
    ]
    return Verdict(
        definitions.is_independent(h.edges, chosen),
        definitions.is_maximal_independent(h.vertices, h.edges, chosen),
        next(iter(contained), None),
        next(iter(addable), None),
    )


@settings(max_examples=200)
@given(candidates())
def test_verdict_and_witnesses_are_those_of_the_definition(case):
    n, edges, chosen = case
    h = numbered(n, edges)
    assert certify(h, chosen) == literal_verdict(h, chosen)
    assert certify(h, set(h.vertices) - chosen, hitting_set=True) == literal_verdict(h, chosen)


@settings(max_examples=150)
@given(candidates(), st.lists(st.integers(0, 9), max_size=4))
def test_raw_edges_in_any_blocks_give_the_same_verdict(case, cuts):
    n, edges, chosen = case
    scan = Scan(np.array([v in chosen for v in range(1, n + 1)]), hitting_set=False)
    found = []
    for start, end in pairwise([0, *sorted(cuts), 9]):
        index = scan.feed(*arrays([[v - 1 for v in edge] for edge in edges[start:end]]))
        found += [] if index is None else [start + index]
    assert verdict_after(scan, range(1, n + 1), False) == literal_verdict(
        numbered(n, edges), chosen
    )
    assert found == [i for i, edge in enumerate(edges) if set(edge) <= chosen][:1]


def test_lone_outsiders():
    outside = np.array([True, False, True])
    edges = [[], [1], [0, 1], [2, 1, 2], [0, 2], [2, 0, 2], []]
    expected = [NONE, NONE, 0, 2, SEVERAL, SEVERAL, NONE]
    assert lone_outsiders(outside, *arrays(edges)).tolist() == expected


@pytest.mark.parametrize(
    ("edges", "n", "answers"), [*CORNER_CASES, ([[], [1, 2]], 2, []), ([[1, 2], []], 2, [])]
)
def test_exactly_the_right_answers_pass_in_corner_cases(edges, n, answers):
    h = numbered(n, edges)
    assert [s for s in definitions.subsets(h.vertices) if certify(h, s)] == answers


@pytest.mark.parametrize(
    ("solution", "hitting_set", "line"),
    [
        ([2, 4], False, "VALID: maximal independent set"),
        ([2, 3], False, "INVALID: not independent: contains the edge {2, 3}"),
        ([], False, "INVALID: not maximal: vertex 1 can be added"),
        ([2], True, "VALID: minimal hitting set"),
        ([1], True, "INVALID: not a hitting set: misses the edge {2, 3}"),
        ([2, 4], True, "INVALID: not minimal: vertex 4 can be removed"),
    ],
)
def test_the_verdict_is_one_line_and_true_only_if_valid(solution, hitting_set, line):
    verdict = certify(PATH, solution, hitting_set=hitting_set)
    assert str(verdict) == line
    assert bool(verdict) is verdict.valid is line.startswith("VALID")


def test_a_dependent_set_is_not_maximal_and_nothing_can_be_added():
    assert certify(PATH, [1, 2]) == Verdict(False, False, frozenset({1, 2}), None)


@pytest.mark.parametrize("label", [None, 0, "", (), False])
def test_a_false_label_is_a_witness_like_any_other(label):
    h = Hypergraph([["a", "b"]], vertices=["a", "b", label])
    assert certify(h, ["a"]) == Verdict(True, False, None, label)
    assert certify(h, ["a", label]).valid


@pytest.mark.parametrize(
    "solution",
    [[2, 4, 2], range(2, 5, 2), np.array([2, 4]), [np.int32(2), 4], {2: 0, 4: 0}.keys()],
)
def test_any_collection_of_vertices_will_do(solution):
    assert certify(PATH, solution).valid
    assert certify(PATH, iter(solution)).valid


@pytest.mark.parametrize(
    ("h", "solution", "message"),
    [
        (PATH, {"1"}, "'1' is not a vertex.*it has 1, of type int, not str"),
        (Hypergraph([["1", "2"]]), [1], "it has '1', of type str, not int"),
        (PATH, [0, 2, 3], "0 is not a vertex.*off by one: after adding 1"),
        (PATH, [3, 5], "5 is not a vertex.*off by one: after subtracting 1"),
        (PATH, [2, 9], "9 is not a vertex of the hypergraph; its vertices are 1, 2, 3, ..."),
        (PATH, [2, 4, None], "None is not a vertex"),
        (PATH, [2.5], "2.5 is not a vertex"),
        (PATH, [-1], "-1 is not a vertex"),
        (Hypergraph(), [1], "it has no vertices"),
        (Hypergraph([["a", "b"]]), "a", "put a single label in a list"),
        (PATH, b"\x02\x04", "of type bytes"),
        (PATH, 2, "of type int"),
        (PATH, np.array(2), "of type int"),
        (PATH, None, r"the empty set is \[\]"),
        (PATH, {2: True, 4: False}, "pass the keys that are in the set"),
        (PATH, solve(PATH), "pass its independent_set"),
        (PATH, [[2, 4]], "unhashable.*one flat collection"),
        (PATH, np.array([[2, 4]]), "unhashable"),
        (Hypergraph([[1, 2]]), np.array([True, True]), "one flag for each vertex"),
        (Hypergraph([[1, 2]]), [np.True_], "one flag for each vertex"),
        (Hypergraph([[0, 1, 2]]), np.array([1, 0, 1]), "one flag for each vertex"),
        (Hypergraph([[0, 1, 2]]), [1.0, 0.0, 1.0], "one flag for each vertex"),
    ],
)
def test_what_is_not_a_set_of_vertices_is_an_error(h, solution, message):
    for hitting_set in (False, True):
        with pytest.raises(InputError, match=message):
            certify(h, solution, hitting_set=hitting_set)


def test_certifying_builds_no_frozensets():
    h = Hypergraph([[1, 2], [2, 3]])
    assert certify(h, [2])
    assert "edges" not in vars(h)


def test_the_certifier_borrows_no_logic_from_the_algorithms(root):
    modules, attributes = set(), set()
    for file in (root / "verify/hypermis_verify/certifier").glob("*.py"):
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.ImportFrom):
                modules |= {*node.module.split("."), *(alias.name for alias in node.names)}
            elif isinstance(node, ast.Attribute) and ast.unparse(node.value).endswith(".incidence"):
                attributes.add(node.attr)
    assert "hypergraph" in modules
    assert not modules & {"algorithms", "sets", "containment", "invariants", "solver", "solve"}
    assert attributes == {"members", "rows"}


def test_a_table_is_not_taken_for_its_column_names():
    class Frame(list):
        ndim = 2

    with pytest.raises(InputError, match="one of its columns"):
        certify(Hypergraph([[0, 1]]), Frame([0]))
