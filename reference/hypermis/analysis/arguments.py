"""Checks on arguments. Outside its domain a formula would still give a number, and a wrong one."""

import math
from collections.abc import Collection, Iterable
from numbers import Integral
from typing import Any

from hypermis.errors import InputError
from hypermis.hypergraph.labels import Label


def require(condition: bool, rule: str, value: object) -> None:
    if not condition:
        raise InputError(f"{rule}, not {value!r}")


def require_whole(name: str, value: int, least: int, most: float = math.inf) -> None:
    span = f"from {least} up" if most == math.inf else f"from {least} to {most}"
    fits = isinstance(value, Integral) and least <= int(value) <= most
    require(fits, f"{name} must be a whole number {span}", value)


def require_probability(p: Any) -> None:
    require(0 <= p <= 1, "p must be from 0 to 1", p)


def vertex_set(members: Iterable[Label], vertices: Collection[Label]) -> frozenset[Any]:
    """`members` as a set. One that is no vertex is refused, as it would seem to be in no edge."""
    is_collection = isinstance(members, Iterable) and not isinstance(members, str | bytes)
    require(is_collection, "a set of vertices must be a list, set or other collection", members)
    listed = list(members)
    for v in listed:
        if v not in vertices:
            raise InputError(f"{v!r} is not a vertex")
    return frozenset(listed)


def log(value: float, base: float) -> float:
    """The logarithm, exact on powers of two when the base is 2."""
    require(1 < base < math.inf, "the base of logarithms must be above 1", base)
    return math.log2(value) / math.log2(base)
