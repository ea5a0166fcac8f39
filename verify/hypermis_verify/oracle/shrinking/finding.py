"""A fault of the solver, after shrinking."""

from dataclasses import dataclass, field

from hypermis import Hypergraph
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.degenerate import DegenerateInput
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.shrinking.probe import Calls
from hypermis_verify.oracle.shrinking.shrinker import Recurrence, Shrunk

_TINY_ORDER = 3


@dataclass(frozen=True, kw_only=True)
class Finding(Failure):
    """`found_in` names the case that it was shrunk from.

    With `locally_minimal`, the failure goes if any one vertex or edge is deleted, or any vertex
    is taken out of any edge. `recurs` is "always", "sometimes" or "unknown".
    """

    found_in: str
    locally_minimal: bool
    recurs: Recurrence
    _calls: Calls = field(repr=False, compare=False)
    _needs: DegenerateInput | None = field(default=None, repr=False)
    _is_cut_short: bool = field(default=False, repr=False)
    _passed_before: int = field(default=0, repr=False)
    _seconds: float = field(default=0.0, repr=False, compare=False)

    @classmethod
    def of(cls, shrunk: Shrunk, found_in: str, needs: DegenerateInput | None = None) -> "Finding":
        return cls(
            **vars(shrunk.failure),
            found_in=found_in,
            locally_minimal=shrunk.is_minimal,
            recurs=shrunk.recurrence,
            _calls=shrunk.calls,
            _needs=needs,
            _is_cut_short=shrunk.is_cut_short,
        )

    @property
    def hypergraph(self) -> Hypergraph:
        return self._calls[-1].hypergraph()

    @property
    def earlier_calls(self) -> tuple[Hypergraph, ...]:
        """What the same process must solve first, if the fault is in state that it keeps."""
        return tuple(case.hypergraph() for case in self._calls[:-1])

    def _explains(self, case: Case, failure: Failure) -> bool:
        """Whether that failure looks like this fault again."""
        if self._needs is None:
            return failure.symptom == self.symptom
        # A solver that misreads its input can give any kind of wrong answer, or die of any signal.
        are_wrong = self.kind == failure.kind == "wrong_answer"
        are_killed = all(each.kind == "crash" and each.exit_status < 0 for each in (self, failure))
        is_alike = failure.symptom == self.symptom or are_wrong or are_killed
        return is_alike and self._needs.is_in(case)

    def _replaces(self, earlier: "Finding") -> bool:
        """Whether this is the `earlier` fault again, now found without degenerate input.

        The same broken rule, or the same last message of a crash, shows that. Many faults share a
        vaguer symptom, such as "not maximal". In that case the earlier finding is kept if its
        instance is tiny.
        """
        if self._needs is not None or self.symptom != earlier.symptom:
            return False
        return len(self.symptom) > 1 or earlier._calls[-1].n > _TINY_ORDER

    def __str__(self) -> str:
        case = self._calls[-1]
        minimal = "locally minimal" if self.locally_minimal else "not shown to be locally minimal"
        lines = [
            headline(self),
            f"instance: n={case.n}, m={case.m}, dimension {case.dimension}; {minimal}",
        ]
        if self.recurs == "sometimes":
            lines.append("intermittent: the same input also passes, so it may take many runs")
        if self.recurs == "unknown":
            lines.append("seen once: the time for shrinking did not allow repeating it")
        return "\n".join(lines)


def headline(failure: Failure) -> str:
    return f"{failure.kind.replace('_', ' ').upper()}: {failure.message}"
