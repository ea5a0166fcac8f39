"""What is proved of each function that users call: a pass comes only from a scan of their input.

The readers, which turn files and labels into arrays, are trusted. All else that these functions
call either has a case of its own, or is `unproved` and may do anything.
"""

import inspect
from collections.abc import Callable, Iterator
from dataclasses import fields
from functools import partial
from itertools import filterfalse
from typing import Any

from z3 import And, Not

from hypermis.exact import enumeration
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import indexed
from hypermis.hypergraph.criterion import checked_set
from hypermis.running import solver
from hypermis.running.plan import ALGORITHMS, make_plan
from hypermis.running.summary import Summary
from hypermis_verify.certifier import checking, core, listings, streaming, tally
from hypermis_verify.certifier.claims import claims_of, locate
from hypermis_verify.certifier.numbering import numbered_edges
from hypermis_verify.certifier.objections import Objections
from hypermis_verify.certifier.side_work import SideWork
from hypermis_verify.certifier.verdict import explanation
from hypermis_verify.certifier.witnesses import Witnesses
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.statements.certifier.inputs import builtins_and_numpy
from hypermis_verify.symbolic.arrays.contracts import Array, NumPy, equal
from hypermis_verify.symbolic.arrays.paths import Path
from hypermis_verify.symbolic.arrays.sandbox import Sandbox, enter
from hypermis_verify.symbolic.arrays.scalars import Immutable, Integer, Symbolic, Truth
from hypermis_verify.symbolic.arrays.stand_ins import AnyTurn, Contract, anything, unproved
from hypermis_verify.symbolic.branching import NoReturnError, UnseenError


class _Call:
    """A call of `function` on any hypergraph `h`, with stand-ins for what it calls in turn."""

    def __init__(self, path: Path, function: Callable[..., Any]) -> None:
        self.path, self.function = path, function
        self.h, self.labels = Immutable(), Immutable()
        self.arrays = Immutable(labels=self.labels, incidence=Immutable())
        self.stand_ins = builtins_and_numpy(path) | {indexed: self._indexed}

    def _indexed(self, h: object) -> Immutable:
        self.path.require("the hypergraph is the one given", h is self.h)
        return self.arrays

    def flags(self, *names: str) -> dict[str, Truth]:
        return {name: Truth.unknown(self.path, name) for name in names}

    def expects(self, callee: Callable[..., Any], result: Any, /, **arguments: Any) -> Any:
        self.stand_ins[callee] = Contract(self.path, callee, result, **arguments).call
        return result

    def distrusts(self, callee: Callable[..., Any], result: Any) -> Any:
        self.stand_ins[callee] = unproved(result)
        return result

    def run(self, *arguments: Any, **keywords: Any) -> Any:
        return enter(Sandbox(self.stand_ins).function(self.function), *arguments, **keywords)

    def returns(self, result: object, /, *arguments: Any, **keywords: Any) -> None:
        returned = self.run(*arguments, **keywords)
        self.path.require("what is returned is what was checked", returned is result)


def certify(path: Path) -> None:
    """It returns `verdict_of` the hypergraph and the solution's mask."""
    call, solution = _Call(path, core.certify), anything(path)
    asked, numbering = call.flags("hitting_set", "feasible_only"), call.flags("zero_based")
    given = Array.unknown(path, "given", mask=True)
    call.expects(mask_of_members, given, labels=call.labels, solution=solution, **numbering)
    verdict = call.expects(core.verdict_of, Immutable(), h=call.h, given=given.copy(), **asked)
    call.returns(verdict, call.h, solution, **asked, **numbering)


class _Readings(Symbolic):
    """The readings of a solution file. The first is the one that applies."""

    def __getitem__(self, index: object) -> Any:
        if type(index) is not int or index != 0:
            raise UnseenError("it takes another reading than the first")
        return self.first


