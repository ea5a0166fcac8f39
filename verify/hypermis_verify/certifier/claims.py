"""What a certificate claims, as arrays: a small fraction of its size as Python objects."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.documents import parse_json
from hypermis.formats.text.integers import scan_integers
from hypermis.formats.text.vertices import LabelIndex, Labels, label_array
from hypermis.hypergraph.incidence import Bools, Incidence, Ints, joined, mask_of, offsets_of
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.certificate_shape import (
    check_outline,
    claims_to_be_certificate,
    witness_columns,
)

_LAST_KEY, _NEXT_WITNESS = ', "blocking_edges": [', ', {"vertex": '
_PIECE = 1 << 18
_NUMBERED = re.compile(
    r'(?:\{"vertex": [0-9]++, "edge": \[[0-9]++(?:, [0-9]++)*+\]\}(?:, (?=\{)|\Z))++'
)
_AS_ROWS = bytes.maketrans(b"}", b"\n"), b'{"vertexdg:,[]'

# Blocked vertices, and the offsets and members of their edges.
_Columns = tuple[Labels, Ints, Labels]


@dataclass(frozen=True, eq=False)
class Claims:
    """Vertices are positions in `labels`. Edge i is said to block the vertex `blocked[i]`."""

    instance: Mapping[str, Any]
    labels: LabelIndex
    chosen: Ints
    blocked: Ints
    edges: Incidence


@dataclass(frozen=True, eq=False)
class Located:
    """A certificate's vertices among those of an instance.

    `inside` is its set as a mask, and `unknown_vertex` is a message about the first member of the
    set that is no vertex. It has `witness_count` blocking edges. `witness_of[v]` is the number of
    the first that it gives for v, or -1. Row v of `claimed` is that edge in ascending order, with n
    for what is no vertex, or is empty.
    """

    inside: Bools
    unknown_vertex: str | None
    witness_count: int
    witness_of: Ints
    claimed: Incidence


def locate(claims: Claims, labels: Sequence[Label]) -> Located:
    n, lookup = len(labels), Lookup(labels)
    positions = np.concatenate(list(map(lookup.of_labels, claims.labels.batches())))
    positions[positions < 0] = n
    chosen = positions[claims.chosen]
    unknown_vertex = None
    if n in chosen:
        listed = claims.labels.labels_at(claims.chosen)
        unknown_vertex = lookup.why_unknown(listed[(chosen == n).argmax()], listed)
    vertices, firsts = np.unique(positions[claims.blocked], return_index=True)
    vertices, firsts = vertices[vertices < n], firsts[vertices < n]
    witness_of, sizes = np.full(n, -1), np.zeros(n, np.int64)
    edges = claims.edges.select(firsts)
    witness_of[vertices], sizes[vertices] = firsts, edges.sizes
    for _, block in edges.blocks():
        base = block.owners * (n + 1)
        block.members[:] = np.sort(base + positions[block.members], kind="stable") - base
    claimed = Incidence(n + 1, offsets_of(sizes), edges.members)
    inside = mask_of(chosen[chosen < n], n)
    return Located(inside, unknown_vertex, len(claims.blocked), witness_of, claimed)


def claims_of(certificate: Any, pieces: Iterable[_Columns] = ()) -> Claims:
    """`pieces` continue its blocking edges. A malformed certificate raises `InputError`."""
    check_outline(certificate)
    index = LabelIndex()
    chosen = index.add(label_array(certificate["independent_set"]))
    blocked, edges = [], []
    for vertices, offsets, members in chain([_columns(certificate["blocking_edges"])], pieces):
        blocked.append(index.add(vertices))
        edges.append(Incidence(0, offsets, index.add(members)))
    all_edges = joined(len(index), edges)
    return Claims(certificate["instance"], index, chosen, np.concatenate(blocked), all_edges)


def parse_answer(text: str, name: str) -> Any:
    """The `Claims` of a certificate, or the value of any other JSON text.

    A certificate that is laid out as `json.dump` does it is parsed in pieces. If these are all
    valid JSON, so is the whole, with the same value. If not, the whole is parsed for the message.
    """
    start = text.find(_LAST_KEY) + len(_LAST_KEY)
    if start >= len(_LAST_KEY) and text.endswith(("]}", "]}\n")):
        with suppress(InputError):
            outline = parse_json(text[:start] + "]}", name)
            return claims_of(outline, _pieces(text, start, text.rindex("]}"), name))
    document = parse_json(text, name)
    try:
        return claims_of(document) if claims_to_be_certificate(document) else document
    except InputError as error:
        raise InputError(error.cause, name) from None


def _pieces(text: str, start: int, end: int, name: str) -> Iterator[_Columns]:
    while start < end:
        cut = text.find("}" + _NEXT_WITNESS, start + _PIECE, end) + 1 or end
        piece, start = text[start:cut], cut + len(", ")
        yield _numbered_columns(piece) or _columns(parse_json(f"[{piece}]", name))


def _columns(witnesses: list[Any]) -> _Columns:
    vertices, sizes, members = witness_columns(witnesses)
    return label_array(vertices), offsets_of(np.array(sizes, np.int64)), label_array(members)


def _numbered_columns(piece: str) -> _Columns | None:
    """The fast path: once its layout is known to be right, the text is just rows of numbers."""
    if not _NUMBERED.fullmatch(piece):
        return None
    rows = scan_integers(Block(piece.encode().translate(*_AS_ROWS).decode(), 0))
    if rows is None:
        return None
    edges = rows.without_first(1)
    return rows.values[rows.offsets[:-1]], edges.offsets, edges.values
