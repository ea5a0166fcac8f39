"""The proof of the certifier's code must say no to wrong code, and to code that it cannot see."""

import importlib

import pytest
import z3

import hypermis_verify
from hypermis import enumerate_mis, solve
from hypermis.exact import enumeration
from hypermis.hypergraph import criterion
from hypermis.hypergraph.criterion import Scan, checked_set
from hypermis.running import solver
from hypermis_verify.certifier import checking, core, listings, streaming, tally, witnesses
from hypermis_verify.certifier.verdict import CertificateVerdict, Feasibility, Verdict
from hypermis_verify.kernel.facts import assume
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.proofs.certifier import lemmas, primitives
from hypermis_verify.proofs.certifier.checks import prove_cases
from hypermis_verify.symbolic.arrays import contracts, paths
from hypermis_verify.symbolic.arrays.contracts import Array

LONE, FEED, BLOCKS = criterion.lone_outsiders, Scan.feed, Scan.feed_in_blocks
ON_BLOCKS, STREAM, CLAIMS = core.verdict_on_blocks, streaming.certify_stream, checking._check_claims
LISTING = listings.check_enumeration
CASE_OF = {"__init__": "Scan", "_greedy_ranks": "solve", "Run": "solve"}
CASE_OF |= {"Verdict": "verdict_after", "Feasibility": "verdict_after"}
CASE_OF |= {"CertificateVerdict": "_check_claims", "ListingCheck": "check_enumeration"}
CASE_OF |= {"Judge": "Judge.outcome_of_masks"}
TURNS = "        for start in range(0, m, step):\n"
FEEDING = "            self.feed(bounds - bounds[0], members[bounds[0] : bounds[-1]])\n"
LARGE = "len(labels) > 100_000"


@pytest.fixture
def proof_after(edit, monkeypatch):
    def outcome(target, *pairs, case=None):
        edit(target, *pairs)
        monkeypatch.setattr(paths, "EFFORT", 150_000)
        return prove_cases([case or CASE_OF.get(target.__name__, target.__name__)])

    return outcome


@pytest.mark.slow
@pytest.mark.parametrize(
    ("target", "right", "wrong"),
    [
        (LONE, "!= vertices", "> vertices"),
        (LONE, "np.full(len(sizes),", "np.full(len(members),"),
        (criterion.outranked, ") > rank", ") < rank"),
        (Scan.__init__, "given if hitting_set else ~given", "~given"),
        (FEED, "lone >= 0", "lone > 0"),
        (FEED, "offsets[first + 1]", "offsets[first + 2]"),
        (FEED, "if self.contained is not None", "if False"),
        (FEED, "len(offsets) - 1", "len(offsets)"),
        (BLOCKS, "start + step + 1", "start + step"),
        (BLOCKS, "range(0, m,", "range(0, m - 1,"),
        (checked_set, "vertex is not None", "vertex"),
        (checked_set, "given.nonzero()", "(~given).nonzero()"),
        (checked_set, "nonzero()[0]", "nonzero()[0][1:]"),
        (core.verdict_after, "and vertex is None", "and (vertex is None or not vertex < 2)"),
        (core.verdict_after, "count_nonzero(given)", "count_nonzero(given[1:])"),
        (core.verdict_of, "hitting_set=hitting_set", "hitting_set=False"),
        (core.verdict_of, "if in_order", "if False"),
        (core.certify, "feasible_only=feasible_only", "feasible_only=hitting_set"),
        (ON_BLOCKS, "contained)\n", "contained)\n        break\n"),
        (ON_BLOCKS, "scan.fed != reader.m", "scan.fed > reader.m"),
        (STREAM, "reading.mask.copy()", "~reading.mask"),
        (CLAIMS, "if unknown_vertex is not None", "if False"),
        (CLAIMS, "one_edge_each and ", ""),
        (ON_BLOCKS, "observer.see(edges, contained)", "pass"),
        (LISTING, "listing, hitting_set)", "listing, False)"),
        (enumerate_mis, "masks(h, hitting_set)", "masks(h, False)"),
        (witnesses.matching_edges, "claimed_sizes ==", "claimed_sizes >="),
        (witnesses.Witnesses, "matching_edges(lone, self.claimed, tidy)", "lone >= 0"),
        (CLAIMS, "feasible_only=False", "feasible_only=True"),
        (CertificateVerdict, " and self.verdict.valid", ""),
        (Feasibility, "if self.feasible", "if True"),
        (Verdict, "self.independent and self.maximal", "self.independent"),
        (LISTING, "if outcome.valid", "if not outcome.valid"),
        (LISTING, "if not verdict_of(", "if False and verdict_of("),
        (listings.ListingCheck, " or self.missing", ""),
        (solve, 'algorithm == "greedy"', 'algorithm == "bl"'),
        (solve, "checked_set(arrays, blue, rank=rank)", "blue"),
        (solver._greedy_ranks, "plan.ranks is None", "h.n > 1 or plan.ranks is None"),
        (enumerate_mis, "_checked_sets(indexed(h), ", "_checked_sets(h, "),
        (enumeration._checked_sets, "checked_set(h, mask, hitting_set=hitting_set)", "mask"),
    ],
)
def test_a_wrong_edit_has_a_counterexample(proof_after, target, right, wrong):
    outcome = proof_after(target, right, wrong)
    assert outcome.status == "failed"
    assert "Counterexample" in outcome.detail


