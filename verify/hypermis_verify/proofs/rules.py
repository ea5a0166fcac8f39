"""Obligations that pin each round to its rule, so that a safe but different round fails too."""

from collections.abc import Callable
from functools import partial

from z3 import And, BoolVal, Implies, Not, Or

from hypermis_verify.kernel.formulas import (
    Element,
    Formula,
    Predicate,
    every,
    inhabited,
    is_single,
    same,
    some,
    subset,
)
from hypermis_verify.kernel.query import Obligation, Query
from hypermis_verify.proofs.loops import about_a_round, keeps, stays_coloured
from hypermis_verify.rounds import Algorithm
from hypermis_verify.symbolic.one_round import OneRound
from hypermis_verify.symbolic.properties import blocked

Rule = Callable[[OneRound], Query]
_HISTORY = ("covered", "red-blocked")
_ORDER = ("total", "transitive")


def rule_obligations(algorithm: Algorithm) -> list[Obligation]:
    missing = "rule", "Its rule is stated in proofs/rules.py.", lambda s: s.query(BoolVal(False))
    return [about_a_round(algorithm, *rule) for rule in _RULES.get(algorithm.id, [missing])]


def rule_of(algorithm: str, name: str) -> Rule:
    """The rule of that name, to ask of any scene."""
    return next(rule for own, _, rule in _RULES[algorithm] if own == name)


def _blocked_by(scene: OneRound, blue: Predicate) -> Predicate:
    """The vertices that complete a live edge when added to `blue`."""
    return Predicate(lambda v: blocked(scene.h, scene.before.live, blue, v))


def _unmarking(scene: OneRound) -> Query:
    marked = scene.choice & scene.open
    survivors = marked - _blocked_by(scene, scene.before.blue | marked)
    return scene.query(same(scene.newly_blue, survivors), *_HISTORY)


def _blocked_turn_red(scene: OneRound) -> Query:
    blue = scene.after.blue
    goal = same(scene.newly_red, (scene.open - blue) & _blocked_by(scene, blue))
    lemmas = [keeps("independent", scene), keeps("in-range", scene), stays_coloured(scene)]
    how_blue_grew = ("independent", "last-exists", "definition of last", "definition of inside")
    clean_up = ("definition of meeting", "minimal-not-nested")
    return scene.query(goal, *_HISTORY, *_ORDER, *how_blue_grew, *clean_up, lemmas=lemmas)


def _none_nested(scene: OneRound) -> Query:
    h, after = scene.h, scene.after

    def nested(e: Element, f: Element) -> Formula:
        return And(e != f, subset(h.members(f) - after.blue, h.members(e)))

    goal = Not(some(lambda e, f: And(after.live(e), after.live(f), nested(e, f))))
    return scene.query(goal, *_HISTORY, *_ORDER)


def _kuw_rejects(scene: OneRound) -> Query:
    goal = same(scene.newly_red, scene.open & _blocked_by(scene, scene.before.blue))
    return scene.query(goal, *_HISTORY, *_ORDER)


def _longest_prefix(scene: OneRound) -> Query:
    left = scene.open - scene.newly_blue - scene.newly_red
    is_prefix = every(lambda u, v: Implies(And(scene.newly_blue(u), left(v)), scene.choice(u, v)))
    next_is_blocked = subset(
        scene.h.first(left, scene.choice), _blocked_by(scene, scene.after.blue)
    )
    from_the_rest = subset(scene.newly_blue, scene.open - scene.newly_red)
    unneeded = (*_HISTORY, "independent", "last-exists", "definition of singleton")
    return scene.conjunction(
        [
            scene.query(from_the_rest, *unneeded, *_ORDER),
            scene.query(is_prefix, *unneeded, "definition of last"),
            scene.query(next_is_blocked, *unneeded, *_ORDER),
        ]
    )


def _last_in_no_edge(scene: OneRound) -> Query:
    def is_last(v: Element) -> Formula:
        earlier = Predicate(lambda u: scene.choice(u, v))
        return _blocked_by(scene, scene.before.blue | earlier)(v)

    goal = same(scene.newly_blue, scene.open - Predicate(is_last))
    return scene.query(goal, *_HISTORY, *_ORDER, "minimal-exists", "minimal-not-nested")


def _only_the_first(scene: OneRound) -> Query:
    first = scene.h.first(scene.open, scene.choice)
    cannot_join = _blocked_by(scene, scene.before.blue)
    goal = And(
        same(scene.newly_blue, first - cannot_join), same(scene.newly_red, first & cannot_join)
    )
    return scene.query(goal, *_HISTORY)


def _drops_only_red_edges(scene: OneRound) -> Query:
    def has_red(e: Element) -> Formula:
        return inhabited(scene.h.members(e) & scene.after.red)

    goal = every(lambda e: Implies(scene.before.live(e), Or(scene.after.live(e), has_red(e))))
    return scene.query(goal, *_HISTORY)


def _lone_mark(scene: OneRound) -> Query:
    marked = scene.choice & scene.open
    return _decides(scene, is_single(marked), marked, [_unmarking, _blocked_turn_red])


def _first_vertex(rules: list[Rule], scene: OneRound) -> Query:
    return _decides(scene, inhabited(scene.open), scene.h.first(scene.open, scene.choice), rules)


def _decides(scene: OneRound, condition: Formula, vertex: Predicate, rules: list[Rule]) -> Query:
    """Given `condition`, `vertex` gets a colour. That follows from the rules alone."""
    theory = scene.h.theory
    lemmas = [rule(scene) for rule in (stays_coloured, *rules)]
    needed = ("hypergraph", "live-not-red", "asymmetric", "definition of first", "first-exists")
    unneeded = [name for name, _ in theory.facts if name not in needed]
    decided = scene.newly_blue | scene.newly_red
    goal = Implies(condition, And(inhabited(vertex), subset(vertex, decided)))
    return Query(theory, goal, unneeded, lemmas)


def _progress(*rules: Rule) -> tuple[str, str, Rule]:
    statement = "A round decides the first uncoloured vertex."
    return "progress", statement, partial(_first_vertex, list(rules))


_CLEAN_UP = [
    ("rule.red", "Exactly the vertices left alone in an edge turn red.", _blocked_turn_red),
    ("rule.edges", "No live edge is left nested in another.", _none_nested),
]
_KEEPS_EDGES = ("rule.edges", "Only edges with a red vertex are deleted.", _drops_only_red_edges)
_RULES: dict[str, list[tuple[str, str, Rule]]] = {
    "bl": [
        ("rule.blue", "Exactly the marked vertices in no fully marked edge turn blue.", _unmarking),
        *_CLEAN_UP,
        ("progress", "A round that marks just one vertex decides it.", _lone_mark),
    ],
    "sbl": [_KEEPS_EDGES],
    "kuw": [
        ("rule.blue", "Exactly the longest independent prefix turns blue.", _longest_prefix),
        ("rule.red", "Exactly the vertices that cannot join blue turn red.", _kuw_rejects),
        _KEEPS_EDGES,
        _progress(_longest_prefix, _kuw_rejects),
    ],
    "permutation": [
        ("rule.blue", "Exactly the vertices last in no live edge turn blue.", _last_in_no_edge),
        *_CLEAN_UP,
        _progress(_last_in_no_edge, _blocked_turn_red),
    ],
    "greedy": [
        ("rule.colour", "Only the first vertex is coloured, blue if it can be.", _only_the_first),
        _KEEPS_EDGES,
        _progress(_only_the_first),
    ],
}
