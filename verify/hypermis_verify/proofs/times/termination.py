"""Every algorithm ends with probability 1, whatever its options."""

from typing import Any

import z3
from z3 import And, If, Implies, Not, Or

from hypermis_verify.kernel.facts import (
    Fact,
    assume,
    derive,
    discharge,
    generalise,
    instantiate,
    specialise,
)
from hypermis_verify.kernel.formulas import (
    Predicate,
    as_set,
    as_term,
    inhabited,
    is_single,
    just,
    subset,
)
from hypermis_verify.kernel.loops import Premise, drift, variant
from hypermis_verify.kernel.numbers import real
from hypermis_verify.kernel.runs import COUNTS, Event, Loop, Way
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import indicator, size
from hypermis_verify.kernel.terms import VERTEX, Formula, Key, Term, require
from hypermis_verify.proofs.rounds import shown
from hypermis_verify.proofs.times import families
from hypermis_verify.proofs.times.argument import Argument, head_of
from hypermis_verify.statements.rules import decides_the_first
from hypermis_verify.statements.times import INPUT, n
from hypermis_verify.symbolic.one_round import OneRound
from hypermis_verify.symbolic.turns.plans import max_failures
from hypermis_verify.symbolic.turns.ways import Turn, Variables

_SAYS = {
    "invariant starts": "the loop starts with its numbers in range",
    "invariant is kept": "a turn keeps the numbers in range",
    "head": "the variant is bounded",
    "tail": "some draw makes progress",
}


def terminates(statement: Statement) -> Fact:
    (loop, wrong), given = statement.about, [assume(each) for each in statement.hypotheses]
    if given:
        ends = _spends_fails(loop, given)
        never = _never(loop, wrong, _counted(head_of(loop)) <= COUNTS.fails, given)
    elif any(event.kind == "marking" for way in loop.ways for event in way.events):
        ends, never = colours_vertices(loop), _never(loop, wrong, z3.BoolVal(True), given)
    else:
        within_n = COUNTS.rounds + size(head_of(loop).left) <= n
        ends, never = colours_vertices(loop), _never(loop, wrong, within_n, given, progress)
    return derive("both hold", statement.conclusion, ends, never, about="numbers")


def _never(
    loop: Loop, wrong: Formula, invariant: Formula, given: list[Fact], learn: Any = None
) -> Fact:
    """The `invariant` rules out that a run goes `wrong`."""

    def prove(premise: Premise) -> Fact:
        argument, turn = Argument.towards(premise), premise.way.turn
        argument.facts += given
        argument.size(INPUT.vertices)
        argument.read_tests(turn)
        if learn and premise.kind == "invariant starts":
            argument.fits("only vertices are counted", INPUT.vertices, turn.entry.left)
        if learn and premise.kind == "invariant is kept":
            learn(argument, turn)
        return argument.deduce("a run gives up or goes on only as stated", premise.goal)

    zero = real(0)
    return drift(loop, indicator(wrong), zero, zero, lambda way, event: zero, prove, invariant)


def colours_vertices(loop: Loop) -> Fact:
    """The variant is the number of uncoloured vertices."""
    head = head_of(loop)

    def lucky(way: Way, event: Event) -> Formula:
        marked = as_set(*event.outcome) & head.left
        return If(event.rate < 1, is_single(marked), subset(head.left, marked))

    def prove(premise: Premise) -> Fact:
        argument, turn = Argument.towards(premise), premise.way.turn
        argument.read_tests(turn)
        is_marking = any(event.kind == "marking" for event in premise.way.events)
        if is_marking and premise.kind != "invariant starts":
            argument.facts += _about_pairs(turn, head)
        if premise.kind == "marking":
            return _can_be_lucky(argument, premise, head.left)
        if premise.kind == "head":
            argument.fits("only vertices are counted", INPUT.vertices, head.left)
        if premise.kind == "invariant is kept" and is_marking:
            argument.show("no edge grows", Implies(_has_pair(turn.tail), _has_pair(head)))
        if premise.kind == "tail":
            progress(argument, turn)
        return argument.deduce(_SAYS[premise.kind], premise.goal)

    return variant(loop, size(head.left), n, lucky, prove, _p_is_usable(loop))


