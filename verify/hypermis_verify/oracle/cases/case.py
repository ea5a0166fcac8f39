"""A test input exactly as the solver gets it: order and repeats are part of it."""

import hashlib
import random
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from hypermis import Hypergraph
from hypermis.hypergraph import from_incidence
from hypermis.hypergraph.incidence import Bools, Incidence, offsets_of
from hypermis.hypergraph.labels import Label


def _scattered(n: int) -> tuple[int, ...]:
    """The labels 1..n, shuffled. The first and last stay in place, since cases aim at them."""
    labels = list(range(1, n + 1))
    labels[1:-1] = random.Random(n).sample(labels[1:-1], max(n - 2, 0))
    return tuple(labels)


def _mixed(n: int) -> tuple[Label, ...]:
    """Labels that cannot be sorted. Some are false in Python, and some print alike."""
    kinds: list[Callable[[int], Label]] = [int, str, lambda i: frozenset([i] if i else [])]
    return tuple(kinds[v % 3](v // 3) for v in range(n))


# A *naming* gives the vertices the labels that a Python function sees. The first three namings
# use exactly the labels 1..n. A corpus stores these keys, so what they mean must not change.
NAMINGS: dict[str, Callable[[int], Sequence[Label]]] = {
    "plain": lambda n: range(1, n + 1),
    "descending": lambda n: tuple(range(n, 0, -1)),
    "scattered": _scattered,
    "from zero": lambda n: tuple(range(n)),
    "far apart": lambda n: tuple((v - 1) << 32 for v in range(n)),
    "strings": lambda n: tuple(f"v{v}" for v in range(n)),
    "tuples": lambda n: tuple(divmod(v, 3) for v in range(n)),
    "mixed": _mixed,
}
ONE_TO_N = tuple(NAMINGS)[:3]
ORDINARY = "an ordinary instance"


@dataclass(frozen=True, eq=False)
class Case:
    """Edges over the positions 0..n-1, none empty, and the naming that gives them labels."""

    edges: Incidence
    naming: str = "plain"

    @classmethod
    def of(cls, n: int, edges: Iterable[Sequence[int]], naming: str = "plain") -> "Case":
        """From edges over the ids 1..n."""
        rows = Incidence.of_rows(n, edges)
        return cls(replace(rows, members=rows.members - 1), naming)

    @property
    def n(self) -> int:
        return self.edges.n

    @property
    def m(self) -> int:
        return self.edges.m

    @property
    def size(self) -> tuple[int, int, int]:
        """What shrinking lowers: vertices first, then edges, then their total length."""
        return self.n, self.m, len(self.edges.members)

    @property
    def dimension(self) -> int:
        """As `certify` reports it: a vertex that is repeated in an edge counts once."""
        return self.edges.normalised().dimension

    @property
    def weight(self) -> int:
        """A rough measure of the work of reading the case."""
        return self.n + len(self.edges.members)

    @cached_property
    def digest(self) -> bytes:
        head = f"{self.size} {self.naming}".encode()
        parts = head, self.edges.offsets.tobytes(), self.edges.members.tobytes()
        return hashlib.sha256(b"".join(parts)).digest()

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle it without the arrays that its edges have cached."""
        return Case, (replace(self.edges), self.naming)

    def rows(self, first: int = 1) -> list[list[int]]:
        """The edges over the ids from `first` up."""
        return list(replace(self.edges, members=self.edges.members + first).rows())

    def hypergraph(self) -> Hypergraph:
        return from_incidence(NAMINGS[self.naming](self.n), replace(self.edges))

    def padded(self, n: int, m: int) -> "Case":
        """With a path on new vertices, if it has fewer than `n` vertices or `m` edges."""
        if self.n >= n and self.m >= m:
            return self
        last = self.n + max(n - self.n, m - self.m + 1, 2)
        path = ([v, v + 1] for v in range(self.n + 1, last))
        return Case.of(last, [*self.rows(), *path], self.naming)

    def keep_edges(self, kept: Bools) -> "Case":
        return replace(self, edges=self.edges.select(kept.nonzero()[0]))

    def keep_entries(self, kept: Bools) -> "Case":
        """With only these places of its edges. An edge that is left empty goes."""
        offsets = np.unique(offsets_of(kept)[self.edges.offsets])
        return replace(self, edges=Incidence(self.n, offsets, self.edges.members[kept]))

    def keep_vertices(self, kept: Bools) -> "Case":
        """Only these vertices, renumbered in order. The others are taken out of their edges."""
        edges = self.keep_entries(kept[self.edges.members]).edges
        ids = offsets_of(kept)
        return replace(self, edges=Incidence(int(ids[-1]), edges.offsets, ids[edges.members]))

    def induced(self, kept: Bools) -> "Case":
        """Only these vertices, and the edges that lie wholly among them."""
        return self.keep_edges(self.edges.count(~kept) == 0).keep_vertices(kept)


@dataclass(frozen=True)
class Planned:
    """A case and where it comes from. `rebuild` gives its family's case of another size.

    The report counts cases by `group`. A `contended` case is aimed at races, and so is repeated.
    Shrinking tries `smaller_sizes` first, where bisection would step over the sizes that fail.
    """

    case: Case
    family: str
    size: int = 0
    rebuild: Callable[[int], Case] | None = None
    group: str = "large"
    contended: bool = False
    smaller_sizes: tuple[int, ...] = ()

    @property
    def is_ordinary(self) -> bool:
        return self.family == ORDINARY

    def __str__(self) -> str:
        return f"{self.family}, size {self.size:,}" if self.size else self.family
