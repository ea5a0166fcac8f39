"""Hypergraphs in JSON: the Hypergraph Interchange Format (HIF), and plain lists of sets."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.counted import WEIGHTS_IGNORED
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.documents import read_json
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, quoted
from hypermis.formats.text.vertices import LabelIndex, label_array
from hypermis.hypergraph.labels import Label, sorted_labels

_Rule = tuple[str, Callable[[Any], bool]]
_Content = tuple[list[Label], list[list[Label]], list[str]]  # Vertices, edges and notes.


def _is_id(value: Any) -> bool:
    if type(value) is float:  # The schema counts 1.0 as an integer.
        return value.is_integer() and abs(value) < 1 << 53
    if type(value) is str:  # JSON can spell half a character, which nothing could print.
        return value.isascii() or not any("\ud800" <= c <= "\udfff" for c in value)
    return type(value) is int


def _one_of(*words: str) -> _Rule:
    return f"one of {', '.join(map(json.dumps, words))}", words.__contains__


_ID: _Rule = ("a string or an integer", _is_id)
_LIST: _Rule = ("a list", lambda value: type(value) is list)
_OBJECT: _Rule = ("an object", lambda value: type(value) is dict)
_NUMBER: _Rule = ("a number", lambda value: type(value) in (int, float))
_EXTRAS = {"weight": _NUMBER, "attrs": _OBJECT}
_DOCUMENT = {
    "incidences": _LIST,
    "nodes": _LIST,
    "edges": _LIST,
    "network-type": _one_of("undirected", "directed", "asc"),
    "metadata": _OBJECT,
}
_RECORDS = {
    "nodes": {"node": _ID, **_EXTRAS},
    "edges": {"edge": _ID, **_EXTRAS},
    "incidences": {"edge": _ID, "node": _ID, "direction": _one_of("head", "tail"), **_EXTRAS},
}
_REQUIRED = ("incidences", "edge", "node")


def json_stream(source: Source, format: str | None) -> EdgeStream:
    """JSON has no lines to stream by: the whole text is read, and its edges are one block."""
    document = read_json(source)
    has_sets = type(document) is list or (type(document) is dict and "sets" in document)
    format = format or ("sets" if has_sets and "incidences" not in document else "hif")
    try:
        labels, edges, notes = _hif(document) if format == "hif" else _sets(document)
    except InputError as error:
        raise InputError(error.cause, source.name) from None
    position = {label: index for index, label in enumerate(labels)}
    if twin := next((str(v) for v in labels if type(v) is int and str(v) in position), None):
        notes.append(f'the number {twin} and the string "{twin}" are different vertices')
    rows = Rows.of([[position[v] for v in edge] for edge in edges])
    return EdgeStream(source.name, format, LabelIndex(label_array(labels)), iter([rows]), notes)


def _hif(document: Any) -> _Content:
    _check_record(document, _DOCUMENT, "the HIF document")
    vertices: dict[Label, None] = {}
    edges: dict[Label, list[Label]] = {}
    keys: set[str] = set()
    for record in _records(document):
        keys.update(record)
        members = edges.setdefault(record["edge"], []) if "edge" in record else []
        if "node" in record:
            members.append(_label(record["node"]))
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


def _sets(document: Any) -> _Content:
    sets: Any = document.get("sets") if type(document) is dict else document
    _check(sets, _LIST, "sets")
    for index, edge in enumerate(sets):
        _check(edge, _LIST, f"sets[{index}]")
        for vertex in edge:
            _check(vertex, _ID, f"a member of sets[{index}]")
    edges = [list(map(_label, edge)) for edge in sets]
    unread = [quoted(key) for key in document if key != "sets"] if sets is not document else []
    notes = [f"only 'sets' is read, not {', '.join(unread[:5])}"] if unread else []
    return sorted_labels({v for edge in edges for v in edge}), edges, notes


def _check_record(record: Any, rules: dict[str, _Rule], place: str) -> None:
    _check(record, _OBJECT, place)
    for key in _REQUIRED:
        if key in rules and key not in record:
            raise InputError(f"{place} lacks the required key {key!r}")
    for key, value in record.items():
        if key not in rules:
            raise InputError(f"{place} has the key {quoted(key)}, which HIF does not allow")
        if not rules[key][1](value):
            _check(value, rules[key], f"{key!r} in {place}")


def _check(value: Any, rule: _Rule, place: str) -> None:
    expected, holds = rule
    if not holds(value):
        nested = "a list" if type(value) is list else "an object"
        found = nested if type(value) in (list, dict) else json.dumps(value)[:40]
        raise InputError(f"{place} must be {expected}, not {found}")


def _label(value: int | float | str) -> Label:
    return int(value) if isinstance(value, float) else value
