"""`--traces`: the solver's rounds are compared with the reference's, and not only its answer."""

import shutil
import subprocess
from functools import cache
from threading import Event

import pytest

from hypermis import InputError, LimitError
from hypermis_verify import SolverError, check_solver, replay
from hypermis_verify.oracle.cases.plan import stages
from hypermis_verify.oracle.cases.selection import REACH
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.oracle.running.dispatch import Job
from hypermis_verify.oracle.running.function import Function
from hypermis_verify.oracle.settings import Settings
from support.second_implementation import Coins, trace

SBL = {"algorithm": "sbl", "p": 0.3, "d": 3, "on_fail": "redraw", "always_samples": False}
HEADERS = {name: {"algorithm": name} for name in ("bl", "kuw", "permutation", "greedy")}
HEADERS["sbl"] = SBL
QUICK = {"traces": True, "timeout": 60, "isolate": False, "reach": 1}

# An algorithm, a plausible mistake, the rule that it breaks, and the cases that are to show it.
SMALL = "corner cases", "tiny hypergraphs"
RARER = ("cases for the rarer rules",)
MISTAKES = [
    ("bl", "nested-edges-kept", "nested-edges", SMALL),
    ("bl", "cleaned-up-at-the-start", "no-early-clean-up", RARER),
    ("bl", "p-computed-once", "probability", SMALL),
    ("bl", "delta-over-vertices-only", "probability", SMALL),
    ("bl", "delta-without-root", "probability", SMALL),
    ("bl", "singleton-edges-only-deleted", "reject", SMALL),
    ("bl", "unmarking-in-sequence", "unmark", ("path", "last block")),
    ("bl", "one-vertex-unmarked", "unmark", RARER),
    ("kuw", "prefix-goes-on", "accept-prefix", SMALL),
    ("kuw", "blocked-vertices-end-the-prefix", "reject", SMALL),
    ("permutation", "nested-edges-kept", "nested-edges", RARER),
    ("permutation", "only-local-minima-join", "accept-not-last", SMALL),
    ("greedy", "edges-as-cliques", "greedy", SMALL),
    ("sbl", "small-dimension-sampled", "small-dimension", RARER),
    ("sbl", "sampling-stops-on-edges", "sampling", RARER),
    ("sbl", "fail-ignored", "fail", RARER),
    ("sbl", "fail-at-dimension-d", "fail", RARER),
    ("sbl", "unchosen-sample-stays", "adopt", RARER),
]


def tracing(algorithm, mistake=None):
    def solver(h):
        order = {"order": h.vertices} if algorithm == "greedy" else {}
        return trace(h.vertices, h.edges, HEADERS[algorithm] | order, Coins(h.n), mistake)

    return solver


def finding_of(solver, **options):
    with pytest.raises(SolverError) as caught:
        check_solver(solver, **QUICK | options)
    return caught.value.finding


@pytest.fixture(scope="module")
def kuw(root, tmp_path_factory):
    """Builds the OpenMP example, with one piece of its text replaced."""

    @cache
    def build(old="", new=""):
        folder = tmp_path_factory.mktemp("kuw")
        text = (root / "examples/kuw_openmp.c").read_text("utf-8")
        assert old in text
        (folder / "kuw.c").write_text(text.replace(old, new))
        line = ["cc", "-Wall", "-Wextra", "-fopenmp", "-o", "kuw", "kuw.c"]
        if not shutil.which("cc") or subprocess.run(line, cwd=folder).returncode:
            pytest.skip("there is no C compiler with OpenMP")
        return folder / "kuw"

    return build


