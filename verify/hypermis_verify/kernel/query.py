"""A proof obligation, and the query that it puts to a solver."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from hypermis_verify.kernel.formulas import Formula
from hypermis_verify.symbolic.sets import Theory


@dataclass(frozen=True)
class Query:
    """The facts of `theory` imply `goal`.

    Two hints keep the solver's search short, and neither adds an assumption. The facts named in
    `unneeded` are withheld, and the `lemmas`, which share the theory, are proved first.
    """

    theory: Theory
    goal: Formula
    unneeded: Collection[str] = ()
    lemmas: Sequence["Query"] = ()

    def __post_init__(self) -> None:
        if any(lemma.theory is not self.theory for lemma in self.lemmas):
            raise ValueError("a lemma must rest on the same facts as its goal")

    def steps(self) -> Iterator["Query"]:
        """All that must be proved, in order."""
        for lemma in self.lemmas:
            yield from lemma.steps()
        yield self

    @property
    def hypotheses(self) -> list[tuple[str, Formula]]:
        facts = [(name, fact) for name, fact in self.theory.facts if name not in self.unneeded]
        return facts + [("lemma", lemma.goal) for lemma in self.lemmas]


@dataclass(frozen=True)
class Obligation:
    id: str
    statement: str
    query: Callable[[], Query]
    place: str = ""
