"""Hypergraphs that combinatorialists write down, as true edge lists in their natural orders."""

from itertools import combinations, combinations_with_replacement, product
from math import gcd, isqrt


def arithmetic(n):
    numbers = range(1, n + 1)
    pairs, strict = list(combinations_with_replacement(numbers, 2)), list(combinations(numbers, 2))
    yield "Schur", [[a, b, a + b] for a, b in pairs if a + b <= n]
    yield "weak Schur", [[a, b, a + b] for a, b in strict if a + b <= n]
    yield "Schur as sets", [sorted({a, b, a + b}) for a, b in pairs if a + b <= n]
    yield "Schur by sum", [[a, c - a, c] for c in numbers for a in range(1, c // 2 + 1)]
    yield "Schur, both orders", [[a, b, a + b] for a in numbers for b in numbers if a + b <= n]
    yield "Schur modulo n", [[a - 1, b - 1, (a + b - 2) % n] for a, b in pairs]
    yield "products", [[a, b, a * b] for a, b in pairs if a > 1 and a * b <= 4 * n]
    yield "x + y = 3z", [[a, b, (a + b) // 3] for a, b in strict if (a + b) % 3 == 0]
    yield "x + y = 2z", [[a, b, (a + b) // 2] for a, b in strict if (a + b) % 2 == 0]
    yield "x + 2y = z", [[a, b, a + 2 * b] for a in numbers for b in numbers if a + 2 * b <= n]
    squares = ((a, b, a * a + b * b) for a, b in combinations(range(1, 4 * n), 2))
    triples = [[a, b, isqrt(c)] for a, b, c in squares if isqrt(c) ** 2 == c <= 16 * n * n]
    yield "Pythagorean", triples
    for k in (3, 4, 5):
        runs = [[a + i * d for i in range(k)] for a in numbers for d in numbers]
        yield f"{k}-progressions", (runs := [run for run in runs if run[-1] <= n])
        yield f"{k}-progressions by step", sorted(runs, key=lambda run: run[1] - run[0])
    steps = range(1, (n + 1) // 2)
    yield (
        "progressions modulo n",
        [[a, (a + d) % n, (a + 2 * d) % n] for a in range(n) for d in steps],
    )
    yield (
        "geometric",
        [[a, a * r, a * r * r] for a in numbers for r in numbers[1:] if a * r * r <= 9 * n],
    )
    if n <= 30:
        yield "Sidon", [[a, b, c, b + c - a] for a, b in strict for c in range(b, n + a - b + 1)]
        quadruples = ([a, b, c, a + b - c] for a, b in strict for c in range(a + 1, b))
        yield "Sidon, outer pair first", [row for row in quadruples if row[2] <= row[3]]
    yield "divisors", [[a, b] for a, b in strict if b % a == 0]
    yield "coprime", [[a, b] for a, b in strict if gcd(a, b) == 1]
    yield "square differences", [[a, b] for a, b in strict if isqrt(b - a) ** 2 == b - a]
    yield "multiples", [list(range(a, n + 1, a)) for a in range(2, n // 2 + 1)]


def designs():
    for n, bases in {
        7: [(0, 1, 3)],
        11: [(1, 3, 4, 5, 9)],
        13: [(0, 1, 4), (0, 2, 7)],
        19: [(0, 1, 4), (0, 2, 9), (0, 5, 11)],
        21: [(0, 1, 4, 14, 16)],
        31: [(0, 1, 3, 8, 12, 18)],
    }.items():
        yield f"cyclic {n}", [[(v + i) % n for v in base] for base in bases for i in range(n)]
        yield f"cyclic {n}, mixed", [[(v + i) % n for v in b] for i in range(n) for b in bases]
    for d in (3, 4, 5):
        pairs = combinations(range(1, 2**d), 2)
        yield f"PG({d - 1}, 2)", [[a, b, a ^ b] for a, b in pairs if a ^ b > b]
    for d in (3, 4):
        triples = combinations(range(2**d), 3)
        yield f"quadruples {d}", [[a, b, c, a ^ b ^ c] for a, b, c in triples if a ^ b ^ c > c]
    for d in (2, 3, 4):
        points = list(product(range(3), repeat=d))
        third = lambda a, b: points.index(tuple(-(x + y) % 3 for x, y in zip(a, b, strict=True)))  # noqa: B023, E731
        lines = ([i, j, third(a, b)] for (i, a), (j, b) in combinations(enumerate(points), 2))
        yield f"caps {d}", [line for line in lines if line[2] > line[1]]
    for q in (2, 3, 5, 7):
        field = range(q)
        lines = [[x * q + (s * x + c) % q for x in field] for s in field for c in field]
        yield f"transversal design {q}", lines
        lines = lines + [[x * q + y for y in field] for x in field]
        yield f"affine plane {q}", lines
        closed = [[*line, q * q + i // q] for i, line in enumerate(lines)]
        yield f"projective plane {q}", [*closed, list(range(q * q, q * q + q + 1))]
        cells = product(field, field)
        yield f"Latin square {q}", [[x, q + y, 2 * q + (x + y) % q] for x, y in cells]
    for t in (3, 5, 7):
        inside = [
            [3 * x + i, 3 * y + i, 3 * ((x + y) * (t + 1) // 2 % t) + (i + 1) % 3]
            for x, y in combinations(range(t), 2)
            for i in range(3)
        ]
        yield f"Bose {t}", [[3 * x, 3 * x + 1, 3 * x + 2] for x in range(t)] + inside


def set_systems(n):
    index = {pair: i for i, pair in enumerate(combinations(range(n), 2))}
    for k in (2, 3, 4):
        subsets = list(combinations(range(n), k))
        yield f"complete {k}", list(map(list, subsets))
        if k > 2:
            yield f"Ramsey {k}", [[index[p] for p in combinations(s, 2)] for s in subsets]
        yield f"star {k}", [list(s) for s in subsets if s[0] == 0]
        yield f"cone {k}", [list(s) for s in subsets if s[-1] == n - 1]
        yield f"tight path {k}", [list(range(i, i + k)) for i in range(3 * n)]
        yield f"tight cycle {k}", [[(i + j) % (3 * n) for j in range(k)] for i in range(3 * n)]
        yield (
            f"loose cycle {k}",
            [[(i * (k - 1) + j) % (n * (k - 1)) for j in range(k)] for i in range(n)],
        )
        yield f"matching {k}", [list(range(i * k, i * k + k)) for i in range(n)]
        for core in (1, 2):
            petals = [list(range(core + i * k, core + i * k + k)) for i in range(n)]
            yield f"sunflower {core} {k}", [[*range(core), *petal] for petal in petals]
            yield f"sunflower {core} {k}, core last", [[*petal, *range(core)] for petal in petals]
    for sizes in ((2, n), (n, 2), (2, 3, n), (n, 3, 2), (n // 2,) * 3):
        parts = [range(sum(sizes[:i]), sum(sizes[: i + 1])) for i in range(len(sizes))]
        yield f"partite {sizes}", list(map(list, product(*parts)))
    yield "wheel", [[0, i + 1, (i + 1) % n + 1] for i in range(n)]
    yield "intervals", [list(range(a, b + 1)) for a, b in index]
    yield "power set", [list(s) for k in range(2, 6) for s in combinations(range(min(n, 7)), k)]
    disjoint = combinations(index, 2)
    yield "Kneser", [[index[a], index[b]] for a, b in disjoint if not set(a) & set(b)]
    yield "circulant", [[i, (i + d) % (3 * n)] for i in range(3 * n) for d in (1, 2, 4)]
    yield "binary tree", [[i, 2 * i + 1, 2 * i + 2] for i in range(2 * n)]
    yield "parents", [[i, (i - 1) // 2] for i in range(1, 8 * n)]


def grids(n):
    def placed(*shapes):
        cells = ([(x + a, y + b) for a, b in s] for x in range(n) for y in range(n) for s in shapes)
        return [
            [x * n + y for x, y in c] for c in cells if all(0 <= min(p) <= max(p) < n for p in c)
        ]

    ways = [(0, 1), (1, 0), (1, 1), (1, -1)]
    yield "grid", placed([(0, 0), (0, 1)], [(0, 0), (1, 0)])
    yield "squares", placed([(0, 0), (0, 1), (1, 0), (1, 1)])
    yield "corners", placed(*([(0, 0), (0, d), (d, 0)] for d in range(1, n)))
    yield "three in a row", placed(*([(a * i, b * i) for i in range(3)] for a, b in ways))
    rows = [list(range(x * n, x * n + n)) for x in range(n)]
    yield "rooks", (lines := [*rows, *map(list, zip(*rows, strict=True))])
    yield (
        "noughts and crosses",
        [*lines, [x * n + x for x in range(n)], [x * n + n - 1 - x for x in range(n)]],
    )
    sides = list(combinations(range(n), 2))
    yield "rectangles", [[x * n + y for x in xs for y in ys] for xs in sides for ys in sides]
    yield (
        "torus",
        [[v, w] for v in range(n * n) for w in (v - v % n + (v + 1) % n, (v + n) % (n * n))],
    )
    yield "cube", [[v, v | 1 << i] for v in range(2**n) for i in range(n) if not v >> i & 1]


def edge_lists(ranges=(9, 14, 30, 100), points=(5, 6, 9, 14), sides=(3, 4, 7)):
    """Each family from 0 and from 1: as it is generated, in lexicographic and in colex order."""
    sized = [(arithmetic, ranges), (set_systems, points), (grids, sides)]
    families = [(f"{name}, {n}", rows) for make, ns in sized for n in ns for name, rows in make(n)]
    for name, rows in [*families, *designs()]:
        if len(rows) < 2:
            continue
        least, seen = min(map(min, rows)), []
        for shift in (0, 1 if least == 0 else -1):
            moved = [[v + shift for v in row] for row in rows]
            ascending = sorted(map(sorted, moved))
            colex = sorted(ascending, key=lambda row: row[::-1])
            for order, listed in (("generated", moved), ("lex", ascending), ("colex", colex)):
                if listed not in seen:
                    seen.append(listed)
                    yield f"{name}, {order}, from {least + shift}", listed