def certify_stream(path: Path) -> None:
    """Its verdict is that on the stream's blocks and the first reading of the solution."""
    call, format = _Call(path, streaming.certify_stream), None if path.either() else Immutable()
    asked, blocks = call.flags("hitting_set", "feasible_only"), Symbolic()
    stream, given = (
        Symbolic(format=Immutable(), blocks=blocks),
        Array.unknown(path, "given", mask=True),
    )
    reading = Symbolic(mask=given.copy())
    call.expects(numbered_edges, (call.labels, blocks), stream=stream)
    solution = Symbolic()
    names = list(inspect.signature(SolutionFile.readings).parameters)
    expected = zip(
        names, (solution, call.labels, stream.format, format, asked["hitting_set"]), strict=False
    )
    read = Contract(path, SolutionFile.readings, _Readings(first=reading), **dict(expected)).call
    vars(solution)["readings"] = partial(read, solution)
    side = Symbolic(line=anything(path), draft=anything(path), rivals=unproved(anything(path)))
    vars(side)["refuse_if_unclear"] = unproved(anything(path))
    call.distrusts(SideWork, side)
    edges = {"labels": call.labels, "blocks": blocks, "reader": stream, "observer": side}
    verdict = call.expects(core.verdict_on_blocks, Immutable(), given=given, **edges, **asked)
    result = call.run(stream, solution, solution_format=format, **asked, **call.flags("drafting"))
    path.require("what is returned is what was checked", result.verdict is verdict)
    path.require("the reading named is the one checked", result.reading is reading)


def _text_of(verdict: object, value: object) -> str:
    return "its verdict" if value is verdict else "…"


def check_claims(path: Path) -> None:
    """A certificate is valid just if its set and its edges pass, and nothing objects."""
    call, hitting_set = _Call(path, checking._check_claims), path.either()
    claims, blocks, reader = Symbolic(), Symbolic(), Symbolic()
    inside, unknown_vertex = Array.unknown(path, "inside", mask=True), anything(path)
    claimed, count = Symbolic(), Integer(path, path.constant("witness_count"))
    located = Symbolic(
        inside=inside.copy(),
        unknown_vertex=unknown_vertex,
        claimed=claimed,
        witness_count=count,
        witness_of=Symbolic(),
    )
    call.expects(locate, located, claims=claims, labels=call.labels)
    to_instance, to_lists = anything(path), anything(path)
    objections = Symbolic(to_instance=unproved(to_instance), to_lists=unproved(to_lists))
    call.distrusts(Objections, objections)
    waiting = Array.unknown(path, "waiting", mask=True)
    confirming = {"outside": ~inside, "claimed": claimed, "objections": objections}
    witnesses = call.expects(Witnesses, Symbolic(waiting=waiting.copy().frozen()), **confirming)
    call.distrusts(explanation, anything(path))
    verdict, given = Immutable(valid=path.either()), ~inside if hitting_set else inside
    edges = {"labels": call.labels, "blocks": blocks, "reader": reader, "observer": witnesses}
    asked = {"hitting_set": hitting_set, "feasible_only": False}
    call.expects(core.verdict_on_blocks, verdict, given=given, **edges, **asked)
    call.stand_ins[str] = partial(_text_of, verdict)
    outcome = call.run(claims, call.labels, blocks, reader, hitting_set)

    valid = bool(outcome)
    ((outsiders, counted),) = path.counted.items()
    path.require("the vertices outside the set are counted", *equal(counted, ~inside))
    no_objection = all(each is None for each in (unknown_vertex, to_instance, to_lists))
    confirmed = And(count.term == outsiders.term, Not(waiting.any().term))
    is_right = And(verdict.valid, no_objection, confirmed)
    path.require("it is valid just if all is well", is_right == valid, bool(outcome.valid) == valid)
    path.require("its verdict is the scan's", outcome.verdict is verdict or outcome.verdict is None)
    text = str(outcome)
    path.require("its first word is true", text.startswith("its verdict" if valid else "INVALID"))


