"""What can go wrong in one run, and the judgement of an answer."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from hypermis import Hypergraph
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.core import Scan, lone_outsiders

Kind = Literal["wrong_answer", "crash", "timeout", "unreadable_output"]


@dataclass(frozen=True)
class Failure:
    """`output` and `errors` are a command's two streams, or a function's result and traceback."""

    kind: Kind
    message: str
    contained_edge: frozenset[Any] | None = None
    addable_vertex: Any = None
    greedy_vertex: Any = None
    output: str = ""
    errors: str = ""


@dataclass(frozen=True)
class Outcome:
    seconds: float
    failure: Failure | None


@dataclass(frozen=True)
class Judge:
    """Accepts any MIS, or with `greedy_order` only greedy's. Answers may be its complement."""

    hitting_set: bool = False
    greedy_order: bool = False

    def failure(self, h: Hypergraph, answer: Iterable[Label]) -> Failure | None:
        """Raises InputError if `answer` is not a collection of vertices of `h`."""
        edges = indexed(h).incidence
        scan = Scan(mask_of_members(indexed(h).labels, answer), hitting_set=self.hitting_set)
        scan.feed(edges.offsets, edges.members)
        verdict = scan.verdict(indexed(h).labels)
        if not verdict.valid:
            message = str(verdict).removeprefix("INVALID: ")
            return Failure("wrong_answer", message, verdict.contained_edge, verdict.addable_vertex)
        if not self.greedy_order:
            return None
        # An MIS is greedy's exactly when earlier vertices block each vertex that it leaves out.
        lone = lone_outsiders(scan.outside, edges.offsets, edges.members)
        unexcused = scan.outside.copy()
        unexcused[lone[lone == edges.reduce(np.maximum, edges.members)]] = False
        if not unexcused.any():
            return None
        vertex = indexed(h).labels[int(unexcused.argmax())]
        message = (
            f"valid, but not greedy's answer: no earlier vertices block vertex {vertex!r}, "
            "so it belongs in the independent set"
        )
        return Failure("wrong_answer", message, greedy_vertex=vertex)


def timed_out() -> Failure:
    return Failure("timeout", "no answer within the time limit")
