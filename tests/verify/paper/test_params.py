import math

import pytest

KEYS = ("alpha", "beta", "p", "d", "max_edges")


def test_the_loop_runs_from_exactly_65536(cli):
    report = cli("params", 65536, "--json").json
    assert [report[key] for key in KEYS] == [0.5, 0.125, 1 / 256, 0.5, 4]
    assert (report["n"], report["loop_runs"], report["theorem_1_applies"]) == (65536, True, False)
    assert not cli("params", 65535, "--json").json["loop_runs"]


@pytest.mark.parametrize(("base", "log"), [("2", math.log2), ("e", math.log)])
@pytest.mark.parametrize("n", [17, 100, 10**9, 10**300])
def test_the_parameters(cli, n, base, log):
    x, y = log(log(n)), log(log(log(n)))
    wanted = [1 / y, x / (8 * y * y), n ** (-1 / y), x / (4 * y), n ** (x / (8 * y * y))]
    report = cli("params", n, "--log-base", base, "--json").json
    assert [report[key] for key in KEYS] == pytest.approx(wanted, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "text", ["1e6", "1E+6", "0.1e7", "1,000,000", "1_000_000", "10^6", "10 ** 6", "100^(9^0.5)"]
)
def test_spellings_of_a_million(cli, text):
    assert cli("params", text, "--json").json == cli("params", 10**6, "--json").json


def test_a_tower_has_logarithms_where_a_double_fails(cli):
    report = cli("params", "2^2^800", "--json").json
    y = math.log2(800)
    assert (report["n"], report["p"], report["max_edges"]) == (None, None, None)
    assert (report["d"], report["log_p"]) == pytest.approx((200 / y, -(2**800) / y))
    assert report["theorem_1_applies"]
    higher = cli("params", "2^2^2^2^2^2", "--json").json
    assert (higher["d"], higher["log_p"], higher["log_log_inverse_p"]) == (1024, None, 65532)


@pytest.mark.parametrize(
    ("text", "base", "failing"),
    [
        ("2^2^721", "2", ["paper.dimension.rounding", "paper.dimension.bound"]),
        ("2^2^722", "2", []),
        ("e^e^302", "e", ["paper.time.factorial"]),
        ("e^e^303", "e", []),
        ("10^10^10^10", "e", []),
    ],
)
def test_theorem_1_applies_from_its_threshold(cli, text, base, failing):
    report = cli("params", text, "--log-base", base, "--json").json
    assert (report["failing_inequalities"], report["theorem_1_applies"]) == (failing, not failing)


def test_d_reaches_1_exactly(cli):
    assert cli("params", "2^65536", "--json").json["samples_may_hold_edges"]
    assert not cli("params", "2^65535", "--json").json["samples_may_hold_edges"]


def test_plain_words(cli):
    out = cli("params", 100).out
    assert "SBL's loop would not run: n is below 1/p² = 573.7" in out
    assert "Theorem 1 does not apply" in out
    assert "paper.time.factorial" in out
    assert "n ≥ 2^2^469.63" in out
    assert "within about 10^22 stages" in out  # (4³·7)^8 is 1.6·10^21.
    assert "astronomically loose" in out
    assert "Theorem 1 applies" in cli("params", "2^2^721.10").out
    assert "Theorem 1 applies" in cli("params", "2^2^800").out


@pytest.mark.parametrize(("m", "within"), [(4, True), (5, False)])
def test_an_instance_at_the_edge_bound(cli, tmp_path, m, within):
    path = tmp_path / "star.hs"
    path.write_text(f"p hs 65536 {m}\n" + "".join(f"1 {v + 2}\n" for v in range(m)))
    report = cli("params", path, "--json").json
    assert (report["within_edge_bound"], report["within_dimension_bound"]) == (within, False)
    assert (report["loop_runs"], report["theorem_1_applies"]) == (True, False)
    assert report["instance"] == {"format": "hs", "n": 65536, "m": m, "dimension": 2}


def test_without_edges_sbl_is_bl(cli, tmp_path):
    path = tmp_path / "empty.hs"
    path.write_text("p hs 100000 0\n")
    assert "SBL is just BL" in cli("params", path).out


def test_a_tiny_instance_is_named(cli, tmp_path):
    path = tmp_path / "tiny.txt"
    path.write_text("a b\n")
    result = cli("params", path)
    assert result.code == 2
    assert "tiny.txt" in result.err
    assert "from n = 5" in result.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        *(
            ([text], "only from n = 5")
            for text in ("0", "1", "4", "2^2", "1^9^9^9^9", "0e99999999")
        ),
        (["15", "--log-base", "e"], "only from n = 16"),
        (["1e" + "9" * 5000], "write a tower"),
        (["100.5"], "whole number"),
        *(
            ([text], "neither a file nor a number")
            for text in (
                "",
                "nan",
                "inf",
                "2^",
                "1,00",
                "(2^2)^9",
                "9*9",
                "exit(0)",
                "x" * 9999,
            )
        ),
        *(([text], "past the limit") for text in ("2^2^2^800", "9^9^9^9^9", "2^" * 2000 + "2")),
        (["--jsn", "100"], "No such option"),
        (["100", "--format", "hs"], "--format is for a file"),
        (["100", "--ignore-loops"], "--ignore-loops is for a file"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_sizes_are_explained(cli, arguments, message):
    result = cli("params", *arguments)
    assert (result.code, result.out) == (2, "")
    assert message in result.err


@pytest.mark.parametrize(
    "text", ["9" * 50_000, "1e999999999999", "1e" + "9" * 40, "e^e^e^34"], ids=len
)
def test_long_numbers(cli, text):
    assert cli("params", text, "--json").json["loop_runs"]
