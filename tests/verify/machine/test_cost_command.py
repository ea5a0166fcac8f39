import math
import sys

import pytest

from hypermis import Hypergraph, families, read, solve
from hypermis.pram import cost
from hypermis_verify.machine.bounds import paper_bounds

ALGORITHMS = ["sbl", "bl", "kuw", "permutation", "greedy"]


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "edges.txt"
    path.write_text("a b c\nc d\nd e [f]\nb e\n")
    return path


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_the_json_report_has_the_answer_of_solve(cli, file, algorithm):
    report = cli("cost", file, "-a", algorithm, "--seed", 5, "--processors", 1, "--json").json
    run = solve(read(file), algorithm, seed=5)
    assert (set(report["independent_set"]), report["rounds"]) == (run.independent_set, run.rounds)
    assert report["time"] == sum(phase["time"] for phase in report["phases"].values())
    assert report["memory"] > report["processors"] > 0
    assert report["brent"] == [{"processors": 1, "time": report["work"]}]


@pytest.mark.parametrize(
    ("algorithm", "text"),
    [
        ("sbl", "does not apply: it is for p ="),
        ("bl", "does not apply: it needs d ≤"),
        ("kuw", "O(√n·(log n + log m)) is 11 here"),
        ("permutation", "no bound"),
        ("greedy", "no bound"),
    ],
)
def test_the_table_sets_the_papers_bound_beside_the_measurement(cli, file, algorithm, text):
    result = cli("cost", file, "-a", algorithm, "--processors", 4)
    assert result.code == 0
    assert all(part in result.out for part in ("loop tests", "total", "P = 4", text))


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("text", ["p hs 0 0\n", "p hs 1 1\n1\n", "p hs 5 0\n"])
def test_degenerate_hypergraphs(cli, file, algorithm, text):
    file.write_text(text)
    assert cli("cost", file, "-a", algorithm).code == 0
    assert cli("cost", file, "-a", algorithm, "--json").json["n"] == int(text[5])


def test_what_is_free_is_given_beside_the_costs(cli, file):
    file.write_text("p hs 3 2\n1 2\n2 3\n")
    once = cli("cost", file, "-a", "kuw", "--json").json
    file.write_text("p hs 3 2000\n" + "2 1\n3 2 2\n" * 1000)
    assert cli("cost", file, "-a", "kuw", "--json").json == once | {"m": 2000}
    out = cli("cost", file, "-a", "kuw").out
    assert "merging repeats: 2,000 edges as written, 2 with 4 members left" in out
    share = math.ceil(100 * once["zeroed"] / once["work"])
    assert f"zeroing {once['zeroed']} new cells: {share}% more" in out
    assert once["distinct_edges"] == 2
    assert (once["processors"], once["control_steps"]) == (4, once["control_words"] * 3)
    assert "Not charged" in cli("cost", "--sweep", "path", "--sizes", 4, "-a", "kuw").out


def test_a_proved_bound_is_shown_only_for_the_runs_that_it_covers(cli, file):
    def bound(*options):
        return cli("cost", file, *options, "--json").json["expected_rounds_bound"]

    assert bound("-a", "kuw") == pytest.approx(math.sqrt(6) + 1)
    assert "at most 3.5 rounds on average, with ideal" in cli("cost", file, "-a", "kuw").out
    assert bound() > 1
    assert bound("--p", 0.9) is bound("--on-fail", "restart") is bound("-a", "bl") is None


def test_a_bound_on_stages_stands_beside_the_count_for_the_runs_that_it_covers(cli, file):
    def bounds(*options):
        return cli("cost", file, *options, "--json").json["stage_bounds"]

    mean, tail = bounds("-a", "bl")
    assert (mean["check"], tail["measured"]) == (
        "bl.expected-stages",
        solve(read(file), "bl").rounds,
    )
    assert tail["log10"] == pytest.approx(24 * math.log10(4**4 * 3))
    assert [bound["check"] for bound in bounds()] == ["sbl.expected-stages"]
    assert bounds("-a", "bl", "--fixed-p") == bounds("--p", 0.9) == bounds("-a", "kuw") == []
    assert "astronomically loose" in cli("cost", file).out


