"""The lines of a trace as JSON objects, whose fields are checked as they are taken."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.text.documents import parse_json
from hypermis.formats.text.source import Source
from hypermis.hypergraph.incidence import Ints
from hypermis.support.json_fields import (
    ANYTHING,
    LIST,
    Rule,
    check_field,
    check_labels,
    check_object,
    one_of,
    shown,
)

_Word = TypeVar("_Word", bound=str)
_PLACE = "this line"


@dataclass(frozen=True)
class Line:
    fields: dict[str, Any]
    file: str
    number: int
    lookup: Lookup

    def error(self, cause: str) -> InputError:
        return InputError(cause, self.file, self.number)

    def has_keys(self, required: Sequence[str], optional: Sequence[str] = ()) -> None:
        """Refuse any other key, except "note", in which a writer may put what it likes."""
        needed, allowed = (
            dict.fromkeys(keys, ANYTHING) for keys in (required, (*optional, "note"))
        )
        self._located(check_object, self.fields, _PLACE, needed, allowed)

    def get(self, key: str, rule: Rule, default: Any = None) -> Any:
        if default is not None and key not in self.fields:
            return default
        return self._located(check_field, self.fields, key, rule, _PLACE)

    def one_of(self, key: str, allowed: Sequence[_Word]) -> _Word:
        word: _Word = self.get(key, one_of(*allowed))
        return word

    def vertices(self, key: str) -> Ints:
        """The positions of a list of distinct vertices."""
        labels = self.get(key, LIST)
        self._located(check_labels, labels, f'"{key}"')
        positions = list(map(self.lookup.of_label, labels))
        if None in positions:
            raise self.error(self.lookup.why_unknown(labels[positions.index(None)], labels))
        if len(set(positions)) < len(positions):
            twice = Counter(labels).most_common(1)[0][0]
            raise self.error(f'"{key}" has vertex {twice!r} more than once')
        return np.array(positions, dtype=np.int64)

    def _located(self, check: Callable[..., Any], *arguments: Any) -> Any:
        """Run a check, and add the file and the line to its error."""
        try:
            return check(*arguments)
        except InputError as error:
            raise self.error(error.cause) from None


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
        raise InputError(f"{rule}, and this is {shown(value)}", file, number)
    return value
