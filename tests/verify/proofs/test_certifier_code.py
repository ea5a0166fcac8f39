"""The proof of the certifier's code must say no to wrong code, and to code that it cannot see."""

import ast
import importlib
import inspect
import textwrap

import pytest
import z3

from hypermis import solve
from hypermis.hypergraph import criterion
from hypermis.running import solver
from hypermis_verify.certifier import core
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.proofs.certifier import primitives
from hypermis_verify.proofs.certifier.checks import prove_cases
from hypermis_verify.symbolic.arrays import contracts, deciding
from hypermis_verify.symbolic.arrays.contracts import Array

LONE, FEED, BLOCKS = criterion.lone_outsiders, criterion.Scan.feed, criterion.Scan.feed_in_blocks
OVER = core.Watch.over
CASE_OF = {"__init__": "Scan", "over": "Watch", "_greedy_ranks": "solve"}
CASE_OF |= dict.fromkeys(["first_unblocked", "contained_edge", "__str__"], "verdict")
TURNS = "for start in range(0, m, step):"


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
        (core.certify, "int(given.sum())", "int(given[1:].sum())"),
        (OVER, "edges, index", "edges, index + 1"),
        (OVER, "        yield edges", "        yield edges\n        break"),
        (OVER, "        yield", "        if index is None:\n            yield"),
        (solve, "    require_mis(", "    check and require_mis("),
        (solve, "    require_mis(", "    on_progress is None and require_mis("),
        (solve, 'algorithm == "greedy"', 'algorithm == "bl"'),
        (solve, "(h), returned,", "(h), ~returned,"),
        (solver._greedy_ranks, "plan.ranks is None", "h.n > 1 or plan.ranks is None"),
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
        (
            Verdict.__str__,
            "self.valid",
            "not (self.contained_edge or self.addable_vertex)",
            "tests",
        ),
        (BLOCKS, TURNS, f"turns = range(0, m, step)\n    if turns: pass\n    {TURNS}", "tests"),
        (solve, "    returned =", "    if not options: return run\n    returned =", "`options`"),
        (criterion.require_mis, "if vertex is", "if __debug__ and vertex is", "`__debug__`"),
        (OVER, "        index =", "        self.blocks = 1\n        index =", "other state"),
        (
            OVER,
            "        index =",
            "        if len(edges.members) > 10000: continue\n        index =",
            "No short",
        ),
        (
            solve,
            "    returned =",
            "    if h.n > 10_000_000: return run\n    returned =",
            "No short",
        ),
        (
            solve,
            "    returned =",
            "    if not run.independent_set: return run\n    returned =",
            "tests",
        ),
    ],
)
def test_what_the_proof_cannot_see_fails_it(proof_after, function, right, wrong, reason):
    outcome = proof_after(function, right, wrong)
    assert outcome.status == "failed"
    assert reason in outcome.detail


def test_a_second_pass_over_one_range_is_not_taken_for_empty(proof_after):
    fed = "bounds[-1]])\n"
    source = textwrap.dedent(inspect.getsource(BLOCKS))
    loop = source[source.index(TURNS) : source.index(fed)] + fed
    again = "    for _ in turns:\n        self.contained = None\n"
    wrong = loop.replace(TURNS, "turns = range(0, m, step)\n    for start in turns:") + again
    assert "goes through" in proof_after(BLOCKS, loop, wrong).detail


def test_a_default_does_not_stand_for_every_value(proof_after, monkeypatch):
    monkeypatch.setattr(FEED, "__defaults__", (False,))
    assert "parameter `quickly`" in proof_after(FEED, "s: Ints)", "s: Ints, quickly=False)").detail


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
