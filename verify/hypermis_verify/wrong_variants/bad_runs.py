"""A smallest hypergraph on which a wrong round, run on the arrays, does harm."""

from collections.abc import Iterator
from dataclasses import dataclass

from hypermis import Hypergraph, InvariantError
from hypermis.hypergraph import indexed
from hypermis.hypergraph.labels import show_set
from hypermis.running.invariants import InvariantChecker
from hypermis.sets.arrays import ArraySets
from hypermis_verify import small
from hypermis_verify.bounded.outcomes import Explorer, Move
from hypermis_verify.certifier.core import certify
from hypermis_verify.rounds import ALGORITHMS, Algorithm
from hypermis_verify.suite.check import Example, Outcome, Status

_MOST_VERTICES = 3


@dataclass(frozen=True)
class Harm:
    """A run on `h` that ends in `result`, with the vertices `blue`."""

    h: Hypergraph
    moves: list[Move]
    blue: tuple[int, ...]
    result: str
    is_wrong_answer: bool


def shown_on_a_run(wrong: Algorithm, refutation: str) -> Outcome:
    """`checked` if the wrong round does harm where the real one does none."""
    harm = smallest_harm(wrong)
    if harm is None:
        return Outcome(Status.FAILED, "", f"No run on up to {_MOST_VERTICES} vertices goes wrong.")
    (real,) = (algorithm for algorithm in ALGORITHMS if algorithm.id == wrong.id)
    if any(_harms(real, harm.h)):
        return Outcome(Status.FAILED, "", f"The real round goes wrong too, on {harm.h!r}.")
    edges = tuple(tuple(sorted(edge)) for edge in harm.h.edges)
    choices = ", then ".join(_choice(harm.h, move) for move in harm.moves)
    story = f"On {' '.join(map(show_set, edges))}: {choices or 'any choice'}. {harm.result}."
    return Outcome(
        Status.CHECKED,
        f"smallest: n = {harm.h.n}, m = {harm.h.m}",
        f"{refutation} {story} The real round is right there for every choice.",
        Example(story, harm.h.vertices, edges, harm.blue),
    )


def smallest_harm(algorithm: Algorithm) -> Harm | None:
    """The smallest hypergraph with a wrong answer, or else with a broken invariant."""
    first = None
    for n in range(1, _MOST_VERTICES + 1):
        for edges in small.hypergraphs(n, nested=True):
            h = Hypergraph([[v + 1 for v in edge] for edge in edges], range(1, n + 1))
            for harm in _harms(algorithm, h):
                if harm.is_wrong_answer:
                    return harm
                first = first or harm
    return first


def _harms(algorithm: Algorithm, h: Hypergraph) -> Iterator[Harm]:
    sets = ArraySets(indexed(h).incidence)
    found = Explorer().explore(algorithm, sets)
    for state in found.arrivals:
        moves, blue = found.path_to(state), indexed(h).labels_at(state.blue.indices)
        if state in found.finished and not (verdict := certify(h, blue)).valid:
            fault = "maximal" if verdict.independent else "independent"
            yield Harm(h, moves, blue, f"The answer {show_set(blue)} is not {fault}", True)
        elif state in found.stuck:
            yield Harm(h, moves, blue, "No choice colours another vertex", False)
        elif violation := _violation(h, sets, moves):
            yield Harm(h, moves, blue, violation, False)


def _violation(h: Hypergraph, sets: ArraySets, moves: list[Move]) -> str | None:
    checker = InvariantChecker(sets, indexed(h).labels_at)
    try:
        for number, move in enumerate(moves, 1):
            checker.check(f"Round {number}", move.after, must_progress=False)
    except InvariantError as error:
        return str(error)
    return None


def _choice(h: Hypergraph, move: Move) -> str:
    labels = [h.vertices[v] for v in move.choice]
    if move.algorithm.choice == "order":
        return f"order {' < '.join(map(str, labels))}"
    return f"{'mark' if move.algorithm.choice == 'marking' else 'sample'} {show_set(labels)}"
