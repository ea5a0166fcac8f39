"""Solution files: a set of vertices as a list, or as solvers write it."""

from hypermis.formats.solutions.syntax import (
    READ_SOLUTION_FORMATS,
    SOLUTION_FORMATS,
    loads_solution,
)
from hypermis.formats.solutions.writing import dumps_solution

__all__ = ["READ_SOLUTION_FORMATS", "SOLUTION_FORMATS", "dumps_solution", "loads_solution"]
