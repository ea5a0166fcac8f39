import pytest

from hypermis import Hypergraph
from hypermis.formats.solutions import dumps_solution
from hypermis.formats.solutions.writing import formula_warning


@pytest.mark.parametrize("label", ["=1+1", "@a b", "+x", "-x", "a,=1"])
def test_a_label_that_a_spreadsheet_would_run_is_warned_of(label):
    text = dumps_solution(Hypergraph([], [label]), [label])
    assert "formula" in formula_warning(text, "answer.CSV")
    assert formula_warning(text, "answer.txt") is None


def test_other_labels_are_not():
    assert formula_warning("2\n-7\na=b\n", "answer.csv") is None
