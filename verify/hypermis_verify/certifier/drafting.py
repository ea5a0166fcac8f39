"""Gather a certificate while the edges stream by, and write it a piece at a time."""

import json
from array import array
from collections.abc import Iterable, Iterator, Sequence
from json.encoder import encode_basestring_ascii

import numpy as np

from hypermis.formats.text.ordered import labels_at
from hypermis.hypergraph.incidence import Bools, Incidence, Ints, joined
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.certificate_shape import FORMAT, VERSION
from hypermis_verify.certifier.core import lone_outsiders
from hypermis_verify.certifier.distinct import distinct_edges
from hypermis_verify.certifier.identity import Identity

_ENTRIES_IN_A_PIECE = 1 << 15


class Draft:
    """The first blocking edge of each vertex. It is a certificate if the set is an MIS."""

    def __init__(
        self, labels: Sequence[Label], outside: Bools, blocks: Iterable[Incidence]
    ) -> None:
        self._labels, self._outside = labels, outside
        self._blocked = [np.zeros(0, np.int64)]
        self._edges: list[Incidence] = []
        self._identity = Identity(labels, distinct_edges(self._gathering(blocks)))

    def text(self) -> Iterator[str]:
        """The certificate, laid out as `json.dump` would, and a newline."""
        head = {"format": FORMAT, "version": VERSION, "instance": self._identity.as_json()}
        yield json.dumps(head).removesuffix("}")
        for key, pieces in ("independent_set", self._set()), ("blocking_edges", self._witnesses()):
            yield f', "{key}": ['
            yield from (", " * (index > 0) + piece for index, piece in enumerate(pieces))
            yield "]"
        yield "}\n"

    def _gathering(self, blocks: Iterable[Incidence]) -> Iterator[Incidence]:
        waiting = self._outside.copy()
        for edges in blocks:
            lone = lone_outsiders(self._outside, edges.offsets, edges.members)
            blocking = (lone >= 0).nonzero()[0]
            blocking = blocking[waiting[lone[blocking]]]
            if len(blocking):
                vertices, firsts = np.unique(lone[blocking], return_index=True)
                waiting[vertices] = False
                self._blocked.append(vertices)
                self._edges.append(edges.select(blocking[firsts]))
            yield edges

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
