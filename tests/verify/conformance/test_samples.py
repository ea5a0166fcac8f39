import math
import random
from fractions import Fraction
from itertools import combinations

import pytest
from scipy.stats import binom

from hypermis import Hypergraph, InputError, families, output_distribution, solve
from hypermis_verify import check_samples, samples_needed
from support.second_implementation import Coins, trace

STAR = Hypergraph([[1, 2], [1, 3]])
PETALS = Hypergraph([[1, 2], [1, 3], [1, 4], [1, 5]])


@pytest.mark.parametrize("algorithm", ["bl", "kuw", "permutation"])
def test_the_reference_passes(algorithm):
    exact = output_distribution(STAR, algorithm)
    seeds = range(samples_needed(exact, tolerance=0.15))
    runs = [solve(STAR, algorithm, seed=seed, check=False) for seed in seeds]
    test = check_samples(exact, (run.independent_set for run in runs), tolerance=0.15)
    assert test, test
    assert 0.149 < test.detectable <= 0.15
    assert sum(run.rounds for run in runs) / len(runs) == pytest.approx(exact.expected_rounds, 0.1)


def answers(h, header, mistake=None, coins=Coins):
    for seed in range(2500):
        *_, result = trace(h.vertices, h.edges, header, coins(seed), mistake)
        yield result["independent_set"]


class SortedTies(Coins):
    """Priorities of two bits, with ties broken by the label."""

    def order(self, vertices):
        return sorted(vertices, key=lambda v: self.random.getrandbits(2))


class CyclicShuffle(Coins):
    """Fisher-Yates with an off-by-one range, which leaves no vertex in its place."""

    def order(self, vertices):
        order = list(vertices)
        for i in range(len(order) - 1, 0, -1):
            j = self.random.randrange(i)
            order[i], order[j] = order[j], order[i]
        return order


@pytest.mark.parametrize("coins", [SortedTies, CyclicShuffle])
@pytest.mark.parametrize("algorithm", ["kuw", "permutation"])
def test_a_biased_order_is_refuted(algorithm, coins):
    exact, header = output_distribution(PETALS, algorithm), {"algorithm": algorithm}
    assert check_samples(exact, answers(PETALS, header))
    assert check_samples(exact, answers(PETALS, header, coins=coins)).status == "refuted"


def test_other_valid_algorithms_are_refuted():
    exact, coins = output_distribution(PETALS, "bl"), random.Random(0)
    uniform = coins.choices(list(exact.probabilities), k=200)
    assert check_samples(exact, uniform).status == "refuted"
    assert check_samples(exact, [[2, 3, 4, 5]] * 200).status == "refuted"


def test_many_small_errors_are_refuted_by_their_sum():
    exact = output_distribution(families.matching(5), "bl")
    skewed = [s for s in exact.probabilities for _ in range(130 if 1 in s else 70)]
    test = check_samples(exact, skewed)
    assert (test.status, test.distance) == ("refuted", pytest.approx(0.15))
    assert "total variation" in test.reason


def test_an_impossible_answer_refutes_at_once():
    samples = iter([[1], [2], [1]])
    test = check_samples(output_distribution(STAR, "kuw"), samples)
    assert (test.status, test.witness, test.samples) == ("refuted", {2}, 2)
    assert "vertex 3 can be added" in test.reason
    assert list(samples) == [[1]]


def test_too_few_samples_are_no_pass():
    exact = output_distribution(STAR, "kuw")
    needed, perfect = samples_needed(exact), [[1], [2, 3], [2, 3]] * 1000
    for size in 0, 3, needed - 1:
        test = check_samples(exact, perfect[:size])
        assert (test.status, bool(test)) == ("undecided", False)
    assert check_samples(exact, perfect[:needed])


def test_the_stated_rates_hold_exactly_on_a_coin():
    exact, size = output_distribution(STAR, "kuw"), 120
    tests = [
        check_samples(exact, [[1]] * k + [[2, 3]] * (size - k), false_alarm=0.05)
        for k in range(size + 1)
    ]

    def refuted(p):
        return sum(binom.pmf(k, size, p) for k, t in enumerate(tests) if t.status == "refuted")

    assert 0 < refuted(1 / 3) <= 0.05
    assert refuted(1 / 3 + tests[0].detectable) >= 0.99
    assert refuted(1 / 3 - tests[0].detectable) >= 0.99


