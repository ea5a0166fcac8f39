"""The files that a campaign writes: each failing instance with its answer, and JUnit XML."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from hypermis.errors import InputError
from hypermis_verify.oracle.cases.degenerate import DEGENERATE_INPUTS
from hypermis_verify.oracle.reporting import corpus
from hypermis_verify.oracle.reporting.report import OracleReport
from hypermis_verify.oracle.settings import MOST_FINDINGS, Settings
from hypermis_verify.oracle.shrinking.finding import headline
from hypermis_verify.suite.junit import JUnitCase, write_junit


def saved_paths(settings: Settings) -> Iterator[str]:
    """Every file that a failing instance may be saved to."""
    if settings.save is not None:
        most = MOST_FINDINGS if settings.keep_going else 1 + len(DEGENERATE_INPUTS)
        yield from dict.fromkeys(corpus.numbered(settings.save, k + 1) for k in range(most))


def refuse_unwritable(settings: Settings) -> None:
    """Refuse at the start any output path that cannot be written, so that no finding is lost."""
    if settings.corpus is not None:
        try:
            settings.corpus.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            cause = f"cannot make the folder of the corpus: {error.strerror}"
            raise InputError(cause, str(settings.corpus)) from None
        _try_to_write(settings.corpus, "cannot add to the corpus", str(settings.corpus))
    for path in settings.save, settings.junit:
        if path is not None and Path(path).is_dir():
            raise InputError("cannot write: it is a folder", path)
        if path is not None and corpus.answer_path(path):
            _try_to_write(Path(os.path.realpath(path)).parent, "cannot write", path)


def _try_to_write(folder: Path, cause: str, path: str) -> None:
    """Test the path by writing. Permissions do not show that a disk is full or read-only."""
    try:
        with tempfile.TemporaryFile(dir=folder, buffering=0) as file:
            file.write(b"\n")
    except OSError as error:
        raise InputError(f"{cause}: {error.strerror}", path) from None


def write_all(report: OracleReport) -> None:
    try:
        for each in report._finding_reports():
            if each.saved:
                corpus.save(each.saved, each.instance, each.finding.answer)
            if folder := each.spare_corpus:
                # Its name follows from its content, so one that is there already is left alone.
                with suppress(FileExistsError):
                    folder.mkdir(mode=0o700)
                    corpus.add(folder, each.finding)
    finally:
        if report._settings.junit is not None:
            write_junit(report._settings.junit, "hypermis oracle", list(_junit_cases(report)))


def _junit_cases(report: OracleReport) -> Iterator[JUnitCase]:
    """One test for each finding, or else one for the campaign. Their times add up to its time."""
    if not report.findings:
        first, _, rest = str(report).partition("\n")
        if report.status == "passed":
            yield JUnitCase("oracle", "planned cases", "passed", first, rest, report.seconds)
        else:
            yield JUnitCase("oracle", "planned cases", "error", first, rest, report.seconds)
    after_the_last = report.seconds - sum(finding._seconds for finding in report.findings)
    for each in report._finding_reports():
        finding, name = each.finding, f"fault {each.number}"
        seconds = finding._seconds + (after_the_last if finding is report.findings[-1] else 0)
        yield JUnitCase("oracle", name, "failure", headline(finding), str(each), seconds)