@pytest.mark.parametrize(
    ("target", "right", "wrong", "reason"),
    [
        (LONE, "arange(len(sizes))", "arange(len(sizes), dtype=np.uint16)", "no contract"),
        (LONE, "arange(len(sizes))", "arange(len(sizes), dtype='u2')", "dtype"),
        (LONE, "np.diff(offsets)", "np.diff(offsets) & 255", "mixes"),
        (LONE, "np.diff(offsets)", "np.diff(offsets) % 256", "%"),
        (LONE, "outside.take(members)", "outside.take(members, mode='wrap')", "mode"),
        (LONE, "return lone", "return lone if members.nbytes < 99 else sizes", "nbytes"),
        (LONE, "return lone", "return lone if type(lone) else sizes", "`type`"),
        (LONE, "return lone", "return lone if lone is not sizes else sizes", "is not"),
        (LONE, "return lone", "try: return lone\n    except: return sizes", "try"),
        (LONE, "return lone", "members[entries] = 0\n    return lone", "writes to an input"),
        (Scan.__init__, ".copy()", "", "shares its memory"),
        (FEED, "        lone =", "        self.calls = 1\n        lone =", "other state"),
        (BLOCKS, TURNS, f"{TURNS}            m = m - 1\n", "`m`"),
        (checked_set, "if edge is not None", "if edge", "tests, compares"),
        (checked_set, "if vertex is", "if __debug__ and vertex is", "__debug__"),
        (
            checked_set,
            "given.nonzero()",
            "np.fromiter(flags, np.bool_, len(given)).nonzero()",
            "twice",
        ),
        (solve, "    blue, counts", "    if not options: return None\n    blue, counts", "options"),
        (solve, ".copy()", "", "may have changed"),
        (STREAM, ".copy()", "", "may have changed"),
        (STREAM, "readings[0]", "readings[-1]", "another reading"),
        (
            ON_BLOCKS,
            "        contained =",
            "        observer.see(edges, None)\n        contained =",
            "may have changed",
        ),
        (ON_BLOCKS, "see(edges, contained)", "see(edges, scan)", "hands a Scan"),
        (
            ON_BLOCKS,
            "    for edges",
            "    other = Scan(given, hitting_set=hitting_set)\n    for edges",
            "second scan",
        ),
        (
            ON_BLOCKS,
            "    for edges",
            "    observer.see(blocks, None)\n    for edges",
            "sees only edges of the instance",
        ),
    ],
)
def test_what_the_proof_cannot_see_fails_it(proof_after, target, right, wrong, reason):
    outcome = proof_after(target, right, wrong)
    assert outcome.status == "failed"
    assert reason in outcome.detail


