"""The rounds of a run as typed records, in the user's labels."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Round:
    """One round: its random choice, and the vertices it coloured.

    `kind` is the name of the algorithm whose round it is, or "sample" or "fail" for a draw of SBL.
    `number` counts the records from 1, FAILs included.

    The choice covers the vertices that were uncoloured when the round began. It is `marked`, drawn
    with probability `p`, for BL and SBL, and `order` for the others; a greedy round's order is
    just the vertex it decides. A "sample" holds BL's rounds on it as `stages`.
    A "fail" colours nothing, and if `restarted` it wipes all colours.
    """

    number: int
    kind: str
    blue: tuple[Any, ...]
    red: tuple[Any, ...]
    marked: tuple[Any, ...] | None = None
    p: float | None = None
    order: tuple[Any, ...] | None = None
    stages: tuple["Round", ...] = ()
    restarted: bool = False
