"""The shape of a certificate, as specs/schemas/certificate.schema.json gives it."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import chain
from typing import Any

from hypermis.errors import InputError
from hypermis.support.json_fields import (
    INTEGER,
    LABEL,
    LIST,
    OBJECT,
    STRING,
    Rule,
    check,
    check_field,
    check_labels,
    check_object,
    one_of,
)

FORMAT = "hypermis-certificate"
VERSION = 1

_POSITIVE = Rule("a positive integer", lambda value: INTEGER.holds(value) and value > 0)
_COUNT = Rule("a count", lambda value: INTEGER.holds(value) and value >= 0)
_FINGERPRINT = Rule(
    "16 hexadecimal digits",
    lambda value: STRING.holds(value) and re.fullmatch("[0-9a-f]{16}", value) is not None,
)
_FIELDS = {
    "format": one_of(FORMAT),
    "version": _POSITIVE,
    "instance": OBJECT,
    "independent_set": LIST,
    "blocking_edges": LIST,
}
_INSTANCE_FIELDS = {"n": _COUNT, "m": _COUNT, "fingerprint": _FINGERPRINT}
_WITNESS_FIELDS = {"vertex": LABEL, "edge": LIST}


def claims_to_be_certificate(document: object) -> bool:
    """Either key is enough, so that a part of a certificate is not read as a plain solution."""
    return isinstance(document, Mapping) and (
        document.get("format") == FORMAT or "blocking_edges" in document
    )


def check_outline(certificate: Any) -> None:
    """Refuse all but a certificate of this version. `witness_columns` checks its blocking edges."""
    with _malformed():
        check(certificate, OBJECT._replace(expected="a JSON object (see json.load)"), "it")
        check_field(certificate, "format", _FIELDS["format"], "it")
        version = check_field(certificate, "version", _FIELDS["version"], "it")
    if version > VERSION:
        raise InputError(
            f"this certificate has version {version}, but this hypermis reads up to {VERSION}; "
            "upgrade hypermis"
        )
    with _malformed():
        check_object(certificate, "it", _FIELDS, optional={})
        check_object(certificate["instance"], '"instance"', _INSTANCE_FIELDS, optional={})
        check_labels(certificate["independent_set"], '"independent_set"')


def witness_columns(witnesses: list[Any]) -> tuple[list[Any], list[int], list[Any]]:
    """The blocked vertices, the sizes of their edges, and all the members of those."""
    # Checking the types of whole columns is quick. Only a fault needs each entry looked at.
    if set(map(type, witnesses)) <= {dict} and set(map(len, witnesses)) <= {2}:
        vertices, edges = ([w.get(key) for w in witnesses] for key in ("vertex", "edge"))
        if set(map(type, edges)) <= {list}:
            members = list(chain.from_iterable(edges))
            if set(map(type, chain(vertices, members))) <= {int, str}:
                return vertices, list(map(len, edges)), members
    with _malformed():
        for index, witness in enumerate(witnesses):
            check_object(witness, f"blocking_edges[{index}]", _WITNESS_FIELDS, optional={})
            check_labels(witness["edge"], f"blocking_edges[{index}].edge")
    return witness_columns([{"vertex": w["vertex"], "edge": list(w["edge"])} for w in witnesses])


@contextmanager
def _malformed() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"malformed certificate: {error.cause}") from None
