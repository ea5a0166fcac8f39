"""What is proved about running times, and how a proof becomes an outcome."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from hypermis_verify.proofs.prover import seeds_for
from hypermis_verify.proofs.query import Query
from hypermis_verify.rounds import ALGORITHMS, Algorithm
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.times import kuw, lemmas, sbl
from hypermis_verify.times.argument import RULES, Argument, SideConditionError
from hypermis_verify.times.cutting import Instead, UnseenError
from hypermis_verify.times.termination import terminates


@dataclass(frozen=True)
class Theorem:
    """`argue(argument, instead)` gathers the steps, with some functions put in for others.

    The proof starts each turn from the invariant, which the check `given` shows to hold there.
    """

    id: str
    statement: str
    range: str
    given: str
    argue: Callable[[Argument, Instead], None]
    place: str = ""

    def argument(self, instead: Instead | None = None) -> Argument:
        argument = Argument()
        self.argue(argument, instead or {})
        return argument

    def run(self, deep: bool = False, instead: Instead | None = None) -> Outcome:
        try:
            argument = self.argument(instead)
        except SideConditionError as error:
            return Outcome(Status.UNDECIDED, "", f"The proof breaks: it needs that {error}.")
        except UnseenError as error:
            return Outcome(Status.UNDECIDED, "", f"The proof cannot follow the code: {error}.")
        outcome = argument.outcome(seeds_for(deep))
        if outcome.status is not Status.PROVED:
            return outcome
        rules = [rule for rule in RULES if rule in argument.rules]
        detail = (
            f"{len(argument.set_steps)} steps about sets and {len(argument.number_steps)} about "
            f"numbers, given the invariant of {self.given}. "
            f"Rules of specs/running-times.md: {', '.join(rules)}."
        )
        data = {"rules": rules, "given": [self.given]}
        return replace(outcome, range=self.range, detail=detail, data=data)


def _termination(algorithm: Algorithm) -> Theorem:
    ending = {
        "order": "ends within n rounds, whatever the orders",
        "marking": "ends with probability 1, with or without fixed_p, unless a limit refuses it",
        "sample": "ends with probability 1: with an answer, at its bound on FAILs or at BL's limit",
    }
    return Theorem(
        f"{algorithm.id}.terminates",
        f"{algorithm.title[0].upper()}{algorithm.title[1:]} {ending[algorithm.choice]}.",
        "every size and option",
        f"{algorithm.id}.correct",
        lambda argument, instead: terminates(argument, algorithm.id, instead),
    )


_STAGE = "every size and dimension d ≥ 2"
THEOREMS = {
    theorem.id: theorem
    for theorem in (
        *map(_termination, ALGORITHMS),
        Theorem(
            "kuw.expected-rounds",
            "KUW takes at most √n + 1 rounds on average, on every hypergraph.",
            "every size",
            "kuw.correct",
            kuw.expected_rounds,
        ),
        Theorem(
            "sbl.expected-rounds",
            "Sampling at its default rate p, SBL takes at most "
            "(1/p + 2/√p)·(1 + ln⁺(np²)) + 1/(4p) + 1 rounds on average, each a sample or a round "
            "of KUW.",
            "every n, and m < 2^63",
            "sbl.correct",
            sbl.expected_rounds,
        ),
        Theorem(
            "sbl.large-edge",
            "A draw that marks with chance q is a FAIL with chance at most m·q^(d+1).",
            "every size, and whole d",
            "sbl.correct",
            sbl.large_edge,
            "Section 2.2",
        ),
        Theorem(
            "bl.lemma-2",
            "If |X| < d and X holds no edge, a marked X is unmarked with chance below 1/2.",
            _STAGE,
            "bl.correct",
            lemmas.lemma_2,
            "Lemma 2",
        ),
        Theorem(
            "bl.lemma-3",
            "If d_j(X) ≥ εΔ, some Y in N_j(X) is added with chance at least (ε/a)^j / 4.",
            f"{_STAGE}; no nested edges",
            "bl.correct",
            lemmas.lemma_3,
            "Lemma 3",
        ),
        Theorem(
            "bl.degree-vanishes",
            "Once some Y in N_j(X) is added, the degree of X is 0.",
            _STAGE,
            "bl.correct",
            lemmas.degree_vanishes,
            "Section 3.1",
        ),
        Theorem(
            "bl.lemma-4",
            "D(H′, w′, p) ≤ Δ_(|X|+k)^j, with the weights counted in H.",
            _STAGE,
            "bl.correct",
            lemmas.lemma_4,
            "Lemma 4",
        ),
    )
}


def set_steps() -> dict[str, list[tuple[str, Query]]]:
    """For another solver: the steps about sets, each under the first theorem that needs it."""
    argument = Argument()
    steps = {}
    for id, theorem in THEOREMS.items():
        earlier = len(argument.set_steps)
        theorem.argue(argument, {})
        own = list(argument.set_steps.values())[earlier:]
        steps[id] = [(says, step) for says, query in own for step in query.steps()]
    return {id: own for id, own in steps.items() if own}
