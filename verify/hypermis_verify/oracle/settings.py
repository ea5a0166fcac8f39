"""What a campaign is asked to do, checked once for the command line and for Python."""

from dataclasses import dataclass, field
from numbers import Integral, Real
from pathlib import Path

from hypermis.errors import InputError
from hypermis.support.limits import Limit
from hypermis_verify.cores import default_jobs
from hypermis_verify.oracle.domain import Domain

REACH = 70_000
BUDGET = 180.0
SHRINK_TIME = 15.0
MAX_REACH = Limit("HYPERMIS_MAX_REACH", 2_200_000, "the reach of the oracle's cases")

_YEAR = 365 * 24 * 3600


@dataclass(frozen=True)
class Settings:
    """Times are in seconds. Without a `timeout`, each run's limit follows the solver's pace."""

    domain: Domain = field(default_factory=Domain)
    instances: tuple[Path, ...] = ()
    seed: int = 0
    reach: int = REACH
    repeat: int = 1
    timeout: float | None = None
    budget: float | None = None
    shrink_time: float = SHRINK_TIME
    jobs: int | None = None

    def __post_init__(self) -> None:
        domain = self.domain
        if not isinstance(self.seed, Integral):
            raise InputError(f"the seed must be a whole number, not {self.seed!r}")
        for name, count, least in (
            ("the reach", self.reach, 1),
            ("the number of repeats", self.repeat, 1),
            ("the number of jobs", self.jobs, 1),
            ("the least number of vertices", domain.min_vertices, 0),
            ("the largest number of vertices", domain.max_vertices, domain.min_vertices),
            ("the largest number of edges", domain.max_edges, 0),
            ("the largest dimension", domain.max_dimension, 1),
        ):
            if count is not None and not (isinstance(count, Integral) and count >= least):
                raise InputError(f"{name} must be a whole number from {least} up, not {count!r}")
        for name, seconds, least_time in (
            ("the timeout", self.timeout, 0.001),
            ("the budget", self.budget, 0.001),
            ("the time for shrinking", self.shrink_time, 0),
        ):
            if seconds is not None and not (
                isinstance(seconds, Real) and least_time <= seconds <= _YEAR
            ):
                raise InputError(f"{name} must be {least_time} s to a year, not {seconds!r}")
        MAX_REACH.check(max(self.reach, domain.min_vertices))

    @property
    def total_seconds(self) -> float:
        """The time for the planned cases. The default grows with the plan."""
        return self.budget or BUDGET * self.repeat * max(self.reach / REACH, 1)

    @property
    def workers(self) -> int:
        return self.jobs or default_jobs()
