"""The stream, and its fast path against the plain one."""

import tracemalloc
from unittest import mock

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from hypermis import families, write
from hypermis.formats import header, open_stream
from hypermis.formats.headerless.rows import LabelRows
from hypermis.formats.text import integers, source
from hypermis.formats.text import names as name_map
from hypermis.formats.text.vertices import LabelIndex, label_array
from support.fuzz_formats import fuzz, outcome

numbers = st.integers(1, 18).flatmap(lambda digits: st.integers(0, 10**digits - 1))


@given(st.lists(st.lists(numbers), min_size=1), st.sampled_from([" ", "\t ", " " * 40]))
@example([[10**k - 1, 10 ** (k - 1)] for k in range(1, 19)], " ")
def test_the_tokeniser_reads_every_width_of_number(rows, gap):
    block = source.Block("".join(gap.join(map(str, row)) + "\n" for row in rows), 7)
    with mock.patch.object(integers, "SLICE_SIZE", 50):
        scanned = integers.scan_integers(block)
    assert [scanned.row(i).tolist() for i in range(len(scanned))] == rows
    assert scanned.line(len(rows) - 1) == 6 + len(rows)


def test_the_tokeniser_declines_all_else():
    others = [f"1{chr(code)}2" for code in range(256) if chr(code) not in "0123456789 \t\n"]
    for text in [*others, "01", "1 00", "1" * 19]:
        assert integers.scan_integers(source.Block(text + "\n", 1)) is None


@given(
    st.lists(
        st.lists(st.integers(-2, 40) | numbers | st.integers())
        | st.lists(st.integers(0, 9) | st.text("ab1", max_size=2))
    )
)
def test_the_label_index_agrees_with_a_dict(batches):
    index, expected = LabelIndex(), {}
    for batch in batches:
        assert index.find(label_array(batch)).tolist() == [expected.get(v, -1) for v in batch]
        positions = index.add(label_array(batch))
        assert index.labels_at(positions) == batch
        expected.update(zip(batch, positions.tolist(), strict=True))
        assert sorted(expected.values()) == list(range(len(index)))


def test_the_label_index_on_many_ids_that_share_their_low_bits():
    index, ids = LabelIndex(), np.arange(50_000) << 32
    positions = np.concatenate([index.add(part) for part in np.array_split(ids, 20)])
    assert (index.find(ids) == positions).all()
    assert (index.labels()[positions] == ids).all()
    assert (index.find(ids + 1) == -1).all()


@pytest.mark.slow
def test_a_short_fuzzing_run(tmp_path):
    tally = fuzz(tmp_path, 0, range(800))
    assert min(tally["accepted"], tally["refused"], tally["archives"]) > 30


def test_the_fuzzer_catches_a_faulty_fast_path(tmp_path, monkeypatch):
    def careless(block, **options):
        return integers.scan_integers(block, " \t-+.,;|#:[]{}", **options)

    monkeypatch.setattr(header, "scan_integers", careless)
    with pytest.raises(AssertionError):
        fuzz(tmp_path, 0, range(3000))


@pytest.mark.parametrize("format", ["hs", "htd", "dimacs", "hmetis", "metis", "edgelist", "csv"])
def test_clean_files_take_the_fast_path_to_the_same_result(tmp_path, monkeypatch, format):
    write(families.uniform(30, 300, 2), tmp_path / "h", format)
    plain = outcome(tmp_path / "h", format, False, 100)
    monkeypatch.delattr(header.Body, "parse")
    monkeypatch.delattr(LabelRows, "_parse")
    assert outcome(tmp_path / "h", format, True, 100) == plain
    assert plain[1:4] == (30, 300, 2)


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("hs", "p hs 12 2\n001 02\nc caf\xe9\n012\n"),
        ("hmetis", "2 3\n% a\n1 2\n %\n% b\n03\n"),
        ("metis", "3 1\n2\n% a\n1\n% b\n\n"),
        ("dimacs", "p edge 3 2\nc a\ne 1 2\nc b\ne 2 03\n"),
        ("edgelist", "7 8 9\n# a\n8 10\n% b\n\n1 8\n"),
        ("edgelist", "ann C#\n# a\nann\t  Zo\xeb 7\n\n007a -7 a-name-of-three-words\nann\n"),
        ("csv", 'New York, ann,\n"ann","7",7\n'),
    ],
)
def test_comments_padding_and_names_keep_to_the_fast_path(tmp_path, monkeypatch, format, text):
    (tmp_path / "h").write_text(text, "utf-8")
    plain = outcome(tmp_path / "h", format, False, 100)
    monkeypatch.delattr(header.Body, "parse")
    monkeypatch.delattr(LabelRows, "_parse")
    assert plain[0] == format
    assert outcome(tmp_path / "h", format, True, 100) == plain


@given(st.lists(st.text("ab", min_size=6, max_size=18), min_size=1), st.booleans())
def test_names_are_told_apart_even_if_their_hashes_are_not(tmp_path_factory, names, collide):
    path = tmp_path_factory.getbasetemp() / "names"
    path.write_text("".join(f"{name} x\n" for name in names * 2))
    hashes = (lambda words: words[:, 0] & 0xFFFF) if collide else name_map._hashes
    with mock.patch.object(name_map, "_hashes", hashes):
        edges = outcome(path, None, True, 30)[4]
    assert [edge for edge, _ in edges] == [[name, "x"] for name in names * 2]


def test_edges_come_as_written_with_their_lines(tmp_path):
    (tmp_path / "h").write_text("c\np hs 3 3\n2 2 2 1\n\nc\n3\n3\n")
    edges = [([2, 2, 2, 1], 3), ([3], 6), ([3], 7)]
    assert outcome(tmp_path / "h", None, True, 4) == ("hs", 3, 3, 2, edges, [])


@pytest.mark.parametrize("start", ["p hs 99 1\n", "p htd 99 1\n1 ", "1 99 1\n98 ", ""])
def test_the_repeats_of_a_very_long_line_are_not_held(tmp_path, monkeypatch, start):
    monkeypatch.setattr(source, "LONG_LINE", 1000)
    path = tmp_path / ("h.hgr" if start else "h.txt")
    path.write_text(start + "7 12 34 " * 5000 + "56\n")
    ((edge, _),) = outcome(path, None, True, 101)[4]
    assert set(edge) == {7, 12, 34, 56}
    assert len(edge) < 500


@pytest.mark.parametrize("format", ["hs", "htd", "metis", "edgelist"])
def test_memory_does_not_grow_with_the_file(tmp_path, monkeypatch, format):
    monkeypatch.setattr(source, "BLOCK_SIZE", 4096)
    monkeypatch.setattr(source, "HEAD_SIZE", 4096)
    peaks = []
    for m in (5_000, 50_000):
        write(families.uniform(400, m, 2), tmp_path / "h", format)
        tracemalloc.start()
        with open_stream(tmp_path / "h", format) as stream:
            assert sum(map(len, stream)) == m
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < peaks[0] + 45_000  # Less than a byte for each further edge.
