"""The parts of a report that differ between a program and a Python function."""

import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from hypermis import Hypergraph
from hypermis.formats.writing import dumps_raw
from hypermis.hypergraph import indexed
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.judge import Failure
from hypermis_verify.oracle.options import OPTIONS
from hypermis_verify.oracle.reporting import hints
from hypermis_verify.oracle.running.process import FILE
from hypermis_verify.oracle.running.program import OUT, Program
from hypermis_verify.oracle.shrinking.finding import Finding, headline

_SHOWN_LINES = 24
_SHOWN_CHARACTERS = 1200
_LONGEST_SOURCE = 4000


class Wording(Protocol):
    @property
    def first_id(self) -> int:
        """The id of the first vertex in `instance`."""

    @property
    def ends_with_reproduction(self) -> bool:
        """Whether a report on an answer has the line to reproduce it last, after the hints."""

    def instance(self, case: Case) -> str:
        """The text that is saved."""

    def option(self, name: str) -> str:
        """An option as the user writes it."""

    def options(self, values: Mapping[str, Any]) -> str:
        """Options with their values."""

    def campaign(self, values: Mapping[str, Any]) -> str:
        """The line that runs the oracle on this solver with these options."""

    def evidence(self, finding: Finding) -> list[str]:
        """What went in and what came out."""

    def ordinary_failure(self, case: Case, failure: Failure) -> list[str]:
        """As `evidence`, for the ordinary instance."""

    def hints(self, finding: Finding, ordinary: tuple[Case, Failure] | None) -> list[str]:
        """Options that the solver may be missing."""

    def reproduce(self, finding: Finding, number: int, saved: str | None, given: Any) -> str:
        """What to run to see the finding of this number, in a campaign with the `given` options."""


@dataclass(frozen=True)
class ProgramWording:
    solver: Program
    ends_with_reproduction = True

    @property
    def first_id(self) -> int:
        return self.solver.first_id

    def instance(self, case: Case) -> str:
        return self.solver.text(case)

    def option(self, name: str) -> str:
        return OPTIONS[name].flag

    def options(self, values: Mapping[str, Any]) -> str:
        return shlex.join(word for name in values for word in OPTIONS[name].words(values[name]))

    def campaign(self, values: Mapping[str, Any]) -> str:
        return f"hypermis oracle {self.options(values)} -- {shlex.join(self.solver.arguments)}"

    def evidence(self, finding: Finding) -> list[str]:
        sent = block("input", _excerpt(self.instance(finding._calls[-1])))
        return [sent, *self._streams(finding, "output")]

    def ordinary_failure(self, case: Case, failure: Failure) -> list[str]:
        where = "a file" if self.solver.has(FILE) else "standard input"
        return [
            "\nEven an ordinary instance fails, so the command or its formats may be wrong.",
            headline(failure),
            block(f"sent, as {where}", _excerpt(self.instance(case))),
            *self._streams(failure, "came back"),
        ]

    def hints(self, finding: Finding, ordinary: tuple[Case, Failure] | None) -> list[str]:
        found = list(hints.for_ordinary(self.solver, *ordinary)) if ordinary else []
        return found or list(hints.for_finding(self.solver, finding))

    def reproduce(self, finding: Finding, number: int, saved: str | None, given: Any) -> str:
        if saved:
            return self.solver.shell_line(saved)
        file, instance = f"failing-{self.solver.file_name}", self.instance(finding._calls[-1])
        if _excerpt(instance) == instance:
            escaped = instance.replace("\n", r"\n").replace("%", "%%")
            return f"printf {shlex.quote(escaped)} > {file}; {self.solver.shell_line(file)}"
        return self.campaign({**given, "save": file})

    def _streams(self, failure: Failure, title: str) -> list[str]:
        has_file = self.solver.has(OUT)
        parts = [block(f"{title}, in {OUT}" if has_file else title, failure.output)]
        if failure.errors:
            parts.append(block("its log" if has_file else "standard error", failure.errors))
        return parts


class FunctionWording:
    first_id = 1
    ends_with_reproduction = False

    def instance(self, case: Case) -> str:
        return dumps_raw(case.edges, "hs")

    def option(self, name: str) -> str:
        return f"{name}="

    def options(self, values: Mapping[str, Any]) -> str:
        return ", ".join(f"{name}={value!r}" for name, value in values.items())

    def campaign(self, values: Mapping[str, Any]) -> str:
        return f"check_solver(solver, {self.options(values)})"

    def evidence(self, finding: Finding) -> list[str]:
        parts = ("returned", finding.output), ("traceback", finding.errors)
        return [block(title, text) for title, text in parts if text]

    def ordinary_failure(self, case: Case, failure: Failure) -> list[str]:
        return [
            "it fails even on an ordinary instance, so what it takes or returns may be wrong:",
            f"    solver({_source(case.hypergraph()):.{_LONGEST_SOURCE}})",
            f"    {failure.output or failure.message}",
        ]

    def hints(self, finding: Finding, ordinary: tuple[Case, Failure] | None) -> list[str]:
        return []

    def reproduce(self, finding: Finding, number: int, saved: str | None, given: Any) -> str:
        earlier = "".join(f"solver({_source(h)})\n" for h in finding.earlier_calls)
        script = f"{earlier}h = {_source(finding.hypergraph)}\nsolver(h)"
        if len(script) <= _LONGEST_SOURCE:
            return script
        name = "error.finding" if number == 1 else f"error.findings[{number - 1}]"
        earlier = f"for h in {name}.earlier_calls: solver(h)\n" if earlier else ""
        why = f"it is in {saved}" if saved else "save= writes it to a file"
        return f"{earlier}solver({name}.hypergraph)  # too long to print; {why}"


def block(title: str, text: str) -> str:
    """Someone else's text under a title, with nothing in it that a terminal would obey."""
    lines = [
        "".join(c if c.isprintable() or c == "\t" else ascii(c)[1:-1] for c in line)
        for line in text.removesuffix("\n").split("\n")
    ]
    return f"{title}:\n" + "\n".join(f"    {line}" for line in lines) if text else f"{title}: empty"


def _excerpt(instance: str) -> str:
    lines = instance.splitlines()
    if len(lines) <= _SHOWN_LINES and len(instance) <= _SHOWN_CHARACTERS:
        return instance
    if len(lines) > _SHOWN_LINES:
        lines[5:-4] = [f"... {len(lines) - 9:,} more lines ..."]
    return "\n".join(f"{s[:45]} ... {s[-45:]}" if len(s) > 95 else s for s in lines)


def _source(h: Hypergraph) -> str:
    edges = (_listing([h.vertices[v] for v in row]) for row in indexed(h).incidence.rows())
    return f"Hypergraph([{', '.join(edges)}], vertices={_listing(h.vertices)})"


def _listing(labels: Sequence[Any]) -> str:
    if len(labels) > 5 and isinstance(labels[0], int):
        run = range(labels[0], labels[0] + len(labels))
        if list(labels) == list(run):
            return repr(run)
    return repr(list(labels))
