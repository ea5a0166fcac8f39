"""Every format. Detection, `--format`, the help and the tests all go by this table."""

from importlib import import_module

from hypermis.errors import InputError
from hypermis.formats.format import Format

# Each is a module of `known` with a tuple FORMATS. The first signature that fits decides.
_MODULES = (
    "pace",
    "hmetis",
    "metis",
    "dimacs",
    "hif",
    "sets",
    "edgelist",
    "mtx",
    "nm",
    "nm_labels",
    "orlib",
    "setcover",
    "hyperbench",
    "adjacency",
    "adjlist",
    "incidence",
    "pairs",
)

TABLE: dict[str, Format] = {
    each.name: each
    for module in _MODULES
    for each in import_module(f"hypermis.formats.known.{module}").FORMATS
}
NEIGHBOURHOODS = "neighbourhoods"
"""As a format: a graph in the format that it shows, read with the option of this name."""
READ_FORMATS = (*TABLE, NEIGHBOURHOODS)
FORMATS = tuple(name for name, format in TABLE.items() if format.write)
"""The formats that can be read and written."""
EXTENSIONS = {suffix: name for name, format in TABLE.items() for suffix in format.extensions}
LOOKALIKES = {name: format.lookalike for name, format in TABLE.items() if format.lookalike}


def require_among(name: str, among: tuple[str, ...]) -> None:
    if name not in among:
        raise InputError(f"the format must be one of {', '.join(among)}, not {name!r}")


def format_named(name: str, among: tuple[str, ...]) -> Format:
    require_among(name, among)
    return TABLE[name]
