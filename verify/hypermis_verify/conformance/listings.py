"""Check an enumerator's output for wrong, repeated and missing sets."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis import Hypergraph
from hypermis.exact.enumeration import enumerate_mis
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import Label, show_set
from hypermis_verify.certifier.core import certify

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


def check_enumeration(
    h: Hypergraph, sets: Iterable[Iterable[Label]], *, hitting_set: bool = False
) -> ListingCheck:
    """Are `sets` all maximal independent sets of `h`, or all minimal hitting sets, once each?"""

    def packed(vertices: Iterable[Label]) -> bytes:
        return np.packbits(mask_of_members(indexed(h).labels, vertices)).tobytes()

    def unpacked(key: bytes) -> frozenset[Any]:
        return frozenset(
            indexed(h).labels_at(np.unpackbits(np.frombuffer(key, np.uint8)).nonzero()[0])
        )

    unmatched = Counter(map(packed, sets))
    listed = unmatched.total()
    repeated = [key for key, times in unmatched.items() if times > 1][:EXAMPLES]
    count, missing, stopped = 0, [], False
    for right in enumerate_mis(h, hitting_set=hitting_set):
        count += 1
        if not unmatched.pop(packed(right), 0):
            missing.append(right)
        if stopped := len(missing) > EXAMPLES:
            break
    # The certifier has the last word on what is wrong, so a gap in our own list cannot refute.
    wrong = []
    for answer in map(unpacked, unmatched):
        if not certify(h, answer, hitting_set=hitting_set):
            wrong.append(answer)
        elif not stopped:
            raise RuntimeError(f"the reference enumerator missed {show_set(answer)}")
        if len(wrong) == EXAMPLES:
            break
    examples = tuple(wrong), tuple(map(unpacked, repeated)), tuple(missing[:EXAMPLES])
    return ListingCheck(listed, None if stopped else count, *examples)
