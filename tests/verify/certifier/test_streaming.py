import tracemalloc
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError, read, write
from hypermis.formats import open_stream
from hypermis.formats.solutions import dumps_solution
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.text import source
from hypermis_verify import certify
from hypermis_verify.certifier import distinct, spool, streaming
from support.candidates import candidates

HEADERS = {"hs": "p hs {n} {m}", "hmetis": "{m} {n}", "edgelist": "# edges"}
SPELLINGS = [str, lambda v: str(70_000 - 9 * v), lambda v: "v" + "gfedcba"[v - 1]]


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("streaming") / "instance"


def streamed(file, text, format=None, *, fast=True, block_size=1 << 18, hitting_set=False):
    with (
        mock.patch.object(source, "BLOCK_SIZE", block_size),
        open_stream(file, format, fast=fast) as stream,
    ):
        found = streaming.certify_stream(stream, SolutionFile("s", text), hitting_set=hitting_set)
    return found.verdict, found.line


@settings(max_examples=100)
@given(
    case=candidates(min_edge_size=1),
    format=st.sampled_from(list(HEADERS)),
    spell=st.sampled_from(SPELLINGS),
    block_size=st.integers(1, 40),
    hitting_set=st.booleans(),
)
def test_both_paths_agree_with_the_core(file, case, format, spell, block_size, hitting_set):
    n, edges, chosen = case
    spell = spell if format == "edgelist" else str
    rows = [[spell(v) for v in edge] for edge in edges]
    header = HEADERS[format].format(n=n, m=len(edges))
    file.write_text("".join(f"{line}\n" for line in [header, *map(" ".join, rows)]))
    h = read(file, format)
    inside = set(map(spell, chosen))
    given_set = [v for v in h.vertices if (str(v) in inside) != hitting_set]
    line = next((at for at, row in enumerate(rows, 2) if set(row) <= inside), None)
    expected = certify(h, given_set, hitting_set=hitting_set), line
    for fast in (True, False):
        options = {"fast": fast, "block_size": block_size, "hitting_set": hitting_set}
        assert streamed(file, dumps_solution(h, given_set), format, **options) == expected


@settings(max_examples=150)
@given(
    case=candidates(min_edge_size=1),
    damage=st.sampled_from(["", "0", "9", "x", "\n", " ", "\nc ", "9" * 20]),
    at=st.integers(0, 60),
    lost=st.integers(0, 3),
    block_size=st.integers(1, 40),
)
def test_damaged_files_fare_alike_on_every_path(file, case, damage, at, lost, block_size):
    n, edges, chosen = case
    body = "".join(" ".join(map(str, edge)) + "\n" for edge in edges)
    at %= len(body) + 1
    file.write_text(f"p hs {n} {len(edges)}\n{body[:at]}{damage}{body[at + lost :]}")
    text = " ".join(map(str, chosen))

    def outcome(judge):
        try:
            return judge()
        except InputError as error:
            return str(error)

    with mock.patch.object(source, "BLOCK_SIZE", block_size):
        expected = outcome(lambda: certify(read(file), chosen))
    assert outcome(lambda: streamed(file, text, block_size=block_size)[0]) == expected
    assert outcome(lambda: streamed(file, text, fast=False, block_size=block_size)[0]) == expected


@pytest.mark.parametrize("format", ["hs", "htd", "gr", "hmetis", "metis", "dimacs", "hif", "csv"])
def test_every_format_gives_the_witnesses_of_the_core(tmp_path, format):
    h = Hypergraph([[1, 2], [2, 3], [3, 4], [1, 4], [4, 5]])
    write(h, tmp_path / "h", format)
    for chosen in ([1, 3, 5], [3, 4, 5], [2], []):
        assert streamed(tmp_path / "h", dumps_solution(h, chosen), format)[0] == certify(h, chosen)


@pytest.mark.parametrize("header", ["p hs 3 {m}\n", ""])
def test_memory_does_not_grow_with_the_file(tmp_path, monkeypatch, header):
    monkeypatch.setattr(spool, "_IN_MEMORY", 1)
    peaks = []
    for m in (100_000, 100_000, 500_000):
        (tmp_path / "h").write_text(header.format(m=m) + "1 2 3\n" * m)
        tracemalloc.start()
        assert streamed(tmp_path / "h", "2\n3\n", block_size=1 << 15)[0].valid
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.1 * peaks[1]


def test_a_certificate_needs_no_memory_for_the_edges(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(spool, "_IN_MEMORY", 1)
    monkeypatch.setattr(source, "BLOCK_SIZE", 1 << 15)
    monkeypatch.setattr(distinct, "_BATCH", 1 << 15)
    monkeypatch.setattr(distinct, "_PARTS", 16)
    file, answer, proof = (tmp_path / name for name in "hsc")
    answer.write_text("1")
    peaks = []
    for m in (1, 40_000, 160_000):
        pairs = np.random.default_rng(0).integers(2, 1000, (m, 2)).ravel().tolist()
        star = "".join(f"1 {v}\n" for v in range(2, 1000))
        file.write_text(f"p hs 999 {998 + m}\n{star}" + "%d %d\n" * m % tuple(pairs))
        tracemalloc.start()
        assert cli("certify", file, answer, "--certificate", proof).code == 0
        assert cli("certify", file, proof).code == 0
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.3 * peaks[1]
