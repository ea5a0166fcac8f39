"""Reference algorithms for maximal independent sets in hypergraphs."""

from hypermis.distribution import Distribution, output_distribution
from hypermis.enumeration import count_mis, enumerate_mis
from hypermis.errors import BudgetError, HypermisError, InputError, InvariantError, LimitError
from hypermis.formats import read, write
from hypermis.hypergraph import Hypergraph
from hypermis.predicate import PredicateRun, solve_predicate
from hypermis.records import Round
from hypermis.solver import Run, solve

__all__ = [
    "BudgetError",
    "Distribution",
    "Hypergraph",
    "HypermisError",
    "InputError",
    "InvariantError",
    "LimitError",
    "PredicateRun",
    "Round",
    "Run",
    "count_mis",
    "enumerate_mis",
    "output_distribution",
    "read",
    "solve",
    "solve_predicate",
    "write",
]
