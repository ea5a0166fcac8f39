"""The large families that aim at the slips of parallel code: blocks, packed keys and races."""

from itertools import product
from math import isqrt, lcm
from random import Random

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain, capped

_WARP = 32
_KEY_RANGE = 2**32
_TRIES_FOR_A_COLLISION = 2000

# The numbers of vertices or edges that programs give to one thread or task.
BLOCK_SIZES = frozenset(
    [
        *range(2, _WARP),
        *(_WARP * warps for warps in range(1, 33)),
        *(odd * 2**bits for odd in (1, 3) for bits in range(1, 21)),
        *(lead * 10**zeros for lead in range(1, 10) for zeros in (1, 2, 3)),
        *(lead * 10**zeros for lead in (12, 15, 25, 75, 125) for zeros in (0, 1, 2, 3)),
        *(lead * 10**zeros for lead in (1, 2, 5) for zeros in (4, 5)),
    ]
)


def sizes_one_past_blocks(most: int) -> list[int]:
    """A few sizes up to `most`, such that every block size leaves one item over at one of them."""
    multiples: list[int] = []
    for block in sorted((block for block in BLOCK_SIZES if block < most), reverse=True):
        with_room = [multiple for multiple in multiples if lcm(multiple, block) < most]
        if with_room:
            grows_least = min(with_room, key=lambda multiple: lcm(multiple, block) - multiple)
            multiples.remove(grows_least)
            multiples.append(lcm(grows_least, block))
        else:
            multiples.append(block)
    return sorted(multiple + 1 for multiple in multiples)


def sizes_with_the_same_blocks(size: int) -> tuple[int, ...]:
    """For each block size that leaves one item over at `size`, the least size at which it does."""
    blocks = sorted(block for block in BLOCK_SIZES if block < size - 1 and (size - 1) % block == 0)
    return tuple(block + 1 for block in blocks)


def last_block(size: int, rng: Random, domain: Domain) -> Case:
    """Exactly `size` vertices and edges. Losing the last edge or leaving out the last vertex shows.

    The last edge stands alone. The last vertex is a leaf of a star, so nearly every order takes it.
    """
    hub = min(size // 2, 64)
    star = [[leaf, hub] for leaf in range(1, hub)] + [[hub, size]]
    path = [[v, v + 1] for v in range(hub + 1, size - 3)]
    chords = [[hub + 1, hub + 3], [hub + 2, hub + 4], [hub + 3, hub + 5]]
    return Case.of(size, [*star, *chords, *path, [size - 2, size - 1]])


def last_vertex_out(size: int, rng: Random, domain: Domain) -> Case:
    """The last vertex must stay out, which shows if a solver accepts what it never looked at."""
    if domain.singletons and domain.isolated_vertices:
        return Case.of(size, [[size]])
    return Case.of(size, [[leaf, size] for leaf in range(1, size)])


def wrapping_keys(size: int, rng: Random, domain: Domain) -> Case:
    """Pairs of edges whose keys, such as u·n + v or (u·n + v)·n + w, are equal in 32 bits.

    A program may multiply by n or by n + 1, and may start from either end of the edge.
    """
    edges: list[list[int]] = []
    used: set[int] = set()
    widths = range(2, capped(4, domain.max_dimension) + 1)
    for width, base, descends in product(widths, (size, size + 1), (False, True)):
        if base**width <= _KEY_RANGE:
            continue
        for _ in range(_TRIES_FOR_A_COLLISION):
            edge = sorted(rng.sample(range(1, size + 1), width), reverse=descends)
            other = _with_the_same_key(edge, base)
            is_edge = other == sorted(set(other), reverse=descends)
            if is_edge and min(other) >= 1 and max(other) <= size and used.isdisjoint(edge + other):
                edges += [sorted(edge), sorted(other)]
                used.update(edge, other)
                break
    # Otherwise the isolated vertices would be dropped, and n would change.
    if not domain.isolated_vertices:
        others = [v for v in range(1, size + 1) if v not in used]
        edges += [[others[0], v] for v in others[1:]]
    return Case.of(size, edges)


def _with_the_same_key(edge: list[int], base: int) -> list[int]:
    """Read `edge` as the digits of a number, and add 2^32. The first digit may be too large."""
    digits, carry = list(edge), _KEY_RANGE
    for place in range(len(edge) - 1, 0, -1):
        carry, digits[place] = divmod(digits[place] + carry, base)
    digits[0] += carry
    return digits


def shared_edges(size: int, rng: Random, domain: Domain) -> Case:
    """Each edge has vertices in every thread's range, so all threads update its counter at once.

    The edges are disjoint, so that one lost update gives a wrong answer.
    """
    length = capped(min(size // 4, 512), domain.max_dimension)
    m = size // length
    return Case.of(m * length, [range(v, m * length + 1, m) for v in range(1, m + 1)])


def shared_neighbours(size: int, rng: Random, domain: Domain) -> Case:
    """A complete bipartite graph with about 2·`size` edges, and both sides in every thread's range.

    One side is rejected all at once, so all threads update the vertices of the other together.
    """
    n = 8 * isqrt(2 * size // 7)
    few, many = range(8, n + 1, 8), [v for v in range(1, n + 1) if v % 8]
    return Case.of(n, sorted(sorted([u, v]) for u in few for v in many))


def neighbours_in_step(size: int, rng: Random, domain: Domain) -> Case:
    """Threads that share out the vertices in ranges reach the two ends of an edge at one time.

    The i-th vertices of all eight ranges form a clique.
    """
    length = size // 8
    pairs = [(low * length, high * length) for high in range(8) for low in range(high)]
    return Case.of(8 * length, [[v + a, v + b] for v in range(1, length + 1) for a, b in pairs])
