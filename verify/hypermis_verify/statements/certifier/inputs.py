"""Any hypergraph and any set, and a `Scan` that has seen any number of the edges."""

from typing import Any

import numpy as np
from z3 import And, IntVal

from hypermis import InvariantError
from hypermis.hypergraph.criterion import Scan
from hypermis.hypergraph.labels import show_set
from hypermis_verify.statements.certifier.specification import Criterion, EdgeArrays, any_edges
from hypermis_verify.symbolic.arrays.contracts import Array, Listed, NumPy, equal
from hypermis_verify.symbolic.arrays.paths import Path, Term, below
from hypermis_verify.symbolic.arrays.sandbox import Sandbox
from hypermis_verify.symbolic.arrays.scalars import Immutable, Integer, Once, Truth, number, truth
from hypermis_verify.symbolic.arrays.stand_ins import unproved
from hypermis_verify.symbolic.branching import UnseenError

_SCAN_FIELDS = {"hitting_set", "rank", "outside", "unblocked", "contained", "fed"}


class Labels(Immutable):
    """The labels of n vertices. Even None may be one, which `is None` would take for no label."""

    def __init__(self, path: Path, n: Term) -> None:
        self.path, self.length, self.of_none = path, n, path.constant("labelled_none")

    def __getitem__(self, vertex: object) -> Immutable | None:
        at = number(vertex)
        self.path.require("a label's index is in range", below(at, self.length))
        return None if self.path.branch(at == self.of_none) else Immutable(position=at)

    def position_of(self, label: Immutable | None) -> Term:
        return self.of_none if label is None else label.position

    def mapped(self, function: object, listed: Listed) -> "_MappedLabels":
        """Stands for `map(labels.__getitem__, listed)`."""
        if function != self.__getitem__:
            raise UnseenError("`map` has a contract only for `labels.__getitem__`")
        positions = Listed.array_of(listed)
        at = positions.entries(mask=False)
        in_range = positions.for_each(lambda i: below(at(i), self.length))
        self.path.require("a label's index is in range", in_range)
        return _MappedLabels(self.path, positions)


class _MappedLabels(Once):
    def as_set(self) -> Immutable:
        """Stands for `frozenset`."""
        if type(self) is not _MappedLabels:
            raise UnseenError("`frozenset` has a contract only for `map`")
        return Immutable(positions=self.take())


def builtins_and_numpy(path: Path) -> dict[Any, Any]:
    return {
        np: NumPy(path),
        len: lambda array: Integer(path, array.length),
        int: lambda value: Integer(path, number(value)),
        RuntimeError: RuntimeError,
        InvariantError: InvariantError,
    }


