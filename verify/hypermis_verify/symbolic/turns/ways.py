"""Every way through one turn of a real loop, from any state, on any hypergraph.

A run is followed only while its state meets the invariant, which `NAME.correct` shows it always
does. Stated limits, such as that on BL's dimension, are taken as lifted.
"""

import inspect
from collections.abc import Callable, Generator, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import z3

from hypermis.algorithms.state import State, uncoloured
from hypermis.algorithms.steps import Step
from hypermis.errors import BudgetError
from hypermis.running.plan import check_request
from hypermis.running.summary import Tally
from hypermis.support.limits import Limit
from hypermis_verify.kernel.formulas import Predicate, as_term
from hypermis_verify.kernel.numbers import real
from hypermis_verify.kernel.runs import COUNTS, Counts, Event, Head, Loop, Way
from hypermis_verify.kernel.solver import Obligation, is_proved
from hypermis_verify.kernel.terms import (
    BOOL,
    EDGE,
    REAL,
    VERTEX,
    Formula,
    Key,
    Symbol,
    Term,
    function,
    is_whole,
    substitution,
)
from hypermis_verify.symbolic.branching import Branching, NoReturnError, UnseenError, every_way
from hypermis_verify.symbolic.interpreter import Function, Names, Value, exhaust
from hypermis_verify.symbolic.loops.objects import Known
from hypermis_verify.symbolic.one_round import any_state
from hypermis_verify.symbolic.properties import LogicState
from hypermis_verify.symbolic.records import Record, any_record
from hypermis_verify.symbolic.turns.events import WayTheory
from hypermis_verify.symbolic.turns.reals import Number, RealInterpreter, term_of
from hypermis_verify.symbolic.turns.stand_ins import AnyChoices, AnySets

_NO_STEPS = Counts(*[real(0)] * len(COUNTS))


@dataclass(frozen=True)
class Variables:
    """What a loop carries from turn to turn. A number comes with whether it is set."""

    state: LogicState
    left: Predicate  # the uncoloured vertices
    numbers: Mapping[str, tuple[Formula, Term]]
    counts: Counts

    @property
    def terms(self) -> tuple[Term, ...]:
        numbers = (part for number in self.numbers.values() for part in number)
        return *_sets_of(self.state), *numbers, *self.counts


@dataclass(frozen=True)
class Call:
    """`loop`, made by `function`, is run with `values` for its hypergraph and its first state."""

    function: Function
    loop: Loop
    values: tuple[tuple[Symbol, Term], ...]


class Turn(Branching):
    """One way through. The loop is entered with `entry`, and this turn goes from `head` to `tail`.

    A way that leaves the loop has no `tail`, and one that never meets it has none of the three.
    """

    def __init__(self, decisions: list[bool], reader: "LoopReader") -> None:
        super().__init__(decisions)
        self.reader, self.theory, self.choices = reader, WayTheory(), AnyChoices(reader.exact)
        self.h = AnySets(self.theory.hypergraph(), self.theory, self.choices, is_input=True)
        self.first = self.any_state("first")
        self.given = self.theory.made
        self.entry: Variables | None = None
        self.head: Variables | None = None
        self.tail: Variables | None = None
        self.at_head: Head | None = None
        self.yielded: list[Step[Any, Any, Any]] = []
        self.calls: dict[Key, Call] = {}  # by the run of each one's event
        self.tests: list[Formula] = []
        self.counts, self.has_limit = _NO_STEPS, False
        self.interpreter = _OneTurn(self)

    def either(self) -> bool:
        self.theory.settle()
        return super().either()

    def call(self, function: Function, *arguments: Value, **keywords: Value) -> Value:
        loaded = self.interpreter.imported(function)
        return self.interpreter.call(loaded, list(arguments), keywords)

    def any_state(self, name: str) -> Value:
        theory = self.theory
        blue, red = theory.vertex_set(f"{name}_blue"), theory.vertex_set(f"{name}_red")
        return any_record(State, blue=blue, red=red, live=theory.edge_set(f"{name}_live"))

    def variables(self, state: Value, **numbers: Value) -> Variables:
        own: LogicState = State(**dict(state.fields))
        pairs = {
            name: (z3.BoolVal(number is not None), real(0) if number is None else term_of(number))
            for name, number in numbers.items()
        }
        return Variables(own, uncoloured(self.h.logic, own), pairs, self.counts)

    def count(self, more: tuple[Any, ...]) -> None:
        added = zip(self.counts, more, strict=True)
        self.counts = Counts(*(n if isinstance(k, int) and not k else n + k for n, k in added))

    def step(self, step: Value) -> None:
        if not (isinstance(step, Record) and step.of is Step):
            raise UnseenError("a loop may only yield a `Step`")
        self.yielded.append(Step(**dict(step.fields)))
        if type(step["kind"]) is not str or type(step["on_sample"]) is not bool:
            raise UnseenError("a step must say plainly what it is")
        (tally := Tally()).add(self.yielded[-1])
        self.count((tally.rounds, tally.of("bl"), tally.of("fail"), 0))

    def way(self) -> Way:
        theory = self.theory
        theory.settle()
        made = tuple(each for each in theory.made if not any(each is own for own in self.given))
        tail = self.tail.terms if self.tail else None
        known = tuple(theory.facts)
        return Way(self.at_head, tuple(theory.events), known, self.counts, tail, made, self)


