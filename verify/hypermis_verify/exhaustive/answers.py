"""What lies around the proved certifier, on a large input: building, reading, and `solve`."""

from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from unittest import mock

from hypermis import Hypergraph, InvariantError, solve
from hypermis.formats import open_stream
from hypermis.formats.solutions.files import SolutionFile
from hypermis.hypergraph import criterion, indexed
from hypermis_verify.certifier.core import certify
from hypermis_verify.certifier.streaming import certify_stream
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.rounds import ALGORITHMS
from hypermis_verify.suite.check import Outcome, Status

_BOUND = 2**16


def _planted() -> tuple[int, list[list[int]], list[tuple[set[int], Verdict]]]:
    """A star, an edge of its leaves and one vertex more, and a last edge with the faults."""
    leaves, hub, other, last = range(1, _BOUND + 2), _BOUND + 2, _BOUND + 3, _BOUND + 4
    edges = [*([hub, leaf] for leaf in leaves), [other, *leaves], [last, 1, last]]
    answers = [
        ({*leaves}, Verdict(True, True)),
        ({*leaves, last}, Verdict(False, False, frozenset({1, last}))),
        ({*leaves, other}, Verdict(False, False, frozenset({*leaves, other}))),
        ({hub, other}, Verdict(True, False, None, last)),
    ]
    return last, edges, answers


def check_verdicts(deep: bool) -> Outcome:
    n, edges, answers = _planted()
    h = Hypergraph(edges, range(1, n + 1))
    body = "".join(f"{' '.join(map(str, edge))}\n" for edge in edges)
    with TemporaryDirectory() as folder:
        files = {"hs": f"p hs {n} {len(edges)}\n{body}", "edgelist": body}
        for format, text in files.items():
            Path(folder, format).write_text(text, "utf-8")
        for chosen, expected in answers:
            listed = "\n".join(map(str, chosen))
            found = {"a Hypergraph": certify(h, chosen)}
            for format in files:
                with open_stream(Path(folder, format), format) as stream:
                    solution = SolutionFile("the answer", listed)
                    findings = certify_stream(stream, solution, solution_format="list")
                found[f"a file in the format {format}"] = findings[0].verdict
            for source, verdict in found.items():
                if verdict != expected:
                    return Outcome(Status.FAILED, "", f"From {source}: {verdict}, not {expected}.")
    detail = "One right and three wrong answers, from memory and from files of two formats."
    return Outcome(Status.TESTED, "past 2^16 vertices, edges, edge size and degree", detail)


def check_last_step(deep: bool) -> Outcome:
    """Watch the scans of each run, and then make them refuse."""
    scans: list[Any] = []

    class Watched(criterion.Scan):
        refuses = False

        def feed_in_blocks(self, *arrays: Any) -> None:
            scans.append((self, arrays))
            super().feed_in_blocks(*arrays)

        def first_unblocked(self) -> int | None:
            return 0 if self.refuses else super().first_unblocked()

    def is_checked(h: Hypergraph, algorithm: str, check: bool) -> bool:
        scans.clear()
        try:
            answer = solve(h, algorithm, check=check).independent_set
        except InvariantError:
            if Watched.refuses:
                return True
            raise
        if Watched.refuses or not scans:
            return False
        (scan, (offsets, members)), edges = scans[-1], indexed(h).incidence
        is_same = answer == set(indexed(h).labels_at((~scan.outside).nonzero()[0]))
        is_ranked = algorithm != "greedy" or scan.rank is not None
        return is_same and is_ranked and offsets is edges.offsets and members is edges.members

    small = Hypergraph([[1, 2, 3], [3, 4]])
    large = Hypergraph([[0, _BOUND], [1, _BOUND + 1]], range(_BOUND + 2))
    runs = [*product([small], (True, False), (True, False)), (large, False, False)]
    with mock.patch.object(criterion, "Scan", Watched):
        for algorithm, (h, check, Watched.refuses) in product(ALGORITHMS, runs):
            if not is_checked(h, algorithm.id, check):
                detail = f"With n = {h.n} and check={check}, {algorithm.title} gets round it."
                return Outcome(Status.FAILED, "", detail)
    return Outcome(Status.TESTED, "every algorithm, n = 4 and n > 2^16", "Also with check=False.")
