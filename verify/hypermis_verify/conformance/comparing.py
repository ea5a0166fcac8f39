"""How one line of a trace differs from the expected line, and which rule that breaks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from hypermis.algorithms.state import clean_up, drop_nested_edges, reject, start
from hypermis.algorithms.table import TABLE
from hypermis.errors import LimitError
from hypermis.hypergraph.incidence import Ints
from hypermis.running.execution import ArrayStep
from hypermis.running.plan import Plan
from hypermis.traces.reading import TraceEntry
from hypermis_verify.conformance.expected import Expected, line_of

P_TOLERANCE = 1e-9

Field = Literal["kind", "p", "marked", "order", "blue", "red", "independent_set", "end"]

_EVENTS = {name: f"a {each.title} round" for name, each in TABLE.items()} | {
    "bl": "a BL stage",
    "stage": "a BL stage on a sample",
    "sample": "a completed sample",
    "fail": "a FAIL",
}
# For each kind of line, the rules that say what turns blue and what turns red.
_COLOURING_RULES = {
    "bl": ("accept-marked", "reject"),
    "stage": ("accept-marked", "reject"),
    "kuw": ("accept-prefix", "reject"),
    "permutation": ("accept-not-last", "reject"),
    "greedy": ("greedy", "greedy"),
    "sample": ("adopt", "adopt"),
    "fail": ("fail", "fail"),
}


@dataclass(frozen=True)
class Fault:
    """`rule` is a key of `RULES`. `vertex` is a position, and `words` then say what it does."""

    field: Field
    rule: str
    words: str
    vertex: int | None = None


def first_fault(entry: TraceEntry, expected: Expected, plan: Plan) -> Fault | None:
    if entry.kind == "end":
        return Fault("end", "result", "the trace is cut short here: it has no result line")
    if entry.kind != expected.kind:
        return _wrong_kind(entry, expected, plan.algorithm)
    fault = next(_faults(entry, expected), None)
    if fault is None or expected.step is None or fault.field not in ("p", "blue", "red"):
        return fault
    # A trace does not show the live edges, so a wrong clean-up shows only in a later round.
    for rule, step in _steps_after_wrong_clean_ups(expected.step, plan):
        if next(_faults(entry, line_of(step)), None) is None:
            return replace(fault, rule=rule)
    return fault


def coloured_choices(entry: TraceEntry, uncoloured: Ints) -> Iterator[Fault]:
    """The faults of a marking or an order with a vertex that is coloured, or not in the sample."""
    reason = "but has a colour already"
    if entry.kind == "stage":
        reason += " or is outside the sample"
    if entry.marked is not None:
        for vertex in _first_outside(entry.marked, uncoloured):
            yield Fault("marked", "marking", f"is marked, {reason}", vertex)
    if entry.order is not None:
        for vertex in _first_outside(entry.order, uncoloured):
            yield Fault("order", "order", f"is in the order, {reason}", vertex)


def _wrong_kind(entry: TraceEntry, expected: Expected, algorithm: str) -> Fault:
    if expected.kind == "result":
        return Fault("kind", "finish", "the trace goes on, but every vertex has a colour already")
    if entry.kind == "result":
        words = "has no colour yet, but the trace gives its result"
        return Fault("kind", "finish", words, int(expected.uncoloured.min()))
    kinds = {entry.kind, expected.kind}
    if algorithm != "sbl" or not kinds <= {"bl", "kuw", "stage", "sample", "fail"}:
        rule = "algorithm"
    elif "bl" in kinds:
        rule = "small-dimension"
    elif "kuw" in kinds:
        rule = "sampling"
    elif "fail" in kinds:
        rule = "fail"
    else:  # BL has too many stages on the sample, or too few.
        rule = "finish"
    words = f"the trace has {_EVENTS[entry.kind]} where the reference has {_EVENTS[expected.kind]}"
    return Fault("kind", rule, words)


def _faults(entry: TraceEntry, expected: Expected) -> Iterator[Fault]:
    """The differences between two lines of one kind, with causes before their effects."""
    if entry.kind == "result":
        yield from _unequal(
            "independent_set", "result", entry.blue, expected.blue, "is in the result"
        )
        return
    p = None if expected.step is None else expected.step.p
    if entry.p is not None and p is not None and not math.isclose(entry.p, p, rel_tol=P_TOLERANCE):
        hint = " (print it with %.17g)" if math.isclose(entry.p, p, abs_tol=1e-6) else ""
        rule = "sampling" if entry.kind in ("sample", "fail") else "probability"
        yield Fault("p", rule, f"p is {entry.p!r} in the trace{hint}, but {p!r} in the reference")
    yield from coloured_choices(entry, expected.uncoloured)
    yield from _incomplete_choices(entry, expected, p)
    blue_rule, red_rule = _COLOURING_RULES.get(entry.kind, ("algorithm", "algorithm"))
    for fault in _unequal("blue", blue_rule, entry.blue, expected.blue, "turns blue"):
        keeps_its_mark = (
            blue_rule == "accept-marked"
            and entry.marked is not None
            and fault.vertex in np.intersect1d(entry.marked, entry.blue)
        )
        yield replace(fault, rule="unmark") if keeps_its_mark else fault
    yield from _unequal("red", red_rule, entry.red, expected.red, "turns red")


def _incomplete_choices(entry: TraceEntry, expected: Expected, p: float | None) -> Iterator[Fault]:
    if entry.marked is not None and p == 1:
        for vertex in _first_outside(expected.uncoloured, entry.marked):
            yield Fault("marked", "marking", "is not marked, which p = 1 rules out", vertex)
    if entry.order is not None:
        # KUW rejects before it orders, so the vertices it rejects may be left out.
        listed = np.append(entry.order, expected.red) if entry.kind == "kuw" else entry.order
        for vertex in _first_outside(expected.uncoloured, listed):
            yield Fault("order", "order", "is uncoloured, but not in the order", vertex)


def _unequal(field: Field, rule: str, given: Ints, right: Ints, what: str) -> Iterator[Fault]:
    in_trace, in_reference = set(given.tolist()), set(right.tolist())
    if in_trace != in_reference:
        vertex = min(in_trace ^ in_reference)
        here, there = ("trace", "reference") if vertex in in_trace else ("reference", "trace")
        yield Fault(field, rule, f"{what} in the {here}, but not in the {there}", vertex)


def _first_outside(vertices: Ints, others: Ints) -> list[int]:
    """The lowest of `vertices` that `others` lacks, if there is one."""
    return sorted(set(vertices.tolist()) - set(others.tolist()))[:1]


def _steps_after_wrong_clean_ups(step: ArrayStep, plan: Plan) -> Iterator[tuple[str, ArrayStep]]:
    """The step as it would go if a rule of the clean-up had been broken before it."""
    if step.kind not in ("bl", "permutation"):
        return
    h, before, algorithm = step.h, step.before, TABLE[step.kind]
    with_nested_edges = reject(h, start(h), before.red).live
    states = [("nested-edges", replace(before, live=with_nested_edges))]
    if not h.count(before.blue | before.red):
        states.append(("no-early-clean-up", drop_nested_edges(h, before)))
        states.append(("no-early-clean-up", clean_up(h, before)))
    for rule, state in states:
        p = step.p
        if algorithm.probability is not None and not plan.fixed_p:
            try:
                p = algorithm.probability(h, state)
            except LimitError:  # With more edges, BL may be past one of its limits.
                continue
        after = algorithm.round(h, state, step.order if step.marked is None else step.marked)
        yield rule, replace(step, after=after, p=p)
