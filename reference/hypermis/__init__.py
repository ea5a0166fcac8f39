"""Reference algorithms for maximal independent sets in hypergraphs."""

from typing import TYPE_CHECKING

from hypermis.lazy import loader

if TYPE_CHECKING:
    from hypermis.distribution import Distribution, output_distribution
    from hypermis.enumeration import count_mis, enumerate_mis
    from hypermis.errors import BudgetError, HypermisError, InputError, InvariantError, LimitError
    from hypermis.formats import read, write
    from hypermis.hypergraph import Hypergraph
    from hypermis.predicate import PredicateRun, solve_predicate
    from hypermis.records import Round
    from hypermis.solver import Run, solve
else:
    __getattr__ = loader(
        __name__,
        {
            "distribution": ("Distribution", "output_distribution"),
            "enumeration": ("count_mis", "enumerate_mis"),
            "errors": (
                "BudgetError",
                "HypermisError",
                "InputError",
                "InvariantError",
                "LimitError",
            ),
            "formats": ("read", "write"),
            "hypergraph": ("Hypergraph",),
            "predicate": ("PredicateRun", "solve_predicate"),
            "records": ("Round",),
            "solver": ("Run", "solve"),
        },
    )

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
