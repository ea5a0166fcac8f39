"""For each theorem a wrong twin, whose proof must break where the mistake matters."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from hypermis.algorithms.bl import bl_round, marking_probability
from hypermis.algorithms.choices import Choices
from hypermis.algorithms.greedy import greedy_round
from hypermis.algorithms.kuw import kuw, kuw_round
from hypermis.algorithms.parameters import practical_p
from hypermis.algorithms.permutation import permutation_round
from hypermis.algorithms.sbl import sample_of, sbl_round
from hypermis.algorithms.state import State, accept, reject_singletons, uncoloured
from hypermis.algorithms.steps import Steps, repeat_with_orders
from hypermis.sets.interface import ConcreteSets, E, P, Sets, V
from hypermis_verify.proofs.models import counterexample
from hypermis_verify.proofs.query import Query
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.times import lemmas
from hypermis_verify.times.argument import Argument, SideConditionError
from hypermis_verify.times.arithmetic import Key, implied
from hypermis_verify.times.bounds import kuw_rounds, rounds_to_shrink
from hypermis_verify.times.cutting import Instead
from hypermis_verify.times.theorems import THEOREMS


@dataclass(frozen=True)
class Twin:
    """`theorem` with other functions `instead`, or another claim to `argue`, `breaks` this step."""

    name: str
    mistake: str
    theorem: str
    breaks: str
    instead: Instead = field(default_factory=dict)
    argue: Callable[..., None] | None = None

    def run(self, deep: bool = False) -> Outcome:
        try:
            (self.argue or THEOREMS[self.theorem].argue)(_Watch(step=self.breaks), self.instead)
        except _Refuted as refuted:
            example = refuted.args[0]
        except SideConditionError as error:
            if str(error) != self.breaks:
                return Outcome(Status.FAILED, "", f"It breaks elsewhere: it needs that {error}.")
            example = None
        else:
            return Outcome(Status.FAILED, "", f"Nothing refutes the step that {self.breaks}.")
        detail = f"{self.theorem} breaks at the step that {self.breaks}."
        detail += f" Counterexample: {example.caption}." if example else ""
        return Outcome(Status.CHECKED, "its proof breaks", detail, example)


class _Refuted(BaseException):
    pass


@dataclass
class _Watch(Argument):
    """Stops an argument at the first counterexample to one step, and proves nothing."""

    step: str = ""

    def add_set_step(self, says: str, query: Query) -> None:
        if says == self.step and (example := counterexample(query)):
            raise _Refuted(example)

    def add_number_step(self, says: str, facts: tuple[Key, ...], goal: Key) -> None:
        if says == self.step and implied(facts, goal) is Status.FAILED:
            raise _Refuted(None)


def _without_rejection(h: Sets[V, E, P], state: State[V, E], order: P) -> State[V, E]:
    last = h.last_vertices(state.live, state.blue, order)
    return accept(state, h.before(uncoloured(h, state), last, order))


def _with_one_order(
    h: ConcreteSets[V, E, P], state: State[V, E], choices: Choices
) -> Steps[V, E, P]:
    order = h.ordered_by(choices.order(h.positions))
    return repeat_with_orders("kuw", kuw_round, h, state, lambda: order)


def _keeping_nested_edges(h: Sets[V, E, P], state: State[V, E], marked: V) -> State[V, E]:
    marked = marked & uncoloured(h, state)
    survivors = marked - h.vertices_of(h.edges_inside(state.live, state.blue | marked))
    return reject_singletons(h, accept(state, survivors))


_PROGRESS = "a round decides the first vertex"
TWINS = (
    *(
        Twin(
            f"{name}-no-rejection",
            f"{title} never rejects",
            f"{name}.terminates",
            _PROGRESS,
            {one: _without_rejection},
        )
        for name, title, one in (
            ("kuw", "KUW", kuw_round),
            ("permutation", "the permutation algorithm", permutation_round),
            ("greedy", "greedy", greedy_round),
        )
    ),
    Twin(
        "bl-p-0",
        "BL marks with p = 0",
        "bl.terminates",
        "a vertex can be marked",
        {marking_probability: lambda h, state: 0.0},
    ),
    Twin(
        "bl-p-1",
        "BL marks with p = 1",
        "bl.terminates",
        "some draw makes progress",
        {marking_probability: lambda h, state: 1.0},
    ),
    Twin(
        "sbl-no-rejection",
        "SBL leaves uncoloured the vertices that BL did not choose",
        "sbl.terminates",
        "a sample that does not FAIL is coloured whole",
        {sbl_round: lambda h, state, sample, chosen: accept(state, chosen)},
    ),
    Twin(
        "kuw-rounds-no-rejection",
        "KUW meets its bound without rejecting",
        "kuw.expected-rounds",
        "a round that accepts every candidate is the last",
        {kuw_round: _without_rejection},
    ),
    Twin(
        "kuw-one-order",
        "KUW draws one order for all its rounds",
        "kuw.expected-rounds",
        "each turn makes a fresh draw",
        {kuw: _with_one_order},
    ),
    Twin(
        "kuw-constant",
        "KUW takes 0.7·√n + 1 rounds",
        "kuw.expected-rounds",
        "a vertex read gains √m/2",
        {kuw_rounds: lambda n: 0.7 * math.sqrt(n) + 1},
    ),
    Twin(
        "sbl-constant",
        "SBL needs 1/(2p) rounds to shrink by a factor e",
        "sbl.expected-rounds",
        "the bound allows for the redrawing",
        {rounds_to_shrink: lambda p: 1 / (2 * p)},
    ),
    Twin(
        "sbl-default-p",
        "SBL's default p is 1/2 however many edges there are",
        "sbl.expected-rounds",
        "the default p keeps m·p^(d+1) to 1/2",
        {practical_p: lambda m, d: 0.5},
    ),
    Twin(
        "sbl-all-edges",
        "a sample keeps every edge, cut down to its vertices",
        "sbl.large-edge",
        "each edge of a sample is fully marked",
        {sample_of: lambda h, state, marked: (marked & uncoloured(h, state), state.live)},
    ),
    Twin(
        "lemma-2",
        "Lemma 2 with 1/16 for 1/2",
        "bl.lemma-2",
        "X is unmarked with a small chance",
        argue=partial(lemmas.lemma_2, bound=1 / 16),
    ),
    Twin(
        "lemma-3",
        "Lemma 3 with 1 for 1/4",
        "bl.lemma-3",
        "some Y is added",
        argue=partial(lemmas.lemma_3, factor=1),
    ),
    Twin(
        "degree-vanishes",
        "a degree vanishes though nested edges are kept",
        "bl.degree-vanishes",
        "the degree of X is 0",
        {bl_round: _keeping_nested_edges},
    ),
    Twin(
        "lemma-4",
        "Lemma 4 with half its bound",
        "bl.lemma-4",
        "P is at most Δ_i^j",
        argue=partial(lemmas.lemma_4, factor=1 / 2),
    ),
)
