"""Step 2: what a stage does to a degree. It holds with nested edges too."""

from functools import cache

from z3 import And, If, Implies

from hypermis_verify.kernel.degrees import EMPTY, degree, degree_defined, dimension, is_around
from hypermis_verify.kernel.facts import Fact, assume, derive, instantiate, specialise
from hypermis_verify.kernel.formulas import as_set, same
from hypermis_verify.kernel.numbers import real
from hypermis_verify.kernel.sums import (
    ALL_SETS,
    count,
    exchange,
    indicator,
    single_term,
    size,
    total,
    up_to,
)
from hypermis_verify.kernel.terms import Formula, Term, exists
from hypermis_verify.proofs.counting import (
    a_term,
    add_up,
    by_witness,
    from_witness,
    grouped,
    not_negative,
    witnessed,
)
from hypermis_verify.proofs.set_facts import counted, part_of, sized, within_dimension
from hypermis_verify.proofs.stages.lemmas import is_accepted
from hypermis_verify.statements.one_stage import (
    DROPS_NESTED,
    FOLLOWS,
    KEEPS_MARKS,
    ONLY_MARKS,
    TRIMMED,
    TRIMS,
    A,
    H,
    H_after,
    M,
    S,
    T,
    Weights,
    X,
    Y,
    inside,
    is_pair,
    j,
    marked_weight,
    meet,
    migrating,
    minus,
    t,
    union,
)

_ZERO = real(0)


def all_migrating(centre: Term, more: Term) -> Weights:
    """The weights w(Y) = |N_more(centre ∪ Y)|, on all non-empty Y that avoid `centre`."""
    return lambda lost: If(
        And(lost != EMPTY, meet(lost, centre) == EMPTY), degree(H, union(centre, lost), more), _ZERO
    )


def migration(centre: Term, more: Term) -> Term:
    """The number of larger edges that the marks could trim into N_more(centre)."""
    return marked_weight(all_migrating(centre, more))


def _since(clause: Formula) -> Fact:
    return derive("a stage does this", clause, assume(FOLLOWS), about="numbers")


@cache
def accepted_is_in_A() -> Fact:
    """FOLLOWS ⊢ is_accepted(Y) → Y ⊆ A."""
    return derive(
        "marks in no fully marked edge are kept",
        Implies(is_accepted(Y), inside(Y, A)),
        _since(KEEPS_MARKS),
    )


@cache
def collapse_clears() -> Fact:
    """FOLLOWS, is_pair(X, j) ⊢ after a collapse, |N′_j(X)| = 0."""
    rest, after = minus(S, X), is_around(H_after, X, j, T)
    accepted = And(is_around(H, X, j, S), is_accepted(rest))
    none = add_up(
        "no edge is left around X",
        ALL_SETS,
        T,
        indicator(after) <= 0,
        assume(And(H[S], inside(rest, A))),
        *(specialise(_since(DROPS_NESTED), S, T), sized(minus(T, X)), assume(is_pair(X, j))),
    )
    return from_witness(
        "Step 2: a collapse clears the degree",
        *(S, accepted, degree(H_after, X, j) <= 0),
        *(none, instantiate(accepted_is_in_A(), (Y, rest)), degree_defined(H_after, X, j)),
        about="numbers",
    )


@cache
def step_2() -> Fact:
    """FOLLOWS ⊢ |N′_j(X)| ≤ |N_j(X)| + migration(X, j)."""
    trimmed, lost = minus(S, A), meet(S, A)
    lands = And(H[S], inside(X, trimmed), size(minus(trimmed, X)) == j)
    can_be_lost = And(Y != EMPTY, meet(Y, X) == EMPTY)
    marked, larger = indicator(inside(Y, M)), indicator(is_around(H, union(X, Y), j, S))
    term = marked * indicator(can_be_lost) * larger
    sources = add_up(
        "an edge that lands around X was there, or lost a marked Y",
        ALL_SETS,
        S,
        indicator(lands) <= indicator(is_around(H, X, j, S)) + total(ALL_SETS, Y, term),
        *(a_term(ALL_SETS, Y, term, lost), not_negative(ALL_SETS, Y, term), _since(ONLY_MARKS)),
    )
    weighted = add_up(
        "the edges that lose Y are its weight",
        ALL_SETS,
        Y,
        total(ALL_SETS, S, term) == marked * all_migrating(X, j)(Y),
        degree_defined(H, union(X, Y), j),
        about="numbers",
    )
    return derive(
        "Step 2: a degree grows only by migration",
        degree(H_after, X, j) <= degree(H, X, j) + migration(X, j),
        *(_each_has_a_source(lands), sources, exchange(ALL_SETS, S, ALL_SETS, Y, term), weighted),
        *(degree_defined(H, X, j), degree_defined(H_after, X, j)),
        about="numbers",
    )


@cache
def migration_by_sizes() -> Fact:
    """⊢ migration(X, j) is the sum of its parts for each size t of Y, up to the dimension."""
    marked, sizes = indicator(inside(Y, M)), up_to(dimension(H))
    both, around = union(X, Y), is_around(H, union(X, Y), j, S)
    fits = size(Y) <= dimension(H)
    none = add_up(
        "no edge holds a set that is larger than the dimension",
        *(ALL_SETS, S, indicator(around) <= indicator(fits)),
        *(within_dimension(S), part_of(S, Y)),
    )
    groups, part = grouped(
        *(ALL_SETS, Y, marked * all_migrating(X, j)(Y), sizes, t, size(Y)),
        *(none, degree_defined(H, both, j), counted(both, j), sized(Y)),
    )
    same_size = part == marked * migrating(X, j, t)(Y)
    each = add_up("a size has its own weights", ALL_SETS, Y, same_size, sized(Y), assume(t >= 1))
    return derive(
        "migration is split by sizes",
        migration(X, j) == total(sizes, t, marked_weight(migrating(X, j, t))),
        *(groups, add_up("each size is summed", sizes, t, each.conclusion, each)),
        about="numbers",
    )


def _each_has_a_source(lands: Formula) -> Fact:
    """⊢ there are no more edges around X afterwards than edges that land there."""
    after, trimmed = is_around(H_after, X, j, T), minus(S, A)
    is_source, was_trimmed = And(T == trimmed, lands), And(H[S], same(as_set(T), TRIMMED))
    found = from_witness(
        "an edge afterwards is a trimmed one",
        *(S, was_trimmed, Implies(after, exists([S], is_source))),
        derive("that edge lands around X", Implies(And(was_trimmed, after), is_source)),
        by_witness(S, is_source, S),
        about="numbers",
    )
    each = add_up(
        "each edge afterwards has a source",
        ALL_SETS,
        T,
        indicator(after) <= count(ALL_SETS, S, is_source),
        *(found, specialise(_since(TRIMS), T), witnessed(ALL_SETS, S, is_source)),
        about="numbers",
    )
    only = indicator(is_source) <= If(T == trimmed, indicator(lands), _ZERO)
    once = add_up(
        "an edge is the source of one at most",
        ALL_SETS,
        S,
        count(ALL_SETS, T, is_source) <= indicator(lands),
        add_up("the trimmed edge is the one", ALL_SETS, T, only, about="numbers"),
        single_term(ALL_SETS, T, trimmed, indicator(lands)),
        about="numbers",
    )
    return derive(
        "trimming makes no more edges",
        count(ALL_SETS, T, after) <= count(ALL_SETS, S, lands),
        *(each, exchange(ALL_SETS, T, ALL_SETS, S, indicator(is_source)), once),
        about="numbers",
    )
