"""Any hypergraph and any set, with stand-ins for all that the code names.

A function that has a case of its own stands in by its contract: its callers must meet what that
case assumes, and learn only what it proves.
"""

from functools import partial
from typing import Any, NoReturn

import numpy as np
from z3 import And, IntVal

from hypermis import InvariantError
from hypermis.hypergraph import criterion
from hypermis.hypergraph.labels import show_set
from hypermis_verify.certifier.verdict import Verdict
from hypermis_verify.symbolic.arrays.contracts import Array, Listed, NumPy
from hypermis_verify.symbolic.arrays.paths import Path, Term, below
from hypermis_verify.symbolic.arrays.proved import lone_outsiders, outranked, require_edges
from hypermis_verify.symbolic.arrays.sandbox import Sandbox
from hypermis_verify.symbolic.arrays.scalars import Number, Symbolic, Truth, number, truth
from hypermis_verify.symbolic.arrays.specification import Criterion, Edges, any_edges, equal
from hypermis_verify.symbolic.branching import UnseenError

_FIELDS = {"hitting_set", "rank", "outside", "unblocked", "contained"}


class Label(Symbolic):
    def __init__(self, position: Term) -> None:
        self.position = position


class LabelSet(Symbolic):
    def __init__(self, positions: Array) -> None:
        self.positions = positions


class Labels(Symbolic):
    """The labels of n vertices. Even None may be one, which `is None` would take for no label."""

    def __init__(self, path: Path, n: Term) -> None:
        self.path, self.n, self.of_none = path, n, path.constant("labelled_none")

    def __getitem__(self, vertex: object) -> Label | None:
        self.path.require("a label's index is in range", below(number(vertex), self.n))
        return None if self.path.branch(number(vertex) == self.of_none) else Label(number(vertex))

    def position_of(self, label: Label | None) -> Term:
        return self.of_none if label is None else label.position

    def mapped(self, function: object, listed: Listed) -> tuple[str, LabelSet]:
        if function != self.__getitem__:
            raise UnseenError("`map` has a contract only for `labels.__getitem__`")
        at = listed.array.entries(mask=False)
        in_range = listed.array.for_each(lambda i: below(at(i), self.n))
        self.path.require("a label's index is in range", in_range)
        return "map", LabelSet(listed.array)


class Inputs:
    """`seen` edges of `whole` have been fed, and `first` is the number of the contained one."""

    def __init__(self, path: Path, *, ranked: bool | None = None) -> None:
        self.path = path
        self.outside = path.inputs["outside"] = Array.unknown(path, "outside", mask=True)
        self.n = self.outside.length
        self.whole = self.block = any_edges(path, self.n)
        self.hitting_set: Truth | bool = Truth(path, path.constant("hitting_set", truth=True))
        self.rank = None
        if self.either("ranked") if ranked is None else ranked:
            self.rank = path.inputs["rank"] = Array.unknown(path, "rank", self.n)
        self.criterion = Criterion(path, self.whole, self.outside, self.rank)
        self.labels = Labels(path, self.n)
        incidence = Symbolic(offsets=self.whole.offsets, members=self.whole.members)
        self.indexed = Symbolic(labels=self.labels, incidence=incidence)
        self.seen, self.first = IntVal(0), path.constant("first")

    def either(self, name: str) -> bool:
        return self.path.branch(self.path.constant(name, truth=True))

    def given(self) -> Array:
        """The set as the user gives it."""
        return self.outside.like(lambda v: self.outside.at(v) == truth(self.hitting_set)).frozen()

    def sandbox(self, more: dict[Any, Any] | None = None) -> Sandbox:
        known = {
            **python_and_numpy(self.path),
            map: self.labels.mapped,
            frozenset: lambda mapped: {"map": mapped[1]}[mapped[0]],
            show_set: lambda _: Symbolic(),
            InvariantError: InvariantError,
            Verdict: Verdict,
            criterion.lone_outsiders: partial(lone_outsiders, self.criterion, self.block),
            criterion.outranked: partial(outranked, self.criterion, self.block),
        }
        return Sandbox(known | (more or {}))

    def any_scan(self, kind: type, seen: Term) -> Any:
        scan: Any = object.__new__(kind)
        scan.unblocked, scan.contained = self.outside.copy(), None
        self.advance(scan, seen)
        return scan

    def any_block(self) -> tuple[Term, Edges]:
        """Any number of edges fed, and any number that come next."""
        seen, m = self.path.constant("fed"), self.path.constant("block")
        is_next = And(seen >= 0, m >= 0, seen + m <= self.whole.m)
        self.path.assume("the block is the next edges", is_next)
        return seen, self.whole.block(seen, m)

    def proved_scan(self, kind: type) -> type:
        """The class, with the contracts of `feed` and `feed_in_blocks` in place of their code."""
        feed, in_blocks = criterion.Scan.feed, criterion.Scan.feed_in_blocks
        stand_ins = {feed: self.feeding(), in_blocks: self.feeding(all_at_once=True)}
        return self.sandbox(stand_ins).mirror(kind)

    def require_invariant(self, scan: Any) -> None:
        if vars(scan).keys() != _FIELDS or scan.rank is not self.rank:
            raise UnseenError("a scan keeps other state than its invariant describes")
        if not scan.unblocked.writable or scan.unblocked is scan.outside:
            raise UnseenError("`unblocked` shares its memory")
        self.path.require(
            "a scan keeps the set that it was given",
            truth(scan.hitting_set) == truth(self.hitting_set),
            *equal(scan.outside, self.outside),
        )
        invariant = self.criterion.invariant(scan, self.seen, self.first)
        self.path.require("a scan holds what the edges so far say", *invariant)

    def feeding(self, *, all_at_once: bool = False) -> Any:
        """The contract of `feed`, or of `feed_in_blocks`."""

        def feed(scan: Any, offsets: Array, members: Array) -> Number | None:
            m, fed, had_none = offsets.length - 1, self.seen, scan.contained is None
            self.require_invariant(scan)
            self.path.require(
                "a block is the next edges", And(m >= 0, self.seen + m <= self.whole.m)
            )
            if all_at_once:
                self.path.require("all edges are fed", self.seen == 0, m == self.whole.m)
            require_edges(self.whole.block(self.seen, m), offsets, members)
            self.advance(scan, self.seen + m)
            is_new = had_none and scan.contained is not None and not all_at_once
            return Number(self.path, self.first - fed) if is_new else None

        return feed

    def advance(self, scan: Any, seen: Term) -> None:
        """Forget all about `scan` but its invariant."""
        path = self.path
        scan.unblocked.at = _stale
        scan.hitting_set, scan.rank, scan.outside = self.hitting_set, self.rank, self.outside
        scan.unblocked = Array.unknown(path, "unblocked", self.n, mask=True).copy()
        if scan.contained is not None or (not seen.eq(IntVal(0)) and self.either("found")):
            scan.contained = Array.unknown(path, "contained")
        self.seen, self.first = seen, path.constant("first")
        path.assume("invariant", *self.criterion.invariant(scan, self.seen, self.first))


def python_and_numpy(path: Path) -> dict[Any, Any]:
    return {
        np: NumPy(path),
        len: lambda array: Number(path, array.length),
        int: lambda value: Number(path, number(value)),
    }


def _stale(index: Term) -> NoReturn:
    raise UnseenError("it reads `unblocked` under another name, after more edges were fed")
