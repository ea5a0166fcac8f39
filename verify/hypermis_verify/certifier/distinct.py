"""The distinct edges of a stream, exactly, in memory that does not grow with their number."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice, pairwise
from operator import attrgetter

import numpy as np

from hypermis.hypergraph.incidence import Incidence, joined, offsets_of
from hypermis_verify.certifier.spool import spooling

_BATCH = 1 << 19
_PARTS = 32


def distinct_edges(blocks: Iterable[Incidence], depth: int = 0) -> Iterator[Incidence]:
    """Each edge once, in ascending order and without repeats, a batch at a time.

    What does not fit one batch is dealt into parts by a hash. Equal edges meet in the same part,
    where they are compared member by member.
    """
    batches = _batches(blocks, Incidence.distinct if depth else Incidence.sorted)
    ahead = list(islice(batches, 2))
    if len(ahead) < 2:
        yield from ahead if depth else map(Incidence.distinct, ahead)
        return
    n = ahead[0].n
    with spooling(None) as spool:
        places = [
            [spool.write(part.offsets, part.members) for part in _dealt(batch, depth)]
            for batch in chain(ahead, batches)
        ]
        for part in zip(*places, strict=True):
            yield from distinct_edges((Incidence(n, *spool.read(at)) for at in part), depth + 1)


def _batches(
    blocks: Iterable[Incidence], tidy: Callable[[Incidence], Incidence]
) -> Iterator[Incidence]:
    """All but the last have two edges or more, so that dealing them makes progress."""
    held: list[Incidence] = []
    weight = 0
    for block in filter(attrgetter("m"), blocks):
        held.append(block)
        weight += block.m + len(block.members)
        if weight > _BATCH:
            held = [tidy(joined(block.n, held))]
            weight = held[0].m + len(held[0].members)
            if held[0].m > 1 and 2 * weight > _BATCH:
                yield held.pop()
                weight = 0
    if held:
        yield tidy(joined(held[0].n, held))


def _dealt(edges: Incidence, seed: int) -> Iterator[Incidence]:
    parts = (edges.hashes(1 + seed) % np.uint64(_PARTS)).astype(np.uint8)
    edges = edges.select(parts.argsort(kind="stable"))
    for start, end in pairwise(offsets_of(np.bincount(parts, minlength=_PARTS)).tolist()):
        bounds = edges.offsets[start : end + 1]
        yield Incidence(edges.n, bounds - bounds[0], edges.members[bounds[0] : bounds[-1]])
