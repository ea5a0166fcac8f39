"""Every way through one turn of a real loop, from any state, on any hypergraph."""

import ast
import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import z3

from hypermis.algorithms.state import State, uncoloured
from hypermis.algorithms.steps import Step
from hypermis.errors import BudgetError
from hypermis.running.plan import Plan
from hypermis.running.summary import Tally
from hypermis.support.limits import Limit
from hypermis_verify.kernel.argument import Argument, Case, Function, SideConditionError, require
from hypermis_verify.kernel.arithmetic import Term
from hypermis_verify.kernel.formulas import Predicate
from hypermis_verify.symbolic.branching import NoReturnError, UnseenError, every_way
from hypermis_verify.symbolic.loops import objects
from hypermis_verify.symbolic.loops.path import Path
from hypermis_verify.symbolic.loops.source import Frame
from hypermis_verify.symbolic.loops.values import UNKNOWN, Known, Record, Value
from hypermis_verify.symbolic.one_round import any_state
from hypermis_verify.symbolic.properties import LogicState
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


class Turn(Path):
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

    def step(self, step: Value) -> None:
        self.yielded.append(Step(**dict(step.fields)))
        self.tally.add(self.yielded[-1])

    def run(self, function: Function, *arguments: Value, **keywords: Value) -> Value:
        loaded = self._interpreter.imported(function)
        result = self._interpreter.call(loaded, list(arguments), keywords)
        return result if isinstance(result, Record) else self._interpreter.exhaust(result)

    def solve(self, algorithm: str, **options: Value) -> Value:
        """Run the plan with these fields, as `solve` does."""
        return self.run(Plan.steps, objects.record(Plan, [algorithm], options), self.h, self.log)

    def any_state(self, name: str) -> Value:
        theory = self.case.theory
        sets = [theory.vertex_set(f"{name}_blue"), theory.vertex_set(f"{name}_red")]
        return objects.record(State, [*sets, theory.edge_set(f"{name}_live")], {})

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
        return Known(real) if real in self._turn.summarised else super().imported(real)

    def call(self, function: Value, arguments: list[Value], keywords: dict[str, Value]) -> Value:
        if not (type(function) is Known and function.real in (BudgetError, *self._turn.summarised)):
            return super().call(function, arguments, keywords)
        if function.real is BudgetError:
            return BudgetError
        given = inspect.signature(function.real).bind(*arguments, **keywords).arguments
        require(given.pop("choices") is self._turn.log, "a loop is given the run's choices")
        h, state = given.pop("h"), given.pop("state", None)
        require(all(type(each) is bool for each in given.values()), "a loop's options are flags")
        return Call(function.real, h, state, tuple(given.items()))

    def exhaust(self, generator: Value) -> Value:
        if not isinstance(generator, Call):
            return super().exhaust(generator)
        self._turn.calls.append(generator)
        return self._turn.any_state("answer")

    def head(self, loop: ast.While | ast.For, frame: Frame) -> Callable[[], None]:
        """Of the variables that the loop assigns, only the invariant of the state stays known."""
        turn, values, before = self._turn, frame.values, dict(frame.values)
        if isinstance(loop, ast.For) or turn.head or turn.yielded or turn.calls:
            raise UnseenError("there must be one `while`, before all other rounds")
        stored = (n.id for n in ast.walk(loop) if type(n) is ast.Name and type(n.ctx) is ast.Store)
        carried = sorted(values.keys() & set(stored))
        states = [name for name in carried if getattr(values[name], "of", None) is State]
        if len(states) != 1 or any(value is UNKNOWN for value in values.values()):
            raise UnseenError("a loop may carry only one state and some numbers")
        numbers = [name for name in carried if name not in states]

        def now() -> Variables:
            return turn.variables(values[states[0]], **{name: values[name] for name in numbers})

        def close() -> None:
            changed = {name for name in before if values.get(name) is not before[name]}
            if changed - set(carried) or entry.numbers.keys() - now().numbers.keys():
                raise UnseenError("a loop redefines a function, or sets a number to None")
            turn.tail = now()

        turn.entry = entry = now()
        values[states[0]] = objects.record(State, [], vars(any_state(turn.h.logic)))
        for name in numbers:
            if values[name] is not None or turn.either():
                values[name] = Number(z3.Real(f"last {name}"))
        turn.head = now()
        turn.log.left, turn.log.unused, turn.log.draws = turn.head.left, [], []
        return close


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
