"""The shape of a certificate, as specs/schemas/certificate.schema.json gives it."""

import re
from collections.abc import Mapping
from itertools import chain
from typing import Any

from hypermis.errors import InputError

FORMAT = "hypermis-certificate"
VERSION = 1


def claims_to_be_certificate(document: object) -> bool:
    """Either sign is enough: a certificate cut down must not pass as a plain solution."""
    return isinstance(document, Mapping) and (
        document.get("format") == FORMAT or "blocking_edges" in document
    )


def check_outline(certificate: Any) -> None:
    """Refuse all but a certificate of this version. `witness_columns` checks its entries."""
    _require(isinstance(certificate, Mapping), "it must be a JSON object (see json.load)")
    _require(certificate.get("format") == FORMAT, f'"format" must be "{FORMAT}"')
    version = certificate.get("version")
    _require(type(version) is int and version >= 1, '"version" must be a positive integer')
    if version > VERSION:
        raise InputError(
            f"this certificate has version {version}, but this hypermis reads up to {VERSION}; "
            "upgrade hypermis"
        )
    keys = ("format", "version", "instance", "independent_set", "blocking_edges")
    _require_keys(certificate, keys, "it")
    _check_instance(certificate["instance"])
    _require_labels(certificate["independent_set"], '"independent_set"')
    _require(isinstance(certificate["blocking_edges"], list), '"blocking_edges" must be a list')


def witness_columns(witnesses: list[Any]) -> tuple[list[Any], list[int], list[Any]]:
    """The blocked vertices, the sizes of their edges, and all the members of those."""
    if set(map(type, witnesses)) <= {dict} and set(map(len, witnesses)) <= {2}:
        vertices, edges = ([w.get(key) for w in witnesses] for key in ("vertex", "edge"))
        if set(map(type, edges)) <= {list}:
            members = list(chain.from_iterable(edges))
            if set(map(type, chain(vertices, members))) <= {int, str}:
                return vertices, list(map(len, edges)), members
    _check_witnesses(witnesses)
    return witness_columns([{"vertex": w["vertex"], "edge": list(w["edge"])} for w in witnesses])


def _check_witnesses(witnesses: list[Any]) -> None:
    for index, witness in enumerate(witnesses):
        place = f"blocking_edges[{index}]"
        _require_keys(witness, ("vertex", "edge"), place)
        _require(type(witness["vertex"]) in (int, str), f"{place}.vertex must be a label")
        _require_labels(witness["edge"], f"{place}.edge")


def _check_instance(instance: Any) -> None:
    _require_keys(instance, ("n", "m", "fingerprint"), '"instance"')
    for key in ("n", "m"):
        _require(type(instance[key]) is int and instance[key] >= 0, f'"{key}" must be a count')
    digits = instance["fingerprint"]
    is_hex = isinstance(digits, str) and re.fullmatch("[0-9a-f]{16}", digits) is not None
    _require(is_hex, '"fingerprint" must be 16 hexadecimal digits')


def _require_keys(value: Any, keys: tuple[str, ...], what: str) -> None:
    if not isinstance(value, Mapping) or value.keys() != set(keys):
        _require(False, f"{what} must be an object with exactly the keys {', '.join(keys)}")


def _require_labels(value: Any, what: str) -> None:
    are_labels = isinstance(value, list) and set(map(type, value)) <= {int, str}
    _require(are_labels, f"{what} must be a list of integers and strings")


def _require(holds: bool, demand: str) -> None:
    if not holds:
        raise InputError(f"malformed certificate: {demand}")
