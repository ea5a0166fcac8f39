"""Apply the options `--vertices`, `--ignore-loops` and `--neighbourhoods` to a stream."""

from array import array
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.choices import shown_range
from hypermis.formats.stream import Consecutive, EdgeStream, final_order, gathered_pairs, grouped
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.vertices import Numbered


def on_vertices(stream: EdgeStream, vertices: range) -> EdgeStream:
    """The same edges on these vertices, which must include every label of the file."""
    if not isinstance(stream.vertices, Numbered):
        numbered = Consecutive(len(vertices), vertices.start)
        return replace(stream, vertices=numbered, blocks=_placed(stream, vertices), declared=True)
    stated = final_order(stream)[0]
    if isinstance(stated, range) and stated != vertices:
        cause = f"the header gives the vertices {shown_range(stated)}, not {shown_range(vertices)}"
        raise InputError(cause, stream.name)
    return stream


def _placed(stream: EdgeStream, vertices: range) -> Iterator[Rows]:
    places = array("q")  # For each position of the stream, its place among `vertices`.
    for edges in stream.blocks:
        for label in stream.vertices.labels_at(np.arange(len(places), stream.n)):
            if type(label) is not int or label not in vertices:
                uses = (edges.values == len(places)).nonzero()[0]
                line = edges.line_of_value(int(uses[0])) if len(uses) else None
                cause = f"{repr(label)[:40]} is not among the vertices {shown_range(vertices)}"
                raise InputError(cause, stream.name, line)
            places.append(label - vertices.start)
        yield edges.with_values(np.frombuffer(places, np.int64).take(edges.values))


def without_loops(blocks: Iterator[Rows], notes: list[str]) -> Iterator[Rows]:
    """A loop is an edge of one vertex, however often that is written. The vertex stays."""
    dropped = 0
    for edges in blocks:
        filled = edges.sizes > 0
        starts = edges.offsets[:-1][filled]
        least, most = (each.reduceat(edges.values, starts) for each in (np.minimum, np.maximum))
        kept = ~filled
        kept[filled] = least != most
        dropped += len(edges) - int(kept.sum())
        yield edges.only(kept)
    if dropped:
        notes.append(f"ignored {dropped} {'edge' if dropped == 1 else 'edges'} of one vertex")


def closed_neighbourhoods(graph: EdgeStream) -> EdgeStream:
    """An edge for each vertex, with its neighbours. Its hitting sets are the dominating sets.

    No such edge is whole before the end of the file, so the graph is held in memory.
    """
    ends = gathered_pairs((_ends(edges, graph.name) for edges in graph.blocks), graph.name)
    everyone = np.arange(graph.n)
    centres = np.concatenate([everyone, ends[:, 0], ends[:, 1]])
    members = np.concatenate([everyone, ends[:, 1], ends[:, 0]])
    ranks = final_order(graph)[1]
    edges = grouped(centres if ranks is None else ranks[centres], members, graph.n)
    return replace(graph, blocks=iter([edges]))


def _ends(edges: Rows, file: str) -> Rows:
    if (faulty := (edges.sizes == 0) | (edges.sizes > 2)).any():
        index = int(faulty.argmax())
        cause = f"neighbourhoods need a graph, but an edge lists {edges.sizes[index]} vertices"
        raise InputError(cause, file, edges.line(index))
    first, last = edges.values[edges.offsets[:-1]], edges.values[edges.offsets[1:] - 1]
    return Rows.of_pairs(first, last, edges.lines)
