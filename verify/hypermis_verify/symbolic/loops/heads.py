"""The invariant rule: what may be assumed at the head of a loop, after any number of turns.

For each name the strongest description that is true on entry is guessed. One that a turn does not
keep is ruled out, and the whole execution starts again. What is left holds by induction.
"""

from collections.abc import Callable, Hashable, Iterator
from operator import itemgetter

from hypermis_verify.symbolic.loops.path import Path
from hypermis_verify.symbolic.loops.values import (
    UNKNOWN,
    Count,
    Record,
    Term,
    Value,
    is_plain,
    uncoloured_in,
)

_VIEWS: dict[str, Callable[[Record], Value]] = {
    "state": lambda state: state,
    "uncoloured": uncoloured_in,
    "count": lambda state: Count(uncoloured_in(state)),
    **{name: itemgetter(name) for name in ("blue", "red", "live")},
}


class BadGuessError(Exception):
    """A turn of a loop did not keep what was guessed at its head."""


class Head:
    """Turns `values` and `path` into those of any turn. `ruled_out` is this loop's own."""

    def __init__(self, path: Path, values: dict[str, Value], ruled_out: set[Hashable]) -> None:
        self._path, self._values, self._ruled_out = path, values, ruled_out
        self._entry = dict(values)
        self._guesses = {
            name: next((g for g in self._descriptions(name) if (name, g) not in ruled_out), None)
            for name in values
        }
        for number, graph in enumerate(list(path.states)):
            if number in ruled_out:
                path.forget(graph)
        self._kept = {n: pair for n, pair in enumerate(path.states.items()) if n not in ruled_out}
        self._ends_on_input = path.ends_on_input = path.ends_on_input and "input" not in ruled_out
        self._drawn = set(path.drawn)
        for name, guess in self._guesses.items():
            if guess is None:
                del values[name]
            else:
                values[name] = self._any(name, guess)

    def close(self) -> None:
        """The end of a turn."""
        states, spent = self._path.states, {each.graph for each in self._drawn - self._path.drawn}
        broken: set[Hashable] = {
            n
            for n, (graph, state) in self._kept.items()
            if states[graph] != state or graph in spent
        }
        if self._ends_on_input and not self._path.ends_on_input:
            broken.add("input")
        for name, guess in self._guesses.items():
            if guess is not None and guess not in self._descriptions(name):
                broken.add((name, guess))
        if broken:
            self._ruled_out |= broken
            raise BadGuessError

    def _descriptions(self, name: str) -> Iterator[tuple[Value, ...]]:
        """All that is true of `name` now, strongest first."""
        if name not in self._values:
            return
        value = self._values[name]
        if value == self._entry[name]:
            yield ("unchanged",)
        for graph, state in self._path.states.items():
            yield from ((view, graph) for view, of in _VIEWS.items() if of(state) == value)
        if is_plain(value) and not isinstance(value, tuple):
            yield ("plain",)
        elif isinstance(value, Term) and value.kind in ("vertices", "edges", "order"):
            yield "any", value.kind, value.graph

    def _any(self, name: str, guess: tuple[Value, ...]) -> Value:
        match guess:
            case ("unchanged",):
                return self._entry[name]
            case ("any", kind, graph):
                return self._path.any("carried", kind, graph)
            case (view, graph):
                return _VIEWS[view](self._path.states[graph])
        return UNKNOWN
