"""A check, and what running it can show."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any


class Status(StrEnum):
    PROVED = "proved"  # holds for every size
    CHECKED = "checked"  # holds on a stated finite range
    TESTED = "tested"  # holds on the samples drawn
    ERRATUM = "erratum"  # false as printed, with the counterexample reproduced
    CITED = "cited"  # not checked here
    FAILED = "failed"
    UNDECIDED = "undecided"


@dataclass(frozen=True)
class Example:
    """A small hypergraph that the report can draw, with some vertices singled out."""

    caption: str
    vertices: tuple[int, ...]
    edges: tuple[tuple[int, ...], ...]
    highlighted: tuple[int, ...] = ()


@dataclass(frozen=True)
class Outcome:
    """`range` says in a few words what was covered, and `detail` in sentences what was found.

    `data` holds JSON values for programs, such as a threshold's enclosure.
    """

    status: Status
    range: str
    detail: str = ""
    example: Example | None = None
    data: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Check:
    """`run(deep)` does all the work, so that listing checks is instant.

    Ids are dotted and stable: `--only bl.keeps` selects every id that starts with those parts.
    `place` is where the paper makes the claim, if it does.
    """

    id: str
    statement: str
    method: str
    run: Callable[[bool], Outcome]
    place: str = ""