def check_certificate(path: Path) -> None:
    """It checks the claims of the certificate on all the edges of the hypergraph."""
    call, certificate = _Call(path, checking.check_certificate), anything(path)
    asked, edges = call.flags("hitting_set"), call.arrays.incidence
    claims = call.expects(claims_of, Symbolic(), certificate=certificate)
    instance = {"labels": call.labels, "blocks": (edges,), "reader": edges}
    outcome = call.expects(checking._check_claims, Immutable(), claims=claims, **instance, **asked)
    call.returns(outcome, call.h, certificate, **asked)


def check_stream(path: Path) -> None:
    """So does this, on the blocks of a stream."""
    call = _Call(path, checking.check_stream)
    asked, stream, blocks, claims = call.flags("hitting_set"), Symbolic(), Symbolic(), Symbolic()
    call.expects(numbered_edges, (call.labels, blocks), stream=stream)
    instance = {"labels": call.labels, "blocks": blocks, "reader": stream}
    outcome = call.expects(checking._check_claims, Immutable(), claims=claims, **instance, **asked)
    call.returns(outcome, stream, claims, **asked)


class _Verdict(Immutable):
    """Code can only ask whether it is true."""

    def __bool__(self) -> bool:
        return bool(self.is_true)


class _Judging:
    """A loop over any number of sets, which may go on only past one whose verdict is true.

    One turn stands for all, and its set is `mask`. So `all_passed` once the loop has ended.
    """

    def __init__(self, call: _Call, **question: Any) -> None:
        self.path, self.mask, self.all_passed = call.path, Symbolic(), False
        self.verdict = _Verdict(is_true=call.path.either())
        asked = {"h": call.h, "given": self.mask} | question
        self._contract = Contract(call.path, core.verdict_of, self.verdict, **asked)
        call.stand_ins[core.verdict_of] = self._contract.call

    def turns(self, entry: object) -> Iterator[object]:
        if self.path.either():
            yield entry
            passed = self._contract.was_called and self.verdict.is_true
            self.path.require("each set has a true verdict", passed)
            raise NoReturnError
        self.all_passed = True


class _Listing(AnyTurn, Immutable):
    """Other code can read a `Listing` without changing it."""


def check_enumeration(path: Path) -> None:
    """A list is valid only if no fault was named, and each of its sets has a true verdict."""
    call, sets = _Call(path, listings.check_enumeration), Symbolic()
    asked = call.flags("hitting_set")
    judging = _Judging(call, **asked)
    listing = _Listing(path, judging.turns(judging.mask))
    call.expects(listings.Listing, listing, h=call.h, sets=sets)
    faults = call.flags("wrong", "repeated", "missing").values()
    found = Symbolic(), anything(path), *faults
    call.expects(listings._compare, found, h=call.h, listing=listing, **asked)
    try:
        outcome = call.run(call.h, sets, **asked)
    except RuntimeError:
        path.require("it stops only at a wrong set", not judging.verdict)
        return
    path.require(
        "it is valid just without faults", bool(outcome.valid) == bool(outcome) != any(faults)
    )
    path.require("every set of a valid list was judged", any(faults) or judging.all_passed)


def tally_answers(path: Path) -> None:
    """Many answers pass only if each has a true verdict, whatever is counted."""
    call = _Call(path, tally.tally_answers)
    asked = call.flags("hitting_set", "feasible_only")
    judging = _Judging(call, **asked)
    answers = AnyTurn(path, judging.turns((Immutable(), Symbolic(mask=judging.mask))))
    counting = {name: unproved(anything(path)) for name in ("add", "add_all")}
    call.distrusts(tally.AnswerCounts, Symbolic(**counting))
    outcome = call.run(Immutable(hypergraph=call.h), answers, **asked)
    path.require("they pass just if each does", bool(outcome.passed) == judging.all_passed)


