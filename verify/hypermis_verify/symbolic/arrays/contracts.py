"""Arrays of unknown length, with the contract of each NumPy primitive that the proof knows.

A contract *requires* what keeps NumPy from raising or wrapping round, and *assumes* what it then
returns. There are two types, bool and int64. `primitives` holds the contracts to NumPy.
"""

from collections.abc import Callable
from typing import Any

import z3
from z3 import And, If, Implies, Not, Or

from hypermis_verify.kernel.terms import Key
from hypermis_verify.symbolic.arrays.paths import Path, Term, below, each, one, shifted
from hypermis_verify.symbolic.arrays.scalars import (
    Arithmetic,
    Integer,
    Once,
    Symbolic,
    Truth,
    fits,
    number,
    truth,
)
from hypermis_verify.symbolic.branching import UnseenError

Entries = Callable[[Term], Term]
LONGEST = 2**62


class Array(Arithmetic):
    """`at(i)` is entry i. Inputs, slices and what was sliced are not `writable`."""

    def __init__(self, path: Path, length: Term, at: Entries, origin: Term = None) -> None:
        self.path, self.length, self.at, self.origin = path, length, at, origin
        self.is_mask = bool(z3.is_bool(at(z3.IntVal(0))))
        self.writable = True
        self.differences_of: Entries | None = None
        self.same_memory = [self]
        path.lengths[Key(length)] = None
        path.arrays.append(self)

    @staticmethod
    def unknown(
        path: Path, name: str, length: Term = None, origin: Term = None, *, mask: bool = False
    ) -> "Array":
        if length is None:
            length = path.constant(f"len_{name}")
            path.assume("an array fits in memory", below(length, LONGEST))
        entry = path.function(name, truth=mask)
        return Array(path, length, lambda i: entry(shifted(origin, i)), origin).frozen()

    def frozen(self) -> "Array":
        self.writable = False
        return self

    def like(self, at: Entries) -> "Array":
        return Array(self.path, self.length, at, self.origin)

    def for_each(self, body: Entries) -> Term:
        return each(self.length, body, self.origin)

    def for_one(self, body: Entries) -> Term:
        return one(self.length, body, self.origin)

    def entries(self, *, mask: bool) -> Entries:
        if self.is_mask != mask:
            raise UnseenError("it mixes masks with arrays of integers")
        return self.at

    def combine(
        self, operation: Callable[[Term, Term], Term], other: object, *, mask: bool = False
    ) -> "Array":
        left, right = self.entries(mask=mask), _spread(other, self, mask=mask)
        result = self.like(lambda i: operation(left(i), right(i)))
        if not result.is_mask:
            self.path.require("sums fit in 64 bits", self.for_each(lambda i: fits(result.at(i))))
        return result

    def __and__(self, other: object) -> "Array":
        return self.combine(And, other, mask=True)

    def __or__(self, other: object) -> "Array":
        return self.combine(Or, other, mask=True)

    def __invert__(self) -> "Array":
        return self.combine(lambda a, _: Not(a), True, mask=True)

    def __contains__(self, value: object) -> bool:
        return bool((self == value).any())

    def copy(self) -> "Array":
        return self.like(self.at)

    def any(self) -> Truth:
        return Truth(self.path, self.for_one(self.entries(mask=True)))

    def argmax(self) -> Integer:
        at, first = self.entries(mask=True), self.path.constant("argmax")
        self.path.require("argmax is of a mask with a true entry", self.for_one(at))
        none_before = each(first, lambda i: Not(at(i)), self.origin)
        self.path.assume("contract of argmax", below(first, self.length), at(first), none_before)
        return Integer(self.path, first)

    def nonzero(self) -> tuple["Array"]:
        """Each true index, once. No proof needs their order, so it is not assumed."""
        at, size = self.entries(mask=True), self.path.constant("len")
        entry = self.path.function("found")
        place = Array.unknown(self.path, "place", self.length, self.origin).at

        def found(k: Term) -> Term:
            return entry(k) if self.origin is None else entry(k) - self.origin

        def is_found(i: Term) -> Term:
            return And(below(place(i), size), found(place(i)) == i)

        self.path.assume(
            "contract of nonzero",
            And(size >= 0, size <= self.length),
            each(size, lambda k: And(below(found(k), self.length), at(found(k)))),
            each(size, lambda k: place(found(k)) == k),
            self.for_each(lambda i: Implies(at(i), is_found(i))),
        )
        return (Array(self.path, size, found),)

    def take(self, indices: "Array") -> "Array":
        at, index = self.at, self._indices(indices)
        return indices.like(lambda k: at(index(k)))

    def compress(self, mask: "Array") -> "Array":
        self.path.require("a mask is as long as its array", mask.length == self.length)
        return self.take(mask.nonzero()[0])

    def repeat(self, counts: "Array") -> "Array":
        """Known only for `counts` = diff(s) with s[0] = 0: entry i fills s[i]..s[i + 1] − 1."""
        at, starts, path, size = self.at, counts.differences_of, self.path, counts.at
        if starts is None:
            raise UnseenError("`repeat` has a contract only for counts that `np.diff` gave")
        path.require("repeat has a count for each entry", counts.length == self.length)
        path.require("repeat has no negative count", self.for_each(lambda i: size(i) >= 0))
        path.require("offsets start at 0", starts(0) == 0)
        total, owner = starts(self.length), path.function("owner")

        def owns(i: Term, j: Term) -> Term:
            return And(below(i, self.length), starts(i) <= j, j < starts(i + 1))

        path.assume("contract of repeat", each(total, lambda j: owns(owner(j), j)))
        return Array(path, total, lambda j: at(owner(j)))

    def tolist(self) -> "Listed":
        return Listed(self.path, self.copy())

    def __getitem__(self, key: Any) -> Any:
        if isinstance(key, Array):
            return self.compress(key) if key.is_mask else self.take(key)
        if isinstance(key, slice) and key.step is None:
            start = self._position(0 if key.start is None else key.start)
            return self._slice(start, self.length if key.stop is None else self._position(key.stop))
        index = self._position(key)
        self.path.require("an index is in range", below(index, self.length))
        return (Truth if self.is_mask else Integer)(self.path, self.at(index))

    def __setitem__(self, indices: "Array", values: object) -> None:
        """Assign at these indices. If an index is repeated, any one of its values may be kept."""
        if not self.writable:
            raise UnseenError("it writes to an input, or to an array that shares its memory")
        if not isinstance(indices, Array) or indices is self or values is self:
            raise UnseenError("assignment has a contract only for another array of indices")
        old, index, size = self.at, self._indices(indices), indices.length
        value, winner = _spread(values, indices, mask=self.is_mask), self.path.function("winner")
        new = self.path.function("written", truth=self.is_mask)

        def is_written(i: Term) -> Term:
            return And(below(winner(i), size), index(winner(i)) == i)

        self.path.assume(
            "contract of assignment",
            indices.for_each(lambda k: is_written(index(k))),
            self.for_each(lambda i: new(i) == If(is_written(i), value(winner(i)), old(i))),
        )
        self.at, self.differences_of = new, None

    def _indices(self, indices: "Array") -> Entries:
        index = indices.entries(mask=False)
        in_range = indices.for_each(lambda k: below(index(k), self.length))
        self.path.require("every index is in range", in_range)
        return index

    def _position(self, key: object) -> Term:
        return self.length + key if type(key) is int and key < 0 else number(key)

    def _slice(self, start: Term, stop: Term) -> "Array":
        path, at, size = self.path, self.frozen().at, self.path.constant("len")
        path.require("a slice is in range", And(start >= 0, start <= stop, start <= self.length))
        path.assume(
            "contract of a slice", size == If(stop < self.length, stop, self.length) - start
        )
        view = Array(path, size, lambda i: at(shifted(start, i)), shifted(self.origin, start))
        view.same_memory = self.same_memory
        self.same_memory.append(view)
        return view.frozen()


