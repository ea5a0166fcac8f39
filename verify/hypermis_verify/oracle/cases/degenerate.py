"""Kinds of input that solvers refuse on purpose, each with the option that rules it out."""

from dataclasses import dataclass, replace
from typing import Any

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain


@dataclass(frozen=True)
class DegenerateInput:
    """`name` and `value` are those of the field of `Domain`, and of the keyword."""

    flag: str
    name: str
    value: Any

    @property
    def keyword(self) -> str:
        return f"{self.name}={self.value}"

    def is_in(self, case: Case) -> bool:
        return not self.excluded(Domain()).admits(case)

    def excluded(self, domain: Domain) -> Domain:
        """`domain` without such input. A bound that is stricter already stays."""
        stricter = min if self.value is False else max
        return replace(domain, **{self.name: stricter(getattr(domain, self.name), self.value)})


# Where one input has several, the earlier option rules out less.
DEGENERATE_INPUTS = (
    DegenerateInput("--min-vertices 1", "min_vertices", 1),
    DegenerateInput("--min-edges 1", "min_edges", 1),
    DegenerateInput("--no-repeats", "repeats", False),
    DegenerateInput("--no-singletons", "singletons", False),
    DegenerateInput("--no-isolated-vertices", "isolated_vertices", False),
)