class LoopReader:
    """The code as it is now. The `summarised` loops are not followed into: they become calls."""

    def __init__(self, *summarised: Function, exact: bool = False) -> None:
        self.summarised, self.exact = summarised, exact
        self._called: dict[object, Loop] = {}

    def loop(self, start: Callable[[Turn], Value]) -> Loop:
        """`start` is called once for each way, and returns the steps of the loop."""
        found = self.results(lambda turn: exhaust(start(turn), on_yield=turn.step))
        return Loop(tuple(turn.way() for turn, _ in found), self.exact)

    def results(self, start: Callable[[Turn], Value]) -> Iterator[tuple[Turn, Value]]:
        for decisions in every_way():
            turn, result = Turn(decisions, self), None
            try:
                result = start(turn)
            except NoReturnError as stop:
                if any(raised is BudgetError for raised in stop.args):
                    turn.count((0, 0, 0, 1))
                elif not turn.tail:
                    raise UnseenError(f"it may raise an error at {turn.place}") from None
            yield turn, result

    def called(self, loop: Function, **options: bool) -> Loop:
        """`loop` with these options, on any hypergraph and from any first state."""

        def start(turn: Turn) -> Value:
            state = {"state": turn.first} if "state" in inspect.signature(loop).parameters else {}
            return turn.call(loop, h=turn.h, choices=turn.choices, **state, **options)

        if (key := (loop, *options.items())) not in self._called:
            self._called[key] = LoopReader(exact=self.exact).loop(start)
        return self._called[key]


