"""What is proved about running times, and how a proof becomes an outcome."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

from hypermis.errors import BudgetError
from hypermis.hypergraph.labels import show_set
from hypermis_verify.kernel.argument import RULES, Argument, Instead, SideConditionError
from hypermis_verify.kernel.prover import seeds_for
from hypermis_verify.kernel.query import Query
from hypermis_verify.proofs.times import counterexamples as search
from hypermis_verify.proofs.times import lemmas
from hypermis_verify.proofs.times import old_sbl as sbl
from hypermis_verify.suite.check import Example, Outcome, Status
from hypermis_verify.symbolic.branching import UnseenError, unseen
from hypermis_verify.symbolic.interpreter import REPLACED


@dataclass(frozen=True)
class Theorem:
    """`argue` gathers the steps of the proof. If one breaks, `refute` looks for a counterexample.

    The proof starts each turn from the invariant, which `ALGORITHM.correct` shows to hold there.
    """

    id: str
    statement: str
    range: str
    argue: Callable[[Argument], None]
    refute: Callable[[search.Program], search.Found]
    place: str = ""

    def gather(self, argument: Argument) -> str:
        """Put the steps in `argument`. Returns why that stopped, if it did."""
        try:
            self.argue(argument)
        except SideConditionError as error:
            return f"The proof breaks: it needs that {error}."
        except BudgetError:  # the suite's time limit
            raise
        except Exception as error:  # Edited code can hand the proof anything.
            cause = ", at ".join(error.args) if isinstance(error, UnseenError) else repr(error)
            return unseen(f"{cause}.")
        return ""

    def run(self, deep: bool = False) -> Outcome:
        argument, given = Argument(REPLACED.get({})), f"{self.id.partition('.')[0]}.correct"
        stop = self.gather(argument)
        outcome = Outcome(Status.UNDECIDED, "", stop) if stop else argument.outcome(seeds_for(deep))
        if outcome.status is not Status.PROVED:
            # What breaks a step need not come from any run, so it refutes no theorem.
            words, example = self.counterexample(argument.instead, stop.startswith(unseen("")))
            status = Status.FAILED if words else Status.UNDECIDED
            return Outcome(status, "", f"{words} {outcome.detail}".strip(), example)
        rules = [rule for rule in RULES if rule in argument.rules]
        detail = (
            f"{len(argument.set_steps)} steps about sets and {len(argument.number_steps)} about "
            f"numbers, given ideal words, uniform orders and the invariant of {given}. "
            f"Rules of specs/running-times.md: {', '.join(rules)}."
        )
        data = {"rules": rules, "given": [given]}
        return replace(outcome, range=self.range, detail=detail, data=data)

    def counterexample(self, instead: Instead, hides: bool = False) -> tuple[str, Example | None]:
        """In words, which are none if none is found, and as a picture if it is small."""
        with suppress(Exception):  # Code that crashes or hangs is not refuted by a computation.
            for h, fault in self.refute(search.Program(instead, may_hide_state=hides)):
                if h.n > 8:
                    return f"It is false with n = {h.n} and m = {h.m}: {fault}.", None
                vertices, edges = tuple(h.vertices), tuple(tuple(sorted(e)) for e in h.edges)
                shown = " ".join(map(show_set, edges)) or "none"
                caption = f"vertices {show_set(vertices)}; edges {shown}"
                return f"It is false on {caption}: {fault}.", Example(caption, vertices, edges)
        return "", None


_ENDINGS = {
    "order": "ends within n rounds, whatever the orders",
    "marking": "ends with probability 1, with or without fixed_p, unless a limit refuses it",
    "sample": "ends with probability 1: with an answer, at its bound on FAILs or at BL's limit",
}
_STAGE = "every size and dimension d ≥ 2"

# fmt: off
_ALL = (
    Theorem("sbl.large-edge",
            "A draw that marks with chance q is a FAIL with chance at most m·q^(d+1).",
            "every size, and whole d", sbl.large_edge, search.large_edge, "Section 2.2"),
    Theorem("bl.lemma-2",
            "If |X| < d and X holds no edge, a marked X is unmarked with chance below 1/2.",
            _STAGE, lemmas.lemma_2, search.lemma_2, "Lemma 2"),
    Theorem("bl.lemma-3",
            "If d_j(X) ≥ εΔ, some Y in N_j(X) is added with chance at least (ε/a)^j / 4.",
            f"{_STAGE}; no nested edges", lemmas.lemma_3, search.lemma_3, "Lemma 3"),
    Theorem("bl.degree-vanishes", "Once some Y in N_j(X) is added, the degree of X is 0.",
            _STAGE, lemmas.degree_vanishes, search.degree_vanishes, "Section 3.1"),
    Theorem("bl.lemma-4", "D(H′, w′, p) ≤ Δ_(|X|+k)^j, with the weights counted in H.",
            _STAGE, lemmas.lemma_4, search.lemma_4, "Lemma 4"),
)
# fmt: on
THEOREMS = {theorem.id: theorem for theorem in _ALL}


def set_steps() -> dict[str, list[tuple[str, Query]]]:
    """For another solver: the steps about sets, each under the first theorem that needs it."""
    argument, steps = Argument(), {}
    for theorem in _ALL:
        earlier = len(argument.set_steps)
        theorem.argue(argument)
        own = list(argument.set_steps.values())[earlier:]
        steps[theorem.id] = [(says, step) for says, query in own for step in query.steps()]
    return {id: own for id, own in steps.items() if own}
