"""The five algorithms again, as another author would write them: on shrinking sets of edges.

It shares no code with hypermis and writes traces of its own. `mistake` plants one of the mistakes
that specs/vectors/runs.json names, or "cleaned-up-at-the-start".
"""

import random
from collections import Counter
from functools import cache
from itertools import combinations


class Coins:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def marked(self, vertices, p):
        return {v for v in vertices if self.random.random() < p}

    def order(self, vertices):
        return self.random.sample(vertices, len(vertices))


class Recorded(Coins):
    """The choices of a trace, in the order in which they were drawn, and then fresh ones."""

    def __init__(self, lines):
        super().__init__(0)
        draws, stages = [], []
        for line in lines[1:]:
            if line["kind"] == "stage":
                stages.append(line)
            else:
                draws, stages = [*draws, line, *stages], []
        self.draws = iter(draws)

    def marked(self, vertices, p):
        line = next(self.draws, {})
        if "marked" not in line:
            return super().marked(vertices, p)
        return set(line["marked"]) & set(vertices)

    def order(self, vertices):
        listed = [v for v in next(self.draws, {}).get("order", ()) if v in vertices]
        return listed + [v for v in vertices if v not in listed]


def trace(vertices, edges, header, choices, mistake=None):
    """The lines of one run, lazily: with a mistake there may be no last one."""
    size = {"n": len(vertices), "m": len(set(map(frozenset, edges)))}
    yield {"format": "hypermis-trace", "version": 1, **header, **size}
    program = Program(vertices, edges, header, choices, mistake)
    yield from getattr(program, header["algorithm"])()
    yield {"kind": "result", "independent_set": [v for v in vertices if v in program.blue]}


@cache
def proper_subsets(edge):
    return [frozenset(part) for size in range(len(edge)) for part in combinations(edge, size)]


