"""One way through code that branches on unknown numbers."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import z3

from hypermis_verify.proofs.formulas import Formula
from hypermis_verify.times.argument import Case
from hypermis_verify.times.arithmetic import Key, Term, contradictory
from hypermis_verify.times.cutting import UnseenError
from hypermis_verify.times.unknowns import Number

_MOST_DECISIONS = 24


@dataclass
class Way:
    """It follows `script`, and past its end leaves in `untried` a script for each other way."""

    case: Case
    script: list[bool]
    decisions: list[bool] = field(default_factory=list, init=False)
    untried: list[list[bool]] = field(default_factory=list, init=False)

    def number(self, term: Term) -> Number:
        return Number(term, self.decide)

    def decide(self, condition: Formula) -> bool:
        """Each answer that the facts allow is tried, and becomes a fact."""
        ways = {True: condition, False: z3.Not(condition)}
        possible = (w for w in ways if not contradictory((*self.case.facts, Key(ways[w]))))
        way = self._choose(possible)
        self.case.given(ways[way])
        return way

    def either(self) -> bool:
        return self._choose((True, False))

    def _choose(self, possible: Iterable[bool]) -> bool:
        if len(self.decisions) < len(self.script):
            way = self.script[len(self.decisions)]
        elif len(self.decisions) > _MOST_DECISIONS:
            raise UnseenError(f"a turn makes more than {_MOST_DECISIONS} decisions")
        else:
            way, *others = list(possible) or [True]
            self.untried += [[*self.decisions, other] for other in others]
        self.decisions.append(way)
        return way
