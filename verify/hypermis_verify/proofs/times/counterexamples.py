"""Where a proof breaks, a hypergraph on which the real code is computed to break the claim."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import combinations, cycle, islice, permutations, product
from statistics import fmean
from types import FunctionType, NoneType
from typing import Any

import numpy as np

from hypermis import Hypergraph, analysis
from hypermis.algorithms.choices import WORD_RANGE, SeededChoices
from hypermis.algorithms.parameters import Sampling
from hypermis.algorithms.state import State
from hypermis.algorithms.table import TABLE, LoopOptions
from hypermis.definitions import subsets
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import show_set
from hypermis.running.plan import sampling_for
from hypermis.running.summary import Tally
from hypermis.sets.arrays import ArraySets
from hypermis.sets.literal import LiteralSets
from hypermis_verify import small
from hypermis_verify.suite.check import Example
from hypermis_verify.symbolic.branching import UnseenError
from hypermis_verify.symbolic.interpreter import REPLACED, Function
from hypermis_verify.times import bounds

Found = Iterator[tuple[Hypergraph, str]]
_EXTREME_WORDS = 0, WORD_RANGE - 1
_IMMUTABLE = NoneType, int, float, frozenset, State, Sampling
_SLACK = 1 + 1e-9  # far more than the floats lose


class RealCode:
    """The real functions, with some put in `instead`. One that calls too many is stopped."""

    def __init__(self, instead: Mapping[Function, Function], may_hide_state: bool = False) -> None:
        self.may_hide_state = may_hide_state
        self._instead, self._calls_left = instead, 200_000
        self._copies: dict[Function, Function] = {}

    def __call__(self, function: Function, /, *args: Any, **keywords: Any) -> Any:
        if (own := self._instead.get(function, function)) not in self._copies:
            called = {name: f for name, f in own.__globals__.items() if inspect.isfunction(f)}
            names = own.__globals__ | {name: partial(self, f) for name, f in called.items()}
            copy = FunctionType(own.__code__, names, None, own.__defaults__, own.__closure__)
            copy.__kwdefaults__, self._copies[own] = own.__kwdefaults__, copy
        self._calls_left -= 1
        if self._calls_left < 0:
            raise RecursionError
        return self._copies[own](*args, **keywords)

    def steps(self, algorithm: str, h: Hypergraph, choices: Any, sampling: Any = None) -> Any:
        sets = ArraySets(indexed(h).incidence) if h.n > 4 else LiteralSets(h.vertices, h.edges)
        settings = LoopOptions(False, None, sampling or self(sampling_for, h, {}))
        return self(TABLE[algorithm].loop, sets, choices, settings)

    def first_steps(self, algorithm: str, h: Hypergraph, sampling: Any = None) -> list[Any]:
        """One for each marking."""
        markings = product(_EXTREME_WORDS, repeat=h.n)
        return [next(self.steps(algorithm, h, _Script(words), sampling)) for words in markings]

    def rounds(self, algorithm: str, h: Hypergraph, choices: Any) -> int:
        tally = Tally()
        for step in islice(self.steps(algorithm, h, choices), 10 * h.n + 100):
            tally.add(step)
        return tally.rounds

    def runs_exceed(self, algorithm: str, h: Hypergraph, bound: float) -> bool:
        """A recurrence describes the code as it should be, so real runs must bear it out."""
        return fmean(self.rounds(algorithm, h, SeededChoices(seed)) for seed in range(8)) > bound


def refuting(
    search: Callable[[RealCode], Found],
) -> Callable[[Exception], tuple[str, Example | None]]:
    """For a `Script`: the first counterexample in words, and as a picture if it is small."""

    def refute(error: Exception) -> tuple[str, Example | None]:
        with suppress(Exception):  # Code that crashes or hangs is not refuted by a computation.
            for h, fault in search(RealCode(REPLACED.get({}), isinstance(error, UnseenError))):
                if h.n > 8:
                    return f"It is false with n = {h.n} and m = {h.m}: {fault}.", None
                vertices, edges = tuple(h.vertices), tuple(tuple(sorted(e)) for e in h.edges)
                shown = " ".join(map(show_set, edges)) or "none"
                caption = f"vertices {show_set(vertices)}; edges {shown}"
                return f"It is false on {caption}: {fault}.", Example(caption, vertices, edges)
        return "", None

    return refute


class _Script:
    """Choices that give these `draws`, over and over."""

    def __init__(self, *draws: Any) -> None:
        self._draws = cycle(draws)

    def order(self, positions: Any, p: float = 0) -> Any:
        return np.array(next(self._draws), dtype=np.int64)[positions]

    marking = order


def _small(n: int) -> list[Hypergraph]:
    return [Hypergraph(edges, range(size)) for size, edges in small.up_to(0, n)]


def matching(pairs: int) -> Hypergraph:
    return Hypergraph([2 * i, 2 * i + 1] for i in range(pairs))


def terminates(algorithm: str, program: RealCode) -> Found:
    for h, d in product(_small(3), (0, 3)):
        if TABLE[algorithm].choice == "order":
            if program.rounds(algorithm, h, SeededChoices(d)) > h.n:
                yield h, "a run takes more than n rounds"
            continue
        if program.may_hide_state:
            return
        # If the least words and the greatest make the same marks, so do all.
        scripts = (_Script([word] * h.n) for word in _EXTREME_WORDS)
        runs = (program.steps(algorithm, h, each, Sampling(1, d, False, True)) for each in scripts)
        one, other = ([(s.marked, _variables(run)) for s in islice(run, 6)] for run in runs)
        heads = [variables for _, variables in one if variables]
        if len(one) == 6 and one == other and heads[1:] and heads[-1] == heads[-2]:
            given = f"with p = 1 and d = {d}, " if TABLE[algorithm].choice == "sample" else ""
            yield h, f"{given}a turn changes no variable of the loop, whatever the words"


def _variables(run: Any) -> dict[str, Any]:
    """Those of the loop itself, unless it is inside another or one of them can change unseen."""
    own = {} if run.gi_yieldfrom else run.gi_frame.f_locals
    own = {name: value for name, value in own.items() if type(value) not in (LiteralSets, _Script)}
    return own if all(isinstance(value, _IMMUTABLE) for value in own.values()) else {}


def kuw_on_matchings(most_pairs: int) -> Iterator[float]:
    """The mean rounds for 1, 2, ... pairs. A vertex drawn is blocked, or blocks its partner."""
    blocked = np.arange(most_pairs + 1)
    to_come = np.minimum(blocked, 1.0)  # after this round, for each number of blocked vertices
    for pairs in range(1, most_pairs + 1):
        blocked, stop = blocked[:-1], 1 + to_come[1]
        to_come = (blocked * stop + 2 * pairs * to_come[1:]) / (blocked + 2 * pairs)
        yield 1 + to_come[0]


def kuw_rounds(program: RealCode) -> Found:
    for h in _small(2):
        scripts = product(permutations(range(h.n)), repeat=4)  # Only four rounds are counted.
        mean = fmean(min(program.rounds("kuw", h, _Script(*orders)), 4) for orders in scripts)
        if mean > (bound := program(bounds.kuw_rounds, h.n)) * _SLACK:
            yield h, _above(mean, bound)
    for pairs, mean in enumerate(kuw_on_matchings(4096), 1):
        bound = program(bounds.kuw_rounds, 2 * pairs)
        is_above = pairs.bit_count() == 1 and mean > bound * _SLACK
        if is_above and program.runs_exceed("kuw", h := matching(pairs), bound):
            yield h, f"on a perfect matching {_above(mean, bound)}"


def sbl_on_isolated(n: int, p: float) -> float:
    """The mean rounds until n vertices in no edge are coloured, if no draw can FAIL."""
    rounds, law = np.minimum(np.arange(n + 1), 1.0), np.ones(1)
    for u in range(1, n + 1):
        law = np.convolve(law, [p, 1 - p])  # that of the number left unmarked
        if u * p**2 >= 1:
            rounds[u] = (1 + law[:u] @ rounds[:u]) / (1 - law[u])
    return float(rounds[n])


def sbl_rounds(program: RealCode) -> Found:
    for isolated, clique in product((16, 256, 2048), (0, 8, 64)):
        h = Hypergraph(combinations(range(clique), 2), range(clique + isolated))
        p = program(sampling_for, h, {}).p
        mean, bound = sbl_on_isolated(isolated, p), program(bounds.sbl_rounds, h.n, p)
        if mean > bound * _SLACK and program.runs_exceed("sbl", h, bound):
            yield h, f"with {isolated} vertices in no edge, {_above(mean, bound)}"


def _above(mean: float, bound: float) -> str:
    return f"the mean rounds are at least {mean:.2f}, and the bound is {bound:.2f}"


def large_edge(program: RealCode) -> Found:
    for h, d in product((h for h in _small(4) if h.n == 4), range(4)):
        steps = program.first_steps("sbl", h, Sampling(1 / 2, d, always_samples=True))
        if (fails := fmean(step.kind == "fail" for step in steps)) > h.m / 2 ** (d + 1):
            yield h, f"with q = 1/2 and d = {d}, a draw is a FAIL with chance {fails}"


def _stages(program: RealCode) -> Iterator[tuple[Hypergraph, Any, int, float, Any]]:
    """Each small h, X and j, with p and the law of BL's first stage."""
    for h in (h for h in _small(4) if h.dimension >= 2):
        steps = program.first_steps("bl", h)
        p, d = steps[0].p, h.dimension
        law = [(p ** len(s.marked) * (1 - p) ** (h.n - len(s.marked)), s) for s in steps]
        for X in subsets(h.vertices) if len({s.marked for s in steps}) == 2**h.n else ():
            yield from ((h, X, j, p, law) for j in range(1, d - len(X) + 1) if X)