def test_false_alarms_are_rare_with_many_answers():
    exact = output_distribution(Hypergraph([[1, 2], *combinations(range(2, 7), 3)]), "permutation")
    sets, coins = list(exact.probabilities), random.Random(0)
    weights = [float(p) for p in exact.probabilities.values()]
    draws = (coins.choices(sets, weights, k=40) for _ in range(200))
    assert sum(check_samples(exact, d, false_alarm=0.1).status == "refuted" for d in draws) <= 20


@pytest.mark.parametrize("option", ["false_alarm", "tolerance"])
@pytest.mark.parametrize("value", [0, 1, -0.1, math.nan, 1e-320])
def test_a_senseless_rate_is_refused(option, value):
    with pytest.raises(InputError, match="below 1"):
        check_samples(output_distribution(STAR, "kuw"), [], **{option: value})


def test_an_unknown_vertex_is_an_error():
    with pytest.raises(InputError, match="of type int"):
        check_samples(output_distribution(STAR, "kuw"), [["1"]])


def test_the_command_prints_fractions(cli, star):
    assert "{2, 3}  0.666667     2/3" in cli("distribution", star, "-a", "kuw").out
    report = cli("distribution", star, "-a", "bl", "--hitting-set", "--json").json
    assert (report["exact"], report["test"]) == (True, None)
    assert [row["set"] for row in report["distribution"]] == [[1], [2, 3]]
    assert sum(Fraction(row["fraction"]) for row in report["distribution"]) == 1


def test_the_command_says_when_numbers_are_rounded(cli, file):
    instance = file("p hs 5 2\n1 2 3\n1 4 5\n", "h.hgr")
    assert "irrational" in cli("distribution", instance, "-a", "bl").out
    assert (
        cli("distribution", instance, "-a", "bl", "--json").json["expected_rounds_fraction"] is None
    )


FAIR = "1\n2 3\n3,2\n" * 100


@pytest.mark.parametrize(
    ("text", "options", "code"),
    [
        (FAIR, [], 0),
        (FAIR, ["--hitting-set"], 1),
        (FAIR, ["--tolerance", "0.01"], 3),
        ("", [], 3),
        ("1\n" * 50, [], 1),
        ("1\n1 2\n", [], 1),
        ("1\n4\n", [], 2),
        (FAIR + "\n", [], 2),
        (FAIR + "\n", ["--blank-lines", "skip"], 0),
        (FAIR + "\n", ["--blank-lines", "empty-set"], 1),
        (FAIR, ["--runs", "5"], 2),
    ],
    ids=lambda value: str(value)[-12:],
)
def test_samples_from_a_file(text, options, code, cli, star, file):
    line = "distribution", star, "-a", "kuw", "--tolerance", "0.3", "--samples", file(text)
    assert cli(*line, *options).code == code


def test_samples_from_a_program(tracer, cli, star):
    line = "distribution", star, "-a", "kuw", "--json", "--tolerance", "0.4"
    result = cli(*line, "--", tracer, "{seed}")
    test = result.json["test"]
    assert (result.code, test["status"], test["samples"]) == (0, "passed", test["samples_needed"])
    assert cli(*line, "--runs", "5", "--", tracer, "{seed}").code == 3
    assert cli(*line, "--", tracer, "7x{seed}").code == 1  # It reads 7 every time.


@pytest.mark.parametrize(
    ("script", "code", "words"),
    [
        ("echo 2", 1, "sample 1 is impossible"),
        ("echo 1; test $0 != 12", 1, "12` exited with status 1"),
        ("echo done", 1, "printed no set of vertices"),
        ("yes 1", 1, "printed more than"),
    ],
)
def test_a_failing_program_is_refuted(script, code, words, cli, star):
    result = cli(
        "distribution", star, "-a", "kuw", "--seed", 10, "--", "sh", "-c", script, "{seed}"
    )
    assert result.code == code
    assert words in result.out


def test_a_slow_program_is_undecided(cli, star):
    result = cli("distribution", star, "-a", "kuw", "--timeout", 0.05, "--", "sleep", "9{seed}")
    assert (result.code, result.out) == (3, "")


def test_a_program_may_take_the_path(cli, star):
    line = "distribution", star, "-a", "kuw", "--runs", 1, "--", "sh", "-c", 'tail -n 1 "$1"'
    assert "{1, 3} is not independent" in cli(*line, "{seed}", "{}").out


@pytest.mark.parametrize(
    "options", [["--", "true"], ["--tolerance", "0.2"], ["--", "./absent", "{seed}"]]
)
def test_bad_usage(options, cli, star):
    assert cli("distribution", star, "-a", "kuw", *options).code == 2
