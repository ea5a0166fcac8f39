from decimal import Decimal

import numpy as np
import pytest

from hypermis import InputError
from hypermis.formats.account import Account, DoubtError, advised
from hypermis.formats.weights import Weights


def test_a_count_is_met_or_contradicted():
    Account("f").count("edges", 3, 3)
    with pytest.raises(DoubtError, match="f, line 1: the file states 3 edges, but lists 2"):
        Account("f").count("edges", 3, 2, 1)


def test_a_few_repeats_merge_and_most_do_not():
    account = Account("f")
    account.merged("vertices", 0, 9)
    account.merged("vertices", 1, 9)
    assert account.notes == ["1 of the 9 vertices is a repeat, and merged"]
    with pytest.raises(DoubtError, match="most of the data"):
        account.merged("vertices", 5, 9)


def test_a_doubt_about_the_reading_that_was_asked_for_is_a_note():
    account = Account("f", vouched=True)
    account.dropped("'c 1'", 2)
    assert account.notes == ["line 2: 'c 1' may be a comment, or data; it is read as it stands"]


def test_only_an_option_that_reads_the_file_is_advised():
    def attempt(options):
        if options.get("format") == "bad":
            raise InputError("no")
        return "size 2"

    options = [{"format": "bad"}, {"solution_format": "pace", "zero_based": True}]
    with pytest.raises(InputError) as caught, advised(attempt):
        Account("f").doubt("odd", 3, options)
    advice = "it can be read with --solution-format pace --zero-based (size 2)"
    assert str(caught.value) == f"f, line 3: odd; {advice}"


def test_weights_are_summed_exactly():
    weights = Weights(np.array([10**18 - 1] * 20 + [0, 0]), {20: Decimal("0.1"), 21: Decimal(".9")})
    assert weights.total(np.arange(22) < 21) == Decimal("19999999999999999980.1")
    assert repr(weights.total(np.ones(22, bool))) == "19999999999999999981"
