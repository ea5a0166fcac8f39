"""Check the fields of parsed JSON. Certificates, traces and HIF all state their shapes with it."""

import json
import sys
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from hypermis.errors import InputError

_LONGEST_SHOWN = 40


class Rule(NamedTuple):
    """What a value must be: in words for the message, and as a test."""

    expected: str
    holds: Callable[[Any], bool]


# These compare types exactly, because Python takes true for the integer 1.
ANYTHING = Rule("anything", lambda value: True)
BOOLEAN = Rule("true or false", lambda value: type(value) is bool)
INTEGER = Rule("an integer", lambda value: type(value) is int)
NUMBER = Rule("a number", lambda value: type(value) in (int, float))
FINITE_NUMBER = Rule(
    "a finite number", lambda value: NUMBER.holds(value) and abs(value) <= sys.float_info.max
)
STRING = Rule("a string", lambda value: isinstance(value, str))
LIST = Rule("a list", lambda value: isinstance(value, list))
OBJECT = Rule("an object", lambda value: isinstance(value, dict | Mapping))
LABEL = Rule("an integer or a string", lambda value: type(value) in (int, str))


def one_of(*words: str) -> Rule:
    return Rule(f"one of {', '.join(map(json.dumps, words))}", words.__contains__)


def check(value: Any, rule: Rule, place: str) -> None:
    """Raise `InputError` unless `value` meets the rule. `place` names it in the message."""
    if not rule.holds(value):
        raise InputError(f"{place} must be {rule.expected}, not {shown(value)}")


def check_labels(value: Any, place: str) -> None:
    """`value` must be a list of vertex labels."""
    check(value, LIST, place)
    if not set(map(type, value)) <= {int, str}:
        for label in value:
            check(label, LABEL, f"a vertex in {place}")


def check_field(record: Mapping[str, Any], key: str, rule: Rule, place: str) -> Any:
    """The value of a key that `record` must have."""
    if key not in record:
        raise InputError(f"the key {shown(key)} is missing from {place}")
    if not rule.holds(record[key]):
        check(record[key], rule, f"{shown(key)} in {place}")
    return record[key]


def check_object(
    record: Any, place: str, required: Mapping[str, Rule], optional: Mapping[str, Rule]
) -> None:
    """Check an object's fields. Unknown keys are refused, so that a misspelt one is noticed."""
    check(record, OBJECT, place)
    for key in record:
        if key in optional:
            check_field(record, key, optional[key], place)
        elif key not in required:
            allowed = ", ".join([*required, *optional])
            raise InputError(f"unexpected key {shown(key)} in {place}, which takes {allowed}")
    for key, rule in required.items():
        check_field(record, key, rule, place)


def shown(value: Any) -> str:
    """A value as a message names it: short, and spelt as in JSON."""
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "an object"
    if not isinstance(value, str | int | float | None):
        return f"a Python {type(value).__name__}"
    text = json.dumps(value)
    return text if len(text) <= _LONGEST_SHOWN else f"{text[: _LONGEST_SHOWN - 3]}..."
