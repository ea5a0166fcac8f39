import gzip
import random
from itertools import chain, product
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import InputError, read
from hypermis.formats import open_stream
from hypermis.formats.headerless.labels import may_have_odd_text, why_suspect
from hypermis.formats.headerless.spellings import plain_spelling
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.text import names, source
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.ordered import OrderedLabels
from hypermis.formats.text.plain import Kind, kinds_of
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.labels import sorted_labels

NAMES = st.text("ab\xe9\U0001f600\ud800", min_size=1, max_size=12)
ODD = st.sampled_from(["", "a\0", "a" * 8, "a" * 9, "a" * 127, "a" * 999, 7, "7", 2**70, -1])
ODD_CODES = [0x2013, 0x2028, 0x200B, 0x2192, 0x212B, 0x3000, 0x4E2D, 0xD800, 0xFEFF, 0x1F600]


def colliding():
    """Every name gets the same hash. It points to the last slot, so searches wrap around."""
    return mock.patch.object(names, "_hashes", lambda rows: ~np.zeros(len(rows), np.uint64))


@given(st.lists(st.lists(NAMES | ODD, max_size=8), max_size=5))
def test_labels_are_told_apart_by_their_bytes(batches):
    index = LabelIndex()
    with colliding():
        for batch in batches:
            assert index.labels_at(index.add(label_array(batch))) == batch
    assert len(index) == len(set().union(*batches))
    assert set(index.labels().tolist()) == set().union(*batches)


@given(
    st.lists(NAMES | st.integers(-9, 9), min_size=1),
    st.lists(ODD, max_size=1),
    st.lists(NAMES | ODD),
)
def test_labels_are_sorted_and_found_as_python_would(listed, odd, wanted):
    listed = list(dict.fromkeys(listed + odd))
    ordered, expected = OrderedLabels(LabelIndex(label_array(listed))), sorted_labels(listed)
    assert list(ordered) == expected
    assert [ordered[rank] for rank in ordered.ranks] == listed
    places = [expected.index(label) if label in listed else -1 for label in wanted + listed]
    assert ordered.find(wanted + listed).tolist() == places


@pytest.mark.parametrize("quote", ["", '"'])
def test_a_file_of_names_is_read_alike_when_all_hashes_collide(tmp_path, monkeypatch, quote):
    monkeypatch.setattr(source, "BLOCK_SIZE", 64)
    pool = [f"{stem}{v}" for stem in ("g", "Ann Lee ", "\xc9mile_de_la_", "1x") for v in range(9)]
    rows = np.random.default_rng(0).choice(pool, (60, 3)).tolist()
    lines = (",".join(f"{quote}{name}{quote}" for name in row) + "\n" for row in rows)
    (tmp_path / "h").write_text("".join(lines), encoding="utf-8")
    with colliding():
        h = read(tmp_path / "h", "edgelist")
    assert set(h.edges) == set(map(frozenset, rows))
    assert h.vertices == tuple(sorted(set().union(*rows)))


@pytest.mark.slow
def test_a_word_that_skips_the_checks_would_have_passed_them():
    letters = "aE01_.-@/+:=>#, ()]}*\xe9"
    words = ["".join(word) for size in range(1, 5) for word in product(letters, repeat=size)]
    batches = [
        words,
        *([f"a{chr(c)}", f"{chr(c)}a", chr(c)] for c in [*range(1, 0x400), *ODD_CODES]),
    ]
    found = {kind: set() for kind in Kind}
    for batch in [*batches, ["9" * 18, "9" * 19, "0" * 18, "0" * 19]]:
        for word, kind in zip(batch, kinds_of(names.Names.of(batch)), strict=True):
            found[kind].add(word)
    assert {"a:1", "1a", "\xe9", "a(1)", "@a", "a=1", "\u03b1", "\u4e2d"} <= found[Kind.WORD]
    assert {"a a", "a, E"} <= found[Kind.PHRASE]
    assert {"00", "010", "0" * 18} <= found[Kind.PADDED]
    assert {"0", "10", "9" * 18} <= found[Kind.INTEGER]
    for word in found[Kind.WORD] | found[Kind.PHRASE]:
        assert why_suspect(word) is None
        assert word == word.strip() == plain_spelling(word) == parse_label(word)
    for word in found[Kind.PADDED]:
        assert why_suspect(word) is None
        assert (parse_label(word), plain_spelling(word)) == (word, int(word))
    assert all(parse_label(word) == int(word) for word in found[Kind.INTEGER])


