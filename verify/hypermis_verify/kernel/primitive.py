"""The type of facts, and the one function that makes them. Only the kernel may import this file."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NoReturn, final

import z3

from hypermis_verify.kernel.solver import Obligation
from hypermis_verify.kernel.terms import Formula, Key, is_closed, require


@final
@dataclass(frozen=True, eq=False, repr=False, init=False)
class Fact:
    """Whatever the variables are, if the `hypotheses` hold then so does the `conclusion`.

    It came by `rule` from `premises`, and from z3's proof of `obligation` if there is one.
    """

    hypotheses: frozenset[Key]
    conclusion: Formula
    rule: str
    premises: tuple["Fact", ...]
    obligation: Obligation | None

    def __new__(cls, *arguments: object, **keywords: object) -> "Fact":
        raise TypeError("only a rule of the kernel makes a fact")

    def __init_subclass__(cls) -> NoReturn:
        raise TypeError("only a rule of the kernel makes a fact")

    def __repr__(self) -> str:
        return f"{[each.term for each in self.hypotheses]} ⊢ {self.conclusion}"

    def history(self) -> Iterator["Fact"]:
        """Each fact that this one came from, once, after those that it came from itself."""
        met, stack = {self}, [(self, iter(self.premises))]
        while stack:
            premise = next((each for each in stack[-1][1] if each not in met), None)
            if premise is None:
                yield stack.pop()[0]
            else:
                met.add(premise)
                stack.append((premise, iter(premise.premises)))


def conclude(
    rule: str,
    conclusion: Formula,
    *premises: Fact,
    hypotheses: Iterable[Key] | None = None,
    obligation: Obligation | None = None,
) -> Fact:
    """The rule has checked its side conditions. By default it keeps its premises' hypotheses."""
    require(all(type(each) is Fact for each in premises), "each premise is a fact")
    if hypotheses is None:
        hypotheses = frozenset().union(*(each.hypotheses for each in premises))
    hypotheses = frozenset(hypotheses)
    require(z3.is_bool(conclusion), "a conclusion is a formula")
    require(is_closed(conclusion), "no bound variable is outside its binder")
    fact = object.__new__(Fact)
    vars(fact).update(hypotheses=hypotheses, conclusion=conclusion, rule=rule)
    vars(fact).update(premises=premises, obligation=obligation)
    return fact
