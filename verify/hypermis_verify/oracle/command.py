"""A program as the candidate: an instance goes in as text, and an answer comes out."""

import re
import shlex
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from threading import Event

from hypermis.errors import InputError
from hypermis.formats.detect import EXTENSIONS
from hypermis.formats.solutions import loads_solution
from hypermis.formats.writing import GRAPH_FORMATS, dumps_raw
from hypermis_verify.oracle.case import Case
from hypermis_verify.oracle.dispatch import Job
from hypermis_verify.oracle.domain import Domain, capped
from hypermis_verify.oracle.judge import Failure, Judge, Outcome, timed_out
from hypermis_verify.oracle.process import FILE, Completed, describe_status, run_process


@dataclass(frozen=True)
class Command:
    """`{}` in an argument stands for a file with the instance, in place of standard input."""

    arguments: tuple[str, ...]
    judge: Judge
    format: str = "hs"
    solution_format: str = "list"
    keeps_state = False

    @property
    def file_name(self) -> str:
        suffixes = (suffix for suffix, format in EXTENSIONS.items() if format == self.format)
        return "instance" + next(suffixes, ".json" if self.format == "sets" else ".txt")

    def narrowed(self, domain: Domain) -> Domain:
        """`domain` without what the format cannot hold."""
        if self.format in GRAPH_FORMATS:
            domain = replace(domain, max_dimension=capped(2, domain.max_dimension))
        if self.format == "metis":
            domain = replace(domain, singletons=False, repeats=False)
        if self.format in ("edgelist", "csv", "sets"):
            domain = replace(domain, isolated=False)
        return domain

    def text(self, case: Case) -> str:
        """What the solver reads. It need not know about comments."""
        return re.sub(r"\A#.*\n", "", dumps_raw(case.edges, self.format))

    def shell_line(self, file: str) -> str:
        """How a user runs the solver on `file`."""
        if self._takes_file:
            return shlex.join(self._with_file(file))
        return f"{shlex.join(self.arguments)} < {shlex.quote(file)}"

    def examine(self, job: Job, stop: Event) -> list[Outcome]:
        (case,), (limit,) = job.cases, job.limits
        done = self._run(self.text(case).encode(), limit, (1 << 22) + 64 * case.n, stop)
        failure = self._failure(case, done)
        if failure:
            output, errors = (_last_part(_decoded(text)) for text in (done.stdout, done.stderr))
            failure = replace(failure, output=output, errors=errors)
        return [Outcome(done.seconds, failure)]

    @property
    def _takes_file(self) -> bool:
        return any(FILE in argument for argument in self.arguments[1:])

    def _with_file(self, file: str) -> list[str]:
        return [self.arguments[0], *(word.replace(FILE, file) for word in self.arguments[1:])]

    def _run(self, text: bytes, limit: float, max_output: int, stop: Event) -> Completed:
        if not self._takes_file:
            return run_process(
                self.arguments, text, timeout=limit, max_output=max_output, stop=stop
            )
        with tempfile.TemporaryDirectory(prefix="hypermis-", ignore_cleanup_errors=True) as folder:
            file = Path(folder, self.file_name)
            file.write_bytes(text)
            command = self._with_file(str(file))
            done = run_process(command, timeout=limit, max_output=max_output, stop=stop)
        # The folder's name is random, and must not make two reports differ.
        out, err = (said.replace(f"{folder}/".encode(), b"") for said in (done.stdout, done.stderr))
        return replace(done, stdout=out, stderr=err)

    def _failure(self, case: Case, done: Completed) -> Failure | None:
        if done.ending == "timeout":
            return timed_out()
        if done.ending == "flood":
            return Failure("unreadable_output", "it printed megabytes more than any answer needs")
        if done.status:
            return Failure("crash", f"it {describe_status(done.status)}")
        h = case.hypergraph()
        try:
            answer = loads_solution(h, _decoded(done.stdout), self.solution_format)
        except InputError as error:
            return Failure("unreadable_output", str(error))
        return self.judge.failure(h, answer)


def _last_part(text: str) -> str:
    """The end of what a solver printed, short enough for a report."""
    kept = "".join(text[-600:].splitlines(keepends=True)[-16:])
    return kept if kept == text else f"...{kept}"


def _decoded(output: bytes) -> str:
    return output.decode("utf-8-sig", errors="replace").replace("\r\n", "\n")
