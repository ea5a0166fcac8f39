"""The Hypergraph Interchange Format (HIF), held to its schema."""

import json
from collections.abc import Iterator
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.format import WEIGHTS_IGNORED, Format, Holds, Names, Request
from hypermis.formats.known import sets
from hypermis.formats.known.sets import ID, LIST, Content, Rule, check, label_of
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.documents import read_json
from hypermis.formats.text.source import Source, quoted
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label


def _one_of(*words: str) -> Rule:
    return f"one of {', '.join(map(json.dumps, words))}", words.__contains__


_OBJECT: Rule = ("an object", lambda value: type(value) is dict)
_NUMBER: Rule = ("a number", lambda value: type(value) in (int, float))
_EXTRAS = {"weight": _NUMBER, "attrs": _OBJECT}
_DOCUMENT = {
    "incidences": LIST,
    "nodes": LIST,
    "edges": LIST,
    "network-type": _one_of("undirected", "directed", "asc"),
    "metadata": _OBJECT,
}
_RECORDS = {
    "nodes": {"node": ID, **_EXTRAS},
    "edges": {"edge": ID, **_EXTRAS},
    "incidences": {"edge": ID, "node": ID, "direction": _one_of("head", "tail"), **_EXTRAS},
}
_REQUIRED = ("incidences", "edge", "node")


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
    _check_record(document, _DOCUMENT, "the HIF document")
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
    for section, rules in _RECORDS.items():
        for index, record in enumerate(document.get(section, ())):
            _check_record(record, rules, f"{section}[{index}]")
            yield record


def _check_record(record: Any, rules: dict[str, Rule], place: str) -> None:
    check(record, _OBJECT, place)
    for key in _REQUIRED:
        if key in rules and key not in record:
            raise InputError(f"{place} lacks the required key {key!r}")
    for key, value in record.items():
        if key not in rules:
            raise InputError(f"{place} has the key {quoted(key)}, which HIF does not allow")
        if not rules[key][1](value):
            check(value, rules[key], f"{key!r} in {place}")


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
