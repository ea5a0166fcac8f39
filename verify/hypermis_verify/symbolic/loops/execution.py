"""Every path through an algorithm, from the plan that `solve` makes."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, fields

from hypermis.algorithms.parameters import Sampling
from hypermis.running.plan import Plan
from hypermis_verify.symbolic.branching import NoReturnError, UnseenError, every_way
from hypermis_verify.symbolic.loops import objects
from hypermis_verify.symbolic.loops.heads import BadGuessError
from hypermis_verify.symbolic.loops.interpreter import Guesses, Interpreter
from hypermis_verify.symbolic.loops.path import Path
from hypermis_verify.symbolic.loops.values import (
    CHOICES,
    INPUT,
    UNKNOWN,
    Record,
    Value,
    term,
)

RANKS = term("ranks", (), "keys", INPUT)
"""The order that the caller asked for."""


@dataclass(frozen=True)
class Run:
    path: Path
    plan: Record


def runs(algorithm: str) -> list[Run]:
    """All paths, under guesses at the heads of the loops that every one of them keeps."""
    guesses: Guesses = {}
    while True:
        with suppress(BadGuessError):
            return list(_runs(algorithm, guesses))


def _runs(algorithm: str, guesses: Guesses) -> Iterator[Run]:
    for decisions in every_way():
        path = Path(decisions)
        ranks = RANKS if path.either() else None
        try:
            sampling = _any(Sampling, restarts=path.either()) if path.either() else None
            plan = _any(Plan, algorithm=algorithm, ranks=ranks, sampling=sampling)
            interpreter = Interpreter(path, guesses)
            steps = interpreter.call(objects.attribute(plan, "steps"), [INPUT, CHOICES], {})
            path.finish(interpreter.exhaust(steps))
        except NoReturnError:
            pass
        except UnseenError as error:
            cause, place = (*error.args, path.place)[:2]
            raise UnseenError(f"{cause} ({place}).{story(path.branches)}") from None
        yield Run(path, plan)


def _any(of: type, **known: Value) -> Value:
    return objects.record(of, [], {each.name: UNKNOWN for each in fields(of)} | known)


def story(branches: list[str] | tuple[str, ...]) -> str:
    """The last branches on the way to a fault, as a sentence."""
    return f" On the way, {', and '.join(branches[-3:])}." if branches else ""