@pytest.fixture(autouse=True)
def _two_threads_that_do_not_spin(monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", "2")
    monkeypatch.setenv("OMP_WAIT_POLICY", "passive")


@pytest.fixture(scope="module")
def plan():
    settings = Settings.of({"traces": True, "repeats": False})
    return [planned for stage in stages(settings, []) for planned in stage.cases]


@pytest.mark.slow
@pytest.mark.parametrize(("algorithm", "mistake", "rule", "families"), MISTAKES)
def test_the_default_cases_reach_each_rule(algorithm, mistake, rule, families, plan, monkeypatch):
    monkeypatch.setenv("HYPERMIS_MAX_TRACE_SIZE", "1000000")  # Some mistakes never end.
    solver = Function(tracing(algorithm, mistake), Judge(traces=True), isolate=False)
    cases = [planned.case for planned in plan if planned.family in families]
    last = solver.examine(Job(tuple(cases), (60,) * len(cases), 0), Event())[-1]
    assert last.failure.rule == rule


@pytest.mark.parametrize("algorithm", HEADERS)
@pytest.mark.usefixtures("short_plan")
def test_a_right_implementation_passes(algorithm):
    assert check_solver(tracing(algorithm), **QUICK, max_vertices=2).status == "passed"


@pytest.mark.usefixtures("short_plan")
def test_a_bl_that_keeps_nested_edges_is_shrunk_and_saved(tmp_path):
    saved = tmp_path / "failure.hs"
    found = finding_of(tracing("bl", "nested-edges-kept"), max_vertices=4, save=saved)
    assert (found.kind, found.rule) == ("wrong_answer", "nested-edges")
    assert (found.hypergraph.n, found.hypergraph.m) == (3, 2)
    assert "broken rule (nested-edges)" in str(found)
    assert replay(found.hypergraph, f"{saved}.sol").difference.rule == "nested-edges"


@pytest.mark.usefixtures("short_plan")
def test_the_openmp_example_passes(kuw, oracle):
    result = oracle("--traces --reach 1 --min-vertices 16 --max-vertices 16", kuw(), "--trace")
    assert (result.code, result.json["status"]) == (0, "passed")
    assert result.json["coverage"]["groups"]["rules"] > 0


@pytest.mark.slow
@pytest.mark.usefixtures("short_plan")
def test_the_openmp_example_passes_where_its_threads_start(kuw, oracle):
    program = kuw()
    assert (
        oracle("--traces --reach 1100 --min-vertices 1050", program, "--trace").json["status"]
        == "passed"
    )
    assert oracle("--reach 2500 --min-vertices 2400", program).json["status"] == "passed"


@pytest.mark.usefixtures("short_plan")
def test_a_valid_answer_by_other_rounds_is_caught(kuw, oracle):
    program = kuw("return end;", "return end / 2;")
    options = "--reach 1 --min-vertices 5 --max-vertices 5 --shrink-time 0"
    assert oracle(options, program).json["status"] == "passed"
    found = oracle(f"--traces {options}", program, "--trace").json["finding"]
    assert (found["kind"], found["rule"]) == ("wrong_answer", "accept-prefix")


def test_a_forgotten_option_is_named(kuw, oracle):
    program, options = kuw(), "--reach 1 --min-vertices 5 --max-vertices 5 --shrink-time 0"
    (hint,) = oracle(options, program, "--trace").json["finding"]["hints"]
    assert hint == "this answer would be right with --traces"
    (hint,) = oracle(f"--traces {options}", program).json["finding"]["hints"]
    assert hint == "this answer would be right without --traces"


@pytest.mark.parametrize("answer", [None, {1}, "", [{"kind": "result"}]])
def test_what_is_no_trace_is_unreadable(answer):
    assert finding_of(lambda h: answer, max_vertices=1).kind == "unreadable_output"


def test_an_endless_trace_is_judged_by_its_start(monkeypatch, cli):
    def never_marks(p):
        def solver(h):
            yield {"format": "hypermis-trace", "version": 1, "algorithm": "bl", "n": h.n, "m": h.m}
            while True:
                yield {"kind": "bl", "p": p, "marked": [], "blue": [], "red": []}

        return solver

    monkeypatch.setenv("HYPERMIS_MAX_TRACE_SIZE", "2000")
    one_edge = {"min_vertices": 2, "max_vertices": 2, "min_edges": 1, "singletons": False}
    assert finding_of(never_marks(0.5), **one_edge).rule == "probability"
    with pytest.raises(LimitError, match="it agrees up to there"):
        check_solver(never_marks(0.125), **QUICK | one_edge | {"isolate": True})


def test_a_limit_of_the_reference_is_no_fault_of_the_solver(monkeypatch):
    monkeypatch.setenv("HYPERMIS_MAX_BL_DIMENSION", "2")
    with pytest.raises(LimitError, match="HYPERMIS_MAX_BL_DIMENSION"):
        check_solver(tracing("bl"), **QUICK, max_vertices=3)


def test_cases_are_smaller_unless_a_size_is_given():
    def largest(**given):
        plan = stages(Settings.of({"traces": True, "reach": 20, **given}), [])
        return max(planned.case.dimension for stage in plan for planned in stage.cases)

    assert (largest(), largest(max_dimension=7)) == (5, 7)
    assert Settings.of({"traces": True}).reach == 1000


@pytest.mark.parametrize(("given", "reach"), [({}, 1000), ({"reach": REACH}, REACH)])
def test_the_function_tells_a_given_reach_from_the_default(given, reach):
    report = check_solver(tracing("kuw"), traces=True, max_vertices=0, isolate=False, **given)
    assert report._settings.reach == reach


@pytest.mark.parametrize("other", ["hitting_set", "all_sets", "any_labels"])
def test_options_about_answers_are_refused(other):
    with pytest.raises(InputError, match="a trace"):
        check_solver(tracing("kuw"), traces=True, **{other: True})
