"""The certifier's code cannot branch, or change an array, behind the back of its proof."""

import pytest

from hypermis.hypergraph.criterion import Scan
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.proofs.certifier.checks import prove_cases

VALID = "return self.independent and self.maximal"


@pytest.mark.parametrize(
    "test",
    [
        "explanation(self) == 'not maximal: vertex 100001 can be added'",
        "f'{self.addable_vertex}' == '100001'",
        "'%s' % self.addable_vertex == '100001'",
        "'{}'.format(self.addable_vertex) == '100001'",
        "(self.addable_vertex,) == (None, 0)",
        "self.addable_vertex in (100001,)",
    ],
)
def test_a_verdict_cannot_look_at_a_label(edit, test):
    edit(Verdict, VALID, f"{VALID} or {test}")
    outcome = prove_cases(["verdict_after"])
    assert outcome.status == "failed"
    assert "cannot follow" in outcome.detail


def test_an_input_cannot_be_changed_in_place(edit):
    fed = "            self.feed(bounds"
    edit(Scan, fed, f"            bounds += 0\n{fed}")
    assert "`iadd`" in prove_cases(["feed_in_blocks"]).detail
