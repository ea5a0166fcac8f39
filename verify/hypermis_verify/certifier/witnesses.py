"""Confirm the blocking edges of a certificate, as the edges of the instance go by.

The check `certifier.code` proves that a vertex stops `waiting` only at an edge of the instance that
blocks it and that is, member for member, the edge which the certificate gives for it.
"""

import numpy as np

from hypermis.hypergraph.criterion import lone_outsiders
from hypermis.hypergraph.incidence import Bools, Incidence, Ints
from hypermis_verify.certifier.objections import Objections


class Witnesses:
    """Row v of `claimed` is the edge given for vertex v, in ascending order."""

    def __init__(self, outside: Bools, claimed: Incidence, objections: Objections) -> None:
        self.outside, self.claimed, self.objections = outside, claimed, objections
        self.waiting = outside.copy()

    def see(self, edges: Incidence, contained: int | None) -> None:
        tidy = edges.sorted()
        lone = lone_outsiders(self.outside, tidy.offsets, tidy.members)
        self.waiting[lone.compress(matching_edges(lone, self.claimed, tidy))] = False
        self.objections.add(tidy)


def matching_edges(lone: Ints, claimed: Incidence, edges: Incidence) -> Bools:
    """The edges that have a lone outsider v, and equal row v of `claimed`."""
    sizes = np.diff(edges.offsets)
    blocking = (lone >= 0).nonzero()[0]
    vertices = lone.take(blocking)
    claimed_sizes = claimed.offsets.take(vertices + 1) - claimed.offsets.take(vertices)
    matches = np.full(len(lone), False)
    matches[blocking] = claimed_sizes == sizes.take(blocking)
    # The edges left are as long as their claimed ones. Compare them entry by entry.
    owners = np.arange(len(lone)).repeat(sizes)
    entries = matches.take(owners).nonzero()[0]
    rows = owners.take(entries)
    places = claimed.offsets.take(lone.take(rows)) + (entries - edges.offsets.take(rows))
    expected = edges.members.copy()
    expected[entries] = claimed.members.take(places)
    matches[owners.compress(expected != edges.members)] = False
    return matches
