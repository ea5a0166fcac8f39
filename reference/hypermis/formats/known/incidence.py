"""Two columns: the name of an edge, and one of its vertices. Further columns are ignored."""

import numpy as np

from hypermis.formats.format import Format, Request
from hypermis.formats.stream import EdgeStream, gathered_pairs, grouped
from hypermis.formats.text.source import Source
from hypermis.formats.text.vertices import LabelIndex, label_array
from hypermis.hypergraph.incidence import Ints, mask_of, offsets_of


def _read(source: Source, request: Request) -> EdgeStream:
    """The rows of an edge may lie anywhere, so the file is held in memory."""
    from hypermis.formats.headerless import rows, titles

    reader = rows.LabelRows(source, request, vouched=True)
    columns = reader.keep_two_columns(titles.edge_and_vertex, request.columns)
    table = gathered_pairs(reader.blocks(), source.name)
    names, members = table.T if columns[0] < columns[1] else table.T[::-1]
    # The two columns share the reader's labels, but edge 1 has nothing to do with vertex 1.
    is_vertex = mask_of(members, len(reader.vertices))
    labels = reader.vertices.labels()[is_vertex]
    vertices = LabelIndex(label_array(labels.tolist()) if labels.dtype == object else labels)
    numbers, m = _by_first_row(names, len(reader.vertices))
    edges = grouped(numbers, offsets_of(is_vertex)[members], m)
    notes = reader.account.notes
    return EdgeStream(source.name, "incidence", vertices, iter([edges]), notes, declared=False)


def _by_first_row(names: Ints, count: int) -> tuple[Ints, int]:
    """The number of each row's edge, in order of appearance, and how many edges there are."""
    firsts = np.full(count, len(names))
    np.minimum.at(firsts, names, np.arange(len(names)))
    before = offsets_of(mask_of(firsts, len(names) + 1))
    return before.take(firsts)[names], int(before[-2])


FORMATS = (Format("incidence", _read, has_columns=True),)
