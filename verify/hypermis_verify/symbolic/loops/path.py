"""One way through an algorithm: the branches taken, what is known there, and what must be proved.

The invariant is claimed of the state of every step, so it may be assumed of the last one.
"""

from collections import Counter
from dataclasses import dataclass, field

from hypermis.algorithms.state import State
from hypermis.algorithms.steps import Step
from hypermis_verify.symbolic.branching import Branching, UnseenError
from hypermis_verify.symbolic.interpreter import Value
from hypermis_verify.symbolic.loops.values import (
    INPUT,
    Expression,
    is_a,
    start_of,
    state_of,
    term,
    uncoloured_in,
    unknowns,
)
from hypermis_verify.symbolic.records import Record


@dataclass(frozen=True)
class Claim:
    """`goal` follows from `facts`, whatever hypergraph `root` is."""

    root: Expression
    facts: tuple[Expression, ...]
    goal: Expression
    place: str = field(compare=False)
    branches: tuple[str, ...] = field(compare=False)


@dataclass(frozen=True)
class Yielded:
    """A step, with the last state of each hypergraph and the choices drawn on it since.

    `is_due` claims that a vertex had no colour before it.
    """

    step: Record
    states: dict[Expression, Record]
    drawn: frozenset[Expression]
    is_due: Claim


class LoopPath(Branching):
    def __init__(self, decisions: list[bool]) -> None:
        super().__init__(decisions)
        self.claims: list[Claim] = []
        self.steps: list[Yielded] = []
        self.drawn: set[Expression] = set()
        self.states = {INPUT: start_of(INPUT)}
        self.ends_on_input = True
        self.idles = False
        self._facts: list[Expression] = []
        self._names: Counter[str] = Counter()

    def any(self, name: str, kind: str, graph: Expression) -> Expression:
        self._names[name] += 1
        return term("any", (name, self._names[name]), kind, graph)

    def inhabited(self, vertices: Expression) -> bool:
        """Whether the set has a vertex on this path."""
        facts = [_fact(name, vertices.graph, vertices) for name in ("empty", "inhabited")]
        if not any(fact in self._facts for fact in facts):
            self._facts.append(facts[self.either()])
        return facts[True] in self._facts

    def forget(self, graph: Expression) -> None:
        """Any number of steps go by on `graph`. Only the invariant is known afterwards."""
        self._establish(graph, self.states[graph])
        blue, red = (self.any(colour, "vertices", graph) for colour in ("blue", "red"))
        self.states[graph] = state_of(blue, red, self.any("live", "edges", graph))
        self._facts.append(_invariant(graph, self.states[graph]))
        self.ends_on_input &= graph is INPUT
        self._spend_draws(graph)

    def step(self, step: Value) -> None:
        if not (isinstance(step, Record) and step.of is Step and step["h"] in self.states):
            raise UnseenError("a loop may only yield a `Step` on a hypergraph")
        graph = step["h"]
        if step["on_sample"] is not (graph is not INPUT):
            raise UnseenError("`on_sample` must say whether the step is on a sample")
        self._rely_on(graph, self.states[graph])
        is_due = self._claim(graph, _fact("inhabited", graph, uncoloured_in(self.states[graph])))
        self._rely_on(graph, step["after"])
        self.steps.append(Yielded(step, dict(self.states), frozenset(self.drawn), is_due))
        self.states[graph], self.ends_on_input = step["after"], graph is INPUT
        self._spend_draws(graph)

    def finish(self, returned: Value) -> None:
        """`solve` answers with the blue set of the last step, or with nothing if there is none."""
        last = self.states[INPUT]
        if not self.ends_on_input:
            raise UnseenError("the last step may be on a sample, so it gives no answer")
        if returned != last:
            raise UnseenError("the state returned is not that of the last step, which `solve` uses")
        self._rely_on(INPUT, last)
        self.claims.append(self._claim(INPUT, _fact("mis", INPUT, last["blue"])))

    def _spend_draws(self, graph: Expression) -> None:
        self.drawn = {each for each in self.drawn if each.graph is not graph}

    def _rely_on(self, graph: Expression, state: Value) -> None:
        self._establish(graph, state)
        if (fact := _invariant(graph, state)) not in self._facts:
            self._facts.append(fact)

    def _establish(self, graph: Expression, state: Value) -> None:
        goal = _invariant(graph, state)
        if state != start_of(graph):
            if goal not in self._facts:
                self.claims.append(self._claim(graph, goal))
            return
        no_empty_edge = _fact("no-empty-edge", graph)
        if graph is not INPUT:  # `solve` refuses an input that has one.
            self.claims.append(self._claim(graph.graph, no_empty_edge))
        self.claims.append(Claim(graph, (no_empty_edge,), goal, self.place, ()))

    def _claim(self, root: Expression, goal: Expression) -> Claim:
        """Only facts that share unknowns with the goal are kept, so many paths claim the same."""
        facts = [fact for fact in self._facts if _is_within(fact.graph, root)]
        reached = unknowns(goal)
        for _ in facts:
            reached = reached.union(*(unknowns(f) for f in facts if unknowns(f) & reached))
        kept = tuple(fact for fact in facts if unknowns(fact) <= reached)
        return Claim(root, kept, goal, self.place, tuple(self.branches))


def _fact(name: str, graph: Expression, *arguments: Expression) -> Expression:
    return term(name, arguments, "fact", graph)


def _invariant(graph: Expression, state: Value) -> Expression:
    kinds = {"blue": "vertices", "red": "vertices", "live": "edges"}
    is_state = isinstance(state, Record) and state.of is State
    if not (is_state and all(is_a(state[name], kind, graph) for name, kind in kinds.items())):
        raise UnseenError("a step must end in a `State` of its own hypergraph")
    return _fact("invariant", graph, *(state[name] for name in kinds))


def _is_within(graph: Expression | None, root: Expression) -> bool:
    return graph is not None and (graph is root or _is_within(graph.graph, root))
