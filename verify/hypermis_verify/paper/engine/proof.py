"""Claims for all values of their symbols, split into obligations for z3."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from hypermis_verify.paper.engine.goals import Implication, Obligation
from hypermis_verify.paper.engine.terms import STANDING, Inequality, Operand, Term, n, term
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

    def __post_init__(self) -> None:
        # A lemma is used at one index, where nothing shows that its hypotheses held before.
        if any(lemma._varies(fact) for lemma, _ in self.using for fact in lemma.given):
            raise ValueError("the hypotheses of a lemma must not depend on its induction")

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
        for fact in (*self.given, *STANDING[-1:] * (n in self._parts)):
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
        for status, reason in self._attempts():
            if status is not Status.PROVED:
                return Outcome(status, "no values", f"{self.claim} is not established: {reason}")
        span = ", ".join(self.hypotheses())
        detail = f"{self.claim} for {span}." if span else f"{self.claim}."
        return Outcome(Status.PROVED, span or "all values", detail)

    def _attempts(self) -> Iterator[tuple[Status, str]]:
        from hypermis_verify.paper.engine.solver import discharge

        if self.induction is not None:
            index, start = map(term, self.induction)
            # The standing assumptions on n do not hold from the start, so n is no index.
            is_free = index.op == "symbol" and index is not n and index not in start.parts()
            if not (is_free and start.is_whole(self.whole)):
                yield Status.FAILED, "induction needs a free symbol and a whole start."
        for obligation in self._obligations():
            status, reason = discharge(obligation)
            yield status, f"in {obligation.name}, {reason}."
        for lemma, _ in self.using:
            yield lemma.check().status, lemma.check().detail

    def _obligations(self) -> Iterator[Obligation]:
        if self.induction is None:
            yield self._obligation("the proof", [{}], ())
        else:
            index, start = self.induction
            yield self._obligation("the base case", [{index: start}], ())
            assumed = (*self._from_start, self.claim)
            yield self._obligation("the step", [{}, {index: index + 1}], assumed)

    def _obligation(
        self, name: str, points: list[Point], assumed: tuple[Inequality, ...]
    ) -> Obligation:
        """The claim at the last of `points`, from what is known at all of them."""
        return Obligation(
            name,
            goal=self.claim.at(points[-1]),
            hypotheses=assumed + tuple(fact.at(point) for point in points for fact in self.given),
            lemmas=tuple(
                Implication(tuple(premise.at(point) for premise in premises), conclusion.at(point))
                for lemma, values in self.using
                for premises, conclusion in lemma._instances(values, self.whole)
                for point in points
            ),
            unfold=tuple(use.at(point) for point in points for use in self.unfold),
            whole=self.whole,
            needs_witness=not assumed,
        )

    def _instances(self, values: Point, whole: tuple[Term, ...]) -> Iterator[Implication]:
        """This lemma at `values`, under all that it assumed; nothing if they may not be whole.

        Only a symbol is free. Anything else, such as x, can be replaced only by its equal.
        """
        free = {key: value for key, value in values.items() if key.op == "symbol"}
        if all(symbol.at(free).is_whole(whole) for symbol in self.whole):
            premises = [fact.at(free) for fact in (*STANDING, *self._from_start, *self.given)]
            premises += [key.at(free).equals(values[key]) for key in values if key not in free]
            yield Implication(tuple(premises), self.claim.at(values))

    @property
    def _from_start(self) -> tuple[Inequality, ...]:
        return () if self.induction is None else (self.induction[0] >= self.induction[1],)

    @property
    def _parts(self) -> list[Term]:
        return [part for formula in (self.claim, *self.given) for part in formula.parts()]

    def _varies(self, fact: Inequality) -> bool:
        return self.induction is not None and self.induction[0] in fact.parts()
