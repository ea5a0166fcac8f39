"""The Hypergraph Interchange Format (HIF), checked against its schema."""

import json
from collections.abc import Iterator
from typing import Any

from hypermis.formats.format import WEIGHTS_IGNORED, Format, Holds, Names, Request
from hypermis.formats.known import sets
from hypermis.formats.known.sets import ID, Content, label_of
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.documents import read_json
from hypermis.formats.text.source import Source
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label
from hypermis.support.json_fields import LIST, NUMBER, OBJECT, check_object, one_of

_OPTIONAL_IN_DOCUMENT = {
    "nodes": LIST,
    "edges": LIST,
    "network-type": one_of("undirected", "directed", "asc"),
    "metadata": OBJECT,
}
_EXTRAS = {"weight": NUMBER, "attrs": OBJECT}
# The required and the optional fields of a record in each section.
_RECORDS = {
    "nodes": ({"node": ID}, _EXTRAS),
    "edges": ({"edge": ID}, _EXTRAS),
    "incidences": ({"edge": ID, "node": ID}, {"direction": one_of("head", "tail"), **_EXTRAS}),
}


def _read(source: Source, request: Request) -> EdgeStream:
    """Only the whole text shows whether an object in JSON is HIF."""
    document = read_json(source)
    if type(document) is dict and "incidences" not in document and not request.named:
        if "sets" in document:
            return sets.json_stream(source.name, "sets", sets.listed_sets, document)
        from hypermis.formats.unread import refuse_other_json

        refuse_other_json(document, source.name)
    return sets.json_stream(source.name, "hif", _hif, document)


def _hif(document: Any) -> Content:
    check_object(document, "the HIF document", {"incidences": LIST}, _OPTIONAL_IN_DOCUMENT)
    vertices: dict[Label, None] = {}
    edges: dict[Label, list[Label]] = {}
    keys: set[str] = set()
    for record in _records(document):
        keys.update(record)
        members = edges.setdefault(record["edge"], []) if "edge" in record else []
        if "node" in record:
            members.append(label_of(record["node"]))
            vertices[members[-1]] = None
    kind = document.get("network-type")
    notes = {
        WEIGHTS_IGNORED: "weight" in keys,
        "directions are ignored": "direction" in keys or kind == "directed",
        "the faces that this simplicial complex lists are its edges": kind == "asc",
    }
    return list(vertices), list(edges.values()), [note for note, holds in notes.items() if holds]


def _records(document: dict[str, Any]) -> Iterator[dict[str, Any]]:
    for section, (required, optional) in _RECORDS.items():
        for index, record in enumerate(document.get(section, ())):
            check_object(record, f"{section}[{index}]", required, optional)
            yield record


def _write(edges: Incidence, names: Names) -> Iterator[str]:
    ids = list(map(json.dumps, names))
    sections = {
        "nodes": (f'{{"node": {name}}}' for name in ids),
        "edges": (f'{{"edge": {edge}}}' for edge in range(1, edges.m + 1)),
        "incidences": (
            f'{{"edge": {edge}, "node": {ids[v]}}}'
            for edge, row in enumerate(edges.rows(), 1)
            for v in row
        ),
    }
    yield '{\n  "network-type": "undirected"'
    for section, records in sections.items():
        yield f',\n  "{section}": ['
        yield from (f"{',' if i else ''}\n    {record}" for i, record in enumerate(records))
        yield "\n  ]"
    yield "\n}\n"


FORMATS = (
    Format(
        "hif",
        _read,
        _write,
        Holds(first=None, empty_edges=True),
        signature=r"""\s*+\{\s*+(?:\}\s*\Z|"(?:[^"\\\n]|\\.)*+(?:"\s*+(?::|\Z)|\Z))""",
        extensions=(".json", ".hif"),
    ),
)
