"""A small hypergraph as a picture: vertices on a circle, and each edge a blob around its own."""

import math
from dataclasses import dataclass

from hypermis_verify.suite.check import Example

SIDE = 190
Point = tuple[float, float]


@dataclass(frozen=True)
class Drawing:
    """A blob is the corners of a polygon, and the width of the rounded stroke around it."""

    example: Example
    places: dict[int, Point]
    blobs: list[tuple[list[Point], int]]


def draw(example: Example) -> Drawing:
    count = len(example.vertices)
    radius = 0 if count == 1 else min(20 + 9 * count, 68)
    places = {}
    for index, vertex in enumerate(example.vertices):
        angle = math.pi + 2 * math.pi * index / count
        x, y = (SIDE / 2 + radius * wave(angle) for wave in (math.cos, math.sin))
        places[vertex] = round(x, 1), round(y, 1)
    # An edge is drawn wider than those inside it, and beneath them.
    blobs = []
    for edge in sorted(example.edges, key=len, reverse=True):
        inner_sizes = {len(other) for other in example.edges if set(other) < set(edge)}
        corners = [places[vertex] for vertex in example.vertices if vertex in edge]
        blobs.append((corners, 32 + 12 * len(inner_sizes)))
    return Drawing(example, places, blobs)
