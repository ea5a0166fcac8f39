"""Symbolic execution runs some code once for each way through its branches."""

from collections.abc import Iterator

_MOST_PATHS = 5_000


class UnseenError(Exception):
    """The code does something that the proof cannot follow, so nothing is proved."""

    is_placed = False  # whether the message says where in the code


class NoReturnError(Exception):
    """This path gives no answer: it raises, or has come round to the head of a loop."""


class Branching:
    """One path through the code. It takes the branches in `decisions`, and then always False."""

    def __init__(self, decisions: list[bool]) -> None:
        self.decisions, self.taken = decisions, 0
        # For messages: the statement that is running, and the tests that could go either way.
        self.place = ""
        self.branches: list[str] = []

    def either(self) -> bool:
        if self.taken == len(self.decisions):
            self.decisions.append(False)
        self.taken += 1
        return self.decisions[self.taken - 1]


def every_way() -> Iterator[list[bool]]:
    """The decisions for one path after another. Each path adds those that it takes."""
    decisions: list[bool] = []
    for _ in range(_MOST_PATHS):
        yield decisions
        while decisions and decisions[-1]:
            decisions.pop()
        if not decisions:
            return
        decisions = [*decisions[:-1], True]
    raise UnseenError(f"there are over {_MOST_PATHS:,} paths.")


def unseen(cause: str) -> str:
    """The detail of a check that fails without accusing the code."""
    return f"The proof cannot follow this code, which may still be right: {cause}"
