"""The form in which a hypergraph is pickled. It names no module or class inside hypermis.

Version 1 is the call `hypermis._unpickle_hypergraph(1, labels, offsets, members)`. `labels` is a
tuple, a range or an `array.array`. The other two are bytes that hold little-endian 64-bit integers,
and edge i has the labels at the positions `members[offsets[i]:offsets[i + 1]]`.
"""

from array import array
from collections.abc import Sequence
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label
from hypermis.hypergraph.positions import Indexed

VERSION = 1
_STORED_INTEGER = np.dtype("<i8")


def packed(h: Indexed) -> tuple[Any, ...]:
    labels = array(h.labels.typecode, h.labels) if isinstance(h.labels, array) else h.labels
    offsets, members = (a.astype(_STORED_INTEGER, copy=False) for a in (h.offsets, h.members))
    return VERSION, labels, offsets.tobytes(), members.tobytes()


def unpacked(version: int, *parts: Any) -> tuple[Sequence[Label], Incidence]:
    if version != VERSION:
        raise InputError(
            f"this pickled hypergraph has version {version}, but this hypermis reads up to "
            f"{VERSION}; upgrade hypermis"
        )
    labels, *arrays = parts
    offsets, members = (
        np.frombuffer(data, _STORED_INTEGER).astype(np.int64, copy=False) for data in arrays
    )
    spans_members = len(offsets) > 0 and offsets[0] == 0 and offsets[-1] == len(members)
    names_vertices = ((members >= 0) & (members < len(labels))).all()
    if not (spans_members and names_vertices and (np.diff(offsets) >= 0).all()):
        raise InputError("this pickled hypergraph is damaged: its edges do not fit its vertices")
    return labels, Incidence(len(labels), offsets, members)