class Program:
    def __init__(self, vertices, edges, header, choices, mistake):
        self.input = list(vertices), [frozenset(edge) for edge in edges]
        self.header, self.choices, self.mistake = header, choices, mistake
        self.start()

    def start(self):
        self.left, self.edges = self.input
        self.blue, self.new = set(), {"blue": [], "red": []}

    def colour(self, colour, vertices):
        self.new[colour] += [v for v in self.left if v in vertices]
        self.left = [v for v in self.left if v not in vertices]

    def line(self, kind, **choice):
        new, self.new = self.new, {"blue": [], "red": []}
        return {"kind": kind, **choice, **new}

    def accept(self, vertices):
        self.colour("blue", vertices)
        self.blue |= vertices
        self.edges = [edge - vertices for edge in self.edges]

    def reject(self, vertices):
        self.colour("red", vertices)
        if self.mistake == "rejected-vertices-trimmed":
            self.edges = [edge - vertices for edge in self.edges if edge - vertices]
        else:
            self.edges = [edge for edge in self.edges if not edge & vertices]

    def reject_singletons(self):
        self.reject({v for edge in self.edges if len(edge) == 1 for v in edge})

    def clean_up(self):
        edges = list(dict.fromkeys(self.edges))
        if self.mistake == "equal-edges-all-deleted":
            edges = [edge for edge in edges if self.edges.count(edge) == 1]
        if self.mistake == "smaller-nested-edge-deleted":
            edges = [edge for edge in edges if not any(edge < other for other in edges)]
        elif self.mistake != "nested-edges-kept":
            present = set(edges)
            edges = [edge for edge in edges if present.isdisjoint(proper_subsets(edge))]
        self.edges = edges
        if self.mistake == "singleton-edges-only-deleted":
            self.edges = [edge for edge in edges if len(edge) > 1]
        self.reject_singletons()

    def p(self):
        d = max(map(len, self.edges), default=0)
        if d < 2:
            return 1 / 2 ** (d + 1) if self.mistake == "no-convention-without-delta" else 1.0
        edges = self.edges if self.mistake == "repeated-edges-in-delta" else set(self.edges)
        counts = Counter(
            (frozenset(x), len(edge) - size)
            for edge in edges
            for size in range(1, len(edge))
            for x in combinations(edge, size)
            if size == 1 or self.mistake != "delta-over-vertices-only"
        )
        if self.mistake == "dimension-of-the-input":
            d = max(map(len, self.input[1]))
        if self.mistake == "delta-without-root":
            return 1 / (2 ** (d + 1) * max(counts.values()))
        return 1 / (2 ** (d + 1) * max(count ** (1 / j) for (_, j), count in counts.items()))

    def bl(self, kind="bl"):
        if self.mistake == "cleaned-up-at-the-start":
            self.clean_up()
        fixed = self.header.get("fixed_p") or self.mistake == "p-computed-once"
        first_p = self.p()
        while self.left:
            p = first_p if fixed and self.mistake != "fixed-p-recomputed" else self.p()
            marked = self.choices.marked(self.left, p)
            listed, kept = [v for v in self.left if v in marked], set(marked)
            for edge in self.edges:
                if edge <= (kept if self.mistake == "unmarking-in-sequence" else marked):
                    kept -= {max(edge)} if self.mistake == "one-vertex-unmarked" else edge
            self.accept(kept)
            self.clean_up()
            yield self.line(kind, p=p, marked=listed)

    def sbl(self):
        p, d = self.header["p"], self.header["d"]
        always = self.header["always_samples"] or self.mistake == "small-dimension-sampled"
        if not always and all(len(edge) <= d for edge in self.edges):
            yield from self.bl()
        while self.keeps_sampling(p):
            sample = self.choices.marked(self.left, p)
            listed, inside = [v for v in self.left if v in sample], self.edges_of(sample)
            bound = d - 1 if self.mistake == "fail-at-dimension-d" else d
            if self.mistake != "fail-ignored" and any(len(edge) > bound for edge in inside):
                if (self.header["on_fail"] == "restart") != (self.mistake == "fail-rule-swapped"):
                    self.start()
                yield self.line("fail", p=p, marked=listed)
                continue
            subroutine = Program(listed, inside, {}, self.choices, self.mistake)
            yield from subroutine.bl("stage")
            self.accept(subroutine.blue)
            if self.mistake != "unchosen-sample-stays":
                self.reject(sample - subroutine.blue)
            yield self.line("sample", p=p, marked=listed)
        yield from self.kuw()

    def keeps_sampling(self, p):
        size = len(self.edges if self.mistake == "sampling-stops-on-edges" else self.left)
        return size * p * p > 1 if self.mistake == "sampling-stops-early" else size * p * p >= 1

    def edges_of(self, sample):
        if self.mistake == "sample-cuts-edges":
            return [edge & sample for edge in self.edges if edge & sample]
        edges = self.input[1] if self.mistake == "sample-of-untrimmed-edges" else self.edges
        return [edge for edge in edges if edge <= sample]

    def kuw(self):
        while self.left:
            order = self.choices.order(self.left)
            if self.mistake != "blocked-vertices-end-the-prefix":
                self.reject_singletons()
            prefix, stopper = set(), set()
            for v in (v for v in order if v in self.left):
                if not any(edge <= prefix | {v} for edge in self.edges):
                    prefix.add(v)
                elif self.mistake != "prefix-goes-on":
                    stopper = {v}
                    break
            self.accept(prefix | stopper if self.mistake == "prefix-too-long" else prefix)
            if self.mistake == "blocked-vertices-end-the-prefix" and not prefix:
                self.reject(stopper)
            yield self.line("kuw", order=order)

    def kept_order(self):
        order = self.header["order"]
        return sorted(order) if self.mistake == "order-of-labels" else order

    def permutation(self):
        while self.left:
            choice = {} if "order" in self.header else {"order": self.choices.order(self.left)}
            rank = (choice.get("order") or self.kept_order()).index
            if self.mistake == "first-in-place-of-last":
                waiting = {min(edge, key=rank) for edge in self.edges if edge}
            elif self.mistake == "only-local-minima-join":
                waiting = {v for edge in self.edges for v in sorted(edge, key=rank)[1:]}
            else:
                waiting = {max(edge, key=rank) for edge in self.edges if edge}
            self.accept(set(self.left) - waiting)
            self.clean_up()
            yield self.line("permutation", **choice)

    def greedy(self):
        for v in self.kept_order():
            blocked = {v} in self.edges
            if self.mistake == "edges-as-cliques":
                blocked |= any(v in edge and edge & self.blue for edge in self.input[1])
            (self.reject if blocked else self.accept)({v})
            yield self.line("greedy")
