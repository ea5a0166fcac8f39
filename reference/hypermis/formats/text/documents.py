"""JSON, read strictly and within limits."""

import json
from typing import Any

import numpy as np

from hypermis.errors import InputError, LimitError
from hypermis.formats.text.source import Source, quoted
from hypermis.support.limits import Limit

JSON_SIZE = Limit("HYPERMIS_MAX_JSON_SIZE", 500_000_000, "the size of the JSON text read so far")
JSON_DEPTH = Limit("HYPERMIS_MAX_JSON_DEPTH", 200, "the nesting depth of the JSON text")

_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"[]{}'))
_STEP = 1 << 20


def read_json(source: Source) -> Any:
    """The value of a JSON file."""
    return parse_json(source.text(JSON_SIZE), source.name)


def parse_json(text: str, name: str, line: int | None = None) -> Any:
    """The value of a JSON text: the file `name`, or just its line `line`.

    A repeated key is refused, since one of its values would be lost.
    """
    if len(text) > JSON_DEPTH.value:
        JSON_DEPTH.check(_depth(text), file=name, line=line)
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        at_end = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = f"not valid JSON: {error.msg.removesuffix(' at')} at column {error.colno}"
        hint = "; is the file cut off?" if at_end else ""
        raise InputError(cause + hint, name, line or error.lineno) from None
    except InputError as error:
        raise InputError(error.cause, name, line) from None
    except ValueError:
        raise InputError("a number in the JSON text has too many digits", name, line) from None
    except RecursionError:
        raise LimitError("the JSON text is nested too deeply for Python", name, line) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = dict(pairs)
    if len(record) < len(pairs):
        seen = set()
        for key, _ in pairs:
            if key in seen:
                raise InputError(f"a JSON object has the key {quoted(key)} twice")
            seen.add(key)
    return record


def _depth(text: str) -> int:
    """How deep the brackets outside strings nest."""
    unescaped = text.encode(errors="replace").replace(b"\\\\", b"").replace(b'\\"', b"")
    structure = np.frombuffer(unescaped.translate(None, _NOT_STRUCTURE), np.uint8)
    quotes = structure == ord('"')
    steps = np.where((structure == ord("[")) | (structure == ord("{")), np.int8(1), np.int8(-1))
    steps = steps[~(np.logical_xor.accumulate(quotes) | quotes)]
    deepest = level = 0
    for start in range(0, len(steps), _STEP):
        levels = level + steps[start : start + _STEP].cumsum()
        deepest, level = max(deepest, int(levels.max())), int(levels[-1])
    return deepest
