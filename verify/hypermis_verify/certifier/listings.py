"""Check an enumerator's output for wrong, repeated and missing sets.

The check `certifier.code` proves that `check_enumeration` passes a list only if each set in it is
right. That none is repeated or missing rests on `_compare` and the search, which are tested.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis.exact.enumeration import unchecked_masks
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.incidence import Bools
from hypermis.hypergraph.labels import Label, show_set
from hypermis_verify.certifier.core import verdict_of

EXAMPLES = 10

Answers = tuple[frozenset[Any], ...]


@dataclass(frozen=True)
class ListingCheck:
    """The outcome of `check_enumeration`, with up to ten examples of each kind of fault.

    `listed` counts the sets given. `count` is the true number, or None where the search was
    stopped because so many are missing.
    """

    listed: int
    count: int | None
    wrong: Answers
    repeated: Answers
    missing: Answers

    @property
    def valid(self) -> bool:
        return not (self.wrong or self.repeated or self.missing)

    def __bool__(self) -> bool:
        return self.valid


class Listing:
    """The sets of a list, kept at one bit for each vertex. Iterating gives them as masks."""

    def __init__(self, h: Hypergraph, sets: Iterable[Iterable[Label]]) -> None:
        labels = indexed(h).labels
        self._n = len(labels)
        self._packed = tuple(_packed(mask_of_members(labels, each)) for each in sets)

    def __iter__(self) -> Iterator[Bools]:
        return (_unpacked(bits, self._n) for bits in self._packed)


def check_enumeration(
    h: Hypergraph, sets: Iterable[Iterable[Label]], *, hitting_set: bool = False
) -> ListingCheck:
    """Are `sets` all maximal independent sets of `h`, or all minimal hitting sets, once each?"""
    listing = Listing(h, sets)
    listed, count, wrong, repeated, missing = _compare(h, listing, hitting_set)
    outcome = ListingCheck(listed, count, wrong, repeated, missing)
    if outcome.valid:
        for mask in listing:
            if not verdict_of(h, mask, hitting_set=hitting_set):
                raise RuntimeError("the reference enumerator agrees with a list that is wrong")
    return outcome


def _compare(
    h: Hypergraph, listing: Listing, hitting_set: bool
) -> tuple[int, int | None, Answers, Answers, Answers]:
    """The fields of a `ListingCheck`.

    The certifier has the last word on each set named, so a fault in our search cannot accuse a
    right list of having a wrong set or of lacking one.
    """

    def labels_of(bits: bytes) -> frozenset[Any]:
        return frozenset(indexed(h).labels_at(_unpacked(bits, h.n).nonzero()[0]))

    def is_right(bits: bytes) -> bool:
        return verdict_of(h, _unpacked(bits, h.n), hitting_set=hitting_set).valid

    times_listed = Counter(map(_packed, listing))
    repeated = [bits for bits, times in times_listed.items() if times > 1][:EXAMPLES]
    unmatched = dict.fromkeys(times_listed)
    count, missing, stopped = 0, [], False
    for bits in map(_packed, unchecked_masks(h, hitting_set)):
        count += 1
        unmatched.pop(bits, None)
        if bits not in times_listed:
            if not is_right(bits):
                raise RuntimeError(f"the reference enumerator listed {show_set(labels_of(bits))}")
            missing.append(bits)
        if stopped := len(missing) > EXAMPLES:
            break
    wrong = []
    for bits in unmatched:
        if not is_right(bits):
            wrong.append(bits)
        elif not stopped:
            raise RuntimeError(f"the reference enumerator missed {show_set(labels_of(bits))}")
        if len(wrong) == EXAMPLES:
            break
    return (
        times_listed.total(),
        None if stopped else count,
        tuple(map(labels_of, wrong)),
        tuple(map(labels_of, repeated)),
        tuple(map(labels_of, missing[:EXAMPLES])),
    )


def _packed(mask: Bools) -> bytes:
    return np.packbits(mask).tobytes()


def _unpacked(bits: bytes, n: int) -> Bools:
    return np.unpackbits(np.frombuffer(bits, np.uint8), count=n).view(np.bool_)
