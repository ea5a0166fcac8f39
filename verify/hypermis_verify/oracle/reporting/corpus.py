"""Failures as files: one that is saved, and the corpus that a later campaign runs first.

An entry of a corpus is a `p hs` file, which any command can read. A comment on its first line
holds a version, and what else it takes to fail.
"""

import hashlib
import json
from dataclasses import replace
from itertools import count, islice
from pathlib import Path
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.text.source import open_source
from hypermis.formats.writing import dumps_raw
from hypermis.support.output import atomic_output, write_text
from hypermis_verify.oracle.cases.case import NAMINGS, Case, Planned
from hypermis_verify.oracle.cases.user_files import as_given, files_in
from hypermis_verify.oracle.settings import MAX_REACH, Settings
from hypermis_verify.oracle.shrinking.finding import Finding
from hypermis_verify.oracle.shrinking.shrinker import RUNS_IF_INTERMITTENT

VERSION = 1
_MARK = "c hypermis corpus "


def numbered(path: str, number: int) -> str:
    """Where the finding of this number is saved, if the first goes to `path`.

    The user has not named such a file, so one that is not from an earlier campaign is passed over.
    """
    file = Path(path)
    if number == 1 or not _is_plain(path):
        return path
    names = (str(file.with_stem(f"{file.stem}-{suffix}")) for suffix in count(2))
    free = (name for name in names if not Path(name).exists() or Path(f"{name}.sol").exists())
    return next(islice(free, number - 2, None))


def answer_path(path: str) -> str | None:
    """Where the answer is saved: beside the instance, as a `.sol` file that `--instances` skips."""
    return f"{path}.sol" if _is_plain(path) else None


def _is_plain(path: str) -> bool:
    """Whether `path` can be an ordinary file. No second file can be put beside a stream."""
    is_stream = path == "-" or (path.startswith("/dev/") and not path.startswith("/dev/shm/"))
    return not is_stream and (Path(path).is_file() or not Path(path).exists())


def save(path: str, instance: str, answer: bytes) -> None:
    write_text(path, instance)
    if beside := answer_path(path):
        with atomic_output(beside) as stream:
            stream.write(answer)


def entry_path(folder: Path, finding: Finding) -> str:
    """Its name follows from the input, so a known failure adds nothing."""
    needs, text = _content(finding)
    digest = hashlib.sha256((json.dumps(needs) + text).encode()).hexdigest()
    return str(folder / f"{digest[:12]}.hs")


def add(folder: Path, finding: Finding) -> None:
    if not Path(path := entry_path(folder, finding)).exists():
        needs, text = _content(finding)
        head = {"version": VERSION, "kind": finding.kind, "recurs": finding.recurs, **needs}
        save(path, f"{_MARK}{json.dumps(head)}\n{text}", finding.answer)


def _content(finding: Finding) -> tuple[dict[str, Any], str]:
    *earlier, case = finding._calls
    calls = [{"n": c.n, "edges": c.rows(), "labels": c.naming} for c in earlier]
    return {"labels": case.naming, "earlier_calls": calls}, dumps_raw(case.edges, "hs")


def entries(settings: Settings, skipped: list[str]) -> list[list[Planned]]:
    """The runs of each file. One that lies outside the domain is added to `skipped`.

    The smallest come first. Otherwise a fault that needs a large input could be found first, and
    the failures of small entries be taken for that same fault.
    """
    if settings.corpus is None:
        return []
    found = []
    for file in files_in(settings.corpus):
        earlier, naming, runs = _needs(file)
        if case := as_given(file, settings):
            calls = map(settings.domain.fit, [*earlier, replace(case, naming=naming)])
            kept = [c for c in calls if replace(settings.domain, max_sets=None).keeps(c)]
            found.append([Planned(call, str(file), group="corpus") for call in kept] * runs)
        else:
            skipped.append(str(file))
    return sorted(found, key=lambda entry: entry[-1].case.weight)


def _needs(file: Path) -> tuple[list[Case], str, int]:
    """What an entry needs in order to fail: earlier calls, a naming, and a number of runs."""
    with open_source(file) as source:
        lines = (text for block in source.blocks() for _, text in block.lines())
        first = next(filter(str.strip, lines), "").strip()
    if not first.startswith(_MARK):
        return [], "plain", 1
    try:
        head = json.loads(first.removeprefix(_MARK))
        if (version := head["version"]) == VERSION:
            earlier = [_case(c["n"], c["edges"], c["labels"]) for c in head["earlier_calls"]]
            runs = RUNS_IF_INTERMITTENT if head["recurs"] == "sometimes" else 1
            return earlier, _case(0, [], head["labels"]).naming, runs
        cause = f"this entry of a corpus has version {version!r}, and this hypermis reads {VERSION}"
    except (ValueError, KeyError, TypeError, RecursionError):
        cause = "this line of a corpus entry is damaged; without it the file is a plain instance"
    raise InputError(cause, str(file), 1)


def _case(n: int, edges: list[list[int]], naming: str) -> Case:
    MAX_REACH.check(n // 2)
    are_edges = all(edge and all(v in range(1, n + 1) for v in edge) for edge in edges)
    if not (type(n) is int and n >= 0 and are_edges and naming in NAMINGS):
        raise ValueError
    return Case.of(n, edges, naming)