def judge(path: Path) -> None:
    """A run has no failure only if each set of its answer meets the solver's contract."""
    call = _Call(path, Judge.outcome_of_masks)
    asked, order = call.flags("hitting_set", "feasible_only"), Truth.unknown(path, "greedy_order")
    path.require("each flag is off by default", all(f.default is False for f in fields(Judge)))
    judging = _Judging(call, **asked, in_order=order)
    masks, failure = AnyTurn(path, judging.turns(judging.mask)), anything(path)
    own = Immutable(**asked, greedy_order=order, _fault_and_size=unproved((failure, Symbolic())))
    for method in Judge._first_wrong, Judge._verdict:
        vars(own)[method.__name__] = partial(Sandbox(call.stand_ins).function(method), own)
    try:
        result = call.run(own, call.h, masks, Immutable())
    except RuntimeError:
        path.require("it stops only at a wrong set", not judging.all_passed)
        return
    path.require("the failure found is reported", result.failure is failure)
    path.require("a wrong set has a failure", failure is not None or judging.all_passed)


def solve(path: Path) -> None:
    """Whatever the algorithm does, the set returned is a `checked_set` of the input."""
    call, n = _Call(path, solver.solve), Array.unknown(path, "vertices").length
    algorithm = next((name for name in ALGORITHMS[1:] if path.either()), ALGORITHMS[0])
    ranks = Array.unknown(path, "ranks", n) if path.either() else None
    vars(call.h)["n"] = Integer(path, n)
    plan, order = (
        Symbolic(algorithm=algorithm, ranks=None if ranks is None else ranks.copy()),
        Symbolic(),
    )
    call.expects(make_plan, plan, h=call.h, algorithm=algorithm, options={"order": order})
    count = anything(path)
    counts = {field.name: count for field in fields(Summary) if field.name != "independent_set"}
    flags, _ = call.distrusts(solver._unchecked, (Symbolic(), counts))
    rank = None
    if algorithm == "greedy":
        rank = NumPy(path).arange(call.h.n) if ranks is None else ranks
    answer = call.expects(
        checked_set, Immutable(), h=call.arrays, flags=flags, hitting_set=False, rank=rank
    )
    vars(answer)["__contains__"] = Immutable()
    rest = Contract(
        path, lambda test, items: None, Symbolic(), test=answer.__contains__, items=call.labels
    )
    others = Contract(path, lambda items: None, Immutable(), items=rest.result)
    call.stand_ins |= {filterfalse: rest.call, frozenset: others.call}
    options = {"seed": Symbolic(), "check": Symbolic(), "on_progress": anything(path)}
    run = call.run(call.h, algorithm, **options, order=order)
    path.require("what is returned is what was checked", run.independent_set is answer)
    path.require("its hitting set is the other vertices", run.hitting_set is others.result)


def enumerate_mis(path: Path) -> None:
    """Whatever the search finds goes through `_checked_sets`."""
    call = _Call(path, enumeration.enumerate_mis)
    asked = call.flags("hitting_set")
    masks = call.expects(enumeration.unchecked_masks, Symbolic(), h=call.h, **asked)
    sets = call.expects(enumeration._checked_sets, Symbolic(), h=call.arrays, masks=masks, **asked)
    call.returns(sets, call.h, **asked)


def checked_sets(path: Path) -> None:
    """It yields the `checked_set` of each mask, and nothing else."""
    call, mask, ended = _Call(path, enumeration._checked_sets), Symbolic(), []
    asked, answer = call.flags("hitting_set"), Immutable()
    yielded: list[object] = []

    def turns() -> Iterator[Symbolic]:
        if path.either():
            yield mask
            path.require("each set is yielded once", len(yielded) == 1)
            raise NoReturnError
        ended.append(True)

    call.expects(checked_set, answer, h=call.arrays, flags=mask, rank=None, **asked)
    for found in call.run(call.arrays, AnyTurn(path, turns()), **asked):
        path.require("what is yielded is what was checked", found is answer)
        yielded.append(found)
    path.require("it goes through all the masks", bool(ended), not yielded)
