"""Time limits that tell a solver that hangs from one that is merely slow."""

import math
import os
import time
from collections import defaultdict

from hypermis_verify.oracle.cases.case import Planned
from hypermis_verify.oracle.running.dispatch import ExecutorError
from hypermis_verify.oracle.settings import Settings

_BASE_SECONDS = 5.0
_WEIGHT_PER_SECOND = 2000
_MEASURABLE_SECONDS = 0.25
_MARGIN = 4
# A run that has timed out is repeated alone, so many times as long and at least so many seconds.
_STRETCH_ALONE, _LEAST_SECONDS_ALONE = 4, 30.0
_MOST_STRETCH_FOR_LOAD = 3
# Once the plan cannot be finished, this share of the budget is still spent looking for a fault.
_LAST_SHARE = 0.05


def machine_load() -> tuple[float, int]:
    """The threads that were ready to run in the last minute, on average, and the cores."""
    try:
        return os.getloadavg()[0], os.cpu_count() or 1
    except OSError:
        return 0.0, os.cpu_count() or 1


class Pace:
    """How long the solver took so far, and so what each family's next size may take."""

    def __init__(self, timeout: float | None) -> None:
        self._timeout = timeout
        self._base = _BASE_SECONDS
        self._fastest = math.inf
        self._seconds: dict[str, dict[int, float]] = defaultdict(dict)

    def record(self, planned: Planned, seconds: float) -> None:
        self._fastest = min(self._fastest, seconds)
        self._seconds[planned.family][planned.size] = seconds

    def limit(self, planned: Planned) -> float:
        """The user's timeout, or ample time for a solver that is at least quadratic."""
        if self._timeout is not None:
            return self._timeout
        forecast = self._forecast(planned, least_power=2, most_power=3)
        if forecast is None:
            return self._base + planned.case.weight / _WEIGHT_PER_SECOND
        return self._base + _MARGIN * forecast

    def limit_alone(self, planned: Planned) -> float:
        """Only a run that outlasts this can be a hang."""
        if self._timeout is not None:
            return self._timeout
        return max(_STRETCH_ALONE * self.limit(planned), _LEAST_SECONDS_ALONE)

    def limit_to_accuse(self, planned: Planned) -> float:
        """As `limit_alone`, but longer on a busy machine. A run that outlasts it is a TIMEOUT."""
        load, cores = machine_load()
        stretch = 1 if self._timeout else min(max(load / cores, 1), _MOST_STRETCH_FOR_LOAD)
        return stretch * self.limit_alone(planned)

    def allow_more(self, seconds: float) -> None:
        """A run has timed out, and then answered in `seconds`. Others may be as slow."""
        self._base = min(2 * max(self._base, seconds), _LEAST_SECONDS_ALONE)

    def complaint(self) -> str:
        """The message for a timeout. It omits a measured limit, so that reports are repeatable."""
        if self._timeout is not None:
            return f"no answer within {self._timeout:g} s"
        return f"no answer within {_LEAST_SECONDS_ALONE:g} s or more, even when run alone"

    def brief_limit(self, planned: Planned) -> float:
        """A short limit for use while shrinking, where the full one would cost too much time."""
        start = 0.2 if math.isinf(self._fastest) else self._fastest
        return min(self.limit(planned), 0.2 + 3 * start + 2 * self.expected(planned))

    def expected(self, planned: Planned) -> float:
        """The forecast time of a case, without the time to start the solver.

        It errs on the low side, so that one stalled run does not get the next case skipped.
        """
        return self._forecast(planned, least_power=1, most_power=2) or 0.0

    def _forecast(self, planned: Planned, least_power: float, most_power: float) -> float | None:
        times = self._seconds[planned.family]
        last = max((size for size in times if size < planned.size), default=0)
        if not last:
            return None
        work = times[last] - self._fastest
        power = least_power
        earlier = max((size for size in times if 3 * size <= last), default=0)
        if earlier and work > _MEASURABLE_SECONDS:
            growth = work / max(times[earlier] - self._fastest, _MEASURABLE_SECONDS / 8)
            power = min(max(math.log(growth, last / earlier), least_power), most_power)
        return work * math.pow(planned.size / last, power)


class Budget:
    """The time for the plan, and the names of the cases that it leaves `unfinished`.

    The planned cases must end by `deadline`, and the whole campaign, with shrinking, by `end`.
    """

    def __init__(self, settings: Settings, pace: Pace, workers: float) -> None:
        self._settings, self._pace, self._workers = settings, pace, workers
        self._started = time.monotonic()
        self.deadline = self._started + settings.total_seconds
        self.end = self.deadline + settings.shrink_time
        self.unfinished: list[str] = []

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._started

    def extend(self, seconds: float) -> None:
        """Give the plan back the time that went into a failure, as far as there is any."""
        self.deadline = min(self.deadline + seconds, self.end)

    @property
    def is_spent(self) -> bool:
        return time.monotonic() >= self.deadline

    @property
    def has_lasted(self) -> bool:
        """Whether the duration is over."""
        return self.elapsed >= (self._settings.duration or math.inf)

    def affordable(self, cases: list[Planned], larger_follow: bool) -> list[Planned]:
        """The cases that can end in time. The others are noted as unfinished, and never started."""
        costs = list(map(self._pace.expected, cases))
        # The next stage is four times as large, and so at least twice as costly.
        needed = sum(costs) / self._workers * (3 if larger_follow else 1)
        needed = 0 if self._settings.duration else needed  # Its last turn may be cut short.
        most = left = self.deadline - time.monotonic()
        if self.unfinished or max([needed, *costs]) >= left:
            left = min(left, _LAST_SHARE * self._settings.total_seconds)
            self.deadline, most = time.monotonic() + left, left / 4
        priced = list(zip(cases, costs, strict=True))
        self.unfinished += [str(planned) for planned, cost in priced if cost >= most]
        return [planned for planned, cost in priced if cost < most]

    def miss(self, batch: list[Planned], is_first: bool) -> None:
        """Note that `batch` gave no result in time.

        Every run ends by its own limit. So if the user's executor returns nothing long after that,
        the executor is at fault.
        """
        waited = self.elapsed
        due = self._settings.seconds_to_rerun(sum(map(self._pace.limit, batch)))
        if is_first and math.isinf(self._workers) and waited > due:
            raise ExecutorError(f"it returned no result in {waited:.0f} s")
        self.unfinished += map(str, batch)
