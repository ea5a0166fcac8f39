"""Time limits that tell a solver that hangs from one that is merely slow."""

import math
from collections import defaultdict

from hypermis_verify.oracle.case import Planned

_BASE_SECONDS = 5.0
_WEIGHT_PER_SECOND = 2000
_MEASURABLE_SECONDS = 0.25
_MARGIN = 4


class Pace:
    """How long the solver took so far, and so what each family's next size may take."""

    def __init__(self, timeout: float | None) -> None:
        self._timeout = timeout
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
            return _BASE_SECONDS + planned.case.weight / _WEIGHT_PER_SECOND
        return _BASE_SECONDS + _MARGIN * forecast

    def complaint(self) -> str:
        """The limit itself is left out, since it follows measured times and a report must not."""
        if self._timeout is not None:
            return f"no answer within {self._timeout:g} s"
        return f"no answer within {_BASE_SECONDS:g} s and an allowance for the size"

    def brief_limit(self, planned: Planned) -> float:
        """Enough to suspect a hang while shrinking, where waiting out each would cost too much."""
        start = 0.2 if math.isinf(self._fastest) else self._fastest
        return min(self.limit(planned), 0.2 + 3 * start + 2 * self.expected(planned))

    def expected(self, planned: Planned) -> float:
        """The time beyond starting up. A low guess, lest one stalled run cancel the next."""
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