@pytest.mark.parametrize(("m", "applies"), [(4, True), (5, False)])
def test_theorem_1_allows_four_edges_on_65536_vertices(m, applies):
    h = Hypergraph(families.matching(m).edges, vertices=range(65536))
    small = cost(Hypergraph([[1, 2]]), p=1 / 256, d=0.5)
    time, rounds = paper_bounds(h, small)
    assert (not time.unmet) == applies
    assert (time.log10, rounds.log10) == pytest.approx((math.log10(65536), math.log10(8192)))


@pytest.mark.parametrize(
    "family", ["uniform", "mixed", "linear", "matching", "sunflower", "path", "complete"]
)
def test_every_family_can_be_swept(cli, family):
    options = ["--sizes", "21, 15", "--dimension", 3, "--density", 0.5, "-a", "kuw", "--json"]
    rows = cli("cost", "--sweep", family, *options).json["rows"]
    assert [(row["n"], row["dimension"]) for row in rows] == [(15, 3), (21, 3)]


def test_a_sweep_averages_over_seeds(cli):
    options = ["--sizes", 40, "-a", "kuw", "--seed", 7, "--runs", 2, "--json"]
    (row,) = cli("cost", "--sweep", "matching", *options).json["rows"]
    assert row["work"] == sum(cost(families.matching(20), "kuw", seed=s).work for s in (7, 8)) / 2


@pytest.mark.slow
def test_a_sweep_goes_on_past_a_refused_algorithm_and_draws_the_rest(cli, tmp_path):
    picture = tmp_path / "costs.svg"
    options = ["--sizes", "12,24", "--dimension", 12, "-a", "bl", "-a", "kuw", "--plot", picture]
    result = cli("cost", "--sweep", "matching", *options, "--processors", 2)
    assert (result.code, result.out.count("past a limit")) == (0, 2)
    assert "bl at n = 24: the dimension given to BL" in result.err
    assert "<!-- kuw -->" in picture.read_text()
    assert "<!-- bl -->" not in picture.read_text()


def test_a_plot_without_matplotlib_names_the_extra(cli, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    result = cli("cost", "--sweep", "path", "--plot", tmp_path / "costs.png")
    assert (result.code, result.out) == (2, "")
    assert "hypermis[plot]" in result.err


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "either FILE or --sweep"),
        ("FILE --sweep path", "either FILE or --sweep"),
        ("FILE --plot costs.png", "--plot needs --sweep"),
        ("FILE -a bl -a kuw", "one algorithm at a time"),
        ("FILE -a kuw --p 0.5", "does not apply to kuw"),
        ("FILE --processors 0", "--processors"),
        ("--sweep path --fixed-p", "--fixed-p does not go with --sweep"),
        ("--sweep path --ignore-loops", "--ignore-loops does not go with --sweep"),
        ("--sweep path --sizes 4,,x", "--sizes"),
        ("--sweep path --dimension 1", "2 ≤ dimension"),
        ("--sweep uniform --density nan", "density"),
        ("--sweep path --sizes 8,1000000000000", "HYPERMIS_MAX_PRAM_ITEMS"),
        ("--sweep complete --sizes 100000 --dimension 50000", "HYPERMIS_MAX_PRAM_ITEMS"),
        ("--sweep path --dimension 12 -a bl", "HYPERMIS_MAX_BL_DIMENSION"),
        ("--sweep path --plot costs.txt", ".png, .svg or .pdf"),
        ("--sweep path --plot no/such/costs.png", "folder does not exist"),
    ],
)
def test_bad_usage_exits_2_with_the_cause(cli, file, arguments, cause):
    result = cli("cost", *(file if word == "FILE" else word for word in arguments.split()))
    assert (result.code, result.out) == (2, "")
    assert cause in result.err
