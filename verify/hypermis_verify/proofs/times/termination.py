"""Every algorithm ends with probability 1, whatever its options."""

from typing import Any

import z3
from z3 import And, If, Implies, Not, Or

from hypermis.algorithms.parameters import Sampling
from hypermis.algorithms.table import TABLE
from hypermis_verify.kernel import rules
from hypermis_verify.kernel.argument import Argument, Function, require, size
from hypermis_verify.kernel.arithmetic import Term, is_whole
from hypermis_verify.kernel.formulas import Formula, inhabited, is_single, subset
from hypermis_verify.proofs.rules import rule_of
from hypermis_verify.symbolic.one_round import OneRound
from hypermis_verify.symbolic.records import any_record
from hypermis_verify.symbolic.turns.meaning import Number
from hypermis_verify.symbolic.turns.turns import Call, Turn, Variables, turns

p, d, max_failures = z3.Reals("p d max_failures")


def terminates(algorithm: str, argument: Argument) -> None:
    """From any plan that `solve` allows, and then for each loop that it hands over to."""
    own = TABLE[algorithm]
    calls: dict[Any, Call] = {}

    def start(turn: Turn) -> Any:
        asked = {"fixed_p": ("fixed_p", True), "order": ("ranks", turn.h)}
        plan = dict(asked[name] for name in own.options if name in asked and turn.either())
        if own.choice == "sample":
            turn.case.given(p > 0, p <= 1, d >= 0, max_failures >= 0)
            numbers = {"p": Number(p), "d": Number(d), "max_failures": Number(max_failures)}
            flags = {"restarts": turn.either(), "always_samples": turn.either()}
            plan["sampling"] = any_record(Sampling, **numbers, **flags)
        return turn.solve(algorithm, **plan)

    for turn in turns(argument, start, *subroutines(algorithm)):
        (_spends_fails if own.choice == "sample" else _colours_vertices)(turn)
        if own.choice == "order":
            _takes_n_rounds_at_most(turn)
        calls |= {(call.loop, call.options): call for call in turn.calls}
    for call in calls.values():
        for turn in call.turns(argument):
            _colours_vertices(turn)


def subroutines(algorithm: str) -> list[Function]:
    """The loops that `algorithm` calls, each named as it is in the module of its round."""
    return [TABLE[name].round.__globals__[name] for name in TABLE[algorithm].hands_over]


def _colours_vertices(turn: Turn) -> None:
    """The variant is the number of uncoloured vertices."""
    case, n = turn.case, size(turn.h.vertices)
    with rules.variant(turn, lambda _, at: size(at.left), n, _p_is_usable, True) as is_taken:
        require(not (is_taken and turn.gave_up), "only SBL gives up")
        if not (is_taken and turn.head and turn.tail):
            return
        head, tail = turn.head, turn.tail
        before, decided = head.left, head.left - tail.left
        case.fits("no vertex loses its colour", before, tail.left, decided, fill=True)
        case.fits("only vertices are counted", turn.h.vertices, before)
        case.size(decided)
        decides, paired = inhabited(decided), _has_pair(turn, head)
        markings = [draw.outcome for draw in turn.log.draws if draw.rate is not None]
        if not markings:
            require(len(turn.yielded) == 1, "a turn is one round")
            (step,) = turn.yielded
            rule = rule_of(step.kind, "progress")
            scene = OneRound(turn.h.logic, head.state, step.order, tail.state)
            first = case.prove("a round decides the first vertex", rule(scene))
            case.show("there is a first vertex", Implies(And(first, inhabited(before)), decides))
        for marked in markings:
            at_once = And(inhabited(before), subset(before, marked), Not(paired))
            case.show("a lone mark is decided", Implies(is_single(before & marked), decides))
            case.show("marks are decided if no edge has two vertices", Implies(at_once, decides))
            case.show("no edge grows", Implies(_has_pair(turn, tail), paired))


def _p_is_usable(turn: Turn, at: Variables) -> Formula:
    """A p that is kept for later turns lets a vertex be marked alone, if that is needed."""
    first = turn.entry.numbers if turn.entry else {}
    counters = [name for name in first if z3.is_true(is_whole(first[name]))]
    kept = [number for name, number in at.numbers.items() if name not in counters]
    return And(True, *(And(p > 0, Or(p <= 0.5, Not(_has_pair(turn, at)))) for p in kept))


def _has_pair(turn: Turn, at: Variables) -> Formula:
    return turn.h.residuals(at.state.live, at.state.blue).has_pair


def _takes_n_rounds_at_most(turn: Turn) -> None:
    """Each turn is one round and colours a vertex, so only the way out remains to be seen."""
    no_luck = all(draw.rate is None for draw in turn.log.draws)
    require(no_luck and not turn.has_limit and not turn.calls, "the loop has only orders")
    if turn.tail is None:
        left = turn.case.size(turn.head.left if turn.head else turn.h.vertices)
        turn.case.deduce("no rounds are left over", turn.tally.rounds <= left)


def _spends_fails(turn: Turn) -> None:
    """If every vertex is marked, the sample is a FAIL or colours all that is left."""

    def count(at: Variables) -> Term:
        return z3.Sum([z3.RealVal(0), *at.numbers.values()])

    def to_spare(turn: Turn, at: Variables) -> Term:
        return If(turn.case.size(at.left) > 0, 1 + max_failures - count(at), 0)

    def in_range(turn: Turn, at: Variables) -> Formula:
        return And(count(at) >= 0, count(at) <= max_failures)

    case, head, tail = turn.case, turn.head, turn.tail
    with rules.variant(turn, to_spare, 1 + max_failures, in_range) as is_taken:
        if not (is_taken and turn.entry and head):
            require(not (is_taken and turn.gave_up), "SBL gives up only in its loop")
            return
        if tail and turn.tally.rounds:
            for draw in turn.log.draws:
                ends = Implies(subset(head.left, draw.outcome), Not(inhabited(tail.left)))
                case.show("a sample that does not FAIL is coloured whole", ends)
    fails = count(head) + turn.tally.of("fail")
    only_fails = [count(turn.entry) == 0, *([count(tail) <= fails] if tail else [])]
    only_fails += [fails > max_failures] if turn.gave_up else []
    case.deduce("SBL gives up only past its bound on FAILs", And(*only_fails))
