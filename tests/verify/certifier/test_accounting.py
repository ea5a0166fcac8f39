"""A solution file gets no verdict under a reading that leaves part of it unexplained."""

import re

import pytest

from hypermis import Hypergraph, InputError
from hypermis_verify import certify as certify_set

P5 = "p edge 5 4\ne 1 2\ne 2 3\ne 3 4\ne 4 5\n"
STAR = "0 2\n1 2\n2 3\n"


@pytest.mark.parametrize(
    ("instance", "solution", "cause"),
    [
        ("0 2\n1 2\n0 3\n", "1\n1\n1\n0\n1\n", "looks like 5 flags, but the instance has 4"),
        (STAR, "1 1 1", "looks like 3 flags"),
        (STAR, "1.0 1.0 0.0 1.0 1.0", "looks like 5 flags"),
        (P5, "1 3 5 1 3 5 1 3 5", "6 of the 9 vertices listed are repeats"),
        (P5, "5\n1,3\n", "line 1: 5 stands alone like a count, but 2 vertices follow"),
        (P5, "# best\n9\n1 3\n5\n", "line 2: 9 stands alone like a count, but 3 vertices follow"),
        (P5, "1\ncover: 3 5\n", "line 2: 'cover: 3 5' may be a comment, or data"),
        (P5, "1\n3\nc[4] 1\n", "line 3: 'c[4] 1' may be a comment, or data"),
        (P5, "4\n1,1,1,2\n", "the size is given as 4, but only 2 vertices differ"),
        (P5, "3 1.0\n5 1.0\n", "looks like vertices with their values"),
        (P5, "c=[1,3]\n", "is not a vertex"),
    ],
)
def test_what_is_unexplained_gets_no_verdict_and_all_advice_works(
    certify, instance, solution, cause
):
    refused = certify(instance, solution, "--feasible-only")
    assert (refused.code, refused.out) == (2, "")
    assert cause in refused.err
    advice = refused.err.partition("it can be read with")[2]
    for options, size in re.findall(r"(--.*?) \(size (\d+)\)", advice):
        assert certify(instance, solution, "--json", *options.split()).json["size"] == int(size)


def test_variables_named_c_are_no_comments(certify):
    result = certify("p hs 3 1\n1 2\n", "c[1] 1\nc[2] 1\nc[3] 1\n", "--feasible-only")
    assert (result.code, "contains the edge {1, 2}" in result.out) == (1, True)


@pytest.mark.parametrize(
    ("solution", "valid", "size"),
    [("2\n1,4\n", True, 2), ("3\n1 3\n5\n", True, 3), ("2\n4 5\n", False, 2)],
)
def test_the_size_over_a_list_is_pace(certify, solution, valid, size):
    for options in ([], ["--solution-format", "pace"]):
        report = certify(P5, solution, "--json", *options).json
        assert (report["valid"], report["solution_format"], report["size"]) == (valid, "pace", size)


def test_the_size_is_not_counted_as_a_vertex(certify):
    assert certify("p hs 4 1\n1 2 3\n", "2\n3 4\n", "--json").json["addable_vertex"] == 1


@pytest.mark.parametrize(
    ("solution", "note"),
    [
        ("1 3 5 3", "1 of the 4 vertices listed is a repeat"),
        ("v 1\nv 3\nv 5\nv 3\n", "1 of the 4 vertices listed is a repeat"),
        ('{"independent_set": [1, 3, 5, 3]}', "1 of the 4 vertices listed is a repeat"),
        ("5\n1,3,5\n", "5 stands alone like a count, but 3 vertices follow"),
    ],
)
def test_what_leaves_the_set_in_no_doubt_gets_a_note(certify, solution, note):
    result = certify(P5, solution)
    assert (result.code, note in result.err) == (0, True)


def test_an_objective_line_over_flags(certify):
    solution = "1 0\n0 0 1 0\n"
    assert "valid as flags (size 1)" in certify(STAR, solution, "--hitting-set").err
    assert certify(STAR, "2 0\n0 1 1 0\n", "--hitting-set", "--json").json["size"] == 2
    result = certify(STAR, solution, "--hitting-set", "--solution-format", "flags")
    assert (result.code, "objective" in result.err) == (0, False)


def test_an_objective_that_is_neither_size_nor_weight_is_contradicted(certify):
    cause = "the objective is given as 7, but the set has size 1"
    result = certify(STAR, "7 0\n0 0 1 0\n", "--hitting-set", "--solution-format", "flags")
    assert (result.code, cause in result.err) == (0, True)
    refused = certify(STAR, "1 0\n1 1 1 0\n")
    assert (refused.code, "given as 1, but the set has size 3" in refused.err) == (2, True)


@pytest.mark.parametrize(
    "opening",
    [
        "# Objective value = {}",
        "=obj= {}",
        "objective value:    {}",
        "Optimal - objective value {}",
        "Objective {}",
        "Value of objective function: {}\n\nActual values of the variables:",
    ],
)
def test_the_objective_of_a_mip_solver_is_used_or_contradicted(certify, opening):
    for stated, is_noted in ("3", False), ("-2.9999999e+00", False), ("4", True):
        result = certify(P5, opening.format(stated) + "\nx_1 1\nx_3 1\nx_5 1\n")
        assert (result.code, "given as" in result.err) == (0, is_noted)


def test_more_flags_than_the_edge_list_has_vertices(certify):
    files = "0 2\n1 2\n0 3\n", "1\n1\n1\n0\n1\n"
    assert "with --vertices 0..4 --solution-format flags (size 4) or --s" in certify(*files).err
    report = certify(*files, "--vertices", "0..4", "--json").json
    assert (report["valid"], report["solution_format"], report["size"]) == (False, "flags", 4)
    assert "--vertices" not in certify("p hs 1 0\n", "1 1 1").err


@pytest.mark.parametrize("flags", [[1, 1, 1, 0, 1], [1, 0, 0, 1, 0, 0, 1]])
def test_in_python_too_many_flags_are_not_two_vertices(flags):
    with pytest.raises(InputError, match="one flag for each vertex"):
        certify_set(Hypergraph([[0, 2], [1, 2], [0, 3]]), flags)
