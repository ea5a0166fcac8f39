"""SBL's expected rounds under the default parameters.

A draw FAILs with chance hardly above 1/2. FAILs favour large samples, so redrawing leaves smaller
ones, but by no more than about one deviation. The uncoloured vertices therefore shrink by a
factor, and the bound itself, as a function of their number, is the potential.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from z3 import And

from hypermis.algorithms.bl import bl
from hypermis.algorithms.kuw import kuw
from hypermis.algorithms.parameters import Sampling
from hypermis_verify.kernel import rules
from hypermis_verify.kernel.argument import Argument, SideConditionError, require
from hypermis_verify.kernel.arithmetic import is_whole, real
from hypermis_verify.kernel.draws import Draw
from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.symbolic.records import any_record
from hypermis_verify.symbolic.turns.meaning import Number
from hypermis_verify.symbolic.turns.plans import d, max_failures, p
from hypermis_verify.symbolic.turns.turns import Turn, turns

# With more edges, p could be so small that rounding it up to a threshold would matter.
_MOST_EDGES = 2**63
_FAIL_CHANCE = real(0.51)
_P_IN_RANGE = And(p > 0, p <= 0.5)


def large_edge(argument: Argument) -> None:
    """For any p and whole d, a sample has an edge above d with chance at most m·rate^(d+1)."""
    allowed = And(p > 0, p <= 1, d >= 0, is_whole(d))
    ways = turns(argument, partial(_start, (False, True), lambda _: allowed), bl, kuw)
    sampling = [turn for turn in ways if turn.log.draws]
    require(sampling, "SBL draws samples")
    for turn in sampling:
        passes, _ = _passing(turn, turn.log.draws[0])
        turn.case.deduce("a FAIL is just that", passes != bool(turn.tally.of("fail")))


def _start(kind: tuple[bool, bool], hypothesis: Callable[[Turn], Formula], turn: Turn) -> Any:
    turn.case.given(hypothesis(turn))
    numbers = {"p": Number(p), "d": Number(d), "max_failures": Number(max_failures)}
    sampling = any_record(Sampling, **numbers, restarts=kind[0], always_samples=kind[1])
    return turn.solve("sbl", sampling=sampling)


def _passing(turn: Turn, draw: Draw) -> tuple[Formula, Formula]:
    """The event that the sample's dimension is at most d, and the bound on its chance."""
    head, sample = turn.head, turn.log.sample
    if head is None or sample is None or len(turn.log.draws) > 1:
        raise SideConditionError("a turn draws one sample, and looks first at its dimension")
    edges = turn.h.residuals(turn.h.edges, head.state.blue)
    return sample.measure("dimension") <= d, rules.too_large(draw.before, draw, sample, d, edges)
