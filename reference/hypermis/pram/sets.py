"""The set operations as programs for the machine. This is the implementation that `cost` uses."""

import operator
from collections.abc import Callable
from functools import cached_property, wraps
from typing import Concatenate, Generic, ParamSpec, TypeVar, final

import numpy as np

from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Incidence, Ints
from hypermis.pram.layout import Layout
from hypermis.pram.machine import Cells, Machine
from hypermis.pram.overlaps import Overlaps
from hypermis.pram.primitives import (
    Combine,
    broadcast,
    compact,
    elementwise,
    reduce,
    scan,
    scatter,
    tabulate,
)
from hypermis.pram.subsets import Subsets
from hypermis.pram.words import LOWEST, maximum, minimum, where
from hypermis.sets.interface import ConcreteSets

_T = TypeVar("_T")
_Arguments = ParamSpec("_Arguments")
_Method = Callable[Concatenate["MachineSets", _Arguments], _T]


def _phase(name: str) -> Callable[[_Method[_Arguments, _T]], _Method[_Arguments, _T]]:
    def decorate(method: _Method[_Arguments, _T]) -> _Method[_Arguments, _T]:
        @wraps(method)
        def charged(h: "MachineSets", /, *given: _Arguments.args, **named: _Arguments.kwargs) -> _T:
            with h.machine.phase(name):
                return method(h, *given, **named)

        return charged

    return decorate


@final
class Flags:
    """A set of vertices or of edges: a cell each, 0 or 1, never written after it is made."""

    def __init__(self, cells: Cells) -> None:
        self.cells = cells

    def __or__(self, other: "Flags") -> "Flags":
        return self._with(operator.or_, other)

    def __and__(self, other: "Flags") -> "Flags":
        return self._with(operator.and_, other)

    def __sub__(self, other: "Flags") -> "Flags":
        return self._with(operator.gt, other)

    def _with(self, combine: Combine, other: "Flags") -> "Flags":
        with self.cells.machine.phase("set algebra"):
            return Flags(elementwise(combine, self.cells, other.cells))


class _LastAnswer(Generic[_T]):
    """Runs `job` again only if its arguments have changed.

    Most stages of BL mark nothing, and comparing on the machine costs less than the job.
    """

    def __init__(self, job: Callable[[Cells, Cells], _T]) -> None:
        self._job = job
        self._last: tuple[Cells, Cells, _T] | None = None

    def __call__(self, edges: Cells, blue: Cells) -> _T:
        if self._last is None or _differ(blue, self._last[1]) or _differ(edges, self._last[0]):
            self._last = edges, blue, self._job(edges, blue)
        return self._last[2]


def _differ(one: Cells, other: Cells) -> bool:
    return bool(reduce(elementwise(operator.ne, one, other)).peek())


