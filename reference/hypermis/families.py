"""Families of hypergraphs on the vertices 1..n, with m edges of d vertices.

The random ones draw from SplitMix64 alone, so a seed gives the same hypergraph on every platform,
NumPy version and hash seed. They have exactly m distinct edges, or refuse.
"""

import hashlib
import math
from collections.abc import Sequence
from itertools import chain, combinations
from numbers import Integral

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.stream import INCIDENCES, VERTICES
from hypermis.hypergraph import Hypergraph, from_incidence
from hypermis.hypergraph.incidence import Incidence, Ints, offsets_of, row_keys
from hypermis.support.mixing import splitmix64

__all__ = ["complete", "linear", "matching", "mixed", "path", "sunflower", "uniform"]

_COUNTLESS = 1 << 80
_FRUITLESS_PAIRS = 200_000


def uniform(n: int, m: int, d: int, *, seed: int = 0) -> Hypergraph:
    """m random edges of d vertices each."""
    return mixed(n, m, d, smallest=d, seed=seed)


def mixed(n: int, m: int, d: int, *, smallest: int = 2, seed: int = 0) -> Hypergraph:
    """m random edges, spread as evenly as n allows over the sizes from `smallest` to d."""
    _require(0, n=n, m=m)
    _require(1, d=d, smallest=smallest)
    if smallest > d:
        raise InputError(f"the smallest size, {smallest}, is more than d = {d}")
    _check_size(n, m * smallest)
    draws = _Draws(seed)
    shares = _shares(n, m, range(smallest, min(d, n) + 1))
    _check_size(n, sum(size * share for size, share in shares.items()))
    edges = _edges(n, [_distinct_subsets(n, share, size, draws) for size, share in shares.items()])
    return _numbered(edges.select(draws.order(m)))


