"""Every path through an algorithm, from any plan that `solve` could make."""

from dataclasses import dataclass

from hypermis.algorithms.parameters import Sampling
from hypermis.running.plan import Plan
from hypermis_verify.symbolic.branching import NoReturnError, UnseenError, every_way
from hypermis_verify.symbolic.interpreter import exhaust
from hypermis_verify.symbolic.loops.meaning import OnTerms
from hypermis_verify.symbolic.loops.path import LoopPath
from hypermis_verify.symbolic.loops.values import CHOICES, INPUT, term
from hypermis_verify.symbolic.records import Record, any_record

RANKS = term("ranks", (), "keys", INPUT)
"""The order that the caller asked for."""


@dataclass(frozen=True)
class FollowedPlan:
    path: LoopPath
    plan: Record


def runs(algorithm: str) -> list[FollowedPlan]:
    return [_run(algorithm, LoopPath(decisions)) for decisions in every_way()]


def _run(algorithm: str, path: LoopPath) -> FollowedPlan:
    ranks = RANKS if path.either() else None
    sampling = any_record(Sampling, restarts=path.either()) if path.either() else None
    plan = any_record(Plan, algorithm=algorithm, ranks=ranks, sampling=sampling)
    interpreter = OnTerms(path)
    try:
        steps = interpreter.call(interpreter.attribute(plan, "steps"), [INPUT, CHOICES], {})
        path.finish(exhaust(steps, on_yield=path.step))
    except NoReturnError:
        pass
    except UnseenError as error:
        place = "" if error.is_placed else f" ({path.place})"
        raise UnseenError(f"{error}{place}.{story(path.branches)}") from None
    return FollowedPlan(path, plan)


def story(branches: list[str] | tuple[str, ...]) -> str:
    """The last branches on the way to a fault, as a sentence."""
    return f" On the way, {', and '.join(branches[-3:])}." if branches else ""
