"""Families of cases that are aimed at the size limits of fast code.

Size alone finds few faults: a solver may mishandle part of a large input and still answer rightly.
So in each case, the answer depends on the part that is aimed at, in whatever order the solver takes
the vertices. Most families are large in one respect only, which keeps them cheap for simple
solvers.
"""

from itertools import combinations, count, islice
from math import comb, isqrt
from random import Random

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain, capped
from hypermis_verify.oracle.cases.small import disordered, random_edges, side_by_side
from hypermis_verify.small import hypergraphs

SMALLEST = 16


def round_numbers(most: int) -> list[int]:
    """The sizes at which machine words, blocks and buffers often end."""
    numbers = {base**power for base in (2, 10) for power in range(most.bit_length())}
    return sorted(number for number in numbers if SMALLEST <= number <= most)


def no_edges(size: int, rng: Random, domain: Domain) -> Case:
    return Case.of(size, [])


def high_ids(size: int, rng: Random, domain: Domain) -> Case:
    """A few separate edges on ids near round numbers, or on ids that differ in a high bit."""
    edges = []
    for index, end in enumerate(round_numbers(size)):
        low = 8 * index + 4
        edges += [[end, end + 1], [low + 6, end - 1, end + 2], [end + 3]]
        edges += [[low, low + 2 + end], [low + 1, low + 2], [low + 3, low + 3 + end]]
        edges += [[low + 4, low + 5], [low + 4 + end, low + 5 + end]]
    return Case.of(size, [edge for edge in edges if max(edge) < size - 1] + [[size - 1, size]])


def block_end(size: int, rng: Random, domain: Domain) -> Case:
    """Exactly `size` vertices and edges. The last edge matters, and the last vertex is forced."""
    if size.bit_length() % 2:
        tail = [[size - 2, size - 1], [size - 2, size - 1, size], [size - 4, size - 3]]
    else:
        tail = [[size - 4, size - 3], [size] if domain.singletons else [size - 1, size]]
    body = (edge for v in count(3) for edge in ([v, v + 1], [v, v + 2]))
    return Case.of(size, [[1, 2], *islice(body, size - 1 - len(tail)), *tail])


def many_edges(size: int, rng: Random, domain: Domain) -> Case:
    """Many edges on few vertices. Those at the ends and at round indices have their own."""
    width = max(capped(3, domain.max_dimension), 2)
    n = _pool(size, width)
    edges = [list(edge) for edge in islice(combinations(range(1, n + 1), width), size)]
    places = {0, size - 1} | {end - back for end in round_numbers(size - 1) for back in (0, 1)}
    spare = max(capped(n + len(places) * width, domain.max_vertices) - n, 0) // width
    for place in sorted(places)[len(places) - spare :]:
        edges[place] = list(range(n + 1, n + width + 1))
        n += width
    return Case.of(n, edges)


def repeated_edge(size: int, rng: Random, domain: Domain) -> Case:
    return Case.of(4, [[1, 2]] * (size - 1) + [[3, 4]])


def echoes(size: int, rng: Random, domain: Domain) -> Case:
    """Vertices that occur again after 2^k or 2^k − 1 edges.

    A solver may drop repeats within an edge by storing, for each vertex, the last edge that had it.
    If that number has only k bits, it takes such a vertex for a repeat. The first edge keeps the
    vertex out, in ascending or in descending order. If the second edge then loses it, that edge
    keeps another vertex out for no reason.
    """
    gaps = [2**bits - less for bits in (7, 8, 15, 16) for less in (0, 1) for _ in range(6)]
    gaps = [gap for gap in gaps if gap + 2 * len(gaps) < size]
    n = _pool(size, 2)
    edges = [list(edge) for edge in islice(combinations(range(1, n + 1), 2), size)]
    for index, gap in enumerate(gaps):
        guard, recurring = (n + 1, n + 2) if index % 2 else (n + 2, n + 1)
        edges[2 * index], edges[2 * index + gap] = [guard, recurring], [recurring, n + 3]
        n += 3
    return Case.of(n, edges)


def high_degree(size: int, rng: Random, domain: Domain) -> Case:
    """Pairs of vertices of degree `size`, kept apart only by their first or their last edge."""
    if capped(8, domain.max_dimension) < 8:
        spokes = [[hub, leaf] for leaf in range(3, size + 2) for hub in (1, 2)]
        return Case.of(size + 1, [*spokes, [1, 2]])
    dead = [5] if domain.singletons else [5, 6]
    pool = range(7, 7 + _pool(size, 2))
    idle = [[1, 2, 3, 4, *dead, *pair] for pair in islice(combinations(pool, 2), size - 1)]
    return Case.of(pool[-1], [dead, [1, 2], *idle, [3, 4]])


