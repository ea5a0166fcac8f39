from itertools import product
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hypermis import read
from hypermis.formats.headerless.labels import oddity, plain_spelling
from hypermis.formats.text import fields, names, source
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label

NAMES = st.text("ab\xe9\U0001f600\ud800", min_size=1, max_size=12)
ODD = st.sampled_from(["", "a\0", "a" * 8, "a" * 9, "a" * 127, "a" * 128, 7, "7", 2**70, -1])


def colliding():
    """Every name gets the same hash."""
    return mock.patch.object(names, "_hashes", lambda rows: np.zeros(len(rows), np.uint64))


@given(st.lists(st.lists(NAMES | ODD, max_size=8), max_size=5))
def test_labels_are_told_apart_by_their_bytes(batches):
    index = LabelIndex()
    with colliding():
        for batch in batches:
            assert index.labels_at(index.add(label_array(batch))) == batch
    assert len(index) == len(set().union(*batches))
    assert set(index.labels().tolist()) == set().union(*batches)


@given(st.lists(NAMES, min_size=1, unique=True), st.lists(NAMES | ODD))
def test_names_are_sorted_and_found_as_python_would(listed, wanted):
    ordered, ranks = LabelIndex(label_array(listed)).sorted_names()
    assert list(ordered) == sorted(listed)
    assert [ordered[rank] for rank in ranks] == listed
    expected = [sorted(listed).index(name) if name in listed else -1 for name in wanted + listed]
    assert ordered.find(wanted + listed).tolist() == expected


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


def test_a_word_that_skips_the_checks_would_have_passed_them():
    letters = "aeE01_.-@/+':=>#, \xe9\xa0\u0301"
    words = ["".join(word) for size in range(1, 5) for word in product(letters, repeat=size)]
    words += [f"a{chr(code)}" for code in range(1, 0xA000)]
    are_plain = fields.are_plain(names.spell(words), spaces=True)
    plain = {word for word, is_plain in zip(words, are_plain, strict=True) if is_plain}
    assert {"a:1", "1a", "a e", "\xe9"} <= plain
    for word in plain:
        assert oddity(word) is None
        assert word == word.strip() == plain_spelling(word) == parse_label(word)
