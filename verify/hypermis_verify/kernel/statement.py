"""A stated theorem, and the one place where a fact earns it the word "proved"."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import z3

from hypermis_verify.kernel.primitive import Fact
from hypermis_verify.kernel.solver import has_model, is_proved
from hypermis_verify.kernel.terms import Formula, Key, Symbol, Term, require, substitution
from hypermis_verify.suite.check import Outcome, Status

LOGIC = ("assume", "z3", "discharge", "cut", "generalise", "specialise", "instantiate")


@dataclass(frozen=True, eq=False)
class Statement:
    """Under the `hypotheses` the `conclusion` holds. The values of `example` meet them."""

    conclusion: Formula
    hypotheses: tuple[Formula, ...] = ()
    example: tuple[tuple[Symbol, Term], ...] = ()
    possible: tuple[Formula, ...] = ()  # Each must have a model too.
    about: Any = None  # what the formulas were made from, for the script

    @property
    def model(self) -> Formula:
        """The hypotheses hold of the example, so they do not contradict each other."""
        return substitution(self.example)(z3.And(True, *self.hypotheses))


def require_stated(fact: Fact, conclusion: Formula, hypotheses: Iterable[Formula] = ()) -> None:
    require(type(fact) is Fact, "a proof ends in a fact")
    require(fact.conclusion.eq(conclusion), "the proof ends in the stated conclusion")
    require(fact.hypotheses <= set(map(Key, hypotheses)), "the proof supposes only what is stated")


def verdict(
    statement: Statement, proof: Fact, model: Fact | None, seeds: Iterable[int] = ()
) -> Outcome:
    """Proved, if the facts are those of `statement` and z3 repeats its steps under `seeds`.

    Hypotheses without operators need no fact for their `model`, as z3 can find one.
    """
    require_stated(proof, statement.conclusion, statement.hypotheses)
    if model is not None:
        require_stated(model, statement.model)
    possible = *statement.possible, *([statement.model] if model is None else [])
    require(all(map(has_model, possible)), "the hypotheses have a model, or else it may be vacuous")
    history = list(proof.history())
    steps = list(dict.fromkeys(fact.obligation for fact in history if fact.obligation))
    for seed in seeds:
        for step in (step for step in steps if step.about == "sets"):
            require(is_proved(step, seed), f"z3 proves under every seed that {step.says}")
    rules = sorted({fact.rule.partition(":")[0] for fact in history} - set(LOGIC))
    detail = "1 step by z3" if len(steps) == 1 else f"{len(steps)} steps by z3"
    if rules:
        detail += f", and the rules {', '.join(rules)}"
    return Outcome(Status.PROVED, "every size", f"{detail}.", data={"rules": rules})
