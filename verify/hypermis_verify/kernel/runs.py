"""A loop as the kernel sees it, and what can be said of its runs.

A run starts at the top of a function, turns its loop any number of times, and leaves. On the way
it counts its steps. `symbolic.turns` lists each `Way` through one turn of the real code.
"""

from dataclasses import dataclass, field, fields, is_dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

import z3

from hypermis_verify.kernel.terms import (
    BOOL,
    Formula,
    Key,
    Symbol,
    Term,
    function,
    operator,
    variable,
    variables,
)

Known = tuple[tuple[str, Formula], ...]  # Each formula has a name, by which a script can pick it.

_RUN = z3.DeclareSort("Run")
_numbers: dict[object, int] = {}


class Counts(NamedTuple):
    """`Run.rounds`, `Run.bl_stages`, `Run.failures`, and 1 if the run has given up."""

    rounds: Term
    stages: Term
    fails: Term
    gave_up: Term


COUNTS = Counts(*z3.Reals(list(Counts._fields)))
"""The counts so far at the head of a loop, and the last ones in a statement about a run."""


@dataclass(frozen=True, eq=False)
class Event:
    """A place where chance decides the variables of `outcome`.

    A marking decides a set, with each vertex in it at `rate`. An order decides a uniform
    order. A call decides the counts of `run`, which bring those so far up to `counts`.
    `known` holds whatever the outcome is, and speaks only of the symbols that are `settled`.
    """

    kind: Literal["marking", "order", "call"]
    outcome: tuple[Term, ...]
    known: Known = ()
    settled: tuple[Symbol, ...] = ()
    rate: Term = None
    run: Term = None
    counts: Counts | None = None


@dataclass(frozen=True, eq=False)
class Head:
    """The `variables` that a loop carries, with the counts, and their values on `entry`."""

    variables: tuple[Symbol, ...]
    entry: tuple[Term, ...]
    known_on_entry: Known
    known: Known


@dataclass(frozen=True, eq=False)
class Way:
    """One way from the top to the loop's `head`, and from any state there through its `events`.

    It comes round with the values `tail`, or else it ends the run. A way with no head never meets
    the loop. `made` are the symbols that it brings in, and `known` and `counts` hold at its end.
    """

    head: Head | None
    events: tuple[Event, ...]
    known: Known
    counts: Counts
    tail: tuple[Term, ...] | None
    made: tuple[Symbol, ...]
    turn: Any = field(default=None, compare=False)  # what a script may like to know as well


@dataclass(frozen=True, eq=False)
class Loop:
    """All the ways. If it is `ideal`, a marking's rate need not be that of 53-bit words."""

    ways: tuple[Way, ...]
    ideal: bool = False

    @cached_property
    def made(self) -> frozenset[Key]:
        made = (symbol for way in self.ways for symbol in way.made)
        return frozenset(map(variable, (*COUNTS, *made)))

    @cached_property
    def run(self) -> Term:
        """A run, as a function of the hypergraph and of all else that no way makes.

        Loops that differ in any part get different operators, so a fact is about one loop only.
        """
        parts = identity(self)
        terms = [part.term for part in parts if isinstance(part, Key) and z3.is_expr(part.term)]
        given = [_as_term(each.term) for each in variables(*terms) if each not in self.made]
        return operator(f"run {_numbers.setdefault(parts, len(_numbers))}", *given, sort=_RUN)


def mean_at_most(run: Term, cost: Term, bound: Term, counts: tuple[Term, ...] = COUNTS) -> Formula:
    """The mean of `cost`, a term of the run's last `counts`, is at most `bound`.

    A run that never ends has the lower limit of its costs so far.
    """
    return operator("mean at most", run, function(counts, cost), bound, sort=BOOL)


def chance_at_most(run: Term, event: Formula, bound: Term) -> Formula:
    return mean_at_most(run, z3.If(event, z3.RealVal(1), z3.RealVal(0)), bound)


def ends(run: Term) -> Formula:
    """The run ends with probability 1."""
    return operator("ends", run, sort=BOOL)


def identity(value: Any) -> tuple[object, ...]:
    """All that `value` is made of, in a form that can be compared."""
    if isinstance(value, z3.AstRef):
        return (Key(value),)
    if is_dataclass(value):
        value = tuple(getattr(value, each.name) for each in fields(value) if each.compare)
    if isinstance(value, tuple):
        return len(value), *(part for each in value for part in identity(each))
    return (value,)


def _as_term(symbol: Symbol) -> Term:
    bound = [z3.FreshConst(symbol.domain(place)) for place in range(symbol.arity())]
    return function(bound, symbol(*bound)) if bound else symbol()
