"""Every way through one turn of a real loop, from any state, on any hypergraph.

The rounds run on the logic's sets, as in the proofs of correctness. Here the guard, the counters
and the draws have a meaning too.
"""

import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

import z3

from hypermis.algorithms.state import State, uncoloured
from hypermis.algorithms.steps import Step
from hypermis.errors import BudgetError
from hypermis.running.summary import Tally
from hypermis.support.limits import Limit
from hypermis_verify.proofs.formulas import Formula, Predicate
from hypermis_verify.proofs.scene import any_state
from hypermis_verify.times.argument import Argument, Case, SideConditionError, require
from hypermis_verify.times.arithmetic import Term
from hypermis_verify.times.counting import CountingSets, Draws, Observations
from hypermis_verify.times.cutting import (
    Function,
    Instead,
    Loader,
    UnseenError,
    is_constant,
    is_frozen,
)
from hypermis_verify.times.unknowns import Number, term_of


@dataclass(frozen=True)
class Call:
    """A loop that this one hands over to. It has a proof of its own."""

    loop: Function
    arguments: Mapping[str, Any]

    @property
    def options(self) -> dict[str, Any]:
        return {k: v for k, v in self.arguments.items() if k not in ("h", "state", "choices")}

    def turns(self, argument: Argument, instead: Instead) -> Iterator["Turn"]:
        """Those of the same loop with the same options, on any hypergraph and from any state."""
        if not all(map(is_constant, self.options.values())):
            raise UnseenError(f"an option of {self.loop.__name__} is not a constant")

        def start(turn: Turn) -> Any:
            turn.first = _unknown_state(turn, "first")
            state = {"state": turn.first} if "state" in self.arguments else {}
            loop = turn.load(self.loop)
            return loop(h=turn.h, choices=turn.choices, **state, **self.options)

        return turns(argument, start, instead)


@dataclass(frozen=True)
class Variables:
    """What a loop carries from turn to turn. A number that is None is left out."""

    state: State[Predicate, Predicate]
    numbers: Mapping[str, Term]


class _Again(BaseException):
    pass


class _GaveUp(BaseException):
    """The loop's own `BudgetError`, which the suite's time limit must not be taken for."""


class _Unset:
    """A variable that has no value until the turn gives it one."""

    def __bool__(self) -> bool:
        raise UnseenError("a turn reads what only an earlier turn can have set")


