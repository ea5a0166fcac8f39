"""Every algorithm ends with probability 1, whatever its options."""

from typing import Any

import z3
from z3 import And, If, Implies, Not, Or

from hypermis.algorithms.parameters import Sampling
from hypermis.algorithms.table import TABLE, Settings
from hypermis_verify.proofs.formulas import Formula, inhabited, is_single, subset
from hypermis_verify.proofs.rules import rule_of
from hypermis_verify.proofs.scene import Scene
from hypermis_verify.times.argument import Argument, Case, require, size
from hypermis_verify.times.arithmetic import Term, contradictory, is_whole
from hypermis_verify.times.counting import has_pair
from hypermis_verify.times.cutting import Function, Instead
from hypermis_verify.times.loop_rules import Variant, left, variant_falls
from hypermis_verify.times.turns import Call, Turn, Variables, turns

MAX_FAILURES = z3.Real("max_failures")


def terminates(argument: Argument, algorithm: str, instead: Instead) -> None:
    """From the table's own entry, and then for each loop that it hands over to."""
    definition = TABLE[algorithm]

    def start(turn: Turn) -> Any:
        options = definition.options
        kept = definition.keeps_order or ("order" in options and turn.either())
        settings = Settings(
            fixed_p="fixed_p" in options and turn.either(),
            order=turn.case.theory.order() if kept else None,
            sampling=_any_sampling(turn) if definition.choice == "sample" else None,
        )
        return turn.load(definition.loop)(turn.h, turn.choices, settings)

    handed_over: dict[tuple[Any, ...], Call] = {}
    for turn in turns(argument, start, instead, subroutines(algorithm)):
        _ends(turn, _FAILS_TO_SPARE if definition.choice == "sample" else _UNCOLOURED)
        if definition.choice == "order":
            _takes_n_rounds_at_most(turn)
        handed_over |= {(call.loop, *call.options.items()): call for call in turn.calls}
    for call in handed_over.values():
        for turn in call.turns(argument, instead):
            _ends(turn, _UNCOLOURED)


def subroutines(algorithm: str) -> tuple[Function, ...]:
    """The loops that `algorithm` calls, each named as it is in the module of its round."""
    return tuple(TABLE[name].round.__globals__[name] for name in TABLE[algorithm].hands_over)


def _ends(turn: Turn, variant: Variant) -> None:
    variant_falls(turn, variant)
    if contradictory(turn.case.facts):
        return
    if variant is not _FAILS_TO_SPARE:
        require(not turn.gave_up, "only SBL gives up")
    elif turn.entry is not None and turn.head is not None:
        fails = sum(step.kind == "fail" for step in turn.steps)
        counted = _total(turn.head) + fails
        only_fails = [_total(turn.entry) == 0]
        only_fails += [_total(turn.tail) <= counted] if turn.tail else []
        only_fails += [counted > MAX_FAILURES] if turn.gave_up else []
        turn.case.deduce("SBL gives up only past its bound on FAILs", And(*only_fails))
    else:
        require(not turn.gave_up, "SBL gives up only in its loop")


def _takes_n_rounds_at_most(turn: Turn) -> None:
    """Each turn is one round and colours a vertex, so only the way out remains to be seen."""
    no_luck = all(draw.rate is None for draw in turn.draws)
    require(no_luck and not turn.limits and not turn.calls, "the loop has orders and nothing else")
    if turn.tail is None:
        vertices = turn.h.vertices if turn.head is None else left(turn, turn.head)
        turn.case.deduce("no rounds are left over", turn.rounds <= turn.case.size(vertices))


def _any_sampling(turn: Turn) -> Sampling:
    """Whatever `solve` allows."""
    p, d = z3.Reals("p d")
    turn.case.given(p > 0, p <= 1, d >= 0, MAX_FAILURES >= 0)
    numbers: list[Any] = [turn.number(term) for term in (p, d, MAX_FAILURES)]
    restarts, always_samples = turn.either(), turn.either()
    return Sampling(numbers[0], numbers[1], restarts, always_samples, numbers[2])


def _p_is_usable(turn: Turn, variables: Variables) -> Formula:
    """A p that is kept for later turns lets a vertex be marked alone, if that is needed."""
    trivial = Not(_has_pair(turn, variables))
    first = turn.entry.numbers if turn.entry else {}
    counters = [name for name in first if z3.is_true(is_whole(first[name]))]
    kept = [p for name, p in variables.numbers.items() if name not in counters]
    return And(True, *(And(p > 0, Or(p <= 0.5, trivial)) for p in kept))


def _has_pair(turn: Turn, variables: Variables) -> Formula:
    return has_pair(turn.h.logic, variables.state.live, variables.state.blue)


def _a_round_colours(case: Case, turn: Turn) -> None:
    head, tail = turn.there_and_back
    before, after = left(turn, head), left(turn, tail)
    case.fits("no vertex loses its colour", before, after, before - after, fill=True)
    case.fits("only vertices are counted", turn.h.vertices, before)
    case.size(before - after)
    decides, paired = inhabited(before - after), _has_pair(turn, head)
    markings = [draw.outcome for draw in turn.draws if draw.rate is not None]
    if not markings:
        require(len(turn.steps) == 1, "a turn is one round")
        (step,) = turn.steps
        scene = Scene(turn.h.logic, head.state, step.order, tail.state)
        first = case.prove(
            "a round decides the first vertex", rule_of(step.kind, "progress")(scene)
        )
        case.show("there is a first vertex", Implies(And(first, inhabited(before)), decides))
    for marked in markings:
        all_at_once = And(inhabited(before), subset(before, marked), Not(paired))
        case.show("a lone mark is decided", Implies(is_single(before & marked), decides))
        case.show("marks are decided if no edge has two vertices", Implies(all_at_once, decides))
        case.show("no edge grows", Implies(_has_pair(turn, tail), paired))


def _total(variables: Variables) -> Term:
    return z3.Sum([z3.RealVal(0), *variables.numbers.values()])


def _a_sample_is_coloured(case: Case, turn: Turn) -> None:
    head, tail = turn.there_and_back
    case.size(left(turn, tail))
    if turn.rounds:
        for draw in turn.draws:
            everything = subset(left(turn, head), draw.outcome)
            says = "a sample that does not FAIL is coloured whole"
            case.show(says, Implies(everything, Not(inhabited(left(turn, tail)))))


_UNCOLOURED = Variant(
    value=lambda turn, variables: size(left(turn, variables)),
    most=lambda turn: size(turn.h.vertices),
    invariant=_p_is_usable,
    hints=_a_round_colours,
    lone_mark=True,
)
# If every vertex is marked, the sample is a FAIL or colours all that is left.
_FAILS_TO_SPARE = Variant(
    value=lambda turn, variables: If(
        size(left(turn, variables)) > 0, 1 + MAX_FAILURES - _total(variables), 0
    ),
    most=lambda turn: 1 + MAX_FAILURES,
    invariant=lambda turn, variables: And(
        _total(variables) >= 0, _total(variables) <= MAX_FAILURES
    ),
    hints=_a_sample_is_coloured,
)
