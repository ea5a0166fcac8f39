"""The settings that decide which cases run."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hypermis_verify.oracle.cases.domain import Domain

REACH = 70_000
# A trace of KUW has about n^1.5 numbers, and one of BL more than 2^d stages.
TRACE_REACH, TRACE_DIMENSION = 1000, 5


@dataclass(frozen=True)
class Selection:
    """Each field but `domain` is the option of that name. `duration` is in seconds."""

    domain: Domain = field(default_factory=Domain)
    instances: tuple[Path, ...] = ()
    only_instances: bool = False
    ignore_loops: bool = False
    instances_format: str | None = None
    vertices: str | range | None = None
    columns: str | Sequence[int] | None = None
    neighbourhoods: bool = False
    traces: bool = False
    seed: int = 0
    reach: int = REACH
    repeat: int = 1
    duration: float | None = None