@dataclass
class Turn(Observations):
    """One way through. `entry` is what the loop was entered with, and `head` any later value.

    `tail` is set if the loop goes round again.
    """

    instead: Instead
    summarised: tuple[Function, ...]
    first: Any = None  # the state that a call starts from
    entry: Variables | None = None
    head: Variables | None = None
    tail: Variables | None = None
    gave_up: bool = False
    result: Any = None
    steps: list[Step[Any, Any, Any]] = field(default_factory=list)
    calls: list[Call] = field(default_factory=list)
    limits: list[Limit] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.h = CountingSets(self.case.theory.hypergraph(), self)
        self.choices = Draws()
        self._load = Loader({"__at_head__": self._head, "__at_tail__": self._tail}, self._replace)

    def load(self, function: Function) -> Function:
        return self._load(self.instead.get(function, function))

    @property
    def rounds(self) -> int:
        """What the turn adds to `Run.rounds`."""
        tally = Tally()
        for step in self.steps:
            tally.add(step)
        return tally.rounds

    @property
    def there_and_back(self) -> tuple[Variables, Variables]:
        """The head and the tail of a turn that goes round again."""
        if self.head is None or self.tail is None:
            raise SideConditionError("the loop ends only at its guard")
        return self.head, self.tail

    def value(self, function: Function, *args: Term) -> Term:
        """A function of numbers alone, such as a bound, at `args`. It may not branch."""

        def refuse(condition: Formula) -> bool:
            raise UnseenError(f"{function.__name__} branches on {condition}")

        loaded = self.load(function)
        return term_of(loaded(*(Number(arg, refuse) for arg in args)))

    def _replace(self, value: Any) -> Any:
        if isinstance(value, Limit):
            # A stated limit can only end a run early.
            return SimpleNamespace(check=lambda *args, **details: self.limits.append(value))
        if value is BudgetError:
            return _GaveUp
        if not inspect.isfunction(value):
            return value
        if value in self.summarised:
            return lambda *args, **keywords: self._call(value, *args, **keywords)
        return self.load(value) if value in self.instead else value

    def _call(self, loop: Function, /, *args: Any, **keywords: Any) -> Any:
        arguments = inspect.signature(loop).bind(*args, **keywords).arguments
        require(arguments["choices"] is self.choices, f"{loop.__name__} gets the run's choices")
        self.calls.append(Call(loop, arguments))
        yield from ()
        return _unknown_state(self, "answer")

    def _head(self, variables: Mapping[str, Any], assigned: list[str]) -> list[Any]:
        if self.head or self.steps or self.calls or not all(map(_is_fixed, variables.values())):
            raise UnseenError("a loop comes after other rounds, or holds something that can change")
        self._carried = [name for name in assigned if name in variables]
        self.entry, self.draws = self._read(variables), []
        values = {name: self._any_like(name, variables[name]) for name in self._carried}
        self.head = self._read(values)
        self.landmark = uncoloured(self.h.logic, self.head.state)
        return [values.get(name, _Unset()) for name in assigned]

    def _any_like(self, name: str, first: Any) -> Any:
        if isinstance(first, State):
            return any_state(self.h.logic)
        return None if first is None and self.either() else self.number(z3.Real(f"last {name}"))

    def _tail(self, variables: Mapping[str, Any]) -> None:
        self.tail = self._read(variables)
        raise _Again

    def _read(self, variables: Mapping[str, Any]) -> Variables:
        values = {name: variables[name] for name in self._carried if variables[name] is not None}
        states = [values.pop(name) for name in list(values) if isinstance(values[name], State)]
        if len(states) != 1 or not all(
            isinstance(v, Number | int | float) for v in values.values()
        ):
            raise UnseenError("a loop carries more than one state and some numbers")
        if self.entry and self.entry.numbers.keys() - values.keys():
            raise UnseenError("a loop sets a number to None")
        return Variables(states[0], {name: term_of(value) for name, value in values.items()})


def _unknown_state(turn: Turn, name: str) -> State[Predicate, Predicate]:
    theory = turn.case.theory
    blue, red = theory.vertex_set(f"{name}_blue"), theory.vertex_set(f"{name}_red")
    return State(blue, red, theory.edge_set(f"{name}_live"))


def _is_fixed(value: Any) -> bool:
    if inspect.isfunction(value):
        held = [
            *(cell.cell_contents for cell in value.__closure__ or ()),
            *(value.__defaults__ or ()),
        ]
        return all(isinstance(v, Turn) or _is_fixed(v) for v in held)
    if is_frozen(value):
        return all(map(_is_fixed, vars(value).values()))
    symbolic = (Number, Predicate, CountingSets, Draws, Loader, z3.FuncDeclRef)
    return is_constant(value) or isinstance(value, symbolic)


def turns(
    argument: Argument,
    start: Callable[[Turn], Any],
    instead: Instead,
    summarised: tuple[Function, ...] = (),
) -> Iterator[Turn]:
    """Run `start`, which calls something that it has loaded, once for each way through."""
    scripts: list[list[bool]] = [[]]
    while scripts:
        turn = Turn(Case(argument), scripts.pop(), instead, summarised)
        try:
            turn.result = start(turn)
            if inspect.isgenerator(turn.result):
                step: Any
                for step in turn.result:
                    turn.steps.append(step)
        except _Again:
            pass
        except _GaveUp:
            turn.gave_up = True
        except (BudgetError, SideConditionError, UnseenError):
            raise
        except Exception as error:
            raise UnseenError(f"{type(error).__name__}: {error}") from error
        scripts += turn.untried
        yield turn
