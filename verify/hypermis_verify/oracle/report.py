"""What a campaign found, as values and in words."""

from dataclasses import asdict, dataclass, field
from typing import Literal

from hypermis import Hypergraph
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.probe import Calls
from hypermis_verify.oracle.settings import Settings
from hypermis_verify.oracle.shrink import Recurrence, Shrunk

_GROUPS = {
    "corner": "corner",
    "tiny": "tiny",
    "random": "random",
    "union": "unions of small shapes",
    "given": "of yours",
    "large": "aimed at size limits",
}


@dataclass(frozen=True)
class Coverage:
    """The cases that passed, by group, and the largest of each measure among them."""

    groups: dict[str, int]
    vertices: int
    edges: int
    dimension: int
    degree: int

    def __str__(self) -> str:
        counts = ", ".join(f"{count:,} {_GROUPS[group]}" for group, count in self.groups.items())
        return (
            f"cases: {counts or 'none'}\n"
            f"largest: {self.vertices:,} vertices, {self.edges:,} edges, "
            f"an edge of {self.dimension:,}, a degree of {self.degree:,}"
        )


@dataclass(frozen=True, kw_only=True)
class Finding(Failure):
    """A failure after shrinking. `found_in` names the case that it was shrunk from.

    With `locally_minimal`, the failure goes if any one vertex or edge is deleted, or any vertex
    is taken out of any edge. `recurs` is "always", "sometimes" or "unknown".
    """

    found_in: str
    locally_minimal: bool
    recurs: Recurrence
    _calls: Calls = field(repr=False, compare=False)

    @classmethod
    def of(cls, shrunk: Shrunk, found_in: str) -> "Finding":
        return cls(
            **asdict(shrunk.failure),
            found_in=found_in,
            locally_minimal=shrunk.is_minimal,
            recurs=shrunk.recurrence,
            _calls=shrunk.calls,
        )

    @property
    def hypergraph(self) -> Hypergraph:
        return self._calls[-1].hypergraph()

    @property
    def earlier_calls(self) -> tuple[Hypergraph, ...]:
        """What the same process must solve first, if the fault is in state that it keeps."""
        return tuple(case.hypergraph() for case in self._calls[:-1])

    def __str__(self) -> str:
        case = self._calls[-1]
        minimal = "locally minimal" if self.locally_minimal else "not shown to be locally minimal"
        lines = [
            f"{self.kind.replace('_', ' ').upper()}: {self.message}",
            f"instance: n={case.n}, m={case.m}, dimension {case.edges.dimension}; {minimal}",
        ]
        if self.recurs == "sometimes":
            lines.append("intermittent: the same input also passes, so it may take many runs")
        if self.recurs == "unknown":
            lines.append("seen once: the time for shrinking did not allow repeating it")
        return "\n".join(lines)


@dataclass(frozen=True)
class OracleReport:
    """The result of a campaign.

    `unfinished` names planned cases that the budget left no time for, and `reached` is the largest
    reach whose plan did pass. `skipped` names the user's files that lie outside the domain.
    """

    _settings: Settings = field(repr=False)
    coverage: Coverage
    finding: Finding | None
    unfinished: tuple[str, ...]
    reached: int
    skipped: tuple[str, ...]

    @property
    def status(self) -> Literal["passed", "failed", "undecided"]:
        if self.finding:
            return "failed"
        return "undecided" if self.unfinished or not self.cases else "passed"

    @property
    def cases(self) -> int:
        """How many passed."""
        return sum(self.coverage.groups.values())

    def __str__(self) -> str:
        if self.finding:
            after = f"after {self.cases:,} passed (seed {self._settings.seed})"
            return f"{self.finding}\nfound in: {self.finding.found_in}, {after}"
        tested = f"no fault in {self.cases:,} cases (seed {self._settings.seed})"
        lines = [f"{self.status.upper()}: {tested}", str(self.coverage)]
        if self.status == "passed" and self._settings.domain.min_vertices <= 3:
            lines.append("exhaustive: every hypergraph of the domain on up to 3 vertices")
        if restrictions := self._settings.domain.restrictions():
            lines.append(f"domain: {', '.join(restrictions)}")
        if self.skipped:
            lines.append(f"outside the domain, not run: {_some(self.skipped)}")
        if self.unfinished:
            budget = self._settings.total_seconds
            lines.append(f"too slow for the budget of {budget:g} s: {_some(self.unfinished)}")
        return "\n".join(lines)

    def advice(self, option: str) -> str:
        """What to do when undecided. `option` is the pattern for a name and its value."""
        if not self.unfinished:
            return "no case lies in this domain"
        longer = f"raise {option.format('budget', '').strip()}"
        if not self.reached:
            return longer
        once = f" and {option.format('repeat', 1)}" if self._settings.repeat > 1 else ""
        return (
            f"{longer}, or ask only for what passed: {option.format('reach', self.reached)}{once}"
        )


def _some(names: tuple[str, ...]) -> str:
    more = f" and {len(names) - 4:,} more" if len(names) > 4 else ""
    return "; ".join(names[:4]) + more


def block(title: str, text: str) -> str:
    """Someone else's text under a title, with nothing in it that a terminal would obey."""
    lines = [
        "".join(c if c.isprintable() or c == "\t" else ascii(c)[1:-1] for c in line)
        for line in text.removesuffix("\n").split("\n")
    ]
    return f"{title}:\n" + "\n".join(f"    {line}" for line in lines) if text else f"{title}: empty"
