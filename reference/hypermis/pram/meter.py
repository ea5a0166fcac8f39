"""What a run costs, in all and by phase."""

from collections import defaultdict
from dataclasses import dataclass

from hypermis.errors import InputError


@dataclass(frozen=True)
class Cost:
    """`time` counts steps and `work` sums their processors. The other two are peaks."""

    time: int = 0
    work: int = 0
    processors: int = 0
    memory: int = 0

    def __add__(self, later: "Cost") -> "Cost":
        return Cost(
            self.time + later.time,
            self.work + later.work,
            max(self.processors, later.processors),
            max(self.memory, later.memory),
        )

    def brent(self, processors: int) -> int:
        """Brent's bound on the time with so many processors: w of them take ⌈w/P⌉ turns."""
        if processors < 1:
            raise InputError(f"Brent's bound needs at least one processor, not {processors}")
        return self.time + (self.work - self.time) // processors


@dataclass
class _Account:
    time: int = 0
    work: int = 0
    processors: int = 0
    memory: int = 0


class Meter:
    """Charges steps and live cells to the current phase."""

    def __init__(self) -> None:
        self.phase = "main"
        self.time = 0
        self._live = 0
        self._accounts: defaultdict[str, _Account] = defaultdict(_Account)

    def charge(self, processors: int) -> None:
        account = self._accounts[self.phase]
        self.time += 1
        account.time += 1
        account.work += processors
        account.processors = max(account.processors, processors)
        account.memory = max(account.memory, self._live)

    def claim(self, cells: int) -> None:
        self._live += cells
        account = self._accounts[self.phase]
        account.memory = max(account.memory, self._live)

    def release(self, cells: int) -> None:
        self._live -= cells

    def by_phase(self) -> dict[str, Cost]:
        return {phase: Cost(**vars(account)) for phase, account in self._accounts.items()}
