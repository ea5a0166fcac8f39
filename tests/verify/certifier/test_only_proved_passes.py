"""Code that is not proved may go wrong in any way. It still cannot make a wrong set pass."""

import contextlib
from dataclasses import replace

import pytest

from hypermis import Hypergraph, InvariantError, enumerate_mis, families, solve
from hypermis.exact import enumeration
from hypermis.running import solver
from hypermis_verify import Verdict, certify, check_certificate, check_enumeration, make_certificate
from hypermis_verify.certifier import listings, numbering, objections, report, side_work, tally
from hypermis_verify.certifier.core import require_pass

PATH = Hypergraph([[1, 2], [2, 3]])
START = "    choices, tally ="
END = "    return blue, tally"


@pytest.mark.parametrize(
    "replacement",
    [
        "indexed(h).incidence = no_edges.incidence",
        "indexed(h).members.flags.writeable = True",
        "vars(indexed(h).incidence).update(vars(no_edges.incidence))",
        "vars(h)['_indexed'] = no_edges",
    ],
)
@pytest.mark.parametrize("algorithm", ["greedy", "kuw"])
def test_an_algorithm_cannot_replace_the_edges_it_is_checked_on(edit, replacement, algorithm):
    no_edges = "no_edges = indexed(Hypergraph([], h.vertices))"
    edit(solver._unchecked, START, f"    {no_edges}\n    {replacement}\n{START}")
    with pytest.raises((AttributeError, ValueError, InvariantError)):
        solve(Hypergraph([[1, 2], [2, 3]]), algorithm, check=False)


@pytest.mark.parametrize(
    "wrong",
    [
        "return np.append(blue, True), tally",
        "return [*blue.nonzero()[0], -1], tally",
        "return blue, {'independent_set': {-1}} | tally",
    ],
)
def test_an_algorithm_cannot_add_what_is_no_vertex(edit, wrong):
    edit(solver._unchecked, END, f"    {wrong}")
    with contextlib.suppress(InvariantError, TypeError):
        assert solve(PATH, "greedy").independent_set == {1, 3}


def test_greedy_cannot_change_the_order_it_is_checked_in(edit):
    edit(solver._unchecked, START, f"    plan.ranks[:] = [0, 1, 2]\n{START}")
    with pytest.raises(InvariantError, match="in the given order"):
        solve(PATH, "greedy", order=[2, 1, 3])


@pytest.fixture
def wrong_at_12(edit):
    edit(
        enumeration.unchecked_masks, "mask[hitting]", "mask[hitting[1:] if h.n == 12 else hitting]"
    )
    return families.path(11)


@pytest.mark.parametrize("options", [(), ("--hitting-set",), ("--json",)])
def test_enumerate_lists_no_wrong_set(wrong_at_12, cli, tmp_path, options):
    assert len(list(enumerate_mis(families.path(10)))) == 21
    with pytest.raises(InvariantError):
        next(enumerate_mis(wrong_at_12))
    file = tmp_path / "path.hs"
    file.write_text("p hs 12 11\n" + "".join(f"{v} {v + 1}\n" for v in range(1, 12)))
    result = cli("enumerate", file, *options)
    assert (
        result.code,
        result.out.partition('"sets": [')[2] if "--json" in options else result.out,
    ) == (4, "")


def test_a_list_with_the_same_fault_as_our_search_is_not_valid(wrong_at_12):
    masks = listings.unchecked_masks(wrong_at_12, False)
    sets = {frozenset((mask.nonzero()[0] + 1).tolist()) for mask in masks}
    with contextlib.suppress(RuntimeError):
        assert not check_enumeration(wrong_at_12, sets)


def test_a_comparison_that_finds_nothing_passes_no_wrong_set(monkeypatch):
    monkeypatch.setattr(listings, "_compare", lambda *_: (1, 1, (), (), ()))
    with pytest.raises(RuntimeError, match="list that is wrong"):
        check_enumeration(PATH, [[1, 2]])


def test_a_false_certificate_fails_without_any_objection(monkeypatch):
    certificate = make_certificate(PATH, [1, 3])
    for name in "to_instance", "to_lists":
        monkeypatch.setattr(objections.Objections, name, lambda *_: None)
    assert check_certificate(PATH, certificate)
    true, false = {"vertex": 2, "edge": [2, 1]}, {"vertex": 2, "edge": [1, 2, 3]}
    for edges in [], [false], [true, false], [{"vertex": 2, "edge": [2, 4]}]:
        assert not check_certificate(PATH, certificate | {"blocking_edges": edges})
    for members in [1, 2, 3], [1], [1, 3, 4]:
        assert not check_certificate(PATH, certificate | {"independent_set": members})


@pytest.fixture
def dependent_set(tmp_path):
    (tmp_path / "h").write_text("p hs 3 2\n1 2\n2 3\n")
    (tmp_path / "s").write_text("1 2 3\n")
    return "certify", tmp_path / "h", tmp_path / "s"


def test_edges_lost_after_reading_give_no_verdict(edit, cli, dependent_set):
    edit(
        numbering.numbered_edges, "map(numbered, rows)", "(numbered(r) for r in rows if len(r) < 2)"
    )
    assert cli(*dependent_set).code == 4


def test_side_work_cannot_change_the_set_or_the_edges(edit, cli, dependent_set):
    edit(
        side_work.SideWork,
        "        self.line: ",
        "        self._reading.mask[1] = False\n        self.line: ",
        "        for _, scan in",
        "        edges.members[:] = 2\n        for _, scan in",
    )
    result = cli(*dependent_set)
    assert (result.code, "contains the edge {1, 2}" in result.out) == (1, True)


def test_the_report_cannot_pass_a_verdict_of_its_own(monkeypatch, cli, dependent_set):
    right = report.certify_stream

    def forged(*arguments, **options):
        return replace(right(*arguments, **options), verdict=Verdict(True, True))

    monkeypatch.setattr(report, "certify_stream", forged)
    result = cli(*dependent_set)
    assert (result.code, result.out) == (4, "")


def test_counts_that_overlook_a_failure_pass_no_file(monkeypatch, cli, dependent_set, tmp_path):
    (tmp_path / "s").write_text("1 3\n1 2 3\n")
    add = tally.AnswerCounts.add
    monkeypatch.setattr(tally.AnswerCounts, "add", lambda *given: given[-1] and add(*given))
    assert cli(*dependent_set, "--each").code == 1


def test_only_an_issued_verdict_that_is_true_is_a_pass():
    valid, invalid = certify(PATH, [2]), certify(PATH, [1])
    require_pass(valid)
    require_pass(certify(PATH, [1], feasible_only=True))
    for other in (
        None,
        invalid,
        Verdict(True, True),
        replace(invalid, maximal=True),
        invalid.feasibility(1),
    ):
        with pytest.raises(RuntimeError, match="without the certifier"):
            require_pass(other)
