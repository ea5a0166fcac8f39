"""The two rules that lead from one turn to the whole loop."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from z3 import And, Implies, Not, Or

from hypermis.algorithms.choices import WORD_RANGE
from hypermis.algorithms.state import uncoloured
from hypermis_verify.proofs.formulas import Formula, Predicate, inhabited, is_single, subset
from hypermis_verify.times.argument import Case, require
from hypermis_verify.times.arithmetic import Key, Term, contradictory, real
from hypermis_verify.times.counting import Draw
from hypermis_verify.times.turns import Turn, Variables

Measure = Callable[[Turn, Variables], Term]


def left(turn: Turn, variables: Variables) -> Predicate:
    return uncoloured(turn.h.logic, variables.state)


@dataclass(frozen=True)
class Variant:
    """A whole number from 0 to `most`, while `invariant` holds of the loop's variables.

    `hints(case, turn)` adds the steps about sets. With `lone_mark` the lucky marking is of one
    uncoloured vertex, where the threshold allows that, and otherwise it is of all.
    """

    value: Measure
    most: Callable[[Turn], Term]
    invariant: Callable[[Turn, Variables], Formula]
    hints: Callable[[Case, Turn], None]
    lone_mark: bool = False


def variant_falls(turn: Turn, variant: Variant) -> None:
    """From any state, some words end the loop or lower the variant. So it ends almost surely."""
    case = turn.case
    case.by_rule("variant")
    if turn.entry is None or turn.head is None:
        return
    case.deduce("the loop starts with its numbers in range", variant.invariant(turn, turn.entry))
    case.given(variant.invariant(turn, turn.head))
    if contradictory(case.facts):  # With its numbers in range, no run goes this way.
        return
    markings = [draw for draw in turn.draws if draw.rate is not None]
    require(len(markings) <= 1, "a turn draws one marking at most")
    lucky = [_lucky(turn, turn.head, draw, variant.lone_mark) for draw in markings]
    if turn.tail is not None:
        variant.hints(case, turn)
        before, after = variant.value(turn, turn.head), variant.value(turn, turn.tail)
        case.deduce("a turn keeps the numbers in range", variant.invariant(turn, turn.tail))
        case.deduce("the variant is bounded", And(after >= 0, before <= variant.most(turn)))
        case.deduce("some draw makes progress", Implies(And(True, *lucky), after <= before - 1))


def _lucky(turn: Turn, head: Variables, draw: Draw, lone_mark: bool) -> Formula:
    """A marking that some words give: word 0 marks, and the last word does not if it can miss."""
    draw.require_settled("what is uncoloured", turn.case.size(left(turn, head)))
    turn.case.deduce("a vertex can be marked", draw.rate > 0)
    everything = subset(left(turn, head), draw.outcome)
    if not lone_mark:
        return everything
    turn.case.deduce("a vertex is left to mark", inhabited(left(turn, head)))
    can_miss = draw.rate * WORD_RANGE <= WORD_RANGE - 1
    lone = is_single(left(turn, head) & draw.outcome)
    return Or(And(can_miss, lone), And(Not(can_miss), everything))


@dataclass(frozen=True)
class Drift:
    """`potential` bounds the expected rounds to come, and `claim` is the bound for the run.

    `handed_over(turn)` bounds those of the loops that a turn calls. `average(turn, draw, value)`
    proves a bound on the expectation of `value` by a rule about the draw.
    """

    potential: Measure
    claim: Callable[[Turn], Term]
    handed_over: Callable[[Turn], Term]
    average: Callable[[Turn, Draw, Term], Term]
    hints: Callable[[Case, Turn], None]


def drift(all_turns: Sequence[Turn], plan: Drift) -> None:
    """A potential that is never negative, and falls on average by the rounds that a turn takes."""
    averages: dict[tuple[Key, ...], Key] = {}
    for turn in all_turns:
        case = turn.case
        case.by_rule("drift")
        value = real(turn.rounds) + plan.handed_over(turn)
        plan.hints(case, turn)
        if turn.entry is None or turn.head is None:
            case.deduce("a run without the loop meets the bound", value <= plan.claim(turn))
            continue
        potential = plan.potential(turn, turn.head)
        at_entry = plan.potential(turn, turn.entry)
        case.deduce("the potential starts within the bound", at_entry <= plan.claim(turn))
        case.deduce("the potential is not negative", potential >= 0)
        if turn.tail is not None:
            value += plan.potential(turn, turn.tail)
        if not turn.draws:
            require(turn.tail is None, "each turn makes a fresh draw")
            case.deduce("the potential pays for the end of the run", value <= potential)
            continue
        require(len(turn.draws) == 1, "a turn makes one draw")
        draw = turn.draws[0]
        known = draw.before.facts
        average = plan.average(turn, draw, value)
        # The ways that part only after the draw are outcomes of one experiment.
        agree = averages.setdefault(known, Key(average)) == Key(average)
        require(agree, "every outcome of a draw is averaged in the same way")
        draw.before.deduce("a turn lowers the potential on average", average <= potential)
