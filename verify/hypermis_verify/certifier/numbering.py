"""The last step of reading a stream: its edges, over the vertices in their final order."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from hypermis.formats import EdgeStream
from hypermis.formats.reading import final_order
from hypermis.formats.text.rows import Rows
from hypermis.hypergraph.incidence import Incidence
from hypermis.hypergraph.labels import Label
from hypermis_verify.certifier.spool import Spool


@dataclass(frozen=True, eq=False)
class NumberedBlock(Incidence):
    """Some edges. `as_read` knows their lines."""

    as_read: Rows


def numbered_edges(stream: EdgeStream) -> tuple[Sequence[Label], Iterator[NumberedBlock]]:
    """The labels in the order of `Hypergraph.vertices`, and the edges in that numbering.

    Without a header the vertices are known only at the end, and a solution cannot be read before
    that. A pipe cannot be read twice, so the parsed edges wait in a temporary file.
    """
    rows: Iterable[Rows] = stream
    if not stream.declared:
        spool = Spool(stream.name)
        places = [spool.write(edges.values, edges.offsets, edges.lines) for edges in stream]
        rows = (Rows(*spool.read(place)) for place in places)
    labels, ranks = final_order(stream)
    # More of it stays in the processor's cache.
    ranks = None if ranks is None else ranks.astype(np.int32)

    def numbered(edges: Rows) -> NumberedBlock:
        members = edges.values if ranks is None else ranks.take(edges.values).astype(np.int64)
        return NumberedBlock(len(labels), edges.offsets, members, edges)

    return labels, map(numbered, rows)
