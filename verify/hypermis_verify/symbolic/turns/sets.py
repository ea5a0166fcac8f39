"""The logic's sets with what a loop needs as well: numbers, and random words."""

from dataclasses import dataclass, field, replace
from typing import Any

from z3 import Implies, Or

from hypermis.algorithms.choices import WORD_RANGE, Choices
from hypermis.sets.interface import ConcreteSets
from hypermis_verify.kernel.argument import Case, require, size
from hypermis_verify.kernel.arithmetic import Term, power
from hypermis_verify.kernel.draws import Draw, Residuals
from hypermis_verify.kernel.formulas import Predicate, same
from hypermis_verify.kernel.models import counterexample
from hypermis_verify.kernel.query import Query
from hypermis_verify.symbolic.records import UNKNOWN
from hypermis_verify.symbolic.sets import LogicSets
from hypermis_verify.symbolic.turns.meaning import Extremes, Number, StandIn, term_of


@dataclass(eq=False)
class _Words:
    h: Any
    p: Term


@dataclass
class Log(StandIn):
    """The source of choices, and what the code has drawn since the head of its loop."""

    real = Choices
    case: Case
    left: Predicate | None = None  # the uncoloured vertices there
    unused: list[_Words] = field(default_factory=list)
    draws: list[Draw] = field(default_factory=list)
    has_branched: bool = False  # since the last draw
    sample: Residuals | None = None  # the last whose dimension was taken before that

    def marking(self, positions: Any, p: Any) -> _Words:
        self.unused.append(_Words(positions, term_of(p)))
        return self.unused[-1]

    def order(self, positions: Any) -> _Words:
        self.unused.append(_Words(positions, None))
        return self.unused[-1]


class Sets(StandIn):
    """The set operations are those of `logic`. A hypergraph stands for its own `positions`."""

    real = ConcreteSets

    def __init__(self, logic: LogicSets, log: Log, *, is_input: bool = False) -> None:
        self.logic, self._log, self._case = logic, log, log.case
        self.positions = self if is_input else UNKNOWN

    def __getattr__(self, name: str) -> Any:
        return getattr(self.logic, name)

    @property
    def n(self) -> Number:
        return Number(self._case.size(self.logic.vertices))

    @property
    def m(self) -> Number:
        return Number(Residuals(self.logic.edges, self.logic.members).m)

    def induced(self, vertices: Predicate, edges: Predicate) -> "Sets":
        return Sets(self.logic.induced(vertices, edges), self._log)

    def residuals(self, edges: Predicate, blue: Predicate) -> Residuals:
        return Residuals(edges, lambda e: self.logic.members(e) - blue)

    def count(self, vertices: Predicate) -> Number:
        """The uncoloured vertices, and the rest, are known for what they are however written."""
        case, whole, left = self._case, self.logic.vertices, self._log.left
        if left is not None and not size(vertices).eq(case.size(left)):
            for equal, *split in (left, left, vertices), (whole - left, whole, left, vertices):
                if counterexample(Query(case.theory, same(vertices, equal))) is None:
                    case.fits("what is counted is uncoloured, or coloured", *split, fill=True)
        return Number(case.size(vertices))

    def dimension(self, edges: Predicate, blue: Predicate) -> Number:
        residuals = self.residuals(edges, blue)
        if not self._log.has_branched:
            self._log.sample = residuals
        d = residuals.measure("dimension")
        self._case.by_rule("sizes", Or(d == 0, d == 1, d >= 2), (d >= 2) == residuals.has_pair)
        return Number(d)

    def largest_degrees(self, edges: Predicate, blue: Predicate) -> "_Degrees":
        return _Degrees(self._case, self.residuals(edges, blue))

    def below(self, words: _Words, threshold: Any) -> Any:
        require(words.p is not None, "a marking is made from words, not from the keys of an order")
        return self._draw(words, term_of(threshold) / WORD_RANGE)

    def ordered_by(self, keys: Any) -> Any:
        if keys is self:
            return self._case.theory.order()
        require(keys.p is None, "an order is made from keys, not from the words of a marking")
        return self._draw(keys, None)

    def _draw(self, words: _Words, rate: Term) -> Any:
        log, theory = self._log, self._case.theory
        require(words in log.unused and words.h is self, "each vertex has a fresh word of its own")
        log.unused.remove(words)
        before, settled, log.has_branched = replace(self._case), frozenset(theory.symbols), False
        outcome = theory.order() if rate is None else theory.vertex_set("marked")
        log.draws.append(Draw(outcome, self.logic.vertices, before, settled, words.p, rate))
        return outcome


@dataclass(frozen=True)
class _Degrees(StandIn):
    real = dict
    case: Case
    residuals: Residuals

    def items(self) -> Extremes:
        name, Delta = self.case.theory.symbol("entry").name(), self.residuals.measure("Δ")
        j, count, i, other = (self.residuals.measure(f"{name} {part}") for part in range(4))
        self.case.by_rule(
            "degrees",
            Implies(self.residuals.has_pair, Delta >= 1),
            power(count, 1 / j) == Delta,
            power(other, 1 / i) <= Delta,
        )
        return Extremes(((Number(j), Number(count)), (Number(i), Number(other))))
