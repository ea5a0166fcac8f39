"""What is said of a fault: the input that it needs, whether it is new, and whether it is real."""

import random

import pytest

from hypermis import BudgetError, enumerate_mis
from hypermis_verify import SolverError, check_solver
from hypermis_verify.oracle.campaign import run_campaign
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.judge import RunResult, timed_out
from hypermis_verify.oracle.settings import Settings
from support.planted import greedy

SMALL = "--max-vertices 3 --max-edges 2 --reach 1"
QUICK = {"max_vertices": 4, "reach": 1, "timeout": 60}


@pytest.mark.parametrize(
    ("fault", "kind", "option"),
    [
        ("needs-an-edge", "crash", "--min-edges 1"),
        ("ignores-loops", "wrong_answer", "--no-singletons"),
        ("spins-on-loops", "timeout", "--no-singletons"),
        ("refuses-repeats", "crash", "--no-repeats"),
    ],
)
def test_the_option_that_rules_out_a_fault_is_named(oracle, habits, fault, kind, option):
    timeout = "--timeout 0.3" if kind == "timeout" else ""
    found = oracle(f"{SMALL} {timeout}", habits, fault).json["finding"]
    assert (found["kind"], found["ruled_out_by"]) == (kind, option)
    assert found["hints"] == [f"if the solver is not meant for such input, pass {option}"]
    assert oracle(f"{SMALL} {option}", habits, fault).code == 0


@pytest.mark.parametrize(
    ("fault", "option"),
    [
        ("divides-by-n", "--min-vertices 1"),
        ("keeps-repeated-vertex", "--no-repeats"),
        ("skips-isolated", "--no-isolated-vertices"),
        ("drops-last-edge", None),  # It shrinks to a loop, but needs none.
    ],
)
def test_only_input_that_the_fault_needs_is_blamed(oracle, planted, fault, option):
    assert oracle("", planted, fault).json["finding"]["ruled_out_by"] == option


def fails_on_loops_and_on_size(h):
    return greedy(h) if h.n < 100 and all(len(edge) > 1 for edge in h.edges) else None


def test_a_fault_of_size_is_not_blamed_on_isolated_vertices_and_hides_no_other(tmp_path):
    options = {"keep_going": True, "reach": 1, "max_dimension": 2, "timeout": 60}
    for _ in "plan", "corpus":
        with pytest.raises(SolverError) as caught:
            check_solver(fails_on_loops_and_on_size, corpus=tmp_path, isolate=False, **options)
        assert [finding.hypergraph.n >= 100 for finding in caught.value.findings] == [True, False]
        assert "isolated_vertices=False" not in str(caught.value)


def test_the_dimension_counts_a_repeated_vertex_once(oracle, planted):
    found = oracle("", planted, "keeps-repeated-vertex").json["finding"]
    assert (found["edges"], found["dimension"]) == ([[1, 1]], 1)


def test_a_wrong_answer_does_not_shrink_into_a_crash_without_edges(oracle, habits):
    found = oracle(f"{SMALL} --min-vertices 1", habits, "trims", "needs-an-edge").json["finding"]
    assert found["kind"] == "wrong_answer"


def test_keeping_going_gives_each_fault_once(oracle, habits, tmp_path):
    faults = "needs-an-edge", "ignores-loops", "refuses-repeats", "trims"
    report = oracle(f"{SMALL} --keep-going --save {tmp_path}/f.hs", habits, *faults).json
    by_option = {found["ruled_out_by"]: found for found in report["findings"]}
    assert len(report["findings"]) == 4
    assert set(by_option) == {"--min-edges 1", "--no-singletons", "--no-repeats", None}
    assert (by_option[None]["n"], by_option[None]["m"]) == (3, 2)
    assert report["finding"] == report["findings"][0]
    assert (tmp_path / "f-4.hs").read_text() == report["findings"][3]["input"]


def test_keeping_going_tells_two_exceptions_apart():
    def solver(h):
        if h.n == 3 and h.m == 6:
            raise KeyError(h.edges)
        return greedy(h) if h.m != 7 else [][h.n]

    with pytest.raises(SolverError, match="FAILED: 2 distinct faults") as caught:
        check_solver(solver, keep_going=True, shrink_time=0, **QUICK)
    raised = {finding.message.split()[2] for finding in caught.value.findings}
    assert raised == {"KeyError:", "IndexError:"}
    assert caught.value.report.cases > 120  # The rest of a batch is run after a known failure.


def test_a_function_is_told_the_keyword():
    with pytest.raises(SolverError, match=r"pass singletons=False$"):
        check_solver(lambda h: greedy(h, edges=[e for e in h.edges if len(e) > 1]), **QUICK)


def test_a_function_may_list_all_sets_or_give_a_feasible_one():
    def in_one_list(h, reused=[]):  # noqa: B006
        for members in enumerate_mis(h):
            reused[:] = members
            yield reused

    assert check_solver(in_one_list, all_sets=True, **QUICK).largest_size == 6
    assert check_solver(lambda h: [], feasible_only=True, **QUICK).total_size == 0
    for solver, words in (lambda h: [greedy(h)], "is missing"), (greedy, "UNREADABLE"):
        with pytest.raises(SolverError, match=words):
            check_solver(solver, all_sets=True, shrink_time=0, **QUICK)


class Timed:
    """Reports the seconds that a solver would take, without taking them."""

    keeps_state = False

    def __init__(self, seconds):
        self.seconds = seconds

    def examine(self, job, stop):
        seconds, (limit,) = self.seconds(job.cases[0]), job.limits
        return [RunResult(min(seconds, limit), timed_out() if seconds > limit else None)]


def test_a_solver_that_is_exponential_on_cliques_is_confirmed_and_shrunk():
    def seconds(case):
        is_dense = case.m > case.n**2 / 3
        return 0.3 * 1.82 ** (min(case.n, 99) - 30) if is_dense else 0.001

    domain = Domain(max_dimension=2, repeats=False, singletons=False)
    found = run_campaign(Timed(seconds), Settings(domain, reach=1, shrink_time=1)).finding
    assert (found.kind, found.found_in, found.recurs) == ("timeout", "clique, size 64", "always")
    assert found.hypergraph.n < 64
    assert seconds(found._calls[-1]) > 5


def test_one_stall_is_neither_a_fault_nor_a_pass():
    stalls = iter([0, 0, 100])
    settings = Settings(Domain(max_vertices=3), reach=1, jobs=1)
    report = run_campaign(Timed(lambda case: next(stalls, 0)), settings)
    assert (report.status, report.unconfirmed) == ("undecided", ("corner cases",))
    assert report.cases > 100


def test_a_hang_that_comes_now_and_then_is_a_fault():
    rng = random.Random(0)
    solver = Timed(lambda case: 100 * (case.m > 0 and rng.random() < 0.2))
    found = run_campaign(solver, Settings(Domain(max_vertices=3), reach=1, jobs=1)).finding
    assert (found.kind, found.recurs) == ("timeout", "sometimes")


def test_a_domain_without_cases_is_undecided_even_with_a_duration():
    with pytest.raises(BudgetError, match="no planned case lies in this domain"):
        check_solver(greedy, max_vertices=1, min_edges=2, duration=600)