def progress(argument: Argument, turn: Turn) -> None:
    """An order decides its first vertex, and a marking one that is marked alone."""
    assert turn.head is not None
    assert turn.tail is not None
    before, decided = turn.head.left, turn.head.left - turn.tail.left
    argument.fits("no vertex loses its colour", before, turn.tail.left, decided, fill=True)
    argument.size(decided), argument.size(turn.tail.left)
    decides = inhabited(decided)
    markings = [as_set(*event.outcome) for event in turn.theory.events if event.kind == "marking"]
    for marked in (each & before for each in markings):
        at_once = And(inhabited(before), subset(before, marked), Not(_has_pair(turn.head)))
        argument.show("a lone mark is decided", Implies(is_single(marked), decides))
        argument.show("marks are decided if no edge has two vertices", Implies(at_once, decides))
    if not markings:
        require(len(turn.yielded) == 1, "a turn is one round")
        (step,), says = turn.yielded, "a round decides the first vertex"
        one = OneRound(INPUT, turn.head.state, step.order, turn.tail.state)
        first = shown(decides_the_first, one, argument.contracts, step.kind, says)
        argument.note(derive("there is a first vertex", Implies(inhabited(before), decides), first))


def _can_be_lucky(argument: Argument, premise: Premise, left: Predicate) -> Fact:
    """Mark every vertex, or else only one that is `left`."""
    assert premise.event is not None
    rate, none_is, v = premise.event.rate, premise.goal.arg(0), z3.Const("v", VERTEX)
    can_mark = argument.deduce("a vertex can be marked", And(rate > 0, inhabited(left)))
    everything = as_term(Predicate(lambda _: z3.BoolVal(True)))
    unlucky = [specialise(assume(none_is), marks) for marks in (everything, as_term(just(v)))]
    says, numbers = "some marking is lucky", (rate > 0, rate < 1)
    absurd = derive(
        says, z3.BoolVal(False), can_mark, unlucky[0], generalise(unlucky[1], v), whatever=numbers
    )
    return derive(says, premise.goal, discharge(absurd, none_is), about="numbers")


def _p_is_usable(loop: Loop) -> Formula:
    """A p that is kept for later turns lets a vertex be marked alone, if that is needed."""
    head = head_of(loop)
    entry = next(way.turn.entry for way in loop.ways if way.head)
    kept = [
        head.numbers[name] for name, (is_set, _) in entry.numbers.items() if z3.is_false(is_set)
    ]
    usable = [Implies(is_set, And(p > 0, Or(p <= 0.5, Not(_has_pair(head))))) for is_set, p in kept]
    return And(*usable) if usable else z3.BoolVal(True)


def _has_pair(at: Variables) -> Formula:
    return families.has_pair(at.state.live, lambda e: INPUT.members(e) - at.state.blue)


def _about_pairs(turn: Turn, at: Variables) -> list[Fact]:
    return [families.about_pairs(at.state.live, lambda e: INPUT.members(e) - at.state.blue)]


def _counted(at: Variables) -> Term:
    return z3.Sum([real(0), *(number for _, number in at.numbers.values())])


def _spends_fails(loop: Loop, given: list[Fact]) -> Fact:
    """If every vertex is marked, the sample is a FAIL or colours all that is left."""
    head, called = head_of(loop), dict[Loop, Fact]()

    def lucky(way: Way, event: Event) -> Formula:
        return subset(head.left, as_set(*event.outcome))

    def prove(premise: Premise) -> Fact:
        argument, turn = Argument.towards(premise), premise.way.turn
        argument.facts += given
        if premise.kind == "call":
            call = turn.calls[Key(premise.goal.arg(0))]
            if call.loop not in called:
                called[call.loop] = colours_vertices(call.loop)
            return instantiate(called[call.loop], *call.values)
        argument.read_tests(turn)
        if premise.kind == "marking":
            return _can_be_lucky(argument, premise, head.left)
        if premise.kind == "tail":
            argument.size(turn.tail.left)
            for event in premise.way.events[:1]:
                if any(step.kind == "sample" for step in turn.yielded):
                    all_marked = subset(head.left, as_set(*event.outcome))
                    ends = Implies(all_marked, Not(inhabited(turn.tail.left)))
                    argument.show("a sample that does not FAIL is coloured whole", ends)
        return argument.deduce(_SAYS[premise.kind], premise.goal)

    count = _counted(head)
    to_spare = If(size(head.left) > 0, 1 + max_failures - count, 0)
    in_range = And(count >= 0, count <= max_failures)
    return variant(loop, to_spare, 1 + max_failures, lucky, prove, in_range)
