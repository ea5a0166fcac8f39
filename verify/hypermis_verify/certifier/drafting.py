"""Make a certificate: an MIS, with one blocking edge for each vertex outside it.

It is gathered while the edges stream by, and written a piece at a time.
"""

import json
from array import array
from collections.abc import Iterable, Iterator, Sequence
from json.encoder import encode_basestring_ascii
from typing import Any

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.text.ordered import labels_at
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.criterion import lone_outsiders
from hypermis.hypergraph.incidence import Bools, Incidence, Ints, joined
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.certificate_shape import FORMAT, VERSION
from hypermis_verify.certifier.core import verdict_of
from hypermis_verify.certifier.distinct import DistinctEdges
from hypermis_verify.certifier.identity import Identity

_ENTRIES_IN_A_PIECE = 1 << 15


def make_certificate(
    h: Hypergraph, solution: Iterable[Label], *, hitting_set: bool = False, zero_based: bool = False
) -> dict[str, Any]:
    """The certificate of a valid solution, ready for `json.dump`. Others raise `InputError`."""
    given = mask_of_members(indexed(h).labels, solution, zero_based=zero_based)
    if not (verdict := verdict_of(h, given, hitting_set=hitting_set)):
        raise InputError(f"only a valid solution has a certificate; this one is {verdict}")
    draft = Draft(indexed(h).labels, outside=given if hitting_set else ~given)
    draft.add(indexed(h).incidence)
    return dict(json.loads("".join(draft.text())))


class Draft:
    """The first blocking edge of each vertex. It is a certificate if the set is an MIS."""

    def __init__(self, labels: Sequence[Label], outside: Bools) -> None:
        self._labels, self._outside = labels, outside
        self._waiting = outside.copy()
        self._blocked = [np.zeros(0, np.int64)]
        self._edges: list[Incidence] = []
        self._distinct = DistinctEdges(len(labels))

    def add(self, edges: Incidence) -> None:
        """Take the next edges of the instance."""
        lone = lone_outsiders(self._outside, edges.offsets, edges.members)
        blocking = (lone >= 0).nonzero()[0]
        blocking = blocking[self._waiting[lone[blocking]]]
        if len(blocking):
            vertices, firsts = np.unique(lone[blocking], return_index=True)
            self._waiting[vertices] = False
            self._blocked.append(vertices)
            self._edges.append(edges.select(blocking[firsts]))
        self._distinct.add(edges)

    def text(self) -> Iterator[str]:
        """The certificate, laid out as `json.dump` would, and a newline. Call this once."""
        identity = Identity(self._labels, self._distinct.batches())
        head = {"format": FORMAT, "version": VERSION, "instance": identity.as_json()}
        yield json.dumps(head).removesuffix("}")
        for key, pieces in ("independent_set", self._set()), ("blocking_edges", self._witnesses()):
            yield f', "{key}": ['
            yield from (f", {piece}" if index else piece for index, piece in enumerate(pieces))
            yield "]"
        yield "}\n"

    def _set(self) -> Iterator[str]:
        inside = (~self._outside).nonzero()[0]
        for piece in _in_pieces(inside, len(inside)):
            yield _slots(len(piece)) % self._as_json(piece)

    def _witnesses(self) -> Iterator[str]:
        blocked, edges = np.concatenate(self._blocked), joined(len(self._labels), self._edges)
        for rows in _in_pieces(blocked.argsort(), len(edges.members)):
            piece = edges.select(rows).sorted()
            sizes = piece.sizes.tolist()
            shapes = {size: f'{{"vertex": %s, "edge": [{_slots(size)}]}}' for size in set(sizes)}
            entries = np.insert(piece.members, piece.offsets[:-1], blocked[rows])
            yield ", ".join(map(shapes.__getitem__, sizes)) % self._as_json(entries)

    def _as_json(self, positions: Ints) -> tuple[int | str, ...]:
        labels = labels_at(self._labels, positions)
        if isinstance(self._labels, range | array):
            return tuple(labels)
        return tuple(encode_basestring_ascii(v) if isinstance(v, str) else int(v) for v in labels)


def _in_pieces(rows: Ints, entries: int) -> Iterator[Ints]:
    return filter(len, np.array_split(rows, 1 + entries // _ENTRIES_IN_A_PIECE))


def _slots(count: int) -> str:
    return ", ".join(["%s"] * count)
