"""Every format. Detection, `--format`, the help and the tests all go by this table."""

from hypermis.errors import InputError
from hypermis.formats.format import Format
from hypermis.formats.known import (
    adjacency,
    adjlist,
    dimacs,
    edgelist,
    hif,
    hmetis,
    hyperbench,
    incidence,
    metis,
    mtx,
    nm,
    orlib,
    pace,
    pairs,
    sets,
)

_MODULES = (
    pace,
    hmetis,
    metis,
    dimacs,
    hif,
    sets,
    edgelist,
    mtx,
    nm,
    orlib,
    hyperbench,
    adjacency,
    adjlist,
    incidence,
    pairs,
)

TABLE: dict[str, Format] = {each.name: each for module in _MODULES for each in module.FORMATS}
READ_FORMATS = tuple(TABLE)
FORMATS = tuple(name for name, format in TABLE.items() if format.write)
"""The formats that can be read and written."""
EXTENSIONS = {suffix: name for name, format in TABLE.items() for suffix in format.extensions}
LOOKALIKES = {name: format.lookalike for name, format in TABLE.items() if format.lookalike}


def format_named(name: str, among: tuple[str, ...]) -> Format:
    if name not in among:
        raise InputError(f"the format must be one of {', '.join(among)}, not {name!r}")
    return TABLE[name]
