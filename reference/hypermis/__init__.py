"""Reference algorithms for maximal independent sets in hypergraphs."""

from typing import TYPE_CHECKING

from hypermis.support.lazy import alias, loader

if TYPE_CHECKING:
    from hypermis.errors import BudgetError, HypermisError, InputError, InvariantError, LimitError
    from hypermis.exact.distribution import Distribution, output_distribution
    from hypermis.exact.enumeration import count_mis, enumerate_mis
    from hypermis.formats import read, write
    from hypermis.hypergraph import Hypergraph
    from hypermis.running.predicate import PredicateRun, solve_predicate
    from hypermis.running.records import Round
    from hypermis.running.solver import Run, solve
else:
    __getattr__ = loader(
        __name__,
        {
            "exact.distribution": ("Distribution", "output_distribution"),
            "exact.enumeration": ("count_mis", "enumerate_mis"),
            "errors": (
                "BudgetError",
                "HypermisError",
                "InputError",
                "InvariantError",
                "LimitError",
            ),
            "formats": ("read", "write"),
            "hypergraph": ("Hypergraph",),
            "hypergraph.labelled": ("_unpickle_hypergraph",),
            "running.predicate": ("PredicateRun", "solve_predicate"),
            "running.records": ("Round",),
            "running.solver": ("Run", "solve"),
        },
    )

__version__ = "0.3.0"

mixing = alias("hypermis.mixing", "hypermis.support.mixing")  # A path that specs/ gives to users.
alias("hypermis.incidence", "hypermis.hypergraph.incidence")  # Old pickles name it.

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


def __dir__() -> list[str]:
    return list(__all__)
