"""A program as the candidate: an instance goes in as text, and an answer comes out."""

import re
import shlex
import signal
import tempfile
from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from threading import Event

import numpy as np

from hypermis import Hypergraph, InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.syntax import READERS
from hypermis.formats.solutions.words import without_comments, words_of
from hypermis.formats.table import TABLE
from hypermis.formats.writing import dumps_raw
from hypermis.hypergraph import from_incidence, indexed
from hypermis.hypergraph.incidence import Bools
from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain, capped
from hypermis_verify.oracle.judge import TRACE_SIZE, Failure, Judge, RunResult, timed_out
from hypermis_verify.oracle.running.dispatch import Job
from hypermis_verify.oracle.running.process import (
    FILE,
    Completed,
    describe_status,
    last_part,
    run_process,
)

OUT = "{out}"
"""In a command's arguments, this stands for the file that it writes its answer to."""

_ANSWER_NAME = "answer.txt"
_LONGEST_LISTING = 1 << 27
# Input up to this size is read so quickly that a solver must be ready for SIGTERM.
_WEIGHT_WITHOUT_DELAY = 1000


@dataclass(frozen=True)
class Program:
    """A program and its habits. `{}` in an argument stands for a file with the instance."""

    arguments: tuple[str, ...]
    judge: Judge
    format: str = "hs"
    solution_format: str = "list"
    zero_based: bool = False
    blank_lines: str | None = None
    ok_exit: tuple[int, ...] = ()
    stop_after: float | None = None
    timeout: float | None = None
    """The limit that the user has set, if any."""
    folder: str | None = field(default=None, repr=False)
    """Where it runs, on a machine that has this folder."""
    keeps_state = False

    @property
    def file_name(self) -> str:
        other = ".json" if self.format == "sets" else ".txt"
        return "instance" + next(iter(TABLE[self.format].extensions), other)

    @property
    def first_id(self) -> int:
        """In the instance, whose ids a report uses."""
        return 0 if TABLE[self.format].holds.first == 0 else 1

    def has(self, mark: str) -> bool:
        return any(mark in argument for argument in self.arguments[1:])

    def narrowed(self, domain: Domain) -> Domain:
        """`domain` without what the format cannot hold."""
        holds = TABLE[self.format].holds
        if holds.only_graphs:
            domain = replace(domain, max_dimension=capped(2, domain.max_dimension))
        return replace(
            domain,
            singletons=domain.singletons and holds.loops,
            repeats=domain.repeats and holds.repeats,
            isolated_vertices=domain.isolated_vertices and holds.isolated,
        )

    def text(self, case: Case) -> str:
        """What the solver reads. It need not know about comments."""
        return _text(case, self.format)

    def shell_line(self, file: str) -> str:
        """How a user runs the solver on `file`."""
        limited = ["timeout", f"{self.stop_after:g}"] if self.stop_after else []
        line = shlex.join([*limited, *self._with_files(file, f"failing-{_ANSWER_NAME}")])
        return line if self.has(FILE) else f"{line} < {shlex.quote(file)}"

    def examine(self, job: Job, stop: Event) -> list[RunResult]:
        (case,), (limit,) = job.cases, job.limits
        for stop_after in self.stop_after, 1 + 4 * (self.stop_after or 0):
            done = self._run(case, limit, stop_after, stop)
            if (outcome := self.outcome(case, done)).failure is None:
                return [outcome]
            if not _was_hurried(done):
                break
        is_late = done.was_stopped and done.ending == "timeout" and self.timeout is None
        if (is_late or _was_hurried(done)) and case.weight > _WEIGHT_WITHOUT_DELAY:
            return []  # A solver that is built to get minutes may still be preprocessing.
        assert outcome.failure is not None
        output, errors = (last_part(_decoded(text)) for text in (done.stdout, done.stderr))
        failure = replace(outcome.failure, output=output, errors=errors)
        failure = replace(failure, answer=done.stdout, exit_status=done.status)
        return [replace(outcome, failure=failure)]

    def outcome(self, case: Case, done: Completed) -> RunResult:
        is_long_trace = self.judge.traces and len(done.stdout) > TRACE_SIZE.value
        if not is_long_trace and (failure := self._bad_ending(done)):
            return RunResult(done.seconds, failure)
        h = from_incidence(range(self.first_id, self.first_id + case.n), replace(case.edges))
        if self.judge.traces:
            return self.judge.trace_outcome(h, done.stdout, case.m, done.seconds)
        text = _decoded(done.stdout)
        try:
            masks = list(self._sets(h, text)) if self.judge.all_sets else [self._set(h, text)]
            return self.judge.outcome_of_masks(h, masks, done.seconds)
        except InputError as error:
            return RunResult(done.seconds, Failure("unreadable_output", str(error)))

    def _with_files(self, instance: str, answer: str) -> list[str]:
        files, mark = {FILE: instance, OUT: answer}, f"{re.escape(FILE)}|{re.escape(OUT)}"
        program, *words = self.arguments
        return [program, *(re.sub(mark, lambda found: files[found[0]], word) for word in words)]

    def _run(self, case: Case, limit: float, stop_after: float | None, stop: Event) -> Completed:
        text = self.text(case).encode()
        with (
            tempfile.TemporaryDirectory(prefix="hypermis-", ignore_cleanup_errors=True)
            if self.has(FILE) or self.has(OUT)
            else nullcontext("")
        ) as folder:
            file, answer = Path(folder, self.file_name), Path(folder, _ANSWER_NAME)
            if self.has(FILE):
                file.write_bytes(text)
            done = run_process(
                self._with_files(str(file), str(answer)),
                b"" if self.has(FILE) else text,
                timeout=limit,
                max_output=self._longest_output(case),
                stop=stop,
                stop_after=stop_after,
                answer_file=answer if self.has(OUT) else None,
                folder=self.folder,
            )
        if not folder:
            return done
        # The folder's name is random, and must not make two reports differ.
        out, err = (said.replace(f"{folder}/".encode(), b"") for said in (done.stdout, done.stderr))
        return replace(done, stdout=out, stderr=err)

    def _longest_output(self, case: Case) -> int:
        if self.judge.traces:
            return TRACE_SIZE.value
        return _LONGEST_LISTING if self.judge.all_sets else (1 << 22) + 64 * case.n

    def _bad_ending(self, done: Completed) -> Failure | None:
        if done.ending == "timeout":
            return timed_out()
        if done.ending == "flood":
            return Failure("unreadable_output", "it printed megabytes more than any answer needs")
        if _died_of_stop(done) and not _answer_lines(done):
            return Failure("crash", "SIGTERM ended it before it gave an answer")
        if done.status not in (0, *self.ok_exit) and not _died_of_stop(done):
            return Failure("crash", f"it {describe_status(done.status)}")
        if done.lacks_file:
            return Failure("unreadable_output", f"it wrote no file in place of {OUT}")
        return None

    def _set(self, h: Hypergraph, text: str) -> Bools:
        lookup = Lookup(indexed(h).labels, zero_based=self.zero_based and self.first_id == 1)
        return READERS[self.solution_format](words_of(text, lookup, None))

    def _sets(self, h: Hypergraph, text: str) -> Iterator[Bools]:
        """One on each line. A blank line is the empty set, unless it is said to be padding.

        Even then a blank answer is that set, since no enumerator's answer can have none.
        """
        lookup, empty = Lookup(indexed(h).labels), np.zeros(h.n, dtype=np.bool_)
        lines = text.removesuffix("\n").split("\n") if text else []
        if self.blank_lines == "skip" and not without_comments(text, lookup).strip():
            if lines:
                yield empty
            return
        for number, line in enumerate(lines, 1):
            try:
                if line.strip() and without_comments(line, lookup).strip():
                    yield self._set(h, line)
                elif not line.strip() and self.blank_lines != "skip":
                    yield empty
            except InputError as error:
                raise InputError(error.cause, line=number) from None


@lru_cache(maxsize=4)  # A case that is repeated takes longer to write than to solve.
def _text(case: Case, format: str) -> str:
    text = dumps_raw(case.edges, format)
    return text.partition("\n")[2] if text.startswith("#") else text


def _died_of_stop(done: Completed) -> bool:
    """Whether our SIGTERM ended it. Java and shells may answer first, and then die of it."""
    return done.was_stopped and done.status in (-signal.SIGTERM, 128 + signal.SIGTERM)


def _was_hurried(done: Completed) -> bool:
    """SIGTERM ended it with no answer or an empty one: it may have been starting or reading."""
    has_obeyed = done.ending == "exited" and (done.status >= 0 or _died_of_stop(done))
    return done.was_stopped and has_obeyed and not b"".join(_answer_lines(done)).strip(b"0 \t")


def _answer_lines(done: Completed) -> list[bytes]:
    return [line for line in done.stdout.splitlines() if not line.startswith((b"c ", b"#"))]


def _decoded(output: bytes) -> str:
    return output.decode("utf-8-sig", errors="replace").replace("\r\n", "\n")
