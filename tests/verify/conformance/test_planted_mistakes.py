"""Each mistake that a vector names is planted in a small program, which the vector then fails.

Without the mistake, the same program passes every vector.
"""

from itertools import islice, permutations, takewhile

from hypermis_verify import replay
from hypermis_verify.conformance.rules import RULES
from support.second_implementation import Recorded, trace
from support.vectors import every_mistake, every_vector, hypergraph, save_lines

# The other mistakes are in what a trace does not show, and break a later rule by their effect.
BROKEN_RULES = {
    "nested-edges-kept": "nested-edges",
    "delta-over-vertices-only": "probability",
    "p-computed-once": "probability",
    "dimension-of-the-input": "probability",
    "fixed-p-recomputed": "probability",
    "no-convention-without-delta": "probability",
    "repeated-edges-in-delta": "probability",
    "delta-without-root": "probability",
    "singleton-edges-only-deleted": "reject",
    "unmarking-in-sequence": "unmark",
    "one-vertex-unmarked": "unmark",
    "small-dimension-sampled": "small-dimension",
    "sampling-stops-on-edges": "sampling",
    "sampling-stops-early": "sampling",
    "fail-ignored": "fail",
    "fail-at-dimension-d": "fail",
    "unchosen-sample-stays": "adopt",
    "prefix-goes-on": "accept-prefix",
    "prefix-too-long": "accept-prefix",
    "blocked-vertices-end-the-prefix": "reject",
    "first-in-place-of-last": "accept-not-last",
    "only-local-minima-join": "accept-not-last",
    "edges-as-cliques": "greedy",
}


def greedy(order, edges, mistake):
    """An MIS, or None if there is none."""
    if mistake == "assumes-a-vertex" and not order:
        return None
    if mistake == "empty-edge-dropped" or (mistake == "empty-edge-dropped-when-last" and edges[0]):
        edges = [edge for edge in edges if edge]
    if [] in edges:
        return None
    sets = list(map(set, edges))
    dropped = {
        "loops-ignored": lambda edge: len(edge) == 1,
        "smaller-nested-edge-deleted": lambda edge: any(edge < other for other in sets),
        "equal-edges-all-deleted": lambda edge: sets.count(edge) > 1,
    }.get(mistake, lambda edge: False)
    edges, chosen = [edge for edge in edges if not dropped(set(edge))], set()
    for v in order:
        near = [edge for edge in edges if v in (edge[:1] if mistake == "edges-one-way" else edge)]
        size = len if mistake == "repeats-counted" else lambda edge: len(set(edge))
        blocked = any(len(chosen.intersection(edge)) == size(edge) - 1 for edge in near)
        blocked |= mistake == "edges-as-cliques" and any(map(chosen.intersection, near))
        blocked |= mistake == "isolated-vertices-lost" and not near
        if not blocked:
            chosen.add(v)
        elif mistake == "rejected-vertices-trimmed":
            edges = [[u for u in edge if u != v] for edge in edges]
    return frozenset(set(order) - chosen if mistake == "complement-returned" else chosen)


def solver_passes(vector, mistake):
    instance = vector["instance"]
    right = set(map(frozenset, vector["maximal_independent_sets"])) or {None}
    orders = permutations(instance["vertices"])
    return all(greedy(order, instance["edges"], mistake) in right for order in orders)


def verdict(vector, mistake):
    vertices, edges = set(vector["instance"]["vertices"]), vector["instance"]["edges"]
    chosen = set(vector["answer"])
    if chosen - vertices and mistake != "unknown-vertices-ignored":
        return "unknown-vertex"
    if not chosen and mistake == "empty-answer-rejected":
        return "not-maximal"
    if "hitting_set" in vector and mistake != "hitting-set-not-complemented":
        chosen = vertices - chosen
    skipped_size = {"loops-ignored": 1, "empty-edge-dropped": 0}.get(mistake)
    edges = [edge for edge in edges if len(set(edge)) != skipped_size]
    if mistake != "maximality-only" and any(set(edge) <= chosen for edge in edges):
        return "not-independent"
    if mistake == "edges-as-cliques" and any(len(chosen & set(edge)) > 1 for edge in edges):
        return "not-independent"
    if mistake != "independence-only" and addable(vertices, edges, chosen, mistake):
        return "not-maximal"
    if "blocking_edges" in vector and not witnesses_hold(vector, vertices - chosen, mistake):
        return "bad-witness"
    return "valid"


def addable(vertices, edges, chosen, mistake):
    if mistake == "maximum-demanded":
        return max(len(greedy(order, edges, None)) for order in permutations(vertices)) > len(
            chosen
        )
    if mistake == "isolated-vertices-lost":
        vertices = set().union(*edges)
    left = vertices - chosen
    for edge in edges:
        outside = [v for v in edge if v not in chosen]
        size = len(outside if mistake == "repeats-counted" else set(outside))
        if size == 1 or (mistake == "any-neighbour-blocks" and chosen & set(edge)):
            left -= set(outside)
    return bool(left)


def witnesses_hold(vector, outside, mistake):
    edges = list(map(set, vector["instance"]["edges"]))
    given = {witness["vertex"]: set(witness["edge"]) for witness in vector["blocking_edges"]}
    demands = {
        "witness-missing": set(given) == outside,
        "witness-not-in-instance": all(edge in edges for edge in given.values()),
        "witness-does-not-block": all(edge & outside == {v} for v, edge in given.items()),
    }
    return all(holds for name, holds in demands.items() if name != mistake)