def linear(n: int, m: int, d: int, *, seed: int = 0) -> Hypergraph:
    """m random edges of d vertices, of which no two share more than one vertex.

    Edges are drawn and kept if they fit, which stalls short of the densest such hypergraphs.
    """
    _require(0, n=n, m=m)
    _require(1, d=d)
    if d <= 2:
        return uniform(n, m, d, seed=seed)
    most = n * ((n - 1) // (d - 1)) // d
    if m > most:
        raise InputError(f"at most {most} edges of {d} vertices fit on {n} vertices, not {m}")
    _check_size(n, m * d * (d - 1) // 2)  # Memory goes to the pairs within each edge.
    draws = _Draws(seed)
    left, right = np.triu_indices(d if m else 0, 1)
    kept: list[Ints] = []
    used: set[int] = set()
    fruitless = 0
    while len(kept) < m:
        table = _subsets(n, max(1, min(2 * m, (1 << 18) // len(left))), d, draws)
        for edge, pairs in zip(table, (table[:, left] * n + table[:, right]).tolist(), strict=True):
            fruitless += 1
            if len(kept) < m and used.isdisjoint(pairs):
                used.update(pairs)
                kept.append(edge)
                fruitless = 0
        if len(kept) < m and fruitless * len(left) > _FRUITLESS_PAIRS:
            raise InputError(
                f"random drawing placed only {len(kept)} of {m} edges; raise n or lower m"
            )
    return _numbered(_edges(n, [np.array(kept, np.int64).reshape(m, d)]))


def matching(m: int, d: int = 2) -> Hypergraph:
    """m disjoint edges of d vertices. It has d^m maximal independent sets."""
    return path(m, d, overlap=0)


def sunflower(m: int, d: int, *, core: int = 1) -> Hypergraph:
    """m edges of d vertices that all share the vertices 1..core, and no others."""
    _require(0, m=m, core=core)
    _require(core + 1, d=d)
    n = core + m * (d - core)
    _check_size(n, m * d)
    table = _windows(m, d, d - core)
    table[:, :core] = table[:1, :core]
    return _numbered(_edges(n, [table]))


def path(m: int, d: int = 2, *, overlap: int = 1) -> Hypergraph:
    """m edges of d consecutive vertices, each sharing `overlap` of them with the next."""
    _require(0, m=m, overlap=overlap)
    _require(overlap + 1, d=d)
    n = overlap + m * (d - overlap)
    _check_size(n, m * d)
    return _numbered(_edges(n, [_windows(m, d, d - overlap)]))


def complete(n: int, d: int = 2) -> Hypergraph:
    """Every set of d vertices."""
    _require(0, n=n)
    _require(1, d=d)
    _check_size(n, _choose(n, d) * d)
    return _numbered(_edges(n, [_all_subsets(n, d)] if d <= n else []))


class _Draws:
    def __init__(self, seed: int) -> None:
        if not isinstance(seed, Integral):
            raise InputError(f"the seed must be a whole number, not {seed!r}")
        self._state: int = int.from_bytes(hashlib.sha256(f"family {seed}".encode()).digest()[:8])
        self._used: int = 0

    def words(self, *shape: int) -> Ints:
        """Random 63-bit words."""
        start, self._used = self._used, self._used + math.prod(shape)
        words = splitmix64(self._state, np.arange(start, self._used)) >> np.uint64(1)
        return words.astype(np.int64).reshape(shape)

    def order(self, *shape: int) -> Ints:
        """Random permutations along the last axis."""
        return self.words(*shape).argsort(kind="stable")


def _require(least: int, **values: int) -> None:
    for name, value in values.items():
        if type(value) is not int or value < least:
            raise InputError(f"{name} must be a whole number of at least {least}, not {value!r}")
        if value >= 1 << 62:
            raise InputError(f"{name} is too large")


def _check_size(n: int, incidences: int) -> None:
    VERTICES.check(n)
    INCIDENCES.check(incidences)


def _choose(n: int, k: int) -> int:
    """The binomial coefficient, or `_COUNTLESS` if that is less."""
    return _COUNTLESS if min(k, n - k) > 80 else min(math.comb(n, k), _COUNTLESS)


def _shares(n: int, m: int, sizes: range) -> dict[int, int]:
    """How many edges each size gets: equal shares, but no more than there are sets of it."""
    if len(sizes) > m:
        # There are more sizes than edges, so keep m sizes, evenly spaced from the largest down.
        sizes = sizes[::-1][:: len(sizes) // m][:m] if m else range(0)
    shares, left = {}, m
    for index, size in enumerate(sorted(sizes, key=lambda size: _choose(n, size))):
        shares[size] = min(_choose(n, size), left // (len(sizes) - index))
        left -= shares[size]
    if left:
        raise InputError(f"{n} vertices allow only {m - left} distinct edges of that size, not {m}")
    return shares


def _distinct_subsets(n: int, m: int, d: int, draws: _Draws) -> Ints:
    total = _choose(n, d)
    if total <= 2 * m:
        return _all_subsets(n, d)[draws.order(total)[:m]]
    table = np.zeros((0, d), np.int64)
    while len(table) < m:
        table = np.concatenate([table, _subsets(n, (m - len(table)) * 5 // 4 + 8, d, draws)])
        table = table[np.sort(np.unique(row_keys(table, n), return_index=True)[1])]
    return table[:m]


def _subsets(n: int, m: int, d: int, draws: _Draws) -> Ints:
    """m random sets of d vertices, as ascending rows."""
    if n <= 4 * d:
        return np.sort(draws.order(m, n)[:, :d])
    table = np.sort(draws.words(m, d) % n)
    rows = np.arange(m)
    while len(rows):  # Draw again each vertex that its row has twice.
        row, column = (table[rows, 1:] == table[rows, :-1]).nonzero()
        table[rows[row], column] = draws.words(len(row)) % n
        rows = np.unique(rows[row])
        table[rows] = np.sort(table[rows])
    return table


def _all_subsets(n: int, d: int) -> Ints:
    return np.fromiter(chain.from_iterable(combinations(range(n), d)), np.int64).reshape(-1, d)


def _windows(m: int, d: int, step: int) -> Ints:
    return step * np.arange(m)[:, None] + np.arange(d if m else 0)


def _edges(n: int, tables: Sequence[Ints]) -> Incidence:
    nothing = np.zeros(0, np.int64)
    sizes = np.concatenate([nothing, *(np.full(len(table), table.shape[1]) for table in tables)])
    return Incidence(n, offsets_of(sizes), np.concatenate([nothing, *map(np.ravel, tables)]))


def _numbered(edges: Incidence) -> Hypergraph:
    return from_incidence(range(1, edges.n + 1), edges)
