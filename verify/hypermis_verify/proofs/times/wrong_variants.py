"""For each theorem a wrong twin, whose proof must break where the mistake matters."""

import math
from dataclasses import dataclass
from typing import Any

from hypermis.algorithms.bl import bl_round, marking_probability
from hypermis.algorithms.kuw import kuw, kuw_round
from hypermis.algorithms.parameters import practical_p
from hypermis.algorithms.sbl import sample_of, sbl_round
from hypermis.algorithms.state import accept, reject_singletons, uncoloured
from hypermis.algorithms.steps import repeat_with_orders
from hypermis.algorithms.table import TABLE
from hypermis_verify.kernel.argument import Argument, Instead, require
from hypermis_verify.kernel.arithmetic import Key, implied
from hypermis_verify.kernel.models import counterexample
from hypermis_verify.kernel.query import Query
from hypermis_verify.proofs.times.theorems import THEOREMS
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.times import bounds


@dataclass(frozen=True)
class Twin:
    """`theorem`, with other functions put in `instead`, `breaks` this step."""

    name: str
    theorem: str
    mistake: str
    breaks: str
    instead: Instead

    def run(self, deep: bool = False) -> Outcome:
        theorem, watch = THEOREMS[self.theorem], _Watch(self.instead, step=self.breaks)
        stop = theorem.gather(watch)
        if not stop and watch.used == set(self.instead):
            return Outcome(Status.FAILED, "", f"Nothing refutes the step that {self.breaks}.")
        if not stop.endswith(f"it needs that {self.breaks}."):
            return Outcome(Status.UNDECIDED, "", stop or "The code does not call what is replaced.")
        words, example = theorem.counterexample(self.instead)
        detail = f"{self.theorem} breaks at the step that {self.breaks}. {words}"
        return Outcome(Status.CHECKED, "its proof breaks", detail.strip(), example)


@dataclass
class _Watch(Argument):
    """Stops an argument at the first counterexample to one step, and proves nothing."""

    step: str = ""

    def add_set_step(self, says: str, query: Query) -> None:
        require(says != self.step or not counterexample(query), says)

    def add_number_step(self, says: str, facts: tuple[Key, ...], goal: Key) -> None:
        require(says != self.step or implied(facts, goal) is not Status.FAILED, says)


def _without_rejection(h: Any, state: Any, order: Any) -> Any:
    last = h.last_vertices(state.live, state.blue, order)
    return accept(state, h.before(uncoloured(h, state), last, order))


def _with_one_order(h: Any, state: Any, choices: Any) -> Any:
    order = h.ordered_by(choices.order(h.positions))
    return repeat_with_orders("kuw", kuw_round, h, state, lambda: order)


def _keeping_nested_edges(h: Any, state: Any, marked: Any) -> Any:
    marked = marked & uncoloured(h, state)
    survivors = marked - h.vertices_of(h.edges_inside(state.live, state.blue | marked))
    return reject_singletons(h, accept(state, survivors))


_KUW, _SBL = "kuw.expected-rounds", "sbl.expected-rounds"
# fmt: off
TWINS = (
    *(Twin(f"{name}-no-rejection", f"{name}.terminates", f"{TABLE[name].title} never rejects",
           "a round decides the first vertex", {TABLE[name].round: _without_rejection})
      for name in ("kuw", "permutation", "greedy")),
    Twin("bl-p-0", "bl.terminates", "BL marks with p = 0",
         "a vertex can be marked", {marking_probability: lambda h, state: 0.0}),
    Twin("bl-p-1", "bl.terminates", "BL marks with p = 1",
         "some draw makes progress", {marking_probability: lambda h, state: 1.0}),
    Twin("sbl-no-rejection", "sbl.terminates",
         "SBL leaves uncoloured the vertices that BL did not choose",
         "a sample that does not FAIL is coloured whole",
         {sbl_round: lambda h, state, sample, chosen: accept(state, chosen)}),
    Twin("kuw-rounds-no-rejection", _KUW, "KUW meets its bound without rejecting",
         "a round that accepts every candidate is the last", {kuw_round: _without_rejection}),
    Twin("kuw-one-order", _KUW, "KUW draws one order for all its rounds",
         "each turn makes a fresh draw", {kuw: _with_one_order}),
    Twin("kuw-constant", _KUW, "KUW takes 0.7·√n + 1 rounds",
         "a vertex read gains √m/2", {bounds.kuw_rounds: lambda n: 0.7 * math.sqrt(n) + 1}),
    Twin("sbl-constant", _SBL, "SBL needs 1/(2p) rounds to shrink by a factor e",
         "the bound allows for the redrawing", {bounds.rounds_to_shrink: lambda p: 1 / (2 * p)}),
    Twin("sbl-default-p", _SBL, "SBL's default p is 1/2 however many edges there are",
         "the default p keeps m·p^(d+1) to 1/2", {practical_p: lambda m, d: 0.5}),
    Twin("sbl-all-edges", "sbl.large-edge", "a sample keeps every edge, cut down to its vertices",
         "each edge of a sample is fully marked",
         {sample_of: lambda h, state, marked: (marked & uncoloured(h, state), state.live)}),
    Twin("lemma-2", "bl.lemma-2", "Lemma 2 with 1/16 for 1/2",
         "X is unmarked with a small chance", {bounds.lemma_2: lambda: 1 / 16}),
    Twin("lemma-3", "bl.lemma-3", "Lemma 3 with 1 for 1/4",
         "some Y is added", {bounds.lemma_3: lambda ratio, j: ratio**j}),
    Twin("degree-vanishes", "bl.degree-vanishes", "a degree vanishes though nested edges are kept",
         "the degree of X is 0", {bl_round: _keeping_nested_edges}),
    Twin("lemma-4", "bl.lemma-4", "Lemma 4 with half its bound",
         "P is at most Δ_i^j", {bounds.lemma_4: lambda Delta_i, j: Delta_i**j / 2}),
)
# fmt: on
