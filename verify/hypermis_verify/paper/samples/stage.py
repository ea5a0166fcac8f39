"""What section 3 measures in one stage of BL, exactly, on a small hypergraph."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import combinations

from flint import arb

from hypermis import analysis
from hypermis.algorithms.bl import bl_round, marking_probability
from hypermis.algorithms.state import start, uncoloured
from hypermis.definitions import N_j, subsets
from hypermis_verify.paper.engine.cases import Valuation
from hypermis_verify.paper.engine.terms import symbol
from hypermis_verify.paper.notation import Delta, d, j, p, t
from hypermis_verify.paper.samples.small import Small, Vertices, braces

size = symbol("|X|")
edges_in_X = symbol("#{e ⊆ X}")
unmarked = symbol("Pr[E_X | C_X]")
added = symbol("Pr[A_X]")
neighbours = symbol("|N_j(X)|")
some_added = symbol("Pr[∃Y ∈ N_j(X): A_Y]")
neighbours_after = symbol("|N_j(X)| after some A_Y")
migrated = symbol("edges that move from N_k(X) to N_j(X)")
polynomial = symbol("S(H′, w′)")
polynomial_as_printed = symbol("S(H′, |N_j(X ∪ Y, H′)|)")
migration_dimension = symbol("dim H′")
partial, largest_partial = symbol("P(X)"), symbol("D")
expectation = symbol("E[blue weight around X | X is blue]")
star_Delta = symbol("Δ of a star")
count, root = symbol("count"), symbol("root")
next_Delta, last_Delta = symbol("Δ_(j+1)"), symbol("Δ_(j+2)")
vertices = symbol("|V|")
vertices_after = symbol("|V| one stage later")


def unmarking(small: Small) -> Iterator[Valuation]:
    """Lemma 2, for each X with 0 < |X| < d."""
    for X in subsets(small.vertices):
        if 0 < len(X) < small.d:
            around = [(marked, s.blue) for marked, s in small.outcomes.items() if marked >= X]
            lost = [marked for marked, blue in around if not blue >= X]
            kept = [marked for marked, blue in around if blue >= X]
            values = {
                size: len(X),
                p: small.p,
                edges_in_X: sum(edge <= X for edge in small.edges),
                unmarked: small.probability(lost, small.p) / small.p ** len(X),
                added: small.probability(kept, small.p),
            }
            yield small.case(values, X)


def shrinking(small: Small) -> Iterator[Valuation]:
    """Lemma 3, for each X and j with N_j(X) not empty."""
    for X, rest in _neighbourhoods(small):
        Ys = N_j(small.edges, X, rest)
        event = {m: s for m, s in small.outcomes.items() if any(s.blue >= Y for Y in Ys)}
        values = {
            d: small.d,
            j: rest,
            Delta: small.Delta_i(),
            neighbours: len(Ys),
            some_added: small.probability(event, small.p),
            neighbours_after: sum(len(N_j(small.residuals(s), X, rest)) for s in event.values()),
        }
        yield small.case(values, X, j=rest)


def migration(small: Small) -> Iterator[Valuation]:
    """The polynomial of migration against the edges that do migrate, for each marking."""
    for X, low, high, weighted in _migrations(small):
        Zs = N_j(small.edges, X, high)
        as_printed = {Y: len(N_j(weighted.weights, X | Y, low)) for Y in weighted.weights}
        for marked, state in small.outcomes.items():
            moved = {Z - state.blue for Z in Zs} & N_j(small.residuals(state), X, low)
            values = {
                d: small.d,
                migration_dimension: weighted.dimension,
                migrated: len(moved),
                polynomial: analysis.S(weighted, marked),
                polynomial_as_printed: sum(w for Y, w in as_printed.items() if marked >= Y),
            }
            yield small.case(values, X, j=low, k=high, marked=braces(marked))


def partial_derivatives(small: Small) -> Iterator[Valuation]:
    """Lemma 4. D grows with p, so an irrational p is rounded up."""
    for X, low, high, weighted in _migrations(small):
        p_or_more = Fraction(math.nextafter(float(arb(small.p).upper()), 1))
        most, index = small.largest_degree(len(X) + high)
        values = {
            largest_partial: analysis.D(weighted, p_or_more),
            count: most,
            root: index,
            j: low,
        }
        yield small.case(values, X, j=low, k=high)


def expectations(small: Small) -> Iterator[Valuation]:
    """Expectations by summing over the colourings, which P and D never do. Edge i weighs i."""
    weights = {edge: weight for weight, edge in enumerate(small.edges, 1)}
    h = analysis.WeightedHypergraph(small.vertices, weights)
    colourings = list(subsets(small.vertices))
    for chance in (Fraction(1, 4), Fraction(3, 4)):
        chances = {blue: small.probability([blue], chance) for blue in colourings}
        largest = analysis.D(h, chance)
        for X in colourings:
            around = sum(
                w * chances[blue] for e, w in weights.items() for blue in chances if X <= e <= blue
            )
            values = {
                size: len(X),
                expectation: around / chance ** len(X),
                partial: analysis.P(h, chance, X),
                largest_partial: largest,
            }
            yield small.case(values, X, p=chance)


def degrees(small: Small) -> Iterator[Valuation]:
    """Δ, and that of a star on as many vertices."""
    n = len(small.vertices)
    star = Small(n, ([1, leaf] for leaf in range(2, n + 1)))
    yield small.case({Delta: small.Delta_i(), star_Delta: star.Delta_i(), vertices: n})


def two_sizes(small: Small) -> Iterator[Valuation]:
    """The degrees of the two largest sizes, which may migrate to j = d − 2 around one vertex."""
    values = {
        next_Delta: small.Delta_i(small.d - 1),
        last_Delta: small.Delta_i(small.d),
        t: small.d - 3,
    }
    yield small.case(values, frozenset([1]), j=small.d - 2)


def endings(small: Small) -> Iterator[Valuation]:
    """Where Δ = 0, and so v_2 = 0, the stage at the p that BL then uses."""
    first = start(small.sets)
    if small.d < 2:
        is_certain = marking_probability(small.sets, first) == 1
        after = bl_round(small.sets, first, small.vertices if is_certain else frozenset())
        left = uncoloured(small.sets, after)
        yield small.case({vertices: len(small.vertices), vertices_after: len(left)})


def _neighbourhoods(small: Small) -> list[tuple[Vertices, int]]:
    """Each non-empty X and j ≥ 1 for which N_j(X) has a member."""
    found = ((X, len(e - X)) for e in small.edges for X in subsets(sorted(e)) if X and e != X)
    return list(dict.fromkeys(found))


def _migrations(small: Small) -> Iterator[tuple[Vertices, int, int, analysis.WeightedHypergraph]]:
    present = _neighbourhoods(small)
    for low, high in combinations(range(1, small.d), 2):
        for X in (X for X, rest in present if rest == high):
            yield X, low, high, analysis.migration_hypergraph(small.h, X, low, high)
