"""What else is worked out while a solution is certified. It can refuse a file, but not pass one."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hypermis.errors import InputError
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.solutions.readings import Reading, format_options
from hypermis.hypergraph.criterion import Scan
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.core import verdict_after
from hypermis_verify.certifier.numbering import NumberedBlock
from hypermis_verify.certifier.verdict import Verdict

if TYPE_CHECKING:
    from hypermis_verify.certifier.drafting import Draft


class SideWork:
    """Finds the line of the contained edge, judges the rival readings, and drafts a certificate.

    The first of `readings` is the one that applies, and the others are its rivals.
    """

    def __init__(
        self,
        labels: Sequence[Label],
        readings: Sequence[Reading],
        hitting_set: bool,
        feasible_only: bool,
        drafting: bool,
    ) -> None:
        self._labels, self._feasible_only = labels, feasible_only
        self._reading, *rivals = readings
        self._rivals = [(rival, Scan(rival.mask, hitting_set=hitting_set)) for rival in rivals]
        self.line: int | None = None
        self.draft: Draft | None = None
        if drafting:
            from hypermis_verify.certifier import drafting as drafts  # It is slow to load.

            self.draft = drafts.Draft(labels, outside=self._reading.mask == hitting_set)

    def see(self, edges: NumberedBlock, contained: int | None) -> None:
        if contained is not None:
            self.line = edges.as_read.line(contained)
        for _, scan in self._rivals:
            scan.feed(edges.offsets, edges.members)
        if self.draft is not None:
            self.draft.add(edges)

    def rivals(self) -> list[tuple[Reading, Verdict]]:
        return [
            (rival, verdict_after(scan, self._labels, self._feasible_only))
            for rival, scan in self._rivals
        ]

    def refuse_if_unclear(self, verdict: Verdict, solution: SolutionFile) -> None:
        """Refuse the file unless all its readings fail, or all pass with the same verdict text."""
        outcomes = [(self._reading, verdict), *self.rivals()]
        if len({str(each) if each else None for _, each in outcomes}) > 1:
            raise InputError(self._ambiguity(outcomes), solution.name)
        if verdict and (doubt := self._reading.doubt):
            cause = f"{doubt}: is it cut off? If it is a vertex, give --solution-format list"
            raise InputError(cause, solution.name)

    def _ambiguity(self, outcomes: list[tuple[Reading, Verdict]]) -> str:
        good, bad = ("feasible", "infeasible") if self._feasible_only else ("valid", "invalid")
        listed = ", ".join(
            f"{good if verdict else bad} as {reading.format} (size {reading.size})"
            for reading, verdict in outcomes
        )
        readings = [reading for reading, _ in outcomes]
        if len({reading.format for reading in readings}) == 1:
            return f"the names can be split in more than one way: {listed}; put each in quotes"
        options = format_options(readings)
        return f"the file has more than one reading: {listed}; say which with {options}"
