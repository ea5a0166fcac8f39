import pytest

from hypermis import families, read


def test_standard_output_gets_a_pace_file(cli):
    result = cli("generate", "path", "-m", 2, "-d", 3)
    assert (result.code, result.out) == (0, "p hs 5 2\n1 2 3\n3 4 5\n")
    assert cli("generate", "matching", "-m", 1, "--format", "hmetis").out == "1 2\n1 2\n"


@pytest.mark.parametrize("name", ["h", "h.gz", "h.hgr.xz", "h.json"])
def test_files_hold_the_seeded_hypergraph(cli, tmp_path, name):
    options = ["-n", 30, "-m", 5, "-d", 4, "--smallest", 3, "--seed", 9, "-o", tmp_path / name]
    assert cli("generate", "mixed", *options).code == 0
    assert read(tmp_path / name) == families.mixed(30, 5, 4, smallest=3, seed=9)


def test_every_family_is_offered(cli):
    help_text = cli("generate", "--help").out
    for family in families.__all__:
        assert f"  {family} " in help_text
        assert f"{family} needs -" in cli("generate", family).err


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("uniform -n 3", "uniform needs -m and -d"),
        ("path -m 3 --core 1", "path does not take --core"),
        ("uniform -n 3 -m 4 -d 2", "only 3 distinct edges"),
        ("complete -n 4 -d 3 --format dimacs", "cannot hold an edge of 3 vertices"),
    ],
)
def test_bad_requests_exit_2_and_write_nothing(cli, line, cause):
    result = cli("generate", *line.split())
    assert (result.code, result.out) == (2, "")
    assert cause in result.err
