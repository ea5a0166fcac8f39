"""Input that solvers refuse on purpose hides no other fault, and is blamed only if it is guilty."""

import pytest

from hypermis import Hypergraph
from hypermis_verify import SolverError, check_solver
from support.planted import greedy

pytestmark = pytest.mark.usefixtures("short_plan")

SMALL = "--max-vertices 3 --max-edges 2 --reach 1"
QUICK = {"max_vertices": 5, "max_edges": 3, "reach": 1, "timeout": 60, "isolate": False}


def error_of(solver, **options):
    with pytest.raises(SolverError) as caught:
        check_solver(solver, **QUICK | options)
    return caught.value


@pytest.mark.parametrize(
    ("program", "fault", "option"),
    [
        ("planted", "divides-by-n", "--min-vertices 1"),
        ("habits", "needs-an-edge", "--min-edges 1"),
        ("habits", "ignores-loops", "--no-singletons"),
        ("habits", "refuses-repeats", "--no-repeats"),
        ("planted", "skips-isolated", "--no-isolated-vertices"),
    ],
)
def test_the_option_that_is_named_gives_a_pass(request, oracle, program, fault, option):
    command = request.getfixturevalue(program), fault
    (found,) = oracle(SMALL, *command).json["findings"]
    assert found["ruled_out_by"] == option
    assert found["hints"] == [f"if the solver is not meant for such input, pass {option}"]
    assert oracle(f"{SMALL} {option}", *command).code == 0


def test_a_fault_that_only_shrinks_to_a_loop_is_not_blamed_on_it(oracle, planted):
    (found,) = oracle("--reach 1", planted, "drops-last-edge").json["findings"]
    assert (found["edges"], found["ruled_out_by"], found["hints"]) == ([[1]], None, [])


def ignoring_loops(h):
    return greedy(h, edges=[edge for edge in h.edges if len(edge) > 1])


def test_one_hint_names_all_the_options_that_it_takes():
    def solver(h):
        return ignoring_loops(h) if h.n else 1 / 0

    error = error_of(solver)
    assert [found.hypergraph for found in error.findings] == [Hypergraph(), Hypergraph([[1]])]
    assert str(error).count("pass min_vertices=1, singletons=False\n") == 2
    assert check_solver(solver, min_vertices=1, singletons=False, **QUICK).status == "passed"


def test_an_ordinary_fault_behind_the_empty_input_comes_first(tmp_path):
    def solver(h):
        return greedy(h, edges=[edge for edge in h.edges if len(edge) < 4]) if h.n else 1 / 0

    error = error_of(solver, save=tmp_path / "f.hs")
    assert [(found.kind, found.hypergraph.n) for found in error.findings] == [
        ("wrong_answer", 4),
        ("crash", 0),
    ]
    assert "min_vertices" not in str(error)  # The solver would still fail with it.
    assert (tmp_path / "f-2.hs").read_text().endswith("p hs 0 0\n")


def test_no_option_is_named_if_the_same_failure_comes_without_such_input():
    error = error_of(lambda h: greedy(h, edges=[e for e in h.edges if len(e) not in (1, 4)]))
    assert [found["ruled_out_by"] for found in error.report.as_json()["findings"]] == [None, None]
    assert "singletons" not in str(error)


def test_no_option_is_named_if_the_plan_without_such_input_did_not_finish(monkeypatch):
    seen = []
    is_spent = property(lambda budget: any(h.n == 0 for h in seen))
    monkeypatch.setattr("hypermis_verify.oracle.running.timing.Budget.is_spent", is_spent)
    error = error_of(lambda h: seen.append(h) or (greedy(h) if h.n else None))
    assert error.report.unfinished
    assert "min_vertices" not in str(error)


def test_a_crash_that_also_comes_on_ordinary_input_is_reported_once():
    def solver(h):
        assert h.n not in (0, 3)
        return greedy(h)

    assert [found.hypergraph.n > 0 for found in error_of(solver, shrink_time=0).findings] == [True]


def test_a_wrong_answer_that_was_first_met_beside_degenerate_input_is_reported_once(tmp_path):
    (tmp_path / "a.hs").write_text("p hs 5 2\n1\n2 3 4 5\n")
    (tmp_path / "b.hs").write_text("p hs 5 1\n1 2 3 4 5\n")

    def solver(h):
        return greedy(h)[:-1] if h.n == 5 and sum(map(len, h.edges)) == 5 else greedy(h)

    error = error_of(solver, instances=tmp_path, only_instances=True, shrink_time=0)
    assert [found.hypergraph.m for found in error.findings] == [1]


def test_a_failure_that_comes_once_is_not_blamed_on_its_loop(tmp_path):
    (tmp_path / "mine.hs").write_text("p hs 3 2\n1\n2 3\n")
    first = iter([[]])
    options = {"instances": tmp_path, "only_instances": True, "shrink_time": 0}
    assert "singletons" not in str(error_of(lambda h: next(first, greedy(h)), **options))


def test_the_user_s_own_instance_is_tried_again_without_its_loop(tmp_path):
    (tmp_path / "mine.hs").write_text("p hs 5 2\n1\n2 3 4 5\n")

    def solver(h):
        assert all(len(edge) > 1 for edge in h.edges)
        return greedy(h, edges=[edge for edge in h.edges if len(edge) < 4])

    error = error_of(solver, instances=tmp_path, only_instances=True)
    assert [found.kind for found in error.findings] == ["wrong_answer", "crash"]


def test_a_fault_of_size_is_not_blamed_on_isolated_vertices():
    error = error_of(lambda h: greedy(h) if h.n < 8 else None, max_vertices=12, max_edges=12)
    assert [found.hypergraph.n for found in error.findings] == [8]
    assert "isolated_vertices" not in str(error)


@pytest.mark.parametrize(
    ("on_triangle", "on_empty"),
    [
        (
            "echo 'a.c:7: Assertion failed' >&2; exit 6",
            "echo 'a.c:9: Assertion failed' >&2; exit 6",
        ),
        ("kill -SEGV $$", "kill -SEGV $$"),
    ],
)
def test_a_crash_does_not_shrink_into_another_on_empty_input(
    oracle, planted, on_triangle, on_empty
):
    script = f"""read p hs n m < "$1"
        if [ $m = 0 ]; then {on_empty}; elif [ $m -ge 3 ]; then {on_triangle}; fi; exec "$0" < "$1"
    """
    report = oracle("--reach 1", "sh", "-c", script, planted, "{}").json
    assert report["finding"]["m"] == 3
    assert (report["finding"]["hints"], report["ordinary_failure"]) == ([], None)  # No --format.
