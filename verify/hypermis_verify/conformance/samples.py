"""Test samples against an exact distribution, with bounds that hold at every sample size.

Two tests each get half the false-alarm rate: one on every single answer, which is sharp for rare
ones, and one on the total variation distance, which sees many small errors that add up.
"""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from hypermis import InputError
from hypermis.exact.distribution import Distribution
from hypermis.formats.solutions.members import mask_of_members
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import Label, show_set
from hypermis_verify.certifier.core import certify

FALSE_ALARM = 0.001
TOLERANCE = 0.1
POWER = 0.99

Answer = frozenset[Any]


@dataclass(frozen=True)
class SampleTest:
    """The outcome of `check_samples`. It is true only if `status` is "passed".

    `distance` is the total variation distance between the samples and the exact distribution. A
    candidate whose own distance is `detectable` or more is refuted 99 times in 100. `witness` is
    the answer that refutes it best.
    """

    status: Literal["passed", "refuted", "undecided"]
    reason: str
    samples: int
    distance: float
    detectable: float
    witness: Answer | None
    counts: Mapping[Answer, int] = field(repr=False)

    def __bool__(self) -> bool:
        return self.status == "passed"

    def __str__(self) -> str:
        return f"{self.status.upper()}: {self.reason}"


def samples_needed(
    distribution: Distribution, *, false_alarm: float = FALSE_ALARM, tolerance: float = TOLERANCE
) -> int:
    """The fewest samples with which `check_samples` can pass."""
    for name, value, least in (
        ("false-alarm rate", false_alarm, 1e-99),
        ("tolerance", tolerance, 1e-6),
    ):
        if not least <= value < 1:
            raise InputError(f"the {name} must be at least {least:g} and below 1, not {value!r}")
    return math.ceil((_resolution(distribution, false_alarm) / tolerance) ** 2)


def check_samples(
    distribution: Distribution,
    samples: Iterable[Iterable[Label]],
    *,
    false_alarm: float = FALSE_ALARM,
    tolerance: float = TOLERANCE,
) -> SampleTest:
    """Judge independent runs of a candidate, each given as the set that it returned.

    A true implementation is refuted with probability at most `false_alarm`. An impossible answer
    refutes at once. Samples too few to detect a distance of `tolerance` leave it undecided.
    """
    needed = samples_needed(distribution, false_alarm=false_alarm, tolerance=tolerance)
    counts = _count(distribution, samples)
    total = counts.total()
    if not total:
        return SampleTest("undecided", f"no samples; {needed:,} are needed", 0, 0, 1, None, counts)
    distance = sum(
        max(count / total - float(distribution.probabilities.get(answer, 0)), 0)
        for answer, count in counts.items()
    )
    detectable = min(_resolution(distribution, false_alarm) / math.sqrt(total), 1)
    figures = total, distance, detectable
    if refutation := _refutation(distribution, counts, distance, false_alarm):
        return SampleTest("refuted", refutation[1], *figures, refutation[0], counts)
    if total < needed:
        reason = (
            f"no difference found, but {total:,} samples are too few: "
            f"detecting a total variation distance of {tolerance:g} takes {needed:,}"
        )
        return SampleTest("undecided", reason, *figures, None, counts)
    reason = (
        f"{total:,} samples fit at a false-alarm rate of {false_alarm:g}; a total variation "
        f"distance of {math.ceil(detectable * 1e4) / 1e4:g} or more would have been detected "
        f"with probability {POWER:g}"
    )
    return SampleTest("passed", reason, *figures, None, counts)


def _count(distribution: Distribution, samples: Iterable[Iterable[Label]]) -> Counter[Answer]:
    """How often each answer comes, up to and including the first impossible one."""
    h = distribution.hypergraph
    counts: Counter[Answer] = Counter()
    for sample in samples:
        answer = frozenset(
            indexed(h).labels_at(mask_of_members(indexed(h).labels, sample).nonzero()[0])
        )
        counts[answer] += 1
        if answer not in distribution.probabilities:
            break
    return counts


def _refutation(
    distribution: Distribution, counts: Counter[Answer], distance: float, false_alarm: float
) -> tuple[Answer, str] | None:
    total, exact = counts.total(), {s: float(p) for s, p in distribution.probabilities.items()}
    for answer in counts.keys() - exact.keys():
        verdict = certify(distribution.hypergraph, answer, hitting_set=distribution.hitting_set)
        why = str(verdict).removeprefix("INVALID: ")
        return answer, f"sample {total:,} is impossible: {show_set(answer)} is {why}"
    surprise = {s: total * _divergence(counts[s] / total, p) for s, p in exact.items()}
    worst = max(surprise, key=surprise.__getitem__)
    reason = (
        f"{show_set(worst)} came {counts[worst]:,} times in {total:,}, "
        f"where {total * exact[worst]:,.1f} are expected"
    )
    rate = f"(false-alarm rate {false_alarm:g})"
    # Chernoff: in each direction, N times the divergence exceeds s with probability at most e^−s.
    if surprise[worst] > math.log(4 * len(exact) / false_alarm):
        return worst, f"{reason} {rate}"
    allowed = _noise(distribution, false_alarm) / math.sqrt(total)
    if distance > allowed:
        return worst, (
            f"the total variation distance is {distance:.4f}, and chance explains {allowed:.4f} "
            f"{rate}; most of all, {reason}"
        )
    return None


def _divergence(seen: float, p: float) -> float:
    """The Kullback-Leibler divergence between two coins."""
    if p >= 1:
        return 0
    return sum(a * math.log(a / b) for a, b in ((seen, p), (1 - seen, 1 - p)) if a)


def _noise(distribution: Distribution, false_alarm: float) -> float:
    """√N times the largest distance that chance explains, for N samples.

    It is a bound on the mean distance, plus a margin from McDiarmid's inequality.
    """
    mean = sum(math.sqrt(abs(p * (1 - p))) for p in distribution.probabilities.values()) / 2
    return mean + _margin(false_alarm / 2)


def _resolution(distribution: Distribution, false_alarm: float) -> float:
    """√N times the least distance that N samples are likely to detect.

    At that distance the probability of some event is off by as much, and Hoeffding's inequality
    says that the samples show it.
    """
    return _noise(distribution, false_alarm) + _margin(1 - POWER)


def _margin(chance: float) -> float:
    return math.sqrt(math.log(1 / chance) / 2)