def lemma_2(program: RealCode) -> Found:
    for h, X, _, p, law in _stages(program):
        lost = sum(c for c, s in law if X <= s.marked and not X <= s.after.blue) / p ** len(X)
        if lost > program(bounds.lemma_2) * _SLACK and not any(X >= set(e) for e in h.edges):
            yield h, f"a marked {set(X)} is unmarked with chance {lost:.3g}"


def lemma_3(program: RealCode) -> Found:
    for h, X, j, _, law in _stages(program):
        added = sum(c for c, s in law if any(Y <= s.after.blue for Y in analysis.N_j(h, X, j)))
        ratio = analysis.d_j(h, X, j) / analysis.Delta(h) / 2 ** (h.dimension + 1)
        if added * _SLACK < (least := program(bounds.lemma_3, ratio, j)):
            yield h, f"some Y in N_{j}({set(X)}) is added with chance {added:.3g} < {least:.3g}"


def lemma_4(program: RealCode) -> Found:
    for h, X, k, p, _ in _stages(program):
        for j in range(1, k):
            D = analysis.D(analysis.migration_hypergraph(h, X, j, k), p)
            if D > (most := program(bounds.lemma_4, analysis.Delta_i(h, len(X) + k), j)) * _SLACK:
                yield h, f"with X = {set(X)}, j = {j} and k = {k}, D is {D:.3g} > {most:.3g}"


def degree_vanishes(program: RealCode) -> Found:
    for h, X, j, _, law in _stages(program):
        for _, s in law:
            is_added = any(Y <= s.after.blue for Y in analysis.N_j(h, X, j))
            if is_added and any(X < s.h.members[e] - s.after.blue for e in s.after.live):
                yield h, f"{set(X)} keeps a degree once {set(s.after.blue)} is added"
