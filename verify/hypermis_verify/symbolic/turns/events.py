"""What is known along one way through a turn, and the places where chance comes in."""

from dataclasses import replace
from functools import partial
from typing import Any

import z3

from hypermis_verify.kernel.runs import Event
from hypermis_verify.kernel.terms import Formula, Symbol, Term, forall
from hypermis_verify.symbolic.sets import Theory


class WayTheory(Theory):
    """From a draw until the code next looks at a number, each new set is a function of the draw.

    Its contract then holds for every outcome, so a script can take the mean of what a round does.
    """

    def __init__(self) -> None:
        super().__init__()
        self.events: list[Event] = []
        self.constants: list[Term] = []
        self._drawn: tuple[Term, ...] = ()

    @property
    def made(self) -> tuple[Symbol, ...]:
        return *self.symbols.values(), *self.constants

    def symbol(self, name: str, *sorts: z3.SortRef) -> Any:
        declared = super().symbol(name, *(each.sort() for each in self._drawn), *sorts)
        return partial(declared, *self._drawn)

    def assume(self, name: str, fact: Formula) -> None:
        super().assume(name, forall(self._drawn, fact) if self._drawn else fact)

    def constant(self, name: str, sort: z3.SortRef) -> Term:
        """A new unknown, which is no function of a draw."""
        self.settle()
        taken = {str(each) for each in self.constants}
        while name in taken:
            name += "′"
        self.constants.append(z3.Const(name, sort))
        return self.constants[-1]

    def condition(self, name: str, fact: Formula) -> None:
        """What holds on this way, though perhaps not for every outcome of a draw."""
        self.settle()
        self.assume(name, fact)

    def happen(self, event: Event) -> None:
        self.events.append(replace(event, known=tuple(self.facts), settled=self._before(event)))
        self._drawn = () if event.kind == "call" else event.outcome

    def settle(self) -> None:
        """What has been made since the last draw is common to all ways that go through it."""
        if self._drawn:
            self._drawn = ()
            event = self.events.pop()
            self.events.append(replace(event, known=tuple(self.facts), settled=self._before(event)))

    def _before(self, event: Event) -> tuple[Symbol, ...]:
        return tuple(each for each in self.made if not any(each is own for own in event.outcome))
