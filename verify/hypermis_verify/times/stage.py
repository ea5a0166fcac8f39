"""One stage of BL as a turn of the real loop, and the chance that its marks spoil each other.

As in the paper, a = 2^(d+1), and a vertex is marked with chance exactly p.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import z3
from z3 import And

from hypermis.algorithms.table import TABLE, Settings
from hypermis_verify.proofs.formulas import (
    NOTHING,
    Element,
    Formula,
    Predicate,
    inhabited,
    some,
    subset,
)
from hypermis_verify.proofs.properties import proper_subset
from hypermis_verify.times.argument import Argument, Case, require, size
from hypermis_verify.times.arithmetic import Key, chance, contradictory, power, real
from hypermis_verify.times.chances import all_marked
from hypermis_verify.times.counting import Draw
from hypermis_verify.times.cutting import Instead
from hypermis_verify.times.loop_rules import left
from hypermis_verify.times.sums import (
    Family,
    by_size,
    by_trace,
    degree,
    termwise,
    union_bound,
)
from hypermis_verify.times.turns import Turn, turns

OVERLAP = real(2) / 7
p, d, Delta, a = z3.Reals("p d Δ a")


@dataclass(frozen=True)
class Stage:
    """`edges` are the residuals before the stage, and `blue` and `live` the state after it."""

    case: Case
    draw: Draw
    vertices: Predicate
    edges: Family
    blue: Predicate
    live: Predicate

    def marked(self, vertices: Predicate) -> Formula:
        return subset(vertices, self.draw.outcome)

    def larger_after(self, X: Predicate) -> Formula:
        rest = self.edges.residual
        return some(lambda e: And(self.live(e), proper_subset(X, rest(e) - self.blue)))


def stages(argument: Argument, instead: Instead) -> Iterator[Stage]:
    """Each way through a turn of BL on which d ≥ 2, so that there is a Δ."""

    def start(turn: Turn) -> Any:
        return turn.load(TABLE["bl"].loop)(turn.h, turn.choices, Settings(False, None, None))

    found = False
    for turn in turns(argument, start, instead):
        if not turn.steps:
            continue
        head, tail = turn.there_and_back
        state = head.state
        dimension = turn.h.dimension(state.live, state.blue).term
        if contradictory((*turn.case.facts, Key(dimension >= 2))):
            continue
        require(len(turn.draws) == 1 and turn.draws[0].rate is not None, "a stage is one marking")
        found, draw, whole = True, turn.draws[0], turn.case
        require(len(turn.decisions) == draw.decisions, "a stage does not branch on its marks")
        edges = Family(draw, partial(_residual, turn, state.blue), state.live)
        named = (Delta == edges.Delta, a == power(2, d + 1))
        whole.given(dimension >= 2, d == dimension, p == draw.p, *named)
        paper_p = And(d >= 2, Delta >= 1, a >= 8, p > 0, p * a * Delta == 1)
        whole.law("sum", real(2), real(3), d - 2)
        whole.deduce("BL's p is 1/(aΔ)", paper_p)
        whole.deduce("its threshold is p, rounded up", And(draw.rate >= p, draw.rate < p + 2**-50))
        case = whole.knowing_only(paper_p, *named)
        ideal = replace(draw, rate=p, before=case.where())
        yield Stage(case, ideal, left(turn, head), edges, tail.state.blue, tail.state.live)
    require(found, "BL has a stage")


def _residual(turn: Turn, blue: Predicate, e: Element) -> Predicate:
    return turn.h.logic.members(e) - blue


def spoiled(case: Case, stage: Stage, X: Predicate) -> tuple[Formula, Formula]:
    """X is marked, and so is an edge that meets it."""
    return overlap(case, stage, stage.edges.where(lambda S: inhabited(S & X)), X, NOTHING)


def overlap(
    case: Case, stage: Stage, family: Family, W: Predicate, X: Predicate
) -> tuple[Formula, Formula]:
    """The event that W is marked and so is a member outside X, and that its chance is ≤ 2/7·p^|W|.

    Around each of the 2^|W| ≤ a/4 traces, at most Δ^j members need j more marks, and Δ·p = 1/a.
    """

    def beyond(S: Predicate) -> Predicate:
        return S - (W | X)

    def marked(S: Predicate) -> Formula:
        return stage.marked(W | beyond(S))

    case.deduce(
        "there are at most a/4 traces",
        4 * power(2, size(W)) <= a,
        case.deduce("W has fewer than d vertices", And(size(W) <= d - 1, a == power(2, d + 1))),
        case.law("sum", real(2), size(W), real(2)),
    )
    unit, ratio = power(p, size(W)), Delta * p
    weight = union_bound(case, family, marked)
    with (
        by_trace(case, family, weight, W, unit / (a - 1)) as (traced, group, trace),
        by_size(traced, group, weight, beyond, unit, ratio) as (sized, alike, j),
    ):
        with termwise(sized, alike, weight, unit * power(p, j)) as (one, S):
            all_marked(one, stage.draw, W | beyond(S))
            one.fits("the marks are W and j more", W | beyond(S), W, beyond(S), fill=True)
            one.law("sum", p, size(W), j)
        with degree(sized, alike, trace | X, j, stage.edges) as (one, S):
            one.fits("the rest lies beyond", S - (trace | X), beyond(S), fill=True)
        sized.law("product", Delta, p, j)
    event = family.any(marked)
    bound = case.deduce("an overlap is unlikely", chance(event) <= OVERLAP * unit)
    return event, bound
