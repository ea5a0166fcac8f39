"""Compare the set operations with their definitions on large hypergraphs, call after call.

One object answers a whole sequence of calls, as in a run, so what it remembers is tested too.
"""

import random
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Any

from hypermis.sets.literal import LiteralSets, Numbers, Priorities
from hypermis_verify.bounded.operations import MakeSubject, Subject
from hypermis_verify.small import Edges

_FEW = 5


@dataclass(frozen=True)
class Walk:
    """A hypergraph, and a sequence of colourings to try the operations on.

    Each step gives the blue vertices, and red ones whose edges stop being live.
    """

    name: str
    n: int
    edges: Edges
    steps: tuple[tuple[Iterable[int], Iterable[int]], ...]


def long_edges(bound: int, *, nested: bool) -> Walk:
    """Sizes, residuals and overlaps of exactly `bound` vertices, and of just more and fewer."""
    n = bound + 6
    edges = [(*range(bound + k - 1), n - 1 - k) for k in (0, 1, 2)]
    edges += [edges[1], (bound, n - 3), *([(*range(1, bound), n - 2)] if nested else [])]
    blues = (), (0,), range(bound - 1), range(bound + 1), range(n), (n - 2,), range(1, n)
    return Walk(f"edges of about {bound} vertices", n, tuple(edges), tuple((b, ()) for b in blues))


def many_edges(bound: int) -> Walk:
    """More than `bound` vertices and edges. A degree passes from `bound` + 1 through `bound`."""
    rng, n = random.Random(bound), bound + 60
    rest = range(bound + 1, n - 2)
    star = tuple((leaf, n - 2, n - 1) for leaf in range(bound + 1))
    edges = _drawn(rng, rest, 20) + star + _drawn(rng, rest, 40)
    few = {n - 2, *rng.sample(rest, 5)}
    most = {*few, n - 1, *rng.sample(rest, 25)}
    steps = ((), ()), (few, (0,)), (most, range(bound - 9)), (range(2, n), range(2, 9))
    return Walk(f"a star of {bound + 1} edges", n, edges, steps)


def dense() -> Walk:
    """Over 2^18 pairs of edges meet, so that the search for nested ones takes several batches."""
    rng = random.Random(0)
    edges = tuple(tuple(sorted(rng.sample(range(100), k))) for k in [2] * 1_500 + [3] * 12_000)
    return Walk("a dense hypergraph", 100, edges, (((), ()),))


