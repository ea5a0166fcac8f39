"""Claims for all values of their symbols: what each states, and whether the kernel has it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

import z3

from hypermis_verify.kernel.facts import Fact, UnprovedError, assume, discharge, instantiate
from hypermis_verify.kernel.numbers import is_whole
from hypermis_verify.kernel.solver import answers
from hypermis_verify.kernel.statement import require_stated
from hypermis_verify.kernel.terms import Formula, SideConditionError
from hypermis_verify.paper.engine import derivation, formulas
from hypermis_verify.paper.engine.formulas import F_DEFINITION, formula_of, term_of
from hypermis_verify.paper.engine.terms import STANDING, Inequality, Operand, Term, n, term
from hypermis_verify.paper.engine.witness import can_hold
from hypermis_verify.statements.paper import EITHER_BASE
from hypermis_verify.suite.check import Outcome, Status

Point = Mapping[Term, Operand]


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
    using: tuple[tuple["Proof", Point], ...] = ()

    @property
    def method(self) -> str:
        return "z3" if self.induction is None else "z3 induction"

    @cached_property
    def whole(self) -> tuple[Term, ...]:
        """The symbols of an induction or an index of F are whole numbers. The others are real."""
        counts = [
            *map(term, self.induction or ()),
            *(t.args[0] for t in self._parts if t.op == "F"),
        ]
        symbols = {t for count in counts for t in count.parts() if t.op == "symbol"}
        return tuple(sorted(symbols, key=str))

    def hypotheses(self, shown: Collection[Inequality] = ()) -> list[str]:
        """All that the proof assumes beyond `shown`, in words. Its range is made of these."""
        stated = [*(f"whole {symbol}" for symbol in self.whole), *map(str, self._from_start)]
        for fact in (*self.given, *self._standing[-1:]):
            if fact not in shown:
                so_far = [
                    f"for each {i.left} so far" for i in self._from_start if self._varies(fact)
                ]
                stated += [" ".join([str(fact), *so_far]), *fact.choices()]
        return list(dict.fromkeys([*stated, *self.claim.choices()]))

    def check(self, deep: bool = False) -> Outcome:
        return self._outcome

    @cached_property
    def _outcome(self) -> Outcome:
        """Kept, since other proofs and entries rest on it."""
        first = dict([self.induction] if self.induction else [])
        try:
            stated = *self._assumed, F_DEFINITION, EITHER_BASE
            require_stated(self.fact, formula_of(self.claim), stated)
        except UnprovedError as error:
            is_refuted = z3.sat in answers(error.obligation)
            reason = "z3 finds values that break it" if is_refuted else "z3 answers unknown"
            return self._not_established(is_refuted, f"in {error}, {reason}")
        except SideConditionError as error:
            return self._not_established(True, f"the kernel requires that {error}")
        if not can_hold([fact.at(first) for fact in self.given], self.whole):
            return self._not_established(False, "no values were found that meet the hypotheses")
        span = ", ".join(self.hypotheses())
        detail = f"{self.claim} for {span}." if span else f"{self.claim}."
        return Outcome(Status.PROVED, span or "all values", detail)

    def _not_established(self, is_faulty: bool, reason: str) -> Outcome:
        status = Status.FAILED if is_faulty else Status.UNDECIDED
        return Outcome(status, "no values", f"{self.claim} is not established: {reason}.")

    @cached_property
    def _assumed(self) -> list[Formula]:
        """`hypotheses`, as the kernel's formulas."""
        assumed = [*self._fixed, *map(formula_of, self._from_start)]
        if self.induction is not None:
            index, start = (term_of(term(part)) for part in self.induction)
            assumed.append(is_whole(index))
            if self._varying:
                assumed.append(formulas.so_far(index, start, self._varying, index))
        return assumed

    @cached_property
    def _fixed(self) -> list[Formula]:
        index = self.induction and self.induction[0]
        given = [fact for fact in self.given if not self._varies(fact)]
        whole = [is_whole(term_of(symbol)) for symbol in self.whole if symbol is not index]
        return [*whole, *map(formula_of, [*given, *self._standing])]

    @cached_property
    def _varying(self) -> list[Formula]:
        return [formula_of(fact) for fact in self.given if self._varies(fact)]

    @cached_property
    def fact(self) -> Fact:
        """A claim with an undefined term would be true of any value for it, and is refused."""
        claim, known = formula_of(self.claim), list(map(assume, self._fixed))
        hints = [derivation.unfolded(term_of(use)) for use in self.unfold]
        hints += [lemma._at(values) for lemma, values in self.using]
        conditions = [each for part in self._parts for each in formulas.conditions(part)]
        if conditions:
            here = map(assume, [*self._assumed, *self._varying])
            derivation.directly("ruling out undefined terms", z3.And(conditions), [*here])
        if self.induction is None:
            return derivation.directly("the proof", claim, [*known, *hints])
        index, start = (term_of(term(part)) for part in self.induction)
        return derivation.by_induction(index, start, claim, [*known, *hints], self._varying)

    @property
    def facts(self) -> tuple[Fact, ...]:
        return (self.fact,)

    def _at(self, values: Point) -> Fact:
        pairs = ((term_of(key), term_of(term(value))) for key, value in values.items())
        return instantiate(discharge(self.fact, *self._assumed), *pairs)

    @property
    def _from_start(self) -> tuple[Inequality, ...]:
        return () if self.induction is None else (self.induction[0] >= self.induction[1],)

    @property
    def _standing(self) -> tuple[Inequality, ...]:
        return STANDING if n in self._parts else ()

    @property
    def _parts(self) -> list[Term]:
        return [part for formula in (self.claim, *self.given) for part in formula.parts()]

    def _varies(self, fact: Inequality) -> bool:
        return self.induction is not None and self.induction[0] in fact.parts()