@pytest.mark.parametrize(
    ("target", "right", "wrong"),
    [
        (LONE, "return lone", "return lone if len(lone) < 10_000_000 else sizes"),
        (
            ON_BLOCKS,
            "        contained =",
            "        if len(edges.members) > 10_000: continue\n        contained =",
        ),
        (
            ON_BLOCKS,
            "    scan = Scan",
            f"    if {LARGE}: return Verdict(True, True)\n    scan = Scan",
        ),
        (
            STREAM,
            "    side.refuse",
            "    if len(given) > 100_000: verdict = side.rivals()\n    side.refuse",
        ),
        (STREAM, "blocks, stream, given", "blocks if len(given) < 100_000 else (), stream, given"),
        (
            CLAIMS,
            "    other_instance =",
            "    if len(given) > 100_000: return CertificateVerdict(None, verdict)\n"
            "    other_instance =",
        ),
        (
            CLAIMS,
            "reason is None and",
            "len(given) < 100_000 and reason is None and",
        ),
        (
            witnesses.matching_edges,
            "    owners =",
            "    if len(lone) > 100_000: return matches\n    owners =",
        ),
        (witnesses.Witnesses, "= outside.copy()", "= outside & (len(outside) < 100_000)"),
        (solve, "=checked_set(", "=blue if h.n > 100_000 else checked_set("),
    ],
)
def test_an_edit_that_acts_only_on_large_inputs_fails_it(proof_after, target, right, wrong):
    outcome = proof_after(target, right, wrong)
    assert (outcome.status, "No short array" in outcome.detail) == ("failed", True)


def test_a_generator_made_before_the_loop_fails_it(proof_after):
    """Its first turn is right, and one turn is all that an induction plays."""
    once = "def _once():\n    yield 0\n\n\nclass Scan:"
    early = f"        turns = _once()\n{TURNS}"
    feeding = f"            for _ in turns:\n    {FEEDING}"
    pairs = "class Scan:", once, TURNS, early, FEEDING, feeding
    outcome = proof_after(criterion, *pairs, case="feed_in_blocks")
    assert (outcome.status, "generator" in outcome.detail) == ("failed", True)


@pytest.mark.parametrize(
    "pairs",
    [
        (
            TURNS,
            f"        turns = range(0, m, step)\n{TURNS}",
            FEEDING,
            f"{FEEDING}            for _ in turns: pass\n",
        ),
        (
            TURNS,
            "        turns = range(0, m, step)\n        for start in turns:\n",
            FEEDING,
            f"{FEEDING}        for _ in turns:\n            self.contained = None\n",
        ),
    ],
    ids=["inside a later loop", "twice"],
)
def test_an_iterator_serves_one_loop(proof_after, pairs):
    assert "uses an iterator twice" in proof_after(BLOCKS, *pairs).detail


def test_a_branch_on_a_type_in_the_verdict_fails_it(proof_after):
    branch = "self.independent and (self.maximal or isinstance(self.addable_vertex, float))"
    outcome = proof_after(Verdict, "self.independent and self.maximal", branch)
    assert (outcome.status, "isinstance" in outcome.detail) == ("failed", True)


def test_a_run_cannot_change_its_set_once_it_is_made(proof_after):
    hook = '    def __post_init__(self):\n        vars(self)["independent_set"] |= {-1}\n\n'
    assert proof_after(solver.Run, "    @property", f"{hook}    @property").status == "failed"


def test_the_hitting_set_of_a_run_is_proved(proof_after):
    assert proof_after(solver.Run, "filterfalse(", "filter(").status == "failed"


def test_a_default_does_not_stand_for_every_value(proof_after):
    outcome = proof_after(FEED, "members: Ints)", "members: Ints, quickly=False)")
    assert "parameter `quickly`" in outcome.detail


