"""Test on large inputs what the certifier's proof trusts: reading, numbering and reporting."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from hypermis import Hypergraph, read, solve
from hypermis.algorithms.table import TABLE
from hypermis.formats import open_stream
from hypermis.formats.solutions.files import SolutionFile
from hypermis.formats.text.rows import Rows
from hypermis_verify.certifier.checking import check_certificate
from hypermis_verify.certifier.core import certify
from hypermis_verify.certifier.drafting import make_certificate
from hypermis_verify.certifier.report import examine
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.suite.check import Outcome, Status

_BOUND = 2**16
_BLOCKS = 1_100


@dataclass(frozen=True)
class _Planted:
    n: int
    edges: list[list[int]]
    answers: list[tuple[set[int], Verdict]]
    hitting_set: bool = False

    @property
    def hypergraph(self) -> Hypergraph:
        return Hypergraph(self.edges, range(1, self.n + 1))


def _star() -> _Planted:
    """A star, one edge of all its leaves and another vertex, and a short last edge."""
    leaves, hub, other, last = range(1, _BOUND + 2), _BOUND + 2, _BOUND + 3, _BOUND + 4
    edges = [*([hub, leaf] for leaf in leaves), [other, *leaves], [last, 1, last]]
    answers = [
        ({*leaves}, Verdict(True, True)),
        ({*leaves, last}, Verdict(False, False, frozenset({1, last}))),
        ({*leaves, other}, Verdict(False, False, frozenset({*leaves, other}))),
        ({hub, other}, Verdict(True, False, None, last)),
    ]
    return _Planted(last, edges, answers)


def _matching() -> _Planted:
    """A matching whose vertex numbers overflow float32, and int32 if multiplied by an edge's."""
    firsts = range(2**24 + 8 * _BLOCKS, 2**24, -2)
    last = firsts[-1]
    answers = [
        ({*firsts}, Verdict(True, True)),
        ({*firsts[:-1]}, Verdict(False, False, frozenset({last, last + 1}))),
        ({*firsts, last + 1}, Verdict(True, False, None, last)),
    ]
    return _Planted(firsts[0] + 1, [[v, v + 1] for v in firsts], answers, hitting_set=True)


def check_verdicts(deep: bool) -> Outcome:
    with TemporaryDirectory() as folder:
        for planted in _star(), _matching():
            if fault := next(_faults(planted, Path(folder)), None):
                return Outcome(Status.FAILED, "", f"With n = {planted.n:,}, {fault}.")
    detail = (
        "Right and wrong answers, from memory, from files of two formats and in certificates. "
        f"One instance has over 2^24 vertices, and comes in {_BLOCKS:,} blocks."
    )
    return Outcome(Status.TESTED, "past 2^16 vertices, edges, edge size and degree", detail)


def _faults(planted: _Planted, folder: Path) -> Iterator[str]:
    body = "".join(f"{' '.join(map(str, edge))}\n" for edge in planted.edges)
    files = {"hs": f"p hs {planted.n} {len(planted.edges)}\n{body}", "edgelist": body}
    for format, text in files.items():
        (folder / format).write_text(text, "utf-8")
    is_sparse = hitting_set = planted.hitting_set
    h = read(folder / "hs") if is_sparse else planted.hypergraph
    for chosen, expected in planted.answers:
        if (verdict := certify(h, chosen, hitting_set=hitting_set)) != expected:
            yield f"a Hypergraph gives {verdict!s}, not {expected!s}"
        for format in files:
            with open_stream(folder / format, format) as stream:
                stream.blocks = _in_fours(stream.blocks) if is_sparse else stream.blocks
                report = examine(
                    stream,
                    SolutionFile("the answer", "\n".join(map(str, chosen))),
                    solution_format="list",
                    hitting_set=hitting_set,
                    feasible_only=False,
                    drafting=False,
                    keep=False,
                )
            says = report.passed, report.headline.startswith("VALID"), report.as_json()["valid"]
            if report.verdict != expected or says != (expected.valid,) * 3:
                yield f"a file in the format {format} is reported wrongly: {report.headline}"
    if not is_sparse:
        yield from _certificate_faults(h, planted.answers[0][0])


def _certificate_faults(h: Hypergraph, answer: set[int]) -> Iterator[str]:
    certificate = make_certificate(h, answer)
    if not check_certificate(h, certificate):
        yield "a right certificate is rejected"
    # These claims are false although the set is right.
    *witnesses, last = certificate["blocking_edges"]
    for false_claim in (
        {"blocking_edges": [*witnesses, last | {"edge": [last["vertex"], 2]}]},
        {"instance": certificate["instance"] | {"fingerprint": "0" * 16}},
    ):
        if check_certificate(h, certificate | false_claim):
            yield f"a certificate with false {next(iter(false_claim))} is accepted"
    # Its other claims still hold, so only the scan of the edges can tell.
    certificate["independent_set"].append(certificate["blocking_edges"].pop()["vertex"])
    if check_certificate(h, certificate):
        yield "the certificate of a dependent set is accepted"


def _in_fours(blocks: Iterable[Rows]) -> Iterator[Rows]:
    for rest in blocks:
        while len(rest):
            first, rest = rest.split(4)
            yield first


def check_answers(deep: bool) -> Outcome:
    """Compare with known answers, since `solve` itself would not notice a misread order."""
    h = Hypergraph([[2, _BOUND], [3, _BOUND + 1]], range(_BOUND + 2))
    for algorithm in TABLE:
        is_ordered = "order" in TABLE[algorithm].options
        run = solve(h, algorithm, order=h.vertices if is_ordered else None)
        is_first = not is_ordered or run.hitting_set == {_BOUND, _BOUND + 1}
        if not (is_first and run.hitting_set == set(h.vertices) - run.independent_set):
            return Outcome(Status.FAILED, "", f"On {h!r}, {algorithm} has a wrong hitting set.")
    star = _star()
    if solve(star.hypergraph, "greedy").independent_set != star.answers[0][0]:
        return Outcome(Status.FAILED, "", "On a star, greedy does not take the leaves.")
    return Outcome(Status.TESTED, "n > 2^16; for greedy, also edges, edge size and degree")
