"""A theorem in words and as a formula, and how a script's attempt at it becomes an outcome."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

from hypermis.errors import BudgetError
from hypermis_verify.kernel.facts import Fact, UnprovedError
from hypermis_verify.kernel.statement import Statement, verdict
from hypermis_verify.kernel.terms import SideConditionError
from hypermis_verify.suite.check import Check, Example, Outcome, Status
from hypermis_verify.symbolic.branching import UnseenError, unseen
from hypermis_verify.symbolic.interpreter import functions_run

_DEEP_SEEDS = 10


class RefutedError(Exception):
    """The theorem is false, or the code has left what can be stated."""

    def __init__(self, words: str, example: Example | None = None) -> None:
        super().__init__(words)
        self.example = example


@dataclass(frozen=True)
class Script:
    """`prove` gives the fact of a statement, and `exemplify` that of its `model`.

    If they break, `refute` may find a counterexample to the theorem, in words and as a picture.
    """

    prove: Callable[[Statement], Fact]
    exemplify: Callable[[Statement], Fact | None] = lambda statement: None
    refute: Callable[[Exception], tuple[str, Example | None]] = lambda error: ("", None)


@dataclass(frozen=True)
class Theorem:
    """`state` makes the formula from the code as it is now. It relies on the checks `given`."""

    id: str
    words: str
    state: Callable[[], Statement]
    range: str = "every size"
    place: str = ""
    given: tuple[str, ...] = ()

    def as_check(self, script: Script, method: str) -> Check:
        return Check(self.id, self.words, method, partial(self.check, script), self.place)

    def check(self, script: Script, deep: bool = False) -> Outcome:
        return self.outcome(script, range(_DEEP_SEEDS) if deep else ())

    def outcome(self, script: Script, seeds: Iterable[int]) -> Outcome:
        try:
            with functions_run() as covers:
                statement = self.state()
            outcome = verdict(
                statement, script.prove(statement), script.exemplify(statement), seeds
            )
        except RefutedError as error:
            return Outcome(Status.FAILED, "", str(error), error.example)
        except BudgetError:  # the suite's time limit
            raise
        except Exception as error:  # Edited code can hand a script anything.
            words, example = script.refute(error)
            status = Status.FAILED if words else Status.UNDECIDED
            return Outcome(status, "", f"{words} {_why(error)}".strip(), example)
        detail = outcome.detail
        if covers:
            detail += f" It covers {', '.join(covers)}."
        if self.given:
            detail += f" It is given {', '.join(self.given)}."
        data = {**outcome.data, "covers": list(covers), "given": list(self.given)}
        return replace(outcome, range=self.range, detail=detail, data=data)


def _why(error: Exception) -> str:
    if isinstance(error, UnprovedError):
        return f"The proof breaks at the step that {error}."
    if isinstance(error, SideConditionError):
        return f"The proof breaks: it needs that {error}."
    return unseen(f"{error if isinstance(error, UnseenError) else repr(error)}.")