@pytest.mark.parametrize(
    "line",
    [
        *("# a", " %a", "a #b", "a\t#b", "p edge 1 2", " p\tedge 1 2", "a,#N/A"),
        *(f"a#{error}" for error in ("N/A", "REF!", "NAME?", "VALUE!", "DIV/0!", "NUM!", "NULL!")),
    ],
)
def test_the_quick_look_at_a_text_misses_no_comment_or_odd_line(line):
    url = "http://a.b/%C3?p#top p.q a.b/#History\n"
    assert not may_have_odd_text(Block(url, 1), ",")
    for text, separator in product([f"{line}\n", f"{url}{line}\n", f"{line}\n{url}"], [" \t", ","]):
        assert may_have_odd_text(Block(text, 1), separator)


def test_an_odd_name_beyond_ascii_sends_no_other_to_the_slow_path():
    listed = ["\xe9a", "e\u0301a", "\xe9" * 30, "a\u200cb", "a\xa0b", "ab"]
    word, other = Kind.WORD, Kind.OTHER
    assert kinds_of(names.Names.of(listed)).tolist() == [word, other, word, other, other, word]


def test_many_names_of_all_lengths_are_sorted_as_python_would():
    draw = random.Random(0)
    stems = ["", "a", "b" * 7, "b" * 8, "https://\xe9/" * 3, "c" * 300]
    ends = ("".join(draw.choices("ab\xe9\U0001f600", k=draw.randint(1, 12))) for _ in range(20_000))
    listed = list(dict.fromkeys(draw.choice(stems) + end for end in ends))
    assert list(OrderedLabels(LabelIndex(label_array(listed)))) == sorted(listed)


def test_a_few_long_names_do_not_widen_the_others():
    listed = names.Names.of(["a"] * 1000 + ["b" * 100] * 10 + ["c" * 100_000])
    assert sum(table.nbytes for _, table in listed.tables) < 3 * listed.lengths.sum()


@pytest.mark.parametrize("length", [1, 7, 8, 9, 16, 32, 33, 41, 48, 49, 70])
def test_one_byte_anywhere_tells_two_names_apart(length):
    index = LabelIndex(label_array(["a" * length, "b"]))
    near = ["a" * at + "c" + "a" * (length - at - 1) for at in range(length)]
    near += ["a" * (length - 1), "a" * (length + 1)]
    with colliding():
        crowded = LabelIndex(label_array(["a" * length, "b"]))
        found = crowded.find_listed([*near, "b", "a" * length])
    assert found.tolist() == [-1] * len(near) + [1, 0]
    assert (index.find_listed(near) == -1).all()


@given(st.lists(st.text("ab", max_size=40), max_size=6), st.integers(1, 6))
def test_a_table_holds_the_names_up_to_the_end_of_the_data(listed, width):
    rows = names.Names.of(listed).padded(width)
    expected = [name.encode()[: 8 * width].ljust(8 * width, b"\0") for name in listed]
    assert [row.tobytes() for row in rows] == expected


def test_names_are_found_whatever_tables_they_fall_into():
    listed = [f"{v}{'x' * (v % 7) ** 4}y" for v in range(3000)]
    assert len(names.Names.of(listed).tables) > 3
    index = LabelIndex(label_array(listed))
    assert index.find_listed(listed[::-1]).tolist() == list(range(3000))[::-1]
    assert index.find_listed(listed[::7]).tolist() == list(range(0, 3000, 7))
    assert (index.find_listed([f"{name[:-1]}z" for name in listed]) == -1).all()


