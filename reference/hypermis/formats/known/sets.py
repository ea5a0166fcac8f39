"""A list of edges in JSON, bare or under the key `sets`, and what it shares with HIF."""

import json
from collections.abc import Callable, Iterator
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.format import Format, Holds, Names, Request
from hypermis.formats.stream import EdgeStream
from hypermis.formats.text.documents import read_json
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import Source, quoted
from hypermis.formats.text.vertices import LabelIndex, label_array
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label, sorted_labels
from hypermis.support.json_fields import LIST, Rule, check

Content = tuple[list[Label], list[list[Label]], list[str]]  # Vertices, edges and notes.


def _is_id(value: Any) -> bool:
    if type(value) is float:  # The schema counts 1.0 as an integer.
        return value.is_integer() and abs(value) < 1 << 53
    if type(value) is str:  # JSON can hold an unpaired surrogate, which cannot be printed.
        return value.isascii() or not any("\ud800" <= c <= "\udfff" for c in value)
    return type(value) is int


ID = Rule("a string or an integer", _is_id)


def json_stream(
    file: str, format: str, content: Callable[[Any], Content], document: Any
) -> EdgeStream:
    """JSON has no lines to stream by: the whole text is read, and its edges are one block."""
    try:
        labels, edges, notes = content(document)
    except InputError as error:
        raise InputError(error.cause, file) from None
    position = {label: index for index, label in enumerate(labels)}
    if twin := next((str(v) for v in labels if type(v) is int and str(v) in position), None):
        notes.append(f'the number {twin} and the string "{twin}" are different vertices')
    rows = Rows.of([[position[v] for v in edge] for edge in edges])
    return EdgeStream(file, format, LabelIndex(label_array(labels)), iter([rows]), notes)


def listed_sets(document: Any) -> Content:
    sets: Any = document.get("sets") if type(document) is dict else document
    check(sets, LIST, "sets")
    for index, edge in enumerate(sets):
        check(edge, LIST, f"sets[{index}]")
        for vertex in edge:
            check(vertex, ID, f"a member of sets[{index}]")
    edges = [list(map(label_of, edge)) for edge in sets]
    unread = [quoted(key) for key in document if key != "sets"] if sets is not document else []
    notes = [f"only 'sets' is read, not {', '.join(unread[:5])}"] if unread else []
    return sorted_labels({v for edge in edges for v in edge}), edges, notes


def label_of(value: int | float | str) -> Label:
    return int(value) if isinstance(value, float) else value


def _read(source: Source, request: Request) -> EdgeStream:
    document = read_json(source)
    if type(document) is list and document and type(document[0]) is dict and not request.named:
        from hypermis.formats.unread import refuse_other_json

        refuse_other_json(document[0], source.name)
    return json_stream(source.name, "sets", listed_sets, document)


def _write(edges: Incidence, names: Names) -> Iterator[str]:
    yield json.dumps({"sets": [[names[v] for v in row] for row in edges.rows()]}) + "\n"


_HOLDS = Holds(first=None, isolated=False, empty_edges=True)
FORMATS = (Format("sets", _read, _write, _HOLDS, signature=r"\s*+\[(?![^\[\n]*\],?\n\[)"),)
