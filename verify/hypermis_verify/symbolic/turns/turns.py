"""Every way through one turn of a real loop, from any state, on any hypergraph."""

import inspect
from collections.abc import Callable, Generator, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import z3

from hypermis.algorithms.state import State, uncoloured
from hypermis.algorithms.steps import Step
from hypermis.errors import BudgetError
from hypermis.running.plan import Plan, check_request, make_plan
from hypermis.running.summary import Tally
from hypermis.support.limits import Limit
from hypermis_verify.kernel.argument import Argument, Case, Function, SideConditionError, require
from hypermis_verify.kernel.arithmetic import Term
from hypermis_verify.kernel.formulas import Predicate
from hypermis_verify.symbolic.branching import Branching, NoReturnError, UnseenError, every_way
from hypermis_verify.symbolic.interpreter import Names, Value, exhaust
from hypermis_verify.symbolic.loops.objects import Known
from hypermis_verify.symbolic.one_round import any_state
from hypermis_verify.symbolic.properties import LogicState
from hypermis_verify.symbolic.records import Record, any_record
from hypermis_verify.symbolic.turns.meaning import Meaning, Number, term_of
from hypermis_verify.symbolic.turns.sets import Log, Sets


@dataclass(frozen=True)
class Variables:
    """What a loop carries from turn to turn, without any number that is None."""

    state: LogicState
    left: Predicate  # the uncoloured vertices
    numbers: Mapping[str, Term]


@dataclass(frozen=True)
class Call:
    """A loop that this one hands over to. It has a proof of its own."""

    loop: Function
    h: Sets
    state: Value
    options: tuple[tuple[str, bool], ...]

    def turns(self, argument: Argument) -> Iterator["Turn"]:
        """Those of the same loop with the same options, on any hypergraph and from any state."""

        def start(turn: Turn) -> Value:
            state = {"state": turn.first} if self.state else {}
            return turn.run(self.loop, h=turn.h, choices=turn.log, **state, **dict(self.options))

        return turns(argument, start)


class Turn(Branching):
    """One way through. The loop is entered with `entry`, and this turn goes from `head` to `tail`.

    A way that leaves the loop has no `tail`, and one that never meets it has none of the three.
    """

    def __init__(self, argument: Argument, decisions: list[bool], *summarised: Function) -> None:
        super().__init__(decisions)
        self.case, self.summarised = Case(argument), summarised
        self.log = Log(self.case)
        self.h = Sets(self.case.theory.hypergraph(), self.log, is_input=True)
        self.first = self.any_state("first")
        self.entry: Variables | None = None
        self.head: Variables | None = None
        self.tail: Variables | None = None
        self.yielded: list[Step[Any, Any, Any]] = []
        self.calls: list[Call] = []
        self.tally, self.gave_up, self.has_limit = Tally(), False, False
        self.result: Value = None
        self._interpreter = _OneTurn(self)

    def either(self) -> bool:
        self.log.has_branched = True
        return super().either()

    def run(self, loop: Function, *arguments: Value, **keywords: Value) -> Value:
        """Run a function that yields steps, and give the state that it returns."""
        steps = self._interpreter.call(self._interpreter.imported(loop), list(arguments), keywords)
        return exhaust(steps, on_yield=self._step)

    def solve(self, algorithm: str, **options: Value) -> Value:
        """Run any plan with these options. Those not given are off, and new fields are unknown."""
        known = {"fixed_p": False, "ranks": None, "sampling": None} | options
        plan = any_record(Plan, algorithm=algorithm, **known)
        return self.run(Plan.steps, plan, self.h, self.log)

    def default_plan(self, algorithm: str) -> Value:
        """The record that `solve` builds when it is given no options."""
        make = self._interpreter.imported(make_plan)
        return self._interpreter.call(make, [self.h, algorithm], {})

    def _step(self, step: Value) -> None:
        if not (isinstance(step, Record) and step.of is Step):
            raise UnseenError("a loop may only yield a `Step`")
        self.yielded.append(Step(**dict(step.fields)))
        self.tally.add(self.yielded[-1])

    def any_state(self, name: str) -> Value:
        theory = self.case.theory
        blue, red = theory.vertex_set(f"{name}_blue"), theory.vertex_set(f"{name}_red")
        return any_record(State, blue=blue, red=red, live=theory.edge_set(f"{name}_live"))

    def variables(self, state: Value, **numbers: Value) -> Variables:
        own: LogicState = State(**dict(state.fields))
        terms = {name: term_of(number) for name, number in numbers.items() if number is not None}
        return Variables(own, uncoloured(self.h.logic, own), terms)

    @property
    def there_and_back(self) -> tuple[Variables, Variables]:
        if self.head is None or self.tail is None:
            raise SideConditionError("the loop ends only at its guard")
        return self.head, self.tail


