"""Answers as solvers and libraries write them. On PATH, {1, 3} is an MIS."""

import csv
import io
import json

import numpy as np
import pandas as pd
import pytest

PATH = "p edge 3 2\ne 1 2\ne 2 3\n"
HIGHS = (
    "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 2\nMIP_rel_gap 0\n"
    "# Columns 3\nc1 1\nc2 0\nc3 1\n# Rows 2\nr1 1\nr2 1\n\n# Dual solution values\nNone\n"
)


def saved(values, **options):
    text = io.StringIO()
    np.savetxt(text, values, **options)
    return text.getvalue()


@pytest.mark.parametrize(
    ("format", "text"),
    [
        *(("mip", f"{x % 1} 1\n{x % 2} 0\n{x % 3} 1\n") for x in ("x#%d", "x_%d", "x[%d]", "c%d")),
        ("mip", "# Objective value = 2\nx(3) 1.0\nx(1) 0.999999\nx(2) -1e-09\n"),
        ("mip", "x_1 = 1.0\nx_2 = -0.0\nx_3 = 1.0\n"),
        ("mip", "x1,True\nx3,True\n"),
        ("mip", "=obj= 2\nx1 1\nx3 1\n"),
        ("mip", "solution status: optimal\nobjective value: 2\nx1  1 \t(obj:1)\nx3 1 (obj:1)\n"),
        ("mip", "Optimal - objective value 2.0\n  0 x_1  1  1\n  1 x_2  0  1\n  2 x_3  1  1\n"),
        ("mip", HIGHS),
        *(("mip", f"{x}[1] 1\n{x}[3] 1\n") for x in ("status", "optimal", "infeasible", "c")),
        ("mip", "objective_1 1\nobjective_3 1\n"),
        ("mip", '"x[1]","1",\n,,\n"x[2]","0",\n"x[3]","1",""\n'),
        ("mip", "variable;value\nx_1;1;\nx_3;1;\n"),
        ("dimacs", "SAT\n1 -2 3 0\n"),
        ("dimacs", "o 1\ns UNKNOWN\nv 1 -2 3\n"),
        ("dimacs", "s cqu 2\nv 1\nv 3\n"),
        ("dimacs", "c found\ns mis 2\nb 2\nv 3 1\n"),
        ("dimacs", "v 1\nv 3\n"),
        ("dimacs", "s SATISFIABLE\nv 1 -2\nv 3 0\n"),
        ("dimacs", "o 2\no 1\ns OPTIMUM FOUND\nv 101\n"),
        ("flags", "sequenceInt\n1\n2\n1\n"),
        ("list", saved([1, 3])),
        ("list", saved([[1, 3]], delimiter=",", header="chosen")),
        ("list", "1.0 3.0"),
        ("list", "[np.int64(1), np.int64(3)]"),
        ("list", str({np.float32(1), np.uint8(3)})),
        ("list", str(np.array([1.0, 3.0]))),
        ("list", repr(np.array([1, 3], np.int32))),
        ("list", repr(np.array([0, 1, 0, 1]).nonzero())),
        ("list", "c---- stats ----\n3\n1\ncpu 0.1\n"),
        ("list", b"c J\xf6rg\n3\n1\n"),
    ],
)
def test_the_answer_is_read_with_no_option_and_with_its_format(certify, format, text):
    for options in ([], ["--solution-format", format]):
        report = certify(PATH, text, "--json", *options).json
        assert (report["valid"], report["size"], report["solution_format"]) == (True, 2, format)
    wrong = certify("p edge 3 2\ne 1 2\ne 1 3\n", text)
    assert (wrong.code, "contains the edge {1, 3}" in wrong.out) == (1, True)


@pytest.mark.parametrize(
    ("format", "text"),
    [
        *(("flags", text) for text in ("101", "1\n0\n1\n", "1.0 1e-9 0.9999999", saved([1, 0, 1]))),
        ("flags", '"1","0","1"\n'),
        ("flags", str([True, False, True])),
        ("flags", str(list(np.array([True, False, True])))),
        ("mip", "1 1\n2 0\n3 1\n"),
    ],
)
def test_what_does_not_show_its_format_is_pointed_to_it(certify, format, text):
    refused = certify(PATH, text)
    assert (refused.code, f"--solution-format {format}" in refused.err) == (2, True)
    assert "off by one" not in refused.err
    assert "zero-based" not in refused.err
    assert certify(PATH, text, "--solution-format", format).code == 0


