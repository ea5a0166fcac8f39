"""A solution given as a Python collection, checked to be a set of the instance's vertices."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.account import are_most
from hypermis.formats.solutions.lookup import Lookup
from hypermis.hypergraph.incidence import Bools, mask_of
from hypermis.hypergraph.interop import without_tensor
from hypermis.hypergraph.labels import Label

_FROM_FLAGS = "pass the vertices themselves: [v for v, flag in zip(h.vertices, flags) if flag]"


def mask_of_members(
    labels: Sequence[Label], solution: Iterable[Label], *, zero_based: bool = False
) -> Bools:
    """Which of `labels` are in `solution`. It must be a collection of vertices, and not flags."""
    listed = _listed(solution)
    lookup = Lookup(labels, zero_based=zero_based)
    try:
        positions: list[Any] = list(map(lookup.of_label, listed))
    except TypeError as error:
        raise InputError(
            f"the solution holds an {error}; pass one flat collection of vertices"
        ) from None
    if _are_flags(listed, positions, labels):
        raise InputError(f"the solution looks like one flag for each vertex; {_FROM_FLAGS}")
    if None in positions:
        raise InputError(lookup.why_unknown(listed[positions.index(None)], listed))
    return mask_of(np.array(positions, dtype=np.int64), len(labels))


def _listed(solution: Any) -> list[Any]:
    solution = without_tensor(solution)
    if isinstance(solution, np.ndarray):
        solution = solution.tolist()
    if isinstance(solution, str | bytes | bytearray):
        advice = "put a single label in a list, and split a line of them"
    elif isinstance(solution, Mapping):
        advice = "pass the keys that are in the set"
    elif getattr(solution, "ndim", 1) > 1:  # A data frame iterates over its column names.
        advice = "pass one of its columns"
    elif hasattr(solution, "independent_set"):
        advice = "pass its independent_set"
    elif not isinstance(solution, Iterable):
        advice = "the empty set is []" if solution is None else "put a single label in a list"
    else:
        return list(solution)
    kind = "None" if solution is None else f"of type {type(solution).__name__}"
    raise InputError(f"the solution must be a collection of vertices, but it is {kind}; {advice}")


def _are_flags(listed: list[Any], positions: list[int | None], labels: Sequence[Label]) -> bool:
    """Whether this is a mask. Python takes True for 1, so it could pass for vertices 0 and 1."""
    is_long = len(listed) >= len(labels) > 2 or are_most(len(listed) - 2, len(listed))
    if is_long and set(listed) <= {0, 1}:
        return True
    return not {bool, np.bool_}.isdisjoint(map(type, listed)) and any(
        _is_bool(member) and (at is None or not _is_bool(labels[at]))
        for member, at in zip(listed, positions, strict=True)
    )


def _is_bool(value: object) -> bool:
    return isinstance(value, bool | np.bool_)