@pytest.mark.parametrize(
    ("target", "flag"),
    [
        (core.certify, "feasible_only"),
        (core.verdict_of, "in_order"),
        (enumerate_mis, "hitting_set"),
    ],
)
def test_a_flag_must_be_off_by_default(proof_after, target, flag):
    outcome = proof_after(target, f"{flag}: bool = False", f"{flag}: bool = True")
    assert (outcome.status, f"`{flag}` is not off" in outcome.detail) == ("failed", True)


@pytest.mark.parametrize(
    ("target", "right", "wrong"),
    [
        (Judge, "=self.feasible_only,", "=self.feasible_only or h.n > 1000,"),
        (Judge, "feasible_only: bool = False", "feasible_only: bool = True"),
        (Judge, "=self.greedy_order,", "=False,"),
        (
            Judge,
            "        wrong = self",
            "        if self.hitting_set: return RunResult(seconds, None)\n        wrong = self",
        ),
        (Judge, "failure is None and wrong is not None", "False"),
        (Judge, "return mask, verdict\n", "return mask, verdict\n            break\n"),
        (
            tally.tally_answers,
            "        counts.add(",
            "        if line > 99: break\n        counts.add(",
        ),
        (tally.tally_answers, "if not verdict:", "if not verdict and not hitting_set:"),
        (tally.tally_answers, "if not verdict:", "if verdict == False:"),
        (tally.tally_answers, "    for line,", "    counts.add_all(answers)\n    for line,"),
        (tally.tally_answers, "VerdictTally(False,", "VerdictTally(feasible_only,"),
    ],
)
def test_a_judge_of_many_sets_cannot_pass_one_unseen(proof_after, target, right, wrong):
    assert proof_after(target, right, wrong).status == "failed"


def test_a_goal_rests_only_on_what_its_case_states(monkeypatch):
    def slipping_in(block):
        path, wish = block.members.path, assume(block.m < 1000)
        path.facts.append(("wishful", wish))
        path.proved.append(wish)

    monkeypatch.setitem(lemmas.HINTS, "owners", slipping_in)
    assert "supposes only what is stated" in prove_cases(["matching_edges"]).detail


def test_a_lemma_cannot_be_assumed(monkeypatch):
    def assuming(block):
        block.members.path.assume("wishful", block.m < 1000)

    monkeypatch.setitem(lemmas.HINTS, "owners", assuming)
    assert "assume what they should prove" in prove_cases(["matching_edges"]).detail


def test_none_may_be_a_label(proof_after):
    wrong = "(vertex is None or labels[vertex] is None),"
    assert proof_after(core.verdict_after, "vertex is None,", wrong).status == "failed"


def test_the_public_functions_are_the_proved_ones():
    public = (
        hypermis_verify.certify,
        hypermis_verify.check_certificate,
        hypermis_verify.check_enumeration,
    )
    assert public == (core.certify, checking.check_certificate, LISTING)
    assert (solve, enumerate_mis) == (solver.solve, enumeration.enumerate_mis)


def test_a_right_edit_is_proved(proof_after):
    assert proof_after(LONE, "members.take(entries)", "members[entries]").status == "proved"


def test_a_contract_without_a_model_proves_nothing(monkeypatch):
    right = Array.nonzero
    monkeypatch.setattr(
        Array, "nonzero", lambda self: self.path.assume("absurd", z3.BoolVal(False)) or right(self)
    )
    assert prove_cases(["lone_outsiders"]).status == "undecided"


@pytest.mark.slow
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


@pytest.mark.slow
def test_the_benchmark_s_judge_passes_the_real_code_and_not_a_mutant(root, monkeypatch):
    monkeypatch.syspath_prepend(root)
    mutation = importlib.import_module("benchmarks.certifier_mutation")
    assert mutation.effect().startswith("no effect")
    _, _, on_all = next(mutation.mutants(LONE))
    with mutation._edited(LONE, on_all):
        assert mutation.effect() == "a crash"
