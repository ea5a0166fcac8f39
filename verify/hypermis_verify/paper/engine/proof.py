"""Claims for all values of their symbols, split into obligations for z3."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from hypermis_verify.paper.engine.goals import Implication, Obligation
from hypermis_verify.paper.engine.terms import Inequality, Operand, Term
from hypermis_verify.suite.check import Outcome, Status


@dataclass(frozen=True)
class Proof:
    """`claim` holds wherever all of `given` do.

    With `induction` = (k, start) it holds for each k = start, start + 1, …, provided that `given`
    holds up to that k. `unfold` lists the uses of F, ! and ^ whose recurrence z3 is told.
    `using` lists other proofs, each with the values at which it is needed; they are run too.
    """

    claim: Inequality
    given: tuple[Inequality, ...] = ()
    induction: tuple[Term, Operand] | None = None
    unfold: tuple[Term, ...] = ()
    using: tuple[tuple["Proof", Mapping[Term, Operand]], ...] = ()

    def __post_init__(self) -> None:
        # A lemma is used at one index, where nothing shows that its hypotheses held before.
        for lemma, _ in self.using:
            if lemma.induction and any(g.at({lemma.induction[0]: 0}) != g for g in lemma.given):
                raise ValueError("the hypotheses of a lemma must not depend on its induction")

    @property
    def method(self) -> str:
        return "z3" if self.induction is None else "z3 induction"

    @property
    def conditions(self) -> tuple[Inequality, ...]:
        if self.induction is None:
            return self.given
        index, start = self.induction
        return (index >= start, *self.given)

    def check(self, deep: bool = False) -> Outcome:
        from hypermis_verify.paper.engine.solver import discharge

        for obligation in self.obligations():
            status, reason = discharge(obligation)
            if status is not Status.PROVED:
                detail = f"{self.claim} is not established: in {obligation.name}, {reason}."
                return Outcome(status, "no values", detail)
        where = f", given {', '.join(map(str, self.conditions))}" if self.conditions else ""
        return Outcome(Status.PROVED, "all values", f"{self.claim}{where}.")

    def obligations(self) -> Iterator[Obligation]:
        if self.induction is None:
            yield self._obligation("the proof", [{}], ())
        else:
            index, start = self.induction
            yield self._obligation("the base case", [{index: start}], ())
            yield self._obligation(
                "the step", [{}, {index: index + 1}], (index >= start, self.claim)
            )
        for lemma in {id(lemma): lemma for lemma, _ in self.using}.values():
            yield from lemma.obligations()

    def _obligation(
        self, name: str, points: list[dict[Term, Operand]], assumed: tuple[Inequality, ...]
    ) -> Obligation:
        """The claim at the last of `points`, from what is known at all of them."""
        return Obligation(
            name,
            goal=self.claim.at(points[-1]),
            hypotheses=assumed + tuple(fact.at(point) for point in points for fact in self.given),
            lemmas=tuple(
                Implication(
                    tuple(condition.at(values).at(point) for condition in lemma.conditions),
                    lemma.claim.at(values).at(point),
                )
                for point in points
                for lemma, values in self.using
            ),
            unfold=tuple(term.at(point) for point in points for term in self.unfold),
        )
