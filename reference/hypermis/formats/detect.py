"""The names of the formats, and which one a file is in."""

import re

from hypermis.errors import InputError
from hypermis.formats.counted import Body
from hypermis.formats.metis import HMetis, Metis
from hypermis.formats.pace import Decomposition, Dimacs, Graph, HittingSet
from hypermis.formats.text.source import Source, quoted

PACE_BODIES = {"hs": HittingSet, "htd": Decomposition, "gr": Graph, "dimacs": Dimacs}
BODIES: dict[str, type[Body]] = {
    **PACE_BODIES,
    "hmetis": HMetis,
    "metis": Metis,
    "neighbourhoods": Graph,
}

FORMATS = ("hs", "htd", "gr", "hmetis", "metis", "dimacs", "hif", "sets", "edgelist", "csv")
"""The formats that can be read and written."""
READ_FORMATS = (*FORMATS, "neighbourhoods")

EXTENSIONS = {
    ".hs": "hs",
    ".htd": "htd",
    ".gr": "gr",
    ".hgr": "hmetis",
    ".hmetis": "hmetis",
    ".graph": "metis",
    ".metis": "metis",
    ".col": "dimacs",
    ".clq": "dimacs",
    ".mis": "dimacs",
    ".dimacs": "dimacs",
    ".json": "hif",
    ".hif": "hif",
    ".csv": "csv",
}

_BY_WORD = {word: name for name, body in PACE_BODIES.items() for word in body.words}
_HEADER = re.compile(rf"(?m)^[ \t]*+p[ \t]++({'|'.join(_BY_WORD)})(?![^ \t\n])")
_BY_NETWORKX = "load it with networkx and use Hypergraph.from_networkx"
_FOREIGN = {
    r"%%MatrixMarket": "Matrix Market; load it with SciPy and use Hypergraph.from_sparse",
    r"(?i)\*(vertices|network)\b": f"Pajek; {_BY_NETWORKX}",
    r"<[?!a-zA-Z][^\n]*>": "XML or HTML",
    r"(strict )?(di)?graph\b[^\n]*\s*[\[{]": f"GML or DOT; {_BY_NETWORKX}",
}


def check_name(format: str | None, known: tuple[str, ...]) -> None:
    if format is not None and format not in known:
        raise InputError(f"the format must be one of {', '.join(known)}, not {format!r}")


def detect(source: Source) -> str:
    """A `p` header or JSON settles the format, and otherwise the extension does.

    The answer `json` stands for both formats in JSON, which only the whole text tells apart.
    """
    start = source.head.lstrip()
    if start.startswith(("{", "[")):
        return "json"
    # A header that is late or malformed counts too: its reader then says what is wrong.
    if header := _HEADER.search(source.head):
        return _BY_WORD[header[1]]
    for pattern, what in _FOREIGN.items():
        if re.match(pattern, start[:1000]):
            shown = quoted(start.partition("\n")[0])
            cause = f"{shown} opens a format that hypermis does not read: {what}"
            raise InputError(cause, source.name)
    format = EXTENSIONS.get(source.suffix, "edgelist")
    return {"hif": "json", "csv": "edgelist"}.get(format, format)