class Inputs:
    """`seen` edges of `whole` have been fed to `scan`. `first` numbers the contained one."""

    def __init__(self, path: Path, *, ranked: bool | None = None) -> None:
        self.path = path
        self.outside = path.inputs["outside"] = Array.unknown(path, "outside", mask=True)
        self.n = self.outside.length
        self.whole = any_edges(path, self.n)
        self.hitting_set = Truth.unknown(path, "hitting_set")
        self.rank = None
        if path.either() if ranked is None else ranked:
            self.rank = path.inputs["rank"] = Array.unknown(path, "rank", self.n)
        self.criterion = Criterion(path, self.whole, self.outside, self.rank)
        self.h, self.labels = Immutable(), Labels(path, self.n)
        self.indexed = Immutable(
            labels=self.labels, offsets=self.whole.offsets, members=self.whole.members
        )
        self.scan: Any = None
        self.seen, self.first = IntVal(0), path.constant("first")

    def given(self) -> Array:
        """The set as the user gives it."""
        return self.outside.like(lambda v: self.outside.at(v) == truth(self.hitting_set)).frozen()

    def any_block(self) -> tuple[Term, EdgeArrays]:
        """Any number of edges fed, and any number that come next."""
        seen, m = self.path.constant("fed"), self.path.constant("block")
        is_next = And(seen >= 0, m >= 0, seen + m <= self.whole.m)
        self.path.assume("the block is the next edges", is_next)
        return seen, self.whole.block(seen, m)

    def sandbox(self, more: dict[Any, Any]) -> Sandbox:
        known = {map: self.labels.mapped, frozenset: _MappedLabels.as_set, show_set: unproved("…")}
        return Sandbox(builtins_and_numpy(self.path) | known | more)

    def any_scan(self, seen: Term, stand_ins: dict[Any, Any]) -> Any:
        """A scan of which only the invariant is known."""
        self.scan = object.__new__(self.sandbox(stand_ins).mirror(Scan))
        self.scan.unblocked, self.scan.contained = self.outside.copy(), None
        self.advance(seen)
        return self.scan

    def new_scan(self, given: Array, *, hitting_set: object, rank: Array | None = None) -> Any:
        """The contract of `Scan(...)`. Its `feed` and `feed_in_blocks` have theirs too."""
        if self.scan is not None:
            raise UnseenError("it makes a second scan")
        same_order = (
            [rank is self.rank] if rank is None or self.rank is None else equal(rank, self.rank)
        )
        same_set = *equal(given, self.given()), truth(hitting_set) == truth(self.hitting_set)
        self.path.require("the scan is of the set and the order given", *same_set, *same_order)
        given.frozen()
        contracts = {Scan.feed: self.feed, Scan.feed_in_blocks: self.feed_in_blocks}
        return self.any_scan(IntVal(0), contracts)

    def feed(self, offsets: Array, members: Array) -> Integer | None:
        """The contract of `Scan.feed`."""
        fed, had_none = self.seen, self.scan.contained is None
        self._take_next_edges(offsets, members)
        is_new = had_none and self.scan.contained is not None
        return Integer(self.path, self.first - fed) if is_new else None

    def feed_in_blocks(self, offsets: Array, members: Array) -> None:
        """The contract of `Scan.feed_in_blocks`."""
        self.path.require("all edges are fed", self.seen == 0, offsets.length - 1 == self.whole.m)
        self._take_next_edges(offsets, members)

    def _take_next_edges(self, offsets: Array, members: Array) -> None:
        m = offsets.length - 1
        self.require_invariant(self.seen)
        self.path.require("a block is the next edges", And(m >= 0, self.seen + m <= self.whole.m))
        self.whole.block(self.seen, m).require_arrays(offsets, members)
        self.advance(self.seen + m)

    def require_invariant(self, seen: Term) -> None:
        """The scan has had exactly the first so many edges, and holds what they say."""
        scan, require = self.scan, self.path.require
        if vars(scan).keys() != _SCAN_FIELDS or scan.rank is not self.rank:
            raise UnseenError("a scan keeps other state than its invariant describes")
        own = [array for array in (scan.unblocked, scan.contained) if array is not None]
        if not all(array.writable for array in own) or scan.unblocked is scan.outside:
            raise UnseenError("an array of the scan shares its memory")
        require("each edge is fed once", self.seen == seen, number(scan.fed) == seen)
        same_set = (
            truth(scan.hitting_set) == truth(self.hitting_set),
            *equal(scan.outside, self.outside),
        )
        require("a scan keeps the set that it was given", *same_set)
        invariant = self.criterion.invariant(scan, self.seen, self.first)
        require("a scan holds what the edges so far say", *invariant)

    def advance(self, seen: Term) -> None:
        """Forget all about the scan but its invariant."""
        path, scan = self.path, self.scan
        unproved(None)(scan.unblocked)  # Another name for it would keep its old entries.
        scan.hitting_set, scan.rank, scan.outside = self.hitting_set, self.rank, self.outside
        scan.unblocked = Array.unknown(path, "unblocked", self.n, mask=True).copy()
        scan.fed = Integer(path, seen)
        if scan.contained is not None or (not seen.eq(IntVal(0)) and path.either()):
            scan.contained = Array.unknown(path, "contained").copy()
        self.seen, self.first = seen, path.constant("first")
        path.assume("invariant", *self.criterion.invariant(scan, self.seen, self.first))
