"""What the paper says about one n: its parameters, and which of its hypotheses hold there."""

import math
import sys
from typing import Any

from flint import arb, ctx

from hypermis import BudgetError, Hypergraph
from hypermis_verify.kernel.enclosures import Number
from hypermis_verify.paper.claims.ledger import LARGE_N, THEOREM_1
from hypermis_verify.paper.claims.theorem_2 import THEOREM_2
from hypermis_verify.paper.engine.evaluation import base_named, decide, evaluate, show
from hypermis_verify.paper.engine.eventually import Eventually, latest
from hypermis_verify.paper.engine.terms import BASE, Inequality, L, Term, log, n, term, x, y
from hypermis_verify.paper.notation import ALPHA, BETA, D
from hypermis_verify.paper.size import PRECISION, Size
from hypermis_verify.times.bounds import log_bl_stages

_LOG_P, _LOG_MAX_EDGES = -(ALPHA * L), BETA * L
_NUMBERS = {
    "alpha": ALPHA,
    "beta": BETA,
    "p": BASE**_LOG_P,
    "d": D,
    "max_edges": BASE**_LOG_MAX_EDGES,
    "log_n": L,
    "log_log_n": x,
    "log_p": _LOG_P,
    "log_log_inverse_p": log(ALPHA * L),
    "log_max_edges": _LOG_MAX_EDGES,
    "log_log_max_edges": log(_LOG_MAX_EDGES),
}


class Assessment:
    """Ties, such as 1/p² = n at 65,536, are decided exactly."""

    def __init__(self, size: Size, base: str, h: Hypergraph | None = None) -> None:
        self.size, self.base, self.h = size, base, h
        with ctx.workprec(PRECISION):
            self._values = {BASE: base_named(base), L: size.log(base)}
            self.loop_condition = self._holds(2 * ALPHA <= 1)
            self.samples_may_hold_edges = self._holds(D >= 1)
            self.within_edge_bound = self.within_dimension_bound = None
            if h is not None:
                self.within_edge_bound = self._holds(log(max(h.m, 1)) <= _LOG_MAX_EDGES)
                self.within_dimension_bound = self._holds(term(h.dimension) <= D)
            self._failing = self._failing_steps()

    @property
    def loop_runs(self) -> bool:
        """Without a hypergraph, for one of dimension above d."""
        return self.loop_condition and not self.within_dimension_bound

    @property
    def is_large_enough(self) -> bool:
        """Every inequality in the repaired proofs of Theorems 1 and 2 holds at this n."""
        return not self._failing

    @property
    def theorem_1_applies(self) -> bool:
        """Without a hypergraph, to those within the edge bound."""
        return self.is_large_enough and self.within_edge_bound is not False

    @property
    def sbl_threshold(self) -> float:
        """The x from which paper.theorem-1.stages is proved."""
        start = latest(step.check() for step in LARGE_N)
        assert start is not None
        return start[self.base][1]

    @property
    def dimension(self) -> int:
        """That of the hypergraph, or else the largest that the paper allows; at least 2."""
        return max(math.floor(float(self._value(D))) if self.h is None else self.h.dimension, 2)

    def log10_stages(self) -> Number:
        """The logarithm of the bound of bl.stages, at this n and `dimension`."""
        with ctx.workprec(PRECISION):
            ell = arb(self.size.log("2")).upper().ceil()
            return log_bl_stages(arb(self.dimension), ell.log_base(2)) * arb(2).log_base(10)

    def report(self) -> dict[str, Any]:
        """For JSON. A number that a double cannot hold is null."""
        exact = self.size.exact
        return {
            "n": int(exact.p) if exact is not None and exact <= 2**53 else None,
            "log_base": self.base,
            **{key: _double(self._value(formula)) for key, formula in _NUMBERS.items()},
            "loop_runs": self.loop_runs,
            "samples_may_hold_edges": self.samples_may_hold_edges,
            "within_edge_bound": self.within_edge_bound,
            "within_dimension_bound": self.within_dimension_bound,
            "theorem_1_applies": self.theorem_1_applies,
            "stage_bound_dimension": self.dimension,
            "log10_stage_bound": _double(self.log10_stages()),
            "failing_inequalities": list(dict.fromkeys(self._failing.values())),
        }

    def gaps(self) -> dict[str, float]:
        """Each entry with a step that fails here, and the x from which it holds; largest first."""
        starts = (
            (step.check().data["threshold"][self.base][1], id) for step, id in self._failing.items()
        )
        gaps: dict[str, float] = {}
        for start, id in sorted(starts, reverse=True):
            gaps.setdefault(id, start)
        return gaps

    def shown(self, key: str) -> str:
        """One of the numbers of `report`, or y, as text."""
        return self._shown({**_NUMBERS, "y": y}[key])

    @property
    def loop_threshold(self) -> str:
        """1/p², as text."""
        return self._shown(BASE ** (2 * ALPHA * L))

    def _shown(self, formula: Term) -> str:
        value = self._value(formula)
        if formula.op == "^" and _double(value) is None:
            return f"{self.base}^({show(self._value(formula.args[1]))})"
        return f"{float(value):,.0f}" if 10**4 <= value < 10**12 else show(value)

    def _value(self, formula: Term) -> Number:
        with ctx.workprec(PRECISION):
            return evaluate(formula, self._values)

    def _failing_steps(self) -> dict[Eventually, str]:
        """With the id of their entry; the last, for a step that several share."""
        steps = *THEOREM_1.inequalities, *THEOREM_2.inequalities
        return {part: entry.check_id for entry, part in steps if not self._step_holds(part)}

    def _step_holds(self, step: Eventually) -> bool:
        """A window copes with any size of n, but cannot confirm a tie."""
        here = arb(self._value(x))
        holds = step.holds(self.base, here.lower(), here.upper())
        return self._holds(step.claim) if holds is None else holds

    def _holds(self, claim: Inequality) -> bool:
        holds = decide(claim, {**self._values, n: self._value(BASE**L)})
        if holds is None:
            raise BudgetError(f"at n = {self.size.text}, {claim} is too close to call")
        return holds


def _double(value: Number) -> float | None:
    ball = arb(value)
    if ball.is_zero():
        return 0.0
    fits = sys.float_info.min <= abs(ball) <= sys.float_info.max
    return float(ball) if fits else None