def late_hubs(size: int, rng: Random, domain: Domain) -> Case:
    """As `high_degree`, but with no loop or nested edge that a solver could drop beforehand.

    One edge, its first or its last, blocks a hub that is decided late. There are hubs at both ends.
    """
    if capped(7, domain.max_dimension) < 7:
        spokes = [[leaf, hub] for hub in (1, size + 2) for leaf in range(2, size + 1)]
        return Case.of(size + 2, [*spokes, [size + 1, size + 2]])
    pool = range(9, 9 + _pool(size, 2))
    guard, high, highest = range(pool.stop, pool.stop + 3)
    pairs = islice(combinations(pool, 2), size - 1)
    idle = [[1, 2, 8, *pair, high, highest] for pair in pairs]
    ends = [[1, 4], [5, high]], [[2, 6], [7, highest]]
    return Case.of(highest, [[3, 8], [8, guard], *ends[0], *idle, *ends[1]])


def star(size: int, rng: Random, domain: Domain) -> Case:
    return Case.of(size, [[1, leaf] for leaf in range(2, size + 1)])


def sunflower(size: int, rng: Random, domain: Domain) -> Case:
    """Exactly `size` edges block the last vertex. A counter of few bits may wrap round to 0."""
    return Case.of(size + 2, [[petal, size + 2, size + 1] for petal in range(1, size + 1)])


def path(size: int, rng: Random, domain: Domain) -> Case:
    """A path, on which each decision depends on the one before, from either end."""
    return Case.of(size, [[v, v + 1] for v in range(1, size)])


def descending_chain(size: int, rng: Random, domain: Domain) -> Case:
    return Case.of(size, [[v, v - 1, v - 2] for v in range(size, 2, -1)])


def matching(size: int, rng: Random, domain: Domain) -> Case:
    """Disjoint edges: a hash collision, a tie of priorities or a block's end may lose any one."""
    ids = rng.sample(range(1, size + 1), size)
    pairs = [ids[at : at + 2] for at in range(0, size - size // 4, 2)]
    return Case.of(size, pairs + [ids[at : at + 3] for at in range(2 * len(pairs), size, 3)])


def loops(size: int, rng: Random, domain: Domain) -> Case:
    return Case.of(size, [[v] for v in range(2, size)])


def sparse(size: int, rng: Random, domain: Domain) -> Case:
    return disordered(size, random_edges(size, size * 2 // 3, [2, 2, 3, 3, 4, 7], rng), rng)


def dense_graph(size: int, rng: Random, domain: Domain) -> Case:
    """Half of all pairs. Solvers often have code of their own for graphs and for dense inputs."""
    n = _pool(2 * size, 2)
    return Case.of(n, sorted(rng.sample(list(combinations(range(1, n + 1), 2)), size)))


def many_rounds(size: int, rng: Random, domain: Domain) -> Case:
    """Each vertex lies in two cliques. This is for a solver that draws random priorities.

    It needs only O(log n) rounds on any graph, and here it needs many of them: a round takes one
    vertex in d, for degree d, and leaves a constant share of the others.
    """
    width = min(isqrt(size) // 2, 32)
    n = max(capped(4 * size // (width - 1), domain.max_vertices) // width, 1) * width
    orders = range(1, n + 1), rng.sample(range(1, n + 1), n)
    cliques = (order[at : at + width] for order in orders for at in range(0, n, width))
    return Case.of(n, sorted({pair for ids in cliques for pair in combinations(sorted(ids), 2)}))


def held_pairs(size: int, rng: Random, domain: Domain) -> Case:
    """Each of k pairs is an edge with each other vertex. Random priorities need about √k rounds.

    A vertex waits if both of some pair come before it, so a round ends at the first whole pair,
    after about √k vertices. Each then shuts out only its partner. Dropping nested edges in every
    round escapes this.
    """
    most = capped(4 * size, domain.max_edges) * (capped(3, domain.max_dimension) == 3)
    n = capped(isqrt(2 * most), domain.max_vertices) // 2 * 2
    pairs = [(w, w + 1) for w in range(1, n, 2)]
    return Case.of(n, ([*pair, v] for pair in pairs for v in range(1, n + 1) if v not in pair))


def sparse_graph(size: int, rng: Random, domain: Domain) -> Case:
    return Case.of(size, random_edges(size, size, [2], rng))


def tiny_pieces(size: int, rng: Random, domain: Domain) -> Case:
    return side_by_side(4, rng.choices(hypergraphs(4, nested=True), k=size // 4), rng)


def _pool(edges: int, width: int) -> int:
    """The fewest vertices that hold so many edges of this width."""
    return next(n for n in count(width) if comb(n, width) >= edges)
