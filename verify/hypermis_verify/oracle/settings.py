"""What a campaign is asked to do, checked once for the command line and for Python."""

from dataclasses import dataclass, field
from numbers import Integral, Real
from pathlib import Path

from hypermis.errors import InputError
from hypermis.support.limits import Limit
from hypermis_verify.cores import default_jobs
from hypermis_verify.oracle.cases.selection import REACH, Selection
from hypermis_verify.oracle.judge import Judge

BUDGET = 180.0
SHRINK_TIME = 15.0
MOST_FINDINGS = 20
MAX_REACH = Limit("HYPERMIS_MAX_REACH", 2_200_000, "the reach of the oracle's cases")

_RUNS_OF_A_PLAN = 500
_YEAR = 365 * 24 * 3600


@dataclass(frozen=True)
class Settings(Selection):
    """Times are in seconds. Without a `timeout`, each run's limit follows the solver's pace.

    `stop_after` is how long a solver that runs until it is stopped is left alone.
    """

    timeout: float | None = None
    budget: float | None = None
    shrink_time: float = SHRINK_TIME
    jobs: int | None = None
    judge: Judge = field(default_factory=Judge)
    keep_going: bool = False
    corpus: Path | None = None
    stop_after: float | None = None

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
            ("the least number of edges", domain.min_edges, 0),
            ("the largest number of edges", domain.max_edges, domain.min_edges),
            ("the largest dimension", domain.max_dimension, 1),
        ):
            if count is not None and not (isinstance(count, Integral) and count >= least):
                raise InputError(f"{name} must be a whole number from {least} up, not {count!r}")
        for name, seconds, least_time in (
            ("the timeout", self.timeout, 0.001),
            ("the budget", self.budget, 0.001),
            ("the duration", self.duration, 0.001),
            ("the time before the solver is stopped", self.stop_after, 0.001),
            ("the time for shrinking", self.shrink_time, 0),
        ):
            if seconds is not None and not (
                isinstance(seconds, Real) and least_time <= seconds <= _YEAR
            ):
                raise InputError(f"{name} must be {least_time} s to a year, not {seconds!r}")
        MAX_REACH.check(max(self.reach, domain.min_vertices, domain.min_edges))
        if self.duration and self.repeat > 1:
            raise InputError("a duration and a number of repeats exclude each other")
        if self.only_instances and not (self.instances or self.corpus):
            raise InputError("to run only your own instances, name some instances or a corpus")

    @property
    def total_seconds(self) -> float:
        """The time for the planned cases. The default grows with the plan."""
        idle = _RUNS_OF_A_PLAN * (self.stop_after or 0) / self.workers
        default = (BUDGET * max(self.reach / REACH, 1) + idle) * self.repeat
        return (self.budget or default) + (self.duration or 0)

    def seconds_to_rerun(self, limit: float) -> float:
        """Enough for one run that uses up `limit`, and for many quick ones before it."""
        return 2 * limit + 6 * (self.stop_after or 0) + 5

    @property
    def workers(self) -> int:
        return self.jobs or default_jobs()
