"""Theorems that pin each round to its rule, so that a safe but different round fails too."""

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
from hypermis_verify.rounds import Algorithm
from hypermis_verify.statements.about_sets import Property, about_a_round
from hypermis_verify.statements.theorem import Theorem
from hypermis_verify.symbolic.one_round import OneRound
from hypermis_verify.symbolic.properties import blocked


def rule_theorems(algorithm: Algorithm) -> list[Theorem]:
    missing = "rule", "Its rule is stated in statements/rules.py.", lambda _: BoolVal(False)
    return [about_a_round(algorithm, *rule) for rule in RULES.get(algorithm.id, [missing])]


def _blocked_by(one: OneRound, blue: Predicate) -> Predicate:
    """The vertices that complete a live edge when added to `blue`."""
    return Predicate(lambda v: blocked(one.h, one.before.live, blue, v))


def first_of(one: OneRound, vertices: Predicate) -> Predicate:
    def is_first(v: Element) -> Formula:
        return And(vertices(v), every(lambda u: Implies(vertices(u), Or(u == v, one.choice(v, u)))))

    return Predicate(is_first)


def unmarking(one: OneRound) -> Formula:
    marked = one.choice & one.open
    return same(one.newly_blue, marked - _blocked_by(one, one.before.blue | marked))


def blocked_turn_red(one: OneRound) -> Formula:
    blue = one.after.blue
    return same(one.newly_red, (one.open - blue) & _blocked_by(one, blue))


def none_nested(one: OneRound) -> Formula:
    h, after = one.h, one.after

    def nested(e: Element, f: Element) -> Formula:
        return And(e != f, subset(h.members(f) - after.blue, h.members(e)))

    return Not(some(lambda e, f: And(after.live(e), after.live(f), nested(e, f))))


def kuw_rejects(one: OneRound) -> Formula:
    return same(one.newly_red, one.open & _blocked_by(one, one.before.blue))


def longest_prefix(one: OneRound) -> Formula:
    left = one.open - one.newly_blue - one.newly_red
    from_the_rest = subset(one.newly_blue, one.open - one.newly_red)
    is_prefix = every(lambda u, v: Implies(And(one.newly_blue(u), left(v)), one.choice(u, v)))
    next_is_blocked = subset(first_of(one, left), _blocked_by(one, one.after.blue))
    return And(from_the_rest, is_prefix, next_is_blocked)


def last_in_no_edge(one: OneRound) -> Formula:
    def is_last(v: Element) -> Formula:
        earlier = Predicate(lambda u: one.choice(u, v))
        return _blocked_by(one, one.before.blue | earlier)(v)

    return same(one.newly_blue, one.open - Predicate(is_last))


def only_the_first(one: OneRound) -> Formula:
    first, cannot_join = first_of(one, one.open), _blocked_by(one, one.before.blue)
    return And(same(one.newly_blue, first - cannot_join), same(one.newly_red, first & cannot_join))


def drops_only_red_edges(one: OneRound) -> Formula:
    def has_red(e: Element) -> Formula:
        return inhabited(one.h.members(e) & one.after.red)

    return every(lambda e: Implies(one.before.live(e), Or(one.after.live(e), has_red(e))))


def decides_a_lone_mark(one: OneRound) -> Formula:
    marked = one.choice & one.open
    return Implies(is_single(marked), subset(marked, one.newly_blue | one.newly_red))


def decides_the_first(one: OneRound) -> Formula:
    first, decided = first_of(one, one.open), one.newly_blue | one.newly_red
    return Implies(inhabited(one.open), And(inhabited(first), subset(first, decided)))


_CLEAN_UP = [
    ("rule.red", "Exactly the vertices left alone in an edge turn red.", blocked_turn_red),
    ("rule.edges", "No live edge is left nested in another.", none_nested),
]
_KEEPS_EDGES = "rule.edges", "Only edges with a red vertex are deleted.", drops_only_red_edges
_PROGRESS = "progress", "A round decides the first uncoloured vertex.", decides_the_first
RULES: dict[str, list[tuple[str, str, Property]]] = {
    "bl": [
        ("rule.blue", "Exactly the marked vertices in no fully marked edge turn blue.", unmarking),
        *_CLEAN_UP,
        ("progress", "A round that marks just one vertex decides it.", decides_a_lone_mark),
    ],
    "sbl": [_KEEPS_EDGES],
    "kuw": [
        ("rule.blue", "Exactly the longest independent prefix turns blue.", longest_prefix),
        ("rule.red", "Exactly the vertices that cannot join blue turn red.", kuw_rejects),
        _KEEPS_EDGES,
        _PROGRESS,
    ],
    "permutation": [
        ("rule.blue", "Exactly the vertices last in no live edge turn blue.", last_in_no_edge),
        *_CLEAN_UP,
        _PROGRESS,
    ],
    "greedy": [
        ("rule.colour", "Only the first vertex is coloured, blue if it can be.", only_the_first),
        _KEEPS_EDGES,
        _PROGRESS,
    ],
}