def test_names_of_different_widths_with_one_hash_are_kept_apart():
    """Some have the same row number, and others one that only the longer table has."""
    listed = ["a", "b" * 9, "c" * 17, *(f"{v:030}" for v in range(9))]
    absent = ["", "b", "b" * 8, "b" * 10, "c" * 16, "c" * 18, "0" * 29, "d" * 99]
    with colliding():
        index = LabelIndex(label_array(listed[:6]))
        index.add(label_array(listed[6:]))
        found = index.find_listed(listed + absent)
    assert found.tolist() == [*range(len(listed)), *[-1] * len(absent)]


@given(st.lists(st.integers(0, 3000), max_size=9))
def test_each_name_gets_the_width_that_it_would_have_alone(lengths):
    seen = []
    for width, indices, own in names.by_width(np.array(lengths, np.int64)):
        seen += np.arange(len(lengths))[indices].tolist()
        assert own.tolist() == np.array(lengths)[indices].tolist()
        for length in own:
            assert length <= 8 * width <= 8 + 1.5 * length
            assert names.by_width(np.array([length]))[0][0] == width
    assert sorted(seen) == list(range(len(lengths)))


@given(st.lists(st.tuples(st.integers(0, 400), st.text(' ,#"\n', max_size=5)), max_size=9))
def test_marks_are_found_however_far_apart(pieces):
    text = "".join("x" * gap + marks for gap, marks in pieces)
    indices, marks = Block(text, 1).marks(",")
    assert indices.tolist() == [i for i, letter in enumerate(text) if letter != "x"]
    assert marks.tobytes().decode() == text.replace("x", "")


def outcome(path, format, *, fast):
    try:
        with open_stream(path, format, fast=fast) as stream:
            edges = [
                (block.line(i), stream.vertices.labels_at(block.row(i)))
                for block in stream
                for i in range(len(block))
            ]
    except InputError as error:
        return str(error)
    return edges, stream.notes


@pytest.mark.parametrize("twin", ["7", "07", "+7", "7.", '"007"', "0" * 19 + "7", "0099"])
@pytest.mark.parametrize("place", [0, 20, 40])
def test_a_padded_id_with_another_spelling_is_found(tmp_path, monkeypatch, twin, place):
    monkeypatch.setattr(source, "BLOCK_SIZE", 40)
    rows = [f"{v % 37:03} {v * v % 41 + 100} {v * 7 % 31:03}\n" for v in range(40)]
    rows.insert(place, f"001 {twin} 102\n")
    (tmp_path / "h").write_text("".join(rows))
    fast, plain = (outcome(tmp_path / "h", "edgelist", fast=fast) for fast in (True, False))
    assert fast == plain
    assert any("may mean one vertex" in note for note in fast[1]) == (twin not in ('"007"', "0099"))


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize(
    "odd", ["a b", "# a", "a #REF!", "p edge 1 2", "a \0", "a \udce9", "a NaN"]
)
def test_joined_blocks_of_long_names_keep_their_lines(tmp_path, monkeypatch, pack, odd):
    monkeypatch.setattr(source, "BLOCK_SIZE", 100)
    monkeypatch.setattr(source, "HEAD_SIZE", 1000)
    urls = [f"https://\xe9.org/{'p/' * (v % 40)}{v}#top" for v in range(50)]
    lines = [" ".join(random.Random(i).sample(urls, 3)) for i in range(200)]
    lines[150] = odd
    (tmp_path / "h").write_bytes(pack("\r\n".join(lines).encode(errors="surrogateescape")))
    fast, plain = (outcome(tmp_path / "h", None, fast=fast) for fast in (True, False))
    assert fast == plain
    if odd in ("a b", "# a"):
        assert fast[0][-1] == (200, lines[-1].split())
    else:
        assert "line 151" in fast


LONG_NAMES = [f"{'x' * 120}{v} {'x' * 120}{v + 1}" for v in range(100)]


