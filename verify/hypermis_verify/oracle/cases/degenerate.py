"""Kinds of input that solvers refuse on purpose, each with the option that leaves it out."""

from dataclasses import dataclass, replace

from hypermis_verify.oracle.cases.case import Case
from hypermis_verify.oracle.cases.domain import Domain


@dataclass(frozen=True)
class DegenerateInput:
    """The option `name`, which is also a field of `Domain`, leaves it out when set to `value`."""

    description: str
    name: str
    value: int | bool

    def is_in(self, case: Case) -> bool:
        return not self.excluded(Domain()).admits(case)

    def excluded(self, domain: Domain) -> Domain:
        """`domain` without such input. If its bound is stricter already, that bound stays."""
        stricter = min if self.value is False else max
        return replace(domain, **{self.name: stricter(getattr(domain, self.name), self.value)})


# Where one input is of several kinds, the earlier option leaves out less.
DEGENERATE_INPUTS = (
    DegenerateInput("an instance without vertices", "min_vertices", 1),
    DegenerateInput("an instance without edges", "min_edges", 1),
    DegenerateInput("a repeated edge or vertex", "repeats", False),
    DegenerateInput("an edge of one vertex", "singletons", False),
    DegenerateInput("a vertex that is in no edge", "isolated_vertices", False),
)
