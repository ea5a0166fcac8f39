"""A loop could be correct and still not the algorithm, so each step is held to its round.

No solver is needed: the step's state and the round's must be the same term.
"""

from collections.abc import Callable, Iterator
from typing import Any

from hypermis.algorithms.sbl import sample_of
from hypermis.algorithms.table import TABLE
from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.interpreter import Value
from hypermis_verify.symbolic.loops.execution import RANKS, FollowedPlan, story
from hypermis_verify.symbolic.loops.meaning import OnTerms
from hypermis_verify.symbolic.loops.path import LoopPath, Yielded
from hypermis_verify.symbolic.loops.values import (
    combined,
    is_a,
    order_by,
    positions_of,
    start_of,
    term,
    uncoloured_in,
)
from hypermis_verify.symbolic.records import Record


def stray_steps(algorithm: str, runs: list[FollowedPlan]) -> Iterator[str]:
    for run in runs:
        for each in run.path.steps:
            if fault := _fault(algorithm, each, run.plan):
                yield f"The step at {each.is_due.place} {fault}.{story(each.is_due.branches)}"
        if run.path.idles:
            yield f"A turn can end at {run.path.place} without a step.{story(run.path.branches)}"


def _fault(algorithm: str, yielded: Yielded, plan: Record) -> str | None:
    step, own = yielded.step, TABLE[algorithm]
    kind, h, before = step["kind"], step["h"], step["before"]
    kinds = (*(("sample", "fail") if own.choice == "sample" else (algorithm,)), *own.hands_over)
    if kind not in kinds:
        return f"is not of the kind {' or '.join(kinds)}"
    if before != yielded.states[h]:
        return "does not begin where the step before it ended"
    restarts = kind == "fail" and plan["sampling"] is not None and plan["sampling"]["restarts"]
    if step["restarts"] is not restarts:
        return "has the wrong `restarts`"
    if kind == "fail":
        if step["after"] != (start_of(h) if restarts else before):
            return f"does not {'restart' if restarts else 'redraw'}, as was asked"
        return None if _is_fresh(step["marked"], yielded) else "does not record its sample"
    if kind == "sample":
        return (
            None if _adopts(own.round, yielded) else "does not adopt the answer on a fresh sample"
        )
    definition, choice = TABLE[kind], step["order" if TABLE[kind].choice == "order" else "marked"]
    if kind == algorithm and plan["ranks"] and "order" in own.options:
        if choice is not order_by(RANKS):
            return "does not keep the order that was asked for"
    elif definition.keeps_order:
        if choice is not order_by(positions_of(h)):
            return "does not keep the order of the input"
    elif not _is_fresh(choice, yielded):
        return "does not record a fresh random choice"
    if step["after"] != _result(definition.round, h, before, choice):
        return f"is not a round of {definition.title} on the choice that it records"
    return None


def _is_fresh(choice: Value, yielded: Yielded) -> bool:
    """Whether the choice was drawn for this step. A marking may omit coloured vertices."""
    left = uncoloured_in(yielded.step["before"])
    return any(
        choice in (drawn, combined("__and__", drawn, left), combined("__and__", left, drawn))
        for drawn in yielded.drawn
    )


def _adopts(one_round: Callable[..., Any], yielded: Yielded) -> bool:
    step = yielded.step
    h, before = step["h"], step["before"]
    for marked in (each for each in yielded.drawn if is_a(each, "vertices", h)):
        sample, inside = _result(sample_of, h, before, marked)
        if answer := yielded.states.get(term("induced", (sample, inside), "hypergraph", h)):
            chosen = term("lift", (answer["blue"],), "vertices", h)
            is_recorded = step["marked"] in (marked, sample)
            return is_recorded and step["after"] == _result(one_round, h, before, sample, chosen)
    return False


def _result(function: Callable[..., Any], *arguments: Value) -> Value:
    interpreter = OnTerms(LoopPath([]))
    result = interpreter.call(interpreter.imported(function), list(arguments), {})
    if interpreter.path.taken:
        raise UnseenError(f"`{function.__name__}` branches, and a round may not.")
    return result