def equal(one: Array, other: Array) -> list[Term]:
    at = one.entries(mask=other.is_mask)
    return [one.length == other.length, one.for_each(lambda i: at(i) == other.at(i))]


def _spread(value: object, like: Array, *, mask: bool) -> Entries:
    if isinstance(value, Array):
        like.path.require("two arrays are equally long", value.length == like.length)
        return value.entries(mask=mask)
    term = truth(value) if mask else number(value)
    return lambda _: term


class Listed(Once):
    """The entries of an array, as a list or any other iterable."""

    @staticmethod
    def array_of(listed: object) -> Array:
        if type(listed) is not Listed:
            raise UnseenError("it goes through something other than the entries of an array")
        array: Array = listed.take()
        return array


class NumPy(Symbolic):
    """Stands for `np`. The only `dtype` is `bool_`, so nothing can be narrowed."""

    bool_ = Symbolic()

    def __init__(self, path: Path) -> None:
        self.path = path

    def arange(self, length: object) -> Array:
        return Array(self.path, self._length(length), lambda i: i)

    def full(self, length: object, value: object) -> Array:
        term = truth(value) if type(value) is bool else number(value)
        return Array(self.path, self._length(length), lambda _: term)

    def fromiter(self, listed: Listed, dtype: object, count: object) -> Array:
        if dtype is not self.bool_:
            raise UnseenError("`fromiter` has a contract only for `np.bool_`")
        array = Listed.array_of(listed)
        self.path.require("`fromiter` takes every entry", number(count) == array.length)
        return array.like(array.entries(mask=True))

    def count_nonzero(self, mask: Array) -> Integer:
        """An unknown number. It is only reported, so we record just which mask it counts."""
        count = self.path.constant("count")
        self.path.counted[Key(count)] = mask.copy()
        return Integer(self.path, count)

    def diff(self, array: Array) -> Array:
        at = array.entries(mask=False)
        result = Array(self.path, array.length - 1, lambda i: at(i + 1) - at(i))
        self.path.require("diff is of an array with an entry", array.length > 0)
        self.path.require("sums fit in 64 bits", each(result.length, lambda i: fits(result.at(i))))
        result.differences_of = at
        return result

    def _length(self, length: object) -> Term:
        self.path.require("a length is in range", below(number(length), LONGEST))
        return number(length)
