"""KUW on an independence system that is known only through a predicate."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from hypermis.algorithms.choices import SeededChoices
from hypermis.errors import InputError
from hypermis.hypergraph import Hypergraph
from hypermis.hypergraph.labels import Label, show_set


@dataclass(frozen=True)
class PredicateRun:
    """A maximal independent set, with the rounds and the calls of the predicate that it took."""

    independent_set: frozenset[Any]
    seed: int
    rounds: int
    queries: int


def solve_predicate(
    vertices: Iterable[Label], is_independent: Callable[[frozenset[Any]], bool], *, seed: int = 0
) -> PredicateRun:
    """Run KUW with `is_independent` in place of edges. Subsets of independent sets must be so too.

    A round asks two batches of queries, and the queries of a batch could run in parallel. Given a
    hypergraph's own predicate, the answer and the rounds are those of `solve(h, "kuw")`.
    """
    labels = Hypergraph((), vertices).vertices
    choices = SeededChoices(seed)
    rounds = queries = 0
    blue: frozenset[Label] = frozenset()

    def can_join(positions: Iterable[int]) -> bool:
        nonlocal queries
        queries += 1
        return bool(is_independent(blue.union(labels[v] for v in positions)))

    if not can_join([]):
        raise InputError("the predicate rejects the empty set, so no set is independent")
    uncoloured = list(range(len(labels)))
    while uncoloured:
        rounds += 1
        keys = choices.order(np.arange(len(labels))).tolist()
        order = sorted((v for v in uncoloured if can_join([v])), key=keys.__getitem__)
        # The first vertex alone was asked in the batch above.
        fits = [size == 1 or can_join(order[:size]) for size in range(1, len(order) + 1)]
        longest = fits.index(False) if False in fits else len(order)
        if any(fits[longest:]):
            rejected = blue.union(labels[v] for v in order[: longest + 1])
            raise InputError(
                f"the predicate rejects {show_set(rejected)} but accepts a superset of it, "
                "so it is not an independence system"
            )
        blue = blue.union(labels[v] for v in order[:longest])
        uncoloured = order[longest:]
    return PredicateRun(blue, int(seed), rounds, queries)
