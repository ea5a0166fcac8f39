"""The files that MIP and SAT solvers really write, in each of their styles."""

import shutil
import subprocess
from pathlib import Path

import pytest

EDGES = [(1, 2), (2, 3), (3, 4), (4, 5)]
PATH = "p edge 5 4\n" + "".join(f"e {u} {v}\n" for u, v in EDGES)
STEMS = ["x_", "c", "status_", "a_name_that_is_too_long_for_its_column_"]


def model(stem="x_", at_least=1):
    """The least vertex cover of the path, {2, 4}. The variables are not in the vertices' order."""
    names = [f"{stem}{v}" for v in (4, 1, 5, 2, 3)]
    rows = "".join(f" e{u}: {stem}{u} + {stem}{v} >= {at_least}\n" for u, v in EDGES)
    binary = " ".join(names)
    text = f"Minimize\n obj: {' + '.join(names)}\nSubject To\n{rows}Binary\n {binary}\nEnd\n"
    Path("model.lp").write_text(text)
    return "model.lp"


def output_of(program, *arguments):
    if shutil.which(program) is None:
        pytest.skip(f"{program} is not installed")
    done = subprocess.run([program, *arguments], capture_output=True, text=True, timeout=60)
    return done.stdout


def highs(file, style, **options):
    solver = pytest.importorskip("highspy").Highs()
    for option, value in {"output_flag": False, **options}.items():
        solver.setOptionValue(option, value)
    solver.readModel(file)
    solver.run()
    solver.writeSolution("out", style)
    return Path("out").read_text()


def glpk(file, *options):
    output_of("glpsol", "--lp", file, *options, "out")
    return Path("out").read_text()


def lp_solve(file, *options):
    glpk(file, "--check", "--wfreemps")
    return output_of("lp_solve", "-fmps", "out", *options)


@pytest.fixture
def is_the_cover(certify):
    def check(text):
        report = certify(PATH, text, "--hitting-set", "--json").json
        found = report["valid"], report["size"], report["solution_format"]
        return found == (True, 2, "mip") and certify(PATH, text).code == 0  # It is an MIS too.

    return check


@pytest.fixture
def refusal(certify):
    def message(text):
        result = certify(PATH, text, "--feasible-only")
        assert (result.code, result.out) == (2, "")
        return result.err

    return message


@pytest.mark.parametrize("stem", STEMS)
@pytest.mark.parametrize("style", [0, 1, 3, 4], ids=["raw", "pretty", "glpsol", "sparse"])
def test_highs(is_the_cover, refusal, stem, style):
    assert is_the_cover(highs(model(stem), style))
    assert is_the_cover(highs(model(stem), style, solve_relaxation=True))
    assert "no solution" in refusal(highs(model(stem, at_least=3), style))
    assert "no " in refusal(highs(model(stem), style, time_limit=0.0))


@pytest.mark.parametrize("style", [0, 1, 3, 4], ids=["raw", "pretty", "glpsol", "sparse"])
def test_highs_stopped_early(is_the_cover, style):
    highspy = pytest.importorskip("highspy")
    text = highs(model(), style)
    for name in ("kObjectiveTarget", "kInterrupt", "kTimeLimit", "kSolutionLimit", "kUnknown"):
        status = highspy.Highs().modelStatusToString(getattr(highspy.HighsModelStatus, name))
        assert is_the_cover(text.replace("Optimal", status))


def test_styles_without_names_are_refused_by_name(refusal):
    assert "HiGHS's old raw style" in refusal(highs(model(), -1))
    assert "GLPK's raw solution" in refusal(highs(model(), 2))
    for options in ([], ["--nomip"], ["--nomip", "--interior"]):
        assert "GLPK's raw solution" in refusal(glpk(model(), *options, "-w"))


@pytest.mark.parametrize("stem", STEMS)
def test_glpk(is_the_cover, refusal, stem):
    for options in ([], ["--nomip"], ["--nomip", "--interior"]):
        assert is_the_cover(glpk(model(stem), *options, "-o"))
    assert "no solution" in refusal(glpk(model(stem, at_least=3), "-o"))
    cut = glpk(model(stem), "-o").partition(f"     4 {stem}2")[0]
    assert "states 5 variables, but lists 3" in refusal(cut)


@pytest.mark.parametrize("stem", STEMS)
def test_lp_solve(is_the_cover, refusal, stem):
    for detail in ("-S2", "-S3", "-S4", "-S7"):
        assert is_the_cover(lp_solve(model(stem), detail))
    assert "a second solution" in refusal(lp_solve(model(stem), "-ia"))
    assert "no solution" in refusal(lp_solve(model(stem, at_least=3)))
    assert refusal(lp_solve(model(stem), "-S1"))


@pytest.mark.parametrize("stem", STEMS)
def test_cbc(is_the_cover, refusal, stem):
    def solution(file, *options):
        output_of("cbc", file, "solve", *options, "solution", "out")
        return Path("out").read_text()

    assert is_the_cover(solution(model(stem)))
    assert is_the_cover(solution(model(stem), "printingOptions", "csv"))
    assert "no solution" in refusal(solution(model(stem, at_least=3)))


@pytest.mark.parametrize("stem", STEMS)
def test_scip(is_the_cover, stem):
    solver = pytest.importorskip("pyscipopt").Model()
    solver.hideOutput()
    solver.readProblem(model(stem))
    solver.optimize()
    for write_zeros in (False, True):
        solver.writeBestSol("out", write_zeros)
        assert is_the_cover(Path("out").read_text())


def test_minisat(certify, refusal):
    def result(*units):
        clauses = [f"-{u} -{v}" for u, v in EDGES] + list(map(str, units))
        lines = [f"p cnf 5 {len(clauses)}", *(f"{clause} 0" for clause in clauses)]
        Path("model.cnf").write_text("\n".join(lines) + "\n")
        output_of("minisat", "model.cnf", "out")
        return Path("out").read_text()

    report = certify(PATH, result(1, 3, 5), "--json").json
    assert (report["valid"], report["size"], report["solution_format"]) == (True, 3, "dimacs")
    assert certify(PATH, result(1, 3, -5), "--json").json["addable_vertex"] == 5
    assert "no solution" in refusal(result(1, 2))