class _OneTurn(RealInterpreter):
    def __init__(self, turn: Turn) -> None:
        super().__init__(turn)
        self._turn, self._theory = turn, turn.theory

    def decide(self, condition: Formula) -> bool:
        """A test goes each way that the earlier ones allow."""
        earlier = tuple(map(Key, self._turn.tests))
        for outcome, formula in (True, condition), (False, z3.Not(condition)):
            if is_proved(Obligation(earlier, Key(formula), "numbers")):
                return outcome
        holds = self._turn.either()
        self._turn.tests.append(condition if holds else z3.Not(condition))
        self._theory.condition("test", self._turn.tests[-1])
        return holds

    def require(self, condition: Formula) -> None:
        premises = tuple(map(Key, (*self._turn.tests, *self.known)))
        if not is_proved(Obligation(premises, Key(condition), "numbers")):
            raise UnseenError("no test before this rules out an error, such as a division by zero")

    def imported(self, real: object) -> Value:
        self._turn.has_limit |= type(real) is Limit
        if any(real is each for each in (check_request, *self._turn.reader.summarised)):
            return Known(real)
        return super().imported(real)

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        if isinstance(function, Known) and function.is_one_of(check_request):
            return None  # Or else it raises, and there is no run.
        if isinstance(function, Known) and function.is_one_of(*self._turn.reader.summarised):
            given = inspect.signature(function.real).bind(*arguments, **keywords).arguments
            return self._summary(function.real, **given)
        return super().apply(function, arguments, keywords)

    def _summary(
        self, loop: Function, /, h: AnySets, choices: Value, state: Value = None, **options: Value
    ) -> Generator[Value, None, Value]:
        """Stands for a loop that has a proof of its own. Only its counts are seen here."""
        turn, theory = self._turn, self._theory
        if choices is not turn.choices or any(type(each) is not bool for each in options.values()):
            raise UnseenError("a loop must be given the run's choices, and only flags besides")
        called = turn.reader.called(loop, **options)
        if not all(
            way.counts.gave_up.eq(COUNTS.gave_up if way.head else real(0)) for way in called.ways
        ):
            raise UnseenError("a loop that is called may not give up")
        v, e = z3.FreshConst(VERTEX), z3.FreshConst(EDGE)
        graph = as_term(h.vertices), as_term(h.edges, EDGE), function([v, e], h.members(e)(v))
        first = _sets_of(turn.variables(state or turn.first).state)
        values = tuple(zip(turn.given, (*graph, *first), strict=True))
        run = substitution(values)(called.run)
        turn.calls[Key(run)] = Call(loop, called, values)

        inside = Counts(*(theory.constant(f"{name} inside", REAL) for name in Counts._fields))
        turn.count(inside._replace(gave_up=0))
        theory.happen(Event("call", inside, run=run, counts=turn.counts))
        theory.condition("counts", _are_counts(inside))
        yield from ()
        return turn.any_state("answer")

    def head(self, entry: Names) -> tuple[Names, Callable[[Names], None]]:
        """Of the variables that the loop assigns, only the invariant of the state stays known."""
        turn, theory = self._turn, self._theory
        if turn.head or turn.yielded or turn.calls:
            raise UnseenError("there must be one `while`, before all other rounds")
        states = [name for name in entry if getattr(entry[name], "of", None) is State]
        if len(states) != 1:
            raise UnseenError("a loop may carry only one state and some numbers")
        names = [name for name in entry if name not in states]

        def variables(values: Names) -> Variables:
            return turn.variables(values[states[0]], **{name: values[name] for name in names})

        def end_turn(values: Names) -> None:
            if any(values[name] is None and entry[name] is not None for name in names):
                raise UnseenError("a loop sets a number to None")
            turn.tail = variables(values)

        # Whatever was drawn before the loop is fixed from here on, and may be anything.
        theory.settle()
        theory.events, turn.choices.unused = [], []
        turn.entry, on_entry, older = variables(entry), tuple(theory.facts), len(theory.symbols)
        state = any_state(turn.h.logic)
        sets = list(theory.symbols.values())[older:]
        values: Names = {states[0]: any_record(State, **vars(state))}
        numbers = {}
        for name in names:
            is_set, value = (
                theory.constant(f"{name} is set", BOOL),
                theory.constant(f"last {name}", REAL),
            )
            numbers[name] = is_set, value
            values[name] = Number(value) if entry[name] is not None or turn.either() else None
            theory.condition("test", is_set if values[name] is not None else z3.Not(is_set))
        theory.constants += COUNTS
        theory.condition("counts", _are_counts(COUNTS))
        turn.counts = COUNTS
        turn.head = Variables(state, uncoloured(turn.h.logic, state), numbers, COUNTS)
        symbols = *sets, *turn.head.terms[len(sets) :]
        turn.at_head = Head(symbols, turn.entry.terms, on_entry, tuple(theory.facts))
        return values, end_turn


def _sets_of(state: LogicState) -> tuple[Term, Term, Term]:
    return as_term(state.blue), as_term(state.red), as_term(state.live, EDGE)


def _are_counts(counts: Counts) -> Formula:
    """That these counts are possible in a run that has not given up."""
    return z3.And(*(z3.And(is_whole(n), n >= 0) for n in counts[:-1]), counts.gave_up == 0)