@pytest.mark.parametrize("tail", [["a b"] * 2000, ["1 2"] * 2000, ["a b # c", *LONG_NAMES]])
def test_only_long_names_on_the_fast_path_come_in_large_blocks(tmp_path, monkeypatch, tail):
    monkeypatch.setattr(source, "BLOCK_SIZE", 300)
    monkeypatch.setattr("hypermis.formats.headerless.rows._MOST_MARKS", 200)
    lines = LONG_NAMES + tail
    (tmp_path / "h").write_text("\n".join(lines))
    with open_stream(tmp_path / "h", "edgelist") as stream:
        blocks = [block.lines.tolist() for block in stream]
    assert list(chain(*blocks)) == list(range(1, len(lines) + 1))
    texts = ["\n".join(lines[line - 1] for line in block) for block in blocks]
    large = [text for text in texts if len(text) > 3 * 300]
    assert large
    assert all("#" not in text and len(text.split()) <= 200 for text in large)


def test_a_large_block_hides_no_line_past_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(source, "BLOCK_SIZE", 300)
    monkeypatch.setenv("HYPERMIS_MAX_LINE_LENGTH", "1000")
    for line in range(50, 60):
        (tmp_path / "h").write_text("\n".join([*LONG_NAMES[:line], "a " + "b" * 999, *LONG_NAMES]))
        assert f"line {line + 1}: " in outcome(tmp_path / "h", "edgelist", fast=True)


@pytest.mark.parametrize("width", [2, 3])
def test_ids_of_which_only_some_are_padded(tmp_path, monkeypatch, width):
    monkeypatch.setattr(source, "BLOCK_SIZE", 200)
    rows = [[f"{v:0{width}}" for v in random.Random(i).sample(range(120), 3)] for i in range(400)]
    (tmp_path / "h").write_text("".join(" ".join(row) + "\n" for row in rows))
    edges, _ = outcome(tmp_path / "h", "edgelist", fast=True)
    assert [labels for _, labels in edges] == [list(map(parse_label, row)) for row in rows]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["007", "12", "012", "5", "13"], ["007", 12, 12, 5, None]),
        (["+5", "12.0", "007"], [5, 12, "007"]),
        (["5\n12", ""], [None, None]),
        (["5 12"], [None]),
        (["", "5"], [None, 5]),
    ],
)
def test_the_words_of_a_solution_among_names_and_integers(words, expected):
    labels = OrderedLabels(LabelIndex(label_array(["007", 12, 5, "a"])))
    places = Lookup(labels).of_names(words)
    assert [None if place < 0 else labels[place] for place in places] == expected


@pytest.mark.parametrize("separator", [",", ", ", ";", "\t", " "])
@pytest.mark.parametrize(
    "format",
    [None, *(pytest.param(name, marks=pytest.mark.slow) for name in ("edgelist", "pairs"))],
)
def test_quoted_names_are_read_as_line_by_line(tmp_path, monkeypatch, separator, format):
    monkeypatch.setattr(source, "BLOCK_SIZE", 40)
    usual = [
        "ann",
        "bob",
        '"ann"',
        '"Lee, A."',
        '"7"',
        '"a b"',
        "a(1)",
        "http://a.b/?c=1#d",
        "Zo\xeb",
    ]
    rare = [
        '""',
        '" "',
        " ",
        "",
        '"',
        'a"b',
        '"a""b"',
        '"a\tb"',
        '"a\nb"',
        '"a" ',
        "a b",
        '" a"',
        "a;b",
    ]
    rare += [
        '"a #b"',
        '"#a"',
        '"NA"',
        "Zoe\u0308",
        '"Lee,A."',
        "a" * 130,
        "a " * 70 + "b",
        '"' + "a;" * 70 + '"',
        '"0',
        '  "a"',
        "7",
        '"007"',
    ]
    usual += [] if separator == " " else ["Ann Lee"]
    draw = random.Random(0)
    for odd in rare:
        rows = [
            draw.choices(usual, k=draw.choice([1, 2, 2, 3]) + (format == "pairs")) for _ in range(9)
        ]
        row = draw.choice(rows)
        row[draw.randrange(len(row))] = odd
        (tmp_path / "h").write_text("".join(separator.join(row) + "\n" for row in rows), "utf-8")
        fast, plain = (outcome(tmp_path / "h", format, fast=fast) for fast in (True, False))
        assert fast == plain, rows
