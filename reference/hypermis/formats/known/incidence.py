"""Two columns: the name of an edge, and one of its vertices. Further columns are ignored."""

import numpy as np

from hypermis.formats.format import Format, Request
from hypermis.formats.stream import EdgeStream, gathered, grouped
from hypermis.formats.text.source import Source
from hypermis.formats.text.vertices import LabelIndex, label_array
from hypermis.hypergraph.incidence import Ints, mask_of, offsets_of


def _read(source: Source, request: Request) -> EdgeStream:
    """The rows of an edge may lie anywhere, so the file is held in memory."""
    from hypermis.formats.headerless import rows, titles

    reader = rows.LabelRows(source, request.fast, vouched=True, format="incidence")
    columns = reader.keep_two_columns(titles.edge_and_vertex)
    table = gathered(reader.blocks(), source.name).values.reshape(-1, 2)
    names, members = table.T if columns[0] < columns[1] else table.T[::-1]
    # The two columns share the reader's labels, but edge 1 has nothing to do with vertex 1.
    is_vertex = mask_of(members, len(reader.vertices))
    vertices = LabelIndex(label_array(reader.vertices.labels()[is_vertex].tolist()))
    edges = grouped(*_in_order_of_appearance(names, offsets_of(is_vertex)[members]))
    notes = reader.remarks.notes
    return EdgeStream(source.name, "incidence", vertices, iter([edges]), notes, declared=False)


def _in_order_of_appearance(names: Ints, members: Ints) -> tuple[Ints, Ints, int]:
    _, firsts, edges = np.unique(names, return_index=True, return_inverse=True)
    return firsts.argsort().argsort()[edges], members, len(firsts)


FORMATS = (Format("incidence", _read),)
