"""Claims about chances: a statement of `statements.paper`, its range, and the script for it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import z3

from hypermis_verify.kernel.facts import Fact
from hypermis_verify.kernel.numbers import is_whole
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.terms import Formula
from hypermis_verify.kernel.thresholds import large_enough
from hypermis_verify.paper.engine import derivation
from hypermis_verify.paper.engine.eventually import Eventually, latest
from hypermis_verify.paper.engine.formulas import formula_of, term_of
from hypermis_verify.paper.engine.terms import Inequality, Term
from hypermis_verify.paper.engine.witness import can_hold
from hypermis_verify.statements.paper import EITHER_BASE
from hypermis_verify.statements.theorem import Script, Theorem
from hypermis_verify.suite.check import Outcome, Status


@dataclass(frozen=True)
class Derived:
    """What `state` says holds wherever `given` does, and from the threshold of `eventually` on.

    `scope` says in words what the statement's own hypotheses are about.
    """

    state: Callable[[], Statement]
    script: Callable[[Statement], Fact]
    scope: str
    given: tuple[Inequality, ...] = ()
    whole: tuple[Term, ...] = ()
    eventually: tuple[Eventually, ...] = ()
    method: ClassVar[str] = "z3 with the kernel's rules"

    def check(self, deep: bool = False) -> Outcome:
        return self._outcome

    @property
    def facts(self) -> tuple[Fact, ...]:
        return (self._prove(self._statement()),)

    @cached_property
    def _outcome(self) -> Outcome:
        """Kept, since other entries rest on it."""
        steps = [step.check() for step in self.eventually]
        if broken := [step for step in steps if step.status is not Status.PROVED]:
            return broken[0]
        if not can_hold(self.given, self.whole):
            return Outcome(Status.UNDECIDED, "no values", "No values were found in its range.")
        outcome = Theorem("", "", self._statement, self.scope).check(Script(self._prove))
        hypotheses = [*(f"whole {symbol}" for symbol in self.whole), *map(str, self.given)]
        data = {**outcome.data, "hypotheses": hypotheses, "threshold": latest(steps)}
        return replace(outcome, data=data)

    def _range(self) -> list[Formula]:
        numbers = [*(is_whole(term_of(t)) for t in self.whole), *map(formula_of, self.given)]
        if start := latest([step.check() for step in self.eventually]):
            numbers.append(z3.Or([large_enough(base, x) for base, (_, x) in start.items()]))
        return [*numbers, EITHER_BASE]

    def _statement(self) -> Statement:
        own = self.state()
        condition = z3.And(*own.hypotheses, *self._range())
        return Statement(z3.Implies(condition, own.conclusion), about=own)

    def _prove(self, statement: Statement) -> Fact:
        thresholds = [fact for step in self.eventually for fact in step.facts]
        stated = statement.conclusion.arg(0).children()
        return derivation.as_stated(self.script(statement.about), stated, self._range(), thresholds)