@final
class MachineSets(ConcreteSets[Flags, Flags, Cells]):
    """A hypergraph on a machine. Make one with `MachineSets.load`."""

    def __init__(self, layout: Layout, origin: tuple["MachineSets", Cells] | None = None) -> None:
        self.machine = layout.machine
        self.n, self.m = layout.n, layout.m
        self.vertices = Flags(tabulate(self.machine, self.n, lambda v: 1))
        self.no_vertices = Flags(self.machine.allocate(self.n))
        self.edges = Flags(tabulate(self.machine, self.m, lambda e: 1))
        self._layout = layout
        self._origin = origin

    @staticmethod
    def load(machine: Machine, h: Hypergraph | Incidence) -> "MachineSets":
        """Load the sizes and the members of the edges, for free, and pay for sorting them."""
        edges = indexed(h).incidence if isinstance(h, Hypergraph) else h
        with machine.phase("set-up"):
            sizes, members = machine.load(edges.sizes), machine.load(edges.members)
            return MachineSets(Layout(edges.n, sizes, members))

    @_phase("edge tests")
    def edges_inside(self, edges: Flags, vertices: Flags) -> Flags:
        outside = elementwise(lambda inside: inside == 0, vertices.cells)
        return Flags(elementwise(operator.gt, edges.cells, self._layout.edges_meeting(outside)))

    @_phase("edge tests")
    def edges_meeting(self, edges: Flags, vertices: Flags) -> Flags:
        meeting = self._layout.edges_meeting(vertices.cells)
        return Flags(elementwise(operator.and_, edges.cells, meeting))

    @_phase("edge tests")
    def singletons(self, edges: Flags, blue: Flags) -> Flags:
        sizes = self._layout.residual_sizes(edges.cells, blue.cells)
        return Flags(elementwise(lambda size: size == 1, sizes))

    @_phase("unions of edges")
    def vertices_of(self, edges: Flags) -> Flags:
        return Flags(self._layout.vertices_of(edges.cells))

    @_phase("nested edges")
    def minimal_edges(self, edges: Flags, blue: Flags) -> Flags:
        return Flags(self._minimal(edges.cells, blue.cells))

    @_phase("priorities")
    def last_vertices(self, edges: Flags, blue: Flags, order: Cells) -> Flags:
        by_vertex, by_edge = self._layout.by_vertex, self._layout.by_edge
        keys = by_vertex.spread(elementwise(lambda b, key: where(b, -1, key), blue.cells, order))
        last = by_edge.collect(keys, maximum)
        wanted = by_edge.spread(elementwise(lambda e, key: where(e, key, -1), edges.cells, last))
        is_last = elementwise(lambda key, top: (key == top) & (key >= 0), keys, wanted)
        return Flags(by_vertex.any(is_last))

    @_phase("priorities")
    def before(self, vertices: Flags, bound: Flags, order: Cells) -> Flags:
        return self._compared_with_first(vertices, operator.lt, bound, order)

    @_phase("priorities")
    def first(self, vertices: Flags, order: Cells) -> Flags:
        return self._compared_with_first(vertices, operator.eq, vertices, order)

    @_phase("samples")
    def induced(self, vertices: Flags, edges: Flags) -> "MachineSets":
        by_vertex, by_edge = self._layout.by_vertex, self._layout.by_edge
        kept = compact(tabulate(self.machine, self.n, lambda v: v), vertices.cells)
        stays = elementwise(
            operator.and_, by_vertex.spread(vertices.cells), by_edge.spread(edges.cells)
        )
        numbers = elementwise(lambda count: count - 1, scan(vertices.cells))
        sizes = compact(by_edge.collect(stays), edges.cells)
        members = compact(by_vertex.spread(numbers), stays)
        with self.machine.phase("set-up"):
            return MachineSets(Layout(kept.size, sizes, members), (self, kept))

    @_phase("samples")
    def lift(self, vertices: Flags) -> Flags:
        if self._origin is None:
            return vertices
        whole, kept = self._origin
        return Flags(scatter(vertices.cells, kept, whole.n))

    @cached_property
    def positions(self) -> Ints:
        """Each vertex's position in the input. The host reads these only to pick random words."""
        if self._origin is None:
            return np.arange(self.n)
        whole, kept = self._origin
        return whole.positions[kept.unload()]

    @_phase("loop tests")
    def count(self, vertices: Flags) -> int:
        return reduce(vertices.cells).peek()

    @_phase("dimension")
    def dimension(self, edges: Flags, blue: Flags) -> int:
        return max(0, reduce(self._layout.residual_sizes(edges.cells, blue.cells), maximum).peek())

    @_phase("degrees")
    def largest_degrees(self, edges: Flags, blue: Flags) -> dict[int, int]:
        return dict(self._degrees(edges.cells, blue.cells))

    @_phase("marking")
    def below(self, words: Ints, threshold: int) -> Flags:
        # The threshold comes from the data, so it is broadcast rather than given as a constant.
        limits = broadcast(tabulate(self.machine, 1, lambda _: threshold), self.n)
        return Flags(elementwise(operator.lt, self.machine.load(words), limits))

    @_phase("priorities")
    def ordered_by(self, keys: Ints) -> Cells:
        return self.machine.load(keys)

    @cached_property
    def _minimal(self) -> _LastAnswer[Cells]:
        with self.machine.phase("set-up"):
            return _LastAnswer(Overlaps(self._layout).minimal)

    @cached_property
    def _degrees(self) -> _LastAnswer[dict[int, int]]:
        with self.machine.phase("set-up"):
            return _LastAnswer(Subsets(self._layout).largest_degrees)

    def _compared_with_first(
        self, vertices: Flags, compare: Combine, bound: Flags, order: Cells
    ) -> Flags:
        # Shifted by LOWEST every key is negative, so 0 comes after them all.
        keys = elementwise(lambda member, key: where(member, key + LOWEST, 0), bound.cells, order)
        earliest = broadcast(reduce(keys, minimum), self.n)
        return Flags(
            elementwise(
                lambda member, key, least: member & compare(key + LOWEST, least),
                vertices.cells,
                order,
                earliest,
            )
        )
