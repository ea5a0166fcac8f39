"""The lines of a trace as JSON objects, whose fields are checked as they are taken."""

import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.text.documents import parse_json
from hypermis.formats.text.source import Source
from hypermis.hypergraph.incidence import Ints

_Word = TypeVar("_Word", bound=str)
_TYPE_NAMES = {
    int: "an integer",
    float: "a finite number",
    bool: "true or false",
    str: "a string",
    list: "a list",
}


@dataclass(frozen=True)
class Line:
    fields: dict[str, Any]
    file: str
    number: int
    lookup: Lookup

    def error(self, cause: str) -> InputError:
        return InputError(cause, self.file, self.number)

    def has_keys(self, required: Sequence[str], optional: Sequence[str] = ()) -> None:
        """A misspelt key must not pass for an absent one. "note" is free for the writer's use."""
        for key in self.fields:
            if key not in (*required, *optional, "note"):
                expected = ", ".join((*required, *optional))
                raise self.error(f"unexpected key {_shown(key)}; this line takes {expected}")
        for key in required:
            self._value(key)

    def get(self, key: str, kind: type, default: Any = None) -> Any:
        if default is not None and key not in self.fields:
            return default
        value = self._value(key)
        is_number = type(value) in (int, float) and abs(value) <= sys.float_info.max
        if not (is_number if kind is float else type(value) is kind):
            raise self.error(f'"{key}" must be {_TYPE_NAMES[kind]}, not {_shown(value)}')
        return value

    def one_of(self, key: str, allowed: Sequence[_Word]) -> _Word:
        value = self._value(key)
        if value not in allowed:
            raise self.error(f'"{key}" must be one of {", ".join(allowed)}, not {_shown(value)}')
        return allowed[allowed.index(value)]

    def vertices(self, key: str) -> Ints:
        """The positions of a list of distinct vertices."""
        labels = self.get(key, list)
        for label in labels:
            if type(label) not in (int, str):  # Python would take true and 1.0 for vertex 1.
                raise self.error(f"a vertex is an integer or a string, not {_shown(label)}")
        positions = list(map(self.lookup.of_label, labels))
        if None in positions:
            raise self.error(self.lookup.why_unknown(labels[positions.index(None)], labels))
        if len(set(positions)) < len(positions):
            twice = Counter(labels).most_common(1)[0][0]
            raise self.error(f'"{key}" has vertex {twice!r} more than once')
        return np.array(positions, dtype=np.int64)

    def _value(self, key: str) -> Any:
        if key not in self.fields:
            raise self.error(f'the key "{key}" is missing')
        return self.fields[key]


def read_lines(source: Source, lookup: Lookup) -> Iterator[Line]:
    """The lines that are not blank. There is at least one."""
    line = None
    for number, text in (numbered for block in source.blocks() for numbered in block.lines()):
        if text.strip():
            line = Line(_object(text, source.name, number), source.name, number, lookup)
            yield line
    if line is None:
        raise InputError("the trace is empty", source.name, 1)


def _object(text: str, file: str, number: int) -> dict[str, Any]:
    rule = "a trace has one JSON object on each line"
    try:
        value = parse_json(text, file, number)
    except InputError as error:
        raise InputError(f"{error.cause} ({rule})", file, number) from None
    if not isinstance(value, dict):
        raise InputError(f"{rule}, and this is {_shown(value)}", file, number)
    return value


def _shown(value: Any) -> str:
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "an object"
    text = json.dumps(value)
    return text if len(text) <= 40 else f"{text[:37]}..."
