"""The user's own instances, as cases."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import open_stream
from hypermis.formats.reading import collect
from hypermis.formats.stream import INCIDENCES
from hypermis.hypergraph import indexed
from hypermis.hypergraph.incidence import Incidence, offsets_of
from hypermis_verify.oracle.cases.case import Case, Planned
from hypermis_verify.oracle.cases.domain import GIVEN_SETS, Domain
from hypermis_verify.oracle.cases.selection import Selection

_NOT_INSTANCES = (".md", ".sol")


def user_cases(settings: Selection, skipped: list[str]) -> list[Planned]:
    """Smallest first. A file that lies outside the domain is added to `skipped`."""
    cases = []
    for path in settings.instances:
        if not (files := files_in(path)):
            raise InputError("this folder holds no instances", str(path))
        for file in files:
            if case := _admitted(_read_instance(file, settings), settings):
                cases.append(Planned(case, str(file), group="given"))
            else:
                skipped.append(str(file))
    return sorted(cases, key=lambda planned: planned.case.weight)


def as_given(file: Path, settings: Selection) -> Case | None:
    """A file that shows its format. None if it lies outside the domain."""
    return _admitted(_as_written(file), settings)


def _read_instance(file: Path, settings: Selection) -> Incidence:
    try:
        return _as_written(
            file,
            format=settings.instances_format,
            vertices=settings.vertices,
            columns=settings.columns,
            neighbourhoods=settings.neighbourhoods,
        )
    except InputError as error:
        # Here `--format` is what the solver reads, so advice must name the other option.
        error.cause = error.cause.replace("--format ", "--instances-format ")
        raise


def _admitted(edges: Incidence, settings: Selection) -> Case | None:
    case, domain = Case(edges), settings.domain
    if not case.edges.sizes.all():
        return None
    if settings.ignore_loops:
        case = Domain(singletons=False).fit(case)
    if not domain.repeats:
        case = Case(case.edges.normalised())
    domain = replace(domain, max_sets=domain.max_sets and GIVEN_SETS)
    return case if domain.admits(case) else None


def files_in(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    return [
        file
        for file in sorted(path.rglob("*"))
        if file.is_file()
        and file.suffix not in _NOT_INSTANCES
        and not any(part.startswith(".") for part in file.relative_to(path).parts)
    ]


def _as_written(file: Path, **options: Any) -> Incidence:
    """Order and repeats are kept where the file declares its vertices."""
    with open_stream(file, **options) as stream:
        if not stream.declared:
            return indexed(collect(stream).hypergraph).incidence
        sizes, members = [np.zeros(0, np.int64)], [np.zeros(0, np.int64)]
        for block in stream:
            sizes.append(block.sizes)
            members.append(block.values)
            INCIDENCES.check(sum(map(len, members)), file=stream.name)
        return Incidence(stream.n, offsets_of(np.concatenate(sizes)), np.concatenate(members))
