"""Gather a certificate while the edges stream by, and write it a piece at a time."""

import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from hypermis.formats.text.vertices import labels_at
from hypermis.hypergraph.incidence import Bools, Incidence, Ints
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.certificate_shape import FORMAT, VERSION
from hypermis_verify.certifier.core import lone_outsiders
from hypermis_verify.certifier.distinct import distinct_edges, joined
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

    def as_json(self) -> dict[str, Any]:
        witnesses = [witness for piece in self._witnesses() for witness in piece]
        return self._document(self._named((~self._outside).nonzero()[0]), witnesses)

    def text(self) -> Iterator[str]:
        """The pieces of `json.dumps(self.as_json())`, and a newline."""
        inside = (~self._outside).nonzero()[0]
        chosen = map(self._named, np.array_split(inside, 1 + len(inside) // _ENTRIES_IN_A_PIECE))
        opening, middle, closing = json.dumps(self._document([], [])).split("[]")
        for text, pieces in ((opening, chosen), (middle, self._witnesses())):
            yield f"{text}["
            for index, piece in enumerate(filter(None, pieces)):
                yield ", " * (index > 0) + json.dumps(piece, check_circular=False)[1:-1]
            yield "]"
        yield f"{closing}\n"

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

    def _witnesses(self) -> Iterator[list[dict[str, Any]]]:
        blocked, edges = np.concatenate(self._blocked), joined(len(self._labels), self._edges)
        for rows in np.array_split(
            blocked.argsort(), 1 + len(edges.members) // _ENTRIES_IN_A_PIECE
        ):
            piece = edges.select(
                rows
            ).normalised()  # No two are equal: they block different vertices.
            members = self._named(piece.members)
            bounds = pairwise(piece.offsets.tolist())
            yield [
                {"vertex": vertex, "edge": members[start:end]}
                for vertex, (start, end) in zip(self._named(blocked[rows]), bounds, strict=True)
            ]

    def _named(self, positions: Ints) -> list[Any]:
        labels = labels_at(self._labels, positions)
        if set(map(type, labels)) <= {int, str}:
            return labels
        return [str(label) if isinstance(label, str) else int(label) for label in labels]

    def _document(self, chosen: list[Any], witnesses: list[Any]) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "version": VERSION,
            "instance": self._identity.as_json(),
            "independent_set": chosen,
            "blocking_edges": witnesses,
        }
