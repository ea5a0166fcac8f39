"""The size of every residual, kept up to date from one blue set to the next."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from hypermis.hypergraph.incidence import Incidence
from hypermis.sets import scans
from hypermis.sets.masks import Mask


class ResidualSizes:
    """Remembers the sizes from the last call, and updates them.

    Any call may follow any other. As long as no edge comes back, the work is in proportion to the
    edges at the vertices that have changed colour.
    """

    def __init__(self, incidence: Incidence, edges: Mask, no_vertices: Mask) -> None:
        self._incidence = incidence
        self._sizes, self._edges, self._blue = incidence.narrow_sizes(), edges, no_vertices

    def of(self, edges: Mask, blue: Mask) -> NDArray[Any]:
        """For each of `edges`, its number of vertices outside `blue`; for other edges, anything.

        The next call writes over the result.
        """
        incidence, sizes = self._incidence, self._sizes
        if edges is self._edges and blue is self._blue:
            return sizes
        changed = (blue.bits != self._blue.bits).nonzero()[0]
        is_many = len(changed) and not incidence.is_few(len(changed), len(edges))
        if is_many or (edges is not self._edges and len(edges - self._edges)):
            for places, counts in scans.counts(incidence, edges, Mask(~blue.bits)):
                sizes[places] = counts
        elif len(changed):
            is_blue, one = blue.bits[changed], sizes.dtype.type(1)
            np.subtract.at(sizes, incidence.edges_at(changed[is_blue]), one)
            np.add.at(sizes, incidence.edges_at(changed[~is_blue]), one)
        self._edges, self._blue = edges, blue
        return sizes
