"""The proof of the certifier's code must say no to wrong code, and to code that it cannot see."""

import ast
import importlib
import inspect
import textwrap

import pytest
import z3

from hypermis.hypergraph import criterion
from hypermis_verify.certifier import core
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.proofs.arrays import contracts, deciding, primitives
from hypermis_verify.proofs.arrays.checks import prove_cases
from hypermis_verify.proofs.arrays.contracts import Array

LONE, FEED, BLOCKS = criterion.lone_outsiders, criterion.Scan.feed, criterion.Scan.feed_in_blocks
CASE_OF = {"__init__": "Scan", "first_unblocked": "verdict", "contained_edge": "verdict"}


@pytest.fixture
def mutation(root, monkeypatch):
    monkeypatch.syspath_prepend(root)
    return importlib.import_module("benchmarks.certifier_mutation")


@pytest.fixture
def proof_after(mutation, monkeypatch):
    def outcome(function, right, wrong):
        source = textwrap.dedent(inspect.getsource(function))
        assert right in source
        (definition,) = ast.parse(source.replace(right, wrong, 1)).body
        monkeypatch.setattr(function, "__code__", mutation._compiled(definition))
        monkeypatch.setattr(deciding, "EFFORT", 150_000)
        return prove_cases([CASE_OF.get(function.__name__, function.__name__)])

    return outcome


@pytest.mark.parametrize(
    ("function", "right", "wrong"),
    [
        (LONE, "!= vertices", "> vertices"),
        (LONE, "np.full(len(sizes),", "np.full(len(members),"),
        (criterion.outranked, ") > rank", ") < rank"),
        (criterion.Scan.__init__, "given if hitting_set else ~given", "~given"),
        (FEED, "lone >= 0", "lone > 0"),
        (FEED, "offsets[first + 1]", "offsets[first + 2]"),
        (FEED, "if self.contained is not None", "if False"),
        (BLOCKS, "start + step + 1", "start + step"),
        (BLOCKS, "range(0, m,", "range(0, m - 1,"),
        (criterion.require_mis, "vertex is not None", "vertex"),
        (core.Scan.verdict, "if vertex is not None", "if vertex is not None and vertex < 2"),
        (core.certify, "hitting_set=hitting_set", "hitting_set=False"),
    ],
)
def test_a_wrong_edit_has_a_counterexample(proof_after, function, right, wrong):
    outcome = proof_after(function, right, wrong)
    assert outcome.status == "failed"
    assert "Counterexample" in outcome.detail


@pytest.mark.parametrize(
    ("function", "right", "wrong", "reason"),
    [
        (LONE, "arange(len(sizes))", "arange(len(sizes), dtype=np.uint16)", "no contract"),
        (LONE, "arange(len(sizes))", "arange(len(sizes), dtype='u2')", "dtype"),
        (LONE, "np.diff(offsets)", "np.diff(offsets) & 255", "mixes"),
        (LONE, "np.diff(offsets)", "np.diff(offsets) % 256", "Mod"),
        (LONE, "outside.take(members)", "outside.take(members, mode='wrap')", "mode"),
        (LONE, "return lone", "return lone if members.nbytes < 99 else sizes", "nbytes"),
        (LONE, "return lone", "return lone if type(lone) else sizes", "`type`"),
        (LONE, "return lone", "return lone if lone is not sizes else sizes", "is not"),
        (LONE, "return lone", "return lone if f'{lone}' else sizes", "f'"),
        (LONE, "return lone", "try: return lone\n    except: return sizes", "try"),
        (LONE, "return lone", "return lone if len(lone) < 10_000_000 else sizes", "No short"),
        (LONE, "return lone", "members[entries] = 0\n    return lone", "writes to an input"),
        (criterion.Scan.__init__, ".copy()", "", "shares its memory"),
        (FEED, "    lone =", "    self.fed = 1\n    lone =", "other state"),
        (BLOCKS, "        bounds =", "        m = m - 1\n        bounds =", "carries `m`"),
        (core.Scan.verdict, "if edge is not None", "if edge", "tests, compares"),
        (core.Scan.verdict, "vertex is not None", "vertex is not None is not labels[0]", "is not"),
    ],
)
def test_what_the_proof_cannot_see_fails_it(proof_after, function, right, wrong, reason):
    outcome = proof_after(function, right, wrong)
    assert outcome.status == "failed"
    assert reason in outcome.detail


def test_none_may_be_a_label(proof_after):
    wrong = "vertex is not None and labels[vertex] is not None"
    assert proof_after(core.Scan.verdict, "vertex is not None", wrong).status == "failed"


def test_the_verdict_s_own_truth_is_proved(monkeypatch):
    monkeypatch.setattr(Verdict, "valid", property(lambda self: self.independent))
    assert prove_cases(["verdict"]).status == "failed"


def test_a_right_edit_is_proved(proof_after):
    assert proof_after(LONE, "members.take(entries)", "members[entries]").status == "proved"


def test_a_contract_without_a_model_proves_nothing(monkeypatch):
    right = Array.nonzero
    monkeypatch.setattr(
        Array, "nonzero", lambda self: self.path.assume("absurd", z3.BoolVal(False)) or right(self)
    )
    assert prove_cases(["lone_outsiders"]).status == "undecided"


@pytest.mark.parametrize("name", primitives.PRIMITIVES)
def test_numpy_meets_each_contract(name):
    assert primitives.disagreement(name, 25) is None


@pytest.mark.parametrize(
    ("owner", "method", "wrong", "name"),
    [
        (Array, "_indices", lambda self, indices: indices.at, "take"),
        (Array, "any", lambda self, any=Array.any: any(~self), "any"),
        (Array, "__setitem__", lambda self, indices, values: None, "a[b] = c"),
        (contracts, "If", lambda condition, then, otherwise: then, "a[i:j]"),
    ],
)
def test_a_wrong_contract_is_noticed(monkeypatch, owner, method, wrong, name):
    monkeypatch.setattr(owner, method, wrong)
    assert name in primitives.disagreement(name, 25)


def test_the_benchmark_s_judge_passes_the_real_code_and_not_a_mutant(mutation):
    assert mutation.effect().startswith("no effect")
    _, _, on_all = next(mutation.mutants(LONE))
    with mutation._edited(LONE, on_all):
        assert mutation.effect() == "a crash"