def checker_passes(vector, mistake):
    return verdict(vector, mistake) == vector["result"]


def parse(text, format, mistake):
    """The vertices and edges of a file; ValueError if it is malformed."""
    lines = text.split("\n")
    if not lines[-1] or mistake == "last-line-needs-newline":
        lines.pop()
    if not lines and mistake == "empty-file-accepted":
        return set(), set()
    while lines and lines[0].startswith("c"):
        lines.pop(0)
    if mistake != "comments-only-on-top":
        lines = [line for line in lines if not line.startswith("c")]
    if format != "metis" or mistake == "metis-blank-line-skipped":
        lines = [line for line in lines if line.strip()]
    header, *body = (line.split(" " if mistake == "single-spaces-only" else None) for line in lines)
    n, m, *weighted = map(int, header[2:] if header[0] == "p" else header)
    if format == "hmetis" and mistake != "hmetis-counts-swapped":
        n, m = m, n
    if len(body) != (n if format == "metis" else m) and mistake != "count-not-checked":
        raise ValueError
    skips = format in ("htd", "dimacs") or bool(weighted)
    skips &= mistake not in ("edge-id-as-vertex", "weight-as-vertex")
    return edges_of([numbers(row[skips:], mistake) for row in body], n, format, mistake)


def numbers(words, mistake):
    if mistake == "bad-token-ends-line":
        words = takewhile(str.isdigit, words)
    return [int(word) % 2**32 if mistake == "ids-wrap" else int(word) for word in words]


def edges_of(rows, n, format, mistake):
    if format == "metis":
        rows = [(v, u) for v, row in enumerate(rows, start=1) for u in row]
    edges = {frozenset(row) for row in rows if mistake != "loops-dropped" or len(set(row)) > 1}
    used, declared = set().union(*edges), set(range(1, n + 1))
    if used - declared and mistake != "range-not-checked":
        raise ValueError
    return used if mistake == "header-vertices-ignored" else declared, edges


def reader_passes(vector, mistake):
    try:
        found = parse(vector["text"], vector["format"], mistake)
    except ValueError:
        return vector["result"] == "malformed"
    h = hypergraph(vector) if vector["result"] == "valid" else None
    return h is not None and found == (set(h.vertices), set(h.edges))


def rerun(vector, mistake=None):
    lines = vector["trace"]
    run = trace(**vector["instance"], header=lines[0], choices=Recorded(lines), mistake=mistake)
    return list(islice(run, 200))


def algorithm_passes(vector, mistake):
    return rerun(vector, mistake) == vector["trace"]


def replayer_passes(vector, mistake):
    """Every one of these traces is faulty, so a replayer must not agree with it."""
    given, right = vector["trace"], rerun(vector)
    right[0]["version"] = 1
    if mistake == "only-result-compared":
        given, right = given[-1:], right[-1:]
    ignored = {
        "p-not-compared": {"p"},
        "red-not-compared": {"red"},
        "result-not-compared": {"independent_set"},
        "choices-not-checked": {"marked", "order"},
        "instance-not-checked": {"n", "m"},
        "version-not-checked": {"version"},
    }.get(mistake, set())
    return (len(given) != len(right) and mistake != "common-prefix-compared") or any(
        one.get(key) != other.get(key)
        for one, other in zip(given, right, strict=False)
        for key in set(one if mistake == "absent-keys-skipped" else one | other) - ignored
        if mistake != "stages-not-compared" or one.get("kind") != "stage"
    )


@every_vector("instances")
def test_a_right_solver_passes(vector):
    assert solver_passes(vector, None)


@every_mistake("instances")
def test_a_mistaken_solver_is_caught(vector, mistake):
    assert not solver_passes(vector, mistake)


@every_vector("answers")
def test_a_right_checker_passes(vector):
    assert checker_passes(vector, None)


@every_mistake("answers")
def test_a_mistaken_checker_is_caught(vector, mistake):
    assert not checker_passes(vector, mistake)


@every_vector("files")
def test_a_right_reader_passes(vector):
    assert reader_passes(vector, None)


@every_mistake("files")
def test_a_mistaken_reader_is_caught(vector, mistake):
    assert not reader_passes(vector, mistake)


@every_vector("runs")
def test_a_right_algorithm_passes(vector):
    assert algorithm_passes(vector, None)


@every_mistake("runs")
def test_a_mistaken_algorithm_is_caught_by_the_vector_and_by_replay(vector, mistake, tmp_path):
    assert not algorithm_passes(vector, mistake)
    lines = rerun(vector, mistake)
    first = next(i for i, line in enumerate(lines) if line != vector["trace"][i])
    difference = replay(hypergraph(vector), save_lines(tmp_path / "trace", lines)).difference
    assert difference.line == first + 1
    assert difference.rule in RULES
    assert difference.rule == BROKEN_RULES.get(mistake, difference.rule)


@every_vector("traces")
def test_a_right_replayer_passes(vector):
    assert replayer_passes(vector, None)


@every_mistake("traces")
def test_a_mistaken_replayer_is_caught(vector, mistake):
    assert not replayer_passes(vector, mistake)
