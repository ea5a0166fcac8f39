"""What is said of a fault, and whether it is a new one."""

import pytest

from hypermis import BudgetError, enumerate_mis
from hypermis_verify import SolverError, check_solver
from support.planted import greedy

pytestmark = pytest.mark.usefixtures("short_plan")

SMALL = "--max-vertices 3 --max-edges 2 --reach 1"
QUICK = {"max_vertices": 4, "reach": 1, "timeout": 60, "isolate": False}


def test_the_dimension_counts_a_repeated_vertex_once(oracle, planted):
    found = oracle(SMALL, planted, "keeps-repeated-vertex").json["finding"]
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
    assert caught.value.report.cases > 40  # The rest of a batch is run after a known failure.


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


def test_a_domain_without_cases_is_undecided_even_with_a_duration():
    with pytest.raises(BudgetError, match="no planned case lies in this domain"):
        check_solver(greedy, max_vertices=1, min_edges=2, duration=600)


def test_labels_that_cannot_be_sorted_still_give_a_report_as_json():
    def solver(h):
        return h.vertices if len(set(map(type, h.vertices))) > 1 else greedy(h)

    with pytest.raises(SolverError) as caught:
        check_solver(solver, any_labels=True, singletons=False, **QUICK)
    assert set(caught.value.report.as_json()["finding"]["contained_edge"]) == {0, "0"}