def random_walk(seed: int) -> Walk:
    """Most steps add a random number of blue vertices, and a few take half of them away."""
    rng = random.Random(seed)
    vertices = range(rng.choice((12, 40, 200)))
    blue: set[int] = set()
    steps = []
    for _ in range(16):
        blue = blue if rng.random() < 0.85 else set(rng.sample(sorted(blue), len(blue) // 2))
        blue = blue | set(rng.sample(vertices, rng.choice((0, 1, 1, 2, len(vertices) // 8))))
        steps.append((blue, rng.sample(vertices, rng.choice((0, 0, 1, 2)))))
    edges = _drawn(rng, vertices, 2 * len(vertices))
    return Walk(f"random walk {seed}", len(vertices), edges, tuple(steps))


def _drawn(rng: random.Random, vertices: range, m: int) -> Edges:
    sizes = rng.choices((2, 2, 3, 3, 3, 4, _FEW), k=m)
    return tuple(tuple(sorted(rng.sample(vertices, size))) for size in sizes)


def first_wrong_call(make_subject: MakeSubject, walk: Walk) -> str | None:
    """The first call whose result is not the defined one, or None."""
    literal: Any = _Defined(LiteralSets(range(walk.n), walk.edges))
    subjects = make_subject(walk.n, walk.edges), Subject(literal, frozenset, frozenset)
    for (call, got), (_, expected) in zip(*(_calls(each, walk) for each in subjects), strict=True):
        if got != expected:
            is_set = isinstance(got, frozenset)
            how = (
                f"is wrong about {min(got ^ expected)}"
                if is_set
                else f"gives {got}, not {expected}"
            )
            return f"On {walk.name}, {call} {how}."
    return None


def _calls(subject: Subject, walk: Walk) -> Iterator[tuple[str, Any]]:
    h, read, rng = subject.sets, subject.numbers, random.Random(0)
    # Only the highest and the lowest bits together tell the keys apart.
    order = subject.order(rng.getrandbits(2) << 60 | k for k in rng.sample(range(walk.n), walk.n))
    blue, live = h.no_vertices, h.edges
    for number, (blue_now, red_now) in enumerate(walk.steps, start=1):
        wanted, red = subject.vertex_set(blue_now), subject.vertex_set(red_now)
        added, is_undone = wanted - blue, h.count(blue - wanted) > 0
        blue, live = (wanted, h.edges) if is_undone else (blue | added, live)
        live = live - h.edges_meeting(live, red)
        rest, meeting = h.vertices - blue, h.edges_meeting(live, added)
        singletons, minimal = h.singletons(live, blue), h.minimal_edges(live, blue)
        last, part = h.last_vertices(live, blue, order), h.induced(rest, live)
        sets = {
            "| or -": blue,
            "&": rest & h.vertices_of(singletons),
            "edges_meeting": meeting,
            "edges_meeting of blue": h.edges_meeting(live, blue),
            "edges_meeting or -": live,
            "edges_inside": h.edges_inside(live, blue),
            "vertices_of": h.vertices_of(live),
            "singletons": singletons,
            "minimal_edges": minimal,
            "before": h.before(rest, last, order),
            "last_vertices": last,
            "first": h.first(rest, order),
            "induced": part.singletons(part.edges, part.no_vertices),
            "induced or lift": part.lift(part.vertices_of(part.edges)),
        }
        values: dict[str, Any] = {name: read(value) for name, value in sets.items()}
        values["positions"] = frozenset(part.positions.tolist())
        values |= {"count": h.count(blue), "dimension": h.dimension(live, blue)}
        yield from ((f"{name} in step {number}", value) for name, value in values.items())
        if values["dimension"] <= _FEW:
            yield f"largest_degrees in step {number}", h.largest_degrees(live, blue)
        live = live if number % 3 == 0 else minimal


class _Defined:
    """The literal definitions. Those that try every pair are restated here, to take linear time."""

    def __init__(self, literal: LiteralSets) -> None:
        self._literal = literal

    def __getattr__(self, name: str) -> Any:
        return getattr(self._literal, name)

    def before(self, vertices: Numbers, bound: Numbers, order: Priorities) -> Numbers:
        return self._literal.before(vertices, self.first(bound, order), order)

    def first(self, vertices: Numbers, order: Priorities) -> Numbers:
        return frozenset([min(vertices, key=order.__getitem__)] if vertices else [])

    def minimal_edges(self, edges: Numbers, blue: Numbers) -> Numbers:
        if len(edges) < 50:
            return self._literal.minimal_edges(edges, blue)
        first = self._first_with_residual(edges, blue)
        return frozenset(e for own, e in first.items() if first.keys().isdisjoint(_parts(own, 0)))

    def largest_degrees(self, edges: Numbers, blue: Numbers) -> dict[int, int]:
        residuals = self._first_with_residual(edges, blue)
        degrees = Counter((len(own) - len(x), x) for own in residuals for x in _parts(own, 1))
        largest: dict[int, int] = {}
        for (j, _), degree in degrees.items():
            largest[j] = max(degree, largest.get(j, 0))
        return largest

    def _first_with_residual(self, edges: Numbers, blue: Numbers) -> dict[tuple[int, ...], int]:
        members = self._literal.members
        return {tuple(sorted(members[e] - blue)): e for e in sorted(edges, reverse=True)}


def _parts(edge: tuple[int, ...], least: int) -> list[tuple[int, ...]]:
    """The proper subsets with at least so many vertices."""
    return [x for size in range(least, len(edge)) for x in combinations(edge, size)]