@pytest.mark.parametrize(
    ("instance", "text"),
    [("p edge 3 2\ne 1 2\ne 1 3\n", "001"), ("0 1\n1 2\n", "0 1\n1 0\n2 1\n")],
)
def test_the_new_readings_can_object_to_a_list(certify, instance, text):
    result = certify(instance, text)
    assert (result.code, "more than one reading" in result.err) == (2, True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x1 1\nx2 0.5\n", "line 2: the value of 'x2' must be 0 or 1 to within 0.00001"),
        ("x1 1\nx3 0.9999\n", "to within 0.00001"),
        ("x1 1\ny3 1\n", "variables of two kinds"),
        ("x1 1\nx3 1\nx1 0\n", "line 3: 'x1' has a second value"),
        ("x0 0\nx1 1\nx2 0\n", "can be read with --zero-based (size 1)"),
        ("x1 1\nx4 0\n", "line 2: in 'x4', 4 is not a vertex"),
        ("x_1,NaN\nx_3,1\n", "line 1: expected a variable and its value"),
        ("x1 1\nx3\n", "line 2: expected a variable and its value"),
        ("Infeasible - objective value 2\n 0 x1 1 1\n 2 x3 1 1\n", "reports no solution"),
        ("Optimal: 1 3\n", "this has none"),
        ("s cqu 3\nv 1\nv 3\n", "line 1: the size is given as 3, but 2"),
        ("s cqu 1\nv 1\ns cqu 2\nv 3\n", "several solutions"),
        ("s col 2\nl 1 1\n", "line 2: expected `s TYPE SIZE`"),
        ("SAT\n1 -2 3", "is the file cut off?"),
        ("INDET\n", "reports no solution"),
        ("s UNKNOWN\n", "on `v` lines"),
        (HIGHS.partition("c3")[0], "line 8: the file states 3 variables, but lists 2"),
        ('<?xml version = "1.0"?>\n<CPLEXSolution version="1.2">\n', "a CPLEX solution in XML"),
        ("s UNSATISFIABLE\n", "announces no set"),
        ("s OPTIMUM FOUND\n", "on `v` lines"),
        ("s SATISFIABLE\nv 1 -1 3 0\n", "two values"),
        ("1.5 3", "'1.5' is not a vertex"),
        ("1.23457e+06", "rounded away"),
        ("[1 ... 3]", "printed with a gap"),
        ("cover: 1 3\n", "'cover:' is not a vertex"),
        (pd.Series([1, 3]).to_csv(), "a table with row numbers"),
    ],
)
def test_a_doubtful_answer_gets_no_verdict(certify, text, message):
    for options in ([], ["--feasible-only"]):
        result = certify(PATH, text, *options)
        assert (result.code, result.out) == (2, "")
        assert message in result.err


def test_a_clique_gets_a_word(certify):
    assert "complement" in certify(PATH, "s cqu 2\nv 1\nv 3\n").err


@pytest.mark.parametrize("text", ["x[ann] 1\nx[bo] 0\n", "x_ann 1.0\n", "[np.str_('ann')]"])
def test_variables_and_scalars_may_hold_names(certify, text):
    assert certify("ann bo\n", text).code == 0


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_names_from_csv_writer(certify, delimiter, quoting):
    names = ["Smith, Ann", "Bob Lee", "Dee", 'Al "Bo" C\\D']
    instance = json.dumps({"sets": [[name, "other"] for name in names]})
    for rows in ([names], [[name] for name in names]):
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter, quoting=quoting).writerows(rows)
        report = certify(instance, text.getvalue(), "--json").json
        assert (report["valid"], report["size"]) == (True, 4)


@pytest.mark.parametrize("name", ["farm.opt.sol", "farm_solution.mst", "farm_solution.sol"])
def test_the_published_solutions_of_farm(cli, more_data, name):
    report = cli("certify", more_data / "mip/farm.gph", more_data / "mip" / name, "--json").json
    assert (report["valid"], report["size"]) == (True, 10)
