"""Vertex labels: an order on them that no hash seed changes, and how messages show them."""

from collections.abc import Hashable, Iterable
from itertools import islice
from numbers import Real
from typing import Any

Label = Hashable


def sorted_labels(labels: Iterable[Label]) -> list[Label]:
    """Numbers in ascending order, then strings, then tuples, sets and other objects."""
    listed: list[Any] = list(labels)
    kinds = set(map(type, listed))
    if kinds in ({int}, {str}):
        return sorted(listed)
    if kinds == {int, str}:
        return [v for kind in (int, str) for v in sorted(v for v in listed if type(v) is kind)]
    return sorted(listed, key=_sort_key)


def _sort_key(label: Label) -> tuple[Any, ...]:
    if isinstance(label, Real):
        return 0, label
    if isinstance(label, str):
        return 1, label
    if isinstance(label, tuple):
        return 2, [_sort_key(part) for part in label]
    if isinstance(label, frozenset):
        return 3, sorted(_sort_key(part) for part in label)
    # The default repr holds an address; such objects keep the order in which they came.
    has_own_repr = type(label).__repr__ is not object.__repr__
    return 4, type(label).__qualname__, repr(label) if has_own_repr else ""


def show_set(labels: Iterable[Label], most: int = 20) -> str:
    """A set as messages print it, cut short after `most` members."""
    ordered = sorted_labels(labels)
    shown = [repr(label) for label in islice(ordered, most)]
    if len(ordered) > most:
        shown.append(f"... {len(ordered) - most:,} more")
    return "{" + ", ".join(shown) + "}"
