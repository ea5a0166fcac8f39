"""Reference algorithms for maximal independent sets in hypergraphs."""

from hypermis.errors import BudgetError, HypermisError, InputError, InvariantError, LimitError
from hypermis.formats import read, write
from hypermis.hypergraph import Hypergraph
from hypermis.predicate import PredicateRun, solve_predicate
from hypermis.records import Round
from hypermis.solver import Run, solve

__all__ = [
    "BudgetError",
    "Hypergraph",
    "HypermisError",
    "InputError",
    "InvariantError",
    "LimitError",
    "PredicateRun",
    "Round",
    "Run",
    "read",
    "solve",
    "solve_predicate",
    "write",
]