class _OneTurn(Meaning):
    def __init__(self, turn: Turn) -> None:
        super().__init__(turn.case, turn)
        self._turn = turn

    def imported(self, real: object) -> Value:
        self._turn.has_limit |= type(real) is Limit  # A stated limit can only end a run early.
        if any(real is each for each in (check_request, *self._turn.summarised)):
            return Known(real)
        return super().imported(real)

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        if isinstance(function, Known) and function.is_one_of(check_request):
            return None  # Or else it raises, and there is no run.
        if not (isinstance(function, Known) and function.is_one_of(*self._turn.summarised)):
            return super().apply(function, arguments, keywords)
        given = inspect.signature(function.real).bind(*arguments, **keywords).arguments
        require(given.pop("choices") is self._turn.log, "a loop is given the run's choices")
        h, state = given.pop("h"), given.pop("state", None)
        require(all(type(each) is bool for each in given.values()), "a loop's options are flags")
        return self._summary(Call(function.real, h, state, tuple(given.items())))

    def _summary(self, call: Call) -> Generator[Value, None, Value]:
        """Stands for a loop that has a proof of its own. None of its steps is seen here."""
        self._turn.calls.append(call)
        yield from ()
        return self._turn.any_state("answer")

    def head(self, entry: Names) -> tuple[Names, Callable[[Names], None]]:
        """Of the variables that the loop assigns, only the invariant of the state stays known."""
        turn = self._turn
        if turn.head or turn.yielded or turn.calls:
            raise UnseenError("there must be one `while`, before all other rounds")
        states = [name for name in entry if getattr(entry[name], "of", None) is State]
        if len(states) != 1:
            raise UnseenError("a loop may carry only one state and some numbers")
        numbers = [name for name in entry if name not in states]

        def variables(values: Names) -> Variables:
            return turn.variables(values[states[0]], **{name: values[name] for name in numbers})

        def end_turn(values: Names) -> None:
            if any(values[name] is None and entry[name] is not None for name in numbers):
                raise UnseenError("a loop sets a number to None")
            turn.tail = variables(values)

        turn.entry = variables(entry)
        state = any_state(turn.h.logic)
        any_turn: Names = {
            states[0]: any_record(State, blue=state.blue, red=state.red, live=state.live)
        }
        for name in numbers:
            is_set = entry[name] is not None or turn.either()
            any_turn[name] = Number(z3.Real(f"last {name}")) if is_set else None
        turn.head = variables(any_turn)
        turn.log.left, turn.log.unused, turn.log.draws = turn.head.left, [], []
        return any_turn, end_turn


def turns(
    argument: Argument, start: Callable[[Turn], Value], *summarised: Function
) -> Iterator[Turn]:
    """Call `start` once for each way through. The `summarised` loops are only recorded as calls."""
    for decisions in every_way():
        turn = Turn(argument, decisions, *summarised)
        try:
            turn.result = start(turn)
        except NoReturnError as stop:
            turn.gave_up = any(raised is BudgetError for raised in stop.args[:1])
            if not (turn.tail or turn.gave_up):
                raise UnseenError(f"it may raise an error at {turn.place}") from None
        yield turn
