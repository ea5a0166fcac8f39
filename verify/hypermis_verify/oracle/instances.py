"""The user's own instances, as cases."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import open_stream
from hypermis.formats.reading import INCIDENCES, collect
from hypermis.hypergraph import indexed
from hypermis.hypergraph.incidence import Incidence, offsets_of
from hypermis_verify.oracle.case import Case, Planned
from hypermis_verify.oracle.domain import Domain

_NOT_INSTANCES = (".md", ".sol")


def user_cases(paths: Iterable[Path], domain: Domain) -> tuple[list[Planned], list[str]]:
    """The cases, smallest first, and the names of the files that lie outside the domain."""
    cases, skipped = [], []
    for file in (file for path in paths for file in _files(path)):
        case = Case(_as_written(file))
        if not domain.repeats:
            case = Case(case.edges.normalised())
        if case.edges.sizes.all() and domain.admits(case):
            cases.append(Planned(case, str(file), group="given"))
        else:
            skipped.append(str(file))
    return sorted(cases, key=lambda planned: planned.case.weight), skipped


def _files(path: Path) -> Iterator[Path]:
    if not path.is_dir():
        yield path
        return
    files = [
        file
        for file in sorted(path.rglob("*"))
        if file.is_file()
        and file.suffix not in _NOT_INSTANCES
        and not any(part.startswith(".") for part in file.relative_to(path).parts)
    ]
    if not files:
        raise InputError("this folder holds no instances", str(path))
    yield from files


def _as_written(file: Path) -> Incidence:
    """Order and repeats are kept where the file declares its vertices."""
    with open_stream(file) as stream:
        if not stream.declared:
            return indexed(collect(stream).hypergraph).incidence
        sizes, members = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)]
        for block in stream:
            sizes.append(block.sizes)
            members.append(block.values)
            INCIDENCES.check(sum(map(len, members)), file=stream.name)
        return Incidence(stream.n, offsets_of(np.concatenate(sizes)), np.concatenate(members))
