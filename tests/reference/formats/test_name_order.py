import random

import numpy as np
import pytest

from hypermis.formats.text import name_order
from hypermis.formats.text.name_order import sort_by_name
from hypermis.formats.text.names import Names

ENDINGS = ["", "a", "b", "é", "\x7f", "\x01", "aaaaaaaa", "a" * 300]


def test_short_names_with_a_few_long_ones():
    texts = [f"é{i * 7919 % 1000}" for i in range(1000)]
    assert_sorts(texts)
    assert_sorts([*texts, *(f"é5{'x' * length}" for length in (40, 13, 12, 14, 30))])


def test_many_equal_bounds_and_names_that_tie_at_first(monkeypatch):
    monkeypatch.setattr(name_order, "_AT_A_TIME", 128)
    texts = [f"{v % 3}{'a' * 9}{v}" for v in range(1500)] + [f"1{'b' * 99}{v}" for v in range(900)]
    random.Random(0).shuffle(texts)
    assert_sorts(texts)


def assert_sorts(texts):
    positions = np.arange(len(texts))
    sort_by_name(positions, Names.of(texts).__getitem__)
    assert [texts[at] for at in positions] == sorted(texts)


@pytest.mark.parametrize("count", [0, 1, 2, 50, 3000])
@pytest.mark.parametrize("start", ["x", "https://example.org/"])
def test_names_sort_as_python_sorts_them(count, start, monkeypatch):
    monkeypatch.setattr(name_order, "_AT_A_TIME", 128)  # So that there are many buckets.
    rng = random.Random(count)
    weights = [20] * (len(ENDINGS) - 1) + [1]
    drawn = (start + "".join(rng.choices(ENDINGS, weights, k=7)) for _ in range(count))
    assert_sorts(list(dict.fromkeys(drawn)))
